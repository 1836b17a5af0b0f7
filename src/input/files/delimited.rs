//! CSV and TSV text to rows of cells.

use std::collections::HashSet;

use encoding_rs::Encoding;

use super::decode::decode;
use super::sheet::Sheet;
use super::{geonames, quotes};
use crate::cohort::Setting;
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::input::header_match;

const SEPARATORS: [(u8, &str); 4] =
    [(b',', "commas"), (b';', "semicolons"), (b'\t', "tabs"), (b'|', "bars")];

pub fn read(
    file: &str,
    bytes: &[u8],
    encoding: Option<&'static Encoding>,
    diagnostics: &mut Diagnostics,
) -> Result<Sheet, Diagnostic> {
    let decoded = decode(bytes, encoding)
        .map_err(|(line, message)| Diagnostic::on_line(file, line, message))?;
    let flag = if encoding.is_none() { ", or name its code page with --encoding" } else { "" };
    let encoding = decoded.encoding.name();
    if let Some(word) = decoded.doubtful_word {
        let advice = format!("is misspelt, save the file as CSV UTF-8{flag}.");
        diagnostics
            .warn(Diagnostic::in_file(file, format!("read as {encoding}. If \"{word}\" {advice}")));
    }
    // Some exports end with the DOS end-of-file mark.
    let text = decoded.text.trim_end_matches('\u{1a}');
    if geonames::is_postal_code_file(text) {
        return geonames::read(file, text);
    }
    if is_markup(text) {
        let message = "is a web page or XML, whatever its name says. Open it in a spreadsheet \
                       and save it as XLSX or CSV.";
        return Err(Diagnostic::in_file(file, message));
    }
    let (separator, separator_name) = separator(text);
    let mut sheet = Sheet::new(file, format!("{encoding}, separated by {separator_name}"));
    sheet.separator = Some(separator);

    let mut reader = reader(text, separator);
    let mut record = csv::StringRecord::new();
    let (mut start, mut line) = (0, 1);
    while reader
        .read_record(&mut record)
        .map_err(|error| Diagnostic::on_line(file, line, error.to_string()))?
    {
        let end = reader.position().byte() as usize;
        let raw = text.get(start..end).unwrap_or_default();
        let first_line = line + raw.bytes().take_while(|&byte| byte == b'\n').count();
        if quotes::swallow_rows(raw.trim_matches('\n'), separator, record.len()) {
            return Err(Diagnostic::on_line(
                file,
                first_line,
                "a quotation mark opens here and is not closed, so the rows below it would be \
                 lost. Close it or remove it.",
            ));
        }
        if raw.contains(" \"") {
            sheet.push(first_line, requoted(raw.trim_matches('\n'), separator).iter())?;
        } else {
            sheet.push(first_line, record.iter())?;
        }
        (start, line) = (end, line + raw.bytes().filter(|&byte| byte == b'\n').count());
    }
    Ok(sheet)
}

/// Student systems often give a web page the ending .xls.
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

/// The separator that makes the most known headers appear. Failing that it is one other than the
/// comma that every line has equally often, as commas may be decimal marks; and failing that, the
/// one that makes the most cells.
fn separator(text: &str) -> (u8, &'static str) {
    let mut end = text.len().min(200_000);
    while !text.is_char_boundary(end) {
        end -= 1;
    }
    let head = &text[..end];
    let score = |separator: u8| {
        let mut best = (0, 0);
        for line in head.lines().take(30) {
            let cells = || line.split(char::from(separator));
            // A table of settings may have no header. The name of a setting is then as good as a
            // whole one.
            let begins_with_setting = cells()
                .next()
                .is_some_and(|cell| cell.len() < line.len() && Setting::parse(cell).is_ok());
            let known = cells()
                .take(100)
                .filter(|cell| {
                    cell.len() < 60
                        && !cell.contains([',', ';', '\t', '|'])
                        && header_match::is_header_of_any_table(cell)
                })
                .count();
            let known = if begins_with_setting { known.max(3) } else { known };
            best = best.max((known, cells().count()));
            if known >= 3 {
                break;
            }
        }
        best
    };
    let first_lines: Vec<&str> = head.lines().take(30).collect();
    let present = SEPARATORS.into_iter().filter(|&(separator, _)| {
        first_lines.iter().any(|line| line.contains(char::from(separator)))
    });
    let is_regular = |separator: u8| {
        let filled = first_lines.iter().filter(|line| !line.is_empty());
        let counts: HashSet<usize> =
            filled.map(|line| line.matches(char::from(separator)).count()).collect();
        separator != b',' && counts.len() == 1
    };
    let merit = |&(separator, _): &(u8, &str)| {
        let (known, cells) = score(separator);
        (known, is_regular(separator), cells)
    };
    present.rev().max_by_key(merit).unwrap_or(SEPARATORS[0])
}

/// Reads a row typed as `a, "b, c"`, where the space would hide the quotes from a CSV reader.
fn requoted(raw: &str, separator: u8) -> csv::StringRecord {
    let mut tight = String::with_capacity(raw.len());
    let (mut quoted, mut at_start) = (false, true);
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
