//! Lays out the folder of letters.
//!
//! Each kind of recipient gets a subfolder with one file per letter, one file with all the letters
//! for printing, and a CSV table for a mail merge.

use std::collections::HashSet;
use std::path::Path;

use super::letter_page::Stationery;
use super::sheets;
use crate::cohort::Party;
use crate::disk::Files;
use crate::report::letters::{Letter, Section};
use crate::report::{Table, row};
use crate::text::{fold, words};

pub const FOLDER: &str = "letters";
/// The subfolder for each kind of recipient, in the order of `Party::ALL`.
pub const KINDS: [&str; 3] = ["students", "schools", "teachers"];
/// File names are cut off at about this many bytes, which any file system or mail program accepts.
const MAX_NAME_BYTES: usize = 80;

pub fn files(letters: &[Letter], stationery: &Stationery, separator: u8) -> anyhow::Result<Files> {
    let mut files = Files::new();
    let folder = Path::new(FOLDER);
    for (party, kind) in Party::ALL.into_iter().zip(KINDS) {
        let letters: Vec<&Letter> = letters.iter().filter(|letter| letter.to == party).collect();
        let mut used_stems = HashSet::new();
        let mut names = Vec::new();
        for &letter in &letters {
            let name = make_unique(file_stem(letter), &mut used_stems) + ".html";
            files.push((folder.join(kind).join(&name), stationery.page(&[letter])));
            names.push(name);
        }
        // These two are written even without letters, so that they replace any earlier ones.
        files.push((folder.join(format!("all-{kind}.html")), stationery.page(&letters)));
        let table = mail_merge(&letters, &names, stationery);
        files.push((folder.join(format!("merge-{kind}.csv")), sheets::csv(&table, separator)?));
    }
    Ok(files)
}

/// Builds a file name from the recipient's name and their id or, for a teacher, their school. It
/// has only lower-case letters and digits, with dashes between the words.
fn file_stem(letter: &Letter) -> String {
    let detail = if letter.to == Party::Teacher { &letter.subtitle } else { &letter.id };
    let text = if *detail == letter.name {
        fold(detail)
    } else {
        fold(&format!("{} {detail}", letter.name))
    };
    let mut stem = words(&text).collect::<Vec<_>>().join("-");
    if let Some((end, _)) = stem.char_indices().find(|&(start, _)| start >= MAX_NAME_BYTES) {
        stem.truncate(end);
    }
    // Windows reserves short names such as "con" and "lpt1" for devices.
    if stem.len() <= 4 {
        stem = format!("{}-{stem}", letter.to.name());
    }
    stem
}

/// Appends a number to `stem` if it is already used, and adds the result to `used`.
fn make_unique(stem: String, used: &mut HashSet<String>) -> String {
    let mut name = stem.clone();
    // After 9, the numbers jump ahead, so that thousands of equal names do not take quadratic time.
    for number in (2..10).chain(used.len()..) {
        if !used.contains(&name) {
            break;
        }
        name = format!("{stem}-{number}");
    }
    used.insert(name.clone());
    name
}

/// Builds a table with one row for each letter. The rows of a letter's sections are laid side by
/// side, in numbered columns, and padded so that the columns of all letters line up.
fn mail_merge(letters: &[&Letter], file_names: &[String], stationery: &Stationery) -> Table {
    // Letters of one kind have the same sections, unless they have fewer.
    let fullest = letters.iter().max_by_key(|letter| letter.sections.len());
    let sections: &[Section] = fullest.map_or(&[], |letter| &letter.sections);
    let row_counts: Vec<usize> =
        (0..sections.len()).map(|section| most_rows(letters, section)).collect();

    let mut table = Table::new("Mail merge", &["id", "name", "email", "file", "draft"]);
    for (section, &row_count) in sections.iter().zip(&row_counts) {
        for number in 1..=row_count {
            for column in section.columns {
                let column = column.english().to_lowercase().replace('-', "");
                table.headers.push(format!("{}{number}_{column}", section.key));
            }
        }
    }
    let draft = stationery.is_draft.then_some("yes");
    for (letter, file) in letters.iter().zip(file_names) {
        let mut row = row![&letter.id, &letter.name, &letter.email, file, draft];
        for (section, &row_count) in letter.sections.iter().zip(&row_counts) {
            let end = row.len() + row_count * section.columns.len();
            row.extend(section.rows.iter().flatten().map(|cell| stationery.cell(cell).into()));
            row.resize(end, "".into());
        }
        table.push(row);
    }
    table
}

/// The most rows that any letter has in the section with this index, and at least 1.
fn most_rows(letters: &[&Letter], index: usize) -> usize {
    let sections = letters.iter().filter_map(|letter| letter.sections.get(index));
    sections.map(|section| section.rows.len()).fold(1, usize::max)
}
