//! Translates the solver's solution into the user's terms: a validated plan, each goal's figures,
//! and the record of what was proven.

use std::sync::Arc;

use super::decision::{Decision, PlanOrigin};
use super::goals::{Criterion, unplaced_objective};
use super::outcome::{Outcome, Progress, ProgressCallback, Rejected};
use super::request::Request;
use crate::cohort::{Cohort, Goal, Loads, Plan, StudentIx};
use crate::model::{Attempt, Decoded, Model};
use crate::optimise::{Objective, Observer, Solution, StageResult, objective_value};
use crate::rules;
use crate::sat::Step;

pub struct SolveSummary<'a> {
    model: &'a Model<'a>,
    request: &'a Request<'a>,
    /// What each stage works on.
    criteria: &'a [Criterion],
    /// The plan that the search started from.
    start: &'a Plan,
    unplaced: Objective,
    /// The solver's steps so far, with each target as its goal's figure.
    steps: Vec<Step<Criterion>>,
    /// For each stage, how many of its steps are in `steps`.
    steps_taken: Vec<usize>,
}

impl<'a> SolveSummary<'a> {
    pub fn new(
        model: &'a Model,
        request: &'a Request,
        criteria: &'a [Criterion],
        start: &'a Plan,
    ) -> Self {
        Self {
            model,
            request,
            criteria,
            start,
            unplaced: unplaced_objective(model),
            steps: Vec::new(),
            steps_taken: vec![0; criteria.len()],
        }
    }

    /// An observer that passes the solver's progress on to the callback.
    pub fn observer(&mut self, on_progress: ProgressCallback) -> impl Observer {
        ProgressObserver { summary: self, on_progress }
    }

    /// Translates the steps that the solution has gained since the last call.
    pub fn take_new_steps(&mut self, solution: &Solution) {
        for (stage, result) in solution.stages.iter().enumerate() {
            let new_steps = &result.steps[self.steps_taken[stage]..];
            if !new_steps.is_empty() {
                self.steps.extend(self.criteria[stage].translate_steps(self.model, new_steps));
                self.steps_taken[stage] = result.steps.len();
            }
        }
    }

    /// Decodes the plan, names its supervisors and validates it.
    pub fn outcome(&self, solution: &Solution) -> Attempt<Result<Outcome, Rejected>> {
        let cohort = self.model.cohort();
        let Decoded { mut plan, unseated } = self.model.decode(&solution.values, self.start);
        seat_where_free(cohort, &unseated, &mut plan);
        rules::hold_places(cohort, self.model.options.held, &mut plan);
        if !unseated.is_empty() {
            rules::repair(cohort, &mut plan);
        }
        let plan = cohort.with_supervisors(plan, [self.request.earlier, self.request.start]);
        let mut conflicts = rules::conflicts(cohort, &plan);
        conflicts.retain(|conflict| !conflict.is_pin_clash());
        if !conflicts.is_empty() {
            return Attempt { result: Err(Rejected(conflicts)), unseated: Vec::new() };
        }
        let decision = self.decision(&plan);
        let mut outcome =
            Outcome { plan, bound: self.bound(solution), decision, steps: Vec::new() };
        // If anyone was unseated, the proofs are about the solution and not about this plan.
        if unseated.is_empty() {
            self.add_proofs(solution, &mut outcome.decision);
            outcome.steps.clone_from(&self.steps);
        }
        Attempt { result: Ok(outcome), unseated }
    }

    /// The stage of the count.
    fn count_stage(&self) -> usize {
        self.criteria.iter().position(|criterion| criterion.goal == Goal::Placed).unwrap_or(0)
    }

    /// The most students that can be placed, as far as that is proven.
    fn bound(&self, solution: &Solution) -> usize {
        let stage = self.count_stage();
        match solution.stages.get(stage).and_then(|result| result.bound) {
            Some(bound) if solution.is_proven_before(stage) => {
                Criterion::from(Goal::Placed).figure(self.model, bound) as usize
            }
            _ => self.model.cohort().active().count(),
        }
    }

    fn progress(&self, solution: &Solution) -> Progress {
        let stage = solution.stages.len() - 1;
        let goal = self.criteria[stage].goal;
        let unplaced = objective_value(&self.unplaced, &solution.values);
        let moves_may_change =
            goal == Goal::Placed || self.criteria[stage..].contains(&Goal::Moves.into());
        Progress {
            goal,
            placed: Criterion::from(Goal::Placed).figure(self.model, unplaced) as usize,
            bound: self.bound(solution),
            moves_are_settled: self.request.earlier.is_none() || !moves_may_change,
        }
    }

    /// The record of this search, without its proofs.
    fn decision(&self, plan: &Plan) -> Decision {
        let cohort = self.model.cohort();
        let request = self.request;
        let keep = request.keep && request.earlier.is_some();
        let goals = if keep { cohort.goals().with_moves_first() } else { request.goals(cohort) };
        let earlier = request.earlier.filter(|_| goals.has(Goal::Moves));
        Decision {
            origin: PlanOrigin::Search,
            goals,
            seed: request.seed,
            earlier: earlier.cloned().map(Arc::new),
            moved: Goal::Moves.measure(cohort, plan, earlier),
            keep,
            ..Decision::default()
        }
    }

    fn add_proofs(&self, solution: &Solution, decision: &mut Decision) {
        let mut first_stage = 0;
        for criteria in self.criteria.chunk_by(|a, b| a.goal == b.goal) {
            let stages = first_stage..first_stage + criteria.len();
            first_stage = stages.end;
            let Some(results) = solution.stages.get(stages) else { return };
            let goal = criteria[0].goal;
            if results.iter().all(|result| result.is_proven) {
                decision.proven.push(goal);
            }
            if goal != Goal::Placed
                && let Some(bound) = self.bound_on(criteria, results)
            {
                decision.bounds.push((goal, bound));
            }
        }
    }

    /// The bound on a goal's figure, which is the sum of those of its criteria. The bound on a tier
    /// holds only if the tiers before it are proven. Otherwise it is that nobody in it is unplaced.
    fn bound_on(&self, criteria: &[Criterion], results: &[StageResult]) -> Option<i64> {
        let mut sum = 0;
        let mut follows_proof = true;
        for (criterion, result) in criteria.iter().zip(results) {
            let bound = result.bound.filter(|_| result.has_ended)?;
            sum += criterion.figure(self.model, if follows_proof { bound } else { 0 });
            follows_proof = result.is_proven;
        }
        Some(sum)
    }
}

struct ProgressObserver<'s, 'a, 'c> {
    summary: &'s mut SolveSummary<'a>,
    on_progress: ProgressCallback<'c>,
}

impl Observer for ProgressObserver<'_, '_, '_> {
    fn on_progress(&mut self, solution: &Solution) {
        let steps_reported = self.summary.steps.len();
        self.summary.take_new_steps(solution);
        let summary = &*self.summary;
        let outcome = || summary.outcome(solution).result;
        (self.on_progress)(summary.progress(solution), &summary.steps[steps_reported..], &outcome);
    }

    /// If the count leaves students unseated, the model will be solved again. Work on the later
    /// goals would then be wasted.
    fn should_continue(&mut self, solution: &Solution) -> bool {
        let SolveSummary { model, start, .. } = *self.summary;
        let is_up_to_count = solution.stages.len() <= self.summary.count_stage() + 1;
        if is_up_to_count && model.has_merged_classes() {
            return model.decode(&solution.values, start).unseated.is_empty();
        }
        true
    }
}

/// Gives each student their best free seat, in case there is no time to solve again.
fn seat_where_free(cohort: &Cohort, students: &[StudentIx], plan: &mut Plan) {
    if students.is_empty() {
        return;
    }
    let mut loads = Loads::new(cohort, plan);
    for &student in students {
        let seats = cohort.possible_seats(&cohort.students[student]);
        if let Some(seat) = seats.into_iter().find(|&seat| loads.has_room(cohort, seat)) {
            loads.add(seat);
            plan.set(student, Some(seat));
        }
    }
}
