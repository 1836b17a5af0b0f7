//! A placement search from start to end: build the model, solve it, and decode the plan.

use super::goals::{Criterion, model_for, pairs_for};
use super::outcome::{Outcome, ProgressCallback, Rejected};
use super::request::Request;
use super::setup::Setup;
use super::summary::SolveSummary;
use crate::cohort::{Cohort, Goal};
use crate::model::{Attempt, MergedClasses, Model, ModelOptions, can_split_by_earlier_school};
use crate::optimise::{self, Importance, Problem, SolveOptions, Stage, Strategy};
use crate::sat::Stop;

/// Returns the best plan that is found before `stop`. Pins that clash stay as they are, and the
/// other students are planned around them.
pub fn solve(cohort: &Cohort, request: &Request, stop: &Stop) -> Result<Outcome, Rejected> {
    solve_with_progress(cohort, request, stop, &mut |_, _, _| {})
}

pub fn solve_with_progress(
    cohort: &Cohort,
    request: &Request,
    stop: &Stop,
    on_progress: ProgressCallback,
) -> Result<Outcome, Rejected> {
    let merged = MergedClasses::where_worthwhile(cohort, request.earlier);
    if let Some(earlier) = request.earlier
        && request.draw_first
        && cohort.draws_lots()
        && !can_split_by_earlier_school(cohort, &merged, earlier)
    {
        // The model is too large to have both an exact draw and the moves. The draw matters more.
        let start = request.start.or(request.earlier);
        let request = Request { earlier: None, start, ..*request };
        return solve_with_progress(cohort, &request, stop, on_progress);
    }
    solve_with_merged_classes(cohort, request, merged, stop, on_progress)
}

/// Solves again with fewer merged classes for as long as students are left unseated. Each attempt
/// starts from the plan of the last, and keeps its bound.
pub(super) fn solve_with_merged_classes(
    cohort: &Cohort,
    request: &Request,
    merged: MergedClasses,
    stop: &Stop,
    on_progress: ProgressCallback,
) -> Result<Outcome, Rejected> {
    let mut last: Option<Outcome> = None;
    merged.solve_until_exact(stop, |merged| {
        let start = last.as_ref().map(|last| &last.plan).or(request.start);
        let request = Request { start, ..*request };
        let mut attempt = solve_once(cohort, &request, merged, stop, on_progress);
        if let Ok(outcome) = &mut attempt.result {
            if let Some(last) = &last {
                outcome.bound = outcome.bound.min(last.bound);
            }
            if !attempt.unseated.is_empty() {
                last = Some(outcome.clone());
            }
        }
        attempt
    })
}

pub(super) fn solve_once(
    cohort: &Cohort,
    request: &Request,
    merged: &MergedClasses,
    stop: &Stop,
    on_progress: ProgressCallback,
) -> Attempt<Result<Outcome, Rejected>> {
    let setup = Setup::new(cohort, request);
    let goals = goal_order(cohort, request, setup.is_contested);
    let earlier = request.earlier.filter(|_| goals.contains(&Goal::Moves));
    let handed_over =
        request.earlier.map(|earlier| cohort.handed_over(earlier)).unwrap_or_default();
    let by_draw = goals.contains(&Goal::Draw)
        && earlier.is_none_or(|earlier| can_split_by_earlier_school(cohort, merged, earlier));
    let requirement = |student| setup.requirement(cohort, student);
    let pairs = pairs_for(cohort, &goals);
    let options = ModelOptions {
        earlier,
        handed_over: &handed_over,
        held: &setup.held,
        pairs: &pairs,
        by_draw,
        merged,
        ..ModelOptions::new(cohort, request.seed, &setup.fixed, &requirement)
    };
    let model = model_for(&options, &goals);

    let criteria: Vec<Criterion> = goals.iter().flat_map(|goal| goal.criteria(cohort)).collect();
    let problem = Problem {
        program: &model.program,
        start: model.encode(&setup.start),
        stages: stages(&model, &criteria, request),
        layout: Some(model.packing_layout()),
    };
    let strategy = if request.sat_only { Strategy::SatOnly } else { Strategy::SatFirst };
    let options = SolveOptions { strategy, effort: request.effort, seed: request.seed };
    let mut summary = SolveSummary::new(&model, request, &criteria, &setup.start);
    let solution = optimise::solve(&problem, options, stop, &mut summary.observer(on_progress));

    summary.take_new_steps(&solution);
    summary.outcome(&solution)
}

/// All goals that the search works on, in order.
fn goal_order(cohort: &Cohort, request: &Request, is_contested: bool) -> Vec<Goal> {
    let mut goals = request.goals(cohort).with_implicit_goals();
    let mut goals_up_to_count = 1;
    if is_contested {
        // As many as possible keep their place, even at the cost of a larger plan.
        goals.retain(|&goal| goal != Goal::Moves);
        goals.insert(0, Goal::Moves);
        goals_up_to_count = 2;
    }
    if request.count_only || request.at_least.is_some() {
        goals.truncate(goals_up_to_count);
    }
    goals
}

fn stages(model: &Model, criteria: &[Criterion], request: &Request) -> Vec<Stage> {
    let mut stages = Vec::new();
    for criterion in criteria {
        let mut stage = criterion.stage(model);
        if stages.is_empty() {
            stage.importance = Importance::Primary;
        }
        if criterion.goal == Goal::Placed
            && let Some(wanted) = request.at_least
        {
            let students = model.cohort().active().count();
            let most_unplaced = students as i64 - wanted.min(students + 1) as i64;
            stage.target = Some(most_unplaced);
        }
        stages.push(stage);
    }
    stages
}
