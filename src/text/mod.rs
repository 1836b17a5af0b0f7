//! How typed text is compared and counted.

pub mod number;
pub mod quantity;

use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Direction marks and the like, which come along unseen when text is copied from a web page.
fn is_invisible(letter: char) -> bool {
    matches!(letter, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

fn plain_letters(letter: char) -> impl Iterator<Item = char> {
    letter
        .nfkd()
        .filter(|&part| !is_combining_mark(part) && !is_invisible(part))
        .flat_map(char::to_lowercase)
}

/// The Latin letters that fold to one letter. A search folds every name at every key.
static LATIN: LazyLock<Vec<Option<char>>> = LazyLock::new(|| {
    let single = |letter| {
        let mut plain = plain_letters(letter);
        plain.next().filter(|_| plain.next().is_none())
    };
    (FIRST_ACCENTED..'\u{180}').map(single).collect()
});
const FIRST_ACCENTED: char = 'À';

/// The form in which names are compared: lower case, no accents, single spaces.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for word in text.split_whitespace().filter(|word| !word.chars().all(is_invisible)) {
        if !folded.is_empty() {
            folded.push(' ');
        }
        for letter in word.chars() {
            match (letter as usize)
                .checked_sub(FIRST_ACCENTED as usize)
                .and_then(|index| LATIN.get(index))
            {
                None if letter.is_ascii() => folded.push(letter.to_ascii_lowercase()),
                Some(&Some(plain)) => folded.push(plain),
                _ => folded.extend(plain_letters(letter)),
            }
        }
    }
    folded
}

/// As `fold`, with nothing but the letters and digits.
pub fn key(text: &str) -> String {
    let mut key = fold(text);
    key.retain(char::is_alphanumeric);
    key
}

/// The form in which two people's names are compared: as `fold`, without academic titles, and with the words in any
/// order.
pub fn name_key(name: &str) -> String {
    const TITLES: &str = "bc. bca. mgr. mga. ing. dr. phdr. rndr. paeddr. judr. doc. prof. phd phd. ph.d. csc. dis. \
                          b.a. m.a. b.sc. m.sc. b.ed. m.ed.";
    let folded = fold(name);
    let untitled =
        folded.split([' ', ',']).filter(|part| !TITLES.split(' ').any(|title| title == *part));
    let mut parts: Vec<&str> = untitled.flat_map(words).collect();
    parts.sort_unstable();
    parts.join(" ")
}

/// The runs of letters and digits.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// Joins the parts that are not empty.
pub fn join_filled<T: AsRef<str>>(parts: &[T], separator: &str) -> String {
    parts
        .iter()
        .map(AsRef::as_ref)
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(separator)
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

/// The known name that `typed` is most likely a slip for. Only ever offered, never applied.
pub fn near_miss<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = fold(typed);
    let length = typed.chars().count();
    let allowed = match length {
        0..=2 | 100.. => return None,
        3..=6 => 1,
        _ => 2,
    };
    let distance = |name: &str| {
        let name = fold(name);
        if name.trim_start_matches('0') == typed {
            0
        } else if name.chars().count().abs_diff(length) > allowed {
            usize::MAX
        } else {
            strsim::osa_distance(&typed, &name)
        }
    };
    let (distance, name) = known.into_iter().map(|name| (distance(name), name)).min()?;
    (distance <= allowed).then_some(name)
}

/// " Did you mean …?" or nothing, to end a message with.
pub fn did_you_mean<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    near_miss(typed, known).map(|name| format!(" Did you mean \"{name}\"?")).unwrap_or_default()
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
    fn folding_ignores_case_accents_and_spacing() {
        assert_eq!(fold("  ZŠ\u{a0} Ľubovnianska "), "zs lubovnianska");
        assert_eq!(fold("Che\u{301}mia"), fold("CHÉMIA"));
        assert_eq!(fold("\u{200e} ZŠ\u{202c} Ti\u{ad}chá \u{200f}"), "zs ticha");
    }

    #[test]
    fn nothing_that_breaks_or_reorders_a_line_is_printable() {
        assert_eq!(printable("a\x1b\u{2028}\u{2029}\u{202e}b"), "a    b");
    }

    #[test]
    fn only_close_names_are_offered() {
        assert_eq!(near_miss("Physcs", ["Biology", "Physics"]), Some("Physics"));
        assert_eq!(near_miss("Latin", ["Biology", "Physics"]), None);
    }

    #[test]
    fn long_listings_are_cut() {
        assert_eq!(listing(["a", "b", "c"], 2), "a, b and c");
        assert_eq!(listing(["a", "b", "c", "d"], 2), "a, b and 2 more");
        assert_eq!(listing("a b c d".split(' '), 2), "a, b and 2 more");
    }
}
