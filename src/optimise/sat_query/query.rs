//! One SAT query: does any solution reach the target in the current objective?
//!
//! "One more student cannot fit" is a pigeonhole argument, for which clause learning needs
//! exponential time. So the dual bound does the counting before varisat starts. A solution's value
//! is the bound plus its *losses*: what it pays, in reduced costs and duals, for each column and
//! row that is away from its cheaper end. Reaching the target therefore means losing at most the
//! slack between the bound and the target. That fixes many columns, forces rows with a dual to be
//! nearly full, and replaces the long row of the objective by a short counter.

use varisat::Lit;

use super::encoding::Encoding;
use super::restriction::Restriction;
use crate::optimise::dual_bound::DualBound;
use crate::optimise::presolve::Presolved;
use crate::optimise::program::{Range, Role, Row, objective_value};
use crate::optimise::search::Search;
use crate::sat::{self, Method, SatResult, SatSolver, Unary, complement, scaled};

/// The slack is counted in this many units. Losses are rounded down, so no solution is cut off.
const SLACK_UNITS: i128 = 12;
/// A cut that takes more clauses than this is added lazily.
const LARGE_CUT_CLAUSES: u64 = 1_000;
/// Loading a clause takes as long as writing about this many bytes of proof.
const WORK_PER_CLAUSE: u64 = 4;

pub struct SatQuery<'a> {
    pub search: &'a Search<'a>,
    /// It must be for the search's current objective.
    pub dual_bound: &'a DualBound,
    pub target: i64,
    /// An LP solution, by which varisat's first decisions are ordered.
    pub lp_values: Option<&'a [f64]>,
    /// varisat gives up after writing this many bytes of proof.
    pub budget: u64,
}

pub enum QueryAnswer {
    /// A solution that is better than the incumbent. It usually reaches the target.
    Found(Vec<i32>),
    /// It is proven that no solution reaches the target.
    Refuted(Method),
    NotFound,
    TooLarge,
}

/// What is left to decide after reduced-cost fixing and presolve.
struct CoreProblem {
    presolved: Presolved,
    /// What a solution may still lose, in the dual bound's scale.
    slack: i128,
    rows: Vec<RowWithDual>,
    /// Rows with large counters, which the others nearly always imply. Each is added only once a
    /// model violates it. The row of the current objective comes last.
    lazy_rows: Vec<Row>,
}

struct RowWithDual {
    row: Row,
    dual: i128,
}

/// A column's or a row's part of the losses, in units of slack.
struct Loss {
    units_per_step: usize,
    units: Unary,
}

impl CoreProblem {
    fn clauses(&self, row: &Row) -> u64 {
        Encoding::estimated_clauses(row, &self.presolved.program.columns)
    }

    /// Removes and returns the first lazy row that these values violate.
    fn take_violated_row(&mut self, values: &[i32]) -> Option<Row> {
        let is_violated = |row: &Row| !row.range.contains(row.activity(values));
        let index = self.lazy_rows.iter().position(is_violated)?;
        Some(self.lazy_rows.remove(index))
    }

    /// A cost in units of slack. Any cost above the whole slack counts as one unit more than that.
    fn units(&self, cost: i128) -> usize {
        (cost.abs() * SLACK_UNITS / self.slack.max(1)).min(SLACK_UNITS + 1) as usize
    }

    /// The loss of a number at `cost` per step, unless that rounds to nothing.
    fn loss(&self, number: &[Lit], cost: i128) -> Option<Loss> {
        let units_per_step = self.units(cost);
        if units_per_step == 0 {
            return None;
        }
        let from_cheaper_end = if cost > 0 { number.to_vec() } else { complement(number) };
        Some(Loss { units_per_step, units: scaled(&from_cheaper_end, units_per_step) })
    }
}

impl SatQuery<'_> {
    /// Runs the query, unless it takes more than `most_clauses`, and adds its work to `work`. With
    /// a restriction, finding no solution proves nothing.
    pub fn solve(
        &self,
        restriction: Option<&Restriction>,
        most_clauses: u64,
        work: &mut u64,
    ) -> QueryAnswer {
        let is_restricted = restriction.is_some();
        let no_solution = |method| {
            if is_restricted { QueryAnswer::NotFound } else { QueryAnswer::Refuted(method) }
        };
        let Some(mut core) = self.core_problem(restriction) else {
            return no_solution(Method::DualBound);
        };
        if core.rows.iter().map(|entry| core.clauses(&entry.row)).sum::<u64>() > most_clauses {
            return QueryAnswer::TooLarge;
        }
        let mut sat = SatSolver::new(self.search.stop(), self.budget);
        let Some(encoding) = self.encode(&mut sat, &core) else { return QueryAnswer::NotFound };
        // A model may beat the incumbent and still miss the target, since losses are rounded down.
        let mut near_miss = None;
        let answer = loop {
            let result = if is_restricted { sat.solve_unchecked() } else { sat.solve(&[]) };
            *work += WORK_PER_CLAUSE * sat.clause_count() as u64;
            match result {
                SatResult::Sat => {}
                SatResult::Unsat => break no_solution(Method::Varisat),
                SatResult::Unknown => break QueryAnswer::NotFound,
            }
            let core_values = encoding.values(|number| sat.count(number));
            let values = core.presolved.postsolve(&core_values);
            let value = objective_value(self.search.objective(), &values);
            if value <= self.search.cutoff() && self.search.program().is_feasible(&values) {
                if value <= self.target {
                    break QueryAnswer::Found(values);
                }
                near_miss = Some(values);
            }
            match core.take_violated_row(&core_values) {
                Some(row) if core.clauses(&row) <= most_clauses => {
                    encoding.add_row(&mut sat, &row, false);
                }
                _ => break QueryAnswer::NotFound,
            }
        };
        *work += self.budget - sat.budget();
        match answer {
            QueryAnswer::NotFound => near_miss.map_or(QueryAnswer::NotFound, QueryAnswer::Found),
            answer => answer,
        }
    }

    /// Returns `None` if the dual bound and presolve alone leave no solution.
    fn core_problem(&self, restriction: Option<&Restriction>) -> Option<CoreProblem> {
        let mut program = self.search.program().clone();
        self.dual_bound.tighten_ranges(&mut program, self.target);
        if let Some(restriction) = restriction {
            restriction.apply(&mut program);
        }
        let presolved = program.presolve(program.columns.clone())?;
        let slack = self.remaining_slack(&presolved);
        if slack < 0 {
            return None;
        }
        let clauses = |row: &Row| Encoding::estimated_clauses(row, &presolved.program.columns);
        let mut rows = Vec::new();
        let mut lazy_rows = Vec::new();
        for (row, &index) in presolved.program.rows.iter().zip(&presolved.original_rows) {
            let dual = self.dual_bound.duals.get(index).copied().unwrap_or(0);
            match row.role {
                // A cut follows from the other rows, so it is of use only for its dual.
                Role::Cut if dual == 0 => {}
                Role::Cut if clauses(row) > LARGE_CUT_CLAUSES => lazy_rows.push(row.clone()),
                Role::Objective { .. } => lazy_rows.push(row.clone()),
                _ => rows.push(RowWithDual { row: row.clone(), dual }),
            }
        }
        lazy_rows.sort_by_cached_key(clauses);
        lazy_rows.push(self.objective_row(&presolved));
        Some(CoreProblem { presolved, slack, rows, lazy_rows })
    }

    /// The slack, less the losses of the columns whose new ranges exclude their cheaper ends.
    fn remaining_slack(&self, presolved: &Presolved) -> i128 {
        let original_ranges = &self.search.program().columns;
        let mut widths = vec![0; original_ranges.len()];
        for (&column, range) in presolved.original_columns.iter().zip(&presolved.program.columns) {
            widths[column] = range.width();
        }
        let mut slack = self.dual_bound.slack(self.target);
        for (column, original) in original_ranges.iter().enumerate() {
            let cost = self.dual_bound.reduced_costs[column];
            let low = i64::from(presolved.lower_bounds[column]);
            let high = low + widths[column];
            let shift = if cost > 0 { low - original.low } else { high - original.high };
            slack -= cost * i128::from(shift);
        }
        slack
    }

    /// The row that keeps the current objective at or below the target.
    fn objective_row(&self, presolved: &Presolved) -> Row {
        let objective = self.search.objective();
        let most = self.target - objective_value(objective, &presolved.lower_bounds);
        Row::of_objective(0, &presolved.objective(objective), Range::exactly(most))
            .without_lower_limit(&presolved.program.columns)
    }

    /// Returns `None` if the search is told to stop meanwhile.
    fn encode(&self, sat: &mut SatSolver, core: &CoreProblem) -> Option<Encoding> {
        let encoding = Encoding::new(sat, &core.presolved.program);
        let mut losses = Vec::new();
        for (number, &column) in encoding.columns.iter().zip(&core.presolved.original_columns) {
            losses.extend(core.loss(number, self.dual_bound.reduced_costs[column]));
        }
        for RowWithDual { row, dual } in &core.rows {
            if self.search.stop().is_due() {
                return None;
            }
            let can_lose = core.units(*dual) > 0 && row.range.width() > 0;
            let activity = encoding.add_row(sat, row, can_lose);
            losses.extend(core.loss(&activity, *dual));
        }
        // Losses of one size add up to few different values, which keeps the totalizer small.
        losses.sort_by_key(|loss| loss.units_per_step);
        let parts = losses.into_iter().map(|loss| loss.units).collect();
        sat::require_sum(sat, parts, 0, SLACK_UNITS as usize);
        if let Some(lp_values) = self.lp_values {
            sat.set_first_decisions(likeliest_literals_first(
                lp_values,
                &core.presolved,
                &encoding,
            ));
        }
        Some(encoding)
    }
}

/// Orders the literals "this column is more than k" by how far the LP value is above k.
fn likeliest_literals_first(
    lp_values: &[f64],
    presolved: &Presolved,
    encoding: &Encoding,
) -> Vec<Lit> {
    let mut literals = Vec::new();
    for (&column, number) in presolved.original_columns.iter().zip(&encoding.columns) {
        for (&literal, k) in number.iter().zip(presolved.lower_bounds[column]..) {
            let likelihood = (lp_values[column] - f64::from(k)).clamp(0.0, 1.0);
            literals.push((literal, likelihood));
        }
    }
    literals.sort_by(|(_, one), (_, other)| other.total_cmp(one));
    literals.into_iter().map(|(literal, _)| literal).collect()
}
