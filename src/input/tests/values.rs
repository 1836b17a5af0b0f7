//! Tests of the aliases and answers that explain the values in a column.

use super::*;
use crate::input::Question;

const GRID: (&str, &str) = ("schools", "id,M\n1,1\n2,zwei\n");

#[test]
fn an_alias_explains_flags_numbers_and_limits() {
    let students = "id,subject1,priority,home,max_travel\na,M,dringend,Au,0\nb,M,x,Au,nah\n";
    let aliases = "text,means\ndringend,yes\nx,no\nzwei,2\nnah,0\n";
    let cohort = folder(&[("students", students), GRID, ("aliases", aliases)]).clean();
    assert_eq!([0, 1].map(|index| cohort.students[index].priority.is_some()), [true, false]);
    assert_eq!(cohort.students[1].max_travel, Some(0));
    assert_eq!(cohort.schools[1].places(0), 2);
}

#[test]
fn an_alias_for_a_school_changes_no_number_and_no_flag() {
    let students = "id,subject1,schools,priority\na,M,N,N\n";
    let aliases = "text,means\nN,1\n1,2\nzwei,2\n";
    let cohort = folder(&[("students", students), GRID, ("aliases", aliases)]).clean();
    assert!(cohort.students[0].priority.is_none());
    assert_eq!(cohort.schools[0].places(0), 1);
}

#[test]
fn an_alias_for_one_column_leaves_the_others_alone() {
    let students = "id,subject1,schools,withdrawn,note\na,M,erste|2,ja,erste\n";
    let aliases = "text,means,column\nerste,1,Schools\nja,no,withdrawn\nzwei,2,M\nx,y,notes\n";
    let imported = folder(&[("students", students), GRID, ("aliases", aliases)]);
    let student = &imported.cohort.students[0];
    assert_eq!(student.choices, [Choice::School(0), Choice::School(1)]);
    assert!(!student.withdrawn && student.extra == ["erste"]);
    let warnings = messages(&imported.warnings);
    assert!(
        warnings.contains("column \"notes\"") && warnings.contains("mean \"note\""),
        "{warnings}"
    );
}

#[test]
fn one_answer_about_a_tick_holds_under_every_subject() {
    let tables = [
        ("students", "id,subjects\na,M-F\n"),
        ("teachers", "school,teacher,M,F\nA,Eva,(x),x\nA,Ivo,x,(X)\nA,Jan,x,x\n"),
    ];
    let faults = folder(&tables).faults;
    let questions: Vec<&Question> =
        faults.iter().filter_map(|fault| fault.question.as_deref()).collect();
    assert!(questions.len() == 2 && questions[0] == questions[1], "{questions:?}");
    let mut answers = Answers::default();
    answers.set(questions[0].clone(), Some("yes".to_owned()));
    let cohort = Imported::from(read_named(&tables, &answers)).clean();
    assert_eq!([cohort.schools[0].places(0), cohort.schools[0].places(1)], [3, 3]);
}

#[test]
fn no_meaning_is_suggested_that_the_column_does_not_have() {
    let students = "id,subject1\na,M\n";
    for schools in [
        "school,teacher,subject,Anrede\nA,Eva,M,2\nA,Ivo,M,1\n",
        "school,teacher,subject,Placed\nA,Eva,M,Frau\nA,Ivo,M,Herr\n",
        "id,M,F,minimum\nA,2,2,2\nB,2,1,2\n",
        "id,M,F,Min. students\nA,2,2,2\nB,2,1,2\n",
    ] {
        assert_eq!(messages(&read(students, schools).warnings), "", "{schools}");
    }
    let conflict = read("id,subject1,Conflict of interest\na,M,K1\n", "id,M\nK1,1\n");
    let warning = messages(&conflict.warnings);
    assert!(warning.contains("\"exclude\" for") && !warning.contains("=schools"), "{warning}");
}
