//! Every command says which columns and tables it does not use.

use serde_json::json;

use crate::support::{folder_with, run, run_json, write};

const STUDENTS: &str = "id,subject1,Schulart,e-mail,Status\na,M,GS,a@example.org,aktiv\n";

#[test]
fn unused_columns_and_unread_tables_are_named_in_one_note_and_in_json() {
    let home = folder_with(&[
        ("students", STUDENTS),
        ("schools", "id,M,Latin\nK1,1,2\n"),
        ("choices", "kto,kam\na,K1\n"),
    ]);
    let expected = json!([
        {"file": "choices.csv", "column": null},
        {"file": "schools.csv", "column": "Latin"},
        {"file": "students.csv", "column": "Schulart"},
        {"file": "students.csv", "column": "Status"},
    ]);
    for command in ["solve .", "check ."] {
        assert_eq!(run_json(home.path(), command, 0)["not_used"], expected);
    }
    let note = "note: Not used: all of choices.csv; Latin in schools.csv; Schulart and Status in";
    for command in ["solve", "check", "feasible", "groups", "explain", "advise"] {
        let output = run(home.path(), &format!("{command} ."));
        assert_eq!(output.stderr.matches(note).count(), 1, "{command}: {}", output.stderr);
    }
    assert!(run(home.path(), "solve .").stdout.contains("choices.csv could not be read"));
    let marked = run_json(home.path(), "solve . --column Status=own --column Latin=unused", 0);
    assert_eq!(marked["not_used"], json!([expected[0], expected[2]]));
}

#[test]
fn a_subject_that_was_accepted_as_unused_counts_once_somebody_studies_it() {
    let home =
        folder_with(&[("students", "id,subject1\na,M\n"), ("schools", "id,M,Latin\nK1,1,2\n")]);
    let answer =
        json!({"about": "column", "table": "schools", "header": "Latin", "means": "unused"});
    let answers = json!({"format": 3, "answers": [answer]});
    write(home.path(), "praktika-answers.json", &answers.to_string());
    assert_eq!(run(home.path(), "solve .").stderr, "");
    write(home.path(), "students.csv", "id,subject1\na,M\nb,Latin\n");
    assert_eq!(run_json(home.path(), "solve .", 0)["placed"], 2);
}
