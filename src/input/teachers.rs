//! The teachers of a teacher list, be it the school table or a table beside that.

use std::collections::{HashMap, HashSet};

use super::column_inference::cell_checks::holds_ticks;
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::directory::Directory;
use super::files::sheet::Row;
use super::question::Question;
use super::subjects::{SubjectRegistry, trim_separators};
use super::table::Table;
use super::table::cell_parsers::CellParsers;
use super::vocabulary::keywords;
use crate::cohort::{MOST_PLACES, School, SchoolIx, SubjectIx, Teacher};
use crate::text::{fold, number};

const SUBJECT_FIELDS: [Field; 3] = [Field::Subject, Field::Subject1, Field::Subject2];

/// Each row's subjects, as entries of the registry.
pub struct TeacherList {
    subjects_of_rows: Vec<Vec<SubjectIx>>,
    /// Where there is no subject column: each column of ticks, and the subject that it would be.
    ticks: Vec<(usize, SubjectIx)>,
}

impl TeacherList {
    /// Tells the registry of the subjects. `whole` has, folded, those that students give in a
    /// column for one subject.
    pub fn register_subjects(
        table: &Table,
        whole: &HashSet<String>,
        registry: &mut SubjectRegistry,
    ) -> Self {
        let columns: Vec<usize> =
            SUBJECT_FIELDS.into_iter().filter_map(|field| table.column(field)).collect();
        let is_one = |text: &str| whole.contains(&fold(text));
        let cells = || columns.iter().flat_map(|&column| table.cells(column));
        let mut known: HashSet<String> =
            cells().flat_map(|cell| parts(cell, &is_one)).map(fold).collect();
        known.extend(
            whole.iter().cloned().chain(registry.entries.iter().map(|entry| fold(&entry.name))),
        );
        let subjects_of = |row: &Row| {
            let mut names = Vec::new();
            for cell in
                columns.iter().map(|&column| row.at(column)).filter(|cell| !number::is_none(cell))
            {
                let own = || {
                    parts(cell, &is_one).into_iter().flat_map(|part| {
                        if is_one(part) { vec![part] } else { halves(part, &known) }
                    })
                };
                names.extend(
                    registry
                        .subjects_of_alias(cell)
                        .unwrap_or_else(|| own().map(String::from).collect()),
                );
            }
            names.iter().map(|name| registry.add_subject(name)).collect()
        };
        let subjects_of_rows = table.rows.iter().map(subjects_of).collect();
        let ticks = table
            .undecided_columns()
            .into_iter()
            .filter(|&column| columns.is_empty() && holds_ticks(table, column));
        Self {
            subjects_of_rows,
            ticks: ticks
                .map(|column| (column, registry.add_tick_header(&table.headers[column])))
                .collect(),
        }
    }

    /// Takes every other column that is headed by a subject for ticks too, once the students have
    /// named the subjects. A remark in such a column is then a fault, instead of the whole column
    /// being carried along.
    pub fn add_columns_of_subjects(&mut self, table: &Table, registry: &SubjectRegistry) {
        if SUBJECT_FIELDS.iter().any(|&field| table.column(field).is_some()) {
            return;
        }
        for column in table.undecided_columns() {
            if let Some(entry) = registry.find(&table.headers[column])
                && registry.entries[entry].is_subject
                && self.ticks.iter().all(|&(known, _)| known != column)
            {
                self.ticks.push((column, entry));
            }
        }
    }

    /// The columns of ticks that turn out to be subjects.
    pub fn subject_columns(&self, registry: &SubjectRegistry) -> Vec<usize> {
        self.ticks
            .iter()
            .filter(|&&(_, entry)| registry.entries[entry].is_subject)
            .map(|&(column, _)| column)
            .collect()
    }

    /// A teacher's "MF" or "Mat" would pass for a subject that nobody studies, and its places would
    /// be lost.
    pub fn warn_of_codes(
        &self,
        table: &Table,
        registry: &SubjectRegistry,
        is_studied: impl Fn(SubjectIx) -> bool,
        diagnostics: &mut Diagnostics,
    ) {
        let Some(column) = table.column(Field::Subject) else { return };
        let studied_names: Vec<&str> = (0..registry.entries.len())
            .filter(|&entry| is_studied(entry))
            .map(|entry| &*registry.entries[entry].name)
            .collect();
        let mut seen = HashSet::new();
        for (row, subjects) in table.rows.iter().zip(&self.subjects_of_rows) {
            for code in subjects
                .iter()
                .filter(|&&entry| !is_studied(entry) && seen.insert(entry))
                .map(|&entry| &registry.entries[entry].name)
            {
                if let Some(meant) =
                    studied_names.iter().find(|name| fold(name).starts_with(&fold(code)))
                {
                    let diagnostic = table.in_cell_part(
                        row,
                        column,
                        code,
                        format!("is studied by nobody. Is it short for \"{meant}\"?"),
                    );
                    diagnostics.warn(diagnostic.asking(Question::Subject { text: code.clone() }));
                }
            }
            let studied = |name: &&str| registry.find(name).is_some_and(&is_studied);
            if matches!(**subjects, [only] if !is_studied(only))
                && registry.known_pairs(row.at(column)).iter().any(|pair| pair.iter().all(studied))
            {
                let diagnostic = table.in_cell(
                    row,
                    column,
                    "seems to hold two subjects. If so, put a comma between them.",
                );
                diagnostics
                    .warn(diagnostic.asking(Question::Subject { text: row.at(column).to_owned() }));
            }
        }
    }

    /// Adds the teachers to their schools. `subject_of` gives the subject that an entry of the
    /// registry has become.
    pub fn add_to_schools(
        &self,
        (table, carried_columns): (&Table, &[usize]),
        (schools, schools_of_rows): (&mut [School], &[Option<SchoolIx>]),
        subject_of: impl Fn(SubjectIx) -> Option<SubjectIx>,
        diagnostics: &mut Diagnostics,
    ) {
        let parsers = CellParsers::new(table);
        let mut known: HashMap<(SchoolIx, String), usize> = HashMap::new();
        for ((row, entries), school) in
            table.rows.iter().zip(&self.subjects_of_rows).zip(schools_of_rows)
        {
            let &Some(school) = school else { continue };
            let name = Some(table.persons_name(row, Field::Teacher))
                .filter(|name| !number::is_none(name))
                .unwrap_or_default();
            let quotas = self.quotas(table, row, entries, &subject_of, diagnostics);
            let column = SUBJECT_FIELDS.into_iter().find_map(|field| table.column(field));
            if quotas.is_empty() && (name.is_empty() || column.is_some()) {
                if let Some(column) = column.filter(|_| !name.is_empty()) {
                    diagnostics.fault(table.in_cell(
                        row,
                        column,
                        format!("gives no subject for {name}. Fill it in, or remove the row."),
                    ));
                }
                continue;
            }
            warn_of_continued_row(table, row, &name, diagnostics);
            let teachers = &mut schools[school].staff.teachers;
            let index = *known.entry((school, fold(&name))).or_insert_with(|| {
                teachers
                    .push(Teacher { extra: row.values(carried_columns), ..Teacher::named(&name) });
                teachers.len() - 1
            });
            let teacher = &mut teachers[index];
            for (value, &column) in
                teacher.extra.iter_mut().zip(carried_columns).filter(|(value, _)| value.is_empty())
            {
                row.at(column).clone_into(value);
            }
            for (subjects, places) in quotas {
                let quota = teacher.quota_mut(subjects);
                if quota.places > 0 && !name.is_empty() {
                    let message = format!(
                        "is listed twice for {name}, and both rows count. Remove one if it is a \
                         repeat."
                    );
                    diagnostics.warn(table.in_cell(row, column.unwrap_or(0), message));
                }
                quota.places = MOST_PLACES.min(quota.places + places);
            }
            read_total(table, row, teacher, diagnostics);
            parsers.read(row, teacher, diagnostics);
        }
    }

    /// The subjects and places that one row gives. Numbers under subjects, with no column of
    /// places, are a quota each.
    fn quotas(
        &self,
        table: &Table,
        row: &Row,
        entries: &[SubjectIx],
        subject_of: impl Fn(SubjectIx) -> Option<SubjectIx>,
        diagnostics: &mut Diagnostics,
    ) -> Vec<(Vec<SubjectIx>, u32)> {
        let (mut quotas, mut shared): (_, Vec<SubjectIx>) =
            (Vec::new(), entries.iter().filter_map(|&entry| subject_of(entry)).collect());
        for (column, subject) in
            self.ticks.iter().filter_map(|&(column, entry)| Some((column, subject_of(entry)?)))
        {
            let cell = row.at(column);
            match number::places(cell) {
                Ok(None | Some(0)) => {}
                Ok(Some(places)) if table.column(Field::Places).is_none() => {
                    quotas.push((vec![subject], places))
                }
                Ok(Some(_)) => shared.push(subject),
                Err(_) => match keywords::yes_or_no(cell) {
                    Some(is_ticked) => shared.extend(is_ticked.then_some(subject)),
                    None if keywords::is_error(cell) => {}
                    None => diagnostics.fault(table.in_cell(
                        row,
                        column,
                        "is no tick. Write x, or nothing.",
                    )),
                },
            }
        }
        let default = u32::from(table.get(row, Field::Places).is_empty());
        let places = table.places(row, table.column(Field::Places), diagnostics).unwrap_or(default);
        quotas.extend((!shared.is_empty()).then_some((shared, places)));
        quotas
    }
}

/// A row that goes on from the one above may be meant to share its teacher, or its places.
fn warn_of_continued_row(table: &Table, row: &Row, name: &str, diagnostics: &mut Diagnostics) {
    let names_no_school = row.at(table.identifying_column(row)).is_empty();
    if let Some(column) =
        table.column(Field::Teacher).filter(|_| name.is_empty() && names_no_school)
    {
        diagnostics.warn(table.in_cell(
            row,
            column,
            "is empty, so the row's places have no teacher yet. If they are the one's above, \
             repeat the name.",
        ));
    }
    if let Some(column) = table.column(Field::Places).filter(|column| row.merged.contains(column)) {
        let message = "is merged over several rows, and each gets that many places. To share \
                       them, put the subjects in one row.";
        diagnostics.warn(table.in_cell(row, column, message));
    }
}

fn read_total(table: &Table, row: &Row, teacher: &mut Teacher, diagnostics: &mut Diagnostics) {
    let column = table.column(Field::TeacherTotal);
    let Some((total, column)) = table.places(row, column, diagnostics).zip(column) else { return };
    if teacher.name.is_empty() {
        diagnostics.warn(table.in_cell(row, column, "is not used, as the row names no teacher."));
    } else if *teacher.total.get_or_insert(total) != total {
        diagnostics.fault(table.in_cell(
            row,
            column,
            format!("differs from an earlier row of {}. Make them agree.", teacher.name),
        ));
    }
}

/// A cell cut at the marks that only ever stand between subjects.
fn parts<'a>(cell: &'a str, is_one: &impl Fn(&str) -> bool) -> Vec<&'a str> {
    let split = |part: &'a str| {
        if is_one(part) {
            vec![part]
        } else {
            part.split([',', ';', '/', '+', '\n']).map(str::trim).collect()
        }
    };
    let cell = if is_one(cell) { cell } else { trim_separators(cell) };
    cell.split('|').flat_map(|part| split(part.trim())).filter(|part| !part.is_empty()).collect()
}

/// A dash or an "and" may be part of one name, as in "Slovenský jazyk a literatúra".
fn halves<'a>(text: &'a str, known: &HashSet<String>) -> Vec<&'a str> {
    let cut = |marks: &[&str]| -> Vec<Vec<&'a str>> {
        let cuts = marks.iter().map(|mark| text.split(mark).map(str::trim).collect::<Vec<_>>());
        cuts.filter(|names| names.len() > 1 && names.iter().all(|name| !name.is_empty())).collect()
    };
    let are_known = |names: &Vec<&str>| names.iter().all(|name| known.contains(&fold(name)));
    let are_names =
        |names: &Vec<&str>| names.iter().all(|name| name.starts_with(char::is_uppercase));
    let by_dash =
        cut(&[" - ", "-", "–", "—"]).into_iter().find(|names| are_known(names) || are_names(names));
    by_dash
        .or_else(|| cut(&[" and ", " a ", " und ", "&"]).into_iter().find(are_known))
        .unwrap_or(vec![text])
}

/// The school of each row of a table that stands beside the schools. What it says of a school fills
/// in what that lacks.
pub fn match_schools(
    table: &Table,
    directory: &Directory,
    schools: &mut [School],
    is_strict: bool,
    diagnostics: &mut Diagnostics,
) -> Vec<Option<SchoolIx>> {
    let mut above = None;
    let school_of = |row: &Row| {
        let columns = [Field::Id, Field::Name].into_iter().filter_map(|field| table.column(field));
        let filled: Vec<usize> = columns.filter(|&column| !row.at(column).is_empty()).collect();
        directory.set_hints(diagnostics.wants_hints());
        let in_town = || {
            directory
                .school(&format!(
                    "{}, {}",
                    table.get(row, Field::Name),
                    table.get(row, Field::Town)
                ))
                .ok()
        };
        if let Some(&last) = filled.last() {
            above = filled
                .iter()
                .find_map(|&column| directory.school(row.at(column)).ok())
                .or_else(in_town);
            if let (None, Err((text, message))) = (above, directory.school(row.at(last)))
                && !directory.is_dismissed(&text)
            {
                let diagnostic = |message: String| {
                    table.in_cell(row, last, message).asking(Question::School { text })
                };
                if is_strict {
                    diagnostics.fault(diagnostic(message))
                } else {
                    diagnostics.warn(diagnostic(message + " The row is skipped."))
                }
            }
        } else if row.line == table.rows[0].line {
            diagnostics.fault(table.on_line(
                row.line,
                "names no school. Give the teacher's school by its id or name.",
            ));
        }
        let school = &mut schools[above?];
        school.total = school
            .total
            .into_iter()
            .chain(table.places(row, table.column(Field::Total), diagnostics))
            .min();
        for (field, label) in
            [(Field::Type, &mut school.school_type), (Field::Town, &mut school.town)]
        {
            if label.text.is_empty() {
                *label = table.get(row, field).into();
            }
        }
        above
    };
    table.rows.iter().map(school_of).collect()
}
