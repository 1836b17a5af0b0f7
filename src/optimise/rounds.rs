//! Which methods take a turn in each round, and with how much work. All budgets count work, not time,
//! so that a slower machine reaches the same plan.

use super::Search;
use crate::placement::knob;

/// A local search that knows the shape of the program. It offers what it finds to the search.
pub trait LocalSearch {
    fn improve(&mut self, search: &mut Search, steps: usize);
}

pub enum Method<'a> {
    /// For the count: cheap rounds of price iteration and local search, and then the heavier methods.
    Count(&'a mut dyn LocalSearch),
    /// For any other goal: the simplex method and a dive where that is quick, else as for the count.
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
            Method::Prices => self.relax_by_iteration(100 + 50 * self.round as usize),
            Method::SatOnly => self.sat_round(),
        }
        self.round += 1;
        true
    }

    pub fn trace(&self, what: &str) {
        static T: std::sync::OnceLock<std::time::Instant> = std::sync::OnceLock::new();
        if std::env::var_os("TRACE").is_some() {
            eprintln!(
                "{:8.1} g{} r{} {what} val {} bound {} {:.2} lp {:.2} rows {} cols {}/{} work {}",
                T.get_or_init(std::time::Instant::now).elapsed().as_secs_f64() * 1e3,
                self.current,
                self.round,
                self.value(),
                self.bound,
                self.prices.as_ref().map_or(0.0, |p| p.fractional()),
                self.goal().iter().zip(&self.relaxation.values).map(|(a, b)| *a as f64 * b).sum::<f64>(),
                self.program.rows.len(),
                self.program.columns.iter().filter(|c| c.width() > 0).count(),
                self.program.columns.len(),
                self.simplex.as_ref().map_or(0, |x| x.work)
            );
        }
    }

    fn count_round(&mut self, local: &mut dyn LocalSearch) {
        let round = self.round.min(40) as usize;
        let iterations = ((knob("IT", 40.0) * knob("IG", 1.45).powi(round as i32)) as usize).min(1500);
        self.relax_by_iteration(iterations);
        self.trace("pdhg");
        if round > 0 && !self.is_settled() {
            local.improve(
                self,
                (self.best.len() as f64 * knob("ST", 4.0) * knob("SG", 1.4).powi(round.min(12) as i32)) as usize,
            );
            self.trace("walk");
        }
        if self.round >= 9 && self.round.is_multiple_of(3) && !self.is_settled() {
            let scale = 1 << (self.round / 3 - 3).min(30);
            self.ask_varisat(scale, false);
            self.trace("sat");
            if !self.is_settled() && self.relax_by_simplex(scale * 1_000_000, true) {
                self.trace("simplex");
                self.dive(scale);
                self.ask_varisat(scale, false);
                self.trace("dive+sat");
            }
        }
    }

    fn refine_round(&mut self, local: &mut Option<&mut dyn LocalSearch>) {
        let scale = 1 << self.round.min(30);
        let untried = self.simplex.as_ref().is_none_or(|simplex| simplex.is_solved());
        let at_vertex =
            (untried || self.round > 4) && self.relax_by_simplex(scale * knob("SW", 4e6) as u64, self.round > 0);
        self.trace("simplex");
        if at_vertex {
            self.dive(scale);
            self.trace("dive");
        } else {
            for _ in 0..knob("PR", 2.0) as usize {
                if !self.is_settled() {
                    self.relax_by_iteration(knob("PI", 100.0) as usize);
                }
            }
            self.trace("pdhg");
        }
        if let Some(local) = local.as_mut().filter(|_| !self.is_settled()) {
            local.improve(self, (knob("PS", 150.0) as usize * self.best.len()).min(3_000_000));
            self.trace("walk");
        }
        if self.round > 0 && (at_vertex || local.is_none()) {
            self.solve_neighbourhoods(scale);
            self.trace("lns");
        }
        if self.round > 0 && (at_vertex || self.value() - self.bound <= 2) {
            self.ask_varisat(scale, false);
            self.trace("sat");
        }
    }

    fn sat_round(&mut self) {
        let scale = 1 << (self.round / 2).min(30);
        if self.round % 2 == 1 || !self.relax_by_simplex(scale * 4_000_000, self.round > 0) {
            (0..3).for_each(|_| self.relax_by_iteration(200));
        }
        self.trace("relax");
        self.ask_varisat(scale, true);
        self.trace("sat");
    }
}
