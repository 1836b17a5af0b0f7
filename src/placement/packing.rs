//! A plan as seats taking places in rows, in the compact form that the local search changes.

use super::model::{Column, Model};
use super::shares::Shares;
use crate::optimise::Term;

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
    /// A subject that draws on these is full when its row is, or when they have no place for it.
    pub pools: Shares,
}

impl Packing {
    /// The model must have no extra places.
    pub fn new(model: &Model) -> Self {
        let spare = model.program.rows.len() as u32;
        let mut rows = vec![[spare; 5]; model.columns.len()];
        let pools = Shares::new(model);
        let mut places: Vec<u32> =
            model.program.rows.iter().map(|row| row.range.high as u32).chain([u32::MAX]).collect();
        (0..spare as usize)
            .filter(|&row| pools.is_subject(row))
            .for_each(|row| places[row] = u32::MAX);
        // A pooled subject's ceiling goes into the subject's own row, so that no seat needs more than five.
        let mut is_folded = vec![false; places.len()];
        for &(subject, ceiling) in
            model.ceilings.iter().filter(|&&(subject, _)| pools.is_subject(subject))
        {
            (places[subject], is_folded[ceiling]) = (places[ceiling], true);
        }
        for (row, index) in
            model.program.rows.iter().zip(0..).filter(|&(_, index)| !is_folded[index as usize])
        {
            for &Term { column, .. } in
                row.terms.iter().filter(|term| model.columns[term.column as usize] != Column::Share)
            {
                rows[column as usize]
                    .iter_mut()
                    .filter(|row| **row == spare)
                    .take(1)
                    .for_each(|row| *row = index);
            }
        }
        let unplaced = model
            .classes
            .iter()
            .map(|class| model.unplaced_column(class).map(|column| column as u32))
            .collect();
        Self {
            pools,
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
        self.rows.get(column as usize).is_some_and(|rows| rows[0] != self.spare)
            && self.unplaced_column(column) != Some(column)
    }

    pub fn unplaced_column(&self, seat: u32) -> Option<u32> {
        *self.unplaced.get(self.rows.get(seat as usize)?[0] as usize)?
    }

    pub fn load(&mut self, values: &[i32]) {
        self.free.clone_from(&self.places);
        self.holders.iter_mut().for_each(Vec::clear);
        self.counts.fill(0);
        self.pools.clear();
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
        self.pools.write_shares(&mut values);
        values
    }

    pub fn rows_of(&self, seat: u32) -> impl Iterator<Item = usize> + use<> {
        let spare = self.spare;
        self.rows[seat as usize]
            .into_iter()
            .take_while(move |&row| row != spare)
            .map(|row| row as usize)
    }

    pub fn has_room(&mut self, seat: u32) -> bool {
        self.rows[seat as usize].iter().all(|&row| self.free[row as usize] > 0)
            && self.has_teachers_for(self.rows_of(seat))
    }

    pub fn has_room_in(&mut self, row: usize) -> bool {
        self.free[row] > 0 && self.has_teachers_for([row].into_iter())
    }

    /// Whether the pools have a place for each of these rows at once. If not, they know the rivals.
    pub fn has_teachers_for(&mut self, mut rows: impl Iterator<Item = usize>) -> bool {
        if self.pools.is_empty() {
            return true;
        }
        let Some(row) = rows.find(|&row| self.pools.is_subject(row)) else { return true };
        let second = rows.find(|&row| self.pools.is_subject(row));
        if !self.pools.take(row) {
            return false;
        }
        let has_both = second.is_none_or(|second| self.pools.take(second));
        [row]
            .into_iter()
            .chain(second.filter(|_| has_both))
            .for_each(|row| self.pools.give_back(row));
        has_both
    }

    pub fn insert(&mut self, seat: u32) {
        for row in self.rows_of(seat) {
            self.free[row] -= 1;
            self.holders[row].push(seat);
            if self.pools.is_subject(row) {
                self.pools.take(row);
            }
        }
        self.counts[seat as usize] += 1;
    }

    pub fn remove(&mut self, seat: u32) {
        for row in self.rows_of(seat) {
            self.free[row] += 1;
            if self.pools.is_subject(row) {
                self.pools.give_back(row);
            }
            let holders = &mut self.holders[row];
            // A large class has hundreds of holders, and a test without branches covers sixteen at once.
            let skipped = 16
                * holders
                    .chunks_exact(16)
                    .take_while(|some| {
                        some.iter().fold(true, |absent, &holder| absent & (holder != seat))
                    })
                    .count();
            let at = holders[skipped..].iter().position(|&holder| holder == seat).unwrap_or(0);
            holders.swap_remove(skipped + at);
        }
        self.counts[seat as usize] -= 1;
    }
}
