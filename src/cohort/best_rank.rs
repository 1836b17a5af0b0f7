//! The values of the setting `best_rank`.

use crate::text::fold;

/// Which number marks a student's best choice, where the choices are given as numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BestRank {
    #[default]
    One,
    Zero,
    /// The numbers are ratings or points.
    Highest,
}

impl BestRank {
    pub(super) fn parse(value: &str) -> Option<Self> {
        match fold(value).as_str() {
            "1" => Some(Self::One),
            "0" => Some(Self::Zero),
            "highest" | "najvyssie" | "najvyssie cislo" | "nejvyssi" | "hochste" | "hochster" => {
                Some(Self::Highest)
            }
            _ => None,
        }
    }
}
