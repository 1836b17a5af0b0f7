//! Seeded property tests against brute force, on programs whose cuts and prices leave gaps.

use fastrand::Rng;

use super::*;
use crate::sat::{Finding, Stop};

/// Knapsack rows over a few small columns, with two goals. All zeros is a solution.
fn knapsacks(rng: &mut Rng) -> (Program, Vec<Goal>) {
    let columns: Vec<Range> = (0..7).map(|_| Range::up_to(rng.i64(1..=2))).collect();
    let mut row = |_| {
        let terms = rng.choose_multiple(0..7, 4).into_iter().map(|column| (column, rng.i32(1..=5))).collect();
        Row { terms, range: Range::up_to(rng.i64(3..=9)), role: Role::Limit }
    };
    let rows = (0..4).map(&mut row).collect();
    let goals = (0..2).map(|_| (0..7).map(|_| rng.i32(-2..=0)).collect()).collect();
    (Program { columns, rows }, goals)
}

fn brute_force(program: &Program, goals: &[Goal]) -> Vec<i64> {
    let points: i64 = program.columns.iter().map(|range| range.high + 1).product();
    let point = |mut code: i64| -> Vec<i32> {
        let digit = |range: &Range| {
            let digit = code % (range.high + 1);
            code /= range.high + 1;
            digit as i32
        };
        program.columns.iter().map(digit).collect()
    };
    let solutions = (0..points).map(point).filter(|values| program.allows(values));
    solutions.map(|values| goals.iter().map(|goal| value(goal, &values)).collect()).min().unwrap()
}

#[test]
fn every_order_of_finders_proves_the_optimum_and_varisat_closes_what_prices_leave() {
    let (stop, mut refutations) = (Stop::default(), 0);
    for seed in 0..200 {
        let (program, goals) = knapsacks(&mut Rng::with_seed(seed));
        let optimum = brute_force(&program, &goals);
        for finders in [Finders::VarisatOnly, Finders::VarisatFirst, Finders::DiveFirst] {
            let mut search = Search::new(program.clone(), goals.clone(), vec![0; 7], &stop);
            let mut engine = Engine::new(&search, finders, None, seed);
            for &best in &optimum {
                engine.tighten(&mut search, 40, &mut |_| {});
                assert_eq!((search.value(), search.bound()), (best, best), "seed {seed}");
                engine.hold(&mut search);
            }
            refutations += search
                .steps()
                .iter()
                .filter(|step| (step.finding, step.by) == (Finding::Impossible, By::Varisat))
                .count();
        }
    }
    assert!(refutations >= 20, "only {refutations} gaps were closed by varisat");
}
