//! The student table.

use std::collections::HashMap;

use super::directory::Directory;
use super::files::sheet::Row;
use super::findings::{Finding, Findings};
use super::subjects::SubjectBook;
use super::table::Table;
use super::vocabulary::{self, Field};
use crate::cohort::{Choice, SchoolIx, Student, SubjectIx, Subjects};
use crate::text::number;

pub struct StudentReader<'a> {
    table: &'a Table,
    /// `None` without a school list, when lists and pins cannot be checked and play no part.
    directory: Option<&'a Directory<'a>>,
    book: &'a mut SubjectBook,
    findings: &'a mut Findings,
    /// Many students give the same list.
    lists: HashMap<&'a str, Vec<Choice>>,
    /// Where each subject was first named.
    pub first_use: HashMap<SubjectIx, Finding>,
}

impl<'a> StudentReader<'a> {
    pub fn new(
        table: &'a Table,
        directory: Option<&'a Directory<'a>>,
        book: &'a mut SubjectBook,
        findings: &'a mut Findings,
    ) -> Self {
        Self { table, directory, book, findings, lists: HashMap::new(), first_use: HashMap::new() }
    }

    pub fn read(&mut self) -> Vec<Student> {
        let table = self.table;
        let own_columns = table.own_columns();
        if let Some(column) = table.row_numbers() {
            let message = "is taken for the id, but looks like row numbers. Pins and places follow the id, so never renumber it; better, add an id column.";
            self.findings.warn(table.in_column(column, message));
        }
        if let Some((column, _)) = table.column(Field::Subject).zip(table.column(Field::Subject1)) {
            self.findings.warn(table.in_column(
                column,
                "is not read, as there is a column for subject 1. If it holds another subject, rename it to subject2.",
            ));
        }
        let is_list = |column: &usize| matches!(table.fields[*column], Some(Field::Schools | Field::Choice(_)));
        let mut list_columns: Vec<usize> = (0..table.fields.len()).filter(is_list).collect();
        list_columns.sort_by_key(|&column| table.fields[column]);
        let mut lines: HashMap<String, usize> = HashMap::with_capacity(table.rows.len());
        let mut students = Vec::with_capacity(table.rows.len());
        for row in &table.rows {
            let name = self.name(row);
            let has_id = !table.get(row, Field::Id).is_empty();
            let id = if has_id { table.get(row, Field::Id) } else { &name };
            let column = table.identifying_column(row);
            if id.is_empty() {
                self.findings.fault(table.at(row, column, "is empty. Give the student an id or a name."));
            } else if let Some(line) = lines.insert(id.to_owned(), row.line) {
                let advice = if has_id {
                    "Give each student one row and an id of their own."
                } else {
                    "Names may repeat only where an id column tells the students apart."
                };
                self.findings.fault(table.part_at(row, column, id, format!("is also on line {line}. {advice}")));
            }
            let subjects = self.subjects(row);
            let student = Student {
                choices: self.list(row, &list_columns),
                exclude: self.list(row, table.column(Field::Exclude).as_slice()),
                pin: self.pin(row),
                priority: self.flag(row, Field::Priority),
                withdrawn: self.flag(row, Field::Withdrawn),
                extra: row.values(&own_columns),
                ..Student::new(id, &name, subjects.unwrap_or(Subjects::one(0)))
            };
            students.extend(subjects.map(|_| student));
        }
        students
    }

    fn name(&self, row: &Row) -> String {
        let [whole, first, last] =
            [Field::Name, Field::FirstName, Field::Surname].map(|field| self.table.get(row, field));
        let parts = match (whole.is_empty(), first.is_empty()) {
            (true, _) => [first, last],
            // Beside a surname, "Meno" is the first name; beside a first name, "Name" may be the surname.
            (false, true) if !whole.ends_with(&format!(" {last}")) => [whole, last],
            (false, false) if last.is_empty() && !whole.contains(first) => [first, whole],
            _ => [whole, ""],
        };
        parts.iter().flat_map(|part| part.split_whitespace()).collect::<Vec<_>>().join(" ")
    }

    fn subjects(&mut self, row: &Row) -> Option<Subjects> {
        let table = self.table;
        let first = table.column(Field::Subject1).or(table.column(Field::Subject))?;
        let second = table.column(Field::Subject2);
        let mut names: Vec<(usize, &str)> = Vec::new();
        for column in [Some(first), second].into_iter().flatten().filter(|&column| !number::is_none(row.at(column))) {
            let cell = row.at(column);
            let joined = second.is_none() && table.fields[column] == Some(Field::Subject);
            // In a column for one subject, only a pair of subjects that schools offer is split.
            let split = joined
                || self.directory.is_some()
                    && self.book.find(cell).is_none()
                    && !self.book.known_pairs(cell).is_empty();
            match if split { self.book.split(cell, self.directory.is_some()) } else { Ok(vec![cell]) } {
                Ok(parts) => names.extend(parts.into_iter().map(|part| (column, part))),
                Err(message) => {
                    self.findings.fault(table.at(row, column, message));
                    return None;
                }
            }
        }
        let subjects: Vec<SubjectIx> = names.iter().map(|&(_, name)| self.book.name(name)).collect();
        for (&subject, &(column, name)) in subjects.iter().zip(&names) {
            self.first_use.entry(subject).or_insert_with(|| table.part_at(row, column, name, ""));
        }
        let read = Subjects::from_slice(&subjects);
        if read.is_none() {
            self.findings.fault(match *names {
                [] => table.at(row, first, "gives no subject. Give the student one or two, or remove the row."),
                [_, (column, name)] => {
                    table.part_at(row, column, name, "is given twice. Name two different subjects, or just one.")
                }
                _ => table.at(row, first, "makes more than two subjects. Give one or two."),
            });
        }
        read
    }

    fn list(&mut self, row: &'a Row, columns: &[usize]) -> Vec<Choice> {
        let mut choices = Vec::new();
        let Some(directory) = self.directory else { return choices };
        for &column in columns {
            let (cell, alone) = (row.at(column), columns.len() == 1);
            if let Some(known) = self.lists.get(cell).filter(|_| alone) {
                return known.clone();
            }
            directory.hints.set(self.findings.wants_hints());
            let unknown = directory.read_list(cell, &mut choices);
            if alone && unknown.is_empty() {
                self.lists.insert(cell, choices.clone());
            }
            for (part, message) in unknown {
                self.findings.fault(self.table.part_at(row, column, &part, message));
            }
        }
        choices
    }

    fn pin(&mut self, row: &Row) -> Option<SchoolIx> {
        let column = self.table.column(Field::Pin).filter(|&column| !number::is_none(row.at(column)))?;
        let school = self.directory?.school(row.at(column));
        school.map_err(|(_, message)| self.findings.fault(self.table.at(row, column, message))).ok()
    }

    fn flag(&mut self, row: &Row, field: Field) -> bool {
        let Some(column) = self.table.column(field) else { return false };
        vocabulary::yes_or_no(row.at(column)).unwrap_or_else(|| {
            self.findings.fault(self.table.at(row, column, "is neither yes nor no. Write yes, no, or nothing."));
            false
        })
    }
}
