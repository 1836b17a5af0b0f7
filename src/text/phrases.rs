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

/// "1 place", "2 places".
pub fn count(number: impl std::fmt::Display, noun: &str) -> String {
    let number = number.to_string();
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// "a", "a and b", "a, b and c", or past `most` items "a, b and 4 more".
pub fn listing<T: AsRef<str>>(items: impl IntoIterator<Item = T>, most: usize) -> String {
    let mut rest = items.into_iter();
    let mut items: Vec<String> =
        rest.by_ref().take(most).map(|item| item.as_ref().to_owned()).collect();
    // Items are often made as they are asked for, and there may be thousands.
    match rest.size_hint() {
        (more @ 2.., Some(same)) if more == same => items.push(format!("{more} more")),
        _ => items.extend(rest.next().map(|next| match rest.count() {
            0 => next.as_ref().to_owned(),
            others => format!("{} more", others + 1),
        })),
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
