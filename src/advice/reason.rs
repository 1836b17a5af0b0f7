//! Why a student has no place.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Adviser, Shortage};
use crate::cohort::{Cell, SchoolIx, Seat, Slot, StudentIx};

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    /// No acceptable school could take the student even when empty.
    NoSchool {
        /// Acceptable schools that lack just one thing, best first.
        near_misses: Vec<(Seat, Slot)>,
        /// Those that would do, but for a rule of the office's.
        barred: Vec<SchoolIx>,
        /// Whether some school is acceptable at all.
        accepts_some: bool,
    },
    /// The student would fit without the pins of these students.
    Pins { pinned: Vec<StudentIx> },
    Competition {
        /// `None` where no one subject is short, and only the combinations fail.
        shortage: Option<Arc<Shortage>>,
        /// Each school that could take the student, with what is full there.
        blocked: Vec<(SchoolIx, Vec<Cell>)>,
        /// Where there is no shortage, who has the places in those cells, or their teachers.
        holders: Vec<StudentIx>,
        /// The seat that turns the fewest out, and who they are.
        swap: Option<(Seat, Vec<StudentIx>)>,
    },
    /// A school could take the student when empty. There was no time to find out more.
    NotWorkedOut,
}

impl Reason {
    pub fn shortage(&self) -> Option<&Arc<Shortage>> {
        if let Self::Competition { shortage, .. } = self { shortage.as_ref() } else { None }
    }

    pub fn code(&self) -> &'static str {
        match self {
            Self::NoSchool { .. } => "no-school",
            Self::Pins { .. } => "pins",
            Self::Competition { .. } | Self::NotWorkedOut => "competition",
        }
    }
}

impl Adviser<'_> {
    pub(super) fn reason(&self, student: StudentIx) -> Reason {
        let options = self.options(student);
        if options.is_empty() {
            let person = &self.cohort.students[student];
            return Reason::NoSchool {
                near_misses: self.near_misses(student),
                barred: self.cohort.barred_schools(person),
                accepts_some: !self.cohort.acceptable_schools(person).is_empty(),
            };
        }
        if let Some(pinned) = self.pins_in_the_way(options) {
            return Reason::Pins { pinned };
        }
        let shortage = self.shortage(student);
        if shortage.is_none() && self.stop.is_due() {
            return Reason::NotWorkedOut;
        }
        let blockers = |seat: &Seat| self.loads.blockers(self.cohort, *seat).collect::<Vec<_>>();
        let by_school = options.chunk_by(|a, b| a.school == b.school);
        let blocked: Vec<(SchoolIx, Vec<Cell>)> = by_school
            .filter_map(|seats| {
                Some((seats[0].school, seats.iter().map(blockers).min_by_key(Vec::len)?))
            })
            .collect();
        let swaps =
            options.iter().take(200).filter_map(|&seat| Some((seat, self.turned_out_by(seat)?)));
        let swap = swaps.min_by_key(|(_, leavers)| {
            (
                leavers.len(),
                leavers.iter().filter(|&&leaver| self.cohort.students[leaver].priority).count(),
            )
        });
        let full = blocked.iter().filter(|_| shortage.is_none()).flat_map(|(_, full)| full);
        let holders =
            self.holders(full.flat_map(|&cell| self.loads.with_competing_cells(self.cohort, cell)));
        Reason::Competition { shortage, blocked, holders, swap }
    }

    fn near_misses(&self, student: StudentIx) -> Vec<(Seat, Slot)> {
        let (cohort, person) = (self.cohort, &self.cohort.students[student]);
        let variants = cohort.subject_variants(person.subjects);
        let near_miss = |(school, _): (SchoolIx, usize)| {
            variants.iter().find_map(|&taught| {
                let seat = Seat { school, taught };
                let mut lacking = self.no_loads.blockers(cohort, seat);
                lacking.next().filter(|_| lacking.next().is_none()).map(|cell| (seat, cell.slot))
            })
        };
        cohort.acceptable_schools(person).into_iter().filter_map(near_miss).collect()
    }

    /// The pinned students who by themselves fill every seat open to the student, if they do. Without the pins of all
    /// who are named, at least one of those seats is free.
    fn pins_in_the_way(&self, options: &[Seat]) -> Option<Vec<StudentIx>> {
        let (cohort, loads) = (self.cohort, &self.pinned_loads);
        let mut full: BTreeSet<Cell> = BTreeSet::new();
        for &seat in options {
            let blockers: Vec<Cell> = loads.blockers(cohort, seat).collect();
            if blockers.is_empty() {
                return None;
            }
            full.extend(blockers);
        }
        let pinned_holders = |cells: Vec<Cell>| {
            let mut holders = self.holders(cells);
            holders.retain(|&holder| cohort.students[holder].pin.is_some());
            holders
        };
        let pinned = pinned_holders(
            full.iter().flat_map(|&cell| loads.with_competing_cells(cohort, cell)).collect(),
        );
        if options.iter().any(|&seat| self.is_free_without(&pinned, seat)) {
            return Some(pinned);
        }
        // The teachers are needed in other subjects too, so every pin at these schools is in the way.
        Some(pinned_holders(full.iter().map(|&cell| Cell { slot: Slot::Total, ..cell }).collect()))
    }

    /// Whether the seat would be free beside the pinned students other than `unpinned`, which is sorted.
    fn is_free_without(&self, unpinned: &[StudentIx], seat: Seat) -> bool {
        let mut load = self.pinned_loads.at(self.cohort, seat.school);
        for &(holder, held) in &self.by_school[seat.school] {
            if unpinned.binary_search(&holder).is_ok() {
                load.remove(held);
            }
        }
        load.blockers(seat).is_empty()
    }

    /// Unpinned students whose leaving would free the seat, preferring those who free more of it.
    fn turned_out_by(&self, seat: Seat) -> Option<Vec<StudentIx>> {
        let mut here = self.by_school[seat.school].clone();
        here.retain(|&(student, _)| self.cohort.students[student].pin.is_none());
        let (mut load, mut leavers) = (self.loads.at(self.cohort, seat.school), Vec::new());
        while let full @ 1.. = load.blockers(seat).len() {
            let merit = |&at: &usize| {
                let (person, freed) = (
                    &self.cohort.students[here[at].0],
                    full - load.blockers_without(here[at].1, seat).len().min(full),
                );
                (freed, !person.priority, &person.id)
            };
            let (leaver, held) =
                here.swap_remove((0..here.len()).max_by_key(merit).filter(|at| merit(at).0 > 0)?);
            load.remove(held);
            leavers.push(leaver);
        }
        Some(leavers)
    }
}
