//! The inverse of a basis: triangular factors, kept up to date as by Forrest and Tomlin.
//!
//! Rows and basic columns are both numbered by their *place* in the pivot order. A column that enters takes a new place
//! at the end, and the old one is left vacant, so that nothing ever has to be taken out of the factors.

use super::lu_decomposition::Elimination;
use super::sparse::{Lists, TINY};

/// Several vectors that are solved for in one pass, which takes little longer than one.
pub type Lanes = [f64; 4];

/// Rounding errors grow with each exchange.
const MOST_EXCHANGES: usize = 200;

#[derive(Clone, Default)]
pub struct Factors {
    pub row_at: Vec<u32>,
    pub place_of_row: Vec<u32>,
    /// By place. It is 0 for a vacant one.
    inverse_pivots: Vec<f64>,
    lower: Triangle,
    /// Divided by the pivots.
    upper: Triangle,
    /// For each exchange, the sum of rows that made the row of its new place.
    exchanges: Lists,
    first_entries: usize,
    /// What the exchanges have added to the solves so far.
    toil: usize,
}

/// Its columns that are not empty, in order.
#[derive(Clone, Default)]
struct Triangle {
    places: Vec<u32>,
    columns: Lists,
}

impl Triangle {
    fn new(by_column: &Lists, scale: impl Fn(usize) -> f64) -> Self {
        let mut triangle = Self::default();
        for place in (0..by_column.len()).filter(|&place| !by_column.get(place).is_empty()) {
            by_column
                .get(place)
                .iter()
                .for_each(|&(at, entry)| triangle.columns.put(at as usize, entry * scale(place)));
            triangle.columns.close();
            triangle.places.push(place as u32);
        }
        triangle
    }
}

fn dot(entries: &[(u32, f64)], vector: &[f64]) -> f64 {
    let (pairs, last) = entries.as_chunks::<2>();
    let term = |&(at, entry): &(u32, f64)| entry * vector[at as usize];
    let sums = pairs
        .iter()
        .fold([0.0; 2], |sums, pair| [sums[0] + term(&pair[0]), sums[1] + term(&pair[1])]);
    sums[0] + sums[1] + last.first().map_or(0.0, term)
}

fn subtract(vector: &mut [Lanes], entries: &[(u32, f64)], times: Lanes) {
    if times.iter().map(|lane| lane.abs()).sum::<f64>() > TINY {
        for &(at, entry) in entries {
            let target = &mut vector[at as usize];
            *target = std::array::from_fn(|lane| target[lane] - entry * times[lane]);
        }
    }
}

impl Factors {
    /// Also gives the columns in their new order.
    pub fn new(columns: &Lists) -> Option<(Self, Vec<u32>)> {
        let size = columns.len();
        let Elimination { rows, columns, pivots, mut lower, mut upper, .. } =
            Elimination::new(columns)?;
        let inverted = |order: &[u32]| {
            let mut places = vec![0; size];
            order.iter().zip(0..).for_each(|(&index, place)| places[index as usize] = place);
            places
        };
        let place_of_row = inverted(&rows);
        lower.renumber(&place_of_row);
        upper.renumber(&inverted(&columns));
        let inverse_pivots: Vec<f64> = pivots.iter().map(|pivot| pivot.recip()).collect();
        let factors = Self {
            row_at: rows,
            place_of_row,
            first_entries: lower.entries() + upper.entries(),
            lower: Triangle::new(&lower, |_| 1.0),
            upper: Triangle::new(&upper.transposed(size), |place| inverse_pivots[place]),
            inverse_pivots,
            ..Self::default()
        };
        Some((factors, columns))
    }

    pub fn places(&self) -> usize {
        self.inverse_pivots.len()
    }

    pub fn entries(&self) -> usize {
        self.lower.columns.entries() + self.upper.columns.entries() + self.exchanges.entries()
    }

    /// Roughly what factoring afresh takes, in entries of a solve.
    pub fn cost(&self) -> usize {
        40 * self.row_at.len() + 12 * self.first_entries
    }

    /// Whether the exchanges have by now cost more than `afresh`.
    pub fn is_stale(&self, afresh: usize) -> bool {
        self.exchanges.len() >= MOST_EXCHANGES || self.toil > afresh
    }

    /// The column at `place` gives way to a new one, whose solve gave `spike` and then `pivot` at that place.
    /// `row` is the first half of the transposed solve for that place.
    pub fn exchange(&mut self, place: usize, spike: &[(u32, f64)], row: &[(u32, f64)], pivot: f64) {
        let inverse_pivot = std::mem::take(&mut self.inverse_pivots[place]);
        row.iter().for_each(|&(at, entry)| self.exchanges.put(at as usize, entry / inverse_pivot));
        self.exchanges.close();
        let inverse_pivot = inverse_pivot / pivot;
        for &(at, entry) in spike.iter().filter(|&&(at, _)| self.inverse_pivots[at as usize] != 0.0)
        {
            self.upper.columns.put(at as usize, entry * inverse_pivot);
        }
        self.upper.columns.close();
        self.upper.places.push(self.places() as u32);
        self.inverse_pivots.push(inverse_pivot);
        self.toil += self.entries() - self.first_entries;
    }

    /// The first half of a solve. The vector is by place, and has nothing beyond the rows' own places.
    pub fn solve_lower(&self, vector: &mut [Lanes]) {
        for (index, &place) in self.lower.places.iter().enumerate() {
            subtract(vector, self.lower.columns.get(index), vector[place as usize]);
        }
        for index in 0..self.exchanges.len() {
            let add = |sum: Lanes, &(at, entry): &(u32, f64)| {
                let term = vector[at as usize];
                std::array::from_fn(|lane| sum[lane] + entry * term[lane])
            };
            vector[self.row_at.len() + index] =
                self.exchanges.get(index).iter().fold([0.0; 4], add);
        }
    }

    pub fn solve_upper(&self, vector: &mut [Lanes]) {
        for (index, &place) in self.upper.places.iter().enumerate().rev() {
            if self.inverse_pivots[place as usize] != 0.0 {
                subtract(vector, self.upper.columns.get(index), vector[place as usize]);
            }
        }
        vector
            .iter_mut()
            .zip(&self.inverse_pivots)
            .for_each(|(lanes, inverse)| *lanes = lanes.map(|lane| lane * inverse));
    }

    /// The first half of a transposed solve, for a vector that has nothing before the place `first`.
    pub fn solve_upper_transposed(&self, vector: &mut [f64], first: usize) {
        vector[first..]
            .iter_mut()
            .zip(&self.inverse_pivots[first..])
            .for_each(|(entry, inverse)| *entry *= inverse);
        let start = self.upper.places.partition_point(|&place| place as usize <= first);
        for (index, &place) in self.upper.places.iter().enumerate().skip(start) {
            if self.inverse_pivots[place as usize] != 0.0 {
                vector[place as usize] -= dot(self.upper.columns.get(index), vector);
            }
        }
    }

    /// The result is in the rows' own places.
    pub fn solve_lower_transposed(&self, vector: &mut [f64]) {
        for index in (0..self.exchanges.len()).rev() {
            let times = std::mem::take(&mut vector[self.row_at.len() + index]);
            if times.abs() > TINY {
                self.exchanges
                    .get(index)
                    .iter()
                    .for_each(|&(at, entry)| vector[at as usize] += entry * times);
            }
        }
        for (index, &place) in self.lower.places.iter().enumerate().rev() {
            vector[place as usize] -= dot(self.lower.columns.get(index), vector);
        }
    }
}
