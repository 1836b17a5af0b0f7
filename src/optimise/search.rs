//! What is known so far: the best solution, the bound on the current objective, and the steps that led there.

use super::{DualBound, Extension, Objective, Program, Range, Row, objective_value};
use crate::sat::{Method, Step, StepResult, Stop};

/// Some 6,000 students with lists of their own.
const VAST_ROWS: usize = 15_000;

/// Minimises its objectives one after another. Every method tightens it through `offer` and `rule_out`.
pub struct Search<'a> {
    program: Program,
    objectives: Vec<Objective>,
    /// The objective being worked on; those before it are held.
    current: usize,
    best: Vec<i32>,
    /// No solution that keeps the earlier objectives does better on the current one.
    bound: i64,
    /// If set, all that matters is whether the current objective can reach this value.
    wanted: Option<i64>,
    steps: Vec<Step<usize>>,
    stop: &'a Stop,
}

impl<'a> Search<'a> {
    /// `start` must be a solution.
    pub fn new(
        program: Program,
        objectives: Vec<Objective>,
        start: Vec<i32>,
        stop: &'a Stop,
    ) -> Self {
        debug_assert!(program.is_feasible(&start));
        let mut search = Self {
            program,
            objectives,
            current: 0,
            best: start,
            bound: 0,
            wanted: None,
            steps: Vec::new(),
            stop,
        };
        search.start_stage(0);
        search
    }

    pub(super) fn start_stage(&mut self, objective: usize) {
        (self.current, self.wanted) = (objective, None);
        self.bound = self
            .objectives
            .get(objective)
            .map_or(0, |objective| DualBound::new(&self.program, objective, &[]).lower_bound());
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Whether only the prices and the local search are quick enough for it.
    pub fn is_very_large(&self) -> bool {
        self.program.rows.len() > VAST_ROWS
    }

    pub fn objectives(&self) -> &[Objective] {
        &self.objectives
    }

    pub fn stage(&self) -> usize {
        self.current
    }

    pub fn objective(&self) -> &[i32] {
        &self.objectives[self.current]
    }

    pub fn incumbent(&self) -> &[i32] {
        &self.best
    }

    pub fn value(&self) -> i64 {
        objective_value(self.objective(), &self.best)
    }

    pub fn bound(&self) -> i64 {
        self.bound
    }

    pub fn steps(&self) -> &[Step<usize>] {
        &self.steps
    }

    pub fn stop(&self) -> &'a Stop {
        self.stop
    }

    pub fn set_stop(&mut self, stop: &'a Stop) {
        self.stop = stop;
    }

    /// Ends the work on the current objective as soon as it is known whether it can reach this value.
    pub fn set_target(&mut self, wanted: i64) {
        self.wanted = Some(wanted);
    }

    /// A solution of this value ends the work on the current objective.
    pub fn sufficient_value(&self) -> i64 {
        self.wanted.map_or(self.bound, |wanted| wanted.max(self.bound))
    }

    /// The worst value that is still worth finding.
    pub(super) fn cutoff(&self) -> i64 {
        (self.value() - 1).min(self.wanted.unwrap_or(i64::MAX))
    }

    pub fn is_optimal(&self) -> bool {
        self.value() <= self.bound
    }

    pub fn is_finished(&self) -> bool {
        self.value() <= self.sufficient_value() || self.bound > self.cutoff() || self.stop.is_due()
    }

    /// Whether the values are a solution, and better than the best on the first objective on which they differ.
    pub fn is_improved_by(&self, values: &[i32]) -> bool {
        let scores = |values| {
            self.objectives.iter().map(move |objective| objective_value(objective, values))
        };
        scores(values).lt(scores(&self.best)) && self.program.is_feasible(values)
    }

    /// Tightens from above, if the values are a better solution.
    pub(super) fn submit(&mut self, values: Vec<i32>, by: Method) {
        if self.is_improved_by(&values) {
            let before = self.value();
            self.best = values;
            if self.value() < before {
                self.steps.push(Step {
                    goal: self.current,
                    target: self.value(),
                    result: StepResult::Reached,
                    method: by,
                });
            }
        }
    }

    /// Tightens from below: it is proven that no solution reaches `target`.
    pub fn rule_out(&mut self, target: i64, by: Method) {
        if target >= self.bound {
            self.bound = target + 1;
            self.steps.push(Step {
                goal: self.current,
                target,
                result: StepResult::Impossible,
                method: by,
            });
        }
    }

    pub(super) fn add_cuts(&mut self, cuts: Vec<Row>) -> usize {
        self.program.add_cuts(cuts)
    }

    /// Takes a solution that keeps the earlier objectives, and ranges that it meets, as the outcome of a objective with no costs.
    pub fn fix_columns(&mut self, values: Vec<i32>, ranges: impl Iterator<Item = (usize, Range)>) {
        ranges.for_each(|(column, range)| self.program.columns[column] = range);
        debug_assert!(self.program.is_feasible(&values));
        self.best = values;
    }

    /// Adds columns with their rows, and makes their costs the current objective. `best` is the best solution with them.
    pub(super) fn extend(&mut self, extension: Extension, best: Vec<i32>) {
        self.objectives.iter_mut().for_each(|objective| objective.resize(best.len(), 0));
        self.objectives[self.current] = self.program.extend(extension);
        debug_assert!(self.program.is_feasible(&best));
        self.best = best;
        self.start_stage(self.current);
    }

    /// Holds the current objective at its value and turns to the next. `prices` must be for the current objective.
    pub(super) fn fix_objective(&mut self, prices: Option<&DualBound>) {
        if self.current + 1 < self.objectives.len() {
            let (reached, objective) = (self.value(), &self.objectives[self.current]);
            let plain = DualBound::new(&self.program, objective, &[]);
            if plain.lower_bound() == reached {
                plain.tighten_ranges(&mut self.program, reached);
            } else {
                if let Some(prices) = prices {
                    prices.tighten_ranges(&mut self.program, reached);
                }
                self.program.rows.push(Row::of_objective(
                    self.current,
                    objective,
                    Range::exactly(reached),
                ));
            }
        }
        self.start_stage(self.current + 1);
    }
}
