//! Tightening from below: solve the fractional program, add cuts, and take the bound of its prices.

use super::cuts::{gomory_cuts, odd_set_cuts, parity_cuts};
use super::{Role, Search, Simplex, Status};
use crate::cohort::Dice;

impl Search<'_> {
    /// `cut_pass` counts the passes that look for cuts first; the later ones look further.
    pub(super) fn relax_by_iteration(&mut self, iterations: usize, cut_pass: Option<u32>) {
        cut_pass.into_iter().for_each(|pass| self.cut_relaxation(pass));
        self.relaxation.improve(&self.program, &self.goals[self.current], iterations, self.stop);
        self.take_bound(&self.relaxation.polished_prices(&self.program));
    }

    /// Iterates on a second core while `find` looks for a solution from the last prices. Both always
    /// do all of their work, so the result does not depend on which is faster.
    pub(super) fn relax_beside(
        &mut self,
        iterations: usize,
        cut_pass: u32,
        find: impl FnOnce(&Self) -> Option<Vec<i32>>,
    ) {
        self.cut_relaxation(cut_pass);
        if self.stop.is_due() {
            return;
        }
        let mut next = self.relaxation.clone();
        let found = std::thread::scope(|scope| {
            let (program, goal, stop) = (&self.program, self.goal(), self.stop);
            scope.spawn(|| next.improve(program, goal, iterations, stop));
            find(self)
        });
        self.relaxation = next;
        self.take_bound(&self.relaxation.polished_prices(&self.program));
        found.into_iter().for_each(|values| self.offer(values));
    }

    fn cut_relaxation(&mut self, pass: u32) {
        let values = &self.relaxation.values;
        let mut cuts = odd_set_cuts(&self.program, values);
        if pass > 0 {
            cuts.extend(parity_cuts(&self.program, values, [0.3, 0.1, 0.02][pass as usize % 3]));
        }
        self.add_cuts(cuts);
    }

    /// Whether the simplex method finished within `work`. If not, a later call takes it further.
    pub(super) fn relax_by_simplex(&mut self, work: u64, deep_cuts: bool) -> bool {
        let mut simplex = self.simplex.take().unwrap_or_else(|| Simplex::new(&self.program, self.costs()));
        if simplex.rows() != self.program.rows.len() {
            simplex.sync(&self.program);
        }
        let until = simplex.work.saturating_add(work);
        let solved = simplex.solve(until, self.stop) == Status::Optimal;
        if solved {
            if deep_cuts {
                self.sharpen(&mut simplex, until);
                simplex.drop_idle_cuts(&mut self.program);
                // They are by row, and rows have gone.
                self.prices = None;
            }
            self.take_vertex(&simplex);
            for _ in 0..if deep_cuts { 8 } else { 4 } {
                if self.is_settled() || !self.cut_vertex(&mut simplex, deep_cuts) {
                    break;
                }
                simplex.sync(&self.program);
                if simplex.solve(until.saturating_add(work), self.stop) != Status::Optimal {
                    break;
                }
                self.take_vertex(&simplex);
            }
        }
        self.simplex = Some(simplex);
        solved
    }

    fn cut_vertex(&mut self, simplex: &mut Simplex, deep: bool) -> bool {
        let mut cuts = odd_set_cuts(&self.program, simplex.values());
        if cuts.len() < 5 {
            cuts.extend(parity_cuts(&self.program, simplex.values(), 0.01));
        }
        if cuts.len() < 5 && deep {
            cuts.extend(gomory_cuts(&self.program, simplex, 20));
        }
        self.add_cuts(cuts) > 0
    }

    /// Weighs the later goals less, if they have pulled the basis away from this goal's optimum.
    fn sharpen(&mut self, simplex: &mut Simplex, until: u64) {
        self.prices = None;
        self.take_vertex(simplex);
        let promised = simplex.value_of(self.goal());
        let pulled = self.prices.as_ref().is_some_and(|prices| prices.fractional() < promised - 0.01);
        let next = (self.current + 1..self.goals.len()).find(|&goal| self.goals[goal].iter().any(|&cost| cost != 0));
        if let Some(next) = next.filter(|&next| pulled && self.ratios[next] < 1_000.0) {
            self.ratios[next] *= 8.0;
            simplex.set_costs(&self.costs());
            simplex.solve(until, self.stop);
        }
    }

    /// The weight of each goal in the costs, the last goal's being 1.
    fn weights(&self) -> Vec<f64> {
        let mut weights = vec![0.0; self.goals.len()];
        let mut weight = 1.0;
        for (index, goal) in self.goals.iter().enumerate().rev() {
            let dearest = goal.iter().map(|cost| cost.abs()).max().unwrap_or(0);
            weights[index] = weight;
            if dearest > 0 {
                weight *= self.ratios[index] * f64::from(dearest).sqrt();
            }
        }
        weights
    }

    /// All goals at once, so that one basis tends to serve them all; noise breaks the ties.
    fn costs(&self) -> Vec<f64> {
        let mut noise = Dice::new(0);
        let mut costs: Vec<f64> = self.best.iter().map(|_| noise.fraction() * 1e-3).collect();
        for (goal, weight) in
            self.goals.iter().zip(self.weights()).filter(|&(goal, _)| goal.iter().any(|&cost| cost != 0))
        {
            costs.iter_mut().zip(goal).for_each(|(cost, &part)| *cost += weight * f64::from(part));
        }
        costs
    }

    fn take_vertex(&mut self, simplex: &Simplex) {
        let weights = self.weights();
        let share = |goal: usize| weights[goal] / weights[self.current];
        let held: Vec<(usize, usize)> = self
            .program
            .rows
            .iter()
            .enumerate()
            .filter_map(|(row, held)| match held.role {
                Role::Goal { index } => Some((row, index)),
                _ => None,
            })
            .collect();
        let earlier = |column: usize| {
            (0..self.current).map(|goal| share(goal) * f64::from(self.goals[goal][column])).sum::<f64>()
        };
        let mut prices = simplex.prices(|column| f64::from(self.goal()[column]) + earlier(column));
        // A held goal's weight in the costs is as good as a price on the row that holds it.
        held.into_iter().for_each(|(row, goal)| prices[row] -= share(goal));
        self.take_bound(&prices);
        self.relaxation.prices = prices;
        self.relaxation.values = simplex.values()[..self.best.len()].to_vec();
        self.relaxation.price_columns(&self.program, &self.goals[self.current]);
    }
}
