//! The local search's state and its basic move: insert a student into a seat, and eject the
//! students who are in the way. Moves can be undone.

use super::layout::PackingLayout;
use super::minimums::Minimums;
use super::packing::{MOST_ROWS_PER_SEAT, Packing};
use super::thresholds::Thresholds;
use crate::cohort::SplitMix64;
use crate::optimise::program::{Objective, Program, has_costs};
use crate::optimise::sum_of_squares::SumOfSquares;

/// Each objective weighs this much more than the next. That only approximates their order, which is
/// enough, because `Search::submit` compares solutions exactly.
const OBJECTIVE_RATIO: i64 = 1 << 10;
/// All weights together must fit into this many bits, so many objectives get a smaller ratio.
const WEIGHT_BITS: usize = 60;
/// A chain of moves is given up at this length.
pub const LONGEST_CHAIN: usize = 200;
/// A greedy solution gives up schools that stay below their minimums this many times at most.
const GREEDY_PASSES: usize = 8;

pub struct LocalSearch<'a> {
    pub(super) layout: &'a PackingLayout,
    pub(super) packing: Packing,
    pub(super) minimums: Minimums<'a>,
    pub(super) thresholds: Thresholds<'a>,
    pub(super) rng: SplitMix64,
    /// The objective that may later add its own columns to the program.
    squares: Option<&'a SumOfSquares>,
    /// The current value of each of its sums. This is empty until the program has those columns.
    sums: Vec<usize>,
    /// For each column, its weighted cost over all objectives so far. For a seat, that is the cost
    /// of moving a student there from being unplaced.
    costs: Vec<i64>,
    /// The cost of the current solution. It may wrap around, since only differences matter.
    pub(super) cost: i64,
    /// The changes that `undo_to` can take back.
    pub(super) trail: Vec<Change>,
    pub(super) candidates: Candidates,
    /// How often `anneal_count` has run. Its parameters depend on that.
    pub(super) runs: u32,
}

#[derive(Clone, Copy)]
pub struct Change {
    pub seat: u32,
    pub is_insertion: bool,
}

/// What the random moves are drawn from. It is derived from the LP solution.
///
/// By complementary slackness, an optimal solution fills every row that has a dual value. Such a
/// row is *tight*, and a tight row with a free place is a *gap*. Most moves try to fill a gap.
/// Each minimum has a row of its own here, which is a gap while the minimum is short.
pub struct Candidates {
    /// A seat with a larger LP value appears more often.
    pub seats: Vec<u32>,
    /// The same seats, listed under each of their rows.
    pub seats_by_row: Vec<Vec<u32>>,
    pub is_tight: Vec<bool>,
    /// The rows that may be gaps. One that has been filled is removed when it is next drawn.
    pub gaps: Vec<u32>,
    pub is_in_gaps: Vec<bool>,
}

impl Candidates {
    fn note_free_place(&mut self, row: usize) {
        if self.is_tight[row] && !self.is_in_gaps[row] {
            self.is_in_gaps[row] = true;
            self.gaps.push(row as u32);
        }
    }
}

impl<'a> LocalSearch<'a> {
    /// `program` must be the one that `layout` describes, without cuts or other additions.
    pub fn new(
        program: &Program,
        layout: &'a PackingLayout,
        squares: Option<&'a SumOfSquares>,
        seed: u64,
    ) -> Self {
        let packing = Packing::new(program, layout);
        let row_count = packing.free.len() + layout.minimums.len();
        Self {
            layout,
            packing,
            minimums: Minimums::new(&layout.minimums, program.columns.len()),
            thresholds: Thresholds::new(&layout.thresholds, program.columns.len()),
            rng: SplitMix64::new(seed),
            squares,
            sums: Vec::new(),
            costs: Vec::new(),
            cost: 0,
            trail: Vec::new(),
            candidates: Candidates {
                seats: Vec::new(),
                seats_by_row: vec![Vec::new(); row_count],
                is_tight: vec![false; row_count],
                gaps: Vec::new(),
                is_in_gaps: vec![false; row_count],
            },
            runs: 0,
        }
    }

    /// Completes a solution greedily: each class in turn fills its seats, best first. Schools that
    /// stay below their minimums are then given up, and their students try the others.
    pub fn fill_greedily(&mut self, values: &[i32]) -> Vec<i32> {
        let mut values = values.to_vec();
        let mut is_given_up = vec![false; values.len()];
        for _ in 0..GREEDY_PASSES {
            self.load(&values);
            for seat in (0..values.len() as u32).filter(|&seat| !is_given_up[seat as usize]) {
                while self.packing.is_seat(seat) && self.packing.has_room(seat) {
                    self.packing.insert(seat);
                    self.minimums.change(seat, 1, 0);
                }
            }
            values = self.values();
            if self.minimums.short_seats().next().is_none() {
                break;
            }
            for seat in self.minimums.short_seats() {
                is_given_up[seat.index()] = true;
            }
        }
        values
    }

    /// The row that stands for the seat's minimum among the `Candidates`.
    pub(super) fn minimum_row(&self, seat: u32) -> Option<usize> {
        Some(self.packing.free.len() + self.minimums.of_seat(seat)?)
    }

    /// Whether a row of the `Candidates` wants another student.
    pub(super) fn is_open(&mut self, row: usize) -> bool {
        match row.checked_sub(self.packing.free.len()) {
            Some(minimum) => self.minimums.is_short(minimum),
            None => self.packing.has_room_in_row(row),
        }
    }

    /// Combines the objectives into one cost, in which each weighs far more than the next.
    pub fn set_objectives(&mut self, objectives: &[Objective]) {
        let relevant: Vec<&Objective> =
            objectives.iter().filter(|costs| has_costs(costs)).collect();
        let ratio = OBJECTIVE_RATIO.min(1 << (WEIGHT_BITS / relevant.len().max(1)));
        self.costs = vec![0; objectives.last().map_or(0, Vec::len)];
        for objective in relevant {
            for (column, (sum, cost)) in (0..).zip(self.costs.iter_mut().zip(objective)) {
                let unplaced = self.packing.unplaced_column(column);
                let cost_of_unplaced = unplaced.map_or(0, |unplaced| objective[unplaced as usize]);
                *sum = sum.wrapping_mul(ratio).wrapping_add((cost - cost_of_unplaced).into());
            }
        }
        self.minimums.load(&self.packing.counts, &self.costs);
    }

    /// Replaces the current solution.
    pub(super) fn load(&mut self, values: &[i32]) {
        self.packing.load(values);
        self.minimums.load(values, &self.costs);
        self.thresholds.load(values);
        let mut settled = values.to_vec();
        self.thresholds.write_values(&mut settled);
        self.cost = self.cost_of(&settled);
        let has_added_columns = values.len() > self.packing.counts.len();
        self.sums = match self.squares {
            Some(squares) if has_added_columns => squares.sums(values),
            _ => Vec::new(),
        };
    }

    /// The sum of squares, once the program has its columns.
    fn active_squares(&self) -> Option<&'a SumOfSquares> {
        self.squares.filter(|_| !self.sums.is_empty())
    }

    /// The current solution, as a value for each column.
    pub(super) fn values(&self) -> Vec<i32> {
        let mut values = self.packing.values();
        self.minimums.write_values(&self.packing, &mut values);
        self.thresholds.write_values(&mut values);
        match self.active_squares() {
            Some(squares) => squares.extended_values(&values),
            None => values,
        }
    }

    pub(super) fn cost_of(&self, values: &[i32]) -> i64 {
        let products =
            self.costs.iter().zip(values).map(|(cost, &value)| cost.wrapping_mul(value.into()));
        products.fold(0, i64::wrapping_add)
    }

    /// How far the current cost is above another cost.
    pub(super) fn cost_above(&self, other: i64) -> i64 {
        self.cost.wrapping_sub(other)
    }

    pub(super) fn insert(&mut self, seat: u32) {
        self.track(Change { seat, is_insertion: true });
        self.packing.insert(seat);
    }

    fn eject(&mut self, seat: u32) {
        self.track(Change { seat, is_insertion: false });
        self.packing.remove(seat);
        for row in self.packing.rows_of(seat) {
            self.candidates.note_free_place(row);
            if self.packing.shares.is_subject_row(row) {
                for neighbour in self.packing.shares.neighbours(row) {
                    self.candidates.note_free_place(neighbour);
                }
            }
        }
    }

    /// Adds the change to the trail, the sums, the minimums, the thresholds and the cost. Under a
    /// sum of squares, a student also costs the growth of the square for their school, which is the
    /// cost of one unit column (see `SumOfSquares`).
    fn track(&mut self, change: Change) {
        self.trail.push(change);
        let seat = change.seat as usize;
        let students = if change.is_insertion { 1 } else { -1 };
        let unit_column = self
            .active_squares()
            .and_then(|squares| squares.step(&mut self.sums, seat, change.is_insertion));
        let cost = self.costs[seat].wrapping_add(unit_column.map_or(0, |unit| self.costs[unit]));
        let crossed = self.thresholds.change(change.seat, students, &self.costs);
        let cost = cost.wrapping_add(crossed).wrapping_mul(students.into());
        self.cost = self.cost.wrapping_add(self.minimums.change(change.seat, students, cost));
        if let Some(row) = self.minimum_row(change.seat) {
            self.candidates.note_free_place(row);
        }
    }

    /// Takes back the changes after the first `length` of the trail.
    pub(super) fn undo_to(&mut self, length: usize) {
        for index in (length..self.trail.len()).rev() {
            let Change { seat, is_insertion } = self.trail[index];
            if is_insertion {
                self.eject(seat);
            } else {
                self.insert(seat);
            }
        }
        self.trail.truncate(length);
    }

    /// Inserts a student into the seat, if that ejects at most `most_ejected` students and leaves
    /// nobody unplaced who must be placed. Returns whether it did.
    pub(super) fn try_move(&mut self, seat: u32, most_ejected: usize) -> bool {
        let mut buffer = [0; MOST_ROWS_PER_SEAT];
        let Some(ejected) = self.choose_ejected(seat, most_ejected, &mut buffer) else {
            return false;
        };
        let start = self.trail.len();
        for &other in ejected {
            self.eject(other);
        }
        while !self.packing.has_shares_for(self.packing.rows_of(seat)) {
            match self.choose_competitor(seat) {
                Some(other) if self.trail.len() - start < most_ejected => self.eject(other),
                _ => {
                    self.undo_to(start);
                    return false;
                }
            }
        }
        self.insert(seat);
        true
    }

    /// Chooses a random occupant of each of the seat's full rows. Returns `None` if the move is not
    /// allowed, or would change nothing.
    fn choose_ejected<'b>(
        &mut self,
        seat: u32,
        most_ejected: usize,
        buffer: &'b mut [u32; MOST_ROWS_PER_SEAT],
    ) -> Option<&'b [u32]> {
        let packing = &self.packing;
        let mut count = 0;
        // The class's row comes last, since a student ejected from another row may free it too.
        for row in packing.rows_of_column[seat as usize].into_iter().rev() {
            let frees_row = |&other: &u32| packing.rows_of_column[other as usize].contains(&row);
            if packing.free[row as usize] > 0 || buffer[..count].iter().any(frees_row) {
                continue;
            }
            if count == most_ejected {
                return None;
            }
            let occupants = &packing.occupants[row as usize];
            let index = if occupants.len() > 1 { self.rng.below(occupants.len()) } else { 0 };
            if occupants[index] == seat {
                return None;
            }
            buffer[count] = occupants[index];
            count += 1;
        }
        // A student who must be placed may only be the one who moves into the new seat.
        let may_leave = |&other: &u32| {
            packing.may_be_unplaced(other)
                || (count == 1 && packing.class_of(other) == packing.class_of(seat))
        };
        buffer[..count].iter().all(may_leave).then_some(&buffer[..count])
    }

    /// A random student who uses a teacher whom the seat needs, and who may become unplaced. It
    /// must be called right after `has_shares_for` has failed for this seat, which leaves the
    /// competing subjects behind.
    fn choose_competitor(&mut self, seat: u32) -> Option<u32> {
        let packing = &self.packing;
        let rows = packing.shares.competing_subjects();
        let occupants = rows.flat_map(|row| &packing.occupants[row]).copied();
        let competitors =
            occupants.filter(|&other| other != seat && packing.may_be_unplaced(other));
        // The competitor with the largest random key is a uniform choice.
        competitors.max_by_key(|_| self.rng.next_u64())
    }
}
