//! Tests of choices that are given as ranks, ratings or ticks.

use super::*;

const SCHOOLS: (&str, &str) = ("schools", "id,name,M\nK1,Alder,1\nK2,Birch,1\nK3,Cedar,1\n");

/// The list of a student who gives these three numbers, and the warnings. The numbers are in a
/// column per school if `header` is given, and otherwise in a row per choice.
fn list(header: Option<&str>, numbers: &str, best_rank: &str) -> (String, String) {
    let settings = format!("setting,value\nbest_rank,{best_rank}\n");
    let mut students = "id,subject1\na,M\n".to_owned();
    let mut choices = "student,school,rank\n".to_owned();
    match header {
        Some(start) => {
            students =
                format!("id,subject1,{start}Alder,{start}Birch,{start}Cedar\na,M,{numbers}\n")
        }
        None => choices.extend(
            numbers.split(',').zip(1..).map(|(number, school)| format!("a,K{school},{number}\n")),
        ),
    }
    let imported =
        folder(&[SCHOOLS, ("students", &students), ("choices", &choices), ("settings", &settings)]);
    assert_eq!(imported.faults, [], "{numbers}");
    let spellings = Choice::spellings(&imported.cohort.students[0].choices, &imported.cohort);
    (spellings.join("|"), messages(&imported.warnings))
}

#[test]
fn the_setting_says_which_number_is_best() {
    for (numbers, best_rank, expected) in [
        ("2,0,1", "1", "K3|K1"),
        ("2,0,1", "0", "K2|K3|K1"),
        ("1,,0", "0", "K3|K1"),
        ("1,4.5,3", "highest", "K2|K3|K1"),
        ("5,0,5", "highest", "K1 = K3"),
    ] {
        for header in [Some("Rank: "), None] {
            assert_eq!(
                list(header, numbers, best_rank),
                (expected.to_owned(), String::new()),
                "{numbers}"
            );
        }
    }
}

#[test]
fn numbers_that_suggest_another_scale_get_a_warning_that_names_the_setting() {
    for (header, numbers, expected, warning) in [
        (Some("Rank: "), "2,0,1", "K3|K1", "set best_rank to 0"),
        (Some("Rank: "), "5,3,3", "", "set best_rank to \"highest\""),
        (None, "2,0,1", "K2|K3|K1", "read with 0 as the best"),
        (None, "1,5,3", "K1|K3|K2", "set best_rank to \"highest\""),
    ] {
        let (list, warnings) = list(header, numbers, "");
        assert!(list == expected && warnings.contains(warning), "{numbers}: {list} {warnings}");
    }
    assert_eq!(list(None, "2,,1", ""), ("K3|K1|K2".to_owned(), String::new()));
    assert_eq!(list(None, "0,1,0", ""), ("K2".to_owned(), String::new()));
}

#[test]
fn ticked_schools_share_one_rank() {
    for ticks in ["1,0,1", "x,,x", "ja,nein,ja"] {
        assert_eq!(list(Some("Where can you go?/"), ticks, "").0, "K1 = K3");
    }
    assert_eq!(list(Some("Where can you not go?/"), "1,0,1", "").0, "");
}

#[test]
fn a_school_that_a_student_turns_down_is_ruled_out_even_if_they_tick_none() {
    let students = "id,subject1,Choose/Alder,Choose/Birch\na,M,0,0\nb,M,1,0\n";
    let imported = folder(&[SCHOOLS, ("students", students)]);
    assert_eq!(imported.cohort.acceptable_schools(&imported.cohort.students[0]), [(2, 0)]);
    assert!(messages(&imported.warnings).contains("yes to none"));
}

#[test]
fn an_answer_that_one_column_of_ticks_is_only_copied_holds_for_its_whole_question() {
    let students = "id,subject1,Do you know/Alder,Do you know/Birch,Do you know/Cedar\na,M,x,x,\n";
    let mut answers = Answers::default();
    let question = crate::input::Question::column(TableKind::Students, "Do you know/Alder");
    answers.set(question, Some("own".to_owned()));
    let cohort = Imported::from(read_named(&[SCHOOLS, ("students", students)], &answers)).clean();
    assert_eq!(cohort.students[0].choices, []);
    for question in ["Have you worked at/", "Ktorú školu ste navštevovali?/"] {
        assert_eq!(list(Some(question), "1,0,1", "").0, "");
    }
}
