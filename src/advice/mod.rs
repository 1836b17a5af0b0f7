//! Why a student is unplaced and what would seat them, as data. `report` puts it into words.

mod bottleneck;
mod calls;
mod extras;
mod placed;
mod reason;
mod remedy;
mod single_places;
#[cfg(test)]
mod tests;
mod wishes;

use std::collections::{BTreeSet, HashMap};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::cohort::{Cell, Cohort, Loads, Plan, Refusal, Seat, StudentIx};
use crate::placement::{self, Depth, Fate, Fates};
use crate::sat::Stop;
pub use bottleneck::Shortage;
pub use calls::{Call, calls};
pub use extras::{Extra, Purchase};
pub use placed::{Obstacle, better_choices, obstacle};
pub use reason::Reason;
pub use remedy::Remedy;
pub use single_places::SinglePlaces;
pub use wishes::WishGain;

#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    pub student: StudentIx,
    pub reason: Reason,
    /// Cheapest first. Each has passed the validator.
    pub remedies: Vec<Remedy>,
}

impl Explanation {
    /// The fewest extra places, unless there is no school to ask.
    pub fn purchase(&self) -> Option<&Purchase> {
        self.remedies.iter().find_map(|remedy| if let Remedy::Extra(purchase) = remedy { Some(purchase) } else { None })
    }
}

/// The bound to advise by. One found under `keep` says nothing of plans that move people.
pub fn overall_bound(bound: usize, keep: bool) -> usize {
    if keep { usize::MAX } else { bound }
}

/// Answers questions about one plan, which must break no rule other than by clashing pins.
pub struct Adviser<'a> {
    cohort: &'a Cohort,
    plan: &'a Plan,
    /// No plan places more.
    bound: usize,
    seed: u64,
    stop: &'a Stop,
    loads: Loads,
    /// Cells that are not to be asked for, in order.
    refused: Vec<Cell>,
    /// Students who are alike share a kind, and a kind's options.
    kind_of: Vec<usize>,
    options: Vec<Vec<Seat>>,
}

impl<'a> Adviser<'a> {
    pub fn new(cohort: &'a Cohort, plan: &'a Plan, bound: usize, seed: u64, stop: &'a Stop) -> Self {
        let (mut kinds, mut options) = (HashMap::new(), Vec::new());
        let mut kind_of = Vec::with_capacity(cohort.students.len());
        for student in &cohort.students {
            kind_of.push(*kinds.entry(student.likeness()).or_insert_with(|| {
                options.push(cohort.options(student));
                options.len() - 1
            }));
        }
        Self { cohort, plan, bound, seed, stop, loads: Loads::new(cohort, plan), refused: Vec::new(), kind_of, options }
    }

    /// Asks for none of the places that have been refused.
    pub fn heeding(self, refusals: &BTreeSet<Refusal>) -> Self {
        Self { refused: self.cohort.refused_cells(refusals), ..self }
    }

    fn may_ask_for(&self, cell: Cell) -> bool {
        self.refused.binary_search(&cell).is_err()
    }

    /// The seats that the student could take in an empty plan.
    pub fn options(&self, student: StudentIx) -> &[Seat] {
        &self.options[self.kind_of[student]]
    }

    fn is_maximum(&self) -> bool {
        self.plan.placed() >= self.bound
    }

    /// What decided that each of the unplaced has no place. Of a plan that may not be a largest one, little can be said.
    pub fn fates(&self, depth: Depth) -> Fates {
        let mut fates = if self.is_maximum() {
            placement::fates(self.cohort, self.plan, depth, self.seed, self.stop)
        } else {
            Fates::new()
        };
        let without_a_school = self.plan.unplaced(self.cohort).filter(|&student| self.options(student).is_empty());
        fates.extend(without_a_school.map(|student| (student, Fate::NoRoom)));
        fates
    }

    pub fn explain(&self, student: StudentIx) -> Explanation {
        // One of a kind speaks for all, whichever of them is asked about or stands first in the list.
        let twins = self.plan.unplaced(self.cohort).filter(|&other| self.kind_of[other] == self.kind_of[student]);
        let first = twins.min_by_key(|&twin| &self.cohort.students[twin].id).unwrap_or(student);
        let remedies = self.remedies(first);
        self.for_twin(&Explanation { student: first, reason: self.reason(first, &remedies), remedies }, student)
    }

    /// Students who are alike have the same kind, and the same explanation while unplaced.
    pub fn kind(&self, student: StudentIx) -> usize {
        self.kind_of[student]
    }

    /// The explanation of one unplaced student, for another of the same kind.
    pub fn for_twin(&self, known: &Explanation, student: StudentIx) -> Explanation {
        let remedies = known.remedies.iter().map(|remedy| remedy.for_twin(self.cohort, known.student, student));
        Explanation { student, reason: known.reason.clone(), remedies: remedies.collect() }
    }

    pub fn explain_all(&self) -> Vec<Explanation> {
        let unplaced: Vec<StudentIx> = self.plan.unplaced(self.cohort).collect();
        let mut firsts = unplaced.clone();
        firsts.sort_by_key(|&student| self.kind_of[student]);
        firsts.dedup_by_key(|student| self.kind_of[*student]);
        let known = in_parallel(&firsts, |&student| self.explain(student));
        let twin =
            |student: StudentIx| &known[firsts.partition_point(|&first| self.kind_of[first] < self.kind_of[student])];
        unplaced.into_iter().map(|student| self.for_twin(twin(student), student)).collect()
    }
}

/// Maps on all cores. The results keep their order, so they do not depend on the machine.
fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let share = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        indices.map_while(|index| Some((index, work(items.get(index)?)))).collect::<Vec<_>>()
    };
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(items.len()).min(4);
    let mut results = std::thread::scope(|scope| {
        let helpers: Vec<_> = (1..threads).map(|_| scope.spawn(share)).collect();
        let mut results = share();
        for helper in helpers {
            results.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results
    });
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}
