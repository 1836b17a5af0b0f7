//! Deals with invisible and control characters in text from the user's files.

/// Whether the character is a formatting mark that takes no space. Such marks often come along when
/// text is copied from a web page.
pub(super) fn is_invisible(letter: char) -> bool {
    matches!(
        letter,
        '\u{ad}' // soft hyphen
            | '\u{61c}' // Arabic letter mark
            | '\u{200b}'..='\u{200f}' // zero-width characters and direction marks
            | '\u{202a}'..='\u{202e}' // direction embeddings and overrides
            | '\u{2060}'..='\u{2069}' // word joiner, invisible operators and direction isolates
            | '\u{feff}' // byte order mark
    )
}

/// The text without the white space and the invisible marks at its start.
pub fn visible_start(text: &str) -> &str {
    text.trim_start_matches(|letter: char| letter.is_whitespace() || is_invisible(letter))
}

/// Makes text safe to print on one line of a terminal. Every control character, line separator and
/// change of direction becomes a space.
pub fn printable(text: &str) -> String {
    let breaks_or_reorders =
        |letter| matches!(letter, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|letter| if letter.is_control() || breaks_or_reorders(letter) { ' ' } else { letter })
        .collect()
}

/// Replaces the characters that HTML does not allow with spaces. Line feeds and tabs are kept.
pub fn without_controls(text: &str) -> String {
    let is_forbidden = |letter: char| {
        (letter.is_control() && !matches!(letter, '\n' | '\t'))
            || matches!(letter, '\u{fffe}' | '\u{ffff}')
    };
    text.replace(is_forbidden, " ")
}

/// The text as a message quotes it. A long text, such as a whole pasted row, is cut short.
pub fn excerpt(text: &str) -> String {
    const CHARACTERS_SHOWN: usize = 60;
    match text.char_indices().nth(CHARACTERS_SHOWN) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_that_breaks_or_reorders_a_line_is_printable() {
        assert_eq!(printable("a\x1b\u{2028}\u{2029}\u{202e}b"), "a    b");
    }
}
