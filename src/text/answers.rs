//! The words that answer a yes/no question, on the screen and on the command line.

use super::characters::excerpt;
use super::compare::fold;
use crate::language::{Language, Message, MessageId, msg_id};

pub const YES: MessageId = msg_id!("screen-yes");
pub const NO: MessageId = msg_id!("screen-no");

/// The first letter of the answer in the current language, without its accent.
pub fn initial(answer: MessageId) -> String {
    fold(&answer.to_string()).chars().take(1).collect()
}

/// The folded texts that give this answer: the word and its first letter, in the current language
/// and in English.
pub fn spellings(answer: MessageId) -> Vec<String> {
    let in_current_language = || [fold(&answer.to_string()), initial(answer)];
    [in_current_language(), Language::English.scope(in_current_language)].concat()
}

/// A value for the user to read. The program's own "yes" and "no" are translated.
pub fn in_words(value: &str) -> Message {
    match value {
        "yes" => YES.into(),
        "no" => NO.into(),
        _ => Message::verbatim(excerpt(value)),
    }
}
