//! Counting in clauses: the totalizer of Bailleux and Boufkhad, cut off at a cap.

use std::collections::VecDeque;

use varisat::{ExtendFormula, Lit};

/// A number in unary: literal `k` says "more than `k`". Repeating each literal multiplies the number.
pub type Unary = Vec<Lit>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ties {
    /// The sum is at least its parts, which is all that an upper limit needs.
    Upward,
    BothWays,
}

/// A free number from 0 to `most`.
pub fn variable(formula: &mut impl ExtendFormula, most: usize) -> Unary {
    let number: Unary = formula.new_lit_iter(most).collect();
    for pair in number.windows(2) {
        formula.add_clause(&[pair[0], !pair[1]]);
    }
    number
}

/// The same number counted from the other end of its range.
pub fn mirrored(number: &[Lit]) -> Unary {
    number.iter().rev().map(|&literal| !literal).collect()
}

pub fn times(number: &[Lit], weight: usize) -> Unary {
    number.iter().flat_map(|&literal| std::iter::repeat_n(literal, weight)).collect()
}

/// The sum of the parts, or `cap` if that is less.
pub fn sum(formula: &mut impl ExtendFormula, parts: Vec<Unary>, cap: usize, ties: Ties) -> Unary {
    let mut parts: VecDeque<Unary> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    parts.iter_mut().for_each(|part| part.truncate(cap));
    loop {
        match (parts.pop_front(), parts.pop_front()) {
            (Some(left), Some(right)) => parts.push_back(merge(formula, &left, &right, cap, ties)),
            (last, _) => return last.unwrap_or_default(),
        }
    }
}

fn merge(formula: &mut impl ExtendFormula, left: &[Lit], right: &[Lit], cap: usize, ties: Ties) -> Unary {
    let total = variable(formula, cap.min(left.len() + right.len()));
    // Within a run of repeated literals, only the end of the run says anything new.
    let steps = |part: &[Lit]| {
        (0..=part.len()).filter(|&at| at == 0 || part.get(at) != Some(&part[at - 1])).collect::<Vec<_>>()
    };
    let (right_steps, mut clause) = (steps(right), Vec::with_capacity(3));
    for i in steps(left) {
        for &j in &right_steps {
            if i + j > 0 {
                clause.clear();
                clause.extend(left[..i].last().into_iter().chain(right[..j].last()).map(|&reached| !reached));
                clause.push(total[(i + j).min(total.len()) - 1]);
                formula.add_clause(&clause);
            }
            if i + j >= total.len() {
                break;
            }
            if ties == Ties::BothWays {
                clause.clear();
                clause.extend(left.get(i).into_iter().chain(right.get(j)));
                clause.push(!total[i + j]);
                formula.add_clause(&clause);
            }
        }
    }
    total
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sat::{Answer, Sat, Stop};

    #[test]
    fn weighted_sums_are_forced_to_their_capped_value() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let mut sat = Sat::new(&Stop::default(), u64::MAX);
            let (mut parts, mut fixed, mut expected) = (Vec::new(), Vec::new(), 0);
            for _ in 0..rng.usize(1..6) {
                let number = variable(&mut sat, rng.usize(1..4));
                let (value, weight) = (rng.usize(..=number.len()), rng.usize(1..4));
                fixed.extend(number.iter().enumerate().map(|(at, &literal)| literal ^ (at >= value)));
                parts.push(times(&number, weight));
                expected += value * weight;
            }
            let total = sum(&mut sat, parts, rng.usize(1..12), Ties::BothWays);
            assert_eq!(sat.solve(&fixed), Answer::Yes);
            for (at, &literal) in total.iter().enumerate() {
                let wrong = literal ^ (at < expected);
                assert_eq!(sat.solve(&[fixed.as_slice(), &[wrong]].concat()), Answer::No);
            }
        }
    }
}
