//! The cohort as the user's files describe it, before any edit.

use std::sync::{Arc, OnceLock};

use super::fingerprint::{fingerprint, of_selections};
use super::seen::{self, SeenRow};
use crate::cohort::Cohort;

/// The unedited cohort, with two summaries of it that go into the stored file. Each summary is
/// computed on first use and shared between all clones.
#[derive(Clone)]
pub struct Lists {
    pub cohort: Arc<Cohort>,
    fingerprint: Arc<OnceLock<String>>,
    seen: Arc<OnceLock<Arc<Vec<SeenRow>>>>,
}

impl Lists {
    pub(super) fn new(cohort: Arc<Cohort>) -> Self {
        Self { cohort, fingerprint: Arc::default(), seen: Arc::default() }
    }

    /// A record of each row, from which a later reading can tell what has changed.
    pub(super) fn seen(&self) -> &Arc<Vec<SeenRow>> {
        self.seen.get_or_init(|| Arc::new(seen::rows_of(&self.cohort)))
    }

    /// A hash of everything in the lists that affects a plan for `edited`, which is their cohort
    /// with some edits applied.
    pub(super) fn fingerprint_for(&self, edited: &Cohort) -> String {
        self.fingerprint.get_or_init(|| fingerprint(&self.cohort)).clone() + &of_selections(edited)
    }
}
