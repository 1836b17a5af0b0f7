//! One version of the term's work: edits on top of the lists, a plan, and observation groups.
//!
//! The draft, the baseline, each scenario and each undo step is a `State`. This file has the
//! methods that change a state, and `compare` has those that compare two.

use std::sync::Arc;

use super::format::StoredState;
use super::lists::Lists;
use crate::cohort::{Cohort, Edit, Plan, Schedule, Seat, StudentIx};
use crate::groups::{self, GroupSettings};
use crate::language::Message;
use crate::placement::{Decision, PlanOrigin};

/// Cloning a state is cheap, because its large parts are shared.
#[derive(Clone)]
pub struct State {
    /// The edits on top of the lists. An edit that no longer applies is kept, in case its row
    /// returns to the lists.
    pub edits: Arc<Vec<Edit>>,
    /// The lists with the edits applied.
    pub cohort: Arc<Cohort>,
    pub plan: Arc<Plan>,
    pub decision: Arc<Decision>,
    /// Whether the user has asked for a fresh draw. The draw then takes priority over the moves
    /// until this state is accepted.
    pub redraw: bool,
    /// The observation groups, or `None` until the user has edited or accepted some.
    pub schedule: Option<Arc<Schedule>>,
    pub group_settings: GroupSettings,
    /// Whether the plan was computed or accepted for the current lists and edits.
    pub up_to_date: bool,
    /// The stored form that this state was restored from, until the state changes. Writing it back
    /// as it was preserves the seats of rows that are missing from the lists for now.
    pub(super) stored_form: Option<Arc<StoredState>>,
}

impl State {
    /// Creates a state with no edits, an empty plan and no groups.
    pub(super) fn new(lists: &Lists) -> Self {
        Self {
            edits: Arc::default(),
            cohort: lists.cohort.clone(),
            plan: Arc::default(),
            decision: Arc::new(Decision::unrecorded(&lists.cohort)),
            redraw: false,
            schedule: None,
            group_settings: GroupSettings::default(),
            up_to_date: false,
            stored_form: None,
        }
    }

    /// Applies all of the edits, or none if one fails. The groups and supervisors are adjusted to
    /// the result. The plan is not made again, even if it now has conflicts.
    pub fn edit(&mut self, lists: &Lists, edits: &[Edit]) -> Result<(), Message> {
        let mut cohort = (*self.cohort).clone();
        for edit in edits {
            cohort.apply(edit)?;
        }
        self.cohort = Arc::new(cohort);
        self.stored_form = None;
        self.record_edits(lists, edits);

        if edits.iter().any(|edit| edit.affects_plan(&self.cohort)) {
            self.amend_decision();
        }
        if edits.iter().any(affects_groups) {
            self.reconcile_students();
        }
        self.reconcile_staff();
        Ok(())
    }

    /// Adds to `self.edits`. Each edit replaces any earlier edit of the same value, and one that
    /// restores the value in the lists is not recorded at all.
    fn record_edits(&mut self, lists: &Lists, edits: &[Edit]) {
        let recorded = Arc::make_mut(&mut self.edits);
        for edit in edits {
            recorded.retain(|earlier| !earlier.same_target(edit));
            if !edit.holds_in(&lists.cohort) {
                recorded.push(edit.clone());
            }
        }
    }

    /// Removes withdrawn students from the plan, and adjusts the groups to the current students.
    /// Returns whether the groups changed.
    pub(super) fn reconcile_students(&mut self) -> bool {
        let plan = Arc::make_mut(&mut self.plan);
        for (index, student) in self.cohort.students.iter().enumerate() {
            if student.withdrawn {
                plan.set(index, None);
            }
        }
        let Some(mut schedule) = self.schedule.as_deref().cloned() else { return false };
        let changed = groups::reconcile(&self.cohort, &mut schedule, self.group_settings.sizes);
        if changed {
            self.schedule = Some(Arc::new(schedule));
        }
        changed
    }

    /// Keeps the supervisors and visits that are still possible, and replaces the others.
    pub(super) fn reconcile_staff(&mut self) {
        self.assign_supervisors();
        if let Some(schedule) = &self.schedule
            && let Some(updated) = groups::with_visits(&self.cohort, schedule)
        {
            self.schedule = Some(Arc::new(updated));
        }
    }

    /// Gives each seat its supervisors, preferring those that it already has.
    fn assign_supervisors(&mut self) {
        if self.cohort.has_teachers() || self.plan.supervisions().next().is_some() {
            let plan = self.cohort.with_supervisors((*self.plan).clone(), [Some(&self.plan), None]);
            self.plan = Arc::new(plan);
        }
    }

    /// Restores each of the baseline's visits whose school could not host it in the cohort `before`
    /// an edit, and can now. Closing and reopening a school thus leaves the visits as they were.
    pub fn recall_visits(&mut self, before: &Cohort, baseline: &State) {
        let (Some(current), Some(accepted)) = (&self.schedule, &baseline.schedule) else { return };
        let now = &*self.cohort;
        let can_host_again = |host: usize, subject| {
            let is_same_school = now
                .schools
                .get(host)
                .is_some_and(|school| school.id == baseline.cohort.schools[host].id);
            is_same_school && now.can_host(host, subject) && !before.can_host(host, subject)
        };

        // The schedule is copied only if there is a visit to restore.
        let mut updated: Option<Schedule> = None;
        for old in &accepted.groups {
            for &host in old.visits.iter().filter(|&&host| can_host_again(host, old.subject)) {
                let schedule = updated.get_or_insert_with(|| (**current).clone());
                let mut groups = schedule.groups.iter_mut();
                let same = groups.find(|new| new.set() == old.set() && new.number == old.number);
                if let Some(group) = same {
                    group.visits.insert(0, host);
                }
            }
        }
        if let Some(schedule) = updated {
            self.set_schedule(schedule, self.group_settings);
        }
    }

    /// Replaces the plan with the result of a search.
    pub fn set_plan(&mut self, plan: Plan, decision: Decision, up_to_date: bool) {
        self.plan = Arc::new(plan);
        self.set_decision(decision);
        self.set_up_to_date(up_to_date);
    }

    pub fn set_decision(&mut self, decision: Decision) {
        self.decision = Arc::new(decision);
        self.stored_form = None;
    }

    pub fn set_up_to_date(&mut self, up_to_date: bool) {
        self.up_to_date = up_to_date;
        self.stored_form = None;
    }

    /// Records that the plan or the cohort was changed by hand, which invalidates the proofs.
    fn amend_decision(&mut self) {
        if self.decision.origin != PlanOrigin::Amended {
            self.set_decision(self.decision.amended());
        }
    }

    /// Gives the students these seats, with supervisors. The caller says whether the resulting plan
    /// is up to date.
    pub fn seat(&mut self, seats: &[(StudentIx, Seat)], up_to_date: bool) {
        self.set_up_to_date(up_to_date);
        if !seats.is_empty() {
            Arc::make_mut(&mut self.plan).extend(seats.iter().copied());
            self.assign_supervisors();
            self.amend_decision();
        }
    }

    /// Replaces the groups, and chooses schools for any visits that they lack.
    pub fn set_schedule(&mut self, schedule: Schedule, settings: GroupSettings) {
        let schedule = groups::with_visits(&self.cohort, &schedule).unwrap_or(schedule);
        self.schedule = Some(Arc::new(schedule));
        self.group_settings = settings;
        self.stored_form = None;
    }
}

/// Whether the edit can change which students need a group in which subject.
fn affects_groups(edit: &Edit) -> bool {
    matches!(edit, Edit::AddStudent { .. } | Edit::Student { .. } | Edit::Withdraw { .. })
}
