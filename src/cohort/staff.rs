//! A school's supervising teachers, and the places that they give each subject.

use super::sharing::SharedPlaces;
use super::{MOST_PLACES, StudentIx, SubjectIx};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Teacher {
    /// Unique within the school. The rows that have no name make one teacher with an empty one.
    pub name: String,
    pub quotas: Vec<Quota>,
    /// The most supervisions over all posts.
    pub total: Option<u32>,
    pub absent: bool,
    /// Who takes over the students of a teacher who is absent.
    pub successor: Option<String>,
    pub extra: Vec<String>,
}

/// Places that any of some subjects can use: one row of a teacher list.
#[derive(Clone, Debug, PartialEq)]
pub struct Quota {
    /// In order.
    pub subjects: Vec<SubjectIx>,
    pub places: u32,
}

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
    pub(super) origins: Vec<Origin>,
    /// By subject, the most that the teachers who are present could supervise in it.
    pub(super) reach: Vec<u32>,
    /// Empty unless a place can go to one of several subjects.
    pub shared_places: SharedPlaces,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Origin {
    /// What the teachers reached.
    pub reach: u32,
    /// What the grid beside them gave.
    pub grid: Option<u32>,
}

impl Origin {
    /// Places that are set beyond this have no teacher yet.
    pub fn staffed(self) -> u32 {
        self.reach.max(self.grid.unwrap_or(0))
    }
}

impl Teacher {
    pub fn named(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    pub fn teaches(&self, subject: SubjectIx) -> bool {
        self.quotas.iter().any(|post| post.subjects.contains(&subject))
    }

    /// Whether they can be named as a supervisor, or asked to be one.
    pub fn is_available(&self) -> bool {
        !self.absent && !self.name.is_empty()
    }

    pub fn subjects(&self) -> Vec<SubjectIx> {
        let mut subjects: Vec<SubjectIx> =
            self.quotas.iter().flat_map(|post| post.subjects.clone()).collect();
        subjects.sort_unstable();
        subjects.dedup();
        subjects
    }

    /// The most supervisions in all.
    pub fn places(&self) -> u32 {
        self.places_in(|_| true)
    }

    fn places_in(&self, counts: impl Fn(&Quota) -> bool) -> u32 {
        let places = self
            .quotas
            .iter()
            .filter(|post| counts(post))
            .fold(0, |sum, post| MOST_PLACES.min(sum + post.places));
        if self.absent { 0 } else { places.min(self.total.unwrap_or(u32::MAX)) }
    }

    /// Of the post for just these subjects.
    pub fn places_of(&self, subjects: &[SubjectIx]) -> u32 {
        let is_it = |post: &&Quota| {
            post.subjects.len() == subjects.len()
                && subjects.iter().all(|subject| post.subjects.contains(subject))
        };
        self.quotas.iter().find(is_it).map_or(0, |post| post.places)
    }

    /// The post for just these subjects, which is made if there is none.
    pub fn quota_mut(&mut self, mut subjects: Vec<SubjectIx>) -> &mut Quota {
        subjects.sort_unstable();
        subjects.dedup();
        let index =
            self.quotas.iter().position(|post| post.subjects == subjects).unwrap_or_else(|| {
                self.quotas.push(Quota { subjects, places: 0 });
                self.quotas.len() - 1
            });
        &mut self.quotas[index]
    }

    /// Takes one place in the subject away, if there is one. A post for that subject alone gives it first.
    fn take_place(&mut self, subject: SubjectIx) -> bool {
        let is_free = !self.absent && self.total != Some(0);
        let posts = self
            .quotas
            .iter_mut()
            .filter(|post| is_free && post.places > 0 && post.subjects.contains(&subject));
        let Some(post) = posts.min_by_key(|post| post.subjects.len()) else { return false };
        post.places -= 1;
        self.total = self.total.map(|total| total - 1);
        true
    }
}

impl Staff {
    pub fn teacher(&self, name: &str) -> Option<&Teacher> {
        self.teachers.iter().find(|teacher| teacher.name == name)
    }

    /// Whether the lists name the school's teachers.
    pub fn is_listed(&self) -> bool {
        !self.origins.is_empty()
    }

    pub fn teachable_places(&self, subject: SubjectIx) -> u32 {
        self.reach.get(subject).copied().unwrap_or(0)
    }

    pub(super) fn origin(&self, subject: SubjectIx) -> Origin {
        self.origins.get(subject).copied().unwrap_or_default()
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
        let mut reach = vec![0; subjects];
        kept.iter().for_each(|appointment| reach[appointment.subject] += 1);
        let sharing = SharedPlaces::of(&teachers, reach.clone());
        for (teacher, subject) in teachers.iter().flat_map(|teacher| {
            teacher.subjects().into_iter().map(move |subject| (teacher, subject))
        }) {
            reach[subject] = MOST_PLACES
                .min(reach[subject] + teacher.places_in(|post| post.subjects.contains(&subject)));
        }
        (self.reach, self.shared_places) = (reach, sharing);
    }
}
