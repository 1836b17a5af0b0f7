//! Sensitivity analysis: which single columns, now held at zero, could improve an optimal solution
//! if they were raised to one.

use super::dual_bound::DualBound;
use super::lp::PdhgWithCuts;
use super::program::{Objective, Program, Range, Role};
use super::search::Search;
use crate::sat::Stop;

/// A further pass would cost more than solving for the few candidates that it could rule out.
const PASSES: usize = 8;

/// Returns the candidates that the dual bound cannot rule out. `optimum` must be optimal while all
/// candidates are zero.
pub fn columns_that_could_improve(
    program: &Program,
    objective: Objective,
    optimum: Vec<i32>,
    mut candidates: Vec<usize>,
    stop: &Stop,
) -> Vec<usize> {
    let mut program = program.clone();
    for &column in &candidates {
        program.columns[column] = Range::exactly(0);
    }
    let mut search = Search::new(program, vec![objective], optimum, stop);
    let mut lp = PdhgWithCuts::new(&search);
    // The bound is reached early, but later duals are more accurate and rule out more.
    // The passes add cuts, but never change the best solution.
    let best = search.value();
    for _ in 0..PASSES {
        if stop.is_due() {
            break;
        }
        lp.run_pass(&mut search, usize::MAX);
        let bound =
            DualBound::new(search.program(), search.objective(), &smallest_duals(&search, &lp));
        candidates.retain(|&column| bound.bound_with_column_at_one(column) < best);
    }
    candidates
}

/// A capacity of zero can have any dual without changing the bound. A large one would make its
/// extra place look useful. So it gets the smallest that leaves none of its columns a negative
/// reduced cost.
fn smallest_duals(search: &Search, lp: &PdhgWithCuts) -> Vec<f64> {
    let mut solution = lp.solution().clone();
    solution.duals = lp.duals(search);
    solution.update_reduced_costs(search.program(), search.objective());
    for (row, dual) in search.program().rows.iter().zip(&mut solution.duals) {
        if matches!(row.role, Role::Capacity { .. }) && row.range.high == 0 {
            let users = row.terms.iter().filter(|term| term.coefficient > 0);
            let cheapest =
                users.map(|term| solution.reduced_costs[term.index()]).fold(f64::MAX, f64::min);
            *dual = (*dual + cheapest).min(0.0);
        }
    }
    solution.duals
}
