//! The remedies turned round: each request to the schools, with the students whom it would seat.

use std::collections::BTreeMap;

use super::{Explanation, Extra};
use crate::cohort::{Cohort, StudentIx};

pub struct Call {
    /// Nearly always at one school. There is at least one.
    pub extra: Vec<Extra>,
    /// It would seat any one of them.
    pub students: Vec<StudentIx>,
}

/// By the first school's id.
pub fn calls<'a>(
    cohort: &Cohort,
    explanations: impl Iterator<Item = &'a Explanation>,
) -> Vec<Call> {
    let mut by_request: BTreeMap<&[Extra], Vec<StudentIx>> = BTreeMap::new();
    for explanation in explanations {
        if let Some(purchase) =
            explanation.extra_places_plan().filter(|purchase| !purchase.extra.is_empty())
        {
            by_request.entry(&purchase.extra).or_default().push(explanation.student);
        }
    }
    let mut calls: Vec<Call> = by_request
        .into_iter()
        .map(|(extra, students)| Call { extra: extra.to_vec(), students })
        .collect();
    calls.sort_by_key(|call| &cohort.schools[call.extra[0].cell.school].id);
    calls
}
