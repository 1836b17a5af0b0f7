//! Teachers' places and the naming of supervisors, against trying every teacher for every supervision.

use std::sync::Arc;

use fastrand::Rng;

use super::*;
use crate::rules::{self, Conflict};
use crate::testing::random;

/// Calls `visit` with each way to give the plan's supervisions at school 0 to posts that have room.
fn every_naming(cohort: &Cohort, plan: &Plan, visit: &mut dyn FnMut(&Plan)) {
    fn extend(
        teachers: &mut [Teacher],
        left: &[(StudentIx, SubjectIx)],
        plan: &mut Plan,
        visit: &mut dyn FnMut(&Plan),
    ) {
        let Some((&(student, subject), left)) = left.split_first() else { return visit(plan) };
        for at in 0..teachers.len() {
            let before = teachers[at].clone();
            for (index, post) in before.quotas.iter().enumerate() {
                if !before.absent
                    && before.total != Some(0)
                    && post.places > 0
                    && post.subjects.contains(&subject)
                {
                    teachers[at].quotas[index].places -= 1;
                    teachers[at].total = before.total.map(|total| total - 1);
                    plan.set_supervisor(student, subject, &before.name);
                    extend(teachers, left, plan, visit);
                    teachers[at] = before.clone();
                }
            }
        }
    }
    let left: Vec<_> = plan
        .seats()
        .flat_map(|(student, seat)| {
            (0..seat.taught.len()).map(move |at| (student, seat.taught[at]))
        })
        .collect();
    extend(
        &mut cohort.schools[0].staff.teachers.clone(),
        &left,
        &mut plan.seats().collect(),
        visit,
    );
}

/// One school with teachers and no other limit, and up to three of the students at it.
fn school_and_plan(rng: &mut Rng) -> (Cohort, Plan) {
    let mut cohort = random::small(rng);
    random::add_teachers(&mut cohort, rng);
    let school = Arc::make_mut(&mut cohort.schools[0]);
    school.total = None;
    school.settle_staff(&vec![None; cohort.subjects.len()]);
    let plan = some_students(&cohort, rng);
    (cohort, plan)
}

fn some_students(cohort: &Cohort, rng: &mut Rng) -> Plan {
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
        every_naming(&cohort, &plan, &mut |_| can_be_named = true);
        let overfull =
            rules::conflicts(&cohort, &plan).iter().filter_map(Conflict::cell).collect::<Vec<_>>();
        assert_eq!(overfull.is_empty(), can_be_named, "seed {seed}");
        let mut loads = Loads::new(&cohort, &Plan::default());
        let one_by_one =
            plan.seats().all(|(_, seat)| (loads.has_room(&cohort, seat), loads.add(seat)).0);
        assert_eq!(one_by_one, can_be_named, "seed {seed}");
        beyond_single_subjects += overfull
            .iter()
            .filter(|&&cell| Some(plan.holders(cell).count() as u32) <= cohort.capacity(cell))
            .count();
    }
    assert!(beyond_single_subjects > 50);
}

#[test]
fn the_fewest_supervisions_change_and_then_the_loads_are_most_even() {
    for seed in 0..2000 {
        let rng = &mut Rng::with_seed(seed);
        let (mut cohort, earlier) = school_and_plan(rng);
        let earlier = cohort.with_supervisors(earlier, [None; 2]);
        random::make_one_absent(&mut cohort, rng);
        let plan = some_students(&cohort, rng);
        let score = |named: &Plan| {
            let changes = named.supervisions().filter(|&(student, _, subject, name)| {
                earlier.supervisor(student, subject).is_some_and(|was| was != name)
            });
            let squares: usize = named
                .supervisions()
                .map(|own| named.supervisions().filter(|other| other.3 == own.3).count())
                .sum();
            (std::cmp::Reverse(named.supervisions().count()), changes.count(), squares)
        };
        let mut scores = Vec::new();
        every_naming(&cohort, &plan, &mut |named| scores.push(score(named)));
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
        let (cell, places) = (
            Cell { school: rng.usize(..cohort.schools.len()), slot: Slot::Subject(0) },
            Some(rng.u32(..6)),
        );
        cohort.apply(&Edit::capacity(&cohort, cell, places)).unwrap();
        assert_eq!(cohort.capacity(cell), places, "seed {seed}");
    }
}
