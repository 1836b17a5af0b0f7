//! Decides whether the accepted plan stands, which means that it is kept exactly as it is, or must
//! be replaced. The command line and the full screen both use this rule, so they always agree.

use crate::placement::{Outcome, Rejected, Request};
use crate::rules;
use crate::workspace::State;

pub struct Reviewed {
    pub outcome: Outcome,
    /// Whether this is the accepted plan, unchanged.
    pub stands: bool,
}

/// Returns the accepted plan if it stands, and otherwise a new plan from `solve`.
///
/// The accepted plan stands if it breaks no rule, unless the lists have changed so that more
/// students fit. A request to move nobody always gets a new search. Pass `accepted` only if its
/// cohort is the one that `solve` plans for.
pub fn review(
    accepted: Option<&State>,
    request: Request,
    mut solve: impl FnMut(Request) -> Result<Outcome, Rejected>,
) -> Result<Reviewed, Rejected> {
    if let Some(accepted) = accepted
        && !request.keep
        && rules::only_pins_clash(&accepted.cohort, &accepted.plan)
    {
        let largest = solve(Request { count_only: true, ..request })?;
        // The plans are compared, not the bound, because a search that runs out of time can leave
        // a high bound without having shown that more students fit.
        if accepted.up_to_date || largest.plan.placed() <= accepted.plan.placed() {
            let outcome = Outcome {
                plan: (*accepted.plan).clone(),
                bound: accepted.decision.tighten(largest.bound, &accepted.plan),
                decision: (*accepted.decision).clone(),
                steps: largest.steps,
            };
            return Ok(Reviewed { outcome, stands: true });
        }
    }
    Ok(Reviewed { outcome: solve(request)?, stands: false })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cohort::Cohort;
    use crate::workspace::Workspace;

    #[test]
    fn an_accepted_plan_is_not_given_up_for_an_unproven_bound() {
        let state = Workspace::new(Cohort::default()).draft;
        let out_of_time = |_: Request| Ok(Outcome { bound: 1, ..Outcome::default() });
        assert!(
            !state.up_to_date
                && review(Some(&state), Request::default(), out_of_time).unwrap().stands
        );
    }
}
