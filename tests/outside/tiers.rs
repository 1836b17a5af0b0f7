//! Tiers of priority, from the lists to the plan, its words and the exported lists.

use serde_json::json;

use crate::support::{cohort_folder, folder_with, read, run, run_json};

const STUDENTS: &str =
    "id,subject1,subject2,priority\na,M,F,yes\nb,M,,2\nc,M,,2.\nd,F,,7\ne,M,,0\n";
const SCHOOLS: &str = "id,total,M,F\nK1,2,2,1\n";

#[test]
fn each_tier_is_served_in_turn_and_reported_by_itself() {
    let home = cohort_folder(STUDENTS, SCHOOLS);
    let answer = run_json(home.path(), "solve .", 0);
    let tier =
        |tier, students, placed| json!({"tier": tier, "students": students, "placed": placed});
    let tiers = [tier(1, 1, 1), tier(2, 2, 1), tier(7, 1, 0)];
    assert_eq!(
        answer["goals"]["priority"],
        json!({"value": 2, "proven": true, "bound": 2, "tiers": tiers})
    );
    let text = run(home.path(), "solve .").stdout;
    assert!(text.contains("1 of 1 in tier 1, 1 of 2 in tier 2 and 0 of 1 in tier 7."), "{text}");
    let reason = run(home.path(), "explain . d").stdout;
    assert!(reason.contains("fewer students of the first tier in which it differs"), "{reason}");
}

#[test]
fn a_tier_can_be_exported_and_named_in_a_rule() {
    let rules = "who,never\npriority:2,K1\n";
    let home = folder_with(&[("students", STUDENTS), ("schools", SCHOOLS), ("rules", rules)]);
    assert_eq!(run(home.path(), "export . --out out --format csv").status, 0);
    assert!(read(home.path(), "out/cohort/students.csv").contains(",7,"));
    let unplaced = &run_json(home.path(), "solve out/cohort", 0)["unplaced"];
    assert_eq!(*unplaced, json!(["b", "c", "d"]));
}

#[test]
fn a_priority_that_is_no_tier_is_a_fault_and_points_under_a_tentative_header_are_carried() {
    for cell in ["-1", "1.5", "high"] {
        let home = cohort_folder(&format!("id,subject1,priority\na,M,{cell}\n"), SCHOOLS);
        assert!(
            run(home.path(), "check .").stderr.contains("neither yes, no nor a tier"),
            "{cell}"
        );
    }
    let home = cohort_folder("id,subject1,Priorität\na,M,35\nb,M,80\n", SCHOOLS);
    assert_eq!(run_json(home.path(), "solve .", 0)["goals"]["priority"]["value"], 0);
}

#[test]
fn in_a_rule_yes_stands_for_every_tier_and_1_for_the_first() {
    for (value, barred) in [("yes", json!(["a", "b", "c", "d"])), ("1", json!(["a"]))] {
        let rules = format!("who,never\npriority:{value},K1\n");
        let schools = "id,M,F\nK1,9,9\n";
        let home = folder_with(&[("students", STUDENTS), ("schools", schools), ("rules", &rules)]);
        assert_eq!(run_json(home.path(), "solve .", 0)["unplaced"], barred);
        assert_eq!(run(home.path(), "check .").stderr, "");
    }
}

#[test]
fn numbers_that_look_like_points_get_a_warning() {
    let home = cohort_folder("id,subject1,priority\na,M,35\nb,M,80\n", SCHOOLS);
    assert!(run(home.path(), "solve .").stderr.contains("so 35 comes first and 80 last"));
}
