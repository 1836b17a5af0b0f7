//! Friends, from the lists to the plan, the reasons and the letters.

use crate::support::{cohort_folder, placed_schools, read, run, run_json, write};

const STUDENTS: &str = "id,name,subject1,schools,with\n\
    a,Ada Lipová,M,K1|K2,Boris Dub|c|d\nb,Boris Dub,F,K2,\nc,Cyril Jaseň,M,K1|K2,\nd,Dana Brest,F,K3,\n";
const SCHOOLS: &str = "id,M,F\nK1,1,0\nK2,1,1\nK3,0,1\n";

#[test]
fn friends_count_for_more_than_choices_unless_the_goal_is_off() {
    let home = cohort_folder(STUDENTS, SCHOOLS);
    let answer = run_json(home.path(), "solve .", 0);
    assert_eq!(placed_schools(&answer), ["K2", "K2", "K1", "K3"]);
    assert_eq!(
        answer["goals"]["together"],
        serde_json::json!({"value": 1, "proven": true, "bound": 1})
    );
    assert!(
        run(home.path(), "solve . --goals ranks --json").stderr.contains("\"with\" is not used")
    );
}

#[test]
fn a_student_is_told_who_goes_with_them_and_why_others_do_not() {
    let home = cohort_folder(STUDENTS, SCHOOLS);
    let text = run(home.path(), "explain . a").stdout;
    for sentence in [
        "Boris Dub (b) goes there too.",
        "who goes to K1? Even when empty, no school that suits both has places for the two at once",
        "who goes to K3? No school that is open to both",
    ] {
        assert!(text.contains(sentence), "{text}");
    }
    let home = cohort_folder("id,subject1,schools,with\na,M,K1|K2,b\nb,F,K2,\nc,M,K2,\n", SCHOOLS);
    let text = run(home.path(), "explain . b").stdout;
    let reason = "Suitable for both: K2 (full in M). No plan has them together without doing \
                  worse on a more important goal (most students placed).";
    assert!(text.contains(reason), "{text}");
}

#[test]
fn a_letter_names_only_the_friends_at_the_same_school_and_the_lists_keep_all() {
    let home = cohort_folder(STUDENTS, SCHOOLS);
    run_json(home.path(), "export . --out out --format letters --format csv", 0);
    let letter = read(home.path(), "out/letters/students/ada-lipova-a.html");
    assert!(letter.contains("Boris Dub") && !letter.contains("Cyril") && !letter.contains("Dana"));
    assert!(read(home.path(), "out/cohort/students.csv").contains("b|c|d"));
}

#[test]
fn an_unknown_friend_is_named_and_stops_nothing() {
    let home = cohort_folder("id,subject1,with\na,M,Zoe\nb,M,nie\nc,F,0\n", SCHOOLS);
    let output = run(home.path(), "solve .");
    assert_eq!(output.stderr.matches("No student has").count(), 1, "{}", output.stderr);
    assert!(
        output.status == 0
            && output.stderr.contains("line 2, column with: No student has the id or name \"Zoe\"")
    );
}

#[test]
fn a_minimum_that_two_friends_cannot_reach_is_named() {
    let students = "id,subject1,schools,with\na,M,K1|K2,b\nb,F,K3|K2,\n";
    let home = cohort_folder(students, "id,minimum,M,F\nK1,,1,0\nK2,3,2,2\nK3,,0,1\n");
    let text = run(home.path(), "explain . a").stdout;
    assert!(text.contains("Suitable for both: K2 (empty, takes at least 3)"), "{text}");
}

#[test]
fn a_friend_is_no_reason_to_stay_if_another_is_at_the_better_school() {
    let students = "id,subject1,schools,pin,with\na,M,K1|K2,,b|c\nb,F,,K2,\nc,F,,K1,\n";
    let home = cohort_folder(students, "id,M,F\nK1,1,1\nK2,1,1\n");
    write(home.path(), "plan.csv", "student,school\na,K2\nb,K2\nc,K1\n");
    let text = run(home.path(), "explain . a --from plan.csv").stdout;
    assert!(text.contains("It has room") && !text.contains("separate the student"), "{text}");
}
