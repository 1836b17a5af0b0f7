//! The worker that forms observation groups, or assesses the groups that the draft already has.

use std::time::Duration;

use super::worker::{ResultSender, Worker};
use crate::cohort::Schedule;
use crate::groups::{self, GroupOutcome, Visits};
use crate::sat::Stop;
use crate::workspace::State;

const TIME_LIMIT: Duration = Duration::from_secs(20);

/// The groups for a draft, with everything that the screen shows about them.
pub struct Grouped {
    /// The groups, whether they were formed or only assessed, with what is proven about them.
    pub formed: GroupOutcome,
    /// The schools that each group visits, in the order of the groups.
    pub visits: Vec<Visits>,
    /// For comparison, the groups that result from putting half of the students of each pair of
    /// subjects into each period.
    pub by_halving: Schedule,
}

pub struct Grouper {
    pub worker: Worker<Grouped>,
    /// The latest result. The controller calls `clear` when a change to the draft outdates it.
    known: Option<Grouped>,
    /// Whether the user has asked for new groups, which will replace the draft's when they arrive.
    regrouping: bool,
}

impl Grouper {
    pub fn new(sender: ResultSender<Grouped>) -> Self {
        Self { worker: Worker::new(sender), known: None, regrouping: false }
    }

    pub fn known(&self) -> Option<&Grouped> {
        self.known.as_ref()
    }

    pub fn is_regrouping(&self) -> bool {
        self.regrouping
    }

    /// Discards the latest result. A running job is not affected.
    pub fn clear(&mut self) {
        self.known = None;
    }

    /// Withdraws the request for new groups, so that no result will replace the draft's groups.
    pub fn cancel_regrouping(&mut self) {
        self.regrouping = false;
    }

    /// Starts forming new groups around the draft's locked ones.
    pub fn regroup(&mut self, draft: State, seed: u64) {
        self.regrouping = true;
        self.start(draft, seed);
    }

    /// Starts computing the `Grouped` for `draft`. Unless the user has asked for new groups, any
    /// known groups are reused, and only the rest of `Grouped` is computed again.
    pub fn start(&mut self, draft: State, seed: u64) {
        let regrouping = self.regrouping;
        let reusable = match &self.known {
            Some(known) if !regrouping => Some(known.formed.clone()),
            _ => None,
        };
        self.worker.start(TIME_LIMIT, move |stop, send| {
            let formed = reusable.unwrap_or_else(|| assess_or_form(&draft, regrouping, seed, stop));
            let visits = groups::visits(&draft.cohort, &formed.schedule);
            let by_halving = groups::baseline(&draft.cohort, draft.group_settings.sizes);
            send(Grouped { formed, visits, by_halving });
        });
    }

    /// Stores a result from the worker. Returns its schedule if that is to replace the draft's.
    pub fn receive(&mut self, grouped: Grouped) -> Option<Schedule> {
        let replacement = self.regrouping.then(|| grouped.formed.schedule.clone());
        self.regrouping = false;
        self.known = Some(grouped);
        replacement
    }
}

/// Assesses the draft's own groups, or forms groups if it has none or the user wants new ones.
fn assess_or_form(draft: &State, regrouping: bool, seed: u64, stop: &Stop) -> GroupOutcome {
    let cohort = &*draft.cohort;
    let settings = draft.group_settings;
    match draft.schedule.as_deref() {
        Some(schedule) if regrouping => groups::form(cohort, settings, schedule, seed, stop),
        Some(schedule) => groups::assess(cohort, settings, schedule, stop),
        None => groups::form(cohort, settings, &Schedule::default(), seed, stop),
    }
}
