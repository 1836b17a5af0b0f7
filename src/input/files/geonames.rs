//! Reads a postal-code file of geonames.org as it is downloaded, zipped or not.
//!
//! Such a file is separated by tabs, and has no header and no quoting.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::sheet::Sheet;
use crate::input::diagnostics::Diagnostic;
use crate::input::limits;
use crate::language::msg;
use crate::text::number;

// These are the positions of the columns that are used.
const POSTCODE: usize = 1;
const NAME: usize = 2;
/// The columns with the administrative divisions that a place is in, smallest first.
const DIVISIONS: [usize; 3] = [7, 5, 3];
const LAT: usize = 9;
const LON: usize = 10;

/// Whether the text can be a country code. The files are named by theirs, as in SK.txt.
pub fn is_country(code: &str) -> bool {
    code.len() == 2 && code.bytes().all(|letter| letter.is_ascii_alphabetic())
}

/// Whether the first line has a country code and coordinates in the expected columns.
pub fn is_postal_code_file(text: &str) -> bool {
    let first: Vec<&str> = text.lines().next().unwrap_or_default().splitn(LON + 2, '\t').collect();
    first.len() > LON
        && is_country(first[0])
        && [LAT, LON].iter().all(|&at| number::decimal(first[at]).is_some())
}

/// Converts the file to a table of locations, with a header on the made-up line 0.
pub fn read(file: &str, text: &str) -> Result<Sheet, Diagnostic> {
    let mut sheet = Sheet::new(file, msg!("file-form-geonames"));
    sheet.is_geonames = true;
    sheet.push(0, ["name", "lat", "lon", "district", "postcode"].into_iter())?;
    for (line, number) in text.lines().zip(1..) {
        let cells: Vec<&str> = line.splitn(LON + 2, '\t').collect();
        let cell = |at: usize| cells.get(at).copied().unwrap_or_default();
        let district =
            DIVISIONS.into_iter().map(cell).find(|name| !name.is_empty() && *name != cell(NAME));
        sheet.push(
            number,
            [cell(NAME), cell(LAT), cell(LON), district.unwrap_or_default(), cell(POSTCODE)]
                .into_iter(),
        )?;
    }
    Ok(sheet)
}

/// The country's text file, if `bytes` are the archive that it is downloaded in.
pub fn unzipped(name: &str, bytes: &[u8]) -> Option<Vec<u8>> {
    let country = name.strip_suffix(".zip").filter(|country| is_country(country))?;
    let mut archive = ZipArchive::new(Cursor::new(bytes)).ok()?;
    let mut text = Vec::new();
    let part = archive.by_name(&format!("{}.txt", country.to_uppercase())).ok()?;
    part.take(limits::TABLE_BYTES + 1).read_to_end(&mut text).ok()?;
    Some(text)
}
