//! Rows that every whole solution obeys but a fractional one breaks.
//!
//! Each is a Chvátal-Gomory cut: a whole-number combination of rows, divided and rounded down. The
//! fractional solution only chooses the multipliers, so rounding errors cannot make a cut invalid.

mod odd_set;
mod parity;

pub use odd_set::odd_set_cuts;
pub use parity::parity_cuts;

use super::{Program, Range, Role, Row};
use crate::optimise::Term;

/// Adds up rows in a dense scratch vector.
struct Combiner<'a> {
    program: &'a Program,
    values: &'a [f64],
    sums: Vec<i64>,
}

impl<'a> Combiner<'a> {
    fn new(program: &'a Program, values: &'a [f64]) -> Self {
        Self { program, values, sums: vec![0; program.columns.len()] }
    }

    /// The cut from half the sum of these rows, if the values break it by enough to matter.
    fn cut(&mut self, rows: &[usize]) -> Option<Row> {
        let (mut limit, mut touched) = (0, Vec::new());
        for &row in rows {
            let row = &self.program.rows[row];
            limit += row.range.high;
            for &Term { column, coefficient: weight } in &row.terms {
                touched.push(column);
                self.sums[column as usize] += i64::from(weight);
            }
        }
        let mut terms = Vec::new();
        for column in touched {
            let sum = std::mem::take(&mut self.sums[column as usize]);
            let weight = sum.div_euclid(2);
            if weight != 0 {
                terms.push((column, weight));
            }
        }
        terms.sort_unstable();
        let small = |(column, weight): (u32, i64)| {
            (weight.abs() <= 100).then_some(Term { column, coefficient: weight as i32 })
        };
        let terms = terms.into_iter().map(small).collect::<Option<_>>()?;
        let mut cut = Row { terms, range: Range::exactly(limit.div_euclid(2)), role: Role::Cut };
        let excess = cut.lp_activity(self.values) - cut.range.high as f64;
        let least = cut.terms.iter().map(|&Term { column, coefficient: weight }| {
            i64::from(weight.min(0)) * self.program.columns[column as usize].high
        });
        cut.range.low = least.sum::<i64>().min(cut.range.high);
        (excess > 0.04).then_some(cut)
    }
}
