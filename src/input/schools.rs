//! The school table: a grid of places, or a list of supervising teachers.

use std::collections::HashMap;

use super::files::sheet::Row;
use super::findings::Findings;
use super::subjects::SubjectBook;
use super::table::{Ground, Table};
use super::vocabulary::Field;
use crate::cohort::{MOST_PLACES, School, SchoolIx, Teacher};
use crate::text::fold;
use crate::text::number;

pub struct SchoolList {
    pub table: Table,
    pub schools: Vec<School>,
    /// The first row of each school.
    first_rows: Vec<usize>,
    pub is_teacher_list: bool,
}

impl SchoolList {
    /// Reads all but the grid's places: which columns are subjects is known only once the students are.
    pub fn read(table: Table, book: &mut SubjectBook, findings: &mut Findings) -> Self {
        let is_teacher_list = table.column(Field::Subject).is_some();
        if !is_teacher_list {
            for column in table.own_columns().into_iter().filter(|&column| table.grounds[column] != Ground::Answer) {
                if book.offer(&table.headers[column], column).is_err() {
                    findings.fault(table.doubt(column, "stands twice in the header. Rename or remove one of them."));
                }
            }
        }
        let mut list = Self { table, schools: Vec::new(), first_rows: Vec::new(), is_teacher_list };
        let own_columns = list.table.own_columns();
        let mut by_id = HashMap::new();
        let mut above = None;
        for index in 0..list.table.rows.len() {
            above = list.school_of_row(index, &mut by_id, above, findings);
            if let Some(school) = above.filter(|_| is_teacher_list) {
                add_teacher(
                    &list.table,
                    &list.table.rows[index],
                    &mut list.schools[school],
                    &own_columns,
                    book,
                    findings,
                );
            }
        }
        list
    }

    fn school_of_row(
        &mut self,
        index: usize,
        by_id: &mut HashMap<String, SchoolIx>,
        above: Option<SchoolIx>,
        findings: &mut Findings,
    ) -> Option<SchoolIx> {
        let (table, row) = (&self.table, &self.table.rows[index]);
        let column = table.identifying_column(row);
        let id = row.at(column);
        let total = table.places(row, table.column(Field::Total), findings);
        let text = |field| table.get(row, field);
        let key = if text(Field::Id).is_empty() { fold(id) } else { id.to_owned() };
        // Teacher lists often name a school once, in merged cells, for the rows below it.
        let as_above = |&school: &SchoolIx| {
            self.is_teacher_list
                && text(Field::Id).is_empty()
                && (id.is_empty() || key == fold(&self.schools[school].name))
        };
        let Some(known) = above.filter(as_above).or_else(|| by_id.get(&key).copied()) else {
            if id.is_empty() {
                findings.fault(table.at(row, column, "is empty. Give the school an id or a name."));
                return None;
            }
            by_id.insert(key, self.schools.len());
            let (kind, town) = (text(Field::Type).into(), text(Field::Town).into());
            self.schools.push(School {
                id: id.to_owned(),
                name: text(Field::Name).to_owned(),
                kind,
                town,
                total,
                ..School::default()
            });
            self.first_rows.push(index);
            return Some(self.schools.len() - 1);
        };
        let first_line = table.rows[self.first_rows[known]].line;
        if !self.is_teacher_list {
            findings.fault(table.at(
                row,
                column,
                format!("is also on line {first_line}. Give each school one row and an id of its own."),
            ));
            return None;
        }
        let school = &mut self.schools[known];
        let mut differs = |field| {
            let message = format!(
                "differs from line {first_line}, for the same school. Make them agree, or give each school an id of its own."
            );
            findings.fault(table.at(row, table.column(field).unwrap_or(column), message));
        };
        if total.is_some() && *school.total.get_or_insert(total.unwrap_or(0)) != total.unwrap_or(0) {
            differs(Field::Total);
        }
        for (field, label) in [(Field::Type, &mut school.kind), (Field::Town, &mut school.town)] {
            if label.text.is_empty() {
                *label = text(field).into();
            } else if !text(field).is_empty() && label.key != fold(text(field)) {
                differs(field);
            }
        }
        if school.name.is_empty() {
            text(Field::Name).clone_into(&mut school.name);
        } else if !text(Field::Name).is_empty() && fold(&school.name) != fold(text(Field::Name)) {
            differs(Field::Name);
        }
        Some(known)
    }

    /// Reads the grid's columns, given for each subject, and carries `own_columns` along.
    pub fn read_places(&mut self, subject_columns: &[Option<usize>], own_columns: &[usize], findings: &mut Findings) {
        for (school, &row) in self.schools.iter_mut().zip(&self.first_rows) {
            let row = &self.table.rows[row];
            school.listed =
                subject_columns.iter().map(|&column| self.table.places(row, column, findings).unwrap_or(0)).collect();
            school.extra = row.values(own_columns);
            for teacher in &school.teachers {
                school.listed[teacher.subject] = (school.listed[teacher.subject] + teacher.places).min(MOST_PLACES);
            }
        }
    }

    /// A teacher's "M, F" would pass for a subject that nobody studies, and its places would be lost.
    pub fn check_joined_subjects(
        &self,
        book: &SubjectBook,
        is_studied: impl Fn(usize) -> bool,
        findings: &mut Findings,
    ) {
        let Some(column) = self.table.column(Field::Subject) else { return };
        for row in &self.table.rows {
            let cell = row.at(column);
            if book.find(cell).is_none_or(&is_studied) {
                continue;
            }
            let studied = |name: &&str| book.find(name.trim()).is_some_and(&is_studied);
            let finding = self.table.at(
                row,
                column,
                "seems to hold two subjects. Give the teacher a row for each, with its own places.",
            );
            if cell.split([',', ';', '/', '+', '|']).any(|name| studied(&name)) {
                findings.fault(finding);
            } else if book.known_pairs(cell).iter().any(|pair| pair.iter().all(studied)) {
                // "BI" may well be a subject of its own.
                findings.warn(finding);
            }
        }
    }
}

fn add_teacher(
    table: &Table,
    row: &Row,
    school: &mut School,
    own_columns: &[usize],
    book: &mut SubjectBook,
    findings: &mut Findings,
) {
    let (name, subject) = (table.persons_name(row, Field::Teacher), table.get(row, Field::Subject));
    let mut name = name.as_str();
    let default = u32::from(table.get(row, Field::Places).is_empty());
    let places = table.places(row, table.column(Field::Places), findings).unwrap_or(default);
    let column = table.column(Field::Subject).unwrap_or(0);
    if number::is_none(subject) {
        if !name.is_empty() {
            findings.fault(table.at(
                row,
                column,
                format!("gives no subject for {name}. Fill it in, or remove the row."),
            ));
        }
        return;
    }
    let subject = book.name(subject);
    if number::is_none(name) {
        name = "";
    }
    if !name.is_empty()
        && school.teachers.iter().rev().take(500).any(|known| known.name == name && known.subject == subject)
    {
        findings.warn(table.at(
            row,
            column,
            format!("is listed twice for {name}, and both rows count. Remove one if it is a repeat."),
        ));
    }
    school.teachers.push(Teacher { name: name.to_owned(), subject, places, extra: row.values(own_columns) });
}
