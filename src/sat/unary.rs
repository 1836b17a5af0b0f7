//! Small non-negative integers as lists of literals: unary numbers, also called the order encoding.
//!
//! A number from 0 to `n` has `n` literals, and the one at index `k` means "the number is greater
//! than `k`". The true literals therefore come first, and their count is the value. For example,
//! `[true, true, false]` is 2. A limit on such a number is a single literal.

use varisat::{ExtendFormula, Lit};

/// A unary number. The literal at index `k` is true if the number is greater than `k`.
pub type Unary = Vec<Lit>;

/// Creates a number that can take any value from 0 to `most`.
pub fn unary_variable(formula: &mut impl ExtendFormula, most: usize) -> Unary {
    let number: Unary = formula.new_lit_iter(most).collect();
    // A number that is greater than k + 1 is also greater than k.
    for pair in number.windows(2) {
        formula.add_clause(&[pair[0], !pair[1]]);
    }
    number
}

/// Returns `number.len() - number`. This needs no new variables or clauses.
pub fn complement(number: &[Lit]) -> Unary {
    number.iter().rev().map(|&literal| !literal).collect()
}

/// Returns `weight * number`, by repeating each literal `weight` times.
pub fn scaled(number: &[Lit], weight: usize) -> Unary {
    number.iter().flat_map(|&literal| std::iter::repeat_n(literal, weight)).collect()
}

/// The literal for `number > value`. It is `None` if the number cannot be that large, in which case
/// a clause can leave it out.
pub fn greater_than(number: &[Lit], value: usize) -> Option<Lit> {
    number.get(value).copied()
}

/// The literal for `number < value`, where `value` is at most `number.len()`. It is `None` for a
/// value of 0, which no number is less than.
pub fn less_than(number: &[Lit], value: usize) -> Option<Lit> {
    number[..value].last().map(|&at_least_value| !at_least_value)
}

/// The values that a number can take, in rising order. A scaled number skips some, because the
/// copies of a repeated literal are all true or all false.
pub fn possible_values(number: &[Lit]) -> impl Iterator<Item = usize> {
    (0..=number.len()).filter(|&value| value == 0 || number.get(value) != Some(&number[value - 1]))
}
