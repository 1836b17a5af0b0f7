//! The columns of the tables that are printed and exported.
//!
//! A column is identified by the id of its header's message, so code finds it in any language.

use crate::cohort::{Cohort, Unit};
use crate::language::{MessageId, msg_id};

// Students and schools.
pub const ID: MessageId = msg_id!("report-column-id");
pub const NAME: MessageId = msg_id!("report-column-name");
pub const STUDIED: MessageId = msg_id!("report-column-studied");
pub const STATUS: MessageId = msg_id!("report-column-status");
pub const SCHOOL_ID: MessageId = msg_id!("report-column-school-id");
pub const SCHOOL: MessageId = msg_id!("report-column-school");
pub const SCHOOL_TYPE: MessageId = msg_id!("report-column-school-type");
pub const TOWN: MessageId = msg_id!("report-column-town");
pub const CHOICE: MessageId = msg_id!("report-column-choice");
pub const TEACHES: MessageId = msg_id!("report-column-teaches");
pub const SUPERVISORS: MessageId = msg_id!("report-column-supervisors");
pub const HOME: MessageId = msg_id!("report-column-home");
pub const PREVIOUS: MessageId = msg_id!("report-column-previous");
pub const STUDENT_ID: MessageId = msg_id!("report-column-student-id");
pub const STUDENT: MessageId = msg_id!("report-column-student");

// Observation groups.
pub const GROUP: MessageId = msg_id!("report-column-group");
pub const SUBJECT: MessageId = msg_id!("report-column-subject");
pub const PERIOD: MessageId = msg_id!("report-column-period");
pub const SIZE: MessageId = msg_id!("report-column-size");
pub const STUDENTS: MessageId = msg_id!("report-column-students");
pub const VISITS: MessageId = msg_id!("report-column-visits");
pub const NOTE: MessageId = msg_id!("report-column-note");

// The unplaced and the draw.
pub const REASON: MessageId = msg_id!("report-column-reason");
pub const WHY: MessageId = msg_id!("report-column-why");
pub const WHAT_TO_DO: MessageId = msg_id!("report-column-what-to-do");
pub const DECIDED_BY: MessageId = msg_id!("report-column-decided-by");
pub const DRAW_NUMBER: MessageId = msg_id!("report-column-draw-number");
pub const OWN_NUMBER: MessageId = msg_id!("report-column-own-number");
pub const PRIORITY: MessageId = msg_id!("report-column-priority");
pub const RESULT: MessageId = msg_id!("report-column-result");
pub const SEED: MessageId = msg_id!("report-column-seed");
pub const HAD_PLACE: MessageId = msg_id!("report-column-had-place");
pub const WHY_NOT_IN_TURN: MessageId = msg_id!("report-column-why-not-in-turn");

// Places.
pub const PLACES: MessageId = msg_id!("report-column-places");
pub const USED: MessageId = msg_id!("report-column-used");
pub const FREE: MessageId = msg_id!("report-column-free");
pub const MINIMUM: MessageId = msg_id!("report-column-minimum");
pub const FREE_IN_TOTAL: MessageId = msg_id!("report-column-free-in-total");
pub const UNPLACED: MessageId = msg_id!("report-column-unplaced");
pub const PLACES_USED: MessageId = msg_id!("report-column-places-used");

// Changes, and whom to tell of them.
pub const CHANGE: MessageId = msg_id!("report-column-change");
pub const BEFORE: MessageId = msg_id!("report-column-before");
pub const NOW: MessageId = msg_id!("report-column-now");
pub const WHO: MessageId = msg_id!("report-column-who");
pub const RECIPIENT: MessageId = msg_id!("report-column-recipient");
pub const EMAIL: MessageId = msg_id!("report-column-email");
pub const WHAT_HAS_CHANGED: MessageId = msg_id!("report-column-what-has-changed");

// The pay statement.
pub const TEACHER: MessageId = msg_id!("report-column-teacher");
pub const SUPERVISED: MessageId = msg_id!("report-column-supervised");
pub const SUPERVISIONS: MessageId = msg_id!("report-column-supervisions");
pub const HOURS: MessageId = msg_id!("report-column-hours");
pub const RATE: MessageId = msg_id!("report-column-rate");
pub const AMOUNT: MessageId = msg_id!("report-column-amount");

// The summary, and the warning on a draft.
pub const SUMMARY: MessageId = msg_id!("report-column-summary");
pub const CAUTION: MessageId = msg_id!("report-column-caution");

/// The column of journeys, whose header names the cohort's unit.
pub fn travel(cohort: &Cohort) -> MessageId {
    match cohort.geography.unit {
        Unit::Minutes => msg_id!("report-column-travel-minutes"),
        Unit::Kilometres => msg_id!("report-column-travel-kilometres"),
        Unit::Towns => msg_id!("report-column-travel-towns"),
    }
}
