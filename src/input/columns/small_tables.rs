//! The columns of the small tables, each of which has a reader of its own.

use super::declaration::{Column, Headers};
use super::field::Field;
use super::shared;
use crate::language::msg_id;

pub const SUBSTITUTIONS: &[Column] = &[
    Column::plain(
        Field::Subject,
        msg_id!("input-about-subject-studied"),
        Headers { english: "subject", slovak: "predmet", czech: "", german: "Fach", vague: "" },
    ),
    Column::plain(
        Field::Substitute,
        msg_id!("input-about-substitute"),
        Headers {
            english: "substitute, substitutes, replacement",
            slovak: "náhrada, náhrady, náhradný predmet",
            czech: "náhradní předmět",
            german: "Ersatz, Ersatzfach",
            vague: "",
        },
    ),
];

pub const CHOICES: &[Column] = &[
    Column::plain(
        Field::Id,
        msg_id!("input-about-student"),
        Headers {
            english: "student, student ID, id, name",
            slovak: "ID študenta, číslo, meno",
            czech: "os. číslo, jméno",
            german: "Matrikelnummer, Studierende",
            vague: "",
        },
    ),
    Column::plain(
        Field::School,
        msg_id!("input-about-school-chosen"),
        Headers {
            english: "school, school ID, choice",
            slovak: "škola, voľba",
            czech: "",
            german: "Schule, Wunsch",
            vague: "",
        },
    ),
    Column::plain(
        Field::Rank,
        msg_id!("input-about-rank"),
        Headers {
            english: "rank, order, priority, preference",
            slovak: "poradie, priorita",
            czech: "pořadí",
            german: "Rang, Reihenfolge, Priorität",
            vague: "",
        },
    ),
];

pub const ALIASES: &[Column] = &[
    Column::plain(
        Field::Text,
        msg_id!("input-about-alias"),
        Headers {
            english: "text, alias",
            slovak: "skratka",
            czech: "zkratka",
            german: "Kürzel",
            vague: "",
        },
    ),
    Column::plain(
        Field::Means,
        msg_id!("input-about-alias-meaning"),
        Headers {
            english: "means, meaning",
            slovak: "znamená, význam",
            czech: "",
            german: "bedeutet, Bedeutung",
            vague: "",
        },
    ),
    Column::plain(
        Field::Column,
        msg_id!("input-about-alias-column"),
        Headers {
            english: "column",
            slovak: "stĺpec",
            czech: "sloupec",
            german: "Spalte",
            vague: "",
        },
    ),
];

pub const SETTINGS: &[Column] = &[
    Column::plain(
        Field::Text,
        msg_id!("input-about-setting"),
        Headers {
            english: "setting",
            slovak: "nastavenie",
            czech: "nastavení",
            german: "Einstellung",
            vague: "",
        },
    ),
    Column::plain(
        Field::Means,
        msg_id!("input-about-setting-value"),
        Headers { english: "value", slovak: "hodnota", czech: "", german: "Wert", vague: "" },
    ),
];

pub const LOCATIONS: &[Column] = &[
    Column::plain(
        Field::Town,
        msg_id!("input-about-town"),
        Headers {
            english: "name, town, place, city",
            slovak: "názov, mesto, obec",
            czech: "název",
            german: "Ort, Stadt",
            vague: "",
        },
    ),
    Column::plain(Field::Lat, msg_id!("input-about-latitude"), shared::LAT),
    Column::plain(Field::Lon, msg_id!("input-about-longitude"), shared::LON),
    Column::plain(Field::Coordinates, msg_id!("input-about-coordinates"), shared::COORDINATES),
    Column::plain(
        Field::District,
        msg_id!("input-about-district"),
        Headers {
            english: "district, county, region",
            slovak: "okres, kraj",
            czech: "",
            german: "Kreis, Landkreis",
            vague: "",
        },
    ),
    Column::plain(
        Field::Postcode,
        msg_id!("input-about-postcode"),
        Headers {
            english: "postcode, postal code, zip",
            slovak: "PSČ",
            czech: "",
            german: "PLZ, Postleitzahl",
            vague: "",
        },
    ),
];

pub const TRAVEL: &[Column] = &[
    Column::plain(
        Field::From,
        msg_id!("input-about-from"),
        Headers {
            english: "from, origin",
            slovak: "z, odkiaľ",
            czech: "odkud",
            german: "von, Start",
            vague: "student, student ID, home, bydlisko, bydliště, Wohnort?, Matrikelnummer?",
        },
    ),
    Column::plain(
        Field::To,
        msg_id!("input-about-to"),
        Headers {
            english: "to, destination",
            slovak: "do, kam, cieľ",
            czech: "cíl",
            german: "nach, Ziel",
            vague: "school, school ID, škola, Schule?",
        },
    ),
    Column::plain(
        Field::Minutes,
        msg_id!("input-about-minutes"),
        Headers {
            english: "minutes, min",
            slovak: "minúty, minút",
            czech: "",
            german: "Minuten, Fahrzeit, Zeit, Dauer",
            vague: "time, travel time, duration, čas, trvanie, doba",
        },
    ),
];

pub const RULES: &[Column] = &[
    Column::plain(
        Field::Who,
        msg_id!("input-about-who"),
        Headers { english: "who", slovak: "kto", czech: "kdo", german: "wer", vague: "" },
    ),
    Column::plain(
        Field::Only,
        msg_id!("input-about-only"),
        Headers {
            english: "only",
            slovak: "iba, len",
            czech: "jen, pouze",
            german: "nur",
            vague: "",
        },
    ),
    Column::plain(
        Field::Never,
        msg_id!("input-about-never"),
        Headers { english: "never", slovak: "nikdy", czech: "", german: "nie, niemals", vague: "" },
    ),
    Column::plain(
        Field::Except,
        msg_id!("input-about-except"),
        Headers {
            english: "except, exceptions",
            slovak: "výnimky, okrem",
            czech: "výjimky, kromě",
            german: "Ausnahmen, außer",
            vague: "",
        },
    ),
];

pub const PLAN: &[Column] = &[
    Column::plain(
        Field::Id,
        msg_id!("input-about-student-id"),
        Headers {
            english: "student, student ID, id",
            slovak: "číslo",
            czech: "",
            german: "Matrikelnummer",
            vague: "",
        },
    ),
    Column::plain(
        Field::School,
        msg_id!("input-about-school"),
        Headers {
            english: "school, school ID",
            slovak: "škola",
            czech: "",
            german: "Schule",
            vague: "",
        },
    ),
    Column::plain(Field::Subject1, msg_id!("input-about-first-subject"), shared::SUBJECT_1),
    Column::plain(Field::Subject2, msg_id!("input-about-second-subject"), shared::SUBJECT_2),
    Column::plain(
        Field::Supervisor1,
        msg_id!("input-about-first-supervisor"),
        Headers {
            english: "supervisor1",
            slovak: "učiteľ 1",
            czech: "",
            german: "Lehrkraft 1",
            vague: "",
        },
    ),
    Column::plain(
        Field::Supervisor2,
        msg_id!("input-about-second-supervisor"),
        Headers {
            english: "supervisor2",
            slovak: "učiteľ 2",
            czech: "",
            german: "Lehrkraft 2",
            vague: "",
        },
    ),
    Column::plain(
        Field::Held,
        msg_id!("input-about-held"),
        Headers { english: "held", slovak: "ponechané miesto", czech: "", german: "", vague: "" },
    ),
];
