//! Decodes the bytes of a text file, and guesses their encoding if nothing states it.
//!
//! The candidates are UTF-8, UTF-16 and the two Windows code pages of Central and Western Europe.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252};

use crate::language::{Message, msg};

pub struct Decoded {
    pub text: String,
    pub encoding: &'static Encoding,
    /// If the encoding is only a guess, a word that the other candidate would spell differently.
    /// The user is asked to check it.
    pub doubtful_word: Option<String>,
}

/// Parses the value of `--encoding`.
pub fn encoding_named(name: &str) -> Result<&'static Encoding, Message> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| msg!("file-unknown-encoding"))
}

/// The bytes are not valid text in the chosen encoding, from this line on.
#[derive(Debug)]
pub struct NotText {
    pub line: usize,
}

/// Decodes as the byte-order mark says, or else as `stated`, or else by a guess. All line ends
/// become `\n`.
pub fn decode(bytes: &[u8], stated: Option<&'static Encoding>) -> Result<Decoded, NotText> {
    let marked =
        Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes));
    let Guess { encoding, is_sure } = match (marked, stated) {
        (Some(encoding), _) => Guess::sure(encoding),
        (None, Some(stated)) => stated_or_utf8(bytes, stated),
        (None, None) => guess(bytes),
    };
    let (text, damaged) = encoding.decode_with_bom_removal(bytes);
    let text = if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into_owned()
    };
    // The decoder puts a replacement character where the bytes were invalid.
    let first_invalid = if damaged { text.find('\u{fffd}') } else { None };
    if let Some(at) = text.find('\0').or(first_invalid) {
        return Err(NotText { line: text[..at].matches('\n').count() + 1 });
    }
    let doubtful_word = if is_sure { None } else { doubtful_word(bytes, encoding) };
    Ok(Decoded { text, encoding, doubtful_word })
}

struct Guess {
    encoding: &'static Encoding,
    is_sure: bool,
}

impl Guess {
    fn sure(encoding: &'static Encoding) -> Self {
        Self { encoding, is_sure: true }
    }
}

/// Recognises UTF-16 without a byte-order mark. In Latin text, every second byte of it is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = &bytes[..bytes.len().min(400)];
    let zeros = |offset| head.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    if zeros(1) * 4 > head.len() {
        Some(UTF_16LE)
    } else if zeros(0) * 4 > head.len() {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Chooses between the stated encoding and UTF-8. One flag serves all the files of a cohort, and
/// some of them may be UTF-8. If a file reads well in both, UTF-8 is far more likely, but not sure.
fn stated_or_utf8(bytes: &[u8], stated: &'static Encoding) -> Guess {
    let Ok(text) = str::from_utf8(bytes) else { return Guess::sure(stated) };
    if !stated.is_single_byte() || bytes.is_ascii() || !reads_as_words(bytes, stated) {
        return Guess::sure(UTF_8);
    }
    let (_, _, has_foreign_letters) = stated.encode(text);
    if has_foreign_letters || !reads_as_words(bytes, UTF_8) {
        Guess::sure(stated)
    } else {
        Guess { encoding: UTF_8, is_sure: false }
    }
}

/// Chooses between UTF-8 and a code page.
fn guess(bytes: &[u8]) -> Guess {
    // A file that is mostly valid UTF-8 is taken for damaged UTF-8, and is refused later. Read as a
    // code page, all its accents would be garbled unnoticed.
    let mut accents = 0;
    let mut strays = 0;
    for chunk in bytes.utf8_chunks() {
        accents += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        strays += chunk.invalid().len();
    }
    // The bytes of a few pairs of letters, such as ŮŽ in Windows-1250, are valid UTF-8 by chance.
    let is_by_chance = || reads_as_words(bytes, WINDOWS_1250) && !reads_as_words(bytes, UTF_8);
    if accents >= strays && !is_by_chance() { Guess::sure(UTF_8) } else { code_page(bytes) }
}

/// The likelier of the two Windows code pages.
fn code_page(bytes: &[u8]) -> Guess {
    /// Letters in Windows-1250, such as ť and ľ, that are symbols or nothing in Windows-1252.
    const ONLY_CENTRAL: &[u8] = b"\x8d\x9d\x9f\xa3\xb3\xb9\xbc\xbe";
    /// Š, Ž and Ý are the same in both. They make a Central European text likely, but prove
    /// nothing.
    const SHARED: &[u8] = b"\x8a\x8e\x9a\x9e\xdd\xfd";
    /// Common letters in Windows-1252, such as à and ç, that are rare ones in Windows-1250.
    const WESTERN: &[u8] = b"\xc0\xc3\xc5\xc6\xd1\xe0\xe3\xe5\xe6\xe7\xea\xeb\xee\xf1";
    let count = |letters: &[u8]| {
        // In "£5" and "m³" the byte is a symbol. A letter stands in a longer word.
        accented_words(bytes)
            .filter(|word| word.len() > 2)
            .flatten()
            .filter(|byte| letters.contains(byte))
            .count()
    };
    let central = count(ONLY_CENTRAL);
    let shared = count(SHARED);
    let western = count(WESTERN);
    if western > central + shared {
        Guess { encoding: WINDOWS_1252, is_sure: false }
    } else {
        Guess { encoding: WINDOWS_1250, is_sure: central > western }
    }
}

/// The runs of letters that hold a byte outside ASCII.
fn accented_words(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes
        .split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic())
        .filter(|word| !word.is_ascii())
}

/// Whether every accented word decodes to letters alone, in lower case, in upper case or
/// capitalised. UTF-8 that is read as a code page nearly always fails this, as "KoĹˇice" does.
fn reads_as_words(bytes: &[u8], encoding: &'static Encoding) -> bool {
    accented_words(bytes).all(|word| {
        let (word, _) = encoding.decode_without_bom_handling(word);
        let is_lower_after_first = word.chars().skip(1).all(char::is_lowercase);
        word.chars().all(char::is_uppercase) || word.starts_with(is_cased) && is_lower_after_first
    })
}

fn is_cased(letter: char) -> bool {
    letter.is_uppercase() || letter.is_lowercase()
}

/// The first word whose spelling depends on the guess, as the `chosen` encoding spells it.
fn doubtful_word(bytes: &[u8], chosen: &'static Encoding) -> Option<String> {
    let spell = |word, encoding: &'static Encoding| {
        let (text, ..) = encoding.decode(word);
        text
    };
    let word = accented_words(bytes)
        .find(|word| chosen == UTF_8 || spell(word, WINDOWS_1250) != spell(word, WINDOWS_1252))?;
    Some(spell(word, chosen).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn encoded(text: &str, encoding: &'static Encoding) -> Vec<u8> {
        encoding.encode(text).0.into_owned()
    }

    #[test]
    fn a_code_page_whose_bytes_look_like_utf8_is_still_read_as_that_code_page() {
        for text in ["RŮŽENA NOVÁ", "RŮŽENA"] {
            for stated in [Some(WINDOWS_1250), None] {
                assert_eq!(decode(&encoded(text, WINDOWS_1250), stated).unwrap().text, text);
            }
        }
        assert_eq!(
            decode(&encoded("DĹŽKA", WINDOWS_1250), Some(WINDOWS_1250)).unwrap().text,
            "DĹŽKA"
        );
        assert!(
            decode(&encoded("PÄŤ", WINDOWS_1250), Some(WINDOWS_1250))
                .unwrap()
                .doubtful_word
                .is_some()
        );
    }

    #[test]
    fn utf8_beside_files_in_a_stated_code_page_stays_utf8() {
        for text in [
            "Košice",
            "ZŠ",
            "Čierna",
            "Žofia Ľubová",
            "Müller",
            "Іван",
            "7 €",
            "id",
            "Úradník",
            "Úrad",
        ] {
            for stated in [Some(WINDOWS_1250), Some(WINDOWS_1252), Some(UTF_16LE), None] {
                assert_eq!(decode(text.as_bytes(), stated).unwrap().text, text);
            }
        }
    }

    #[test]
    fn only_letters_that_one_code_page_lacks_settle_the_guess() {
        for text in ["Miloš, Michèle Sørensen", "Michèle, £5, 3 m³"] {
            assert!(
                decode(&encoded(text, WINDOWS_1252), None).unwrap().doubtful_word.is_some(),
                "{text}"
            );
        }
        assert_eq!(
            decode(&encoded("Učiteľ Miloš", WINDOWS_1250), None).unwrap().doubtful_word,
            None
        );
    }
}
