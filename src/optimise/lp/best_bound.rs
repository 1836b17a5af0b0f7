//! Keeps the best of the dual bounds that the LP methods propose for one stage.

use crate::optimise::dual_bound::DualBound;
use crate::optimise::search::Search;
use crate::sat::Method;

#[derive(Default)]
pub struct BestDualBound(Option<DualBound>);

impl BestDualBound {
    /// Raises the search's bound to what these duals prove, and keeps them if none were better.
    pub fn submit(&mut self, search: &mut Search, duals: &[f64]) {
        let bound = DualBound::new(search.program(), search.objective(), duals);
        search.rule_out(bound.lower_bound() - 1, Method::DualBound);
        if self.get().is_none_or(|best| bound.lp_bound() >= best.lp_bound()) {
            self.0 = Some(bound);
        }
    }

    pub fn get(&self) -> Option<&DualBound> {
        self.0.as_ref()
    }
}
