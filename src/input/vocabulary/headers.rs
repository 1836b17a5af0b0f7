//! The headers of each table, by language. They match in any case, with or without accents, spaces and marks.
//!
//! Where two columns claim one field, the earlier word wins. A word that ends in `?`, and every German word, could
//! head a column of the user's own in lists that were read before it was known. It counts only if the cells fit.

use super::Field::{self, *};

pub struct Headers {
    pub field: Field,
    /// What the field means, for choosing it on the screen.
    pub about: &'static str,
    /// The first is the field's name in messages and for `--column`.
    pub english: &'static str,
    pub slovak: &'static str,
    pub czech: &'static str,
    pub german: &'static str,
    /// Words of any language that say less than the others.
    pub vague: &'static str,
}

const fn headers(
    field: Field,
    about: &'static str,
    [english, slovak, czech, german]: [&'static str; 4],
) -> Headers {
    Headers { field, about, english, slovak, czech, german, vague: "" }
}

impl Headers {
    const fn or(self, vague: &'static str) -> Self {
        Self { vague, ..self }
    }
}

#[rustfmt::skip]
const SUBJECT_1: Headers = headers(Subject1, "the first subject", [
    "subject1, 1. subject, 1st subject, first subject, subject A, subject I",
    "predmet 1, 1. predmet, prvý predmet, predmet A, predmet I, aprobácia 1, aprobačný predmet 1, 1. aprobačný predmet",
    "první předmět, aprobace 1, aprobační předmět 1",
    "Fach 1, 1. Fach, Erstfach, erstes Fach, Fach I, Unterrichtsfach 1, 1. Unterrichtsfach, Studienfach 1, Hauptfach",
]);

#[rustfmt::skip]
const SUBJECT_2: Headers = headers(Subject2, "the second subject", [
    "subject2, 2. subject, 2nd subject, second subject, subject B, subject II",
    "predmet 2, 2. predmet, druhý predmet, predmet B, predmet II, aprobácia 2, aprobačný predmet 2, 2. aprobačný predmet",
    "aprobace 2, aprobační předmět 2",
    "Fach 2, 2. Fach, Zweitfach, zweites Fach, Fach II, Unterrichtsfach 2, 2. Unterrichtsfach, Studienfach 2, Nebenfach",
]);

#[rustfmt::skip]
const RANK: Headers = headers(Rank, "the rank of this row's school, 1 first", [
    "rank?, order?", "poradie?", "pořadí?", "Rang, Reihenfolge",
]);

#[rustfmt::skip]
const LAT: Headers = headers(Lat, "the latitude, in degrees", ["lat?, latitude?", "zemepisná šírka?, šírka?", "zeměpisná šířka?, šířka?", "Breitengrad, Breite"]);

#[rustfmt::skip]
const LON: Headers = headers(Lon, "the longitude, in degrees", [
    "lon?, longitude?, lng?, long?", "zemepisná dĺžka?, dĺžka?", "zeměpisná délka?, délka?", "Längengrad, Länge",
]);

#[rustfmt::skip]
pub const STUDENTS: &[Headers] = &[
    headers(Id, "the student's id", [
        "id, student ID, student number, student no., student code",
        "ID študenta, číslo študenta, kód študenta, osobné číslo",
        "osobní číslo, os. číslo, UČO",
        "Matrikelnummer, Matrikelnr., Matr.-Nr., Matrikel",
    ]).or("code, kód, number, číslo, no., ID number?"),
    headers(Name, "the student's whole name", [
        "name, full name, student name",
        "meno, meno a priezvisko, priezvisko a meno, celé meno, meno študenta",
        "jméno, jméno a příjmení, příjmení a jméno, celé jméno, jméno studenta",
        "Vor- und Nachname, Name Vorname, vollständiger Name, Studierende",
    ]).or("student"),
    headers(FirstName, "the first name", ["firstname, given name, forename", "krstné meno", "křestní jméno", "Vorname"]),
    headers(Surname, "the surname", ["surname, last name, family name", "priezvisko", "příjmení", "Nachname, Familienname"]),
    SUBJECT_1,
    SUBJECT_2,
    headers(Subject, "both subjects, or the programme", [
        "subjects, subject, combination, subject combination",
        "predmety, predmet, kombinácia, kombinácia predmetov, aprobácia",
        "kombinace, aprobace, oborKomb?",
        "Fächer, Faecher, Fächerkombination, Fächerverbindung, Unterrichtsfächer, Fach",
    ]).or("specialization, specialisation, špecializácia, specializace"),
    headers(Schools, "the schools accepted, best first", [
        "schools, acceptable schools, preferred schools, choices, preferences",
        "školy, prijateľné školy, preferované školy, preferencie",
        "preference, volby",
        "Wunschschulen, Wünsche, Schulen",
    ]),
    headers(Exclude, "the schools not accepted", [
        "exclude, excluded, excluded schools, exclude schools",
        "vylúčiť, vylúčené, vylúčené školy, okrem",
        "vyloučit, vyloučené, vyloučené školy, kromě",
        "Ausschluss, ausgeschlossen, ausgeschlossene Schulen",
    ]),
    headers(Previous, "the schools of earlier placements", [
        "previous?, previous school?, previous schools?, previous placement?, previous placements?, earlier placements?",
        "predchádzajúce?, predchádzajúca prax?, predchádzajúce praxe?, predchádzajúca škola?, predchádzajúce školy?",
        "předchozí?, předchozí praxe?, předchozí škola?, předchozí školy?",
        "bisherige Schulen, frühere Schulen, bisherige Praktika, bisherige Schule?, frühere Schule?, vorherige Schule?",
    ]),
    headers(Pin, "the school that the student must go to", [
        "pin, pinned, pinned school, fixed school",
        "pripnutie, pripnuté, pripnúť, pripnutá škola, pevná škola",
        "připnutí, připnout",
        "feste Schule, fest",
    ]),
    headers(Priority, "has priority: yes or no", ["priority", "priorita, prednosť, prednostne", "", "Priorität, Vorrang, Härtefall"]),
    headers(Withdrawn, "has withdrawn: yes or no", [
        "withdrawn", "odhlásený, odhlásená, odstúpil", "odhlášen, odhlášení, odstoupil", "abgemeldet, zurückgetreten",
    ]),
    headers(Home, "the town that the student lives in", [
        "home?, home town?, residence?", "bydlisko?, trvalé bydlisko?", "bydliště?, trvalé bydliště?", "Wohnort, Heimatort",
    ]),
    LAT,
    LON,
    headers(MaxTravel, "the furthest that the student travels", [
        "max_travel?, travel limit?", "max. dochádzka?", "max. dojíždění?", "max. Anfahrt, max. Entfernung",
    ]),
    headers(Draw, "the student's turn in the draw, lowest first", [
        "draw?, draw order?, draw number?", "žreb?, poradie žrebu?", "los?, pořadí losu?", "Losnummer",
    ]),
    RANK,
];

#[rustfmt::skip]
pub const SCHOOLS: &[Headers] = &[
    headers(Id, "the school's id", [
        "id, school ID, school code, school number", "ID školy, kód školy, číslo školy", "", "Schulnummer, Schulnr., Schul-ID",
    ]).or("code, kód, EDUID, IZO, number, číslo, no."),
    headers(Name, "the school's name", [
        "name, school name", "názov, názov školy", "název, název školy", "",
    ]).or("school, škola, meno, jméno, Schulname?, Name der Schule?, Schule?, Praktikumsschule?"),
    headers(Type, "the type of school", ["type, school type, kind", "typ, typ školy, druh, druh školy", "", "Schulart, Schulform, Schultyp"]),
    headers(Town, "the school's town", ["town, city", "mesto, obec", "", "Ort, Schulort, Stadt, Gemeinde"]),
    headers(Total, "the most trainees that the school takes", [
        "total, cap, total cap, max, maximum, max. total, max. students",
        "spolu najviac, najviac spolu, najviac, spolu, celkom, celková kapacita, max. počet študentov, max. počet, maximálny počet",
        "celkem nejvýše, celkem nejvíce, nejvýše, nejvíce, celkem, max. počet studentů, maximální počet",
        "gesamt, insgesamt, Höchstzahl, Obergrenze, maximal",
    ]).or("limit"),
    headers(Teacher, "the supervising teacher", [
        "teacher, supervisor, supervising teacher, teacher name, mentor",
        "učiteľ, učiteľka, cvičný učiteľ, cvičný učiteľ/ka, meno učiteľa",
        "jméno učitele, uvádějící učitel, provázející učitel",
        "Lehrkraft, Praktikumslehrkraft, Betreuungslehrkraft, Lehrer, Lehrer/in, Mentor/in, Betreuer, Betreuer/in",
    ]),
    headers(FirstName, "the teacher's first name", ["firstname?, given name?", "krstné meno?", "křestní jméno?", "Vorname"]),
    headers(Surname, "the teacher's surname", ["surname?, last name?", "priezvisko?", "příjmení?", "Nachname"]),
    headers(Subject, "the teacher's subject", [
        "subject, subjects?", "predmet, predmety?, aprobácia?", "aprobace?", "Fach, Fächer, Unterrichtsfach",
    ]),
    headers(Places, "the teacher's places", [
        "places, capacity",
        "miesta, miest, počet miest, kapacita, počet študentov",
        "místa, míst, počet míst, počet studentů",
        "Plätze, Plaetze, Anzahl Plätze, Kapazität",
    ]).or("number of students"),
    headers(TeacherTotal, "the most that the teacher takes over all their rows", [
        "teacher_total?, teacher max.?, teacher cap?", "učiteľ spolu?, spolu na učiteľa?", "učitel celkem?, celkem na učitele?", "Lehrkraft gesamt",
    ]),
    headers(Closed, "the school takes nobody this term: yes or no", [
        "closed?", "zatvorená?", "zavřená?, uzavřená?", "geschlossen",
    ]),
    headers(NoVisits, "the school gets no observation visits: yes or no", [
        "no_visits?", "bez náčuvov?", "bez náslechů?", "keine Hospitation",
    ]),
    SUBJECT_1,
    SUBJECT_2,
    LAT,
    LON,
];

#[rustfmt::skip]
pub const SUBSTITUTIONS: &[Headers] = &[
    headers(Subject, "the subject studied", ["subject", "predmet", "", "Fach"]),
    headers(Substitute, "what may be taught instead", [
        "substitute, substitutes, replacement", "náhrada, náhrady, náhradný predmet", "náhradní předmět", "Ersatz, Ersatzfach",
    ]),
];

#[rustfmt::skip]
pub const CHOICES: &[Headers] = &[
    headers(Id, "the student's id or name", [
        "student, student ID, id, name", "ID študenta, číslo, meno", "os. číslo, jméno", "Matrikelnummer, Studierende",
    ]),
    headers(School, "the school chosen", ["school, school ID, choice", "škola, voľba", "", "Schule, Wunsch"]),
    headers(Rank, RANK.about, ["rank, order, priority, preference", "poradie, priorita", "pořadí", "Rang, Reihenfolge, Priorität"]),
];

#[rustfmt::skip]
pub const ALIASES: &[Headers] = &[
    headers(Text, "the word as it stands in the lists", ["text, alias", "skratka", "zkratka", "Kürzel"]),
    headers(Means, "what it means", ["means, meaning", "znamená, význam", "", "bedeutet, Bedeutung"]),
];

#[rustfmt::skip]
pub const SETTINGS: &[Headers] = &[
    headers(Text, "the setting's name", ["setting", "nastavenie", "nastavení", "Einstellung"]),
    headers(Means, "its value", ["value", "hodnota", "", "Wert"]),
];

#[rustfmt::skip]
pub const LOCATIONS: &[Headers] = &[
    headers(Town, "the town", ["name, town, place, city", "názov, mesto, obec", "název", "Ort, Stadt"]),
    LAT,
    LON,
    headers(District, "what tells towns of one name apart", ["district, county, region", "okres, kraj", "", "Kreis, Landkreis"]),
    headers(Postcode, "the town's postal code", ["postcode, postal code, zip", "PSČ", "", "PLZ, Postleitzahl"]),
];

#[rustfmt::skip]
pub const TRAVEL: &[Headers] = &[
    headers(From, "one town", ["from", "z, odkiaľ", "odkud", "von"]),
    headers(To, "the other town", ["to", "do, kam", "", "nach"]),
    headers(Minutes, "the minutes between them", ["minutes, min", "minúty, minút", "", "Minuten"]),
];

#[rustfmt::skip]
pub const PLAN: &[Headers] = &[
    headers(Id, "the student's id", ["student, student ID, id", "číslo", "", "Matrikelnummer"]),
    headers(School, "the school", ["school, school ID", "škola", "", "Schule"]),
    SUBJECT_1,
    SUBJECT_2,
    headers(Supervisor1, "the supervisor in the first subject", ["supervisor1", "učiteľ 1", "", "Lehrkraft 1"]),
    headers(Supervisor2, "the supervisor in the second subject", ["supervisor2", "učiteľ 2", "", "Lehrkraft 2"]),
];
