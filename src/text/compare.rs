//! Compares names in a way that ignores case, accents and spacing, and suggests corrections for typos.

use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::characters::is_invisible;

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
    fn only_close_names_are_offered() {
        assert_eq!(near_miss("Physcs", ["Biology", "Physics"]), Some("Physics"));
        assert_eq!(near_miss("Latin", ["Biology", "Physics"]), None);
    }
}
