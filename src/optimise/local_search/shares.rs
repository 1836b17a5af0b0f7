//! Keeps the teachers' shares up to date while the local search adds and removes students.
//!
//! A teacher's places may be usable in several subjects. A *share* is a column that counts the
//! places that such a teacher gives to one subject. It adds places to the subject's row, and uses
//! places in the teacher's *limit* rows. When a subject needs another place, shares are shifted
//! along an augmenting path, as in a maximum flow.

use super::layout::PackingLayout;
use crate::optimise::program::{Program, Role};

pub struct Shares {
    shares: Vec<Share>,
    /// For each row, the shares in it, as indices into `shares`.
    shares_in_row: Vec<Vec<usize>>,
    /// For each row, whether it is that of a subject which gets places from shares.
    is_subject_row: Vec<bool>,
    /// For each row, its places when no seat is taken and all shares are zero.
    places: Vec<i64>,
    /// For each subject row and limit row, the places that are free now.
    free: Vec<i64>,
    /// The rows that the last search for an augmenting path reached.
    visited: Vec<usize>,
}

struct Share {
    column: usize,
    subject_row: usize,
    /// The row of its quota, and then the row of its teacher's total. Either may be missing. The
    /// program must have a quota's row before its teacher's.
    limit_rows: Vec<usize>,
    most: i64,
    value: i64,
}

impl Shares {
    pub fn new(program: &Program, layout: &PackingLayout) -> Self {
        let columns = &layout.share_columns;
        let new_share = |column: usize| Share {
            column,
            // The loop below sets the real row.
            subject_row: 0,
            limit_rows: Vec::new(),
            most: program.columns[column].high,
            value: 0,
        };
        let mut shares: Vec<Share> = columns.clone().map(new_share).collect();
        let mut shares_in_row = vec![Vec::new(); program.rows.len()];
        let mut is_subject_row = vec![false; program.rows.len()];
        for (index, row) in program.rows.iter().enumerate() {
            if shares.is_empty() || !matches!(row.role, Role::Capacity { .. }) {
                continue;
            }
            for term in row.terms.iter().filter(|term| columns.contains(&term.index())) {
                let share = term.index() - columns.start;
                shares_in_row[index].push(share);
                if term.coefficient < 0 {
                    shares[share].subject_row = index;
                    is_subject_row[index] = true;
                } else {
                    shares[share].limit_rows.push(index);
                }
            }
        }
        let places: Vec<i64> = program.rows.iter().map(|row| row.range.high).collect();
        let free = places.clone();
        Self { shares, shares_in_row, is_subject_row, places, free, visited: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.shares.is_empty()
    }

    pub fn is_subject_row(&self, row: usize) -> bool {
        self.is_subject_row[row]
    }

    /// Goes back to the state in which no seat is taken.
    pub fn clear(&mut self) {
        self.free.clone_from(&self.places);
        for share in &mut self.shares {
            share.value = 0;
        }
        // Students whose seats were fixed before the search may need shares already.
        for row in 0..self.places.len() {
            while self.free[row] < 0 && self.augment(row) {}
        }
    }

    /// Takes a place in the subject. Returns false if no shift of the shares can free one.
    pub fn take(&mut self, subject_row: usize) -> bool {
        let has_place = self.free[subject_row] > 0 || self.augment(subject_row);
        if has_place {
            self.free[subject_row] -= 1;
        }
        has_place
    }

    pub fn release(&mut self, subject_row: usize) {
        self.free[subject_row] += 1;
    }

    /// After a `take` that failed, the subject rows in which ejecting a student would free a place.
    pub fn competing_subjects(&self) -> impl Iterator<Item = usize> {
        self.visited.iter().copied().filter(|&row| self.is_subject_row[row])
    }

    /// The subject rows that have a teacher in common with this one. A row may be repeated.
    pub fn neighbours(&self, subject_row: usize) -> impl Iterator<Item = usize> {
        let own_shares = self.shares_in_row[subject_row].iter();
        let teacher_rows = own_shares.filter_map(|&share| self.shares[share].limit_rows.last());
        let their_shares = teacher_rows.flat_map(|&row| &self.shares_in_row[row]);
        their_shares.map(|&share| self.shares[share].subject_row)
    }

    pub fn write_values(&self, values: &mut [i32]) {
        for share in &self.shares {
            values[share.column] = share.value as i32;
        }
    }

    /// Gives the subject one more place, by a depth-first search for an augmenting path.
    fn augment(&mut self, subject_row: usize) -> bool {
        self.visited.clear();
        self.raise_a_share(subject_row)
    }

    /// Raises one of the subject's shares. If its limit row is full, it frees a place there first.
    fn raise_a_share(&mut self, subject_row: usize) -> bool {
        self.visited.push(subject_row);
        for at in 0..self.shares_in_row[subject_row].len() {
            let index = self.shares_in_row[subject_row][at];
            let share = &self.shares[index];
            if share.value >= share.most {
                continue;
            }
            // If both rows are full, this finds the quota's. Freeing that frees the total too.
            let full_row = share.limit_rows.iter().copied().find(|&row| self.free[row] == 0);
            if full_row.is_none_or(|row| self.lower_a_share(row)) {
                self.change(index, 1);
                return true;
            }
        }
        false
    }

    /// Lowers one of the shares in a limit row. If its subject needs that place, it finds the
    /// subject another one first.
    fn lower_a_share(&mut self, limit_row: usize) -> bool {
        if self.visited.contains(&limit_row) {
            return false;
        }
        self.visited.push(limit_row);
        for at in 0..self.shares_in_row[limit_row].len() {
            let index = self.shares_in_row[limit_row][at];
            let Share { subject_row, value, .. } = self.shares[index];
            if value <= 0 || self.visited.contains(&subject_row) {
                continue;
            }
            if self.free[subject_row] > 0 || self.raise_a_share(subject_row) {
                self.change(index, -1);
                return true;
            }
        }
        false
    }

    fn change(&mut self, index: usize, amount: i64) {
        let share = &mut self.shares[index];
        share.value += amount;
        self.free[share.subject_row] += amount;
        for &row in &share.limit_rows {
            self.free[row] -= amount;
        }
    }
}
