//! Large neighbourhood search, in the manner of RINS.
//!
//! It frees a connected part of the incumbent around columns where that differs from the LP
//! solution, keeps the rest, and dives on the small program that is left.

use std::collections::VecDeque;

use super::dive::dive;
use crate::cohort::SplitMix64;
use crate::optimise::lp::{BestDualBound, RootSimplex};
use crate::optimise::presolve::Presolved;
use crate::optimise::program::{Program, Range, Role};
use crate::optimise::round::Round;
use crate::optimise::search::Search;
use crate::sat::Method;

/// The number of columns to free, which is about as many as one dive can solve.
const FIRST_SIZE: usize = 100;
/// If a neighbourhood would be smaller than this, the dives on the whole program are enough.
const LEAST_SIZE: usize = 20;
/// The neighbourhood also spreads through one in this many of the columns that nothing uses.
const UNUSED_COLUMN_ODDS: usize = 8;
/// A column differs from the LP solution if its two values are further apart than this.
const LEAST_DIFFERENCE: f64 = 0.01;

/// Solves one neighbourhood after another. Later rounds try more of them, and larger ones.
pub fn search_neighbourhoods(
    search: &mut Search,
    lp_values: &[f64],
    round: Round,
    rng: &mut SplitMix64,
) {
    let columns_in_use = search.incumbent().iter().filter(|&&value| value > 0).count();
    let size = round.scale(FIRST_SIZE, 1.25).min(columns_in_use * 2 / 3);
    if size < LEAST_SIZE {
        return;
    }
    let mut program = search.program().clone();
    program.rows.retain(|row| row.role != Role::Cut);
    let neighbourhoods = Neighbourhoods::new(&program, lp_values);
    for _ in 0..round.scale(columns_in_use / size, 1.6) {
        let ranges = neighbourhoods.choose(search.incumbent(), size, rng);
        if let Some(subproblem) = program.presolve(ranges) {
            solve_subproblem(search, &subproblem, rng);
        }
        if search.is_finished() {
            return;
        }
    }
}

fn solve_subproblem(search: &mut Search, subproblem: &Presolved, rng: &mut SplitMix64) {
    let objectives = search.objectives().iter().map(|costs| subproblem.objective(costs)).collect();
    let start = subproblem.project(search.incumbent());
    let mut inner = Search::new(subproblem.program.clone(), objectives, start, search.stop());
    inner.start_stage(search.stage());
    let mut root = RootSimplex::new(&inner);
    if !inner.is_finished()
        && root.solve(&mut inner, &mut BestDualBound::default(), Round::FIRST)
        && let Some(simplex) = root.simplex()
    {
        dive(&mut inner, simplex, Round::FIRST, rng);
        search.submit(subproblem.postsolve(inner.incumbent()), Method::Search);
    }
}

struct Neighbourhoods<'a> {
    program: &'a Program,
    lp_values: &'a [f64],
    rows_of_column: Vec<Vec<usize>>,
}

impl<'a> Neighbourhoods<'a> {
    fn new(program: &'a Program, lp_values: &'a [f64]) -> Self {
        let mut rows_of_column = vec![Vec::new(); program.columns.len()];
        for (index, row) in program.rows.iter().enumerate() {
            if !row.is_derived() {
                for term in &row.terms {
                    rows_of_column[term.index()].push(index);
                }
            }
        }
        Self { program, lp_values, rows_of_column }
    }

    /// Returns a range for each column. Up to `size` columns that the incumbent uses are freed, so
    /// that their values may decrease. They are found by a breadth-first search through the rows.
    /// Every other column may only keep its value or increase.
    fn choose(&self, incumbent: &[i32], size: usize, rng: &mut SplitMix64) -> Vec<Range> {
        let differs = |column: usize| {
            (self.lp_values[column] - f64::from(incumbent[column])).abs() > LEAST_DIFFERENCE
        };
        let mut starts: Vec<usize> =
            (0..incumbent.len()).filter(|&column| differs(column)).collect();
        rng.shuffle(&mut starts);
        let mut ranges = self.program.columns.clone();
        for (range, &value) in ranges.iter_mut().zip(incumbent) {
            range.low = value.into();
        }
        let mut column_seen = vec![false; incumbent.len()];
        let mut row_seen = vec![false; self.program.rows.len()];
        let mut queue = VecDeque::new();
        let mut freed = 0;
        while freed < size {
            let Some(column) = queue.pop_front().or_else(|| starts.pop()) else { break };
            if column_seen[column] {
                continue;
            }
            column_seen[column] = true;
            if ranges[column] != self.program.columns[column] {
                ranges[column] = self.program.columns[column];
                freed += 1;
            }
            for &row in &self.rows_of_column[column] {
                if row_seen[row] {
                    continue;
                }
                row_seen[row] = true;
                for other in self.program.rows[row].terms.iter().map(|term| term.index()) {
                    if differs(other) || incumbent[other] > 0 || rng.below(UNUSED_COLUMN_ODDS) == 0
                    {
                        queue.push_back(other);
                    }
                }
            }
        }
        ranges
    }
}
