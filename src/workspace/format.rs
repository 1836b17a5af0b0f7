//! The stored file, as docs/storage.md describes it. Everything is keyed by id.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::migration::assign_format_1_supervisors;
use super::seen::{SeenRow, school_fact};
use super::stored_decision::StoredDecision;
use super::{Lists, State, Workspace};
use crate::cohort::{
    Cohort, Edit, Group, Period, Plan, Refusal, Schedule, School, Seat, Sent, Sizes, SubjectIx,
    Subjects,
};
use crate::groups::{GroupObjective, GroupSettings};
use crate::input::KnownIds;
use crate::placement::Decision;

/// Each format only adds to the one before it, so all are read alike.
const FORMAT: u64 = 3;

#[derive(Clone, Serialize, Deserialize)]
pub struct Stored {
    format: u64,
    pub(super) automatic: bool,
    pub(super) keep: bool,
    pub(super) accepted: bool,
    pub(super) baseline: Arc<StoredState>,
    pub(super) draft: Arc<StoredState>,
    pub(super) scenarios: BTreeMap<String, Arc<StoredState>>,
    #[serde(default)]
    pub(super) refused: Arc<BTreeSet<Refusal>>,
    #[serde(default)]
    pub(super) seen: Option<Arc<Vec<SeenRow>>>,
    #[serde(default)]
    pub(super) sent: Option<Arc<Sent>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct StoredState {
    /// The fingerprint of the lists that the plan was made for.
    lists: Option<String>,
    pub(super) edits: Vec<Edit>,
    pub(super) plan: Vec<StoredSeat>,
    /// Missing before format 3.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) decision: Option<StoredDecision>,
    #[serde(default)]
    redraw: bool,
    objective: GroupObjective,
    size: Sizes,
    pub(super) groups: Option<Vec<StoredGroup>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct StoredSeat {
    pub(super) student: String,
    pub(super) school: String,
    subjects: Vec<String>,
    /// In the order of the subjects. Missing in format 1, and at a school without teachers.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    supervisors: Vec<Option<String>>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct StoredGroup {
    subject: String,
    period: u8,
    number: u16,
    locked: bool,
    pub(super) students: Vec<String>,
    #[serde(default)]
    pub(super) visits: Vec<String>,
}

impl Stored {
    pub fn of(workspace: &Workspace) -> Self {
        let state = |state: &State| {
            state
                .stored_form
                .clone()
                .unwrap_or_else(|| Arc::new(StoredState::of(state, &workspace.lists)))
        };
        Self {
            format: FORMAT,
            automatic: workspace.automatic,
            keep: workspace.keep,
            accepted: workspace.accepted,
            baseline: state(&workspace.baseline),
            draft: state(&workspace.draft),
            scenarios: workspace
                .scenarios
                .iter()
                .map(|(name, scenario)| (name.clone(), state(scenario)))
                .collect(),
            refused: workspace.refusals.clone(),
            seen: Some(workspace.lists.seen().clone()),
            sent: workspace.sent.clone(),
        }
    }

    pub(super) fn states(&self) -> impl Iterator<Item = &StoredState> {
        [&self.draft, &self.baseline].into_iter().chain(self.scenarios.values()).map(Arc::as_ref)
    }

    /// The schools of the draft's and the baseline's plans, but for those that an edit adds.
    pub(super) fn planned_schools(&self) -> BTreeSet<&str> {
        let states = [&self.draft, &self.baseline];
        let mut schools: BTreeSet<&str> =
            states.iter().flat_map(|state| &state.plan).map(|seat| seat.school.as_str()).collect();
        for edit in states.iter().flat_map(|state| &state.edits) {
            if let Edit::AddSchool { school, .. } = edit {
                schools.remove(school.as_str());
            }
        }
        schools
    }

    /// Whether it holds more than a first plan, which could as well be made again.
    pub fn has_work(&self) -> bool {
        let is_edited = |state: &StoredState| !state.edits.is_empty() || state.groups.is_some();
        self.accepted
            || is_edited(&self.draft)
            || !self.scenarios.is_empty()
            || !self.refused.is_empty()
            || !self.automatic
            || self.keep
    }

    /// The ids that the work relies on, if there is work to lose.
    pub fn known_ids(&self) -> Option<KnownIds> {
        let seats = || self.draft.plan.iter().chain(&self.baseline.plan);
        self.has_work().then(|| KnownIds {
            students: seats().map(|seat| seat.student.clone()).collect(),
            schools: seats().map(|seat| seat.school.clone()).collect(),
        })
    }

    /// Whether the edit sets places for which the lists may give another number than they did.
    fn list_changed_under(&self, edit: &Edit, lists: &Lists) -> bool {
        let (school, fact) = match edit {
            Edit::Places { school, subject, .. } => (school, subject.as_str()),
            Edit::Total { school, .. } => (school, "total"),
            _ => return false,
        };
        self.seen.as_ref().is_none_or(|seen| {
            school_fact(seen, school, fact) != school_fact(lists.seen(), school, fact)
        })
    }

    /// The error continues a sentence about the file.
    pub(super) fn parse(bytes: &[u8]) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Version {
            format: u64,
        }
        let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
        let damaged = |error| format!("is damaged ({error})");
        match serde_json::from_slice::<Version>(bytes).map_err(damaged)?.format {
            1..=FORMAT => serde_json::from_slice(bytes).map_err(damaged),
            other => Err(format!("has format {other}, which needs a newer praktika")),
        }
    }

    pub fn to_text(&self) -> serde_json::Result<String> {
        let mut text = String::new();
        lay_out(&serde_json::to_value(self)?, 0, &mut text);
        Ok(text + "\n")
    }
}

/// Indented JSON with each edit, seat and group on one line, so that it reads like a table.
fn lay_out(value: &Value, depth: usize, text: &mut String) {
    let (brackets, entries): (_, Vec<(Option<&String>, &Value)>) = match value {
        Value::Object(fields) if !fields.is_empty() => {
            (['{', '}'], fields.iter().map(|(key, value)| (Some(key), value)).collect())
        }
        Value::Array(rows) if !rows.is_empty() => {
            (['[', ']'], rows.iter().map(|row| (None, row)).collect())
        }
        _ => return text.push_str(&value.to_string()),
    };
    text.push(brackets[0]);
    for (index, (key, value)) in entries.into_iter().enumerate() {
        text.push_str(if index == 0 { "\n" } else { ",\n" });
        text.push_str(&"  ".repeat(depth + 1));
        match key {
            Some(key) => {
                text.push_str(&format!("{}: ", Value::from(key.as_str())));
                lay_out(value, depth + 1, text);
            }
            None => text.push_str(&value.to_string()),
        }
    }
    text.push_str(&format!("\n{}{}", "  ".repeat(depth), brackets[1]));
}

impl StoredState {
    fn of(state: &State, lists: &Lists) -> Self {
        let cohort = &*state.cohort;
        let id = |student: usize| cohort.students[student].id.clone();
        let group = |group: &Group| StoredGroup {
            subject: cohort.subjects[group.subject].clone(),
            period: group.period.number() as u8,
            number: group.number as u16,
            locked: group.locked,
            students: group.members.iter().copied().map(id).collect(),
            visits: group.visits.iter().map(|&school| cohort.schools[school].id.clone()).collect(),
        };
        Self {
            lists: state.up_to_date.then(|| lists.fingerprint().to_owned()),
            edits: state.edits.to_vec(),
            plan: stored_seats(cohort, &state.plan),
            decision: Some(StoredDecision::of(&state.decision, cohort)),
            redraw: state.redraw,
            objective: state.group_settings.objective,
            size: state.group_settings.sizes,
            groups: state
                .schedule
                .as_ref()
                .map(|schedule| schedule.groups.iter().map(group).collect()),
        }
    }

    /// The notes are empty while the lists are those that the plan was made for.
    pub(super) fn restore(
        self: &Arc<Self>,
        lists: &Lists,
        whole: &Stored,
        former_schools: &BTreeSet<&str>,
    ) -> (State, Vec<String>) {
        let (mut cohort, mut notes) = ((*lists.cohort).clone(), BTreeSet::new());
        for edit in &self.edits {
            if let Err(why) = cohort.apply(edit) {
                notes.insert(format!(
                    "The edit \"{}\" no longer applies: {why}.",
                    edit.describe(&cohort)
                ));
            } else if self.lists.is_some()
                && whole.list_changed_under(edit, lists)
                && edit.value_in(&lists.cohort).is_some_and(|listed| listed != *edit)
            {
                notes.insert(format!(
                    "Your edit still overrides the list: {}.",
                    edit.describe(&lists.cohort).replace("(was ", "(the list says ")
                ));
            }
        }
        let listed = cohort.school_ids();
        let gone: Vec<_> = former_schools
            .iter()
            .filter(|id| !listed.contains_key(*id))
            .map(|id| Arc::new(School::gone(id)))
            .collect();
        cohort.schools.extend(gone);
        let up_to_date = self.lists.as_deref() == Some(lists.fingerprint());
        let mut state = State {
            edits: Arc::new(self.edits.clone()),
            plan: Arc::new(self.restore_plan(&cohort, &mut notes)),
            decision: Arc::new(self.restore_decision(&cohort, up_to_date)),
            redraw: self.redraw,
            schedule: self.restore_groups(&cohort).map(Arc::new),
            group_settings: GroupSettings { objective: self.objective, sizes: self.size },
            cohort: Arc::new(cohort),
            up_to_date,
            stored_form: Some(self.clone()),
        };
        if state.reconcile_students() {
            notes.insert("The groups were adjusted to the changed students.".to_owned());
        }
        state.reconcile_staff();
        let notes = notes.into_iter().filter(|_| !state.up_to_date).collect();
        (state, notes)
    }

    fn restore_plan(&self, cohort: &Cohort, notes: &mut BTreeSet<String>) -> Plan {
        let mut plan = restore_seats(&self.plan, cohort, notes);
        if self.plan.iter().all(|seat| seat.supervisors.is_empty()) {
            assign_format_1_supervisors(cohort, &mut plan);
        }
        plan
    }

    fn restore_decision(&self, cohort: &Cohort, up_to_date: bool) -> Decision {
        let decision = self
            .decision
            .as_ref()
            .map_or_else(|| Decision::unrecorded(cohort), |stored| stored.restore(cohort));
        match self.lists {
            _ if up_to_date => decision,
            Some(_) => decision.kept(),
            None => decision.amended(),
        }
    }

    fn restore_groups(&self, cohort: &Cohort) -> Option<Schedule> {
        let (students, schools) = (cohort.student_ids(), cohort.school_ids());
        let group = |stored: &StoredGroup| {
            Some(Group {
                subject: cohort.find_subject(&stored.subject)?,
                period: *Period::BOTH.get(usize::from(stored.period).checked_sub(1)?)?,
                number: stored.number.into(),
                locked: stored.locked,
                members: stored
                    .students
                    .iter()
                    .filter_map(|id| students.get(id.as_str()).copied())
                    .collect(),
                visits: stored
                    .visits
                    .iter()
                    .filter_map(|id| schools.get(id.as_str()).copied())
                    .collect(),
            })
        };
        let mut schedule =
            Schedule { groups: self.groups.as_ref()?.iter().filter_map(group).collect() };
        schedule.tidy(cohort);
        Some(schedule)
    }
}

pub(super) fn stored_seats(cohort: &Cohort, plan: &Plan) -> Vec<StoredSeat> {
    let mut seats = Vec::new();
    for (student, seat) in plan.seats() {
        let school = &cohort.schools[seat.school];
        let supervisor = |&subject: &SubjectIx| plan.supervisor(student, subject).map(String::from);
        seats.push(StoredSeat {
            student: cohort.students[student].id.clone(),
            school: school.id.clone(),
            subjects: cohort.subject_names(seat.taught).into_iter().map(String::from).collect(),
            supervisors: if school.has_teachers() {
                seat.taught.iter().map(supervisor).collect()
            } else {
                Vec::new()
            },
        });
    }
    seats
}

/// Adds a note for each seat whose student or school is no longer in the lists.
pub(super) fn restore_seats(
    seats: &[StoredSeat],
    cohort: &Cohort,
    notes: &mut BTreeSet<String>,
) -> Plan {
    let (students, schools) = (cohort.student_ids(), cohort.school_ids());
    let mut plan = Plan::default();
    for StoredSeat { student: id, school, subjects, supervisors } in seats {
        let Some(&student) = students.get(id.as_str()) else {
            notes.insert(format!(
                "The place of {id} at {school} no longer applies: student {id} is not in the lists."
            ));
            continue;
        };
        let at = schools.get(school.as_str()).copied();
        if at.is_none_or(|at| cohort.schools[at].gone) {
            notes.insert(format!(
                "The place of {} no longer applies: school {school} is not in the lists.",
                cohort.students[student].label()
            ));
        }
        let Some(at) = at else { continue };
        let subjects: Option<Vec<SubjectIx>> =
            subjects.iter().map(|name| cohort.find_subject(name)).collect();
        let taught = subjects.and_then(|subjects| Subjects::from_slice(&subjects));
        plan.set(
            student,
            Some(Seat { school: at, taught: taught.unwrap_or(cohort.students[student].subjects) }),
        );
        for (&subject, name) in taught.iter().flat_map(|taught| taught.iter()).zip(supervisors) {
            name.iter().for_each(|name| plan.set_supervisor(student, subject, name));
        }
    }
    plan
}
