//! Reads CSV and TSV text into rows of cells, and guesses its separator.

use std::collections::HashSet;

use encoding_rs::Encoding;

use super::decode::{NotText, decode};
use super::sheet::Sheet;
use super::{geonames, quotes};
use crate::cohort::Setting;
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::input::header_match;
use crate::language::msg;

#[derive(Clone, Copy)]
struct Separator {
    byte: u8,
    /// It selects the wording in the report.
    name: &'static str,
}

/// If two separators fit a file equally well, the earlier one is taken.
const SEPARATORS: [Separator; 4] = [
    Separator { byte: b',', name: "comma" },
    Separator { byte: b';', name: "semicolon" },
    Separator { byte: b'\t', name: "tab" },
    Separator { byte: b'|', name: "bar" },
];

// The separator is guessed from a sample at the start of the file.
const SAMPLE_BYTES: usize = 200_000;
const SAMPLE_LINES: usize = 30;
const SAMPLE_CELLS: usize = 100;
/// No known header has this many bytes.
const LONGEST_HEADER: usize = 60;
/// A line with this many known headers is surely the header.
const ENOUGH_HEADERS: usize = 3;

/// Reads a text file. `encoding` is the one that `--encoding` names, if any.
pub fn read(
    file: &str,
    bytes: &[u8],
    encoding: Option<&'static Encoding>,
    diagnostics: &mut Diagnostics,
) -> Result<Sheet, Diagnostic> {
    let decoded = decode(bytes, encoding)
        .map_err(|NotText { line }| Diagnostic::on_line(file, line, msg!("file-not-text")))?;
    let encoding_name = decoded.encoding.name();
    if let Some(word) = decoded.doubtful_word {
        let stated = encoding.is_some();
        let message = msg!("file-encoding-guessed", encoding = encoding_name, word, stated);
        diagnostics.warn(Diagnostic::in_file(file, message));
    }
    // Some exports end with the DOS end-of-file mark.
    let text = decoded.text.trim_end_matches('\u{1a}');
    if geonames::is_postal_code_file(text) {
        return geonames::read(file, text);
    }
    if is_markup(text) {
        return Err(Diagnostic::in_file(file, msg!("file-web-page")));
    }
    let separator = guess_separator(text);
    let form = msg!("file-form-delimited", encoding = encoding_name, separator = separator.name);
    let mut sheet = Sheet::new(file, form);
    sheet.separator = Some(separator.byte);
    read_records(text, separator.byte, &mut sheet)?;
    Ok(sheet)
}

/// Appends each record to the sheet, with the line on which it starts.
fn read_records(text: &str, separator: u8, sheet: &mut Sheet) -> Result<(), Diagnostic> {
    let mut reader = reader(text, separator);
    let mut record = csv::StringRecord::new();
    // These are the byte and the line at which the last record ended.
    let mut start = 0;
    let mut line = 1;
    while reader.read_record(&mut record).map_err(|error| {
        Diagnostic::on_line(&sheet.file, line, msg!("file-unreadable", error = error.to_string()))
    })? {
        let end = reader.position().byte() as usize;
        let consumed = text.get(start..end).unwrap_or_default();
        // The reader skips blank lines before a record. `decode` has made every line end a `\n`.
        let first_line = line + consumed.bytes().take_while(|&byte| byte == b'\n').count();
        let raw = consumed.trim_matches('\n');
        if quotes::swallows_rows(raw, separator, record.len()) {
            return Err(Diagnostic::on_line(&sheet.file, first_line, msg!("file-open-quote")));
        }
        if raw.contains(" \"") {
            sheet.push(first_line, read_without_padding(raw, separator).iter())?;
        } else {
            sheet.push(first_line, record.iter())?;
        }
        start = end;
        line += consumed.bytes().filter(|&byte| byte == b'\n').count();
    }
    Ok(())
}

/// Whether the text is HTML or XML. Student information systems often export a web page with the
/// extension .xls.
fn is_markup(text: &str) -> bool {
    const OPENINGS: [&str; 10] = [
        "<!doctype",
        "<html",
        "<table",
        "<?xml",
        "<meta",
        "<head",
        "<body",
        "<style",
        "<div",
        "mime-version:",
    ];
    let head = text.trim_start().chars().take(20).collect::<String>().to_lowercase();
    OPENINGS.iter().any(|opening| head.starts_with(opening))
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes())
}

/// How well a separator fits a file. Its *best line* is the one with the most known headers, and
/// then the most cells. The derived order compares the fields from first to last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    /// The number of known headers in the best line.
    known_headers: usize,
    /// Whether every line has the separator equally often. This never counts for commas, because a
    /// file separated by semicolons can have the same number of decimal commas in every line.
    is_regular: bool,
    /// The number of cells in the best line.
    cells: usize,
}

/// The separator that fits the first lines of the text best, or the comma if they have none.
fn guess_separator(text: &str) -> Separator {
    let mut end = text.len().min(SAMPLE_BYTES);
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    let lines: Vec<&str> = text[..end].lines().take(SAMPLE_LINES).collect();
    let is_present =
        |separator: &Separator| lines.iter().any(|line| line.contains(char::from(separator.byte)));
    // `max_by_key` returns the last of equal elements, so the list is reversed.
    let candidates = SEPARATORS.into_iter().filter(is_present).rev();
    candidates
        .max_by_key(|separator| fit(&lines, char::from(separator.byte)))
        .unwrap_or(SEPARATORS[0])
}

fn fit(lines: &[&str], separator: char) -> Fit {
    let filled = lines.iter().filter(|line| !line.is_empty());
    let counts: HashSet<usize> = filled.map(|line| line.matches(separator).count()).collect();
    let is_regular = separator != ',' && counts.len() == 1;
    let mut best = Fit { known_headers: 0, is_regular, cells: 0 };
    for line in lines {
        let known_headers = count_known_headers(line, separator);
        best = best.max(Fit { known_headers, is_regular, cells: line.split(separator).count() });
        if known_headers >= ENOUGH_HEADERS {
            break;
        }
    }
    best
}

fn count_known_headers(line: &str, separator: char) -> usize {
    let is_known = |cell: &&str| {
        cell.len() < LONGEST_HEADER
            && !cell.contains(SEPARATORS.map(|separator| char::from(separator.byte)))
            && header_match::is_header_of_any_table(cell)
    };
    let known = line.split(separator).take(SAMPLE_CELLS).filter(is_known).count();
    // A table of settings may have no header. The name of a setting is then as good as one.
    let starts_with_setting =
        line.split_once(separator).is_some_and(|(first, _)| Setting::find(first).is_some());
    if starts_with_setting { known.max(ENOUGH_HEADERS) } else { known }
}

/// Reads a record again without the spaces at the start of its cells. In a row typed as `a, "b,
/// c"`, the space hides the quotation marks from the CSV reader.
fn read_without_padding(raw: &str, separator: u8) -> csv::StringRecord {
    let mut tight = String::with_capacity(raw.len());
    let mut quoted = false;
    let mut at_start = true;
    for letter in raw.chars() {
        if at_start && letter == ' ' {
            continue;
        }
        quoted ^= letter == '"';
        at_start = !quoted && letter == char::from(separator);
        tight.push(letter);
    }
    reader(&tight, separator).records().flatten().next().unwrap_or_default()
}
