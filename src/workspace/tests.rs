//! Tests of storing and restoring work, including the files of every earlier format.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use super::*;
use crate::cohort::Edit;
use crate::input::{self, Source};

const FIXTURE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/stored-format-1");

fn read_cohort(home: &Path) -> Cohort {
    let source = Source { cohort: Some(home.to_owned()), ..Source::default() };
    input::read(&source, &Default::default(), None, true).cohort
}

fn fixture() -> (Cohort, Stored) {
    let cohort = read_cohort(Path::new(FIXTURE));
    (cohort, read(&store_path(Path::new(FIXTURE))).unwrap().unwrap())
}

fn text(workspace: &Workspace) -> String {
    Stored::of(workspace).to_text().unwrap()
}

#[test]
fn a_file_of_format_1_opens_whole() {
    let (cohort, stored) = fixture();
    let (mut workspace, notes) = Workspace::restore(cohort, &stored);
    assert_eq!(notes, []);
    let kinds: std::collections::HashSet<_> =
        workspace.draft.edits.iter().map(std::mem::discriminant).collect();
    assert_eq!((kinds.len(), workspace.accepted, workspace.scenarios.len()), (11, true, 1));
    // Without its stored form, each state is encoded again instead of being copied.
    for state in [&mut workspace.draft, &mut workspace.baseline]
        .into_iter()
        .chain(workspace.scenarios.values_mut())
    {
        assert!(state.up_to_date && state.plan.placed() > 0);
        state.stored_form = None;
    }
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    let old = json(&fs::read_to_string(store_path(Path::new(FIXTURE))).unwrap());
    let new = json(&text(&workspace));
    for (field, value) in old.as_object().unwrap().iter().filter(|(field, _)| *field != "format") {
        assert!(extends(&new[field], value), "{field}");
    }
}

/// Opens a stored fixture, and checks that encoding the restored workspace loses nothing.
fn open_whole(name: &str) -> Workspace {
    let home = Path::new(FIXTURE).with_file_name(name);
    let cohort = read_cohort(&home);
    let (mut workspace, notes) =
        Workspace::restore(cohort, &read(&store_path(&home)).unwrap().unwrap());
    assert!(
        notes.is_empty() && workspace.draft.up_to_date && workspace.sent.is_some(),
        "{notes:?}"
    );
    for state in [&mut workspace.draft, &mut workspace.baseline]
        .into_iter()
        .chain(workspace.scenarios.values_mut())
    {
        state.stored_form = None;
    }
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    let mut old = json(&fs::read_to_string(store_path(&home)).unwrap());
    old["format"] = 3.into();
    assert!(extends(&json(&text(&workspace)), &old));
    workspace
}

#[test]
fn a_file_of_format_2_opens_whole_and_claims_no_proof() {
    let workspace = open_whole("stored-format-2");
    let decision = &workspace.baseline.decision;
    assert!(decision.origin == PlanOrigin::Unrecorded && decision.proven.is_empty());
    assert_eq!(
        workspace.sent.unwrap().wording,
        Some(workspace.scenarios[LAST_SENT].cohort.settings.wording())
    );
}

#[test]
fn a_file_of_format_3_opens_whole() {
    let Workspace { draft, baseline, scenarios, .. } = open_whole("stored-format-3");
    let State { cohort, plan, .. } = &scenarios["coupled"];
    assert!(cohort.has_minimums() && cohort.has_tiers() && cohort.pairs().len() == 1);
    assert!(plan.is_held(2));
    assert!(
        draft.redraw
            && draft.decision.is_all_proven()
            && draft.decision.earlier_before_draw().is_none()
    );
    assert_eq!(baseline.decision.earlier_before_draw().map(Plan::placed), Some(2));
    assert_eq!(baseline.cohort.schools[0].places(0), 2);
}

#[test]
fn a_plan_of_format_2_was_counted_against_the_one_accepted_before_it() {
    let home = Path::new(FIXTURE).with_file_name("stored-format-3");
    let cohort = open_whole("stored-format-3").lists.cohort;
    let mut file: serde_json::Value =
        serde_json::from_slice(&fs::read(store_path(&home)).unwrap()).unwrap();
    file["format"] = 2.into();
    file["baseline"].as_object_mut().unwrap().remove("decision");
    let earlier_placed = |file: &serde_json::Value| {
        let stored = Stored::parse(STORE_IN_FOLDER, file.to_string().as_bytes()).unwrap();
        Workspace::restore((*cohort).clone(), &stored)
            .0
            .baseline
            .decision
            .earlier
            .as_deref()
            .map(Plan::placed)
    };
    assert_eq!(earlier_placed(&file), Some(2));
    file["scenarios"].as_object_mut().unwrap().remove(LAST_ACCEPTED);
    assert_eq!(earlier_placed(&file), None);
}

/// Whether `new` equals `old`, apart from fields that have been added.
fn extends(new: &serde_json::Value, old: &serde_json::Value) -> bool {
    use serde_json::Value::{Array, Object};
    match (new, old) {
        (Object(_), Object(old)) => old.iter().all(|(field, value)| extends(&new[field], value)),
        (Array(new), Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| extends(new, old))
        }
        _ => new == old,
    }
}

#[test]
fn work_of_format_1_opens_with_the_supervisors_that_it_showed() {
    let home = crate::testing::folder(
        "id,subject1\na,M\nb,M\nc,M\n",
        "id,teacher,subject,places\nK,Ada,M,1\nK,Bo,M,4\n",
    );
    let cohort = read_cohort(home.path());
    let plan = ["a", "b", "c"]
        .map(|id| serde_json::json!({"student": id, "school": "K", "subjects": ["M"]}));
    let state = serde_json::json!({
        "lists": null, "edits": [], "plan": plan,
        "objective": "groups", "size": "4-6", "groups": null,
    });
    let file = serde_json::json!({
        "format": 1, "automatic": true, "keep": false, "accepted": true,
        "baseline": state, "draft": state, "scenarios": {},
    });
    let (workspace, _) = Workspace::restore(
        cohort,
        &Stored::parse(STORE_IN_FOLDER, file.to_string().as_bytes()).unwrap(),
    );
    // Release 0.1.0 chose by the places left, whereas balancing the loads would give Ada one.
    assert_eq!(
        workspace.baseline.plan.supervisions().map(|supervision| supervision.3).collect::<Vec<_>>(),
        ["Bo"; 3]
    );
}

#[test]
fn work_on_a_student_who_left_the_lists_is_named_and_returns_with_them() {
    let (cohort, stored) = fixture();
    let whole = Workspace::restore(cohort.clone(), &stored).0;
    let mut fewer = cohort.clone();
    fewer.students.reverse();
    fewer.students.retain(|student| student.id != "02");
    let (shrunk, notes) = Workspace::restore(fewer, &Stored::of(&whole));
    assert!(
        notes.iter().any(|note| note.to_string().contains("pinned to")
            && note.to_string().contains("Student 02 is not in the lists")),
        "{notes:?}"
    );
    assert_eq!(
        (shrunk.draft.plan.placed() + 1, shrunk.draft.up_to_date),
        (whole.draft.plan.placed(), false)
    );
    assert_eq!(text(&Workspace::restore(cohort, &Stored::of(&shrunk)).0), text(&whole));
}

#[test]
fn changed_lists_are_told_row_by_row_without_the_users_own_edits() {
    let mut cohort = fixture().0;
    let mut before = Workspace::new(cohort.clone());
    let own = Edit::Places {
        school: "007".to_owned(),
        subject: "Physics".to_owned(),
        places: 7,
        added: 0,
    };
    before.draft.edit(&before.lists, &[own]).unwrap();
    before.accept();
    let stored = Stored::parse(STORE_IN_FOLDER, text(&before).as_bytes()).unwrap();
    let gone = cohort.students.pop().unwrap();
    cohort.apply(&Edit::Total { school: "007".to_owned(), total: Some(41) }).unwrap();
    let (after, notes) = Workspace::restore(cohort, &stored);
    let changes = after.list_changes(&stored);
    assert_eq!((changes.len(), notes.len()), (2, 0), "{changes:?} {notes:?}");
    assert!(
        changes[0].to_string().starts_with("School 007")
            && changes[0].to_string().contains(": overall limit now 41 (was "),
        "{changes:?}"
    );
    assert!(
        changes[1].to_string().contains(&gone.id)
            && changes[1].to_string().ends_with("is no longer listed."),
        "{changes:?}"
    );
}

#[test]
fn an_edit_that_hides_a_change_in_the_lists_is_reported_once_with_both_numbers() {
    let total = |total| Edit::Total { school: "007".to_owned(), total: Some(total) };
    let mut cohort = fixture().0;
    let mut before = Workspace::new(cohort.clone());
    before.draft.edit(&before.lists, &[total(77)]).unwrap();
    before.accept();
    cohort.apply(&total(41)).unwrap();
    let (_, notes) = Workspace::restore(cohort, &Stored::of(&before));
    let [note] = notes.as_slice() else { panic!("{notes:?}") };
    let text = note.to_string();
    assert!(text.contains("which now say 41: ") && text.ends_with("at most 77 in all."), "{text}");
}

#[test]
fn an_edit_that_is_taken_back_by_hand_leaves_no_trace() {
    let mut workspace = Workspace::new(fixture().0);
    for places in [5, 1] {
        let edit = Edit::Places {
            school: "007".to_owned(),
            subject: "Physics".to_owned(),
            places,
            added: 0,
        };
        workspace.draft.edit(&workspace.lists, &[edit]).unwrap();
        assert_eq!(workspace.draft.edits.len(), usize::from(places == 5));
    }
}

#[test]
fn a_plan_is_carried_between_cohorts_by_id() {
    let (cohort, stored) = fixture();
    let draft = Workspace::restore(cohort, &stored).0.draft;
    let mut other = (*draft.cohort).clone();
    other.students.reverse();
    let carried = draft.plan_in(&other);
    let last = other.students.len() - 1;
    assert!(
        (0..=last).all(|student| carried.seat(last - student) == draft.plan.seat(student))
            && !Arc::ptr_eq(&carried, &draft.plan)
    );
}

#[test]
fn damaged_and_newer_files_are_told_apart() {
    assert!(
        Stored::parse(STORE_IN_FOLDER, b"{\"format\": 1, \"dra")
            .err()
            .unwrap()
            .to_string()
            .starts_with("The file praktika.json is damaged")
    );
    assert!(
        Stored::parse(STORE_IN_FOLDER, b"{\"format\": 99}")
            .err()
            .unwrap()
            .to_string()
            .contains("newer")
    );
}

#[test]
fn only_one_process_holds_the_lock() {
    let folder = tempfile::tempdir().unwrap();
    let path = store_path(folder.path());
    let first = StoreLock::acquire(&path);
    assert!(
        first.is_ok()
            && StoreLock::acquire(&path).err().unwrap().to_string().contains("another window")
    );
    assert!(
        StoreLock::acquire(&folder.path().join("missing/praktika.json"))
            .err()
            .unwrap()
            .to_string()
            .contains("cannot be written")
    );
}

#[test]
fn a_lock_that_cannot_be_taken_is_not_held() {
    let no_locks = fs::TryLockError::Error(std::io::ErrorKind::Unsupported.into());
    let claimed = StoreLock::from_attempt(
        Path::new("praktika.json"),
        tempfile::tempfile().unwrap(),
        Err(no_locks),
    );
    assert!(claimed.err().unwrap().to_string().contains("gives no lock"));
}

#[test]
fn a_rule_from_an_edit_is_stored_and_notices_a_change_in_its_column() {
    let read = |kind: &str| {
        let home = crate::testing::folder(
            &format!("id,subject1,kind\na,M,{kind}\nb,M,GS\n"),
            "id,type,M\nK1,GS,2\nK2,MS,2\n",
        );
        let source = Source { cohort: Some(home.path().to_owned()), ..Source::default() };
        crate::input::read(&source, &Default::default(), None, true).cohort
    };
    let rule = r#"{"who":[],"only":[{"column":"type","same_as":"kind"}],"never":[]}"#;
    let texts = [
        format!(r#"{{"edit":"rule","rule":{rule},"on":true}}"#),
        format!(r#"{{"edit":"exception","student":"b","rule":{rule},"exempt":true}}"#),
    ];
    let edits = texts.each_ref().map(|text| serde_json::from_str::<Edit>(text).unwrap());
    assert_eq!(edits.each_ref().map(|edit| serde_json::to_string(edit).unwrap()), texts);

    let mut workspace = Workspace::new(read("MS"));
    workspace.draft.edit(&workspace.lists.clone(), &edits).unwrap();
    workspace.accept();
    let stored = Stored::of(&workspace);
    let restored = |kind| Workspace::restore(read(kind), &stored).0.draft;
    let same = restored("MS");
    assert!(same.up_to_date && same.cohort == workspace.draft.cohort);
    assert_eq!(
        [0, 1].map(|at| same.cohort.acceptable_schools(&same.cohort.students[at]).len()),
        [1, 2]
    );
    assert!(!restored("GS").up_to_date);
}
