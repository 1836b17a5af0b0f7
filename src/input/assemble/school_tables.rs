//! The two passes over the school table and the teacher table.

use std::sync::Arc;

use super::pending::{PendingTeachers, SchoolTables};
use super::{Assembly, TooLarge, check_limit};
use crate::cohort::{School, SchoolIx};
use crate::input::column_inference::contacts::{Rows, infer_contacts};
use crate::input::column_inference::keep_known_ids;
use crate::input::column_inference::schools::{infer_columns, warn_of_carried_columns};
use crate::input::diagnostics::Diagnostic;
use crate::input::directory::Directory;
use crate::input::file_label::describe_file;
use crate::input::question::Question;
use crate::input::schools::SchoolList;
use crate::input::students::FirstUse;
use crate::input::subjects::Renumbering;
use crate::input::table::Table;
use crate::input::table_kind::TableKind;
use crate::input::teachers::{self, TeacherSubjects, TeacherTable};
use crate::input::{header, limits};
use crate::language::msg;
use crate::text::number;

impl Assembly<'_> {
    /// The first pass, which reads the schools and registers the possible subjects. The result is
    /// `None` if there is no readable school table.
    pub(super) fn read_school_tables(&mut self) -> Result<Option<SchoolTables>, TooLarge> {
        let has_own_table = self.detected.found.contains(&TableKind::Schools);
        let kind = if has_own_table { TableKind::Schools } else { TableKind::Teachers };
        let Some(mut school_table) = self.take_table(kind) else { return Ok(None) };
        let mut teacher_table = self.take_table(TableKind::Teachers);
        // A teacher list can name all the schools, so their own table need not be filled in.
        if school_table.rows.is_empty()
            && let Some(teacher_list) = teacher_table.take_if(|table| !table.rows.is_empty())
        {
            self.report_empty_school_table(std::mem::replace(&mut school_table, teacher_list));
        }
        let Some(mut list) = self.read_schools(school_table) else { return Ok(None) };
        check_limit(list.schools.len(), limits::SCHOOLS, |found, limit| {
            msg!("input-too-many-schools", found, limit)
        })?;
        self.store_schools(&list);
        let teachers = self.read_teachers(teacher_table, &mut list);
        self.note_possible_answers(&list);
        Ok(Some(SchoolTables { list, teachers }))
    }

    /// Copies the schools as they are so far into the cohort, where the other readers look them up.
    fn store_schools(&mut self, list: &SchoolList) {
        self.cohort.schools = list.schools.iter().cloned().map(Arc::new).collect();
    }

    fn report_empty_school_table(&mut self, mut table: Table) {
        let carried = table.carried_columns();
        infer_contacts(&mut table, Rows::Schools, &carried, self.options, &mut self.diagnostics);
        self.report.readings.push(table.reading(&[]));
    }

    fn read_schools(&mut self, mut table: Table) -> Option<SchoolList> {
        let shape = infer_columns(&mut table, &mut self.diagnostics);
        if let Some(known) = self.options.known {
            keep_known_ids(&mut table, &known.schools, &mut self.diagnostics);
        }
        if !self.check_readable(&table) {
            return None;
        }
        Some(SchoolList::read(table, shape, &mut self.registry, &mut self.diagnostics))
    }

    /// A table that cannot be read gets no second pass, so it is added to the report at once.
    fn check_readable(&mut self, table: &Table) -> bool {
        let is_readable = table.is_readable(&mut self.diagnostics);
        if !is_readable {
            self.report.readings.push(table.reading(&[]));
        }
        is_readable
    }

    fn read_teachers(
        &mut self,
        mut table: Option<Table>,
        list: &mut SchoolList,
    ) -> Option<PendingTeachers> {
        let schools_of_rows = if list.is_teacher_list {
            if let Some(unused) = table.take() {
                let message =
                    msg!("input-teacher-table-unused", file = describe_file(&list.table.file));
                let question = Question::File { file: unused.file.clone() };
                self.diagnostics.warn(Diagnostic::in_file(&unused.file, message).asking(question));
                self.detected.set_unread(unused.file);
            }
            list.schools_of_rows.clone()
        } else {
            self.match_teacher_table(table.as_mut()?, list)?
        };
        let student_sheets = self.detected.sheets_of(TableKind::Students);
        let whole =
            student_sheets.flat_map(|sheet| header::single_subjects(sheet, self.options)).collect();
        let subjects = TeacherSubjects::register(
            table.as_ref().unwrap_or(&list.table),
            &whole,
            &mut self.registry,
        );
        Some(PendingTeachers { table, schools_of_rows, subjects })
    }

    /// Returns the school of each row of the teacher table, or `None` if the table cannot be read.
    fn match_teacher_table(
        &mut self,
        table: &mut Table,
        list: &mut SchoolList,
    ) -> Option<Vec<Option<SchoolIx>>> {
        infer_columns(table, &mut self.diagnostics);
        for declaration in table.kind.columns() {
            if declaration.is_school_table_only()
                && let Some(column) = table.column(declaration.field)
            {
                let message = msg!("input-column-for-schools-only");
                self.diagnostics.warn(table.ask_about_column(column, message));
            }
        }
        if !self.check_readable(table) {
            return None;
        }
        let directory =
            Directory::new(&self.cohort.schools).with_aliases(self.aliases.schools.clone());
        let is_strict = !self.detected.has_loose_teachers;
        let schools_of_rows = teachers::match_schools(
            table,
            &directory,
            &mut list.schools,
            is_strict,
            &mut self.diagnostics,
        );
        self.store_schools(list);
        Some(schools_of_rows)
    }

    /// Lists the subjects and schools that the user can choose from to explain an unknown word.
    fn note_possible_answers(&mut self, list: &SchoolList) {
        let holds_places = |column| {
            list.table.cells(column).all(|cell| number::places(cell).is_ok() && cell.len() < 5)
        };
        let offered =
            self.registry.entries.iter().filter(|entry| entry.column.is_none_or(holds_places));
        self.report.subjects = offered.map(|entry| entry.name.clone()).collect();
        let describe = |school: &School| format!("{} {}", school.id_and_name(), school.town.text);
        self.report.schools =
            list.schools.iter().map(|school| (school.id.clone(), describe(school))).collect();
    }

    /// Applies the aliases for towns and types to the schools, once the geography has been read.
    pub(super) fn resolve_school_towns(&mut self, list: &mut SchoolList) {
        for school in &mut list.schools {
            school.school_type = self.cohort.geography.town(&school.school_type.text);
            school.town = self.cohort.geography.town(&school.town.text);
        }
        self.store_schools(list);
    }

    /// The second pass, which reads the teachers and the places now that the subjects are final.
    pub(super) fn finish_school_tables(
        &mut self,
        tables: &mut SchoolTables,
        renumbering: &Renumbering,
        first_use: &FirstUse,
    ) {
        if let Some(teachers) = &mut tables.teachers {
            self.finish_teachers(teachers, &mut tables.list, renumbering, first_use);
        }
        self.finish_schools(&mut tables.list, renumbering);
    }

    fn finish_teachers(
        &mut self,
        teachers: &mut PendingTeachers,
        list: &mut SchoolList,
        renumbering: &Renumbering,
        first_use: &FirstUse,
    ) {
        let PendingTeachers { table: own_table, schools_of_rows, subjects } = teachers;
        self.cohort.has_separate_teacher_table = own_table.is_some();
        let table = own_table.as_mut().unwrap_or(&mut list.table);
        self.interpretation.teachers_are_in_school_table = table.kind == TableKind::Schools;

        subjects.add_columns_of_subjects(table, &self.registry);
        let is_studied = |entry| first_use.contains_key(&entry);
        subjects.warn_of_codes(table, &self.registry, is_studied, &mut self.diagnostics);
        let subject_columns = subjects.subject_columns(&self.registry);
        let carried_columns =
            self.finish_columns(table, Rows::Teachers(schools_of_rows), &subject_columns);
        self.cohort.teacher_columns = table.headers_of(&carried_columns);
        let teacher_table = TeacherTable {
            table,
            carried_columns: &carried_columns,
            schools_of_rows,
            subjects,
            renumbering,
        };
        teachers::add_to_schools(&teacher_table, &mut list.schools, &mut self.diagnostics);
    }

    fn finish_schools(&mut self, list: &mut SchoolList, renumbering: &Renumbering) {
        let column_of_subject: Vec<Option<usize>> = renumbering
            .entries()
            .iter()
            .map(|&entry| self.registry.entries[entry].column)
            .collect();
        let subject_columns: Vec<usize> = column_of_subject.iter().copied().flatten().collect();
        // The carried columns of a teacher list belong to the teachers.
        let carried_columns = if list.is_teacher_list {
            Vec::new()
        } else {
            self.finish_columns(&mut list.table, Rows::Schools, &subject_columns)
        };
        self.cohort.school_columns = list.table.headers_of(&carried_columns);
        self.cohort.no_visits = list.read_declared_columns(&mut self.diagnostics);
        list.read_places(&column_of_subject, &carried_columns, &mut self.diagnostics);
        self.cohort.schools = list.schools.drain(..).map(Arc::new).collect();
        self.cohort.mark_repeated_school_names();
    }

    /// Examines the columns that are neither fields nor subjects, and adds the table to the report.
    /// Returns those columns, which are carried along.
    fn finish_columns(
        &mut self,
        table: &mut Table,
        rows: Rows,
        subject_columns: &[usize],
    ) -> Vec<usize> {
        let registry = &self.registry;
        let is_subject = |cell: &str| {
            registry.is_named_in(cell)
                && registry.find(cell).is_none_or(|entry| registry.entries[entry].is_subject)
        };
        warn_of_carried_columns(table, subject_columns, is_subject, &mut self.diagnostics);
        let mut carried_columns = table.carried_columns();
        carried_columns.retain(|column| !subject_columns.contains(column));
        infer_contacts(table, rows, &carried_columns, self.options, &mut self.diagnostics);
        self.cohort.contact_columns.extend(table.contacts.iter().cloned());
        table.warn_of_misspelt_headers(&carried_columns, &mut self.diagnostics);
        table.check_formulas(subject_columns, &mut self.diagnostics);
        self.report.readings.push(table.reading(subject_columns));
        carried_columns
    }
}
