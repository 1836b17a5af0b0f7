//! When an accepted plan stands, and when another is made. The commands and the screen both ask here.

use crate::placement::{Outcome, Rejected, Request};
use crate::rules;
use crate::workspace::State;

pub struct Reviewed {
    pub outcome: Outcome,
    /// Whether this is the accepted plan, unchanged.
    pub stands: bool,
}

/// The accepted plan stands while it breaks no rule, unless the lists have changed and more students now
/// fit. Give `accepted` only if its cohort is the one that `solve` plans for.
pub fn review(
    accepted: Option<&State>,
    request: Request,
    mut solve: impl FnMut(Request) -> Result<Outcome, Rejected>,
) -> Result<Reviewed, Rejected> {
    if let Some(state) =
        accepted.filter(|state| !request.keep && rules::only_pins_clash(&state.cohort, &state.plan))
    {
        let Outcome { plan: largest, bound, steps, .. } =
            solve(Request { count_only: true, ..request })?;
        // A search that ran out of time has not shown that more fit, whatever its bound.
        if state.up_to_date || largest.placed() <= state.plan.placed() {
            let (plan, decision) = ((*state.plan).clone(), (*state.decision).clone());
            let outcome = Outcome { bound: decision.tighten(bound, &plan), plan, decision, steps };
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
