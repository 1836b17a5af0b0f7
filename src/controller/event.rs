//! The events by which the controller tells a front end what has happened.

use super::exporter::{Export, ExportRequest};
use crate::language::Message;

pub enum Event {
    /// A complete sentence, to be shown as it is.
    Message(Message),
    /// The draft has changed. A change that starts a search is reported again with each new plan.
    Changed {
        /// The description of the change.
        label: Message,
        /// The description of its effect on the plan, once that is known.
        effect: Option<Message>,
        /// Whether the plan is out of date and automatic re-planning is off.
        awaits_replan: bool,
    },
    /// The user has enabled the draw or changed its seed, but the accepted plan takes priority, so
    /// nobody will lose a place to the new draw.
    DrawIsOutranked,
    /// The draft will be accepted when its plan and groups are ready.
    AcceptWaits,
    /// The draft was not accepted, because it has conflicts.
    AcceptRefused,
    Accepted,
    /// The lists have faults and were not loaded. The work is unchanged.
    Faults,
    /// The lists have columns that are not used, and that the user has not seen yet.
    NewUnusedColumns,
    /// The workspace was replaced, so the front end must drop any indices of rows that it holds.
    WorkspaceReplaced,
    /// The lists differ from those that the work was last used with.
    ListsChanged {
        /// A sentence for each row that is new, removed or different.
        changes: Vec<Message>,
        /// A sentence for each effect on the work, such as an edit that no longer applies.
        consequences: Vec<Message>,
    },
    /// The stored file cannot be read for the given reason, so nothing will be stored.
    StoreUnreadable(Message),
    /// Nothing was exported, because the lists have changed on disk since they were read.
    ExportIsStale(ExportRequest),
    /// Nothing was written, because files would be replaced. `Command::Overwrite` goes ahead.
    ExportWouldReplace(Export),
    ExportFailed(Message),
    Exported(Export),
}
