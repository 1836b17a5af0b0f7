//! The schools' minimums, from the lists to the plan, the warnings and the exports.

use crate::support::{cohort_folder, folder_with, placed_schools, read, run, run_json, write};

const STUDENTS: &str = "id,subject1,schools\na,M,K1|K2\nb,F,K2\n";

#[test]
fn a_minimum_comes_from_the_column_or_else_from_the_setting() {
    let home = cohort_folder(STUDENTS, "id,minimum,M,F\nK1,,2,0\nK2,1,1,1\n");
    assert_eq!(placed_schools(&run_json(home.path(), "solve .", 0)), ["K1", "K2"]);
    let tandems = run_json(home.path(), "solve . --setting minimum=2", 0);
    assert_eq!(placed_schools(&tandems), ["K2", "K2"]);
    let what_if = run_json(home.path(), "solve . --set K2:minimum=3", 0);
    assert_eq!(placed_schools(&what_if), ["K1"]);
}

#[test]
fn any_row_of_a_teacher_list_may_give_the_minimum_and_a_contradiction_is_named() {
    let teachers = "school,teacher,subject,places,minimum\nK1,T,M,1,\nK1,U,F,1,2\nK1,V,F,1,3\n";
    let home = folder_with(&[("students", "id,subject1\na,M\n"), ("schools", teachers)]);
    assert_eq!(run_json(home.path(), "solve .", 0)["placed"], 0);
    assert!(run(home.path(), "check .").stderr.contains("\"3\" is not used"));
}

#[test]
fn a_minimum_that_the_places_cannot_reach_gets_a_warning() {
    let home = cohort_folder(STUDENTS, "id,minimum,total,M,F\nK1,3,2,4,4\nK2,3,,2,1\n");
    let warning = run(home.path(), "check .").stderr;
    assert!(warning.contains("K1 (minimum 3, room for at most 2)") && !warning.contains("K2"));
}

#[test]
fn a_lone_student_is_a_conflict_unless_a_pin_or_keep_lifts_the_minimum() {
    let home = cohort_folder(STUDENTS, "id,minimum,M,F\nK1,2,2,0\nK2,,1,1\n");
    write(home.path(), "plan.csv", "student,school,subject1\na,K1,M\nb,K2,F\n");
    let checked = run_json(home.path(), "check . --plan plan.csv", 1);
    assert_eq!(checked["conflicts"][0]["school"], "K1");
    let replanned = run_json(home.path(), "solve . --from plan.csv", 0);
    assert_eq!(placed_schools(&replanned), ["K2", "K2"]);

    let kept = run(home.path(), "solve . --from plan.csv --keep");
    assert!(kept.stderr.contains("K1 gets only 1 of its minimum of 2"), "{}", kept.stderr);
    write(home.path(), "students.csv", "id,subject1,pin\na,M,K1\nb,F,\n");
    let pinned = run(home.path(), "check . --plan plan.csv");
    assert!(pinned.status == 0 && pinned.stderr.contains("a is pinned there"), "{}", pinned.stderr);
}

#[test]
fn the_next_term_has_the_same_minimums() {
    let home = cohort_folder(STUDENTS, "id,minimum,M,F\nK1,2,2,0\nK2,0,1,1\n");
    write(home.path(), "plan.csv", "student,school,subject1\nb,K2,F\n");
    run_json(home.path(), "next . autumn --from plan.csv --setting minimum=3", 0);
    assert!(read(home.path(), "autumn/settings.csv").contains("minimum,3"));
    assert_eq!(placed_schools(&run_json(home.path(), "solve autumn", 0)), ["K2"]);
}

#[test]
fn the_reason_counts_who_can_go_and_the_remedy_asks_the_school_to_take_them() {
    let home = cohort_folder("id,subject1\na,M\nb,M\n", "id,name,minimum,M\nK1,Alfa,3,4\n");
    let answer = run_json(home.path(), "explain .", 0);
    for explanation in answer["explanations"].as_array().unwrap() {
        let text = explanation["text"].as_str().unwrap();
        assert!(
            text.starts_with("Alfa takes at least 3, and only 2 students can go there."),
            "{text}"
        );
        let remedy = &explanation["remedies"][0];
        assert_eq!([&explanation["reason"], &remedy["kind"]], ["minimum"; 2]);
        assert!(remedy["text"].as_str().unwrap().starts_with("Ask Alfa to take 2,"), "{remedy}");
        assert_ne!(remedy["moves"][0]["student"], remedy["moves"][1]["student"]);
    }
    let advice = run(home.path(), "advise .").stdout;
    assert!(advice.contains("Alfa has room for an unplaced student, but does not reach"));
    assert!(!advice.contains("0 extra places"), "{advice}");
    let refused = run_json(home.path(), "explain . --refused K1:minimum", 0);
    assert_eq!(refused["explanations"][0]["remedies"], serde_json::json!([]));
}

#[test]
fn one_extra_place_can_seat_a_whole_tandem() {
    let home = cohort_folder("id,subject1\na,M\nb,M\n", "id,minimum,M\nK1,2,1\n");
    let advice = run_json(home.path(), "advise .", 0);
    let everyone = &advice["place_everyone"];
    assert_eq!([&everyone["extra"][0]["add"], &advice["single_places"][0]["add"]], [1, 1]);
    assert_eq!(placed_schools(everyone), ["K1", "K1"]);
}

#[test]
fn an_exported_plan_with_a_held_place_passes_its_own_check() {
    let home = cohort_folder(STUDENTS, "id,minimum,M,F\nK1,2,2,0\nK2,,1,1\n");
    write(home.path(), "plan.csv", "student,school,subject1\na,K1,M\nb,K2,F\n");
    run_json(home.path(), "export . --from plan.csv --keep --out out --format csv", 0);
    run_json(home.path(), "check . --plan out/plan.csv", 0);
    assert!(read(home.path(), "out/free-places.csv").contains("Minimum"));
    assert!(read(home.path(), "out/summary.csv").contains("K1 gets only 1 of its minimum of 2"));
    run_json(home.path(), "export . --from plan.csv --out free --format csv", 0);
    assert!(!read(home.path(), "free/plan.csv").contains("held"));
}

#[test]
fn a_minimum_in_a_separate_teacher_table_is_sent_to_the_schools() {
    let teachers = "school,teacher,subject,places,minimum\nK1,T,M,1,2\nK2,U,F,1,2\n";
    let tables = [("students", STUDENTS), ("schools", "id\nK1\nK2\n"), ("teachers", teachers)];
    let warnings = run(folder_with(&tables).path(), "check .").stderr;
    assert!(warnings.contains("Move it to the table Schools"), "{warnings}");
}
