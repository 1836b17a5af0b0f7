//! Looking at one subject alone turns placement into a matching. Where that matching fails, the cells that it could
//! reach are a shortage (Hall's theorem).

use std::collections::{BTreeSet, HashMap, HashSet};
use std::hash::Hash;
use std::sync::{Arc, Mutex, PoisonError};

use super::{Adviser, Shortage};
use crate::cohort::{Cell, Seat, Slot, StudentIx};

/// What the students have in common, so that each is worked out and stored once.
#[derive(Default)]
pub(super) struct Known {
    needs: Memo<Vec<Slot>, Arc<Needs>>,
    shortages: Memo<Reach, Option<Arc<Shortage>>>,
}

/// The slots that were looked at, and the full cells that a student reached.
type Reach = (Vec<Slot>, Vec<CellIx>);

struct Memo<Key, Value>(Mutex<HashMap<Key, Value>>);

impl<Key, Value> Default for Memo<Key, Value> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<Key: Hash + Eq, Value: Clone> Memo<Key, Value> {
    /// `None` if it is not known and `work` gives up.
    fn get(&self, key: Key, work: impl FnOnce(&Key) -> Option<Value>) -> Option<Value> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = lock().get(&key).cloned();
        known.or_else(|| work(&key).map(|value| lock().entry(key).or_insert(value).clone()))
    }
}

/// A cell's index in the loads.
type CellIx = u32;

/// A kind of student, the cell that one of them goes to, and the cell that they leave.
type Shift = (usize, CellIx, Option<CellIx>);

/// The cohort and the plan as some slots see them.
struct Needs {
    /// By kind of student, the cells of which they need one. Empty if they can do without.
    of_kind: Vec<Vec<CellIx>>,
    /// The kind of each student who has a place in the cell.
    holders: HashMap<CellIx, Vec<usize>>,
}

impl Needs {
    /// `None` if time is up.
    fn new(adviser: &Adviser, slots: &[Slot]) -> Option<Self> {
        let cohort = adviser.cohort;
        let limiting = |seat: Seat| {
            let cells = seat
                .cells()
                .filter(|cell| slots.contains(&cell.slot) && cohort.capacity(*cell).is_some());
            cells.map(|cell| adviser.loads.index(cell) as CellIx)
        };
        let mut of_kind = Vec::new();
        for kind in &adviser.kinds {
            if adviser.stop.is_due() {
                return None;
            }
            let needs = adviser.options(kind.speaker).iter().map(|&seat| limiting(seat).next());
            of_kind.push(needs.collect::<Option<Vec<CellIx>>>().unwrap_or_default());
        }
        let mut holders: HashMap<CellIx, Vec<usize>> = HashMap::new();
        for (student, seat) in adviser.plan.seats() {
            let kind = adviser.kind_of[student];
            if let Some(cell) = limiting(seat).find(|cell| of_kind[kind].contains(cell)) {
                holders.entry(cell).or_default().push(kind);
            }
        }
        Some(Self { of_kind, holders })
    }
}

pub struct Matching<'a> {
    adviser: &'a Adviser<'a>,
    slots: Vec<Slot>,
    needs: Arc<Needs>,
    /// The holders of the cells in which they are no longer the plan's.
    changed: HashMap<CellIx, Vec<usize>>,
}

impl<'a> Matching<'a> {
    /// `None` if time is up.
    pub fn new(adviser: &'a Adviser, slots: Vec<Slot>) -> Option<Self> {
        let needs = adviser
            .known
            .needs
            .get(slots.clone(), |slots| Needs::new(adviser, slots).map(Arc::new))?;
        (!adviser.stop.is_due()).then(|| Self { adviser, slots, needs, changed: HashMap::new() })
    }

    fn places(&self, cell: CellIx) -> usize {
        self.adviser.cohort.capacity(self.adviser.loads.cell(cell as usize)).unwrap_or(0) as usize
    }

    fn holders(&self, cell: CellIx) -> &[usize] {
        self.changed.get(&cell).or_else(|| self.needs.holders.get(&cell)).map_or(&[], Vec::as_slice)
    }

    fn holders_mut(&mut self, cell: CellIx) -> &mut Vec<usize> {
        self.changed
            .entry(cell)
            .or_insert_with(|| self.needs.holders.get(&cell).cloned().unwrap_or_default())
    }

    /// Finds a student of this kind a place, by passing others on; or gives the cells reached, all full.
    fn search(&self, kind: usize) -> Result<Vec<Shift>, Vec<CellIx>> {
        let mut steps: Vec<(usize, Option<(CellIx, usize)>)> = vec![(kind, None)];
        let (mut kinds, mut cells) = (HashSet::from([kind]), HashSet::new());
        let mut next = 0;
        while let Some(&(kind, _)) = steps.get(next) {
            for &cell in self.needs.of_kind[kind].iter().filter(|&&cell| cells.insert(cell)) {
                let holders = self.holders(cell);
                if holders.len() < self.places(cell) {
                    let path =
                        std::iter::successors(Some((cell, next)), |&(_, step)| steps[step].1);
                    return Ok(path
                        .map(|(to, step)| (steps[step].0, to, steps[step].1.map(|(from, _)| from)))
                        .collect());
                }
                steps.extend(
                    holders
                        .iter()
                        .filter(|&&holder| kinds.insert(holder))
                        .map(|&holder| (holder, Some((cell, next)))),
                );
            }
            next += 1;
        }
        let mut cells = Vec::from_iter(cells);
        cells.sort_unstable();
        Err(cells)
    }

    /// The cells that the student can reach, once they are all full.
    fn fill_around(&mut self, student: StudentIx) -> Option<Vec<CellIx>> {
        let (adviser, needs) = (self.adviser, self.needs.clone());
        let kind =
            Some(adviser.kind_of[student]).filter(|&kind| !needs.of_kind[kind].is_empty())?;
        // Places that the plan cannot use may still be too few for all who wait, so let those in first.
        let others = adviser.plan.unplaced(adviser.cohort).filter(|&other| other != student);
        let mut others = others
            .map(|other| adviser.kind_of[other])
            .filter(|&other| !needs.of_kind[other].is_empty());
        let mut stuck = HashSet::new();
        loop {
            if let Err(cells) = self.search(kind) {
                return Some(cells);
            }
            let mut way_in = |other: usize| {
                let path = (!stuck.contains(&other) && !adviser.stop.is_due())
                    .then(|| self.search(other))?;
                path.map_err(|_| stuck.insert(other)).ok()
            };
            for (mover, to, from) in others.find_map(&mut way_in)? {
                self.holders_mut(to).push(mover);
                if let Some(holders) = from.map(|from| self.holders_mut(from)) {
                    holders.swap_remove(holders.iter().position(|&holder| holder == mover)?);
                }
            }
        }
    }

    pub fn shortage(mut self, student: StudentIx) -> Option<Arc<Shortage>> {
        let key = (self.slots.clone(), self.fill_around(student)?);
        self.adviser
            .known
            .shortages
            .get(key, |(_, cells)| Some(self.shortage_in(cells).map(Arc::new)))?
    }

    fn shortage_in(&self, cells: &[CellIx]) -> Option<Shortage> {
        let adviser = self.adviser;
        let is_confined = |needs: &Vec<CellIx>| {
            !needs.is_empty() && needs.iter().all(|cell| cells.binary_search(cell).is_ok())
        };
        let confined: Vec<bool> = self.needs.of_kind.iter().map(is_confined).collect();
        let students: Vec<StudentIx> =
            adviser.cohort.active().filter(|&other| confined[adviser.kind_of[other]]).collect();
        let places = cells.iter().map(|&cell| self.places(cell)).sum();
        let cells: BTreeSet<Cell> =
            cells.iter().map(|&cell| adviser.loads.cell(cell as usize)).collect();
        let slots = self
            .slots
            .iter()
            .copied()
            .filter(|&slot| cells.iter().any(|cell| cell.slot == slot))
            .collect();
        let (holders, cells) = (adviser.holders(cells.iter().copied()), Vec::from_iter(cells));
        (students.len() > places).then_some(Shortage { slots, students, cells, holders, places })
    }
}
