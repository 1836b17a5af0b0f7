//! What the controller can be told to do, and what it has to tell.

use std::path::PathBuf;

use super::{Export, ExportRequest, SentLetters};
use crate::cohort::{Edit, Refusal, Schedule, Seat, StudentIx};
use crate::groups::GroupSettings;
use crate::input::Question;

#[derive(Clone)]
pub enum Command {
    /// Makes the edits and lays the seats over the plan, as one step to undo.
    Edit {
        edits: Vec<Edit>,
        seats: Vec<(StudentIx, Seat)>,
    },
    /// The same, but the plan is not made again, since that could give a new place to somebody else.
    Try {
        edits: Vec<Edit>,
        seats: Vec<(StudentIx, Seat)>,
    },
    SetGroups {
        schedule: Schedule,
        label: String,
    },
    /// Forms the groups again, around the locked ones.
    Regroup {
        settings: GroupSettings,
        label: String,
    },
    /// Notes that schools have said no, or takes that back.
    Refuse {
        refusals: Vec<Refusal>,
        refused: bool,
        label: String,
    },
    Undo,
    Redo,
    Accept,
    Discard,
    Replan,
    /// Plans again with the draw before the moves, so that a student of the accepted plan can lose their place.
    Redraw,
    StopSearch,
    TakeBetterPlan,
    SwitchAutomatic,
    SwitchKeep,
    StoreScenario(String),
    OpenScenario(String),
    DeleteScenario(String),
    ReadLists,
    /// Says what things in the lists mean, or with `None` takes that back, and reads them again.
    Answer {
        answers: Vec<(Question, Option<String>)>,
        label: String,
    },
    Export(ExportRequest),
    Overwrite(Export),
    /// From now on, changes are told against this.
    NoteSent(SentLetters),
    /// Writes the lists and the work to a new folder, for when they cannot be stored where they are.
    StoreCopy(PathBuf),
    /// Writes the lists of the term after the accepted plan to a new folder.
    NextTerm(PathBuf),
}

impl Command {
    pub fn edit(edit: Edit) -> Self {
        Self::Edit { edits: vec![edit], seats: Vec::new() }
    }

    /// Whether it leaves something that the user would be sorry to lose.
    pub(super) fn is_work(&self) -> bool {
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

pub enum Event {
    /// A sentence that needs no more said.
    Plain(String),
    Changed {
        label: String,
        /// What that did to the plan, once it is known.
        effect: Option<String>,
        /// The plan is out of date, and automatic re-planning is off.
        awaits_replan: bool,
    },
    /// The seed or the draw is new, but the accepted plan comes before it.
    DrawIsOutranked,
    AcceptWaits,
    AcceptRefused,
    Accepted,
    /// The lists were not taken. The work stays as it is.
    Faults,
    /// Rows may have other numbers now, so nothing that holds their numbers can stay.
    Renumbered,
    ListsChanged {
        changes: Vec<String>,
        consequences: Vec<String>,
    },
    StoreUnreadable(String),
    /// Nothing was exported, as the files of the lists have changed.
    ExportIsStale(ExportRequest),
    /// Nothing was exported, as files are in the way.
    ExportWouldReplace(Export),
    ExportFailed(String),
    Exported(Export),
}
