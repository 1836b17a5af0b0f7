//! Collects what the user must be told about stored work that no longer fits the lists.

use std::collections::BTreeSet;

use crate::language::{Message, msg};

/// A seat of a stored plan that cannot be kept.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum LostSeat {
    /// The student with this id is not in the lists.
    StudentGone { id: String, school: String },
    /// The school is not in the lists. `student` is a label.
    SchoolGone { student: String, school: String },
}

#[derive(Default)]
pub struct Notes {
    /// Sentences about edits, in the order of the edits.
    pub edits: Vec<Message>,
    pub groups_were_adjusted: bool,
    /// There may be one for each student of the cohort.
    pub lost_seats: BTreeSet<LostSeat>,
}

impl Notes {
    /// Adds the notes of another state, except those that are here already.
    pub fn merge(&mut self, mut other: Self) {
        other.edits.retain(|note| !self.edits.contains(note));
        self.edits.append(&mut other.edits);
        self.groups_were_adjusted |= other.groups_were_adjusted;
        self.lost_seats.append(&mut other.lost_seats);
    }

    pub fn into_messages(self) -> Vec<Message> {
        let mut messages = self.edits;
        if self.groups_were_adjusted {
            messages.push(msg!("work-groups-adjusted"));
        }
        messages.extend(self.lost_seats.into_iter().map(|seat| match seat {
            LostSeat::StudentGone { id, school } => msg!("work-seat-without-student", id, school),
            LostSeat::SchoolGone { student, school } => {
                msg!("work-seat-without-school", student, school)
            }
        }));
        messages
    }
}
