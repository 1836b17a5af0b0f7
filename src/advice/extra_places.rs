//! Extra places to ask the schools for, and the edits that add them to a cohort.

use crate::cohort::{Cell, Cohort, Edit, Plan, Seat, Slot, StudentIx, Teacher};

/// A request for `add` more places in one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Extra {
    pub cell: Cell,
    pub add: u32,
}

impl Extra {
    /// The edit that adds the places without giving them to a teacher.
    pub fn edit(self, cohort: &Cohort) -> Edit {
        Edit::extra_places(cohort, self.cell, self.add)
    }

    /// The teacher to ask: of those who are present and teach the subject, the one who has offered
    /// the fewest places. Someone who has offered none comes last. It is `None` if the teachers
    /// have enough places already, and only the school's own limit is in the way.
    pub fn teacher(self, cohort: &Cohort) -> Option<&Teacher> {
        let Slot::Subject(subject) = self.cell.slot else { return None };
        let school = &cohort.schools[self.cell.school];
        let wanted = school.places(subject) + self.add;
        if !school.shares_places() && school.staff.teachable_places(subject) >= wanted {
            return None;
        }
        let teachers = school.staff.teachers.iter();
        teachers
            .filter(|teacher| teacher.is_available() && teacher.teaches(subject))
            .min_by_key(|teacher| (teacher.places() == 0, teacher.places(), &teacher.name))
    }

    /// The edits that add all these places, each to the teacher who is asked for it.
    pub fn edits(extras: &[Self], cohort: &Cohort) -> Vec<Edit> {
        if extras.iter().all(|extra| extra.teacher(cohort).is_none()) {
            return extras.iter().map(|extra| extra.edit(cohort)).collect();
        }
        // An edit sets a number instead of adding to it, so each is built on the ones before it.
        let mut edited = EditedCohort { cohort: cohort.clone(), edits: Vec::new() };
        for &extra in extras {
            let wanted = edited.cohort.capacity(extra.cell).map(|places| places + extra.add);
            if let Some(teacher) = extra.teacher(cohort) {
                for edit in extra.teacher_edits(&edited.cohort, &teacher.name) {
                    edited.apply(edit);
                }
            }
            // The school's own limit may have to rise as well.
            if let (Some(wanted), Some(reached)) = (wanted, edited.cohort.capacity(extra.cell))
                && reached < wanted
            {
                edited.apply(Edit::extra_places(&edited.cohort, extra.cell, wanted - reached));
            }
        }
        edited.edits
    }

    /// The edits that add the places to the teacher's narrowest quota that includes the subject.
    fn teacher_edits(self, cohort: &Cohort, name: &str) -> Vec<Edit> {
        let teacher = cohort.schools[self.cell.school].staff.teacher(name);
        let (Some(teacher), Slot::Subject(subject)) = (teacher, self.cell.slot) else {
            return Vec::new();
        };
        let quotas = teacher.quotas.iter().filter(|quota| quota.subjects.contains(&subject));
        let narrowest =
            quotas.map(|quota| quota.subjects.as_slice()).min_by_key(|subjects| subjects.len());
        let subjects = narrowest.unwrap_or_default();
        Edit::change_quota(cohort, self.cell.school, teacher, subjects, self.add as i32)
    }

    /// Sorts by the school's id, and then by subject, with the total last.
    pub(super) fn sort(extras: &mut [Self], cohort: &Cohort) {
        extras.sort_by_key(|&Self { cell, .. }| {
            (&cohort.schools[cell.school].id, cell.slot == Slot::Total, cohort.slot_name(cell.slot))
        });
    }

    pub fn needs_new_supervisor(self, cohort: &Cohort) -> bool {
        cohort.needs_new_supervisor(self.cell)
    }
}

struct EditedCohort {
    cohort: Cohort,
    edits: Vec<Edit>,
}

impl EditedCohort {
    /// An edit that the cohort refuses is dropped. The validator then rejects the remedy.
    fn apply(&mut self, edit: Edit) {
        if self.cohort.apply(&edit).is_ok() {
            self.edits.push(edit);
        }
    }
}

/// Extra places, and the changes to the plan that they make possible.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ExtraPlacesPlan {
    pub extra: Vec<Extra>,
    /// The new seat of each student who gets a place or has to move.
    pub moves: Vec<(StudentIx, Seat)>,
    /// It is proven that fewer extra places than this are not enough.
    pub least: u32,
}

impl ExtraPlacesPlan {
    pub fn newly_placed(&self, plan: &Plan) -> usize {
        self.moves.iter().filter(|&&(student, _)| plan.seat(student).is_none()).count()
    }

    pub fn places(&self) -> u32 {
        self.extra.iter().map(|extra| extra.add).sum()
    }
}
