//! Tests of what surrounds the tabs: the tab bar, the palette, questions and the language.

use std::fs;

use crossterm::event::KeyCode;

use super::window::{Window, example, in_each_language, text_of};
use crate::cohort::Setting;
use crate::language::{Language, tr};
use crate::testing::folder;
use crate::tui::tabs;

const F2: KeyCode = KeyCode::F(2);

#[test]
fn every_tab_is_on_the_bar_with_its_key_and_whole_name() {
    in_each_language(|| {
        let mut window = Window::open(None);
        window.press("s3l-");
        for (width, height) in [(60, 18), (80, 24), (160, 50)] {
            let screen = text_of(&window.picture(width, height));
            let bar: String = screen.lines().skip(1).take(2).collect();
            for tab in tabs::all() {
                let mut title = format!(" {} {}", tab.label().key(), tab.label().name());
                let badge = tab.badge(window.controller());
                if badge > 0 {
                    title += &format!(":{badge}");
                }
                assert!(bar.contains(&title), "no {title:?} in\n{screen}");
            }
        }
    });
}

#[test]
fn a_badge_does_not_change_the_height_of_the_tab_bar() {
    let mut window = Window::open(None);
    window.press("s3l");
    let first_rows = |window: &mut Window| -> Vec<_> {
        let first_row = |width| {
            text_of(&window.picture(width, 24)).lines().position(|line| line.starts_with('╭'))
        };
        (110..150).map(first_row).collect()
    };
    let before = first_rows(&mut window);
    window.press("-");
    assert_eq!(first_rows(&mut window), before);
}

#[test]
fn f2_switches_the_language_and_changes_no_work() {
    let mut window = Window::open(None);
    window.assert_shows("F2 Slovenčina");
    let before = window.controller().workspace().draft.clone();
    window.press_key(F2);
    for text in ["Zaradení 109/119", "Obrazovka je teraz v slovenčine.", "F2 English"] {
        window.assert_shows(text);
    }
    assert!(window.controller().workspace().draft.same_work(&before));
    window.press(":language\n");
    window.assert_shows("The screen is now in English.");
    window.press(",\n");
    window.assert_shows("Obrazovka je teraz v slovenčine.");
    // A slow link can split the key.
    window.press("\x1bOQ");
    window.assert_shows("Placed 109/119");
}

#[test]
fn no_tab_keeps_text_in_the_old_language() {
    let screens = |window: &mut Window| -> Vec<String> {
        let screen = |key| {
            window.press(key);
            text_of(&window.picture(160, 50))
        };
        tabs::all().iter().map(|tab| tab.label().key()).map(screen).collect()
    };
    let mut window = Window::open(None);
    window.wait_for_advice();
    screens(&mut window);
    window.press_key(F2);
    // The help clears the message about the language.
    window.press("?\x1b");
    let switched = screens(&mut window);
    let mut fresh = Window::open(None);
    fresh.wait_for_advice();
    assert_eq!(switched, screens(&mut fresh));
}

#[test]
fn f2_translates_an_open_text_and_leaves_a_form_alone() {
    let mut window = Window::open(None);
    window.press("?");
    window.press_key(F2);
    window.assert_shows("Pomocník");
    window.press("\x1bnJar");
    window.press_key(F2);
    window.assert_shows("For English, close this window");
    window.assert_shows("Názov  Jar");
}

#[test]
fn the_language_can_be_switched_while_the_lists_have_faults() {
    let lists = folder("id,subject1\na,M\na,M\n", "id,M\nK,many\n");
    let mut window = Window::open(Some(lists.path()));
    assert!(!window.controller().has_lists());
    window.assert_shows("F2 Slovenčina");
    window.press_key(F2);
    window.assert_shows("Plánovať sa dá až po oprave chýb.");
    window.press(":jazyk\n");
    window.assert_shows("Nothing can be planned");
}

#[test]
fn everyday_words_find_their_command_first_on_every_tab() {
    in_each_language(|| {
        let cases = [
            ("mail pošta posta e-mail", tr!("command-export-letters")),
            ("pay print odmena tlač", tr!("command-export-documents")),
            ("date dátum termín", tr!("command-change-setting", setting = Setting::Dates.label())),
            ("language jazyk", tr!("command-switch-language")),
            ("undo späť", tr!("command-undo")),
        ];
        let mut window = Window::open(None);
        for tab in tabs::all() {
            window.press(tab.label().key());
            for (words, name) in &cases {
                for word in words.split(' ') {
                    window.type_only(&format!(":{word}"));
                    let screen = window.screen();
                    let mut lines = screen.lines().skip_while(|line| !line.starts_with("│ › "));
                    assert!(lines.nth(1).unwrap().contains(name), "{word}:\n{screen}");
                    window.type_only("\x1b");
                }
            }
        }
    });
}

#[test]
fn the_palette_leads_straight_to_a_setting_and_to_the_letters() {
    let lists = example();
    let mut window = Window::open(Some(lists.path()));
    window.press(":date\nin March\n");
    assert_eq!(window.controller().cohort().settings.get(Setting::Dates), "in March");
    window.press(":mail\n\n\n");
    assert!(lists.path().join("export/letters").is_dir());
}

#[test]
fn a_yes_or_no_question_takes_english_words_and_those_of_the_screen() {
    let yes = ["y", "Y", "yes", "\x1b[B"].map(|keys| (keys, true));
    let no = ["", "n", "no", "nie", "\x1b[A", "\x1bOA"].map(|keys| (keys, false));
    in_each_language(|| {
        let is_slovak = Language::current() == Language::Slovak;
        let slovak_yes = ["a", "áno", "ano"].map(|keys| (keys, is_slovak));
        for (keys, confirms) in yes.into_iter().chain(no).chain(slovak_yes) {
            let lists = example();
            let mut window = Window::open(Some(lists.path()));
            window.press("nA\n3+nA\n");
            window.assert_shows(&tr!("screen-scenario-replace"));
            window.press(&format!("{keys}\n"));
            let workspace = window.controller().workspace();
            assert_eq!(workspace.scenarios["A"].same_work(&workspace.draft), confirms, "{keys:?}");
        }
    });
}

#[test]
fn on_a_slovak_screen_the_letters_language_is_asked_for_unless_it_is_set() {
    Language::Slovak.make_current();
    let lists = example();
    let mut window = Window::open(Some(lists.path()));
    window.press("s:pošta\n\n\n");
    window.assert_shows("V akom jazyku majú byť listy?");
    assert!(!lists.path().join("export").exists());
    window.press("\n");
    window.assert_shows("Posielate tieto listy?");
    window.press("y\n");
    let letters = fs::read_to_string(lists.path().join("export/letters/all-students.html"));
    assert!(letters.unwrap().contains("S pozdravom"));
    let controller = window.controller();
    assert!(controller.is_accepted() && controller.workspace().sent.is_some());
    assert!(controller.workspace().draft.edits.is_empty());

    window.press(",/jazyk listov\n\nslov\ns:pošta\n\n↓\n");
    window.assert_shows("Nahradiť starší export?");
}

#[test]
fn settings_are_shown_in_words_and_stored_by_name() {
    let mut window = Window::open(None);
    window.press(",/lists\n");
    window.assert_shows("chosen schools only");
    window.press("\n↓\n");
    assert_eq!(window.controller().cohort().settings.get(Setting::Lists), "wishes");
    window.press_key(F2);
    window.assert_shows("aj iné školy");
    window.press("\x1b/jazyk listov\n\nDeutsch\n");
    assert_eq!(window.controller().cohort().settings.get(Setting::Language), "de");
}

#[test]
fn the_details_show_a_long_setting_in_full() {
    let mut window = Window::open(None);
    window.press(":date\nfrom the first Monday of March until Easter\n,/dates\n ");
    window.assert_shows("Now from the first Monday of March until Easter");
}

#[test]
fn a_long_message_is_shown_to_its_end() {
    Language::Slovak.make_current();
    let mut window = Window::open(None);
    window.press(",↓\n");
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words(&window.screen()).contains(&tr!("settings-about-placed")));
}
