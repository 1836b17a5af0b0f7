//! The inverse of a basis: triangular factors, and one correction for each exchange since.
//!
//! Rows and basic columns are both numbered in pivot order, so that a solve walks a bit set once.

use super::eliminate::Elimination;
use super::sparse::{Lists, TINY, Vector};

#[derive(Clone, Default)]
pub struct Factors {
    pub row_at: Vec<u32>,
    pub place_of_row: Vec<u32>,
    inverse_pivots: Vec<f64>,
    lower_by_column: Lists,
    lower_by_row: Lists,
    upper_by_column: Lists,
    upper_by_row: Lists,
    exchanges: Vec<(usize, f64)>,
    exchanged_columns: Lists,
}

impl Factors {
    /// Also gives the columns in their new order.
    pub fn new(columns: &Lists) -> Option<(Self, Vec<u32>)> {
        let size = columns.len();
        let Elimination { rows, columns, pivots, mut lower, mut upper, .. } = Elimination::new(columns)?;
        let inverted = |order: &[u32]| {
            let mut places = vec![0; size];
            order.iter().zip(0..).for_each(|(&index, place)| places[index as usize] = place);
            places
        };
        let place_of_row = inverted(&rows);
        lower.renumber(&place_of_row);
        upper.renumber(&inverted(&columns));
        let factors = Self {
            row_at: rows,
            place_of_row,
            inverse_pivots: pivots.iter().map(|pivot| pivot.recip()).collect(),
            lower_by_row: lower.transposed(size),
            upper_by_column: upper.transposed(size),
            lower_by_column: lower,
            upper_by_row: upper,
            ..Self::default()
        };
        Some((factors, columns))
    }

    pub fn corrections(&self) -> usize {
        self.exchanged_columns.entries()
    }

    /// Whether the corrections now cost more than starting afresh would.
    pub fn is_stale(&self) -> bool {
        let size = self.row_at.len() + self.lower_by_row.entries() + self.upper_by_row.entries();
        let exchanges = self.exchanges.len();
        exchanges >= 400 || exchanges * (self.exchanged_columns.entries() + 3 * exchanges) > 150 * size + 2_000
    }

    /// The column at `place` gives way to one whose solve gave `column`.
    pub fn exchange(&mut self, place: usize, column: &Vector) {
        self.exchanges.push((place, column.values[place].recip()));
        column.for_each(|at, entry| {
            if at != place {
                self.exchanged_columns.put(at, entry);
            }
        });
        self.exchanged_columns.close();
    }

    pub fn solve(&self, vector: &mut Vector) {
        ascend(vector, &self.lower_by_column, |_| 1.0);
        descend(vector, &self.upper_by_column, |at| self.inverse_pivots[at]);
        for (index, &(place, inverse)) in self.exchanges.iter().enumerate() {
            eliminate(vector, place, self.exchanged_columns.get(index), inverse);
        }
    }

    pub fn solve_transposed(&self, vector: &mut Vector) {
        for (index, &(place, inverse)) in self.exchanges.iter().enumerate().rev() {
            let others: f64 =
                self.exchanged_columns.get(index).iter().map(|&(at, entry)| entry * vector.values[at as usize]).sum();
            if others != 0.0 {
                vector.add(place, -others);
            }
            vector.values[place] *= inverse;
        }
        ascend(vector, &self.upper_by_row, |at| self.inverse_pivots[at]);
        descend(vector, &self.lower_by_row, |_| 1.0);
    }
}

fn eliminate(vector: &mut Vector, at: usize, entries: &[(u32, f64)], scale: f64) {
    let value = vector.values[at] * scale;
    if value.abs() > TINY {
        vector.values[at] = value;
        vector.add_multiple(entries, -value);
    } else {
        vector.values[at] = 0.0;
    }
}

fn ascend(vector: &mut Vector, triangle: &Lists, scale: impl Fn(usize) -> f64) {
    let mut from = 0;
    while let Some(at) = vector.used.next(from) {
        eliminate(vector, at, triangle.get(at), scale(at));
        from = at + 1;
    }
}

fn descend(vector: &mut Vector, triangle: &Lists, scale: impl Fn(usize) -> f64) {
    let mut limit = triangle.len();
    while let Some(at) = vector.used.previous(limit) {
        eliminate(vector, at, triangle.get(at), scale(at));
        limit = at;
    }
}
