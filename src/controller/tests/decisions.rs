//! Tests that the record of how a plan was decided survives accepting, undo and reopening.

use super::*;
use crate::cohort::Goal;
use crate::cohort::Setting;
use crate::placement::PlanOrigin;
use crate::report::words::fairness::Decider;

const PROVEN_DRAW: &str = "It is proven that the order was followed.";
const PROVEN_CHOICES: &str = "The more important goals allow no better choices overall.";
const PROVEN_FEWEST: &str = "The more important goals allow no fewer.";

/// Three identical students compete for two places, and the draw is among the goals.
fn two_schools_with_draw() -> tempfile::TempDir {
    let lists = two_schools();
    fs::write(lists.path().join("settings.csv"), "setting,value\ngoals,\"moves, draw, ranks\"\n")
        .unwrap();
    lists
}

/// Exports the tables, and returns the summary and the table of the draw as one text.
fn exported(window: &mut Window) -> String {
    let out = tempfile::tempdir().unwrap();
    window.wait(|controller| controller.count_status().bound.is_some());
    window.execute(export_to(out.path(), false));
    ["summary.csv", "draw.csv"]
        .map(|name| fs::read_to_string(out.path().join(name)).unwrap_or_default())
        .concat()
}

fn assert_fair_and_proven(window: &mut Window, seed: u64) {
    let text = exported(window);
    let draw = format!("a draw decides (number of the draw: {seed}).");
    assert!(text.contains(&format!("{draw} {PROVEN_DRAW}")), "{text}");
    assert!(text.contains(PROVEN_CHOICES) && !text.contains("Had a place"), "{text}");
}

#[test]
fn a_first_plan_stays_a_proven_draw_through_accept_undo_and_reopening() {
    let lists = two_schools_with_draw();
    let mut window = Window::new(Some(lists.path()));
    window.execute(Command::Accept);
    assert_fair_and_proven(&mut window, 0);
    let steps = [
        vec![places("K1", 0), Command::Undo],
        vec![places("K1", 0), places("K1", 1)],
        vec![places("K1", 0), Command::Discard],
        vec![Command::Replan],
        vec![Command::edit(Edit::setting(Setting::Title, "Spring")), Command::Accept],
    ];
    for commands in steps {
        for command in commands {
            window.execute(command);
        }
        assert_fair_and_proven(&mut window, 0);
    }
    window.close(lists.path());
    assert_fair_and_proven(&mut Window::new(Some(lists.path())), 0);
}

#[test]
fn a_later_plan_keeps_the_earlier_one_that_it_stayed_near() {
    let lists = two_schools_with_draw();
    let mut window = Window::new(Some(lists.path()));
    for command in [Command::Accept, places("K1", 0), Command::Accept] {
        window.execute(command);
    }
    window.close(lists.path());
    let text = exported(&mut Window::new(Some(lists.path())));
    let moved = format!("1 student changes school or loses their place. {PROVEN_FEWEST}");
    assert!(text.contains(&moved) && text.contains("Had a place"), "{text}");
    assert!(
        text.contains("draw: 0). Keeping to the earlier plan came before the draw.")
            && text.contains(PROVEN_DRAW),
        "{text}"
    );
}

#[test]
fn no_proof_outlives_a_change_by_hand_or_in_the_lists() {
    let lists = two_schools_with_draw();
    let mut window = Window::new(Some(lists.path()));
    window.execute(Command::Accept);
    let seats: Vec<_> = window.controller.plan().seats().collect();
    window.execute(Command::ApplyRemedy {
        edits: Vec::new(),
        seats: vec![(seats[0].0, seats[1].1), (seats[1].0, seats[0].1)],
    });
    assert!(
        window.controller.decision().origin == PlanOrigin::Amended
            && window.controller.decision().proven.is_empty()
    );
    window.execute(Command::Undo);

    fs::write(
        lists.path().join("settings.csv"),
        "setting,value\ngoals,\"moves, draw, ranks\"\nseed,7\n",
    )
    .unwrap();
    window.execute(Command::ReadLists);
    let text = exported(&mut window);
    assert!(
        text.contains("draw: 0). The lists have changed since, and the plan was kept.")
            && !text.contains("proven")
            && !text.contains("goals allow"),
        "{text}"
    );
}

#[test]
fn a_first_draft_never_outranks_the_draw() {
    let lists = folder("id,subject1,draw,withdrawn\na,M,1,yes\nb,M,2,\n", "id,M\nK,1\n");
    fs::write(lists.path().join("settings.csv"), "setting,value\ngoals,\"moves, draw\"\n").unwrap();
    let mut window = Window::new(Some(lists.path()));
    window.execute(Command::edit(Edit::Withdraw { student: "a".to_owned(), withdrawn: false }));
    assert!(
        window.controller.plan().seat(0).is_some(),
        "the student whose turn is first takes the place"
    );
    window.execute(Command::Accept);
    let text = exported(&mut window);
    assert!(
        text.contains("the office's own order decides") && !text.contains("Had a place"),
        "{text}"
    );
    assert!(text.contains("Compared with the first draft, 1 student changes"), "{text}");
}

#[test]
fn a_new_seed_that_takes_nobodys_place_leaves_the_record_of_the_real_draw() {
    let lists = two_schools_with_draw();
    let mut window = Window::new(Some(lists.path()));
    for command in
        [Command::Accept, Command::edit(Edit::setting(Setting::Seed, 5)), Command::Accept]
    {
        window.execute(command);
    }
    assert_fair_and_proven(&mut window, 0);
    assert!(window.controller.workspace().has_unused_lottery());
    for command in [Command::Redraw, Command::Accept] {
        window.execute(command);
    }
    assert_fair_and_proven(&mut window, 5);
}

#[test]
fn a_late_student_with_an_early_turn_is_told_that_the_accepted_plan_decided() {
    let lists = folder("id,subject1,draw\na,M,2\n", "id,M\nK,1\n");
    fs::write(lists.path().join("settings.csv"), "setting,value\ngoals,\"moves, draw\"\n").unwrap();
    let mut window = Window::new(Some(lists.path()));
    window.execute(Command::Accept);
    fs::write(lists.path().join("students.csv"), "id,subject1,draw\na,M,2\nlate,M,1\n").unwrap();
    window.execute(Command::ReadLists);
    window.wait(|controller| !controller.advice().exclusions.causes.is_empty());
    assert_eq!(
        window.controller.advice().exclusions.decided_by(1),
        Some(Decider::Goal(Goal::Moves))
    );
    let text = exported(&mut window);
    assert!(
        text.contains("unplaced,0,\"The present plan was accepted before the lists changed"),
        "{text}"
    );
}
