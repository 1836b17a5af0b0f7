//! The entry points: forming a schedule, and comparing a given schedule with the optimum.

use super::conflict::hard_conflicts;
use super::objective::{GroupGoal, GroupObjective, GroupSettings};
use super::problem::{Problem, Solution};
use super::{decode, fewest_groups, fewest_sets};
use crate::cohort::{Cohort, GroupSizes, Schedule};
use crate::sat::{Step, Stop};

/// A schedule, with what is proven about it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct GroupOutcome {
    pub schedule: Schedule,
    /// A lower bound on the number of groups, or of sets if that is the objective. It holds for all
    /// schedules with the same locked groups. The halving heuristic proves nothing and gives 0.
    pub bound: usize,
    /// Whether the schedule is proven to be the best for the objective.
    pub optimal: bool,
    pub steps: Vec<Step<GroupGoal>>,
}

/// Keeps the locked groups of `existing` and forms all others anew. The schedule is valid even if
/// the search is stopped early. `seed` decides among students who have the same subjects.
pub fn form(
    cohort: &Cohort,
    settings: GroupSettings,
    existing: &Schedule,
    seed: u64,
    stop: &Stop,
) -> GroupOutcome {
    let problem = Problem::new(cohort, settings.sizes, existing, seed);
    let Solution { split, bound, optimal, steps } = match settings.objective {
        GroupObjective::Groups => fewest_groups::solve(&problem, stop),
        GroupObjective::Sets => fewest_sets::solve(&problem, stop),
        GroupObjective::Halving => Solution { split: problem.halves(), ..Solution::default() },
    };
    GroupOutcome { schedule: decode::schedule(cohort, &problem, &split), bound, optimal, steps }
}

/// Returns the given schedule unchanged, with a bound and whether it is optimal. To find those out,
/// it solves the problem again with the same locked groups.
pub fn assess(
    cohort: &Cohort,
    settings: GroupSettings,
    schedule: &Schedule,
    stop: &Stop,
) -> GroupOutcome {
    let best = form(cohort, settings, schedule, 0, stop);
    let is_valid = hard_conflicts(cohort, schedule, settings.sizes).is_empty();
    GroupOutcome {
        optimal: is_valid && best.optimal && are_equally_good(schedule, &best.schedule, settings),
        schedule: schedule.clone(),
        bound: best.bound,
        steps: best.steps,
    }
}

fn are_equally_good(one: &Schedule, other: &Schedule, settings: GroupSettings) -> bool {
    match settings.objective {
        GroupObjective::Sets => one.sets() == other.sets(),
        GroupObjective::Groups | GroupObjective::Halving => {
            one.groups.len() == other.groups.len()
                && one.shortfall(settings.sizes) == other.shortfall(settings.sizes)
        }
    }
}

/// The schedule of the published halving heuristic, which reports use for comparison.
pub fn baseline(cohort: &Cohort, sizes: GroupSizes) -> Schedule {
    let settings = GroupSettings { objective: GroupObjective::Halving, sizes };
    form(cohort, settings, &Schedule::default(), 0, &Stop::default()).schedule
}
