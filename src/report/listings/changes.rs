//! The differences between an earlier plan and the present one, student by student.

use crate::cohort::{Cohort, Plan, StudentIx};
use crate::language::tr;
use crate::report::{ReportTable, Title, column, row, words};

/// A row for each of the `changed_students`.
pub fn changes(cohort: &Cohort, earlier: &Plan, plan: &Plan) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::Changes,
        &[column::ID, column::NAME, column::CHANGE, column::BEFORE, column::NOW],
    );
    for student in changed_students(cohort, earlier, plan) {
        let person = &cohort.students[student];
        let Change { label, before, now } = change(cohort, earlier, plan, student);
        table.push(row![&person.id, &person.name, label, before, now]);
    }
    table
}

/// The students whose school, subjects or supervisors differ between the plans.
pub fn changed_students(cohort: &Cohort, earlier: &Plan, plan: &Plan) -> Vec<StudentIx> {
    // The subjects are sorted because a different order of the same two is no change.
    let school_and_subjects =
        |plan: &Plan, student| plan.seat(student).map(|seat| (seat.school, seat.taught.sorted()));
    (0..cohort.students.len())
        .filter(|&student| {
            school_and_subjects(earlier, student) != school_and_subjects(plan, student)
                || plan.changes_supervisor(earlier, student)
        })
        .collect()
}

/// How one student's placement has changed, in words.
pub struct Change {
    pub label: String,
    /// The school or, if that is the same, the subjects or supervisors that differ.
    pub before: String,
    pub now: String,
}

/// Describes the change for one of the `changed_students`.
pub fn change(cohort: &Cohort, earlier: &Plan, plan: &Plan, student: StudentIx) -> Change {
    let school_in = |plan: &Plan| match plan.school(student) {
        Some(school) => cohort.school_label(school),
        None => tr!("report-no-place"),
    };
    let school_change = |label| Change { label, before: school_in(earlier), now: school_in(plan) };
    if cohort.students[student].withdrawn {
        return school_change(tr!("report-status-withdrawn"));
    }
    let Some(before) = earlier.seat(student) else {
        return school_change(tr!("report-change-now-placed"));
    };
    let Some(now) = plan.seat(student) else {
        return school_change(tr!("report-change-lost-place"));
    };
    if before.school != now.school {
        school_change(tr!("report-change-moved"))
    } else if before.taught.sorted() != now.taught.sorted() {
        let subjects_at = |seat| words::taught(cohort, student, seat);
        Change {
            label: tr!("report-change-subjects"),
            before: subjects_at(before),
            now: subjects_at(now),
        }
    } else {
        let supervisors_in = |plan: &Plan| words::supervisors(cohort, plan, student).join(", ");
        Change {
            label: tr!("report-change-supervisor"),
            before: supervisors_in(earlier),
            now: supervisors_in(plan),
        }
    }
}
