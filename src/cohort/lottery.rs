//! Repeatable chance. Written out here because a library's sequence may change between its versions.

use super::{Cohort, Goal, Goals, SplitMix64, StudentIx};

impl Cohort {
    pub fn goals(&self) -> &Goals {
        &self.settings.policy().goals
    }

    pub fn draws_lots(&self) -> bool {
        self.goals().has(Goal::Draw)
    }

    /// A draw must be the same whoever looks at it again, so its seed is the setting's alone.
    pub fn seed(&self, flag: Option<u64>) -> u64 {
        flag.filter(|_| !self.draws_lots()).unwrap_or(self.settings.policy().seed)
    }

    /// The active students, luckiest first. Under the goal `draw`, the office's own numbers come before the lottery.
    pub fn lottery_order(&self, seed: u64) -> Vec<StudentIx> {
        let is_drawn = self.draws_lots();
        let turn = |index: StudentIx| {
            let student = &self.students[index];
            (
                student.draw.filter(|_| is_drawn).unwrap_or(f64::INFINITY),
                lottery_number(seed, &student.id),
                index,
            )
        };
        let mut order: Vec<_> = self.active().map(turn).collect();
        order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then((a.1, a.2).cmp(&(b.1, b.2))));
        order.into_iter().map(|(.., student)| student).collect()
    }
}

/// An id's lottery number; lower is luckier.
pub fn lottery_number(seed: u64, id: &str) -> u64 {
    id.bytes().fold(SplitMix64::new(seed).next_u64(), |state, byte| {
        SplitMix64::new(state ^ u64::from(byte)).next_u64()
    })
}
