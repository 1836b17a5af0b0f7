//! Rebuilds a workspace by applying stored work to the lists as they are now.
//!
//! The lists may have changed since the work was stored. Edits, seats and groups are matched to
//! rows by id. Whatever no longer applies is skipped, and described in a note for the user.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::format::{Stored, StoredDecision, StoredSeat, StoredState};
use super::late_rows::LateRows;
use super::notes::{LostSeat, Notes};
use super::{Lists, State, Workspace, list_changes, migration, seen};
use crate::cohort::{Cohort, Edit, Goals, Group, Period, Plan, Schedule, School, Seat, Subjects};
use crate::groups::GroupSettings;
use crate::language::{Message, msg};
use crate::placement::Decision;

impl Workspace {
    /// Applies stored work to the lists in `cohort`. Also returns the notes about the draft and the
    /// accepted plan.
    pub fn restore(cohort: Cohort, stored: &Stored) -> (Self, Vec<Message>) {
        let late_rows = LateRows::find(stored, &cohort);
        let merged = late_rows.merge_into(stored, &cohort);
        let stored = merged.as_ref().unwrap_or(stored);
        let lists = Lists::new(Arc::new(cohort));
        let restorer = Restorer { lists: &lists, stored, planned_schools: planned_schools(stored) };

        let (draft, mut notes) = restorer.restore_state(&stored.draft);
        let (baseline, baseline_notes) = restorer.restore_state(&stored.baseline);
        if stored.accepted {
            notes.merge(baseline_notes);
        }
        let mut notes = notes.into_messages();
        notes.extend(late_rows.notes);
        let mut scenarios = BTreeMap::new();
        for (name, scenario) in &stored.scenarios {
            let (state, _) = restorer.restore_state(scenario);
            scenarios.insert(name.clone(), state);
        }

        let mut workspace = Self {
            lists,
            draft,
            baseline,
            accepted: stored.accepted,
            scenarios,
            automatic: stored.automatic,
            keep: stored.keep,
            refusals: stored.refused.clone(),
            sent: stored.sent.clone(),
        };
        migration::add_earlier_plans(&mut workspace);
        migration::add_sent_wording(&mut workspace);
        (workspace, notes)
    }

    /// Describes each row of the lists that has changed since `stored` was written. The result is
    /// empty for format 1, which has no record of the rows.
    pub fn list_changes(&self, stored: &Stored) -> Vec<Message> {
        match &stored.seen {
            Some(before) => list_changes::describe(before, self.lists.seen(), &self.lists.cohort),
            None => Vec::new(),
        }
    }
}

/// The ids of the schools that the draft's or the baseline's plan uses, except those that an edit
/// adds.
fn planned_schools(stored: &Stored) -> BTreeSet<&str> {
    let states = [&stored.draft, &stored.baseline];
    let seats = states.iter().flat_map(|state| &state.plan);
    let mut schools: BTreeSet<&str> = seats.map(|seat| seat.school.as_str()).collect();
    for edit in states.iter().flat_map(|state| &state.edits) {
        if let Edit::AddSchool { school, .. } = edit {
            schools.remove(school.as_str());
        }
    }
    schools
}

/// The context that is shared by all the states of one stored file.
struct Restorer<'a> {
    lists: &'a Lists,
    stored: &'a Stored,
    planned_schools: BTreeSet<&'a str>,
}

impl Restorer<'_> {
    /// Returns the state and its notes. There are no notes if the lists are still those that the
    /// plan was made for.
    fn restore_state(&self, stored: &Arc<StoredState>) -> (State, Notes) {
        let mut notes = Notes::default();
        let mut cohort = self.apply_edits(stored, &mut notes);
        self.add_removed_schools(&mut cohort);

        let mut plan = restore_plan(&stored.plan, &cohort, &mut notes);
        if stored.plan.iter().all(|seat| seat.supervisors.is_empty()) {
            migration::assign_format_1_supervisors(&cohort, &mut plan);
        }
        let up_to_date = stored.lists == Some(self.lists.fingerprint_for(&cohort));
        let mut state = State {
            edits: Arc::new(stored.edits.clone()),
            plan: Arc::new(plan),
            decision: Arc::new(current_decision(stored, &cohort, up_to_date)),
            redraw: stored.redraw,
            schedule: restore_groups(stored, &cohort).map(Arc::new),
            group_settings: GroupSettings { objective: stored.objective, sizes: stored.size },
            cohort: Arc::new(cohort),
            up_to_date,
            stored_form: Some(stored.clone()),
        };
        notes.groups_were_adjusted = state.reconcile_students();
        state.reconcile_staff();
        (state, if up_to_date { Notes::default() } else { notes })
    }

    /// Returns the cohort of the lists with the state's edits applied.
    fn apply_edits(&self, state: &StoredState, notes: &mut Notes) -> Cohort {
        let mut cohort = (*self.lists.cohort).clone();
        for edit in &state.edits {
            if let Err(why) = cohort.apply(edit) {
                let lapsed = msg!("work-edit-lapsed", edit = edit.describe_result(&cohort));
                notes.edits.push(lapsed.followed_by(why));
            } else if state.lists.is_some()
                && self.hides_change_in_lists(edit)
                && let Some(listed) = edit.replaced_places(&self.lists.cohort)
            {
                let edit = edit.describe_result(&cohort);
                notes.edits.push(msg!("work-edit-overrides", edit, listed));
            }
        }
        cohort
    }

    /// Whether the edit sets a number of places that has changed in the lists since the work
    /// was stored. Without a record of the old rows, every number is assumed to have changed.
    fn hides_change_in_lists(&self, edit: &Edit) -> bool {
        let (school, fact) = match edit {
            Edit::Places { school, subject, .. } => (school, subject.as_str()),
            Edit::Total { school, .. } => (school, "total"),
            _ => return false,
        };
        self.stored.seen.as_ref().is_none_or(|before| {
            seen::school_fact(before, school, fact)
                != seen::school_fact(self.lists.seen(), school, fact)
        })
    }

    /// Adds a placeholder for each school that a plan uses but the lists no longer have. The seats
    /// there can then be restored, so that their students count as moved.
    fn add_removed_schools(&self, cohort: &mut Cohort) {
        let listed = cohort.school_ids();
        let removed = self.planned_schools.iter().filter(|id| !listed.contains_key(*id));
        let placeholders: Vec<_> = removed.map(|id| Arc::new(School::gone(id))).collect();
        cohort.schools.extend(placeholders);
    }
}

/// Adds a note for each seat whose student or school is no longer in the lists.
fn restore_plan(seats: &[StoredSeat], cohort: &Cohort, notes: &mut Notes) -> Plan {
    let students = cohort.student_ids();
    let schools = cohort.school_ids();
    let mut plan = Plan::default();
    for StoredSeat { student: id, school: school_id, subjects, supervisors, held } in seats {
        let Some(&student) = students.get(id.as_str()) else {
            notes
                .lost_seats
                .insert(LostSeat::StudentGone { id: id.clone(), school: school_id.clone() });
            continue;
        };
        let school = schools.get(school_id.as_str()).copied();
        if school.is_none_or(|school| cohort.schools[school].gone) {
            let student = cohort.students[student].label();
            notes.lost_seats.insert(LostSeat::SchoolGone { student, school: school_id.clone() });
        }
        let Some(school) = school else { continue };
        // If a subject has left the lists, the student keeps the school, with their own subjects.
        let found = find_subjects(cohort, subjects);
        let taught = found.unwrap_or(cohort.students[student].subjects);
        plan.set(student, Some(Seat { school, taught }));
        if *held {
            plan.hold(student);
        }
        let supervisors = if found.is_some() { supervisors.as_slice() } else { &[] };
        for (&subject, supervisor) in taught.iter().zip(supervisors) {
            if let Some(name) = supervisor {
                plan.set_supervisor(student, subject, name);
            }
        }
    }
    plan
}

fn find_subjects(cohort: &Cohort, names: &[String]) -> Option<Subjects> {
    let subjects: Option<Vec<_>> = names.iter().map(|name| cohort.find_subject(name)).collect();
    Subjects::from_slice(&subjects?)
}

/// Returns the state's decision, without its proofs if the plan is not up to date.
fn current_decision(state: &StoredState, cohort: &Cohort, up_to_date: bool) -> Decision {
    let decision = match &state.decision {
        Some(stored) => restore_decision(stored, cohort),
        None => Decision::unrecorded(cohort),
    };
    if up_to_date {
        decision
    } else if state.lists.is_some() {
        // The plan was up to date when it was stored, so it is the lists that have changed.
        decision.kept()
    } else {
        decision.amended()
    }
}

fn restore_decision(stored: &StoredDecision, cohort: &Cohort) -> Decision {
    // Rows of the earlier plan may have left the lists since, which the user need not be told.
    let earlier =
        stored.earlier.as_ref().map(|seats| restore_plan(seats, cohort, &mut Notes::default()));
    Decision {
        origin: stored.origin,
        goals: Goals(stored.goals.clone()),
        seed: stored.seed,
        earlier: earlier.map(Arc::new),
        earlier_was_unaccepted: stored.earlier_was_unaccepted,
        moved: stored.moved,
        keep: stored.keep,
        proven: stored.proven.clone(),
        bounds: stored.bounds.iter().map(|(&goal, &bound)| (goal, bound)).collect(),
    }
}

/// Restores the groups, if the state has any. Unknown subjects, students and schools are skipped.
fn restore_groups(state: &StoredState, cohort: &Cohort) -> Option<Schedule> {
    let stored_groups = state.groups.as_ref()?;
    let students = cohort.student_ids();
    let schools = cohort.school_ids();
    let mut groups = Vec::new();
    for stored in stored_groups {
        let Some(subject) = cohort.find_subject(&stored.subject) else { continue };
        let Some(period) = period_numbered(stored.period) else { continue };
        let members = stored.students.iter().filter_map(|id| students.get(id.as_str()));
        let visits = stored.visits.iter().filter_map(|id| schools.get(id.as_str()));
        groups.push(Group {
            subject,
            period,
            number: stored.number.into(),
            locked: stored.locked,
            members: members.copied().collect(),
            visits: visits.copied().collect(),
        });
    }
    let mut schedule = Schedule { groups };
    schedule.tidy(cohort);
    Some(schedule)
}

fn period_numbered(number: u8) -> Option<Period> {
    let index = usize::from(number).checked_sub(1)?;
    Period::BOTH.get(index).copied()
}
