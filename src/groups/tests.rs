//! Tests of the groups on seeded random cohorts, with brute force as the reference for the optima.

use std::collections::HashMap;
use std::sync::Arc;

use fastrand::Rng;

use super::*;
use crate::cohort::{Cohort, Group, GroupSizes, Period, Schedule, Student, Subjects};
use crate::sat::{Method, StepResult, Stop};
use crate::testing::random;

/// A cohort with no schools and `count` students, who each draw two random subjects.
fn students(rng: &mut Rng, count: usize, subjects: usize) -> Cohort {
    let student = |index: usize| {
        Arc::new(Student::new(
            &format!("S{index}"),
            "",
            Subjects::two(rng.usize(..subjects), rng.usize(..subjects)),
        ))
    };
    Cohort {
        subjects: (0..subjects).map(|subject| format!("P{subject}")).collect(),
        students: (0..count).map(student).collect(),
        ..Cohort::default()
    }
}

/// Forms the groups and checks that the schedule is valid.
fn formed(
    cohort: &Cohort,
    objective: GroupObjective,
    sizes: GroupSizes,
    existing: &Schedule,
) -> GroupOutcome {
    let formed = form(cohort, GroupSettings { objective, sizes }, existing, 0, &Stop::default());
    assert!(
        conflicts(cohort, &formed.schedule, sizes).iter().all(|conflict| conflict.is_tolerated())
    );
    formed
}

struct Optima {
    groups: usize,
    /// The least shortfall among the schedules with the fewest groups.
    shortfall: usize,
    sets: usize,
}

/// Finds the optima by trying every count for every subject pair.
fn brute_force(cohort: &Cohort, sizes: GroupSizes) -> Optima {
    let mut pairs: HashMap<Subjects, usize> = HashMap::new();
    for student in &cohort.students {
        *pairs.entry(student.subjects.sorted()).or_default() += 1;
    }
    let mut best = Optima { groups: usize::MAX, shortfall: 0, sets: usize::MAX };
    // Each code is a mixed-radix number with one digit for the count of each pair.
    for mut code in 0..pairs.values().map(|count| count + 1).product() {
        let mut sets = vec![0usize; 2 * cohort.subjects.len()];
        for (subjects, &count) in &pairs {
            let early = code % (count + 1);
            code /= count + 1;
            for (position, subject) in subjects.iter().enumerate() {
                sets[2 * subject + position] += early;
                sets[2 * subject + 1 - position] += count - early;
            }
        }
        let groups: Vec<usize> = sets.iter().flat_map(|&size| sizes.cut(size)).collect();
        let shortfall = groups.iter().map(|&size| sizes.least.saturating_sub(size)).sum();
        if (groups.len(), shortfall) < (best.groups, best.shortfall) {
            best.groups = groups.len();
            best.shortfall = shortfall;
        }
        best.sets = best.sets.min(sets.iter().filter(|&&size| size > 0).count());
    }
    best
}

fn agrees_with_brute_force(cohort: &Cohort, sizes: GroupSizes, seed: u64) {
    let Optima { groups, shortfall, sets } = brute_force(cohort, sizes);
    let by_groups = formed(cohort, GroupObjective::Groups, sizes, &Schedule::default());
    assert_eq!(
        (by_groups.schedule.groups.len(), by_groups.schedule.shortfall(sizes)),
        (groups, shortfall),
        "seed {seed}"
    );
    let by_sets = formed(cohort, GroupObjective::Sets, sizes, &Schedule::default());
    assert_eq!(
        (by_sets.schedule.sets(), by_sets.bound, by_groups.bound),
        (sets, sets, groups),
        "seed {seed}"
    );
    assert!(by_groups.optimal && by_sets.optimal);
}

fn some_sizes(rng: &mut Rng) -> GroupSizes {
    ["4-6", "6-8", "2-3", "3-3", "1-4", "5-6"][rng.usize(..6)].parse().unwrap()
}

#[test]
fn both_objectives_agree_with_brute_force() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let count = rng.usize(..=12);
        let subjects = rng.usize(1..=6);
        agrees_with_brute_force(&students(rng, count, subjects), some_sizes(rng), seed);
    }
}

#[test]
fn narrowing_large_pairs_to_a_window_loses_nothing() {
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let mut cohort = students(rng, 0, 3);
        for first in 0..3 {
            let pair = |index| {
                Arc::new(Student::new(
                    &format!("S{first}-{index}"),
                    "",
                    Subjects::two(first, (first + 1) % 3),
                ))
            };
            cohort.students.extend((0..rng.usize(1..30)).map(pair));
        }
        agrees_with_brute_force(&cohort, some_sizes(rng), seed);
    }
}

#[test]
fn locked_groups_stay_and_cost_nothing_when_they_come_from_a_best_schedule() {
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let cohort = students(rng, 30, 5);
        let sizes = GroupSizes::default();
        for objective in [GroupObjective::Groups, GroupObjective::Sets] {
            let mut first = formed(&cohort, objective, sizes, &Schedule::default());
            for group in &mut first.schedule.groups {
                group.locked = rng.u8(..3) == 0;
            }
            let again = formed(&cohort, objective, sizes, &first.schedule);
            assert!(
                first
                    .schedule
                    .groups
                    .iter()
                    .filter(|group| group.locked)
                    .all(|group| again.schedule.groups.contains(group))
            );
            assert_eq!((again.bound, again.optimal), (first.bound, true), "seed {seed}");
        }
    }
}

#[test]
fn a_stopped_search_gives_a_valid_schedule_and_a_true_bound() {
    let cohort = students(&mut Rng::with_seed(1), 60, 25);
    let stop = Stop::default();
    stop.request();
    for objective in [GroupObjective::Groups, GroupObjective::Sets] {
        let stopped = form(
            &cohort,
            GroupSettings { objective, ..GroupSettings::default() },
            &Schedule::default(),
            0,
            &stop,
        );
        assert!(
            conflicts(&cohort, &stopped.schedule, GroupSizes::default())
                .iter()
                .all(|conflict| conflict.is_tolerated())
        );
        assert!(
            !stopped.optimal
                && stopped.bound
                    <= formed(&cohort, objective, GroupSizes::default(), &Schedule::default())
                        .bound
        );
    }
}

#[test]
fn edits_show_their_conflicts_and_a_swap_mends_a_clash() {
    let cohort = random::medium(&mut Rng::with_seed(2), 4);
    let sizes = GroupSizes::default();
    let mut schedule =
        formed(&cohort, GroupObjective::Groups, sizes, &Schedule::default()).schedule;
    let student = schedule.groups[0].members[0];
    move_student(&cohort, &mut schedule, student, 0, Destination::NewGroup(Period::Second));
    let clashes = |schedule: &Schedule| {
        conflicts(&cohort, schedule, sizes)
            .iter()
            .filter_map(|conflict| conflict.student())
            .collect::<Vec<_>>()
    };
    assert_eq!(clashes(&schedule), [student]);
    swap_periods(&cohort, &mut schedule, student, sizes);
    assert_eq!(clashes(&schedule), [0; 0]);
    merge(&cohort, &mut schedule, 1, 0);
    assert!(conflicts(&cohort, &schedule, sizes).contains(&GroupConflict::TooLarge { group: 0 }));
}

#[test]
fn a_schedule_follows_changes_to_the_students() {
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let mut schedule = formed(
            &students(rng, 20, 4),
            GroupObjective::Groups,
            GroupSizes::default(),
            &Schedule::default(),
        )
        .schedule;
        let mut changed = students(rng, 25, 4);
        Arc::make_mut(&mut changed.students[0]).withdrawn = true;
        assert!(reconcile(&changed, &mut schedule, GroupSizes::default()));
        assert!(
            conflicts(&changed, &schedule, GroupSizes::default())
                .iter()
                .all(|conflict| conflict.is_tolerated()),
            "seed {seed}"
        );
    }
}

#[test]
fn no_visit_could_go_to_a_clearly_less_busy_school() {
    for seed in 0..50 {
        let mut cohort = random::medium(&mut Rng::with_seed(seed), 4);
        cohort.schools.truncate(4);
        let schedule = baseline(&cohort, GroupSizes::default());
        let visits = visits(&cohort, &schedule);
        let load = |school, period| {
            schedule
                .groups
                .iter()
                .zip(&visits)
                .filter(|(group, visit)| group.period == period && visit.schools == [school])
                .count()
        };
        for (group, visit) in schedule.groups.iter().zip(&visits) {
            let hosts: Vec<usize> =
                (0..4).filter(|&school| cohort.schools[school].places(group.subject) > 0).collect();
            assert_eq!(
                (visit.schools.len(), visit.missing.len()),
                if hosts.is_empty() { (0, 1) } else { (1, 0) }
            );
            assert!(hosts.iter().all(|&other| hosts.contains(&visit.schools[0])
                && load(visit.schools[0], group.period) <= load(other, group.period) + 1));
        }
    }
}

/// Returns small cohorts of 3 to 10 subjects each, and one cohort that is their disjoint union. Its
/// subjects have random names, so that the clusters are interleaved in the solver's order.
fn clustered(rng: &mut Rng) -> (Vec<Cohort>, Cohort) {
    let mut clusters = Vec::new();
    let mut whole = Cohort::default();
    let wanted = rng.usize(40..=140);
    while whole.subjects.len() < wanted {
        let subjects = rng.usize(3..=10);
        let count = rng.usize(subjects..=3 * subjects);
        let cluster = students(rng, count, subjects);
        let first = whole.subjects.len();
        whole
            .subjects
            .extend((first..first + subjects).map(|subject| format!("{}-{subject}", rng.u16(..))));
        for student in &cluster.students {
            let own = student.subjects;
            let subjects = Subjects::two(first + own[0], first + own[own.len() - 1]);
            whole.students.push(Arc::new(Student::new(
                &format!("S{}", whole.students.len()),
                "",
                subjects,
            )));
        }
        clusters.push(cluster);
    }
    (clusters, whole)
}

#[test]
fn clusters_of_subjects_cost_the_sum_of_their_own_optima() {
    let sizes = GroupSizes::default();
    let cost = |cohort: &Cohort| {
        let best = formed(cohort, GroupObjective::Groups, sizes, &Schedule::default());
        assert!(best.optimal && best.bound == best.schedule.groups.len());
        (best.bound, best.schedule.shortfall(sizes))
    };
    // With seeds 43, 44 and 51, varisat returns a wrong core, which the proof check must catch.
    for seed in 35..55 {
        let (clusters, whole) = clustered(&mut Rng::with_seed(seed));
        let mut total_groups = 0;
        let mut total_shortfall = 0;
        for (groups, shortfall) in clusters.iter().map(cost) {
            total_groups += groups;
            total_shortfall += shortfall;
        }
        assert_eq!(cost(&whole), (total_groups, total_shortfall), "seed {seed}");
    }
}

#[test]
fn the_steps_close_in_on_the_schedule_that_is_given() {
    for seed in 0..60 {
        let cohort = students(&mut Rng::with_seed(seed), 30, 8);
        let sizes = GroupSizes::default();
        let mut existing = baseline(&cohort, sizes);
        existing.groups[0].locked = seed % 2 == 0;
        let by_groups = formed(&cohort, GroupObjective::Groups, sizes, &existing);
        let by_sets = formed(&cohort, GroupObjective::Sets, sizes, &existing);
        for (goal, steps, figure) in [
            (GroupGoal::Groups, &by_groups.steps, by_groups.schedule.groups.len()),
            (GroupGoal::Shortfall, &by_groups.steps, by_groups.schedule.shortfall(sizes)),
            (GroupGoal::Sets, &by_sets.steps, by_sets.schedule.sets()),
        ] {
            let last =
                |result| steps.iter().rfind(|step| step.goal == goal && step.result == result);
            let reached = last(StepResult::Reached).unwrap();
            assert_eq!(
                (reached.target, reached.method),
                (figure as i64, Method::Varisat),
                "seed {seed}"
            );
            assert_eq!(
                last(StepResult::Impossible).map_or(0, |step| step.target + 1),
                figure as i64,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_late_student_joins_groups_with_room_in_whichever_periods_they_are() {
    let group = |subject, period, members: &[usize], locked| Group {
        subject,
        period,
        number: 0,
        members: members.to_vec(),
        locked,
        visits: Vec::new(),
    };
    let mut cohort = Cohort { subjects: vec!["A".to_owned(), "B".to_owned()], ..Cohort::default() };
    for (id, subjects) in [
        ("a", Subjects::one(0)),
        ("b", Subjects::one(0)),
        ("c", Subjects::one(1)),
        ("late", Subjects::two(0, 1)),
    ] {
        cohort.students.push(Arc::new(Student::new(id, "", subjects)));
    }
    // Subject A has room in both periods, but B only in the first.
    let existing = |locked| {
        vec![
            group(0, Period::First, &[0], locked),
            group(0, Period::Second, &[1], false),
            group(1, Period::First, &[2], false),
        ]
    };
    for locked in [false, true] {
        let mut schedule = Schedule { groups: existing(locked) };
        assert!(reconcile(&cohort, &mut schedule, GroupSizes::default()));
        assert!(
            schedule.groups.len() == 3
                && hard_conflicts(&cohort, &schedule, GroupSizes::default()).is_empty()
        );
    }
}
