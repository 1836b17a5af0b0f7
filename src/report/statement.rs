//! Two tables for the office's own work: the teachers' pay, and whom to tell of a change.

use std::collections::BTreeSet;

use super::{ReportTable, Title, Value, column, row};
use crate::cohort::{Cohort, OutdatedNotice, Plan};
use crate::language::Message;

/// The statement for contracts and pay, with a row for each teacher who supervises anybody. The
/// hours, rate and amount are empty where the settings that they need are not given.
pub fn statement(cohort: &Cohort, plan: &Plan) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::Statement,
        &[
            column::TEACHER,
            column::SCHOOL_ID,
            column::SCHOOL,
            column::TOWN,
            column::SUPERVISED,
            column::STUDENTS,
            column::SUPERVISIONS,
            column::HOURS,
            column::RATE,
            column::AMOUNT,
        ],
    );
    table.add_verbatim_headers(&cohort.teacher_columns);
    for ((school, name), supervisions) in plan.by_teacher() {
        let school = &cohort.schools[school];
        let mut subjects: BTreeSet<&str> = BTreeSet::new();
        let mut students: BTreeSet<String> = BTreeSet::new();
        for &(student, subject) in &supervisions {
            subjects.insert(&cohort.subjects[subject]);
            students.insert(cohort.students[student].label());
        }
        let hours = cohort.settings.hours().map(|each| each * supervisions.len() as f64);
        let rate = cohort.settings.rate();
        let amount = hours.zip(rate).map(|(hours, rate)| round_to_cents(hours * rate));
        let mut row = row![
            name,
            &school.id,
            &school.name,
            &school.town.text,
            Vec::from_iter(subjects).join(", "),
            Vec::from_iter(students).join(", "),
            supervisions.len(),
            hours,
            rate,
            amount
        ];
        if let Some(teacher) = school.staff.teacher(name) {
            row.extend(teacher.extra.iter().map(Value::from));
        }
        table.push(row);
    }
    table
}

fn round_to_cents(amount: f64) -> f64 {
    // This makes half a cent round up even where its binary fraction falls just short of it.
    const TOLERANCE: f64 = 1e-6;
    (amount * 100.0 + TOLERANCE).round() / 100.0
}

/// A row for each recipient whose letter has changed since it was sent.
pub fn to_tell(outdated_notices: &[OutdatedNotice]) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::ToTell,
        &[column::WHO, column::ID, column::RECIPIENT, column::EMAIL, column::WHAT_HAS_CHANGED],
    );
    for OutdatedNotice { notice, differences } in outdated_notices {
        table.push(row![
            notice.to.label().to_string(),
            &notice.id,
            &notice.name,
            &notice.email,
            Message::joined(differences, " ")
        ]);
    }
    table
}
