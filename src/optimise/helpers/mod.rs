//! Which methods take a turn in each round, and with how much work. All budgets count work, not time,
//! so that a slower machine reaches the same plan. The figures come from `tests/bench/bench.py`.

use super::Search;

/// A local search that knows the shape of the program.
pub trait LocalSearch {
    /// A better solution than the search's best, if it finds one.
    fn improve(&mut self, search: &Search, steps: usize) -> Option<Vec<i32>>;
}

pub enum Method<'a> {
    /// For the count: cheap rounds of price iteration and local search, and then the heavier methods.
    Count(&'a mut dyn LocalSearch),
    /// For any other goal: the simplex method and a dive where that is quick, else price iteration.
    Refine(Option<&'a mut dyn LocalSearch>),
    /// Only varisat finds plans.
    SatOnly,
    /// Only the bound is worked on.
    Prices,
}

impl Search<'_> {
    /// One round on the current goal. False once it is settled or has had `rounds` rounds.
    pub fn step(&mut self, method: &mut Method, rounds: u32) -> bool {
        if self.round >= rounds || self.is_settled() {
            return false;
        }
        match method {
            Method::Count(local) => self.count_round(*local),
            Method::Refine(local) => self.refine_round(local),
            Method::SatOnly => self.sat_round(),
            Method::Prices => self.relax_by_iteration(100 + 50 * self.round as usize, self.round.checked_sub(2)),
        }
        self.round += 1;
        true
    }

    /// `first`, grown by this many percent in each of the first rounds.
    fn grown(&self, first: usize, percent: usize) -> usize {
        (0..self.round.min(11)).fold(first, |amount, _| amount + amount * percent / 100)
    }

    /// Doubles every `rounds` rounds.
    fn scale(&self, since: u32, rounds: u32) -> u64 {
        1 << ((self.round - since) / rounds).min(30)
    }

    fn search_locally(&mut self, local: &mut dyn LocalSearch, steps: usize) {
        if let Some(values) = (!self.is_settled()).then(|| local.improve(self, steps)).flatten() {
            self.offer(values);
        }
    }

    fn count_round(&mut self, local: &mut dyn LocalSearch) {
        let (iterations, steps) = (self.grown(40, 45), self.grown(5 * self.best.len(), 40));
        match self.round {
            0 => self.relax_by_iteration(iterations, None),
            1 | 2 => {
                self.relax_by_iteration(iterations, self.round.checked_sub(2));
                self.search_locally(local, steps);
            }
            // Most cohorts are done by now. For the others a second core pays.
            _ => self.relax_beside(iterations, self.round - 2, |search| local.improve(search, steps)),
        }
        if self.round >= 8 && self.round.is_multiple_of(2) {
            let scale = self.scale(8, 2);
            self.ask_varisat(scale, false);
            if !self.is_settled() && self.relax_by_simplex(scale * 1_000_000, true) {
                self.dive(scale);
                self.ask_varisat(scale, false);
            }
        }
    }

    fn refine_round(&mut self, local: &mut Option<&mut dyn LocalSearch>) {
        let scale = 1 << (self.round * 2 / 3).min(30);
        // A large program's basis soon grows dense, and if the method is not done early it will not be.
        let patience = if self.program.rows.len() < 1_200 { 6_000_000 } else { 800_000 };
        let promising = self.simplex.as_ref().is_none_or(|simplex| simplex.is_solved()) || self.round > 6;
        let at_vertex = promising && self.relax_by_simplex(scale * patience, self.round > 0);
        if at_vertex {
            self.dive(scale);
        }
        for cut_pass in [(self.round > 0).then_some(self.round), None] {
            if !at_vertex && !self.is_settled() {
                self.relax_by_iteration(self.grown(80, 25), cut_pass);
            }
        }
        if let Some(local) = local {
            let open = self.program.columns.iter().filter(|range| range.width() > 0).count();
            self.search_locally(*local, self.grown(10 * open, 100).min(3_000_000));
        }
        if self.round > 0 && (at_vertex || local.is_none()) {
            self.solve_neighbourhoods(scale);
        }
        if self.round > 0 && (at_vertex || self.value() - self.bound <= 3) {
            self.ask_varisat(scale, false);
        }
    }

    /// A vertex leaves varisat few columns to decide, and the middle of the optimal face leaves it
    /// more room; so they take turns.
    fn sat_round(&mut self) {
        let scale = self.scale(0, 2);
        if self.round % 2 == 1 || !self.relax_by_simplex(scale * 4_000_000, self.round > 0) {
            (0..3).for_each(|_| self.relax_by_iteration(200, Some(self.round)));
        }
        self.ask_varisat(scale, true);
    }
}
