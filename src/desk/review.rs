//! When an accepted plan stands, and when another is made. The commands and the screen both ask here.

use crate::placement::{Outcome, Rejected, Request};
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
    if let Some(state) = accepted.filter(|state| !request.keep && state.cohort.only_pins_clash(&state.plan)) {
        let Outcome { bound, steps, .. } = solve(Request { count_only: true, ..request })?;
        if state.up_to_date || state.plan.placed() == bound {
            let outcome = Outcome { plan: (*state.plan).clone(), bound, steps, ..Outcome::default() };
            return Ok(Reviewed { outcome, stands: true });
        }
    }
    Ok(Reviewed { outcome: solve(request)?, stands: false })
}
