//! FULL-TAP and MAX-TAP, and the goals that choose among the largest plans.

mod decision;
mod draw;
mod effort;
mod exclusion;
mod goals;
mod merged_classes;
pub mod model;
mod model_options;
mod objectives;
mod score;
mod seat_assignment;
mod setup;
mod shared_teachers;
mod sum_of_squares;
mod summary;
#[cfg(test)]
mod tests;

use std::collections::{HashMap, HashSet};

use crate::cohort::{Cohort, Goal, Goals, Plan, StudentIx};
use crate::optimise::{Engine, LocalSearch, Search, Strategy};
use crate::rules::Conflict;
use crate::sat::{Step, Stop};
pub use decision::{Decision, PlanOrigin};
use effort::Budget;
pub use effort::Effort;
pub use exclusion::{CauseDetail, ExclusionCause, ExclusionCauses, exclusion_causes};
pub use merged_classes::MergedClasses;
use model::{Model, ModelOptions};
pub use objectives::{moves_objective, substitutions_objective, unplaced_objective};
pub use score::first_better_goal;
pub use setup::Setup;
use summary::SolveSummary;

/// What an exact draw may add to the model of a re-plan.
const MOST_FURTHER_COLUMNS: usize = 150_000;

#[derive(Clone, Copy, Debug, Default)]
pub struct Request<'a> {
    /// The plan that moves are counted against.
    pub earlier: Option<&'a Plan>,
    /// The plan to start from and to prefer on a tie; by default the earlier one.
    pub start: Option<&'a Plan>,
    /// Move nobody whose place still exists.
    pub keep: bool,
    /// Let the draw come before the moves, wherever the office has put them.
    pub draw_first: bool,
    pub count_only: bool,
    pub sat_only: bool,
    pub effort: Effort,
    /// Stop as soon as it is known whether this many fit.
    pub at_least: Option<usize>,
    pub seed: u64,
}

impl Request<'_> {
    /// The goals after the count, in the order in which this request applies them.
    pub fn goals(&self, cohort: &Cohort) -> Goals {
        if self.draw_first {
            cohort.goals().with_draw_before_moves()
        } else {
            cohort.goals().clone()
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    pub plan: Plan,
    /// No plan places more; with `keep`, no plan that moves nobody does.
    pub bound: usize,
    pub decision: Decision,
    pub steps: Vec<Step<Goal>>,
}

impl Outcome {
    pub fn is_maximum(&self) -> bool {
        self.plan.placed() == self.bound
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progress {
    pub goal: Goal,
    pub placed: usize,
    pub bound: usize,
    /// Whether the moves are settled. Before that, a plan may move hundreds who will move straight back.
    pub moves_are_settled: bool,
}

/// The validator turned a plan down. It is a fault in this program, never in the input.
#[derive(Debug)]
pub struct Rejected(Vec<Conflict>);

impl std::fmt::Display for Rejected {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(
            out,
            "the solver's plan failed the independent check and is not shown; please report this: {:?}",
            self.0.first()
        )
    }
}

impl std::error::Error for Rejected {}

/// Hears of each round and its steps, and may ask for the best outcome so far.
pub type Watcher<'a> =
    &'a mut dyn FnMut(Progress, &[Step<Goal>], &dyn Fn() -> Result<Outcome, Rejected>);

pub fn solve(cohort: &Cohort, request: &Request, stop: &Stop) -> Result<Outcome, Rejected> {
    solve_with_progress(cohort, request, stop, &mut |_, _, _| {})
}

/// The best plan found before `stop`. Pins that clash stay, and the others are planned around them.
pub fn solve_with_progress(
    cohort: &Cohort,
    request: &Request,
    stop: &Stop,
    watch: Watcher,
) -> Result<Outcome, Rejected> {
    let blur = MergedClasses::where_it_pays(cohort, request.earlier);
    if let Some(earlier) = request.earlier
        && request.draw_first
        && cohort.draws_lots()
        && !can_part_by_school(cohort, &blur, earlier)
    {
        // The model is too large to have both an exact draw and the moves, and the draw matters more.
        let request =
            Request { earlier: None, start: request.start.or(request.earlier), ..*request };
        return solve_with_progress(cohort, &request, stop, watch);
    }
    solve_from_blur(cohort, request, blur, stop, watch)
}

fn solve_from_blur(
    cohort: &Cohort,
    request: &Request,
    blur: MergedClasses,
    stop: &Stop,
    watch: Watcher,
) -> Result<Outcome, Rejected> {
    let mut before: Option<Outcome> = None;
    blur.until_all_fit(stop, |blur| {
        let start = before.as_ref().map(|before| &before.plan).or(request.start);
        match solve_model(cohort, &Request { start, ..*request }, blur, stop, watch) {
            Ok((mut outcome, misfits)) => {
                outcome.bound =
                    before.as_ref().map_or(outcome.bound, |before| before.bound.min(outcome.bound));
                before = (!misfits.is_empty()).then(|| outcome.clone());
                (Ok(outcome), misfits)
            }
            Err(rejected) => (Err(rejected), Vec::new()),
        }
    })
}

/// The outcome, and the misfits that the blur has left without a seat.
fn solve_model(
    cohort: &Cohort,
    request: &Request,
    blur: &MergedClasses,
    stop: &Stop,
    watch: Watcher,
) -> Result<(Outcome, Vec<StudentIx>), Rejected> {
    let setup = Setup::new(cohort, request);
    let duty = |student| setup.duty(cohort, student);
    let handed_over =
        request.earlier.map(|earlier| cohort.handed_over(earlier)).unwrap_or_default();
    let goal_order = goal_order(cohort, request, setup.contested);
    let earlier = request.earlier.filter(|_| goal_order.contains(&Goal::Moves));
    let by_draw = goal_order.contains(&Goal::Draw)
        && earlier.is_none_or(|earlier| can_part_by_school(cohort, blur, earlier));
    let model = Model::new(&ModelOptions {
        earlier,
        handed_over: &handed_over,
        by_draw,
        blur,
        ..ModelOptions::new(cohort, request.seed, &setup.fixed, &duty)
    });
    let layout = model.packing_layout();
    let ladders = goal_order.contains(&Goal::Load).then(|| sum_of_squares::load(&model)).flatten();
    let goals = goal_order.iter().map(|goal| goal.goal(&model)).collect();
    let nearly_up = effort::nearly_up(stop);
    let mut budget = Budget::new(request.effort, stop, &nearly_up);
    let mut search = Search::new(model.program.clone(), goals, model.values(&setup.start), stop);
    let mut walk = LocalSearch::new(&model.program, &layout, ladders.as_ref(), request.seed);
    let in_hand = (!request.sat_only).then(|| walk.fill_greedily(search.incumbent()));
    let mut account = SolveSummary::new(cohort, request, &setup, &model, &goal_order, in_hand);
    let finders = if request.sat_only { Strategy::SatOnly } else { Strategy::SatFirst };
    let mut engine = Engine::new(&search, finders, Some(walk), request.seed);

    for (index, &goal) in goal_order.iter().enumerate() {
        let is_count = index == 0 || goal == Goal::Placed;
        search.set_stop(if is_count { stop } else { budget.stop() });
        match (goal, request.at_least, &ladders) {
            (Goal::Placed, Some(wanted), _) => {
                let students = cohort.active().count();
                search.set_target(students as i64 - wanted.min(students + 1) as i64);
            }
            (Goal::Load, _, Some(ladders)) => {
                let best = ladders.extended_values(search.incumbent());
                engine.extend(&mut search, ladders.extension(), best);
            }
            _ => {}
        }
        if index > 0 && (goal == Goal::Draw || !search.is_finished()) {
            account.report(&search, watch);
        }
        let is_closed = match goal {
            Goal::Draw => {
                let mut helper = (!request.sat_only).then(|| {
                    LocalSearch::new(&model.program, &layout, ladders.as_ref(), request.seed)
                });
                let drawn = draw::draw(
                    &mut search,
                    &draw::turns(&model, request.seed),
                    budget.for_draw(),
                    helper.as_mut(),
                );
                account.close_draw(&search, drawn, by_draw)
            }
            Goal::Load if ladders.is_none() => false,
            _ => {
                let later = budget.for_later_goal(goal, account.rests_on_proofs(&search));
                let allowance = if is_count { budget.for_count() } else { later };
                engine.tighten(&mut search, allowance, &mut |search| account.report(search, watch));
                budget.spend(if is_count { 0 } else { engine.branching_work() });
                account.close_goal(&search)
            }
        };
        // With misfits, work on the later goals would only be thrown away.
        if !is_closed && stop.is_due() || is_count && account.has_misfits(&search) {
            break;
        }
        engine.next_stage(&mut search);
    }
    account.outcome(&search)
}

fn goal_order(cohort: &Cohort, request: &Request, contested: bool) -> Vec<Goal> {
    let mut goal_order = request.goals(cohort).with_implicit_goals();
    if contested {
        // Those who may keep their place come first, even at the cost of a larger plan.
        goal_order.retain(|&goal| goal != Goal::Moves);
        goal_order.insert(0, Goal::Moves);
    }
    if request.count_only || request.at_least.is_some() {
        goal_order.truncate(1 + usize::from(contested));
    }
    goal_order
}

/// Whether the model stays small enough if like students who had different schools are told apart, as a draw needs.
fn can_part_by_school(cohort: &Cohort, blur: &MergedClasses, earlier: &Plan) -> bool {
    let mut kinds = HashMap::new();
    for student in cohort.active() {
        let person = blur.student(cohort, student);
        kinds
            .entry(person.class_key())
            .or_insert_with(|| (person, HashSet::new()))
            .1
            .insert(earlier.school(student));
    }
    let parted = kinds.into_values().filter(|(_, schools)| schools.len() > 1);
    parted
        .map(|(person, schools)| (schools.len() - 1) * cohort.acceptable_schools(person).len())
        .sum::<usize>()
        <= MOST_FURTHER_COLUMNS
}
