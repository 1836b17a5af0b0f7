//! The columns of the small tables, each of which has a reader of its own.

use super::declaration::{Column, Headers};
use super::field::Field;
use super::shared;

pub const SUBSTITUTIONS: &[Column] = &[
    Column::plain(
        Field::Subject,
        "the subject studied",
        Headers { english: "subject", slovak: "predmet", czech: "", german: "Fach", vague: "" },
    ),
    Column::plain(
        Field::Substitute,
        "what may be taught instead",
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
        "the student's id or name",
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
        "the school chosen",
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
        "the rank of this row's school, 1 first",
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
        "the word as it stands in the lists",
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
        "what it means",
        Headers {
            english: "means, meaning",
            slovak: "znamená, význam",
            czech: "",
            german: "bedeutet, Bedeutung",
            vague: "",
        },
    ),
];

pub const SETTINGS: &[Column] = &[
    Column::plain(
        Field::Text,
        "the setting's name",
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
        "its value",
        Headers { english: "value", slovak: "hodnota", czech: "", german: "Wert", vague: "" },
    ),
];

pub const LOCATIONS: &[Column] = &[
    Column::plain(
        Field::Town,
        "the town",
        Headers {
            english: "name, town, place, city",
            slovak: "názov, mesto, obec",
            czech: "název",
            german: "Ort, Stadt",
            vague: "",
        },
    ),
    Column::plain(Field::Lat, "the latitude, in degrees", shared::LAT),
    Column::plain(Field::Lon, "the longitude, in degrees", shared::LON),
    Column::plain(
        Field::District,
        "what tells towns of one name apart",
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
        "the town's postal code",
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
        "one town",
        Headers { english: "from", slovak: "z, odkiaľ", czech: "odkud", german: "von", vague: "" },
    ),
    Column::plain(
        Field::To,
        "the other town",
        Headers { english: "to", slovak: "do, kam", czech: "", german: "nach", vague: "" },
    ),
    Column::plain(
        Field::Minutes,
        "the minutes between them",
        Headers {
            english: "minutes, min",
            slovak: "minúty, minút",
            czech: "",
            german: "Minuten",
            vague: "",
        },
    ),
];

pub const PLAN: &[Column] = &[
    Column::plain(
        Field::Id,
        "the student's id",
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
        "the school",
        Headers {
            english: "school, school ID",
            slovak: "škola",
            czech: "",
            german: "Schule",
            vague: "",
        },
    ),
    Column::plain(Field::Subject1, "the first subject", shared::SUBJECT_1),
    Column::plain(Field::Subject2, "the second subject", shared::SUBJECT_2),
    Column::plain(
        Field::Supervisor1,
        "the supervisor in the first subject",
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
        "the supervisor in the second subject",
        Headers {
            english: "supervisor2",
            slovak: "učiteľ 2",
            czech: "",
            german: "Lehrkraft 2",
            vague: "",
        },
    ),
];
