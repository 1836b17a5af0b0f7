//! Finds the listed row that corresponds to each row added on the screen.
//!
//! The two have different ids, so they are matched by name. Only rows that are new in the lists are
//! merged, because an older row with the same name was there when the user chose to add another.

use std::collections::{BTreeSet, HashMap};

use super::LateRows;
use crate::cohort::{Cohort, Edit, StaffEdit, Student};
use crate::language::msg;
use crate::text::{fold, name_key};
use crate::workspace::format::Stored;
use crate::workspace::seen::SeenIds;

impl LateRows {
    pub fn find(stored: &Stored, lists: &Cohort) -> Self {
        if !stored.states().any(|state| state.edits.iter().any(adds_row)) {
            return Self::default();
        }
        let mut matcher = Matcher::new(stored, lists);
        let listed_ids = lists.student_ids();
        for state in stored.states() {
            for edit in &state.edits {
                match edit {
                    Edit::AddStudent { student: id, .. } => {
                        if let Some(added) = AddedStudent::in_edits(id, &state.edits) {
                            let index = listed_ids.get(id.as_str());
                            let same_id = index.map(|&index| &*lists.students[index]);
                            matcher.match_student(&added, same_id);
                        }
                    }
                    Edit::AddSchool { school: id, name, town, .. } => {
                        matcher.match_school(id, name, town);
                    }
                    Edit::Teacher { school, teacher, change: StaffEdit::Add { .. } } => {
                        matcher.match_teacher(school, teacher);
                    }
                    _ => {}
                }
            }
        }
        matcher.found
    }
}

fn adds_row(edit: &Edit) -> bool {
    matches!(
        edit,
        Edit::AddStudent { .. }
            | Edit::AddSchool { .. }
            | Edit::Teacher { change: StaffEdit::Add { .. }, .. }
    )
}

struct Matcher<'a> {
    lists: &'a Cohort,
    seen: SeenIds<'a>,
    /// The listed students, by the `name_key` of their names.
    students_by_name: HashMap<String, Vec<&'a Student>>,
    found: LateRows,
}

impl<'a> Matcher<'a> {
    fn new(stored: &'a Stored, lists: &'a Cohort) -> Self {
        let mut students_by_name: HashMap<String, Vec<&Student>> = HashMap::new();
        for student in lists.students.iter().filter(|student| !student.name.is_empty()) {
            students_by_name.entry(name_key(&student.name)).or_default().push(student);
        }
        let seen = SeenIds::new(stored.seen.as_deref().map(Vec::as_slice));
        Self { lists, seen, students_by_name, found: LateRows::default() }
    }

    /// `same_id` is the listed student who has the added student's id, if there is one.
    fn match_student(&mut self, added: &AddedStudent, same_id: Option<&Student>) {
        let Some(listed) = same_id else {
            self.match_student_by_name(added);
            return;
        };
        // The same id means the same person, unless the row is new and has a different name.
        if self.seen.is_new_student(added.id) && added.has_other_name_than(listed) {
            self.match_student_by_name(added);
            self.displace_student(added, listed);
        }
    }

    /// Merges the student if exactly one new row has the name, and it has the same subjects too.
    /// Any other likely duplicate gets a warning.
    fn match_student_by_name(&mut self, added: &AddedStudent) {
        let AddedStudent { id, name, .. } = *added;
        if self.found.students.contains_key(id) || added.is_withdrawn {
            return;
        }
        let Some(namesakes) = self.students_by_name.get(&name_key(name)) else { return };
        let added_subjects: BTreeSet<String> =
            added.subjects.iter().map(|subject| fold(subject)).collect();
        let has_same_subjects = |listed: &Student| {
            let subjects = self.lists.subject_names(listed.subjects);
            subjects.into_iter().map(fold).collect::<BTreeSet<_>>() == added_subjects
        };
        let mut new_namesakes = namesakes.clone();
        new_namesakes.retain(|listed| self.seen.is_new_student(&listed.id));

        if let [listed] = *new_namesakes
            && has_same_subjects(listed)
            && !self.found.students.values().any(|taken| *taken == listed.id)
        {
            self.found.students.insert(id.to_owned(), listed.id.clone());
            self.found.note(msg!("work-late-student-merged", name, id, listed = listed.id));
            return;
        }
        let alike = namesakes.iter().find(|listed| !listed.withdrawn && has_same_subjects(listed));
        if let Some(listed) = alike.or(new_namesakes.first()) {
            self.found.note(msg!("work-late-student-twice", name, id, listed = listed.id));
        }
    }

    /// Gives the added student a new id unless they have been merged. Otherwise their seat and
    /// their edits would pass to `listed`, who now has the old id.
    fn displace_student(&mut self, added: &AddedStudent, listed: &Student) {
        let id = added.id;
        if self.found.students.contains_key(id) {
            return;
        }
        let new_id = format!("{id}-added");
        self.found.note(msg!(
            "work-late-student-displaced",
            id,
            listed = listed.name,
            name = added.name,
            new_id
        ));
        self.found.students.insert(id.to_owned(), new_id);
        self.found.displaced.insert(id.to_owned());
    }

    /// Merges the school if exactly one new row has its name and is not in a different town.
    fn match_school(&mut self, id: &str, name: &str, town: &str) {
        if self.lists.schools.iter().any(|school| school.id == id) {
            return;
        }
        let name = fold(if name.is_empty() { id } else { name });
        let town = self.lists.geography.town(town).key;
        let mut matches = Vec::new();
        for school in &self.lists.schools {
            let town_fits =
                town.is_empty() || school.town.key.is_empty() || school.town.key == town;
            if fold(&school.name) == name && town_fits && self.seen.is_new_school(&school.id) {
                matches.push(school);
            }
        }
        if let [listed] = *matches {
            self.found.schools.insert(id.to_owned(), listed.id.clone());
            self.found.note(msg!("work-late-school-merged", id, listed = listed.id));
        }
    }

    /// Merges the teacher with a new teacher of the same name at the same school. A name that is
    /// only similar, such as one with a title, gets a warning instead.
    fn match_teacher(&mut self, school: &str, name: &str) {
        let listed_id = self.found.schools.get(school).map_or(school, String::as_str);
        let listed_school = self.lists.schools.iter().find(|listed| listed.id == listed_id);
        let Some(listed_school) = listed_school else { return };
        for listed in &listed_school.staff.teachers {
            if !self.seen.is_new_teacher(&listed_school.id, &listed.name) {
                continue;
            }
            if fold(&listed.name) == fold(name) {
                self.found.teachers.insert((school.to_owned(), name.to_owned()));
                self.found.note(msg!("work-late-teacher-merged", name));
            } else if name_key(&listed.name) == name_key(name) {
                self.found.note(msg!("work-late-teacher-twice", name, listed = listed.name));
            }
        }
    }
}

/// A student who was added on the screen, with the name and subjects from their latest edit.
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

    /// Returns false if either name is missing, because nothing then tells the two apart.
    fn has_other_name_than(&self, listed: &Student) -> bool {
        !self.name.is_empty()
            && !listed.name.is_empty()
            && name_key(self.name) != name_key(&listed.name)
    }
}
