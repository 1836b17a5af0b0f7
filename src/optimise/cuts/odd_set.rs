//! Odd-set (blossom) cuts within one school.
//!
//! A student takes two places. So a school with one place in each of three subjects can take one
//! student, although the LP relaxation lets it take one and a half. In general, a set of capacity
//! rows whose limits have an odd sum c holds at most (c - 1) / 2 pairs.
//!
//! The cut from such a set is violated if the set's *waste* is below 1. The waste is the slack of
//! its rows, plus the LP values of the columns that are in an odd number of its rows. For each
//! school, a depth-first search looks for the odd set with the least waste.

use super::zero_half::CutBuilder;
use crate::optimise::program::{Program, Role, Row};

/// A set with this much waste is violated by too little to be worth a cut.
const MOST_WASTE: f64 = 0.9;
/// The search at one school gives up after this many steps.
const MOST_STEPS: u32 = 3_000;
/// A column with a smaller LP value counts as unused.
const LEAST_VALUE: f64 = 1e-4;

/// A set of one school's tight rows. Bit i stands for the i-th of them.
type RowSet = u32;

/// A capacity row that the LP solution nearly fills.
struct TightRow {
    /// The school that the row belongs to.
    block: u32,
    index: usize,
    slack: f64,
}

/// Waste that a set incurs if it has an odd number of `rows`. This stands for the columns that are
/// in exactly these rows, or for the slack of a single row.
struct Edge {
    rows: RowSet,
    waste: f64,
}

/// One level of the search, which decides whether `row` is in the set.
struct Level {
    row: RowSet,
    /// The edges whose rows are all decided at this level, and not before.
    completed_edges: Vec<Edge>,
}

/// Returns at most one cut for each school. The cuts stay valid when ranges are tightened later.
pub fn odd_set_cuts(program: &Program, lp_values: &[f64]) -> Vec<Row> {
    let mut builder = CutBuilder::new(program, lp_values);
    let mut rows_of_column = vec![0; lp_values.len()];
    let mut cuts = Vec::new();
    for rows in tight_rows(program, lp_values).chunk_by(|a, b| a.block == b.block) {
        if rows.len() < 2 {
            continue;
        }
        let rows = &rows[..rows.len().min(RowSet::BITS as usize)];
        let mut edges = column_edges(program, rows, lp_values, &mut rows_of_column);
        let mut odd_rows = 0;
        for (bit, row) in rows.iter().enumerate() {
            edges.push(Edge { rows: 1 << bit, waste: row.slack });
            if program.rows[row.index].range.high % 2 != 0 {
                odd_rows |= 1 << bit;
            }
        }
        let set = OddSetSearch::run(levels(rows.len(), edges), odd_rows);
        let chosen = (0..rows.len()).filter(|bit| set & (1 << bit) != 0);
        let chosen: Vec<usize> = chosen.map(|bit| rows[bit].index).collect();
        cuts.extend(builder.cut(&chosen));
    }
    cuts
}

/// The capacity rows with a slack below `MOST_WASTE`, sorted by school.
fn tight_rows(program: &Program, lp_values: &[f64]) -> Vec<TightRow> {
    let mut tight = Vec::new();
    for (index, row) in program.rows.iter().enumerate() {
        if let Role::Capacity { block } = row.role {
            let slack = row.range.high as f64 - row.lp_activity(lp_values);
            if slack < MOST_WASTE {
                tight.push(TightRow { block, index, slack: slack.max(0.0) });
            }
        }
    }
    tight.sort_by_key(|row| (row.block, row.index));
    tight
}

/// Groups the columns in use by the rows in which they have an odd coefficient. `rows_of_column` is
/// working space that is all zeros before and after.
fn column_edges(
    program: &Program,
    rows: &[TightRow],
    lp_values: &[f64],
    rows_of_column: &mut [RowSet],
) -> Vec<Edge> {
    let mut used_columns = Vec::new();
    for (bit, row) in rows.iter().enumerate() {
        for term in &program.rows[row.index].terms {
            if term.coefficient % 2 != 0 && lp_values[term.index()] > LEAST_VALUE {
                used_columns.push(term.index());
                rows_of_column[term.index()] |= 1 << bit;
            }
        }
    }
    let mut edges = Vec::new();
    for column in used_columns {
        let rows = std::mem::take(&mut rows_of_column[column]);
        if rows != 0 {
            edges.push(Edge { rows, waste: lp_values[column] });
        }
    }
    edges.sort_by_key(|edge| edge.rows);
    let merged = |same: &[Edge]| Edge {
        rows: same[0].rows,
        waste: same.iter().map(|edge| edge.waste).sum(),
    };
    edges.chunk_by(|a, b| a.rows == b.rows).map(merged).collect()
}

/// Orders the rows for the search. The next row is always the one that completes the edges with
/// the most waste, so that a poor choice is pruned early.
fn levels(row_count: usize, mut edges: Vec<Edge>) -> Vec<Level> {
    let mut levels = Vec::with_capacity(row_count);
    let mut decided: RowSet = 0;
    for _ in 0..row_count {
        let mut completed_waste = [0.0; RowSet::BITS as usize];
        for edge in &edges {
            let undecided = edge.rows & !decided;
            if undecided.count_ones() == 1 {
                completed_waste[undecided.ilog2() as usize] += edge.waste;
            }
        }
        let candidates = (0..row_count).filter(|bit| decided & (1 << bit) == 0);
        let bit = candidates.max_by(|&a, &b| completed_waste[a].total_cmp(&completed_waste[b]));
        let row = 1 << bit.unwrap_or(0);
        decided |= row;
        let completed_edges = edges.extract_if(.., |edge| edge.rows & !decided == 0).collect();
        levels.push(Level { row, completed_edges });
    }
    levels
}

struct OddSetSearch {
    levels: Vec<Level>,
    /// The rows whose limit is odd.
    odd_rows: RowSet,
    best_set: RowSet,
    best_waste: f64,
    steps: u32,
}

impl OddSetSearch {
    /// Returns the odd set with the least waste, or the empty set if none is worth a cut.
    fn run(levels: Vec<Level>, odd_rows: RowSet) -> RowSet {
        let mut search = Self { levels, odd_rows, best_set: 0, best_waste: MOST_WASTE, steps: 0 };
        search.extend(0, 0, 0.0);
        search.best_set
    }

    fn extend(&mut self, depth: usize, set: RowSet, waste: f64) {
        self.steps += 1;
        if waste >= self.best_waste || self.steps > MOST_STEPS {
            return;
        }
        let Some(level) = self.levels.get(depth) else {
            if is_odd(set & self.odd_rows) {
                // The margin keeps the search from going through sets of equal waste.
                self.best_waste = waste - 1e-6;
                self.best_set = set;
            }
            return;
        };
        let added_waste = |set: RowSet| -> f64 {
            let edges = level.completed_edges.iter().filter(|edge| is_odd(edge.rows & set));
            edges.map(|edge| edge.waste).sum()
        };
        let mut choices = [set, set | level.row].map(|set| (set, waste + added_waste(set)));
        choices.sort_by(|(_, one), (_, other)| one.total_cmp(other));
        for (set, waste) in choices {
            self.extend(depth + 1, set, waste);
        }
    }
}

fn is_odd(rows: RowSet) -> bool {
    rows.count_ones() % 2 == 1
}
