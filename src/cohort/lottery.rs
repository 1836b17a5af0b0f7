//! Puts the students in a random order that is the same on every run.
//!
//! The *lottery* gives each student a number that depends only on the seed and their id. It breaks
//! ties between students who are otherwise equal. If the office uses the goal `draw`, the same
//! order also decides who gets a place when not everybody can.

use std::cmp::Ordering;

use super::{Cohort, Goal, SplitMix64, StudentIx};

impl Cohort {
    /// Whether the office uses the goal `draw`.
    pub fn draws_lots(&self) -> bool {
        self.goals().has(Goal::Draw)
    }

    /// The seed of the lottery, given the value of `--seed` if there is one. A draw ignores the
    /// flag and uses the setting, so that anybody can repeat it from the same lists.
    pub fn seed(&self, flag: Option<u64>) -> u64 {
        match flag {
            Some(seed) if !self.draws_lots() => seed,
            _ => self.settings.policy().seed,
        }
    }

    /// The active students, luckiest first. In a draw, the office's own numbers decide first and
    /// the lottery breaks their ties.
    pub fn lottery_order(&self, seed: u64) -> Vec<StudentIx> {
        let draws_lots = self.draws_lots();
        let mut tickets = Vec::new();
        for index in self.active() {
            let student = &self.students[index];
            tickets.push(Ticket {
                office_number: student.draw.filter(|_| draws_lots).unwrap_or(f64::INFINITY),
                lottery_number: lottery_number(seed, &student.id),
                student: index,
            });
        }
        tickets.sort_unstable_by(Ticket::compare);
        tickets.into_iter().map(|ticket| ticket.student).collect()
    }
}

/// The keys by which a student is sorted, most significant first.
struct Ticket {
    /// It is infinite for a student without one, who thus comes after all who have one.
    office_number: f64,
    lottery_number: u64,
    student: StudentIx,
}

impl Ticket {
    fn compare(&self, other: &Self) -> Ordering {
        self.office_number
            .total_cmp(&other.office_number)
            .then(self.lottery_number.cmp(&other.lottery_number))
            .then(self.student.cmp(&other.student))
    }
}

/// A hash of the seed and the id. A lower number is luckier.
pub fn lottery_number(seed: u64, id: &str) -> u64 {
    let mut hash = SplitMix64::new(seed).next_u64();
    for byte in id.bytes() {
        hash = SplitMix64::new(hash ^ u64::from(byte)).next_u64();
    }
    hash
}
