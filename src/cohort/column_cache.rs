//! Remembers which columns the selectors read, so that a run of edits to places does not go through
//! every student's lists for each edit.

use std::collections::HashSet;
use std::sync::Arc;

use super::SchoolColumn;

/// It holds `None` until the columns are needed, and after an edit that may change them.
#[derive(Clone, Debug, Default)]
pub struct ColumnCache(pub(super) Option<Arc<HashSet<SchoolColumn>>>);

/// The contents are derived, so they never make two cohorts differ.
impl PartialEq for ColumnCache {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
