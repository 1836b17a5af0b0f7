//! The rules that a plan breaks. This is the validator, and it shares no code with the solvers.

use std::collections::{BTreeMap, BTreeSet};

use super::{Cell, Cohort, Loads, Plan, SchoolIx, StudentIx};

#[derive(Clone, Debug, PartialEq)]
pub enum Conflict {
    Overfull {
        cell: Cell,
        students: Vec<StudentIx>,
    },
    /// The pins alone overfill the cell, so no plan can help.
    PinsClash {
        cell: Cell,
        students: Vec<StudentIx>,
    },
    NotAccepted {
        student: StudentIx,
        school: SchoolIx,
    },
    AwayFromPin {
        student: StudentIx,
        pin: SchoolIx,
    },
    MayNotTeach {
        student: StudentIx,
    },
    Withdrawn {
        student: StudentIx,
    },
}

impl Conflict {
    pub fn students(&self) -> &[StudentIx] {
        match self {
            Self::Overfull { students, .. } | Self::PinsClash { students, .. } => students,
            Self::NotAccepted { student, .. }
            | Self::AwayFromPin { student, .. }
            | Self::MayNotTeach { student }
            | Self::Withdrawn { student } => std::slice::from_ref(student),
        }
    }

    pub fn is_pin_clash(&self) -> bool {
        matches!(self, Self::PinsClash { .. })
    }

    pub fn cell(&self) -> Option<Cell> {
        match self {
            Self::Overfull { cell, .. } | Self::PinsClash { cell, .. } => Some(*cell),
            _ => None,
        }
    }
}

impl Cohort {
    pub fn pin_clashes(&self) -> Vec<Conflict> {
        let overfull = self.overfull_cells(&self.seat_pins()).into_iter();
        overfull.map(|(cell, students)| Conflict::PinsClash { cell, students }).collect()
    }

    pub fn conflicts(&self, plan: &Plan) -> Vec<Conflict> {
        let mut conflicts = self.pin_clashes();
        let clashing: BTreeSet<Cell> = conflicts.iter().filter_map(Conflict::cell).collect();
        for (cell, students) in self.overfull_cells(plan) {
            let only_pins = students.iter().all(|&student| self.students[student].pin == Some(cell.school));
            if !(only_pins && clashing.contains(&cell)) {
                conflicts.push(Conflict::Overfull { cell, students });
            }
        }
        conflicts.extend((0..self.students.len()).filter_map(|student| self.seat_conflict(plan, student)));
        conflicts
    }

    /// Whether the plan breaks no rule that another plan could keep.
    pub fn only_pins_clash(&self, plan: &Plan) -> bool {
        self.conflicts(plan).iter().all(Conflict::is_pin_clash)
    }

    fn seat_conflict(&self, plan: &Plan, student: StudentIx) -> Option<Conflict> {
        let person = &self.students[student];
        if person.withdrawn {
            return plan.seat(student).map(|_| Conflict::Withdrawn { student });
        }
        if let Some(pin) = person.pin.filter(|&pin| plan.school(student) != Some(pin)) {
            return Some(Conflict::AwayFromPin { student, pin });
        }
        let seat = plan.seat(student)?;
        if person.pin.is_none() && self.rank(person, seat.school).is_none() {
            return Some(Conflict::NotAccepted { student, school: seat.school });
        }
        self.as_taught(person, seat.taught).is_none().then_some(Conflict::MayNotTeach { student })
    }

    fn overfull_cells(&self, plan: &Plan) -> BTreeMap<Cell, Vec<StudentIx>> {
        let loads = Loads::new(self, plan);
        let mut cells: BTreeMap<Cell, Vec<StudentIx>> = BTreeMap::new();
        for (student, seat) in plan.seats() {
            for cell in seat.cells().filter(|&cell| loads.overfull(self, cell)) {
                cells.entry(cell).or_default().push(student);
            }
        }
        cells
    }

    /// Students whose pin holds although they do not accept that school.
    pub fn pins_outside_lists(&self) -> impl Iterator<Item = (StudentIx, SchoolIx)> + '_ {
        let pins = self.active().filter_map(|student| Some((student, self.students[student].pin?)));
        pins.filter(|&(student, pin)| self.rank(&self.students[student], pin).is_none())
    }
}
