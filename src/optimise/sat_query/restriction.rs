//! Restricts a program to a neighbourhood of the LP solution, so that its formula is small.
//!
//! Each column keeps only the integers next to its LP value, and most columns with small values are
//! fixed. That may remove every solution, so an unsatisfiable restricted query proves nothing.

use crate::cohort::SplitMix64;
use crate::optimise::lp::INTEGRALITY_TOLERANCE;
use crate::optimise::program::{Program, Range, Role, Row, Term};
use crate::optimise::round::Round;

/// With fewer columns per place there is too often no solution, and more only enlarge the formula.
const FIRST_COLUMNS_PER_PLACE: f64 = 2.5;
/// In a row with more terms than this, even an LP value below the tolerance may matter.
const SHORT_ROW: f64 = 8.0;
/// A class is split only where its LP values so far add up to this near a whole number.
const SPLIT_TOLERANCE: f64 = 0.2;

pub struct Restriction<'a> {
    lp_values: &'a [f64],
    /// About how many columns a row keeps for each unit of its LP activity.
    columns_per_place: f64,
    /// A class is split into parts of at least this many students.
    least_part_size: i64,
    seed: u64,
}

impl<'a> Restriction<'a> {
    /// Each round's restriction is looser than the last.
    pub fn new(lp_values: &'a [f64], round: Round, seed: u64) -> Self {
        Self {
            lp_values,
            columns_per_place: FIRST_COLUMNS_PER_PLACE + f64::from(round.number()),
            least_part_size: round.scale(1, 3.0) as i64,
            seed,
        }
    }

    pub fn apply(&self, program: &mut Program) {
        let mut rng = SplitMix64::new(self.seed);
        self.split_classes(program, &mut rng);
        let is_sampled = self.sample_columns(program, &mut rng);
        for (column, range) in program.columns.iter_mut().enumerate() {
            let value = self.lp_values[column];
            let floor = (value + INTEGRALITY_TOLERANCE) as i64;
            let ceiling = ((value - INTEGRALITY_TOLERANCE).ceil() as i64).max(1);
            let high = if is_sampled[column] || value > 0.5 { ceiling } else { floor };
            *range = Range {
                low: floor.clamp(range.low, range.high),
                high: high.clamp(range.low, range.high),
            };
        }
    }

    /// Replaces the row of each large class by several short rows, since a totalizer's size grows
    /// with the square of its count. The extra rows are appended, so that every other row keeps its
    /// index and with that its dual.
    fn split_classes(&self, program: &mut Program, rng: &mut SplitMix64) {
        let mut extra_rows = Vec::new();
        for row in &mut program.rows {
            if row.role == Role::Class && row.range.high >= 2 * self.least_part_size {
                rng.shuffle(&mut row.terms);
                let mut parts = self.split(row);
                *row = parts.swap_remove(0);
                extra_rows.append(&mut parts);
            }
        }
        program.rows.append(&mut extra_rows);
    }

    /// Divides the class's columns among rows. Each row gets as many students as the LP values of
    /// its columns add up to.
    fn split(&self, class: &Row) -> Vec<Row> {
        let part = |terms: &[Term], students: i64| Row {
            terms: terms.to_vec(),
            range: Range::exactly(students),
            role: Role::Class,
        };
        let mut parts = Vec::new();
        let mut part_start = 0;
        let mut students_in_parts = 0;
        let mut lp_sum = 0.0;
        for (index, term) in class.terms.iter().enumerate() {
            lp_sum += self.lp_values[term.index()];
            let students = lp_sum.round() as i64;
            let size = students - students_in_parts;
            let is_nearly_whole = (lp_sum - lp_sum.round()).abs() < SPLIT_TOLERANCE;
            if size >= self.least_part_size && is_nearly_whole && students < class.range.high {
                parts.push(part(&class.terms[part_start..=index], size));
                part_start = index + 1;
                students_in_parts = students;
            }
        }
        parts.push(part(&class.terms[part_start..], class.range.high - students_in_parts));
        parts
    }

    /// Chooses the columns that may be rounded up. The LP spreads a class with a long list thinly
    /// over all of it, and any few of those seats would do. So each row keeps a random sample of
    /// its columns, in which larger LP values are more likely.
    fn sample_columns(&self, program: &Program, rng: &mut SplitMix64) -> Vec<bool> {
        let values = self.lp_values;
        // The columns with the lowest keys are chosen.
        let keys: Vec<f64> = values.iter().map(|value| (0.1 + rng.fraction()) / value).collect();
        let mut is_sampled = vec![false; values.len()];
        let mut candidates = Vec::new();
        for row in program.rows.iter().filter(|row| !row.is_derived()) {
            let least_value = INTEGRALITY_TOLERANCE * (SHORT_ROW / row.terms.len() as f64).min(1.0);
            let columns = row.terms.iter().map(|term| term.index());
            candidates.clear();
            candidates.extend(columns.filter(|&column| values[column] > least_value));
            let sample_size = (self.columns_per_place * row.lp_activity(values)).round() as usize;
            if sample_size < candidates.len() {
                candidates.select_nth_unstable_by(sample_size, |&a, &b| {
                    keys[a].total_cmp(&keys[b]).then(a.cmp(&b))
                });
            }
            for &column in candidates.iter().take(sample_size) {
                is_sampled[column] = true;
            }
        }
        is_sampled
    }
}
