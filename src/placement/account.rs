//! What a search has achieved, in the user's terms.

use super::model::Model;
use super::{Aim, Outcome, Progress, Rejected, Request, Setup};
use crate::cohort::{Cohort, Plan};
use crate::optimise::{Goal, Search, value};
use crate::sat::Step;

pub struct Account<'a> {
    cohort: &'a Cohort,
    earlier: Option<&'a Plan>,
    start: Option<&'a Plan>,
    setup: &'a Setup,
    model: &'a Model<'a>,
    unplaced: Goal,
    /// A plan for when time runs out. The search never sees it, so that varisat finds its own.
    in_hand: Option<Vec<i32>>,
    bound: usize,
    proven: Vec<Aim>,
    steps: Vec<Step<Aim>>,
}

impl<'a> Account<'a> {
    pub fn new(
        cohort: &'a Cohort,
        request: &Request<'a>,
        setup: &'a Setup,
        model: &'a Model<'a>,
        in_hand: Option<Vec<i32>>,
    ) -> Self {
        let (earlier, unplaced, bound) = (request.earlier, model.unplaced_goal(), cohort.active().count());
        Self {
            cohort,
            earlier,
            start: request.start,
            setup,
            model,
            unplaced,
            in_hand,
            bound,
            proven: Vec::new(),
            steps: Vec::new(),
        }
    }

    pub fn steps(&self) -> &[Step<Aim>] {
        &self.steps
    }

    fn figure(&self, aim: Aim, value: i64) -> i64 {
        aim.figure(value, self.cohort, &self.setup.fixed, self.earlier)
    }

    /// A goal's bound holds for all plans only if every goal before it is proven.
    fn rests_on_proofs(&self, search: &Search) -> bool {
        self.proven.len() == search.current()
    }

    /// Catches up with the search, which is at work on `aim`.
    pub fn take_steps(&mut self, search: &Search, aim: Aim) {
        for &Step { target, finding, by, .. } in &search.steps()[self.steps.len()..] {
            self.steps.push(Step { goal: aim, target: self.figure(aim, target), finding, by });
        }
        if aim == Aim::Placed && self.rests_on_proofs(search) {
            self.bound = self.figure(aim, search.bound()) as usize;
        }
    }

    /// Whether the goal is proven.
    pub fn close_goal(&mut self, search: &Search, aim: Aim) -> bool {
        self.take_steps(search, aim);
        let proven = search.is_proven() && self.rests_on_proofs(search);
        self.proven.extend(proven.then_some(aim));
        proven
    }

    fn best<'v>(&'v self, search: &'v Search) -> &'v [i32] {
        let places_more = |values: &&[i32]| value(&self.unplaced, values) < value(&self.unplaced, search.best());
        let in_hand = self.in_hand.as_deref().filter(places_more);
        in_hand.filter(|values| search.is_beaten_by(values)).unwrap_or(search.best())
    }

    pub fn progress(&self, search: &Search, aim: Aim) -> Progress {
        let placed = self.figure(Aim::Placed, value(&self.unplaced, self.best(search))) as usize;
        Progress { aim, placed, bound: self.bound }
    }

    pub fn outcome(&self, search: &Search) -> Result<Outcome, Rejected> {
        let plan = self.model.plan(self.best(search), &self.setup.start);
        let plan = self.cohort.with_supervisors(plan, [self.earlier, self.start]);
        let mut conflicts = self.cohort.conflicts(&plan);
        conflicts.retain(|conflict| !conflict.is_pin_clash());
        if !conflicts.is_empty() {
            return Err(Rejected(conflicts));
        }
        Ok(Outcome { plan, bound: self.bound, proven: self.proven.clone(), steps: self.steps.clone() })
    }
}
