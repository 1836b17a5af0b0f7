//! One question for varisat: can the objective reach this target?
//!
//! Clause learning cannot count pigeons, so the prices do the counting: they rule columns out, force
//! priced rows to be nearly full, and turn "at most the target" into "lose at most the slack".

use varisat::Lit;

use super::{Encoding, Shortlist};
use crate::optimise::presolve::Presolved;
use crate::optimise::{DualBound, Range, Role, Row, Search, objective_value};
use crate::sat::{self, Method, SatResult, SatSolver, Unary, complement, scaled};

/// The slack is counted in this many steps. Losses round down, so no solution is lost.
const STEPS: i128 = 12;
/// A cut of more clauses than this is left out until a model breaks it.
const LARGE_CUT: u64 = 1_000;
/// Loading a clause takes as long as writing about this many bytes of proof.
const WORK_PER_CLAUSE: u64 = 4;

pub struct Question<'a> {
    pub search: &'a Search<'a>,
    /// Prices for the search's current objective.
    pub prices: &'a DualBound,
    pub target: i64,
    /// A fractional plan, by which varisat orders its first guesses.
    pub amounts: Option<&'a [f64]>,
    /// Bytes of proof.
    pub budget: u64,
}

pub enum Reply {
    /// It beats the search's best, and as a rule reaches the target.
    Found(Vec<i32>),
    /// No solution reaches the target.
    Refuted(Method),
    NotFound,
    TooLarge,
}

/// What the prices leave to decide.
struct Remainder {
    reduced: Presolved,
    slack: i128,
    /// Rows for the formula, with their prices.
    rows: Vec<(Row, i128)>,
    /// Rows with large counters, which the others nearly always imply. The objective's own comes last.
    reserve: Vec<Row>,
}

impl Question<'_> {
    /// Adds the work done to `work`. Only a question without a shortlist can be refuted.
    pub fn put(&self, shortlist: Option<&Shortlist>, most_clauses: u64, work: &mut u64) -> Reply {
        let no = |by| if shortlist.is_some() { Reply::NotFound } else { Reply::Refuted(by) };
        let Some(mut remainder) = self.remainder(shortlist) else { return no(Method::Prices) };
        let size = |row: &Row| Encoding::estimated_clauses(row, &remainder.reduced.program.columns);
        if remainder.rows.iter().map(|(row, _)| size(row)).sum::<u64>() > most_clauses {
            return Reply::TooLarge;
        }
        let mut sat = SatSolver::new(self.search.stop(), self.budget);
        let Some(encoding) = self.encode(&mut sat, &remainder) else { return Reply::NotFound };
        let mut near_miss = None;
        let reply = loop {
            let answer = if shortlist.is_some() { sat.solve_unchecked() } else { sat.solve(&[]) };
            *work += WORK_PER_CLAUSE * sat.clauses() as u64;
            match answer {
                SatResult::Sat => {}
                SatResult::Unsat => break no(Method::Varisat),
                SatResult::Unknown => break Reply::NotFound,
            }
            let part = encoding.values(|number| sat.count(number));
            let values = remainder.reduced.postsolve(&part);
            let reached = objective_value(self.search.objective(), &values);
            if reached <= self.search.cutoff() && self.search.program().is_feasible(&values) {
                if reached <= self.target {
                    break Reply::Found(values);
                }
                near_miss = Some(values);
            }
            let broken =
                remainder.reserve.iter().position(|row| !row.range.contains(row.activity(&part)));
            match broken.map(|index| remainder.reserve.remove(index)) {
                Some(row) if size(&row) <= most_clauses => encoding.add_row(&mut sat, &row, false),
                _ => break Reply::NotFound,
            };
        };
        *work += self.budget - sat.budget();
        match (reply, near_miss) {
            (Reply::NotFound, Some(values)) => Reply::Found(values),
            (reply, _) => reply,
        }
    }

    /// `None` if counting alone leaves no solution.
    fn remainder(&self, shortlist: Option<&Shortlist>) -> Option<Remainder> {
        let mut narrowed = self.search.program().clone();
        self.prices.tighten_ranges(&mut narrowed, self.target);
        shortlist.iter().for_each(|shortlist| shortlist.narrow(&mut narrowed));
        let reduced = narrowed.presolve(narrowed.columns.clone())?;
        let slack = Some(self.slack_left(&reduced)).filter(|&slack| slack >= 0)?;
        let size = |row: &Row| Encoding::estimated_clauses(row, &reduced.program.columns);
        let (mut rows, mut reserve) = (Vec::new(), Vec::new());
        for (row, &index) in reduced.program.rows.iter().zip(&reduced.original_rows) {
            let price = self.prices.duals.get(index).copied().unwrap_or(0);
            match row.role {
                // It only repeats what the other rows say.
                Role::Cut if price == 0 => {}
                Role::Cut if size(row) > LARGE_CUT => reserve.push(row.clone()),
                Role::Objective { .. } => reserve.push(row.clone()),
                _ => rows.push((row.clone(), price)),
            }
        }
        reserve.sort_by_cached_key(size);
        reserve.push(self.objective_row(&reduced));
        Some(Remainder { reduced, slack, rows, reserve })
    }

    /// A column that is held away from its cheaper end has used some of the slack already.
    fn slack_left(&self, reduced: &Presolved) -> i128 {
        let whole = &self.search.program().columns;
        let mut widths = vec![0; whole.len()];
        reduced
            .original_columns
            .iter()
            .zip(&reduced.program.columns)
            .for_each(|(&column, range)| widths[column] = range.high);
        let mut slack = self.prices.slack(self.target);
        for (column, (&cost, range)) in self.prices.reduced_costs.iter().zip(whole).enumerate() {
            let low = i64::from(reduced.lower_bounds[column]);
            slack -= cost
                * i128::from(if cost > 0 {
                    low - range.low
                } else {
                    low + widths[column] - range.high
                });
        }
        slack
    }

    fn objective_row(&self, reduced: &Presolved) -> Row {
        let objective = self.search.objective();
        let mut row = Row::of_objective(
            0,
            &reduced.objective(objective),
            Range::exactly(self.target - objective_value(objective, &reduced.lower_bounds)),
        );
        row.range.low = row.activity_range(&reduced.program.columns).low;
        row
    }

    /// `None` if told to stop.
    fn encode(&self, sat: &mut SatSolver, remainder: &Remainder) -> Option<Encoding> {
        let Remainder { reduced, slack, rows, .. } = remainder;
        let encoding = Encoding::new(sat, &reduced.program);
        let steps = |cost: i128| (cost.abs() * STEPS / (*slack).max(1)).min(STEPS + 1) as usize;
        let mut losses: Vec<(usize, Unary)> = Vec::new();
        let mut lose = |number: &Unary, cost: i128| {
            if steps(cost) > 0 {
                let from_cheaper_end = if cost > 0 { number.clone() } else { complement(number) };
                losses.push((steps(cost), scaled(&from_cheaper_end, steps(cost))));
            }
        };
        for (number, &column) in encoding.columns.iter().zip(&reduced.original_columns) {
            lose(number, self.prices.reduced_costs[column]);
        }
        for (row, price) in rows {
            if self.search.stop().is_due() {
                return None;
            }
            lose(&encoding.add_row(sat, row, steps(*price) > 0 && row.range.width() > 0), *price);
        }
        // Like losses side by side add up to few values, which keeps the counters short.
        losses.sort_by_key(|&(steps, _)| steps);
        sat::require_sum(
            sat,
            losses.into_iter().map(|(_, loss)| loss).collect(),
            0,
            STEPS as usize,
        );
        if let Some(amounts) = self.amounts {
            sat.guess(likeliest_first(amounts, reduced, &encoding));
        }
        Some(encoding)
    }
}

/// Each "more than k take this column", by how much of that one more the fractional plan has.
fn likeliest_first(amounts: &[f64], reduced: &Presolved, encoding: &Encoding) -> Vec<Lit> {
    let mut guesses: Vec<(f64, Lit)> = Vec::new();
    for (&column, number) in reduced.original_columns.iter().zip(&encoding.columns) {
        for (&more, than) in number.iter().zip(reduced.lower_bounds[column]..) {
            guesses.push(((amounts[column] - f64::from(than)).clamp(0.0, 1.0), more));
        }
    }
    guesses.sort_by(|a, b| b.0.total_cmp(&a.0));
    guesses.into_iter().map(|(_, guess)| guess).collect()
}
