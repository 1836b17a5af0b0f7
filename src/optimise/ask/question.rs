//! Asks varisat whether a goal can reach a target.
//!
//! Clause learning cannot count pigeons, so the prices do the counting: they rule columns out, force
//! priced rows to be nearly full, and turn "at most the target" into "lose at most the slack".

use varisat::ExtendFormula;

use super::encode::Encoding;
use super::{PriceBound, Program, Range, Role, Row, Search, value};
use crate::sat::{self, Answer, Sat, Stop, Ties, Unary, mirrored, times};

/// The slack is counted in this many steps. Losses round down, so no solution is lost.
const STEPS: i128 = 12;

enum Decision {
    Reached(Vec<i32>),
    Impossible,
    Undecided,
}

struct Question<'a> {
    program: &'a Program,
    goal: &'a [i32],
    bound: &'a PriceBound,
    target: i64,
    /// Bytes of proof, and also the most clauses to build.
    budget: u64,
    stop: &'a Stop,
}

impl Question<'_> {
    /// `within` narrows a column's range. Only an `Impossible` without it is a proof.
    fn decide(&self, within: Option<&dyn Fn(usize) -> Range>) -> Decision {
        if self.target < self.bound.least() {
            return Decision::Impossible;
        }
        let mut narrowed = self.program.clone();
        self.bound.narrow(&mut narrowed, self.target);
        let ranges = narrowed
            .columns
            .iter()
            .enumerate()
            .map(|(column, &range)| within.map_or(range, |within| range.meet(within(column))))
            .collect();
        let Some(reduced) = narrowed.reduced(ranges) else { return Decision::Impossible };
        let price = |row: usize| self.bound.prices.get(reduced.rows[row]).copied().unwrap_or(0);
        let rows = || {
            reduced.program.rows.iter().enumerate().filter(|&(index, row)| row.role != Role::Cut || price(index) != 0)
        };
        if rows().map(|(_, row)| Encoding::size(row, &reduced.program.columns)).sum::<u64>() > self.budget {
            return Decision::Undecided;
        }

        // What the columns have lost already by being held away from their cheaper ends.
        let mut slack = self.bound.slack(self.target);
        let mut widths = vec![0; reduced.base.len()];
        reduced.columns.iter().zip(&reduced.program.columns).for_each(|(&column, range)| widths[column] = range.high);
        for (column, (&cost, whole)) in self.bound.reduced_costs.iter().zip(&self.program.columns).enumerate() {
            let low = i64::from(reduced.base[column]);
            slack -= cost * i128::from(if cost > 0 { low - whole.low } else { low + widths[column] - whole.high });
        }
        if slack < 0 {
            return Decision::Impossible;
        }

        let mut sat = Sat::new(self.stop, self.budget);
        let encoding = Encoding::new(&mut sat, &reduced.program);
        let steps = |cost: i128| (cost.abs() * STEPS / slack.max(1)).min(STEPS + 1) as usize;
        let loss = |number: &Unary, cost: i128| {
            if cost > 0 { times(number, steps(cost)) } else { times(&mirrored(number), steps(cost)) }
        };
        let mut losses: Vec<Unary> = reduced
            .columns
            .iter()
            .zip(&encoding.columns)
            .map(|(&column, number)| loss(number, self.bound.reduced_costs[column]))
            .collect();
        for (index, row) in rows() {
            if self.stop.is_due() {
                return Decision::Undecided;
            }
            let activity = encoding.require(&mut sat, row, steps(price(index)) > 0);
            losses.push(loss(&activity, price(index)));
        }
        losses.retain(|loss| !loss.is_empty());
        if losses.len() as u64 * 40 <= self.budget
            && let Some(&too_much) = sat::sum(&mut sat, losses, STEPS as usize + 1, Ties::Upward).get(STEPS as usize)
        {
            sat.add_clause(&[!too_much]);
        }

        // The goal's own counter is large, and is needed only if rounding lets a miss through.
        let mut goal_row =
            Row::of_goal(0, &reduced.goal(self.goal), Range::exactly(self.target - value(self.goal, &reduced.base)));
        goal_row.range.low = goal_row.reach(&reduced.program.columns).low;
        loop {
            match sat.solve(&[]) {
                Answer::No => return Decision::Impossible,
                Answer::Undecided => return Decision::Undecided,
                Answer::Yes => {}
            }
            let values = reduced.expand(&encoding.values(|number| sat.count(number)));
            if value(self.goal, &values) <= self.target {
                return Decision::Reached(values);
            }
            if Encoding::size(&goal_row, &reduced.program.columns) > self.budget {
                return Decision::Undecided;
            }
            encoding.require(&mut sat, &goal_row, false);
        }
    }
}

impl Search<'_> {
    /// Each answer tightens one side: a plan lowers the value, and UNSAT on all columns raises the
    /// bound. With `settle_for_less`, an open question is followed by easier targets.
    pub fn ask_varisat(&mut self, scale: u64, settle_for_less: bool) {
        let mut target = self.bound;
        while !self.is_settled() && target < self.value().min(self.hopeless.saturating_add(1)) {
            let Some(bound) = &self.prices else { return };
            let question = Question {
                program: &self.program,
                goal: self.goal(),
                bound,
                target,
                budget: 200_000 * scale,
                stop: self.stop,
            };
            let fractional = &self.relaxation.values;
            let near = |column: usize| Range {
                low: (fractional[column] + 0.01) as i64,
                high: (fractional[column] - 0.01).ceil() as i64,
            };
            let decision = match question.decide(Some(&near)) {
                Decision::Reached(values) => Decision::Reached(values),
                _ if target == self.bound || target + 1 == self.value() => question.decide(None),
                _ => Decision::Undecided,
            };
            match decision {
                Decision::Reached(values) => return self.offer(values),
                Decision::Impossible => (self.bound, target) = (target + 1, target + 1),
                Decision::Undecided if settle_for_less && target + 1 < self.value() => {
                    target = (2 * target + 1 - self.bound).min(self.value() - 1)
                }
                Decision::Undecided => return,
            }
        }
    }
}
