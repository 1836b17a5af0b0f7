//! Assigns a class's seats to its members.
//!
//! The members are interchangeable, so any assignment is valid. This one changes as little as it
//! can against the earlier plan and the preferred plan, and leaves the rest to the lottery.
//!
//! The exception is a merged class (see `MergedClasses`), whose members each exclude a few of its
//! schools. There the assignment is repaired afterwards by exchanging seats.

use crate::cohort::{Cohort, Plan, SchoolIx, Seat, StudentIx};

/// A student's claim to a seat. Among equal claims, the student who is first in the lottery wins.
#[derive(Clone, Copy, PartialEq)]
enum Claim {
    /// It is their preferred seat, and at their earlier school.
    PreferredAtEarlierSchool,
    EarlierSeat,
    EarlierSchool,
    PreferredSeat,
    /// They have some seat in one of the two plans.
    WasPlaced,
    LotteryOnly,
}

const CLAIMS_STRONGEST_FIRST: [Claim; 6] = [
    Claim::PreferredAtEarlierSchool,
    Claim::EarlierSeat,
    Claim::EarlierSchool,
    Claim::PreferredSeat,
    Claim::WasPlaced,
    Claim::LotteryOnly,
];

/// The searches for partners to exchange with share one budget, of this many tries for each member
/// of the class. That keeps the time linear. Once it is spent, everyone who still has an excluded
/// seat loses it.
const EXCHANGE_TRIES_PER_MEMBER: usize = 8;

/// A seat, and how many students take it.
pub struct SeatCount {
    pub seat: Seat,
    pub students: usize,
}

pub struct SeatAssignment<'a> {
    pub cohort: &'a Cohort,
    /// The plan that moves are counted against.
    pub earlier: Option<&'a Plan>,
    /// The plan to stay close to where that costs no move.
    pub preferred: &'a Plan,
}

impl SeatAssignment<'_> {
    /// `members` are in the order of the lottery, and `seats` are best first.
    pub fn assign(&self, members: &[StudentIx], seats: Vec<SeatCount>, plan: &mut Plan) {
        let has_claims = members.iter().any(|&member| self.was_placed(member));
        let claims: &[Claim] =
            if has_claims { &CLAIMS_STRONGEST_FIRST } else { &[Claim::LotteryOnly] };
        let mut free_seats = FreeSeats::new(seats);
        for &claim in claims {
            for &member in members {
                if plan.seat(member).is_none()
                    && let Some(seat) = self.take_seat(claim, member, &mut free_seats)
                {
                    self.give(member, seat, plan);
                }
            }
        }
    }

    /// Takes a free seat to which the student has this claim.
    fn take_seat(&self, claim: Claim, student: StudentIx, free: &mut FreeSeats) -> Option<Seat> {
        let earlier = self.earlier_seat(student);
        let preferred = self.preferred.seat(student);
        match claim {
            Claim::PreferredAtEarlierSchool => {
                let school = earlier?.school;
                free.take_exactly(preferred.filter(|seat| seat.school == school)?)
            }
            Claim::EarlierSeat => free.take_exactly(earlier?),
            Claim::EarlierSchool => free.take_at(earlier?.school, |_| true),
            Claim::PreferredSeat => free.take_exactly(preferred?),
            Claim::WasPlaced if !self.was_placed(student) => None,
            Claim::WasPlaced | Claim::LotteryOnly => free.take_best(),
        }
    }

    /// In a merged class, exchanges seats so that no member has one that they exclude. Members for
    /// whom that fails lose their seats, and are returned.
    pub fn apply_exclusions(&self, members: &[StudentIx], plan: &mut Plan) -> Vec<StudentIx> {
        // Each search for a partner continues from where the last one ended.
        let most_tries = EXCHANGE_TRIES_PER_MEMBER * members.len();
        let mut partners = members.iter().rev().cycle().take(most_tries);
        let mut unseated = Vec::new();
        for &member in members {
            let Some(seat) = plan.seat(member) else { continue };
            if self.may_take(member, seat) {
                continue;
            }
            let exchange = |&partner: &StudentIx| {
                let theirs = plan.seat(partner)?;
                // Taking a partner away from their earlier school would cost a move.
                let stays =
                    self.earlier_seat(partner).is_some_and(|had| had.school == theirs.school);
                let suits_both =
                    !stays && self.may_take(member, theirs) && self.may_take(partner, seat);
                suits_both.then_some((partner, theirs))
            };
            if let Some((partner, theirs)) =
                partners.by_ref().take(members.len()).find_map(exchange)
            {
                self.give(member, theirs, plan);
                self.give(partner, seat, plan);
            } else {
                plan.set(member, None);
                unseated.push(member);
            }
        }
        unseated
    }

    /// Stores the seat with its subjects in the same order as the student's own subjects.
    fn give(&self, student: StudentIx, seat: Seat, plan: &mut Plan) {
        let taught = self.cohort.as_taught(&self.cohort.students[student], seat.taught);
        plan.set(student, Some(Seat { taught: taught.unwrap_or(seat.taught), ..seat }));
    }

    fn may_take(&self, student: StudentIx, seat: Seat) -> bool {
        self.cohort.may_take(&self.cohort.students[student], seat)
    }

    fn earlier_seat(&self, student: StudentIx) -> Option<Seat> {
        self.earlier?.seat(student)
    }

    fn was_placed(&self, student: StudentIx) -> bool {
        self.earlier_seat(student).is_some() || self.preferred.seat(student).is_some()
    }
}

/// The seats that are still to be assigned. A class may have tens of thousands, so they are
/// indexed.
struct FreeSeats {
    seats: Vec<SeatCount>,
    /// The indices of `seats`, sorted by school.
    by_school: Vec<usize>,
    /// All seats before this index are taken.
    first_free: usize,
}

impl FreeSeats {
    fn new(seats: Vec<SeatCount>) -> Self {
        let mut by_school: Vec<usize> = (0..seats.len()).collect();
        by_school.sort_by_key(|&index| seats[index].seat.school);
        Self { seats, by_school, first_free: 0 }
    }

    fn take_best(&mut self) -> Option<Seat> {
        while self.seats.get(self.first_free)?.students == 0 {
            self.first_free += 1;
        }
        Some(self.take(self.first_free))
    }

    fn take_exactly(&mut self, wanted: Seat) -> Option<Seat> {
        self.take_at(wanted.school, |seat| seat.taught.sorted() == wanted.taught.sorted())
    }

    fn take_at(&mut self, school: SchoolIx, is_wanted: impl Fn(Seat) -> bool) -> Option<Seat> {
        let school_of = |index: usize| self.seats[index].seat.school;
        let start = self.by_school.partition_point(|&index| school_of(index) < school);
        let index = self.by_school[start..]
            .iter()
            .copied()
            .take_while(|&index| school_of(index) == school)
            .find(|&index| self.seats[index].students > 0 && is_wanted(self.seats[index].seat))?;
        Some(self.take(index))
    }

    fn take(&mut self, index: usize) -> Seat {
        self.seats[index].students -= 1;
        self.seats[index].seat
    }
}
