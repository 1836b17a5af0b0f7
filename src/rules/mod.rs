//! The rules that a plan breaks. This is the validator, and it knows nothing of the solvers' model.

use std::collections::{BTreeMap, BTreeSet};

use crate::cohort::{
    Cell, Cohort, Loads, MinCostFlow, Plan, SchoolIx, StudentIx, SubjectIx, Teacher,
};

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
    /// The teacher is absent, is not at the school, or has not the places for these students in their subjects.
    CannotSupervise {
        school: SchoolIx,
        teacher: String,
        students: Vec<StudentIx>,
        /// The officer has chosen so, and no plan can help.
        is_appointed: bool,
    },
}

impl Conflict {
    pub fn students(&self) -> &[StudentIx] {
        match self {
            Self::Overfull { students, .. }
            | Self::PinsClash { students, .. }
            | Self::CannotSupervise { students, .. } => students,
            Self::NotAccepted { student, .. }
            | Self::AwayFromPin { student, .. }
            | Self::MayNotTeach { student }
            | Self::Withdrawn { student } => std::slice::from_ref(student),
        }
    }

    pub fn is_pin_clash(&self) -> bool {
        matches!(self, Self::PinsClash { .. } | Self::CannotSupervise { is_appointed: true, .. })
    }

    pub fn cell(&self) -> Option<Cell> {
        match self {
            Self::Overfull { cell, .. } | Self::PinsClash { cell, .. } => Some(*cell),
            _ => None,
        }
    }
}

pub fn pin_clashes(cohort: &Cohort) -> Vec<Conflict> {
    let overfull = overfull_cells(cohort, &cohort.seat_pins()).into_iter();
    overfull.map(|(cell, students)| Conflict::PinsClash { cell, students }).collect()
}

pub fn conflicts(cohort: &Cohort, plan: &Plan) -> Vec<Conflict> {
    let mut conflicts = pin_clashes(cohort);
    let clashing: BTreeSet<Cell> = conflicts.iter().filter_map(Conflict::cell).collect();
    for (cell, students) in overfull_cells(cohort, plan) {
        let only_pins =
            students.iter().all(|&student| cohort.students[student].pin == Some(cell.school));
        if !(only_pins && clashing.contains(&cell)) {
            conflicts.push(Conflict::Overfull { cell, students });
        }
    }
    conflicts.extend(
        (0..cohort.students.len()).filter_map(|student| seat_conflict(cohort, plan, student)),
    );
    conflicts.extend(failed_appointments(cohort).chain(overloaded_teachers(cohort, plan)));
    conflicts
}

fn failed_appointments(cohort: &Cohort) -> impl Iterator<Item = Conflict> {
    let with_any = cohort
        .schools
        .iter()
        .enumerate()
        .filter(|(_, school)| !school.staff.appointments.is_empty());
    with_any.flat_map(|(index, school)| {
        let (_, kept) = school.staff.after_appointments();
        let failed =
            school.staff.appointments.iter().filter(move |own| own.in_force && !kept.contains(own));
        failed.map(move |own| Conflict::CannotSupervise {
            school: index,
            teacher: own.teacher.clone(),
            students: vec![own.student],
            is_appointed: true,
        })
    })
}

fn overloaded_teachers(cohort: &Cohort, plan: &Plan) -> Vec<Conflict> {
    let mut by_teacher = plan.by_teacher();
    by_teacher.retain(|&(school, name), load| {
        let subjects: Vec<SubjectIx> = load.iter().map(|&(_, subject)| subject).collect();
        !cohort.schools[school]
            .staff
            .teacher(name)
            .is_some_and(|teacher| can_supervise(teacher, &subjects))
    });
    let conflict = |((school, teacher), load): ((SchoolIx, &str), Vec<(StudentIx, SubjectIx)>)| {
        let mut students: Vec<StudentIx> = load.into_iter().map(|(student, _)| student).collect();
        students.dedup();
        Conflict::CannotSupervise {
            school,
            teacher: teacher.to_owned(),
            students,
            is_appointed: false,
        }
    };
    by_teacher.into_iter().map(conflict).collect()
}

/// Whether the plan breaks no rule that another plan could keep.
pub fn only_pins_clash(cohort: &Cohort, plan: &Plan) -> bool {
    conflicts(cohort, plan).iter().all(Conflict::is_pin_clash)
}

fn seat_conflict(cohort: &Cohort, plan: &Plan, student: StudentIx) -> Option<Conflict> {
    let person = &cohort.students[student];
    if person.withdrawn {
        return plan.seat(student).map(|_| Conflict::Withdrawn { student });
    }
    if let Some(pin) = person.pin.filter(|&pin| plan.school(student) != Some(pin)) {
        return Some(Conflict::AwayFromPin { student, pin });
    }
    let seat = plan.seat(student)?;
    if person.pin.is_none() && cohort.rank(person, seat.school).is_none() {
        return Some(Conflict::NotAccepted { student, school: seat.school });
    }
    cohort.as_taught(person, seat.taught).is_none().then_some(Conflict::MayNotTeach { student })
}

fn overfull_cells(cohort: &Cohort, plan: &Plan) -> BTreeMap<Cell, Vec<StudentIx>> {
    let loads = Loads::new(cohort, plan);
    let in_use = (0..cohort.schools.len()).flat_map(|school| loads.cells_in_use(school));
    let mut cells: BTreeMap<Cell, Vec<StudentIx>> = in_use
        .filter(|&cell| loads.overfull(cohort, cell))
        .map(|cell| (cell, Vec::new()))
        .collect();
    if !cells.is_empty() {
        for (student, cell) in
            plan.seats().flat_map(|(student, seat)| seat.cells().map(move |cell| (student, cell)))
        {
            cells.entry(cell).and_modify(|students| students.push(student));
        }
    }
    cells
}

/// Students whose pin holds although they do not accept that school.
pub fn pins_outside_lists(cohort: &Cohort) -> impl Iterator<Item = (StudentIx, SchoolIx)> + '_ {
    let pins = cohort.active().filter_map(|student| Some((student, cohort.students[student].pin?)));
    pins.filter(|&(student, pin)| cohort.rank(&cohort.students[student], pin).is_none())
}

/// Whether the teacher's posts can take all of these supervisions at once, by a maximum flow.
fn can_supervise(teacher: &Teacher, supervisions: &[SubjectIx]) -> bool {
    let mut flow = MinCostFlow::new();
    let mut posts = Vec::new();
    for post in &teacher.quotas {
        let node = flow.add_node();
        flow.add_arc(node, MinCostFlow::SINK, post.places, 0);
        posts.push(node);
    }
    let mut needed: BTreeMap<SubjectIx, u32> = BTreeMap::new();
    for &subject in supervisions {
        *needed.entry(subject).or_default() += 1;
    }
    for (subject, count) in needed {
        let source = flow.add_node();
        for (post, &node) in teacher.quotas.iter().zip(&posts) {
            if post.subjects.contains(&subject) {
                flow.add_arc(source, node, count, 0);
            }
        }
        if flow.push(source, count) < count {
            return false;
        }
    }
    supervisions.len() <= teacher.places() as usize
}
