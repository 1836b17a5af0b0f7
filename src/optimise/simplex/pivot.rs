//! One step of the dual simplex method, with steepest-edge pricing and a range-flipping ratio test.

use super::sparse::Vector;
use super::{NOT_BASIC, Simplex, TOLERANCE};

/// Vectors that every pivot needs, kept to save allocating them.
#[derive(Clone, Default)]
pub struct Scratch {
    pub inverse_row: Vector,
    /// What the variables that changed ends have added to the rows.
    pub shifts: Vector,
    shifted: bool,
    pivot_row: Vector,
    pivot_column: Vector,
    /// The pivot row's entries outside the basis.
    entries: Vec<(u32, f64)>,
    /// Variables that could enter: the step at which each would, its entry's size, and itself.
    candidates: Vec<(f64, f64, u32)>,
}

impl Scratch {
    pub fn new(rows: usize, variables: usize) -> Self {
        let vector = Vector::new(rows);
        Self {
            inverse_row: vector.clone(),
            shifts: vector.clone(),
            pivot_column: vector,
            pivot_row: Vector::new(variables),
            ..Self::default()
        }
    }
}

impl Simplex {
    /// How far the variable is above its range (positive) or below it (negative).
    fn excess(&self, variable: usize) -> f64 {
        let value = self.values[variable];
        (value - self.high[variable]).max(0.0) + (value - self.low[variable]).min(0.0)
    }

    pub(super) fn leaving_place(&mut self) -> Option<usize> {
        let (mut best, mut best_score, mut from) = (None, 0.0, 0);
        while let Some(place) = self.suspects.next(from) {
            from = place + 1;
            self.work += 1;
            let variable = self.basis[place] as usize;
            let excess = self.excess(variable);
            if excess.abs() <= TOLERANCE {
                self.suspects.remove(place);
                continue;
            }
            let urgency = if self.last_resort[variable] { 1e-30 } else { excess * excess };
            if best.is_none() || urgency > best_score * self.weights[variable] {
                (best, best_score) = (Some(place), urgency / self.weights[variable]);
            }
        }
        best
    }

    /// Moves a variable outside the basis. `apply_shifts` passes the change on to the basic ones.
    pub(super) fn shift(&mut self, variable: usize, to: f64) {
        let step = to - std::mem::replace(&mut self.values[variable], to);
        if step != 0.0 {
            self.scratch.shifted = true;
            for &(row, entry) in self.by_variable.get(variable) {
                self.scratch.shifts.add(self.factors.place_of_row[row as usize] as usize, entry * step);
            }
        }
    }

    pub(super) fn apply_shifts(&mut self) {
        if std::mem::take(&mut self.scratch.shifted) {
            self.factors.solve(&mut self.scratch.shifts);
            self.scratch.shifts.for_each(|place, change| {
                self.values[self.basis[place] as usize] -= change;
                self.suspects.insert(place);
            });
            self.scratch.shifts.clear();
        }
    }

    pub(super) fn invert_row(&mut self, place: usize) {
        self.scratch.inverse_row.clear();
        self.scratch.inverse_row.add(place, 1.0);
        self.factors.solve_transposed(&mut self.scratch.inverse_row);
    }

    /// Takes the variable at `place` out of the basis. False if nothing can bring it into range.
    pub(super) fn pivot(&mut self, place: usize) -> bool {
        let leaving = self.basis[place] as usize;
        let excess = self.excess(leaving);
        self.invert_row(place);
        let weight = self.gather_candidates(excess.signum());
        let Some((entering, flips)) = self.ratio_test(excess.abs()) else { return false };
        let entry = self.scratch.candidates[flips].1;

        let column = &mut self.scratch.pivot_column;
        column.clear();
        for &(row, entry) in self.by_variable.get(entering) {
            column.add(self.factors.place_of_row[row as usize] as usize, entry);
        }
        self.factors.solve(column);
        let pivot = column.values[place];
        if (pivot.abs() - entry).abs() > 1e-6 * entry.max(1.0) {
            // Row and column disagree on their shared entry, so the factors have drifted.
            self.refresh();
            return true;
        }

        let step = self.reduced_costs[entering] / pivot;
        for &(variable, entry) in &self.scratch.entries {
            self.reduced_costs[variable as usize] -= step * entry;
        }
        (self.reduced_costs[entering], self.reduced_costs[leaving]) = (0.0, -step);
        for index in 0..flips {
            let variable = self.scratch.candidates[index].2 as usize;
            self.shift(variable, self.low[variable] + self.high[variable] - self.values[variable]);
        }
        self.apply_shifts();

        let end = if excess > 0.0 { self.high[leaving] } else { self.low[leaving] };
        let step = (self.values[leaving] - end) / pivot;
        self.factors.solve(&mut self.scratch.inverse_row);
        self.scratch.pivot_column.for_each(|at, entry| {
            let (variable, ratio) = (self.basis[at] as usize, entry / pivot);
            self.values[variable] -= step * entry;
            self.suspects.insert(at);
            let change = ratio * (ratio * weight - 2.0 * self.scratch.inverse_row.values[at]);
            self.weights[variable] = (self.weights[variable] + change).max(1e-4);
            self.work += 8;
        });
        self.values[leaving] = end;
        self.values[entering] += step;
        self.weights[entering] = (weight / (pivot * pivot)).max(1e-4);
        self.basis[place] = entering as u32;
        (self.place[entering], self.place[leaving]) = (place as u32, NOT_BASIC);
        self.factors.exchange(place, &self.scratch.pivot_column);
        if self.factors.is_stale() {
            self.refresh();
        }
        true
    }

    /// Works out the pivot row and who could enter. Returns the squared length of the inverse row.
    fn gather_candidates(&mut self, direction: f64) -> f64 {
        let Scratch { inverse_row, pivot_row, entries, candidates, .. } = &mut self.scratch;
        let mut weight = 0.0;
        inverse_row.for_each(|at, factor| {
            let row = self.by_row.get(self.factors.row_at[at] as usize);
            pivot_row.add_multiple(row, factor);
            weight += factor * factor;
            self.work += 8 + row.len() as u64;
        });
        entries.clear();
        candidates.clear();
        pivot_row.for_each(|variable, entry| {
            if self.place[variable] != NOT_BASIC {
                return;
            }
            entries.push((variable as u32, entry));
            let (low, high) = (self.low[variable], self.high[variable]);
            let inward = if self.values[variable] > low { -1.0 } else { 1.0 };
            let pull = entry * direction * inward;
            if pull > 1e-6 && low < high {
                candidates.push(((self.reduced_costs[variable] * inward).max(0.0) / pull, pull, variable as u32));
            }
        });
        pivot_row.clear();
        self.work += (100 + self.values.len() / 32 + self.factors.corrections() / 2 + 2 * entries.len()) as u64;
        weight
    }

    /// The entering variable, and how many candidates before it only change ends.
    fn ratio_test(&mut self, mut excess: f64) -> Option<(usize, usize)> {
        let candidates = &mut self.scratch.candidates;
        let order = |a: &(f64, f64, u32), b: &(f64, f64, u32)| a.0.total_cmp(&b.0).then(b.1.total_cmp(&a.1));
        for passed in 0..candidates.len() {
            // Few are passed as a rule, so sorting pays only once several have been.
            if passed < 4 {
                let next = (passed..candidates.len()).min_by(|&a, &b| order(&candidates[a], &candidates[b]))?;
                candidates.swap(passed, next);
            } else if passed == 4 {
                candidates[passed..].sort_by(order);
            }
            let (_, pull, variable) = candidates[passed];
            excess -= pull * (self.high[variable as usize] - self.low[variable as usize]);
            if excess <= TOLERANCE {
                return Some((variable as usize, passed));
            }
        }
        None
    }
}
