//! A plan says which student goes to which school, in which subjects and with which supervisors.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Cell, Cohort, SchoolIx, Seat, StudentIx, SubjectIx, TierCount};

/// One student in one subject. Each supervision needs a supervising teacher, and uses one of that
/// teacher's places.
pub type Supervision = (StudentIx, SubjectIx);

/// Students, each with the school whose minimum they lift by being there.
pub type HeldPlaces = BTreeMap<StudentIx, SchoolIx>;

/// An assignment of seats to some of a cohort's students, with the supervisors where they are
/// known.
///
/// A plan need not obey the rules. `rules::conflicts` checks that.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    /// The seat of each student. Students past the end of the vector have none.
    seats: Vec<Option<Seat>>,
    /// An entry is valid only while the student teaches that subject at that school. Changing a
    /// seat therefore need not update this map, and copies of a plan can share it.
    supervisors: Arc<BTreeMap<Supervision, Supervisor>>,
    /// The school at which each student's place is held. An entry is valid only while they are
    /// there.
    held: Arc<HeldPlaces>,
}

/// Identifies a teacher. Names are unique only within a school.
#[derive(Clone, Debug)]
struct Supervisor {
    school: SchoolIx,
    name: String,
}

impl Plan {
    pub fn seat(&self, student: StudentIx) -> Option<Seat> {
        self.seats.get(student).copied().flatten()
    }

    pub fn school(&self, student: StudentIx) -> Option<SchoolIx> {
        self.seat(student).map(|seat| seat.school)
    }

    /// Gives the student a seat, or takes it away with `None`.
    pub fn set(&mut self, student: StudentIx, seat: Option<Seat>) {
        if self.seats.len() <= student {
            self.seats.resize(student + 1, None);
        }
        self.seats[student] = seat;
    }

    /// The placed students with their seats, in the order of their indices.
    pub fn seats(&self) -> impl Iterator<Item = (StudentIx, Seat)> + '_ {
        self.seats.iter().enumerate().filter_map(|(student, seat)| Some((student, (*seat)?)))
    }

    /// The name of the student's supervisor in the subject, or `None` if nobody has been named.
    pub fn supervisor(&self, student: StudentIx, subject: SubjectIx) -> Option<&str> {
        let supervisor = self.supervisors.get(&(student, subject))?;
        let seat = self.seat(student)?;
        let is_valid = seat.school == supervisor.school && seat.taught.contains(&subject);
        is_valid.then_some(&supervisor.name)
    }

    /// Every supervision that has a named teacher, as the student, the school, the subject and the
    /// teacher's name.
    pub fn supervisions(&self) -> impl Iterator<Item = (StudentIx, SchoolIx, SubjectIx, &str)> {
        self.supervisors.iter().filter_map(|(&(student, subject), supervisor)| {
            let name = self.supervisor(student, subject)?;
            Some((student, supervisor.school, subject, name))
        })
    }

    /// The supervisions of each teacher, who is identified by school and name.
    pub fn by_teacher(&self) -> BTreeMap<(SchoolIx, &str), Vec<Supervision>> {
        let mut loads: BTreeMap<_, Vec<Supervision>> = BTreeMap::new();
        for (student, school, subject, teacher) in self.supervisions() {
            loads.entry((school, teacher)).or_default().push((student, subject));
        }
        loads
    }

    /// Names the student's supervisor in the subject. It does nothing if the student has no seat.
    pub fn set_supervisor(&mut self, student: StudentIx, subject: SubjectIx, name: &str) {
        if let Some(school) = self.school(student) {
            let supervisor = Supervisor { school, name: name.to_owned() };
            Arc::make_mut(&mut self.supervisors).insert((student, subject), supervisor);
        }
    }

    pub fn forget_supervisors(&mut self) {
        self.supervisors = Arc::default();
    }

    /// Whether the student is at the same school as in the earlier plan, but has another supervisor
    /// in a subject that they teach in both. It is false if the earlier plan names no supervisors
    /// at all.
    pub fn changes_supervisor(&self, earlier: &Plan, student: StudentIx) -> bool {
        let Some(old_seat) = earlier.seat(student) else { return false };
        let Some(seat) = self.seat(student) else { return false };
        if earlier.supervisors.is_empty() || old_seat.school != seat.school {
            return false;
        }
        seat.taught.iter().any(|&subject| {
            old_seat.taught.contains(&subject)
                && earlier.supervisor(student, subject) != self.supervisor(student, subject)
        })
    }

    /// Marks the student's place as *held*: it was kept so that nobody moves, although the school
    /// is below its minimum. That lifts the minimum for as long as the student stays there.
    pub fn hold(&mut self, student: StudentIx) {
        if let Some(school) = self.school(student) {
            Arc::make_mut(&mut self.held).insert(student, school);
        }
    }

    pub fn is_held(&self, student: StudentIx) -> bool {
        self.held.get(&student).is_some_and(|&school| self.school(student) == Some(school))
    }

    /// The school of each student whose place is held.
    pub fn held_places(&self) -> HeldPlaces {
        let entries = self.held.iter().map(|(&student, &school)| (student, school));
        entries.filter(|&(student, _)| self.is_held(student)).collect()
    }

    /// The number of students who have a seat.
    pub fn placed(&self) -> usize {
        self.seats().count()
    }

    /// The active students who have no seat.
    pub fn unplaced<'a>(&'a self, cohort: &'a Cohort) -> impl Iterator<Item = StudentIx> + 'a {
        cohort.active().filter(|&student| self.seat(student).is_none())
    }

    /// The number of students at each school.
    pub fn trainees(&self, cohort: &Cohort) -> Vec<usize> {
        let mut trainees = vec![0; cohort.schools.len()];
        for (_, seat) in self.seats() {
            trainees[seat.school] += 1;
        }
        trainees
    }

    /// The figures of each tier of priority, in order.
    pub fn by_tier(&self, cohort: &Cohort) -> Vec<TierCount> {
        let mut counts = BTreeMap::new();
        for student in cohort.active() {
            if let Some(tier) = cohort.students[student].priority {
                let count =
                    counts.entry(tier).or_insert(TierCount { tier, students: 0, placed: 0 });
                count.students += 1;
                count.placed += usize::from(self.seat(student).is_some());
            }
        }
        counts.into_values().collect()
    }

    /// The students at each school, with their seats.
    pub fn by_school(&self, cohort: &Cohort) -> Vec<Vec<(StudentIx, Seat)>> {
        let mut by_school = vec![Vec::new(); cohort.schools.len()];
        for (student, seat) in self.seats() {
            by_school[seat.school].push((student, seat));
        }
        by_school
    }

    /// The students whose seats use a place in the cell.
    pub fn holders(&self, cell: Cell) -> impl Iterator<Item = StudentIx> + '_ {
        self.seats().filter(move |(_, seat)| seat.uses(cell)).map(|(student, _)| student)
    }

    /// The active students who had a school in the earlier plan, and now have another one or none.
    pub fn moved_from(&self, earlier: &Plan, cohort: &Cohort) -> Vec<StudentIx> {
        let moved = |&student: &StudentIx| {
            earlier.school(student).is_some_and(|was| self.school(student) != Some(was))
        };
        cohort.active().filter(moved).collect()
    }

    /// The seats that are new or changed since the earlier plan, sorted by the students' ids.
    pub fn new_seats(&self, earlier: &Plan, cohort: &Cohort) -> Vec<(StudentIx, Seat)> {
        let mut seats: Vec<_> =
            self.seats().filter(|&(student, seat)| earlier.seat(student) != Some(seat)).collect();
        seats.sort_by_key(|&(student, _)| &cohort.students[student].id);
        seats
    }
}

/// Plans are equal if they have the same seats, valid supervisors and held places.
impl PartialEq for Plan {
    fn eq(&self, other: &Self) -> bool {
        self.seats().eq(other.seats())
            && self.supervisions().eq(other.supervisions())
            && self.held_places() == other.held_places()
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
