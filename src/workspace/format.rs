//! The contents of the stored file, as docs/storage.md describes them, and their JSON text.
//!
//! Rows are referred to by id and subjects by name, so the work survives changes to the lists. The
//! names and the order of the fields here are those in the file, and must not change.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::seen::SeenRow;
use crate::cohort::{Edit, Goal, GroupSizes, Refusal, Sent};
use crate::groups::GroupObjective;
use crate::input::KnownIds;
use crate::language::{Message, msg};
use crate::placement::PlanOrigin;

/// The current version of the format. Each version only adds fields, so the same types read all.
pub(super) const FORMAT: u64 = 3;

const UTF8_BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// The stored form of a `Workspace`.
#[derive(Clone, Serialize, Deserialize)]
pub struct Stored {
    pub(super) format: u64,
    pub(super) automatic: bool,
    pub(super) keep: bool,
    pub(super) accepted: bool,
    pub(super) baseline: Arc<StoredState>,
    pub(super) draft: Arc<StoredState>,
    pub(super) scenarios: BTreeMap<String, Arc<StoredState>>,
    #[serde(default)]
    pub(super) refused: Arc<BTreeSet<Refusal>>,
    /// The rows of the lists at the time of writing. Format 1 does not have them.
    #[serde(default)]
    pub(super) seen: Option<Arc<Vec<SeenRow>>>,
    #[serde(default)]
    pub(super) sent: Option<Arc<Sent>>,
}

/// The stored form of a `State`.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct StoredState {
    /// The fingerprint of the lists that the plan was made for, or `None` if it was out of date.
    pub lists: Option<String>,
    pub edits: Vec<Edit>,
    pub plan: Vec<StoredSeat>,
    /// Formats 1 and 2 do not have this field.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub decision: Option<StoredDecision>,
    #[serde(default)]
    pub redraw: bool,
    pub objective: GroupObjective,
    pub size: GroupSizes,
    pub groups: Option<Vec<StoredGroup>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct StoredSeat {
    pub student: String,
    pub school: String,
    pub subjects: Vec<String>,
    /// The supervisor of each subject. It is empty in format 1, and at a school without teachers.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub supervisors: Vec<Option<String>>,
    /// See `Plan::hold`. Formats 1 and 2 do not have this field.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub held: bool,
}

/// The stored form of a `Decision`, which describes the fields.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct StoredDecision {
    pub origin: PlanOrigin,
    pub goals: Vec<Goal>,
    pub seed: u64,
    pub keep: bool,
    pub proven: Vec<Goal>,
    pub bounds: BTreeMap<Goal, i64>,
    pub moved: usize,
    pub earlier_was_unaccepted: bool,
    pub earlier: Option<Vec<StoredSeat>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct StoredGroup {
    pub subject: String,
    /// The period is 1 or 2.
    pub period: u8,
    /// Number 0 is shown as the letter A.
    pub number: u16,
    pub locked: bool,
    pub students: Vec<String>,
    /// The ids of the schools that the group visits.
    #[serde(default)]
    pub visits: Vec<String>,
}

impl Stored {
    /// The draft, the baseline and all the scenarios.
    pub(super) fn states(&self) -> impl Iterator<Item = &StoredState> {
        [&self.draft, &self.baseline].into_iter().chain(self.scenarios.values()).map(Arc::as_ref)
    }

    /// Whether this holds anything besides a first plan, which could simply be made again.
    pub fn has_work(&self) -> bool {
        self.accepted
            || !self.draft.edits.is_empty()
            || self.draft.groups.is_some()
            || !self.scenarios.is_empty()
            || !self.refused.is_empty()
            || !self.automatic
            || self.keep
    }

    /// The ids in the plans of the draft and the baseline, or `None` if there is no work to lose.
    /// The import uses them to keep taking ids from the same columns.
    pub fn known_ids(&self) -> Option<KnownIds> {
        let seats = || self.draft.plan.iter().chain(&self.baseline.plan);
        self.has_work().then(|| KnownIds {
            students: seats().map(|seat| seat.student.clone()).collect(),
            schools: seats().map(|seat| seat.school.clone()).collect(),
        })
    }

    /// Parses the bytes of the file with this name.
    pub(super) fn parse(file: &str, bytes: &[u8]) -> Result<Self, Message> {
        #[derive(Deserialize)]
        struct Version {
            format: u64,
        }
        let bytes = bytes.strip_prefix(UTF8_BYTE_ORDER_MARK).unwrap_or(bytes);
        let damaged =
            |error: serde_json::Error| msg!("work-file-damaged", file, error = error.to_string());
        // The version is parsed first, so that a newer file is not reported as damaged.
        match serde_json::from_slice::<Version>(bytes).map_err(damaged)?.format {
            1..=FORMAT => serde_json::from_slice(bytes).map_err(damaged),
            format => Err(msg!("work-file-too-new", file, format)),
        }
    }

    pub fn to_text(&self) -> serde_json::Result<String> {
        let mut text = String::new();
        write_indented(&serde_json::to_value(self)?, 0, &mut text);
        Ok(text + "\n")
    }
}

/// Appends `value` as indented JSON. Each element of an array stays on one line, so that the edits,
/// seats and groups read like tables.
fn write_indented(value: &Value, depth: usize, text: &mut String) {
    match value {
        Value::Object(fields) if !fields.is_empty() => {
            text.push('{');
            for (index, (key, field)) in fields.iter().enumerate() {
                start_entry(index, depth + 1, text);
                text.push_str(&format!("{}: ", Value::from(key.as_str())));
                write_indented(field, depth + 1, text);
            }
            start_line(depth, text);
            text.push('}');
        }
        Value::Array(elements) if !elements.is_empty() => {
            text.push('[');
            for (index, element) in elements.iter().enumerate() {
                start_entry(index, depth + 1, text);
                text.push_str(&element.to_string());
            }
            start_line(depth, text);
            text.push(']');
        }
        _ => text.push_str(&value.to_string()),
    }
}

fn start_entry(index: usize, depth: usize, text: &mut String) {
    if index > 0 {
        text.push(',');
    }
    start_line(depth, text);
}

fn start_line(depth: usize, text: &mut String) {
    text.push('\n');
    text.push_str(&"  ".repeat(depth));
}
