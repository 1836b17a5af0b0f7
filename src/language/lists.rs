//! Lists within a sentence, such as "Ada, Bo and Cy".

use super::macros::msg;
use super::message::{Argument, Message, ToArgument};

/// Lists items as "a", "a and b" or "a, b and c". After `most` items the rest are only counted, as
/// in "a, b and 4 more", unless just one is left.
pub fn all_of(items: impl IntoIterator<Item: ToArgument>, most: usize) -> Message {
    let mut rest = items.into_iter();
    let mut shown: Vec<Argument> =
        rest.by_ref().take(most).map(|item| item.to_argument()).collect();
    // There may be thousands more, which are often built on demand. If the iterator knows its exact
    // length, they need not be built just to be counted.
    let (at_least, at_most) = rest.size_hint();
    if at_least >= 2 && at_most == Some(at_least) {
        return with_count_of_rest(shown, at_least);
    }
    if let Some(next) = rest.next() {
        match rest.count() {
            0 => shown.push(next.to_argument()),
            others => return with_count_of_rest(shown, others + 1),
        }
    }
    with_conjunction(shown, |others, last| msg!("common-and", others, last))
}

/// Lists items as "a", "a or b" or "a, b or c".
pub fn any_of(items: impl IntoIterator<Item: ToArgument>) -> Message {
    let items = items.into_iter().map(|item| item.to_argument()).collect();
    with_conjunction(items, |others, last| msg!("common-or", others, last))
}

fn with_count_of_rest(shown: Vec<Argument>, count: usize) -> Message {
    msg!("common-and-more", shown = Message::joined(shown, ", "), count)
}

fn with_conjunction(mut items: Vec<Argument>, join: fn(Message, Argument) -> Message) -> Message {
    match items.pop() {
        Some(last) if !items.is_empty() => join(Message::joined(items, ", "), last),
        only => Message::joined(only, ""),
    }
}
