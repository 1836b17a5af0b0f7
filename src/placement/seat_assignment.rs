//! Which of several like students gets which of their class's seats.

use crate::cohort::{Cohort, Plan, SchoolIx, Seat, StudentIx};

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

const CLAIMS: [Claim; 6] = [
    Claim::HasItAndHadItsSchool,
    Claim::HadIt,
    Claim::HadItsSchool,
    Claim::HasIt,
    Claim::HasOrHadAnySeat,
    Claim::None,
];

const MOST_ROUNDS_OF_ASKING: usize = 8;

pub struct SeatAssignment<'a> {
    pub cohort: &'a Cohort,
    /// What students had: the plan that moves are counted against.
    pub earlier: Option<&'a Plan>,
    /// What students have: the plan to stay close to on a tie.
    pub like: &'a Plan,
}

impl SeatAssignment<'_> {
    /// `members` come luckiest first, and `seats` best first, each with how many take it.
    pub fn share(&self, members: &[StudentIx], seats: Vec<(Seat, usize)>, plan: &mut Plan) {
        let has_past =
            members.iter().any(|&member| self.had(member).or(self.like.seat(member)).is_some());
        let mut stock = Stock::new(seats);
        for claim in CLAIMS.into_iter().filter(|&claim| has_past || claim == Claim::None) {
            for &member in members {
                let holds = |seat| self.holds(claim, member, seat);
                let seat = match claim {
                    _ if plan.seat(member).is_some() => None,
                    Claim::HasIt => {
                        self.like.school(member).and_then(|school| stock.take_at(school, holds))
                    }
                    Claim::HasOrHadAnySeat | Claim::None => stock.take_best(holds),
                    _ => self.had(member).and_then(|had| stock.take_at(had.school, holds)),
                };
                seat.into_iter().for_each(|seat| self.give(member, seat, plan));
            }
        }
    }

    /// Exchanges seats until no member has one that they rule out. Those for whom that fails lose theirs.
    pub fn heed_exclusions(&self, members: &[StudentIx], plan: &mut Plan) -> Vec<StudentIx> {
        let suits = |member: StudentIx, seat: Seat| {
            self.cohort.may_take(&self.cohort.students[member], seat)
        };
        // Each search goes on from where the last one ended, and all together are limited, to stay linear.
        let mut partners = members.iter().rev().cycle().take(MOST_ROUNDS_OF_ASKING * members.len());
        let mut misfits = Vec::new();
        for &member in members {
            let Some(seat) = plan.seat(member).filter(|&seat| !suits(member, seat)) else {
                continue;
            };
            let offer = |&other: &StudentIx| {
                let theirs = plan.seat(other)?;
                let stays = self.had(other).is_some_and(|had| had.school == theirs.school);
                (!stays && suits(member, theirs) && suits(other, seat)).then_some((other, theirs))
            };
            if let Some((other, theirs)) = partners.by_ref().take(members.len()).find_map(offer) {
                self.give(member, theirs, plan);
                self.give(other, seat, plan);
            } else {
                plan.set(member, None);
                misfits.push(member);
            }
        }
        misfits
    }

    fn give(&self, student: StudentIx, seat: Seat, plan: &mut Plan) {
        let taught = self.cohort.as_taught(&self.cohort.students[student], seat.taught);
        plan.set(student, Some(Seat { taught: taught.unwrap_or(seat.taught), ..seat }));
    }

    fn had(&self, student: StudentIx) -> Option<Seat> {
        self.earlier?.seat(student)
    }

    fn holds(&self, claim: Claim, student: StudentIx, seat: Seat) -> bool {
        let (had, has) = (self.had(student), self.like.seat(student));
        let is_it = |other: Seat| {
            other.school == seat.school && other.taught.sorted() == seat.taught.sorted()
        };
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

/// The seats that are still to be handed out. A class may have tens of thousands, so none is searched for.
struct Stock {
    seats: Vec<(Seat, usize)>,
    /// Each seat's school and index, in order.
    by_school: Vec<(SchoolIx, usize)>,
    /// The seats before this index are all taken.
    best: usize,
}

impl Stock {
    fn new(seats: Vec<(Seat, usize)>) -> Self {
        let mut by_school: Vec<_> = seats.iter().map(|(seat, _)| seat.school).zip(0..).collect();
        by_school.sort_unstable();
        Self { seats, by_school, best: 0 }
    }

    fn take_best(&mut self, is_wanted: impl Fn(Seat) -> bool) -> Option<Seat> {
        self.best += self.seats[self.best..].iter().take_while(|(_, left)| *left == 0).count();
        let (seat, left) = self.seats.get_mut(self.best).filter(|(seat, _)| is_wanted(*seat))?;
        *left -= 1;
        Some(*seat)
    }

    fn take_at(&mut self, school: SchoolIx, is_wanted: impl Fn(Seat) -> bool) -> Option<Seat> {
        let from = &self.by_school[self.by_school.partition_point(|&(other, _)| other < school)..];
        let mut here =
            from.iter().take_while(|&&(other, _)| other == school).map(|&(_, index)| index);
        let index =
            here.find(|&index| self.seats[index].1 > 0 && is_wanted(self.seats[index].0))?;
        self.seats[index].1 -= 1;
        Some(self.seats[index].0)
    }
}
