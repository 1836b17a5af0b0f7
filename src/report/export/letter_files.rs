//! The folder of letters: a file for each, each kind as one printable file, and a table of each kind for a mail merge.

use std::collections::HashSet;
use std::path::Path;

use super::letter_page::Stationery;
use super::sheets;
use crate::cohort::Party;
use crate::disk::Files;
use crate::report::letters::Letter;
use crate::report::{Table, row};
use crate::text::{fold, words};

pub const FOLDER: &str = "letters";
/// The subfolders, in the order of `Party::ALL`.
pub const KINDS: [&str; 3] = ["students", "schools", "teachers"];
/// In bytes, well within what file systems and mail programs take.
const LONGEST_NAME: usize = 80;

pub fn files(letters: &[Letter], stationery: &Stationery, separator: u8) -> anyhow::Result<Files> {
    let mut files = Files::new();
    for (party, kind) in Party::ALL.into_iter().zip(KINDS) {
        let letters: Vec<&Letter> = letters.iter().filter(|letter| letter.to == party).collect();
        let (mut used, mut names) = (HashSet::new(), Vec::new());
        for &letter in &letters {
            let name = file_name(letter, &mut used);
            files.push((Path::new(FOLDER).join(kind).join(&name), stationery.page(&[letter])));
            names.push(name);
        }
        // Even with no letters, so that those of an earlier export do not stay.
        files.push((Path::new(FOLDER).join(format!("all-{kind}.html")), stationery.page(&letters)));
        let table = mail_merge(&letters, &names, stationery);
        files.push((
            Path::new(FOLDER).join(format!("merge-{kind}.csv")),
            sheets::csv(&table, separator)?,
        ));
    }
    Ok(files)
}

/// Only letters and digits, in lower case, with dashes between the words.
fn file_name(letter: &Letter, used: &mut HashSet<String>) -> String {
    let aside = if letter.to == Party::Teacher { &letter.aside } else { &letter.id };
    let text = fold(&if *aside == letter.name {
        aside.clone()
    } else {
        format!("{} {aside}", letter.name)
    });
    let words: Vec<&str> = words(&text).collect();
    let fits = |(at, letter): (usize, char)| (at < LONGEST_NAME).then_some(letter);
    let mut stem: String = words.join("-").char_indices().map_while(fits).collect();
    // Windows keeps short names such as "con" and "lpt1" for devices.
    if stem.len() <= 4 {
        stem = format!("{}-{stem}", letter.to.name());
    }
    let numbered = (2..10).chain(used.len()..).map(|number| format!("{stem}-{number}"));
    let stem = [stem.clone()]
        .into_iter()
        .chain(numbered)
        .find(|name| !used.contains(name))
        .unwrap_or_default();
    used.insert(stem.clone());
    stem + ".html"
}

/// A row per letter, and numbered columns where a section can have several rows.
fn mail_merge(letters: &[&Letter], file_names: &[String], stationery: &Stationery) -> Table {
    let mut table = Table::new("Mail merge", &["id", "name", "email", "file", "draft"]);
    let sections = letters
        .iter()
        .map(|letter| &letter.sections[..])
        .max_by_key(|sections| sections.len())
        .unwrap_or_default();
    let rows_in = |letter: &Letter, section: usize| {
        letter.sections.get(section).map_or(0, |section| section.rows.len())
    };
    let most_rows: Vec<usize> = (0..sections.len())
        .map(|section| letters.iter().map(|letter| rows_in(letter, section)).fold(1, usize::max))
        .collect();
    for (section, &rows) in sections.iter().zip(&most_rows) {
        for (number, column) in
            (1..=rows).flat_map(|number| section.columns.iter().map(move |column| (number, column)))
        {
            table.headers.push(format!(
                "{}{number}_{}",
                section.key,
                column.english().to_lowercase().replace('-', "")
            ));
        }
    }
    for (letter, file) in letters.iter().zip(file_names) {
        let mut row = row![
            &letter.id,
            &letter.name,
            &letter.email,
            file,
            stationery.is_draft.then_some("yes")
        ];
        for (section, &rows) in letter.sections.iter().zip(&most_rows) {
            let end = row.len() + rows * section.columns.len();
            row.extend(section.rows.iter().flatten().map(|cell| stationery.cell(cell).into()));
            row.resize(end, "".into());
        }
        table.push(row);
    }
    table
}
