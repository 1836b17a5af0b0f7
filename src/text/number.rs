//! Numbers of places, as people and spreadsheets write them.

use super::characters::is_invisible;

/// Larger numbers of places mean the same, and sums of these cannot overflow.
pub const MOST_PLACES: u32 = 1_000_000_000;

/// Whether a cell says "none".
pub fn is_none(text: &str) -> bool {
    matches!(text, "" | "-" | "–" | "—" | "−")
}

/// `Ok(None)` for an empty cell or a dash. The error says what to do.
pub fn places(text: &str) -> Result<Option<u32>, &'static str> {
    if is_none(text) {
        return Ok(None);
    }
    if let Ok(number) = text.parse::<u32>() {
        return Ok(Some(number.min(MOST_PLACES)));
    }
    if !text.is_ascii() && text.contains(is_invisible) {
        return places(text.replace(is_invisible, "").trim());
    }
    if text.split_once([',', '.']).is_some_and(|(whole, rest)| {
        whole != "0" && rest.len() == 3 && rest.bytes().all(|byte| byte.is_ascii_digit())
    }) {
        return Err("could be thousands or decimals. Write it without the separator.");
    }
    match text.replace(',', ".").replace('−', "-").parse::<f64>() {
        Ok(number) if number < 0.0 => Err("is negative. Write 0 or more."),
        Ok(number) if number.fract() == 0.0 => Ok(Some(number.min(f64::from(MOST_PLACES)) as u32)),
        Ok(number) if number.is_finite() => Err("is not a whole number. Write 0, 1, 2 and so on."),
        _ => Err("is not a number. Write 0, 1, 2 and so on, or leave it empty."),
    }
}

/// With a point or a comma before its decimals.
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
            assert!(places(text).is_err(), "{text}");
        }
    }
}
