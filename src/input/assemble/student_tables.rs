//! Reads the student tables, of which there can be several, and the tables of choices and rules.

use super::pending::SchoolTables;
use super::{Assembly, TooLarge, check_limit};
use crate::cohort::{Cohort, Student};
use crate::input::choices::{read_choices, read_named_schools};
use crate::input::column_inference::contacts::{Rows, contacts_of_all_tables, infer_contacts};
use crate::input::column_inference::keep_known_ids;
use crate::input::column_inference::students::infer_columns;
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostic;
use crate::input::directory::{Directory, SchoolColumns};
use crate::input::friends::read_friends;
use crate::input::limits;
use crate::input::office_rules::RuleReader;
use crate::input::people::Person;
use crate::input::question::Question;
use crate::input::students::{FirstUse, StudentReader};
use crate::input::table::Table;
use crate::input::table_kind::TableKind;
use crate::input::travel::KnownTowns;
use crate::language::msg;

impl Assembly<'_> {
    /// Returns the students, whose subjects are still entries of the registry, and who name no
    /// schools yet.
    pub(super) fn read_students(
        &mut self,
        tables: &[Table],
        people: &[Person],
        has_schools: bool,
    ) -> Result<(Vec<Student>, FirstUse), TooLarge> {
        self.cohort.contact_columns = contacts_of_all_tables(tables);
        check_limit(people.len(), limits::STUDENTS, |found, limit| {
            msg!("input-too-many-students", found, limit)
        })?;

        let mut reader = StudentReader::new(has_schools, &mut self.registry, &mut self.diagnostics);
        let mut students = reader.read(tables, people);
        for student in &mut students {
            student.home = self.cohort.geography.town(&student.home.text);
        }
        let first_use = reader.first_use;
        self.cohort.student_columns = reader.carried_headers;
        self.stated_units.extend(reader.stated_units);
        read_friends(people, &mut students, &mut self.diagnostics);
        Ok((students, first_use))
    }

    /// Reads the schools that the students name, once all columns of the schools are known.
    pub(super) fn read_named_schools(
        &mut self,
        tables: &[Table],
        people: &[Person],
        choices: Option<&Table>,
        schools: &SchoolTables,
        students: &mut [Student],
    ) {
        let directory = self.directory(&self.cohort, schools);
        let best_rank = self.cohort.settings.best_rank();
        for table in tables {
            read_named_schools(
                table,
                people,
                &directory,
                best_rank,
                students,
                &mut self.diagnostics,
            );
        }
        if let Some(table) = choices
            && !tables.is_empty()
        {
            read_choices(table, &directory, best_rank, students, &mut self.diagnostics);
        }
    }

    pub(super) fn read_rules(
        &mut self,
        table: &Table,
        student_tables: &[Table],
        schools: &SchoolTables,
    ) {
        // Without the students' columns, every reference to one would be a further fault.
        if student_tables.is_empty() {
            return;
        }
        let cohort = self.cohort.clone();
        let reader = RuleReader {
            cohort: &cohort,
            table,
            student_tables,
            directory: &self.directory(&cohort, schools),
            school_columns: &SchoolColumns::new(&cohort).with_tables(schools.tables()),
        };
        if reader.is_prose() {
            let warning = Diagnostic::in_file(&table.file, msg!("input-rules-without-conditions"));
            self.diagnostics.warn(warning.asking(Question::File { file: table.file.clone() }));
            return self.detected.failed.push(table.file.clone());
        }
        reader.read_into(&mut self.cohort, &mut self.diagnostics);
    }

    fn directory<'c>(&self, cohort: &'c Cohort, schools: &SchoolTables) -> Directory<'c> {
        let columns = SchoolColumns::new(cohort).with_tables(schools.tables());
        Directory::new(&cohort.schools)
            .with_aliases(self.aliases.schools.clone())
            .with_selectors(columns)
    }

    /// Infers the columns of each student table and reports it. Returns those that can be read.
    pub(super) fn take_student_tables(
        &mut self,
        schools: Option<&SchoolTables>,
        travel: Option<&Table>,
    ) -> Vec<Table> {
        let cohort = self.cohort.clone();
        let directory = schools.map(|schools| self.directory(&cohort, schools));
        let mut tables = Vec::new();
        while self.has_sheet(TableKind::Students) {
            let Some(mut table) = self.take_table(TableKind::Students) else { continue };
            let towns = KnownTowns::new(&self.gazetteer, &self.cohort.geography, travel);
            infer_columns(
                &mut table,
                directory.as_ref(),
                cohort.settings.best_rank().unwrap_or_default(),
                &self.registry,
                &towns,
                &mut self.diagnostics,
            );
            let has_subjects = [Field::Subject, Field::Subject1, Field::Subject2]
                .iter()
                .any(|&field| table.column(field).is_some_and(|column| table.is_filled(column)));
            if !has_subjects
                && let Some(schools) = schools.filter(|schools| schools.have_capacity())
            {
                let rules = self.detected.sheets_of(TableKind::Rules).next();
                let doubtful = schools.possible_subject_columns(rules);
                // A further table must not differ from the first in this.
                table.is_without_subjects = doubtful.is_empty()
                    && tables.iter().all(|first: &Table| first.is_without_subjects);
                if let (Some(&first), None) = (doubtful.first(), table.subject_column()) {
                    let message = msg!("input-may-be-without-subjects");
                    self.diagnostics.warn(schools.list.table.ask_about_column(first, message));
                }
            }
            // A further table adds new students, so its ids are not expected among the known ones.
            if tables.is_empty()
                && let Some(known) = self.options.known
            {
                keep_known_ids(&mut table, &known.students, &mut self.diagnostics);
            }
            let carried = table.carried_columns();
            infer_contacts(
                &mut table,
                Rows::Students,
                &carried,
                self.options,
                &mut self.diagnostics,
            );
            self.report.readings.push(table.reading(&[]));
            if table.is_readable(&mut self.diagnostics) {
                tables.push(table);
            }
        }
        tables
    }
}
