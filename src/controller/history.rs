//! The undo and redo stacks.
//!
//! Each step holds a whole draft. That is cheap, because copies of a draft share their rows.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::planner::CountStatus;
use crate::cohort::Refusal;
use crate::language::Message;
use crate::workspace::State;

const MAX_UNDO_STEPS: usize = 1_000;

/// Everything that undo or redo restores.
pub struct UndoStep {
    pub draft: State,
    /// The requests for extra places that schools have turned down.
    pub refusals: Arc<BTreeSet<Refusal>>,
    pub count_status: CountStatus,
    /// The description of the change that this step undoes or redoes.
    pub label: Message,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Undo,
    Redo,
}

#[derive(Default)]
pub struct History {
    undo_stack: Vec<UndoStep>,
    redo_stack: Vec<UndoStep>,
}

impl History {
    /// Records the state before a new change. Nothing can be redone afterwards.
    pub fn record(&mut self, previous: UndoStep) {
        self.undo_stack.push(previous);
        let excess = self.undo_stack.len().saturating_sub(MAX_UNDO_STEPS);
        self.undo_stack.drain(..excess);
        self.redo_stack.clear();
    }

    /// Removes and returns the step that an undo or a redo should restore.
    pub fn pop(&mut self, direction: Direction) -> Option<UndoStep> {
        match direction {
            Direction::Undo => self.undo_stack.pop(),
            Direction::Redo => self.redo_stack.pop(),
        }
    }

    /// Records the state before an undo or a redo, so that the opposite command can restore it.
    pub fn push_reverse(&mut self, direction: Direction, previous: UndoStep) {
        match direction {
            Direction::Undo => self.redo_stack.push(previous),
            Direction::Redo => self.undo_stack.push(previous),
        }
    }

    /// Discards the bounds that hold only for plans that move nobody. Such a bound depends on the
    /// baseline, so an undo must not restore it once another plan has been accepted.
    pub fn clear_move_nobody_bounds(&mut self) {
        for step in self.undo_stack.iter_mut().chain(&mut self.redo_stack) {
            if step.count_status.keep {
                step.count_status = CountStatus::default();
            }
        }
    }
}
