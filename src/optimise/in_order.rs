//! Solves a `Task::SatisfyInOrder` stage, which is how the draw is decided.
//!
//! A *limit* is an upper bound on one column. Each limit in turn is kept if some solution satisfies
//! it and all limits kept so far. A limit that the current solution satisfies needs no query.

use super::feasibility::{Feasibility, FeasibilityOracle};
use super::local_search::LocalSearch;
use super::problem::ColumnLimit;
use super::program::{Program, Range};
use super::search::Search;
use crate::sat::{Step, StepResult};

#[derive(Default)]
pub struct InOrderResult {
    /// A step for each query that was answered. Its target is the index of the limit.
    pub steps: Vec<Step<usize>>,
    /// The number of queries that got no answer. Their limits were not kept.
    pub undecided: usize,
}

/// Makes the final solution the search's incumbent, and fixes the limited columns at its values.
pub fn satisfy_in_order(
    search: &mut Search,
    limits: &[ColumnLimit],
    work: u64,
    mut local_search: Option<LocalSearch>,
) -> InOrderResult {
    let mut result = InOrderResult::default();
    let mut values = search.incumbent().to_vec();
    let could_be_violated = limits.iter().any(|limit| values[limit.column] > 0);
    if could_be_violated
        && let Some(oracle) = FeasibilityOracle::new(search.program().clone(), work, search.stop())
    {
        let mut oracle = oracle.with_varisat(&values);
        if let Some(local_search) = &mut local_search {
            local_search.set_objectives(&search.objectives()[..search.stage()]);
        }
        for (index, &ColumnLimit { column, most }) in limits.iter().enumerate() {
            // Once a limit has failed, its column is fixed, so lower limits on that column need no
            // query.
            let is_fixed = oracle.program().columns[column].width() <= 0;
            if i64::from(values[column]) > most && !is_fixed {
                let mut heuristic = |program: &Program| {
                    local_search.as_mut()?.place_one_more(program, &values, column)
                };
                let step = |result, method| Step {
                    goal: search.stage(),
                    target: index as i64,
                    result,
                    method,
                };
                match oracle.query(column, most, &mut heuristic) {
                    Feasibility::Feasible(solution, method) => {
                        result.steps.push(step(StepResult::Reached, method));
                        values = solution;
                    }
                    Feasibility::Infeasible(method) => {
                        result.steps.push(step(StepResult::Impossible, method));
                    }
                    Feasibility::Unknown => result.undecided += 1,
                }
            }
            let value = i64::from(values[column]);
            let range = if value <= most { Range::up_to(most) } else { Range::exactly(value) };
            oracle.require(column, range);
        }
    }
    search.fix_columns(values, limits.iter().map(|limit| limit.column));
    result
}
