//! An integer program as clauses: a unary number per column and a totalizer per row.

use varisat::{ExtendFormula, Lit};

use crate::optimise::Term;
use crate::optimise::{Program, Range, Row};
use crate::sat::{self, SumEncoding, Unary, complement, scaled};

pub struct Encoding {
    ranges: Vec<Range>,
    /// How far each column is above the low end of its range.
    pub columns: Vec<Unary>,
}

/// How high a row's counter must go, counting up from its least activity and down from its most.
fn caps(row: &Row, columns: &[Range]) -> (i64, i64) {
    let reach = row.activity_range(columns);
    (row.range.high - reach.low, reach.high - row.range.low)
}

impl Encoding {
    pub fn new(formula: &mut impl ExtendFormula, program: &Program) -> Self {
        let columns = program
            .columns
            .iter()
            .map(|range| sat::unary_variable(formula, range.width() as usize))
            .collect();
        Self { ranges: program.columns.clone(), columns }
    }

    /// Roughly the number of clauses that a row takes.
    pub fn estimated_clauses(row: &Row, columns: &[Range]) -> u64 {
        let (up, down) = caps(row, columns);
        let (width, cap) = (row.activity_range(columns).width(), up.min(down).max(0) + 1);
        (2 * cap * width.min(row.terms.len() as i64 * cap)) as u64
    }

    /// Requires the row. With `exact`, returns how far its activity is above
    /// the low end of its range.
    pub fn add_row(&self, formula: &mut impl ExtendFormula, row: &Row, exact: bool) -> Unary {
        let (up, down) = caps(row, &self.ranges);
        let (cap, downward) = (up.min(down), down < up);
        if cap < 0 || row.range.width() < 0 {
            formula.add_clause(&[]);
            return Vec::new();
        }
        let (cap, floor) = (cap as usize, (cap - row.range.width()).max(0) as usize);
        let part = |&Term { column, coefficient: weight }: &Term| {
            let number = &self.columns[column as usize];
            let size = (weight.unsigned_abs() as usize).min(cap + 1);
            if (weight < 0) == downward {
                scaled(number, size)
            } else {
                scaled(&complement(number), size)
            }
        };
        let parts: Vec<Unary> = row.terms.iter().map(part).collect();
        if !exact {
            sat::require_sum(formula, parts, floor, cap);
            return Vec::new();
        }
        let count = sat::limited_sum(formula, parts, cap, SumEncoding::Exact);
        if floor > 0 {
            formula.add_clause(count.get(floor - 1..floor).unwrap_or_default());
        }
        let within = count.get(floor..).unwrap_or_default();
        if downward { complement(within) } else { within.to_vec() }
    }

    pub fn values(&self, count: impl Fn(&[Lit]) -> usize) -> Vec<i32> {
        self.columns
            .iter()
            .zip(&self.ranges)
            .map(|(number, range)| range.low as i32 + count(number) as i32)
            .collect()
    }
}
