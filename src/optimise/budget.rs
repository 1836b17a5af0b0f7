//! Divides the work and the time among the stages of one solve.

use std::time::Duration;

use super::problem::Importance;
use super::strategy::WorkLimit;
use crate::sat::Stop;

/// This many rounds prove the count of nearly every cohort of an office's size.
const QUICK_ROUNDS: u32 = 3;
const USUAL_ROUNDS: u32 = 6;
/// The branching for all stages after the primary ones together, which is two or three seconds.
const USUAL_BRANCHING: u64 = 600_000_000;
const MINOR_BRANCHING: u64 = 20_000_000;
/// The simplex work for all queries of a `SatisfyInOrder` stage, which is about a second.
const USUAL_WORK_IN_ORDER: u64 = 250_000_000;
/// Even a thorough search has limited work here, so that one hard query cannot use up the time of
/// all those after it.
const THOROUGH_WORK_IN_ORDER: u64 = 10 * USUAL_WORK_IN_ORDER;
/// See `WorkLimit::tolerance`.
const TOLERANCE: f64 = 0.002;
/// A thorough search keeps this share of the time for the stages after the one that it is in.
const RESERVED_SHARE: f64 = 0.1;
const MOST_RESERVED: Duration = Duration::from_secs(3);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Effort {
    /// Every stage gets a few rounds. This is for a side question that is not worth a long wait.
    Quick,
    /// The primary stages go on until they are proven. The others get a fixed amount of work.
    #[default]
    Usual,
    /// Every stage goes on until it is proven, or until the time is nearly up.
    Thorough,
}

pub struct Budget<'a> {
    effort: Effort,
    branching_left: u64,
    stop: &'a Stop,
    /// A little before `stop`, a thorough search falls back to the usual effort.
    early_stop: &'a Stop,
}

/// A stop that is due before `stop`, by the time that is reserved for the later stages.
pub fn early_stop(stop: &Stop) -> Stop {
    stop.sooner(|time_left| time_left.mul_f64(RESERVED_SHARE).min(MOST_RESERVED))
}

impl<'a> Budget<'a> {
    pub fn new(effort: Effort, stop: &'a Stop, early_stop: &'a Stop) -> Self {
        Self { effort, branching_left: USUAL_BRANCHING, stop, early_stop }
    }

    fn is_thorough(&self) -> bool {
        self.effort == Effort::Thorough && !self.early_stop.is_due()
    }

    pub fn stop(&self, importance: Importance) -> &'a Stop {
        let is_primary = importance == Importance::Primary;
        if self.is_thorough() && !is_primary { self.early_stop } else { self.stop }
    }

    /// `can_be_proven` says whether all earlier stages are proven.
    pub fn limit(&self, importance: Importance, can_be_proven: bool) -> WorkLimit {
        let with_branching =
            |rounds, branching| WorkLimit { rounds, branching, tolerance: TOLERANCE };
        match importance {
            Importance::Rounds(rounds) => WorkLimit::rounds(rounds),
            _ if self.effort == Effort::Quick => WorkLimit::rounds(QUICK_ROUNDS),
            Importance::Primary => WorkLimit::NONE,
            _ if self.is_thorough() => WorkLimit::NONE,
            // A third of the branching is left for the stages after this one.
            Importance::Secondary => with_branching(USUAL_ROUNDS, self.branching_left / 3 * 2),
            // On a minor stage, branching pays only if it can end in a proof.
            Importance::Minor if can_be_proven => with_branching(QUICK_ROUNDS, MINOR_BRANCHING),
            Importance::Minor => WorkLimit::rounds(QUICK_ROUNDS),
        }
    }

    pub fn work_in_order(&self) -> u64 {
        if self.is_thorough() { THOROUGH_WORK_IN_ORDER } else { USUAL_WORK_IN_ORDER }
    }

    /// Records a stage's branching. That of a primary stage is not charged.
    pub fn charge(&mut self, importance: Importance, branching: u64) {
        if importance != Importance::Primary {
            self.branching_left = self.branching_left.saturating_sub(branching);
        }
    }
}
