//! Undo and redo. Rows are shared between copies of a cohort, so each step is a whole draft.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::planner::CountStatus;
use crate::cohort::Refusal;
use crate::workspace::State;

const DEPTH: usize = 1_000;

/// The work as it was shown, and the words for what came after it.
pub struct UndoStep {
    pub draft: State,
    pub refusals: Arc<BTreeSet<Refusal>>,
    pub count_status: CountStatus,
    pub label: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Undo,
    Redo,
}

#[derive(Default)]
pub struct History {
    past: Vec<UndoStep>,
    future: Vec<UndoStep>,
}

impl History {
    /// A new step, which ends what could be redone.
    pub fn record(&mut self, left: UndoStep) {
        self.past.push(left);
        self.past.drain(..self.past.len().saturating_sub(DEPTH));
        self.future.clear();
    }

    pub fn pop(&mut self, direction: Direction) -> Option<UndoStep> {
        if direction == Direction::Undo { self.past.pop() } else { self.future.pop() }
    }

    /// Keeps the moment that was left by a step in this direction.
    pub fn push_reverse(&mut self, direction: Direction, left: UndoStep) {
        if direction == Direction::Undo { self.future.push(left) } else { self.past.push(left) }
    }

    /// A bound for plans that move nobody is about the old baseline, so after an accept no undo may bring it back.
    pub fn clear_bounds_under_keep(&mut self) {
        for UndoStep { count_status, .. } in self.past.iter_mut().chain(&mut self.future) {
            if count_status.keep {
                *count_status = CountStatus::default();
            }
        }
    }
}
