//! An integer program as clauses: a unary number for each column, and a totalizer for each row.

use varisat::{ExtendFormula, Lit};

use crate::optimise::program::{Program, Range, Row};
use crate::sat::{self, SumEncoding, Unary, complement, scaled};

pub struct Encoding {
    ranges: Vec<Range>,
    /// For each column, how far its value is above the low end of its range.
    pub columns: Vec<Unary>,
}

/// How a row's totalizer counts. A totalizer's size grows with the square of its limit. So it
/// counts either up from the row's least activity or down from its greatest, whichever has the
/// lower limit.
struct Counter {
    counts_down: bool,
    /// The highest count that the row allows. It is negative if the row cannot hold.
    limit: i64,
}

impl Counter {
    fn new(row: &Row, activity: Range) -> Self {
        let upward_limit = row.range.high - activity.low;
        let downward_limit = activity.high - row.range.low;
        Self { counts_down: downward_limit < upward_limit, limit: upward_limit.min(downward_limit) }
    }
}

impl Encoding {
    /// Adds the columns to the formula. The caller adds the rows.
    pub fn new(formula: &mut impl ExtendFormula, program: &Program) -> Self {
        let number = |range: &Range| sat::unary_variable(formula, range.width() as usize);
        let columns = program.columns.iter().map(number).collect();
        Self { ranges: program.columns.clone(), columns }
    }

    pub fn estimated_clauses(row: &Row, columns: &[Range]) -> u64 {
        let activity = row.activity_range(columns);
        let length = Counter::new(row, activity).limit.max(0) + 1;
        let literals = activity.width().min(row.terms.len() as i64 * length);
        (2 * length * literals) as u64
    }

    /// Adds clauses that keep the row within its range. With `needs_activity`, it also returns how
    /// far the row's activity is above the low end of that range, which takes more clauses.
    pub fn add_row(
        &self,
        formula: &mut impl ExtendFormula,
        row: &Row,
        needs_activity: bool,
    ) -> Unary {
        let counter = Counter::new(row, row.activity_range(&self.ranges));
        if counter.limit < 0 || row.range.is_empty() {
            formula.add_clause(&[]);
            return Vec::new();
        }
        let most = counter.limit as usize;
        let least = (counter.limit - row.range.width()).max(0) as usize;
        let parts = self.parts(row, &counter);
        if !needs_activity {
            sat::require_sum(formula, parts, least, most);
            return Vec::new();
        }
        let count = sat::limited_sum(formula, parts, most, SumEncoding::Exact);
        if least > 0 {
            // If the count cannot reach `least`, this is the empty clause.
            formula.add_clause(count.get(least - 1..least).unwrap_or_default());
        }
        let above_least = count.get(least..).unwrap_or_default();
        if counter.counts_down { complement(above_least) } else { above_least.to_vec() }
    }

    /// What each term adds to the row's count.
    fn parts(&self, row: &Row, counter: &Counter) -> Vec<Unary> {
        let mut parts = Vec::with_capacity(row.terms.len());
        for term in &row.terms {
            let number = &self.columns[term.index()];
            // All factors above the limit have the same effect.
            let factor = (term.coefficient.unsigned_abs() as usize).min(counter.limit as usize + 1);
            let rises_with_column = (term.coefficient < 0) == counter.counts_down;
            if rises_with_column {
                parts.push(scaled(number, factor));
            } else {
                parts.push(scaled(&complement(number), factor));
            }
        }
        parts
    }

    /// Decodes a model. `count` gives the number of the literals that are true in it.
    pub fn values(&self, count: impl Fn(&[Lit]) -> usize) -> Vec<i32> {
        let columns = self.columns.iter().zip(&self.ranges);
        columns.map(|(number, range)| range.low as i32 + count(number) as i32).collect()
    }
}
