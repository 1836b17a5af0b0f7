//! Tests of editing friends and tiers of priority on the screen.

use super::window::Window;
use crate::testing::folder;

/// Opens the selected student's form at the field for the tier. That for friends is the next one.
const TIER_FIELD: &str = "e\t\t\t\t\t\t\t\t";

#[test]
fn a_friend_from_the_form_counts_at_once_and_is_stored() {
    let students = "id,name,subject1,schools\na,Ada,M,K1|K2\nb,Bo,M,K2\n";
    let home = folder(students, "id,M\nK1,2\nK2,2\n");
    let mut window = Window::open(Some(home.path()));
    window.press(&format!("2{TIER_FIELD}\tB\u{f3}o\n"));
    window.assert_shows("No student has the id or name");
    window.press(&format!("\x1b{TIER_FIELD}\tbo\n"));
    window.assert_shows("Bo (b) goes there too.");
    assert!(!window.controller().has_unstored_work());
    drop(window);

    let window = Window::open(Some(home.path()));
    assert_eq!(window.controller().cohort().students[0].with, ["b"]);
}

#[test]
fn the_form_starts_tiers_and_the_key_for_priority_then_asks_for_one() {
    let home = folder("id,subject1\na,M\nb,M\nc,M\n", "id,M\nK1,1\n");
    let mut window = Window::open(Some(home.path()));
    let placed = |window: &Window| window.controller().plan().seats().next().unwrap().0;
    window.press(&format!("2{TIER_FIELD}2\n"));
    assert_eq!(placed(&window), 0);
    window.press("↓itier 3\n");
    assert_eq!(placed(&window), 0);
    window.press("↓itier 1\n");
    assert_eq!(placed(&window), 2);
    window.assert_shows("priority in tier 1");
}
