//! The tables that say who goes where: the plan itself, and its views by student and by school.

use super::status::StatusWords;
use crate::cohort::{Choice, Cohort, Plan, StudentIx};
use crate::report::heading::Header;
use crate::report::{ReportTable, Title, Value, column, row, words};

/// The plan by ids, in the form that `--from` and `check --plan` read back. Its headers are the
/// same in every language.
pub fn plan(cohort: &Cohort, plan: &Plan) -> ReportTable {
    let mut table = ReportTable::with_columns(Title::Plan, &[]);
    table.add_verbatim_headers(&["student", "school", "subject1", "subject2"]);
    let has_teachers = cohort.has_teachers();
    if has_teachers {
        table.add_verbatim_headers(&["supervisor1", "supervisor2"]);
    }
    for student in cohort.active() {
        let school_id = plan.school(student).map(|school| &cohort.schools[school].id);
        let mut row = row![&cohort.students[student].id, school_id];
        let subjects = [0, 1].map(|position| plan.seat(student)?.taught.get(position).copied());
        for subject in subjects {
            row.push(subject.map(|subject| &cohort.subjects[subject]).into());
        }
        if has_teachers {
            for subject in subjects {
                row.push(subject.and_then(|subject| plan.supervisor(student, subject)).into());
            }
        }
        table.push(row);
    }
    let held = cohort.active().map(|student| plan.is_held(student).then_some("yes"));
    table.add_if_filled(Header::Verbatim("held".to_owned()), held);
    table
}

/// A row for every student, including those who have withdrawn.
pub fn students(cohort: &Cohort, plan: &Plan) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::Students,
        &[
            column::ID,
            column::NAME,
            column::STUDIED,
            column::STATUS,
            column::SCHOOL_ID,
            column::SCHOOL,
            column::TOWN,
            column::CHOICE,
            column::TEACHES,
            column::SUPERVISORS,
        ],
    );
    table.add_verbatim_headers(&cohort.student_columns);
    let statuses = StatusWords::new();
    for (index, student) in cohort.students.iter().enumerate() {
        let status = statuses.of(cohort, plan, index);
        let mut row = row![&student.id, &student.name, words::subjects(cohort, index), status];
        row.extend(placement_columns(cohort, plan, index));
        row.extend(extra_columns(&student.extra, cohort.student_columns.len()));
        table.push(row);
    }

    let students = &cohort.students;
    table.add_if_filled(column::HOME, students.iter().map(|student| &student.home.text));
    let journeys =
        (0..students.len()).map(|index| cohort.travel(&students[index], plan.school(index)?));
    table.add_if_filled(column::travel(cohort), journeys);
    let previous =
        students.iter().map(|student| Choice::spellings(&student.previous, cohort).join("|"));
    table.add_if_filled(column::PREVIOUS, previous);
    table
}

/// One student's values for the columns from "School id" to "Supervisors".
fn placement_columns(cohort: &Cohort, plan: &Plan, student: StudentIx) -> Vec<Value> {
    let person = &cohort.students[student];
    let Some(seat) = plan.seat(student).filter(|_| !person.withdrawn) else {
        return row!["", "", "", "", "", ""];
    };
    let school = &cohort.schools[seat.school];
    let rank = if person.choices.is_empty() { None } else { cohort.rank(person, seat.school) };
    row![
        &school.id,
        &school.name,
        &school.town.text,
        rank.map(|rank| rank + 1),
        words::taught(cohort, student, seat),
        words::supervisors(cohort, plan, student).join(", ")
    ]
}

/// A row for each student at each school, and one row for each school that has no students.
pub fn schools(cohort: &Cohort, plan: &Plan) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::Schools,
        &[
            column::SCHOOL_ID,
            column::SCHOOL,
            column::SCHOOL_TYPE,
            column::TOWN,
            column::STUDENT_ID,
            column::STUDENT,
            column::TEACHES,
            column::SUPERVISORS,
        ],
    );
    table.add_verbatim_headers(&cohort.school_columns);
    for (school, trainees) in cohort.schools.iter().zip(plan.by_school(cohort)) {
        let mut add_row = |student_columns: Vec<Value>| {
            let mut row =
                row![&school.id, &school.name, &school.school_type.text, &school.town.text];
            row.extend(student_columns);
            row.extend(extra_columns(&school.extra, cohort.school_columns.len()));
            table.push(row);
        };
        if trainees.is_empty() {
            add_row(row!["", "", "", ""]);
        }
        for (student, seat) in trainees {
            add_row(row![
                &cohort.students[student].id,
                &cohort.students[student].name,
                words::taught(cohort, student, seat),
                words::supervisors(cohort, plan, student).join(", ")
            ]);
        }
    }
    table
}

/// The values of the user's own input columns, padded with empty ones to `count` columns.
fn extra_columns(values: &[String], count: usize) -> impl Iterator<Item = Value> + '_ {
    (0..count).map(|column| values.get(column).into())
}
