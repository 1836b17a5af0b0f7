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
mod together;
mod travel;

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::request::Request;
use crate::cohort::{Cohort, Goal, Pair, Plan, Tier};
use crate::model::{Model, ModelOptions};
use crate::optimise::Stage;
use crate::rules;
use crate::sat::Step;
use definition::GoalDefinition;
pub use draw::{Turn, turns};
pub use moves::moves_objective;
pub use placed::unplaced_objective;
pub use substitutions::substitutions_objective;

/// What one stage of the solver works on: a goal, or one tier of the goal `priority`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Criterion {
    pub goal: Goal,
    pub tier: Option<Tier>,
}

impl From<Goal> for Criterion {
    fn from(goal: Goal) -> Self {
        Self { goal, tier: None }
    }
}

/// See `GoalDefinition` for the meaning of these methods.
impl Goal {
    /// The parts of the goal, in order. Only `priority` can have several.
    pub fn criteria(self, cohort: &Cohort) -> Vec<Criterion> {
        let tiers = if self == Self::Priority { cohort.tiers() } else { BTreeSet::new() };
        if tiers.len() <= 1 {
            return vec![self.into()];
        }
        tiers.into_iter().map(|tier| Criterion { goal: self, tier: Some(tier) }).collect()
    }

    pub fn measure(self, cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>) -> usize {
        Criterion::from(self).definition().measure(cohort, plan, earlier)
    }

    pub fn is_relevant(self, cohort: &Cohort) -> bool {
        Criterion::from(self).definition().is_relevant(cohort)
    }

    pub(super) fn score(
        self,
        cohort: &Cohort,
        plan: &Plan,
        earlier: Option<&Plan>,
        seed: u64,
    ) -> Vec<i64> {
        let score = |part: Criterion| part.definition().score(cohort, plan, earlier, seed);
        self.criteria(cohort).into_iter().flat_map(score).collect()
    }
}

impl Criterion {
    fn definition(self) -> Box<dyn GoalDefinition> {
        match self.goal {
            Goal::Placed => Box::new(placed::Placed),
            Goal::Priority => Box::new(priority::Priority(self.tier)),
            Goal::Moves => Box::new(moves::Moves),
            Goal::Handovers => Box::new(handovers::Handovers),
            Goal::Draw => Box::new(draw::Draw),
            Goal::Substitutions => Box::new(substitutions::Substitutions),
            Goal::Together => Box::new(together::Together),
            Goal::Ranks => Box::new(ranks::Ranks),
            Goal::Travel => Box::new(travel::Travel),
            Goal::Load => Box::new(load::Load),
        }
    }

    pub(super) fn stage(self, model: &Model) -> Stage {
        self.definition().stage(model)
    }

    pub(super) fn figure(self, model: &Model, value: i64) -> i64 {
        self.definition().figure(model, value)
    }

    /// Translates the solver's steps, which name a stage and a value of its objective. The results
    /// name this criterion and the number that the user sees.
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

/// The model with the constraints of every rule, and what these goals add to it.
pub(super) fn model_for<'a>(options: &ModelOptions<'a>, goals: &[Goal]) -> Model<'a> {
    let mut model = rules::build_model(options);
    for &goal in goals {
        Criterion::from(goal).definition().extend_model(&mut model);
    }
    model
}

/// The value of `ModelOptions::pairs` for these goals.
pub(super) fn pairs_for(cohort: &Cohort, goals: &[Goal]) -> Vec<Pair> {
    if goals.contains(&Goal::Together) { cohort.pairs() } else { Vec::new() }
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
