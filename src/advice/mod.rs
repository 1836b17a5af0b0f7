//! Why a student is unplaced and what would seat them, as data. `report` puts it into words.

mod bottleneck;
mod calls;
mod extras;
mod matching;
mod placed;
mod reason;
mod remedy;
mod single_places;
mod sketch;
#[cfg(test)]
mod tests;
mod wishes;

use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, OnceLock};

use crate::cohort::{Cell, Cohort, Loads, Plan, Refusal, Seat, StudentIx};
use crate::placement::{self, CauseDetail, Decision, ExclusionCause, ExclusionCauses};
use crate::sat::Stop;
use crate::threads::in_parallel;
pub use bottleneck::Shortage;
pub use calls::{Call, calls};
pub use extras::{Extra, ExtraPlacesPlan, PlaceEveryone};
use matching::Known;
pub use placed::{Obstacle, better_choices, obstacle};
pub use reason::Reason;
use remedy::Remedies;
pub use remedy::Remedy;
pub use single_places::SinglePlaces;
pub use wishes::WishGain;

#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    pub student: StudentIx,
    pub reason: Arc<Reason>,
    /// Cheapest first.
    pub remedies: Vec<Remedy>,
    /// If not, a search was cut short, and there may be other and cheaper remedies.
    pub is_complete: bool,
}

impl Explanation {
    /// The fewest extra places, unless there is no school to ask.
    pub fn extra_places_plan(&self) -> Option<&ExtraPlacesPlan> {
        self.remedies.iter().find_map(|remedy| {
            if let Remedy::Extra(purchase) = remedy { Some(purchase) } else { None }
        })
    }
}

/// A search ended with neither a result nor a proof that there is none.
#[derive(Debug)]
struct GaveUp;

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
    /// Those of the pinned students alone, and of an empty plan.
    pinned_loads: Loads,
    no_loads: Loads,
    by_school: Vec<Vec<(StudentIx, Seat)>>,
    is_maximum: bool,
    /// Cells that are not to be asked for, in order.
    refused: Vec<Cell>,
    /// Students who are alike share a kind, and a kind's options.
    kind_of: Vec<usize>,
    kinds: Vec<Kind>,
    known: Known,
}

struct Kind {
    /// One speaks for all, whichever is asked about or stands first in the list: the unplaced one with the lowest id.
    speaker: StudentIx,
    options: OnceLock<Vec<Seat>>,
}

impl<'a> Adviser<'a> {
    pub fn new(
        cohort: &'a Cohort,
        plan: &'a Plan,
        bound: usize,
        seed: u64,
        stop: &'a Stop,
    ) -> Self {
        let (mut by_likeness, mut kinds, mut kind_of) = (HashMap::new(), Vec::new(), Vec::new());
        let precedence = |student: StudentIx| {
            let person = &cohort.students[student];
            (person.withdrawn || plan.seat(student).is_some(), &person.id)
        };
        for (student, person) in cohort.students.iter().enumerate() {
            let kind = *by_likeness.entry(person.class_key()).or_insert(kinds.len());
            match kinds.get_mut(kind) {
                None => kinds.push(Kind { speaker: student, options: OnceLock::new() }),
                Some(kind) if precedence(student) < precedence(kind.speaker) => {
                    kind.speaker = student
                }
                Some(_) => {}
            }
            kind_of.push(kind);
        }
        let pins: Plan =
            plan.seats().filter(|&(student, _)| cohort.students[student].pin.is_some()).collect();
        Self {
            cohort,
            plan,
            bound,
            seed,
            stop,
            loads: Loads::new(cohort, plan),
            pinned_loads: Loads::new(cohort, &pins),
            no_loads: Loads::new(cohort, &Plan::default()),
            by_school: plan.by_school(cohort),
            is_maximum: plan.placed() >= bound,
            refused: Vec::new(),
            kind_of,
            kinds,
            known: Known::default(),
        }
    }

    /// Asks for none of the places that have been refused.
    pub fn with_refusals(self, refusals: &BTreeSet<Refusal>) -> Self {
        Self { refused: self.cohort.refused_cells(refusals), ..self }
    }

    fn may_ask_for(&self, cell: Cell) -> bool {
        self.refused.binary_search(&cell).is_err()
    }

    /// The seats that the student could take in an empty plan.
    pub fn options(&self, student: StudentIx) -> &[Seat] {
        self.kinds[self.kind_of[student]]
            .options
            .get_or_init(|| self.cohort.options(&self.cohort.students[student]))
    }

    /// The students who hold a place in any of the cells, in order.
    fn holders(&self, cells: impl IntoIterator<Item = Cell>) -> Vec<StudentIx> {
        let in_cell = |cell: Cell| {
            self.by_school[cell.school].iter().filter(move |(_, seat)| seat.uses(cell))
        };
        let mut holders: Vec<StudentIx> =
            cells.into_iter().flat_map(in_cell).map(|&(holder, _)| holder).collect();
        holders.sort_unstable();
        holders.dedup();
        holders
    }

    /// What decided that each of the unplaced has no place. Of a plan that may not be a largest one, little can be said.
    pub fn exclusion_causes(&self, decision: &Decision, depth: CauseDetail) -> ExclusionCauses {
        let mut causes = if self.is_maximum {
            placement::exclusion_causes(self.cohort, self.plan, decision, depth, self.stop)
        } else {
            ExclusionCauses::new()
        };
        let without_a_school =
            self.plan.unplaced(self.cohort).filter(|&student| self.options(student).is_empty());
        causes.extend(without_a_school.map(|student| (student, ExclusionCause::NoRoom)));
        causes
    }

    pub fn explain(&self, student: StudentIx) -> Explanation {
        let sketch = self.sketch(self.kinds[self.kind_of[student]].speaker);
        self.for_classmate(&self.complete(&sketch), student)
    }

    /// The sketch with every remedy, or the sketch itself if time is up.
    fn complete(&self, sketch: &Explanation) -> Explanation {
        if self.stop.is_due() {
            return sketch.clone();
        }
        let Remedies { found: remedies, is_complete } = self.remedies(sketch.student);
        let by_pins = |remedy: &Remedy| match remedy {
            Remedy::Unpin { pinned, .. } => Some(Arc::new(Reason::Pins { pinned: pinned.clone() })),
            _ => None,
        };
        let reason = remedies.iter().find_map(by_pins).unwrap_or_else(|| sketch.reason.clone());
        Explanation {
            student: sketch.student,
            reason,
            remedies,
            is_complete: is_complete && !self.stop.is_due(),
        }
    }

    /// Students who are alike have the same kind, and the same explanation while unplaced.
    pub fn class_of(&self, student: StudentIx) -> usize {
        self.kind_of[student]
    }

    /// The explanation of one unplaced student, for another of the same kind.
    pub fn for_classmate(&self, known: &Explanation, student: StudentIx) -> Explanation {
        let remedies = known
            .remedies
            .iter()
            .map(|remedy| remedy.for_twin(self.cohort, known.student, student));
        Explanation {
            student,
            reason: known.reason.clone(),
            remedies: remedies.collect(),
            ..*known
        }
    }

    /// Everyone gets a sketch before anyone gets more, in case time runs out.
    pub fn explain_all(&self) -> Vec<Explanation> {
        let unplaced: Vec<StudentIx> = self.plan.unplaced(self.cohort).collect();
        let kinds = Vec::from_iter(BTreeSet::from_iter(
            unplaced.iter().map(|&student| self.kind_of[student]),
        ));
        let sketches = in_parallel(&kinds, |&kind| self.sketch(self.kinds[kind].speaker));
        let known = in_parallel(&sketches, |sketch| self.complete(sketch));
        let twin = |student: StudentIx| {
            &known[kinds.partition_point(|&kind| kind < self.kind_of[student])]
        };
        unplaced.into_iter().map(|student| self.for_classmate(twin(student), student)).collect()
    }
}
