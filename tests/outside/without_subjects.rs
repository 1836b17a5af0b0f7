//! A cohort in which the schools' capacities are the only limit.

use serde_json::json;

use crate::support::{cohort_folder, placed_schools, read, run, run_json, write};

const STUDENTS: &str = "id,name,schools,pin\na,Ada,K1|K2,\nb,Bo,K1,\nc,Cy,K3,\nd,Di,,K2\n";

#[test]
fn students_without_subjects_go_through_every_command() {
    let home = cohort_folder(STUDENTS, "id,name,capacity\nK1,Alfa,1\nK2,Beta,2\nK3,Gama,0\n");
    let answer = run_json(home.path(), "solve .", 0);
    assert_eq!(placed_schools(&answer), ["K2", "K1", "K2"]);
    assert_eq!(answer["placements"][0]["subjects"], json!([]));
    assert_eq!(run(home.path(), "solve .").stderr, "");
    assert!(run(home.path(), "explain .").stdout.contains("Gama takes no trainees."));
    let placed = run(home.path(), "explain . b").stdout;
    assert!(placed.contains("Bo (b)\n") && !placed.contains("teaches"), "{placed}");
    assert_eq!(run_json(home.path(), "groups .", 0)["groups"], json!([]));
    assert_eq!(run(home.path(), "export . --out out").status, 0);
    assert_eq!(run_json(home.path(), "solve out/cohort", 0)["placements"], answer["placements"]);
    assert_eq!(run(home.path(), "check . --plan out/plan.csv").status, 0);
    assert_eq!(run(home.path(), "export . --out post --format letters").status, 0);
    assert!(read(home.path(), "post/letters/all-schools.html").contains("Ada"));
}

#[test]
fn a_subject_column_that_was_missed_does_not_pass_for_no_subjects() {
    let home = cohort_folder("id,Studium\na,F\n", "id,capacity,M\nK1,2,1\n");
    let output = run(home.path(), "solve .");
    assert!(output.status == 2 && output.stderr.contains("look like places"), "{}", output.stderr);
    assert!(output.stderr.contains("column M: "), "{}", output.stderr);
    assert_eq!(run_json(home.path(), "solve . --column M=own", 0)["placed"], 1);
    write(home.path(), "rules.csv", "only\nM:1\n");
    assert_eq!(run_json(home.path(), "solve .", 0)["placed"], 1);
}
