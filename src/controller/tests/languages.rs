//! Tests that stored work and the record of the letters do not depend on the screen's language.

use tempfile::TempDir;

use super::*;
use crate::cohort::{Cell, Slot};
use crate::language::{Language, Message};
use crate::workspace::{STORE_IN_FOLDER, Stored};

/// Lists that use every fixed word of the stored records: a shared quota, a supervisor who is yet
/// to be named, a substitution, a flag, a journey, an unplaced student and a setting.
fn varied_lists() -> TempDir {
    let lists = folder(
        "id,name,subject1,schools,priority,home\n\
         a,Ada,M,K1,yes,Hill\nb,Bo,F,K1,,Hill\nc,Cy,M,K2,,Hill\nd,Di,B,K2,,Hill\n",
        "id,town,M,F,B\nK1,Vale,2,2,0\nK2,Vale,1,0,0\n",
    );
    for (name, text) in [
        ("teachers.csv", "school,teacher,subjects,places\nK1,Eva,M|F,2\nK2,,M,1\n"),
        ("substitutions.csv", "subject,substitute\nF,M\n"),
        ("travel.csv", "from,to,minutes\nHill,Vale,25\n"),
        ("settings.csv", "setting,value\nrepeat,type\nlanguage,de\n"),
    ] {
        fs::write(lists.path().join(name), text).unwrap();
    }
    lists
}

/// Edits, refuses, accepts twice and notes the letters as sent.
fn work_in(home: &Path) -> Window {
    let mut window = Window::new(Some(home));
    let cell = Cell { school: 0, slot: Slot::Total };
    let refusals = vec![Refusal::of_cell(window.controller.cohort(), cell)];
    for command in [
        Command::Accept,
        Command::edit(Edit::Total { school: "K1".to_owned(), total: Some(5) }),
        Command::Refuse { refusals, refused: true, label: Message::default() },
        Command::Accept,
    ] {
        window.execute(command);
    }
    window.execute(Command::NoteSent(window.controller.sent_letters().unwrap()));
    window
}

fn stored_text(window: &Window) -> String {
    Stored::of(window.controller.workspace()).to_text().unwrap()
}

fn reports_changed_lists(window: &mut Window) -> bool {
    window.controller.take_events().iter().any(|event| matches!(event, Event::ListsChanged { .. }))
}

#[test]
fn work_is_stored_the_same_in_each_language_and_opens_unchanged_in_the_other() {
    let [english, slovak] = Language::COMPLETE;
    let files = [(english, slovak), (slovak, english)].map(|(written_in, opened_in)| {
        let lists = varied_lists();
        written_in.scope(|| work_in(lists.path()).close(lists.path()));
        let file = fs::read_to_string(lists.path().join(STORE_IN_FOLDER)).unwrap();
        opened_in.scope(|| {
            let mut window = Window::new(Some(lists.path()));
            assert!(window.controller.is_accepted() && !reports_changed_lists(&mut window));
            assert!(window.controller.outdated_notices().is_empty());
            assert_eq!(stored_text(&window), file);
        });
        file
    });
    assert_eq!(files[0], files[1]);
    for fixed in [
        "\"F or M: 2\"",
        "\"Eva at K1\"",
        "\"M for F\"",
        "\"yes\"",
        "\"total\"",
        "\"to be named\"",
        "\"25 min\"",
        "\"none\"",
        "\"teaching M\"",
        "\"last accepted\"",
        "\"last sent\"",
    ] {
        assert!(files[1].contains(fixed), "{fixed} is not in {}", files[1]);
    }
}

#[test]
fn switching_the_language_lists_nobody_as_needing_a_new_letter() {
    let lists = varied_lists();
    let mut window = work_in(lists.path());
    Language::Slovak.scope(|| {
        assert!(window.controller.outdated_notices().is_empty());
        window.execute(Command::ReadLists);
        assert!(window.controller.outdated_notices().is_empty());
    });
}

#[test]
fn a_difference_from_a_sent_letter_is_shown_in_the_current_language() {
    let lists = varied_lists();
    let mut window = work_in(lists.path());
    window.execute(Command::edit(Edit::Close { school: "K2".to_owned(), closed: true }));
    let outdated = window.controller.outdated_notices();
    let to_cy = outdated.iter().find(|outdated| outdated.notice.id == "c").unwrap();
    let differences = Message::sentences(to_cy.differences.clone());
    let [english, slovak] =
        Language::COMPLETE.map(|language| language.scope(|| differences.to_string()));
    let in_english = "School: none (was K2, Vale). \
        Teaching M: no longer applies (was to be named). \
        Journey: no longer applies (was 25 min).";
    let in_slovak = "Škola: žiadna (predtým K2, Vale). \
        Vyučovanie predmetu M: už neplatí (predtým oznámime neskôr). \
        Cesta: už neplatí (predtým 25 min).";
    assert!(english.starts_with(in_english), "{english}");
    assert!(slovak.starts_with(in_slovak), "{slovak}");
}

#[test]
fn the_files_of_every_format_open_the_same_in_each_language() {
    for format in 1..=3 {
        let fixture =
            format!("{}/tests/fixtures/stored-format-{format}", env!("CARGO_MANIFEST_DIR"));
        let [english, slovak] = Language::COMPLETE.map(|language| {
            let home = tempfile::tempdir().unwrap();
            for entry in fs::read_dir(&fixture).unwrap().flatten() {
                fs::copy(entry.path(), home.path().join(entry.file_name())).unwrap();
            }
            language.scope(|| {
                let mut window = Window::new(Some(home.path()));
                assert!(!reports_changed_lists(&mut window), "format {format}");
                let outdated = window.controller.outdated_notices();
                let differences: Vec<_> = outdated.into_iter().map(|one| one.differences).collect();
                (stored_text(&window), differences)
            })
        });
        assert_eq!(english, slovak, "format {format}");
    }
}
