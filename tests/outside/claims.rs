//! Tests that what the program states as fact is true, even when a search gives up.

use serde_json::json;

use crate::support::{copy_of, folder_with, run, run_json, write};

#[test]
fn pins_that_fit_are_no_clash_however_many_choices_they_have() {
    let many: String = (1..=12).map(|number| format!("B{number},Latin,Biology,K\n")).collect();
    let plenty: String = ["Latin", "German", "French", "Biology", "Physics"]
        .map(|subject| format!("K,{subject},{subject},20\n"))
        .concat();
    let lists = folder_with(&[
        ("students", &format!("id,subject1,subject2,pin\nA,Psychology,,K\n{many}C,Maths,,K\n")),
        (
            "teachers",
            &format!(
                "school,teacher,subjects,places\nK,Eva,Psychology|Maths,1\nK,Ivo,Ethics,1\n{plenty}"
            ),
        ),
        (
            "substitutions",
            "subject,substitute\nPsychology,Ethics\nLatin,German\nLatin,French\nBiology,Physics\n",
        ),
    ]);
    assert_eq!(run_json(lists.path(), "feasible .", 0)["possible"], true);
}

#[test]
fn an_overloaded_teacher_is_found_among_any_number_of_subjects() {
    let subjects: Vec<String> = ('A'..='L').map(|letter| format!("Subject {letter}")).collect();
    let students: String =
        subjects.iter().map(|subject| format!("{subject},{subject}\n")).collect();
    let plan: String = subjects.iter().map(|subject| format!("{subject},K,Eva\n")).collect();
    let first_ten = subjects[..10].join("|");
    let last_two = subjects[10..].join("|");
    let teachers = format!(
        "school,teacher,subjects,places\nK,Eva,{first_ten},20\nK,Eva,{last_two},1\n\
         K,Ivo,{last_two},1\n"
    );
    let lists =
        folder_with(&[("students", &format!("id,subject1\n{students}")), ("teachers", &teachers)]);
    write(lists.path(), "plan.csv", &format!("student,school,supervisor1\n{plan}"));
    assert!(run(lists.path(), "check . --plan plan.csv").stdout.contains("Eva is to supervise"));
}

#[test]
fn a_reason_names_enough_pins_to_make_room() {
    let in_both_subjects = [
        ("students", "id,subject1,subject2,pin\nA,M,,K\nB,H,,K\nC,M,H,\n"),
        ("schools", "id,M,H\nK,1,1\n"),
        ("teachers", "school,teacher,subjects,places\nK,Eva,M|H,9\n"),
    ];
    let through_a_teacher = [
        ("students", "id,subject1,subject2,pin\nA,M,,K\nB,P,,K\nC,M,H,\n"),
        ("schools", "id,M,H,P\nK,1,1,1\n"),
        ("teachers", "school,teacher,subjects,places\nK,Eva,M|H|P,2\n"),
    ];
    for lists in [in_both_subjects, through_a_teacher] {
        let answer = run_json(folder_with(&lists).path(), "explain .", 0);
        assert_eq!(answer["explanations"][0]["pins"], json!(["A", "B"]));
    }
}

#[test]
fn one_more_place_means_the_same_to_the_advice_and_to_set() {
    let students = ("students", "id,subject1,subject2\nA,Biology,Physics\nB,Biology,Physics\n");
    let teachers = ("teachers", "school,teacher,subjects,places\nK,Eva,Biology|Physics,3\n");
    for (grid, places) in [("id,Biology,Physics\nK,2,2\n", 2), ("id,Biology,Physics\nK,5,5\n", 3)] {
        let lists = folder_with(&[students, teachers, ("schools", grid)]);
        let advice = run_json(lists.path(), "advise .", 0);
        assert_eq!(advice["single_places"].as_array().unwrap().len(), 2, "{grid}");
        for subject in ["Biology", "Physics"] {
            let placed = |places| {
                run_json(lists.path(), &format!("solve . --set K:{subject}={places}"), 0)["placed"]
                    .clone()
            };
            assert_eq!([placed(places), placed(places + 1)], [1, 2], "{grid}");
        }
        run_json(
            lists.path(),
            &format!("export . --out out --format csv --set K:Physics={}", places + 1),
            0,
        );
        assert_eq!(run_json(lists.path(), "solve out/cohort", 0)["placed"], 2);
    }
}

#[test]
fn advice_that_was_cut_short_says_so() {
    let lists = folder_with(&[
        ("students", "id,subject1,schools\na,M,K1|K2\nb,M,K1\nc,M,K1\n"),
        ("schools", "id,M\nK1,1\nK2,1\nK3,1\n"),
    ]);
    let finished = run_json(lists.path(), "advise . --refused K1", 0);
    assert_eq!(
        [&finished["more_as_wishes_complete"], &finished["place_everyone"]["complete"]],
        [true, true]
    );
    assert!(
        run(lists.path(), "advise . --refused K1")
            .stdout
            .contains("No extra place that is left to ask")
    );
    let hurried = run_json(lists.path(), "advise . --refused K1 --time-limit 0", 0);
    assert_eq!(
        [&hurried["more_as_wishes_complete"], &hurried["place_everyone"]["complete"]],
        [false, false]
    );
    assert!(
        run(lists.path(), "advise . --refused K1 --time-limit 0")
            .stdout
            .contains("but the search was not finished")
    );
}

#[test]
fn the_moves_decide_only_where_they_stand_among_the_goals() {
    let lists = folder_with(&[
        ("students", "id,subject1,draw\nA,M,1\nB,M,2\n"),
        ("schools", "id,M\nK,1\n"),
    ]);
    write(lists.path(), "plan.csv", "student,school\nA,K\n");
    let decided_by = |flags: &str| {
        run_json(lists.path(), &format!("explain . {flags}"), 0)["explanations"][0]["decided_by"]
            .clone()
    };
    assert_eq!(decided_by("--from plan.csv --goals moves,draw"), "moves");
    assert_eq!(decided_by("--from plan.csv --goals draw,moves"), "draw");
    assert_eq!(decided_by("--goals moves,draw"), "draw");
}

#[test]
fn a_free_first_choice_is_not_blamed_on_a_move_without_an_earlier_plan() {
    let lists = folder_with(&[
        ("students", "id,subject1,schools,home\nA,M,K1|K2,Nitra\n"),
        ("schools", "id,town,M\nK1,Zvolen,1\nK2,Nitra,1\n"),
    ]);
    let printed = run(lists.path(), "explain . A --goals travel,ranks").stdout;
    assert!(
        printed.contains("Why not K1? It has room, but the goals prefer this plan."),
        "{printed}"
    );
}

#[test]
fn a_command_says_when_the_accepted_plan_overrides_its_seed() {
    let stored = copy_of("tests/fixtures/stored-format-2");
    let warns = |flags: &str| {
        run(stored.path(), &format!("solve . {flags}")).stderr.contains("comes before the draw")
    };
    assert!(warns("--seed 7") && warns("--setting seed=7") && warns("--goals moves,draw"));
    assert!(!warns("") && !warns("--seed 7 --fresh") && !warns("--seed 7 --goals draw,moves"));
}

#[test]
fn a_school_with_a_teacher_is_not_asked_for_a_new_supervisor() {
    for teacher in ["K,Eva,M|F,2\n", "K,Eva,M,2\n", "K,Eva,M,0\n"] {
        let teachers = format!("school,teacher,subjects,places\n{teacher}");
        let lists = folder_with(&[
            ("students", "id,subject1\na,M\n"),
            ("schools", "id,M\nK,0\n"),
            ("teachers", &teachers),
        ]);
        let printed = run(lists.path(), "advise .").stdout;
        assert!(
            printed.contains("needs no new supervisor") && printed.matches("new ").count() == 1,
            "{printed}"
        );
    }
}
