//! Small random cohorts and a brute-force search over their plans, for the property tests.

use std::sync::Arc;

use fastrand::Rng;

use crate::cohort::{
    Choice, Cohort, Edit, Loads, Plan, Point, School, Seat, Setting, Staff, StaffEdit, Student,
    Subjects, Teacher, Unit,
};

/// Up to seven students at up to three schools, with lists, caps, priority and substitution.
pub fn small(rng: &mut Rng) -> Cohort {
    let subjects = rng.usize(2..=5);
    let mut cohort = Cohort {
        subjects: (0..subjects).map(|subject| format!("P{subject}")).collect(),
        ..Cohort::default()
    };
    for index in 0..rng.usize(1..=3) {
        let listed = (0..subjects).map(|_| [0, 1, 1, 1, 2, 3][rng.usize(..6)]).collect();
        let total = (rng.u8(..4) == 0).then(|| rng.u32(0..=3));
        cohort.schools.push(Arc::new(School {
            id: format!("K{index}"),
            listed,
            total,
            ..School::default()
        }));
    }
    for index in 0..rng.usize(1..=7) {
        let mut student = Student::new(
            &format!("S{index}"),
            "",
            Subjects::two(rng.usize(..subjects), rng.usize(..subjects)),
        );
        student.choices =
            (0..cohort.schools.len()).filter(|_| rng.bool()).map(Choice::School).collect();
        rng.shuffle(&mut student.choices);
        student.priority = rng.u8(..5) == 0;
        student.withdrawn = rng.u8(..20) == 0;
        cohort.students.push(Arc::new(student));
    }
    for _ in 0..rng.usize(0..=3) {
        let rule = (rng.usize(..subjects), rng.usize(..subjects));
        if rule.0 != rule.1 && !cohort.substitutions.contains(&rule) {
            cohort.substitutions.push(rule);
        }
    }
    if rng.u8(..3) == 0 {
        add_teachers(&mut cohort, rng);
    }
    if rng.u8(..3) == 0 {
        add_rules(&mut cohort, rng);
    }
    cohort
}

/// Types of school, earlier placements, `any` in lists, homes with limits, and the settings about them.
pub fn add_rules(cohort: &mut Cohort, rng: &mut Rng) {
    let schools = cohort.schools.len();
    for school in cohort.schools.iter_mut().map(Arc::make_mut) {
        school.school_type = ["", "a", "b"][rng.usize(..3)].into();
        school.point = Point::new(rng.f64() / 10.0, 0.0);
    }
    for student in cohort.students.iter_mut().map(Arc::make_mut) {
        if rng.u8(..4) == 0 {
            student.choices.insert(rng.usize(..=student.choices.len()), Choice::Any);
        }
        student.point = Point::new(f64::from(rng.u8(..2)) / 10.0, 0.0).filter(|_| rng.u8(..4) > 0);
        student.max_travel = rng.bool().then_some(5);
        student.previous.extend((rng.u8(..4) == 0).then(|| Choice::School(rng.usize(..schools))));
    }
    Arc::make_mut(&mut cohort.geography).unit = Unit::Kilometres;
    cohort.settings.set(Setting::Lists, ["only", "only", "wishes"][rng.usize(..3)]).unwrap();
    cohort.settings.set(Setting::Repeat, ["school", "type", "nothing"][rng.usize(..3)]).unwrap();
}

/// Teachers of one subject or two, some with a cap in all, and some with the grid beside them.
pub fn add_teachers(cohort: &mut Cohort, rng: &mut Rng) {
    let subjects = cohort.subjects.len();
    for school in cohort.schools.iter_mut().map(Arc::make_mut) {
        school.staff = Staff::default();
        for index in 0..rng.usize(2..=5) {
            let mut teacher = Teacher {
                total: (rng.u8(..4) == 0).then(|| rng.u32(1..=2)),
                ..Teacher::named(&format!("T{index}"))
            };
            for _ in 0..rng.usize(1..=2) {
                teacher.quota_mut(vec![rng.usize(..subjects), rng.usize(..subjects)]).places +=
                    [1, 1, 2][rng.usize(..3)];
            }
            school.staff.teachers.push(teacher);
        }
        let has_grid = rng.u8(..4) == 0;
        school.settle_staff(
            &school.listed.iter().map(|&places| has_grid.then_some(places)).collect::<Vec<_>>(),
        );
    }
}

pub fn make_one_absent(cohort: &mut Cohort, rng: &mut Rng) {
    let change = StaffEdit::Absent { absent: true, successor: None };
    let edit = Edit::teacher(cohort, rng.usize(..cohort.schools.len()), "T0", change);
    assert_eq!(cohort.apply(&edit).is_ok(), cohort.has_teachers());
}

pub fn add_pins(cohort: &mut Cohort, rng: &mut Rng) {
    for student in &mut cohort.students {
        if rng.u8(..5) == 0 {
            Arc::make_mut(student).pin = Some(rng.usize(..cohort.schools.len()));
        }
    }
}

/// Calls `visit` with every plan that breaks no rule.
pub fn every_plan(cohort: &Cohort, visit: &mut impl FnMut(&Plan)) {
    let mut plan = Plan::default();
    extend(cohort, 0, &mut Loads::new(cohort, &plan), &mut plan, visit);
}

fn extend(
    cohort: &Cohort,
    next: usize,
    loads: &mut Loads,
    plan: &mut Plan,
    visit: &mut impl FnMut(&Plan),
) {
    let Some(student) = cohort.students.get(next) else {
        return visit(plan);
    };
    if student.pin.is_none() || student.withdrawn {
        extend(cohort, next + 1, loads, plan, visit);
    }
    for school in 0..cohort.schools.len() {
        for taught in cohort.subject_variants(student.subjects) {
            let seat = Seat { school, taught };
            if cohort.may_take(student, seat) && loads.has_room(cohort, seat) {
                loads.add(seat);
                plan.set(next, Some(seat));
                extend(cohort, next + 1, loads, plan, visit);
                plan.set(next, None);
                loads.remove(seat);
            }
        }
    }
}

/// The true maximum, or `None` if the pins clash.
pub fn most_placed(cohort: &Cohort) -> Option<usize> {
    let mut most = None;
    every_plan(cohort, &mut |plan| most = most.max(Some(plan.placed())));
    most
}

/// Sixty two-subject students with short lists, at twenty schools.
pub fn medium(rng: &mut Rng, subjects: usize) -> Cohort {
    let mut cohort = Cohort {
        subjects: (0..subjects).map(|subject| format!("P{subject}")).collect(),
        ..Cohort::default()
    };
    for index in 0..20 {
        let listed = (0..subjects).map(|_| rng.u32(0..=3)).collect();
        cohort.schools.push(Arc::new(School {
            id: format!("K{index}"),
            listed,
            ..School::default()
        }));
    }
    for index in 0..60 {
        let first = rng.usize(..subjects);
        let mut student = Student::new(
            &format!("S{index}"),
            "",
            Subjects::two(first, (first + rng.usize(1..subjects)) % subjects),
        );
        student.choices = rng.choose_multiple(0..20, 3).into_iter().map(Choice::School).collect();
        cohort.students.push(Arc::new(student));
    }
    cohort
}
