//! The record of how a search moved the upper and lower bounds of an objective towards each other.
//!
//! Each improvement of either bound is a `Step`. The steps are shown to the user as evidence for a
//! result, and the serialised names of `StepResult` and `Method` are part of the JSON output.

use serde::Serialize;

/// What a step showed about its target value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum StepResult {
    /// A solution with this value was found.
    Reached,
    /// No solution has this value or a better one.
    Impossible,
}

/// The technique that found a solution or proved a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    /// The SAT solver found a model, or gave a checked proof of UNSAT.
    Varisat,
    /// The bound comes from the dual values of an LP relaxation, or another counting argument.
    #[serde(rename = "prices")]
    DualBound,
    /// The solution comes from anything other than the SAT solver, such as local search.
    Search,
}

/// One improvement of a bound. `G` is the type that names the objectives of the problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step<G> {
    pub goal: G,
    /// The value of the objective that was reached or ruled out.
    pub target: i64,
    pub result: StepResult,
    pub method: Method,
}

/// The upper and lower bound of one objective that is minimised, with the steps that led to them.
pub struct BoundTracker<G> {
    goal: G,
    best: usize,
    bound: usize,
    steps: Vec<Step<G>>,
}

impl<G: Copy> BoundTracker<G> {
    pub fn new(goal: G) -> Self {
        Self { goal, best: usize::MAX, bound: 0, steps: Vec::new() }
    }

    /// The upper bound: the cost of the best solution so far, or `usize::MAX` if there is none.
    pub fn best(&self) -> usize {
        self.best
    }

    /// The lower bound: no solution costs less than this.
    pub fn bound(&self) -> usize {
        self.bound
    }

    /// Whether the bounds have met, which proves the best solution optimal.
    pub fn is_closed(&self) -> bool {
        self.best == self.bound
    }

    /// Records the cost of a solution, if it is lower than the best so far.
    pub fn record_solution(&mut self, cost: usize, method: Method) {
        if cost < self.best {
            self.best = cost;
            self.add_step(cost as i64, StepResult::Reached, method);
        }
    }

    /// Records a lower bound, if it is higher than the present one.
    pub fn raise_bound(&mut self, bound: usize, method: Method) {
        if bound > self.bound {
            self.bound = bound;
            let highest_ruled_out = bound as i64 - 1;
            self.add_step(highest_ruled_out, StepResult::Impossible, method);
        }
    }

    fn add_step(&mut self, target: i64, result: StepResult, method: Method) {
        self.steps.push(Step { goal: self.goal, target, result, method });
    }

    pub fn into_steps(self) -> Vec<Step<G>> {
        self.steps
    }
}
