//! Seeded property tests against brute force.

use std::cmp::Reverse;
use std::sync::Arc;

use fastrand::Rng;

use super::exclusion::causes_with_merged_classes;
use super::solve::{solve_once, solve_with_merged_classes};
use super::*;
use crate::cohort::{Choice, Goals, School, Setting, Student, Subjects, Teacher};
use crate::cohort::{Cohort, Goal, Plan};
use crate::model::{Column, MergedClasses, ModelOptions};
use crate::rules;
use crate::sat::Stop;
use crate::sat::{Method, StepResult};
use crate::testing::random;

fn solved(cohort: &Cohort, request: &Request) -> Outcome {
    solve(cohort, request, &Stop::default()).unwrap()
}

fn score(cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>, seed: u64) -> Vec<i64> {
    cohort
        .goals()
        .with_implicit_goals()
        .into_iter()
        .flat_map(|goal| goal.score(cohort, plan, earlier, seed))
        .collect()
}

fn some_plan(cohort: &Cohort, rng: &mut Rng) -> Plan {
    let mut plans = Vec::new();
    random::every_plan(cohort, &mut |plan| plans.push(plan.clone()));
    cohort.with_supervisors(rng.choice(plans).unwrap_or_default(), [None; 2])
}

fn change_places(cohort: &mut Cohort, rng: &mut Rng, change: impl Fn(u32) -> u32) {
    let (school, subject) = (rng.usize(..cohort.schools.len()), rng.usize(..cohort.subjects.len()));
    let school = Arc::make_mut(&mut cohort.schools[school]);
    school.set_listed_places(subject, change(school.places(subject)));
}

/// Gives half of the cohorts minimums, half tiers and half friends. It has a generator of its own,
/// and so changes nothing else.
fn add_coupled_rules(cohort: &mut Cohort, seed: u64) {
    let rng = &mut Rng::with_seed(seed ^ 0x5eed);
    if rng.bool() {
        random::add_minimums(cohort, rng);
    }
    if rng.bool() {
        random::add_tiers(cohort, rng);
    }
    if rng.bool() {
        random::add_friends(cohort, rng);
    }
}

/// A small cohort after an edit, with these goals.
fn assert_agrees_with_brute_force(goals: Goals, seed: u64) {
    let rng = &mut Rng::with_seed(seed);
    let mut cohort = random::small(rng);
    cohort.settings.set(Setting::Goals, &goals.spelling()).unwrap();
    let earlier = rng.bool().then(|| some_plan(&cohort, rng));
    add_coupled_rules(&mut cohort, seed);
    change_places(&mut cohort, rng, |places| places ^ 1);
    random::make_one_absent(&mut cohort, rng);
    if seed.is_multiple_of(3) {
        random::add_pins(&mut cohort, rng);
    }
    let (earlier, mut best) = (earlier.as_ref(), None);
    random::every_plan(&cohort, &mut |plan| {
        best = best.take().max(Some(score(&cohort, plan, earlier, seed)))
    });
    assert_eq!(best.is_none(), !rules::pin_clashes(&cohort).is_empty(), "seed {seed}");
    let sat_only = rng.bool();
    // With minimums, varisat alone may need more than the usual three rounds for the load.
    let needs_more_rounds = sat_only && cohort.has_minimums();
    let effort = if rng.bool() && !needs_more_rounds { Effort::Usual } else { Effort::Thorough };
    let outcome =
        solved(&cohort, &Request { earlier, sat_only, seed, effort, ..Request::default() });
    let Some(best) = best else { return };
    assert_eq!(score(&cohort, &outcome.plan, earlier, seed), best, "seed {seed}");
    assert_eq!(
        (outcome.bound as i64, &outcome.decision.proven),
        (best[0], &goals.with_implicit_goals()),
        "seed {seed}"
    );
    for step in &outcome.steps {
        let Criterion { goal, tier } = step.goal;
        let in_tier = |&(student, _): &(usize, _)| {
            tier.is_none() || cohort.students[student].priority == tier
        };
        let figure =
            goal.measure(&cohort, &outcome.plan.seats().filter(in_tier).collect(), earlier) as i64;
        let is_out_of_reach = match goal {
            Goal::Draw => {
                outcome.plan.seat(cohort.lottery_order(seed)[step.target as usize - 1]).is_none()
            }
            Goal::Placed | Goal::Priority | Goal::Together => step.target > figure,
            _ => step.target < figure,
        };
        assert_eq!(is_out_of_reach, step.result == StepResult::Impossible, "seed {seed}: {step:?}");
    }
}

#[test]
fn the_usual_goals_agree_with_brute_force() {
    for seed in 0..1500 {
        assert_agrees_with_brute_force(Goals::default(), seed);
    }
}

#[test]
fn many_orders_of_the_goals_agree_with_brute_force() {
    for seed in 10_000..14_000 {
        let mut goals: Vec<Goal> = Goal::configurable().collect();
        Rng::with_seed(!seed).shuffle(&mut goals);
        assert_agrees_with_brute_force(Goals(goals), seed);
    }
}

#[test]
fn a_few_of_the_goals_agree_with_brute_force() {
    for seed in 20_000..20_600 {
        let (rng, mut goals): (_, Vec<Goal>) =
            (&mut Rng::with_seed(!seed), Goal::configurable().collect());
        rng.shuffle(&mut goals);
        goals.truncate(rng.usize(..4));
        assert_agrees_with_brute_force(Goals(goals), seed);
    }
}

#[test]
fn under_a_draw_a_longer_list_never_costs_a_student_their_place() {
    let mut lengthened = 0;
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let mut cohort = random::small(rng);
        add_coupled_rules(&mut cohort, seed);
        cohort.settings.set(Setting::Goals, "priority, moves, draw, substitutions, ranks").unwrap();
        let request = Request { seed, ..Request::default() };
        let placed: Vec<usize> =
            solved(&cohort, &request).plan.seats().map(|(student, _)| student).collect();
        let further = rng
            .choice(
                (0..cohort.schools.len())
                    .map(Choice::School)
                    .chain([Choice::Any])
                    .collect::<Vec<_>>(),
            )
            .unwrap();
        let has_list_without_it = |&student: &usize| {
            !cohort.students[student].choices.is_empty()
                && !cohort.students[student].choices.contains(&further)
        };
        let Some(student) = placed.into_iter().find(has_list_without_it) else { continue };
        Arc::make_mut(&mut cohort.students[student]).choices.push(further);
        assert!(solved(&cohort, &request).plan.seat(student).is_some(), "seed {seed}");
        lengthened += 1;
    }
    assert!(lengthened > 500);
}

#[test]
fn a_draw_is_proven_and_found_by_varisat_on_cohorts_too_large_for_brute_force() {
    let mut finders = Vec::new();
    for seed in 0..20 {
        let mut cohort = random::medium(&mut Rng::with_seed(seed), 4);
        cohort.settings.set(Setting::Goals, "draw").unwrap();
        let [usual, by_sat] = [false, true]
            .map(|sat_only| solved(&cohort, &Request { sat_only, seed, ..Request::default() }));
        assert!(
            usual.plan.unplaced(&cohort).eq(by_sat.plan.unplaced(&cohort))
                && usual.decision.proven.contains(&Goal::Draw),
            "seed {seed}"
        );
        finders.extend(
            usual
                .steps
                .iter()
                .filter(|step| (step.goal.goal, step.result) == (Goal::Draw, StepResult::Reached))
                .map(|step| step.method),
        );
    }
    assert!(
        finders.len() > 20
            && 10 * finders.iter().filter(|&&by| by == Method::Varisat).count()
                >= 9 * finders.len()
    );
}

#[test]
fn feasibility_agrees_with_brute_force() {
    for seed in 0..300 {
        let cohort = random::small(&mut Rng::with_seed(seed));
        let most = random::most_placed(&cohort).unwrap();
        assert!(
            solved(&cohort, &Request { at_least: Some(most), ..Request::default() }).plan.placed()
                >= most
        );
        assert_eq!(
            solved(&cohort, &Request { at_least: Some(most + 1), ..Request::default() }).bound,
            most,
            "seed {seed}"
        );
    }
}

#[test]
fn keeping_moves_the_fewest_and_then_places_the_most() {
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let mut cohort = random::small(rng);
        cohort.substitution_off = true;
        let earlier = some_plan(&cohort, rng);
        change_places(&mut cohort, rng, |places| places.saturating_sub(1));
        let score =
            |plan: &Plan| (Reverse(plan.moved_from(&earlier, &cohort).len()), plan.placed());
        let mut best = None;
        random::every_plan(&cohort, &mut |plan| best = best.max(Some(score(plan))));
        let outcome =
            solved(&cohort, &Request { earlier: Some(&earlier), keep: true, ..Request::default() });
        assert_eq!(Some(score(&outcome.plan)), best, "seed {seed}");
        assert!(outcome.is_maximum());
    }
}

#[test]
fn keeping_fixes_the_school_and_leaves_the_subjects_free() {
    let mut gained_by_a_change_of_subject = 0;
    for seed in 0..1500 {
        let rng = &mut Rng::with_seed(seed);
        let cohort = random::small(rng);
        let earlier = some_plan(&cohort, rng);
        let (mut most, mut most_as_taught) = (0, 0);
        random::every_plan(&cohort, &mut |plan| {
            if plan.moved_from(&earlier, &cohort).is_empty() {
                most = most.max(plan.placed());
            }
            if earlier.new_seats(plan, &cohort).is_empty() {
                most_as_taught = most_as_taught.max(plan.placed());
            }
        });
        let outcome =
            solved(&cohort, &Request { earlier: Some(&earlier), keep: true, ..Request::default() });
        assert_eq!((outcome.plan.placed(), outcome.bound), (most, most), "seed {seed}");
        assert_eq!(outcome.plan.moved_from(&earlier, &cohort), [0; 0], "seed {seed}");
        gained_by_a_change_of_subject += usize::from(most > most_as_taught);
    }
    assert!(gained_by_a_change_of_subject > 5);
}

#[test]
fn varisat_finds_the_plan_even_where_first_come_would_do() {
    for seed in 0..60 {
        let cohort = random::medium(&mut Rng::with_seed(seed), 2 + seed as usize % 5);
        let outcome = solved(&cohort, &Request { count_only: true, ..Request::default() });
        let found = outcome.steps.iter().find(|step| step.target == outcome.bound as i64).unwrap();
        assert_eq!(
            (found.result, found.method),
            (StepResult::Reached, Method::Varisat),
            "seed {seed}"
        );
    }
}

#[test]
fn more_places_never_lower_the_maximum() {
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let mut cohort = random::medium(rng, 6);
        let before = solved(&cohort, &Request { count_only: true, ..Request::default() }).bound;
        change_places(&mut cohort, rng, |places| places + 1);
        let after =
            solved(&cohort, &Request { count_only: true, ..Request::default() }).plan.placed();
        assert!((before..=before + 1).contains(&after), "seed {seed}");
    }
}

#[test]
fn two_subjects_are_a_bipartite_matching() {
    fn augment(
        student: usize,
        open: &[Vec<usize>],
        holder: &mut [Option<usize>],
        tried: &mut [bool],
    ) -> bool {
        open[student].iter().any(|&place| {
            let free = !std::mem::replace(&mut tried[place], true)
                && holder[place].is_none_or(|other| augment(other, open, holder, tried));
            holder[place] = if free { Some(student) } else { holder[place] };
            free
        })
    }
    for seed in 0..100 {
        let cohort = random::medium(&mut Rng::with_seed(seed), 2);
        let places: Vec<usize> = (cohort.schools.iter().enumerate())
            .flat_map(|(index, school)| {
                vec![index; school.places(0).min(school.places(1)) as usize]
            })
            .collect();
        let open: Vec<Vec<usize>> = (cohort.students.iter())
            .map(|student| {
                (0..places.len())
                    .filter(|&place| cohort.rank(student, places[place]).is_some())
                    .collect()
            })
            .collect();
        let mut holder = vec![None; places.len()];
        let matched = (0..open.len())
            .filter(|&student| augment(student, &open, &mut holder, &mut vec![false; places.len()]))
            .count();
        let outcome = solved(&cohort, &Request::default());
        assert_eq!((outcome.plan.placed(), outcome.bound), (matched, matched), "seed {seed}");
    }
}

#[test]
fn the_usual_path_and_varisat_alone_agree_on_cohorts_too_large_for_brute_force() {
    for seed in 0..40 {
        let mut cohort = random::medium(&mut Rng::with_seed(seed), 5);
        if seed % 4 == 0 {
            random::add_teachers(&mut cohort, &mut Rng::with_seed(seed));
        }
        let [usual, by_sat] = [false, true]
            .map(|sat_only| solved(&cohort, &Request { sat_only, ..Request::default() }));
        for goal in
            usual.decision.proven.iter().filter(|goal| by_sat.decision.proven.contains(goal))
        {
            assert_eq!(
                goal.measure(&cohort, &usual.plan, None),
                goal.measure(&cohort, &by_sat.plan, None),
                "seed {seed}"
            );
        }
        assert!(usual.is_maximum() && by_sat.is_maximum());
    }
}

#[test]
fn the_order_of_students_changes_nothing_and_the_seed_does() {
    let mut seeds_that_differ = 0;
    for seed in 0..30 {
        let rng = &mut Rng::with_seed(seed);
        let mut cohort = random::medium(rng, 5);
        add_coupled_rules(&mut cohort, seed);
        let by_id = |cohort: &Cohort, seed| {
            let plan = solved(cohort, &Request { seed, ..Request::default() }).plan;
            plan.seats()
                .map(|(student, seat)| (cohort.students[student].id.clone(), seat))
                .collect::<std::collections::BTreeSet<_>>()
        };
        let first = by_id(&cohort, 0);
        rng.shuffle(&mut cohort.students);
        assert_eq!(by_id(&cohort, 0), first, "seed {seed}");
        seeds_that_differ += usize::from(by_id(&cohort, 1) != first);
    }
    assert!(seeds_that_differ > 0);
}

#[test]
fn a_best_plan_is_left_as_it_is() {
    for seed in 0..30 {
        let cohort = random::medium(&mut Rng::with_seed(seed), 5);
        let plan = solved(&cohort, &Request::default()).plan;
        assert_eq!(
            solved(&cohort, &Request { earlier: Some(&plan), seed: 9, ..Request::default() }).plan,
            plan
        );
    }
}

#[test]
fn a_stopped_solve_keeps_a_valid_plan_and_claims_nothing() {
    let cohort = random::medium(&mut Rng::with_seed(1), 5);
    let best = solved(&cohort, &Request::default());
    let stop = Stop::default();
    stop.request();
    let outcome = solve(&cohort, &Request::default(), &stop).unwrap();
    assert!(
        outcome.decision.proven.is_empty()
            && outcome.bound >= best.bound
            && outcome.plan.placed() > 0
    );
}

#[test]
fn a_cell_that_only_one_class_wants_is_still_a_limit() {
    let mut cohort = Cohort { subjects: vec!["M".to_owned()], ..Cohort::default() };
    cohort.schools.push(Arc::new(School {
        id: "K".to_owned(),
        listed: vec![9],
        ..School::default()
    }));
    cohort.students = (0..20)
        .map(|index| Arc::new(Student::new(&index.to_string(), "", Subjects::one(0))))
        .collect();
    let outcome = solved(&cohort, &Request::default());
    assert_eq!((outcome.plan.placed(), outcome.bound), (9, 9));
}

#[test]
fn a_teacher_whom_only_one_subject_wants_needs_no_share() {
    let mut teacher = Teacher::named("T");
    teacher.quota_mut(vec![0, 1]).places = 2;
    let mut school = School { id: "K".to_owned(), listed: vec![0; 2], ..School::default() };
    school.staff.teachers.push(teacher);
    school.settle_staff(&[None; 2]);
    let mut cohort = Cohort { subjects: vec!["M".to_owned(), "F".to_owned()], ..Cohort::default() };
    cohort.schools.push(Arc::new(school));
    cohort.students = (0..3)
        .map(|index| Arc::new(Student::new(&index.to_string(), "", Subjects::one(0))))
        .collect();
    let (fixed, requirement) =
        (Plan::default(), |student| rules::requirement_by_pin(&cohort, student));
    let model = rules::build_model(&ModelOptions::new(&cohort, 0, &fixed, &requirement));
    assert!(!model.columns.iter().any(|column| matches!(column, Column::Auxiliary)));
    assert_eq!(solved(&cohort, &Request::default()).plan.placed(), 2);
}

#[test]
fn first_come_leaves_nobody_waiting_who_fits_with_teachers_who_span_subjects() {
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let (mut cohort, stop) = (random::medium(rng, 5), Stop::default());
        random::add_teachers(&mut cohort, rng);
        for student in cohort.students.iter_mut().take(2) {
            Arc::make_mut(student).pin = Some(rng.usize(..20));
        }
        stop.request();
        let plan = solve(&cohort, &Request::default(), &stop).unwrap().plan;
        let loads = crate::cohort::Loads::new(&cohort, &plan);
        let mut open = plan
            .unplaced(&cohort)
            .flat_map(|student| cohort.possible_seats(&cohort.students[student]));
        assert!(
            !rules::pin_clashes(&cohort).is_empty()
                || !open.any(|seat| loads.has_room(&cohort, seat)),
            "seed {seed}"
        );
    }
}

#[test]
fn each_cause_names_the_first_goal_that_no_plan_with_the_student_can_match() {
    let mut seen = std::collections::BTreeSet::new();
    for seed in 0..2500 {
        let (rng, mut goals): (_, Vec<Goal>) =
            (&mut Rng::with_seed(seed), Goal::configurable().collect());
        let mut cohort = random::small(rng);
        add_coupled_rules(&mut cohort, seed);
        rng.shuffle(&mut goals);
        goals.retain(|&goal| goal != Goal::Draw || seed % 2 == 0);
        cohort.settings.set(Setting::Goals, &Goals(goals.clone()).spelling()).unwrap();
        let earlier = (seed % 3 == 0).then(|| some_plan(&cohort, rng));
        let earlier = earlier.as_ref();
        // Every fifth plan is that of another draw.
        let request =
            Request { seed: seed + u64::from(seed % 5 == 0), earlier, ..Request::default() };
        let Outcome { plan, decision, .. } = solved(&cohort, &request);
        let decision = Decision { seed, ..decision };
        let mut plans = Vec::new();
        random::every_plan(&cohort, &mut |other| {
            if other.placed() == plan.placed() {
                plans.push(other.clone());
            }
        });
        let order = cohort.lottery_order(seed);
        for (student, cause) in
            exclusion_causes(&cohort, &plan, &decision, CauseDetail::Goal, &Stop::default())
        {
            let mut rivals: Vec<&Plan> =
                plans.iter().filter(|other| other.seat(student).is_some()).collect();
            let mut expected =
                if rivals.is_empty() { ExclusionCause::NoRoom } else { ExclusionCause::Tie };
            for &goal in Goals(goals.clone()).with_implicit_goals()[1..]
                .iter()
                .filter(|_| cause != ExclusionCause::NoRoom)
            {
                let before = || {
                    order
                        .iter()
                        .take_while(|&&other| other != student)
                        .filter(|&&other| plan.seat(other).is_some())
                };
                rivals.retain(|other| match goal {
                    Goal::Draw => before().all(|&earlier| other.seat(earlier).is_some()),
                    Goal::Priority | Goal::Together => {
                        goal.score(&cohort, other, None, 0) >= goal.score(&cohort, &plan, None, 0)
                    }
                    _ => {
                        goal.measure(&cohort, other, earlier)
                            <= goal.measure(&cohort, &plan, earlier)
                    }
                });
                if expected == ExclusionCause::Tie && (rivals.is_empty() || goal == Goal::Draw) {
                    expected = if rivals.is_empty() {
                        ExclusionCause::LostTo(goal)
                    } else {
                        ExclusionCause::Unexplained
                    };
                }
            }
            assert_eq!(cause, expected, "seed {seed}");
            seen.insert(format!("{cause:?}"));
        }
    }
    assert!(seen.len() >= 9 && seen.contains("LostTo(Moves)"), "{seen:?}");
}

/// Students of two pairs of subjects and no lists, most of whom rule out a school or have been to
/// one.
fn differing_by_exclusions(rng: &mut Rng) -> Cohort {
    let mut cohort = random::small(rng);
    let schools = cohort.schools.len();
    for student in cohort.students.iter_mut().map(Arc::make_mut) {
        let some_school = |rng: &mut Rng| {
            Vec::from_iter(rng.bool().then(|| Choice::School(rng.usize(..schools))))
        };
        let plain = Student::new(&student.id, "", Subjects::two(0, rng.usize(..2)));
        *student = Student { exclude: some_school(rng), previous: some_school(rng), ..plain };
    }
    cohort
}

#[test]
fn merging_classes_changes_no_figure_and_no_proof() {
    let mut with_unseated = 0;
    for seed in 0..1200 {
        let (rng, stop) = (&mut Rng::with_seed(seed), Stop::default());
        let mut cohort = differing_by_exclusions(rng);
        cohort
            .settings
            .set(
                Setting::Goals,
                ["moves, draw, load", "moves, substitutions, together"][rng.usize(..2)],
            )
            .unwrap();
        let earlier = rng.bool().then(|| some_plan(&cohort, rng));
        Arc::make_mut(&mut cohort.students[0]).exclude = vec![Choice::School(0)];
        add_coupled_rules(&mut cohort, seed);
        change_places(&mut cohort, rng, |places| places ^ 1);
        let request = Request { earlier: earlier.as_ref(), seed, ..Request::default() };
        let merged = MergedClasses::wherever_possible(&cohort, request.earlier);
        with_unseated +=
            solve_once(&cohort, &request, &merged, &stop, &mut |_, _, _| {}).unseated.len().min(1);
        let of_merged =
            solve_with_merged_classes(&cohort, &request, merged, &stop, &mut |_, _, _| {}).unwrap();
        let exact = solved(&cohort, &request);
        let [found, best] = [&of_merged, &exact]
            .map(|outcome| score(&cohort, &outcome.plan, request.earlier, seed));
        assert_eq!(
            (found, of_merged.bound, of_merged.decision.proven),
            (best, exact.bound, exact.decision.proven),
            "seed {seed}"
        );
    }
    assert!(with_unseated > 20, "{with_unseated}");
}

#[test]
fn a_cause_with_merged_classes_is_the_true_one_or_says_less() {
    let mut settled = 0;
    for seed in 0..800 {
        let (rng, stop) = (&mut Rng::with_seed(seed), Stop::default());
        let mut cohort = differing_by_exclusions(rng);
        cohort
            .settings
            .set(Setting::Goals, ["substitutions, draw", "load"][rng.usize(..2)])
            .unwrap();
        let Outcome { plan, decision, .. } =
            solved(&cohort, &Request { seed, ..Request::default() });
        let exact = exclusion_causes(&cohort, &plan, &decision, CauseDetail::Goal, &stop);
        let merged = MergedClasses::wherever_possible(&cohort, None);
        for (student, cause) in
            causes_with_merged_classes(&merged, &cohort, &plan, &decision, CauseDetail::Goal, &stop)
        {
            let says_less = cause == ExclusionCause::Unknown
                || cause == ExclusionCause::HasRoom && exact[&student].has_room();
            assert!(cause == exact[&student] || says_less, "seed {seed}: {cause:?}");
            settled += usize::from(!says_less);
        }
    }
    assert!(settled > 500);
}

#[test]
fn students_who_differ_by_an_exclusion_share_their_columns() {
    let mut cohort = Cohort { subjects: vec!["M".to_owned()], ..Cohort::default() };
    let school = |index: usize| {
        Arc::new(School { id: index.to_string(), listed: vec![1], ..School::default() })
    };
    let student = |index: usize| {
        let plain = Student::new(&index.to_string(), "", Subjects::one(0));
        Arc::new(Student { exclude: vec![Choice::School(index % 400)], ..plain })
    };
    (cohort.schools, cohort.students) =
        ((0..400).map(school).collect(), (0..500).map(student).collect());
    let (fixed, requirement) =
        (Plan::default(), |student| rules::requirement_by_pin(&cohort, student));
    let merged = &MergedClasses::where_worthwhile(&cohort, None);
    assert_eq!(
        rules::build_model(&ModelOptions {
            merged,
            ..ModelOptions::new(&cohort, 0, &fixed, &requirement)
        })
        .columns
        .len(),
        401
    );
    let outcome = solved(&cohort, &Request::default());
    assert_eq!((outcome.plan.placed(), outcome.bound), (400, 400));
}

#[test]
fn a_stop_with_merged_classes_leaves_no_unseated_student_beside_a_free_seat() {
    let mut stopped_with_unseated = 0;
    for seed in 0..600 {
        let (cohort, stop) = (differing_by_exclusions(&mut Rng::with_seed(seed)), Stop::default());
        stop.request();
        let merged = MergedClasses::wherever_possible(&cohort, None);
        let attempt = solve_once(&cohort, &Request::default(), &merged, &stop, &mut |_, _, _| {});
        let outcome = attempt.result.unwrap();
        let unseated = attempt.unseated;
        let loads = crate::cohort::Loads::new(&cohort, &outcome.plan);
        let waiting = unseated.iter().filter(|&&student| outcome.plan.seat(student).is_none());
        let mut open =
            waiting.flat_map(|&student| cohort.possible_seats(&cohort.students[student]));
        assert!(!open.any(|seat| loads.has_room(&cohort, seat)), "seed {seed}");
        stopped_with_unseated += unseated.len().min(1);
    }
    assert!(stopped_with_unseated > 10);
}
