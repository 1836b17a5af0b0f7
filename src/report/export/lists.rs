//! The cohort with its edits, as input tables.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::sheets;
use crate::cohort::{Choice, Cohort, Point, School};
use crate::disk::Files;
use crate::input::{ANSWERS_FILE, Answers, Interpretation, WrittenTable};
use crate::report::{Table, Value, row};

#[derive(Clone, Copy, PartialEq)]
pub enum Towns {
    /// Those of the homes and the schools.
    InUse,
    All,
}

/// The files of a folder that reads back as this cohort.
pub fn files(
    cohort: &Cohort,
    interpretation: &Interpretation,
    towns: Towns,
    separator: u8,
) -> anyhow::Result<Files> {
    let mut answers = interpretation.answers_for(cohort);
    let mut tables = Vec::new();
    for List { mut table, carried_columns, lists_teachers } in lists(cohort) {
        let written = WrittenTable {
            name: table.title,
            lists_teachers,
            headers: &mut table.headers,
            carried_columns,
        };
        interpretation.protect_carried_columns(written, &mut answers);
        tables.push(table);
    }
    let mut settings = Table::new("settings", &["setting", "value"]);
    for (setting, value) in cohort.settings.iter() {
        let name = setting.name();
        settings.push(row![name, value]);
    }
    let mut aliases = Table::new("aliases", &["text", "means"]);
    for alias in interpretation.aliases_for(cohort) {
        aliases.push(row![&alias.text, &alias.means]);
    }
    let optional = [settings, aliases].into_iter().chain(geography(cohort, towns));
    tables.extend(optional.filter(|table| !table.rows.is_empty()));

    let mut files = Files::new();
    for table in &tables {
        files.push((format!("{}.csv", table.title).into(), sheets::csv(table, separator)?));
    }
    if answers != Answers::default() {
        files.push((ANSWERS_FILE.into(), answers.to_bytes()?));
    }
    Ok(files)
}

/// A table that may carry columns of the user's own.
struct List {
    table: Table,
    carried_columns: Range<usize>,
    lists_teachers: bool,
}

/// Appends the headers of the user's own columns, and returns their positions.
fn add_carried_headers(table: &mut Table, headers: &[String]) -> Range<usize> {
    let first = table.headers.len();
    table.headers.extend_from_slice(headers);
    first..table.headers.len()
}

fn substitutions(cohort: &Cohort) -> List {
    let mut rules = Table::new("substitutions", &["subject", "substitute"]);
    let carried_columns = add_carried_headers(&mut rules, &cohort.substitution_columns);
    for (index, &(subject, substitute)) in
        cohort.substitutions.iter().enumerate().filter(|_| !cohort.substitution_off)
    {
        let own = cohort.substitution_extra.get(index).into_iter().flatten().map(Value::from);
        rules.push(
            row![&cohort.subjects[subject], &cohort.subjects[substitute]]
                .into_iter()
                .chain(own)
                .collect(),
        );
    }
    List { table: rules, carried_columns, lists_teachers: false }
}

fn lists(cohort: &Cohort) -> Vec<List> {
    let mut tables = vec![students(cohort), substitutions(cohort)];
    // A list of teachers alone cannot say that a subject has fewer places than teachers who span subjects could give it.
    let has_ceiling = |school: &Arc<School>| {
        !school.staff.shared_places.capacities.is_empty()
            && (0..cohort.subjects.len())
                .any(|subject| school.ceiling(subject) < school.staff.teachable_places(subject))
    };
    let needs_grid = cohort.teachers_apart
        || !cohort.school_columns.is_empty()
        || !cohort.no_visits.is_empty()
        || cohort.schools.iter().any(|school| {
            has_ceiling(school) || school.point.is_some() || school.closed && !school.gone
        });
    match (cohort.has_teachers(), needs_grid) {
        (false, _) => tables.push(grid(cohort)),
        (true, false) => tables.push(teacher_list(cohort, false)),
        (true, true) => tables.extend([grid(cohort), teacher_list(cohort, true)]),
    }
    tables
}

fn students(cohort: &Cohort) -> List {
    let headers = [
        "id",
        "name",
        "subject1",
        "subject2",
        "schools",
        "exclude",
        "pin",
        "priority",
        "withdrawn",
    ];
    let mut table = Table::new("students", &headers);
    let list = |choices: &[Choice]| Choice::spellings(choices, cohort).join("|");
    for student in &cohort.students {
        let (names, pin) = (
            cohort.subject_names(student.subjects),
            student.pin.map(|pin| &cohort.schools[pin].id),
        );
        let [priority, withdrawn] =
            [student.priority, student.withdrawn].map(|flag| flag.then_some("yes"));
        let mut row = row![&student.id, &student.name, names[0], names.get(1).copied()];
        row.extend(row![list(&student.choices), list(&student.exclude), pin, priority, withdrawn]);
        table.push(row);
    }
    let students = || cohort.students.iter();
    table.add_if_filled("previous", students().map(|student| list(&student.previous)));
    table.add_if_filled("home", students().map(|student| &student.home.text));
    add_coordinates(&mut table, students().map(|student| student.point));
    table.add_if_filled("max_travel", students().map(|student| student.max_travel));
    table.add_if_filled("draw", students().map(|student| student.draw));
    let first_own = table.headers.len();
    for (column, header) in cohort.student_columns.iter().enumerate() {
        table.add(header, students().map(|student| student.extra.get(column)));
    }
    List { carried_columns: first_own..table.headers.len(), table, lists_teachers: false }
}

fn add_coordinates(table: &mut Table, points: impl Iterator<Item = Option<Point>> + Clone) {
    for (part, header) in ["lat", "lon"].into_iter().enumerate() {
        table.add_if_filled(
            header,
            points.clone().map(|point| point.map(|point| point.degrees()[part])),
        );
    }
}

/// Towns that are not in use are known by their folded names alone.
fn geography(cohort: &Cohort, towns: Towns) -> [Table; 2] {
    let used = cohort
        .students
        .iter()
        .map(|student| &student.home)
        .chain(cohort.schools.iter().map(|school| &school.town));
    let spellings: BTreeMap<&String, &String> = used.map(|town| (&town.key, &town.text)).collect();
    let mut locations = Table::new("locations", &["name", "lat", "lon"]);
    for (key, point) in cohort
        .geography
        .towns
        .iter()
        .filter(|(key, _)| towns == Towns::All || spellings.contains_key(key))
    {
        locations.push(row![
            spellings.get(key).copied().unwrap_or(key),
            point.degrees()[0],
            point.degrees()[1]
        ]);
    }
    let mut travel = Table::new("travel", &["from", "to", "minutes"]);
    for (from, all) in &cohort.geography.minutes {
        for (to, &minutes) in all {
            let [from, to] = [from, to].map(|key| spellings.get(key).copied().unwrap_or(key));
            travel.push(row![from, to, minutes]);
        }
    }
    [locations, travel]
}

const SCHOOL_HEADERS: [&str; 5] = ["id", "name", "type", "town", "total"];

fn school_cells(school: &School) -> Vec<Value> {
    row![&school.id, &school.name, &school.school_type.text, &school.town.text, school.total]
}

fn grid(cohort: &Cohort) -> List {
    let mut table = Table::new("schools", &SCHOOL_HEADERS);
    table.headers.extend_from_slice(&cohort.subjects);
    let carried_columns = add_carried_headers(&mut table, &cohort.school_columns);
    for school in cohort.schools.iter().filter(|school| !school.gone) {
        let places =
            (0..cohort.subjects.len()).map(|subject| school.places_if_open(subject).into());
        table.push(
            school_cells(school)
                .into_iter()
                .chain(places)
                .chain(school.extra.iter().map(Value::from))
                .collect(),
        );
    }
    let listed = || cohort.schools.iter().enumerate().filter(|(_, school)| !school.gone);
    add_coordinates(&mut table, listed().map(|(_, school)| school.point));
    table.add_if_filled("closed", listed().map(|(_, school)| school.closed.then_some("yes")));
    table.add_if_filled(
        "no_visits",
        listed().map(|(index, _)| (!cohort.takes_visits(index)).then_some("yes")),
    );
    List { table, carried_columns, lists_teachers: false }
}

/// Places added get a row without a name. With no grid beside the list, places taken away come off the last teachers.
fn teacher_list(cohort: &Cohort, beside_grid: bool) -> List {
    let (title, about_school) = if beside_grid {
        ("teachers", &["school id"][..])
    } else {
        ("schools", &SCHOOL_HEADERS[..])
    };
    let mut table = Table::new(title, &[about_school, &["teacher", "subject", "places"]].concat());
    let has_totals = cohort
        .schools
        .iter()
        .flat_map(|school| &school.staff.teachers)
        .any(|teacher| teacher.total.is_some());
    let carried_columns = add_carried_headers(&mut table, &cohort.teacher_columns);
    if has_totals {
        table.headers.push("teacher_total".to_owned());
    }
    for school in cohort
        .schools
        .iter()
        .filter(|school| !(school.gone || beside_grid && school.staff.teachers.is_empty()))
    {
        let excess = |subject| {
            school.staff.teachable_places(subject).saturating_sub(school.ceiling(subject))
        };
        let mut excess: Vec<u32> = (0..cohort.subjects.len())
            .map(|subject| if beside_grid { 0 } else { excess(subject) })
            .collect();
        let mut rows = Vec::new();
        for (teacher, quota) in school
            .staff
            .teachers
            .iter()
            .flat_map(|teacher| teacher.quotas.iter().map(move |quota| (teacher, quota)))
            .rev()
        {
            let places = quota.places.min(teacher.places());
            let cut = places.min(excess[quota.subjects[0]]);
            excess[quota.subjects[0]] -= cut;
            let mut row =
                row![&teacher.name, cohort.sorted_names(&quota.subjects).join("|"), places - cut];
            row.extend(
                (0..cohort.teacher_columns.len()).map(|column| teacher.extra.get(column).into()),
            );
            rows.push(row.into_iter().chain([teacher.total.into()]).collect());
        }
        rows.reverse();
        let unstaffed = (0..cohort.subjects.len()).filter(|&subject| school.unstaffed(subject) > 0);
        rows.extend(
            unstaffed.map(|subject| row!["", &cohort.subjects[subject], school.unstaffed(subject)]),
        );
        rows.resize(rows.len().max(1), Vec::new());
        rows.into_iter().for_each(|row| {
            table.push([&school_cells(school)[..about_school.len()], &row].concat())
        });
    }
    List { table, carried_columns, lists_teachers: true }
}
