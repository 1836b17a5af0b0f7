//! Which of several like students gets which of their class's seats.

use crate::cohort::{Cohort, Plan, Seat, StudentIx};

/// A student's claim on a seat, strongest first. Among equal claims the luckier student chooses.
#[derive(Clone, Copy, PartialEq)]
enum Claim {
    HasItAndHadItsSchool,
    HadIt,
    HadItsSchool,
    HasIt,
    HasOrHadAnySeat,
    None,
}

const CLAIMS: [Claim; 6] =
    [Claim::HasItAndHadItsSchool, Claim::HadIt, Claim::HadItsSchool, Claim::HasIt, Claim::HasOrHadAnySeat, Claim::None];

pub struct Handout<'a> {
    pub cohort: &'a Cohort,
    /// What students had: the plan that moves are counted against.
    pub earlier: Option<&'a Plan>,
    /// What students have: the plan to stay close to on a tie.
    pub like: &'a Plan,
}

impl Handout<'_> {
    /// `members` come luckiest first, and `seats` best first.
    pub fn share(&self, members: &[StudentIx], mut seats: Vec<Seat>, plan: &mut Plan) {
        let has_past = members.iter().any(|&member| self.had(member).or(self.like.seat(member)).is_some());
        for claim in CLAIMS.into_iter().filter(|&claim| has_past || claim == Claim::None) {
            for &member in members {
                if plan.seat(member).is_none()
                    && let Some(index) = seats.iter().position(|&seat| self.holds(claim, member, seat))
                {
                    let seat = seats.remove(index);
                    let taught = self.cohort.as_taught(&self.cohort.students[member], seat.taught);
                    plan.set(member, Some(Seat { taught: taught.unwrap_or(seat.taught), ..seat }));
                }
            }
        }
    }

    fn had(&self, student: StudentIx) -> Option<Seat> {
        self.earlier?.seat(student)
    }

    fn holds(&self, claim: Claim, student: StudentIx, seat: Seat) -> bool {
        let (had, has) = (self.had(student), self.like.seat(student));
        let is_it = |other: Seat| other.school == seat.school && other.taught.sorted() == seat.taught.sorted();
        let had_its_school = had.is_some_and(|had| had.school == seat.school);
        match claim {
            Claim::HasItAndHadItsSchool => had_its_school && has.is_some_and(is_it),
            Claim::HadIt => had.is_some_and(is_it),
            Claim::HadItsSchool => had_its_school,
            Claim::HasIt => has.is_some_and(is_it),
            Claim::HasOrHadAnySeat => had.or(has).is_some(),
            Claim::None => true,
        }
    }
}
