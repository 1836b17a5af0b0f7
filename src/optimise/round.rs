//! The solver works in rounds, and each method gets a larger budget in each round.
//!
//! Every budget counts work instead of time, so that a slower machine reaches the same solution.

/// The number of a round, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Round(u32);

/// Budgets stop growing at this factor, so that none overflows in a search that runs for hours.
const MOST_GROWTH: f64 = 1e6;
/// Every factor in use has reached `MOST_GROWTH` by this round.
const LAST_ROUND_OF_GROWTH: u32 = 100;

impl Round {
    pub const FIRST: Self = Self(0);

    /// The first `rounds` rounds.
    pub fn up_to(rounds: u32) -> impl Iterator<Item = Self> {
        (0..rounds).map(Self)
    }

    pub fn number(self) -> u32 {
        self.0
    }

    pub fn next(self) -> Self {
        Self(self.0.saturating_add(1))
    }

    /// This round's budget, if it is `first` in the first round and grows by `factor` in each.
    pub fn scale(self, first: usize, factor: f64) -> usize {
        // Unlike `powi`, repeated multiplication gives the same result on every machine.
        let mut growth = 1.0;
        for _ in 0..self.0.min(LAST_ROUND_OF_GROWTH) {
            growth = f64::min(growth * factor, MOST_GROWTH);
        }
        (first as f64 * growth) as usize
    }
}
