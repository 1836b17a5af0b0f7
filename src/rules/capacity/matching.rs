//! Finds shortages by bipartite matching.
//!
//! If only one subject is considered, placement is a matching of students to places. When a student
//! has no augmenting path, the cells that the search reached are all full, and the students who can
//! use no others outnumber their places (Hall's theorem). That is a shortage.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use crate::cohort::{Cell, Cohort, Seat, Slot, StudentIx, SubjectIx};
use crate::rules::plan_view::PlanView;
use crate::rules::shortage::{CellIx, DemandGraph, FullCells, Shortage};

/// Of the shortages that this unplaced student is part of, the one with the most places missing.
/// Once time is up, none is found.
pub fn worst_shortage(view: &PlanView, student: StudentIx) -> Option<Arc<Shortage>> {
    slot_sets(view.cohort, student)
        .into_iter()
        .filter_map(|slots| shortage_in_slots(view, slots, student))
        .max_by_key(|shortage| shortage.missing())
}

/// The sets of slots that might be short for this student: the totals, each of their subjects, and
/// each subject together with its substitutes.
fn slot_sets(cohort: &Cohort, student: StudentIx) -> Vec<Vec<Slot>> {
    let rules: &[_] = if cohort.substitution_off { &[] } else { &cohort.substitutions };
    let with_substitutes = |subject: SubjectIx| {
        let mut slots = vec![Slot::Subject(subject)];
        for &(replaced, substitute) in rules {
            if replaced == subject {
                slots.push(Slot::Subject(substitute));
            }
        }
        slots
    };
    let mut sets = vec![vec![Slot::Total]];
    for &own in cohort.students[student].subjects.iter() {
        for &(replaced, substitute) in rules {
            if substitute == own {
                sets.push(with_substitutes(replaced));
            }
        }
        sets.push(with_substitutes(own));
        sets.push(vec![Slot::Subject(own)]);
    }
    sets.dedup();
    sets
}

fn shortage_in_slots(
    view: &PlanView,
    slots: Vec<Slot>,
    student: StudentIx,
) -> Option<Arc<Shortage>> {
    let cache = &view.shortage_cache;
    let graph = cache.graphs.get(slots.clone(), |slots| demand_graph(view, slots).map(Arc::new))?;
    if view.stop.is_due() {
        return None;
    }
    let mut matching = Matching { view, graph: &graph, changed_holders: HashMap::new() };
    let full = FullCells { slots, cells: matching.full_cells_around(student)? };
    // The cache stores "no shortage" too, so the count is wrapped in a second `Option`.
    cache.shortages.get(full, |full| Some(count_shortage(view, &graph, full).map(Arc::new)))?
}

/// Returns `None` if time is up.
fn demand_graph(view: &PlanView, slots: &[Slot]) -> Option<DemandGraph> {
    let is_limited =
        |cell: &Cell| slots.contains(&cell.slot) && view.cohort.capacity(*cell).is_some();
    let cells_of =
        |seat: Seat| seat.cells().filter(is_limited).map(|cell| view.loads.index(cell) as CellIx);
    let mut cells_of_class = Vec::new();
    for class in 0..view.class_count() {
        if view.stop.is_due() {
            return None;
        }
        let seats = view.possible_seats(view.representative(class));
        // A seat needs all of its cells, so counting only its first never overstates a shortage. If
        // some seat has no cell in these slots, the class can avoid them, and its list is empty.
        let cells: Option<Vec<CellIx>> = seats.iter().map(|&seat| cells_of(seat).next()).collect();
        cells_of_class.push(cells.unwrap_or_default());
    }
    let mut holders: HashMap<CellIx, Vec<usize>> = HashMap::new();
    for (student, seat) in view.plan.seats() {
        let class = view.class_of[student];
        if let Some(cell) = cells_of(seat).find(|cell| cells_of_class[class].contains(cell)) {
            holders.entry(cell).or_default().push(class);
        }
    }
    Some(DemandGraph { cells_of_class, holders })
}

fn places(view: &PlanView, cell: CellIx) -> usize {
    view.cohort.capacity(view.loads.cell(cell as usize)).unwrap_or(0) as usize
}

/// Counts the students and the places again, so that only a true shortage is ever quoted.
fn count_shortage(view: &PlanView, graph: &DemandGraph, full: &FullCells) -> Option<Shortage> {
    let needs_only_these = |cells: &Vec<CellIx>| {
        !cells.is_empty() && cells.iter().all(|cell| full.cells.binary_search(cell).is_ok())
    };
    let is_confined: Vec<bool> = graph.cells_of_class.iter().map(needs_only_these).collect();
    let students: Vec<StudentIx> =
        view.cohort.active().filter(|&student| is_confined[view.class_of[student]]).collect();
    let places = full.cells.iter().map(|&cell| places(view, cell)).sum();
    if students.len() <= places {
        return None;
    }
    let cells: BTreeSet<Cell> =
        full.cells.iter().map(|&cell| view.loads.cell(cell as usize)).collect();
    let mut slots = full.slots.clone();
    slots.retain(|&slot| cells.iter().any(|cell| cell.slot == slot));
    let holders = view.holders(cells.iter().copied());
    Some(Shortage { slots, students, cells: Vec::from_iter(cells), holders, places })
}

/// A matching that starts as the plan, and grows along augmenting paths.
struct Matching<'a> {
    view: &'a PlanView<'a>,
    graph: &'a DemandGraph,
    /// The holders of the cells in which they differ from the graph's.
    changed_holders: HashMap<CellIx, Vec<usize>>,
}

enum PathSearch {
    /// The moves that make room for one more student.
    Found(Vec<Move>),
    /// There is no path. These cells were reached and are all full. They are sorted.
    Blocked(Vec<CellIx>),
}

/// A student of this class takes a place in `to`, and gives up one in `from`.
struct Move {
    class: usize,
    from: Option<CellIx>,
    to: CellIx,
}

/// A class that the breadth-first search has reached.
#[derive(Clone, Copy)]
struct Visit {
    class: usize,
    /// The cell in which it was found. It is `None` for the class that the search starts from.
    cell: Option<CellIx>,
    /// The index of the visit whose class wants that cell.
    parent: usize,
}

impl Matching<'_> {
    /// The cells that the student can reach, once all of them are full.
    ///
    /// The plan may leave places free that are still too few for all who wait. So the other
    /// unplaced students are matched first, until this one is blocked. Returns `None` if that never
    /// happens.
    fn full_cells_around(&mut self, student: StudentIx) -> Option<Vec<CellIx>> {
        let Self { view, graph, .. } = *self;
        let needs_a_cell = |class: &usize| !graph.cells_of_class[*class].is_empty();
        let own_class = Some(view.class_of[student]).filter(needs_a_cell)?;
        let others = view.unplaced().filter(|&other| other != student);
        let mut waiting = others.map(|other| view.class_of[other]).filter(needs_a_cell);
        let mut blocked_classes = HashSet::new();
        loop {
            if let PathSearch::Blocked(cells) = self.search(own_class) {
                return Some(cells);
            }
            let path = loop {
                let class = waiting.next()?;
                if blocked_classes.contains(&class) || view.stop.is_due() {
                    continue;
                }
                match self.search(class) {
                    PathSearch::Found(path) => break path,
                    PathSearch::Blocked(_) => blocked_classes.insert(class),
                };
            };
            self.apply(path)?;
        }
    }

    /// A breadth-first search for an augmenting path from a student of this class.
    fn search(&self, class: usize) -> PathSearch {
        let mut visits = vec![Visit { class, cell: None, parent: 0 }];
        let mut seen_classes = HashSet::from([class]);
        let mut seen_cells = HashSet::new();
        let mut current = 0;
        while let Some(&Visit { class, .. }) = visits.get(current) {
            for &cell in &self.graph.cells_of_class[class] {
                if !seen_cells.insert(cell) {
                    continue;
                }
                let holders = self.holders(cell);
                if holders.len() < places(self.view, cell) {
                    return PathSearch::Found(path_to(cell, current, &visits));
                }
                for &holder in holders {
                    if seen_classes.insert(holder) {
                        visits.push(Visit { class: holder, cell: Some(cell), parent: current });
                    }
                }
            }
            current += 1;
        }
        let mut cells = Vec::from_iter(seen_cells);
        cells.sort_unstable();
        PathSearch::Blocked(cells)
    }

    /// Returns `None` if a student is not where the path says, which cannot happen.
    fn apply(&mut self, path: Vec<Move>) -> Option<()> {
        for Move { class, from, to } in path {
            self.holders_mut(to).push(class);
            if let Some(from) = from {
                let holders = self.holders_mut(from);
                holders.swap_remove(holders.iter().position(|&holder| holder == class)?);
            }
        }
        Some(())
    }

    fn holders(&self, cell: CellIx) -> &[usize] {
        let holders = self.changed_holders.get(&cell).or_else(|| self.graph.holders.get(&cell));
        holders.map_or(&[], Vec::as_slice)
    }

    fn holders_mut(&mut self, cell: CellIx) -> &mut Vec<usize> {
        let original = || self.graph.holders.get(&cell).cloned().unwrap_or_default();
        self.changed_holders.entry(cell).or_insert_with(original)
    }
}

/// Follows the visits back from the one that found a free cell.
fn path_to(free_cell: CellIx, last_visit: usize, visits: &[Visit]) -> Vec<Move> {
    let mut path = Vec::new();
    let mut target = Some(free_cell);
    let mut visit = visits[last_visit];
    while let Some(to) = target {
        path.push(Move { class: visit.class, from: visit.cell, to });
        target = visit.cell;
        visit = visits[visit.parent];
    }
    path
}
