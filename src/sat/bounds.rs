//! The record of a bounds: which targets were reached or ruled out, and by what.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum StepResult {
    Reached,
    Impossible,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    Varisat,
    /// Prices, or any other bound by counting.
    Prices,
    /// Anything but varisat that finds plans.
    Search,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step<G> {
    pub goal: G,
    pub target: i64,
    pub result: StepResult,
    pub method: Method,
}

/// A figure to be minimised, closed in on from both sides.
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

    /// `usize::MAX` until something is reached.
    pub fn best(&self) -> usize {
        self.best
    }

    pub fn bound(&self) -> usize {
        self.bound
    }

    pub fn is_closed(&self) -> bool {
        self.best == self.bound
    }

    pub fn record_solution(&mut self, figure: usize, by: Method) {
        if figure < self.best {
            self.best = figure;
            self.steps.push(Step {
                goal: self.goal,
                target: figure as i64,
                result: StepResult::Reached,
                method: by,
            });
        }
    }

    pub fn raise_bound(&mut self, bound: usize, by: Method) {
        if bound > self.bound {
            self.bound = bound;
            self.steps.push(Step {
                goal: self.goal,
                target: bound as i64 - 1,
                result: StepResult::Impossible,
                method: by,
            });
        }
    }

    pub fn into_steps(self) -> Vec<Step<G>> {
        self.steps
    }
}
