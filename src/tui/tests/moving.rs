//! Tests of adding and moving students by hand, and of the tabs that show the result.

use super::window::{Window, example, in_each_language};
use crate::input::TableKind;
use crate::language::Language;
use crate::testing::folder;

#[test]
fn a_new_subject_is_added_from_the_student_form() {
    let lists = folder("id,subject1\na,Physics\n", "id,Physics\nK1,1\n");
    let mut window = Window::open(Some(lists.path()));
    window.press("2a\tBo\tLatin!\tphysics\n");
    assert_eq!(window.controller().cohort().subjects, ["Physics", "Latin"]);
    assert_eq!(window.controller().cohort().students.len(), 2);
}

#[test]
fn a_doubtful_subject_is_added_only_if_the_user_insists() {
    for (typed, doubt) in [
        ("Physcs", "Did you mean \"Physics\"?"),
        ("Art, PE", "several subjects"),
        ("PH", "type ! after"),
    ] {
        let lists = folder("id,subject1\na,Physics\n", "id,Physics\nK1,1\n");
        let mut window = Window::open(Some(lists.path()));
        window.press(&format!("2a\tBo\t{typed}\n"));
        window.assert_shows(doubt);
        assert_eq!(window.controller().cohort().subjects, ["Physics"]);
        window.press("!\n");
        assert_eq!(window.controller().cohort().subjects, ["Physics", typed]);
    }
}

#[test]
fn no_new_subject_takes_the_name_of_a_schools_total() {
    let lists = example();
    let mut window = Window::open(Some(lists.path()));
    window.press("2a\tBo\tTotal!\n");
    window.assert_shows("cannot be called");
}

/// The screen on which Ada, who has no place, is about to be moved to the full school K1.
fn picker_for_full_school(holders: &str, schools: &str, substitutions: Option<&str>) -> String {
    let lists = folder(&format!("id,subject1,schools,pin\nAda,M,K2,\n{holders}"), schools);
    if let Some(substitutions) = substitutions {
        std::fs::write(lists.path().join("substitutions.csv"), substitutions).unwrap();
    }
    let mut window = Window::open(Some(lists.path()));
    window.press("2mK1");
    window.screen()
}

#[test]
fn the_move_picker_names_the_only_student_who_could_leave() {
    let screen = picker_for_full_school("Bo,M,K1,\nCy,M,K1,K1\n", "id,M\nK1,2\nK2,0\n", None);
    assert!(screen.contains("full: Bo has to leave"), "{screen}");
    assert!(screen.contains("Full: M. Bo would have to leave"), "{screen}");
}

#[test]
fn the_move_picker_only_names_the_holders_if_several_could_leave() {
    let screen = picker_for_full_school("Bo,M,K1,\nCy,M,K1,\n", "id,M\nK1,2\nK2,0\n", None);
    assert!(screen.contains("full: Bo and Cy") && !screen.contains("leave"), "{screen}");
}

#[test]
fn the_move_picker_does_not_say_that_a_student_with_a_substitute_must_leave() {
    let schools = "id,M,P\nK1,1,1\nK2,0,0\n";
    let screen =
        picker_for_full_school("Bo,M,K1,\nCy,P,K1,\n", schools, Some("subject,substitute\nM,P\n"));
    assert!(screen.contains("Bo has a place there"), "{screen}");
}

#[test]
fn the_move_picker_names_the_pinned_students_who_are_in_the_way() {
    let screen = picker_for_full_school("Bo,M,K1,K1\n", "id,M\nK1,1\nK2,0\n", None);
    assert!(screen.contains("Bo is pinned there"), "{screen}");
}

#[test]
fn changes_shows_the_accepted_plan_and_names_every_scenario_at_80_columns() {
    for (language, accepted) in
        [(Language::English, "accepted plan"), (Language::Slovak, "schválený plán")]
    {
        language.scope(|| {
            let lists = example();
            let mut window = Window::open(Some(lists.path()));
            let names = ["a: more places", "b: fewer places", "c: one closed", "d: as it was"];
            window.press("s");
            for name in names {
                window.press(&format!("n{name}\n"));
            }
            window.press("6");
            let screen = window.screen();
            assert!(screen.contains(accepted), "{screen}");
            assert!(names.iter().all(|name| screen.contains(name)), "{screen}");
            window.press("llll");
            let screen = window.screen();
            let header = screen.lines().find(|line| line.starts_with('│')).unwrap();
            assert!(header.contains(accepted) && header.contains(names[3]), "{screen}");
        });
    }
}

#[test]
fn the_lists_tab_cuts_no_meaning_at_80_columns() {
    in_each_language(|| {
        let mut window = Window::open(None);
        window.press("W");
        let screen = window.screen();
        let mut rows = screen.lines().filter(|line| line.starts_with('│'));
        assert!(rows.all(|row| !row.contains('…')), "{screen}");
    });
}

#[test]
fn a_meaning_that_is_chosen_in_slovak_is_stored_by_its_canonical_name() {
    Language::Slovak.scope(|| {
        let lists = folder("id,subjects,xyz\na,M,K2\n", "id,M\nK1,1\nK2,1\n");
        let mut window = Window::open(Some(lists.path()));
        let meanings = TableKind::Students.meanings();
        let (_, about) = meanings.iter().find(|(name, _)| name == "exclude").unwrap();
        window.press(&format!("W/xyz\n\n{about}\n"));
        let answers: Vec<&str> =
            window.controller().answers().iter().map(|(_, answer)| answer).collect();
        assert_eq!(answers, ["exclude"]);
    });
}

#[test]
fn the_names_in_the_move_picker_do_not_hide_that_a_school_is_off_the_list() {
    let holders = "Bohuslava Dlhomenná-Priezvisková,M,K1,\nCyril Dlhomenný,M,K1,\n";
    let screen = picker_for_full_school(holders, "id,M\nK1,2\nK2,0\n", None);
    let row = screen.lines().find(|line| line.contains("full: ")).unwrap();
    assert!(row.find("choices").is_some_and(|at| at < row.find("full: ").unwrap()), "{screen}");
}
