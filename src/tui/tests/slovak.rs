//! Opens every tab and dialog in Slovak, and looks for words of any other language.
//!
//! A word passes only if it is in the Slovak catalogues or in the lists, so this also finds text
//! that was never moved to a catalogue. Run it with `--nocapture` to read the screens.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crossterm::event::KeyCode;

use super::window::{Window, text_of};
use crate::language::Language;
use crate::tui::commands::{Action, GLOBAL_KEYS};
use crate::tui::response::Dialog;
use crate::tui::tabs;

/// Names of keys, formats and files, which are the same in every language.
const UNTRANSLATED: &str = "praktika enter esc tab shift ctrl home end pageup pagedown delete csv utf \
                            export letters english deutsch čeština slovenčina";
/// The walk follows this many dialogs in a row, and this many items of each picker.
const DEPTH: usize = 3;
const ITEMS_PER_PICKER: usize = 3;

const STUDENTS: &str = "\
číslo študenta,meno,predmet 1,predmet 2,školy,bydlisko,prednosť,poznámka
1,Ada Lipová,Fyzika,Chémia,Alfa|Beta,Košice,áno,dojazd
2,Boris Dub,Fyzika,Chémia,Beta|Alfa,Prešov,,
3,Cyril Buk,Fyzika,Chémia,Alfa,Košice,,
4,Dana Jedľová,Dejepis,Latinčina,,Prešov,,
5,Ema Brezová,Dejepis,Chémia,,Košice,,
";
const SCHOOLS: &str = "\
názov,mesto,typ,telefón
Alfa,Košice,gymnázium,055 000 0001
Beta,Prešov,základná,051 000 0002
";
const TEACHERS: &str = "\
škola,učiteľ,predmety,počet miest
Alfa,Eva Malá,Fyzika|Chémia,2
Beta,Ivo Veľký,Fyzika,1
Beta,Oľga Nová,Chémia|Dejepis,3
";
const TOWNS: &str = "názov,šírka,dĺžka\nKošice,48.72,21.26\nPrešov,49.00,21.24\n";

fn words_in(text: &str) -> impl Iterator<Item = String> {
    text.split(|letter: char| !letter.is_alphabetic()).map(str::to_lowercase)
}

/// The text of the Slovak messages, without comments, ids, arguments and the names of variants.
fn slovak_text() -> String {
    let mut text = String::new();
    for file in fs::read_dir("data/languages/sk").unwrap() {
        let source = fs::read_to_string(file.unwrap().path()).unwrap();
        for line in source.lines().filter(|line| !line.starts_with('#')) {
            let value = line.split_once(" =").map_or(line, |(_, value)| value);
            for token in value.split(' ').filter(|token| !token.contains(['$', '['])) {
                text += &format!(" {token}");
            }
        }
    }
    text
}

struct Walk {
    window: Window,
    known_words: BTreeSet<String>,
    /// The lists' folder. A form may show any part of it.
    folder: String,
    seen: BTreeSet<String>,
    /// Each unknown word, with a screen that shows it.
    unknown: BTreeMap<String, String>,
    dialogs: usize,
}

impl Walk {
    /// Writes the tables to a folder within `parent`, and opens them in Slovak.
    fn open(parent: &Path, tables: &[(&str, &str)]) -> Self {
        Language::Slovak.make_current();
        let folder = parent.join("prax");
        fs::create_dir(&folder).unwrap();
        let mut known = format!("{} {UNTRANSLATED}", slovak_text());
        for (name, text) in tables {
            fs::write(folder.join(format!("{name}.csv")), text).unwrap();
            known += &format!(" {name} {text}");
        }
        Self {
            window: Window::open(Some(&folder)),
            known_words: words_in(&known).collect(),
            folder: folder.display().to_string().to_lowercase(),
            seen: BTreeSet::new(),
            unknown: BTreeMap::new(),
            dialogs: 0,
        }
    }

    /// Checks the screen at 80×24, and at a size at which no text is out of view.
    fn look(&mut self) {
        let screen = self.window.screen();
        if !self.seen.insert(screen.clone()) {
            return;
        }
        println!("{screen}");
        self.dialogs += usize::from(self.window.app.dialog().is_some());
        for text in [text_of(&self.window.picture(170, 90)), screen] {
            // A word that touches an ellipsis or the edge of a dialog may be cut short.
            let pieces = text.split(['…', '│', '█', '╭', '╮', '╰', '╯']);
            let pieces = pieces.map(|piece| piece.trim_matches(char::is_alphabetic));
            for word in pieces.flat_map(words_in).filter(|word| word.chars().count() > 1) {
                if !self.known_words.contains(&word) && !self.folder.contains(&word) {
                    self.unknown.entry(word).or_insert_with(|| text.clone());
                }
            }
        }
    }

    /// Presses the keys and looks at the result, and then goes on through any dialog that opens.
    fn follow(&mut self, keys: &str, depth: usize) {
        let start = self.window.controller().workspace().draft.clone();
        self.window.press(keys);
        // The first row of Settings switches the language.
        if Language::current() != Language::Slovak {
            self.window.press_key(KeyCode::F(2));
        }
        self.look();
        let next_keys: Vec<String> = match self.window.app.dialog() {
            Some(Dialog::Picker(_)) => {
                (0..ITEMS_PER_PICKER).map(|item| "↓".repeat(item) + "\n").collect()
            }
            // A typed folder would be relative, so the export would land in the checkout.
            Some(Dialog::Form(..)) if self.window.asks_for_folder() => vec!["\n".to_owned()],
            Some(Dialog::Form(..)) => vec!["\n".to_owned(), "-1\n".to_owned()],
            _ => Vec::new(),
        };
        self.window.press("\x1b\x1b");
        if !self.window.controller().workspace().draft.same_work(&start) {
            self.window.press("u");
            self.look();
        }
        if depth > 0 {
            for next in next_keys {
                self.follow(&format!("{keys}{next}"), depth - 1);
            }
        }
    }

    /// Tries every key of every tab on its first rows.
    fn visit_tabs(&mut self, rows: usize) {
        for tab in tabs::all() {
            let own_keys = tab.keys().into_iter().map(|key| key.label.key().to_owned());
            let keys: Vec<String> =
                own_keys.chain([Action::Help, Action::Details].map(key_of)).collect();
            for row in 0..rows {
                for key in &keys {
                    self.window.press(tab.label().key());
                    self.window.press_key(KeyCode::Home);
                    self.window.press(&"↓".repeat(row));
                    self.look();
                    self.follow(&typed(key), DEPTH);
                }
            }
        }
    }

    fn finish(self, least_dialogs: usize) {
        let words: Vec<&String> = self.unknown.keys().collect();
        let first_screen = self.unknown.values().next().cloned().unwrap_or_default();
        assert!(words.is_empty(), "not Slovak: {words:?}\n{first_screen}");
        assert!(self.dialogs >= least_dialogs, "only {} dialogs opened", self.dialogs);
    }
}

fn key_of(action: Action) -> String {
    GLOBAL_KEYS.iter().find(|(own, _)| *own == action).unwrap().1.key().to_owned()
}

/// The key with this name, as `Window::press` takes it.
fn typed(key: &str) -> String {
    match key {
        "Enter" => "\n".to_owned(),
        "Space" => " ".to_owned(),
        "Delete" => "⌦".to_owned(),
        letter => {
            assert_eq!(letter.chars().count(), 1, "the walk cannot press {letter}");
            letter.to_owned()
        }
    }
}

const LISTS: [(&str, &str); 4] =
    [("študenti", STUDENTS), ("školy", SCHOOLS), ("učitelia", TEACHERS), ("polohy", TOWNS)];

#[test]
fn every_tab_and_its_dialogs_are_in_slovak() {
    let parent = tempfile::tempdir().unwrap();
    let mut walk = Walk::open(parent.path(), &LISTS);
    // An accepted plan, a scenario and an edit give the Changes tab something to show.
    walk.window.press("s3+nvariant\n7-");
    // The later edits discard the advice, so the tabs are first seen while it is complete.
    walk.window.wait_for_advice();
    for tab in tabs::all() {
        walk.window.press(tab.label().key());
        for keys in ["", " ", "↓", " ", "l", " "] {
            walk.follow(keys, 0);
        }
    }
    walk.visit_tabs(2);
    walk.finish(100);
}

#[test]
fn the_dialogs_of_the_global_commands_are_in_slovak() {
    let parent = tempfile::tempdir().unwrap();
    let mut walk = Walk::open(parent.path(), &LISTS);
    walk.window.press("s3+");
    for (action, label) in GLOBAL_KEYS {
        let is_letter = label.key().chars().count() == 1;
        if is_letter && *action != Action::Quit {
            walk.follow(label.key(), DEPTH);
        }
    }
    let folder = parent.path().join("prax");
    let changed = STUDENTS.replace("Beta|Alfa", "Beta").replace("5,Ema", "6,Ema");
    fs::write(folder.join("študenti.csv"), changed).unwrap();
    walk.follow(&key_of(Action::Reload), 0);
    // A second window cannot store its work, so it asks before it quits.
    let _first = std::mem::replace(&mut walk.window, Window::open(Some(&folder)));
    walk.window.press("3+");
    walk.follow(&key_of(Action::Quit), 0);
    walk.finish(15);
}

#[test]
fn faults_and_the_questions_about_them_are_in_slovak() {
    let parent = tempfile::tempdir().unwrap();
    let students = format!("{STUDENTS}5,Ema Brezová,Fizika,,Alfy,Poprad,možno,\n");
    let teachers = format!("{TEACHERS}Gama,Ján Suchý,Fyzika,veľa\n");
    let mut tables = LISTS.to_vec();
    tables[0].1 = &students;
    tables[2].1 = &teachers;
    tables.push(("staré", "meno,predmet 1\nAda Lipová,Fyzika\n"));
    let mut walk = Walk::open(parent.path(), &tables);
    assert!(!walk.window.controller().has_lists());
    for row in 0..16 {
        walk.window.press_key(KeyCode::Home);
        walk.window.press(&"↓".repeat(row));
        walk.look();
        walk.follow("\n", 0);
    }
    walk.finish(8);
}

#[test]
fn an_empty_cohort_is_in_slovak() {
    let parent = tempfile::tempdir().unwrap();
    let headers = LISTS.map(|(name, text)| (name, text.lines().next().unwrap()));
    let mut walk = Walk::open(parent.path(), &headers[..3]);
    walk.visit_tabs(1);
    walk.finish(20);
}
