//! The user's work on a cohort, and the file that stores it.
//!
//! The user's lists are never changed. A [`State`] is a set of edits on top of them, with a plan
//! and groups. A [`Workspace`] holds several states: the draft on screen, the baseline that the
//! draft is compared with, and any named scenarios.
//!
//! For storage, `encode` converts a workspace to the types in `format`, `restore` converts it back,
//! and `file` reads, locks and writes the file.

mod compare;
mod encode;
mod file;
mod fingerprint;
mod format;
mod late_rows;
mod list_changes;
mod lists;
mod migration;
mod notes;
mod restore;
mod scenario_names;
mod seen;
mod state;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use crate::cohort::{Cell, Cohort, Plan, Refusal, Sent};
use crate::placement::{Decision, PlanOrigin};
pub use file::{STORE_IN_FOLDER, StoreLock, read, store_path, store_path_beside};
pub use format::Stored;
pub use lists::Lists;
use scenario_names::{ACCEPTED_HERE, LAST_ACCEPTED, OTHER_WINDOW};
pub use scenario_names::{LAST_SENT, scenario_label, scenario_title};
pub use state::State;

#[derive(Clone)]
pub struct Workspace {
    pub lists: Lists,
    /// The state that the user sees and edits.
    pub draft: State,
    /// The state that moves are counted against, and that discarding the draft returns to.
    pub baseline: State,
    /// Whether the baseline was accepted, or is only the first plan that was shown.
    pub accepted: bool,
    pub scenarios: BTreeMap<String, State>,
    /// Whether each edit is followed by re-planning.
    pub automatic: bool,
    /// Whether re-planning must move nobody whose place still exists.
    pub keep: bool,
    /// The extra places that schools have refused. They apply to the draft and every scenario.
    pub refusals: Arc<BTreeSet<Refusal>>,
    /// The contents of the letters that were last sent.
    pub sent: Option<Arc<Sent>>,
}

impl Workspace {
    pub fn new(cohort: Cohort) -> Self {
        let lists = Lists::new(Arc::new(cohort));
        let draft = State::new(&lists);
        Self {
            baseline: draft.clone(),
            draft,
            lists,
            accepted: false,
            scenarios: BTreeMap::new(),
            automatic: true,
            keep: false,
            refusals: Arc::default(),
            sent: None,
        }
    }

    /// Merges the workspace of another window into this one. Its draft becomes the draft here. No
    /// work is lost, because every other distinct state is kept as a scenario.
    pub fn take_draft_of(&mut self, other: &Self) {
        let displaced = std::mem::replace(&mut self.draft, other.draft.clone());
        if !displaced.same_work(&self.baseline) {
            self.add_scenario(OTHER_WINDOW, displaced);
        }
        if other.accepted
            && !other.baseline.same_work(&self.baseline)
            && !other.baseline.same_work(&self.draft)
        {
            self.add_scenario(ACCEPTED_HERE, other.baseline.clone());
        }
        for (name, state) in &other.scenarios {
            self.add_scenario(name, state.clone());
        }
        Arc::make_mut(&mut self.refusals).extend(other.refusals.iter().cloned());
        if self.sent.is_none() {
            self.sent = other.sent.clone();
        }
    }

    /// Adds a scenario unless an equal one exists. If the name is taken, a number is appended.
    fn add_scenario(&mut self, name: &str, state: State) {
        if self.scenarios.values().any(|scenario| scenario.same_work(&state)) {
            return;
        }
        let mut free_name = name.to_owned();
        let mut number = 1;
        while self.scenarios.contains_key(&free_name) {
            number += 1;
            free_name = format!("{name} {number}");
        }
        self.scenarios.insert(free_name, state);
    }

    /// Returns the baseline's capacity for a cell of the draft, if the baseline has that school and
    /// the capacity differs. The inner `None` means that there is no limit.
    pub fn baseline_capacity_if_other(&self, cell: Cell) -> Option<Option<u32>> {
        let draft = &*self.draft.cohort;
        let baseline = &*self.baseline.cohort;
        if baseline.schools.get(cell.school)?.id != draft.schools[cell.school].id {
            return None;
        }
        let capacity = baseline.capacity(cell);
        (capacity != draft.capacity(cell)).then_some(capacity)
    }

    /// Returns the plan that was last sent out, or else the previously accepted plan, with the
    /// indices of `cohort`.
    pub fn former_plan(&self, cohort: &Cohort) -> Option<Arc<Plan>> {
        self.scenarios
            .get(LAST_SENT)
            .or(self.scenarios.get(LAST_ACCEPTED))
            .map(|state| state.plan_in(cohort))
    }

    /// Records that the letters in `sent`, which describe `state`, have been sent.
    pub fn note_sent(&mut self, state: State, sent: Arc<Sent>) {
        self.scenarios.insert(LAST_SENT.to_owned(), state);
        self.sent = Some(sent);
    }

    /// Makes the draft the accepted baseline. The plan that it replaces is kept as a scenario.
    pub fn accept(&mut self) {
        if self.accepted && !self.draft.same_work(&self.baseline) {
            self.scenarios.insert(LAST_ACCEPTED.to_owned(), self.baseline.clone());
        }
        self.draft.set_up_to_date(true);
        self.draft.redraw = false;
        self.baseline = self.draft.clone();
        self.accepted = true;
    }

    /// Makes the interim or final result of a search the draft's plan.
    pub fn set_searched_plan(&mut self, plan: Plan, mut decision: Decision, is_final: bool) {
        decision.earlier_was_unaccepted |= !self.accepted && decision.earlier.is_some();
        self.draft.set_plan(plan, decision, is_final);
        if is_final && self.draft.same_plan(&self.baseline) {
            self.reuse_baseline_decision();
        }
    }

    /// Corrects the draft's decision after a search has returned the baseline's plan unchanged.
    ///
    /// The new decision says that the plan was chosen for being close to the baseline. That would
    /// hide how it was really chosen, such as by a draw, which the baseline's decision records.
    fn reuse_baseline_decision(&mut self) {
        let has_same_goals_and_seed = self.draft.same_goals_and_seed(&self.baseline);
        let was_redrawn = self.draft.redraw;
        if has_same_goals_and_seed {
            // The draft equals the baseline again, so later searches must stay close to it.
            self.draft.redraw = false;
        }
        let decision = &self.draft.decision;
        let was_decided_by_baseline = if has_same_goals_and_seed {
            decision.earlier.is_some()
        } else {
            // Under a new draw, the baseline has decided only if it had priority over that draw.
            self.accepted && decision.earlier_before_draw().is_some()
        };
        if was_decided_by_baseline && !was_redrawn && self.baseline.up_to_date {
            self.draft.set_decision((*self.baseline.decision).clone());
        }
    }

    /// Whether the draft's settings ask for a draw or a seed that did not decide its plan.
    pub fn has_unused_lottery(&self) -> bool {
        let State { cohort, decision, .. } = &self.draft;
        self.outranks_draw() && !decision.was_drawn_with(cohort.seed(None))
    }

    /// Whether the accepted plan has priority over the draw in deciding who is left out.
    pub fn outranks_draw(&self) -> bool {
        let cohort = &self.draft.cohort;
        let moves_come_first = self.keep || cohort.goals().puts_moves_before_draw();
        self.accepted && cohort.draws_lots() && moves_come_first && !self.draft.redraw
    }

    /// Copies the proofs and bounds of a longer search into the draft's decision, provided that
    /// both searches solved the same problem. The baseline gets them too if it has the same plan.
    pub fn add_proofs(&mut self, proofs: &Decision) {
        let decision = &self.draft.decision;
        let is_same_problem = decision.origin == PlanOrigin::Search
            && decision.goals == proofs.goals
            && decision.earlier == proofs.earlier;
        if !is_same_problem {
            return;
        }
        let is_baseline =
            *decision == self.baseline.decision && self.draft.same_plan(&self.baseline);
        let updated = Decision {
            proven: proofs.proven.clone(),
            bounds: proofs.bounds.clone(),
            ..(**decision).clone()
        };
        if is_baseline {
            self.baseline.set_decision(updated.clone());
        }
        self.draft.set_decision(updated);
    }

    /// Makes the draft's plan the baseline if it is the first plan for the unedited lists and none
    /// is accepted. Returns true if it did, and there are no groups or scenarios worth storing.
    pub fn note_first_plan(&mut self) -> bool {
        let is_first_plan = !self.accepted
            && !self.baseline.up_to_date
            && self.draft.edits.is_empty()
            && self.draft.up_to_date;
        if !is_first_plan {
            return false;
        }
        let plan = self.draft.plan_in(&self.baseline.cohort);
        self.baseline.set_plan((*plan).clone(), (*self.draft.decision).clone(), true);
        self.draft.schedule.is_none() && self.scenarios.is_empty()
    }
}
