//! Parity cuts, which may span several schools.
//!
//! A {0, 1/2}-cut is most violated if all of its rows are tight, their limits have an odd sum, and
//! every column in use has an even coefficient in their sum. Finding such rows means solving
//! linear equations modulo 2. There is an unknown for each row, which says whether it is chosen,
//! and an equation for each column.
//!
//! Most equations have one or two unknowns, and are solved by union-find. The rest fall into small
//! independent systems, which are solved by Gaussian elimination.

use std::collections::BTreeMap;

use super::zero_half::CutBuilder;
use crate::optimise::program::{Program, Row};

/// Larger systems are skipped, since the elimination is dense.
const MOST_UNKNOWNS: usize = 400;
const MOST_CUTS_PER_SYSTEM: usize = 3;
const LONGEST_CUT: usize = 2_000;

/// The rows of which an even number must be chosen.
type Equation = Vec<usize>;

/// A group of rows with its equations. No equation links them to a row outside the group.
#[derive(Default)]
struct System<'a> {
    rows: Vec<usize>,
    equations: Vec<&'a Equation>,
}

/// LP values and slacks up to `negligible` are taken as zero. The cuts stay valid when ranges are
/// tightened later.
pub fn parity_cuts(program: &Program, lp_values: &[f64], negligible: f64) -> Vec<Row> {
    // Rows in one set of `equal` are chosen together or not at all. The extra member `zero` stands
    // for "not chosen".
    let zero = program.rows.len();
    let mut equal = UnionFind::new(zero + 1);
    let mut equations = vec![Equation::new(); program.columns.len()];
    for (index, row) in program.rows.iter().enumerate() {
        let slack = row.range.high as f64 - row.lp_activity(lp_values);
        if slack > negligible {
            equal.union(index, zero);
            continue;
        }
        for term in &row.terms {
            if term.coefficient % 2 != 0 && lp_values[term.index()] > negligible {
                equations[term.index()].push(index);
            }
        }
    }
    solve_short_equations(&mut equations, &mut equal, zero);

    let mut builder = CutBuilder::new(program, lp_values);
    let mut cuts = Vec::new();
    for system in independent_systems(&equations, &mut equal, zero) {
        for rows in odd_row_sets(program, &system, &mut equal) {
            cuts.extend(builder.cut(&rows).filter(|cut| cut.terms.len() <= LONGEST_CUT));
        }
    }
    cuts
}

/// An equation in one unknown makes it zero, and an equation in two makes them equal. Both are
/// recorded in `equal` and removed, which may shorten other equations in turn.
fn solve_short_equations(equations: &mut Vec<Equation>, equal: &mut UnionFind, zero: usize) {
    loop {
        let count_before = equations.len();
        equations.retain_mut(|equation| {
            simplify(equation, equal, zero);
            match **equation {
                [only] => equal.union(only, zero),
                [one, other] => equal.union(one, other),
                _ => {}
            }
            equation.len() > 2
        });
        if equations.len() == count_before {
            return;
        }
    }
}

/// Replaces each unknown by its representative. Pairs cancel modulo 2, and `zero` drops out.
fn simplify(equation: &mut Equation, equal: &mut UnionFind, zero: usize) {
    for unknown in equation.iter_mut() {
        *unknown = equal.find(*unknown);
    }
    equation.sort_unstable();
    let runs = equation.chunk_by(|a, b| a == b);
    *equation = runs.filter(|run| run.len() % 2 == 1 && run[0] != zero).map(|run| run[0]).collect();
}

fn independent_systems<'a>(
    equations: &'a [Equation],
    equal: &mut UnionFind,
    zero: usize,
) -> Vec<System<'a>> {
    let mut linked = equal.clone();
    for equation in equations {
        for pair in equation.windows(2) {
            linked.union(pair[0], pair[1]);
        }
    }
    let mut systems: BTreeMap<usize, System> = BTreeMap::new();
    for row in 0..zero {
        if equal.find(row) != zero {
            systems.entry(linked.find(row)).or_default().rows.push(row);
        }
    }
    for equation in equations {
        systems.entry(linked.find(equation[0])).or_default().equations.push(equation);
    }
    systems.into_values().collect()
}

/// A few small sets of rows that solve the system, and whose limits have an odd sum.
fn odd_row_sets(program: &Program, system: &System, equal: &mut UnionFind) -> Vec<Vec<usize>> {
    // Each representative is one unknown. From here on they are numbered from 0.
    let unknowns: Vec<usize> =
        system.rows.iter().copied().filter(|&row| equal.find(row) == row).collect();
    let number = |representative: usize| unknowns.partition_point(|&other| other < representative);
    let mut has_odd_limit = vec![false; unknowns.len()];
    for &row in &system.rows {
        has_odd_limit[number(equal.find(row))] ^= program.rows[row].range.high % 2 != 0;
    }
    if unknowns.len() > MOST_UNKNOWNS || !has_odd_limit.contains(&true) {
        return Vec::new();
    }
    let renumbered = |equation: &&Equation| equation.iter().map(|&row| number(row)).collect();
    let mut solutions = null_space(system.equations.iter().map(renumbered), unknowns.len());
    solutions.retain(|chosen| {
        let odd_ones = chosen.iter().zip(&has_odd_limit).filter(|&(&chosen, &odd)| chosen && odd);
        odd_ones.count() % 2 == 1
    });
    solutions.sort_by_key(|chosen| size(chosen));
    let mut sets = Vec::new();
    for chosen in solutions.iter().take(MOST_CUTS_PER_SYSTEM) {
        let rows = system.rows.iter().copied().filter(|&row| chosen[number(equal.find(row))]);
        sets.push(rows.collect());
    }
    sets
}

/// A basis of the equations' solutions. It starts from the unit vectors. For each equation, the
/// smallest vector that violates it is removed, and added to the others that violate it.
fn null_space(equations: impl Iterator<Item = Equation>, unknowns: usize) -> Vec<Vec<bool>> {
    let unit_vector = |one: usize| (0..unknowns).map(|unknown| unknown == one).collect();
    let mut basis: Vec<Vec<bool>> = (0..unknowns).map(unit_vector).collect();
    for equation in equations {
        let violates =
            |vector: &[bool]| equation.iter().filter(|&&unknown| vector[unknown]).count() % 2 == 1;
        let violating = (0..basis.len()).filter(|&index| violates(&basis[index]));
        let Some(smallest) = violating.min_by_key(|&index| size(&basis[index])) else { continue };
        let pivot = basis.swap_remove(smallest);
        for vector in basis.iter_mut().filter(|vector| violates(vector)) {
            for (entry, pivot_entry) in vector.iter_mut().zip(&pivot) {
                *entry ^= pivot_entry;
            }
        }
    }
    basis
}

fn size(vector: &[bool]) -> usize {
    vector.iter().filter(|&&chosen| chosen).count()
}

/// Disjoint sets. The greatest member represents its set, so `zero` always represents its own.
#[derive(Clone)]
struct UnionFind {
    parents: Vec<usize>,
}

impl UnionFind {
    fn new(size: usize) -> Self {
        Self { parents: (0..size).collect() }
    }

    fn find(&mut self, mut member: usize) -> usize {
        while self.parents[member] != member {
            self.parents[member] = self.parents[self.parents[member]];
            member = self.parents[member];
        }
        member
    }

    fn union(&mut self, one: usize, other: usize) {
        let one = self.find(one);
        let other = self.find(other);
        self.parents[one.min(other)] = one.max(other);
    }
}
