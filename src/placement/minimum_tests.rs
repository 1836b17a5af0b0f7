//! Seeded property tests of the schools' minimums. `tests` mixes them with the other rules.

use std::cmp::Reverse;
use std::sync::Arc;

use fastrand::Rng;

use super::{Request, solve};
use crate::cohort::{Cohort, Plan, Setting};
use crate::rules;
use crate::sat::{Method, StepResult, Stop};
use crate::testing::random;

fn medium_with_tandems(seed: u64) -> Cohort {
    let rng = &mut Rng::with_seed(seed);
    let mut cohort = random::medium(rng, 5);
    if seed.is_multiple_of(2) {
        random::add_teachers(&mut cohort, rng);
    }
    cohort.settings.set(Setting::Minimum, "2").unwrap();
    cohort
}

#[test]
fn a_place_that_is_kept_lifts_the_minimum_then_and_later() {
    let (stop, mut with_held_places) = (Stop::default(), 0);
    for seed in 0..900 {
        let rng = &mut Rng::with_seed(seed);
        let mut cohort = random::small(rng);
        let earlier = solve(&cohort, &Request::default(), &stop).unwrap().plan;
        random::add_minimums(&mut cohort, rng);
        Arc::make_mut(&mut cohort.schools[0]).total = Some(rng.u32(..4));
        Arc::make_mut(&mut cohort.students[0]).withdrawn = rng.bool();

        let score =
            |plan: &Plan| (Reverse(plan.moved_from(&earlier, &cohort).len()), plan.placed());
        let mut best = None;
        random::every_plan_holding(&cohort, &earlier, &mut |plan| {
            best = best.max(Some(score(plan)))
        });
        let request = Request { earlier: Some(&earlier), keep: true, ..Request::default() };
        let kept = solve(&cohort, &request, &stop).unwrap().plan;
        assert_eq!(Some(score(&kept)), best, "seed {seed}");
        assert_eq!(rules::conflicts(&cohort, &kept), [], "seed {seed}");

        let held: Plan = kept.seats().filter(|&(student, _)| kept.is_held(student)).collect();
        with_held_places += held.placed().min(1);
        let mut most = 0;
        random::every_plan_holding(&cohort, &held, &mut |plan| most = most.max(plan.placed()));
        let request = Request { earlier: Some(&kept), ..Request::default() };
        let later = solve(&cohort, &request, &stop).unwrap();
        assert_eq!((later.plan.placed(), later.bound), (most, most), "seed {seed}");
    }
    assert!(with_held_places > 100, "{with_held_places}");
}

#[test]
fn varisat_finds_tandems_on_cohorts_too_large_for_brute_force() {
    for seed in 0..12 {
        let request = Request { count_only: true, ..Request::default() };
        let outcome = solve(&medium_with_tandems(seed), &request, &Stop::default()).unwrap();
        let found = outcome.steps.iter().rfind(|step| step.result == StepResult::Reached).unwrap();
        assert!(outcome.is_maximum() && found.method == Method::Varisat, "seed {seed}");
    }
}

#[test]
fn a_search_that_is_stopped_at_once_still_places_most_of_the_tandems() {
    for seed in 0..12 {
        let (cohort, stop) = (medium_with_tandems(seed), Stop::default());
        let request = Request { count_only: true, ..Request::default() };
        let most = solve(&cohort, &request, &stop).unwrap().bound;
        stop.request();
        let placed = solve(&cohort, &request, &stop).unwrap().plan.placed();
        assert!(2 * placed > most, "seed {seed}: {placed} of {most}");
    }
}
