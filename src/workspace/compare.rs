//! Compares two states.
//!
//! Plans refer to rows by index, and the edits of two states may have added different rows. A plan
//! must therefore be translated with `State::plan_in` before it is compared with another state's.

use std::sync::Arc;

use super::State;
use crate::cohort::{Cohort, Edit, Goal, Plan, Seat, Setting, Student, Subjects};

impl State {
    /// Returns this state's plan with the indices of another cohort. If no index needs translating,
    /// the result is the same `Arc` as `self.plan`.
    pub fn plan_in(&self, cohort: &Cohort) -> Arc<Plan> {
        if is_prefix_of(&self.cohort, cohort) {
            self.plan.clone()
        } else {
            Arc::new(translate(&self.plan, &self.cohort, cohort))
        }
    }

    /// The edits that would turn `earlier` into this state.
    pub fn edits_since(&self, earlier: &State) -> Vec<Edit> {
        let mut edits = Vec::new();
        // An edit that has since been reverted is listed as an edit that sets the current value.
        for old in earlier.edits.iter() {
            if !self.edits.iter().any(|edit| edit.same_target(old)) {
                edits.extend(old.value_in(&self.cohort));
            }
        }
        edits.extend(self.edits.iter().filter(|edit| !earlier.edits.contains(edit)).cloned());
        edits
    }

    /// Whether groups that were formed for one state are valid for the other.
    pub fn same_groups(&self, other: &State) -> bool {
        let ours = &*self.cohort;
        let theirs = &*other.cohort;
        ours.students.len() == theirs.students.len()
            && ours.schools.len() == theirs.schools.len()
            && ours.subjects == theirs.subjects
            && ours.no_visits == theirs.no_visits
            && self.group_settings == other.group_settings
            && ours.students.iter().zip(&theirs.students).all(|(a, b)| needs_same_groups(a, b))
            && self.schedule == other.schedule
    }

    /// Whether the two states have the same goals and the same seed.
    pub fn same_goals_and_seed(&self, other: &State) -> bool {
        let ours = self.cohort.settings.policy();
        let theirs = other.cohort.settings.policy();
        ours.goals == theirs.goals && ours.seed == theirs.seed
    }

    /// Whether a plan for one state is a fair start for the other, while nothing is accepted. With
    /// other goals, seed, rules or friends, the plan is made afresh.
    pub fn same_policy(&self, other: &State) -> bool {
        // A withdrawal ends a pair, but is no reason to plan afresh. So the wishes are compared.
        let wishes = |state: &State| -> Vec<(String, Vec<String>)> {
            let asking = state.cohort.students.iter().filter(|student| !student.with.is_empty());
            asking.map(|student| (student.id.clone(), student.with.clone())).collect()
        };
        self.same_goals_and_seed(other)
            && self.cohort.office_rules == other.cohort.office_rules
            && wishes(self) == wishes(other)
    }

    /// Whether the two states have the same plan for the same problem. They may differ in edits
    /// that do not affect a plan, in the seed, and in whether the draw is among the goals.
    pub fn same_plan(&self, other: &State) -> bool {
        self.has_plan_edits_of(other)
            && other.has_plan_edits_of(self)
            && self.goals_without_draw() == other.goals_without_draw()
            && self.plan == other.plan_in(&self.cohort)
    }

    /// Whether the two states have the same edits, plan and groups.
    pub fn same_work(&self, other: &State) -> bool {
        let same_edits = self.edits.len() == other.edits.len()
            && self.edits.iter().all(|edit| other.edits.contains(edit));
        same_edits
            && self.plan == other.plan_in(&self.cohort)
            && self.schedule == other.schedule
            && self.group_settings == other.group_settings
    }

    /// Whether this state has each edit of `other` that affects a plan, apart from seed and goals.
    fn has_plan_edits_of(&self, other: &State) -> bool {
        let mut relevant = other
            .edits
            .iter()
            .filter(|edit| edit.affects_plan(&other.cohort) && !sets_seed_or_goals(edit));
        relevant.all(|edit| self.edits.contains(edit))
    }

    fn goals_without_draw(&self) -> Vec<Goal> {
        let goals = self.cohort.goals().0.iter().copied();
        goals.filter(|&goal| goal != Goal::Draw).collect()
    }
}

fn sets_seed_or_goals(edit: &Edit) -> bool {
    let Edit::Setting { setting, .. } = edit else { return false };
    matches!(Setting::parse(setting), Ok(Setting::Seed | Setting::Goals))
}

fn needs_same_groups(a: &Arc<Student>, b: &Arc<Student>) -> bool {
    Arc::ptr_eq(a, b) || (a.id == b.id && a.subjects == b.subjects && a.withdrawn == b.withdrawn)
}

/// Whether every subject, student and school of `part` has the same index in `whole`.
fn is_prefix_of(part: &Cohort, whole: &Cohort) -> bool {
    let mut students = part.students.iter().zip(&whole.students);
    let mut schools = part.schools.iter().zip(&whole.schools);
    // Cohorts usually share their rows, and comparing pointers is faster than comparing ids.
    whole.subjects.starts_with(&part.subjects)
        && part.students.len() <= whole.students.len()
        && part.schools.len() <= whole.schools.len()
        && students.all(|(a, b)| Arc::ptr_eq(a, b) || a.id == b.id)
        && schools.all(|(a, b)| Arc::ptr_eq(a, b) || a.id == b.id)
}

/// Translates a plan between cohorts by ids and subject names. A seat is dropped if the cohort `to`
/// lacks its student, its school or one of its subjects.
fn translate(plan: &Plan, from: &Cohort, to: &Cohort) -> Plan {
    let student_ids = to.student_ids();
    let school_ids = to.school_ids();
    let find_student = |student: usize| student_ids.get(&*from.students[student].id).copied();
    let find_school = |school: usize| school_ids.get(&*from.schools[school].id).copied();
    let find_subject = |subject: usize| to.find_subject(&from.subjects[subject]);
    let translate_seat = |(student, seat): (usize, Seat)| {
        let subjects: Option<Vec<_>> = seat.taught.iter().copied().map(find_subject).collect();
        let taught =
            if seat.taught.is_empty() { seat.taught } else { Subjects::from_slice(&subjects?)? };
        Some((find_student(student)?, Seat { school: find_school(seat.school)?, taught }))
    };

    let mut translated: Plan = plan.seats().filter_map(translate_seat).collect();
    for (student, _, subject, name) in plan.supervisions() {
        if let Some(student) = find_student(student)
            && let Some(subject) = find_subject(subject)
        {
            translated.set_supervisor(student, subject, name);
        }
    }
    for student in plan.held_places().into_keys().filter_map(find_student) {
        translated.hold(student);
    }
    translated
}
