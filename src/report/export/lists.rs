//! The cohort with its edits, as input tables.

use crate::cohort::{Choice, Cohort, School};
use crate::report::{Table, Value, row};

pub fn tables(cohort: &Cohort) -> Vec<Table> {
    let mut rules = Table::new("substitutions", &["subject", "substitute"]);
    rules.headers.extend(cohort.substitution_columns.iter().cloned());
    for (index, &(subject, substitute)) in cohort.substitutions.iter().enumerate().filter(|_| !cohort.substitution_off)
    {
        let own = cohort.substitution_extra.get(index).into_iter().flatten().map(Value::from);
        rules.push(row![&cohort.subjects[subject], &cohort.subjects[substitute]].into_iter().chain(own).collect());
    }
    let by_teacher = cohort.schools.iter().any(|school| !school.teachers.is_empty());
    vec![students(cohort), if by_teacher { teacher_list(cohort) } else { grid(cohort) }, rules]
}

fn students(cohort: &Cohort) -> Table {
    let mut table = Table::new(
        "students",
        &["id", "name", "subject1", "subject2", "schools", "exclude", "pin", "priority", "withdrawn"],
    );
    table.headers.extend(cohort.student_columns.iter().cloned());
    for student in &cohort.students {
        let names = cohort.subject_names(student.subjects);
        let [schools, exclude] =
            [&student.choices, &student.exclude].map(|list| Choice::spellings(list, cohort).join("|"));
        let pin = student.pin.map(|pin| &cohort.schools[pin].id);
        let mut row = row![
            &student.id,
            &student.name,
            names[0],
            names.get(1).copied(),
            schools,
            exclude,
            pin,
            student.priority.then_some("yes"),
            student.withdrawn.then_some("yes")
        ];
        row.extend(student.extra.iter().map(Value::from));
        table.push(row);
    }
    table
}

const SCHOOL_HEADERS: [&str; 5] = ["id", "name", "type", "town", "total"];

/// A closed school keeps its places and gets a total of 0.
fn school_cells(school: &School) -> Vec<Value> {
    row![&school.id, &school.name, &school.kind.text, &school.town.text, school.cap()]
}

fn grid(cohort: &Cohort) -> Table {
    let mut table = Table::new("schools", &SCHOOL_HEADERS);
    table.headers.extend(cohort.subjects.iter().chain(&cohort.school_columns).cloned());
    for school in cohort.schools.iter().filter(|school| !school.gone) {
        let places = (0..cohort.subjects.len()).map(|subject| school.listed_places(subject).into());
        table
            .push(school_cells(school).into_iter().chain(places).chain(school.extra.iter().map(Value::from)).collect());
    }
    table
}

/// Places taken away come off the last teachers; places added get a row without a name.
fn teacher_list(cohort: &Cohort) -> Table {
    let mut table = Table::new("schools", &[&SCHOOL_HEADERS[..], &["teacher", "subject", "places"]].concat());
    table.headers.extend(cohort.teacher_columns.iter().cloned());
    for school in cohort.schools.iter().filter(|school| !school.gone) {
        let mut left: Vec<u32> = (0..cohort.subjects.len()).map(|subject| school.listed_places(subject)).collect();
        let mut rows = Vec::new();
        for teacher in &school.teachers {
            let places = teacher.places.min(left[teacher.subject]);
            left[teacher.subject] -= places;
            rows.push(
                row![&teacher.name, &cohort.subjects[teacher.subject], places]
                    .into_iter()
                    .chain(teacher.extra.iter().map(Value::from))
                    .collect(),
            );
        }
        rows.extend(
            cohort
                .subjects
                .iter()
                .zip(left)
                .filter(|&(_, places)| places > 0)
                .map(|(subject, places)| row!["", subject, places]),
        );
        rows.resize(rows.len().max(1), Vec::new());
        rows.into_iter().for_each(|row| table.push([school_cells(school), row].concat()));
    }
    table
}
