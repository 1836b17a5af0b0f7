//! Tests of the layouts that a teacher list can have.

use super::{Answers, Imported, cohort, messages, read_all};
use crate::cohort::Cohort;
use crate::input::{Question, Source};

const STUDENTS: &str = "id,subject1,subject2\na,M,F\nb,Art/Design,\n";

/// Each quota of each teacher, as in "Eva F or M: 2".
fn quotas(cohort: &Cohort) -> Vec<String> {
    let teachers = cohort.schools.iter().flat_map(|school| &school.staff.teachers);
    teachers
        .flat_map(|teacher| {
            teacher
                .quotas
                .iter()
                .map(|quota| format!("{} {}", teacher.name, cohort.quota_label(quota)))
        })
        .collect()
}

#[test]
fn a_row_with_several_subjects_is_one_quota() {
    for teachers in [
        "school;teacher;subjects;places\nK;Eva;M, F;2\n",
        "school,teacher,subject,places\nK,Eva,M-F,2\n",
        "school,teacher,subject,places\nK,Eva,F|M,2\n",
        "school,teacher,subject 1,subject 2,places\nK,Eva,M,F,2\n",
        "school,teacher,places,M,F,contract\nK,Eva,2,x,áno,yes\n",
    ] {
        assert_eq!(quotas(&cohort(STUDENTS, teachers)), ["Eva F or M: 2"], "{teachers}");
    }
}

#[test]
fn a_mark_within_one_subjects_name_does_not_split_it() {
    let read = cohort(
        STUDENTS,
        "school,teacher,subject\nK,Eva,Art/Design\nK,Ivo,Slovenský jazyk a literatúra\nK,Ivo,M\n",
    );
    assert_eq!(
        quotas(&read),
        ["Eva Art/Design: 1", "Ivo Slovenský jazyk a literatúra: 1", "Ivo M: 1"]
    );
}

#[test]
fn a_grid_that_names_a_contact_teacher_is_still_a_grid() {
    let read = cohort(STUDENTS, "school,teacher,M,F,lift\nK,Eva,1,1,yes\nL,Ivo,1,0,no\n");
    assert!(!read.has_teachers() && read.schools[0].offers(&[0, 1]));
}

#[test]
fn places_given_in_both_tables_hold_in_both() {
    let read = |teachers| {
        read_all(&[STUDENTS, "id,name,M,F\nK,ZŠ,1,3\n", "", teachers].map(str::as_bytes))
    };
    let both = read("school,teacher,subject,places\nZŠ,Eva,M,2\nK,Ivo,F,2\n").cohort;
    assert_eq!([0, 1].map(|subject| both.schools[0].places(subject)), [1, 2]);
    assert!(
        messages(&read("school,teacher,subject\nK9,Eva,M\n").faults)
            .contains("\"K9\" is not in the school list")
    );
    assert!(
        messages(&read("school,teacher,subject,teacher_total\nK,Eva,M,1\nK,Eva,F,2\n").faults)
            .contains("differs")
    );
}

#[test]
fn a_teacher_list_that_may_mean_something_else_says_so() {
    for (teachers, expected) in [
        ("Pracovisko,Meno,Predmet\nZŠ A,Eva,M\nZŠ A,Ivo,F\n", "seems to hold schools"),
        ("school,teacher,subject\nK,Eva,M\n,,F\n", "repeat the name"),
        ("school,teacher,subject\nK,Eva,Art\n", "Is it short for \"Art/Design\"?"),
        ("school,teacher,M,F\nK,Eva,✔,x\nK,Ivo,maybe,x\n", "\"maybe\" is not a tick"),
        (
            "school,teacher,subject1,places1\nK,Eva,M,3\n",
            "column places1: This column seems to hold places",
        ),
    ] {
        let imported = super::read(STUDENTS, teachers);
        assert!(
            (messages(&imported.faults) + &messages(&imported.warnings)).contains(expected),
            "{teachers}"
        );
    }
}

#[test]
fn faults_about_different_teachers_are_not_merged() {
    let teachers = "school,teacher,subject\nK,Eva,M\nK,Jan,\nL,Ivo,\n";
    let imported = super::read_all(&["id,subject1\na,M\n", teachers].map(str::as_bytes));
    let all = super::messages(&imported.faults) + &super::messages(&imported.warnings);
    assert!(all.contains("Jan has no subject") && all.contains("Ivo has no subject"), "{all}");
}

#[test]
fn a_flag_or_an_answer_can_name_a_teacher_list_that_has_no_school_table() {
    let home = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| {
        std::fs::write(home.path().join(name), text).unwrap();
        Some(home.path().join(name))
    };
    let students = write("a.csv", "id,subject1\na,M\n");
    let teachers = write("b.csv", "school,teacher,subjects\nAlfa,Eva,M\n");
    let schools_in = |source, answers| {
        let cohort = Imported::from(crate::input::read(source, answers, None, true)).cohort;
        cohort.schools.iter().map(|school| school.id.clone()).collect::<Vec<_>>()
    };
    let none = Answers::default();
    let by_flags = Source { tables: [students, None, None, teachers.clone()], ..Source::default() };
    assert_eq!(schools_in(&by_flags, &none), ["Alfa"]);

    let in_folder = Source { cohort: Some(home.path().to_owned()), ..Source::default() };
    let mut answers = Answers::default();
    answers.set(Question::File { file: "b.csv".to_owned() }, Some("teachers".to_owned()));
    assert_eq!(schools_in(&in_folder, &answers), ["Alfa"]);

    // The flag replaces the folder's own teacher list.
    write("teachers.csv", "school,teacher,subjects\nBeta,Ivo,M\n");
    let replaced = Source { tables: [None, None, None, teachers], ..in_folder.clone() };
    assert_eq!(schools_in(&replaced, &none), ["Alfa"]);
}
