//! Checks that no two commands share a key, and that docs/keys.md lists the current keys.

use std::fs;

use super::window::assert_file_holds;
use crate::tui::keymap::{KeyBinding, Keymap};
use crate::tui::tabs;

#[test]
fn every_key_reaches_its_command_and_means_one_thing() {
    let keymap = Keymap::new(&tabs::all());
    for command in &keymap.bindings {
        let tabs = 0..keymap.tab_names.len();
        for tab in tabs.filter(|&tab| command.tab().is_none_or(|own| own == tab)) {
            for key in command.label.keys.split(' ') {
                assert_eq!(
                    keymap.find(key, tab),
                    Some(command.effect),
                    "{key} on {}",
                    keymap.tab_names[tab]
                );
            }
        }
    }
}

#[test]
fn the_keys_page_matches_the_tabs() {
    const START: &str = "<!-- From here on, written by `UPDATE_DOCS=1 cargo test`. -->\n";
    let tabs = tabs::all();
    let keymap = Keymap::new(&tabs);
    let keys = |tab: Option<usize>| {
        let row = |command: &KeyBinding| {
            format!("| `{}` | {} |\n", command.label.keys.replace(' ', "` `"), command.name())
        };
        keymap.bindings.iter().filter(|command| command.tab() == tab).map(row).collect::<String>()
    };
    let table = |heading: &str, rows: String| {
        if rows.is_empty() { rows } else { format!("\n{heading}\n|---|---|\n{rows}") }
    };
    let old = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/keys.md")).unwrap();
    let mut page = format!(
        "{}{START}\n## Everywhere\n{}",
        old.split(START).next().unwrap(),
        table("| Keys | Command |", keys(None))
    );
    for (index, tab) in tabs.iter().enumerate() {
        let marks = tab
            .marks()
            .iter()
            .map(|mark| format!("| `{}` | {} |\n", mark.symbol(), mark.meaning))
            .collect();
        page += &format!("\n## {}\n", tab.label().name());
        page +=
            &(table("| Keys | Command |", keys(Some(index))) + &table("| Mark | Meaning |", marks));
    }
    assert_file_holds("docs/keys.md", &page);
}
