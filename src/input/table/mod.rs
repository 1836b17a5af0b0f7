//! A sheet's rows of data under its header, with the field that each column holds.
//!
//! This file has the type and the queries about its columns. The submodules add methods to it.

mod aliased_cells;
pub mod cell_parsers;
mod checks;
mod distinct_values;
mod footers;
mod forms;
mod header_fields;
mod messages;
mod report;
mod struck_out;
mod values;

use std::collections::{HashMap, HashSet};

use super::aliases::Aliases;
use super::columns::{Column, Field};
use super::diagnostics::{Diagnostic, Diagnostics};
use super::files::sheet::{CellPosition, Row, Sheet};
use super::header::{self, Header};
use super::import_options::ImportOptions;
use super::question::Question;
use super::table_kind::TableKind;
use super::vocabulary::keywords;
use crate::cohort::ContactColumn;
use crate::language::{Message, msg};
use crate::text::{key, number};

/// The number of cells that are looked at to tell what a column holds.
const SAMPLE: usize = 24;

pub struct Table {
    pub kind: TableKind,
    pub file: String,
    /// A description of the file's format.
    form: Message,
    /// The separator of a text file, or `None` for a sheet of a workbook.
    pub separator: Option<u8>,
    /// The line of the header, or 0 if the table has none.
    pub header_line: usize,
    pub headers: Vec<String>,
    /// The field of each column, or `None` if the column is carried along or headed by a subject.
    pub fields: Vec<Option<Field>>,
    /// For each column, the reason for its entry in `fields`.
    pub bases: Vec<Basis>,
    /// The carried columns that the letters print.
    pub contacts: Vec<ContactColumn>,
    pub rows: Vec<Row>,
    /// The cells with a formula that was saved without its value.
    uncomputed: Vec<CellPosition>,
    /// Whether the table has a row for each teacher.
    pub lists_teachers: bool,
    /// Whether it is a table of students who are placed without subjects.
    pub is_without_subjects: bool,
    /// The aliases that name no column.
    general_aliases: Aliases,
    /// The answers about the values under all the subjects, or all the schools, of this table.
    grid_aliases: Aliases,
    /// For each column in which aliases have replaced cells, the cells as the file has them.
    written_cells: HashMap<usize, Vec<Box<str>>>,
}

/// Why a column has its field, or has none. If two columns have one field, the earlier variant
/// wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// The user has said what the column means. Nothing overrules or questions that.
    Answer,
    /// The header alone has decided. This includes a header that is not known.
    Header,
    /// The header is known, but it counts only if the cells fit.
    Tentative,
    /// An inference has decided and has given any warning, so later inferences skip the column.
    Decided,
}

impl Table {
    /// Finds the header, gives the columns their fields and drops the rows that are not data. An
    /// empty sheet is a fault, and gives `None`.
    pub fn new(
        mut sheet: Sheet,
        kind: TableKind,
        options: &ImportOptions,
        diagnostics: &mut Diagnostics,
    ) -> Option<Self> {
        if sheet.is_empty() {
            let message = msg!("input-empty-table", table = kind.label());
            diagnostics.fault(
                Diagnostic::in_file(&sheet.file, message)
                    .asking(Question::File { file: sheet.file.clone() }),
            );
            return None;
        }
        let Header { line: header_line, cells: headers, destinations } =
            header::split_off(&mut sheet, kind, options);
        let Sheet { file, form, separator, rows, uncomputed, struck, mut hidden_lines, .. } = sheet;

        let mut table = Self {
            kind,
            file,
            form,
            separator,
            header_line,
            headers,
            fields: Vec::new(),
            bases: Vec::new(),
            contacts: Vec::new(),
            rows,
            uncomputed,
            lists_teachers: false,
            is_without_subjects: false,
            general_aliases: Aliases::default(),
            grid_aliases: Aliases::default(),
            written_cells: HashMap::new(),
        };
        if destinations.is_empty() {
            table.name_blank_headers(options, diagnostics);
            table.assign_fields(options, diagnostics);
        } else {
            table.assign_matrix_fields(&destinations, options, diagnostics);
        }
        table.drop_footers(diagnostics);
        table.handle_struck_cells(&struck, options.answers, diagnostics);
        hidden_lines.sort_unstable();
        for row in &table.rows {
            if hidden_lines.binary_search(&row.line).is_ok() {
                diagnostics.warn(table.on_line(row.line, msg!("input-hidden-row")));
            }
        }
        Some(table)
    }

    /// Gives the column a field, or none, and keeps later inferences from changing that.
    pub fn decide(&mut self, column: usize, field: Option<Field>) {
        self.fields[column] = field;
        self.bases[column] = Basis::Decided;
    }

    /// The position of the column that holds the field.
    pub fn column(&self, field: Field) -> Option<usize> {
        self.fields.iter().position(|known| *known == Some(field))
    }

    /// The column for the first subject, or else the one for both.
    pub fn subject_column(&self) -> Option<usize> {
        self.column(Field::Subject1).or(self.column(Field::Subject))
    }

    /// The row's cell for the field, which is empty if the table has no such column.
    pub fn get<'a>(&self, row: &'a Row, field: Field) -> &'a str {
        self.column(field).map_or("", |column| row.at(column))
    }

    /// The cells of a column, without those that are empty or hold a placeholder such as "-".
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.at(column)).filter(|cell| !number::is_none(cell))
    }

    /// Whether at least half of an evenly spread sample of the column's cells fit. Cells such as
    /// "no preference" are left out of the sample, and an empty sample gives false.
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

    /// Whether some value occurs twice in the column.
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

    /// The id column, if it has a header such as "No." and only numbers rows that also have names.
    pub fn row_numbers(&self) -> Option<usize> {
        let column = self.column(Field::Id)?;
        let has_names = self.column(Field::Name).or(self.column(Field::Surname)).is_some();
        let is_row_numbers = self.rows.len() > 1
            && has_names
            && self.is_undecided(column)
            && ["no", "number", "cislo"].contains(&key(&self.headers[column]).as_str())
            && self.counts_rows(column);
        is_row_numbers.then_some(column)
    }

    /// Whether an inference may still change the column's field.
    pub fn is_undecided(&self, column: usize) -> bool {
        matches!(self.bases[column], Basis::Header | Basis::Tentative)
    }

    /// The carried columns to which an inference may still give a field.
    pub fn undecided_columns(&self) -> Vec<usize> {
        self.carried_columns().into_iter().filter(|&column| self.is_undecided(column)).collect()
    }

    /// The columns that have a header but no field. In a school table, these include the columns
    /// that are headed by a subject.
    pub fn carried_columns(&self) -> Vec<usize> {
        (0..self.headers.len())
            .filter(|&column| self.fields[column].is_none() && !self.headers[column].is_empty())
            .collect()
    }

    pub fn headers_of(&self, columns: &[usize]) -> Vec<String> {
        columns.iter().map(|&column| self.headers[column].clone()).collect()
    }

    /// The column that identifies a row: the first of its id, a student's surname and its name that
    /// is filled. If all are empty, it is the first of them that the table has, or else the town.
    pub fn identifying_column(&self, row: &Row) -> usize {
        // In the other tables a surname is the teacher's, while the row is identified by its
        // school.
        let surname = self.column(Field::Surname).filter(|_| self.kind == TableKind::Students);
        let candidates = [self.column(Field::Id), surname, self.column(Field::Name)];
        let mut present = candidates.into_iter().flatten();
        let filled = present.clone().find(|&column| !row.at(column).is_empty());
        filled.or(present.next()).or(self.column(Field::Town)).unwrap_or(0)
    }

    /// The declaration of the field that the column has been given, if any.
    pub fn declaration(&self, column: usize) -> Option<&'static Column> {
        self.kind.declaration(self.fields[column]?)
    }
}
