//! Reads plain numbers as people and spreadsheets write them. `quantity.rs` reads those with units.

use super::characters::{excerpt, is_invisible};
use crate::language::{Message, msg};

/// Larger numbers of places are reduced to this. It is unlimited in practice, and adding a few such
/// numbers cannot overflow a `u32`.
pub const MOST_PLACES: u32 = 1_000_000_000;

/// Whether the text is empty or a dash, which is how a table says "none".
pub fn is_none(text: &str) -> bool {
    matches!(text, "" | "-" | "–" | "—" | "−")
}

/// Reads a number of places. An empty text or a dash gives `Ok(None)`.
pub fn places(text: &str) -> Result<Option<u32>, Message> {
    if is_none(text) {
        return Ok(None);
    }
    if let Ok(number) = text.parse::<u32>() {
        return Ok(Some(number.min(MOST_PLACES)));
    }
    if !text.is_ascii() && text.contains(is_invisible) {
        return places(text.replace(is_invisible, "").trim());
    }
    if has_ambiguous_separator(text) {
        return Err(msg!("cohort-number-ambiguous", value = excerpt(text)));
    }
    match text.replace(',', ".").replace('−', "-").parse::<f64>() {
        Ok(number) if number < 0.0 => Err(msg!("cohort-number-negative", value = excerpt(text))),
        Ok(number) if number.fract() == 0.0 => Ok(Some(number.min(f64::from(MOST_PLACES)) as u32)),
        Ok(number) if number.is_finite() => {
            Err(msg!("cohort-number-not-whole", value = excerpt(text)))
        }
        _ => Err(msg!("cohort-number-unreadable", value = excerpt(text))),
    }
}

/// Whether the text is like "1,000" or "1.000", which mean 1 in some countries and 1000 in others.
fn has_ambiguous_separator(text: &str) -> bool {
    let Some((before, after)) = text.split_once([',', '.']) else { return false };
    before != "0" && after.len() == 3 && after.bytes().all(|byte| byte.is_ascii_digit())
}

/// Reads a finite number whose decimal separator is a point or a comma.
pub fn decimal(text: &str) -> Option<f64> {
    text.replace(',', ".").replace('−', "-").parse().ok().filter(|number: &f64| number.is_finite())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spreadsheet_spellings_are_read() {
        for (text, number) in [
            ("1,0", 1),
            ("2.00", 2),
            ("007", 7),
            ("\u{200e}3", 3),
            ("1E+03", 1000),
            ("99999999999999999999", MOST_PLACES),
        ] {
            assert_eq!(places(text), Ok(Some(number)), "{text}");
        }
        assert_eq!(places("–"), Ok(None));
    }

    #[test]
    fn doubtful_numbers_are_refused() {
        for text in ["1,000", "1.000", "1,5", "-2", "many", "inf", "NaN", "1 2"] {
            let error = places(text).unwrap_err().to_string();
            assert!(error.starts_with(&format!("\"{text}\" ")) && error.ends_with('.'), "{error}");
        }
    }
}
