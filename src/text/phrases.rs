//! Joins pieces of text that may be empty, such as the parts of a name or an address.

/// Joins the parts that are not empty.
pub fn join_filled<T: AsRef<str>>(parts: &[T], separator: &str) -> String {
    parts
        .iter()
        .map(AsRef::as_ref)
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(separator)
}
