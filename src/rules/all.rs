//! The list of all rules, and the functions that apply every one of them.

use super::capacity::Capacity;
use super::conflict::Conflict;
use super::eligibility::Eligibility;
use super::minimum::Minimum;
use super::pins::Pins;
use super::plan_view::PlanView;
use super::reason::Reason;
use super::rule::Rule;
use super::supervisors::Supervisors;
use crate::cohort::{Cohort, Plan, StudentIx};
use crate::model::{Model, ModelOptions};

/// Conflicts are listed in this order, and the first rule that has a reason gives it. `Capacity`
/// has one for every student who could go anywhere, so a more specific rule belongs before it.
const RULES: &[&dyn Rule] = &[&Pins, &Minimum, &Capacity, &Eligibility, &Supervisors];

/// The model with the constraints of every rule. They are added from the last rule to the first, so
/// that a more specific rule can build on the rows of `Capacity`.
pub fn build_model<'a>(options: &ModelOptions<'a>) -> Model<'a> {
    Model::new(options, |model, fixed_loads| {
        for rule in RULES.iter().rev() {
            rule.add_constraints(model, fixed_loads);
        }
    })
}

/// Everything that the plan breaks.
pub fn conflicts(cohort: &Cohort, plan: &Plan) -> Vec<Conflict> {
    let mut conflicts = Vec::new();
    for rule in RULES {
        rule.check(cohort, plan, &mut conflicts);
    }
    conflicts
}

/// Applies each rule's `Rule::repair`.
pub fn repair(cohort: &Cohort, plan: &mut Plan) {
    for rule in RULES {
        rule.repair(cohort, plan);
    }
}

/// Whether the plan breaks no rule that another plan could keep.
pub fn only_pins_clash(cohort: &Cohort, plan: &Plan) -> bool {
    conflicts(cohort, plan).iter().all(Conflict::is_pin_clash)
}

/// Why an unplaced student has no place.
pub fn reason(view: &PlanView, student: StudentIx) -> Reason {
    RULES.iter().find_map(|rule| rule.explain(view, student)).unwrap_or(Reason::NotWorkedOut)
}
