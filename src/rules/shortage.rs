//! A shortage that the officer can check by counting, and the cache for finding shortages.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Arc, Mutex, PoisonError};

use crate::cohort::{Cell, Slot, StudentIx};

/// Students who all need a place in one of some cells, and outnumber those places.
#[derive(Clone, Debug, PartialEq)]
pub struct Shortage {
    /// What is short: a subject together with its substitutes, or the schools' totals.
    pub slots: Vec<Slot>,
    /// Every seat that is open to one of these students takes a place in `cells`.
    pub students: Vec<StudentIx>,
    pub cells: Vec<Cell>,
    /// The students who have those places in the plan.
    pub holders: Vec<StudentIx>,
    pub places: usize,
}

impl Shortage {
    pub fn missing(&self) -> usize {
        self.students.len() - self.places
    }
}

/// A cell's dense index, as `Loads::index` gives it.
pub type CellIx = u32;

/// The bipartite graph between classes of students and the cells of some slots.
pub struct DemandGraph {
    /// For each class, the cells of which it needs one. It is empty if the class has a seat that
    /// needs none of them.
    pub cells_of_class: Vec<Vec<CellIx>>,
    /// For each cell, the class of each student who has a place there in the plan.
    pub holders: HashMap<CellIx, Vec<usize>>,
}

/// The full cells that a search from one student reached, within some slots.
#[derive(PartialEq, Eq, Hash)]
pub struct FullCells {
    pub slots: Vec<Slot>,
    pub cells: Vec<CellIx>,
}

/// Many students have the same shortage, so each is computed and stored only once.
#[derive(Default)]
pub struct ShortageCache {
    pub graphs: Memo<Vec<Slot>, Arc<DemandGraph>>,
    pub shortages: Memo<FullCells, Option<Arc<Shortage>>>,
}

/// A map of computed values that several threads can share.
pub struct Memo<Key, Value>(Mutex<HashMap<Key, Value>>);

impl<Key, Value> Default for Memo<Key, Value> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<Key: Hash + Eq, Value: Clone> Memo<Key, Value> {
    /// Returns `None`, and stores nothing, if the value is not known and `compute` gives up. The
    /// lock is not held while it computes.
    pub fn get(&self, key: Key, compute: impl FnOnce(&Key) -> Option<Value>) -> Option<Value> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().get(&key) {
            return Some(known.clone());
        }
        let value = compute(&key)?;
        Some(lock().entry(key).or_insert(value).clone())
    }
}
