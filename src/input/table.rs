//! Finds the header and the data among a sheet's titles, blank rows and footers.

use std::collections::BTreeSet;

use super::files::sheet::{Row, Sheet};
use super::findings::{Finding, Findings};
use super::vocabulary::{self, Field, Kind};
use crate::text::number;

impl Sheet {
    /// The first row that has every required column; failing that, the one that comes closest.
    fn header(&self, kind: Kind) -> Option<usize> {
        let fields =
            |row: &Row| row.filled().filter_map(|cell| kind.field(cell)).map(|(field, _)| field).collect::<Vec<_>>();
        let mut closest = None;
        for (index, row) in self.rows.iter().enumerate().take(50) {
            let fields = fields(row);
            // A title such as "School: | Košice" can pass for a header, until the real one follows.
            let outdone = |next: &Row| {
                let next_fields = || {
                    next.filled().filter_map(|cell| kind.field(cell)).map(|(field, _)| field).collect::<BTreeSet<_>>()
                };
                next.filled().all(|cell| vocabulary::yes_or_no(cell).is_none()) && next_fields().len() > fields.len()
            };
            if missing(kind, &fields).is_empty()
                && row.filled().count() > 1
                && !self.rows[index + 1..].iter().take(4).any(outdone)
            {
                return Some(index);
            }
            if fields.len() > closest.map_or(0, |(known, _)| known) {
                closest = Some((fields.len(), index));
            }
        }
        closest.map(|(_, index)| index)
    }
}

/// The required columns that are not among `fields`.
fn missing(kind: Kind, fields: &[Field]) -> Vec<&'static str> {
    use Field::*;
    let required: &[(&[Field], &str)] = match kind {
        Kind::Students => &[(&[Id, Name, Surname], "id or name"), (&[Subject1, Subject], "subject1")],
        Kind::Schools => &[(&[Id, Name], "id or name")],
        Kind::Substitutions => &[(&[Subject], "subject"), (&[Substitute], "substitute")],
        Kind::Plan => &[(&[Id], "student"), (&[School], "school")],
    };
    required.iter().filter(|(any, _)| !any.iter().any(|field| fields.contains(field))).map(|(_, name)| *name).collect()
}

/// How a table was read, for `praktika check`.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Reading {
    pub table: &'static str,
    pub file: String,
    pub form: String,
    pub header_line: usize,
    pub rows: usize,
    pub columns: Vec<ColumnReading>,
}

#[derive(Clone, Debug, serde::Serialize)]
pub struct ColumnReading {
    pub header: String,
    pub meaning: String,
}

pub struct Table {
    kind: Kind,
    pub file: String,
    form: String,
    pub header_line: usize,
    pub headers: Vec<String>,
    pub fields: Vec<Option<Field>>,
    pub rows: Vec<Row>,
}

impl Table {
    pub fn new(mut sheet: Sheet, kind: Kind, findings: &mut Findings) -> Option<Self> {
        if sheet.is_empty() {
            findings.fault(Finding::in_file(
                &sheet.file,
                format!("is empty. It needs a header row and then the {}.", kind.name()),
            ));
            return None;
        }
        let header = sheet.header(kind).unwrap_or(0);
        let rows = sheet.rows.split_off(header + 1);
        let header = sheet.rows.pop()?;
        let headers = header.cells.iter().map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
        let mut table = Self {
            kind,
            file: sheet.file,
            form: sheet.form,
            header_line: header.line,
            headers,
            fields: Vec::new(),
            rows,
        };
        table.claim_fields(findings);
        let absent = missing(kind, &table.fields.iter().flatten().copied().collect::<Vec<_>>());
        for name in &absent {
            let found = crate::text::listing(table.headers.iter().filter(|header| !header.is_empty()), 8);
            findings.fault(table.on_line(
                header.line,
                format!("the header has no column {name}; it has {found}. Add or rename a column."),
            ));
        }
        if !absent.is_empty() {
            table.warn_of_misspelt_headers(&table.own_columns(), findings);
            return None;
        }
        table.drop_footers(findings);
        table.check_widths(findings);
        Some(table)
    }

    fn claim_fields(&mut self, findings: &mut Findings) {
        let claims: Vec<_> = self.headers.iter().map(|header| self.kind.field(header)).collect();
        for (column, claim) in claims.iter().enumerate() {
            let rivals = || {
                claims.iter().enumerate().filter_map(|(other, rival)| {
                    Some((rival.filter(|rival| Some(rival.0) == claim.map(|own| own.0))?.1, other))
                })
            };
            let winner = rivals().min();
            self.fields
                .push(claim.filter(|_| winner.is_some_and(|(_, first)| first == column)).map(|(field, _)| field));
            if let (Some((_, strength)), Some((best, first))) = (*claim, winner)
                && first != column
            {
                let finding =
                    |message: String| Finding { line: Some(self.header_line), ..self.in_column(column, message) };
                if strength == best {
                    findings.fault(finding("stands twice in the header. Rename or remove one of them.".to_owned()));
                } else {
                    findings.warn(finding(format!(
                        "is only carried along, as column {} says the same kind of thing.",
                        self.headers[first]
                    )));
                }
            }
        }
    }

    fn drop_footers(&mut self, findings: &mut Findings) {
        let mut rows = std::mem::take(&mut self.rows);
        let mut skip = |row: &Row, what: &str| {
            let value = row.filled().next().map(String::from);
            findings.warn(Finding {
                value,
                ..self.on_line(row.line, format!("is taken for {what}, and the row is skipped."))
            });
        };
        let above =
            |rows: &[Row], index: usize| index.checked_sub(1).map_or(self.header_line, |above| rows[above].line);
        while let Some(last) = rows.last() {
            let first = last.filled().next().unwrap_or_default();
            let lone_note = last.filled().count() == 1 && self.headers.len() > 1;
            let set_apart = last.line > above(&rows, rows.len() - 1) + 1;
            let sums = last.filled().skip(1).all(|cell| number::places(cell).is_ok());
            let sentence = first.split_whitespace().count() > 2
                && (self.kind != Kind::Schools || self.column(Field::Id).is_some());
            let footer = vocabulary::starts_footer(first) && (sums || set_apart)
                || lone_note && (sentence || set_apart && first.contains(' '));
            if !footer {
                break;
            }
            skip(last, "a footer");
            rows.pop();
        }
        rows.retain(|row| {
            let repeats = row.cells.len() == self.headers.len()
                && row.cells.iter().zip(&self.headers).all(|(cell, header)| **cell == **header);
            let mut filled = row.filled();
            let (label, mut figures) = (filled.next().unwrap_or_default(), filled);
            let subtotal = figures.all(|cell| number::places(cell).is_ok()) && vocabulary::labels_a_sum(label);
            if repeats || subtotal {
                skip(row, if repeats { "a repeat of the header" } else { "a sum" });
            }
            !repeats && !subtotal
        });
        self.rows = rows;
    }

    fn check_widths(&mut self, findings: &mut Findings) {
        for row in self.rows.iter().filter(|row| row.cells.len() > self.headers.len()) {
            let message = "stands beyond the last header. Give its column a header, or put quotation marks around a value that holds the separator.";
            findings.fault(self.at(row, row.cells.len() - 1, message));
        }
        for column in 0..self.headers.len() {
            if self.headers[column].is_empty() && self.rows.iter().any(|row| !row.at(column).is_empty()) {
                findings.warn(self.in_column(column, "has values but no header, so it is only carried along."));
                self.headers[column] = format!("column {}", column + 1);
            }
        }
    }

    pub fn column(&self, field: Field) -> Option<usize> {
        self.fields.iter().position(|known| *known == Some(field))
    }

    pub fn get<'a>(&self, row: &'a Row, field: Field) -> &'a str {
        self.column(field).map_or("", |column| row.at(column))
    }

    /// The id column, if it only numbers the rows from 1 beside their names.
    pub fn row_numbers(&self) -> Option<usize> {
        let named = self.rows.len() > 1 && self.column(Field::Name).or(self.column(Field::Surname)).is_some();
        let counts = |&column: &usize| {
            self.rows
                .iter()
                .zip(1..)
                .all(|(row, number)| row.at(column).trim_end_matches('.') == usize::to_string(&number))
        };
        self.column(Field::Id)
            .filter(|&column| named && vocabulary::may_count_rows(&self.headers[column]))
            .filter(counts)
    }

    /// The columns that are none of the known ones.
    pub fn own_columns(&self) -> Vec<usize> {
        (0..self.headers.len())
            .filter(|&column| self.fields[column].is_none() && !self.headers[column].is_empty())
            .collect()
    }

    pub fn headers_of(&self, columns: &[usize]) -> Vec<String> {
        columns.iter().map(|&column| self.headers[column].clone()).collect()
    }

    pub fn warn_of_misspelt_headers(&self, columns: &[usize], findings: &mut Findings) {
        for &column in columns {
            if let Some(known) = self.kind.near_header(&self.headers[column], |field| self.column(field).is_some()) {
                let message = format!("is not a known column, so it is only carried along. Did you mean \"{known}\"?");
                findings.warn(Finding { line: Some(self.header_line), ..self.in_column(column, message) });
            }
        }
    }

    pub fn on_line(&self, line: usize, message: impl Into<String>) -> Finding {
        Finding::on_line(&self.file, line, message)
    }

    pub fn in_column(&self, column: usize, message: impl Into<String>) -> Finding {
        let header = self.headers.get(column).filter(|header| !header.is_empty());
        Finding {
            column: Some(header.cloned().unwrap_or_else(|| (column + 1).to_string())),
            ..Finding::in_file(&self.file, message)
        }
    }

    pub fn at(&self, row: &Row, column: usize, message: impl Into<String>) -> Finding {
        self.part_at(row, column, row.at(column), message)
    }

    /// A finding about one part of a cell's value.
    pub fn part_at(&self, row: &Row, column: usize, part: &str, message: impl Into<String>) -> Finding {
        Finding {
            line: Some(row.line),
            value: Some(part.to_owned()).filter(|part| !part.is_empty()),
            ..self.in_column(column, message)
        }
    }

    pub fn places(&self, row: &Row, column: Option<usize>, findings: &mut Findings) -> Option<u32> {
        let column = column?;
        number::places(row.at(column)).map_err(|message| findings.fault(self.at(row, column, message))).ok().flatten()
    }

    /// The column that identifies a row: its id or, without one, its name.
    pub fn identifying_column(&self, row: &Row) -> usize {
        let columns = [Field::Id, Field::Surname, Field::Name].map(|field| self.column(field));
        let filled = columns.iter().flatten().find(|&&column| !row.at(column).is_empty());
        filled.or(columns.iter().flatten().next()).copied().unwrap_or(0)
    }

    pub fn reading(&self, subject_columns: &[usize]) -> Reading {
        let meaning = |column: usize| match self.fields[column] {
            Some(field) => self.kind.field_name(field),
            None if subject_columns.contains(&column) => "places in this subject".to_owned(),
            None => "carried along".to_owned(),
        };
        let named = self.headers.iter().enumerate().filter(|(_, header)| !header.is_empty());
        Reading {
            table: self.kind.name(),
            file: self.file.clone(),
            form: self.form.clone(),
            header_line: self.header_line,
            rows: self.rows.len(),
            columns: named
                .map(|(column, header)| ColumnReading { header: header.clone(), meaning: meaning(column) })
                .collect(),
        }
    }
}
