//! Each goal as costs on the columns, and as a figure of a plan.

use super::model::{Column, Model};
use crate::cohort::{Cohort, Goal, Plan};
use crate::optimise::Objective;

impl Goal {
    /// Whether two plans of this cohort could differ on the goal.
    pub fn is_relevant(self, cohort: &Cohort) -> bool {
        let mut students = cohort.active().map(|student| &cohort.students[student]);
        match self {
            Goal::Priority => students.any(|student| student.priority),
            Goal::Substitutions => !cohort.substitution_off && !cohort.substitutions.is_empty(),
            Goal::Ranks => students.any(|student| {
                student.choices.len() + usize::from(cohort.has_open_end(student)) > 1
            }),
            Goal::Travel => cohort.has_homes(),
            Goal::Load => cohort.schools.len() > 1,
            Goal::Placed | Goal::Moves | Goal::Handovers | Goal::Draw => true,
        }
    }

    /// The draw has no costs, and the load has them on columns of its own.
    pub(super) fn goal(self, model: &Model) -> Objective {
        match self {
            Self::Placed => model.unplaced_goal(),
            Self::Moves => model.moves_goal(),
            Self::Handovers => model.handovers_goal(),
            Self::Substitutions => model.substitutions_goal(),
            Self::Travel => model.goal_by_class(|column, student| match (column, student) {
                (Column::Seat { seat, .. }, Some(student)) => {
                    model.cohort.travel_cost(student, seat.school) as i32
                }
                _ => 0,
            }),
            _ => model.goal(|column| match (self, column) {
                (Self::Priority, Column::Unplaced { priority }) => priority.into(),
                (Self::Ranks, Column::Seat { rank, .. }) => rank as i32,
                _ => 0,
            }),
        }
    }

    /// The plan's figure for this goal, worked out from the plan alone. The draw has none, and gives 0.
    pub fn measure(self, cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>) -> usize {
        let seats = plan.seats().map(|(student, seat)| (&*cohort.students[student], seat));
        match self {
            Self::Placed => plan.placed(),
            Self::Priority => seats.filter(|(student, _)| student.priority).count(),
            Self::Moves => earlier.map_or(0, |earlier| plan.moved_from(earlier, cohort).len()),
            Self::Handovers => earlier.map_or(0, |earlier| {
                cohort
                    .handed_over(earlier)
                    .into_iter()
                    .filter(|&student| plan.school(student) == earlier.school(student))
                    .count()
            }),
            Self::Substitutions => seats
                .filter_map(|(student, seat)| {
                    Some(cohort.as_taught(student, seat.taught)?.substitutions(student.subjects))
                })
                .sum(),
            Self::Ranks => {
                seats.filter_map(|(student, seat)| cohort.rank(student, seat.school)).sum()
            }
            Self::Travel => {
                seats.map(|(student, seat)| cohort.travel_cost(student, seat.school) as usize).sum()
            }
            Self::Load => {
                plan.trainees(cohort).into_iter().map(|trainees| trainees * trainees).sum()
            }
            Self::Draw => 0,
        }
    }

    /// The figure that a value of this goal stands for. The model knows nothing of the `fixed` seats.
    pub(super) fn figure(
        self,
        value: i64,
        cohort: &Cohort,
        fixed: &Plan,
        earlier: Option<&Plan>,
    ) -> i64 {
        let students = cohort.active().map(|student| &cohort.students[student]);
        match self {
            Self::Placed => students.count() as i64 - value,
            Self::Priority => students.filter(|student| student.priority).count() as i64 - value,
            _ => self.measure(cohort, fixed, earlier) as i64 + value,
        }
    }
}
