//! Rewrites stored work so that it refers to the listed rows instead of the added ones.

use std::collections::HashMap;
use std::sync::Arc;

use super::LateRows;
use crate::cohort::{Cohort, Edit, Notice, Party, StaffEdit};
use crate::workspace::format::{Stored, StoredState};

impl LateRows {
    /// Returns the stored work with the new ids, or `None` if there is nothing to merge.
    pub fn merge_into(&self, stored: &Stored, lists: &Cohort) -> Option<Stored> {
        if self.students.is_empty() && self.schools.is_empty() && self.teachers.is_empty() {
            return None;
        }
        let mut merged = stored.clone();
        self.merge_state(Arc::make_mut(&mut merged.baseline), lists);
        self.merge_state(Arc::make_mut(&mut merged.draft), lists);
        for scenario in merged.scenarios.values_mut() {
            self.merge_state(Arc::make_mut(scenario), lists);
        }
        let mut refusals = Vec::from_iter(merged.refused.iter().cloned());
        for refusal in &mut refusals {
            rename(&mut refusal.school, &self.schools);
        }
        merged.refused = Arc::new(refusals.into_iter().collect());
        if let Some(sent) = &mut merged.sent {
            for notice in &mut Arc::make_mut(sent).notices {
                self.rename_recipient(notice);
            }
        }
        Some(merged)
    }

    fn rename_recipient(&self, notice: &mut Notice) {
        match notice.to {
            Party::Student => rename(&mut notice.id, &self.students),
            Party::School => rename(&mut notice.id, &self.schools),
            // A teacher's id contains the id of the school.
            Party::Teacher => {
                if let Some(school) = notice.teachers_school().and_then(|id| self.schools.get(id)) {
                    notice.id = Notice::teacher_id(school, &notice.name);
                }
            }
        }
    }

    fn merge_state(&self, state: &mut StoredState, lists: &Cohort) {
        state.edits.retain(|edit| !self.is_superseded(edit, lists));
        for edit in &mut state.edits {
            if let Some(id) = edit.student_id_mut() {
                rename(id, &self.students);
            }
            if let Edit::With { with, .. } = edit {
                for id in with {
                    rename(id, &self.students);
                }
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

    /// Whether the edit should be dropped in favour of the listed row. That row is newer than what
    /// was typed on the screen, so it takes precedence wherever it has a value.
    fn is_superseded(&self, edit: &Edit, lists: &Cohort) -> bool {
        let mut renamed = edit.clone();
        if let Some(id) = renamed.student_id_mut() {
            let is_merged = self.students.contains_key(id) && !self.displaced.contains(id);
            rename(id, &self.students);
            return is_merged && listed_student_has_value(&renamed, lists);
        }
        match edit {
            Edit::AddSchool { school, .. } => self.schools.contains_key(school),
            // An absence still applies to the listed teacher.
            Edit::Teacher { change: StaffEdit::Absent { .. }, .. } => false,
            Edit::Teacher { school, teacher, .. } => {
                self.teachers.contains(&(school.clone(), teacher.clone()))
            }
            _ => false,
        }
    }
}

/// Whether the student's row in the lists has a value for the field that `edit` sets. It always has
/// the name and subjects. Other edits, such as pins, are never replaced by the lists.
fn listed_student_has_value(edit: &Edit, lists: &Cohort) -> bool {
    match edit.value_in(lists) {
        None | Some(Edit::Student { .. }) => {
            matches!(edit, Edit::AddStudent { .. } | Edit::Student { .. })
        }
        Some(Edit::List { schools, exclude, .. }) => !schools.is_empty() || !exclude.is_empty(),
        Some(Edit::Previous { schools: ids, .. } | Edit::With { with: ids, .. }) => !ids.is_empty(),
        Some(Edit::Home { home: text, .. } | Edit::Own { value: text, .. }) => !text.is_empty(),
        Some(Edit::MaxTravel { most, .. }) => most.is_some(),
        Some(_) => false,
    }
}

/// Replaces `id` with its entry in `new_ids`, if it has one.
fn rename(id: &mut String, new_ids: &HashMap<String, String>) {
    if let Some(new) = new_ids.get(id) {
        id.clone_from(new);
    }
}
