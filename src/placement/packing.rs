//! A plan as seats taking places in rows, in the compact form that the local search changes.

use super::model::{Column, Model};

/// A seat takes a place in its class, two subjects, a total, and the count of those who may stay.
pub type Rows = [u32; 5];

/// Seats are numbered as the model's columns.
pub struct Packing {
    /// The class's row first; `spare` fills the gaps.
    pub rows: Vec<Rows>,
    pub spare: u32,
    /// Each class's unplaced column, unless all of it must be placed.
    pub unplaced: Vec<Option<u32>>,
    places: Vec<u32>,
    pub free: Vec<u32>,
    /// The seats in use in each row, once for each student.
    pub holders: Vec<Vec<u32>>,
    /// The value of every column but the unplaced ones.
    pub counts: Vec<i32>,
}

impl Packing {
    /// The model must have no extra places.
    pub fn new(model: &Model) -> Self {
        let spare = model.program.rows.len() as u32;
        let mut rows = vec![[spare; 5]; model.columns.len()];
        for (row, index) in model.program.rows.iter().zip(0..) {
            for &(column, _) in &row.terms {
                rows[column as usize].iter_mut().filter(|row| **row == spare).take(1).for_each(|row| *row = index);
            }
        }
        let last_columns = model.classes.iter().map(|class| class.columns.end - 1);
        let unplaced = last_columns
            .map(|last| matches!(model.columns[last], Column::Unplaced { .. }).then_some(last as u32))
            .collect();
        let places: Vec<u32> = model.program.rows.iter().map(|row| row.range.high as u32).chain([u32::MAX]).collect();
        Self {
            spare,
            unplaced,
            free: places.clone(),
            holders: vec![Vec::new(); places.len()],
            places,
            counts: vec![0; rows.len()],
            rows,
        }
    }

    pub fn is_seat(&self, column: u32) -> bool {
        self.unplaced_column(column) != Some(column)
    }

    pub fn unplaced_column(&self, seat: u32) -> Option<u32> {
        self.unplaced[self.rows[seat as usize][0] as usize]
    }

    pub fn load(&mut self, values: &[i32]) {
        self.free.clone_from(&self.places);
        self.holders.iter_mut().for_each(Vec::clear);
        self.counts.fill(0);
        for (&value, seat) in values.iter().zip(0..) {
            if value > 0 && self.is_seat(seat) {
                (0..value).for_each(|_| self.insert(seat));
            }
        }
    }

    pub fn values(&self) -> Vec<i32> {
        let mut values = self.counts.clone();
        for (unplaced, &free) in self.unplaced.iter().zip(&self.free) {
            unplaced.iter().for_each(|&column| values[column as usize] = free as i32);
        }
        values
    }

    pub fn rows_of(&self, seat: u32) -> impl Iterator<Item = usize> + use<> {
        let spare = self.spare;
        self.rows[seat as usize].into_iter().take_while(move |&row| row != spare).map(|row| row as usize)
    }

    pub fn has_room(&self, seat: u32) -> bool {
        self.rows[seat as usize].iter().all(|&row| self.free[row as usize] > 0)
    }

    pub fn insert(&mut self, seat: u32) {
        for row in self.rows_of(seat) {
            self.free[row] -= 1;
            self.holders[row].push(seat);
        }
        self.counts[seat as usize] += 1;
    }

    pub fn remove(&mut self, seat: u32) {
        for row in self.rows_of(seat) {
            self.free[row] += 1;
            let holders = &mut self.holders[row];
            // A large class has hundreds of holders, and a test without branches covers sixteen at once.
            let skipped = 16
                * holders
                    .chunks_exact(16)
                    .take_while(|some| some.iter().fold(true, |absent, &holder| absent & (holder != seat)))
                    .count();
            let at = holders[skipped..].iter().position(|&holder| holder == seat).unwrap_or(0);
            holders.swap_remove(skipped + at);
        }
        self.counts[seat as usize] -= 1;
    }
}
