//! Finds the subjects of a teacher list: in its subject columns, or as headers over ticks.

use std::collections::HashSet;

use super::subject_names::SubjectSplitter;
use crate::cohort::SubjectIx;
use crate::input::column_inference::cell_checks::holds_ticks;
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::files::sheet::Row;
use crate::input::question::Question;
use crate::input::subjects::SubjectRegistry;
use crate::input::table::Table;
use crate::language::msg;
use crate::text::{excerpt, fold, number};

/// The subjects of a teacher list, as entries of the registry.
pub struct TeacherSubjects {
    /// For each row, the entries that its subject columns name.
    pub(super) of_rows: Vec<Vec<SubjectIx>>,
    /// These are used only in a table without a subject column.
    pub(super) tick_columns: Vec<TickColumn>,
}

/// A column whose header may be a subject, and whose cells say who teaches it.
pub(super) struct TickColumn {
    pub column: usize,
    pub entry: SubjectIx,
}

/// The columns whose cells are names of subjects.
pub(super) fn name_columns(table: &Table) -> Vec<usize> {
    let fields = [Field::Subject, Field::Subject1, Field::Subject2];
    fields.into_iter().filter_map(|field| table.column(field)).collect()
}

impl TeacherSubjects {
    /// Adds the table's subjects to the registry. `whole` has the folded names that students give
    /// as one subject.
    pub fn register(
        table: &Table,
        whole: &HashSet<String>,
        registry: &mut SubjectRegistry,
    ) -> Self {
        let columns = name_columns(table);
        let all_cells = columns.iter().flat_map(|&column| table.cells(column));
        let splitter = SubjectSplitter::new(all_cells, whole, registry);
        let mut of_rows = Vec::with_capacity(table.rows.len());
        for row in &table.rows {
            let mut names = Vec::new();
            for &column in &columns {
                let cell = row.at(column);
                if !number::is_none(cell) {
                    names.extend(
                        registry.subjects_of_alias(cell).unwrap_or_else(|| splitter.split(cell)),
                    );
                }
            }
            of_rows.push(names.iter().map(|name| registry.add_subject(name)).collect());
        }

        let mut tick_columns = Vec::new();
        for column in table.undecided_columns() {
            if columns.is_empty() && holds_ticks(table, column) {
                let entry = registry.add_tick_header(&table.headers[column]);
                tick_columns.push(TickColumn { column, entry });
            }
        }
        Self { of_rows, tick_columns }
    }

    /// Makes a tick column of every column whose header is a subject, whatever its cells hold. A
    /// remark in such a column is then a fault, instead of the whole column being carried along.
    /// Call this after the students have named their subjects.
    pub fn add_columns_of_subjects(&mut self, table: &Table, registry: &SubjectRegistry) {
        if !name_columns(table).is_empty() {
            return;
        }
        for column in table.undecided_columns() {
            if let Some(entry) = registry.find(&table.headers[column])
                && registry.entries[entry].is_subject
                && self.tick_columns.iter().all(|known| known.column != column)
            {
                self.tick_columns.push(TickColumn { column, entry });
            }
        }
    }

    /// The columns of ticks whose headers have turned out to be subjects.
    pub fn subject_columns(&self, registry: &SubjectRegistry) -> Vec<usize> {
        self.tick_columns
            .iter()
            .filter(|ticks| registry.entries[ticks.entry].is_subject)
            .map(|ticks| ticks.column)
            .collect()
    }

    /// Warns of an abbreviation such as "Mat", and of two joined codes such as "MF". Either would
    /// pass for a subject that nobody studies, and the teacher's places would be lost.
    pub fn warn_of_codes(
        &self,
        table: &Table,
        registry: &SubjectRegistry,
        is_studied: impl Fn(SubjectIx) -> bool,
        diagnostics: &mut Diagnostics,
    ) {
        let Some(column) = table.column(Field::Subject) else { return };
        let studied_names = registry.names_where(&is_studied);
        let is_studied_name = |name: &str| registry.find(name).is_some_and(&is_studied);
        let mut seen = HashSet::new();
        for (row, entries) in table.rows.iter().zip(&self.of_rows) {
            for &entry in entries {
                if !is_studied(entry) && seen.insert(entry) {
                    let code = &registry.entries[entry].name;
                    warn_if_abbreviation(table, row, column, code, &studied_names, diagnostics);
                }
            }
            let cell = row.at(column);
            if let [only] = **entries
                && !is_studied(only)
                && registry
                    .known_pairs(cell)
                    .into_iter()
                    .any(|pair| pair.into_iter().all(is_studied_name))
            {
                let message = msg!("input-seems-two-subjects", value = row.excerpt(column));
                let question = Question::Subject { text: cell.to_owned() };
                diagnostics.warn(table.in_cell(row, column, message).asking(question));
            }
        }
    }
}

fn warn_if_abbreviation(
    table: &Table,
    row: &Row,
    column: usize,
    code: &str,
    studied_names: &[&str],
    diagnostics: &mut Diagnostics,
) {
    let prefix = fold(code);
    if let Some(meant) = studied_names.iter().find(|name| fold(name).starts_with(&prefix)) {
        let message = msg!("input-subject-may-be-short", value = excerpt(code), meant);
        let question = Question::Subject { text: code.to_owned() };
        diagnostics.warn(table.in_cell_part(row, column, code, message).asking(question));
    }
}
