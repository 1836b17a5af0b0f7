//! The record of a tightening: which targets were reached or ruled out, and by what.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Finding {
    Reached,
    Impossible,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum By {
    Varisat,
    /// Prices, or any other bound by counting.
    Prices,
    /// Anything but varisat that finds plans.
    Search,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step<Goal> {
    pub goal: Goal,
    pub target: i64,
    pub finding: Finding,
    pub by: By,
}
