//! What the local search has to know about a program, beyond the roles of its rows.

use std::ops::Range;

pub struct PackingLayout {
    /// The row of a class has the same index as the class.
    pub classes: Vec<ClassColumns>,
    /// The columns that move places from teachers to subjects. See `shares`.
    pub share_columns: Range<usize>,
    pub ceilings: Vec<Ceiling>,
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

impl PackingLayout {
    /// The number of students whom the solution leaves without a seat.
    pub fn unplaced(&self, values: &[i32]) -> i32 {
        self.classes.iter().filter_map(|class| class.unplaced).map(|column| values[column]).sum()
    }
}
