//! Why a placed student is not at a school that is higher on their list.

use crate::cohort::{Cell, Cohort, Loads, Plan, SchoolIx, Seat, StudentIx};

/// What keeps a student from a seat at one school.
#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    Closed,
    /// These cells have no places at all.
    NotOffered(Vec<Cell>),
    /// Other students have all places in these cells.
    Full(Vec<Cell>),
    /// This seat is free, but the school has nobody else, and takes nobody alone.
    Minimum(Seat),
    /// This seat is free. An earlier goal or a pin keeps the student where they are.
    None(Seat),
}

/// A seat with the cells that block it.
struct BlockedSeat {
    seat: Seat,
    not_offered: Vec<Cell>,
    full: Vec<Cell>,
}

/// The smallest obstacle among the student's seats at the school, if they gave up the seat `held`.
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
    let mut load = loads.school_load(cohort, school);
    if let Some(held) = held
        && held.school == school
    {
        load.remove(held);
    }
    let examine = |taught| {
        let seat = Seat { school, taught };
        let has_no_places = |&cell: &Cell| cohort.capacity(cell) == Some(0);
        let (not_offered, full) = load.blockers(seat).into_iter().partition(has_no_places);
        BlockedSeat { seat, not_offered, full }
    };
    let seats = cohort.subject_variants(cohort.students[student].subjects).into_iter().map(examine);
    match seats.min_by_key(|seat| (seat.not_offered.len(), seat.full.len())) {
        Some(best) if !best.not_offered.is_empty() => Obstacle::NotOffered(best.not_offered),
        Some(best) if !best.full.is_empty() => Obstacle::Full(best.full),
        Some(best) if cohort.refuses_one_alone(loads, school) => Obstacle::Minimum(best.seat),
        Some(best) => Obstacle::None(best.seat),
        None => Obstacle::Full(Vec::new()),
    }
}

/// The schools that the student ranks above their own, best first, each with its obstacle.
pub fn better_choices(
    cohort: &Cohort,
    plan: &Plan,
    loads: &Loads,
    student: StudentIx,
) -> Vec<(SchoolIx, Obstacle)> {
    let person = &cohort.students[student];
    let held = plan.seat(student);
    let own_rank = held.and_then(|seat| cohort.rank(person, seat.school)).unwrap_or(usize::MAX);
    let better = cohort.acceptable_schools(person).into_iter().filter(|&(_, rank)| rank < own_rank);
    better.map(|(school, _)| (school, obstacle(cohort, loads, held, student, school))).collect()
}
