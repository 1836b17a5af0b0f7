//! What a rule provides. docs/architecture.md has the steps for adding one.

use super::conflict::Conflict;
use super::plan_view::PlanView;
use super::reason::Reason;
use crate::cohort::{Cohort, Loads, Plan, StudentIx};
use crate::model::Model;

pub trait Rule {
    /// Adds the rule's rows, and any columns that they need, to a model that has its classes.
    /// `fixed_loads` has the places that the model's fixed seats take.
    ///
    /// A rule about one student alone needs no rows, since the model has no column for a seat that
    /// the student may not take.
    fn add_constraints(&self, _model: &mut Model, _fixed_loads: &Loads) {}

    /// Adds what the plan breaks to `conflicts`, which holds those of the rules before this one.
    fn check(&self, cohort: &Cohort, plan: &Plan, conflicts: &mut Vec<Conflict>);

    /// Takes seats away until the plan keeps the rule. This is needed only by a rule that a plan
    /// can break by losing students, since a search starts from what is left of an earlier plan.
    fn repair(&self, _cohort: &Cohort, _plan: &mut Plan) {}

    /// Why the student has no place, if this rule is the cause.
    fn explain(&self, _view: &PlanView, _student: StudentIx) -> Option<Reason> {
        None
    }
}
