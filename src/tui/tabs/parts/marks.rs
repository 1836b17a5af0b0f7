//! The marks in the first column of a list, which flag conflicts and changes.

use ratatui::style::Style;

use crate::cohort::StudentIx;
use crate::controller::Controller;
use crate::tui::tab::Mark;
use crate::tui::theme::{BAD, BOLD, CHANGED, PLAIN};

pub const IN_CONFLICT: Mark = Mark::new("!", "In a conflict. The header counts them.");
pub const JUST_CHANGED: Mark = Mark::new(">", "Changed by the last edit.");
pub const DIFFERS: Mark = Mark::new("~", "Differs from the accepted plan.");

/// The most urgent mark that applies to the student, and the style of their row.
pub fn student_mark(controller: &Controller, student: StudentIx) -> (&'static str, Style) {
    if controller.derived().students_in_conflict.contains(&student) {
        (IN_CONFLICT.symbol, BAD)
    } else if controller.last_changed_students().binary_search(&student).is_ok() {
        (JUST_CHANGED.symbol, CHANGED.patch(BOLD))
    } else if controller.derived().changed.binary_search(&student).is_ok() {
        (DIFFERS.symbol, CHANGED)
    } else {
        (" ", PLAIN)
    }
}
