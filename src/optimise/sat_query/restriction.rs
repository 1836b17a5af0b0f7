//! Narrows a program to what a best plan is likely to need, so that its formula is small.
//!
//! It may lose every solution, so a no on a shortlist proves nothing.

use crate::cohort::SplitMix64;
use crate::optimise::Term;
use crate::optimise::lp::INTEGRALITY_TOLERANCE;
use crate::optimise::{Program, Range, Role, Round, Row};

/// Fewer leave no plan too often, and more only make the formula larger. Each round adds one.
const FIRST_CHOICES: f64 = 2.5;
/// In a row of more terms than this, an amount below `ROUNDING` may still be a fair share.
const SHORT_ROW: f64 = 8.0;
/// A part ends where its amounts are this near a whole number of students.
const PART_ROUNDING: f64 = 0.2;

pub struct Shortlist<'a> {
    /// The fractional plan to stay near.
    amounts: &'a [f64],
    /// About how many columns a row keeps for each place that it uses.
    choices: f64,
    /// A class is counted in parts of at least this many students.
    part_size: i64,
    seed: u64,
}

impl<'a> Shortlist<'a> {
    /// Each round's is looser than the last.
    pub fn new(amounts: &'a [f64], round: Round, seed: u64) -> Self {
        Self {
            amounts,
            choices: FIRST_CHOICES + f64::from(round.number()),
            part_size: round.scale(1, 3.0) as i64,
            seed,
        }
    }

    pub fn narrow(&self, program: &mut Program) {
        let rng = &mut SplitMix64::new(self.seed);
        self.split_classes(program, rng);
        let drawn = self.draw_columns(program, rng);
        for ((range, &amount), drawn) in program.columns.iter_mut().zip(self.amounts).zip(drawn) {
            let low = (amount + INTEGRALITY_TOLERANCE) as i64;
            let high = if drawn || amount > 0.5 {
                ((amount - INTEGRALITY_TOLERANCE).ceil() as i64).max(1)
            } else {
                low
            };
            *range = Range {
                low: low.clamp(range.low, range.high),
                high: high.clamp(range.low, range.high),
            };
        }
    }

    /// A counter takes clauses by the square of its length, so a large class gets several short rows.
    /// The other rows keep their places, and with them their prices.
    fn split_classes(&self, program: &mut Program, rng: &mut SplitMix64) {
        let mut further = Vec::new();
        for row in &mut program.rows {
            if row.role == Role::Class && row.range.high >= 2 * self.part_size {
                rng.shuffle(&mut row.terms);
                let mut parts = self.parts(row);
                *row = parts.swap_remove(0);
                further.append(&mut parts);
            }
        }
        program.rows.append(&mut further);
    }

    /// Rows that share out the class's columns, each with the students that its amounts add up to.
    fn parts(&self, class: &Row) -> Vec<Row> {
        let part = |terms: &[Term], students: i64| Row {
            terms: terms.to_vec(),
            range: Range::exactly(students),
            role: Role::Class,
        };
        let (mut parts, mut first, mut given, mut amount) = (Vec::new(), 0, 0, 0.0);
        for (index, &Term { column, .. }) in class.terms.iter().enumerate() {
            amount += self.amounts[column as usize];
            let students = amount.round() as i64;
            let is_full = students - given >= self.part_size
                && (amount - amount.round()).abs() < PART_ROUNDING;
            if is_full && students < class.range.high {
                parts.push(part(&class.terms[first..=index], students - given));
                (first, given) = (index + 1, students);
            }
        }
        parts.push(part(&class.terms[first..], class.range.high - given));
        parts
    }

    /// A class with a long list is spread thinly over all of it, and any few of those seats would do.
    /// So each row draws some of its columns, those with larger amounts more often.
    fn draw_columns(&self, program: &Program, rng: &mut SplitMix64) -> Vec<bool> {
        let amounts = self.amounts;
        let turns: Vec<f64> =
            amounts.iter().map(|amount| (0.1 + rng.fraction()) / amount).collect();
        let (mut drawn, mut candidates) = (vec![false; amounts.len()], Vec::new());
        for row in program
            .rows
            .iter()
            .filter(|row| !matches!(row.role, Role::Cut | Role::Objective { .. }))
        {
            let least = INTEGRALITY_TOLERANCE * (SHORT_ROW / row.terms.len() as f64).min(1.0);
            candidates.clear();
            candidates.extend(
                row.terms
                    .iter()
                    .map(|&Term { column, .. }| column as usize)
                    .filter(|&at| amounts[at] > least),
            );
            let quota = (self.choices * row.lp_activity(amounts)).round() as usize;
            if quota < candidates.len() {
                candidates.select_nth_unstable_by(quota, |&a, &b| {
                    turns[a].total_cmp(&turns[b]).then(a.cmp(&b))
                });
            }
            candidates.iter().take(quota).for_each(|&column| drawn[column] = true);
        }
        drawn
    }
}
