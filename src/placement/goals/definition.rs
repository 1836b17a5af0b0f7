//! What a goal provides. docs/architecture.md has the steps for adding one.

use crate::cohort::{Cohort, Plan};
use crate::model::Model;
use crate::optimise::{Importance, Objective, Stage, Task};

/// A goal's *figure* is the number that the user sees, such as the students placed. The solver
/// minimises an objective instead, such as the students unplaced. The default methods suit a goal
/// whose figure is minimised, and is a sum over the seats.
pub trait GoalDefinition {
    /// The plan's figure, computed from the plan alone.
    fn measure(&self, cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>) -> usize;

    /// Adds any columns and rows of its own that the goal's stage needs.
    fn extend_model(&self, _model: &mut Model) {}

    /// What the solver does for this goal.
    fn stage(&self, model: &Model) -> Stage;

    /// Whether two plans of this cohort could differ on the goal.
    fn is_relevant(&self, _cohort: &Cohort) -> bool {
        true
    }

    /// The figure that a value of the stage's objective stands for. The objective leaves out the
    /// model's fixed seats.
    fn figure(&self, model: &Model, value: i64) -> i64 {
        let options = &model.options;
        self.measure(options.cohort, options.fixed, options.earlier) as i64 + value
    }

    /// The numbers to show for the targets of the stage's steps.
    fn step_figures(&self, model: &Model, targets: Vec<i64>) -> Vec<i64> {
        targets.into_iter().map(|target| self.figure(model, target)).collect()
    }

    /// Numbers that compare plans on this goal, in lexicographic order. Higher is better.
    fn score(&self, cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>, _seed: u64) -> Vec<i64> {
        vec![-(self.measure(cohort, plan, earlier) as i64)]
    }
}

/// The usual stage of a goal after the count.
pub fn minimise(objective: Objective) -> Stage {
    Stage::new(Task::Minimise(objective), Importance::Secondary)
}
