//! The record of how a plan was decided, and of what was proven about it.
//!
//! It stays with the plan, so that the reasons and the documents describe the search that really made the plan.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::cohort::{Cohort, Goal, Goals, Plan};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Decision {
    pub origin: PlanOrigin,
    /// The goals after the count, in the order in which they were applied.
    pub goals: Goals,
    pub seed: u64,
    /// The plan that moves were counted against. `None` if no earlier plan had any weight.
    pub earlier: Option<Arc<Plan>>,
    /// Whether the earlier plan was only the first one that the screen showed, which nobody had accepted.
    pub earlier_was_unaccepted: bool,
    /// The students moved from the earlier plan, including those whose school has since left the lists.
    pub moved: usize,
    /// Whether only plans that move nobody were searched. The proofs then hold for such plans only.
    pub keep: bool,
    /// The goals on which the plan is proven best, given those before them.
    pub proven: Vec<Goal>,
    /// For each later goal that was worked on, a figure that no plan beats with the goals before it as they are here.
    /// For the draw, the turns that were not settled.
    pub bounds: Vec<(Goal, i64)>,
}

/// Stored as it is: see docs/storage.md before changing a name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum PlanOrigin {
    /// The plan is the result of a search on the cohort as it is now.
    Search,
    /// The plan or the cohort was changed by hand after the search.
    Amended,
    /// The lists changed after the search, and the plan was kept.
    Kept,
    /// Nothing is known of the search, as for a plan stored by an earlier release.
    #[default]
    Unrecorded,
}

impl Decision {
    /// For a plan that came without a record. The cohort's present settings are the best guess.
    pub fn unrecorded(cohort: &Cohort) -> Self {
        Self {
            goals: cohort.goals().clone(),
            seed: cohort.settings.policy().seed,
            ..Self::default()
        }
    }

    /// The record after a change by hand, which no proof survives.
    pub fn amended(&self) -> Self {
        Self { origin: PlanOrigin::Amended, proven: Vec::new(), bounds: Vec::new(), ..self.clone() }
    }

    /// The record after a change to the lists, which no proof survives either.
    pub fn kept(&self) -> Self {
        let origin =
            if self.origin == PlanOrigin::Amended { PlanOrigin::Amended } else { PlanOrigin::Kept };
        Self { origin, ..self.amended() }
    }

    /// A bound on the students placed, lowered to the plan's own count if that was proven to be the most.
    pub fn tighten(&self, bound: usize, plan: &Plan) -> usize {
        if self.proven.contains(&Goal::Placed) && !self.keep {
            bound.min(plan.placed())
        } else {
            bound
        }
    }

    pub fn bound_on(&self, goal: Goal) -> Option<i64> {
        self.bounds.iter().find(|(own, _)| *own == goal).map(|&(_, bound)| bound)
    }

    pub fn was_drawn_with(&self, seed: u64) -> bool {
        self.goals.has(Goal::Draw) && self.seed == seed
    }

    pub fn is_all_proven(&self) -> bool {
        self.goals.with_implicit_goals().iter().all(|goal| self.proven.contains(goal))
    }

    /// The earlier plan, if staying near it counted for more than the draw.
    pub fn earlier_before_draw(&self) -> Option<&Plan> {
        self.earlier.as_deref().filter(|_| self.goals.puts_moves_before_draw())
    }
}
