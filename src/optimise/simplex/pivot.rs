//! One step of the dual simplex method, with steepest-edge pricing and a range-flipping ratio test.

use super::factors::Lanes;
use super::sparse::Sieve;
use super::{Basic, NOT_BASIC, Simplex, TOLERANCE};

/// The lanes of a pivot's one solve: the entering column, the inverse row, and the shifts.
const COLUMN: usize = 0;
const ROW: usize = 1;
const SHIFTS: usize = 2;
const LEAST_PIVOT: f64 = 1e-6;
const LEAST_WEIGHT: f64 = 1e-4;

/// Vectors that every pivot needs, kept to save allocating them.
#[derive(Clone, Default)]
pub struct Scratch {
    pub inverse_row: Vec<f64>,
    /// Its entries that are not zero: halfway through its solve, and at the end.
    half_row: Sieve,
    whole_row: Sieve,
    /// By the rows' places, what the variables that changed ends have added to them.
    shifts: Vec<f64>,
    has_shifts: bool,
    lanes: Vec<Lanes>,
    spike: Sieve,
    /// By variable. It is all zeros between pivots.
    sums: Vec<f64>,
    pivot_row: Sieve,
    /// Variables that could enter, each with the size of its entry.
    pulls: Sieve,
    /// The same, each after the step at which it would.
    candidates: Vec<(f64, f64, u32)>,
}

impl Scratch {
    pub fn forget_shifts(&mut self, rows: usize, variables: usize) {
        (self.shifts, self.has_shifts) = (vec![0.0; rows], false);
        self.sums.resize(variables, 0.0);
    }
}

impl Basic {
    /// How far it is above its range (positive) or below it (negative).
    fn excess(&self) -> f64 {
        let (above, below) = (self.value - self.high, self.value - self.low);
        (if above > 0.0 { above } else { 0.0 }) + (if below < 0.0 { below } else { 0.0 })
    }
}

impl Simplex {
    pub(super) fn leaving_place(&self) -> Option<usize> {
        let (mut best, mut best_score) = (None, 0.0);
        for (place, basic) in self.basis.iter().enumerate() {
            let excess = basic.excess();
            let urgency = (excess * excess - TOLERANCE * TOLERANCE) * f64::from(basic.urgency);
            if urgency > best_score * basic.weight {
                (best, best_score) = (Some(place), urgency / basic.weight);
            }
        }
        best
    }

    /// Moves a variable outside the basis to one of its ends. The basic ones follow at the next solve.
    pub(super) fn shift(&mut self, variable: usize, to: f64) {
        let step = to - std::mem::replace(&mut self.values[variable], to);
        self.inward[variable] =
            f64::from(i8::from(to < self.high[variable]) - i8::from(to > self.low[variable]));
        if step != 0.0 {
            self.scratch.has_shifts = true;
            self.cost += step * self.reduced_costs[variable];
            for &(row, entry) in self.matrix.by_variable.get(variable) {
                self.scratch.shifts[self.factors.place_of_row[row as usize] as usize] +=
                    entry * step;
            }
        }
    }

    pub(super) fn apply_shifts(&mut self) {
        if self.scratch.has_shifts {
            self.load_shifts();
            self.factors.solve_lower(&mut self.scratch.lanes);
            self.factors.solve_upper(&mut self.scratch.lanes);
            self.basis
                .iter_mut()
                .zip(&self.scratch.lanes)
                .for_each(|(basic, lanes)| basic.value -= lanes[SHIFTS]);
            self.add_work(self.factors.entries() + 6 * self.basis.len());
        }
    }

    /// Leaves the other lanes empty.
    fn load_shifts(&mut self) {
        let Scratch { lanes, shifts, has_shifts, .. } = &mut self.scratch;
        lanes.clear();
        lanes.resize(self.factors.places(), [0.0; 4]);
        if std::mem::take(has_shifts) {
            lanes
                .iter_mut()
                .zip(shifts)
                .for_each(|(lanes, shift)| lanes[SHIFTS] = std::mem::take(shift));
        }
    }

    fn invert_row(&mut self, place: usize) {
        let Scratch { inverse_row, half_row, whole_row, .. } = &mut self.scratch;
        inverse_row.clear();
        inverse_row.resize(self.factors.places(), 0.0);
        inverse_row[place] = 1.0;
        self.factors.solve_upper_transposed(inverse_row, place);
        half_row.fill(inverse_row.len(), inverse_row.iter().copied().enumerate().skip(place));
        self.factors.solve_lower_transposed(inverse_row);
        whole_row.fill(inverse_row.len(), inverse_row.iter().copied().enumerate());
    }

    /// Takes the variable at `place` out of the basis. False if nothing can bring it into range.
    pub(super) fn pivot(&mut self, place: usize) -> bool {
        let excess = self.basis[place].excess();
        self.invert_row(place);
        self.gather_candidates(excess.signum());
        let Some(flips) = self.ratio_test(excess.abs()) else { return false };
        let (_, pull, entering) = self.scratch.candidates[flips];
        let entering = entering as usize;
        for index in 0..flips {
            let variable = self.scratch.candidates[index].2 as usize;
            self.shift(variable, self.low[variable] + self.high[variable] - self.values[variable]);
        }
        self.solve_column(entering);
        let pivot = self.scratch.lanes[place][COLUMN];
        if (pivot.abs() - pull).abs() > 1e-6 * pull.max(1.0) {
            // Row and column disagree on their shared entry, so the factors have drifted.
            self.factorise(self.basis());
            return true;
        }
        self.exchange(place, entering, excess > 0.0, pivot);
        self.add_work(200 + 3 * self.factors.entries() + 12 * self.basis.len());
        if self.factors.is_stale(self.cost_of_factorising()) {
            self.factorise(self.basis());
        }
        true
    }

    fn solve_column(&mut self, entering: usize) {
        self.load_shifts();
        let Scratch { lanes, whole_row, spike, .. } = &mut self.scratch;
        whole_row.entries().iter().for_each(|&(at, entry)| lanes[at as usize][ROW] = entry);
        for &(row, entry) in self.matrix.by_variable.get(entering) {
            lanes[self.factors.place_of_row[row as usize] as usize][COLUMN] += entry;
        }
        self.factors.solve_lower(lanes);
        spike.fill(lanes.len(), lanes.iter().map(|lanes| lanes[COLUMN]).enumerate());
        self.factors.solve_upper(lanes);
    }

    fn exchange(&mut self, place: usize, entering: usize, leaves_high: bool, pivot: f64) {
        let Basic { variable: leaving, value, low, high, .. } = self.basis[place];
        let (leaving, end) = (leaving as usize, if leaves_high { high } else { low });
        let step = (value - self.scratch.lanes[place][SHIFTS] - end) / pivot;
        self.cost += step * self.reduced_costs[entering];
        let price_step = self.reduced_costs[entering] / pivot;
        for &(variable, entry) in self.scratch.pivot_row.entries() {
            self.reduced_costs[variable as usize] -= price_step * entry;
        }
        let weight: f64 =
            self.scratch.whole_row.entries().iter().map(|(_, entry)| entry * entry).sum();
        let inverse = pivot.recip();
        for (basic, lanes) in self.basis.iter_mut().zip(&self.scratch.lanes) {
            let ratio = lanes[COLUMN] * inverse;
            let new_weight = basic.weight + ratio * (ratio * weight - 2.0 * lanes[ROW]);
            basic.value -= lanes[SHIFTS] + step * lanes[COLUMN];
            basic.weight = if new_weight > LEAST_WEIGHT { new_weight } else { LEAST_WEIGHT };
        }
        self.factors.exchange(
            place,
            self.scratch.spike.entries(),
            self.scratch.half_row.entries(),
            pivot,
        );
        self.basis[place] = Basic::VACANT;
        (self.place[leaving], self.values[leaving], self.reduced_costs[leaving]) =
            (NOT_BASIC, end, -price_step);
        self.shift(leaving, end);
        self.enlist(
            entering,
            self.values[entering] + step,
            (weight * inverse * inverse).max(LEAST_WEIGHT),
        );
    }

    /// Works out the pivot row, and who could enter.
    fn gather_candidates(&mut self, direction: f64) {
        let Scratch { whole_row, sums, pivot_row, pulls, candidates, .. } = &mut self.scratch;
        let rows = || {
            whole_row.entries().iter().map(|&(at, factor)| {
                (self.matrix.by_row.get(self.factors.row_at[at as usize] as usize), factor)
            })
        };
        let mut terms = 0;
        for (row, factor) in rows() {
            row.iter().for_each(|&(variable, entry)| sums[variable as usize] += factor * entry);
            terms += row.len();
        }
        if 2 * terms < sums.len() {
            let touched = rows().flat_map(|(row, _)| row).map(|&(variable, _)| variable as usize);
            pivot_row.fill(
                terms,
                touched.map(|variable| (variable, std::mem::take(&mut sums[variable]))),
            );
        } else {
            pivot_row.fill(sums.len(), sums.iter_mut().map(std::mem::take).enumerate());
        }
        let pull = |&(variable, entry): &(u32, f64)| {
            let pull = entry * direction * self.inward[variable as usize];
            (variable as usize, if pull > LEAST_PIVOT { pull } else { 0.0 })
        };
        pulls.fill(pivot_row.entries().len(), pivot_row.entries().iter().map(pull));
        candidates.clear();
        candidates.extend(pulls.entries().iter().map(|&(variable, pull)| {
            let cost = self.reduced_costs[variable as usize] * self.inward[variable as usize];
            (if cost > 0.0 { cost / pull } else { 0.0 }, pull, variable)
        }));
        let touched = 2 * terms + (2 * terms).min(sums.len()) + 6 * pivot_row.entries().len();
        self.add_work(touched);
    }

    /// How many candidates only change ends. They are put first, and the one that enters after them.
    fn ratio_test(&mut self, mut excess: f64) -> Option<usize> {
        let candidates = &mut self.scratch.candidates;
        for passed in 0..candidates.len() {
            // Few are passed as a rule, so sorting pays only once several have been.
            if passed < 6 {
                let (mut next, mut first) = (passed, candidates[passed]);
                for (at, &candidate) in candidates.iter().enumerate().skip(passed) {
                    if candidate.0 <= first.0 && (candidate.0 < first.0 || candidate.1 > first.1) {
                        (next, first) = (at, candidate);
                    }
                }
                candidates.swap(passed, next);
            } else if passed == 6 {
                candidates[passed..].sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.total_cmp(&a.1)));
            }
            let (_, pull, variable) = candidates[passed];
            excess -= pull * (self.high[variable as usize] - self.low[variable as usize]);
            if excess <= TOLERANCE {
                return Some(passed);
            }
        }
        None
    }
}
