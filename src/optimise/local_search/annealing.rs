//! Improves the incumbent by simulated annealing, guided by the LP solution.
//!
//! Most moves fill a gap (see `Candidates`). That ejects a student, and so opens a gap elsewhere.
//! A gap moves around in this way until it meets another, and both close.

use super::state::{Candidates, LONGEST_CHAIN, LocalSearch};
use crate::optimise::lp::LpSolution;
use crate::optimise::search::Search;

/// A smaller LP value or reduced cost counts as zero.
const NEGLIGIBLE: f64 = 0.01;
/// A row is tight if its dual value is at least this large.
const LEAST_DUAL: f64 = 0.05;
/// The share of the moves on the count that start at a gap.
const SHARE_OF_MOVES_AT_GAPS: f64 = 0.8;
/// If the incumbent is within this of the bound, the first run starts from the incumbent instead of
/// the LP solution.
const NEAR_BOUND: i64 = 3;
const STEPS_PER_COOLING: usize = 256;
const STEPS_PER_STOP_CHECK: usize = 8_192;
/// The clock is checked after one in this many chains, on average.
const CHAINS_PER_STOP_CHECK: usize = 64;
/// The move that starts a chain may eject this many students.
const MOST_EJECTED_AT_START: usize = 3;
/// A chain looks at this many random seats for one that reaches a threshold.
const DRAWS_FOR_THRESHOLD: usize = 100;
/// The probability of keeping a move within a chain that falls below a threshold.
const THRESHOLD_LOSS_PROBABILITY: f64 = 0.05;

/// How the candidate seats are taken from the LP solution.
#[derive(Clone, Copy)]
struct Sampling {
    /// A seat with an LP value of 1 is drawn about this many times as often as one near 0.
    bias: f64,
    /// A seat that the LP does not use is a candidate if its reduced cost is below this.
    reduced_cost_limit: f64,
}

/// The parameters of one run on the count.
struct Schedule {
    sampling: Sampling,
    /// The probability, at the start of the run, of allowing a move that places one student fewer.
    loss_probability: f64,
    /// Over the run, that probability falls by a factor of e to this power.
    cooling: f64,
}

impl Schedule {
    /// This is the fastest, but its candidates need not contain an optimal solution.
    const NARROW: Self = Self {
        sampling: Sampling { bias: 24.0, reduced_cost_limit: 0.0 },
        loss_probability: 0.015,
        cooling: 3.6,
    };
    const WIDE: Self =
        Self { sampling: Sampling { bias: 8.0, reduced_cost_limit: 0.02 }, ..Self::NARROW };
    /// Among thousands of students a gap takes long to meet another, so few new ones may open.
    const VERY_LARGE: Self = Self {
        sampling: Sampling { bias: 16.0, reduced_cost_limit: 0.06 },
        loss_probability: 0.001,
        cooling: 2.0,
    };

    /// Runs are numbered from 1.
    fn for_run(run: u32, search: &Search) -> Self {
        if run >= 2 && search.is_very_large() {
            Self::VERY_LARGE
        } else if run >= 5 && run % 2 == 1 {
            Self::WIDE
        } else {
            Self::NARROW
        }
    }
}

impl LocalSearch<'_> {
    /// Makes about `steps` moves. Returns the best solution found, if it beats the incumbent.
    pub fn improve(&mut self, search: &Search, lp: &LpSolution, steps: usize) -> Option<Vec<i32>> {
        // The first stage is the count of unplaced students, unless it is the moves, whose costs
        // are negative.
        let is_count = search.stage() == 0 && search.objective().iter().all(|&cost| cost >= 0);
        if is_count {
            self.anneal_count(search, lp, steps)
        } else {
            self.anneal_with_chains(search, lp, steps)
        }
    }

    /// Accepts every move that places as many students, and rarely one that places one fewer. Each
    /// run continues from where the last one ended.
    fn anneal_count(&mut self, search: &Search, lp: &LpSolution, steps: usize) -> Option<Vec<i32>> {
        self.runs += 1;
        let schedule = Schedule::for_run(self.runs, search);
        self.prepare(search, lp, schedule.sampling);
        if self.runs == 1 {
            // After an edit, the incumbent is the earlier plan and is nearly optimal.
            if search.value() - search.bound() <= NEAR_BOUND {
                self.load(search.incumbent());
            } else {
                self.load_rounded(search, lp);
            }
        }
        let candidates = &mut self.candidates;
        candidates.is_in_gaps.clone_from(&candidates.is_tight);
        candidates.gaps = (0..candidates.is_tight.len() as u32)
            .filter(|&row| candidates.is_tight[row as usize])
            .collect();

        let mut best = None;
        let mut best_cost = self.cost_of(search.incumbent());
        let sufficient_cost = best_cost - (search.value() - search.sufficient_value());
        let mut loss_probability = schedule.loss_probability;
        let cooling_factor = 1.0 - schedule.cooling / (steps / STEPS_PER_COOLING + 8) as f64;
        for step in 0..=steps {
            if self.cost < best_cost {
                best_cost = self.cost;
                best = Some(self.values());
            }
            let must_stop = step.is_multiple_of(STEPS_PER_STOP_CHECK) && search.stop().is_due();
            if best_cost <= sufficient_cost || self.candidates.seats.is_empty() || must_stop {
                break;
            }
            if (step + 1).is_multiple_of(STEPS_PER_COOLING) {
                loss_probability *= cooling_factor;
            }
            let chance = self.rng.fraction();
            let at_gap =
                if chance < SHARE_OF_MOVES_AT_GAPS { self.random_seat_at_gap() } else { None };
            let seat = at_gap.unwrap_or_else(|| self.random_seat());
            let most_ejected = if chance < loss_probability { 2 } else { 1 };
            let cost_before = self.cost;
            self.try_move(seat, most_ejected);
            if !self.minimums.is_empty() {
                self.maybe_undo_further_loss(cost_before, loss_probability);
            }
            self.trail.clear();
        }
        best
    }

    /// A move that leaves a school short loses more students than it ejects. It is undone, except
    /// with `loss_probability` for each of those.
    fn maybe_undo_further_loss(&mut self, cost_before: i64, loss_probability: f64) {
        let loss_by_ejection = (self.trail.len() as i64 - 2).max(0);
        let further_loss = self.cost_above(cost_before) - loss_by_ejection;
        if (0..further_loss).any(|_| self.rng.fraction() > loss_probability) {
            self.undo_to(0);
        }
    }

    /// In a later stage, nearly every single move breaks an earlier objective. So each attempt
    /// forces a student into a random seat, and then fills the gaps that this opens. It is undone
    /// unless the cost comes back down to a random limit.
    fn anneal_with_chains(
        &mut self,
        search: &Search,
        lp: &LpSolution,
        steps: usize,
    ) -> Option<Vec<i32>> {
        let typical_cost = mean_cost_in_use(search);
        self.prepare(search, lp, Sampling { bias: 8.0, reduced_cost_limit: 0.8 * typical_cost });
        self.load(search.incumbent());
        let mut best = None;
        let mut best_cost = self.cost;
        let cost_at_bound = best_cost.wrapping_sub(search.value() - search.bound());
        let first_temperature = 0.3 * typical_cost;
        let seeks_thresholds = self.thresholds.count_in(search.objective());
        let mut steps_left = steps;
        while steps_left > 0 && best_cost != cost_at_bound && !self.candidates.seats.is_empty() {
            steps_left -= 1;
            let seat =
                if seeks_thresholds { self.random_seat_at_threshold() } else { self.random_seat() };
            // This is the Metropolis rule, with a temperature that falls linearly to zero.
            let temperature = first_temperature * steps_left as f64 / steps as f64;
            let allowed_increase = -temperature * (1.0 - self.rng.fraction()).ln();
            let limit = self.cost.wrapping_add(allowed_increase as i64);
            self.trail.clear();
            self.forget_gaps();
            if !self.try_move(seat, MOST_EJECTED_AT_START) {
                continue;
            }
            steps_left -= self.fill_gaps(limit, LONGEST_CHAIN.min(steps_left));
            if self.cost_above(limit) > 0 {
                self.undo_to(0);
            } else if self.cost_above(best_cost) < 0 {
                best_cost = self.cost;
                best = Some(self.values());
            }
            if self.rng.below(CHAINS_PER_STOP_CHECK) == 0 && search.stop().is_due() {
                break;
            }
        }
        best
    }

    /// Makes moves at gaps until the cost is down to `limit`. Returns the number of steps.
    fn fill_gaps(&mut self, limit: i64, most_steps: usize) -> usize {
        let mut steps = 0;
        while steps < most_steps && self.cost_above(limit) > 0 {
            let Some(seat) = self.random_seat_at_gap() else { break };
            let (trail_length, cost_of_thresholds) = (self.trail.len(), self.thresholds.cost());
            self.try_move(seat, 1);
            // A later move of the chain would hardly ever join the same two friends again.
            if self.thresholds.cost().wrapping_sub(cost_of_thresholds) > 0
                && self.rng.fraction() > THRESHOLD_LOSS_PROBABILITY
            {
                self.undo_to(trail_length);
            }
            steps += 1;
        }
        steps
    }

    fn forget_gaps(&mut self) {
        for row in self.candidates.gaps.drain(..) {
            self.candidates.is_in_gaps[row as usize] = false;
        }
    }

    /// Takes the costs from the search, and the candidates from the LP solution.
    fn prepare(&mut self, search: &Search, lp: &LpSolution, sampling: Sampling) {
        self.set_objectives(&search.objectives()[..=search.stage()]);
        self.choose_candidate_seats(search, lp, sampling);
        let program = search.program();
        for row in 0..self.packing.padding_row as usize {
            // The classes' rows come first, so `get` gives `None` for any other row.
            let should_be_full = match self.packing.unplaced_of_class.get(row) {
                // A class is tight if leaving a student unplaced costs something, or is forbidden.
                Some(&Some(unplaced)) => {
                    lp.reduced_costs[unplaced as usize] > LEAST_DUAL
                        || program.columns[unplaced as usize].high == 0
                }
                Some(None) => true,
                None => lp.duals[row] < -LEAST_DUAL || program.rows[row].range.low > 0,
            };
            let can_be_filled = !self.candidates.seats_by_row[row].is_empty();
            self.candidates.is_tight[row] = should_be_full && can_be_filled;
        }
        let Candidates { is_tight, seats_by_row, .. } = &mut self.candidates;
        for minimum_row in self.packing.free.len()..is_tight.len() {
            is_tight[minimum_row] = !seats_by_row[minimum_row].is_empty();
        }
    }

    fn choose_candidate_seats(&mut self, search: &Search, lp: &LpSolution, sampling: Sampling) {
        self.candidates.seats.clear();
        for seats in &mut self.candidates.seats_by_row {
            seats.clear();
        }
        for seat in (0..lp.values.len() as u32).filter(|&seat| self.packing.is_seat(seat)) {
            let value = lp.values[seat as usize];
            let reduced_cost = lp.reduced_costs[seat as usize];
            // A class with a long list is spread thinly over all of it, so tiny values count too.
            let is_used = value > NEGLIGIBLE || (value > 0.0 && reduced_cost < NEGLIGIBLE);
            let is_cheap = sampling.reduced_cost_limit > 0.0
                && reduced_cost < sampling.reduced_cost_limit
                && search.program().columns[seat as usize].high > 0;
            let copies = if is_used {
                1 + (value.min(1.0) * sampling.bias) as usize
            } else {
                usize::from(is_cheap)
            };
            for _ in 0..copies {
                self.candidates.seats.push(seat);
                for row in self.packing.rows_of(seat).chain(self.minimum_row(seat)) {
                    self.candidates.seats_by_row[row].push(seat);
                }
            }
        }
    }

    /// Starts from the students who must be placed, and adds the others greedily by LP value.
    fn load_rounded(&mut self, search: &Search, lp: &LpSolution) {
        let mut required = search.incumbent().to_vec();
        for (seat, value) in (0..).zip(&mut required) {
            if self.packing.may_be_unplaced(seat) {
                *value = 0;
            }
        }
        self.load(&required);
        // A seat with an LP value of 2.5 is listed with 2.5, 1.5 and 0.5, once for each of its
        // copies among the candidates.
        let mut insertions = Vec::new();
        for &seat in &self.candidates.seats {
            let mut value = lp.values[seat as usize];
            while value > NEGLIGIBLE {
                insertions.push((seat, value));
                value -= 1.0;
            }
        }
        insertions.sort_unstable_by(|(seat, value), (other_seat, other_value)| {
            other_value.total_cmp(value).then(seat.cmp(other_seat))
        });
        for (seat, _) in insertions {
            if self.packing.has_room(seat) {
                self.insert(seat);
            }
        }
    }

    fn random_seat(&mut self) -> u32 {
        self.candidates.seats[self.rng.below(self.candidates.seats.len())]
    }

    /// A random candidate that is one student short of a threshold, or else any candidate.
    fn random_seat_at_threshold(&mut self) -> u32 {
        for _ in 0..DRAWS_FOR_THRESHOLD {
            let seat = self.random_seat();
            if self.thresholds.is_one_short(seat) {
                return seat;
            }
        }
        self.random_seat()
    }

    /// A random candidate in a random gap, or `None` if there is no gap.
    fn random_seat_at_gap(&mut self) -> Option<u32> {
        while !self.candidates.gaps.is_empty() {
            let index = self.rng.below(self.candidates.gaps.len());
            let row = self.candidates.gaps[index] as usize;
            if self.is_open(row) {
                let seats = &self.candidates.seats_by_row[row];
                return Some(seats[self.rng.below(seats.len())]);
            }
            self.candidates.gaps.swap_remove(index);
            self.candidates.is_in_gaps[row] = false;
        }
        None
    }
}

/// The mean size of the non-zero costs of the columns that the incumbent uses.
fn mean_cost_in_use(search: &Search) -> f64 {
    let mut sum = 0.0;
    let mut count = 0;
    for (&value, &cost) in search.incumbent().iter().zip(search.objective()) {
        if value > 0 && cost != 0 {
            sum += f64::from(cost.abs());
            count += 1;
        }
    }
    sum / f64::from(count.max(1))
}
