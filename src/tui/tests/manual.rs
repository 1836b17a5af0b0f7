//! What the manual says of the screen: its keys, and how its code is laid out.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use super::window::assert_file_holds;
use crate::tui::keymap::{KeyBinding, Keymap};
use crate::tui::tabs;

#[test]
fn every_key_reaches_its_command_and_means_one_thing() {
    let keymap = Keymap::new(&tabs::all());
    for command in &keymap.commands {
        for tab in
            (0..keymap.tab_names.len()).filter(|&tab| command.tab().is_none_or(|own| own == tab))
        {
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
    let (tabs, keymap) = (tabs::all(), Keymap::new(&tabs::all()));
    let keys = |tab: Option<usize>| {
        let row = |command: &KeyBinding| {
            format!("| `{}` | {} |\n", command.label.keys.replace(' ', "` `"), command.name())
        };
        keymap.commands.iter().filter(|command| command.tab() == tab).map(row).collect::<String>()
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
            .map(|(mark, meaning)| format!("| `{mark}` | {meaning} |\n"))
            .collect();
        page += &format!("\n## {}\n", tab.label().name);
        page +=
            &(table("| Keys | Command |", keys(Some(index))) + &table("| Mark | Meaning |", marks));
    }
    assert_file_holds("docs/keys.md", &page);
}

fn source_files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| !path.ends_with("tests"));
    entries.flat_map(|path| if path.is_dir() { source_files(&path) } else { vec![path] }).collect()
}

/// The files of `tui` that a file's `use` lines name. Modules are given as paths without `.rs` or `mod.rs`.
fn imports(
    root: &Path,
    module: &Path,
    source: &str,
    modules: &BTreeSet<PathBuf>,
) -> BTreeSet<PathBuf> {
    let mut found = BTreeSet::new();
    for line in source.split("\nuse ").skip(1).filter_map(|rest| rest.split(';').next()) {
        let (stem, names) = line.split_once('{').unwrap_or((line, ""));
        for name in names.trim_end_matches('}').split(',') {
            let mut path = module.to_owned();
            for part in stem.split("::").chain([name.trim()]) {
                match part {
                    "crate" => path = root.parent().unwrap().to_owned(),
                    "super" => path = path.parent().unwrap().to_owned(),
                    _ => path.push(part),
                }
            }
            found.extend(
                path.ancestors().find(|known| modules.contains(*known)).map(Path::to_owned),
            );
        }
    }
    found.remove(module);
    found
}

#[test]
fn no_files_of_the_screen_import_each_other_in_a_circle() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/tui");
    let module = |file: &PathBuf| {
        if file.ends_with("mod.rs") {
            file.parent().unwrap().to_owned()
        } else {
            file.with_extension("")
        }
    };
    let files = source_files(&root);
    let modules: BTreeSet<PathBuf> = files.iter().map(module).collect();
    let uses = |file: &PathBuf| {
        (module(file), imports(&root, &module(file), &fs::read_to_string(file).unwrap(), &modules))
    };
    let mut left: BTreeMap<PathBuf, BTreeSet<PathBuf>> = files.iter().map(uses).collect();
    assert!(
        left[&root.join("app")].contains(&root.join("keymap"))
            && left[&root.join("tabs/calls")].contains(&root.join("tab"))
    );
    while let Some(leaf) = left
        .iter()
        .find(|(_, used)| used.iter().all(|used| !left.contains_key(used)))
        .map(|entry| entry.0.clone())
    {
        left.remove(&leaf);
    }
    assert_eq!(left.into_keys().collect::<Vec<_>>(), [""; 0].map(PathBuf::from));
}
