//! Lays out the folder of letters.
//!
//! Each kind of recipient gets a subfolder with one file per letter, one file with all the letters
//! for printing, and a CSV table for a mail merge.

use std::collections::HashSet;
use std::path::Path;

use super::letter_page::{Printer, Stationery};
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

/// Renders the letters in the language that the settings give them, whatever the current one is.
pub fn files(letters: &[Letter], stationery: &Stationery, separator: u8) -> anyhow::Result<Files> {
    stationery.settings.language().scope(|| lay_out(letters, stationery, separator))
}

fn lay_out(letters: &[Letter], stationery: &Stationery, separator: u8) -> anyhow::Result<Files> {
    let printer = Printer::new(stationery);
    let mut files = Files::new();
    let folder = Path::new(FOLDER);
    for (party, kind) in Party::ALL.into_iter().zip(KINDS) {
        let letters: Vec<&Letter> = letters.iter().filter(|letter| letter.to == party).collect();
        let mut used_stems = HashSet::new();
        let mut names = Vec::new();
        for &letter in &letters {
            let name = make_unique(file_stem(letter), &mut used_stems) + ".html";
            files.push((folder.join(kind).join(&name), printer.page(&[letter])));
            names.push(name);
        }
        // These two are written even without letters, so that they replace any earlier ones.
        files.push((folder.join(format!("all-{kind}.html")), printer.page(&letters)));
        let table = mail_merge(&letters, &names, stationery.is_draft);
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
/// side, in numbered columns, and padded so that the columns of all letters line up. The
/// headers are never translated.
fn mail_merge(letters: &[&Letter], file_names: &[String], is_draft: bool) -> Table {
    // Letters of one kind have the same sections, unless they have fewer.
    let fullest = letters.iter().max_by_key(|letter| letter.sections.len());
    let sections: &[Section] = fullest.map_or(&[], |letter| &letter.sections);
    let row_counts: Vec<usize> =
        (0..sections.len()).map(|section| most_rows(letters, section)).collect();

    let mut table = Table::new("merge", &["id", "name", "email", "file", "draft"]);
    for (section, &row_count) in sections.iter().zip(&row_counts) {
        for number in 1..=row_count {
            for column in section.columns {
                table.headers.push(format!("{}{number}_{}", section.kind.key(), column.key()));
            }
        }
    }
    let draft = is_draft.then_some("yes");
    for (letter, file) in letters.iter().zip(file_names) {
        let mut row = row![&letter.id, &letter.name, &letter.email, file, draft];
        for (section, &row_count) in letter.sections.iter().zip(&row_counts) {
            let end = row.len() + row_count * section.columns.len();
            row.extend(
                section.rows.iter().flatten().map(|cell| cell.printed().into_owned().into()),
            );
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

#[cfg(test)]
mod tests {
    use jiff::civil::date;
    use strum::VariantArray;

    use super::*;
    use crate::cohort::{Plan, Schedule, Seat, Setting};
    use crate::input::{self, Source};
    use crate::language::Language;
    use crate::report::letters::compose;
    use crate::testing::folder;

    /// The page and the merge table of a student whose supervisor is yet to be named.
    fn student_files(language: Language) -> [String; 2] {
        let home = folder("id,name,subject1,home\na,Ada,M,Hill\n", "id,town,M\nK1,Vale,\n");
        let write = |name, text| std::fs::write(home.path().join(name), text).unwrap();
        write("teachers.csv", "school,teacher,subjects,places\nK1,,M,1\nK1,Eva,M,0\n");
        write("travel.csv", "from,to,minutes\nHill,Vale,25\n");
        let source = Source { cohort: Some(home.path().to_owned()), ..Source::default() };
        let mut cohort = input::read(&source, &Default::default(), None, true).cohort;
        cohort.settings.set(Setting::Language, language.code()).unwrap();
        let seat = Seat { school: 0, taught: cohort.students[0].subjects };
        let plan: Plan = [(0, seat)].into_iter().collect();
        let letters = compose(&cohort, &plan, &Schedule::default());
        let stationery = Stationery {
            settings: &cohort.settings,
            date: date(2027, 3, 5),
            is_draft: false,
            replaces: false,
        };
        let files = files(&letters, &stationery, b',').unwrap();
        ["all-students.html", "merge-students.csv"].map(|name| {
            let (_, bytes) = files.iter().find(|(path, _)| path.ends_with(name)).unwrap();
            String::from_utf8(bytes.clone()).unwrap()
        })
    }

    #[test]
    fn a_letter_is_in_its_own_language_whatever_the_screen_shows() {
        for (language, phrases) in [
            (Language::English, ["Hello,", "5 March 2027", "to be named", "25 min"]),
            (Language::Slovak, ["Dobrý deň,", "5. 3. 2027", "oznámime neskôr", "25 min"]),
            (Language::Czech, ["Dobrý den,", "5. 3. 2027", "oznámíme později", "25 min"]),
            (Language::German, ["Guten Tag,", "5.3.2027", "wird noch benannt", "25 Min."]),
        ] {
            let files = student_files(language);
            assert_eq!(Language::Slovak.scope(|| student_files(language)), files);
            let [page, merge] = files;
            assert!(page.contains(&format!("lang=\"{}\"", language.code())), "{page}");
            assert!(phrases.iter().all(|phrase| page.contains(phrase)), "{page}");
            assert!(merge.contains(phrases[2]), "{merge}");
        }
    }

    #[test]
    fn the_headers_of_a_mail_merge_are_never_translated() {
        let expected = "id,name,email,file,draft,\
            school1_name,school1_address,school1_town,school1_phone,school1_email,\
            teaching1_subject,teaching1_supervisor,teaching1_phone,teaching1_email,\
            group1_group,group1_period,visit1_group,visit1_school,visit1_address,visit1_town,\
            travel1_journey";
        for &language in Language::VARIANTS {
            let [_, merge] = student_files(language);
            assert_eq!(merge.trim_start_matches('\u{feff}').lines().next(), Some(expected));
        }
    }
}
