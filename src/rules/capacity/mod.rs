//! The rule that no school takes more students than it has places for: in each subject, in total,
//! and for each teacher whose places span subjects.
//!
//! `rows` and `shared_teachers` build its constraints. `competition` and `matching` explain it.

mod competition;
mod demand;
mod matching;
mod rows;
mod shared_teachers;

use std::collections::BTreeSet;

use super::conflict::Conflict;
use super::overfull::overfull_cells;
use super::plan_view::PlanView;
use super::reason::Reason;
use super::rule::Rule;
use crate::cohort::{Cell, Cohort, Loads, Plan, StudentIx};
use crate::model::Model;
pub use matching::worst_shortage;

pub struct Capacity;

impl Rule for Capacity {
    fn add_constraints(&self, model: &mut Model, fixed_loads: &Loads) {
        rows::add_rows(model, fixed_loads);
    }

    fn check(&self, cohort: &Cohort, plan: &Plan, conflicts: &mut Vec<Conflict>) {
        let pin_clashes = conflicts.iter().filter(|conflict| conflict.is_pin_clash());
        let clashing_cells: BTreeSet<Cell> = pin_clashes.filter_map(Conflict::cell).collect();
        for (cell, students) in overfull_cells(cohort, plan) {
            let is_pinned_here =
                |&student: &StudentIx| cohort.students[student].pin == Some(cell.school);
            let is_reported = clashing_cells.contains(&cell) && students.iter().all(is_pinned_here);
            if !is_reported {
                conflicts.push(Conflict::Overfull { cell, students });
            }
        }
    }

    fn explain(&self, view: &PlanView, student: StudentIx) -> Option<Reason> {
        competition::explain(view, student)
    }
}
