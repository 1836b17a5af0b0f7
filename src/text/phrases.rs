//! Builds small English phrases for messages, such as counts and lists.

/// Joins the parts that are not empty.
pub fn join_filled<T: AsRef<str>>(parts: &[T], separator: &str) -> String {
    parts
        .iter()
        .map(AsRef::as_ref)
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(separator)
}

/// A number with its noun in the singular or the plural, such as "1 place" or "2 places".
pub fn count(number: impl std::fmt::Display, noun: &str) -> String {
    let number = number.to_string();
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// Lists items as "a", "a and b" or "a, b and c". After `most` items the rest are only counted, as
/// in "a, b and 4 more", unless just one is left.
pub fn listing<T: AsRef<str>>(items: impl IntoIterator<Item = T>, most: usize) -> String {
    let mut rest = items.into_iter();
    let mut items: Vec<String> =
        rest.by_ref().take(most).map(|item| item.as_ref().to_owned()).collect();
    // There may be thousands more, which are often built on demand. If the iterator knows its exact
    // length, they need not be built just to be counted.
    let (at_least, at_most) = rest.size_hint();
    if at_least >= 2 && at_most == Some(at_least) {
        items.push(format!("{at_least} more"));
    } else if let Some(next) = rest.next() {
        match rest.count() {
            0 => items.push(next.as_ref().to_owned()),
            others => items.push(format!("{} more", others + 1)),
        }
    }
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_listings_are_cut() {
        assert_eq!(listing(["a", "b", "c"], 2), "a, b and c");
        assert_eq!(listing(["a", "b", "c", "d"], 2), "a, b and 2 more");
        assert_eq!(listing("a b c d".split(' '), 2), "a, b and 2 more");
    }
}
