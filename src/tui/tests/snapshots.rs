//! Tests of how the tabs look, including comparisons with tests/screens and docs/screen.svg.

use ratatui::style::Color;

use super::svg;
use super::window::{Window, assert_file_holds, text_of};
use crate::tui::tabs;
use crate::tui::theme::Capabilities;

/// The demo, accepted, after its first school has lost its Geography teacher.
fn after_an_edit() -> Window {
    let mut window = Window::open(None);
    window.press("s3l-");
    window.wait_for_advice();
    window
}

#[test]
fn every_tab_looks_as_recorded() {
    let mut window = after_an_edit();
    for label in tabs::all().iter().map(|tab| tab.label()) {
        window.press(label.key());
        for (width, height) in [(60, 18), (80, 24), (160, 50)] {
            let name = label.name().to_lowercase().replace(' ', "-");
            assert_file_holds(
                &format!("tests/screens/{name}-{width}x{height}.txt"),
                &text_of(&window.picture(width, height)),
            );
        }
    }
}

#[test]
fn the_readmes_picture_is_the_real_screen() {
    assert_file_holds("docs/screen.svg", &svg::draw(&after_an_edit().picture(132, 26)));
}

#[test]
fn the_plain_look_has_no_colour_and_a_sign_for_everything() {
    let mut window = after_an_edit();
    for key in tabs::all().iter().map(|tab| tab.label().key()).chain([":"]) {
        window.press(key);
        let mut picture = window.picture(160, 50);
        Capabilities { colour: false, ascii: true }.apply(&mut picture);
        assert!(
            picture.content.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset))
        );
        let text = text_of(&picture);
        assert!(text.is_ascii() && text.matches('?').count() <= 2, "{text}");
    }
}

#[test]
fn free_full_short_and_overfull_cells_differ_in_mark_and_in_colour() {
    let lists =
        crate::testing::folder("id,subject1\na,A\nb,B\nc,C\nd,C\ne,D\n", "id,A,B,C,D\nK,2,1,1,1\n");
    let mut window = Window::open(Some(lists.path()));
    window.wait_for_advice();
    window.press("3");
    let mut styles = std::collections::HashSet::new();
    for (keys, cell) in [("h", "1/2 "), ("", "1/1▪"), ("", "1/1*"), ("Rllll-h", "1/0!")] {
        window.press(keys);
        let picture = window.picture(80, 24);
        let reads = |cells: &&[ratatui::buffer::Cell]| {
            cells.iter().map(|cell| cell.symbol()).collect::<String>() == cell
        };
        let found = picture
            .content
            .windows(4)
            .find(reads)
            .unwrap_or_else(|| panic!("no {cell} in\n{}", text_of(&picture)));
        styles.insert((found[0].fg, found[0].bg));
    }
    assert_eq!(styles.len(), 4);
}
