//! The input of an export, which the command line and the full screen both fill in.

use std::collections::BTreeSet;

use jiff::civil::Date;

use crate::cohort::{Cohort, Plan, Refusal, Sent};
use crate::groups::{self, GroupOutcome, GroupSettings};
use crate::input::Interpretation;
use crate::placement::Outcome;
use crate::report::letters::{self, Letter};
use crate::report::words;
use crate::rules;

pub struct ExportData<'a> {
    /// The name of the cohort, for titles.
    pub name: &'a str,
    pub cohort: &'a Cohort,
    /// How the lists were read, so that the exported copy of them is read in the same way.
    pub interpretation: &'a Interpretation,
    pub outcome: &'a Outcome,
    /// Whether the outcome's bound holds only for plans that move nobody.
    pub keep: bool,
    /// Whether this is the accepted plan. If it is not, every document is marked as a draft.
    pub accepted: bool,
    /// The plan that the table of changes compares with.
    pub earlier: Option<&'a Plan>,
    pub groups: &'a GroupOutcome,
    pub group_settings: GroupSettings,
    /// The separator for CSV files.
    pub separator: u8,
    pub seed: u64,
    pub refusals: &'a BTreeSet<Refusal>,
    pub date: Date,
    /// The contents of the letters that were last sent.
    pub sent: Option<&'a Sent>,
    /// Whether to write only the letters that differ from `sent`.
    pub only_changed: bool,
    /// Whether to fill in `Rendered::notices`.
    pub wants_notices: bool,
}

/// Today's date in the local time zone.
pub fn today() -> Date {
    jiff::ZonedDateTime::now().date()
}

impl ExportData<'_> {
    /// Describes each conflict of the plan, and then each conflict of the groups.
    pub fn conflicts(&self) -> Vec<String> {
        let cohort = self.cohort;
        let plan = &self.outcome.plan;
        let schedule = &self.groups.schedule;
        let sizes = self.group_settings.sizes;
        let mut sentences = Vec::new();
        for conflict in rules::conflicts(cohort, plan) {
            sentences.push(words::conflict(cohort, plan, &conflict));
        }
        for conflict in groups::hard_conflicts(cohort, schedule, sizes) {
            sentences.push(words::groups::conflict(cohort, schedule, conflict, sizes, false));
        }
        sentences
    }

    /// Composes the letters to everyone. This is slow for a large cohort.
    pub(super) fn compose_letters(&self) -> Vec<Letter> {
        letters::compose(self.cohort, &self.outcome.plan, &self.groups.schedule)
    }
}
