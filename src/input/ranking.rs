//! Turns the numbers that students give to schools into their lists.
//!
//! The numbers stand in a column for each school, or in a row for each choice. They may be ranks
//! that start at 1 or at 0, ratings, or ticks.

use super::vocabulary::keywords::{self, NotARank};
use crate::cohort::{BestRank, Choice};
use crate::language::{Message, msg};
use crate::text::number;

/// What a student says about some schools.
pub struct Mark {
    /// It is `None` for a blank, and 0 for a no.
    pub number: Option<f64>,
    pub choices: Vec<Choice>,
}

/// Parses a cell for `Mark::number`.
pub fn parse_mark(cell: &str, best: BestRank) -> Result<Option<f64>, NotARank> {
    if keywords::is_no_choice(cell) {
        return Ok(None);
    }
    if best == BestRank::Highest
        && let Some(rating) = number::decimal(cell)
    {
        return Ok(Some(rating.max(0.0)));
    }
    Ok(match keywords::rank_in_cell(cell)? {
        Some(rank) => Some(rank.into()),
        // Where 0 is a rank, it cannot also stand for "no".
        None if best == BestRank::Zero && cell != "0" => None,
        None => Some(0.0),
    })
}

/// How the numbers of a table are read.
#[derive(Clone, Copy)]
pub struct Scale {
    pub best: BestRank,
    /// Whether schools with the same number share a rank. Otherwise they keep their order.
    pub shares_ranks: bool,
    /// Whether a choice without a number comes last. Otherwise it is not acceptable.
    pub keeps_blanks: bool,
}

impl Scale {
    /// Whether the mark says that its schools are not acceptable, as opposed to saying nothing.
    pub fn rejects(self, mark: &Mark) -> bool {
        mark.number == Some(0.0) && self.best != BestRank::Zero
    }

    /// The acceptable choices, best first.
    pub fn order(self, marks: &[Mark]) -> Vec<Choice> {
        let mut kept: Vec<&Mark> = marks.iter().collect();
        kept.retain(|mark| !self.rejects(mark) && (mark.number.is_some() || self.keeps_blanks));
        let key = |mark: &Mark| match mark.number {
            Some(number) if self.best == BestRank::Highest => -number,
            Some(number) => number,
            None => f64::INFINITY,
        };
        kept.sort_by(|a, b| key(a).total_cmp(&key(b)));
        let mut ordered = Vec::new();
        for tied in kept.chunk_by(|a, b| a.number == b.number) {
            let choices = tied.iter().flat_map(|mark| &mark.choices);
            match choices.clone().map(Choice::school).collect::<Option<Vec<_>>>() {
                Some(schools) if self.shares_ranks && !schools.is_empty() => {
                    ordered.push(Choice::equal(schools))
                }
                _ => ordered.extend(choices.cloned()),
            }
        }
        ordered
    }
}

/// What the numbers of all students look like.
#[derive(Default)]
pub struct Pattern {
    /// The students who have given at least two numbers, whose order can matter.
    students: usize,
    /// Of those, the students whose numbers are 0, 1, 2 and so on.
    from_zero: usize,
    /// Those whose numbers, apart from any zeros, are not 1, 2, 3 and so on.
    irregular: usize,
    has_zero: bool,
    has_repeated_zero: bool,
    has_more_than_ticks: bool,
}

impl Pattern {
    pub fn add(&mut self, marks: &[Mark]) {
        let mut numbers: Vec<f64> = marks.iter().filter_map(|mark| mark.number).collect();
        numbers.sort_by(f64::total_cmp);
        let zeros = numbers.iter().filter(|&&number| number == 0.0).count();
        self.has_zero |= zeros > 0;
        self.has_repeated_zero |= zeros > 1;
        self.has_more_than_ticks |= numbers.iter().any(|&number| number != 0.0 && number != 1.0);
        if numbers.len() > 1 {
            let is_regular =
                numbers[zeros..].iter().zip(1..).all(|(&number, rank)| number == f64::from(rank));
            self.students += 1;
            self.from_zero += usize::from(is_regular && zeros == 1);
            self.irregular += usize::from(!is_regular);
        }
    }

    /// The scale for a column per school. `setting` is the value that the user has set, if any.
    pub fn scale_of_columns(&self, setting: Option<BestRank>) -> Scale {
        let best = setting.unwrap_or_default();
        let shares_ranks = best != BestRank::One || !self.has_more_than_ticks;
        Scale { best, shares_ranks, keeps_blanks: false }
    }

    /// The scale for a row per choice. A row is there because the school was chosen, so without a
    /// setting a blank comes last, and a single 0 for each student comes first.
    pub fn scale_of_rows(&self, setting: Option<BestRank>) -> Scale {
        let starts_at_zero =
            self.has_zero && !self.has_repeated_zero && 2 * self.from_zero >= self.students;
        let best = setting.unwrap_or(if starts_at_zero { BestRank::Zero } else { BestRank::One });
        Scale { best, shares_ranks: best == BestRank::Highest, keeps_blanks: setting.is_none() }
    }

    /// Says how the numbers were read without a setting, if they suggest another way.
    pub fn doubt(&self, scale: Scale) -> Option<Message> {
        let is_most = |count: usize| 2 * count > self.students;
        if scale.best == BestRank::Zero {
            Some(msg!("input-ranks-read-from-zero"))
        } else if self.has_more_than_ticks && is_most(self.from_zero) {
            Some(msg!("input-ranks-may-start-at-zero"))
        } else if self.has_more_than_ticks && is_most(self.irregular) {
            Some(msg!("input-ranks-may-be-ratings"))
        } else {
            None
        }
    }
}
