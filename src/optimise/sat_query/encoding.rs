//! An integer program as clauses: a unary number for each column, and a totalizer for each row.

use varisat::{ExtendFormula, Lit};

use crate::optimise::program::{Program, Range, Row};
use crate::sat::{self, SumEncoding, Unary, complement, scaled};

/// A saturating counter needs clauses in both directions, so it must be this many times shorter.
const SATURATING_GAIN: i64 = 2;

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

    /// For a row such as "at least two of these hundred", a counter that stops at the count which
    /// the row needs. It is `None` for any other row, and where it would be no shorter.
    fn saturating(row: &Row, activity: Range) -> Option<Self> {
        let counter = if row.range.low <= activity.low {
            Self { counts_down: true, limit: activity.high - row.range.high }
        } else if row.range.high >= activity.high {
            Self { counts_down: false, limit: row.range.low - activity.low }
        } else {
            return None;
        };
        let is_shorter = counter.limit * SATURATING_GAIN < Self::new(row, activity).limit;
        (counter.limit > 0 && is_shorter).then_some(counter)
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
        let counter = Counter::saturating(row, activity).unwrap_or(Counter::new(row, activity));
        let length = counter.limit.max(0) + 1;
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
        let activity = row.activity_range(&self.ranges);
        if !needs_activity && let Some(counter) = Counter::saturating(row, activity) {
            let needed = counter.limit as usize;
            let count = sat::sum(formula, self.parts(row, &counter), needed, SumEncoding::Exact);
            formula.add_clause(count.get(needed - 1..).unwrap_or_default());
            return Vec::new();
        }
        let counter = Counter::new(row, activity);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::optimise::program::{Role, Term};
    use crate::sat::{SatResult, SatSolver, Stop};

    #[test]
    fn a_long_row_that_needs_a_few_columns_is_short_and_exact() {
        let mut rng = fastrand::Rng::with_seed(0);
        for _ in 0..300 {
            let (sign, needed) = ([1, -1][rng.usize(..2)], rng.i64(1..4));
            let program = Program { columns: vec![Range::up_to(2); 12], rows: Vec::new() };
            let terms = (0..12).map(|column| Term::new(column, sign * rng.i32(1..3))).collect();
            let range = match sign {
                1 => Range { low: needed, high: 48 },
                _ => Range { low: -48, high: -needed },
            };
            let row = Row { terms, range, role: Role::General };
            assert!(Encoding::estimated_clauses(&row, &program.columns) < 400);

            let mut sat = SatSolver::new(&Stop::default(), u64::MAX);
            let encoding = Encoding::new(&mut sat, &program);
            encoding.add_row(&mut sat, &row, false);
            let values: Vec<i32> = (0..12).map(|_| (rng.i32(0..14) - 11).max(0)).collect();
            let mut fixed = Vec::new();
            for (number, &value) in encoding.columns.iter().zip(&values) {
                fixed.extend(
                    (0..2)
                        .map(|k| if k < value { number[k as usize] } else { !number[k as usize] }),
                );
            }
            assert_eq!(sat.solve(&fixed) == SatResult::Sat, range.contains(row.activity(&values)));
        }
    }
}
