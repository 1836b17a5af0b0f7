//! Supply and demand: the places that a plan leaves free, and the totals for each subject.

use std::cmp::Reverse;

use crate::cohort::{Cell, Cohort, Loads, Plan, Slot, SubjectIx};
use crate::report::{ReportTable, Title, column, row};

/// A row for each school and subject that could take another student.
pub fn free_places(cohort: &Cohort, plan: &Plan) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::FreePlaces,
        &[
            column::SCHOOL_ID,
            column::SCHOOL,
            column::TOWN,
            column::SUBJECT,
            column::PLACES,
            column::USED,
            column::FREE,
            column::FREE_IN_TOTAL,
        ],
    );
    let loads = Loads::new(cohort, plan);
    let mut minimums = Vec::new();
    for (index, school) in cohort.schools.iter().enumerate() {
        // This is `None` if the school has no limit on its total.
        let free_in_total = loads.free(cohort, Cell { school: index, slot: Slot::Total });
        if free_in_total == Some(0) {
            continue;
        }
        for (subject, name) in cohort.subjects.iter().enumerate() {
            let cell = Cell { school: index, slot: Slot::Subject(subject) };
            if let Some(free @ 1..) = loads.free(cohort, cell) {
                table.push(row![
                    &school.id,
                    &school.name,
                    &school.town.text,
                    name,
                    school.places(subject),
                    loads.used(cell),
                    free,
                    free_in_total
                ]);
                minimums.push(Some(cohort.minimum(index)).filter(|&minimum| minimum > 1));
            }
        }
    }
    table.add_if_filled(column::MINIMUM, minimums.into_iter());
    table
}

/// The totals of one subject over all schools.
#[derive(Clone, Copy, Debug, Default)]
pub struct Demand {
    pub subject: SubjectIx,
    /// The students who study the subject.
    pub students: usize,
    /// How many of those students have no place.
    pub unplaced: usize,
    /// The places on offer. No school counts for more than its limit in total.
    pub places: usize,
    /// The places taken, including by students who teach the subject as a substitute.
    pub used: usize,
    /// How many of the subject's students are placed, but teach a substitute for it.
    pub substituted: usize,
}

impl Demand {
    /// The places that are not taken.
    pub fn spare(&self) -> usize {
        self.places.saturating_sub(self.used)
    }
}

/// The totals of every subject, starting with the one that has the most students.
pub fn demand(cohort: &Cohort, plan: &Plan) -> Vec<Demand> {
    let mut demands: Vec<Demand> =
        (0..cohort.subjects.len()).map(|subject| Demand { subject, ..Demand::default() }).collect();
    for student in cohort.active() {
        for &subject in cohort.students[student].subjects.iter() {
            let demand = &mut demands[subject];
            demand.students += 1;
            match plan.seat(student) {
                None => demand.unplaced += 1,
                Some(seat) if !seat.taught.contains(&subject) => demand.substituted += 1,
                Some(_) => {}
            }
        }
    }
    for (_, seat) in plan.seats() {
        for &subject in seat.taught.iter() {
            demands[subject].used += 1;
        }
    }
    for school in &cohort.schools {
        let limit = school.cap().unwrap_or(u32::MAX);
        for demand in &mut demands {
            demand.places += school.places(demand.subject).min(limit) as usize;
        }
    }
    demands.sort_by_key(|demand| (Reverse(demand.students), &cohort.subjects[demand.subject]));
    demands
}

/// A row for each subject, with its totals.
pub fn subjects(cohort: &Cohort, plan: &Plan) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::Subjects,
        &[column::SUBJECT, column::STUDENTS, column::UNPLACED, column::PLACES, column::PLACES_USED],
    );
    for Demand { subject, students, unplaced, places, used, .. } in demand(cohort, plan) {
        table.push(row![&cohort.subjects[subject], students, unplaced, places, used]);
    }
    table
}
