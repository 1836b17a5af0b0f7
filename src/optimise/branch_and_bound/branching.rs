//! Where a branch is forked: on which column, and which way first.

use crate::optimise::Range;
use crate::optimise::simplex::Simplex;

#[derive(Clone, Copy)]
pub struct Fork {
    pub column: usize,
    pub is_upward: bool,
    /// The column's amount and the cost of the fractional plan, before the fork.
    pub amount: f64,
    pub cost: f64,
}

impl Fork {
    pub fn part_of(self, range: Range) -> Range {
        if self.is_upward {
            Range { low: self.amount as i64 + 1, ..range }
        } else {
            Range { high: self.amount as i64, ..range }
        }
    }

    /// How far it pushes the column.
    fn way(self) -> f64 {
        if self.is_upward { 1.0 - self.amount.fract() } else { self.amount.fract() }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Where both sides are likely to cost most, which keeps the tree small. A column whose row of the basis is short
    /// counts for more, as the simplex method has few cheap ways round it.
    Probing,
    /// Into the seat that is most nearly taken, which soon gives a solution.
    Diving,
}

impl Style {
    pub fn choose(self, fractional: &[usize], simplex: &Simplex, gains: &Gains) -> Option<Fork> {
        let score = |column: usize| {
            let fraction = simplex.values()[column].fract();
            match self {
                Self::Probing => {
                    gains.score(column, fraction) / simplex.steepest_edge_weight(column)
                }
                Self::Diving => fraction,
            }
        };
        let (_, column) = fractional
            .iter()
            .map(|&column| (score(column), column))
            .max_by(|a, b| a.0.total_cmp(&b.0))?;
        let amount = simplex.values()[column];
        Some(Fork {
            column,
            is_upward: self == Self::Diving || amount.fract() > 0.5 - 1e-6,
            amount,
            cost: simplex.cost(),
        })
    }
}

#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f64,
    count: f64,
}

/// How much the forks on each column have cost for each unit that they pushed it, downward and upward (pseudo-costs).
#[derive(Clone)]
pub struct Gains {
    by_column: Vec<[Mean; 2]>,
    overall: [Mean; 2],
    /// Those that the other tree of a pair has not heard of.
    news: Vec<(Fork, f64)>,
}

impl Gains {
    pub fn new(columns: usize) -> Self {
        Self {
            by_column: vec![Default::default(); columns],
            overall: [Mean { sum: 0.1, count: 1.0 }; 2],
            news: Vec::new(),
        }
    }

    pub fn note(&mut self, fork: Fork, gain: f64) {
        self.add(fork, gain);
        self.news.push((fork, gain));
    }

    pub fn learn_from(&mut self, other: &mut Self) {
        other.news.drain(..).for_each(|(fork, gain)| self.add(fork, gain));
    }

    fn add(&mut self, fork: Fork, gain: f64) {
        let side = usize::from(fork.is_upward);
        for mean in [&mut self.by_column[fork.column][side], &mut self.overall[side]] {
            mean.sum += gain.max(0.0) / fork.way().max(0.01);
            mean.count += 1.0;
        }
    }

    pub fn mean(&self) -> f64 {
        self.overall.iter().map(|mean| mean.sum / mean.count).sum::<f64>() / 2.0
    }

    fn score(&self, column: usize, fraction: f64) -> f64 {
        let expected = |side: usize| {
            let (own, overall) = (self.by_column[column][side], self.overall[side]);
            (own.sum + overall.sum / overall.count) / (own.count + 1.0)
        };
        expected(0) * fraction * expected(1) * (1.0 - fraction)
    }
}
