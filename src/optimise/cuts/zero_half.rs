//! Builds a {0, 1/2}-Chvátal-Gomory cut: add up some rows, halve the sum, and round down.
//!
//! The LP solution only chooses the rows. The cut is computed in integers, so rounding errors
//! cannot make it invalid. Rounding the coefficients down is valid because no column can be
//! negative.

use crate::optimise::program::{Program, Range, Role, Row, Term};

/// A cut that the LP solution violates by less than this hardly moves the bound.
const LEAST_VIOLATION: f64 = 0.04;
/// Larger coefficients would make long counters in the SAT encoding.
const LARGEST_COEFFICIENT: i64 = 100;

pub struct CutBuilder<'a> {
    program: &'a Program,
    lp_values: &'a [f64],
    /// For each column, its coefficient in the sum of rows. It is all zeros between cuts.
    sums: Vec<i64>,
}

impl<'a> CutBuilder<'a> {
    pub fn new(program: &'a Program, lp_values: &'a [f64]) -> Self {
        Self { program, lp_values, sums: vec![0; program.columns.len()] }
    }

    /// The cut from the upper limits of these rows, if the LP solution violates it by enough.
    pub fn cut(&mut self, rows: &[usize]) -> Option<Row> {
        let mut limit = 0;
        let mut touched_columns = Vec::new();
        for &row in rows {
            let row = &self.program.rows[row];
            limit += row.range.high;
            for term in &row.terms {
                touched_columns.push(term.index());
                self.sums[term.index()] += i64::from(term.coefficient);
            }
        }
        let mut terms = Vec::new();
        let mut has_large_coefficient = false;
        for column in touched_columns {
            let coefficient = std::mem::take(&mut self.sums[column]).div_euclid(2);
            has_large_coefficient |= coefficient.abs() > LARGEST_COEFFICIENT;
            if coefficient != 0 {
                terms.push(Term::new(column, coefficient as i32));
            }
        }
        if has_large_coefficient {
            return None;
        }
        terms.sort_unstable();
        let high = limit.div_euclid(2);
        let range = Range { low: self.least_activity(&terms).min(high), high };
        let cut = Row { terms, range, role: Role::Cut };
        let violation = cut.lp_activity(self.lp_values) - high as f64;
        (violation > LEAST_VIOLATION).then_some(cut)
    }

    /// A low end for the cut's range that excludes no solution.
    fn least_activity(&self, terms: &[Term]) -> i64 {
        let negative = terms.iter().filter(|term| term.coefficient < 0);
        let columns = &self.program.columns;
        negative.map(|term| i64::from(term.coefficient) * columns[term.index()].high).sum()
    }
}
