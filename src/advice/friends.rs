//! Why a placed student is not at the same school as a friend.

use super::placed::{Obstacle, obstacle};
use crate::cohort::{Cohort, Loads, Plan, SchoolIx, Seat, StudentIx};

#[derive(Clone, Debug, PartialEq)]
pub enum Separation {
    /// No school is open to both and has places in the subjects of each.
    NoCommonSchool,
    /// These schools could each take either of the two, but never both.
    NoRoomForBoth(Vec<SchoolIx>),
    /// These schools could take both if they were empty. Each has what keeps one of the two from
    /// going there in this plan, if anything does.
    Possible(Vec<(SchoolIx, Option<Obstacle>)>),
}

pub fn separation(cohort: &Cohort, plan: &Plan, loads: &Loads, pair: [StudentIx; 2]) -> Separation {
    let [own, theirs] = pair.map(|student| cohort.possible_seats(&cohort.students[student]));
    let mut their_seats: Vec<Vec<Seat>> = vec![Vec::new(); cohort.schools.len()];
    for seat in theirs {
        their_seats[seat.school].push(seat);
    }
    let empty = Loads::new(cohort, &Plan::default());
    let mut common = Vec::new();
    let mut possible = Vec::new();
    for seats in own.chunk_by(|a, b| a.school == b.school) {
        let school = seats[0].school;
        let others = &their_seats[school];
        if others.is_empty() {
            continue;
        }
        common.push(school);
        if empty.has_room_for_both(cohort, seats, others) {
            let elsewhere =
                pair.into_iter().filter(|&student| plan.school(student) != Some(school));
            let mut obstacles =
                elsewhere.map(|student| obstacle(cohort, loads, None, student, school));
            let stops_the_pair = |why: &Obstacle| match why {
                Obstacle::Minimum(_) => cohort.minimum(school) > 2,
                _ => matches!(why, Obstacle::Full(_)),
            };
            possible.push((school, obstacles.find(stops_the_pair)));
        }
    }
    if !possible.is_empty() {
        Separation::Possible(possible)
    } else if common.is_empty() {
        Separation::NoCommonSchool
    } else {
        Separation::NoRoomForBoth(common)
    }
}
