//! Everything that a user reads comes from the Fluent catalogues in `data/languages`.
//!
//! The layers below the front ends return a [`Message`], made by `msg!`. It is data: the id of a
//! message and its arguments. It becomes text only when it is shown, in the language that is
//! current then. Code that shows text at once uses `tr!`, and constants use `msg_id!`.
//!
//! `tests/catalogues` checks every use of these macros against the catalogues. docs/languages.md
//! explains how to write a message and how to add a language.

mod argument;
mod catalogue;
mod choice;
mod errors;
mod lists;
mod macros;
mod message;
#[cfg(test)]
mod tests;

pub use choice::Language;
pub use errors::describe_error;
pub use lists::{all_of, any_of};
pub(crate) use macros::{msg, msg_id, tr};
pub use message::{Message, MessageId, ToArgument};
