//! The state that all methods share: the program, the best solution so far (the incumbent), and
//! the lower bound on the current objective.
//!
//! The objectives are minimised one after another, in stages. A method lowers the incumbent's
//! value with `submit`, or raises the bound with `rule_out`. The stage is solved when they meet.

use super::dual_bound::DualBound;
use super::program::{Extension, Objective, Program, Range, Row, objective_value};
use crate::sat::{Method, Step, StepResult, Stop};

/// This is about 6,000 students with different lists.
const VERY_LARGE_ROWS: usize = 15_000;

pub struct Search<'a> {
    /// It gains cuts, and a row for each objective that has been fixed.
    program: Program,
    objectives: Vec<Objective>,
    /// The index of the current objective.
    stage: usize,
    incumbent: Vec<i32>,
    /// No solution that keeps the earlier objectives has a lower value in the current one.
    bound: i64,
    /// If it is set, all that matters is whether the current objective can reach this value.
    target: Option<i64>,
    /// Every change to the incumbent's value or to the bound, with its stage.
    steps: Vec<Step<usize>>,
    stop: &'a Stop,
}

impl<'a> Search<'a> {
    /// `start` must be feasible.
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
            stage: 0,
            incumbent: start,
            bound: 0,
            target: None,
            steps: Vec::new(),
            stop,
        };
        search.start_stage(0);
        search
    }

    /// Makes this stage the current one, with the bound that the columns' ranges alone give.
    pub fn start_stage(&mut self, stage: usize) {
        self.stage = stage;
        self.target = None;
        self.bound = match self.objectives.get(stage) {
            Some(objective) => DualBound::new(&self.program, objective, &[]).lower_bound(),
            None => 0,
        };
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Whether the program is too large for every method but PDHG and the local search.
    pub fn is_very_large(&self) -> bool {
        self.program.rows.len() > VERY_LARGE_ROWS
    }

    pub fn objectives(&self) -> &[Objective] {
        &self.objectives
    }

    pub fn stage(&self) -> usize {
        self.stage
    }

    pub fn objective(&self) -> &[i32] {
        &self.objectives[self.stage]
    }

    pub fn incumbent(&self) -> &[i32] {
        &self.incumbent
    }

    /// The incumbent's value in the current objective.
    pub fn value(&self) -> i64 {
        objective_value(self.objective(), &self.incumbent)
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

    /// Ends the current stage as soon as it is known whether its objective can reach this value.
    pub fn set_target(&mut self, target: i64) {
        self.target = Some(target);
    }

    /// A solution of this value ends the current stage.
    pub fn sufficient_value(&self) -> i64 {
        self.target.map_or(self.bound, |target| target.max(self.bound))
    }

    /// The highest value that is still worth finding.
    pub fn cutoff(&self) -> i64 {
        (self.value() - 1).min(self.target.unwrap_or(i64::MAX))
    }

    pub fn is_optimal(&self) -> bool {
        self.value() <= self.bound
    }

    /// Whether the stage is solved, its target is known to be out of reach, or time is up.
    pub fn is_finished(&self) -> bool {
        self.value() <= self.sufficient_value() || self.bound > self.cutoff() || self.stop.is_due()
    }

    /// Whether `values` is feasible, and lexicographically better than the incumbent.
    pub fn is_improved_by(&self, values: &[i32]) -> bool {
        let scores =
            |values| self.objectives.iter().map(move |costs| objective_value(costs, values));
        scores(values).lt(scores(&self.incumbent)) && self.program.is_feasible(values)
    }

    /// Makes `values` the incumbent if it is feasible and better. A heuristic may submit anything.
    pub fn submit(&mut self, values: Vec<i32>, method: Method) {
        if !self.is_improved_by(&values) {
            return;
        }
        let value_before = self.value();
        self.incumbent = values;
        if self.value() < value_before {
            self.record(self.value(), StepResult::Reached, method);
        }
    }

    /// Raises the bound above `target`. The caller must have proven that no solution reaches it.
    pub fn rule_out(&mut self, target: i64, method: Method) {
        if target >= self.bound {
            self.bound = target + 1;
            self.record(target, StepResult::Impossible, method);
        }
    }

    fn record(&mut self, target: i64, result: StepResult, method: Method) {
        self.steps.push(Step { goal: self.stage, target, result, method });
    }

    /// Returns the number of cuts that were new.
    pub fn add_cuts(&mut self, cuts: Vec<Row>) -> usize {
        self.program.add_cuts(cuts)
    }

    /// Makes `values` the incumbent, and fixes `columns` at their values in it.
    pub fn fix_columns(&mut self, values: Vec<i32>, columns: impl Iterator<Item = usize>) {
        for column in columns {
            self.program.columns[column] = Range::exactly(values[column].into());
        }
        debug_assert!(self.program.is_feasible(&values));
        self.incumbent = values;
    }

    /// Adds the extension to the program, and makes its costs the current objective. `incumbent`
    /// is the present one with values for the new columns.
    pub fn extend(&mut self, extension: Extension, incumbent: Vec<i32>) {
        for objective in &mut self.objectives {
            objective.resize(incumbent.len(), 0);
        }
        self.objectives[self.stage] = self.program.extend(extension);
        debug_assert!(self.program.is_feasible(&incumbent));
        self.incumbent = incumbent;
        self.start_stage(self.stage);
    }

    /// Fixes the current objective at the incumbent's value, and starts the next stage.
    /// `dual_bound` must be for the current objective.
    pub fn fix_objective(&mut self, dual_bound: Option<&DualBound>) {
        if self.stage + 1 < self.objectives.len() {
            let value = self.value();
            let objective = &self.objectives[self.stage];
            let trivial_bound = DualBound::new(&self.program, objective, &[]);
            if trivial_bound.lower_bound() == value {
                // Every column with a cost is at its cheaper end, so fixing those needs no row.
                trivial_bound.tighten_ranges(&mut self.program, value);
            } else {
                if let Some(dual_bound) = dual_bound {
                    dual_bound.tighten_ranges(&mut self.program, value);
                }
                let row = Row::of_objective(self.stage, objective, Range::exactly(value));
                self.program.rows.push(row);
            }
        }
        self.start_stage(self.stage + 1);
    }
}
