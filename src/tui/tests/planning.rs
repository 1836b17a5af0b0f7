//! Tests of what the screen shows after edits: conflicts, plans, advice and groups.

use super::window::{Window, example};
use crate::testing::folder;

#[test]
fn a_conflict_shows_before_the_solver_answers_and_the_effect_after() {
    let folder = example();
    let mut window = Window::open(Some(folder.path()));
    window.type_only("3-");
    let screen = window.screen();
    assert!(
        screen.contains("! 1 conflict")
            && screen.contains("2/1!")
            && !screen.contains("best possible"),
        "{screen}"
    );
    window.expect("Placed 2/3 (-1)  best possible");
    window.expect("1 student loses their place.");
    window.press("u");
    window.expect("Placed 3/3  best possible");
    window.press("U");
    window.expect("Placed 2/3");
}

#[test]
fn the_overview_tells_the_tightening() {
    Window::open(None)
        .expect("The SAT solver placed 109 students. There are not enough places for 110.");
}

#[test]
fn without_automatic_replanning_a_conflict_stays_and_c_goes_to_it() {
    let folder = example();
    let mut window = Window::open(Some(folder.path()));
    window.press("R3-1cs");
    window.expect("Not accepted");
    assert!(window.screen().contains("2/1!") && !window.controller().workspace().accepted);
    window.press("r");
    window.expect("Placed 2/3");
}

#[test]
fn accepting_during_a_search_accepts_its_result() {
    let folder = example();
    let mut window = Window::open(Some(folder.path()));
    window.type_only("3-s");
    window.expect("Accepted.");
    assert_eq!(window.controller().workspace().baseline.plan.placed(), 2);
}

#[test]
fn accepting_waits_for_the_groups_and_is_called_off_aloud_by_another_edit() {
    let mut window = Window::open(None);
    window.type_only("5e6-8\n3+s");
    window.expect("Accepted in this window");
    assert_eq!(
        window
            .controller()
            .workspace()
            .baseline
            .schedule
            .as_ref()
            .unwrap()
            .groups
            .iter()
            .map(|group| group.members.len())
            .max(),
        Some(8)
    );
    window.type_only("-s-");
    window.expect("Not accepted, because the draft changed");
}

#[test]
fn a_remedy_seats_the_very_student_and_advice_never_outlives_its_draft() {
    let mut window = Window::open(None);
    window.press("4");
    window.expect("> 1   Ask");
    let before = window.controller().plan().clone();
    let student = before.unplaced(window.controller().cohort()).next().unwrap();
    window.type_only("\n");
    assert!(
        window.controller().advice().explanations.is_empty()
            && window.controller().plan().seat(student).is_some()
    );
    assert!(before.seats().all(|(placed, _)| window.controller().plan().seat(placed).is_some()));
    window.expect("1 student gains a place.");
    window.press("u");
    assert_eq!(*window.controller().plan(), before);
}

#[test]
fn the_calls_are_worked_through_with_yes_and_no() {
    let lists = folder(
        "id,name,subject1,schools\na,Ada,M,K1|K2\nb,Bea,M,K1|K2\n",
        "id,M,phone\nK1,0,111\nK2,0,222\n",
    );
    let mut window = Window::open(Some(lists.path()));
    window.type_only("t");
    window.expect("1 of 2: Ada");
    window.expect("K1 (111)");
    window.type_only("x\n");
    assert!(window.screen().contains("Unplaced students looked at: 0 of 2"));
    window.expect("said no to M");
    window.wait_for_advice();
    assert!(!window.screen().contains("111"));
    window.press("k\nBea\n");
    assert_eq!([0, 1].map(|student| window.controller().plan().school(student)), [None, Some(1)]);
    window.wait_for_advice();
    window.press("a");
    window.expect("Everyone is placed");
    window.press("x");
    assert!(window.controller().workspace().refusals.is_empty());
}

#[test]
fn the_move_picker_names_towns_and_who_would_have_to_leave() {
    let lists = folder(
        "id,name,subject1,schools\na,Ada,M,K1\nb,Bea,M,K2\n",
        "id,town,M\nK1,Nitra,1\nK2,Levice,1\n",
    );
    let mut window = Window::open(Some(lists.path()));
    window.press("2m↓");
    window.expect("K2, Levice");
    window.expect("Full: M. Bea would have to leave this school");
}

#[test]
fn a_student_added_without_an_id_gets_one_and_is_announced_once() {
    let mut window = Window::open(None);
    window.press("2a\tAda Nová\tBiology\t\tK01\n");
    let screen = window.screen();
    let message: String = screen.lines().skip(21).take(2).collect();
    assert!(message.ends_with("school. Ada Nová (new-1) is added, with Biology."), "{screen}");
}

#[test]
fn after_a_scenario_is_opened_and_accepted_changes_count_from_it() {
    let folder = example();
    let mut window = Window::open(Some(folder.path()));
    window.press("s3-nfewer\nX6l");
    window.expect("How the draft differs from: fewer");
    window.press("\ns");
    window.expect("How the draft differs from: accepted plan");
    window.press("ll");
    window.expect("How the draft differs from: previous plan");
}

#[test]
fn a_withdrawn_student_does_not_look_unplaced_and_search_ignores_accents() {
    let mut window = Window::open(None);
    window.press("2/CIERNA eva\nw");
    for text in ["Placed 109/118", "(withdrawn)", " 1 of 1 "] {
        window.expect(text);
    }
}

#[test]
fn a_group_clash_shows_at_once_and_f_only_filters() {
    let mut window = Window::open(None);
    window.press("5m\nnew period 2");
    window.type_only("\n");
    let screen = window.screen();
    assert!(
        screen.contains("! 1 conflict") && screen.contains("is in two groups in period 2"),
        "{screen}"
    );
    let last_line_of_conflict = screen.lines().nth(22).unwrap();
    assert!(last_line_of_conflict.ends_with("c go there"), "{screen}");
    window.press("fconflict\n");
    window.expect("of 2 ");
    window.press("F");
    window.expect("the fewest possible");
}

#[test]
fn the_overview_offers_a_draw_and_wishes_and_the_settings_show_their_effect() {
    let lists = folder(
        "id,name,subject1,schools,draw\na,Ada,M,K2|K1,1\nb,Bea,M,K1,2\n",
        "id,M\nK1,1\nK2,0\nK3,1\n",
    );
    let mut window = Window::open(Some(lists.path()));
    let unplaced = |window: &Window| {
        window.controller().plan().unplaced(window.controller().cohort()).collect::<Vec<_>>()
    };
    window.expect("student. Press d to draw lots instead.");
    window.expect("1 more would fit if students could go");
    assert_eq!(unplaced(&window), [0]);
    window.press("d4");
    window.expect("Bea is number 2 of 2.");
    assert_eq!(unplaced(&window), [1]);
    window.press(",/draw\n\x1b---");
    assert_eq!(
        window.controller().cohort().goals().spelling(),
        "priority, moves, substitutions, together, ranks, draw, travel, load"
    );
    assert_eq!(unplaced(&window), [0]);
    window.press("u");
    assert_eq!(unplaced(&window), [1]);
    window.press("1w");
    window.expect("Placed 2/2");
}

#[test]
fn a_home_and_a_limit_are_edited_and_the_next_term_is_started() {
    let lists = folder("id,name,subject1\na,Ada,M\n", "id,town,M\nK1,Nitra,1\nK2,Levice,1\n");
    std::fs::write(
        lists.path().join("locations.csv"),
        "name,lat,lon\nNitra,48.31,18.09\nLevice,48.22,18.61\n",
    )
    .unwrap();
    let mut window = Window::open(Some(lists.path()));
    window.press("2e\t\t\t\t\t\tParis\t9\n");
    window.expect("for Paris. Add the town");
    window.press("\x1be\t\t\t\t\t\tLevice\t9\nm");
    window.expect("40 km from home, over their limit of 9");
    let next = lists.path().join("next");
    window.press(&format!("\x1bsN{}\n", next.display()));
    assert!(std::fs::read_to_string(next.join("students.csv")).unwrap().contains("K2,Levice,9"));
    drop(window);
    assert_eq!(
        Window::open(Some(lists.path())).controller().cohort().students[0].max_travel,
        Some(9)
    );
}

#[test]
fn a_new_seed_after_accepting_offers_a_fresh_draw_which_later_edits_keep() {
    let students: String = (1..=8).map(|number| format!("s{number},M\n")).collect();
    let lists = folder(&format!("id,subject1\n{students}"), "id,M\nK1,4\nK2,0\n");
    std::fs::write(lists.path().join("settings.csv"), "setting,value\ngoals,\"moves, draw\"\n")
        .unwrap();
    let mut window = Window::open(Some(lists.path()));
    let placed = |window: &Window| {
        window.controller().plan().seats().map(|(student, _)| student).collect::<Vec<_>>()
    };
    window.press("s6S↓\n");
    let accepted = placed(&window);
    window.press(",/seed\n\n7\n");
    window.expect("Draw again for all places, with draw number 7?");
    window.expect("LETTERS");
    window.press("\n");
    assert_eq!(placed(&window), accepted);

    window.press("1d↓\n");
    let mut luckiest = window.controller().cohort().lottery_order(7)[..4].to_vec();
    luckiest.sort_unstable();
    assert!(placed(&window) == luckiest && luckiest != accepted);
    window.press("3+-s");
    assert!(
        placed(&window) == luckiest
            && window.controller().decision().earlier_before_draw().is_none()
    );
    assert!(window.controller().is_accepted() && window.controller().workspace().outranks_draw());
}
