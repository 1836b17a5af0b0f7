//! The signal that tells a search to give up, either on request or at a deadline.
//!
//! Nothing is interrupted by force. Each search polls `Stop::is_due` and returns what it has.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// A cancellation flag with an optional deadline. Clones share the flag, so a request reaches all
/// of them. The default has no deadline.
#[derive(Clone, Debug, Default)]
pub struct Stop {
    flag: Arc<AtomicBool>,
    deadline: Option<Instant>,
}

impl Stop {
    /// A new stop that is due `limit` from now. A limit too large for the clock means no deadline.
    pub fn after(limit: Duration) -> Self {
        Self { flag: Arc::default(), deadline: Instant::now().checked_add(limit) }
    }

    /// A stop with the same flag that is due `limit` from now, or at this one's deadline if that
    /// comes first.
    pub fn within(&self, limit: Duration) -> Self {
        let deadline = match (self.deadline, Instant::now().checked_add(limit)) {
            (Some(own), Some(new)) => Some(own.min(new)),
            (own, new) => own.or(new),
        };
        Self { flag: self.flag(), deadline }
    }

    /// A stop with the same flag and an earlier deadline, which leaves time for later work.
    /// `reserve` is given the time that is left and returns how much of it to hold back.
    pub fn sooner(&self, reserve: impl Fn(Duration) -> Duration) -> Self {
        let deadline = self.deadline.map(|deadline| {
            let time_left = deadline.saturating_duration_since(Instant::now());
            deadline - reserve(time_left)
        });
        Self { flag: self.flag(), deadline }
    }

    /// Asks every search that shares this flag to stop.
    pub fn request(&self) {
        self.flag.store(true, Ordering::Relaxed);
    }

    /// The shared flag, for a signal handler. Setting it has the same effect as `request`.
    pub fn flag(&self) -> Arc<AtomicBool> {
        self.flag.clone()
    }

    /// Whether the stop was requested. A deadline that has passed does not count.
    pub fn is_requested(&self) -> bool {
        self.flag.load(Ordering::Relaxed)
    }

    /// Whether the search should stop now, for either reason.
    pub fn is_due(&self) -> bool {
        self.is_requested() || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}
