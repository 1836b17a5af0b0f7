//! How much work each goal gets.

use std::time::Duration;

use crate::cohort::Goal;
use crate::optimise::WorkLimit;
use crate::sat::Stop;

/// Enough to prove the count of nearly every cohort of an office's size.
const QUICK_ROUNDS: u32 = 3;
const USUAL_ROUNDS: u32 = 6;
/// For all the goals after the count together: two or three seconds.
const USUAL_BRANCHING: u64 = 600_000_000;
/// The last goal in any usual order, and the one with the weakest bound.
const LOAD_BRANCHING: u64 = 20_000_000;
/// For the simplex method, over all turns of the draw: about a second.
const USUAL_DRAW: u64 = 250_000_000;
/// It has a limit, as one hard turn must not use up the time of all that come after it.
const THOROUGH_DRAW: u64 = 10 * USUAL_DRAW;
const TOLERANCE: f64 = 0.002;
/// What a thorough search on one goal leaves for the goals after it: a share of the time, up to a limit.
const RESERVED_SHARE: f64 = 0.1;
const MOST_RESERVED: Duration = Duration::from_secs(3);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Effort {
    /// For an aside, which is not worth waiting for a proof.
    Quick,
    /// The count goes on until it is proven. Each later goal gets a fixed amount of work.
    #[default]
    Usual,
    /// Every goal goes on until it is proven, or until the time is nearly up.
    Thorough,
}

/// What is left for the goals that are still to come.
pub struct Budget<'a> {
    effort: Effort,
    branching: u64,
    stop: &'a Stop,
    nearly_up: &'a Stop,
}

/// The stop for a thorough search.
pub fn nearly_up(stop: &Stop) -> Stop {
    stop.sooner(|time_left| time_left.mul_f64(RESERVED_SHARE).min(MOST_RESERVED))
}

impl<'a> Budget<'a> {
    pub fn new(effort: Effort, stop: &'a Stop, nearly_up: &'a Stop) -> Self {
        Self { effort, branching: USUAL_BRANCHING, stop, nearly_up }
    }

    fn is_thorough(&self) -> bool {
        self.effort == Effort::Thorough && !self.nearly_up.is_due()
    }

    /// The stop that a goal after the count heeds.
    pub fn stop(&self) -> &'a Stop {
        if self.is_thorough() { self.nearly_up } else { self.stop }
    }

    pub fn for_count(&self) -> WorkLimit {
        if self.effort == Effort::Quick { WorkLimit::rounds(QUICK_ROUNDS) } else { WorkLimit::NONE }
    }

    /// Branching on the load pays only where it can end in a proof, which needs all the goals before it proven.
    pub fn for_later_goal(&self, goal: Goal, rests_on_proofs: bool) -> WorkLimit {
        let usual = |rounds, branching| WorkLimit { rounds, branching, tolerance: TOLERANCE };
        match goal {
            _ if self.effort == Effort::Quick => WorkLimit::rounds(QUICK_ROUNDS),
            _ if self.is_thorough() => WorkLimit::NONE,
            Goal::Load if rests_on_proofs => usual(QUICK_ROUNDS, LOAD_BRANCHING),
            Goal::Load => WorkLimit::rounds(QUICK_ROUNDS),
            _ => usual(USUAL_ROUNDS, self.branching / 3 * 2),
        }
    }

    pub fn for_draw(&self) -> u64 {
        if self.is_thorough() { THOROUGH_DRAW } else { USUAL_DRAW }
    }

    pub fn spend(&mut self, branching: u64) {
        self.branching = self.branching.saturating_sub(branching);
    }
}
