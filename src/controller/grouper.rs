//! Forms the groups, or finds out how good the given ones are.

use std::time::Duration;

use super::worker::{ResultSender, Worker};
use crate::cohort::Schedule;
use crate::groups::{self, Formed, Visits};
use crate::workspace::State;

const TIME_LIMIT: Duration = Duration::from_secs(20);

pub struct Grouped {
    pub formed: Formed,
    pub visits: Vec<Visits>,
    /// The halving heuristic's, to compare with.
    pub baseline: Schedule,
}

pub struct Grouper {
    pub worker: Worker<Grouped>,
    known: Option<Grouped>,
    /// Whether the groups being formed are to replace the draft's.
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

    pub fn clear(&mut self) {
        self.known = None;
    }

    pub fn cancel_regrouping(&mut self) {
        self.regrouping = false;
    }

    pub fn regroup(&mut self, draft: State, seed: u64) {
        self.regrouping = true;
        self.start(draft, seed);
    }

    /// Known groups are kept, and only their visits are worked out again.
    pub fn start(&mut self, draft: State, seed: u64) {
        let afresh = self.regrouping;
        let known = self.known.as_ref().filter(|_| !afresh).map(|grouped| grouped.formed.clone());
        self.worker.start(TIME_LIMIT, move |stop, send| {
            let (cohort, settings) = (&*draft.cohort, draft.group_settings);
            let formed = known.unwrap_or_else(|| match draft.schedule.as_deref() {
                Some(schedule) if !afresh => groups::assess(cohort, settings, schedule, stop),
                around => {
                    groups::form(cohort, settings, &around.cloned().unwrap_or_default(), seed, stop)
                }
            });
            let (visits, baseline) = (
                groups::visits(cohort, &formed.schedule),
                groups::baseline(cohort, settings.sizes),
            );
            send(Grouped { formed, visits, baseline });
        });
    }

    /// Returns the schedule if it is to replace the draft's.
    pub fn receive(&mut self, grouped: Grouped) -> Option<Schedule> {
        let replacement =
            std::mem::take(&mut self.regrouping).then(|| grouped.formed.schedule.clone());
        self.known = Some(grouped);
        replacement
    }
}
