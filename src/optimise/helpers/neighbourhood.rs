//! Picks a part of a plan to solve again, where it differs from the fractional plan.

use std::collections::VecDeque;

use super::{Program, Range, Role, Search};
use crate::cohort::Dice;

struct Neighbourhoods {
    rows_of_column: Vec<Vec<u32>>,
}

impl Neighbourhoods {
    fn new(program: &Program) -> Self {
        let mut rows_of_column = vec![Vec::new(); program.columns.len()];
        for (row, index) in
            program.rows.iter().zip(0..).filter(|(row, _)| !matches!(row.role, Role::Goal { .. } | Role::Cut))
        {
            row.terms.iter().for_each(|&(column, _)| rows_of_column[column as usize].push(index));
        }
        Self { rows_of_column }
    }

    /// Ranges that hold all of `plan` in place but for about `size` connected columns.
    fn around(&self, program: &Program, plan: &[i32], fractional: &[f64], size: usize, dice: &mut Dice) -> Vec<Range> {
        let differs = |column: usize| (fractional[column] - f64::from(plan[column])).abs() > 0.01;
        let mut seeds: Vec<usize> = (0..plan.len()).filter(|&column| differs(column)).collect();
        dice.shuffle(&mut seeds);
        let mut ranges: Vec<Range> =
            program.columns.iter().zip(plan).map(|(range, &value)| Range { low: value.into(), ..*range }).collect();
        let (mut column_seen, mut row_seen) = (vec![false; plan.len()], vec![false; program.rows.len()]);
        let (mut queue, mut freed) = (VecDeque::new(), 0);
        while freed < size {
            let Some(column) = queue.pop_front().or_else(|| seeds.pop()) else { break };
            if std::mem::replace(&mut column_seen[column], true) {
                continue;
            }
            freed += usize::from(ranges[column] != program.columns[column]);
            ranges[column] = program.columns[column];
            for &row in &self.rows_of_column[column] {
                if !std::mem::replace(&mut row_seen[row as usize], true) {
                    let others = program.rows[row as usize].terms.iter().map(|&(other, _)| other as usize);
                    queue.extend(others.filter(|&other| differs(other) || plan[other] > 0 || dice.below(8) == 0));
                }
            }
        }
        ranges
    }
}

impl Search<'_> {
    pub(super) fn solve_neighbourhoods(&mut self, scale: u64) {
        let in_use = self.best.iter().filter(|&&value| value > 0).count();
        let size = (100 + 30 * self.round as usize).min(in_use * 2 / 3);
        if self.is_settled() || size < 20 {
            return;
        }
        let program = self.program.clone().without_cuts();
        let neighbourhoods = Neighbourhoods::new(&program);
        for _ in 0..(in_use / size) as u64 * scale {
            let ranges = neighbourhoods.around(&program, &self.best, &self.relaxation.values, size, &mut self.dice);
            let Some(part) = program.reduced(ranges) else { continue };
            let goals = self.goals.iter().map(|goal| part.goal(goal)).collect();
            let mut search =
                Search::new(part.program.clone(), goals, part.shrink(&self.best), self.dice.roll(), self.stop);
            search.turn_to(self.current);
            if !search.is_settled() && search.relax_by_simplex(2_000_000, false) {
                search.dive(1);
                self.offer(part.expand(&search.best));
            }
            if self.is_settled() {
                return;
            }
        }
    }
}
