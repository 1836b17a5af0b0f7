//! The local search: put a student into a seat that the fractional plan uses, and turn out whoever is
//! in the way.
//!
//! A best plan fills every row that has a price. So most steps go to a priced row with room, a gap,
//! and push the gap along until it meets another and both close.

use super::model::Model;
use super::packing::Packing;
use super::sum_of_squares::SumOfSquares;
use crate::cohort::SplitMix64;
use crate::optimise::{LocalSearch, LpSolution, Objective, Program, Search};

pub struct PackingSearch<'a> {
    packing: Packing,
    /// With the height reached on each, which is kept only once the program has them.
    ladders: Option<&'a SumOfSquares>,
    heights: Vec<usize>,
    /// By class.
    seats: Vec<std::ops::Range<usize>>,
    rng: SplitMix64,
    /// The seats to draw from, in all and by row. A seat may stand several times.
    support: Vec<u32>,
    support_by_row: Vec<Vec<u32>>,
    worth_filling: Vec<bool>,
    /// Rows that may be gaps. Filled ones are dropped when they are drawn.
    gaps: Vec<u32>,
    listed: Vec<bool>,
    /// What each seat adds to the goals so far, the earlier goals weighing far more.
    costs: Vec<i64>,
    /// It may wrap, as only differences count.
    cost: i64,
    /// The seats taken (true) and left since the last point to go back to.
    trail: Vec<(u32, bool)>,
    runs: u32,
}

/// Outweighs any change that a chain of steps can make to the next goal.
const GOAL_RATIO: i64 = 1 << 10;
/// The weights of all goals together fit into these, so many goals outweigh each other by less.
const WEIGHT_BITS: usize = 60;
/// A fraction of a millisecond, as there may be thousands of students to ask about.
const STEPS_TO_SQUEEZE_IN: usize = 4_000;
const LONGEST_CHAIN: usize = 200;

/// How a run for the count draws its seats, as in `follow`, and how often it takes a step that loses a student.
struct Gait {
    weight: f64,
    reach: f64,
    first_loss_chance: f64,
    /// Over the run, the chance falls by e to this power.
    cooling: f64,
}

impl Gait {
    /// The quickest, but its support need not hold a largest plan.
    const NARROW: Self = Self { weight: 24.0, reach: 0.0, first_loss_chance: 0.015, cooling: 3.6 };
    const WIDE: Self = Self { weight: 8.0, reach: 0.02, ..Self::NARROW };
    /// Among thousands of students a gap takes long to meet another, so few new ones may open.
    const VAST: Self = Self { weight: 16.0, reach: 0.06, first_loss_chance: 0.001, cooling: 2.0 };
}

impl<'a> PackingSearch<'a> {
    pub fn new(model: &Model, ladders: Option<&'a SumOfSquares>, seed: u64) -> Self {
        let packing = Packing::new(model);
        let rows = packing.free.len();
        Self {
            packing,
            ladders,
            heights: Vec::new(),
            seats: model.classes.iter().map(|class| class.columns.clone()).collect(),
            rng: SplitMix64::new(seed),
            support: Vec::new(),
            support_by_row: vec![Vec::new(); rows],
            worth_filling: vec![false; rows],
            gaps: Vec::new(),
            listed: vec![false; rows],
            costs: Vec::new(),
            cost: 0,
            trail: Vec::new(),
            runs: 0,
        }
    }

    /// Adds whoever still fits, at their best free seat: a plan to show should time run out at once.
    pub fn first_come(&mut self, values: &[i32]) -> Vec<i32> {
        self.packing.load(values);
        for seat in 0..values.len() as u32 {
            while self.packing.is_seat(seat) && self.packing.has_room(seat) {
                self.packing.insert(seat);
            }
        }
        self.packing.values()
    }

    /// Takes these goals for its costs.
    pub fn weigh(&mut self, goals: &[Objective]) {
        let telling: Vec<&Objective> =
            goals.iter().filter(|goal| goal.iter().any(|&cost| cost != 0)).collect();
        let ratio = GOAL_RATIO.min(1 << (WEIGHT_BITS / telling.len().max(1)));
        self.costs = vec![0; goals.last().map_or(0, Vec::len)];
        for goal in telling {
            for ((cost, own), seat) in self.costs.iter_mut().zip(goal).zip(0..) {
                let unplaced =
                    self.packing.unplaced_column(seat).map_or(0, |column| goal[column as usize]);
                *cost = cost.wrapping_mul(ratio).wrapping_add((own - unplaced).into());
            }
        }
    }

    /// Takes the goals, the support and the priced rows from the search. A seat is drawn up to `weight`
    /// times as often for its fractional amount, and unused seats with a reduced cost below `reach` are drawn too.
    fn follow(&mut self, search: &Search, relaxation: &LpSolution, weight: f64, reach: f64) {
        let program = search.program();
        self.weigh(&search.objectives()[..=search.stage()]);
        self.support.clear();
        self.support_by_row.iter_mut().for_each(Vec::clear);
        for (&amount, seat) in
            relaxation.values.iter().zip(0..).filter(|&(_, seat)| self.packing.is_seat(seat))
        {
            let near = reach > 0.0
                && relaxation.reduced_costs[seat as usize] < reach
                && program.columns[seat as usize].high > 0;
            // A class with a long list is spread thinly over all of it.
            let used =
                amount > 0.01 || amount > 0.0 && relaxation.reduced_costs[seat as usize] < 0.01;
            let copies =
                if used { 1 + (amount.min(1.0) * weight) as usize } else { usize::from(near) };
            for _ in 0..copies {
                self.support.push(seat);
                self.packing.rows_of(seat).for_each(|row| self.support_by_row[row].push(seat));
            }
        }
        for (row, worth) in
            self.worth_filling.iter_mut().enumerate().take(self.packing.spare as usize)
        {
            let priced = match self.packing.unplaced.get(row) {
                Some(&Some(column)) => {
                    relaxation.reduced_costs[column as usize] > 0.05
                        || program.columns[column as usize].high == 0
                }
                Some(None) => true,
                None => relaxation.duals[row] < -0.05 || program.rows[row].range.low > 0,
            };
            *worth = priced && !self.support_by_row[row].is_empty();
        }
    }

    fn load(&mut self, values: &[i32]) {
        self.packing.load(values);
        self.cost = self.cost_of(values);
        let ladders = self.ladders.filter(|_| values.len() > self.packing.counts.len());
        self.heights = ladders.map(|ladders| ladders.heights(values)).unwrap_or_default();
    }

    fn values(&self) -> Vec<i32> {
        let values = self.packing.values();
        self.ladders
            .filter(|_| !self.heights.is_empty())
            .map(|ladders| ladders.climbed(&values))
            .unwrap_or(values)
    }

    fn cost_of(&self, values: &[i32]) -> i64 {
        self.costs
            .iter()
            .zip(values)
            .fold(0, |sum: i64, (cost, &value)| sum.wrapping_add(cost.wrapping_mul(value.into())))
    }

    /// Starts afresh from the fractional plan's largest amounts.
    fn round(&mut self, search: &Search, relaxation: &LpSolution) {
        let must_stay = |(&value, seat): (&i32, u32)| {
            if self.packing.unplaced_column(seat).is_none() { value } else { 0 }
        };
        self.load(&search.incumbent().iter().zip(0..).map(must_stay).collect::<Vec<_>>());
        let mut wishes: Vec<(f64, u32)> = Vec::new();
        for &seat in &self.support {
            let amounts = std::iter::successors(Some(relaxation.values[seat as usize]), |left| {
                Some(left - 1.0)
            });
            wishes.extend(amounts.take_while(|&left| left > 0.01).map(|left| (left, seat)));
        }
        wishes.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        for (_, seat) in wishes {
            if self.packing.has_room(seat) {
                self.change(seat, true);
            }
        }
    }

    fn change(&mut self, seat: u32, take: bool) {
        self.trail.push((seat, take));
        let rung = self
            .ladders
            .filter(|_| !self.heights.is_empty())
            .and_then(|ladders| ladders.step(&mut self.heights, seat, take));
        let cost = self.costs[seat as usize].wrapping_add(rung.map_or(0, |rung| self.costs[rung]));
        if take {
            self.packing.insert(seat);
            self.cost = self.cost.wrapping_add(cost);
            return;
        }
        self.packing.remove(seat);
        self.cost = self.cost.wrapping_sub(cost);
        for row in self.packing.rows_of(seat) {
            let mut list = |row: usize| {
                if self.worth_filling[row] && !std::mem::replace(&mut self.listed[row], true) {
                    self.gaps.push(row as u32);
                }
            };
            list(row);
            if self.packing.pools.is_subject(row) {
                self.packing.pools.neighbours(row).for_each(list);
            }
        }
    }

    fn draw_at_gap(&mut self) -> Option<u32> {
        while !self.gaps.is_empty() {
            let at = self.rng.below(self.gaps.len());
            let row = self.gaps[at] as usize;
            if self.packing.has_room_in(row) {
                return Some(
                    self.support_by_row[row][self.rng.below(self.support_by_row[row].len())],
                );
            }
            self.listed[self.gaps.swap_remove(at) as usize] = false;
        }
        None
    }

    fn draw(&mut self) -> u32 {
        self.support[self.rng.below(self.support.len())]
    }

    /// Takes the seat if that turns out at most `most` students, none of whom must be placed.
    fn try_seat(&mut self, seat: u32, most: usize) -> bool {
        let packing = &self.packing;
        let rows = packing.rows[seat as usize];
        let (mut leavers, mut count) = ([0; 5], 0);
        for &row in rows.iter().rev().filter(|&&row| packing.free[row as usize] == 0) {
            if leavers[..count].iter().any(|&leaver| packing.rows[leaver as usize].contains(&row)) {
                continue;
            }
            let holders = &packing.holders[row as usize];
            if count == most {
                return false;
            }
            leavers[count] =
                holders[if holders.len() > 1 { self.rng.below(holders.len()) } else { 0 }];
            if leavers[count] == seat {
                return false;
            }
            count += 1;
        }
        let bound_to_stay = |&leaver: &u32| {
            packing.unplaced_column(leaver).is_none()
                && (count > 1 || packing.rows[leaver as usize][0] != rows[0])
        };
        if leavers[..count].iter().any(bound_to_stay) {
            return false;
        }
        let start = self.trail.len();
        leavers[..count].iter().for_each(|&leaver| self.change(leaver, false));
        while !self.packing.has_teachers_for(self.packing.rows_of(seat)) {
            let may_leave =
                |&leaver: &u32| leaver != seat && self.packing.unplaced_column(leaver).is_some();
            let rivals = self
                .packing
                .pools
                .rivals()
                .flat_map(|row| &self.packing.holders[row])
                .copied()
                .filter(may_leave);
            let Some(leaver) = rivals
                .max_by_key(|_| self.rng.next_u64())
                .filter(|_| self.trail.len() - start < most)
            else {
                self.go_back_to(start);
                return false;
            };
            self.change(leaver, false);
        }
        self.change(seat, true);
        true
    }

    fn go_back_to(&mut self, length: usize) {
        for index in (length..self.trail.len()).rev() {
            self.change(self.trail[index].0, !self.trail[index].1);
        }
        self.trail.truncate(length);
    }

    /// Seats one more of the class that this column counts the unplaced of, at no cost. Whoever is turned out takes
    /// another seat in turn, until it is one who may be left out.
    pub fn squeeze_in(
        &mut self,
        program: &Program,
        values: &[i32],
        unplaced: usize,
    ) -> Option<Vec<i32>> {
        if self.values() != values {
            self.load(values);
        }
        self.trail.clear();
        let (wanted, cost) = (self.packing.rows[unplaced][0] as usize, self.cost);
        let most_left = |walk: &Self, class: usize| match walk.packing.unplaced[class] {
            Some(column) if class == wanted => i64::from(values[column as usize]) - 1,
            column => column.map_or(0, |column| program.columns[column as usize].high),
        };
        let mut waiting = wanted;
        for _ in 0..STEPS_TO_SQUEEZE_IN {
            let seat = self.seats[waiting].start + self.rng.below(self.seats[waiting].len());
            let is_open = self.packing.is_seat(seat as u32)
                && i64::from(self.packing.counts[seat]) < program.columns[seat].high;
            let length = self.trail.len();
            if !is_open || !self.try_seat(seat as u32, 1) {
                continue;
            }
            let left = self.trail[length].0 as usize;
            if i64::from(self.packing.counts[left]) < program.columns[left].low {
                self.go_back_to(length);
                continue;
            }
            waiting = self.packing.rows[left][0] as usize;
            let has_ended = i64::from(self.packing.free[waiting]) <= most_left(self, waiting);
            if has_ended && self.cost.wrapping_sub(cost) <= 0 {
                return Some(self.values());
            }
            if has_ended || self.trail.len() > LONGEST_CHAIN {
                self.go_back_to(0);
                waiting = wanted;
            }
        }
        self.go_back_to(0);
        None
    }

    /// For the count: every step that keeps it is taken, and one that loses a student only rarely.
    fn wander(
        &mut self,
        search: &Search,
        relaxation: &LpSolution,
        steps: usize,
    ) -> Option<Vec<i32>> {
        self.runs += 1;
        let gait = match self.runs {
            2.. if search.is_very_large() => Gait::VAST,
            5.. if self.runs % 2 == 1 => Gait::WIDE,
            _ => Gait::NARROW,
        };
        self.follow(search, relaxation, gait.weight, gait.reach);
        if self.runs == 1 {
            // After an edit the earlier plan is all but best, and a fresh start would throw that away.
            if search.value() - search.bound() <= 3 {
                self.load(search.incumbent())
            } else {
                self.round(search, relaxation)
            }
        }
        self.listed.clone_from(&self.worth_filling);
        self.gaps = (0..self.packing.spare).filter(|&row| self.listed[row as usize]).collect();
        let mut record = self.cost_of(search.incumbent());
        let goal = record - (search.value() - search.sufficient_value());
        let (mut loss_chance, cooling) =
            (gait.first_loss_chance, 1.0 - gait.cooling / (steps / 256 + 8) as f64);
        let mut best = None;
        for step in 0..=steps {
            if self.cost < record {
                (record, best) = (self.cost, Some(self.values()));
            }
            if record <= goal
                || self.support.is_empty()
                || step % 8_192 == 0 && search.stop().is_due()
            {
                break;
            }
            if step % 256 == 255 {
                loss_chance *= cooling;
            }
            let chance = self.rng.fraction();
            let seat =
                (chance < 0.8).then(|| self.draw_at_gap()).flatten().unwrap_or_else(|| self.draw());
            self.try_seat(seat, if chance < loss_chance { 2 } else { 1 });
            self.trail.clear();
        }
        best
    }

    /// For a later goal: force a seat in, push the gaps that this opens for a while, and go back
    /// unless the plan ends up no worse.
    fn kick_and_mend(
        &mut self,
        search: &Search,
        relaxation: &LpSolution,
        steps: usize,
    ) -> Option<Vec<i32>> {
        let in_use = || {
            search
                .incumbent()
                .iter()
                .zip(search.objective())
                .filter(|(value, cost)| **value > 0 && **cost != 0)
        };
        let unit = in_use().map(|(_, cost)| f64::from(cost.abs())).sum::<f64>()
            / in_use().count().max(1) as f64;
        self.follow(search, relaxation, 8.0, 0.8 * unit);
        self.load(search.incumbent());
        let (mut record, mut best) = (self.cost, None);
        let goal = record.wrapping_sub(search.value() - search.bound());
        // A slightly worse plan is let through at first, and none by the end.
        let heat = 0.3 * unit;
        let mut left = steps;
        while left > 0 && record != goal && !self.support.is_empty() {
            left -= 1;
            let seat = self.draw();
            let limit = self.cost.wrapping_add(
                (-heat * left as f64 / steps as f64 * (1.0 - self.rng.fraction()).ln()) as i64,
            );
            self.trail.clear();
            self.gaps.drain(..).for_each(|row| self.listed[row as usize] = false);
            if !self.try_seat(seat, 3) {
                continue;
            }
            for _ in 0..LONGEST_CHAIN.min(left) {
                let Some(seat) =
                    (self.cost.wrapping_sub(limit) > 0).then(|| self.draw_at_gap()).flatten()
                else {
                    break;
                };
                self.try_seat(seat, 1);
                left -= 1;
            }
            if self.cost.wrapping_sub(limit) > 0 {
                self.go_back_to(0);
            } else if self.cost.wrapping_sub(record) < 0 {
                (record, best) = (self.cost, Some(self.values()));
            }
            if self.rng.below(64) == 0 && search.stop().is_due() {
                break;
            }
        }
        best
    }
}

impl LocalSearch for PackingSearch<'_> {
    fn improve(
        &mut self,
        search: &Search,
        relaxation: &LpSolution,
        steps: usize,
    ) -> Option<Vec<i32>> {
        if search.stage() == 0 && search.objective().iter().all(|&cost| cost >= 0) {
            self.wander(search, relaxation, steps)
        } else {
            self.kick_and_mend(search, relaxation, steps)
        }
    }
}
