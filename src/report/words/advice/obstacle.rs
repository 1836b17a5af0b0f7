//! Names what keeps a student from a school.

use crate::advice::Obstacle;
use crate::cohort::Cohort;
use crate::language::{all_of, tr};
use crate::report::words::labels::{full, has_total, subjects_of};

/// A short phrase for what keeps a student from a school, such as "full in Biology".
pub fn obstacle(cohort: &Cohort, obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Closed => tr!("label-closed"),
        Obstacle::NotOffered(cells) if has_total(cells) => tr!("label-takes-no-trainees"),
        Obstacle::NotOffered(cells) => {
            tr!("label-not-offered", subjects = all_of(subjects_of(cohort, cells), 2))
        }
        Obstacle::Full(cells) => full(cohort, cells).to_string(),
        Obstacle::Minimum(seat) => tr!("label-minimum", minimum = cohort.minimum(seat.school)),
        Obstacle::None(_) => tr!("label-has-room"),
    }
}
