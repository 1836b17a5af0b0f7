//! The fewest one-subject observation groups over two periods, with nobody in two places at once.

mod conflict;
mod edit;
mod fewest_groups;
mod fewest_sets;
mod problem;
#[cfg(test)]
mod tests;
mod visit_balancer;
mod visits;

use serde::{Deserialize, Serialize};

use crate::cohort::{Cohort, Schedule, Sizes};
use crate::sat::{Step, Stop};
pub use conflict::{GroupConflict, clashes, conflicts};
pub use edit::{merge, move_student, reconcile, swap_periods};
use problem::{Problem, Split};
pub use visits::{Visits, visits, with_visits};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum GroupObjective {
    /// The fewest groups, then the fewest seats missing in small groups
    #[default]
    Groups,
    /// The fewest sets (a subject in a period): MIN-TAP-G as published
    Sets,
    /// The published heuristic, which halves every subject pair
    Halving,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GroupSettings {
    pub objective: GroupObjective,
    pub sizes: Sizes,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Formed {
    pub schedule: Schedule,
    /// No schedule around the same locked groups has fewer groups or, for that objective, fewer sets.
    pub bound: usize,
    pub optimal: bool,
    pub steps: Vec<Step<Figure>>,
}

/// What the objectives minimise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Figure {
    Groups,
    /// The seats missing in small groups.
    Shortfall,
    Sets,
}

/// As `Formed`, before the sets are cut into groups.
#[derive(Default)]
struct Solved {
    split: Split,
    bound: usize,
    optimal: bool,
    steps: Vec<Step<Figure>>,
}

/// Keeps the locked groups of `around`, and forms the rest. Stopped early, it is still valid.
pub fn form(
    cohort: &Cohort,
    settings: GroupSettings,
    around: &Schedule,
    seed: u64,
    stop: &Stop,
) -> Formed {
    let problem = Problem::new(cohort, settings.sizes, around, seed);
    let Solved { split, bound, optimal, steps } = match settings.objective {
        GroupObjective::Groups => fewest_groups::solve(&problem, stop),
        GroupObjective::Sets => fewest_sets::solve(&problem, stop),
        GroupObjective::Halving => Solved { split: problem.halves(), ..Solved::default() },
    };
    Formed { schedule: problem.schedule(cohort, &split), bound, optimal, steps }
}

/// A given schedule with the bound for its locks, and whether it is as good as the proven best.
pub fn assess(
    cohort: &Cohort,
    settings: GroupSettings,
    schedule: &Schedule,
    stop: &Stop,
) -> Formed {
    let best = form(cohort, settings, schedule, 0, stop);
    let score = |schedule: &Schedule| match settings.objective {
        GroupObjective::Sets => (schedule.sets(), 0),
        _ => (schedule.groups.len(), schedule.shortfall(settings.sizes)),
    };
    let valid = clashes(cohort, schedule, settings.sizes).is_empty();
    Formed {
        optimal: valid && best.optimal && score(schedule) == score(&best.schedule),
        schedule: schedule.clone(),
        bound: best.bound,
        steps: best.steps,
    }
}

/// The schedule of the published heuristic, to compare with.
pub fn baseline(cohort: &Cohort, sizes: Sizes) -> Schedule {
    form(
        cohort,
        GroupSettings { objective: GroupObjective::Halving, sizes },
        &Schedule::default(),
        0,
        &Stop::default(),
    )
    .schedule
}
