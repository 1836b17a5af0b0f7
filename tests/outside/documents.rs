//! Tests of the files that `export` and `next` write, and of those that they must leave alone.

use crate::support::{copy_of, folder_with, read, run, run_json, write};

#[test]
fn new_words_in_the_letters_concern_everybody() {
    let stored = copy_of("tests/fixtures/stored-format-2");
    let letters = |flags: &str| {
        let answer = run_json(
            stored.path(),
            &format!("export . --out out --force --format csv,letters {flags}"),
            0,
        );
        answer["files"].as_array().unwrap().len()
    };
    let all = letters("");
    let changed = letters("--changed");
    assert!(changed < all);
    for (setting, label) in [
        ("dates", "Dates"),
        ("title", "Title of letters"),
        ("contact", "Office contact"),
        ("message", "Message in letters"),
    ] {
        assert!(letters(&format!("--changed --setting {setting}=Other")) >= all, "{setting}");
        assert!(read(stored.path(), "out/to-tell.csv").contains(&format!("{label}: Other")));
    }
}

/// Checks that the exported `cohort/` and the next term both give the same plan as the original
/// lists, with no warning. Returns the folder that holds all three.
fn assert_reads_back(lists: &[(&str, &str)], flags: &str) -> tempfile::TempDir {
    let folder = folder_with(lists);
    let dir = folder.path();
    let plan = run_json(dir, &format!("solve . {flags}"), 0)["placements"].clone();
    assert!(!plan.as_array().unwrap().is_empty());
    run_json(dir, &format!("export . --out out --format csv {flags}"), 0);
    run_json(dir, &format!("next . autumn --from out/plan.csv {flags}"), 0);
    for command in ["solve out/cohort", "solve autumn --setting repeat=nothing"] {
        assert_eq!(run_json(dir, command, 0)["placements"], plan, "{command} after {flags}");
        assert!(!run(dir, command).stderr.contains("warning"), "{command} after {flags}");
    }
    folder
}

#[test]
fn columns_that_were_carried_along_are_carried_along_again() {
    let schools = ("schools", "id,M\nK1,2\nK9,0\n");
    assert_reads_back(
        &[("students", "id,subject1,schools\na,M,K9\nb,M,K9\n"), schools],
        "--column schools=own",
    );
    assert_reads_back(
        &[("students", "id,subject1,previous\na,M,K1\nb,M,K1\n"), schools],
        "--column previous=own",
    );
    assert_reads_back(
        &[("students", "ID,Start time,Name,Subject\n1,9:00,Ada,M\n2,9:05,Bea,M\n"), schools],
        "",
    );
    assert_reads_back(
        &[("students", "id,subject1\na,M\n"), ("schools", "id,M,total\nK1,2,0\n")],
        "--column total=own",
    );
}

#[test]
fn what_was_said_about_contact_columns_holds_in_the_next_term() {
    let students = ("students", "id,subject1,Phone,GSM\na,M,0900 333 333,0900 444 444\n");
    let teachers =
        ("teachers", "school,teacher,subjects,Mobil,Linka\nK,Eva,M,0900 111 111,055 222 222\n");
    let folder = assert_reads_back(
        &[students, teachers],
        "--column Phone=own --column GSM=phone --column Linka=phone",
    );
    run_json(
        folder.path(),
        "export autumn --out later --format letters --setting repeat=nothing",
        0,
    );
    let letters = ["students", "schools"]
        .map(|kind| read(folder.path(), &format!("later/letters/all-{kind}.html")))
        .concat();
    assert_eq!(
        ["333 333", "444 444", "111 111", "222 222"].map(|number| letters.contains(number)),
        [false, true, false, true]
    );
}

#[test]
fn aliases_go_into_the_next_term_and_are_not_applied_twice() {
    let folder = assert_reads_back(
        &[
            ("students", "id,subject1,home\na,MA,SB\n"),
            ("schools", "id,town,Matematika\nK1,Košice,2\n"),
            ("aliases", "text,means\nSB,Sabinov\nMA,Matematika\nSabinov,Lipany\n"),
            ("travel", "from,to,minutes\nSB,Košice,20\nLipany,Košice,25\n"),
            ("settings", "setting,value\nmax_travel,30\n"),
        ],
        "",
    );
    write(folder.path(), "autumn/students.csv", "id,subject1,home\nc,MA,SB\n");
    assert_eq!(run_json(folder.path(), "solve autumn", 0)["placements"][0]["travel"], 20);
}

#[test]
fn a_second_export_removes_only_what_an_export_wrote() {
    let lists = folder_with(&[
        ("students", "id,subject1\nada,M\nbea,M\ncyd,M\n"),
        ("schools", "id,M\nK,1\n"),
    ]);
    let dir = lists.path();
    run_json(dir, "export . --out out --format csv,letters --goals draw", 0);
    let letter = read(dir, "out/letters/students/student-ada.html");
    write(dir, "out/letters/students/as signed.html", &letter);
    write(dir, "out/letters/students/student-bea.html", "changed by hand");
    write(dir, "out/statement.csv", "my own");
    write(dir, "students.csv", "id,subject1\nada,M\n");
    let exists = |name: &str| dir.join("out").join(name).exists();

    write(dir, "out/letters/students/student-ada.html", &(letter + "P.S."));
    let refused = run(dir, "export . --out out --format letters");
    assert!(
        refused.stderr.contains("your own changes to letters/students/student-ada.html"),
        "{}",
        refused.stderr
    );
    let output = run(dir, "export . --out out --force --format letters");
    assert!(
        output.stderr.contains("left in place: letters/students/as signed.html"),
        "{}",
        output.stderr
    );
    let letters = ["as signed", "student-bea", "student-cyd"]
        .map(|name| exists(&format!("letters/students/{name}.html")));
    assert!(letters == [true, true, false] && exists("draw.csv"), "{letters:?}");

    run_json(dir, "export . --out out --force --format csv", 0);
    let kept =
        ["draw.csv", "cohort/settings.csv", "statement.csv", "letters/students/student-ada.html"]
            .map(exists);
    assert_eq!(kept, [false, false, true, true]);
}

#[cfg(unix)]
#[test]
fn a_signal_lets_an_export_finish_writing() {
    use std::process::{Command, Stdio};

    let students: String = (0..1000).map(|number| format!("student{number},M\n")).collect();
    let lists = folder_with(&[
        ("students", &format!("id,subject1\n{students}")),
        ("schools", "id,M\nK,1000\n"),
    ]);
    for signal in ["TERM", "HUP"] {
        let out = lists.path().join(signal);
        let entries = |folder: &str| std::fs::read_dir(out.join(folder)).map_or(0, Iterator::count);
        let mut export = Command::new(crate::support::PROGRAM)
            .current_dir(lists.path())
            .args(["export", ".", "--format", "letters", "--out", signal])
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        while entries("") == 0 && export.try_wait().unwrap().is_none() {
            std::thread::yield_now();
        }
        Command::new("sh")
            .args(["-c", &format!("kill -{signal} {}", export.id())])
            .output()
            .unwrap();
        export.wait().unwrap();
        // The folder holds the letters and the manifest, and no temporary files.
        assert_eq!((entries(""), entries("letters/students")), (2, 1000), "{signal}");
    }
}

#[test]
fn no_control_character_reaches_a_page() {
    let lists = folder_with(&[
        ("students", "id,name,subject1\na,A\u{1b}[2J\u{7}da\u{9b}x,M\n"),
        ("schools", "id,name,M\nK,Al\u{8}fa,1\n"),
        ("settings", "setting,value\nmessage,Wel\u{7f}come\n"),
    ]);
    let answer = run_json(lists.path(), "export . --out out --format html,letters", 0);
    let pages = answer["files"]
        .as_array()
        .unwrap()
        .iter()
        .filter_map(|file| file.as_str().filter(|file| file.ends_with(".html")));
    let all: String = pages.map(|page| read(lists.path(), page)).collect();
    assert!(
        all.contains("Al fa")
            && !all.contains(|letter: char| letter.is_control() && letter != '\n')
    );
}
