//! Students, schools and teachers that were added on the screen, and have since been added to the lists as well.
//!
//! The row in the lists takes over the stored work of the one that was added, so that nobody counts twice.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use super::format::{Stored, StoredState};
use super::seen::SeenIds;
use crate::cohort::{Cohort, Edit, Notice, Party, School, StaffEdit, Student};
use crate::text::{fold, name_key};

/// Which added rows are now in the lists.
#[derive(Default)]
pub struct LateRows {
    /// By the id that was given on the screen, the id in the lists.
    students: HashMap<String, String>,
    /// Added students whose id the lists have given to somebody else. They stay, under another id.
    displaced: BTreeSet<String>,
    schools: HashMap<String, String>,
    /// Each teacher's school and name, as the edits have them.
    teachers: BTreeSet<(String, String)>,
    /// What was merged, and what may be one person but could not be merged safely.
    pub notes: BTreeSet<String>,
}

impl LateRows {
    pub fn find(stored: &Stored, lists: &Cohort) -> Self {
        let mut found = Self::default();
        let is_addition = |edit: &Edit| {
            matches!(
                edit,
                Edit::AddStudent { .. }
                    | Edit::AddSchool { .. }
                    | Edit::Teacher { change: StaffEdit::Add { .. }, .. }
            )
        };
        if !stored.states().any(|state| state.edits.iter().any(is_addition)) {
            return found;
        }
        let seen = SeenIds::new(stored.seen.as_deref().map(Vec::as_slice));
        let mut by_name: HashMap<String, Vec<&Student>> = HashMap::new();
        for student in lists.students.iter().filter(|student| !student.name.is_empty()) {
            by_name.entry(name_key(&student.name)).or_default().push(student);
        }
        let listed_ids = lists.student_ids();
        for state in stored.states() {
            for edit in &state.edits {
                match edit {
                    Edit::AddStudent { student: id, .. } => {
                        let Some(added) = AddedStudent::in_edits(id, &state.edits) else {
                            continue;
                        };
                        let holder =
                            listed_ids.get(id.as_str()).map(|&index| &*lists.students[index]);
                        if holder.is_some_and(|holder| {
                            !seen.is_new_student(id) || !added.differs_from(holder)
                        }) {
                            continue;
                        }
                        let namesakes =
                            by_name.get(&name_key(added.name)).map_or(&[][..], Vec::as_slice);
                        found.match_student(&added, namesakes, lists, &seen);
                        if let Some(holder) = holder {
                            found.give_up_id(&added, holder);
                        }
                    }
                    Edit::AddSchool { school: id, name, town, .. } => {
                        found.match_school(id, name, town, lists, &seen)
                    }
                    Edit::Teacher { school, teacher, change: StaffEdit::Add { .. } } => {
                        found.match_teacher(school, teacher, lists, &seen);
                    }
                    _ => {}
                }
            }
        }
        found
    }

    fn match_student(
        &mut self,
        added: &AddedStudent,
        namesakes: &[&Student],
        lists: &Cohort,
        seen: &SeenIds,
    ) {
        if self.students.contains_key(added.id) || added.is_withdrawn {
            return;
        }
        let added_subjects: BTreeSet<String> =
            added.subjects.iter().map(|name| fold(name)).collect();
        let has_subjects = |listed: &Student| {
            lists.subject_names(listed.subjects).into_iter().map(fold).collect::<BTreeSet<_>>()
                == added_subjects
        };
        let (name, id) = (added.name, added.id);
        let new: Vec<&Student> =
            namesakes.iter().copied().filter(|listed| seen.is_new_student(&listed.id)).collect();
        if let [listed] = *new
            && has_subjects(listed)
            && !self.students.values().any(|taken| *taken == listed.id)
        {
            self.students.insert(id.to_owned(), listed.id.clone());
            self.notes.insert(format!(
                "{name}, whom you added as {id}, is now {} in the lists, and counts once.",
                listed.id
            ));
        } else if let Some(listed) = namesakes
            .iter()
            .find(|listed| !listed.withdrawn && has_subjects(listed))
            .or(new.first())
        {
            self.notes.insert(format!(
                "{name} counts twice: as {id}, whom you added, and as {} in the lists. If it is one person, withdraw {id}.",
                listed.id
            ));
        }
    }

    /// Keeps the added student's place and edits from passing to the listed student who now has that id.
    fn give_up_id(&mut self, added: &AddedStudent, holder: &Student) {
        if self.students.contains_key(added.id) {
            return;
        }
        let (id, new_id) = (added.id, format!("{}-added", added.id));
        self.notes.insert(format!(
            "The lists give the id {id} to {}, so {}, whom you added, is now {new_id}. If it is one person, withdraw {new_id}.",
            holder.name, added.name
        ));
        self.students.insert(id.to_owned(), new_id);
        self.displaced.insert(id.to_owned());
    }

    fn match_school(&mut self, id: &str, name: &str, town: &str, lists: &Cohort, seen: &SeenIds) {
        if lists.schools.iter().any(|school| school.id == id) {
            return;
        }
        let (name, town) =
            (fold(if name.is_empty() { id } else { name }), lists.geography.town(town).key);
        let is_same = |school: &&Arc<School>| {
            let is_in_town =
                town.is_empty() || school.town.key.is_empty() || school.town.key == town;
            fold(&school.name) == name && is_in_town && seen.is_new_school(&school.id)
        };
        let matching: Vec<&Arc<School>> = lists.schools.iter().filter(is_same).collect();
        if let [listed] = *matching {
            self.schools.insert(id.to_owned(), listed.id.clone());
            self.notes.insert(format!(
                "The school that you added as {id} is now {} in the lists.",
                listed.id
            ));
        }
    }

    fn match_teacher(&mut self, school: &str, name: &str, lists: &Cohort, seen: &SeenIds) {
        let school_id = self.schools.get(school).map_or(school, String::as_str);
        let listed_school = lists.schools.iter().find(|listed| listed.id == school_id);
        for listed in listed_school.into_iter().flat_map(|listed| &listed.staff.teachers) {
            if fold(&listed.name) == fold(name) && seen.is_new_teacher(school_id, &listed.name) {
                self.teachers.insert((school.to_owned(), name.to_owned()));
                self.notes.insert(format!(
                    "{name}, whom you added, is now in the lists, and has the places given there."
                ));
            } else if name_key(&listed.name) == name_key(name)
                && seen.is_new_teacher(school_id, &listed.name)
            {
                self.notes.insert(format!(
                    "{name}, whom you added, and {} in the lists both have places. If it is one person, mark the one \
                     that you added as absent.",
                    listed.name
                ));
            }
        }
    }

    /// The stored work under the ids of the lists, or `None` if nothing changes.
    pub fn merge_into(&self, stored: &Stored, lists: &Cohort) -> Option<Stored> {
        if self.students.is_empty() && self.schools.is_empty() && self.teachers.is_empty() {
            return None;
        }
        let mut merged = stored.clone();
        for state in [&mut merged.baseline, &mut merged.draft]
            .into_iter()
            .chain(merged.scenarios.values_mut())
        {
            self.merge_state(Arc::make_mut(state), lists);
        }
        let mut refusals = Vec::from_iter(merged.refused.iter().cloned());
        for refusal in &mut refusals {
            rename(&mut refusal.school, &self.schools);
        }
        merged.refused = Arc::new(refusals.into_iter().collect());
        for notice in merged.sent.iter_mut().flat_map(|sent| &mut Arc::make_mut(sent).notices) {
            match notice.to {
                Party::Student => rename(&mut notice.id, &self.students),
                Party::School => rename(&mut notice.id, &self.schools),
                Party::Teacher => {
                    if let Some(school) =
                        notice.teachers_school().and_then(|id| self.schools.get(id))
                    {
                        notice.id = Notice::teacher_id(school, &notice.name);
                    }
                }
            }
        }
        Some(merged)
    }

    fn merge_state(&self, state: &mut StoredState, lists: &Cohort) {
        state.edits.retain(|edit| !self.is_replaced_by_the_lists(edit, lists));
        for edit in &mut state.edits {
            if let Some(id) = edit.student_id_mut() {
                rename(id, &self.students);
            }
            for id in edit.school_ids_mut() {
                rename(id, &self.schools);
            }
        }
        let earlier =
            state.decision.iter_mut().flat_map(|decision| decision.earlier.iter_mut().flatten());
        for seat in state.plan.iter_mut().chain(earlier) {
            rename(&mut seat.student, &self.students);
            rename(&mut seat.school, &self.schools);
        }
        for group in state.groups.iter_mut().flatten() {
            for id in &mut group.students {
                rename(id, &self.students);
            }
            for id in &mut group.visits {
                rename(id, &self.schools);
            }
        }
    }

    /// The listed row is newer than what was typed when it was added, so it wins wherever it says anything.
    fn is_replaced_by_the_lists(&self, edit: &Edit, lists: &Cohort) -> bool {
        let mut renamed = edit.clone();
        if let Some(id) = renamed.student_id_mut() {
            if !self.students.contains_key(id) || self.displaced.contains(id) {
                return false;
            }
            rename(id, &self.students);
            return match renamed.value_in(lists) {
                None | Some(Edit::Student { .. }) => {
                    matches!(edit, Edit::AddStudent { .. } | Edit::Student { .. })
                }
                Some(Edit::List { schools, exclude, .. }) => {
                    !schools.is_empty() || !exclude.is_empty()
                }
                Some(Edit::Previous { schools, .. }) => !schools.is_empty(),
                Some(Edit::Home { home: text, .. } | Edit::Own { value: text, .. }) => {
                    !text.is_empty()
                }
                Some(Edit::MaxTravel { most, .. }) => most.is_some(),
                Some(_) => false,
            };
        }
        match edit {
            Edit::AddSchool { school, .. } => self.schools.contains_key(school),
            Edit::Teacher { change: StaffEdit::Absent { .. }, .. } => false,
            Edit::Teacher { school, teacher, .. } => {
                self.teachers.contains(&(school.clone(), teacher.clone()))
            }
            _ => false,
        }
    }
}

fn rename(id: &mut String, new_ids: &HashMap<String, String>) {
    if let Some(new) = new_ids.get(id) {
        id.clone_from(new);
    }
}

/// A student who was added on the screen, as the last edits describe them.
struct AddedStudent<'a> {
    id: &'a str,
    name: &'a str,
    subjects: &'a [String],
    is_withdrawn: bool,
}

impl<'a> AddedStudent<'a> {
    fn in_edits(id: &'a str, edits: &'a [Edit]) -> Option<Self> {
        let withdrawal = Edit::Withdraw { student: id.to_owned(), withdrawn: true };
        let is_withdrawn = edits.contains(&withdrawal);
        edits.iter().rev().find_map(|edit| match edit {
            Edit::AddStudent { student, name, subjects }
            | Edit::Student { student, name, subjects }
                if student == id =>
            {
                Some(Self { id, name, subjects, is_withdrawn })
            }
            _ => None,
        })
    }

    /// Without both names there is nothing to tell two people apart by.
    fn differs_from(&self, listed: &Student) -> bool {
        !self.name.is_empty()
            && !listed.name.is_empty()
            && name_key(self.name) != name_key(&listed.name)
    }
}
