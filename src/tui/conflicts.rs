//! The conflicts in one order: those of the plan, and then those of the groups.

use super::response::Target;
use crate::controller::Controller;
use crate::report::words;

pub fn text(controller: &Controller, index: usize) -> Option<String> {
    let (cohort, derived) = (controller.cohort(), controller.derived());
    if let Some(conflict) = derived.conflicts.get(index) {
        return Some(words::conflict(cohort, controller.plan(), conflict));
    }
    let conflict = derived.group_clashes().nth(index - derived.conflicts.len())?;
    let sizes = controller.workspace().draft.group_settings.sizes;
    Some(words::groups::conflict(cohort, controller.schedule()?, conflict, sizes, false))
}

pub fn target(controller: &Controller, index: usize) -> Option<Target> {
    let derived = controller.derived();
    if let Some(conflict) = derived.conflicts.get(index) {
        return conflict.cell().map(Target::Cell).or(conflict
            .students()
            .first()
            .copied()
            .map(Target::Student));
    }
    derived
        .group_clashes()
        .nth(index - derived.conflicts.len())?
        .groups()
        .first()
        .copied()
        .map(Target::Group)
}
