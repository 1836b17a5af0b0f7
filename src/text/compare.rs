//! Compares names regardless of case, accents and spacing, and suggests corrections for typos.

use std::ops::Range;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::characters::is_invisible;
use crate::language::{Message, msg};

/// The letters with accents in Latin-1 and Latin Extended-A, which cover the supported languages.
const ACCENTED_LATIN: Range<char> = 'À'..'\u{180}';

/// The folded form of each letter in `ACCENTED_LATIN`, or `None` if it is not a single letter.
///
/// Unicode normalisation is slow, and a search folds every name at every key press.
static FOLDED_LATIN: LazyLock<Vec<Option<char>>> = LazyLock::new(|| {
    let fold_to_one = |letter| {
        let mut folded = fold_letter(letter);
        let first = folded.next();
        if folded.next().is_none() { first } else { None }
    };
    ACCENTED_LATIN.map(fold_to_one).collect()
});

/// Decomposes the letter (NFKD), drops accents and invisible marks, and makes the rest lower case.
fn fold_letter(letter: char) -> impl Iterator<Item = char> {
    letter
        .nfkd()
        .filter(|&part| !is_combining_mark(part) && !is_invisible(part))
        .flat_map(char::to_lowercase)
}

/// Looks the letter up in `FOLDED_LATIN`.
fn cached_fold(letter: char) -> Option<char> {
    let index = (letter as usize).checked_sub(ACCENTED_LATIN.start as usize)?;
    *FOLDED_LATIN.get(index)?
}

/// Converts text to the form in which names are compared: in lower case, without accents or
/// invisible marks, and with single spaces between the words.
pub fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for word in text.split_whitespace().filter(|word| !word.chars().all(is_invisible)) {
        if !folded.is_empty() {
            folded.push(' ');
        }
        for letter in word.chars() {
            if letter.is_ascii() {
                folded.push(letter.to_ascii_lowercase());
            } else if let Some(plain) = cached_fold(letter) {
                folded.push(plain);
            } else {
                folded.extend(fold_letter(letter));
            }
        }
    }
    folded
}

/// Like `fold`, but it keeps only letters and digits.
pub fn key(text: &str) -> String {
    let mut key = fold(text);
    key.retain(char::is_alphanumeric);
    key
}

/// Converts a person's name to the form in which such names are compared. It is folded, academic
/// titles are dropped, and the words are sorted so that their order does not matter.
pub fn name_key(name: &str) -> String {
    const TITLES: [&str; 23] = [
        "bc.", "bca.", "mgr.", "mga.", "ing.", "dr.", "phdr.", "rndr.", "paeddr.", "judr.", "doc.",
        "prof.", "phd", "phd.", "ph.d.", "csc.", "dis.", "b.a.", "m.a.", "b.sc.", "m.sc.", "b.ed.",
        "m.ed.",
    ];
    let folded = fold(name);
    let untitled = folded.split([' ', ',']).filter(|part| !TITLES.contains(part));
    let mut parts: Vec<&str> = untitled.flat_map(words).collect();
    parts.sort_unstable();
    parts.join(" ")
}

/// Splits text into words, which are the runs of letters and digits.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// The known name of which `typed` is most likely a misspelling, by edit distance. Callers only
/// suggest it, and never use it in place of what was typed.
pub fn near_miss<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = fold(typed);
    let length = typed.chars().count();
    let max_distance = match length {
        0..=2 | 100.. => return None,
        3..=6 => 1,
        _ => 2,
    };
    let distance = |name: &str| {
        let name = fold(name);
        if name.trim_start_matches('0') == typed {
            // Spreadsheets often drop the leading zeros of an id.
            0
        } else if name.chars().count().abs_diff(length) > max_distance {
            usize::MAX
        } else {
            strsim::osa_distance(&typed, &name)
        }
    };
    let (distance, name) = known.into_iter().map(|name| (distance(name), name)).min()?;
    (distance <= max_distance).then_some(name)
}

/// The question "Did you mean ...?", if a known name is close to the typed one.
pub fn suggestion<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<Message> {
    near_miss(typed, known).map(|name| msg!("cohort-did-you-mean", name))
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
