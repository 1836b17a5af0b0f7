//! A school's supervising teachers, and the places that they give each subject.

use super::shared_places::SharedPlaces;
use super::{MOST_PLACES, StudentIx, SubjectIx, Teacher};

/// The officer has given a student this supervisor. One of the teacher's places is kept for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Appointment {
    pub student: StudentIx,
    pub subject: SubjectIx,
    pub teacher: String,
    /// Whether the student is pinned to the school, without which it does not count.
    pub in_force: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Staff {
    pub teachers: Vec<Teacher>,
    pub appointments: Vec<Appointment>,
    /// By subject, as the lists had it. Empty for a school that came without teachers.
    pub(super) baselines: Vec<Baseline>,
    /// By subject, the most that the teachers who are present could supervise in it.
    pub(super) teachable: Vec<u32>,
    /// Empty unless a place can go to one of several subjects.
    pub shared_places: SharedPlaces,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Baseline {
    /// What the teachers reached.
    pub teachable: u32,
    /// What the grid beside them gave.
    pub grid: Option<u32>,
}

impl Baseline {
    /// Places that are set beyond this have no teacher yet.
    pub fn staffed(self) -> u32 {
        self.teachable.max(self.grid.unwrap_or(0))
    }
}

impl Staff {
    pub fn teacher(&self, name: &str) -> Option<&Teacher> {
        self.teachers.iter().find(|teacher| teacher.name == name)
    }

    /// Whether the lists name the school's teachers.
    pub fn is_listed(&self) -> bool {
        !self.baselines.is_empty()
    }

    pub fn teachable_places(&self, subject: SubjectIx) -> u32 {
        self.teachable.get(subject).copied().unwrap_or(0)
    }

    pub(super) fn baseline(&self, subject: SubjectIx) -> Baseline {
        self.baselines.get(subject).copied().unwrap_or_default()
    }

    /// The teachers with what the appointments leave them, and the appointments for which they had room.
    pub fn after_appointments(&self) -> (Vec<Teacher>, Vec<&Appointment>) {
        let mut teachers = self.teachers.clone();
        let mut is_kept = |appointment: &&Appointment| {
            let teacher = teachers.iter_mut().find(|teacher| teacher.name == appointment.teacher);
            appointment.in_force
                && teacher.is_some_and(|teacher| teacher.take_place(appointment.subject))
        };
        let kept = self.appointments.iter().filter(&mut is_kept).collect();
        (teachers, kept)
    }

    /// To be called after any change to the teachers or the appointments.
    pub fn recount(&mut self) {
        let (teachers, kept) = self.after_appointments();
        let subjects = teachers.iter().flat_map(Teacher::subjects).max().map_or(0, |last| last + 1);
        let mut teachable = vec![0; subjects];
        kept.iter().for_each(|appointment| teachable[appointment.subject] += 1);
        let sharing = SharedPlaces::of(&teachers, teachable.clone());
        for (teacher, subject) in teachers.iter().flat_map(|teacher| {
            teacher.subjects().into_iter().map(move |subject| (teacher, subject))
        }) {
            teachable[subject] = MOST_PLACES.min(
                teachable[subject] + teacher.places_in(|post| post.subjects.contains(&subject)),
            );
        }
        (self.teachable, self.shared_places) = (teachable, sharing);
    }
}
