//! For the local search: the shares of teachers who span subjects, shifted as seats come and go.

use super::model::{Column, Model};
use crate::optimise::Term;

/// Rows and columns are numbered as the model's.
pub struct Shares {
    /// By row, for a subject that draws on pools: its shares. For a post or a pool: the shares within it.
    shares_in: Vec<Vec<usize>>,
    shares: Vec<Share>,
    is_subject: Vec<bool>,
    /// By row, what is left with no seat taken and no share given.
    places: Vec<i64>,
    left: Vec<i64>,
    /// The rows that the last search for a place went through.
    reached: Vec<usize>,
}

struct Share {
    column: usize,
    subject: usize,
    /// Its post's row, and then its pool's, where they bind.
    limits: Vec<usize>,
    most: i64,
    value: i64,
}

impl Shares {
    pub fn new(model: &Model) -> Self {
        let (rows, mut shares) = (&model.program.rows, Vec::new());
        let first = model
            .columns
            .iter()
            .position(|&column| column == Column::Share)
            .unwrap_or(model.columns.len());
        for (column, range) in model.program.columns.iter().enumerate().skip(first) {
            shares.push(Share {
                column,
                subject: 0,
                limits: Vec::new(),
                most: range.high,
                value: 0,
            });
        }
        let (mut shares_in, mut is_subject) =
            (vec![Vec::new(); rows.len()], vec![false; rows.len() + 1]);
        for (index, row) in rows.iter().enumerate().filter(|_| first < model.columns.len()) {
            for (share, weight) in
                row.terms.iter().filter_map(|&Term { column, coefficient: weight }| {
                    Some(((column as usize).checked_sub(first)?, weight))
                })
            {
                shares_in[index].push(share);
                if weight < 0 {
                    (shares[share].subject, is_subject[index]) = (index, true);
                } else {
                    shares[share].limits.push(index);
                }
            }
        }
        let places: Vec<i64> = rows.iter().map(|row| row.range.high).collect();
        Self { shares_in, shares, is_subject, left: places.clone(), places, reached: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.shares.is_empty()
    }

    pub fn is_subject(&self, row: usize) -> bool {
        self.is_subject[row]
    }

    /// Back to no seats but the fixed ones.
    pub fn clear(&mut self) {
        self.left.clone_from(&self.places);
        self.shares.iter_mut().for_each(|share| share.value = 0);
        for row in 0..self.places.len() {
            while self.left[row] < 0 && self.find_place(row) {}
        }
    }

    /// Takes a place in the subject, if there is one or shifting the shares can make one.
    pub fn take(&mut self, subject: usize) -> bool {
        let has_place = self.left[subject] > 0 || self.find_place(subject);
        self.left[subject] -= i64::from(has_place);
        has_place
    }

    pub fn give_back(&mut self, subject: usize) {
        self.left[subject] += 1;
    }

    /// After a `take` that failed: the subjects in which a leaver would make room.
    pub fn rivals(&self) -> impl Iterator<Item = usize> {
        self.reached.iter().copied().filter(|&row| self.is_subject[row])
    }

    /// The subjects that have a pool in common with this one.
    pub fn neighbours(&self, subject: usize) -> impl Iterator<Item = usize> {
        let pools =
            self.shares_in[subject].iter().filter_map(|&share| self.shares[share].limits.last());
        pools.flat_map(|&pool| &self.shares_in[pool]).map(|&share| self.shares[share].subject)
    }

    pub fn write_shares(&self, values: &mut [i32]) {
        self.shares.iter().for_each(|share| values[share.column] = share.value as i32);
    }

    fn find_place(&mut self, subject: usize) -> bool {
        self.reached.clear();
        self.add_place(subject)
    }

    /// Along an augmenting path.
    fn add_place(&mut self, subject: usize) -> bool {
        self.reached.push(subject);
        for at in 0..self.shares_in[subject].len() {
            let share = self.shares_in[subject][at];
            let full =
                self.shares[share].limits.iter().copied().find(|&limit| self.left[limit] == 0);
            if self.shares[share].value < self.shares[share].most
                && full.is_none_or(|limit| self.make_room(limit))
            {
                self.shift(share, 1);
                return true;
            }
        }
        false
    }

    fn make_room(&mut self, limit: usize) -> bool {
        if self.reached.contains(&limit) {
            return false;
        }
        self.reached.push(limit);
        for at in 0..self.shares_in[limit].len() {
            let share = self.shares_in[limit][at];
            let Share { subject, value, .. } = self.shares[share];
            if value > 0
                && !self.reached.contains(&subject)
                && (self.left[subject] > 0 || self.add_place(subject))
            {
                self.shift(share, -1);
                return true;
            }
        }
        false
    }

    fn shift(&mut self, share: usize, by: i64) {
        let share = &mut self.shares[share];
        share.value += by;
        self.left[share.subject] += by;
        share.limits.iter().for_each(|&limit| self.left[limit] -= by);
    }
}
