//! Tests of the language of the commands and of the letters.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::support::{PROGRAM, cohort_folder, copy_of, read, run, run_json};

/// Every command that reads a cohort, with its exit status on the demo. They run in this order,
/// because the last two read the exported plan.
const COMMANDS: [(&str, i32); 10] = [
    ("solve .", 0),
    ("feasible .", 1),
    ("groups .", 0),
    ("explain .", 0),
    ("explain . S004", 0),
    ("advise .", 0),
    ("check .", 0),
    ("export . --out out", 0),
    ("check . --plan out/plan.csv --set K01:Biology=0", 1),
    ("next . autumn --from out/plan.csv", 0),
];

const MISTAKES: [&str; 9] = [
    "solve",
    "solve nikde",
    "solve . --keep",
    "solve . --set K01:Biologi=1",
    "solve . --setting rate=veľa",
    "solve . --students locations.csv",
    "explain . nikto",
    "export . --out .",
    "next . jar",
];

fn words(text: &str) -> BTreeSet<String> {
    let words = text.split(|letter: char| !letter.is_alphabetic());
    words.filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// The names and the contents of the files in a folder of the project.
fn files_in(folder: &str) -> (String, String) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(folder);
    let names = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().file_name());
    names
        .map(|name| (format!("{} ", name.display()), read(&folder, name.to_str().unwrap())))
        .unzip()
}

/// The words of a language's messages, without comments, ids, arguments and the keys of variants.
fn catalogue_words(code: &str) -> BTreeSet<String> {
    files_in(&format!("data/languages/{code}"))
        .1
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| line.split_once(" =").map_or(line, |(_, text)| text))
        .flat_map(str::split_whitespace)
        .filter(|token| !token.starts_with(['$', '[', '*']))
        .flat_map(words)
        .collect()
}

#[test]
fn no_command_prints_an_english_word_in_slovak() {
    let (names, lists) = files_in("data/demo");
    let english = &(&catalogue_words("en") - &catalogue_words("sk")) - &words(&(names + &lists));
    assert!(english.contains("the") && english.contains("warning"));
    let demo = copy_of("data/demo");
    let mut found = Vec::new();
    for (args, status) in COMMANDS.into_iter().chain(MISTAKES.map(|args| (args, 2))) {
        let output = run(demo.path(), &format!("{args} --verbose --language sk"));
        let text = output.stdout + &output.stderr;
        assert!(output.status == status && !text.is_empty(), "{args}: {text}");
        // Flags and the paths of written files are the same in every language.
        let prose = text.lines().filter(|line| !demo.path().join(line.trim()).is_file());
        found.extend(prose.filter_map(|line| {
            let tokens = line.split_whitespace().filter(|token| !token.starts_with("--"));
            let words: Vec<_> =
                tokens.flat_map(words).filter(|word| english.contains(word)).collect();
            (!words.is_empty()).then(|| format!("{args}: {words:?} in {line}"))
        }));
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}

/// Blanks the sentences. A `reason` is a sentence if it has a space, and otherwise a fixed value.
fn blank_prose(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(blank_prose),
        Value::Object(fields) => {
            for (key, field) in fields {
                match (key.as_str(), field.as_str()) {
                    ("text" | "message", Some(_)) => *field = Value::Null,
                    ("reason", Some(reason)) if reason.contains(' ') => *field = Value::Null,
                    _ => blank_prose(field),
                }
            }
        }
        _ => {}
    }
}

#[test]
fn json_differs_between_the_languages_only_in_its_sentences() {
    let demos = ["en", "sk"].map(|language| (language, copy_of("data/demo")));
    for (args, status) in COMMANDS {
        let [english, slovak] = demos.each_ref().map(|(language, demo)| {
            let mut answer =
                run_json(demo.path(), &format!("{args} --language {language}"), status);
            blank_prose(&mut answer);
            answer
        });
        assert_eq!(english, slovak, "{args}");
    }
}

#[test]
fn check_declines_its_counts() {
    for (count, english, slovak) in [
        (1, "1 student, 1 school, 1 subject,", "1 študent, 1 škola, 1 predmet,"),
        (3, "3 students, 3 schools, 1 subject,", "3 študenti, 3 školy, 1 predmet,"),
        (5, "5 students, 5 schools, 1 subject,", "5 študentov, 5 škôl, 1 predmet,"),
    ] {
        let students: String = (0..count).map(|number| format!("S{number},M\n")).collect();
        let schools: String = (0..count).map(|number| format!("K{number},1\n")).collect();
        let lists = cohort_folder(&format!("id,subject1\n{students}"), &format!("id,M\n{schools}"));
        for (language, counts) in [("en", english), ("sk", slovak)] {
            let printed = run(lists.path(), &format!("check . --language {language}")).stdout;
            assert!(printed.lines().last().unwrap().starts_with(counts), "{printed}");
        }
    }
}

#[test]
fn a_command_stays_english_in_a_slovak_locale() {
    let cohort = copy_of("data/example-19-2");
    let output = Command::new(PROGRAM)
        .arg("solve")
        .arg(cohort.path())
        .envs(["LC_ALL", "LC_MESSAGES", "LANG"].map(|name| (name, "sk_SK.UTF-8")))
        .output()
        .unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(printed.starts_with("Placed 3/3, best possible"), "{printed}");
}

#[test]
fn letters_are_in_each_of_four_languages() {
    let closings = [
        ("en", "Kind regards"),
        ("sk", "S pozdravom"),
        ("cs", "S pozdravem"),
        ("de", "Mit freundlichen Grüßen"),
    ];
    let lists = cohort_folder("id,subject1\na,M\n", "school,teacher,subjects\nK,Eva,M\n");
    for (language, _) in closings {
        let args =
            format!("export . --out {language} --format letters --setting language={language}");
        run_json(lists.path(), &args, 0);
        for readers in ["students", "schools", "teachers"] {
            let page = read(lists.path(), &format!("{language}/letters/all-{readers}.html"));
            assert!(page.contains(&format!("lang=\"{language}\"")), "{page}");
            for (other, closing) in closings {
                assert_eq!(page.contains(closing), other == language, "{closing} in {page}");
            }
        }
    }
}
