//! The marks in the first column of a list, which flag conflicts and changes.

use ratatui::style::Style;

use crate::cohort::StudentIx;
use crate::controller::Controller;
use crate::language::msg_id;
use crate::tui::tab::Mark;
use crate::tui::theme::{BAD, BOLD, CHANGED, PLAIN};

pub const IN_CONFLICT_SIGN: &str = "!";
pub const JUST_CHANGED_SIGN: &str = "^";
const DIFFERS_SIGN: &str = "~";

pub const IN_CONFLICT: Mark = Mark::sign(IN_CONFLICT_SIGN, msg_id!("students-mark-conflict"));
pub const JUST_CHANGED: Mark = Mark::sign(JUST_CHANGED_SIGN, msg_id!("students-mark-just-changed"));
pub const DIFFERS: Mark = Mark::sign(DIFFERS_SIGN, msg_id!("students-mark-differs"));

/// The most urgent mark that applies to the student, and the style of their row.
pub fn student_mark(controller: &Controller, student: StudentIx) -> (&'static str, Style) {
    if controller.derived().students_in_conflict.contains(&student) {
        (IN_CONFLICT_SIGN, BAD)
    } else if controller.last_changed_students().binary_search(&student).is_ok() {
        (JUST_CHANGED_SIGN, CHANGED.patch(BOLD))
    } else if controller.derived().changed.binary_search(&student).is_ok() {
        (DIFFERS_SIGN, CHANGED)
    } else {
        (" ", PLAIN)
    }
}
