//! Cuts across schools: full rows with an odd sum of places, which every column in use meets an even
//! number of times. Choosing such rows is a system of equations modulo 2, one for each column.

use std::collections::BTreeMap;

use super::Combiner;
use crate::optimise::Term;
use crate::optimise::{Program, Row};

/// Larger tangles of equations are left alone.
const MOST_UNKNOWNS: usize = 400;

/// Values and slacks below `negligible` are taken as zero. These cuts hold however ranges are narrowed.
pub fn parity_cuts(program: &Program, values: &[f64], negligible: f64) -> Vec<Row> {
    let mut equations: Vec<Vec<usize>> = vec![Vec::new(); program.columns.len()];
    // The unknown after the last row stands for "not chosen".
    let never = program.rows.len();
    let mut alike = Sets((0..=never).collect());
    for (index, row) in program.rows.iter().enumerate() {
        if row.range.high as f64 - row.lp_activity(values) > negligible {
            alike.join(index, never);
            continue;
        }
        for &Term { column, .. } in
            row.terms.iter().filter(|&&Term { column, coefficient: weight }| {
                weight % 2 != 0 && values[column as usize] > negligible
            })
        {
            equations[column as usize].push(index);
        }
    }
    settle_short_equations(&mut equations, &mut alike, never);

    let mut tangles = Sets(alike.0.clone());
    equations
        .iter()
        .flat_map(|equation| equation.windows(2))
        .for_each(|pair| tangles.join(pair[0], pair[1]));
    let mut systems: BTreeMap<usize, (Vec<usize>, Vec<&[usize]>)> = BTreeMap::new();
    for row in (0..never).filter(|&row| alike.find(row) != never) {
        systems.entry(tangles.find(row)).or_default().0.push(row);
    }
    for equation in &equations {
        systems.entry(tangles.find(equation[0])).or_default().1.push(equation);
    }
    let mut combiner = Combiner::new(program, values);
    let mut cuts = Vec::new();
    for (rows, equations) in systems.into_values() {
        let unknowns: Vec<usize> =
            rows.iter().copied().filter(|&row| alike.find(row) == row).collect();
        let mut odd = vec![false; unknowns.len()];
        let place = |unknown: usize| unknowns.partition_point(|&other| other < unknown);
        rows.iter()
            .for_each(|&row| odd[place(alike.find(row))] ^= program.rows[row].range.high % 2 != 0);
        if unknowns.len() > MOST_UNKNOWNS || !odd.contains(&true) {
            continue;
        }
        let equations = equations
            .iter()
            .map(|equation| equation.iter().map(|&unknown| place(unknown)).collect());
        for chosen in odd_solutions(equations, &odd) {
            let rows: Vec<usize> =
                rows.iter().copied().filter(|&row| chosen[place(alike.find(row))]).collect();
            cuts.extend(combiner.cut(&rows).filter(|cut| cut.terms.len() <= 2_000));
        }
    }
    cuts
}

/// An equation in one unknown rules it out, and one in two makes them equal. Most are, or become so.
fn settle_short_equations(equations: &mut Vec<Vec<usize>>, alike: &mut Sets, never: usize) {
    loop {
        let before = equations.len();
        equations.retain_mut(|equation| {
            equation.iter_mut().for_each(|unknown| *unknown = alike.find(*unknown));
            equation.sort_unstable();
            *equation = equation
                .chunk_by(|a, b| a == b)
                .filter(|same| same.len() % 2 == 1 && same[0] != never)
                .map(|same| same[0])
                .collect();
            match **equation {
                [only] => alike.join(only, never),
                [one, other] => alike.join(one, other),
                _ => {}
            }
            equation.len() > 2
        });
        if equations.len() == before {
            return;
        }
    }
}

/// A few small solutions that choose an odd number of the `odd` unknowns.
fn odd_solutions(equations: impl Iterator<Item = Vec<usize>>, odd: &[bool]) -> Vec<Vec<bool>> {
    let mut basis: Vec<Vec<bool>> =
        (0..odd.len()).map(|one| (0..odd.len()).map(|unknown| unknown == one).collect()).collect();
    let size = |solution: &Vec<bool>| solution.iter().filter(|&&chosen| chosen).count();
    for equation in equations {
        let breaks = |solution: &Vec<bool>| {
            equation.iter().fold(false, |sum, &unknown| sum ^ solution[unknown])
        };
        if let Some(smallest) =
            (0..basis.len()).filter(|&at| breaks(&basis[at])).min_by_key(|&at| size(&basis[at]))
        {
            let pivot = basis.swap_remove(smallest);
            for solution in basis.iter_mut().filter(|solution| breaks(solution)) {
                solution.iter_mut().zip(&pivot).for_each(|(chosen, flip)| *chosen ^= flip);
            }
        }
    }
    basis.retain(|solution| {
        solution.iter().zip(odd).fold(false, |sum, (&chosen, &odd)| sum ^ (chosen && odd))
    });
    basis.sort_by_key(size);
    basis.truncate(3);
    basis
}

/// Union-find in which the greatest member names its set.
struct Sets(Vec<usize>);

impl Sets {
    fn find(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.find(one), self.find(other));
        self.0[one.min(other)] = one.max(other);
    }
}
