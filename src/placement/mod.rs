//! FULL-TAP and MAX-TAP, and the goals that choose among the largest plans.

pub mod model;
mod packing;
mod setup;
#[cfg(test)]
mod tests;
mod walk;

use crate::cohort::{Cohort, Conflict, Plan};
use crate::optimise::{Goal, Method, Search};
use crate::sat::Stop;
use model::{Brief, Column, Model};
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

/// The goals, in the order in which they choose a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Aim {
    Placed,
    Priority,
    Moves,
    Substitutions,
    Ranks,
}

impl Aim {
    pub const ALL: [Self; 5] = [Self::Placed, Self::Priority, Self::Moves, Self::Substitutions, Self::Ranks];

    fn goal(self, model: &Model) -> Goal {
        match self {
            Self::Placed => model.unplaced_goal(),
            Self::Moves => model.moves_goal(),
            Self::Substitutions => model.substitutions_goal(),
            _ => model.goal(|column| match (self, column) {
                (Self::Priority, Column::Unplaced { priority }) => priority.into(),

                (Self::Ranks, Column::Seat { rank, .. }) => rank as i32,
                _ => 0,
            }),
        }
    }

    /// The plan's figure for this goal, worked out from the plan alone.
    pub fn measure(self, cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>) -> usize {
        let seats = plan.seats().map(|(student, seat)| (&*cohort.students[student], seat));
        match self {
            Self::Placed => plan.placed(),
            Self::Priority => seats.filter(|(student, _)| student.priority).count(),
            Self::Moves => earlier.map_or(0, |earlier| plan.moved_from(earlier, cohort).len()),
            Self::Substitutions => seats
                .filter_map(|(student, seat)| {
                    Some(cohort.as_taught(student, seat.taught)?.substitutions(student.subjects))
                })
                .sum(),
            Self::Ranks => seats.filter_map(|(student, seat)| cohort.rank(student, seat.school)).sum(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    pub plan: Plan,
    /// No plan places more; with `keep`, no plan that moves nobody does.
    pub bound: usize,
    /// The goals on which the plan is proven best, given those before them.
    pub proven: Vec<Aim>,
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

/// Hears of each round, and may ask for the best outcome so far.
pub type Watcher<'a> = &'a mut dyn FnMut(Progress, &dyn Fn() -> Result<Outcome, Rejected>);

pub fn solve(cohort: &Cohort, request: &Request, stop: &Stop) -> Result<Outcome, Rejected> {
    solve_watched(cohort, request, stop, &mut |_, _| {})
}

/// The best plan found before `stop`. Pins that clash stay, and the others are planned around them.
pub fn solve_watched(cohort: &Cohort, request: &Request, stop: &Stop, watch: Watcher) -> Result<Outcome, Rejected> {
    let setup = Setup::new(cohort, request);
    let duty = |student| setup.duty(cohort, student);
    let model = Model::new(&Brief {
        cohort,
        seed: request.seed,
        fixed: &setup.fixed,
        earlier: request.earlier,
        duty: &duty,
        extra_places: 0,
    });
    let mut aims = Aim::ALL.to_vec();
    if setup.contested {
        // Those who may keep their place come first, even at the cost of a larger plan.
        aims[..=Aim::Moves as usize].rotate_right(1);
    }
    if request.count_only || request.at_least.is_some() {
        aims.truncate(1 + usize::from(setup.contested));
    }
    let unplaced = model.unplaced_goal();
    let goals = aims.iter().map(|aim| aim.goal(&model)).collect();
    let mut search = Search::new(model.program.clone(), goals, model.values(&setup.start), request.seed, stop);
    let mut walk = Walk::new(&model, request.seed);
    if !request.sat_only {
        search.offer(walk.first_come(&search.best));
    }
    let students = cohort.active().count();
    let (mut bound, mut proven) = (students, Vec::new());
    let outcome = |values: &[i32], bound, proven: &[Aim]| {
        let plan = model.plan(values, &setup.start);
        let mut conflicts = cohort.conflicts(&plan);
        conflicts.retain(|conflict| !conflict.is_pin_clash());
        if conflicts.is_empty() {
            Ok(Outcome { plan, bound, proven: proven.to_vec() })
        } else {
            Err(Rejected(conflicts))
        }
    };
    for (index, &aim) in aims.iter().enumerate() {
        let decides_count = aim == Aim::Placed || setup.contested && index == 0;
        if let Some(wanted) = request.at_least.filter(|_| aim == Aim::Placed) {
            search.enough = students as i64 - wanted.min(students + 1) as i64;
            search.hopeless = search.enough;
        }
        let mut method = match aim {
            _ if request.sat_only => Method::SatOnly,
            Aim::Placed if index == 0 => Method::Count(&mut walk),
            _ => Method::Refine(Some(&mut walk)),
        };
        loop {
            let went_on = search.step(&mut method, if decides_count { u32::MAX } else { ROUNDS_PER_GOAL });
            if aim == Aim::Placed && proven.len() == index {
                bound = students - search.bound as usize;
            }
            if !went_on {
                break;
            }
            let placed = students - crate::optimise::value(&unplaced, &search.best) as usize;
            watch(Progress { aim, placed, bound }, &|| outcome(&search.best, bound, &proven));
        }
        if search.is_proven() && proven.len() == index {
            proven.push(aim);
        } else if stop.is_due() {
            break;
        }
        search.hold();
    }
    outcome(&search.best, bound, &proven)
}
