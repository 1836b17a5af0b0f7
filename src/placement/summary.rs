//! What a search has achieved, in the user's terms.

use std::sync::Arc;

use super::draw::Drawn;
use super::model::Model;
use super::{Decision, Goal, Outcome, PlanOrigin, Progress, Rejected, Request, Setup, Watcher};
use crate::cohort::{Cohort, Loads, Plan, StudentIx};
use crate::optimise::{Objective, Search, objective_value};
use crate::rules;
use crate::sat::Step;

pub struct SolveSummary<'a> {
    cohort: &'a Cohort,
    request: Request<'a>,
    setup: &'a Setup,
    model: &'a Model<'a>,
    goal_order: &'a [Goal],
    unplaced: Objective,
    /// A plan for when time runs out. The search never sees it, so that varisat finds its own.
    in_hand: Option<Vec<i32>>,
    bound: usize,
    proven: Vec<Goal>,
    bounds: Vec<(Goal, i64)>,
    steps: Vec<Step<Goal>>,
    /// Of the search's steps, those that are among ours. Of ours, those that the watcher has heard of.
    steps_taken: usize,
    steps_told: usize,
}

impl<'a> SolveSummary<'a> {
    pub fn new(
        cohort: &'a Cohort,
        request: &Request<'a>,
        setup: &'a Setup,
        model: &'a Model<'a>,
        goal_order: &'a [Goal],
        in_hand: Option<Vec<i32>>,
    ) -> Self {
        let (unplaced, bound) = (model.unplaced_goal(), cohort.active().count());
        Self {
            cohort,
            request: *request,
            setup,
            model,
            unplaced,
            in_hand,
            bound,
            proven: Vec::new(),
            goal_order,
            bounds: Vec::new(),
            steps: Vec::new(),
            steps_taken: 0,
            steps_told: 0,
        }
    }

    fn figure(&self, goal: Goal, value: i64) -> i64 {
        goal.figure(value, self.cohort, &self.setup.fixed, self.request.earlier)
    }

    /// A goal's bound holds for all plans only if every goal before it is proven.
    pub fn rests_on_proofs(&self, search: &Search) -> bool {
        self.proven.len() == search.stage()
    }

    /// Catches up with the search.
    fn take_steps(&mut self, search: &Search) {
        let goal = self.goal_order[search.stage()];
        for &Step { target, result: finding, method: by, .. } in &search.steps()[self.steps_taken..]
        {
            self.steps.push(Step {
                goal,
                target: self.figure(goal, target),
                result: finding,
                method: by,
            });
        }
        self.steps_taken = search.steps().len();
        if goal == Goal::Placed && self.rests_on_proofs(search) {
            self.bound = self.figure(goal, search.bound()) as usize;
        }
    }

    pub fn report(&mut self, search: &Search, watch: Watcher) {
        self.take_steps(search);
        let (goal, later) = (self.goal_order[search.stage()], &self.goal_order[search.stage()..]);
        let placed =
            self.figure(Goal::Placed, objective_value(&self.unplaced, self.best(search))) as usize;
        let is_steady =
            self.request.earlier.is_none() || !later.contains(&Goal::Moves) && goal != Goal::Placed;
        let news = &self.steps[std::mem::replace(&mut self.steps_told, self.steps.len())..];
        watch(
            Progress { goal, placed, bound: self.bound, moves_are_settled: is_steady },
            news,
            &|| Ok(self.outcome(search)?.0),
        );
    }

    /// Whether the goal is proven.
    pub fn close_goal(&mut self, search: &Search) -> bool {
        self.take_steps(search);
        let goal = self.goal_order[search.stage()];
        self.bounds
            .extend((goal != Goal::Placed).then(|| (goal, self.figure(goal, search.bound()))));
        self.note_proof(search, search.is_optimal())
    }

    /// Unless `is_exact`, the model could not tell all students apart whom the draw does.
    pub fn close_draw(&mut self, search: &Search, drawn: Drawn, is_exact: bool) -> bool {
        let step = |(number, finding, by)| Step {
            goal: Goal::Draw,
            target: number as i64,
            result: finding,
            method: by,
        };
        self.steps.extend(drawn.answers.into_iter().map(step));
        self.bounds.extend(is_exact.then_some((Goal::Draw, drawn.unsettled as i64)));
        self.note_proof(search, is_exact && drawn.unsettled == 0)
    }

    fn note_proof(&mut self, search: &Search, is_best: bool) -> bool {
        let is_proven = is_best && self.rests_on_proofs(search);
        self.proven.extend(is_proven.then_some(self.goal_order[search.stage()]));
        is_proven
    }

    fn best<'v>(&'v self, search: &'v Search) -> &'v [i32] {
        let places_more = |values: &&[i32]| {
            objective_value(&self.unplaced, values)
                < objective_value(&self.unplaced, search.incumbent())
        };
        let in_hand = self.in_hand.as_deref().filter(places_more);
        in_hand
            .filter(|values| {
                values.len() == search.incumbent().len() && search.is_improved_by(values)
            })
            .unwrap_or(search.incumbent())
    }

    /// Whether the best solution gives someone a seat that they have ruled out.
    pub fn has_misfits(&self, search: &Search) -> bool {
        self.model.is_blurred()
            && !self.model.plan_and_misfits(self.best(search), &self.setup.start).1.is_empty()
    }

    /// The record of this search, without its proofs.
    fn decision(&self, plan: &Plan) -> Decision {
        let Request { earlier, keep, seed, .. } = self.request;
        let keep = keep && earlier.is_some();
        let goals = if keep {
            self.cohort.goals().with_moves_first()
        } else {
            self.request.goals(self.cohort)
        };
        let earlier = earlier.filter(|_| goals.has(Goal::Moves));
        Decision {
            origin: PlanOrigin::Search,
            goals,
            seed,
            earlier: earlier.cloned().map(Arc::new),
            moved: Goal::Moves.measure(self.cohort, plan, earlier),
            keep,
            ..Decision::default()
        }
    }

    /// With the misfits, if the blur has left any.
    pub fn outcome(&self, search: &Search) -> Result<(Outcome, Vec<StudentIx>), Rejected> {
        let (mut plan, misfits) = self.model.plan_and_misfits(self.best(search), &self.setup.start);
        if !misfits.is_empty() {
            seat_where_free(self.cohort, &misfits, &mut plan);
        }
        let plan = self.cohort.with_supervisors(plan, [self.request.earlier, self.request.start]);
        let mut conflicts = rules::conflicts(self.cohort, &plan);
        conflicts.retain(|conflict| !conflict.is_pin_clash());
        if !conflicts.is_empty() {
            return Err(Rejected(conflicts));
        }
        let mut outcome =
            Outcome { decision: self.decision(&plan), plan, bound: self.bound, steps: Vec::new() };
        // With misfits, the proofs are of a solution that could not be handed out.
        if misfits.is_empty() {
            outcome.decision.proven.clone_from(&self.proven);
            outcome.decision.bounds.clone_from(&self.bounds);
            outcome.steps.clone_from(&self.steps);
        }
        Ok((outcome, misfits))
    }
}

/// For when there is no time to solve again.
fn seat_where_free(cohort: &Cohort, students: &[StudentIx], plan: &mut Plan) {
    let mut loads = Loads::new(cohort, plan);
    for &student in students {
        let free = cohort
            .options(&cohort.students[student])
            .into_iter()
            .find(|&seat| loads.has_room(cohort, seat));
        free.into_iter().for_each(|seat| loads.add(seat));
        plan.set(student, free);
    }
}
