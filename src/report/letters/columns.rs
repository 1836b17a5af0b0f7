//! The columns of the tables in a letter, and the values in them.

use std::borrow::Cow;

use crate::cohort::TO_BE_NAMED;
use crate::language::{MessageId, msg_id, tr};

#[derive(Clone, Copy)]
pub enum Column {
    SchoolName,
    Name,
    School,
    Address,
    Town,
    Phone,
    Email,
    Subject,
    Supervisor,
    Group,
    Period,
    GroupSize,
    Journey,
}

impl Column {
    pub fn heading(self) -> MessageId {
        match self {
            Self::SchoolName => msg_id!("letter-school-name"),
            Self::Name => msg_id!("letter-name"),
            Self::School => msg_id!("letter-school"),
            Self::Address => msg_id!("letter-address"),
            Self::Town => msg_id!("letter-town"),
            Self::Phone => msg_id!("letter-phone"),
            Self::Email => msg_id!("letter-email"),
            Self::Subject => msg_id!("letter-subject"),
            Self::Supervisor => msg_id!("letter-supervisor"),
            Self::Group => msg_id!("letter-group"),
            Self::Period => msg_id!("letter-period"),
            Self::GroupSize => msg_id!("letter-group-size"),
            Self::Journey => msg_id!("letter-journey"),
        }
    }

    /// The end of the column's name in a mail merge. It is the same in every language, and the
    /// users' templates rely on it.
    pub fn key(self) -> &'static str {
        match self {
            Self::SchoolName | Self::Name => "name",
            Self::School => "school",
            Self::Address => "address",
            Self::Town => "town",
            Self::Phone => "phone",
            Self::Email => "email",
            Self::Subject => "subject",
            Self::Supervisor => "supervisor",
            Self::Group => "group",
            Self::Period => "period",
            Self::GroupSize => "students",
            Self::Journey => "journey",
        }
    }
}

/// One value in a table, in no particular language yet.
pub enum Detail {
    /// Text from the lists, or a number.
    Text(String),
    /// A supervisor who has not been chosen yet.
    ToBeNamed,
    Minutes(u32),
    Kilometres(u32),
}

impl Detail {
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Text(text) if text.is_empty())
    }

    /// The value as the stored facts have it. This text must never change.
    pub fn stored(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => text.into(),
            Self::ToBeNamed => TO_BE_NAMED.into(),
            Self::Minutes(minutes) => format!("{minutes} min").into(),
            Self::Kilometres(kilometres) => format!("{kilometres} km").into(),
        }
    }

    /// The value as a letter prints it, in the current language.
    pub fn printed(&self) -> Cow<'_, str> {
        match self {
            Self::Text(text) => text.into(),
            Self::ToBeNamed => tr!("letter-to-be-named").into(),
            Self::Minutes(travel) => tr!("letter-minutes", travel).into(),
            Self::Kilometres(travel) => tr!("letter-kilometres", travel).into(),
        }
    }
}

impl From<&str> for Detail {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}
