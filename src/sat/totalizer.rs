//! Sums of unary numbers as clauses: the totalizer encoding of Bailleux and Boufkhad.
//!
//! A totalizer is a binary tree. Its leaves are the parts to be added, and each inner node is a new
//! unary number that is tied to its two children by clauses of two kinds:
//!
//! - upward: `left >= i` and `right >= j` imply `total >= i + j`;
//! - downward: `left <= i` and `right <= j` imply `total <= i + j`.
//!
//! A node needs a number of clauses that is quadratic in its size, so every node is cut off at a
//! cap, which is the largest value that the caller needs to tell apart.

use std::collections::VecDeque;

use varisat::{ExtendFormula, Lit};

use super::unary::{Unary, greater_than, less_than, possible_values, unary_variable};

/// How closely the result of a sum is tied to its parts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SumEncoding {
    /// Only the upward clauses are added, so the result may be higher than the true sum. That is
    /// enough to enforce an upper limit.
    AtLeastParts,
    /// The downward clauses are added too, so the result equals the sum.
    Exact,
}

/// What happens when the parts add up to more than the cap.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Overflow {
    /// The result is the cap.
    Saturates,
    /// The clauses rule such a model out.
    Forbidden,
}

/// Up to this many literals, the pairwise encoding of "at most one" is smaller than a totalizer.
const PAIRWISE_LIMIT: usize = 7;

/// Returns the sum of the parts, or `cap` if that is less.
pub fn sum(
    formula: &mut impl ExtendFormula,
    mut parts: Vec<Unary>,
    cap: usize,
    encoding: SumEncoding,
) -> Unary {
    for part in &mut parts {
        part.truncate(cap);
    }
    Totalizer { cap, encoding, overflow: Overflow::Saturates }.build(formula, parts)
}

/// Returns the sum of the parts, and requires it to be at most `most`.
pub fn limited_sum(
    formula: &mut impl ExtendFormula,
    mut parts: Vec<Unary>,
    most: usize,
    encoding: SumEncoding,
) -> Unary {
    for part in &mut parts {
        if let Some(too_large) = greater_than(part, most) {
            formula.add_clause(&[!too_large]);
        }
        part.truncate(most);
    }
    parts.retain(|part| !part.is_empty());
    if most == 1 && (2..=PAIRWISE_LIMIT).contains(&parts.len()) {
        let literals = parts.concat();
        at_most_one(formula, &literals);
        return vec![any_of(formula, &literals, encoding)];
    }
    Totalizer { cap: most, encoding, overflow: Overflow::Forbidden }.build(formula, parts)
}

/// Requires the sum of the parts to lie in `least..=most`, which must not be empty.
///
/// The caller does not need the sum itself, so the root of the totalizer, which is its largest
/// node, is left out. The limits are put directly on the sums of the two halves.
pub fn require_sum(
    formula: &mut impl ExtendFormula,
    mut parts: Vec<Unary>,
    least: usize,
    most: usize,
) {
    parts.retain(|part| !part.is_empty());
    // This is by far the commonest case: a student takes one seat, or a place takes one student.
    if most == 1 && parts.len() <= PAIRWISE_LIMIT && parts.iter().all(|part| part.len() == 1) {
        let literals = parts.concat();
        at_most_one(formula, &literals);
        if least > 0 {
            formula.add_clause(&literals);
        }
        return;
    }
    let encoding = if least > 0 { SumEncoding::Exact } else { SumEncoding::AtLeastParts };
    let second_half = parts.split_off(parts.len() / 2);
    let left = limited_sum(formula, parts, most, encoding);
    let right = limited_sum(formula, second_half, most, encoding);
    let mut clause = Vec::with_capacity(2);
    for i in 0..=left.len() {
        // If left >= i, then right <= most - i.
        if let Some(right_too_large) = greater_than(&right, most - i) {
            clause.clear();
            clause.extend(less_than(&left, i));
            clause.push(!right_too_large);
            formula.add_clause(&clause);
        }
        // If left <= i, then right >= least - i.
        if i < least {
            clause.clear();
            clause.extend(greater_than(&left, i));
            clause.extend(greater_than(&right, least - i - 1));
            formula.add_clause(&clause);
        }
    }
}

/// Requires at most one of the literals to be true, with one clause for each pair of them.
fn at_most_one(formula: &mut impl ExtendFormula, literals: &[Lit]) {
    for (index, &one) in literals.iter().enumerate() {
        for &other in &literals[..index] {
            formula.add_clause(&[!one, !other]);
        }
    }
}

/// Returns a new literal that is true if any of the literals is. With the exact encoding, it is
/// also false if none of them is.
fn any_of(formula: &mut impl ExtendFormula, literals: &[Lit], encoding: SumEncoding) -> Lit {
    let any = formula.new_lit();
    for &literal in literals {
        formula.add_clause(&[!literal, any]);
    }
    if encoding == SumEncoding::Exact {
        formula.add_clause(&[literals, &[!any]].concat());
    }
    any
}

/// The parameters that all nodes of one totalizer share.
struct Totalizer {
    cap: usize,
    encoding: SumEncoding,
    overflow: Overflow,
}

impl Totalizer {
    /// Builds the tree and returns its root. Merging from a queue keeps the tree balanced.
    fn build(&self, formula: &mut impl ExtendFormula, parts: Vec<Unary>) -> Unary {
        let mut queue: VecDeque<Unary> =
            parts.into_iter().filter(|part| !part.is_empty()).collect();
        while let Some(left) = queue.pop_front() {
            let Some(right) = queue.pop_front() else { return left };
            queue.push_back(self.merge(formula, &left, &right));
        }
        Unary::new()
    }

    /// Creates the node for `left + right`.
    fn merge(&self, formula: &mut impl ExtendFormula, left: &[Lit], right: &[Lit]) -> Unary {
        let total = unary_variable(formula, self.cap.min(left.len() + right.len()));
        // The clause for this sum also covers all larger ones.
        let highest = match self.overflow {
            Overflow::Saturates => total.len(),
            Overflow::Forbidden => total.len() + 1,
        };
        let mut clause = Vec::with_capacity(3);
        for i in possible_values(left) {
            for j in possible_values(right) {
                // This is the upward clause. Past the cap, `total` has no literal for a forbidden
                // sum, so the clause rules out that the children reach both i and j.
                if i + j > 0 {
                    clause.clear();
                    clause.extend(less_than(left, i));
                    clause.extend(less_than(right, j));
                    clause.extend(greater_than(&total, (i + j).min(highest) - 1));
                    formula.add_clause(&clause);
                }
                if i + j >= highest {
                    break;
                }
                // This is the downward clause.
                if self.encoding == SumEncoding::Exact && i + j < total.len() {
                    clause.clear();
                    clause.extend(greater_than(left, i));
                    clause.extend(greater_than(right, j));
                    clause.push(!total[i + j]);
                    formula.add_clause(&clause);
                }
            }
        }
        total
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sat::{SatResult, SatSolver, Stop, scaled};

    /// Random weighted numbers, each with a chosen value.
    struct FixedParts {
        parts: Vec<Unary>,
        /// The assumptions that give the numbers their values.
        fixed: Vec<Lit>,
        /// The weighted sum of those values.
        expected: usize,
    }

    fn fixed_parts(sat: &mut SatSolver, rng: &mut fastrand::Rng) -> FixedParts {
        let mut parts = Vec::new();
        let mut fixed = Vec::new();
        let mut expected = 0;
        let largest = rng.usize(1..4);
        for _ in 0..rng.usize(0..6) {
            let number = unary_variable(sat, rng.usize(1..=largest));
            let value = rng.usize(..=number.len());
            let weight = rng.usize(1..=largest);
            for (index, &literal) in number.iter().enumerate() {
                fixed.push(if index < value { literal } else { !literal });
            }
            parts.push(scaled(&number, weight));
            expected += value * weight;
        }
        FixedParts { parts, fixed, expected }
    }

    #[test]
    fn a_required_sum_allows_just_the_values_within_its_limits() {
        let mut rng = fastrand::Rng::with_seed(2);
        for _ in 0..1_000 {
            let mut sat = SatSolver::new(&Stop::default(), u64::MAX);
            let FixedParts { parts, fixed, expected } = fixed_parts(&mut sat, &mut rng);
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
            let FixedParts { parts, fixed, expected } = fixed_parts(&mut sat, &mut rng);
            let cap = [1, rng.usize(..12)][rng.usize(..2)];
            let limited = rng.bool();
            let total = if limited {
                limited_sum(&mut sat, parts, cap, SumEncoding::Exact)
            } else {
                sum(&mut sat, parts, cap, SumEncoding::Exact)
            };
            if limited && expected > cap {
                assert_eq!(sat.solve(&fixed), SatResult::Unsat);
                continue;
            }
            assert_eq!(sat.solve(&fixed), SatResult::Sat);
            for (index, &literal) in total.iter().enumerate() {
                let wrong = if index < expected { !literal } else { literal };
                assert_eq!(sat.solve(&[fixed.as_slice(), &[wrong]].concat()), SatResult::Unsat);
            }
        }
    }
}
