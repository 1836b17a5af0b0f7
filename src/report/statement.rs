//! The tables about people beyond the students: the teachers' pay, and whom to tell of a change.

use std::collections::BTreeSet;

use super::{Table, Value, row};
use crate::cohort::{Cohort, OutdatedNotice, Plan};

/// A row for each teacher who supervises anybody, for contracts and pay.
pub fn statement(cohort: &Cohort, plan: &Plan) -> Table {
    let headers = [
        "Teacher",
        "School id",
        "School",
        "Town",
        "Subjects",
        "Students",
        "Supervisions",
        "Hours",
        "Rate",
        "Amount",
    ];
    let mut table = Table::new("Statement", &headers);
    table.headers.extend(cohort.teacher_columns.iter().cloned());
    for ((school, name), load) in plan.by_teacher() {
        let school = &cohort.schools[school];
        let subjects: BTreeSet<&str> =
            load.iter().map(|&(_, subject)| &*cohort.subjects[subject]).collect();
        let students: BTreeSet<String> =
            load.iter().map(|&(student, _)| cohort.students[student].label()).collect();
        let (hours, rate) = (
            cohort.settings.hours().map(|hours| hours * load.len() as f64),
            cohort.settings.rate(),
        );
        let amount = hours
            .zip(rate)
            .map(|(hours, rate)| (hours * rate * 100.0 + HALF_CENT_SLACK).round() / 100.0);
        let (subjects, students) =
            (Vec::from_iter(subjects).join(", "), Vec::from_iter(students).join(", "));
        let mut row = row![
            name,
            &school.id,
            &school.name,
            &school.town.text,
            subjects,
            students,
            load.len(),
            hours,
            rate,
            amount
        ];
        row.extend(
            school
                .staff
                .teacher(name)
                .into_iter()
                .flat_map(|teacher| &teacher.extra)
                .map(Value::from),
        );
        table.push(row);
    }
    table
}

/// Half a cent rounds up, even where its binary fraction falls just short.
const HALF_CENT_SLACK: f64 = 1e-6;

pub fn to_tell(outdated_notices: &[OutdatedNotice]) -> Table {
    let mut table = Table::new("To tell", &["Who", "Id", "Name", "E-mail", "What has changed"]);
    for OutdatedNotice { notice, differences } in outdated_notices {
        table.push(row![
            notice.to.name(),
            &notice.id,
            &notice.name,
            &notice.email,
            differences.join(". ")
        ]);
    }
    table
}
