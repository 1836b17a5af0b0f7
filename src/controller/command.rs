//! The commands that a front end can give the controller. `handlers` executes them.

use std::path::PathBuf;

use super::exporter::{Export, ExportRequest, SentLetters};
use crate::cohort::{Edit, Refusal, Schedule, Seat, StudentIx};
use crate::groups::GroupSettings;
use crate::input::Question;
use crate::language::Message;

/// A `label` describes the change to the user, both when it is made and when it is undone.
#[derive(Clone)]
pub enum Command {
    /// Applies the edits to the cohort and gives the students the seats, as one undo step.
    Edit {
        edits: Vec<Edit>,
        seats: Vec<(StudentIx, Seat)>,
    },
    /// Applies a remedy. It is like `Edit` but does not re-plan, because re-planning could give the
    /// remedy's extra place to another student.
    ApplyRemedy {
        edits: Vec<Edit>,
        seats: Vec<(StudentIx, Seat)>,
    },
    /// Replaces the draft's groups with groups that the user has edited.
    SetGroups {
        schedule: Schedule,
        label: Message,
    },
    /// Forms new groups, keeping the locked ones.
    Regroup {
        settings: GroupSettings,
        label: Message,
    },
    /// Records that schools have refused extra places. If `refused` is false, removes the record.
    Refuse {
        refusals: Vec<Refusal>,
        refused: bool,
        label: Message,
    },
    Undo,
    Redo,
    /// Makes the draft the accepted plan, as soon as its plan and groups are ready.
    Accept,
    /// Replaces the draft with the baseline.
    Discard,
    Replan,
    /// Re-plans with the draw taking priority over the moves, so that a student who has a place in
    /// the accepted plan can lose it.
    Redraw,
    /// Ends the running search for a plan or for groups, and keeps its best result so far.
    StopSearch,
    /// Replaces the draft's plan with the better one that the improver has found.
    TakeBetterPlan,
    /// Toggles automatic re-planning after each edit.
    ToggleAutomatic,
    /// Toggles whether re-planning must move nobody whose place still exists.
    ToggleKeep,
    /// Saves a copy of the draft under this name.
    StoreScenario(String),
    /// Makes the scenario with this name the draft.
    OpenScenario(String),
    DeleteScenario(String),
    /// Reads the lists from disk again.
    ReadLists,
    /// Answers questions about the lists and reads them again. `None` withdraws an earlier answer.
    Answer {
        answers: Vec<(Question, Option<String>)>,
        label: Message,
    },
    Export(ExportRequest),
    /// Writes an export that was held back because it would replace existing files.
    Overwrite(Export),
    /// Records that these letters were sent. Later changes are reported relative to them.
    NoteSent(SentLetters),
    /// Writes the lists and the work to a new folder, for when the work cannot be stored in place.
    StoreCopy(PathBuf),
    /// Writes the next term's lists to a new folder, based on the accepted plan.
    NextTerm(PathBuf),
}

impl Command {
    /// The command for a single edit that assigns no seats.
    pub fn edit(edit: Edit) -> Self {
        Self::Edit { edits: vec![edit], seats: Vec::new() }
    }

    /// Whether the command creates work that would be lost if it could not be stored.
    pub(super) fn creates_work(&self) -> bool {
        !matches!(
            self,
            Self::StopSearch
                | Self::ReadLists
                | Self::Export(_)
                | Self::Overwrite(_)
                | Self::StoreCopy(_)
                | Self::NextTerm(_)
        )
    }
}
