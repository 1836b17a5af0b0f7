//! The SAT encoding for the objective `groups`.
//!
//! - Each pair has a unary number for its count. A large pair needs only a narrow window of counts,
//!   so the size of the formula hardly depends on the number of students.
//! - Each subject has a totalizer that adds up those counts to its size in period 1. That size
//!   determines the subject's cost, which is looked up in a table.
//! - For each subject and criterion, a unary number is forced to be at least the amount by which
//!   the cost exceeds the lowest in the table. Its literals are the penalties that OLL minimises.
//!
//! Every assignment of the counts is a valid schedule, so the formula is always satisfiable.

use varisat::{ExtendFormula, Lit};

use super::problem::{Cost, Problem, Split};
use crate::cohort::GroupSizes;
use crate::sat::{self, SatSolver, Stop, SumEncoding, Unary};

/// One of the two parts of a `Cost`.
#[derive(Clone, Copy)]
pub enum Criterion {
    Groups,
    Shortfall,
}

impl Criterion {
    pub fn of(self, cost: Cost) -> usize {
        match self {
            Self::Groups => cost.groups,
            Self::Shortfall => cost.shortfall,
        }
    }

    /// The lowest value of this criterion among the costs.
    fn least(self, costs: &[Cost]) -> usize {
        costs.iter().map(|&cost| self.of(cost)).min().unwrap_or(0)
    }
}

/// The counts that are worth trying for a pair: `start..=start + width`.
struct Window {
    start: usize,
    width: usize,
}

impl Window {
    /// Chooses a window that is sure to contain an optimal count.
    ///
    /// Moving as many students as a full group holds to the other period does not change the number
    /// of groups of either subject. It does not change the shortfall either, as long as the sets
    /// are large enough. For a large pair it is therefore enough to try `sizes.most` consecutive
    /// counts around the middle. For a small pair, all counts are tried.
    fn new(students: usize, sizes: GroupSizes) -> Self {
        // A set of this size or more has no shortfall. If only one group size is allowed, the
        // shortfall depends only on the remainder, so any set is large enough.
        let large_enough = match sizes.most - sizes.least {
            0 => 0,
            spread => (sizes.least - 1).div_ceil(spread) * sizes.least,
        };
        let width = sizes.most - 1;
        if students >= 2 * large_enough + width {
            Self { start: (students - width) / 2, width }
        } else {
            Self { start: 0, width: students }
        }
    }
}

/// The counts that are worth trying, and what they cost. It is computed once and can be encoded
/// into several solvers.
pub struct SearchSpace {
    /// The window of each pair.
    windows: Vec<Window>,
    /// For each subject in the order of `Problem::subjects`, the cost of each size that the windows
    /// allow it in period 1, from the smallest size up.
    cost_tables: Vec<Vec<Cost>>,
    /// The total cost if every subject had its own lowest, for each criterion by itself.
    pub lower_bound: Cost,
}

/// The variables of an encoded search space.
pub struct Encoding {
    /// For each pair, how far its count is above the start of its window.
    offsets: Vec<Unary>,
    group_penalties: Vec<Lit>,
    shortfall_penalties: Vec<Lit>,
}

impl Encoding {
    /// The literals that each add one to this criterion, on top of `SearchSpace::lower_bound`.
    pub fn penalties(&self, criterion: Criterion) -> &[Lit] {
        match criterion {
            Criterion::Groups => &self.group_penalties,
            Criterion::Shortfall => &self.shortfall_penalties,
        }
    }
}

impl SearchSpace {
    pub fn new(problem: &Problem) -> Self {
        let windows: Vec<Window> = problem
            .pairs
            .iter()
            .map(|pair| Window::new(pair.students.len(), problem.sizes))
            .collect();
        let cost_tables = cost_tables(problem, &windows);
        let mut lower_bound = problem.locked_cost();
        for costs in &cost_tables {
            lower_bound.groups += Criterion::Groups.least(costs);
            lower_bound.shortfall += Criterion::Shortfall.least(costs);
        }
        Self { windows, cost_tables, lower_bound }
    }

    /// Adds the variables and clauses to the solver. Returns `None` if it was stopped first.
    pub fn encode(&self, problem: &Problem, sat: &mut SatSolver, stop: &Stop) -> Option<Encoding> {
        let offsets: Vec<Unary> =
            self.windows.iter().map(|window| sat::unary_variable(sat, window.width)).collect();
        // A higher count adds to period 1 of the pair's first subject, and takes from the second's.
        let mut summands: Vec<Vec<Unary>> = vec![Vec::new(); problem.subjects.len()];
        for (pair, offset) in problem.pairs.iter().zip(&offsets) {
            summands[pair.first].push(offset.clone());
            if let Some(second) = pair.second {
                summands[second].push(sat::complement(offset));
            }
        }
        let mut group_penalties = Vec::new();
        let mut shortfall_penalties = Vec::new();
        for (&subject, costs) in problem.subjects.iter().zip(&self.cost_tables) {
            if stop.is_due() {
                return None;
            }
            let parts = std::mem::take(&mut summands[subject]);
            let table_index = sat::sum(sat, parts, usize::MAX, SumEncoding::Exact);
            group_penalties.extend(excess_cost(sat, &table_index, costs, Criterion::Groups));
            shortfall_penalties.extend(excess_cost(sat, &table_index, costs, Criterion::Shortfall));
        }
        Some(Encoding { offsets, group_penalties, shortfall_penalties })
    }

    /// Reads the split from the solver's last model.
    pub fn decode(&self, encoding: &Encoding, sat: &SatSolver) -> Split {
        self.windows
            .iter()
            .zip(&encoding.offsets)
            .map(|(window, offset)| window.start + sat.count(offset))
            .collect()
    }
}

/// Computes `SearchSpace::cost_tables`.
fn cost_tables(problem: &Problem, windows: &[Window]) -> Vec<Vec<Cost>> {
    // For each subject, find the set sizes with the fewest students in period 1, and how many
    // students can move there from period 2.
    let starts: Split = windows.iter().map(|window| window.start).collect();
    let mut first_sizes = problem.set_sizes(&starts);
    let mut movable = vec![0; first_sizes.len()];
    for (pair, window) in problem.pairs.iter().zip(windows) {
        movable[pair.first] += window.width;
        if let Some(second) = pair.second {
            movable[second] += window.width;
            // The second subject has its fewest in period 1 at the end of the window.
            first_sizes[second][0] -= window.width;
            first_sizes[second][1] += window.width;
        }
    }
    let mut tables = Vec::new();
    for &subject in &problem.subjects {
        let [early, late] = first_sizes[subject];
        let cost_after_moving = |moved| problem.subject_cost([early + moved, late - moved]);
        tables.push((0..=movable[subject]).map(cost_after_moving).collect());
    }
    tables
}

/// Returns a new unary number that is at least the amount by which `costs[table_index]` exceeds the
/// lowest of the costs, under this criterion.
fn excess_cost(
    sat: &mut SatSolver,
    table_index: &[Lit],
    costs: &[Cost],
    criterion: Criterion,
) -> Unary {
    let least = criterion.least(costs);
    let amounts = costs.iter().map(|&cost| criterion.of(cost) - least);
    let excess = sat::unary_variable(sat, amounts.clone().max().unwrap_or(0));
    for (index, amount) in amounts.enumerate() {
        if amount > 0 {
            // If table_index == index, then excess >= amount.
            let mut clause = Vec::with_capacity(3);
            clause.extend(sat::less_than(table_index, index));
            clause.extend(sat::greater_than(table_index, index));
            clause.push(excess[amount - 1]);
            sat.add_clause(&clause);
        }
    }
    excess
}
