//! Tests of building and changing the office's rules on the screen.

use super::window::Window;
use crate::testing::folder;

const STUDENTS: &str = "id,subject1,Schulart,Auto\na,M,MS,nein\nb,M,MS,ja\nc,M,GS,ja\n";
const SCHOOLS: &str = "id,type,zone,M\nK1,GS,1,2\nK2,MS,3,1\n";
const SAME_TYPE: &str = ",a\n\ntype\nSchulart\n\n";

#[test]
fn a_rule_shows_its_cost_at_once_and_can_be_undone() {
    let home = folder(STUDENTS, SCHOOLS);
    let mut window = Window::open(Some(home.path()));
    window.press(SAME_TYPE);
    window.expect("Placed 2/3 (-1)");
    window.assert_shows("It applies to 3 students.");
    window.assert_shows("2 unused columns");
    window.press("W/Schulart\n");
    window.assert_shows("decides who may go where");
    window.press("\x1b,u");
    window.expect("Placed 3/3");
    window.press("U⌦");
    window.expect("Rule removed");
    window.expect("Placed 3/3");
}

#[test]
fn a_rule_can_be_for_some_students_and_for_several_values() {
    let home = folder(STUDENTS, SCHOOLS);
    let mut window = Window::open(Some(home.path()));
    window.press("/Auto\n\nrule\nAuto\nnein\nnever\nzone\n3\n↓\n");
    window.assert_shows("Rule: if Auto = nein, no schools where zone = 3 or zone = 1.");
    window.press("\n");
    window.expect("Placed 2/3");
    assert_eq!(window.controller().plan().seat(0), None);
}

#[test]
fn an_exception_is_made_from_a_remedy_and_ended_at_its_rule() {
    let home = folder(STUDENTS, SCHOOLS);
    let mut window = Window::open(Some(home.path()));
    window.press(&format!("{SAME_TYPE}4"));
    window.wait_for_advice();
    window.press("l\n");
    window.expect("Placed 3/3");
    window.press(",");
    window.assert_shows("Exempt from it:");
    window.press("\nend\n");
    window.expect("Placed 2/3");
}

#[test]
fn a_rule_from_the_screen_gets_a_warning_when_the_lists_stop_matching_it() {
    let home = folder(STUDENTS, SCHOOLS);
    let mut window = Window::open(Some(home.path()));
    window.press(",aAuto\nnein\nnever\nzone\n3\n\n");
    assert_eq!(window.controller().warning_count(), 0);
    std::fs::write(home.path().join("students.csv"), STUDENTS.replace("nein", "Rad")).unwrap();
    window.press("L");
    let notes: Vec<String> = window.controller().notes().iter().map(ToString::to_string).collect();
    assert!(notes.concat().contains("No student meets the condition \"Auto = nein"), "{notes:?}");
}
