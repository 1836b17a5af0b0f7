//! Sparse Gaussian elimination of a basis.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::sparse::{Lists, TINY};

/// For each pivot in order: its row, column and value, the multiples of its row taken from other
/// rows (`lower`), and the rest of its row (`upper`).
#[derive(Default)]
pub struct Elimination {
    pub rows: Vec<u32>,
    pub columns: Vec<u32>,
    pub pivots: Vec<f64>,
    pub lower: Lists,
    pub upper: Lists,
    row_done: Vec<bool>,
    column_done: Vec<bool>,
}

impl Elimination {
    /// `None` if the square matrix with these columns is singular.
    pub fn new(by_column: &Lists) -> Option<Self> {
        let size = by_column.len();
        let by_row = by_column.transposed(size);
        let mut done =
            Self { row_done: vec![false; size], column_done: vec![false; size], ..Self::default() };
        done.peel(by_column, &by_row, true);
        done.peel(&by_row, by_column, false);
        done.eliminate_nucleus(by_column, &by_row)?;
        Some(done)
    }

    fn record(&mut self, row: usize, column: usize, pivot: f64) {
        self.rows.push(row as u32);
        self.columns.push(column as u32);
        self.pivots.push(pivot);
        self.lower.close();
        self.upper.close();
        (self.row_done[row], self.column_done[column]) = (true, true);
    }

    /// Pivots on lines with one entry left, which causes no fill. Most of a basis goes this way.
    fn peel(&mut self, lines: &Lists, across: &Lists, lines_are_columns: bool) {
        let (mut line_done, mut cross_done) = (self.row_done.clone(), self.column_done.clone());
        if lines_are_columns {
            std::mem::swap(&mut line_done, &mut cross_done);
        }
        let open = |line: usize| {
            if line_done[line] {
                0
            } else {
                lines.get(line).iter().filter(|entry| !cross_done[entry.0 as usize]).count()
            }
        };
        let mut counts: Vec<usize> = (0..lines.len()).map(open).collect();
        let mut ready: Vec<usize> = (0..lines.len()).filter(|&line| counts[line] == 1).collect();
        while let Some(line) = ready.pop() {
            let Some(&(cross, pivot)) =
                lines.get(line).iter().find(|entry| !cross_done[entry.0 as usize])
            else {
                continue;
            };
            let cross = cross as usize;
            (line_done[line], cross_done[cross]) = (true, true);
            for &(other, entry) in
                across.get(cross).iter().filter(|entry| !line_done[entry.0 as usize])
            {
                let other = other as usize;
                if lines_are_columns {
                    self.upper.put(other, entry)
                } else {
                    self.lower.put(other, entry / pivot)
                }
                counts[other] -= 1;
                if counts[other] == 1 {
                    ready.push(other);
                }
            }
            if lines_are_columns {
                self.record(cross, line, pivot)
            } else {
                self.record(line, cross, pivot)
            }
        }
    }

    /// Takes the shortest column each time, and in it the shortest row whose entry is large enough.
    fn eliminate_nucleus(&mut self, by_column: &Lists, by_row: &Lists) -> Option<()> {
        let size = by_column.len();
        if self.rows.len() == size {
            return Some(());
        }
        let mut columns: Vec<Vec<(u32, f64)>> = vec![Vec::new(); size];
        let mut rows: Vec<Vec<u32>> = vec![Vec::new(); size];
        let mut shortest = BinaryHeap::new();
        for index in 0..size {
            if !self.column_done[index] {
                columns[index] = by_column
                    .get(index)
                    .iter()
                    .copied()
                    .filter(|entry| !self.row_done[entry.0 as usize])
                    .collect();
                shortest.push(Reverse((columns[index].len(), index)));
            }
            if !self.row_done[index] {
                rows[index] = by_row
                    .get(index)
                    .iter()
                    .map(|entry| entry.0)
                    .filter(|&column| !self.column_done[column as usize])
                    .collect();
            }
        }
        let mut lengths: Vec<usize> = rows.iter().map(Vec::len).collect();
        while let Some(Reverse((length, column))) = shortest.pop() {
            if self.column_done[column] || length != columns[column].len() {
                continue;
            }
            let mut below = std::mem::take(&mut columns[column]);
            let largest = below.iter().map(|entry| entry.1.abs()).fold(1e-8, f64::max);
            let sound = (0..below.len()).filter(|&at| below[at].1.abs() >= 0.05 * largest);
            let (row, pivot) =
                below.swap_remove(sound.min_by_key(|&at| lengths[below[at].0 as usize])?);
            self.column_done[column] = true;
            for (other, entry) in &mut below {
                *entry /= pivot;
                lengths[*other as usize] -= 1;
                self.lower.put(*other as usize, *entry);
            }
            for other in std::mem::take(&mut rows[row as usize]) {
                let entries = &mut columns[other as usize];
                let Some(at) = entries.iter().position(|entry| entry.0 == row) else { continue };
                let above = entries.swap_remove(at).1;
                self.upper.put(other as usize, above);
                for &(target, multiple) in &below {
                    if let Some(at) = entries.iter().position(|entry| entry.0 == target) {
                        entries[at].1 -= multiple * above;
                        if entries[at].1.abs() < TINY {
                            entries.swap_remove(at);
                            lengths[target as usize] -= 1;
                        }
                    } else {
                        entries.push((target, -multiple * above));
                        rows[target as usize].push(other);
                        lengths[target as usize] += 1;
                    }
                }
                shortest.push(Reverse((entries.len(), other as usize)));
            }
            self.record(row as usize, column, pivot);
        }
        Some(())
    }
}
