//! Reads the detected tables in the order in which they depend on each other, and joins them into a
//! cohort.
//!
//! The schools come before the students, whose columns are recognised by the schools in them. But
//! only the students, teachers and substitutions show which columns of the school table are
//! subjects, so the schools' places and own columns are read in a second pass. The students'
//! choices come last, as they can refer to those columns. `Assembly::read_tables` has the sequence.

mod pending;
mod school_tables;
mod student_tables;
mod travel_tables;

use std::sync::Arc;

use self::pending::SchoolTables;
use super::aliases::AliasesByKind;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::gazetteer::Gazetteer;
use super::import_options::ImportOptions;
use super::interpretation::Interpretation;
use super::people::identify_people;
use super::reading::ImportReport;
use super::settings::{apply_answers, read_settings};
use super::students::FirstUse;
use super::subjects::{Renumbering, SubjectRegistry};
use super::substitutions::read_substitutions;
use super::table::Table;
use super::table_detection::DetectedTables;
use super::table_kind::TableKind;
use super::travel::StatedUnit;
use super::{column_inference, limits, sanity};
use crate::cohort::{Cohort, Student, Subjects};
use crate::language::{Message, msg};

/// The state of an import while its tables are read.
pub struct Assembly<'a> {
    pub detected: DetectedTables,
    pub diagnostics: Diagnostics,
    pub cohort: Cohort,
    pub report: ImportReport,
    pub interpretation: Interpretation,
    options: &'a ImportOptions<'a>,
    aliases: AliasesByKind,
    registry: SubjectRegistry,
    gazetteer: Gazetteer,
    stated_units: Vec<StatedUnit>,
}

/// The lists are over a size limit, and the import stops. The message says which limit it is.
struct TooLarge(Message);

/// Fails if `found` is over the limit. `describe` is given both numbers.
fn check_limit(
    found: usize,
    limit: usize,
    describe: fn(usize, usize) -> Message,
) -> Result<(), TooLarge> {
    if found > limit {
        return Err(TooLarge(describe(found, limit)));
    }
    Ok(())
}

impl<'a> Assembly<'a> {
    pub fn new(
        detected: DetectedTables,
        options: &'a ImportOptions<'a>,
        diagnostics: Diagnostics,
    ) -> Self {
        let answers = options.answers.with_flags(options.flags);
        Self {
            detected,
            diagnostics,
            cohort: Cohort::default(),
            report: ImportReport::default(),
            interpretation: Interpretation { answers, ..Interpretation::default() },
            options,
            aliases: AliasesByKind::default(),
            registry: SubjectRegistry::default(),
            gazetteer: Gazetteer::default(),
            stated_units: Vec::new(),
        }
    }

    /// Reads all tables. It goes on after a fault, so that one run reports them all, and stops only
    /// at a size limit.
    pub fn run(&mut self) {
        if let Err(TooLarge(why)) = self.read_tables() {
            let message = why.followed_by(msg!("input-split-the-lists"));
            self.diagnostics.fault(Diagnostic::in_lists(message));
        }
    }

    fn read_tables(&mut self) -> Result<(), TooLarge> {
        self.read_aliases();
        let mut schools = self.read_school_tables()?;
        if let Some(table) = self.take_readable_table(TableKind::Settings) {
            self.cohort.settings =
                read_settings(&table, &mut self.stated_units, &mut self.diagnostics);
        }
        apply_answers(&mut self.cohort.settings, self.options.answers, &mut self.diagnostics);
        self.read_geography();
        if let Some(schools) = &mut schools {
            self.resolve_school_towns(&mut schools.list);
        }
        let substitutions = self.read_substitution_table();
        let travel = self.take_readable_table(TableKind::Travel);
        let tables = self.take_student_tables(schools.as_ref(), travel.as_ref());
        let people = identify_people(&tables, self.options.answers, &mut self.diagnostics);
        let (mut students, first_use) = self.read_students(&tables, &people, schools.is_some())?;
        let choices = self.take_readable_table(TableKind::Choices);
        let rules = self.take_readable_table(TableKind::Rules);

        let is_studied = |entry| first_use.contains_key(&entry);
        for table in substitutions.iter().chain(schools.iter().flat_map(SchoolTables::tables)) {
            self.registry.warn_of_typos(table, is_studied, &mut self.diagnostics);
        }
        let renumbering = self.registry.renumbering();
        check_limit(renumbering.entries().len(), limits::SUBJECTS, |found, limit| {
            msg!("input-too-many-subjects-in-all", found, limit)
        })?;
        self.store_subjects(&mut students, &renumbering);

        let Some(mut schools) = schools else {
            self.cohort.students = students.into_iter().map(Arc::new).collect();
            return self.cohort.check_size().map_err(TooLarge);
        };
        // Until the places are entered, one warning says so instead of one for each subject.
        let has_places = !schools.await_places();
        self.finish_school_tables(&mut schools, &renumbering, &first_use);
        self.read_named_schools(&tables, &people, choices.as_ref(), &schools, &mut students);
        self.cohort.students = students.into_iter().map(Arc::new).collect();
        if let Some(rules) = &rules {
            self.read_rules(rules, &tables, &schools);
        }
        let first_use: FirstUse = first_use
            .into_iter()
            .map(|(entry, place)| (renumbering.subject(entry), place))
            .collect();
        if has_places {
            sanity::warn_of_subjects_not_offered(
                &self.cohort,
                &first_use,
                substitutions.as_ref(),
                &mut self.diagnostics,
            );
        } else if !self.cohort.students.is_empty() {
            self.diagnostics.warn(Diagnostic::in_lists(msg!("input-no-places-yet")));
        }
        self.finish_travel(travel.as_ref());
        if has_places && self.diagnostics.faults.is_empty() {
            let school_file = &schools.list.table.file;
            sanity::warn_if_few_are_placeable(&self.cohort, school_file, &mut self.diagnostics);
        }
        self.cohort.check_size().map_err(TooLarge)
    }

    /// Takes the next sheet of this kind, matches its header and applies the aliases.
    fn take_table(&mut self, kind: TableKind) -> Option<Table> {
        let sheet = self.detected.take(kind)?;
        let mut table = Table::new(sheet, kind, self.options, &mut self.diagnostics)?;
        table.apply_aliases(&self.aliases, self.options.answers);
        Some(table)
    }

    fn has_sheet(&self, kind: TableKind) -> bool {
        self.detected.sheets_of(kind).next().is_some()
    }

    /// Takes, reports and checks a table whose columns do not depend on any other table.
    fn take_readable_table(&mut self, kind: TableKind) -> Option<Table> {
        let mut table = self.take_table(kind)?;
        if kind == TableKind::Choices {
            column_inference::students::infer_rank_column(&mut table, &mut self.diagnostics);
        }
        self.report.readings.push(table.reading(&[]));
        table.is_readable(&mut self.diagnostics).then_some(table)
    }

    fn read_aliases(&mut self) {
        let table = self.take_readable_table(TableKind::Aliases);
        let aliases =
            AliasesByKind::read(table.as_ref(), self.options.answers, &mut self.diagnostics);
        self.interpretation.aliases.clone_from(&aliases.rows);
        self.registry = SubjectRegistry::new(aliases.subjects.clone());
        self.aliases = aliases;
    }

    /// Reads the substitutions into the cohort, and returns their table for later warnings.
    fn read_substitution_table(&mut self) -> Option<Table> {
        // Unlike any other table, this one may be empty.
        let empty = self
            .detected
            .sheets
            .extract_if(.., |(kind, sheet)| *kind == TableKind::Substitutions && sheet.is_empty());
        for (_, sheet) in empty {
            self.diagnostics
                .warn(Diagnostic::in_file(&sheet.file, msg!("input-substitutions-empty")));
        }
        let table = self.take_readable_table(TableKind::Substitutions)?;
        read_substitutions(&table, &mut self.cohort, &mut self.registry, &mut self.diagnostics);
        Some(table)
    }

    /// Stores the final subjects, and replaces the registry's entries with them in the students and
    /// the substitutions.
    fn store_subjects(&mut self, students: &mut [Student], renumbering: &Renumbering) {
        let name_of = |&entry: &usize| self.registry.entries[entry].name.clone();
        self.cohort.subjects = renumbering.entries().iter().map(name_of).collect();
        for student in students.iter_mut().filter(|student| !student.subjects.is_empty()) {
            // For a student with one subject, the first and the last are the same.
            let first = renumbering.subject(student.subjects[0]);
            let last = renumbering.subject(student.subjects[student.subjects.len() - 1]);
            student.subjects = Subjects::two(first, last);
        }
        for (subject, substitute) in &mut self.cohort.substitutions {
            *subject = renumbering.subject(*subject);
            *substitute = renumbering.subject(*substitute);
        }
    }
}
