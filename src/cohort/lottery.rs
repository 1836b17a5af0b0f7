//! Repeatable chance. Written out here because a library's sequence may change between its versions.

use super::{Cohort, Goal, Goals, StudentIx};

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

/// The SplitMix64 generator.
#[derive(Clone)]
pub struct SplitMix64(u64);

impl SplitMix64 {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn next_u64(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (((self.next_u64() >> 32) * limit as u64) >> 32) as usize
    }

    /// A number from 0 up to, but not including, 1.
    pub fn fraction(&mut self) -> f64 {
        (self.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
