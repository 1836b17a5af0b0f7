//! The titles and headers of the tables that people read. They identify a table or a column in any
//! language, and become text in the current one.

use std::fmt;

use strum::VariantArray;

use crate::language::{MessageId, msg_id};

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Title {
    Summary,
    Students,
    Schools,
    Groups,
    Unplaced,
    FreePlaces,
    Subjects,
    Changes,
    Plan,
    Draw,
    Statement,
    ToTell,
}

impl Title {
    /// The name of the table's file and of its anchor in the report. It is never translated.
    pub fn name(self) -> &'static str {
        match self {
            Self::Summary => "summary",
            Self::Students => "students",
            Self::Schools => "schools",
            Self::Groups => "groups",
            Self::Unplaced => "unplaced",
            Self::FreePlaces => "free-places",
            Self::Subjects => "subjects",
            Self::Changes => "changes",
            Self::Plan => "plan",
            Self::Draw => "draw",
            Self::Statement => "statement",
            Self::ToTell => "to-tell",
        }
    }

    /// The table's heading, and the name of its sheet.
    pub fn label(self) -> MessageId {
        match self {
            Self::Summary => msg_id!("report-table-summary"),
            Self::Students => msg_id!("report-table-students"),
            Self::Schools => msg_id!("report-table-schools"),
            Self::Groups => msg_id!("report-table-groups"),
            Self::Unplaced => msg_id!("report-table-unplaced"),
            Self::FreePlaces => msg_id!("report-table-free-places"),
            Self::Subjects => msg_id!("report-table-subjects"),
            Self::Changes => msg_id!("report-table-changes"),
            Self::Plan => msg_id!("report-table-plan"),
            Self::Draw => msg_id!("report-table-draw"),
            Self::Statement => msg_id!("report-table-statement"),
            Self::ToTell => msg_id!("report-table-to-tell"),
        }
    }
}

impl fmt::Display for Title {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.label().fmt(out)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Header {
    /// One of our columns. Most are declared in `column`.
    Translated(MessageId),
    /// A column of the user's own, or one that is read back by its header.
    Verbatim(String),
}

impl From<MessageId> for Header {
    fn from(id: MessageId) -> Self {
        Self::Translated(id)
    }
}

impl fmt::Display for Header {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Translated(id) => id.fmt(out),
            Self::Verbatim(text) => out.write_str(text),
        }
    }
}
