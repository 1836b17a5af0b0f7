//! The goals. Each is one module that implements `GoalDefinition`.
//!
//! `cohort::Goal` names them and gives their order. This file links each name to its module.

mod definition;
mod draw;
mod handovers;
mod load;
mod moves;
mod placed;
mod priority;
mod ranks;
mod substitutions;
mod travel;

use std::cmp::Ordering;

use super::request::Request;
use crate::cohort::{Cohort, Goal, Plan};
use crate::model::Model;
use crate::optimise::Stage;
use crate::sat::Step;
use definition::GoalDefinition;
pub use draw::{Turn, turns};
pub use moves::moves_objective;
pub use placed::unplaced_objective;
pub use substitutions::substitutions_objective;

/// See `GoalDefinition` for the meaning of these methods.
impl Goal {
    fn definition(self) -> &'static dyn GoalDefinition {
        match self {
            Self::Placed => &placed::Placed,
            Self::Priority => &priority::Priority,
            Self::Moves => &moves::Moves,
            Self::Handovers => &handovers::Handovers,
            Self::Draw => &draw::Draw,
            Self::Substitutions => &substitutions::Substitutions,
            Self::Ranks => &ranks::Ranks,
            Self::Travel => &travel::Travel,
            Self::Load => &load::Load,
        }
    }

    pub fn measure(self, cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>) -> usize {
        self.definition().measure(cohort, plan, earlier)
    }

    pub fn is_relevant(self, cohort: &Cohort) -> bool {
        self.definition().is_relevant(cohort)
    }

    pub(super) fn stage(self, model: &Model) -> Stage {
        self.definition().stage(model)
    }

    pub(super) fn figure(self, model: &Model, value: i64) -> i64 {
        self.definition().figure(model, value)
    }

    pub(super) fn score(
        self,
        cohort: &Cohort,
        plan: &Plan,
        earlier: Option<&Plan>,
        seed: u64,
    ) -> Vec<i64> {
        self.definition().score(cohort, plan, earlier, seed)
    }

    /// Translates the solver's steps, which name a stage and a value of its objective. The results
    /// name this goal and the number that the user sees.
    pub(super) fn translate_steps(self, model: &Model, steps: &[Step<usize>]) -> Vec<Step<Self>> {
        let targets = steps.iter().map(|step| step.target).collect();
        let figures = self.definition().step_figures(model, targets);
        let translated = |(step, target): (&Step<usize>, i64)| Step {
            goal: self,
            target,
            result: step.result,
            method: step.method,
        };
        steps.iter().zip(figures).map(translated).collect()
    }
}

/// The first goal on which the two plans differ, if `plan` is the better one on it.
pub fn first_better_goal(
    cohort: &Cohort,
    plan: &Plan,
    other: &Plan,
    request: &Request,
) -> Option<Goal> {
    for goal in request.goals(cohort).with_implicit_goals() {
        let score = |plan| goal.score(cohort, plan, request.earlier, request.seed);
        match score(plan).cmp(&score(other)) {
            Ordering::Greater => return Some(goal),
            Ordering::Less => return None,
            Ordering::Equal => {}
        }
    }
    None
}
