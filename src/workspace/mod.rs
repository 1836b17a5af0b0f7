//! The draft, the accepted plan and the scenarios, and the file that keeps them.

mod compare;
mod encode;
mod file;
mod fingerprint;
mod format;
mod late_rows;
mod lists;
mod migration;
mod restore;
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
pub use state::State;

/// Accepting keeps the plan that it replaces as a scenario that is stored under this name.
const LAST_ACCEPTED: &str = "last accepted";

/// The plan that the last letters told of is kept as a scenario of this name.
pub const LAST_SENT: &str = "last sent";

/// What a scenario is called on the screen.
pub fn scenario_title(name: &str) -> &str {
    if name == LAST_ACCEPTED { "previous plan" } else { name }
}

#[derive(Clone)]
pub struct Workspace {
    pub lists: Lists,
    pub draft: State,
    /// What moves are counted against, and what discarding the draft goes back to.
    pub baseline: State,
    /// Whether the baseline was accepted, or is only the first plan that was shown.
    pub accepted: bool,
    pub scenarios: BTreeMap<String, State>,
    pub automatic: bool,
    pub keep: bool,
    /// What schools have said no to. It is a fact, and so holds for every draft and scenario.
    pub refusals: Arc<BTreeSet<Refusal>>,
    /// What the last letters said.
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

    /// Takes on another window's draft, scenarios and refusals. Whatever they displace becomes a scenario.
    pub fn take_draft_of(&mut self, other: &Self) {
        let displaced = std::mem::replace(&mut self.draft, other.draft.clone());
        if !displaced.same_work(&self.baseline) {
            self.add_scenario("other window", displaced);
        }
        if other.accepted
            && !other.baseline.same_work(&self.baseline)
            && !other.baseline.same_work(&self.draft)
        {
            self.add_scenario("accepted here", other.baseline.clone());
        }
        other.scenarios.iter().for_each(|(name, state)| self.add_scenario(name, state.clone()));
        Arc::make_mut(&mut self.refusals).extend(other.refusals.iter().cloned());
        self.sent = self.sent.take().or(other.sent.clone());
    }

    /// Under a numbered name, if other work has this one.
    fn add_scenario(&mut self, name: &str, state: State) {
        let mut names =
            std::iter::once(name.to_owned()).chain((2..).map(|number| format!("{name} {number}")));
        if !self.scenarios.values().any(|known| known.same_work(&state))
            && let Some(free) = names.find(|name| !self.scenarios.contains_key(name))
        {
            self.scenarios.insert(free, state);
        }
    }

    /// The capacity that a cell of the draft has in the baseline, unless it is the same.
    pub fn baseline_capacity_if_other(&self, cell: Cell) -> Option<Option<u32>> {
        let (now, then) = (&*self.draft.cohort, &*self.baseline.cohort);
        let same_school = then
            .schools
            .get(cell.school)
            .is_some_and(|school| school.id == now.schools[cell.school].id);
        same_school.then(|| then.capacity(cell)).filter(|&was| was != now.capacity(cell))
    }

    /// The plan that was last sent out or, failing that, the one that the accepted plan replaced. It is in the
    /// numbering of `cohort`.
    pub fn former_plan(&self, cohort: &Cohort) -> Option<Arc<Plan>> {
        self.scenarios
            .get(LAST_SENT)
            .or(self.scenarios.get(LAST_ACCEPTED))
            .map(|state| state.plan_in(cohort))
    }

    pub fn note_sent(&mut self, state: State, sent: Arc<Sent>) {
        self.scenarios.insert(LAST_SENT.to_owned(), state);
        self.sent = Some(sent);
    }

    pub fn accept(&mut self) {
        if self.accepted && !self.draft.same_work(&self.baseline) {
            self.scenarios.insert(LAST_ACCEPTED.to_owned(), self.baseline.clone());
        }
        self.draft.set_up_to_date(true);
        self.draft.redraw = false;
        (self.baseline, self.accepted) = (self.draft.clone(), true);
    }

    /// Shows the result of a search as the draft's plan.
    ///
    /// If the search returns the baseline's plan unchanged, its record would name the baseline as an earlier plan that
    /// decided. The baseline's own record says how that plan was really chosen, so it is kept instead.
    pub fn set_searched_plan(&mut self, plan: Plan, mut decision: Decision, is_finished: bool) {
        decision.earlier_was_unaccepted |= !self.accepted && decision.earlier.is_some();
        self.draft.set_plan(plan, decision, is_finished);
        if !is_finished || !self.draft.same_plan(&self.baseline) {
            return;
        }
        let (decision, chooses_alike) =
            (self.draft.decision.clone(), self.draft.chooses_like(&self.baseline));
        let was_redrawn = self.draft.redraw;
        if chooses_alike {
            // The draft is the baseline again, so later edits must stay near it.
            self.draft.redraw = false;
        }
        // Under a new lottery, the baseline has decided only if it came before that lottery.
        let has_stayed = if chooses_alike {
            decision.earlier.is_some()
        } else {
            self.accepted && decision.earlier_before_draw().is_some()
        };
        if has_stayed && !was_redrawn && self.baseline.up_to_date {
            self.draft.set_decision((*self.baseline.decision).clone());
        }
    }

    /// Whether the draft's settings have a draw or a seed that its plan was not drawn with.
    pub fn has_unused_lottery(&self) -> bool {
        let State { cohort, decision, .. } = &self.draft;
        self.outranks_draw() && !decision.was_drawn_with(cohort.seed(None))
    }

    /// Whether the accepted plan has more say than the draw in who is left out of the draft.
    pub fn outranks_draw(&self) -> bool {
        let cohort = &self.draft.cohort;
        let moves_come_first = self.keep || cohort.goals().puts_moves_before_draw();
        self.accepted && cohort.draws_lots() && moves_come_first && !self.draft.redraw
    }

    /// Adds what a longer search has proven about the draft's plan.
    pub fn add_proofs(&mut self, proofs: &Decision) {
        let is_baseline =
            self.draft.decision == self.baseline.decision && self.draft.same_plan(&self.baseline);
        let decision = &self.draft.decision;
        if decision.origin == PlanOrigin::Search
            && (&decision.goals, &decision.earlier) == (&proofs.goals, &proofs.earlier)
        {
            let (proven, bounds) = (proofs.proven.clone(), proofs.bounds.clone());
            self.draft.set_decision(Decision { proven, bounds, ..(**decision).clone() });
            if is_baseline {
                self.baseline.set_decision((*self.draft.decision).clone());
            }
        }
    }

    /// Until a plan is accepted, the first one for the lists is the baseline. True if the draft now is that.
    pub fn note_first_plan(&mut self) -> bool {
        let first = !self.accepted
            && !self.baseline.up_to_date
            && self.draft.edits.is_empty()
            && self.draft.up_to_date;
        if first {
            let plan = self.draft.plan_in(&self.baseline.cohort);
            self.baseline.set_plan((*plan).clone(), (*self.draft.decision).clone(), true);
        }
        first && self.draft.schedule.is_none() && self.scenarios.is_empty()
    }
}
