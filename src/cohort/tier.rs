//! The tiers of priority.

use std::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use crate::text::{number, yes_or_no};

/// The goal `priority` places as many students of tier 1 as it can, then of tier 2, and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Tier(NonZeroU32);

impl Tier {
    /// This is also what a plain "yes" means.
    pub const FIRST: Self = Self(NonZeroU32::MIN);

    /// It is `None` for 0, which means no priority.
    pub fn new(number: u32) -> Option<Self> {
        NonZeroU32::new(number).map(Self)
    }

    /// Reads a yes, a no or the number of a tier. The outer `None` is for any other text.
    pub fn parse(text: &str) -> Option<Option<Self>> {
        match yes_or_no(text) {
            Some(is_yes) => Some(is_yes.then_some(Self::FIRST)),
            None => {
                // A position is often written as "2.".
                let number = number::places(text.strip_suffix('.').unwrap_or(text)).ok()??;
                Some(Self::new(number))
            }
        }
    }

    pub fn number(self) -> u32 {
        self.0.get()
    }

    /// The tier as stored work and the exported lists have it, which is "yes" for the first.
    pub fn spelling(self) -> String {
        if self == Self::FIRST { "yes".to_owned() } else { self.number().to_string() }
    }
}

/// The active students of one tier, and how many of them a plan places.
pub struct TierCount {
    pub tier: Tier,
    pub students: usize,
    pub placed: usize,
}
