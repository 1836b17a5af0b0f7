//! A sum of squares as a piecewise-linear objective.
//!
//! Each squared sum gets a 0/1 *unit column* for each value that it can reach, and a row that makes
//! the unit columns add up to the sum. The unit that takes it from n to n + 1 costs 2n + 1. A
//! minimal solution uses the cheapest units first, and their costs add up to the square.
//!
//! If a sum is zero or at least m, its first m units cost m each. That gives the same squares, and
//! a stronger LP relaxation.

use super::program::{Extension, Range, Role, Row, Term};

/// More unit columns than this would outweigh the rest of the program.
const MOST_UNIT_COLUMNS: usize = 400_000;

/// The square of `offset` plus some columns. The square of the offset itself is not counted.
pub struct SquaredSum {
    pub columns: Vec<usize>,
    pub offset: usize,
    /// The columns add up to zero, or to at least this. It must be 1 if there is an offset.
    pub least: usize,
    /// The columns never add up to more than this.
    pub most: usize,
}

pub struct SumOfSquares {
    sums: Vec<SquaredSum>,
    /// For each sum, the index that its first unit column gets in the extended program.
    first_unit_columns: Vec<usize>,
    /// For each of the program's own columns, the sum that it is in.
    sum_of_column: Vec<Option<u32>>,
}

impl SumOfSquares {
    /// `column_count` is that of the program. No column may be in two sums. Returns `None` if too
    /// many unit columns would be needed.
    pub fn new(column_count: usize, sums: Vec<SquaredSum>) -> Option<Self> {
        let mut first_unit_columns = Vec::new();
        let mut sum_of_column = vec![None; column_count];
        let mut unit_count = 0;
        for (index, sum) in sums.iter().enumerate() {
            first_unit_columns.push(column_count + unit_count);
            unit_count += sum.most;
            for &column in &sum.columns {
                sum_of_column[column] = Some(index as u32);
            }
        }
        (unit_count <= MOST_UNIT_COLUMNS).then_some(Self {
            sums,
            first_unit_columns,
            sum_of_column,
        })
    }

    /// The unit columns with their costs and rows.
    pub fn extension(&self) -> Extension {
        let mut extension = Extension::default();
        for (sum, &first_unit) in self.sums.iter().zip(&self.first_unit_columns) {
            let mut terms: Vec<Term> =
                sum.columns.iter().map(|&column| Term::new(column, 1)).collect();
            for unit in 0..sum.most {
                extension.columns.push(Range::up_to(1));
                let step = sum.offset + unit;
                extension
                    .costs
                    .push(if step < sum.least { sum.least } else { 2 * step + 1 } as i32);
                terms.push(Term::new(first_unit + unit, -1));
            }
            extension.rows.push(Row { terms, range: Range::exactly(0), role: Role::General });
        }
        extension
    }

    /// The values of the program's own columns, followed by those of the unit columns.
    pub fn extended_values(&self, values: &[i32]) -> Vec<i32> {
        let mut extended = values[..self.sum_of_column.len()].to_vec();
        for (sum, total) in self.sums.iter().zip(self.sums(values)) {
            extended.extend((0..sum.most).map(|unit| i32::from(unit < total)));
        }
        extended
    }

    /// The value of each sum, without its offset.
    pub(super) fn sums(&self, values: &[i32]) -> Vec<usize> {
        let total = |sum: &SquaredSum| sum.columns.iter().map(|&at| values[at] as usize).sum();
        self.sums.iter().map(total).collect()
    }

    /// Updates `sums` after a column has risen or fallen by one. Returns the unit column that
    /// changes with it, or `None` if the column is in no sum.
    pub(super) fn step(&self, sums: &mut [usize], column: usize, has_risen: bool) -> Option<usize> {
        let index = self.sum_of_column[column]? as usize;
        let before = sums[index];
        sums[index] = if has_risen { before + 1 } else { before - 1 };
        Some(self.first_unit_columns[index] + before.min(sums[index]))
    }
}
