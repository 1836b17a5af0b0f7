//! Reads numbers that come with a unit: durations, distances, money and degrees.
//!
//! Units may be in English, Slovak, Czech or German. An unknown unit makes the whole text
//! unreadable. It is never just ignored, because then "90 min" could be read as 90 hours.

use super::compare::fold;
use super::number::decimal;

// Each of these lists holds folded words, separated by spaces.
const HOUR_WORDS: &str = "h hr hrs hour hours hod hodina hodiny hodin std stunde stunden";
const MINUTE_WORDS: &str = "min mins minute minutes minuta minuty minut minuten ' ′";
const SECOND_WORDS: &str = "s sec secs second seconds sek";
const KILOMETRE_WORDS: &str =
    "km kilometre kilometres kilometer kilometers kilometrov kilometru kilometry";
const CURRENCIES: &str = "€ $ £ eur euro eura eury kc czk chf usd gbp pln huf";
/// A duration with a colon must have fewer hours than this. A text such as "25:00" more likely
/// means minutes and seconds, so it is refused.
const LONGEST_CLOCK_HOURS: f64 = 5.0;

/// A number, and the folded text that follows it up to the next number.
struct Term {
    value: f64,
    unit: String,
}

/// Splits "1 h 5 min" into its terms. The text must begin with a number.
fn terms(text: &str) -> Option<Vec<Term>> {
    let mut terms = Vec::new();
    let mut rest = text.trim();
    while !rest.is_empty() {
        let (number, after) = split_before(rest, |letter| !is_number_part(letter));
        let (unit, next) = split_before(after, |letter| letter.is_ascii_digit());
        let unit = fold(unit).trim_end_matches(['.', ',']).to_owned();
        terms.push(Term { value: decimal(number)?, unit });
        rest = next;
    }
    if terms.is_empty() { None } else { Some(terms) }
}

fn is_number_part(letter: char) -> bool {
    letter.is_ascii_digit() || letter == ',' || letter == '.'
}

/// Splits the text before the first character that matches, or at its end if none does.
fn split_before(text: &str, matches: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(matches).unwrap_or(text.len()))
}

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// Reads a duration such as "25 min", "1 h 5 min", "1h05" or "1:20", and returns it in minutes. A
/// bare number is not accepted.
pub fn duration_in_minutes(text: &str) -> Option<f64> {
    let terms = terms(text)?;
    match terms.as_slice() {
        [hours, minutes, seconds @ ..] if hours.unit == ":" => {
            clock_duration(hours, minutes, seconds)
        }
        _ => duration_with_units(&terms),
    }
}

/// The minutes in "1:20", "1:20 h" or "1:20:00". The seconds are ignored.
fn clock_duration(hours: &Term, minutes: &Term, seconds: &[Term]) -> Option<f64> {
    let has_valid_ending = match seconds {
        [] => minutes.unit.is_empty() || is_among(HOUR_WORDS, &minutes.unit),
        [seconds] => minutes.unit == ":" && seconds.unit.is_empty(),
        _ => false,
    };
    let is_valid = has_valid_ending && hours.value < LONGEST_CLOCK_HOURS && minutes.value < 60.0;
    is_valid.then_some(60.0 * hours.value + minutes.value)
}

/// The minutes in "1 h 5 min". A number that follows the hours needs no unit, as in "1h05".
fn duration_with_units(terms: &[Term]) -> Option<f64> {
    let mut total = 0.0;
    let mut last_factor = f64::INFINITY;
    for Term { value, unit } in terms {
        let factor = if is_among(HOUR_WORDS, unit) {
            60.0
        } else if is_among(MINUTE_WORDS, unit) || (unit.is_empty() && last_factor == 60.0) {
            1.0
        } else if is_among(SECOND_WORDS, unit) {
            1.0 / 60.0
        } else {
            return None;
        };
        // Each unit must be smaller than the one before it, because a text such as "20 min 30 min"
        // gives two alternatives rather than a sum.
        if factor >= last_factor {
            return None;
        }
        total += value * factor;
        last_factor = factor;
    }
    Some(total)
}

/// Reads a duration, or a bare number of minutes, and returns it in minutes.
pub fn minutes(text: &str) -> Option<f64> {
    decimal(text).filter(|&minutes| minutes >= 0.0).or_else(|| duration_in_minutes(text))
}

/// Reads a duration, or a bare number of hours, and returns it in hours.
pub fn hours(text: &str) -> Option<f64> {
    decimal(text).or_else(|| Some(duration_in_minutes(text)? / 60.0))
}

/// Strips a leading phrase that means "at most", so that "max. 30 min" becomes "30 min".
pub fn without_at_most(text: &str) -> &str {
    const PHRASES: [&str; 9] =
        ["max", "maximum", "maximalne", "up to", "do", "najviac", "nejvyse", "bis", "≤"];
    let (before, rest) =
        text.split_at(text.find(|letter: char| letter.is_ascii_digit()).unwrap_or(0));
    if PHRASES.contains(&fold(before).trim_end_matches('.')) { rest } else { text }
}

/// Reads a distance such as "30 km". A bare number is not accepted.
pub fn kilometres(text: &str) -> Option<f64> {
    match terms(text)?.as_slice() {
        [only] if is_among(KILOMETRE_WORDS, &only.unit) => Some(only.value),
        _ => None,
    }
}

/// Reads an amount such as "7.50", "7,50 €", "€7.50", "250,- Kč" or "7,50 EUR/h".
pub fn hourly_pay(text: &str) -> Option<f64> {
    let folded = fold(text);
    let amount = match folded.split_once('/') {
        Some((amount, per)) if is_among(HOUR_WORDS, per.trim_matches([' ', '.'])) => amount.trim(),
        _ => &folded,
    };
    // The longest matching currency is removed, so that "euro" wins over "eur".
    let without_currency = CURRENCIES
        .split(' ')
        .filter_map(|currency| {
            amount.strip_prefix(currency).or_else(|| amount.strip_suffix(currency))
        })
        .min_by_key(|rest| rest.len());
    decimal(without_currency.unwrap_or(amount).trim().trim_end_matches(",-"))
}

/// An angle as written, before its compass letter is interpreted.
struct Angle {
    degrees: f64,
    /// The letters for the compass direction, folded and without dots or spaces. It may be empty.
    compass: String,
}

/// Reads "48.70", "48.70N", "N 48.70°" or "48°42'30\"N".
fn angle(text: &str) -> Option<Angle> {
    if let Some(degrees) = decimal(text) {
        return Some(Angle { degrees, compass: String::new() });
    }
    // The ordinal indicator 'º' counts as a letter, but people type it for the degree sign.
    let is_compass =
        |letter: char| (letter.is_alphabetic() && letter != 'º') || letter == '.' || letter == ' ';
    let figures = text.trim_matches(is_compass);
    let compass = fold(&text.replacen(figures, "", 1)).replace(['.', ' '], "");
    let unsigned = figures.trim_start_matches(['-', '−']);
    let is_negative = unsigned.len() < figures.len();
    let terms = terms(&unsigned.replace('º', "°"))?;
    // These are the marks that may follow the degrees, the minutes and the seconds.
    let marks: [&[&str]; 3] = [&["°", ""], &["'", "′", "’"], &["\"", "''", "′′", "”"]];
    if terms.len() > marks.len() || (is_negative && !compass.is_empty()) {
        return None;
    }
    let mut degrees = 0.0;
    for ((term, marks), divisor) in terms.iter().zip(marks).zip([1.0, 60.0, 3600.0]) {
        if !marks.contains(&term.unit.as_str()) {
            return None;
        }
        degrees += term.value / divisor;
    }
    Some(Angle { degrees: if is_negative { -degrees } else { degrees }, compass })
}

/// Whether the text could be a latitude or a longitude.
pub fn is_degrees(text: &str) -> bool {
    angle(text).is_some_and(|angle| angle.degrees.abs() <= 180.0 && angle.compass.len() <= 2)
}

/// Reads a latitude and a longitude in degrees. South and west become negative.
pub fn coordinates(lat: &str, lon: &str) -> Option<[f64; 2]> {
    let lat = angle(lat)?;
    let lon = angle(lon)?;
    // S means south in English and German, but north (sever) in Slovak and Czech. The letter of the
    // longitude shows which language is in use.
    let is_slavic = matches!(lon.compass.as_str(), "v" | "vd" | "z" | "zd");
    let north = match lat.compass.as_str() {
        "" | "n" | "ss" => 1.0,
        "s" if is_slavic => 1.0,
        "s" | "j" | "js" => -1.0,
        _ => return None,
    };
    let east = match lon.compass.as_str() {
        "" | "e" | "o" | "v" | "vd" => 1.0,
        "w" | "z" | "zd" => -1.0,
        _ => return None,
    };
    Some([north * lat.degrees, east * lon.degrees])
}

/// Reads a latitude and a longitude from one text, such as "48.70, 21.20" or "48,70 21,20".
pub fn coordinate_pair(text: &str) -> Option<[f64; 2]> {
    let text = text.trim_matches(['(', ')', '[', ']']);
    // Whole numbers are something else, such as the decimal "48,70" or a postal code.
    let is_precise = |part: &str| part.contains(['.', ',', '°']);
    for separator in [";", ", ", " ", ","] {
        for (at, _) in text.match_indices(separator).take(10) {
            let [lat, lon] = [&text[..at], &text[at + separator.len()..]].map(str::trim);
            if is_precise(lat)
                && is_precise(lon)
                && let Some(pair) = coordinates(lat, lon)
            {
                return Some(pair);
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_coordinates_can_share_a_cell() {
        for text in [
            "48.5, 21.25",
            "48.5,21.25",
            "48,5 21,25",
            "48,5; 21,25",
            "(48.5, 21.25)",
            "48.5N, 21.25E",
            "48°30' N 21°15' E",
        ] {
            assert_eq!(coordinate_pair(text), Some([48.5, 21.25]), "{text}");
        }
        for text in ["48,70", "040 01", "48.70", "Košice, Hlavná 1."] {
            assert_eq!(coordinate_pair(text), None, "{text}");
        }
    }

    #[test]
    fn durations_are_read_in_any_of_their_spellings() {
        for text in [
            "65",
            "65 min",
            "65min.",
            "65 minút",
            "1 h 5 min",
            "1h05",
            "1 Std. 5 Min.",
            "1:05",
            "1:05:00",
        ] {
            assert_eq!(minutes(text), Some(65.0), "{text}");
        }
        assert_eq!(
            [minutes("1,5 hod."), hours("90 min"), hours("10 h")],
            [Some(90.0), Some(1.5), Some(10.0)]
        );
        for text in
            ["", "min", "25 km", "25:00", "20-30 min", "20 min 30 min", "1 200", "-5", "1:05 min"]
        {
            assert_eq!(minutes(text), None, "{text}");
        }
    }

    #[test]
    fn pay_may_name_its_currency_and_the_hour() {
        for text in ["7.5", "7,50 €", "€7.50", "7,50 EUR/h", "7,5 Kč / hod.", "7,50 euro"] {
            assert_eq!(hourly_pay(text), Some(7.5), "{text}");
        }
        assert_eq!(
            [hourly_pay("250,- Kč"), hourly_pay("7 €/day"), hourly_pay("7 or 8")],
            [Some(250.0), None, None]
        );
    }

    #[test]
    fn compass_letters_give_the_sign() {
        for (lat, lon) in [
            ("48.5N", "21.25E"),
            ("N 48,5°", "21.25° O"),
            ("48°30'N", "21°15'0\"E"),
            ("48.5 S", "21.25 V"),
        ] {
            assert_eq!(coordinates(lat, lon), Some([48.5, 21.25]), "{lat} {lon}");
        }
        assert_eq!(
            [coordinates("48.5 S", "21 W"), coordinates("-48.5°", "-21")],
            [Some([-48.5, -21.0]); 2]
        );
        assert_eq!(
            [coordinates("21.2E", "48.7N"), coordinates("48 km", "21"), coordinates("", "")],
            [None; 3]
        );
    }
}
