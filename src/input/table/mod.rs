//! A sheet's rows of data under its header, with a meaning for each column.

pub mod cell_parsers;
mod checks;
mod claims;
mod footers;

use std::collections::HashSet;

use super::columns::{Column, Field, InLetters};
use super::diagnostics::{Diagnostic, Diagnostics};
use super::files::sheet::{Row, Sheet};
use super::header;
use super::import_options::ImportOptions;
use super::question::Question;
use super::reading::{ColumnReading, Reading};
use super::table_kind::TableKind;
use super::vocabulary::keywords;
use crate::cohort::{ContactColumn, Party, Point};
use crate::text::{key, number, quantity};

/// A column is judged by this many of its cells.
const SAMPLE: usize = 24;

pub struct Table {
    pub kind: TableKind,
    pub file: String,
    form: String,
    /// `None` for a sheet of a workbook.
    pub separator: Option<u8>,
    pub header_line: usize,
    pub headers: Vec<String>,
    pub fields: Vec<Option<Field>>,
    pub bases: Vec<Basis>,
    /// The carried columns that the letters print.
    pub contacts: Vec<ContactColumn>,
    pub rows: Vec<Row>,
    uncomputed: Vec<(usize, usize)>,
}

/// What a column's meaning rests on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// The officer's word, which nothing overrules or doubts.
    Answer,
    Header,
    /// A header that counts only if the cells fit.
    Tentative,
    /// It has been judged, and warned of if need be.
    Decided,
}

impl Table {
    /// `None` for an empty sheet.
    pub fn new(
        mut sheet: Sheet,
        kind: TableKind,
        options: &ImportOptions,
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        if sheet.is_empty() {
            let message = format!("is empty. It needs a header row and then the {}.", kind.name());
            diagnostics.fault(
                Diagnostic::in_file(&sheet.file, message)
                    .asking(Question::File { file: sheet.file.clone() }),
            );
            return None;
        }
        let (header_line, headers) = header::split_off(&mut sheet, kind, options);
        let Sheet { file, form, separator, rows, uncomputed, mut hidden_lines, .. } = sheet;
        let (fields, bases, contacts) = Default::default();
        let mut table = Self {
            kind,
            file,
            form,
            separator,
            header_line,
            headers,
            fields,
            bases,
            contacts,
            rows,
            uncomputed,
        };
        table.name_blank_headers(options, diagnostics);
        table.claim_fields(options, diagnostics);
        table.drop_footers(diagnostics);
        hidden_lines.sort_unstable();
        for row in table.rows.iter().filter(|row| hidden_lines.binary_search(&row.line).is_ok()) {
            diagnostics.warn(table.on_line(
                row.line,
                "is hidden, but is read like any other row. Delete it if it does not belong.",
            ));
        }
        Some(table)
    }

    pub fn decide(&mut self, column: usize, field: Option<Field>) {
        (self.fields[column], self.bases[column]) = (field, Basis::Decided);
    }

    pub fn column(&self, field: Field) -> Option<usize> {
        self.fields.iter().position(|known| *known == Some(field))
    }

    /// The column for the first subject, or else the one for both.
    pub fn subject_column(&self) -> Option<usize> {
        self.column(Field::Subject1).or(self.column(Field::Subject))
    }

    pub fn get<'a>(&self, row: &'a Row, field: Field) -> &'a str {
        self.column(field).map_or("", |column| row.at(column))
    }

    /// The cells of a column that say something.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.at(column)).filter(|cell| !number::is_none(cell))
    }

    /// Whether at least half of a sample from all over the column fits. An empty column does not.
    pub fn mostly(&self, column: usize, fits: impl Fn(&str) -> bool) -> bool {
        let step = self.cells(column).count().div_ceil(SAMPLE).max(1);
        let sample: Vec<&str> =
            self.cells(column).step_by(step).filter(|cell| !keywords::is_no_choice(cell)).collect();
        let misfits = sample.iter().filter(|cell| !fits(cell)).take(sample.len() / 2 + 1);
        !sample.is_empty() && 2 * misfits.count() <= sample.len()
    }

    /// Whether the column has a cell with a value.
    pub fn is_filled(&self, column: usize) -> bool {
        self.cells(column).next().is_some()
    }

    pub fn id_or_name_column(&self) -> Option<usize> {
        self.column(Field::Id).or(self.column(Field::Name))
    }

    pub fn has_repeats(&self, column: usize) -> bool {
        let mut seen = HashSet::new();
        !self.cells(column).all(|cell| seen.insert(cell))
    }

    /// Whether the column numbers the rows from 1.
    pub fn counts_rows(&self, column: usize) -> bool {
        self.rows
            .iter()
            .zip(1_usize..)
            .all(|(row, number)| row.at(column).trim_end_matches('.') == number.to_string())
    }

    /// The id column, if it only numbers the rows beside their names.
    pub fn row_numbers(&self) -> Option<usize> {
        let named = self.rows.len() > 1
            && self.column(Field::Name).or(self.column(Field::Surname)).is_some();
        let may_count = |column: usize| {
            ["no", "number", "cislo"].contains(&key(&self.headers[column]).as_str())
        };
        self.column(Field::Id).filter(|&column| {
            named && self.is_undecided(column) && may_count(column) && self.counts_rows(column)
        })
    }

    /// Whether the column's meaning may still be judged.
    pub fn is_undecided(&self, column: usize) -> bool {
        matches!(self.bases[column], Basis::Header | Basis::Tentative)
    }

    /// The carried columns that have not been judged.
    pub fn undecided_columns(&self) -> Vec<usize> {
        self.carried_columns().into_iter().filter(|&column| self.is_undecided(column)).collect()
    }

    /// A person's name, from the column for all of it and those for its parts.
    pub fn persons_name(&self, row: &Row, whole: Field) -> String {
        let [whole, first, last] =
            [whole, Field::FirstName, Field::Surname].map(|field| self.get(row, field));
        let parts = match (whole.is_empty(), first.is_empty()) {
            (true, _) => [first, last],
            // Beside a surname, "Meno" is the first name; beside a first name, "Name" may be the
            // surname.
            (false, true) if !whole.ends_with(&format!(" {last}")) => [whole, last],
            (false, false) if last.is_empty() && !whole.contains(first) => [first, whole],
            _ => [whole, ""],
        };
        parts.iter().flat_map(|part| part.split_whitespace()).collect::<Vec<_>>().join(" ")
    }

    /// The columns that are none of the known ones.
    pub fn carried_columns(&self) -> Vec<usize> {
        (0..self.headers.len())
            .filter(|&column| self.fields[column].is_none() && !self.headers[column].is_empty())
            .collect()
    }

    pub fn headers_of(&self, columns: &[usize]) -> Vec<String> {
        columns.iter().map(|&column| self.headers[column].clone()).collect()
    }

    pub fn warn_of_misspelt_headers(&self, columns: &[usize], diagnostics: &mut Diagnostics) {
        for &column in columns.iter().filter(|&&column| self.is_undecided(column)) {
            let header = &self.headers[column];
            // A unit or a remark in brackets may change what the cells mean, so it is not simply
            // dropped.
            let bare = header.split_once(['(', '[']).map(|(bare, _)| bare.trim());
            let is_absent = |bare: &&str| {
                self.kind.match_header(bare).is_some_and(|claim| self.column(claim.field).is_none())
            };
            let near = self.kind.near_header(header, |field| self.column(field).is_some());
            if let Some(known) = near.or(bare.filter(is_absent)) {
                let message = format!(
                    "is not a known column, so it is only carried along. Did you mean \"{known}\"?"
                );
                diagnostics.warn(self.ask_about_column(column, message));
            }
        }
    }

    pub fn on_line(&self, line: usize, message: impl Into<String>) -> Diagnostic {
        Diagnostic::on_line(&self.file, line, message)
    }

    pub fn in_column(&self, column: usize, message: impl Into<String>) -> Diagnostic {
        let header = self.headers.get(column).filter(|header| !header.is_empty());
        Diagnostic {
            column: Some(header.cloned().unwrap_or_else(|| (column + 1).to_string())),
            ..Diagnostic::in_file(&self.file, message)
        }
    }

    pub fn question(&self, column: usize) -> Question {
        Question::column(self.kind, &self.headers[column])
    }

    /// A diagnostic that is settled by saying what the column means.
    pub fn ask_about_column(&self, column: usize, message: impl Into<String>) -> Diagnostic {
        Diagnostic { line: Some(self.header_line), ..self.in_column(column, message) }
            .asking(self.question(column))
    }

    pub fn in_cell(&self, row: &Row, column: usize, message: impl Into<String>) -> Diagnostic {
        self.in_cell_part(row, column, row.at(column), message)
    }

    /// A diagnostic about one part of a cell's value.
    pub fn in_cell_part(
        &self,
        row: &Row,
        column: usize,
        part: &str,
        message: impl Into<String>,
    ) -> Diagnostic {
        Diagnostic {
            line: Some(row.line),
            value: Some(part.to_owned()).filter(|part| !part.is_empty()),
            ..self.in_column(column, message)
        }
    }

    pub fn places(
        &self,
        row: &Row,
        column: Option<usize>,
        diagnostics: &mut Diagnostics,
    ) -> Option<u32> {
        let column = column.filter(|&column| !keywords::is_error(row.at(column)))?;
        number::places(row.at(column))
            .map_err(|message| diagnostics.fault(self.in_cell(row, column, message)))
            .ok()
            .flatten()
    }

    /// Parses a cell that says yes or no. Any other text is a fault, and counts as no.
    pub fn flag(&self, row: &Row, column: usize, diagnostics: &mut Diagnostics) -> bool {
        keywords::yes_or_no(row.at(column)).unwrap_or_else(|| {
            let diagnostic =
                self.in_cell(row, column, "is neither yes nor no. Write yes, no, or nothing.");
            diagnostics.fault(diagnostic.asking(self.question(column)));
            false
        })
    }

    /// From the columns for latitude and longitude.
    pub fn point(&self, row: &Row, diagnostics: &mut Diagnostics) -> Option<Point> {
        let (lat, lon) = self.column(Field::Lat).zip(self.column(Field::Lon))?;
        let point = quantity::coordinates(row.at(lat), row.at(lon))
            .and_then(|[lat, lon]| Point::new(lat, lon));
        if point.is_none() && !(number::is_none(row.at(lat)) && number::is_none(row.at(lon))) {
            let message =
                "are no coordinates, and are not used. Write degrees, as in 48.72 and 21.26.";
            diagnostics.warn(self.in_cell_part(
                row,
                lat,
                &format!("{} {}", row.at(lat), row.at(lon)),
                message,
            ));
        }
        point
    }

    /// The column that identifies a row: its id or, without one, its name.
    pub fn identifying_column(&self, row: &Row) -> usize {
        let columns = [Field::Id, Field::Surname, Field::Name].map(|field| {
            self.column(field)
                .filter(|_| field != Field::Surname || self.kind == TableKind::Students)
        });
        let filled = columns.iter().flatten().find(|&&column| !row.at(column).is_empty());
        filled.or(columns.iter().flatten().next()).copied().unwrap_or(0)
    }

    fn samples(&self, column: usize) -> Vec<String> {
        let mut seen = HashSet::new();
        let different = self.cells(column).take(SAMPLE).filter(|cell| seen.insert(*cell));
        different.take(4).map(|cell| cell.chars().take(100).collect()).collect()
    }

    fn contact_in(&self, column: usize) -> Option<&ContactColumn> {
        let header = &self.headers[column];
        let is_first = !self.headers[..column].contains(header);
        self.contacts.iter().find(|contact| contact.header == *header && is_first)
    }

    /// The declaration of the field that the column has been given, if any.
    pub fn declaration(&self, column: usize) -> Option<&'static Column> {
        self.kind.declaration(self.fields[column]?)
    }

    /// Who sees the column's cells in a letter, besides the person or school that they describe.
    fn sent_to(&self, column: usize) -> &'static [Party] {
        let is_printed = match self.declaration(column).map(|declared| declared.in_letters) {
            Some(InLetters::Yes) => true,
            Some(InLetters::WithoutName) => self.lacks_names(),
            Some(InLetters::No) | None => false,
        };
        if !is_printed {
            self.contact_in(column).map_or(&[], |contact| contact.detail.sent_to(contact.owner))
        } else if self.kind == TableKind::Students {
            &[Party::School, Party::Teacher]
        } else {
            &[Party::Student]
        }
    }

    /// Whether the letters have to call this table's students or schools by their ids.
    fn lacks_names(&self) -> bool {
        let lacks = |field| self.column(field).is_none();
        match self.kind {
            TableKind::Students => lacks(Field::Name) && lacks(Field::Surname),
            TableKind::Schools => lacks(Field::Name),
            _ => false,
        }
    }

    pub fn reading(&self, subject_columns: &[usize]) -> Reading {
        let meaning = |column: usize| match (self.fields[column], self.contact_in(column)) {
            (Some(field), _) => self.kind.field_name(field),
            (None, Some(contact)) if contact.owner != contact.table => {
                format!("school's {}", contact.detail.name())
            }
            (None, Some(contact)) => contact.detail.name().to_owned(),
            (None, None) if subject_columns.contains(&column) => {
                "places in this subject".to_owned()
            }
            (None, None) => "carried along".to_owned(),
        };
        let named = self.headers.iter().enumerate().filter(|(_, header)| !header.is_empty());
        Reading {
            kind: self.kind,
            table: self.kind.name(),
            file: self.file.clone(),
            form: self.form.clone(),
            header_line: self.header_line,
            rows: self.rows.len(),
            columns: named
                .map(|(column, header)| ColumnReading {
                    header: header.clone(),
                    meaning: meaning(column),
                    samples: self.samples(column),
                    sent_to: self.sent_to(column),
                    is_carried: self.fields[column].is_none()
                        && self.contact_in(column).is_none()
                        && !subject_columns.contains(&column),
                })
                .collect(),
        }
    }
}
