//! Tests of the table of rules.

use super::*;
use crate::cohort::{Edit, StaffEdit};

const STUDENTS: &str = "id,subjects,Schulart,car,Barred zones,Wohnort\n\
                        a,M,GS,nein,1|3,Au\nb,M,MS,ja,,Berg\nc,M,GS/MS,ja,2,Au\n";
const SCHOOLS: &str =
    "id,Schulart,town,zone,bus,M\nK1,GS,Au,1,x,1\nK2,MS,Berg,3,no,1\nK3,MS,Au,2,yes,1\n";

fn with_rules(rows: &str) -> Imported {
    let rules = format!("who,only,never,except\n{rows}\n");
    folder(&[("students", STUDENTS), ("schools", SCHOOLS), ("rules", &rules)])
}

/// The schools that each student may go to, by their numbers.
fn allowed(cohort: &Cohort) -> Vec<String> {
    let numbers = |student| {
        cohort
            .acceptable_schools(student)
            .iter()
            .map(|(school, _)| (school + 1).to_string())
            .collect()
    };
    cohort.students.iter().map(|student| numbers(student)).collect()
}

#[test]
fn rules_limit_the_schools_by_the_students_own_cells() {
    for (rows, expected) in [
        (",school type:{Schulart},", ["1", "23", "123"]),
        (",,zone:{Barred zones}", ["3", "123", "12"]),
        ("car:no,bus:yes,", ["13", "123", "123"]),
        ("car:no|Schulart:MS,,K3", ["12", "12", "12"]),
        ("Barred zones:-,zone:1|zone:2,", ["123", "13", "123"]),
        (",town:{Wohnort},zone:1", ["3", "2", "3"]),
        (",Schulart:{Schulart},\n,,bus:no", ["1", "3", "13"]),
        (",zone:1,,b|c", ["1", "123", "123"]),
    ] {
        assert_eq!(allowed(&with_rules(rows).clean()), expected, "{rows}");
    }
}

#[test]
fn a_rule_that_cannot_be_understood_is_a_fault() {
    for (rows, expected) in [
        (",Schulrat:{Schulart},", "Did you mean \"Schulart\""),
        (",zone:{Barred zone},", "Did you mean \"Barred zones\""),
        ("cars:no,K1,", "Did you mean \"car\""),
        (",zone:1|3,", "\"3\" is not a condition"),
        (",zone:{car,", "is not a condition"),
        ("no,K1,", "is not a condition"),
        (",K1,,z", "exactly one student"),
    ] {
        let faults = messages(&with_rules(rows).faults);
        assert!(faults.starts_with("rules.csv, line 2") && faults.contains(expected), "{faults}");
    }
}

#[test]
fn a_rule_that_may_not_do_what_was_meant_gets_a_warning() {
    for (rows, expected) in [
        (",town:Bergg,", "no school has this: Bergg. Did you mean \"Berg\""),
        (",zone:{Schulart},", "no school has this: GS and MS"),
        ("car:maybe,K1,", "No student meets"),
        ("car:maybe,K1,\ncar:often,K2,", "line 3: No student meets the condition \"car = often"),
        (",zone:{Barred zones},", "blank for 1 student"),
        ("car:no,,", "names no schools"),
    ] {
        let warnings = messages(&with_rules(rows).warnings);
        assert!(warnings.contains(expected), "{rows}: {warnings}");
    }
    let blank = SCHOOLS.replace("Berg,3", "Berg,");
    let imported =
        folder(&[("students", STUDENTS), ("schools", &blank), ("rules", "never\nzone:1\n")]);
    assert!(messages(&imported.warnings).contains("matches nothing: K2"));
    assert_eq!(allowed(&imported.cohort), ["23"; 3]);
}

#[test]
fn a_stray_value_is_named_and_does_not_change_how_yes_and_no_are_read() {
    let students = "id,subjects,car\na,M,no\nb,M,N\nc,M,sometimes\n";
    let schools = "id,bus,M\nK1,x,1\nK2,áno,1\nK3,on Mondays,1\n";
    let rules = "who,only\ncar:no,bus:yes\n";
    let imported = folder(&[("students", students), ("schools", schools), ("rules", rules)]);
    assert_eq!(allowed(&imported.cohort), ["12", "12", "123"]);
    let warnings = messages(&imported.warnings);
    for value in ["sometimes", "on Mondays"] {
        assert!(warnings.contains(&format!("neither yes nor no: {value}.")), "{warnings}");
    }
}

#[test]
fn an_absent_teacher_does_not_make_a_school_match_and_differing_teachers_are_named() {
    let students = ("students", "id,subjects,level\na,M,upper\n");
    let teachers = "school,teacher,subjects,level,absent\n\
                    Alder,Eva,M,lower,\nAlder,Jan,M,upper,\nBirch,Ida,M,lower,\nBirch,Leo,M,upper,x\n";
    let imported = folder(&[students, ("teachers", teachers), ("rules", "only\nlevel:{level}\n")]);
    assert!(messages(&imported.warnings).contains("differ in the column \"level\": Alder."));
    let mut cohort = imported.cohort;
    assert_eq!(allowed(&cohort), ["1"]);

    let change = StaffEdit::Absent { absent: true, successor: None };
    cohort.apply(&Edit::Teacher { school: "Alder".into(), teacher: "Jan".into(), change }).unwrap();
    assert_eq!(allowed(&cohort), [""]);
}

#[test]
fn a_page_of_prose_that_is_named_like_the_rules_does_not_stop_the_lists() {
    let prose = ("pravidla", "Kto,Nikdy\nštudent,nemešká\n");
    let tables = [("students", STUDENTS), ("schools", SCHOOLS), prose];
    let report = read_named(&tables, &Answers::default()).report;
    assert_eq!((report.faults, report.failed), (vec![], vec!["pravidla.csv".to_owned()]));
}

#[test]
fn a_rule_on_subjects_follows_the_places_also_if_it_is_added_between_edits_to_them() {
    let mut cohort = with_rules("").cohort;
    let close = |school: &str| Edit::Places {
        school: school.into(),
        subject: "M".into(),
        places: 0,
        added: 0,
    };
    let rule = with_rules(",subject:M,").cohort.office_rules.remove(0);
    for edit in [close("K1"), Edit::Rule { rule, on: true }, close("K2")] {
        cohort.apply(&edit).unwrap();
    }
    assert_eq!(allowed(&cohort), ["3"; 3]);
}
