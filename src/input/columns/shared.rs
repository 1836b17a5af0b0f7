//! The headers and cell checks of the columns that occur in several tables.

use super::declaration::Headers;
use crate::text::yes_or_no;

pub const SUBJECT_1: Headers = Headers {
    english: "subject1, 1. subject, 1st subject, first subject, subject A, subject I",
    slovak: "predmet 1, 1. predmet, prvý predmet, predmet A, predmet I, aprobácia 1, aprobačný \
             predmet 1, 1. aprobačný predmet",
    czech: "první předmět, aprobace 1, aprobační předmět 1",
    german: "Fach 1, 1. Fach, Erstfach, erstes Fach, Fach I, Unterrichtsfach 1, 1. \
             Unterrichtsfach, Studienfach 1, Hauptfach",
    vague: "",
};

pub const SUBJECT_2: Headers = Headers {
    english: "subject2, 2. subject, 2nd subject, second subject, subject B, subject II",
    slovak: "predmet 2, 2. predmet, druhý predmet, predmet B, predmet II, aprobácia 2, aprobačný \
             predmet 2, 2. aprobačný predmet",
    czech: "aprobace 2, aprobační předmět 2",
    german: "Fach 2, 2. Fach, Zweitfach, zweites Fach, Fach II, Unterrichtsfach 2, 2. \
             Unterrichtsfach, Studienfach 2, Nebenfach",
    vague: "",
};

pub const LAT: Headers = Headers {
    english: "lat?, latitude?",
    slovak: "zemepisná šírka?, šírka?",
    czech: "zeměpisná šířka?, šířka?",
    german: "Breitengrad, Breite",
    vague: "",
};

pub const LON: Headers = Headers {
    english: "lon?, longitude?, lng?, long?",
    slovak: "zemepisná dĺžka?, dĺžka?",
    czech: "zeměpisná délka?, délka?",
    german: "Längengrad, Länge",
    vague: "",
};

pub const COORDINATES: Headers = Headers {
    english: "coordinates?, GPS?, lat lon?, lat long?, lat lng?, latitude longitude?, GPS coordinates?",
    slovak: "súradnice?, GPS súradnice?, poloha?",
    czech: "souřadnice?, GPS souřadnice?",
    german: "Koordinaten",
    vague: "location?",
};

/// A column such as "Partner school" may say yes or no instead of giving a name. A single letter or
/// digit can be either, and is taken for a name unless it is the usual tick.
pub fn may_be_name(cell: &str) -> bool {
    yes_or_no(cell).is_none() || cell.len() == 1 && !cell.eq_ignore_ascii_case("x")
}
