//! The LU factors of a basis, with the Forrest-Tomlin update and the triangular solves.
//!
//! Rows and basic columns are both numbered by their *position* in the pivot order. A column that
//! enters the basis takes a new position at the end, and the leaving column's position becomes
//! vacant. So an update only appends to the factors, and never removes anything.

use super::lu_decomposition::LuDecomposition;
use super::sparse::{Nonzero, SparseMatrix, TINY};

/// One entry from each of several right-hand sides. They are solved in one pass with vector
/// instructions, which takes little longer than solving one.
pub type Lanes = [f64; 4];

/// The basis is factorised again after this many updates, because each adds rounding errors.
const MOST_UPDATES: usize = 200;

#[derive(Clone, Default)]
pub struct Factors {
    pub row_at_position: Vec<u32>,
    pub position_of_row: Vec<u32>,
    /// For each position, one over its pivot. It is 0 for a vacant position.
    inverse_pivots: Vec<f64>,
    lower: Triangle,
    /// Each column is divided by its pivot.
    upper: Triangle,
    /// For each update, the combination of rows that forms the row of its new position.
    row_etas: SparseMatrix,
    /// The number of entries before any update.
    initial_entries: usize,
    /// The work that the updates have added to the solves so far, counted in entries.
    update_overhead: usize,
}

/// A triangular matrix without its diagonal. Only the columns that have entries are stored.
#[derive(Clone, Default)]
struct Triangle {
    /// The position of each stored column, in rising order.
    positions: Vec<u32>,
    columns: SparseMatrix,
}

impl Triangle {
    /// `scale` gives the factor for the column at each position.
    fn new(by_column: &SparseMatrix, scale: impl Fn(usize) -> f64) -> Self {
        let mut triangle = Self::default();
        for position in 0..by_column.line_count() {
            let column = by_column.line(position);
            if column.is_empty() {
                continue;
            }
            for entry in column {
                triangle.columns.push(entry.index(), entry.value * scale(position));
            }
            triangle.end_column(position);
        }
        triangle
    }

    fn end_column(&mut self, position: usize) {
        self.columns.end_line();
        self.positions.push(position as u32);
    }
}

impl Factors {
    /// Factorises a basis, unless it is singular. Also returns which of the columns stands at each
    /// position.
    pub fn new(columns: &SparseMatrix) -> Option<(Self, Vec<u32>)> {
        let LuDecomposition { pivot_rows, pivot_columns, pivots, mut lower, mut upper, .. } =
            LuDecomposition::new(columns)?;
        let position_of_row = inverse_permutation(&pivot_rows);
        lower.renumber(&position_of_row);
        upper.renumber(&inverse_permutation(&pivot_columns));
        let inverse_pivots: Vec<f64> = pivots.iter().map(|pivot| pivot.recip()).collect();
        let upper_by_column = upper.transposed(columns.line_count());
        let factors = Self {
            row_at_position: pivot_rows,
            position_of_row,
            initial_entries: lower.entry_count() + upper.entry_count(),
            lower: Triangle::new(&lower, |_| 1.0),
            upper: Triangle::new(&upper_by_column, |position| inverse_pivots[position]),
            inverse_pivots,
            ..Self::default()
        };
        Some((factors, pivot_columns))
    }

    /// The number of positions, including the vacant ones.
    pub fn position_count(&self) -> usize {
        self.inverse_pivots.len()
    }

    pub fn entry_count(&self) -> usize {
        self.lower.columns.entry_count()
            + self.upper.columns.entry_count()
            + self.row_etas.entry_count()
    }

    /// An estimate of the work of factorising, counted in entries of a solve.
    pub fn factorising_work(&self) -> usize {
        40 * self.row_at_position.len() + 12 * self.initial_entries
    }

    /// Whether it pays to factorise again, if that takes this much work.
    pub fn is_stale(&self, factorising_work: usize) -> bool {
        self.row_etas.line_count() >= MOST_UPDATES || self.update_overhead > factorising_work
    }

    /// Replaces the column at `position` by an entering column.
    ///
    /// `spike` is the entering column after `solve_lower`, and `pivot` is its entry at `position`
    /// after `solve_upper`. `row_eta` is the result of `solve_upper_transposed` for the unit vector
    /// at `position`.
    pub fn update(&mut self, position: usize, spike: &[Nonzero], row_eta: &[Nonzero], pivot: f64) {
        let old_inverse_pivot = std::mem::take(&mut self.inverse_pivots[position]);
        for entry in row_eta {
            self.row_etas.push(entry.index(), entry.value / old_inverse_pivot);
        }
        self.row_etas.end_line();
        let inverse_pivot = old_inverse_pivot / pivot;
        for entry in spike {
            if !self.is_vacant(entry.index()) {
                self.upper.columns.push(entry.index(), entry.value * inverse_pivot);
            }
        }
        self.upper.end_column(self.position_count());
        self.inverse_pivots.push(inverse_pivot);
        self.update_overhead += self.entry_count() - self.initial_entries;
    }

    fn is_vacant(&self, position: usize) -> bool {
        self.inverse_pivots[position] == 0.0
    }

    /// The first half of solving Bx = b (FTRAN). `vector` holds b at the rows' positions.
    pub fn solve_lower(&self, vector: &mut [Lanes]) {
        for (index, &position) in self.lower.positions.iter().enumerate() {
            subtract_multiple(vector, self.lower.columns.line(index), vector[position as usize]);
        }
        for update in 0..self.row_etas.line_count() {
            let mut sum = Lanes::default();
            for entry in self.row_etas.line(update) {
                let lanes = vector[entry.index()];
                sum = std::array::from_fn(|lane| sum[lane] + entry.value * lanes[lane]);
            }
            vector[self.row_at_position.len() + update] = sum;
        }
    }

    /// The second half of solving Bx = b. It leaves x at the basic columns' positions.
    pub fn solve_upper(&self, vector: &mut [Lanes]) {
        for (index, &position) in self.upper.positions.iter().enumerate().rev() {
            let position = position as usize;
            if !self.is_vacant(position) {
                subtract_multiple(vector, self.upper.columns.line(index), vector[position]);
            }
        }
        for (lanes, inverse_pivot) in vector.iter_mut().zip(&self.inverse_pivots) {
            *lanes = lanes.map(|value| value * inverse_pivot);
        }
    }

    /// The first half of solving yB = c (BTRAN). `vector` holds c at the basic columns' positions,
    /// and must be zero before the position `first`.
    pub fn solve_upper_transposed(&self, vector: &mut [f64], first: usize) {
        for (value, inverse_pivot) in vector[first..].iter_mut().zip(&self.inverse_pivots[first..])
        {
            *value *= inverse_pivot;
        }
        let start = self.upper.positions.partition_point(|&position| position as usize <= first);
        for (index, &position) in self.upper.positions.iter().enumerate().skip(start) {
            if !self.is_vacant(position as usize) {
                vector[position as usize] -= dot(self.upper.columns.line(index), vector);
            }
        }
    }

    /// The second half of solving yB = c. It leaves y at the rows' positions.
    pub fn solve_lower_transposed(&self, vector: &mut [f64]) {
        for update in (0..self.row_etas.line_count()).rev() {
            let factor = std::mem::take(&mut vector[self.row_at_position.len() + update]);
            if factor.abs() > TINY {
                for entry in self.row_etas.line(update) {
                    vector[entry.index()] += entry.value * factor;
                }
            }
        }
        for (index, &position) in self.lower.positions.iter().enumerate().rev() {
            vector[position as usize] -= dot(self.lower.columns.line(index), vector);
        }
    }
}

fn inverse_permutation(order: &[u32]) -> Vec<u32> {
    let mut positions = vec![0; order.len()];
    for (position, &index) in order.iter().enumerate() {
        positions[index as usize] = position as u32;
    }
    positions
}

/// The dot product. It keeps two sums, so that the processor can overlap the additions.
fn dot(entries: &[Nonzero], vector: &[f64]) -> f64 {
    let product = |entry: &Nonzero| entry.value * vector[entry.index()];
    let (pairs, rest) = entries.as_chunks::<2>();
    let mut even_sum = 0.0;
    let mut odd_sum = 0.0;
    for [even, odd] in pairs {
        even_sum += product(even);
        odd_sum += product(odd);
    }
    even_sum + odd_sum + rest.first().map_or(0.0, product)
}

/// In each lane, subtracts that lane's factor times `column` from `vector`.
fn subtract_multiple(vector: &mut [Lanes], column: &[Nonzero], factors: Lanes) {
    if factors.iter().map(|factor| factor.abs()).sum::<f64>() > TINY {
        for entry in column {
            let lanes = &mut vector[entry.index()];
            *lanes = std::array::from_fn(|lane| lanes[lane] - entry.value * factors[lane]);
        }
    }
}
