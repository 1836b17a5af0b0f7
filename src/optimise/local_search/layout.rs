//! What the local search has to know about a program, beyond the roles of its rows.

use std::ops::Range;

use crate::optimise::program::Term;

pub struct PackingLayout {
    /// The row of a class has the same index as the class. The classes' columns come before all
    /// others.
    pub classes: Vec<ClassColumns>,
    /// The columns that move places from teachers to subjects. See `shares`.
    pub share_columns: Range<usize>,
    pub ceilings: Vec<Ceiling>,
    pub minimums: Vec<Minimum>,
    pub thresholds: Vec<Threshold>,
}

pub struct ClassColumns {
    /// Its seats, followed by its unplaced column if it has one.
    pub all: Range<usize>,
    /// It is `None` if every student of the class must be placed.
    pub unplaced: Option<usize>,
}

/// A subject whose places come from shares, and which has an upper limit of its own as well. Its
/// two rows have the same seats.
#[derive(Clone, Copy)]
pub struct Ceiling {
    pub subject_row: usize,
    pub ceiling_row: usize,
}

/// Seats whose weighted sum must be zero, or at least `least`.
#[derive(Clone)]
pub struct Minimum {
    pub seats: Vec<Term>,
    pub least: i32,
    /// A 0/1 column that is 1 exactly if none of the seats is taken.
    pub unused_column: usize,
    /// The shares and extra places that serve only these seats, and must then be zero as well.
    pub suppliers: Vec<usize>,
}

impl Minimum {
    /// Sets the other columns from the seats.
    pub fn set_values(&self, values: &mut [i32]) {
        let is_unused = self.seats.iter().all(|seat| values[seat.index()] == 0);
        values[self.unused_column] = is_unused.into();
        if is_unused {
            for &column in &self.suppliers {
                values[column] = 0;
            }
        }
    }
}

/// A 0/1 column that may be 1 only if at least `least` students take some seats of one school. No
/// objective prefers it to be 0.
#[derive(Clone)]
pub struct Threshold {
    pub column: usize,
    pub seats: Vec<usize>,
    pub least: i32,
}

impl Threshold {
    pub fn students(&self, values: &[i32]) -> i32 {
        self.seats.iter().map(|&seat| values[seat]).sum()
    }

    pub fn set_value(&self, values: &mut [i32]) {
        values[self.column] = (self.students(values) >= self.least).into();
    }
}

impl PackingLayout {
    /// The number of students whom the solution leaves without a seat.
    pub fn unplaced(&self, values: &[i32]) -> i32 {
        self.classes.iter().filter_map(|class| class.unplaced).map(|column| values[column]).sum()
    }
}
