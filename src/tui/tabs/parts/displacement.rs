//! Says who would have to make room if a student were pinned to a school that is full.
//!
//! The new plan decides who leaves. So a student is said to leave only if no plan can keep them,
//! and otherwise the text names those who hold the places.

use crate::cohort::{Cell, Cohort, SchoolIx, Seat, StudentIx};
use crate::controller::Controller;
use crate::language::{Message, all_of, msg, tr};

/// With more holders than this, it is not checked whether one of them is certain to leave.
const MAX_CHECKED: usize = 6;

pub struct Displacement {
    kind: Kind,
    /// Never empty.
    students: Vec<StudentIx>,
}

enum Kind {
    /// The students cannot stay, and their leaving makes enough room.
    MustLeave,
    /// The students hold the places, and the new plan decides who makes room.
    Holders,
    /// The students are pinned, and there is no room even if all the others leave.
    Pinned,
}

impl Displacement {
    /// Examines the school that has these `trainees` and `full_cells`. Returns `None` if none of
    /// the trainees is what keeps the newcomer out.
    pub fn new(
        controller: &Controller,
        newcomer: StudentIx,
        trainees: &[(StudentIx, Seat)],
        full_cells: &[Cell],
    ) -> Option<Self> {
        let cohort = controller.cohort();
        let loads = &controller.derived().loads;
        let school = full_cells.first()?.school;
        let variants = cohort.subject_variants(cohort.students[newcomer].subjects);
        let fits_beside = |stays: &dyn Fn(StudentIx) -> bool| {
            let mut load = loads.school_load(cohort, school);
            for &(trainee, seat) in trainees {
                if trainee == newcomer || !stays(trainee) {
                    load.remove(seat);
                }
            }
            variants.iter().any(|&taught| load.blockers(Seat { school, taught }).is_empty())
        };
        let is_pinned = |student: StudentIx| cohort.students[student].pin.is_some();

        let competing: Vec<Cell> =
            full_cells.iter().flat_map(|&cell| loads.with_competing_cells(cohort, cell)).collect();
        let (pinned, unpinned): (Vec<StudentIx>, Vec<StudentIx>) = trainees
            .iter()
            .filter(|(_, seat)| competing.iter().any(|&cell| seat.uses(cell)))
            .map(|&(trainee, _)| trainee)
            .filter(|&trainee| trainee != newcomer)
            .partition(|&trainee| is_pinned(trainee));
        if !fits_beside(&|_| false) {
            return None;
        }
        if !fits_beside(&is_pinned) {
            return Self::of(Kind::Pinned, pinned);
        }
        // A student who can teach a substitute subject may make room without leaving.
        let may_substitute = |&student: &StudentIx| may_substitute(cohort, student, school);
        if unpinned.len() <= MAX_CHECKED && !pinned.iter().any(may_substitute) {
            let mut leavers = unpinned.clone();
            leavers.retain(|holder| {
                !may_substitute(holder)
                    && !fits_beside(&|trainee| trainee == *holder || is_pinned(trainee))
            });
            if fits_beside(&|trainee| !leavers.contains(&trainee)) {
                return Self::of(Kind::MustLeave, leavers);
            }
        }
        Self::of(Kind::Holders, unpinned)
    }

    fn of(kind: Kind, students: Vec<StudentIx>) -> Option<Self> {
        if students.is_empty() { None } else { Some(Self { kind, students }) }
    }

    fn names(&self, cohort: &Cohort, most: usize) -> Message {
        all_of(self.students.iter().map(|&student| cohort.students[student].name_or_id()), most)
    }

    /// A few words for the school's row in the picker.
    pub fn note(&self, cohort: &Cohort) -> String {
        let names = self.names(cohort, 1);
        match self.kind {
            Kind::MustLeave => tr!("students-full-leaves-note", names, count = self.students.len()),
            Kind::Holders => tr!("students-full-holders-note", names),
            Kind::Pinned => tr!("students-full-pinned-note", names),
        }
    }

    /// The sentences that the picker shows while the school is selected.
    pub fn remark(&self, cohort: &Cohort, full_cells: &[Cell]) -> String {
        let names = self.names(cohort, 2);
        let count = self.students.len();
        let who = match self.kind {
            Kind::MustLeave => msg!("students-full-leaves", names, count),
            Kind::Holders => msg!("students-full-holders", names, count),
            Kind::Pinned => msg!("students-full-pinned", names, count),
        };
        let subjects = all_of(full_cells.iter().map(|cell| cohort.slot_label(cell.slot)), 3);
        msg!("students-full-subjects", subjects).followed_by(who).to_string()
    }
}

/// Whether the school offers the student more than one combination of subjects.
fn may_substitute(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> bool {
    let variants = cohort.subject_variants(cohort.students[student].subjects);
    variants.iter().filter(|taught| cohort.schools[school].offers(taught)).count() > 1
}
