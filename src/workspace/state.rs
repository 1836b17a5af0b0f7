//! One version of the term's work: edits laid over the lists, a plan, and groups.

use std::sync::{Arc, OnceLock};

use super::fingerprint::fingerprint;
use super::format::StoredState;
use super::seen::{self, SeenRow};
use crate::cohort::{
    Cohort, Edit, Goal, Plan, Schedule, Seat, Setting, Student, StudentIx, Subjects,
};
use crate::groups;
use crate::placement::{Decision, PlanOrigin};

/// The cohort as the user's files have it.
#[derive(Clone)]
pub struct Lists {
    pub cohort: Arc<Cohort>,
    fingerprint: Arc<OnceLock<String>>,
    seen: Arc<OnceLock<Arc<Vec<SeenRow>>>>,
}

impl Lists {
    pub(super) fn new(cohort: Arc<Cohort>) -> Self {
        Self { cohort, fingerprint: Arc::default(), seen: Arc::default() }
    }

    pub(super) fn seen(&self) -> &Arc<Vec<SeenRow>> {
        self.seen.get_or_init(|| Arc::new(seen::rows_of(&self.cohort)))
    }

    pub(super) fn fingerprint(&self) -> &str {
        self.fingerprint.get_or_init(|| fingerprint(&self.cohort))
    }
}

/// Cheap to copy, which is all that undo needs.
#[derive(Clone)]
pub struct State {
    /// Since the lists, including those that no longer apply to them: they may apply again.
    pub edits: Arc<Vec<Edit>>,
    pub cohort: Arc<Cohort>,
    pub plan: Arc<Plan>,
    pub decision: Arc<Decision>,
    /// The officer has asked to draw afresh, so until this state is accepted the draw comes before the moves.
    pub redraw: bool,
    /// `None` until groups are first formed.
    pub schedule: Option<Arc<Schedule>>,
    pub group_settings: groups::GroupSettings,
    /// Whether the plan was worked out, or accepted, for the lists and edits as they are now.
    pub up_to_date: bool,
    /// The stored form that this was read from, written back whole for as long as nothing changes.
    pub(super) stored_form: Option<Arc<StoredState>>,
}

impl State {
    pub(super) fn new(lists: &Lists) -> Self {
        Self {
            edits: Arc::default(),
            cohort: lists.cohort.clone(),
            plan: Arc::default(),
            decision: Arc::new(Decision::unrecorded(&lists.cohort)),
            redraw: false,
            schedule: None,
            group_settings: groups::GroupSettings::default(),
            up_to_date: false,
            stored_form: None,
        }
    }

    /// Makes all of the edits or none. The plan stays as it is, conflicts and all; the groups follow the students.
    pub fn edit(&mut self, lists: &Lists, edits: &[Edit]) -> Result<(), String> {
        let mut cohort = (*self.cohort).clone();
        edits.iter().try_for_each(|edit| cohort.apply(edit))?;
        let all = Arc::make_mut(&mut self.edits);
        for edit in edits {
            all.retain(|earlier| !earlier.same_target(edit));
            if edit.value_in(&lists.cohort).as_ref() != Some(edit) {
                all.push(edit.clone());
            }
        }
        let touches_groups = |edit: &Edit| {
            matches!(edit, Edit::AddStudent { .. } | Edit::Student { .. } | Edit::Withdraw { .. })
        };
        (self.cohort, self.stored_form) = (Arc::new(cohort), None);
        if edits.iter().any(Edit::affects_plan) {
            self.amend_decision();
        }
        if edits.iter().any(touches_groups) {
            self.reconcile_students();
        }
        self.reconcile_staff();
        Ok(())
    }

    /// Supervisors and visits stay where they can, and are chosen afresh where they cannot.
    pub(super) fn reconcile_staff(&mut self) {
        self.assign_supervisors();
        if let Some(settled) = self
            .schedule
            .as_deref()
            .and_then(|schedule| groups::with_visits(&self.cohort, schedule))
        {
            self.schedule = Some(Arc::new(settled));
        }
    }

    /// Gives back each of the baseline's visits whose school could not host it `before`, and now can.
    pub fn recall_visits(&mut self, before: &Cohort, baseline: &State) {
        let Some((own, accepted)) = self.schedule.as_deref().zip(baseline.schedule.as_deref())
        else {
            return;
        };
        let (mut schedule, now) = (None, &*self.cohort);
        for group in &accepted.groups {
            let is_back = |&&host: &&usize| {
                let is_same = now
                    .schools
                    .get(host)
                    .is_some_and(|school| school.id == baseline.cohort.schools[host].id);
                is_same
                    && now.can_host(host, group.subject)
                    && !before.can_host(host, group.subject)
            };
            for &host in group.visits.iter().filter(is_back) {
                let groups = &mut schedule.get_or_insert_with(|| own.clone()).groups;
                let same = groups
                    .iter_mut()
                    .find(|other| (other.set(), other.number) == (group.set(), group.number));
                same.into_iter().for_each(|same| same.visits.insert(0, host));
            }
        }
        schedule.into_iter().for_each(|schedule| self.set_schedule(schedule, self.group_settings));
    }

    fn assign_supervisors(&mut self) {
        if self.cohort.has_teachers() || self.plan.supervisions().next().is_some() {
            self.plan = Arc::new(
                self.cohort.with_supervisors((*self.plan).clone(), [Some(&self.plan), None]),
            );
        }
    }

    /// The withdrawn give up their seats, and the groups take in who is new. True if the groups changed.
    pub(super) fn reconcile_students(&mut self) -> bool {
        let plan = Arc::make_mut(&mut self.plan);
        let withdrawn =
            self.cohort.students.iter().enumerate().filter(|(_, student)| student.withdrawn);
        withdrawn.for_each(|(student, _)| plan.set(student, None));
        let Some(mut schedule) = self.schedule.as_deref().cloned() else { return false };
        let changed = groups::reconcile(&self.cohort, &mut schedule, self.group_settings.sizes);
        if changed {
            self.schedule = Some(Arc::new(schedule));
        }
        changed
    }

    /// Takes the result of a search.
    pub fn set_plan(&mut self, plan: Plan, decision: Decision, up_to_date: bool) {
        self.plan = Arc::new(plan);
        self.set_decision(decision);
        self.set_up_to_date(up_to_date);
    }

    pub fn set_decision(&mut self, decision: Decision) {
        (self.decision, self.stored_form) = (Arc::new(decision), None);
    }

    pub fn set_up_to_date(&mut self, up_to_date: bool) {
        (self.up_to_date, self.stored_form) = (up_to_date, None);
    }

    fn amend_decision(&mut self) {
        if self.decision.origin != PlanOrigin::Amended {
            self.set_decision(self.decision.amended());
        }
    }

    /// Lays seats over the plan, and finds their supervisors.
    pub fn seat(&mut self, seats: &[(StudentIx, Seat)], up_to_date: bool) {
        self.set_up_to_date(up_to_date);
        if !seats.is_empty() {
            Arc::make_mut(&mut self.plan).extend(seats.iter().copied());
            self.assign_supervisors();
            self.amend_decision();
        }
    }

    pub fn set_schedule(&mut self, schedule: Schedule, settings: groups::GroupSettings) {
        let schedule = groups::with_visits(&self.cohort, &schedule).unwrap_or(schedule);
        (self.schedule, self.group_settings, self.stored_form) =
            (Some(Arc::new(schedule)), settings, None);
    }

    /// This state's plan in the numbering of another cohort, which may have added other rows.
    pub fn plan_in(&self, cohort: &Cohort) -> Arc<Plan> {
        let own = &*self.cohort;
        let same_rows = cohort.subjects.starts_with(&own.subjects)
            && own.students.len() <= cohort.students.len()
            && own.schools.len() <= cohort.schools.len()
            && own
                .students
                .iter()
                .zip(&cohort.students)
                .all(|(a, b)| Arc::ptr_eq(a, b) || a.id == b.id)
            && own
                .schools
                .iter()
                .zip(&cohort.schools)
                .all(|(a, b)| Arc::ptr_eq(a, b) || a.id == b.id);
        if same_rows {
            return self.plan.clone();
        }
        let (students, schools) = (cohort.student_ids(), cohort.school_ids());
        let translate = |(student, seat): (usize, Seat)| {
            let subjects: Option<Vec<usize>> = seat
                .taught
                .iter()
                .map(|&subject| cohort.find_subject(&own.subjects[subject]))
                .collect();
            let seat = Seat {
                school: *schools.get(own.schools[seat.school].id.as_str())?,
                taught: Subjects::from_slice(&subjects?)?,
            };
            Some((*students.get(own.students[student].id.as_str())?, seat))
        };
        let mut plan: Plan = self.plan.seats().filter_map(translate).collect();
        for (student, _, subject, name) in self.plan.supervisions() {
            if let Some((&student, subject)) = students
                .get(&*own.students[student].id)
                .zip(cohort.find_subject(&own.subjects[subject]))
            {
                plan.set_supervisor(student, subject, name);
            }
        }
        Arc::new(plan)
    }

    /// The edits that would turn `earlier` into this state.
    pub fn edits_since(&self, earlier: &State) -> Vec<Edit> {
        let taken_back =
            earlier.edits.iter().filter(|old| !self.edits.iter().any(|edit| edit.same_target(old)));
        let new = self.edits.iter().filter(|edit| !earlier.edits.contains(edit)).cloned();
        taken_back.filter_map(|old| old.value_in(&self.cohort)).chain(new).collect()
    }

    /// Whether groups formed for one state hold for the other.
    pub fn same_groups(&self, other: &State) -> bool {
        let (a, b) = (&*self.cohort, &*other.cohort);
        let same_student = |(a, b): (&Arc<Student>, &Arc<Student>)| {
            Arc::ptr_eq(a, b)
                || (&a.id, a.subjects, a.withdrawn) == (&b.id, b.subjects, b.withdrawn)
        };
        (a.students.len(), a.schools.len(), &a.subjects, &a.no_visits, self.group_settings)
            == (b.students.len(), b.schools.len(), &b.subjects, &b.no_visits, other.group_settings)
            && a.students.iter().zip(&b.students).all(same_student)
            && self.schedule == other.schedule
    }

    /// Whether the two have the same goals and the same draw.
    pub fn chooses_like(&self, other: &State) -> bool {
        let [own, theirs] = [self, other].map(|state| state.cohort.settings.policy());
        (&own.goals, own.seed) == (&theirs.goals, theirs.seed)
    }

    /// Whether the two have the same plan, under the same edits that bear on a plan. They may differ in their seeds
    /// and in whether they have a draw.
    pub fn same_plan(&self, other: &State) -> bool {
        let is_about_lottery = |edit: &Edit| match edit {
            Edit::Setting { setting, .. } => {
                matches!(Setting::parse(setting), Ok(Setting::Seed | Setting::Goals))
            }
            _ => false,
        };
        let has_edits_of = |one: &State, another: &State| {
            let mut bearing =
                another.edits.iter().filter(|edit| edit.affects_plan() && !is_about_lottery(edit));
            bearing.all(|edit| one.edits.contains(edit))
        };
        let other_goals = |state: &State| {
            let goals = state.cohort.goals().0.iter().copied();
            goals.filter(|&goal| goal != Goal::Draw).collect::<Vec<_>>()
        };
        has_edits_of(self, other)
            && has_edits_of(other, self)
            && other_goals(self) == other_goals(other)
            && self.plan == other.plan_in(&self.cohort)
    }

    pub fn same_work(&self, other: &State) -> bool {
        let same_edits = self.edits.len() == other.edits.len()
            && self.edits.iter().all(|edit| other.edits.contains(edit));
        same_edits
            && self.plan == other.plan_in(&self.cohort)
            && (&self.schedule, self.group_settings) == (&other.schedule, other.group_settings)
    }
}
