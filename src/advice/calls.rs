//! Whom to phone: the students' remedies, grouped by what they ask of the schools.

use std::collections::BTreeMap;

use super::ask::Ask;
use super::explanation::Explanation;
use super::remedy::Remedy;
use crate::cohort::{Cohort, StudentIx};

/// One request to the schools.
pub struct Call {
    /// There is at least one, and nearly always they are all at one school.
    pub asks: Vec<Ask>,
    /// A yes would be enough for any one of these students.
    pub students: Vec<StudentIx>,
}

/// The calls are sorted by the id of their first school.
pub fn calls<'a>(
    cohort: &Cohort,
    explanations: impl Iterator<Item = &'a Explanation>,
) -> Vec<Call> {
    let mut by_request: BTreeMap<Vec<Ask>, Vec<StudentIx>> = BTreeMap::new();
    for explanation in explanations {
        for asks in explanation.remedies.iter().map(Remedy::asks).filter(|asks| !asks.is_empty()) {
            by_request.entry(asks).or_default().push(explanation.student);
        }
    }
    let mut calls = Vec::new();
    for (asks, students) in by_request {
        calls.push(Call { asks, students });
    }
    calls.sort_by_key(|call| &cohort.schools[call.asks[0].school()].id);
    calls
}
