//! Seeded property tests against brute force, on programs whose LP relaxation leaves a gap.

use fastrand::Rng;

use super::branch_and_bound::{ParallelTree, Tree, TreeResult};
use super::engine::Engine;
use super::search::Search;
use super::strategy::WorkLimit;
use super::*;
use crate::sat::{Method, StepResult, Stop};

/// Knapsack rows over a few small columns, with two objectives. All zeros is a solution.
fn knapsacks(rng: &mut Rng) -> (Program, Vec<Objective>) {
    let columns: Vec<Range> = (0..7).map(|_| Range::up_to(rng.i64(1..=2))).collect();
    let mut row = |_| {
        let terms = rng
            .choose_multiple(0..7, 4)
            .into_iter()
            .map(|column| Term { column, coefficient: rng.i32(1..=5) })
            .collect();
        Row { terms, range: Range::up_to(rng.i64(3..=9)), role: Role::General }
    };
    let rows = (0..4).map(&mut row).collect();
    let objectives = (0..2).map(|_| (0..7).map(|_| rng.i32(-2..=0)).collect()).collect();
    (Program { columns, rows }, objectives)
}

fn brute_force(program: &Program, objectives: &[Objective]) -> Vec<i64> {
    let points: i64 = program.columns.iter().map(|range| range.high + 1).product();
    let point = |mut code: i64| -> Vec<i32> {
        let digit = |range: &Range| {
            let digit = code % (range.high + 1);
            code /= range.high + 1;
            digit as i32
        };
        program.columns.iter().map(digit).collect()
    };
    let solutions = (0..points).map(point).filter(|values| program.is_feasible(values));
    solutions
        .map(|values| {
            objectives.iter().map(|objective| objective_value(objective, &values)).collect()
        })
        .min()
        .unwrap()
}

#[test]
fn every_strategy_proves_the_optimum_and_varisat_closes_what_the_dual_bound_leaves() {
    let (stop, mut refutations) = (Stop::default(), 0);
    for seed in 0..200 {
        let (program, objectives) = knapsacks(&mut Rng::with_seed(seed));
        let optimum = brute_force(&program, &objectives);
        for strategy in [Strategy::SatOnly, Strategy::SatFirst, Strategy::DiveFirst] {
            let mut search = Search::new(program.clone(), objectives.clone(), vec![0; 7], &stop);
            let mut engine = Engine::new(&search, strategy, None, seed);
            for &best in &optimum {
                let branching = if strategy == Strategy::SatFirst { u64::MAX } else { 0 };
                engine.tighten(
                    &mut search,
                    WorkLimit { branching, ..WorkLimit::rounds(40) },
                    &mut |_| {},
                );
                assert_eq!((search.value(), search.bound()), (best, best), "seed {seed}");
                engine.next_stage(&mut search);
            }
            refutations += search
                .steps()
                .iter()
                .filter(|step| {
                    (step.result, step.method) == (StepResult::Impossible, Method::Varisat)
                })
                .count();
        }
    }
    assert!(refutations >= 20, "only {refutations} gaps were closed by varisat");
}

#[test]
fn a_tree_ends_at_the_optimum_however_often_it_is_interrupted() {
    for seed in 0..300 {
        let (program, objectives) = knapsacks(&mut Rng::with_seed(seed));
        let (mut tree, mut best) = (Tree::new(program.clone(), objectives[0].clone(), |_| 0.0), 0);
        loop {
            match tree.run(best - 1, 300, &Stop::default()) {
                TreeResult::Found(values) => best = objective_value(&objectives[0], &values),
                TreeResult::Unfinished => {}
                TreeResult::Exhausted => break,
                TreeResult::Inconclusive => panic!("seed {seed}"),
            }
        }
        assert_eq!(best, brute_force(&program, &objectives)[0], "seed {seed}");
    }
}

#[test]
fn two_threads_end_at_the_optimum_and_never_claim_a_bound_above_it() {
    let stop = Stop::default();
    for seed in 0..200 {
        let (program, objectives) = knapsacks(&mut Rng::with_seed(seed));
        let optimum = brute_force(&program, &objectives)[0];
        let (mut root, mut best) = (Tree::new(program, objectives[0].clone(), |_| 0.0), 0);
        if root.solve_root(&mut (seed as usize % 2), -1, u64::MAX, &stop).is_none() {
            let mut pair = ParallelTree::new(&root);
            while let TreeResult::Found(values) = pair.run(best - 1, u64::MAX, &stop) {
                best = objective_value(&objectives[0], &values);
                assert!(
                    pair.lower_bound().is_none_or(|least| least.min(best) <= optimum),
                    "seed {seed}"
                );
            }
        }
        assert_eq!(best, optimum, "seed {seed}");
    }
}

#[test]
fn branching_alone_proves_each_objective_with_the_earlier_ones_held() {
    let stop = Stop::default();
    for seed in 0..200 {
        let (program, objectives) = knapsacks(&mut Rng::with_seed(seed));
        let mut search = Search::new(program.clone(), objectives.clone(), vec![0; 7], &stop);
        let mut engine = Engine::new(&search, Strategy::SatFirst, None, seed);
        for best in brute_force(&program, &objectives) {
            engine.compute_dual_bound(&mut search, 1);
            for _ in 0..20 {
                let Some(dual_bound) = engine.lp.dual_bound() else { break };
                engine.branch_and_bound.run(&mut search, dual_bound, WorkLimit::NONE);
            }
            assert_eq!((search.value(), search.bound()), (best, best), "seed {seed}");
            engine.next_stage(&mut search);
        }
    }
}

#[test]
fn an_oracle_finds_how_low_each_column_can_go_in_turn() {
    let (stop, mut strategy) = (Stop::default(), Vec::new());
    for (seed, has_varisat, work) in
        (0..150).flat_map(|seed| [(seed, true, 0), (seed, false, u64::MAX), (seed, true, u64::MAX)])
    {
        let (mut program, objectives) = knapsacks(&mut Rng::with_seed(seed));
        let mut search = Search::new(program.clone(), objectives.clone(), vec![0; 7], &stop);
        Engine::new(&search, Strategy::DiveFirst, None, seed).tighten(
            &mut search,
            WorkLimit::rounds(40),
            &mut |_| {},
        );
        program.rows.push(Row::of_objective(0, &objectives[0], Range::exactly(search.value())));
        let (mut values, mut oracle) = (
            search.incumbent().to_vec(),
            FeasibilityOracle::new(program.clone(), work, &stop).unwrap(),
        );
        if has_varisat {
            oracle = oracle.with_varisat(&values);
        }
        for column in 0..7 {
            loop {
                match oracle.query(column, i64::from(values[column]) - 1, &mut |_| None) {
                    Feasibility::Feasible(better, by) => {
                        values = better;
                        strategy.push(by);
                    }
                    Feasibility::Infeasible(_) => break,
                    Feasibility::Unknown => panic!("seed {seed}"),
                }
            }
            oracle.require(column, Range::exactly(values[column].into()));
        }
        let each_column: Vec<Objective> =
            (0..7).map(|column| (0..7).map(|other| (other == column).into()).collect()).collect();
        assert!(
            values.into_iter().map(i64::from).eq(brute_force(&program, &each_column)),
            "seed {seed}"
        );
    }
    assert!(strategy.contains(&Method::Varisat) && strategy.contains(&Method::Search));
}
