//! The search that the remedies share: a new plan in which everyone who is placed stays placed.

use super::adviser::Adviser;
use crate::cohort::{Cohort, HeldPlaces, Plan, SchoolIx, StudentIx};
use crate::model::{Attempt, Column, ExtraPlaces, MergedClasses, Model, ModelOptions, Requirement};
use crate::optimise::{
    self, Effort, Importance, Objective, Observer, Problem, Solution, SolveOptions, Stage,
    Strategy, Task,
};
use crate::rules::{self, PlanView};

/// Minimums weaken the LP relaxation, so each stage then gets this many more rounds.
const ROUNDS_FOR_MINIMUMS: u32 = 2;

/// What a remedy's model contains.
pub struct Replan<'a> {
    /// It may differ from the adviser's by a rule that has been relaxed.
    pub cohort: &'a Cohort,
    /// The plan to start from, which keeps the minimums. Its students must be placed, unless they
    /// are among `waiting`.
    pub start: &'a Plan,
    /// The students to place, sorted. Where there are minimums, others may be placed with them.
    pub waiting: &'a [StudentIx],
    /// The most extra places for any one cell.
    pub most_extra_places: u32,
    /// The schools whose minimums may be lowered, sorted.
    pub lowerable: &'a [SchoolIx],
}

pub struct Replanned {
    pub solution: Solution,
    /// It is `None` if the search stopped because a student stayed unplaced, or if time ran out
    /// while merged classes still left someone unseated.
    pub plan: Option<Plan>,
    /// The number of waiting students whom the solution leaves unplaced.
    pub still_waiting: i64,
}

/// A stage that gets this many rounds.
pub fn stage(model: &Model, objective: Objective, rounds: u32) -> Stage {
    let rounds = if model.minimums.is_empty() { rounds } else { rounds + ROUNDS_FOR_MINIMUMS };
    Stage::new(Task::Minimise(objective), Importance::Rounds(rounds))
}

/// The number of waiting students who stay unplaced.
pub fn waiting_objective(model: &Model) -> Objective {
    let is_unplaced = |column| matches!(column, Column::Unplaced { .. }).into();
    model.objective_by_requirement(Requirement::MayBePlaced, is_unplaced)
}

/// The number of other unplaced students who are placed along with the waiting ones.
pub fn companions_objective(model: &Model) -> Objective {
    let is_seat = |column| matches!(column, Column::Seat { .. }).into();
    model.objective_by_requirement(Requirement::MayAccompany, is_seat)
}

/// Ends a search after its first stage if that has left a student unplaced.
struct StopIfUnplaced<'a> {
    unplaced: &'a [i32],
}

impl Observer for StopIfUnplaced<'_> {
    fn should_continue(&mut self, solution: &Solution) -> bool {
        optimise::objective_value(self.unplaced, &solution.values) == 0
    }
}

/// What to do if not all of the waiting students can be placed.
#[derive(Clone, Copy, PartialEq)]
pub enum IfSomeWait {
    Continue,
    Stop,
}

impl Adviser<'_> {
    /// Builds the model, solves the stages and decodes the plan. The first stage must minimise the
    /// `waiting_objective`. Moves are counted against the adviser's plan.
    pub(super) fn replan(
        &self,
        replan: &Replan,
        if_some_wait: IfSomeWait,
        stages: impl Fn(&Model) -> Vec<Stage>,
    ) -> Replanned {
        let Replan { cohort, start, waiting, most_extra_places, lowerable } = *replan;
        let current = self.view.plan;
        let fixed = rules::fixed_pins(cohort, current);
        let has_minimums = cohort.has_minimums();
        let requirement = |student| match start.seat(student) {
            _ if waiting.binary_search(&student).is_ok() => Requirement::MayBePlaced,
            Some(_) => Requirement::MustBePlaced,
            None if has_minimums => Requirement::MayAccompany,
            None => Requirement::LeftOut,
        };
        let held = self.held_places(cohort);
        let merged = MergedClasses::where_worthwhile(cohort, Some(current));
        merged.solve_until_exact(self.view.stop, |merged| {
            let model = rules::build_model(&ModelOptions {
                merged,
                earlier: Some(current),
                held: &held,
                lowerable,
                extra_places: ExtraPlaces { most: most_extra_places, refused: &self.refused },
                ..ModelOptions::new(cohort, self.seed, &fixed, &requirement)
            });
            let unplaced = waiting_objective(&model);
            let problem = Problem {
                program: &model.program,
                start: model.encode(start),
                stages: stages(&model),
                layout: None,
            };
            let observer: &mut dyn Observer = match if_some_wait {
                IfSomeWait::Continue => &mut optimise::Unobserved,
                IfSomeWait::Stop => &mut StopIfUnplaced { unplaced: &unplaced },
            };
            let options = SolveOptions {
                strategy: Strategy::DiveFirst,
                effort: Effort::Usual,
                seed: self.seed,
            };
            let solution = optimise::solve(&problem, options, self.view.stop, observer);
            let still_waiting = optimise::objective_value(&unplaced, &solution.values);
            if still_waiting > 0 && if_some_wait == IfSomeWait::Stop {
                let result = Replanned { solution, plan: None, still_waiting };
                return Attempt { result, unseated: Vec::new() };
            }
            let decoded = model.decode(&solution.values, current);
            let plan = decoded.unseated.is_empty().then_some(decoded.plan);
            Attempt {
                result: Replanned { solution, plan, still_waiting },
                unseated: decoded.unseated,
            }
        })
    }

    /// The places of the plan that lift a minimum, other than by a pin that `relaxed` still has. A
    /// pin that it has released stays in force unless the remedy moves that student.
    fn held_places(&self, relaxed: &Cohort) -> HeldPlaces {
        let PlanView { cohort, plan, .. } = self.view;
        let mut held = plan.held_places();
        for (student, seat) in plan.seats() {
            let is_released = cohort.students[student].pin != relaxed.students[student].pin;
            if is_released && cohort.minimum(seat.school) > 1 {
                held.insert(student, seat.school);
            }
        }
        held
    }
}
