//! Cuts within one school: with one place each in three subjects it takes one student, not one and a half.

use super::Combiner;
use crate::optimise::{Program, Role, Row};

/// For each school, a set of capacities with an odd sum c that the values fill with more than
/// (c − 1) / 2 pairs. These cuts hold however the columns' ranges are narrowed later.
pub fn odd_set_cuts(program: &Program, values: &[f64]) -> Vec<Row> {
    let mut tight: Vec<(u32, usize, f64)> = Vec::new();
    for (index, row) in program.rows.iter().enumerate() {
        if let Role::Capacity { block } = row.role {
            let slack = row.range.high as f64 - row.fractional_activity(values);
            if slack < 0.9 {
                tight.push((block, index, slack.max(0.0)));
            }
        }
    }
    tight.sort_by_key(|&(block, index, _)| (block, index));
    let (mut combiner, mut masks) = (Combiner::new(program, values), vec![0u32; values.len()]);
    let mut cuts = Vec::new();
    for rows in tight.chunk_by(|a, b| a.0 == b.0).filter(|rows| rows.len() > 1) {
        let rows = &rows[..rows.len().min(24)];
        let mut search =
            OddSet { slacks: Vec::new(), odd: 0, closing: vec![Vec::new(); rows.len()], best: (0.9, 0), steps: 0 };
        let mut used = Vec::new();
        for (bit, &(_, row, slack)) in rows.iter().enumerate() {
            let row = &program.rows[row];
            search.slacks.push(slack);
            search.odd |= u32::from(row.range.high % 2 != 0) << bit;
            for &(column, _) in row.terms.iter().filter(|&&(column, _)| values[column as usize] > 1e-3) {
                used.push(column as usize);
                masks[column as usize] |= 1 << bit;
            }
        }
        for column in used {
            if let Some(last) = masks[column].checked_ilog2() {
                search.closing[last as usize].push((std::mem::take(&mut masks[column]), values[column]));
            }
        }
        search.extend(0, 0, 0.0);
        let chosen = rows.iter().enumerate().filter(|(bit, _)| search.best.1 >> bit & 1 == 1);
        let multipliers: Vec<(usize, i64)> = chosen.map(|(_, &(_, row, _))| (row, 1)).collect();
        cuts.extend(combiner.cut(&multipliers, 2, false).map(|(_, cut)| cut));
    }
    cuts
}

/// Looks for the odd set with the least waste: its slack, and columns that meet it an odd number of times.
struct OddSet {
    slacks: Vec<f64>,
    odd: u32,
    /// The columns whose last row is this one, each with its rows as bits and its value.
    closing: Vec<Vec<(u32, f64)>>,
    best: (f64, u32),
    steps: u32,
}

impl OddSet {
    fn extend(&mut self, next: usize, set: u32, waste: f64) {
        self.steps += 1;
        if waste >= self.best.0 || self.steps > 2_000 {
            return;
        }
        if next == self.slacks.len() {
            if (set & self.odd).count_ones() % 2 == 1 {
                self.best = (waste - 1e-6, set);
            }
            return;
        }
        for (set, slack) in [(set, 0.0), (set | 1 << next, self.slacks[next])] {
            let crossing = self.closing[next].iter().filter(|(rows, _)| (rows & set).count_ones() % 2 == 1);
            self.extend(next + 1, set, waste + slack + crossing.map(|(_, value)| value).sum::<f64>());
        }
    }
}
