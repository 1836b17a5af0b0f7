//! All supervising teachers of one school, and the places that they give each subject together.

use super::shared_places::SharedPlaces;
use super::{MOST_PLACES, StudentIx, SubjectIx, Teacher};

/// The user's decision that this teacher supervises this student in this subject. One of the
/// teacher's places is reserved for it. All other supervisors are chosen by the program.
#[derive(Clone, Debug, PartialEq)]
pub struct Appointment {
    pub student: StudentIx,
    pub subject: SubjectIx,
    /// The teacher's name.
    pub teacher: String,
    /// Whether the appointment counts. It does so only while the student is pinned to the school,
    /// has not withdrawn and may teach the subject.
    pub in_force: bool,
}

impl Appointment {
    pub(super) fn is_for(&self, student: StudentIx, subject: SubjectIx) -> bool {
        self.student == student && self.subject == subject
    }
}

/// A school's teachers and appointments, with figures that are derived from them.
///
/// Call `recount` after every change to `teachers` or `appointments`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Staff {
    pub teachers: Vec<Teacher>,
    pub appointments: Vec<Appointment>,
    /// The baseline of each subject. It is empty if the lists gave the school no teachers.
    pub(super) baselines: Vec<Baseline>,
    /// For each subject, the most supervisions that the teachers could take in it. It is derived.
    pub(super) teachable: Vec<u32>,
    /// The places that several subjects compete for. It is derived, and empty if there are none.
    pub shared_places: SharedPlaces,
}

/// What the lists said about one subject of a school, before any edit.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Baseline {
    /// The places that the teachers gave the subject.
    pub teachable: u32,
    /// The places that the grid gave the subject, if the school has a grid beside its teachers.
    pub grid: Option<u32>,
}

impl Baseline {
    /// The value that `School::listed` starts with.
    pub fn listed(self) -> u32 {
        self.grid.unwrap_or(self.teachable)
    }

    /// The most places that either table gave. Listed places beyond this number are unstaffed.
    pub fn staffed(self) -> u32 {
        self.teachable.max(self.grid.unwrap_or(0))
    }
}

impl Staff {
    pub fn teacher(&self, name: &str) -> Option<&Teacher> {
        self.teachers.iter().find(|teacher| teacher.name == name)
    }

    /// Whether the school had teachers in the lists, as opposed to none or only those added by
    /// edits.
    pub fn is_listed(&self) -> bool {
        !self.baselines.is_empty()
    }

    /// The most supervisions that the teachers who are present could take in the subject, if no
    /// other subject used them.
    pub fn teachable_places(&self, subject: SubjectIx) -> u32 {
        self.teachable.get(subject).copied().unwrap_or(0)
    }

    pub(super) fn baseline(&self, subject: SubjectIx) -> Baseline {
        self.baselines.get(subject).copied().unwrap_or_default()
    }

    /// Reserves a place for each appointment that is in force. Returns copies of the teachers
    /// without the reserved places, and the appointments for which there was a place.
    pub fn after_appointments(&self) -> (Vec<Teacher>, Vec<&Appointment>) {
        let mut teachers = self.teachers.clone();
        let mut honoured = Vec::new();
        for appointment in self.appointments.iter().filter(|appointment| appointment.in_force) {
            let teacher = teachers.iter_mut().find(|teacher| teacher.name == appointment.teacher);
            if let Some(teacher) = teacher
                && teacher.take_place(appointment.subject)
            {
                honoured.push(appointment);
            }
        }
        (teachers, honoured)
    }

    /// Computes the derived fields again from the teachers and the appointments.
    pub fn recount(&mut self) {
        let (teachers, honoured) = self.after_appointments();
        let last_subject = teachers.iter().flat_map(Teacher::subjects).max();
        let mut reserved = vec![0; last_subject.map_or(0, |last| last + 1)];
        for appointment in honoured {
            reserved[appointment.subject] += 1;
        }
        self.shared_places = SharedPlaces::new(&teachers, reserved.clone());
        self.teachable = reserved;
        for teacher in &teachers {
            for subject in teacher.subjects() {
                let places = teacher.places_in(|quota| quota.subjects.contains(&subject));
                self.teachable[subject] = MOST_PLACES.min(self.teachable[subject] + places);
            }
        }
    }
}
