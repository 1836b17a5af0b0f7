//! A sheet's rows of data under its header, with the field that each column holds.
//!
//! This file has the type and the queries about its columns. The submodules add methods to it.

pub mod cell_parsers;
mod checks;
mod claims;
mod footers;
mod messages;
mod report;
mod values;

use std::collections::HashSet;

use super::columns::{Column, Field};
use super::diagnostics::{Diagnostic, Diagnostics};
use super::files::sheet::{Row, Sheet};
use super::header;
use super::import_options::ImportOptions;
use super::question::Question;
use super::table_kind::TableKind;
use super::vocabulary::keywords;
use crate::cohort::ContactColumn;
use crate::text::{key, number};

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

    /// The columns that are none of the known ones.
    pub fn carried_columns(&self) -> Vec<usize> {
        (0..self.headers.len())
            .filter(|&column| self.fields[column].is_none() && !self.headers[column].is_empty())
            .collect()
    }

    pub fn headers_of(&self, columns: &[usize]) -> Vec<String> {
        columns.iter().map(|&column| self.headers[column].clone()).collect()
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

    /// The declaration of the field that the column has been given, if any.
    pub fn declaration(&self, column: usize) -> Option<&'static Column> {
        self.kind.declaration(self.fields[column]?)
    }
}
