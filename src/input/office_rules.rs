//! Reads the table of rules, whose rows say who may go only, or never, to which schools.

use std::sync::Arc;

use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::directory::{Directory, SchoolColumns};
use super::files::sheet::Row;
use super::limits;
use super::student_finder::StudentFinder;
use super::table::Table;
use super::table_kind::TableKind;
use crate::cohort::{
    Cohort, OfficeRule, SchoolColumn, SchoolCondition, StudentColumn, StudentCondition, Wanted,
};
use crate::language::{Message, msg};
use crate::text::{excerpt, fold, number, suggestion};

pub struct RuleReader<'a> {
    /// The cohort without its rules.
    pub cohort: &'a Cohort,
    pub table: &'a Table,
    pub student_tables: &'a [Table],
    pub directory: &'a Directory<'a>,
    pub school_columns: &'a SchoolColumns<'a>,
}

impl RuleReader<'_> {
    /// Whether the table has rows but not one condition, as a page of instructions has that is
    /// named "Rules".
    pub fn is_prose(&self) -> bool {
        let is_condition =
            |entry: &str| entry.contains(':') || self.directory.school(entry).is_ok();
        let cells = self.table.rows.iter().flat_map(Row::filled);
        !self.table.rows.is_empty() && !cells.flat_map(entries_of).any(is_condition)
    }

    /// Adds the rules, and the students' exceptions from them, to `target`.
    pub fn read_into(&self, target: &mut Cohort, diagnostics: &mut Diagnostics) {
        let table = self.table;
        if table.rows.len() > limits::RULES {
            let message = msg!("input-too-many-rules", limit = limits::RULES);
            return diagnostics.fault(table.on_line(table.rows[limits::RULES].line, message));
        }
        let students = StudentFinder::new(self.cohort.students.iter().map(|student| &**student));
        for row in &table.rows {
            let Some(rule) = self.rule(row, diagnostics) else { continue };
            for warning in self.cohort.rule_warnings(&rule, &self.school_columns.index) {
                diagnostics.warn(table.on_line(row.line, warning));
            }
            let find = |entry: &str| {
                students
                    .find(entry)
                    .ok_or_else(|| msg!("input-exception-unknown", value = excerpt(entry)))
            };
            for student in self.entries(row, Field::Except, find, diagnostics).unwrap_or_default() {
                Arc::make_mut(&mut target.students[student]).exceptions.push(rule.clone());
            }
            if !target.office_rules.contains(&rule) {
                target.office_rules.push(rule);
            }
        }
        target.update_restrictions();
    }

    /// The row's rule, or `None` after a fault.
    fn rule(&self, row: &Row, diagnostics: &mut Diagnostics) -> Option<OfficeRule> {
        let who = self.entries(row, Field::Who, |entry| self.student_condition(entry), diagnostics);
        let [only, never] = [Field::Only, Field::Never].map(|field| {
            self.entries(row, field, |entry| self.school_condition(entry), diagnostics)
        });
        let rule = OfficeRule { who: who?, only: only?, never: never? };
        if rule.only.is_empty() && rule.never.is_empty() {
            diagnostics.warn(self.table.on_line(row.line, msg!("input-rule-without-schools")));
            return None;
        }
        Some(rule)
    }

    /// Parses each entry of a cell. The result is `None` if any of them is a fault.
    fn entries<T>(
        &self,
        row: &Row,
        field: Field,
        parse: impl Fn(&str) -> Result<T, Message>,
        diagnostics: &mut Diagnostics,
    ) -> Option<Vec<T>> {
        let Some(column) = self.table.column(field) else { return Some(Vec::new()) };
        let mut parsed = Vec::new();
        let mut is_sound = true;
        for entry in entries_of(row.at(column)) {
            match parse(entry) {
                Ok(value) => parsed.push(value),
                Err(message) => {
                    diagnostics.fault(self.table.in_cell_part(row, column, entry, message));
                    is_sound = false;
                }
            }
        }
        is_sound.then_some(parsed)
    }

    fn student_condition(&self, entry: &str) -> Result<StudentCondition, Message> {
        let Some((first_prefix, _)) = entry.split_once(':') else {
            return Err(msg!("input-rule-needs-column", value = excerpt(entry)));
        };
        // A header may have a colon in it too.
        for (at, _) in entry.match_indices(':') {
            if let Some(column) = self.student_column(&entry[..at]) {
                let value = Some(entry[at + 1..].trim()).filter(|value| !value.is_empty());
                return Ok(StudentCondition { column, value: value.unwrap_or("-").to_owned() });
            }
        }
        Err(self.unknown_student_column(first_prefix))
    }

    fn school_condition(&self, entry: &str) -> Result<SchoolCondition, Message> {
        if let Ok(school) = self.directory.school(entry) {
            let wanted = Wanted::Value(self.cohort.schools[school].id.clone());
            return Ok(SchoolCondition { column: SchoolColumn::Id, wanted });
        }
        let Some((column, value)) = self.school_columns.split(entry) else {
            return Err(match entry.split_once(':') {
                Some((name, _)) => msg!("input-unknown-school-column", value = excerpt(name))
                    .followed_by(self.school_columns.suggest_column(name)),
                None => msg!("input-rule-needs-column", value = excerpt(entry)),
            });
        };
        let wanted = match value.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
            Some(name) => Wanted::SameAs(
                self.student_column(name).ok_or_else(|| self.unknown_student_column(name))?,
            ),
            None if number::is_none(value) || value.contains(['{', '}']) => {
                return Err(msg!("input-rule-needs-column", value = excerpt(entry)));
            }
            None => Wanted::Value(value.to_owned()),
        };
        Ok(SchoolCondition { column, wanted })
    }

    /// Finds a column by its standard name, by its header, or by any header that it could have.
    fn student_column(&self, name: &str) -> Option<StudentColumn> {
        let name = name.trim();
        self.cohort.student_column(name).or_else(|| {
            let mut headers = self
                .student_tables
                .iter()
                .flat_map(|table| table.headers.iter().zip(&table.fields));
            let field = match headers.find(|(header, _)| fold(header) == fold(name)) {
                Some((_, field)) => *field,
                None => TableKind::Students.match_header(name).map(|found| found.field),
            };
            standard_column(field?)
        })
    }

    fn unknown_student_column(&self, name: &str) -> Message {
        let headers = self.student_tables.iter().flat_map(|table| &table.headers);
        let hint = suggestion(name, headers.map(String::as_str));
        msg!("input-unknown-student-column", value = excerpt(name)).followed_by(hint)
    }
}

fn entries_of(cell: &str) -> impl Iterator<Item = &str> {
    cell.split(['|', '\n']).map(str::trim).filter(|entry| !number::is_none(entry))
}

fn standard_column(field: Field) -> Option<StudentColumn> {
    Some(match field {
        Field::Id => StudentColumn::Id,
        Field::Name => StudentColumn::Name,
        Field::Subject => StudentColumn::Subjects,
        Field::Subject1 => StudentColumn::Subject1,
        Field::Subject2 => StudentColumn::Subject2,
        Field::Home => StudentColumn::Home,
        Field::Priority => StudentColumn::Priority,
        _ => return None,
    })
}
