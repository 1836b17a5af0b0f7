//! The record of how a plan was decided, and of what was proven about it.
//!
//! It stays with the plan, so that the reasons and the documents describe the search that really
//! made the plan.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::cohort::{Cohort, Goal, Goals, Plan};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Decision {
    pub origin: PlanOrigin,
    /// The goals after the count, in the order in which they were applied.
    pub goals: Goals,
    pub seed: u64,
    /// The plan that moves were counted against. It is `None` if moves were not counted.
    pub earlier: Option<Arc<Plan>>,
    /// Whether the earlier plan was only the first one that the screen showed, which nobody had
    /// accepted.
    pub earlier_was_unaccepted: bool,
    /// The number of students who were moved from the earlier plan, including those whose school
    /// has since left the lists.
    pub moved: usize,
    /// Whether only plans that move nobody were searched. The proofs then hold only for those.
    pub keep: bool,
    /// The goals on which the plan is proven best, given those before them.
    pub proven: Vec<Goal>,
    /// For each later goal that was worked on, a figure that no plan beats while it keeps the goals
    /// before it. For the draw, it is the number of turns that stayed undecided.
    pub bounds: Vec<(Goal, i64)>,
}

/// How the plan came about. These names are stored, so see docs/storage.md before changing one.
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
    /// The record for a plan that has none. The cohort's present settings are the best guess.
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

    /// Lowers a bound on the students placed to the plan's own count, if that is proven the most.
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

    /// The goals after the count, in their order, without those on which all plans are equal.
    pub fn relevant_goals(&self, cohort: &Cohort) -> Vec<Goal> {
        let mut goals = self.goals.with_implicit_goals();
        goals.retain(|&goal| match (goal, &self.earlier) {
            (Goal::Placed, _) | (Goal::Moves | Goal::Handovers, None) => false,
            (Goal::Handovers, Some(earlier)) => !cohort.handed_over(earlier).is_empty(),
            _ => goal.is_relevant(cohort),
        });
        goals
    }

    /// The earlier plan, if staying near it counted for more than the draw.
    pub fn earlier_before_draw(&self) -> Option<&Plan> {
        self.earlier.as_deref().filter(|_| self.goals.puts_moves_before_draw())
    }
}
