//! Deals with invisible and control characters in text from the user's files.

/// Direction marks and the like, which come along unseen when text is copied from a web page.
pub(super) fn is_invisible(letter: char) -> bool {
    matches!(letter, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

pub fn visible_start(text: &str) -> &str {
    text.trim_start_matches(|letter: char| letter.is_whitespace() || is_invisible(letter))
}

/// Text that is safe on one line of a terminal.
pub fn printable(text: &str) -> String {
    let breaks_or_reorders =
        |letter| matches!(letter, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|letter| if letter.is_control() || breaks_or_reorders(letter) { ' ' } else { letter })
        .collect()
}

/// Text with its lines and tabs, and a space for any other control character. HTML allows none of those.
pub fn without_controls(text: &str) -> String {
    let is_forbidden = |letter: char| {
        letter.is_control() && !matches!(letter, '\n' | '\t')
            || matches!(letter, '\u{fffe}' | '\u{ffff}')
    };
    text.replace(is_forbidden, " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_that_breaks_or_reorders_a_line_is_printable() {
        assert_eq!(printable("a\x1b\u{2028}\u{2029}\u{202e}b"), "a    b");
    }
}
