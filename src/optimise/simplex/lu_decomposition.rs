//! The LU decomposition of a basis, by sparse Gaussian elimination.
//!
//! Most of a basis is triangular already, and is eliminated as singletons: columns or rows with
//! only one entry left, which cause no fill-in. The rest, called the nucleus, is eliminated by a
//! Markowitz rule with threshold pivoting.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::sparse::{Nonzero, SparseMatrix, TINY};

/// For numerical stability, a pivot must be at least this share of its column's largest entry.
const PIVOT_THRESHOLD: f64 = 0.05;
/// A column's largest entry is taken to be at least this, so that noise is never a pivot.
const LEAST_COLUMN_SIZE: f64 = 1e-8;

/// Each public field has one item, or one line, for each pivot in the order of elimination.
#[derive(Default)]
pub struct LuDecomposition {
    pub pivot_rows: Vec<u32>,
    pub pivot_columns: Vec<u32>,
    pub pivots: Vec<f64>,
    /// The multiples of the pivot's row that were subtracted from other rows.
    pub lower: SparseMatrix,
    /// The entries of the pivot's row, other than the pivot.
    pub upper: SparseMatrix,
    row_done: Vec<bool>,
    column_done: Vec<bool>,
}

#[derive(Clone, Copy, PartialEq)]
enum Singletons {
    Columns,
    Rows,
}

/// The part of the matrix that is still to be eliminated.
struct Nucleus {
    columns: Vec<Vec<Nonzero>>,
    /// For each row, the columns in which it has or has had an entry.
    columns_of_row: Vec<Vec<usize>>,
    row_lengths: Vec<usize>,
    /// The columns by length, shortest first. An item is outdated if the length has changed since.
    queue: BinaryHeap<Reverse<(usize, usize)>>,
}

impl LuDecomposition {
    /// Decomposes a square matrix. Returns `None` if it is singular.
    pub fn new(by_column: &SparseMatrix) -> Option<Self> {
        let size = by_column.line_count();
        let by_row = by_column.transposed(size);
        let mut lu =
            Self { row_done: vec![false; size], column_done: vec![false; size], ..Self::default() };
        lu.eliminate_singletons(Singletons::Columns, by_column, &by_row);
        lu.eliminate_singletons(Singletons::Rows, &by_row, by_column);
        if lu.pivots.len() < size {
            lu.eliminate_nucleus(lu.nucleus(by_column, &by_row))?;
        }
        Some(lu)
    }

    fn finish_pivot(&mut self, row: usize, column: usize, pivot: f64) {
        self.pivot_rows.push(row as u32);
        self.pivot_columns.push(column as u32);
        self.pivots.push(pivot);
        self.lower.end_line();
        self.upper.end_line();
        self.row_done[row] = true;
        self.column_done[column] = true;
    }

    /// `lines` holds the matrix by columns or by rows, as `kind` says, and `crossing` holds it the
    /// other way.
    fn eliminate_singletons(
        &mut self,
        kind: Singletons,
        lines: &SparseMatrix,
        crossing: &SparseMatrix,
    ) {
        let (mut line_done, mut crossing_done) = match kind {
            Singletons::Columns => (self.column_done.clone(), self.row_done.clone()),
            Singletons::Rows => (self.row_done.clone(), self.column_done.clone()),
        };
        let mut entries_left = vec![0; lines.line_count()];
        let mut singletons = Vec::new();
        for line in (0..lines.line_count()).filter(|&line| !line_done[line]) {
            let left = lines.line(line).iter().filter(|entry| !crossing_done[entry.index()]);
            entries_left[line] = left.count();
            if entries_left[line] == 1 {
                singletons.push(line);
            }
        }
        while let Some(line) = singletons.pop() {
            let last_entry = lines.line(line).iter().find(|entry| !crossing_done[entry.index()]);
            let Some(&pivot) = last_entry else { continue };
            line_done[line] = true;
            crossing_done[pivot.index()] = true;
            for entry in crossing.line(pivot.index()) {
                let other_line = entry.index();
                if line_done[other_line] {
                    continue;
                }
                match kind {
                    Singletons::Columns => self.upper.push(other_line, entry.value),
                    Singletons::Rows => self.lower.push(other_line, entry.value / pivot.value),
                }
                entries_left[other_line] -= 1;
                if entries_left[other_line] == 1 {
                    singletons.push(other_line);
                }
            }
            match kind {
                Singletons::Columns => self.finish_pivot(pivot.index(), line, pivot.value),
                Singletons::Rows => self.finish_pivot(line, pivot.index(), pivot.value),
            }
        }
    }

    fn nucleus(&self, by_column: &SparseMatrix, by_row: &SparseMatrix) -> Nucleus {
        let size = by_column.line_count();
        let mut columns = vec![Vec::new(); size];
        let mut columns_of_row: Vec<Vec<usize>> = vec![Vec::new(); size];
        let mut queue = BinaryHeap::new();
        for index in 0..size {
            if !self.column_done[index] {
                let entries = by_column.line(index).iter().copied();
                columns[index] = entries.filter(|entry| !self.row_done[entry.index()]).collect();
                queue.push(Reverse((columns[index].len(), index)));
            }
            if !self.row_done[index] {
                let all = by_row.line(index).iter().map(|entry| entry.index());
                columns_of_row[index] = all.filter(|&column| !self.column_done[column]).collect();
            }
        }
        let row_lengths = columns_of_row.iter().map(Vec::len).collect();
        Nucleus { columns, columns_of_row, row_lengths, queue }
    }

    /// Each pivot is in the shortest column, and in its shortest row whose entry is large enough.
    fn eliminate_nucleus(&mut self, mut nucleus: Nucleus) -> Option<()> {
        while let Some(Reverse((length, column))) = nucleus.queue.pop() {
            if self.column_done[column] || length != nucleus.columns[column].len() {
                continue;
            }
            let mut multipliers = std::mem::take(&mut nucleus.columns[column]);
            let pivot = multipliers.swap_remove(nucleus.choose_pivot(&multipliers)?);
            for entry in &mut multipliers {
                entry.value /= pivot.value;
                nucleus.row_lengths[entry.index()] -= 1;
                self.lower.push(entry.index(), entry.value);
            }
            for other in std::mem::take(&mut nucleus.columns_of_row[pivot.index()]) {
                if let Some(value) = nucleus.eliminate_from(other, pivot.index(), &multipliers) {
                    self.upper.push(other, value);
                }
            }
            self.finish_pivot(pivot.index(), column, pivot.value);
        }
        Some(())
    }
}

impl Nucleus {
    /// Returns the pivot's position in `column`, or `None` if no entry is large enough.
    fn choose_pivot(&self, column: &[Nonzero]) -> Option<usize> {
        let largest =
            column.iter().map(|entry| entry.value.abs()).fold(LEAST_COLUMN_SIZE, f64::max);
        (0..column.len())
            .filter(|&at| column[at].value.abs() >= PIVOT_THRESHOLD * largest)
            .min_by_key(|&at| self.row_lengths[column[at].index()])
    }

    /// Within one column, subtracts the multiples of the pivot row from the other rows. Removes and
    /// returns the column's entry in the pivot row, if it has one.
    fn eliminate_from(
        &mut self,
        column: usize,
        pivot_row: usize,
        multipliers: &[Nonzero],
    ) -> Option<f64> {
        let entries = &mut self.columns[column];
        let at = entries.iter().position(|entry| entry.index() == pivot_row)?;
        let in_pivot_row = entries.swap_remove(at).value;
        for multiplier in multipliers {
            let row = multiplier.index();
            if let Some(at) = entries.iter().position(|entry| entry.index() == row) {
                entries[at].value -= multiplier.value * in_pivot_row;
                if entries[at].value.abs() < TINY {
                    entries.swap_remove(at);
                    self.row_lengths[row] -= 1;
                }
            } else {
                entries.push(Nonzero::new(row, -multiplier.value * in_pivot_row));
                self.columns_of_row[row].push(column);
                self.row_lengths[row] += 1;
            }
        }
        self.queue.push(Reverse((entries.len(), column)));
        Some(in_pivot_row)
    }
}
