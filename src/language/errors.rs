//! Puts the operating system's errors into words.

use std::io::{self, ErrorKind};

use super::macros::msg;
use super::message::{Argument, Message, ToArgument};

/// As an argument, an error is a phrase such as "the disk is full". A rare error keeps the text
/// that the operating system gives it.
impl ToArgument for io::Error {
    fn to_argument(&self) -> Argument {
        if let Some(own) = self.get_ref().and_then(|inner| inner.downcast_ref::<Message>()) {
            return own.to_argument();
        }
        Argument::Message(match self.kind() {
            ErrorKind::NotFound => msg!("system-not-found"),
            ErrorKind::PermissionDenied => msg!("system-permission-denied"),
            ErrorKind::AlreadyExists => msg!("system-already-exists"),
            ErrorKind::NotADirectory => msg!("system-not-a-folder"),
            ErrorKind::IsADirectory => msg!("system-is-a-folder"),
            ErrorKind::DirectoryNotEmpty => msg!("system-folder-not-empty"),
            ErrorKind::ReadOnlyFilesystem => msg!("system-read-only"),
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => msg!("system-disk-full"),
            ErrorKind::InvalidFilename => msg!("system-invalid-name"),
            _ => Message::verbatim(self.to_string()),
        })
    }
}

/// An error with its causes, separated by colons.
pub fn describe_error(error: &anyhow::Error) -> Message {
    let causes = error.chain().map(|cause| {
        if let Some(message) = cause.downcast_ref::<Message>() {
            message.to_argument()
        } else if let Some(error) = cause.downcast_ref::<io::Error>() {
            error.to_argument()
        } else {
            cause.to_string().to_argument()
        }
    });
    Message::joined(causes, ": ")
}
