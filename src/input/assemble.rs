//! Joins the three tables into a cohort.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use super::directory::Directory;
use super::findings::{Finding, Findings};
use super::limits;
use super::schools::SchoolList;
use super::source::{Loaded, Source};
use super::students::StudentReader;
use super::subjects::SubjectBook;
use super::table::{Reading, Table};
use super::vocabulary::{Field, Kind};
use crate::cohort::{Choice, Cohort, SubjectIx, Subjects};
use crate::text::{self, number};

#[derive(Debug, Default)]
pub struct Intake {
    /// Empty if there are faults.
    pub cohort: Cohort,
    pub faults: Vec<Finding>,
    pub warnings: Vec<Finding>,
    pub readings: Vec<Reading>,
    pub files: Vec<PathBuf>,
    /// The CSV separator that the user's spreadsheet seems to expect.
    pub separator: u8,
}

pub fn read(source: &Source, needs_schools: bool) -> Intake {
    let mut findings = Findings::default();
    let loaded = source.load(&mut findings);
    for (kind, found) in Kind::COHORT.into_iter().zip(loaded.found).take(1 + usize::from(needs_schools)) {
        if !found {
            let (home, name) = (source.home().map(|home| home.display().to_string()).unwrap_or_default(), kind.name());
            let advice =
                format!("Add {name}.csv to the folder or a sheet {name} to the workbook, or give --{name} FILE.");
            findings.fault(Finding::in_file(&home, format!("there is no {name} table. {advice}")));
        }
    }
    assemble(loaded, findings)
}

pub(super) fn assemble(loaded: Loaded, mut findings: Findings) -> Intake {
    let stated =
        loaded.sheets[0].as_ref().and_then(|sheet| sheet.separator).filter(|separator| b",;".contains(separator));
    let [students, schools, mut rules] = loaded.sheets;
    let students = students.and_then(|sheet| Table::new(sheet, Kind::Students, &mut findings));
    let schools = schools.and_then(|sheet| Table::new(sheet, Kind::Schools, &mut findings));
    if let Some(sheet) = rules.take_if(|sheet| sheet.is_empty()) {
        findings.warn(Finding::in_file(&sheet.file, "is empty, so nobody may teach a substitute."));
    }
    let rules = rules.and_then(|sheet| Table::new(sheet, Kind::Substitutions, &mut findings));
    let in_slovak_or_czech = |table: &Table| {
        table
            .headers
            .iter()
            .map(|header| text::fold(header))
            .any(|header| header.contains("predmet") || header.contains("aprobac"))
    };
    let separator = stated.unwrap_or(if students.as_ref().is_some_and(in_slovak_or_czech) { b';' } else { b',' });
    let mut intake = Intake { files: loaded.files, separator, ..Intake::default() };
    let cohort = join(students, schools, rules, &mut intake.readings, &mut findings);
    findings.finish();
    if findings.faults.is_empty() {
        intake.cohort = cohort.unwrap_or_default();
    }
    Intake { faults: findings.faults, warnings: findings.warnings, ..intake }
}

fn within(limit: usize, found: usize, what: &str, file: &str, findings: &mut Findings) -> Option<()> {
    if found > limit {
        findings
            .fault(Finding::in_file(file, format!("has {found} {what}, and the limit is {limit}. Split the cohort.")));
    }
    (found <= limit).then_some(())
}

fn join(
    students: Option<Table>,
    schools: Option<Table>,
    rules: Option<Table>,
    readings: &mut Vec<Reading>,
    findings: &mut Findings,
) -> Option<Cohort> {
    let (mut cohort, mut book) = (Cohort::default(), SubjectBook::default());
    let mut schools = schools.map(|table| SchoolList::read(table, &mut book, findings));
    if let Some(list) = &schools {
        within(limits::SCHOOLS, list.schools.len(), "schools", &list.table.file, findings)?;
        cohort.schools = list.schools.iter().cloned().map(Arc::new).collect();
    }
    if let Some(table) = &rules {
        read_substitutions(table, &mut cohort, &mut book, findings);
    }
    let mut first_use = HashMap::new();
    let mut people = Vec::new();
    if let Some(table) = &students {
        within(limits::STUDENTS, table.rows.len(), "students", &table.file, findings)?;
        let directory = Directory::new(&cohort.schools);
        let mut reader = StudentReader::new(table, schools.as_ref().map(|_| &directory), &mut book, findings);
        people = reader.read();
        first_use = reader.first_use;
        table.warn_of_misspelt_headers(&table.own_columns(), findings);
        cohort.student_columns = table.headers_of(&table.own_columns());
        readings.push(table.reading(&[]));
    }
    for table in rules.iter().chain(schools.as_ref().map(|list| &list.table)) {
        book.warn_of_slips(table, |entry| first_use.contains_key(&entry), findings);
    }
    let file = students.as_ref().map_or("the lists", |table| &table.file);

    // Grid headers that nothing names are not subjects, so the rest are numbered afresh.
    let named: Vec<SubjectIx> = (0..book.entries.len()).filter(|&entry| book.entries[entry].named).collect();
    within(limits::SUBJECTS, named.len(), "subjects", file, findings)?;
    let renumbered = |entry: SubjectIx| named.partition_point(|&other| other < entry);
    cohort.subjects = named.iter().map(|&entry| book.entries[entry].name.clone()).collect();
    for student in &mut people {
        let own = student.subjects;
        student.subjects = Subjects::two(renumbered(own[0]), renumbered(own[own.len() - 1]));
    }
    cohort.students = people.into_iter().map(Arc::new).collect();
    cohort.substitutions.iter_mut().for_each(|rule| *rule = (renumbered(rule.0), renumbered(rule.1)));

    if let Some(list) = &mut schools {
        list.check_joined_subjects(&book, |entry| first_use.contains_key(&entry), findings);
        let subject_columns: Vec<Option<usize>> = named.iter().map(|&entry| book.entries[entry].column).collect();
        let mut own_columns = list.table.own_columns();
        own_columns.retain(|&column| !subject_columns.contains(&Some(column)));
        list.table.warn_of_misspelt_headers(&own_columns, findings);
        if list.is_teacher_list {
            cohort.teacher_columns = list.table.headers_of(&std::mem::take(&mut own_columns));
        }
        cohort.school_columns = list.table.headers_of(&own_columns);
        list.read_places(&subject_columns, &own_columns, findings);
        cohort.schools = list.schools.drain(..).map(Arc::new).collect();
        cohort.mark_repeated_school_names();
        readings.push(list.table.reading(&subject_columns.into_iter().flatten().collect::<Vec<_>>()));
        let first_use = first_use.into_iter().map(|(entry, place)| (renumbered(entry), place)).collect();
        warn_of_subjects_not_offered(&cohort, &first_use, rules.as_ref(), findings);
    }
    readings.extend(rules.map(|table| table.reading(&[])));
    within(limits::OPTIONS, options(&cohort), "combinations of a student, a school and subjects", file, findings)?;
    Some(cohort)
}

fn read_substitutions(table: &Table, cohort: &mut Cohort, book: &mut SubjectBook, findings: &mut Findings) {
    let [from, to] = [Field::Subject, Field::Substitute].map(|field| table.column(field).unwrap_or(0));
    let own_columns = table.own_columns();
    cohort.substitution_columns = table.headers_of(&own_columns);
    for row in &table.rows {
        if let Some(&empty) = [from, to].iter().find(|&&column| number::is_none(row.at(column))) {
            findings.fault(table.at(row, empty, "names no subject. A rule needs a subject and its substitute."));
            continue;
        }
        let (subject, whole) = (book.name(row.at(from)), book.find(row.at(to)).is_some());
        for name in
            row.at(to).split(|letter| !whole && ",;|/".contains(letter)).map(str::trim).filter(|name| !name.is_empty())
        {
            let rule = (subject, book.name(name));
            if rule.0 == rule.1 {
                findings.fault(table.part_at(row, to, name, "cannot stand in for itself. Name another subject."));
            } else if cohort.substitutions.iter().filter(|known| known.0 == subject).count()
                == limits::SUBSTITUTES_PER_SUBJECT
                || book.entries.len() > limits::COLUMNS + limits::SUBJECTS
            {
                let message = format!(
                    "is over the limit of {} substitutes a subject or {} subjects. Remove some rules.",
                    limits::SUBSTITUTES_PER_SUBJECT,
                    limits::SUBJECTS
                );
                return findings.fault(table.part_at(row, to, name, message));
            } else if !cohort.substitutions.contains(&rule) {
                cohort.substitutions.push(rule);
                cohort.substitution_extra.push(row.values(&own_columns));
            }
        }
    }
}

fn warn_of_subjects_not_offered(
    cohort: &Cohort,
    first_use: &HashMap<SubjectIx, Finding>,
    rules: Option<&Table>,
    findings: &mut Findings,
) {
    let offered: Vec<bool> = (0..cohort.subjects.len())
        .map(|subject| cohort.schools.iter().any(|school| school.places(subject) > 0))
        .collect();
    for (subject, name) in cohort.subjects.iter().enumerate().filter(|&(subject, _)| !offered[subject]) {
        let others = cohort.subjects.iter().zip(&offered).filter(|(_, offered)| **offered).map(|(name, _)| name);
        let hint = if findings.wants_hints() {
            text::did_you_mean(name, others.chain(&cohort.school_columns).map(String::as_str))
        } else {
            String::new()
        };
        let has_substitute = cohort.substitutions.iter().any(|rule| rule.0 == subject && offered[rule.1]);
        let in_rules = cohort.substitutions.iter().any(|rule| rule.0 == subject || rule.1 == subject);
        match (first_use.get(&subject), rules) {
            (Some(_), _) if has_substitute && hint.is_empty() => {}
            (Some(place), _) => {
                let students = text::count(
                    cohort.students.iter().filter(|student| student.subjects.contains(&subject)).count(),
                    "student",
                );
                findings.warn(Finding {
                    message: format!("is offered by no school, which affects {students}.{hint}"),
                    ..place.clone()
                });
            }
            (None, Some(table)) if in_rules && (!has_substitute || !hint.is_empty()) => {
                findings.warn(Finding {
                    value: Some(name.clone()),
                    ..Finding::in_file(&table.file, format!("is offered by no school.{hint}"))
                });
            }
            _ => {}
        }
    }
}

fn options(cohort: &Cohort) -> usize {
    let schools = cohort.schools.len();
    if cohort.students.len() * schools * (cohort.substitutions.len() + 1).pow(2) <= limits::OPTIONS {
        return 0;
    }
    let mut kinds = HashSet::new();
    let mut by_selector: HashMap<&Choice, usize> = HashMap::new();
    let mut options = 0;
    for student in cohort
        .students
        .iter()
        .filter(|student| kinds.insert((student.subjects.sorted(), &student.choices, &student.exclude)))
    {
        let covered = student.choices.iter().map(|choice| match choice {
            Choice::School(_) => 1,
            _ => *by_selector.entry(choice).or_insert_with(|| {
                (0..schools).filter(|&school| choice.covers(school, &cohort.schools[school])).count()
            }),
        });
        options +=
            if student.choices.is_empty() { schools } else { covered.sum() } * cohort.variants(student.subjects).len();
    }
    options
}
