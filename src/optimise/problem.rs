//! The solver's input and output: a program with a list of stages, and a solution with what is
//! proven about each stage.

use super::local_search::PackingLayout;
use super::program::{Objective, Program};
use super::sum_of_squares::SumOfSquares;
use crate::sat::Step;

/// A lexicographic optimisation problem. Each stage chooses only among the solutions that keep what
/// the stages before it have reached.
pub struct Problem<'a> {
    pub program: &'a Program,
    /// A feasible solution to start from.
    pub start: Vec<i32>,
    pub stages: Vec<Stage>,
    /// Without a layout there is no local search.
    pub layout: Option<PackingLayout>,
}

pub struct Stage {
    pub task: Task,
    pub importance: Importance,
    /// A lower bound that the caller has proven.
    pub known_bound: Option<i64>,
    /// If it is set, the stage ends as soon as it is known whether this value can be reached.
    pub target: Option<i64>,
    /// It is false if the task only approximates what the caller wants. The stage then never counts
    /// as proven.
    pub is_exact: bool,
}

impl Stage {
    pub fn new(task: Task, importance: Importance) -> Self {
        Self { task, importance, known_bound: None, target: None, is_exact: true }
    }
}

pub enum Task {
    Minimise(Objective),
    /// A problem may have only one stage of this kind.
    MinimiseSquares(SumOfSquares),
    /// Takes the limits in order, and keeps each one that can hold together with those kept before.
    SatisfyInOrder(Vec<ColumnLimit>),
    /// Nothing is done, and nothing is proven.
    Skip,
}

impl Task {
    pub fn sum_of_squares(&self) -> Option<&SumOfSquares> {
        match self {
            Self::MinimiseSquares(squares) => Some(squares),
            _ => None,
        }
    }
}

/// The wish that a column be at most `most`. Later limits on one column must be lower.
#[derive(Clone, Copy)]
pub struct ColumnLimit {
    pub column: usize,
    pub most: i64,
}

/// How much work a stage is worth. `Budget` turns this into limits.
#[derive(Clone, Copy, PartialEq)]
pub enum Importance {
    /// It goes on until it is proven.
    Primary,
    /// It gets a fixed amount of work.
    Secondary,
    /// It gets less work, which suits an objective with a weak bound.
    Minor,
    /// It gets this many rounds, without branch and bound.
    Rounds(u32),
}

pub struct Solution {
    /// A value for each column. Any columns that a stage has added follow the program's own.
    pub values: Vec<i32>,
    /// A result for each stage that has been started.
    pub stages: Vec<StageResult>,
}

#[derive(Clone, Default)]
pub struct StageResult {
    /// No solution that keeps the earlier stages' values is lower. For `SatisfyInOrder` it is the
    /// number of limits that stayed undecided. It is `None` for a stage that is not exact.
    pub bound: Option<i64>,
    pub has_ended: bool,
    /// Whether the solution is optimal in this stage and in all before it.
    pub is_proven: bool,
    /// For `SatisfyInOrder`, a step's target is the index of a limit.
    pub steps: Vec<Step<usize>>,
}

impl Solution {
    /// Whether all stages before this one are proven, so that its bound holds without conditions.
    pub fn is_proven_before(&self, stage: usize) -> bool {
        self.stages[..stage].iter().all(|result| result.is_proven)
    }
}

/// Follows a solve. The last of the solution's stages is the current one.
pub trait Observer {
    /// This is called after each round, and when a stage after the first has work to start on.
    fn on_progress(&mut self, _solution: &Solution) {}

    /// This is called after each stage, and may end the solve there.
    fn should_continue(&mut self, _solution: &Solution) -> bool {
        true
    }
}

/// An observer that does nothing.
pub struct Unobserved;

impl Observer for Unobserved {}
