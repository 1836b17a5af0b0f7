//! Cuts within one school: with one place each in three subjects it takes one student, not one and a half.

use super::Combiner;
use crate::optimise::Term;
use crate::optimise::{Program, Role, Row};

/// A set that wastes this much is broken by too little to be worth a cut.
const MOST_WASTE: f64 = 0.9;
const MOST_STEPS: u32 = 3_000;

/// Some of a school's rows, as bits.
type Set = u32;

/// For each school, a set of capacities with an odd sum c that the values fill with more than
/// (c − 1) / 2 pairs. These cuts hold however the columns' ranges are narrowed later.
pub fn odd_set_cuts(program: &Program, values: &[f64]) -> Vec<Row> {
    let mut tight: Vec<(u32, usize, f64)> = Vec::new();
    for (index, row) in program.rows.iter().enumerate() {
        if let Role::Capacity { block } = row.role {
            let slack = row.range.high as f64 - row.lp_activity(values);
            tight.extend((slack < MOST_WASTE).then_some((block, index, slack.max(0.0))));
        }
    }
    tight.sort_by_key(|&(block, index, _)| (block, index));
    let (mut combiner, mut sets_of_columns) =
        (Combiner::new(program, values), vec![0; values.len()]);
    let mut cuts = Vec::new();
    for rows in tight.chunk_by(|a, b| a.0 == b.0).filter(|rows| rows.len() > 1) {
        let rows = &rows[..rows.len().min(Set::BITS as usize)];
        let mut links =
            links(rows.iter().map(|&(_, row, _)| &program.rows[row]), values, &mut sets_of_columns);
        links.extend(rows.iter().enumerate().map(|(bit, &(.., slack))| (1 << bit, slack)));
        let odd = rows
            .iter()
            .enumerate()
            .map(|(bit, &(_, row, _))| Set::from(program.rows[row].range.high % 2 != 0) << bit)
            .sum();
        let mut search =
            OddSet { turns: turns(rows.len(), links), odd, best: (MOST_WASTE, 0), steps: 0 };
        search.extend(0, 0, 0.0);
        let chosen = rows.iter().enumerate().filter(|(bit, _)| search.best.1 >> bit & 1 == 1);
        let chosen: Vec<usize> = chosen.map(|(_, &(_, row, _))| row).collect();
        cuts.extend(combiner.cut(&chosen));
    }
    cuts
}

/// The columns in use, by the rows that they meet, with their values added up. `scratch` is all zeros, and stays so.
fn links<'a>(
    rows: impl Iterator<Item = &'a Row>,
    values: &[f64],
    scratch: &mut [Set],
) -> Vec<(Set, f64)> {
    let mut used = Vec::new();
    for (bit, row) in rows.enumerate() {
        for &Term { column, .. } in
            row.terms.iter().filter(|&&Term { column, .. }| values[column as usize] > 1e-4)
        {
            used.push(column as usize);
            scratch[column as usize] |= 1 << bit;
        }
    }
    let mut links: Vec<(Set, f64)> = used
        .into_iter()
        .map(|column| (std::mem::take(&mut scratch[column]), values[column]))
        .collect();
    links.retain(|&(rows, _)| rows != 0);
    links.sort_by_key(|&(rows, _)| rows);
    links
        .chunk_by(|a, b| a.0 == b.0)
        .map(|same| (same[0].0, same.iter().map(|link| link.1).sum()))
        .collect()
}

/// A row to decide on, and the links whose last row it is.
type Turn = (Set, Vec<(Set, f64)>);

/// Each next row is the one that closes the most, so that a wrong choice shows early.
fn turns(rows: usize, mut links: Vec<(Set, f64)>) -> Vec<Turn> {
    let (mut turns, mut decided) = (Vec::with_capacity(rows), 0);
    for _ in 0..rows {
        let mut closed = [0.0; Set::BITS as usize];
        for &(set, value) in links.iter().filter(|&&(set, _)| (set & !decided).is_power_of_two()) {
            closed[(set & !decided).ilog2() as usize] += value;
        }
        let open = (0..rows).filter(|bit| decided >> bit & 1 == 0);
        let next: Set = 1 << open.max_by(|&a, &b| closed[a].total_cmp(&closed[b])).unwrap_or(0);
        decided |= next;
        turns.push((next, links.extract_if(.., |(set, _)| *set & !decided == 0).collect()));
    }
    turns
}

/// Looks for the odd set with the least waste: its slack, and columns that meet it an odd number of times.
struct OddSet {
    turns: Vec<Turn>,
    odd: Set,
    best: (f64, Set),
    steps: u32,
}

impl OddSet {
    fn extend(&mut self, turn: usize, set: Set, waste: f64) {
        self.steps += 1;
        if waste >= self.best.0 || self.steps > MOST_STEPS {
            return;
        }
        let Some((row, closing)) = self.turns.get(turn) else {
            if (set & self.odd).count_ones() % 2 == 1 {
                self.best = (waste - 1e-6, set);
            }
            return;
        };
        let wasted = |set: Set| {
            closing
                .iter()
                .filter(|(rows, _)| (rows & set).count_ones() % 2 == 1)
                .map(|(_, value)| value)
                .sum::<f64>()
        };
        let mut choices = [set, set | row].map(|set| (waste + wasted(set), set));
        choices.sort_by(|a, b| a.0.total_cmp(&b.0));
        choices.into_iter().for_each(|(waste, set)| self.extend(turn + 1, set, waste));
    }
}
