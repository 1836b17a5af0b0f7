//! Tests that drive the controller as a front end would, but without a terminal.

mod decisions;
mod languages;
mod late_rows;

use std::fs;
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use super::*;
use crate::cohort::{Edit, Goal, Refusal};
use crate::input::Source;
use crate::language::Message;
use crate::placement::Decision;
use crate::report::export::Format;
use crate::report::words;
use crate::testing::folder;

/// A controller with the queue of messages from its workers, like one open window of the program.
struct Window {
    controller: Controller,
    messages: Receiver<WorkerMessage>,
}

impl Window {
    fn new(home: Option<&Path>) -> Self {
        let (sender, messages) = mpsc::channel();
        let source = Source { cohort: home.map(Path::to_owned), ..Source::default() };
        let mut window = Self {
            controller: Controller::open(source, None, move |message| drop(sender.send(message))),
            messages,
        };
        window.wait_until_idle();
        window
    }

    /// Handles messages from the workers until `done` is true.
    fn wait(&mut self, done: impl Fn(&Controller) -> bool) {
        while !done(&self.controller) {
            self.controller.handle(
                self.messages.recv_timeout(Duration::from_secs(60)).expect("nothing more happens"),
            );
        }
    }

    fn wait_until_idle(&mut self) {
        self.wait(|controller| {
            !controller.is_planning()
                && controller.grouped().is_some()
                && !controller.is_exporting()
        });
    }

    fn execute(&mut self, command: Command) {
        self.controller.execute(command).unwrap();
        self.wait_until_idle();
    }

    fn search_for_better_plan(&mut self) {
        let draft = self.controller.workspace.draft.clone();
        self.controller.improver.start(planner::SearchTask {
            draft,
            earlier: None,
            keep: false,
            draw_first: false,
            may_stand: false,
            seed: 0,
        });
        self.wait(|controller| controller.better_plan_gain().is_some());
    }

    /// Closes the window, and waits until the writer's thread has released the lock.
    fn close(mut self, home: &Path) {
        assert_eq!(self.controller.close(), None);
        drop(self);
        while crate::workspace::StoreLock::acquire(&crate::workspace::store_path(home)).is_err() {
            std::thread::yield_now();
        }
    }

    fn tick_until_stored(&mut self) {
        let start = Instant::now();
        while self.controller.why_not_stored().is_some() {
            assert!(start.elapsed() < Duration::from_secs(60), "the lock is never released");
            self.controller.tick();
        }
        self.wait_until_idle();
    }
}

/// Three students compete for two places, one at each school.
fn two_schools() -> tempfile::TempDir {
    folder("id,subject1,schools\na,M,K1|K2\nb,M,K1|K2\nc,M,K1|K2\n", "id,M\nK1,1\nK2,1\n")
}

fn places(school: &str, places: u32) -> Command {
    Command::edit(Edit::Places {
        school: school.to_owned(),
        subject: "M".to_owned(),
        places,
        added: 0,
    })
}

fn export_to(folder: &Path, despite_stale_lists: bool) -> Command {
    Command::Export(ExportRequest {
        folder: folder.to_owned(),
        formats: &[Format::Csv],
        separator: b',',
        only_changed: false,
        despite_stale_lists,
        letter_language: None,
    })
}

#[test]
fn an_accepted_plan_outlives_changed_lists_until_more_would_fit() {
    let lists = two_schools();
    let mut window = Window::new(Some(lists.path()));
    window.execute(Command::Accept);
    let accepted = window.controller.plan().clone();
    let left_out = accepted.unplaced(window.controller.cohort()).next().unwrap();
    let row =
        |(index, id)| format!("{id},M,K1|K2,{}\n", if index == left_out { "yes" } else { "" });
    let rows: String = ["a", "b", "c"].into_iter().enumerate().map(row).collect();
    fs::write(lists.path().join("students.csv"), format!("id,subject1,schools,priority\n{rows}"))
        .unwrap();
    window.execute(Command::ReadLists);
    assert!(*window.controller.plan() == accepted && window.controller.is_accepted());

    fs::write(lists.path().join("schools.csv"), "id,M\nK1,2\nK2,1\n").unwrap();
    window.execute(Command::ReadLists);
    assert!(window.controller.plan().placed() == 3 && !window.controller.is_accepted());
}

#[test]
fn a_refusal_is_stored_outlives_a_discarded_draft_and_can_be_undone() {
    let lists = two_schools();
    let mut window = Window::new(Some(lists.path()));
    // Returns the school that the first remedy asks for an extra place.
    let asked = |window: &mut Window| {
        window.wait(|controller| !controller.advice().explanations.is_empty());
        let explanation = window.controller.advice().explanations.values().next().unwrap();
        window.controller.cohort().schools
            [explanation.remedies.last().unwrap().extras()[0].cell.school]
            .id
            .clone()
    };
    let first = asked(&mut window);
    let refusals = vec![Refusal { school: first.clone(), subject: None }];
    let refuse = Command::Refuse { refusals, refused: true, label: Message::default() };
    window.execute(refuse.clone());
    assert_ne!(asked(&mut window), first);
    window.execute(Command::Undo);
    assert_eq!(asked(&mut window), first);
    for command in [places("K1", 5), refuse, Command::Discard] {
        window.execute(command);
    }
    window.close(lists.path());
    assert_ne!(asked(&mut Window::new(Some(lists.path()))), first);
}

#[test]
fn a_second_window_takes_over_and_neither_windows_work_is_lost() {
    let lists = two_schools();
    let mut first = Window::new(Some(lists.path()));
    let mut second = Window::new(Some(lists.path()));
    for command in [places("K1", 2), Command::Accept, places("K1", 7)] {
        first.execute(command);
    }
    second.execute(places("K2", 0));
    second.controller.tick();
    assert!(second.controller.has_unstored_work());
    first.close(lists.path());
    second.tick_until_stored();
    second.close(lists.path());

    let third = Window::new(Some(lists.path()));
    let workspace = third.controller.workspace();
    let listed = |state: &crate::workspace::State| {
        [0, 1].map(|school| state.cohort.schools[school].places(0))
    };
    assert_eq!((listed(&workspace.baseline), listed(&workspace.draft)), ([2, 1], [1, 0]));
    assert!(
        workspace.accepted
            && workspace.scenarios.values().any(|scenario| listed(scenario) == [7, 1])
    );
}

#[test]
fn a_second_window_without_work_of_its_own_shows_the_first_ones() {
    let lists = two_schools();
    let mut first = Window::new(Some(lists.path()));
    let mut second = Window::new(Some(lists.path()));
    first.execute(places("K1", 2));
    assert!(!second.controller.has_unstored_work());
    first.close(lists.path());
    second.tick_until_stored();
    assert_eq!(
        (second.controller.plan().placed(), second.controller.workspace().scenarios.len()),
        (3, 0)
    );
}

#[test]
fn work_that_cannot_be_stored_can_go_to_a_copy_that_opens_by_itself() {
    let (lists, elsewhere) = (two_schools(), tempfile::tempdir().unwrap());
    fs::write(lists.path().join("praktika.json"), "{ oops").unwrap();
    let workbook = elsewhere.path().join("cohort.xlsx");
    fs::copy(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/cohort.xlsx"), &workbook)
        .unwrap();
    fs::write(elsewhere.path().join("cohort.xlsx.praktika.json"), "{ oops").unwrap();
    for (number, home) in [None, Some(lists.path()), Some(&workbook)].into_iter().enumerate() {
        let (mut window, copy) = (Window::new(home), elsewhere.path().join(number.to_string()));
        window.execute(Command::StoreScenario("mine".to_owned()));
        assert!(window.controller.has_unstored_work());
        window.execute(Command::StoreCopy(copy));
        assert!(!window.controller.has_unstored_work());
        let text = window.controller.close().unwrap();
        let again =
            Window::new(Some(Path::new(text.to_string().split_once("praktika ").unwrap().1)));
        assert!(
            again.controller.workspace().scenarios.contains_key("mine")
                && again.controller.cohort() == window.controller.cohort()
        );
    }
}

#[test]
fn changed_files_are_noticed_and_nothing_is_exported_from_them_in_silence() {
    let (lists, out) = (two_schools(), tempfile::tempdir().unwrap());
    let mut window = Window::new(Some(lists.path()));
    window.execute(Command::Accept);
    window.controller.tick();
    assert!(!window.controller.lists_are_stale());
    fs::write(lists.path().join("schools.csv"), "id,M\nK1,10\nK2,1\n").unwrap();
    window.execute(export_to(out.path(), false));
    assert!(matches!(window.controller.take_events().last(), Some(Event::ExportIsStale(_))));
    assert!(!out.path().join("plan.csv").exists());
    window.execute(export_to(out.path(), true));
    assert!(out.path().join("plan.csv").exists());

    window.execute(Command::ReadLists);
    window.controller.tick();
    assert!(!window.controller.lists_are_stale());
    fs::write(lists.path().join("substitutions.csv"), "subject,substitute\n").unwrap();
    window.controller.tick();
    assert!(window.controller.lists_are_stale());
}

#[test]
fn a_better_plan_is_offered_and_taken_only_when_asked_and_later_edits_keep_it() {
    let home = folder("id,subject1,schools\na,M,K1|K2\nb,M,K2|K1\n", "id,M\nK1,1\nK2,1\nK3,1\n");
    let mut window = Window::new(Some(home.path()));
    let best = window.controller.plan().clone();
    let mut swapped = best.clone();
    swapped.extend([(0, best.seat(1).unwrap()), (1, best.seat(0).unwrap())]);
    window.controller.workspace.draft.set_plan(swapped.clone(), Decision::default(), true);
    window.controller.workspace.baseline = window.controller.workspace.draft.clone();
    window.controller.update_derived();
    assert!(window.controller.execute(Command::TakeBetterPlan).is_err());
    window.search_for_better_plan();
    assert_eq!(
        window.controller.better_plan_gain().unwrap(),
        words::goals::gain(window.controller.cohort(), Goal::Ranks, 2, 0)
    );
    assert_eq!(window.controller.plan(), &swapped);
    window.execute(Command::TakeBetterPlan);
    assert!(
        window.controller.better_plan_gain().is_none()
            && window.controller.decision().proven.contains(&Goal::Ranks)
    );
    window.execute(places("K3", 2));
    assert_eq!(window.controller.plan(), &best);
    window.execute(Command::Undo);
    window.execute(Command::Undo);
    assert_eq!(window.controller.plan(), &swapped);
}

#[test]
fn a_better_plan_says_how_many_would_lose_their_place() {
    let home = folder("id,subject1,schools\na,M,K2|K1\nb,M,K1\n", "id,M\nK1,1\nK2,0\n");
    let mut window = Window::new(Some(home.path()));
    let worse = [(0, window.controller.plan().seat(1).unwrap())].into_iter().collect();
    window.controller.workspace.draft.set_plan(worse, Decision::default(), true);
    window.search_for_better_plan();
    assert!(
        window
            .controller
            .better_plan_gain()
            .unwrap()
            .to_string()
            .ends_with(". 1 student would lose their place.")
    );
}

#[test]
fn schools_that_are_closed_or_get_no_visits_stay_so_in_the_next_term() {
    let (lists, elsewhere) = (
        folder("id,subject1\na,M\n", "id,type,M\nK1,a,1\nK2,b,1\nK3,c,1\n"),
        tempfile::tempdir().unwrap(),
    );
    let mut window = Window::new(Some(lists.path()));
    window.execute(Command::edit(Edit::Close { school: "K1".to_owned(), closed: true }));
    window.execute(Command::edit(Edit::Visits { at: "K2".to_owned(), allowed: false }));
    window.execute(Command::Accept);
    window.execute(Command::NextTerm(elsewhere.path().to_owned()));
    let mut next = Window::new(Some(elsewhere.path()));
    assert_eq!(next.controller.grouped().unwrap().visits[0].schools, [2]);
    next.execute(Command::edit(Edit::Close { school: "K1".to_owned(), closed: false }));
    assert!(next.controller.cohort().schools[0].offers(&[0]));
}

#[test]
fn a_window_with_faulty_lists_leaves_the_stored_work_to_another() {
    let lists = two_schools();
    let schools = lists.path().join("schools.csv");
    let mut first = Window::new(Some(lists.path()));
    first.execute(places("K1", 2));
    first.close(lists.path());

    let valid_schools = fs::read(&schools).unwrap();
    fs::write(&schools, "id,M\nK1,1\nK1,-1\n").unwrap();
    let source = Source { cohort: Some(lists.path().to_owned()), ..Source::default() };
    let faulty = Controller::open(source, None, |_| {});
    assert!(!faulty.has_lists());

    fs::write(&schools, valid_schools).unwrap();
    let mut second = Window::new(Some(lists.path()));
    second.tick_until_stored();
    assert_eq!(second.controller.plan().placed(), 3);
}
