//! FULL-TAP and MAX-TAP, and the goals that choose among the largest plans.

mod account;
mod aim;
mod handout;
pub mod model;
mod packing;
mod pools;
mod setup;
mod sharer;
#[cfg(test)]
mod tests;
mod walk;

use crate::cohort::{Aim, Cohort, Conflict, Plan};
use crate::optimise::{Engine, Finders, Search};
use crate::sat::{Step, Stop};
use account::Account;
use model::{Brief, ExtraPlaces, Model};
pub use setup::Setup;
use walk::Walk;

/// Rounds of search for each goal after the count, which alone goes on until it is proven.
const ROUNDS_PER_GOAL: u32 = 6;

#[derive(Clone, Copy, Debug, Default)]
pub struct Request<'a> {
    /// The plan that moves are counted against.
    pub earlier: Option<&'a Plan>,
    /// The plan to start from and to prefer on a tie; by default the earlier one.
    pub start: Option<&'a Plan>,
    /// Move nobody whose place still exists.
    pub keep: bool,
    pub count_only: bool,
    pub sat_only: bool,
    /// Stop as soon as it is known whether this many fit.
    pub at_least: Option<usize>,
    pub seed: u64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    pub plan: Plan,
    /// No plan places more; with `keep`, no plan that moves nobody does.
    pub bound: usize,
    /// The goals on which the plan is proven best, given those before them.
    pub proven: Vec<Aim>,
    pub steps: Vec<Step<Aim>>,
}

impl Outcome {
    pub fn is_maximum(&self) -> bool {
        self.plan.placed() == self.bound
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progress {
    pub aim: Aim,
    pub placed: usize,
    pub bound: usize,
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
pub type Watcher<'a> = &'a mut dyn FnMut(Progress, &[Step<Aim>], &dyn Fn() -> Result<Outcome, Rejected>);

pub fn solve(cohort: &Cohort, request: &Request, stop: &Stop) -> Result<Outcome, Rejected> {
    solve_watched(cohort, request, stop, &mut |_, _, _| {})
}

/// The best plan found before `stop`. Pins that clash stay, and the others are planned around them.
pub fn solve_watched(cohort: &Cohort, request: &Request, stop: &Stop, watch: Watcher) -> Result<Outcome, Rejected> {
    let setup = Setup::new(cohort, request);
    let duty = |student| setup.duty(cohort, student);
    let handed_over = request.earlier.map(|earlier| cohort.handed_over(earlier)).unwrap_or_default();
    let model = Model::new(&Brief {
        cohort,
        seed: request.seed,
        fixed: &setup.fixed,
        earlier: request.earlier,
        duty: &duty,
        extra_places: ExtraPlaces::default(),
        handed_over: &handed_over,
    });
    let aims = aims(request, setup.contested);
    let goals = aims.iter().map(|aim| aim.goal(&model)).collect();
    let mut search = Search::new(model.program.clone(), goals, model.values(&setup.start), stop);
    let mut walk = Walk::new(&model, request.seed);
    let in_hand = (!request.sat_only).then(|| walk.first_come(search.best()));
    let mut account = Account::new(cohort, request, &setup, &model, in_hand);
    let finders = if request.sat_only { Finders::VarisatOnly } else { Finders::VarisatFirst };
    let mut engine = Engine::new(&search, finders, Some(&mut walk), request.seed);
    for (index, &aim) in aims.iter().enumerate() {
        if let Some(wanted) = request.at_least.filter(|_| aim == Aim::Placed) {
            let students = cohort.active().count();
            search.only_decide(students as i64 - wanted.min(students + 1) as i64);
        }
        let rounds = if aim == Aim::Placed || index == 0 { u32::MAX } else { ROUNDS_PER_GOAL };
        engine.tighten(&mut search, rounds, &mut |search| {
            let known = account.steps().len();
            account.take_steps(search, aim);
            watch(account.progress(search, aim), &account.steps()[known..], &|| account.outcome(search));
        });
        if !account.close_goal(&search, aim) && stop.is_due() {
            break;
        }
        engine.hold(&mut search);
    }
    account.outcome(&search)
}

fn aims(request: &Request, contested: bool) -> Vec<Aim> {
    let mut aims = Aim::ALL.to_vec();
    if contested {
        // Those who may keep their place come first, even at the cost of a larger plan.
        aims[..=Aim::Moves as usize].rotate_right(1);
    }
    if request.count_only || request.at_least.is_some() {
        aims.truncate(1 + usize::from(contested));
    }
    aims
}
