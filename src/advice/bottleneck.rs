//! Shortages that can be checked by counting: students who all need one of some places, and outnumber them.
//!
//! Looking at one subject alone turns placement into a matching, and where that matching fails, the
//! cells that it could reach are such a set of places (Hall's theorem).

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use super::Adviser;
use crate::cohort::{Cell, Slot, StudentIx};

#[derive(Clone, Debug, PartialEq)]
pub struct Shortage {
    /// A subject with any that stand in for it, or the schools' totals.
    pub slots: Vec<Slot>,
    /// Every seat open to one of these students takes a place in `cells`.
    /// Shared, as every one of them who is unplaced has a copy of the shortage.
    pub students: Arc<[StudentIx]>,
    pub cells: Vec<Cell>,
    /// Fewer than the students.
    pub places: usize,
}

impl Shortage {
    pub fn missing(&self) -> usize {
        self.students.len() - self.places
    }
}

impl Adviser<'_> {
    /// The worst shortage that this unplaced student is part of.
    pub(super) fn shortage(&self, student: StudentIx) -> Option<Shortage> {
        let cohort = self.cohort;
        let rules = if cohort.substitution_off { &[][..] } else { &cohort.substitutions };
        let with_substitutes = |subject| {
            [subject].into_iter().chain(rules.iter().filter(move |rule| rule.0 == subject).map(|rule| rule.1))
        };
        let mut candidates: Vec<Vec<Slot>> = vec![vec![Slot::Total]];
        for &own in cohort.students[student].subjects.iter() {
            let replaced = rules.iter().filter(|rule| rule.1 == own).map(|rule| rule.0);
            candidates
                .extend(replaced.chain([own]).map(|subject| with_substitutes(subject).map(Slot::Subject).collect()));
            candidates.push(vec![Slot::Subject(own)]);
        }
        candidates.dedup();
        candidates
            .into_iter()
            .filter_map(|slots| Matching::new(self, slots).shortage(student))
            .max_by_key(Shortage::missing)
    }

    /// The distinct shortages among the unplaced, worst first. They may overlap.
    pub fn shortages(&self) -> Vec<Shortage> {
        let mut shortages: Vec<Shortage> = Vec::new();
        let mut covered = HashSet::new();
        for student in self.plan.unplaced(self.cohort).filter(|&student| !self.options(student).is_empty()).take(200) {
            if covered.insert(self.kind_of[student])
                && let Some(shortage) = self.shortage(student)
            {
                covered.extend(shortage.students.iter().map(|&other| self.kind_of[other]));
                shortages.retain(|known| !known.cells.iter().all(|cell| shortage.cells.binary_search(cell).is_ok()));
                shortages.push(shortage);
            }
        }
        shortages.sort_by_key(|shortage| std::cmp::Reverse(shortage.missing()));
        shortages
    }
}

/// A kind of student, the cell that one of them goes to, and the cell that they leave.
type Shift = (usize, Cell, Option<Cell>);

struct Matching<'a> {
    adviser: &'a Adviser<'a>,
    slots: Vec<Slot>,
    /// By kind of student, the cells of which they need one. Empty if they can do without.
    needs: Vec<Vec<Cell>>,
    holders: HashMap<Cell, Vec<usize>>,
}

impl<'a> Matching<'a> {
    fn new(adviser: &'a Adviser, slots: Vec<Slot>) -> Self {
        let limiting = |cell: &Cell| slots.contains(&cell.slot) && adviser.cohort.capacity(*cell).is_some();
        let needs = adviser.options.iter().map(|seats| {
            seats.iter().map(|seat| seat.cells().find(limiting)).collect::<Option<_>>().unwrap_or_default()
        });
        let needs: Vec<Vec<Cell>> = needs.collect();
        let mut holders: HashMap<Cell, Vec<usize>> = HashMap::new();
        for (student, seat) in adviser.plan.seats() {
            let kind = adviser.kind_of[student];
            if let Some(cell) = seat.cells().filter(limiting).find(|cell| needs[kind].contains(cell)) {
                holders.entry(cell).or_default().push(kind);
            }
        }
        Self { adviser, slots, needs, holders }
    }

    fn places(&self, cell: Cell) -> usize {
        self.adviser.cohort.capacity(cell).unwrap_or(0) as usize
    }

    /// Finds a student of this kind a place, by passing others on; or gives the cells reached, all full.
    fn search(&self, kind: usize) -> Result<Vec<Shift>, BTreeSet<Cell>> {
        let mut steps: Vec<(usize, Option<(Cell, usize)>)> = vec![(kind, None)];
        let (mut kinds, mut cells) = (HashSet::from([kind]), BTreeSet::new());
        let mut next = 0;
        while let Some(&(kind, _)) = steps.get(next) {
            for &cell in self.needs[kind].iter().filter(|&&cell| cells.insert(cell)) {
                let holders = self.holders.get(&cell).map_or(&[][..], Vec::as_slice);
                if holders.len() < self.places(cell) {
                    let path = std::iter::successors(Some((cell, next)), |&(_, step)| steps[step].1);
                    return Ok(path
                        .map(|(to, step)| (steps[step].0, to, steps[step].1.map(|(from, _)| from)))
                        .collect());
                }
                steps.extend(
                    holders.iter().filter(|&&holder| kinds.insert(holder)).map(|&holder| (holder, Some((cell, next)))),
                );
            }
            next += 1;
        }
        Err(cells)
    }

    fn shortage(mut self, student: StudentIx) -> Option<Shortage> {
        let adviser = self.adviser;
        let kind = Some(adviser.kind_of[student]).filter(|&kind| !self.needs[kind].is_empty())?;
        // Places that the plan cannot use may still be too few for all who wait, so let those in first.
        let mut others = adviser.plan.unplaced(adviser.cohort).filter(|&other| other != student);
        let cells = loop {
            if let Err(cells) = self.search(kind) {
                break cells;
            }
            for (mover, to, from) in others.by_ref().find_map(|other| self.search(adviser.kind_of[other]).ok())? {
                self.holders.entry(to).or_default().push(mover);
                if let Some(holders) = from.and_then(|from| self.holders.get_mut(&from)) {
                    holders.swap_remove(holders.iter().position(|&holder| holder == mover)?);
                }
            }
        };
        let confined: Vec<bool> =
            self.needs.iter().map(|needs| !needs.is_empty() && needs.iter().all(|cell| cells.contains(cell))).collect();
        let students: Arc<[StudentIx]> =
            adviser.cohort.active().filter(|&other| confined[adviser.kind_of[other]]).collect();
        let places = cells.iter().map(|&cell| self.places(cell)).sum();
        self.slots.retain(|&slot| cells.iter().any(|cell| cell.slot == slot));
        (students.len() > places).then(|| Shortage {
            slots: self.slots,
            students,
            cells: cells.into_iter().collect(),
            places,
        })
    }
}
