//! Why a placed student is not at a school higher on their list.

use crate::cohort::{Cell, Cohort, Loads, Plan, SchoolIx, Seat, StudentIx};

#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    Closed,
    /// These cells have no places at all.
    NotOffered(Vec<Cell>),
    Full(Vec<Cell>),
    /// There is room, so an earlier goal or a pin keeps the student where they are.
    None(Seat),
}

/// What stands between the student and a seat at the school, were they to leave their present one.
pub fn obstacle(
    cohort: &Cohort,
    loads: &Loads,
    held: Option<Seat>,
    student: StudentIx,
    school: SchoolIx,
) -> Obstacle {
    if cohort.schools[school].closed {
        return Obstacle::Closed;
    }
    let mut here = loads.at(cohort, school);
    held.filter(|held| held.school == school).into_iter().for_each(|held| here.remove(held));
    let judge = |taught| {
        let seat = Seat { school, taught };
        let (absent, full): (Vec<Cell>, Vec<Cell>) =
            here.blockers(seat).into_iter().partition(|&cell| cohort.capacity(cell) == Some(0));
        (absent, full, seat)
    };
    let variants =
        cohort.subject_variants(cohort.students[student].subjects).into_iter().map(judge);
    match variants.min_by_key(|(absent, full, _)| (absent.len(), full.len())) {
        Some((absent, ..)) if !absent.is_empty() => Obstacle::NotOffered(absent),
        Some((_, full, seat)) if full.is_empty() => Obstacle::None(seat),
        other => Obstacle::Full(other.map(|(_, full, _)| full).unwrap_or_default()),
    }
}

/// The schools that the student ranks above their own, best first.
pub fn better_choices(
    cohort: &Cohort,
    plan: &Plan,
    loads: &Loads,
    student: StudentIx,
) -> Vec<(SchoolIx, Obstacle)> {
    let (person, held) = (&cohort.students[student], plan.seat(student));
    let rank = held.and_then(|seat| cohort.rank(person, seat.school)).unwrap_or(usize::MAX);
    let better = cohort.acceptable_schools(person).into_iter().filter(|&(_, other)| other < rank);
    better.map(|(school, _)| (school, obstacle(cohort, loads, held, student, school))).collect()
}
