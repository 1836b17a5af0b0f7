//! Tells a search to give up.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Copies share their flag.
#[derive(Clone, Debug, Default)]
pub struct Stop {
    flag: Arc<AtomicBool>,
    deadline: Option<Instant>,
}

impl Stop {
    pub fn after(limit: Duration) -> Self {
        Self { flag: Arc::default(), deadline: Instant::now().checked_add(limit) }
    }

    /// The same stop, but due after `limit` at the latest.
    pub fn within(&self, limit: Duration) -> Self {
        Self {
            flag: self.flag(),
            deadline: self.deadline.into_iter().chain(Instant::now().checked_add(limit)).min(),
        }
    }

    /// The same stop, with its deadline brought forward by a part of the time that is left.
    pub fn sooner(&self, part: impl Fn(Duration) -> Duration) -> Self {
        let sooner =
            |deadline: Instant| deadline - part(deadline.saturating_duration_since(Instant::now()));
        Self { flag: self.flag(), deadline: self.deadline.map(sooner) }
    }

    pub fn request(&self) {
        self.flag.store(true, Ordering::Relaxed);
    }

    /// Setting it is the same as `request`.
    pub fn flag(&self) -> Arc<AtomicBool> {
        self.flag.clone()
    }

    /// Whether someone asked for the stop, as against time running out.
    pub fn is_requested(&self) -> bool {
        self.flag.load(Ordering::Relaxed)
    }

    pub fn is_due(&self) -> bool {
        self.is_requested() || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}
