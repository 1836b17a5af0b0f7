//! The state of a search: the best solution, the bound on the current goal, and the goals held.

use super::first_order::Relaxation;
use super::{Goal, PriceBound, Program, Range, Role, Row, Simplex, value};
use crate::cohort::Dice;
use crate::sat::Stop;

pub struct Search<'a> {
    pub program: Program,
    pub goals: Vec<Goal>,
    /// The goal being worked on; those before it are held.
    pub current: usize,
    pub best: Vec<i32>,
    /// No solution that keeps the earlier goals does better on the current one.
    pub bound: i64,
    /// A value at or below this ends the search for the current goal, and so does a bound above `hopeless`.
    pub enough: i64,
    pub hopeless: i64,
    pub relaxation: Relaxation,
    pub dice: Dice,
    pub stop: &'a Stop,
    /// The prices that gave the best bound on the current goal.
    pub(super) prices: Option<PriceBound>,
    pub(super) simplex: Option<Simplex>,
    /// How far each goal is outweighed by the one before it in the simplex method's costs.
    pub(super) ratios: Vec<f64>,
    pub(super) round: u32,
}

impl<'a> Search<'a> {
    /// `start` must be a solution.
    pub fn new(program: Program, goals: Vec<Goal>, start: Vec<i32>, seed: u64, stop: &'a Stop) -> Self {
        debug_assert!(program.allows(&start));
        let mut search = Self {
            relaxation: Relaxation::starting_at(&start),
            ratios: vec![32.0; goals.len()],
            program,
            goals,
            current: 0,
            best: start,
            bound: 0,
            enough: i64::MIN,
            hopeless: i64::MAX,
            dice: Dice::new(seed),
            stop,
            prices: None,
            simplex: None,
            round: 0,
        };
        search.turn_to(0);
        search
    }

    pub(super) fn turn_to(&mut self, goal: usize) {
        (self.current, self.round, self.prices) = (goal, 0, None);
        (self.enough, self.hopeless) = (i64::MIN, i64::MAX);
        self.relaxation.balance = 0.0;
        self.relaxation.prices.clear();
        self.relaxation.reduced_costs.clear();
        self.bound = self.goals.get(goal).map_or(0, |goal| PriceBound::new(&self.program, goal, &[]).least());
    }

    pub fn goal(&self) -> &[i32] {
        &self.goals[self.current]
    }

    pub fn value(&self) -> i64 {
        value(self.goal(), &self.best)
    }

    pub fn is_proven(&self) -> bool {
        self.value() <= self.bound
    }

    pub fn is_settled(&self) -> bool {
        self.value() <= self.bound.max(self.enough) || self.bound > self.hopeless || self.stop.is_due()
    }

    /// Keeps the values if they are a solution, and better on the first goal on which they differ.
    pub fn offer(&mut self, values: Vec<i32>) {
        let scores = |values: &[i32]| self.goals.iter().map(|goal| value(goal, values)).collect::<Vec<_>>();
        if scores(&values) < scores(&self.best) && self.program.allows(&values) {
            self.best = values;
        }
    }

    pub(super) fn take_bound(&mut self, prices: &[f64]) {
        let prices = PriceBound::new(&self.program, self.goal(), prices);
        self.bound = self.bound.max(prices.least());
        if self.prices.as_ref().is_none_or(|best| prices.fractional() >= best.fractional()) {
            self.prices = Some(prices);
        }
    }

    /// Adds the cuts that are new, and says how many were.
    pub(super) fn add_cuts(&mut self, cuts: Vec<Row>) -> usize {
        let before = self.program.rows.len();
        for cut in cuts {
            let mut known =
                self.program.rows.iter().rev().take_while(|row| matches!(row.role, Role::Cut | Role::Goal { .. }));
            if !known.any(|row| row.terms == cut.terms && row.range.high <= cut.range.high) {
                self.program.rows.push(cut);
            }
        }
        self.program.rows.len() - before
    }

    /// Holds the current goal at its value and turns to the next.
    pub fn hold(&mut self) {
        if self.current + 1 < self.goals.len() {
            let (reached, goal) = (self.value(), &self.goals[self.current]);
            let plain = PriceBound::new(&self.program, goal, &[]);
            if plain.least() == reached {
                plain.narrow(&mut self.program, reached);
            } else {
                if let Some(prices) = &self.prices {
                    prices.narrow(&mut self.program, reached);
                }
                self.program.rows.push(Row::of_goal(self.current, goal, Range::exactly(reached)));
            }
            if let Some(simplex) = &mut self.simplex {
                simplex.sync(&self.program);
            }
        }
        self.turn_to(self.current + 1);
    }
}
