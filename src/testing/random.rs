//! Random cohorts for the property tests, and a brute-force search over all plans of a small one.
//!
//! The tests use fixed seeds, and some check that the cohorts include enough cases of a certain
//! kind. Changing the order or the number of calls to the generator changes every cohort.

use std::sync::Arc;

use fastrand::Rng;

use crate::cohort::{
    Choice, Cohort, Edit, Loads, OfficeRule, Plan, Point, School, SchoolColumn, SchoolCondition,
    Seat, Setting, Staff, StaffEdit, Student, StudentColumn, StudentCondition, Subjects, Teacher,
    Tier, Unit, Wanted,
};

/// Returns true with a probability of 1 in `n`.
fn one_in(n: u8, rng: &mut Rng) -> bool {
    rng.u8(..n) == 0
}

/// A cohort that has this many subjects and nothing else.
fn with_subjects(subjects: usize) -> Cohort {
    let subjects = (0..subjects).map(|subject| format!("P{subject}")).collect();
    Cohort { subjects, ..Cohort::default() }
}

/// A cohort that is small enough for `every_plan`, with up to seven students and three schools. It
/// may have choices, caps, priority, substitutions, teachers and the rules of `add_rules`, but no
/// pins. In a few, the students have no subjects.
pub fn small(rng: &mut Rng) -> Cohort {
    let subjects = rng.usize(2..=5);
    let mut cohort = with_subjects(subjects);
    for index in 0..rng.usize(1..=3) {
        let listed = (0..subjects).map(|_| [0, 1, 1, 1, 2, 3][rng.usize(..6)]).collect();
        let total = one_in(4, rng).then(|| rng.u32(0..=3));
        let school = School { id: format!("K{index}"), listed, total, ..School::default() };
        cohort.schools.push(Arc::new(school));
    }
    for index in 0..rng.usize(1..=7) {
        // The two subjects may be the same, which gives a student of one subject.
        let own = Subjects::two(rng.usize(..subjects), rng.usize(..subjects));
        let mut student = Student::new(&format!("S{index}"), "", own);
        student.choices =
            (0..cohort.schools.len()).filter(|_| rng.bool()).map(Choice::School).collect();
        rng.shuffle(&mut student.choices);
        student.priority = one_in(5, rng).then_some(Tier::FIRST);
        student.withdrawn = one_in(20, rng);
        cohort.students.push(Arc::new(student));
    }
    for _ in 0..rng.usize(0..=3) {
        let subject = rng.usize(..subjects);
        let substitute = rng.usize(..subjects);
        if subject != substitute && !cohort.substitutions.contains(&(subject, substitute)) {
            cohort.substitutions.push((subject, substitute));
        }
    }
    if one_in(3, rng) {
        add_teachers(&mut cohort, rng);
    }
    if one_in(3, rng) {
        add_rules(&mut cohort, rng);
    }
    if one_in(15, rng) {
        for student in cohort.students.iter_mut().map(Arc::make_mut) {
            student.subjects = Subjects::NONE;
        }
    }
    cohort
}

/// Adds types of school, earlier placements, `any` in lists and homes with limits on travel, and
/// chooses the settings for them. Half of the cohorts also get rules of the office.
pub fn add_rules(cohort: &mut Cohort, rng: &mut Rng) {
    let schools = cohort.schools.len();
    for school in cohort.schools.iter_mut().map(Arc::make_mut) {
        school.school_type = ["", "a", "b"][rng.usize(..3)].into();
        school.point = Point::new(rng.f64() / 10.0, 0.0);
    }
    for student in cohort.students.iter_mut().map(Arc::make_mut) {
        if one_in(4, rng) {
            student.choices.insert(rng.usize(..=student.choices.len()), Choice::Any);
        }
        let home = Point::new(f64::from(rng.u8(..2)) / 10.0, 0.0);
        student.point = if one_in(4, rng) { None } else { home };
        student.max_travel = rng.bool().then_some(5);
        if one_in(4, rng) {
            student.previous.push(Choice::School(rng.usize(..schools)));
        }
    }
    Arc::make_mut(&mut cohort.geography).unit = Unit::Kilometres;
    cohort.settings.set(Setting::Lists, ["only", "only", "wishes"][rng.usize(..3)]).unwrap();
    cohort.settings.set(Setting::Repeat, ["school", "type", "nothing"][rng.usize(..3)]).unwrap();
    if rng.bool() {
        add_office_rules(cohort, rng);
    }
}

/// Gives the students a type of school and a car, and adds one or two rules about them.
fn add_office_rules(cohort: &mut Cohort, rng: &mut Rng) {
    cohort.student_columns = vec!["kind".to_owned(), "car".to_owned()];
    for student in cohort.students.iter_mut().map(Arc::make_mut) {
        let kind = ["", "a", "b", "a|b"][rng.usize(..4)];
        student.extra = vec![kind.to_owned(), ["ja", "nein"][rng.usize(..2)].to_owned()];
    }
    let wanted = Wanted::SameAs(StudentColumn::named("kind"));
    let only = vec![SchoolCondition { column: SchoolColumn::Type, wanted }];
    cohort.office_rules.push(OfficeRule { only, ..OfficeRule::default() });
    if rng.bool() {
        let who =
            vec![StudentCondition { column: StudentColumn::named("car"), value: "no".to_owned() }];
        let wanted = Wanted::Value("K0".to_owned());
        let never = vec![SchoolCondition { column: SchoolColumn::Id, wanted }];
        cohort.office_rules.push(OfficeRule { who, never, ..OfficeRule::default() });
    }
    cohort.update_restrictions();
}

/// Gives every school new teachers, whose quotas have one or two subjects. Some teachers have a
/// cap, and some schools keep their grid beside the teachers.
pub fn add_teachers(cohort: &mut Cohort, rng: &mut Rng) {
    let subjects = cohort.subjects.len();
    for school in cohort.schools.iter_mut().map(Arc::make_mut) {
        school.staff = Staff::default();
        for index in 0..rng.usize(2..=5) {
            let mut teacher = Teacher {
                total: one_in(4, rng).then(|| rng.u32(1..=2)),
                ..Teacher::named(&format!("T{index}"))
            };
            for _ in 0..rng.usize(1..=2) {
                let places = [1, 1, 2][rng.usize(..3)];
                let taught = vec![rng.usize(..subjects), rng.usize(..subjects)];
                teacher.quota_mut(taught).places += places;
            }
            school.staff.teachers.push(teacher);
        }
        let has_grid = one_in(4, rng);
        let grid: Vec<_> = school.listed.iter().map(|&places| has_grid.then_some(places)).collect();
        school.settle_staff(&grid);
    }
}

/// Marks the first teacher of a random school as absent, if the cohort has teachers.
pub fn make_one_absent(cohort: &mut Cohort, rng: &mut Rng) {
    let change = StaffEdit::Absent { absent: true, successor: None };
    let edit = Edit::teacher(cohort, rng.usize(..cohort.schools.len()), "T0", change);
    assert_eq!(cohort.apply(&edit).is_ok(), cohort.has_teachers());
}

/// Pins about one student in five to a random school. The pins need not fit.
pub fn add_pins(cohort: &mut Cohort, rng: &mut Rng) {
    for student in &mut cohort.students {
        if one_in(5, rng) {
            Arc::make_mut(student).pin = Some(rng.usize(..cohort.schools.len()));
        }
    }
}

/// Gives most schools a minimum of two or three, by their own value or by the setting.
pub fn add_minimums(cohort: &mut Cohort, rng: &mut Rng) {
    cohort.settings.set(Setting::Minimum, ["", "2"][rng.usize(..2)]).unwrap();
    for school in cohort.schools.iter_mut().map(Arc::make_mut) {
        school.minimum = [None, None, Some(0), Some(2), Some(2), Some(3)][rng.usize(..6)];
    }
}

/// Puts most students into one of three tiers of priority.
pub fn add_tiers(cohort: &mut Cohort, rng: &mut Rng) {
    for student in cohort.students.iter_mut().map(Arc::make_mut) {
        student.priority = Tier::new([0, 1, 2, 5][rng.usize(..4)]);
    }
    cohort.update_restrictions();
}

/// Lets about half of the students name a friend, who may be themselves or be named twice.
pub fn add_friends(cohort: &mut Cohort, rng: &mut Rng) {
    let ids: Vec<String> = cohort.students.iter().map(|student| student.id.clone()).collect();
    for student in cohort.students.iter_mut().map(Arc::make_mut) {
        while rng.u8(..5) < 2 {
            student.with.extend(rng.choice(&ids).cloned());
        }
    }
}

/// Calls `visit` with every plan that breaks no rule.
pub fn every_plan(cohort: &Cohort, visit: &mut impl FnMut(&Plan)) {
    every_plan_holding(cohort, &Plan::default(), visit);
}

/// The same, where a student who is at the same school as in `held` lifts its minimum.
pub fn every_plan_holding(cohort: &Cohort, held: &Plan, visit: &mut impl FnMut(&Plan)) {
    let keeps_minimums = |plan: &Plan| {
        plan.by_school(cohort).iter().enumerate().all(|(school, here)| {
            let lifts = |&(student, _): &(usize, Seat)| {
                cohort.students[student].pin.is_some() || held.school(student) == Some(school)
            };
            here.is_empty() || here.len() as u32 >= cohort.minimum(school) || here.iter().any(lifts)
        })
    };
    let has_minimums = cohort.has_minimums();
    let mut plan = Plan::default();
    extend_plan(cohort, 0, &mut Loads::new(cohort, &plan), &mut plan, &mut |plan| {
        if !has_minimums || keeps_minimums(plan) {
            visit(plan);
        }
    });
}

/// Tries every seat, and no seat, for the student with the index `next`, and recurses on the rest.
fn extend_plan(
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
        extend_plan(cohort, next + 1, loads, plan, visit);
    }
    for school in 0..cohort.schools.len() {
        for taught in cohort.subject_variants(student.subjects) {
            let seat = Seat { school, taught };
            if cohort.may_take(student, seat) && loads.has_room(cohort, seat) {
                loads.add(seat);
                plan.set(next, Some(seat));
                extend_plan(cohort, next + 1, loads, plan, visit);
                plan.set(next, None);
                loads.remove(seat);
            }
        }
    }
}

/// The most students that any plan places, or `None` if no plan satisfies the pins.
pub fn most_placed(cohort: &Cohort) -> Option<usize> {
    let mut most = None;
    every_plan(cohort, &mut |plan| most = most.max(Some(plan.placed())));
    most
}

/// A cohort of twenty schools and sixty students, who each have two subjects and three choices.
pub fn medium(rng: &mut Rng, subjects: usize) -> Cohort {
    let mut cohort = with_subjects(subjects);
    for index in 0..20 {
        let listed = (0..subjects).map(|_| rng.u32(0..=3)).collect();
        let school = School { id: format!("K{index}"), listed, ..School::default() };
        cohort.schools.push(Arc::new(school));
    }
    for index in 0..60 {
        let first = rng.usize(..subjects);
        let second = (first + rng.usize(1..subjects)) % subjects;
        let mut student = Student::new(&format!("S{index}"), "", Subjects::two(first, second));
        student.choices = rng.choose_multiple(0..20, 3).into_iter().map(Choice::School).collect();
        cohort.students.push(Arc::new(student));
    }
    cohort
}
