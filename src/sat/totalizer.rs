//! Counting in clauses: the totalizer of Bailleux and Boufkhad, cut off at a cap.

use std::collections::VecDeque;

use varisat::{ExtendFormula, Lit};

/// A number in unary: literal `k` says "more than `k`". Repeating each literal multiplies the number.
pub type Unary = Vec<Lit>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SumEncoding {
    /// The sum is at least its parts, which is all that an upper limit needs.
    AtLeastParts,
    Exact,
}

/// A free number from 0 to `most`.
pub fn unary_variable(formula: &mut impl ExtendFormula, most: usize) -> Unary {
    let number: Unary = formula.new_lit_iter(most).collect();
    for pair in number.windows(2) {
        formula.add_clause(&[pair[0], !pair[1]]);
    }
    number
}

/// The same number counted from the other end of its range.
pub fn complement(number: &[Lit]) -> Unary {
    number.iter().rev().map(|&literal| !literal).collect()
}

pub fn scaled(number: &[Lit], weight: usize) -> Unary {
    number.iter().flat_map(|&literal| std::iter::repeat_n(literal, weight)).collect()
}

/// What becomes of a sum that would pass its cap.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Overflow {
    ReadsAsCap,
    Forbidden,
}

/// Up to this many literals, forbidding each pair takes fewer clauses than a tree of counters.
const FEW: usize = 7;

/// The sum of the parts, or `cap` if that is less.
pub fn sum(
    formula: &mut impl ExtendFormula,
    mut parts: Vec<Unary>,
    cap: usize,
    encoding: SumEncoding,
) -> Unary {
    parts.iter_mut().for_each(|part| part.truncate(cap));
    add_up(formula, parts, cap, encoding, Overflow::ReadsAsCap)
}

/// The sum of the parts, which may not pass `most`.
pub fn limited_sum(
    formula: &mut impl ExtendFormula,
    mut parts: Vec<Unary>,
    most: usize,
    encoding: SumEncoding,
) -> Unary {
    for part in &mut parts {
        if let Some(&over) = part.get(most) {
            formula.add_clause(&[!over]);
        }
        part.truncate(most);
    }
    parts.retain(|part| !part.is_empty());
    if most == 1 && (2..=FEW).contains(&parts.len()) {
        return vec![one_of(formula, &parts.concat(), encoding)];
    }
    add_up(formula, parts, most, encoding, Overflow::Forbidden)
}

/// Requires the sum of the parts to lie within these limits. Nobody reads it, which saves the largest counter.
pub fn require_sum(
    formula: &mut impl ExtendFormula,
    mut parts: Vec<Unary>,
    least: usize,
    most: usize,
) {
    parts.retain(|part| !part.is_empty());
    // By far the commonest: one student's seats, or one place's takers.
    if most == 1 && parts.len() <= FEW && parts.iter().all(|part| part.len() == 1) {
        at_most_one(formula, &parts.concat());
        (0..least).for_each(|_| formula.add_clause(&parts.concat()));
        return;
    }
    let encoding = if least > 0 { SumEncoding::Exact } else { SumEncoding::AtLeastParts };
    let second_half = parts.split_off(parts.len() / 2);
    let [left, right] = [parts, second_half].map(|half| limited_sum(formula, half, most, encoding));
    for i in 0..=left.len() {
        if let Some(&too_many) = right.get(most - i) {
            let reached = left[..i].last().map(|&reached| !reached);
            formula.add_clause(&reached.into_iter().chain([!too_many]).collect::<Vec<_>>());
        }
        if i < least {
            formula.add_clause(
                &left
                    .get(i)
                    .into_iter()
                    .chain(right.get(least - i - 1))
                    .copied()
                    .collect::<Vec<_>>(),
            );
        }
    }
}

/// Forbids each pair, which suits up to `FEW` literals.
fn at_most_one(formula: &mut impl ExtendFormula, literals: &[Lit]) {
    for (index, &one) in literals.iter().enumerate() {
        literals[..index].iter().for_each(|&other| formula.add_clause(&[!one, !other]));
    }
}

/// Lets at most one of the literals hold, and says whether one does.
fn one_of(formula: &mut impl ExtendFormula, literals: &[Lit], encoding: SumEncoding) -> Lit {
    at_most_one(formula, literals);
    let any = formula.new_lit();
    literals.iter().for_each(|&one| formula.add_clause(&[!one, any]));
    if encoding == SumEncoding::Exact {
        formula.add_clause(&[literals, &[!any]].concat());
    }
    any
}

fn add_up(
    formula: &mut impl ExtendFormula,
    parts: Vec<Unary>,
    cap: usize,
    encoding: SumEncoding,
    overflow: Overflow,
) -> Unary {
    let mut parts: VecDeque<Unary> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    loop {
        match (parts.pop_front(), parts.pop_front()) {
            (Some(left), Some(right)) => {
                parts.push_back(merge(formula, [&left, &right], cap, encoding, overflow))
            }
            (last, _) => return last.unwrap_or_default(),
        }
    }
}

fn merge(
    formula: &mut impl ExtendFormula,
    parts: [&[Lit]; 2],
    cap: usize,
    encoding: SumEncoding,
    overflow: Overflow,
) -> Unary {
    let [left, right] = parts;
    let total = unary_variable(formula, cap.min(left.len() + right.len()));
    let highest = total.len() + usize::from(overflow == Overflow::Forbidden);
    let mut clause = Vec::with_capacity(3);
    for i in run_ends(left) {
        for j in run_ends(right) {
            if i + j > 0 {
                clause.clear();
                clause.extend(
                    left[..i].last().into_iter().chain(right[..j].last()).map(|&reached| !reached),
                );
                clause.extend(total.get((i + j).min(highest) - 1));
                formula.add_clause(&clause);
            }
            if i + j >= highest {
                break;
            }
            if encoding == SumEncoding::Exact && i + j < total.len() {
                clause.clear();
                clause.extend(left.get(i).into_iter().chain(right.get(j)));
                clause.push(!total[i + j]);
                formula.add_clause(&clause);
            }
        }
    }
    total
}

/// The values that a number can take. Within a run of repeated literals, only its end is one.
fn run_ends(number: &[Lit]) -> impl Iterator<Item = usize> {
    (0..=number.len()).filter(|&at| at == 0 || number.get(at) != Some(&number[at - 1]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sat::{SatResult, SatSolver, Stop};

    /// Some weighted numbers, the literals that fix them, and their sum.
    fn fixed_parts(sat: &mut SatSolver, rng: &mut fastrand::Rng) -> (Vec<Unary>, Vec<Lit>, usize) {
        let (mut parts, mut fixed, mut expected) = (Vec::new(), Vec::new(), 0);
        let largest = rng.usize(1..4);
        for _ in 0..rng.usize(0..6) {
            let number = unary_variable(sat, rng.usize(1..=largest));
            let (value, weight) = (rng.usize(..=number.len()), rng.usize(1..=largest));
            fixed.extend(number.iter().enumerate().map(|(at, &literal)| literal ^ (at >= value)));
            parts.push(scaled(&number, weight));
            expected += value * weight;
        }
        (parts, fixed, expected)
    }

    #[test]
    fn a_required_sum_allows_just_the_values_within_its_limits() {
        let mut rng = fastrand::Rng::with_seed(2);
        for _ in 0..1_000 {
            let mut sat = SatSolver::new(&Stop::default(), u64::MAX);
            let (parts, fixed, expected) = fixed_parts(&mut sat, &mut rng);
            let most = rng.usize(..expected + 3);
            let least = rng.usize(..=most);
            require_sum(&mut sat, parts, least, most);
            assert_eq!(sat.solve(&fixed) == SatResult::Sat, (least..=most).contains(&expected));
        }
    }

    #[test]
    fn weighted_sums_are_forced_to_their_capped_value_or_refused_past_their_limit() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..400 {
            let mut sat = SatSolver::new(&Stop::default(), u64::MAX);
            let (parts, fixed, expected) = fixed_parts(&mut sat, &mut rng);
            let (cap, limited) = ([1, rng.usize(..12)][rng.usize(..2)], rng.bool());
            let total =
                if limited { limited_sum } else { sum }(&mut sat, parts, cap, SumEncoding::Exact);
            if limited && expected > cap {
                assert_eq!(sat.solve(&fixed), SatResult::Unsat);
                continue;
            }
            assert_eq!(sat.solve(&fixed), SatResult::Sat);
            for (at, &literal) in total.iter().enumerate() {
                let wrong = literal ^ (at < expected);
                assert_eq!(sat.solve(&[fixed.as_slice(), &[wrong]].concat()), SatResult::Unsat);
            }
        }
    }
}
