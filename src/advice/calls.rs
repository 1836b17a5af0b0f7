//! Whom to phone: the students' remedies, grouped by what they ask of the schools.

use std::collections::BTreeMap;

use super::explanation::Explanation;
use super::extra_places::Extra;
use crate::cohort::{Cohort, StudentIx};

/// One request to the schools.
pub struct Call {
    /// There is at least one, and nearly always they are all at one school.
    pub extra: Vec<Extra>,
    /// The extra places would be enough for any one of these students.
    pub students: Vec<StudentIx>,
}

/// The calls are sorted by the id of their first school.
pub fn calls<'a>(
    cohort: &Cohort,
    explanations: impl Iterator<Item = &'a Explanation>,
) -> Vec<Call> {
    let mut by_request: BTreeMap<&[Extra], Vec<StudentIx>> = BTreeMap::new();
    for explanation in explanations {
        if let Some(plan) = explanation.extra_places_plan()
            && !plan.extra.is_empty()
        {
            by_request.entry(&plan.extra).or_default().push(explanation.student);
        }
    }
    let mut calls = Vec::new();
    for (extra, students) in by_request {
        calls.push(Call { extra: extra.to_vec(), students });
    }
    calls.sort_by_key(|call| &cohort.schools[call.extra[0].cell.school].id);
    calls
}
