//! Tests of selectors, such as `teacher:Eva Malá`, in the students' lists.

use super::*;
use crate::cohort::{Edit, StaffEdit};

const SCHOOLS: &str =
    "id,Art,town,zone,bus\nK1,GS,Au,1,ja\nK2,\"GS, MS\",\"Berg, Tal\",2|3,nein\nK3,MS,Berg,,x\n";
const TEACHERS: &str = "school,teacher,subjects,class\nK1,Mgr. Eva Malá,M,5\nK1,Mgr. Eva Malá,F,7\n\
                        K2,Ivo,M,7\nK3,Jan,M,\n";

fn read_list(list: &str) -> Imported {
    let students = format!("id,subjects,schools\na,M,\"{list}\"\n");
    let mut answers = Answers::default();
    answers.set(crate::input::Question::column(TableKind::Schools, "Art"), Some("type".to_owned()));
    let aliases = ("aliases", "text,means\nGrundschule,GS\n");
    read_named(
        &[("students", &students), ("schools", SCHOOLS), ("teachers", TEACHERS), aliases],
        &answers,
    )
    .into()
}

fn accepted(cohort: &Cohort) -> String {
    let schools = cohort.acceptable_schools(&cohort.students[0]);
    schools.iter().map(|&(school, _)| &*cohort.schools[school].id).collect::<Vec<_>>().join(" ")
}

#[test]
fn any_column_of_the_schools_or_their_teachers_selects() {
    for (list, expected) in [
        ("zone:3", "K2"),
        ("ZONE: 1, town:Berg", "K1 K3"),
        ("town:Berg, Tal", "K2"),
        ("Art:ms", "K2 K3"),
        ("Schulart:Grundschule", "K1 K2"),
        ("bus:yes", "K1 K3"),
        ("teacher:Malá, Eva", "K1"),
        ("class:7", "K1 K2"),
        ("predmet:F", "K1"),
    ] {
        assert_eq!(accepted(&read_list(list).clean()), expected, "{list}");
    }
}

#[test]
fn a_misspelt_column_or_value_is_a_fault_with_a_hint() {
    for (list, hint) in [("zome:1", "\"zone\""), ("town:Bergg", "\"Berg\"")] {
        let faults = messages(&read_list(list).faults);
        assert!(faults.contains(&format!("Did you mean {hint}")), "{faults}");
    }
}

#[test]
fn a_selector_follows_the_edits_to_schools() {
    let mut cohort = read_list("town:Au|class:5|subject:F").clean();
    let town = "Au".to_owned();
    let own = [("class".to_owned(), "5".to_owned())].into();
    let places = StaffEdit::Places { subjects: vec!["F".to_owned()], places: 1 };
    for (edit, expected) in [
        (
            Edit::AddSchool { school: "K4".into(), name: String::new(), kind: String::new(), town },
            "K1 K4",
        ),
        (Edit::teacher(&cohort, 2, "Leo", StaffEdit::Add { own }), "K1 K4 K3"),
        (Edit::teacher(&cohort, 1, "Ivo", places), "K1 K4 K3 K2"),
    ] {
        cohort.apply(&edit).unwrap();
        assert_eq!(accepted(&cohort), expected);
    }
}

#[test]
fn several_schools_can_share_a_rank() {
    for list in ["K3=K1|K2", "K1 = K3, K2"] {
        let mut cohort = read_list(list).clean();
        assert_eq!(cohort.acceptable_schools(&cohort.students[0]), [(0, 0), (2, 0), (1, 1)]);
        assert!(cohort.students[0].chooses_by_name(2));
        let before = cohort.clone();
        let schools = Choice::spellings(&cohort.students[0].choices, &cohort);
        cohort
            .apply(&Edit::List { student: "a".to_owned(), schools, exclude: Vec::new() })
            .unwrap();
        assert_eq!(cohort, before);
    }
}
