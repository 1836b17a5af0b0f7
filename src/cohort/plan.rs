//! Who goes where, and with which supervisors.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Cell, Cohort, SchoolIx, Seat, StudentIx, SubjectIx};

/// One student in one subject.
pub type Supervision = (StudentIx, SubjectIx);

/// A seat or none for each student. Students added since it was made have none.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    seats: Vec<Option<Seat>>,
    /// Each counts only while the student teaches that subject at that school.
    supervisors: Arc<BTreeMap<(StudentIx, SubjectIx), (SchoolIx, String)>>,
}

impl Plan {
    pub fn seat(&self, student: StudentIx) -> Option<Seat> {
        self.seats.get(student).copied().flatten()
    }

    pub fn school(&self, student: StudentIx) -> Option<SchoolIx> {
        self.seat(student).map(|seat| seat.school)
    }

    pub fn set(&mut self, student: StudentIx, seat: Option<Seat>) {
        if self.seats.len() <= student {
            self.seats.resize(student + 1, None);
        }
        self.seats[student] = seat;
    }

    pub fn seats(&self) -> impl Iterator<Item = (StudentIx, Seat)> + '_ {
        self.seats.iter().enumerate().filter_map(|(student, seat)| Some((student, (*seat)?)))
    }

    /// `None` for one who is still to be named.
    pub fn supervisor(&self, student: StudentIx, subject: SubjectIx) -> Option<&str> {
        let ((school, name), seat) =
            (self.supervisors.get(&(student, subject))?, self.seat(student)?);
        (seat.school == *school && seat.taught.contains(&subject)).then_some(name)
    }

    /// The student, their school, the subject and the teacher's name.
    pub fn supervisions(&self) -> impl Iterator<Item = (StudentIx, SchoolIx, SubjectIx, &str)> {
        let counts =
            |(&(student, subject), (school, _)): (&(StudentIx, SubjectIx), &(SchoolIx, String))| {
                Some((student, *school, subject, self.supervisor(student, subject)?))
            };
        self.supervisors.iter().filter_map(counts)
    }

    /// By school and name, each teacher's supervisions.
    pub fn by_teacher(&self) -> BTreeMap<(SchoolIx, &str), Vec<Supervision>> {
        let mut loads: BTreeMap<_, Vec<Supervision>> = BTreeMap::new();
        for (student, school, subject, teacher) in self.supervisions() {
            loads.entry((school, teacher)).or_default().push((student, subject));
        }
        loads
    }

    /// For a student who has a seat.
    pub fn set_supervisor(&mut self, student: StudentIx, subject: SubjectIx, name: &str) {
        if let Some(school) = self.school(student) {
            Arc::make_mut(&mut self.supervisors)
                .insert((student, subject), (school, name.to_owned()));
        }
    }

    pub fn forget_supervisors(&mut self) {
        self.supervisors = Arc::default();
    }

    /// Whether a student who teaches as in the earlier plan has another supervisor. A plan with no names says nothing.
    pub fn changes_supervisor(&self, earlier: &Plan, student: StudentIx) -> bool {
        let Some((was, is)) = earlier.seat(student).zip(self.seat(student)) else { return false };
        let differs = |&subject: &SubjectIx| {
            was.taught.contains(&subject)
                && earlier.supervisor(student, subject) != self.supervisor(student, subject)
        };
        !earlier.supervisors.is_empty() && was.school == is.school && is.taught.iter().any(differs)
    }

    pub fn placed(&self) -> usize {
        self.seats().count()
    }

    pub fn unplaced<'a>(&'a self, cohort: &'a Cohort) -> impl Iterator<Item = StudentIx> + 'a {
        cohort.active().filter(|&student| self.seat(student).is_none())
    }

    /// How many each school has.
    pub fn trainees(&self, cohort: &Cohort) -> Vec<usize> {
        let mut trainees = vec![0; cohort.schools.len()];
        self.seats().for_each(|(_, seat)| trainees[seat.school] += 1);
        trainees
    }

    pub fn by_school(&self, cohort: &Cohort) -> Vec<Vec<(StudentIx, Seat)>> {
        let mut by_school = vec![Vec::new(); cohort.schools.len()];
        self.seats().for_each(|(student, seat)| by_school[seat.school].push((student, seat)));
        by_school
    }

    pub fn holders(&self, cell: Cell) -> impl Iterator<Item = StudentIx> + '_ {
        self.seats().filter(move |(_, seat)| seat.uses(cell)).map(|(student, _)| student)
    }

    /// Students of the earlier plan whose school has changed or who have lost it.
    pub fn moved_from(&self, earlier: &Plan, cohort: &Cohort) -> Vec<StudentIx> {
        let moved = |&student: &StudentIx| {
            earlier.school(student).is_some_and(|was| self.school(student) != Some(was))
        };
        cohort.active().filter(moved).collect()
    }

    /// The seats of this plan that `earlier` does not have, by the students' ids.
    pub fn new_seats(&self, earlier: &Plan, cohort: &Cohort) -> Vec<(StudentIx, Seat)> {
        let mut seats: Vec<_> =
            self.seats().filter(|&(student, seat)| earlier.seat(student) != Some(seat)).collect();
        seats.sort_by_key(|&(student, _)| &cohort.students[student].id);
        seats
    }
}

impl PartialEq for Plan {
    fn eq(&self, other: &Self) -> bool {
        self.seats().eq(other.seats()) && self.supervisions().eq(other.supervisions())
    }
}

impl Extend<(StudentIx, Seat)> for Plan {
    fn extend<T: IntoIterator<Item = (StudentIx, Seat)>>(&mut self, seats: T) {
        for (student, seat) in seats {
            self.set(student, Some(seat));
        }
    }
}

impl FromIterator<(StudentIx, Seat)> for Plan {
    fn from_iter<T: IntoIterator<Item = (StudentIx, Seat)>>(seats: T) -> Self {
        let mut plan = Self::default();
        plan.extend(seats);
        plan
    }
}
