//! Picks a part of a plan to solve again, where it differs from the fractional plan.

use std::collections::VecDeque;

use super::dive::dive;
use crate::cohort::SplitMix64;
use crate::optimise::Term;
use crate::optimise::lp::{BestDualBound, RootSimplex};
use crate::optimise::{Program, Range, Role, Round, Search};
use crate::sat::Method;

/// Columns in a part: as many as one dive settles. A plan with fewer than the least is dived on whole.
const FIRST_PART: usize = 100;
const SMALLEST_PART: usize = 20;

struct Neighbourhoods {
    rows_of_column: Vec<Vec<u32>>,
}

impl Neighbourhoods {
    fn new(program: &Program) -> Self {
        let mut rows_of_column = vec![Vec::new(); program.columns.len()];
        for (row, index) in program
            .rows
            .iter()
            .zip(0..)
            .filter(|(row, _)| !matches!(row.role, Role::Objective { .. } | Role::Cut))
        {
            row.terms
                .iter()
                .for_each(|&Term { column, .. }| rows_of_column[column as usize].push(index));
        }
        Self { rows_of_column }
    }

    /// Ranges that hold all of `plan` in place but for about `size` connected columns.
    fn around(
        &self,
        program: &Program,
        plan: &[i32],
        fractional: &[f64],
        size: usize,
        rng: &mut SplitMix64,
    ) -> Vec<Range> {
        let differs = |column: usize| (fractional[column] - f64::from(plan[column])).abs() > 0.01;
        let mut seeds: Vec<usize> = (0..plan.len()).filter(|&column| differs(column)).collect();
        rng.shuffle(&mut seeds);
        let mut ranges: Vec<Range> = program
            .columns
            .iter()
            .zip(plan)
            .map(|(range, &value)| Range { low: value.into(), ..*range })
            .collect();
        let (mut column_seen, mut row_seen) =
            (vec![false; plan.len()], vec![false; program.rows.len()]);
        let (mut queue, mut freed) = (VecDeque::new(), 0);
        while freed < size {
            let Some(column) = queue.pop_front().or_else(|| seeds.pop()) else { break };
            if std::mem::replace(&mut column_seen[column], true) {
                continue;
            }
            freed += usize::from(ranges[column] != program.columns[column]);
            ranges[column] = program.columns[column];
            for &row in &self.rows_of_column[column] {
                if !std::mem::replace(&mut row_seen[row as usize], true) {
                    let others = program.rows[row as usize]
                        .terms
                        .iter()
                        .map(|&Term { column: other, .. }| other as usize);
                    queue.extend(
                        others.filter(|&other| {
                            differs(other) || plan[other] > 0 || rng.below(8) == 0
                        }),
                    );
                }
            }
        }
        ranges
    }
}

/// Dives on part after part of the plan with the rest held in place, more often as the rounds go by.
pub fn dive_in_parts(search: &mut Search, fractional: &[f64], round: Round, rng: &mut SplitMix64) {
    let in_use = search.incumbent().iter().filter(|&&value| value > 0).count();
    let size = round.scale(FIRST_PART, 1.25).min(in_use * 2 / 3);
    if search.is_finished() || size < SMALLEST_PART {
        return;
    }
    let mut program = search.program().clone();
    program.rows.retain(|row| row.role != Role::Cut);
    let neighbourhoods = Neighbourhoods::new(&program);
    for _ in 0..round.scale(in_use / size, 1.6) {
        let ranges = neighbourhoods.around(&program, search.incumbent(), fractional, size, rng);
        let Some(part) = program.presolve(ranges) else { continue };
        let objectives =
            search.objectives().iter().map(|objective| part.objective(objective)).collect();
        let mut inner = Search::new(
            part.program.clone(),
            objectives,
            part.project(search.incumbent()),
            search.stop(),
        );
        inner.start_stage(search.stage());
        let mut vertex = RootSimplex::new(&inner);
        if !inner.is_finished()
            && vertex.solve(&mut inner, &mut BestDualBound::default(), Round::FIRST)
        {
            vertex
                .simplex()
                .iter()
                .for_each(|simplex| dive(&mut inner, simplex, Round::FIRST, rng));
            search.submit(part.postsolve(inner.incumbent()), Method::Search);
        }
        if search.is_finished() {
            return;
        }
    }
}
