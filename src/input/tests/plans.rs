//! Tests of plans that are read from a file.

use std::fs;

use super::cohort;
use crate::input::{Source, read_plan};
use crate::language::{Language, tr};

/// The supervisor that a plan with this text in its column of supervisors gives to its one student.
fn supervisor(cell: &str) -> Option<String> {
    let mut cohort = cohort("id,subject1\na,M\n", "id,teacher,subject\nK,(Mgr.) Eva,M\n");
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan.csv");
    fs::write(&path, format!("student,school,supervisor1\na,K,{cell}\n")).unwrap();
    let (plan, _) = read_plan(&path, &Source::default(), &mut cohort, false).unwrap();
    plan.supervisor(0, 0).map(str::to_owned)
}

#[test]
fn a_supervisor_who_is_still_to_be_named_reads_back_as_none_in_every_language() {
    for language in Language::COMPLETE {
        assert_eq!(supervisor(&language.scope(|| tr!("label-to-be-named"))), None, "{language:?}");
    }
}

#[test]
fn any_remark_in_brackets_means_no_supervisor() {
    assert_eq!(supervisor("(ask the head)"), None);
}

#[test]
fn a_supervisors_name_may_start_with_a_bracket() {
    assert_eq!(supervisor("(Mgr.) Eva").as_deref(), Some("(Mgr.) Eva"));
}
