//! Tests of the commands: their exit statuses, their JSON, and the files that they write.

use std::fs;
use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::{PROGRAM, cohort_folder, copy_of, read, run, run_json};

#[test]
fn the_chapters_examples_come_out_as_published() {
    let placement = copy_of("data/example-19-2");
    let answer = run_json(placement.path(), "solve .", 0);
    assert_eq!(
        [&answer["placed"], &answer["bound"], &answer["optimal"]],
        [&json!(3), &json!(3), &json!(true)]
    );
    assert_eq!(
        answer["placements"][0],
        json!({"student": "a3", "school": "s2", "subjects": ["2", "3"]})
    );
    let groups = copy_of("data/example-19-1");
    assert_eq!(run_json(groups.path(), "groups . --objective sets", 0)["sets"], 4);
    assert_eq!(run_json(groups.path(), "groups . --objective halving", 0)["sets"], 6);
}

#[test]
fn feasible_says_yes_no_or_undecided() {
    let demo = copy_of("data/demo");
    assert_eq!(run_json(demo.path(), "feasible . --at-least 109", 0)["possible"], true);
    assert!(
        run_json(demo.path(), "feasible .", 1)["reason"]
            .as_str()
            .unwrap()
            .contains("Geography is 3 places short: 38 students need it")
    );
    assert_eq!(
        run_json(demo.path(), "feasible . --at-least 109 --time-limit 0", 3)["possible"],
        Value::Null
    );
}

#[test]
fn best_possible_is_never_said_without_a_proof() {
    let demo = copy_of("data/demo");
    let output = run(demo.path(), "solve . --time-limit 0");
    assert!(output.stdout.contains("can fit"), "{}", output.stdout);
    let finished = run(demo.path(), "solve .").stdout;
    for claim in ["best possible", "It is proven", "The more important goals"] {
        assert!(finished.contains(claim), "{claim}: {finished}");
        assert!(!output.stdout.contains(claim), "{claim}: {}", output.stdout);
    }
}

#[test]
fn bad_usage_exits_2_with_advice() {
    let demo = copy_of("data/demo");
    for (args, advice) in [
        ("", "praktika solve"),
        ("solve", "Name the folder or the workbook"),
        ("solve nowhere", "no such file"),
        ("solve . --set K01:Biologi=1", "Did you mean \"Biology\"?"),
        ("solve . --set K01=1", "SCHOOL:SUBJECT=N"),
        ("solve . --keep", "--from"),
        ("groups . --size 6-4", "smallest and the largest"),
        ("explain . nobody", "no student"),
        ("init .", "nothing was written"),
    ] {
        let output = run(demo.path(), args);
        assert!(
            output.status == 2 && output.stdout.is_empty() && output.stderr.contains(advice),
            "{args}: {}",
            output.stderr
        );
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let demo = copy_of("data/demo");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = Command::new(PROGRAM)
        .arg("solve")
        .arg(demo.path())
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn workbooks_are_read_in_both_formats() {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    let from_tables = run_json(&fixtures, "solve stored-format-1 --fresh", 0);
    for args in ["cohort.xlsx", "cohort.ods", "--students cohort.ods --schools cohort.xlsx"] {
        assert_eq!(run_json(&fixtures, &format!("solve {args}"), 0), from_tables, "{args}");
    }
}

#[test]
fn an_exported_plan_and_cohort_read_back() {
    let teachers = cohort_folder(
        "id,subject1,subject2,note\n=a,M,F,'@x\nb,M,,\n",
        "id,teacher,subject,places,phone\nK01,Ada,M,1,+421\nK01,Bo,F,1,\nK02,,,,\n",
    );
    for (cohort, setting) in [(copy_of("data/demo"), "K01:Biology=0"), (teachers, "K01:M=2")] {
        let dir = cohort.path();
        let edited = run_json(dir, &format!("solve . --set {setting}"), 0);
        run_json(dir, &format!("export . --out one --separator semicolon --set {setting}"), 0);
        assert_eq!(run_json(dir, "solve one/cohort", 0), edited);
        assert_eq!(
            run_json(dir, "solve one/cohort --from one/plan.csv --seed 7", 0)["placements"],
            edited["placements"]
        );
        assert_eq!(
            run_json(dir, "check one/cohort --plan one/plan.csv", 0)["conflicts"],
            json!([])
        );
        run_json(dir, "export one/cohort --out two", 0);
        for table in ["students", "schools", "substitutions"] {
            assert_eq!(
                read(dir, &format!("one/cohort/{table}.csv")),
                read(dir, &format!("two/cohort/{table}.csv"))
            );
        }
    }
}

#[test]
fn a_student_whose_school_left_the_lists_counts_as_moved() {
    let cohort = cohort_folder("id,subject1\na,M\n", "id,M\nK,1\n");
    fs::write(cohort.path().join("old.csv"), "student,school\na,Gone\n").unwrap();
    assert_eq!(run_json(cohort.path(), "solve . --from old.csv", 0)["moved"], json!(["a"]));
}

#[test]
fn supervisors_stay_within_their_own_places() {
    let cohort = cohort_folder(
        "id,subject1\na,M\nb,M\nc,M\n",
        "id,teacher,subject,places\nK,Ada,M,1\nK,Bo,M,2\n",
    );
    let answer = run_json(cohort.path(), "solve .", 0);
    let mut names: Vec<&str> = answer["placements"]
        .as_array()
        .unwrap()
        .iter()
        .map(|seat| seat["supervisors"][0].as_str().unwrap())
        .collect();
    names.sort();
    assert_eq!(names, ["Ada", "Bo", "Bo"]);
}

#[test]
fn check_names_the_conflicts_of_an_edited_plan() {
    let cohort = copy_of("data/example-19-2");
    fs::write(cohort.path().join("edited.csv"), "student;school\na1;s2\na2;s1\na3;s1\n").unwrap();
    let output = run(cohort.path(), "check . --plan edited.csv");
    assert!(
        output.status == 1
            && output.stdout.contains("a1 is placed at s2, but does not accept that school")
            && output.stdout.contains("s1 has 1 place in 3, but 2 students are placed there"),
        "{}",
        output.stdout
    );
}

#[test]
fn a_users_text_stays_text_in_every_export() {
    let cohort = cohort_folder(
        "id,name,subject1\n1,=cmd|'/c calc'!A1,M\n2,<script>alert(1)</script>,M\n",
        "id,name,M\n../K,@SUM(1),2\n",
    );
    let dir = cohort.path();
    run_json(dir, "export . --out out", 0);
    assert!(
        read(dir, "out/students.csv").contains(",'=cmd|")
            && read(dir, "out/schools.csv").contains(",'@SUM")
    );
    assert!(
        !read(dir, "out/report.html").contains("<script>")
            && read(dir, "out/report.html").contains("&lt;script&gt;")
    );
    let mut workbook =
        zip::ZipArchive::new(fs::File::open(dir.join("out/placement.xlsx")).unwrap()).unwrap();
    let mut sheet = String::new();
    workbook.by_name("xl/worksheets/sheet2.xml").unwrap().read_to_string(&mut sheet).unwrap();
    assert!(!sheet.contains("<f>") && sheet.contains("state=\"frozen\""));
}

#[test]
fn export_spares_the_input_and_replaces_nothing_unasked() {
    let demo = copy_of("data/demo");
    let dir = demo.path();
    let lists = read(demo.path(), "students.csv");
    for out in [".", "new/.."] {
        assert!(
            run(dir, &format!("export . --out {out} --force"))
                .stderr
                .contains("An export never writes to")
        );
    }
    let statuses = ["", "", "--force", "--force --from out/plan.csv"]
        .map(|flags| run(dir, &format!("export . --out out {flags}")).status);
    assert_eq!((statuses, read(dir, "students.csv")), ([0, 2, 0, 2], lists));
    assert!(
        read(dir, "out/report.html").contains("DRAFT")
            && read(dir, "out/students.csv").contains("DRAFT")
    );
}

#[test]
fn an_export_with_clashing_pins_says_so() {
    let cohort = cohort_folder("id,subject1,pin\na,M,K\nb,M,K\n", "id,M\nK,1\n");
    assert_eq!(run_json(cohort.path(), "export . --out out", 1)["conflicts"], 1);
    assert!(read(cohort.path(), "out/summary.csv").contains("HAS 1 CONFLICT"));
}

#[test]
fn the_dimacs_formula_is_satisfiable_just_when_everyone_fits() {
    let cohort = copy_of("data/example-19-2");
    for (places, fits) in [(2, true), (1, false), (0, false)] {
        run_json(
            cohort.path(),
            &format!("export . --out out --force --format dimacs --set s1:1={places}"),
            0,
        );
        let mut solver = varisat::Solver::new();
        solver.add_dimacs_cnf(read(cohort.path(), "out/full-tap.cnf").as_bytes()).unwrap();
        assert_eq!(solver.solve().unwrap(), fits);
    }
}

#[test]
fn a_huge_capacity_is_only_a_number() {
    let cohort = cohort_folder(
        "id,subject1,subject2\na,M,F\nb,M,F\n",
        "id,total,M,F\nK,4000000000,99999999999999999999,1\n",
    );
    assert_eq!(run_json(cohort.path(), "solve . --sat-only", 0)["placed"], 1);
    assert_eq!(
        run_json(cohort.path(), "advise .", 0)["single_places"],
        json!([{"school": "K", "subject": "F", "add": 1}])
    );
}

#[test]
fn every_command_answers_for_empty_lists() {
    let cohort = cohort_folder("id,subject1\n", "id,M\n");
    for command in [
        "solve",
        "feasible",
        "groups",
        "explain",
        "advise",
        "check",
        "export --out out --format csv,xlsx,html,lp,dimacs",
    ] {
        assert_eq!(run(cohort.path(), &format!("{command} .")).status, 0, "{command}");
    }
}

/// Runs every `praktika COMMAND` line from the manual and from the examples in `--help`. They run
/// in order in one folder, because later ones use the files that earlier ones write.
#[test]
fn the_commands_in_the_manual_run() {
    let project = Path::new(env!("CARGO_MANIFEST_DIR"));
    let scratch = tempfile::tempdir().unwrap();
    let mut pages = ["docs/term.md", "docs/commands.md", "docs/input.md", "docs/exports.md"]
        .map(|page| read(project, page))
        .concat();
    for command in ["solve", "feasible", "groups", "explain", "advise", "check", "completions"] {
        pages += run(scratch.path(), &format!("{command} --help"))
            .stdout
            .split("Example:")
            .nth(1)
            .unwrap();
    }
    let commands: Vec<&str> = pages
        .lines()
        .filter_map(|line| line.trim().strip_prefix("praktika "))
        .map(|line| line.split(['#', '>']).next().unwrap())
        .collect();
    assert!(commands.len() > 15);
    for args in commands.into_iter().filter(|args| args.split_whitespace().count() > 1) {
        let output = run(scratch.path(), args);
        assert!(output.status <= 1, "praktika {args}: {}", output.stderr);
    }
}

#[test]
fn the_order_of_the_rows_changes_no_remedy() {
    let demo = copy_of("data/demo");
    let advice = || {
        let mut explanations =
            run_json(demo.path(), "explain .", 0)["explanations"].as_array().unwrap().clone();
        explanations.sort_by_key(|explanation| explanation["student"].to_string());
        let remedies: Vec<_> =
            explanations.iter().map(|explanation| explanation["remedies"].clone()).collect();
        (remedies, run_json(demo.path(), "advise .", 0)["place_everyone"]["extra"].clone())
    };
    let first = advice();
    for seed in 0..3 {
        for name in ["students.csv", "schools.csv", "substitutions.csv"] {
            let table = read(demo.path(), name);
            let mut rows: Vec<&str> = table.lines().collect();
            fastrand::Rng::with_seed(seed).shuffle(&mut rows[1..]);
            fs::write(demo.path().join(name), rows.join("\n")).unwrap();
        }
        assert_eq!(advice(), first, "seed {seed}");
    }
}

#[test]
fn the_steps_show_that_varisat_found_the_answer() {
    let demo = copy_of("data/demo");
    let goal = "placed";
    let target = 109;
    for args in ["solve .", "feasible . --at-least 109"] {
        let steps = run_json(demo.path(), args, 0)["steps"].as_array().unwrap().clone();
        assert!(steps.contains(
            &json!({"goal": goal, "target": target, "answer": "reached", "by": "varisat"})
        ));
        assert!(steps.contains(
            &json!({"goal": goal, "target": target + 1, "answer": "impossible", "by": "prices"})
        ));
    }
    for objective in ["groups", "sets"] {
        let answer = run_json(demo.path(), &format!("groups . --objective {objective}"), 0);
        let found = json!({
            "goal": objective,
            "target": answer["bound"],
            "answer": "reached",
            "by": "varisat",
        });
        assert!(answer["steps"].as_array().unwrap().contains(&found), "{}", answer["steps"]);
    }
    let printed = run(demo.path(), "solve . --verbose").stderr;
    let step = "step: Target for students placed: 109. The SAT solver reached it.\n";
    assert!(printed.contains(step), "{printed}");
    let printed = run(demo.path(), "groups . --verbose").stderr;
    assert!(printed.contains("Target for groups: 44. The SAT solver reached it."), "{printed}");
    assert!(!run(demo.path(), "solve .").stderr.contains("step:"));
}

#[test]
fn a_school_that_said_no_is_not_asked_again() {
    let lists = cohort_folder("id,subject1,schools\na,M,K1|K2\n", "id,M\nK1,0\nK2,0\n");
    let asked = |flags: &str| {
        run_json(lists.path(), &format!("explain . {flags}"), 0)["explanations"][0]["remedy"]
            .clone()
    };
    assert_eq!(asked("")["extra"][0]["school"], "K1");
    assert_eq!(asked("--refused K1:total")["extra"][0]["school"], "K1");
    assert_eq!(asked("--refused K1:m")["extra"][0]["school"], "K2");
    assert_eq!(asked("--refused K1 --refused K2:M"), Value::Null);
    let advice = run_json(lists.path(), "advise . --refused K1 --refused K2", 0);
    assert_eq!(advice["place_everyone"]["unplaceable"], json!(["a"]));
    assert!(run(lists.path(), "advise . --refused K9").stderr.contains("--refused K9"));
}

#[test]
fn a_remedy_names_the_town_and_says_when_the_student_has_ruled_the_school_out() {
    let lists =
        cohort_folder("id,subject1,exclude\na,M,K2\n", "id,town,M\nK1,Nitra,0\nK2,Levice,1\n");
    let printed = run(lists.path(), "explain .").stdout;
    assert!(
        printed
            .contains("accept K2 in Levice, which has room now, although they have ruled it out."),
        "{printed}"
    );
    assert!(printed.contains("Ask K1 in Nitra for"), "{printed}");
}

#[test]
fn letters_and_the_statement_keep_the_users_text_as_text() {
    let long = "𝒳".repeat(20_000);
    let cohort = cohort_folder(
        &format!(
            "id,name,subjects,{long}\n../a,<b>Ada\u{202e},M-F,{long}\n\
             ../A,<b>Ada\u{202e},M,\u{200e}=1\n"
        ),
        "school,teacher,subjects,places\nK,Eva,M|F,3\n",
    );
    let dir = cohort.path();
    let settings = "--setting language=sk --setting hours=1.5 --setting rate=7,25";
    run_json(
        dir,
        &format!("export . --out out --format letters,csv,xlsx --separator semicolon {settings}"),
        0,
    );
    for name in ["b-ada-a", "b-ada-a-2"] {
        let page = read(dir, &format!("out/letters/students/{name}.html"));
        assert!(
            page.contains("&lt;b&gt;Ada")
                && page.contains("Cvičný učiteľ")
                && page.contains("NÁVRH")
        );
    }
    assert!(read(dir, "out/statement.csv").contains(";3;4,5;7,25;32,63;"));
    assert!(read(dir, "out/students.csv").contains("'\u{200e}=1"));
    assert!(read(dir, "out/letters/merge-teachers.csv").contains("trainee3_subject"));
}

#[test]
fn a_remedy_is_found_through_students_who_differ_only_by_their_exclusions() {
    // The student who gives up school A for X must go to D, which is full. Only S0 can make room
    // there, because all the others have excluded B.
    let row = |index: usize| {
        format!("S{index},M,A|D|any,{}|Z{index},yes\n", if index == 0 { "A" } else { "B" })
    };
    let students = "id,subjects,schools,exclude,priority\nX,P,A,,\n".to_owned()
        + &(0..90).map(row).collect::<String>();
    let empty: String = (0..2_000).map(|index| format!("Z{index},0,0\n")).collect();
    let lists = cohort_folder(&students, &format!("id,M,P\nA,1,0\nD,89,0\nB,1,0\n{empty}"));
    std::fs::write(lists.path().join("substitutions.csv"), "subject,substitute\nP,M\n").unwrap();
    let answer = run_json(lists.path(), "explain . X --no-substitution", 0);
    let remedy = &answer["explanations"][0]["remedies"][0];
    assert_eq!(
        (remedy["kind"].as_str(), remedy["moves"].as_array().map(Vec::len)),
        (Some("substitution"), Some(3))
    );
}
