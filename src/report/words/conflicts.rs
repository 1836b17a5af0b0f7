//! Describes the rules that a plan breaks, and warns of pins and minimums that may surprise the
//! user.

use super::labels::{eligibility_note, name_list, rank_or_ineligibility};
use crate::cohort::{Cell, Cohort, Goal, Ineligibility, Plan, SchoolIx, Slot, StudentIx};
use crate::language::{Message, all_of, msg, tr};
use crate::rules::{self, Conflict};

/// How many students a conflict names. Any more are only counted.
const MOST_NAMED: usize = 8;

/// One line that says which rule is broken, and for which students. There is no full stop.
pub fn conflict(cohort: &Cohort, plan: &Plan, conflict: &Conflict) -> String {
    let who = || name_list(cohort, conflict.students(), MOST_NAMED);
    match *conflict {
        Conflict::Overfull { cell, ref students } => too_many(cohort, cell, students, false),
        Conflict::PinsClash { cell, ref students } => too_many(cohort, cell, students, true),
        Conflict::BelowMinimum { school, ref students } => tr!(
            "plan-below-minimum",
            school = cohort.school_label(school),
            minimum = cohort.minimum(school),
            count = students.len(),
            students = who(),
        ),
        Conflict::NotAccepted { student, school } => {
            let label = cohort.school_label(school);
            if is_refused_by_student(cohort, student, school) {
                tr!("plan-not-accepted", student = who(), school = label)
            } else {
                let why = eligibility_note(cohort, student, school);
                tr!("plan-not-allowed", student = who(), school = label, why)
            }
        }
        Conflict::AwayFromPin { pin, .. } => {
            tr!("plan-away-from-pin", student = who(), school = cohort.school_label(pin))
        }
        Conflict::MayNotTeach { student } => {
            let list = |subjects| all_of(cohort.subject_names(subjects), 2);
            let studied = list(cohort.students[student].subjects);
            let taught = plan.seat(student).map(|seat| list(seat.taught)).unwrap_or_default();
            tr!("plan-may-not-teach", student = who(), studied, taught)
        }
        Conflict::Withdrawn { .. } => tr!("plan-withdrawn", student = who()),
        Conflict::CannotSupervise { school, ref teacher, .. } => {
            let known = cohort.schools[school].staff.teacher(teacher);
            let (school, students) = (cohort.school_label(school), who());
            match known {
                None => tr!("plan-supervisor-unknown", teacher, students, school),
                Some(known) if known.absent => {
                    tr!("plan-supervisor-absent", teacher, students, school)
                }
                Some(_) => tr!("plan-supervisor-full", teacher, students, school),
            }
        }
    }
}

/// Says that a cell cannot hold the students who are placed in it, or pinned to it.
fn too_many(cohort: &Cohort, cell: Cell, students: &[StudentIx], is_pinned: bool) -> String {
    let school = cohort.school_label(cell.school);
    let count = students.len();
    let students = name_list(cohort, students, MOST_NAMED);
    let places = cohort.capacity(cell).unwrap_or(0);
    if cohort.schools[cell.school].closed {
        return tr!("plan-overfull-closed", school, count, is_pinned, students);
    }
    let Slot::Subject(subject) = cell.slot else {
        return tr!("plan-overfull-total", school, places, count, is_pinned, students);
    };
    let subject = &cohort.subjects[subject];
    if count <= places as usize {
        // The cell by itself has room, so the limit must be a quota shared between subjects.
        tr!("plan-overfull-shared", school, subject, count, is_pinned, students)
    } else {
        tr!("plan-overfull-subject", school, subject, places, count, is_pinned, students)
    }
}

/// The warnings about the cohort that depend on its edits, and that the import therefore cannot
/// give.
pub fn cohort_warnings(cohort: &Cohort) -> Vec<Message> {
    let mut warnings = pin_warnings(cohort);
    warnings.extend(unreachable_minimums(cohort));
    warnings.extend(tiers_like_points(cohort));
    if !cohort.goals().has(Goal::Together) && Goal::Together.is_relevant(cohort) {
        warnings.push(msg!("plan-friends-unused"));
    }
    warnings
}

/// Large numbers with gaps between them may be points, of which more is better.
fn tiers_like_points(cohort: &Cohort) -> Option<Message> {
    const SMALLEST_DOUBTFUL: u32 = 10;
    let tiers = cohort.tiers();
    let (first, last) = (tiers.first()?.number(), tiers.last()?.number());
    (last >= SMALLEST_DOUBTFUL && last as usize > tiers.len())
        .then(|| msg!("plan-tiers-like-points", first, last))
}

/// Names the schools that have places, but too few for their minimum. A pin lifts that minimum.
fn unreachable_minimums(cohort: &Cohort) -> Option<Message> {
    if !cohort.has_minimums() {
        return None;
    }
    let pinned = cohort.pinned_schools();
    let mut schools = Vec::new();
    for (index, most) in cohort.most_trainees().into_iter().enumerate() {
        let minimum = cohort.minimum(index);
        if (1..minimum).contains(&most) && !pinned.contains(&index) {
            let school = cohort.schools[index].id_and_name();
            schools.push(msg!("plan-unreachable-minimum", school, minimum, most));
        }
    }
    let count = schools.len();
    (count > 0)
        .then(|| msg!("plan-unreachable-minimums", count, schools = all_of(schools, MOST_NAMED)))
}

/// A warning for each school that the plan leaves below its minimum, where that is lifted.
pub fn lifted_minimums(cohort: &Cohort, plan: &Plan) -> Vec<(SchoolIx, Message)> {
    let mut warnings = Vec::new();
    for below in rules::schools_below_minimum(cohort, plan) {
        if let Some(student) = below.lifted_by {
            let warning = msg!(
                "plan-minimum-lifted",
                school = cohort.schools[below.school].id_and_name(),
                count = below.students.len(),
                minimum = cohort.minimum(below.school),
                student = cohort.students[student].label(),
                is_pinned = cohort.students[student].pin.is_some(),
            );
            warnings.push((below.school, warning));
        }
    }
    warnings
}

/// The same for the first school that a change of plan leaves with a new number below its minimum.
pub fn newly_lifted_minimum(cohort: &Cohort, before: &Plan, after: &Plan) -> Option<Message> {
    let trainees = |plan: &Plan, school| plan.holders(Cell { school, slot: Slot::Total }).count();
    let mut lifted = lifted_minimums(cohort, after).into_iter();
    let found = lifted.find(|&(school, _)| trainees(before, school) != trainees(after, school));
    found.map(|(_, warning)| warning)
}

/// A warning for each student who is pinned to a school that they could not otherwise go to.
fn pin_warnings(cohort: &Cohort) -> Vec<Message> {
    let mut warnings = Vec::new();
    for (index, pin) in rules::pins_outside_lists(cohort) {
        let student = cohort.students[index].label();
        let school = cohort.schools[pin].id_and_name();
        warnings.push(if is_refused_by_student(cohort, index, pin) {
            msg!("plan-pin-not-listed", student, school)
        } else {
            let why = rank_or_ineligibility(cohort, index, pin).unwrap_or_default();
            msg!("plan-pin-not-allowed", student, school, why)
        });
    }
    warnings
}

/// Whether the student's own list rules the school out, rather than a rule of the office.
fn is_refused_by_student(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> bool {
    matches!(
        cohort.eligibility(&cohort.students[student], school),
        Err(Ineligibility::NotListed | Ineligibility::Excluded)
    )
}
