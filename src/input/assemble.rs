//! Joins the tables into a cohort.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use super::aliases::{Aliases, AliasesByKind};
use super::answers::Answers;
use super::column_inference::contacts::{Rows, contacts_of_all_tables, infer_contacts};
use super::diagnostics::{Diagnostic, Diagnostics};
use super::directory::Directory;
use super::gazetteer::Gazetteer;
use super::import_options::{ImportOptions, KnownIds};
use super::interpretation::Interpretation;
use super::people::identify_people;
use super::reading::{ImportReport, Reading};
use super::schools::SchoolList;
use super::settings::read_settings;
use super::source::Source;
use super::students::StudentReader;
use super::subjects::SubjectRegistry;
use super::substitutions::read_substitutions;
use super::table::Table;
use super::table_detection::{DetectedTables, detect_tables};
use super::table_kind::TableKind;
use super::teachers::{self, TeacherSubjects};
use super::travel::KnownTowns;
use super::{choices, column_inference, header, limits, sanity, travel};
use crate::cohort::{Cohort, Geography, School, SchoolIx, Student, SubjectIx, Subjects};
use crate::text::{self, number};

#[derive(Debug, Default)]
pub struct ImportResult {
    /// Empty if there are faults.
    pub cohort: Cohort,
    pub report: ImportReport,
    pub interpretation: Interpretation,
    pub files: Vec<PathBuf>,
    /// The CSV separator that the user's spreadsheet seems to expect.
    pub separator: u8,
}

pub fn read(
    source: &Source,
    answers: &Answers,
    known: Option<&KnownIds>,
    needs_schools: bool,
) -> ImportResult {
    let (options, mut diagnostics) = (
        ImportOptions { known, ..ImportOptions::new(answers, &source.columns) },
        Diagnostics::default(),
    );
    let detected = detect_tables(source, &options, &mut diagnostics);
    let has = |kind| detected.found.contains(&kind);
    for kind in [TableKind::Students, TableKind::Schools]
        .into_iter()
        .take(1 + usize::from(needs_schools))
        .filter(|&kind| !has(kind))
    {
        let (home, name) =
            (source.home().map(|home| home.display().to_string()).unwrap_or_default(), kind.name());
        let advice = format!(
            "Add {name}.csv to the folder or a sheet {name} to the workbook, or give --{name} FILE."
        );
        diagnostics
            .fault(Diagnostic::in_file(&home, format!("there is no {name} table. {advice}")));
    }
    assemble(detected, &options, diagnostics)
}

pub(super) fn assemble(
    detected: DetectedTables,
    options: &ImportOptions,
    diagnostics: Diagnostics,
) -> ImportResult {
    let students = detected.sheets.iter().find(|(kind, _)| *kind == TableKind::Students);
    let stated = students
        .and_then(|(_, sheet)| sheet.separator)
        .filter(|separator| b",;".contains(separator));
    let (cohort, registry, gazetteer, stated_units, report) = Default::default();
    let interpretation = Interpretation {
        answers: options.answers.with_flags(options.flags),
        ..Interpretation::default()
    };
    let mut assembly = Assembly {
        detected,
        options,
        diagnostics,
        cohort,
        registry,
        gazetteer,
        stated_units,
        report,
        interpretation,
    };
    assembly.join();
    let Assembly { detected, mut diagnostics, cohort, mut report, interpretation, .. } = assembly;
    report
        .readings
        .sort_by_key(|reading| TableKind::COHORT.iter().position(|&kind| kind == reading.kind));
    check_flags(options, &report.readings, &mut diagnostics);
    diagnostics.finish();
    let mut headers = report
        .readings
        .iter()
        .take(1)
        .flat_map(|reading| &reading.columns)
        .map(|column| text::fold(&column.header));
    let has_decimal_comma = headers
        .any(|header| ["predmet", "aprobac", "fach"].iter().any(|word| header.contains(word)));
    ImportResult {
        cohort: if diagnostics.faults.is_empty() { cohort } else { Cohort::default() },
        report: ImportReport {
            faults: diagnostics.faults,
            warnings: diagnostics.warnings,
            unread: detected.unread,
            ..report
        },
        interpretation,
        files: detected.files,
        separator: stated.unwrap_or(if has_decimal_comma { b';' } else { b',' }),
    }
}

fn check_flags(options: &ImportOptions, readings: &[Reading], diagnostics: &mut Diagnostics) {
    for flag in options.flags {
        let knows = |reading: &&Reading| reading.kind.meaning(&flag.field).is_some();
        let headers = || {
            readings
                .iter()
                .filter(knows)
                .flat_map(|reading| &reading.columns)
                .map(|column| column.header.as_str())
        };
        if !headers().any(|header| text::fold(header) == text::fold(&flag.header))
            && headers().next().is_some()
        {
            let message = format!(
                "is no header of a table that can have {}. Those are {}.",
                flag.field,
                text::listing(headers(), 60)
            );
            diagnostics.fault(Diagnostic {
                value: Some(flag.header.clone()),
                ..Diagnostic::in_file("--column", message)
            });
        }
    }
}

struct Assembly<'a> {
    detected: DetectedTables,
    options: &'a ImportOptions<'a>,
    diagnostics: Diagnostics,
    cohort: Cohort,
    registry: SubjectRegistry,
    gazetteer: Gazetteer,
    stated_units: Vec<travel::StatedUnit>,
    report: ImportReport,
    interpretation: Interpretation,
}

/// Where each subject that a student studies was first named.
type FirstUse = HashMap<SubjectIx, Diagnostic>;

struct Staffing {
    /// `None` where the school table is the teacher list.
    table: Option<Table>,
    schools_of_rows: Vec<Option<SchoolIx>>,
    teachers: TeacherSubjects,
}

impl Assembly<'_> {
    /// Stops early at a limit.
    fn join(&mut self) -> Option<()> {
        let aliases = self.plain_table(TableKind::Aliases);
        let aliases =
            AliasesByKind::read(aliases.as_ref(), self.options.answers, &mut self.diagnostics);
        self.interpretation.aliases.clone_from(&aliases.rows);
        self.registry = SubjectRegistry::new(aliases.subjects.clone());
        let mut schools = self.read_schools();
        if let Some(list) = &schools {
            self.within(limits::SCHOOLS, list.schools.len(), "schools")?;
            self.cohort.schools = list.schools.iter().cloned().map(Arc::new).collect();
        }
        let staffing = schools.as_mut().and_then(|list| self.read_teachers(list, &aliases.schools));
        if let Some(list) = &schools {
            self.note_known_words(list);
        }
        if let Some(table) = self.plain_table(TableKind::Settings) {
            self.cohort.settings =
                read_settings(&table, &mut self.stated_units, &mut self.diagnostics);
        }
        self.read_geography(&aliases);
        if let Some(list) = &mut schools {
            for school in &mut list.schools {
                school.town = self.cohort.geography.town(&school.town.text);
            }
            self.cohort.schools = list.schools.iter().cloned().map(Arc::new).collect();
        }
        let rules = self.read_rules();
        let (mut students, first_use) =
            self.read_students(schools.is_some().then_some(aliases.schools))?;
        for table in rules
            .iter()
            .chain(schools.as_ref().map(|list| &list.table))
            .chain(staffing.iter().flat_map(|staffing| &staffing.table))
        {
            self.registry.warn_of_typos(
                table,
                |entry| first_use.contains_key(&entry),
                &mut self.diagnostics,
            );
        }

        // Grid headers that nothing names are not subjects, so the rest are numbered afresh.
        let named: Vec<SubjectIx> = (0..self.registry.entries.len())
            .filter(|&entry| self.registry.entries[entry].is_subject)
            .collect();
        self.within(limits::SUBJECTS, named.len(), "subjects")?;
        let renumbered = |entry: SubjectIx| named.partition_point(|&other| other < entry);
        self.cohort.subjects =
            named.iter().map(|&entry| self.registry.entries[entry].name.clone()).collect();
        for student in &mut students {
            let own = student.subjects;
            student.subjects = Subjects::two(renumbered(own[0]), renumbered(own[own.len() - 1]));
        }
        self.cohort.students = students.into_iter().map(Arc::new).collect();
        self.cohort
            .substitutions
            .iter_mut()
            .for_each(|rule| *rule = (renumbered(rule.0), renumbered(rule.1)));

        if let Some(list) = &mut schools {
            staffing
                .into_iter()
                .for_each(|staffing| self.finish_teachers(staffing, list, &named, &first_use));
            self.finish_schools(list, &named);
            let first_use =
                first_use.into_iter().map(|(entry, place)| (renumbered(entry), place)).collect();
            sanity::warn_of_subjects_not_offered(
                &self.cohort,
                &first_use,
                rules.as_ref(),
                &mut self.diagnostics,
            );
            travel::finish_geography(
                &mut self.cohort,
                &self.gazetteer,
                self.detected.found.contains(&TableKind::Locations),
            );
            travel::warn_of_other_units(
                self.cohort.geography.unit,
                &self.stated_units,
                &mut self.diagnostics,
            );
            self.report.namesakes = super::journey_checks::check_journeys(
                &self.cohort,
                &self.gazetteer,
                &mut self.diagnostics,
            );
            if self.diagnostics.faults.is_empty() {
                sanity::warn_if_few_are_placeable(
                    &self.cohort,
                    &list.table.file,
                    &mut self.diagnostics,
                );
            }
        }
        self.cohort
            .check_size()
            .map_err(|why| {
                self.diagnostics
                    .fault(Diagnostic::in_file("the lists", why + ". Split the cohort."))
            })
            .ok()
    }

    fn within(&mut self, limit: usize, found: usize, what: &str) -> Option<()> {
        if found > limit {
            let message =
                format!("there are {found} {what}, and the limit is {limit}. Split the cohort.");
            self.diagnostics.fault(Diagnostic::in_file("the lists", message));
        }
        (found <= limit).then_some(())
    }

    fn table(&mut self, kind: TableKind) -> Option<Table> {
        Table::new(self.detected.take(kind)?, kind, self.options, &mut self.diagnostics)
    }

    /// A table whose columns do not depend on the other tables.
    fn plain_table(&mut self, kind: TableKind) -> Option<Table> {
        let mut table = self.table(kind)?;
        if kind == TableKind::Choices {
            column_inference::students::infer_rank_column(&mut table, &mut self.diagnostics);
        }
        self.report.readings.push(table.reading(&[]));
        table.is_readable(&mut self.diagnostics).then_some(table)
    }

    fn read_schools(&mut self) -> Option<SchoolList> {
        let mut table = self.table(TableKind::Schools)?;
        let shape = column_inference::schools::infer_columns(&mut table, &mut self.diagnostics);
        if let Some(known) = self.options.known {
            column_inference::keep_known_ids(&mut table, &known.schools, &mut self.diagnostics);
        }
        if !table.is_readable(&mut self.diagnostics) {
            self.report.readings.push(table.reading(&[]));
            return None;
        }
        Some(SchoolList::read(table, shape, &mut self.registry, &mut self.diagnostics))
    }

    fn read_teachers(&mut self, list: &mut SchoolList, aliases: &Aliases) -> Option<Staffing> {
        let mut table = self.table(TableKind::Teachers);
        if let Some(second) = table.take_if(|_| list.is_teacher_list) {
            let message = format!(
                "is not read, as {} lists the teachers. Keep them in one table.",
                list.table.file
            );
            self.diagnostics.warn(Diagnostic::in_file(&second.file, message));
        }
        let schools_of_rows = match &mut table {
            None if list.is_teacher_list => list.schools_of_rows.clone(),
            None => return None,
            Some(table) => {
                column_inference::schools::infer_columns(table, &mut self.diagnostics);
                let school_only =
                    table.kind.columns().iter().filter(|declared| declared.is_school_table_only());
                for column in school_only.filter_map(|declared| table.column(declared.field)) {
                    self.diagnostics.warn(table.ask_about_column(
                        column,
                        "is not used here. Put it into the table of schools.",
                    ));
                }
                if !table.is_readable(&mut self.diagnostics) {
                    self.report.readings.push(table.reading(&[]));
                    return None;
                }
                let (directory, is_strict) = (
                    Directory::new(&self.cohort.schools).with_aliases(aliases.clone()),
                    !self.detected.has_loose_teachers,
                );
                let schools_of_rows = teachers::match_schools(
                    table,
                    &directory,
                    &mut list.schools,
                    is_strict,
                    &mut self.diagnostics,
                );
                self.cohort.schools = list.schools.iter().cloned().map(Arc::new).collect();
                schools_of_rows
            }
        };
        let students = self.detected.sheets.iter().filter(|(kind, _)| *kind == TableKind::Students);
        let whole =
            students.flat_map(|(_, sheet)| header::single_subjects(sheet, self.options)).collect();
        let teachers = TeacherSubjects::survey(
            table.as_ref().unwrap_or(&list.table),
            &whole,
            &mut self.registry,
        );
        Some(Staffing { table, schools_of_rows, teachers })
    }

    /// What an unknown word can be said to mean.
    fn note_known_words(&mut self, list: &SchoolList) {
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

    fn read_geography(&mut self, aliases: &AliasesByKind) {
        let mut geography = Geography {
            aliases: travel::town_aliases(&aliases.listed, &self.cohort.schools, &self.registry),
            ..Geography::default()
        };
        while self.detected.sheets.iter().any(|(kind, _)| *kind == TableKind::Locations) {
            if let Some(table) = self.plain_table(TableKind::Locations) {
                self.gazetteer.read(&table, &mut self.diagnostics);
            }
        }
        geography.towns = self.gazetteer.points(&aliases.towns);
        if let Some(table) = self.plain_table(TableKind::Travel) {
            geography.minutes = travel::read_minutes(&table, &geography, &mut self.diagnostics);
        }
        self.cohort.geography = Arc::new(geography);
    }

    fn read_rules(&mut self) -> Option<Table> {
        for (_, sheet) in self
            .detected
            .sheets
            .extract_if(.., |(kind, sheet)| *kind == TableKind::Substitutions && sheet.is_empty())
        {
            self.diagnostics.warn(Diagnostic::in_file(
                &sheet.file,
                "is empty, so nobody may teach a substitute.",
            ));
        }
        let table = self.plain_table(TableKind::Substitutions)?;
        read_substitutions(&table, &mut self.cohort, &mut self.registry, &mut self.diagnostics);
        Some(table)
    }

    /// `aliases` is `None` without a school list.
    fn read_students(&mut self, aliases: Option<Aliases>) -> Option<(Vec<Student>, FirstUse)> {
        let schools = self.cohort.schools.clone();
        let directory = aliases.map(|aliases| Directory::new(&schools).with_aliases(aliases));
        let mut tables = Vec::new();
        while self.detected.sheets.iter().any(|(kind, _)| *kind == TableKind::Students) {
            let Some(mut table) = self.table(TableKind::Students) else { continue };
            let towns =
                KnownTowns { gazetteer: &self.gazetteer, geography: &self.cohort.geography };
            column_inference::students::infer_columns(
                &mut table,
                directory.as_ref(),
                &self.registry,
                &towns,
                &mut self.diagnostics,
            );
            if let Some(known) = self.options.known.filter(|_| tables.is_empty()) {
                column_inference::keep_known_ids(
                    &mut table,
                    &known.students,
                    &mut self.diagnostics,
                );
            }
            let carried_columns = table.carried_columns();
            infer_contacts(
                &mut table,
                Rows::Students,
                &carried_columns,
                self.options,
                &mut self.diagnostics,
            );
            self.report.readings.push(table.reading(&[]));
            tables.extend(table.is_readable(&mut self.diagnostics).then_some(table));
        }
        self.cohort.contact_columns = contacts_of_all_tables(&tables);
        let people = identify_people(&tables, self.options.answers, &mut self.diagnostics);
        self.within(limits::STUDENTS, people.len(), "students")?;
        let mut reader =
            StudentReader::new(directory.as_ref(), &mut self.registry, &mut self.diagnostics);
        let mut students = reader.read(&tables, &people);
        for student in &mut students {
            student.home = self.cohort.geography.town(&student.home.text);
        }
        let first_use = reader.first_use;
        self.cohort.student_columns = reader.carried_headers;
        self.stated_units.extend(reader.stated_units);
        if let Some((table, directory)) =
            self.plain_table(TableKind::Choices).zip(directory).filter(|_| !tables.is_empty())
        {
            choices::read_choices(&table, &directory, &mut students, &mut self.diagnostics);
        }
        Some((students, first_use))
    }

    /// Warns of what the carried columns seem to hold, and gives those columns.
    fn close_table(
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
        column_inference::schools::warn_of_carried_columns(
            table,
            subject_columns,
            is_subject,
            &mut self.diagnostics,
        );
        let mut carried_columns = table.carried_columns();
        carried_columns.retain(|column| !subject_columns.contains(column));
        infer_contacts(table, rows, &carried_columns, self.options, &mut self.diagnostics);
        self.cohort.contact_columns.extend(table.contacts.iter().cloned());
        table.warn_of_misspelt_headers(&carried_columns, &mut self.diagnostics);
        table.check_formulas(subject_columns, &mut self.diagnostics);
        self.report.readings.push(table.reading(subject_columns));
        carried_columns
    }

    /// `named` are the entries of the registry that are subjects.
    fn finish_teachers(
        &mut self,
        staffing: Staffing,
        list: &mut SchoolList,
        named: &[SubjectIx],
        first_use: &FirstUse,
    ) {
        let Staffing { table: mut apart, schools_of_rows, mut teachers } = staffing;
        self.cohort.teachers_apart = apart.is_some();
        self.interpretation.teachers_are_in_school_table = apart.is_none();
        let table = apart.as_mut().unwrap_or(&mut list.table);
        teachers.add_columns_of_subjects(table, &self.registry);
        teachers.warn_of_codes(
            table,
            &self.registry,
            |entry| first_use.contains_key(&entry),
            &mut self.diagnostics,
        );
        let carried_columns = self.close_table(
            table,
            Rows::Teachers(&schools_of_rows),
            &teachers.subject_columns(&self.registry),
        );
        self.cohort.teacher_columns = table.headers_of(&carried_columns);
        let subject_of = |entry| named.binary_search(&entry).ok();
        let teacher_table = teachers::TeacherTable {
            table,
            carried_columns: &carried_columns,
            schools_of_rows: &schools_of_rows,
            subjects: &teachers,
            subject_of: &subject_of,
        };
        teachers::add_to_schools(&teacher_table, &mut list.schools, &mut self.diagnostics);
    }

    fn finish_schools(&mut self, list: &mut SchoolList, named: &[SubjectIx]) {
        let column_of: Vec<Option<usize>> =
            named.iter().map(|&entry| self.registry.entries[entry].column).collect();
        let subject_columns: Vec<usize> = column_of.iter().copied().flatten().collect();
        let carried_columns = if list.is_teacher_list {
            Vec::new()
        } else {
            self.close_table(&mut list.table, Rows::Schools, &subject_columns)
        };
        self.cohort.school_columns = list.table.headers_of(&carried_columns);
        self.cohort.no_visits = list.read_declared_columns(&mut self.diagnostics);
        list.read_places(&column_of, &carried_columns, &mut self.diagnostics);
        self.cohort.schools = list.schools.drain(..).map(Arc::new).collect();
        self.cohort.mark_repeated_school_names();
    }
}
