//! The local search's current solution: which seats are taken, and what is free in each row.
//!
//! A class's row is treated like a capacity, so its free places are its unplaced students. Only the
//! high end of a row is kept to, and rows with the role `General` are ignored, as are the columns
//! outside the classes.

use super::layout::PackingLayout;
use super::shares::Shares;
use crate::optimise::program::{Program, Role};

/// A seat is in at most five rows: its class, two subjects, its school's total, and the limit on
/// the students who stay at their earlier school.
pub const MOST_ROWS_PER_SEAT: usize = 5;

/// Seats are numbered as the program's columns.
pub struct Packing {
    /// For each column, its rows. The class's row is first, and unused items are `padding_row`.
    pub rows_of_column: Vec<[u32; MOST_ROWS_PER_SEAT]>,
    /// An extra row after the last, which is never full. It saves a branch in the inner loops.
    pub padding_row: u32,
    /// For each class, its unplaced column, unless all of its students must be placed.
    pub unplaced_of_class: Vec<Option<u32>>,
    /// For each row, its places.
    places: Vec<u32>,
    /// For each row, the places that no seat uses.
    pub free: Vec<u32>,
    /// For each row, the seats that use it, repeated for each student.
    pub occupants: Vec<Vec<u32>>,
    /// For each seat, the number of students in it. It is zero for any other column.
    pub counts: Vec<i32>,
    /// A subject with shares has room only if its row has, and these have too.
    pub shares: Shares,
}

impl Packing {
    /// The program must have no columns for extra places.
    pub fn new(program: &Program, layout: &PackingLayout) -> Self {
        let shares = Shares::new(program, layout);
        let mut places = Vec::with_capacity(program.rows.len() + 1);
        for (index, row) in program.rows.iter().enumerate() {
            places.push(if shares.is_subject_row(index) {
                u32::MAX
            } else {
                row.range.high as u32
            });
        }
        places.push(u32::MAX);
        let mut is_ignored: Vec<bool> =
            program.rows.iter().map(|row| row.role == Role::General).collect();
        // A ceiling takes the place of its subject's unlimited row, so no seat needs a sixth row.
        for ceiling in &layout.ceilings {
            if shares.is_subject_row(ceiling.subject_row) {
                places[ceiling.subject_row] = places[ceiling.ceiling_row];
                is_ignored[ceiling.ceiling_row] = true;
            }
        }
        let padding_row = program.rows.len() as u32;
        let class_columns = layout.classes.last().map_or(0, |class| class.all.end);
        let mut rows_of_column = vec![[padding_row; MOST_ROWS_PER_SEAT]; program.columns.len()];
        for (index, row) in program.rows.iter().enumerate().filter(|&(at, _)| !is_ignored[at]) {
            for term in row.terms.iter().filter(|term| term.index() < class_columns) {
                let rows = &mut rows_of_column[term.index()];
                if let Some(unused) = rows.iter_mut().find(|row| **row == padding_row) {
                    *unused = index as u32;
                }
            }
        }
        let unplaced =
            layout.classes.iter().map(|class| class.unplaced.map(|column| column as u32));
        Self {
            rows_of_column,
            padding_row,
            unplaced_of_class: unplaced.collect(),
            free: places.clone(),
            occupants: vec![Vec::new(); places.len()],
            places,
            counts: vec![0; program.columns.len()],
            shares,
        }
    }

    pub fn is_seat(&self, column: u32) -> bool {
        let rows = self.rows_of_column.get(column as usize);
        rows.is_some_and(|rows| rows[0] != self.padding_row)
            && self.unplaced_column(column) != Some(column)
    }

    /// The column must belong to a class.
    pub fn class_of(&self, column: u32) -> usize {
        self.rows_of_column[column as usize][0] as usize
    }

    /// The unplaced column of this column's class, if there is a class and it has one.
    pub fn unplaced_column(&self, column: u32) -> Option<u32> {
        let class = self.rows_of_column.get(column as usize)?[0];
        *self.unplaced_of_class.get(class as usize)?
    }

    pub fn may_be_unplaced(&self, seat: u32) -> bool {
        self.unplaced_column(seat).is_some()
    }

    /// The rows of a seat, without the padding.
    pub fn rows_of(&self, seat: u32) -> impl Iterator<Item = usize> + use<> {
        let padding_row = self.padding_row;
        let rows = self.rows_of_column[seat as usize].into_iter();
        rows.take_while(move |&row| row != padding_row).map(|row| row as usize)
    }

    /// Replaces the current solution.
    pub fn load(&mut self, values: &[i32]) {
        self.free.clone_from(&self.places);
        for occupants in &mut self.occupants {
            occupants.clear();
        }
        self.counts.fill(0);
        self.shares.clear();
        for (seat, &students) in (0..).zip(values) {
            if students > 0 && self.is_seat(seat) {
                for _ in 0..students {
                    self.insert(seat);
                }
            }
        }
    }

    /// The current solution, as a value for each column.
    pub fn values(&self) -> Vec<i32> {
        let mut values = self.counts.clone();
        for (unplaced_column, &unplaced) in self.unplaced_of_class.iter().zip(&self.free) {
            if let Some(column) = *unplaced_column {
                values[column as usize] = unplaced as i32;
            }
        }
        self.shares.write_values(&mut values);
        values
    }

    /// Whether one more student fits into the seat. Finding out may shift the shares.
    pub fn has_room(&mut self, seat: u32) -> bool {
        self.rows_of_column[seat as usize].iter().all(|&row| self.free[row as usize] > 0)
            && self.has_shares_for(self.rows_of(seat))
    }

    pub fn has_room_in_row(&mut self, row: usize) -> bool {
        self.free[row] > 0 && self.has_shares_for(std::iter::once(row))
    }

    /// Whether the shares can give a place to all of these rows at once. At most two of them may be
    /// subject rows. If they cannot, `Shares::competing_subjects` says who is in the way.
    pub fn has_shares_for(&mut self, mut rows: impl Iterator<Item = usize>) -> bool {
        if self.shares.is_empty() {
            return true;
        }
        let Some(first) = rows.find(|&row| self.shares.is_subject_row(row)) else { return true };
        if !self.shares.take(first) {
            return false;
        }
        let mut has_both = true;
        if let Some(second) = rows.find(|&row| self.shares.is_subject_row(row)) {
            has_both = self.shares.take(second);
            if has_both {
                self.shares.release(second);
            }
        }
        self.shares.release(first);
        has_both
    }

    /// Puts one student into the seat, which must have room.
    pub fn insert(&mut self, seat: u32) {
        for row in self.rows_of(seat) {
            self.free[row] -= 1;
            self.occupants[row].push(seat);
            if self.shares.is_subject_row(row) {
                self.shares.take(row);
            }
        }
        self.counts[seat as usize] += 1;
    }

    /// Takes one student out of the seat.
    pub fn remove(&mut self, seat: u32) {
        for row in self.rows_of(seat) {
            self.free[row] += 1;
            let position = position_of(seat, &self.occupants[row]);
            self.occupants[row].swap_remove(position);
            if self.shares.is_subject_row(row) {
                self.shares.release(row);
            }
        }
        self.counts[seat as usize] -= 1;
    }
}

/// The first position of the seat among the occupants, where it must be. A large class has hundreds
/// of occupants, so blocks are skipped by a test without branches, which the compiler vectorises.
fn position_of(seat: u32, occupants: &[u32]) -> usize {
    const BLOCK: usize = 16;
    let lacks_seat =
        |block: &&[u32]| block.iter().fold(true, |lacks, &other| lacks & (other != seat));
    let skipped = BLOCK * occupants.chunks_exact(BLOCK).take_while(lacks_seat).count();
    skipped + occupants[skipped..].iter().position(|&other| other == seat).unwrap_or(0)
}
