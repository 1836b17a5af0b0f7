//! Numbers all conflicts in one sequence, so that the user can step through them.
//!
//! The conflicts of the plan come first, and those of the groups follow.

use super::response::Target;
use crate::controller::Controller;
use crate::report::words;

/// Describes the conflict with this index.
pub fn text(controller: &Controller, index: usize) -> Option<String> {
    let cohort = controller.cohort();
    let derived = controller.derived();
    if let Some(conflict) = derived.conflicts.get(index) {
        return Some(words::conflict(cohort, controller.plan(), conflict));
    }
    let conflict = derived.group_clashes().nth(index - derived.conflicts.len())?;
    let sizes = controller.workspace().draft.group_settings.sizes;
    Some(words::groups::conflict(cohort, controller.schedule()?, conflict, sizes, false))
}

/// The cell, student or group to select when the user jumps to the conflict with this index.
pub fn target(controller: &Controller, index: usize) -> Option<Target> {
    let derived = controller.derived();
    if let Some(conflict) = derived.conflicts.get(index) {
        return match conflict.cell() {
            Some(cell) => Some(Target::Cell(cell)),
            None => conflict.students().first().copied().map(Target::Student),
        };
    }
    let conflict = derived.group_clashes().nth(index - derived.conflicts.len())?;
    conflict.groups().first().copied().map(Target::Group)
}
