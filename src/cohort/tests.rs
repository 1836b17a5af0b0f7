//! Property tests of the teachers' places and of the choice of supervisors. They compare the flow
//! algorithms with a brute-force search that tries every teacher for every supervision.

use std::sync::Arc;

use fastrand::Rng;

use super::*;
use crate::rules::{self, Conflict};
use crate::testing::random;

/// Calls `visit` with every way to give the plan's supervisions to quotas at school 0 that have
/// room.
fn every_assignment(cohort: &Cohort, plan: &Plan, visit: &mut dyn FnMut(&Plan)) {
    let mut supervisions = Vec::new();
    for (student, seat) in plan.seats() {
        supervisions.extend(seat.taught.iter().map(|&subject| (student, subject)));
    }
    let mut teachers = cohort.schools[0].staff.teachers.clone();
    let mut without_supervisors: Plan = plan.seats().collect();
    assign_remaining(&mut teachers, &supervisions, &mut without_supervisors, visit);
}

/// Tries every quota for the first of the remaining supervisions, and recurses on the others.
fn assign_remaining(
    teachers: &mut [Teacher],
    remaining: &[Supervision],
    plan: &mut Plan,
    visit: &mut dyn FnMut(&Plan),
) {
    let Some((&(student, subject), others)) = remaining.split_first() else { return visit(plan) };
    for teacher in 0..teachers.len() {
        let before = teachers[teacher].clone();
        if before.absent || before.total == Some(0) {
            continue;
        }
        for (index, quota) in before.quotas.iter().enumerate() {
            if quota.places > 0 && quota.subjects.contains(&subject) {
                teachers[teacher].quotas[index].places -= 1;
                teachers[teacher].total = before.total.map(|total| total - 1);
                plan.set_supervisor(student, subject, &before.name);
                assign_remaining(teachers, others, plan, visit);
                teachers[teacher] = before.clone();
            }
        }
    }
}

/// A cohort in which only the teachers limit school 0, and a plan with up to three students there.
fn school_and_plan(rng: &mut Rng) -> (Cohort, Plan) {
    let mut cohort = random::small(rng);
    random::add_teachers(&mut cohort, rng);
    let school = Arc::make_mut(&mut cohort.schools[0]);
    school.total = None;
    school.settle_staff(&vec![None; cohort.subjects.len()]);
    let plan = seat_some_students(&cohort, rng);
    (cohort, plan)
}

/// A plan with up to three random students at school 0, whether or not they fit.
fn seat_some_students(cohort: &Cohort, rng: &mut Rng) -> Plan {
    let here = cohort.active().filter(|_| rng.u8(..4) > 0).take(3);
    here.map(|student| (student, Seat { school: 0, taught: cohort.students[student].subjects }))
        .collect()
}

#[test]
fn a_school_is_overfull_exactly_when_no_teachers_can_be_found() {
    let mut beyond_single_subjects = 0;
    for seed in 0..2000 {
        let (cohort, plan) = school_and_plan(&mut Rng::with_seed(seed));
        let mut can_be_named = false;
        every_assignment(&cohort, &plan, &mut |_| can_be_named = true);
        let overfull =
            rules::conflicts(&cohort, &plan).iter().filter_map(Conflict::cell).collect::<Vec<_>>();
        assert_eq!(overfull.is_empty(), can_be_named, "seed {seed}");
        let mut loads = Loads::new(&cohort, &Plan::default());
        let one_by_one = plan.seats().all(|(_, seat)| {
            let has_room = loads.has_room(&cohort, seat);
            loads.add(seat);
            has_room
        });
        assert_eq!(one_by_one, can_be_named, "seed {seed}");
        beyond_single_subjects += overfull
            .iter()
            .filter(|&&cell| Some(plan.holders(cell).count() as u32) <= cohort.capacity(cell))
            .count();
    }
    // The test must include cells that are overfull only because they share teachers.
    assert!(beyond_single_subjects > 50);
}

#[test]
fn the_fewest_supervisions_change_and_then_the_loads_are_most_even() {
    for seed in 0..2000 {
        let rng = &mut Rng::with_seed(seed);
        let (mut cohort, earlier) = school_and_plan(rng);
        let earlier = cohort.with_supervisors(earlier, [None; 2]);
        random::make_one_absent(&mut cohort, rng);
        let plan = seat_some_students(&cohort, rng);
        let score = |named: &Plan| {
            let changes = named.supervisions().filter(|&(student, _, subject, name)| {
                earlier.supervisor(student, subject).is_some_and(|was| was != name)
            });
            let squares: usize = named.by_teacher().values().map(|load| load.len().pow(2)).sum();
            (std::cmp::Reverse(named.supervisions().count()), changes.count(), squares)
        };
        let mut scores = Vec::new();
        every_assignment(&cohort, &plan, &mut |named| scores.push(score(named)));
        let named = cohort.with_supervisors(plan, [Some(&earlier), None]);
        assert!(scores.into_iter().min().is_none_or(|best| best == score(&named)), "seed {seed}");
        assert!(
            !rules::conflicts(&cohort, &named)
                .iter()
                .any(|conflict| matches!(conflict, Conflict::CannotSupervise { .. })),
            "seed {seed}"
        );
    }
}

#[test]
fn setting_a_cell_gives_it_that_many_places_whatever_has_happened_to_its_teachers() {
    for seed in 0..500 {
        let rng = &mut Rng::with_seed(seed);
        let mut cohort = random::small(rng);
        random::make_one_absent(&mut cohort, rng);
        let cell = Cell { school: rng.usize(..cohort.schools.len()), slot: Slot::Subject(0) };
        let places = Some(rng.u32(..6));
        cohort.apply(&Edit::capacity(&cohort, cell, places)).unwrap();
        assert_eq!(cohort.capacity(cell), places, "seed {seed}");
    }
}
