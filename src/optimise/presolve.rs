//! Presolve: tightens the columns' ranges by bound propagation, and then removes the fixed columns
//! and the redundant rows.

use super::program::{Objective, Program, Range, Row, Term};

/// Propagation can creep on for long, and the first passes do nearly all that is useful.
const MOST_PROPAGATION_PASSES: usize = 20;

/// A smaller program, and the way back to the original one.
pub struct Presolved {
    /// Its columns are shifted so that each starts at zero.
    pub program: Program,
    /// For each remaining column, its index in the original program.
    pub original_columns: Vec<usize>,
    /// For each remaining row, its index in the original program.
    pub original_rows: Vec<usize>,
    /// For each original column, its least value. That is the value of a removed column, and the
    /// shift of a remaining one.
    pub lower_bounds: Vec<i32>,
}

impl Program {
    /// Presolves the program with `ranges` in place of its columns' own ranges. Returns `None` if
    /// propagation shows that there is no solution.
    pub(super) fn presolve(&self, mut ranges: Vec<Range>) -> Option<Presolved> {
        if ranges.iter().any(|range| range.is_empty()) || !propagate(&self.rows, &mut ranges) {
            return None;
        }
        let mut presolved = Presolved {
            program: Program::default(),
            original_columns: Vec::new(),
            original_rows: Vec::new(),
            lower_bounds: ranges.iter().map(|range| range.low as i32).collect(),
        };
        let mut new_index = vec![None; ranges.len()];
        for (column, range) in ranges.iter().enumerate() {
            if range.width() > 0 {
                new_index[column] = Some(presolved.original_columns.len() as u32);
                presolved.original_columns.push(column);
                presolved.program.columns.push(Range::up_to(range.width()));
            }
        }
        let renumbered = |term: &Term| Some(Term { column: new_index[term.index()]?, ..*term });
        for (index, row) in self.rows.iter().enumerate() {
            let possible = row.activity_range(&ranges);
            let allowed = row.range.intersect(possible);
            if allowed.is_empty() {
                return None;
            }
            // A row that allows every possible activity is redundant.
            if allowed != possible {
                presolved.program.rows.push(Row {
                    terms: row.terms.iter().filter_map(renumbered).collect(),
                    range: allowed.minus(row.activity(&presolved.lower_bounds)),
                    role: row.role,
                });
                presolved.original_rows.push(index);
            }
        }
        Some(presolved)
    }
}

/// Tightens each column to what the other columns of its rows leave room for. Returns false if
/// some row can no longer hold.
fn propagate(rows: &[Row], columns: &mut [Range]) -> bool {
    for _ in 0..MOST_PROPAGATION_PASSES {
        let mut has_changed = false;
        for row in rows {
            let activity = row.activity_range(columns);
            // The activity may rise this far above its least, and fall this far below its greatest.
            let room_up = row.range.high - activity.low;
            let room_down = activity.high - row.range.low;
            let least_room = room_up.min(room_down);
            if least_room < 0 {
                return false;
            }
            if least_room >= activity.width() {
                continue;
            }
            for term in &row.terms {
                let range = &mut columns[term.index()];
                let step = i64::from(term.coefficient).abs();
                if range.width() * step <= least_room {
                    continue;
                }
                let (rise, fall) =
                    if term.coefficient > 0 { (room_up, room_down) } else { (room_down, room_up) };
                let implied =
                    Range { low: range.high - fall / step, high: range.low + rise / step };
                *range = range.intersect(implied);
                has_changed = true;
                if range.is_empty() {
                    return false;
                }
            }
        }
        if !has_changed {
            break;
        }
    }
    true
}

impl Presolved {
    /// The costs of the remaining columns.
    pub fn objective(&self, objective: &[i32]) -> Objective {
        self.original_columns.iter().map(|&column| objective[column]).collect()
    }

    /// Turns a solution of the original program into one of the presolved program.
    pub fn project(&self, values: &[i32]) -> Vec<i32> {
        let shifted = |&column: &usize| values[column] - self.lower_bounds[column];
        self.original_columns.iter().map(shifted).collect()
    }

    /// Turns a solution of the presolved program into one of the original program.
    pub fn postsolve(&self, values: &[i32]) -> Vec<i32> {
        let mut original = self.lower_bounds.clone();
        for (&column, value) in self.original_columns.iter().zip(values) {
            original[column] += value;
        }
        original
    }
}
