//! A plan with the indexes that explanations need, each computed once.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::reason::UnmetMinimum;
use super::shortage::ShortageCache;
use crate::cohort::{Cell, Cohort, Loads, Plan, SchoolIx, Seat, StudentIx};
use crate::sat::Stop;

pub struct PlanView<'a> {
    pub cohort: &'a Cohort,
    pub plan: &'a Plan,
    pub stop: &'a Stop,
    pub loads: Loads,
    /// The loads of the pinned students alone.
    pub pinned_loads: Loads,
    /// The loads of an empty plan.
    pub empty_loads: Loads,
    /// For each school, the students whom the plan sends there.
    pub by_school: Vec<Vec<(StudentIx, Seat)>>,
    /// For each student, their class. Here a class is the students with the same possible seats.
    pub class_of: Vec<usize>,
    classes: Vec<Class>,
    /// See `UnmetMinimum`. The minimum rule computes it for all schools when it first needs one.
    pub(super) unmet_minimums: OnceLock<Vec<UnmetMinimum>>,
    pub(super) shortage_cache: ShortageCache,
}

struct Class {
    representative: StudentIx,
    possible_seats: OnceLock<Vec<Seat>>,
}

impl<'a> PlanView<'a> {
    pub fn new(cohort: &'a Cohort, plan: &'a Plan, stop: &'a Stop) -> Self {
        let precedence = |index: StudentIx| {
            let student = &cohort.students[index];
            let is_unplaced = !student.withdrawn && plan.seat(index).is_none();
            (!is_unplaced, &student.id)
        };
        let mut class_of_key = HashMap::new();
        let mut classes: Vec<Class> = Vec::new();
        let mut class_of = Vec::new();
        for (index, student) in cohort.students.iter().enumerate() {
            let class = *class_of_key.entry(student.class_key()).or_insert(classes.len());
            if class == classes.len() {
                classes.push(Class { representative: index, possible_seats: OnceLock::new() });
            } else if precedence(index) < precedence(classes[class].representative) {
                classes[class].representative = index;
            }
            class_of.push(class);
        }
        let pinned: Plan =
            plan.seats().filter(|&(student, _)| cohort.students[student].pin.is_some()).collect();
        Self {
            cohort,
            plan,
            stop,
            loads: Loads::new(cohort, plan),
            pinned_loads: Loads::new(cohort, &pinned),
            empty_loads: Loads::new(cohort, &Plan::default()),
            by_school: plan.by_school(cohort),
            class_of,
            classes,
            unmet_minimums: OnceLock::new(),
            shortage_cache: ShortageCache::default(),
        }
    }

    pub fn class_count(&self) -> usize {
        self.classes.len()
    }

    /// The student whose explanation stands for the whole class: the unplaced one with the lowest
    /// id. So an explanation does not depend on the order of the rows, or on who was asked about.
    pub fn representative(&self, class: usize) -> StudentIx {
        self.classes[class].representative
    }

    /// The seats that the student could take in an empty plan.
    pub fn possible_seats(&self, student: StudentIx) -> &[Seat] {
        let seats = &self.classes[self.class_of[student]].possible_seats;
        seats.get_or_init(|| self.cohort.possible_seats(&self.cohort.students[student]))
    }

    pub fn unplaced(&self) -> impl Iterator<Item = StudentIx> {
        self.plan.unplaced(self.cohort)
    }

    /// For each school among the seats, the full cells of the seat there that has the fewest.
    pub fn full_cells_by_school(&self, seats: &[Seat]) -> Vec<(SchoolIx, Vec<Cell>)> {
        let full_cells =
            |&seat: &Seat| -> Vec<Cell> { self.loads.blockers(self.cohort, seat).collect() };
        let mut by_school = Vec::new();
        for at_one_school in seats.chunk_by(|a, b| a.school == b.school) {
            let fewest = at_one_school.iter().map(full_cells).min_by_key(Vec::len);
            by_school.push((at_one_school[0].school, fewest.unwrap_or_default()));
        }
        by_school
    }

    /// The students who have a place in any of the cells, sorted.
    pub fn holders(&self, cells: impl IntoIterator<Item = Cell>) -> Vec<StudentIx> {
        let mut holders = Vec::new();
        for cell in cells {
            let users = self.by_school[cell.school].iter().filter(|(_, seat)| seat.uses(cell));
            holders.extend(users.map(|&(student, _)| student));
        }
        holders.sort_unstable();
        holders.dedup();
        holders
    }
}
