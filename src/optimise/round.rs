//! How hard to try. Every budget counts work and not time, so that a slower machine reaches the same plan.

/// How often every method has had a turn at the current objective without settling it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Round(u32);

/// Growth ends here, so that no budget overflows in a search that runs for hours.
const MOST_GROWTH: f64 = 1e6;

impl Round {
    pub const FIRST: Self = Self(0);

    pub fn up_to(rounds: u32) -> impl Iterator<Item = Self> {
        (0..rounds).map(Self)
    }

    pub fn number(self) -> u32 {
        self.0
    }

    pub fn next(self) -> Self {
        Self(self.0.saturating_add(1))
    }

    /// `first` in the first round, and `factor` times more in each round after it.
    pub fn scale(self, first: usize, factor: f64) -> usize {
        // Unlike `powi`, plain products are the same on every machine.
        let growth =
            (0..self.0.min(100)).fold(1.0, |growth: f64, _| (growth * factor).min(MOST_GROWTH));
        (first as f64 * growth) as usize
    }
}
