//! Seeded property tests against brute force.

use std::collections::BTreeSet;
use std::sync::Arc;

use fastrand::Rng;

use super::*;
use crate::cohort::{Cell, School, Slot, Student, Subjects};
use crate::cohort::{Cohort, Loads, Plan, Refusal, StudentIx};
use crate::placement::{Request, solve};
use crate::rules;
use crate::sat::Stop;
use crate::testing::random;

/// Calls `check` for small cohorts with their best plans, a third of them with pins, and two in
/// five with minimums.
fn for_cohorts(count: u64, mut check: impl FnMut(&Adviser, u64)) {
    for seed in 0..count {
        let rng = &mut Rng::with_seed(seed);
        let mut cohort = random::small(rng);
        cohort.students.truncate(5);
        cohort.substitution_off = seed % 4 == 0;
        if seed % 3 == 0 {
            random::add_pins(&mut cohort, rng);
        }
        if seed % 5 < 2 {
            random::add_minimums(&mut cohort, rng);
        }
        if rules::pin_clashes(&cohort).is_empty() {
            let stop = Stop::default();
            let outcome = solve(&cohort, &Request::default(), &stop).unwrap();
            check(&Adviser::new(&cohort, &outcome.plan, outcome.bound, 0, &stop), seed);
        }
    }
}

fn cells(cohort: &Cohort) -> Vec<Cell> {
    let slots = || (0..cohort.subjects.len()).map(Slot::Subject).chain([Slot::Total]);
    (0..cohort.schools.len())
        .flat_map(|school| slots().map(move |slot| Cell { school, slot }))
        .collect()
}

/// Over every way to place `wanted`, the fewest extra places, and then the fewest of those
/// that need a new supervisor.
fn cheapest(cohort: &Cohort, wanted: &BTreeSet<StudentIx>, refused: &[Cell]) -> Option<(u32, u32)> {
    let mut roomy = cohort.clone();
    for school in roomy.schools.iter_mut().map(Arc::make_mut) {
        (school.listed, school.total, school.staff) =
            (vec![99; cohort.subjects.len()], None, Default::default());
    }
    for (index, student) in roomy.students.iter_mut().enumerate() {
        Arc::make_mut(student).withdrawn |= !wanted.contains(&index) && !cohort.has_minimums();
    }
    let mut best = None;
    random::every_plan(&roomy, &mut |plan| {
        if wanted.iter().any(|&student| plan.seat(student).is_none()) {
            return;
        }
        let loads = Loads::new(cohort, plan);
        let lacking = (0..cohort.schools.len()).flat_map(|school| {
            loads.missing_places(cohort, school, |cell| !refused.contains(&cell))
        });
        let extra: Vec<Extra> = lacking.map(|(cell, add)| Extra { cell, add }).collect();
        if !extra.iter().any(|extra| refused.contains(&extra.cell)) {
            let cost = cost(cohort, &extra);
            best = Some(best.map_or(cost, |best| cost.min(best)));
        }
    });
    best
}

fn cost(cohort: &Cohort, extra: &[Extra]) -> (u32, u32) {
    (
        extra.iter().map(|extra| extra.add).sum(),
        extra
            .iter()
            .filter(|extra| extra.needs_new_supervisor(cohort))
            .map(|extra| extra.add)
            .sum(),
    )
}

/// Over every way to place `wanted`, the least that the minimums must be lowered by in all.
fn least_shortfall(cohort: &Cohort, wanted: &BTreeSet<StudentIx>) -> Option<u32> {
    let mut lenient = cohort.clone();
    for school in &mut lenient.schools {
        Arc::make_mut(school).minimum = Some(1);
    }
    let mut shortfalls = BTreeSet::new();
    random::every_plan(&lenient, &mut |plan| {
        if wanted.iter().all(|&student| plan.seat(student).is_some()) {
            let below = rules::schools_below_minimum(cohort, plan).into_iter();
            let short = below.filter(|below| below.lifted_by.is_none());
            shortfalls.insert(
                short.map(|below| cohort.minimum(below.school) - below.students.len() as u32).sum(),
            );
        }
    });
    shortfalls.pop_first()
}

fn seats_all(cohort: &Cohort, wanted: &BTreeSet<StudentIx>) -> bool {
    let mut found = false;
    random::every_plan(cohort, &mut |plan| {
        found |= wanted.iter().all(|&student| plan.seat(student).is_some())
    });
    found
}

#[test]
fn every_remedy_works_and_none_is_cheaper_or_missing() {
    let mut kinds = std::collections::HashSet::new();
    for_cohorts(900, |adviser, seed| {
        let (cohort, plan) = (adviser.view.cohort, adviser.view.plan);
        for Explanation { student, remedies, reason, is_complete } in adviser.explain_all() {
            assert!(is_complete);
            let wanted: BTreeSet<StudentIx> =
                plan.seats().map(|(student, _)| student).chain([student]).collect();
            for remedy in &remedies {
                kinds.insert(std::mem::discriminant(remedy));
                assert!(
                    remedy.works(cohort, plan)
                        && remedy.moves().iter().any(|&(mover, _)| mover == student),
                    "seed {seed}"
                );
            }
            let mut exempt = cohort.clone();
            Arc::make_mut(&mut exempt.students[student]).restrictions.clear();
            assert_eq!(
                remedies.iter().any(|remedy| matches!(remedy, Remedy::Exception { .. })),
                seats_all(&exempt, &wanted),
                "seed {seed}"
            );
            let lowered = remedies.iter().find_map(|remedy| match remedy {
                Remedy::LowerMinimums { lowered, .. } => Some(
                    lowered.iter().map(|lower| cohort.minimum(lower.school) - lower.minimum).sum(),
                ),
                _ => None,
            });
            assert_eq!(lowered, least_shortfall(cohort, &wanted), "seed {seed}");
            let by_places = remedies.iter().find(|remedy| matches!(remedy, Remedy::Extra(_)));
            let Some(Remedy::Extra(places_plan)) = by_places else {
                assert_eq!(cheapest(cohort, &wanted, &[]), None, "seed {seed}");
                continue;
            };
            assert_eq!(
                Some(cost(cohort, &places_plan.extra)),
                cheapest(cohort, &wanted, &[]),
                "seed {seed}"
            );
            assert_eq!(places_plan.least, places_plan.places(), "seed {seed}");

            let fits_within = |&limit: &u32| {
                let mut further = cohort.clone();
                Arc::make_mut(&mut further.students[student]).max_travel = Some(limit);
                seats_all(&further, &wanted)
            };
            let advised = remedies.iter().find_map(|remedy| {
                if let Remedy::Further { limit, .. } = remedy { Some(*limit) } else { None }
            });
            assert_eq!(advised, (0..12).find(fits_within), "seed {seed}");
            let allowed = Cohort { substitution_off: false, ..cohort.clone() };
            assert_eq!(
                remedies.iter().any(|remedy| matches!(remedy, Remedy::AllowSubstitution { .. })),
                seats_all(&allowed, &wanted),
                "seed {seed}"
            );
            let mut unpinned = cohort.clone();
            for student in &mut unpinned.students {
                Arc::make_mut(student).pin = None;
            }
            assert!(!seats_all(&unpinned, &wanted) || reason.code() == "pins", "seed {seed}");
        }
    });
    assert_eq!(kinds.len(), 7);
}

#[test]
fn placing_everyone_takes_the_fewest_extra_places() {
    for_cohorts(400, |adviser, seed| {
        let PlaceEveryone { extra_places: places_plan, left_out: hopeless, .. } =
            adviser.place_everyone();
        let cohort = adviser.view.cohort;
        let placed: BTreeSet<StudentIx> =
            adviser.view.plan.seats().map(|(student, _)| student).collect();
        let unplaced: Vec<StudentIx> = adviser.view.unplaced().collect();
        let mut best = None;
        for subset in 0..1 << unplaced.len() {
            let is_chosen = |&(bit, _): &(usize, _)| subset >> bit & 1 == 1;
            let chosen = unplaced.iter().enumerate().filter(is_chosen).map(|(_, &student)| student);
            let wanted: BTreeSet<StudentIx> = chosen.chain(placed.iter().copied()).collect();
            let left_out = cohort.active().count() - wanted.len();
            if left_out <= hopeless.len()
                && let Some((places, _)) = cheapest(cohort, &wanted, &[])
            {
                best = Some(best.unwrap_or((left_out, places)).min((left_out, places)));
            }
        }
        assert_eq!(Some((hopeless.len(), places_plan.places())), best, "seed {seed}");
        assert!(places_plan.least <= places_plan.places(), "seed {seed}");
        assert!(Remedy::Extra(places_plan).works(cohort, adviser.view.plan), "seed {seed}");
    });
}

#[test]
fn no_advice_asks_for_a_refused_place_and_the_next_best_is_found() {
    let mut detours = 0;
    for_cohorts(700, |adviser, seed| {
        let (cohort, plan, rng) =
            (adviser.view.cohort, adviser.view.plan, &mut Rng::with_seed(seed));
        let mut refusals: BTreeSet<Refusal> = cells(cohort)
            .into_iter()
            .filter(|_| rng.u8(..4) == 0)
            .map(|cell| Refusal::of_cell(cohort, cell))
            .collect();
        if rng.bool() {
            refusals.insert(Refusal { school: "K0".to_owned(), subject: None });
        }
        let refused = cohort.refused_cells(&refusals);
        let with_refusals = Adviser::new(cohort, plan, adviser.bound, 0, adviser.view.stop)
            .with_refusals(&refusals);
        for student in plan.unplaced(cohort) {
            let wanted = plan.seats().map(|(student, _)| student).chain([student]).collect();
            let places_plan = with_refusals.fewest_places_for(student).unwrap();
            let found = places_plan.as_ref().map(|places_plan| cost(cohort, &places_plan.extra));
            assert_eq!(found, cheapest(cohort, &wanted, &refused), "seed {seed}");
            detours +=
                usize::from(places_plan.is_some_and(|places_plan| places_plan.moves.len() > 1));
        }
        let everyone = with_refusals.place_everyone().extra_places;
        assert!(everyone.extra.iter().all(|extra| !refused.contains(&extra.cell)), "seed {seed}");
        assert!(Remedy::Extra(everyone).works(cohort, plan), "seed {seed}");
        let mut singles = adviser.single_places().cells;
        singles.retain(|cell| !refused.contains(cell));
        assert_eq!(with_refusals.single_places().cells, singles, "seed {seed}");
    });
    assert!(detours > 10);
}

#[test]
fn the_single_places_are_exactly_those_that_help() {
    for_cohorts(500, |adviser, seed| {
        let helps = |&cell: &Cell| {
            let mut raised = adviser.view.cohort.clone();
            raised.apply(&Extra { cell, add: 1 }.edit(adviser.view.cohort)).unwrap();
            random::most_placed(&raised) > Some(adviser.bound)
        };
        assert_eq!(
            adviser.single_places(),
            SinglePlaces {
                cells: cells(adviser.view.cohort).into_iter().filter(helps).collect(),
                complete: true
            },
            "seed {seed}"
        );
    });
}

#[test]
fn every_figure_in_a_reason_is_true() {
    let (mut shortages, mut combinations) = (0, 0);
    for_cohorts(1500, |adviser, seed| {
        let (cohort, plan) = (adviser.view.cohort, adviser.view.plan);
        for Explanation { student, reason, .. } in adviser.explain_all() {
            let options = |student: StudentIx| cohort.possible_seats(&cohort.students[student]);
            assert_eq!(reason.code() == "no-school", options(student).is_empty(), "seed {seed}");
            match Arc::unwrap_or_clone(reason) {
                Reason::NotWorkedOut => panic!("seed {seed}"),
                Reason::NoSchool { near_misses, .. } => {
                    for (seat, slot) in near_misses {
                        assert!(
                            cohort.schools[seat.school].shares_places()
                                || seat.cells().all(|cell| (cohort.capacity(cell) == Some(0))
                                    == (cell.slot == slot)),
                            "seed {seed}"
                        );
                    }
                }
                Reason::Minimum { unmet, blocked } => {
                    assert!(blocked.iter().all(|(_, full)| !full.is_empty()), "seed {seed}");
                    for UnmetMinimum { school, candidates, most_trainees } in unmet {
                        let can_go = |&other: &StudentIx| {
                            options(other).iter().any(|seat| seat.school == school)
                        };
                        assert_eq!(cohort.active().filter(can_go).count(), candidates as usize);
                        assert!(cohort.minimum(school) > 1 && plan.trainees(cohort)[school] == 0);
                        let mut lowered = cohort.clone();
                        Arc::make_mut(&mut lowered.schools[school]).minimum = Some(1);
                        random::every_plan(&lowered, &mut |other| {
                            assert!(other.trainees(cohort)[school] <= most_trainees as usize);
                        });
                    }
                }
                Reason::Pins { pinned } => {
                    assert!(
                        !pinned.is_empty()
                            && pinned.iter().all(|&other| cohort.students[other].pin.is_some())
                    )
                }
                Reason::Competition { shortage, blocked, swap, .. } => {
                    assert!(blocked.iter().all(|(_, full)| !full.is_empty()
                        && full.iter().all(|&cell| Some(plan.holders(cell).count() as u32)
                            == cohort.capacity(cell)
                            || cohort.schools[cell.school].shares_places())));
                    if let Some((seat, leavers)) = swap {
                        let swapped: Plan = plan
                            .seats()
                            .filter(|(other, _)| !leavers.contains(other))
                            .chain([(student, seat)])
                            .collect();
                        assert_eq!(rules::conflicts(cohort, &swapped), [], "seed {seed}");
                    }
                    let Some(Shortage { students, cells, places, .. }) =
                        shortage.map(Arc::unwrap_or_clone)
                    else {
                        combinations += 1;
                        continue;
                    };
                    shortages += 1;
                    assert!(students.contains(&student) && students.len() > places, "seed {seed}");
                    assert_eq!(
                        cells
                            .iter()
                            .map(|&cell| cohort.capacity(cell).unwrap() as usize)
                            .sum::<usize>(),
                        places
                    );
                    assert!(
                        students
                            .iter()
                            .flat_map(|&other| options(other))
                            .all(|seat| cells.iter().any(|&cell| seat.uses(cell))),
                        "seed {seed}"
                    );
                }
            }
        }
    });
    assert!(
        shortages > 100 && combinations > 5,
        "{shortages} shortages, {combinations} combinations"
    );
}

#[test]
fn a_remedy_leaves_alone_the_subjects_of_those_it_does_not_need() {
    let cohort =
        crate::input::read(&crate::input::Source::default(), &Default::default(), None, true)
            .cohort;
    let stop = Stop::default();
    let outcome = solve(&cohort, &Request::default(), &stop).unwrap();
    let explanations = Adviser::new(&cohort, &outcome.plan, outcome.bound, 0, &stop).explain_all();
    let reasons: BTreeSet<&str> =
        explanations.iter().map(|explanation| explanation.reason.code()).collect();
    assert_eq!(reasons, BTreeSet::from(["competition", "no-school", "pins"]));
    for moves in
        explanations.iter().flat_map(|explanation| &explanation.remedies).map(Remedy::moves)
    {
        let arrivals: BTreeSet<usize> = moves
            .iter()
            .filter(|&&(mover, seat)| outcome.plan.school(mover) != Some(seat.school))
            .map(|(_, seat)| seat.school)
            .collect();
        assert!(moves.iter().all(|(_, seat)| arrivals.contains(&seat.school)), "{moves:?}");
    }
}

#[test]
fn students_who_share_a_shortage_share_its_list() {
    let mut cohort =
        Cohort { subjects: ["M", "F", "B", "C"].map(String::from).into(), ..Cohort::default() };
    cohort.schools.push(Arc::new(School {
        id: "K".to_owned(),
        listed: vec![1, 9, 9, 9],
        ..School::default()
    }));
    cohort.students = (1..4)
        .map(|id| Arc::new(Student::new(&id.to_string(), "", Subjects::two(0, id))))
        .collect();
    let stop = Stop::default();
    let plan = solve(&cohort, &Request::default(), &stop).unwrap().plan;
    let explanations = Adviser::new(&cohort, &plan, 1, 0, &stop).explain_all();
    assert!(Arc::ptr_eq(
        explanations[0].reason.shortage().unwrap(),
        explanations[1].reason.shortage().unwrap()
    ));
}

#[test]
fn once_time_is_up_the_advice_still_works_and_says_that_it_is_incomplete() {
    let (stop, mut remedies) = (Stop::default(), 0);
    stop.request();
    for_cohorts(900, |adviser, seed| {
        let (cohort, plan) = (adviser.view.cohort, adviser.view.plan);
        let late = Adviser::new(cohort, plan, adviser.bound, 0, &stop);
        for explanation in late.explain_all() {
            assert!(
                !explanation.is_complete
                    && !matches!(*explanation.reason, Reason::Competition { .. })
            );
            assert!(
                explanation.remedies.iter().all(|remedy| remedy.works(cohort, plan)),
                "seed {seed}"
            );
            remedies += explanation.remedies.len();
        }
        assert!(
            Remedy::Extra(late.place_everyone().extra_places).works(cohort, plan),
            "seed {seed}"
        );
        assert!(
            late.single_places().cells.is_subset(&adviser.single_places().cells),
            "seed {seed}"
        );
    });
    assert!(remedies > 300);
}
