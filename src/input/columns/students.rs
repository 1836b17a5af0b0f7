//! The columns of the student table.
//!
//! The Lists tab offers the columns in the order of this list, and their declared parsers run in
//! that order. The export keeps it too, but writes all `Always` columns before the `IfFilled` ones.

use super::cell_value::{CellValue, text};
use super::declaration::{CellCheck, Column, Headers, InLetters, Owner, Read, Write};
use super::field::Field;
use super::shared;
use crate::cohort::{Choice, Cohort, Student, TravelLimit};
use crate::language::{Message, msg, msg_id};
use crate::text::{excerpt, number, quantity};

pub const STUDENTS: &[Column] = &[
    Column {
        field: Field::Id,
        about: msg_id!("input-about-student-id"),
        headers: Headers {
            english: "id, student ID, student number, student no., student code",
            slovak: "ID študenta, číslo študenta, kód študenta, osobné číslo",
            czech: "osobní číslo, os. číslo, UČO",
            german: "Matrikelnummer, Matrikelnr., Matr.-Nr., Matrikel",
            vague: "code, kód, number, číslo, no., ID number?",
        },
        check: CellCheck::NotEmpty,
        in_letters: InLetters::WithoutName,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::Always(|student, _| text(&student.id)),
        },
    },
    Column {
        field: Field::Name,
        about: msg_id!("input-about-student-name"),
        headers: Headers {
            english: "name, full name, student name",
            slovak: "meno, meno a priezvisko, priezvisko a meno, celé meno, meno študenta",
            czech: "jméno, jméno a příjmení, příjmení a jméno, celé jméno, jméno studenta",
            german: "Vor- und Nachname, Name Vorname, vollständiger Name, Studierende",
            vague: "student",
        },
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::Always(|student, _| text(&student.name)),
        },
    },
    Column {
        field: Field::FirstName,
        about: msg_id!("input-about-first-name"),
        headers: Headers {
            english: "firstname, given name, forename",
            slovak: "krstné meno",
            czech: "křestní jméno",
            german: "Vorname",
            vague: "",
        },
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Student { read: Read::Custom, write: Write::Never },
    },
    Column {
        field: Field::Surname,
        about: msg_id!("input-about-surname"),
        headers: Headers {
            english: "surname, last name, family name",
            slovak: "priezvisko",
            czech: "příjmení",
            german: "Nachname, Familienname",
            vague: "",
        },
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Student { read: Read::Custom, write: Write::Never },
    },
    Column {
        field: Field::Subject1,
        about: msg_id!("input-about-first-subject"),
        headers: shared::SUBJECT_1,
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::Always(|student, cohort| subject_name(student, 0, cohort)),
        },
    },
    Column {
        field: Field::Subject2,
        about: msg_id!("input-about-second-subject"),
        headers: shared::SUBJECT_2,
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::Always(|student, cohort| subject_name(student, 1, cohort)),
        },
    },
    Column {
        field: Field::Subject,
        about: msg_id!("input-about-subjects"),
        headers: Headers {
            english: "subjects, subject, combination, subject combination",
            slovak: "predmety, predmet, kombinácia, kombinácia predmetov, aprobácia",
            czech: "kombinace, aprobace, oborKomb?",
            german: "Fächer, Faecher, Fächerkombination, Fächerverbindung, Unterrichtsfächer, Fach",
            vague: "specialization, specialisation, špecializácia, specializace",
        },
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Student { read: Read::Custom, write: Write::Never },
    },
    Column {
        field: Field::Schools,
        about: msg_id!("input-about-schools"),
        headers: Headers {
            english: "schools, acceptable schools, preferred schools, choices, preferences",
            slovak: "školy, prijateľné školy, preferované školy, preferencie",
            czech: "preference, volby",
            german: "Wunschschulen, Wünsche, Schulen",
            vague: "",
        },
        check: CellCheck::Schools,
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::Always(|student, cohort| school_list(&student.choices, cohort)),
        },
    },
    Column {
        field: Field::Exclude,
        about: msg_id!("input-about-exclude"),
        headers: Headers {
            english: "exclude, excluded, excluded schools, exclude schools",
            slovak: "vylúčiť, vylúčené, vylúčené školy, okrem",
            czech: "vyloučit, vyloučené, vyloučené školy, kromě",
            german: "Ausschluss, ausgeschlossen, ausgeschlossene Schulen",
            vague: "",
        },
        check: CellCheck::Schools,
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::Always(|student, cohort| school_list(&student.exclude, cohort)),
        },
    },
    Column {
        field: Field::Previous,
        about: msg_id!("input-about-previous"),
        headers: Headers {
            english: "previous?, previous school?, previous schools?, previous placement?, \
                      previous placements?, earlier placements?",
            slovak: "predchádzajúce?, predchádzajúca prax?, predchádzajúce praxe?, \
                     predchádzajúca škola?, predchádzajúce školy?",
            czech: "předchozí?, předchozí praxe?, předchozí škola?, předchozí školy?",
            german: "bisherige Schulen, frühere Schulen, bisherige Praktika, bisherige Schule?, \
                     frühere Schule?, vorherige Schule?",
            vague: "",
        },
        check: CellCheck::Schools,
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::IfFilled(|student, cohort| school_list(&student.previous, cohort)),
        },
    },
    Column {
        field: Field::Pin,
        about: msg_id!("input-about-pin"),
        headers: Headers {
            english: "pin, pinned, pinned school, fixed school",
            slovak: "pripnutie, pripnuté, pripnúť, pripnutá škola, pevná škola",
            czech: "připnutí, připnout",
            german: "feste Schule, fest",
            vague: "",
        },
        check: CellCheck::Schools,
        in_letters: InLetters::No,
        owner: Owner::Student { read: Read::Custom, write: Write::Always(pinned_school) },
    },
    Column {
        field: Field::Priority,
        about: msg_id!("input-about-priority"),
        headers: Headers {
            english: "priority",
            slovak: "priorita, prednosť, prednostne",
            czech: "",
            german: "Priorität, Vorrang, Härtefall",
            vague: "",
        },
        check: CellCheck::Tiers,
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Tier(|student, tier| student.priority = tier),
            write: Write::Always(|student, _| {
                student.priority.map(|tier| text(&tier.spelling())).into()
            }),
        },
    },
    Column {
        field: Field::With,
        about: msg_id!("input-about-with"),
        headers: Headers {
            english: "with?, together with?, place with?, friend?, friends?, tandem partner?",
            slovak: "spolu s?, s kým?, kamarát?, kamaráti?",
            czech: "společně s?, kamarád?, kamarádi?",
            german: "zusammen mit, Wunschpartner",
            vague: "",
        },
        check: CellCheck::Mostly(shared::may_be_name),
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::IfFilled(|student, _| CellValue::Text(student.with.join("|"))),
        },
    },
    Column {
        field: Field::Withdrawn,
        about: msg_id!("input-about-withdrawn"),
        headers: Headers {
            english: "withdrawn",
            slovak: "odhlásený, odhlásená, odstúpil",
            czech: "odhlášen, odhlášení, odstoupil",
            german: "abgemeldet, zurückgetreten",
            vague: "",
        },
        check: CellCheck::YesOrNo,
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Flag(|student, is_set| student.withdrawn = is_set),
            write: Write::Always(|student, _| student.withdrawn.into()),
        },
    },
    Column {
        field: Field::Home,
        about: msg_id!("input-about-home"),
        headers: Headers {
            english: "home?, home town?, residence?",
            slovak: "bydlisko?, trvalé bydlisko?",
            czech: "bydliště?, trvalé bydliště?",
            german: "Wohnort, Heimatort",
            vague: "",
        },
        check: CellCheck::Towns,
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Value(read_home),
            write: Write::IfFilled(|student, _| text(&student.home.text)),
        },
    },
    Column {
        field: Field::Lat,
        about: msg_id!("input-about-latitude"),
        headers: shared::LAT,
        check: CellCheck::Mostly(quantity::is_degrees),
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::IfFilled(|student, _| {
                student.point.map(|point| point.degrees()[0]).into()
            }),
        },
    },
    Column {
        field: Field::Lon,
        about: msg_id!("input-about-longitude"),
        headers: shared::LON,
        check: CellCheck::Mostly(quantity::is_degrees),
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Custom,
            write: Write::IfFilled(|student, _| {
                student.point.map(|point| point.degrees()[1]).into()
            }),
        },
    },
    Column {
        field: Field::Coordinates,
        about: msg_id!("input-about-coordinates"),
        headers: shared::COORDINATES,
        check: CellCheck::Mostly(|cell| quantity::coordinate_pair(cell).is_some()),
        in_letters: InLetters::No,
        owner: Owner::Student { read: Read::Custom, write: Write::Never },
    },
    Column {
        field: Field::MaxTravel,
        about: msg_id!("input-about-max-travel"),
        headers: Headers {
            english: "max_travel?, travel limit?",
            slovak: "max. dochádzka?",
            czech: "max. dojíždění?",
            german: "max. Anfahrt, max. Entfernung",
            vague: "",
        },
        check: CellCheck::Mostly(|cell| TravelLimit::parse(cell).is_ok()),
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Value(read_max_travel),
            write: Write::IfFilled(|student, _| student.max_travel.into()),
        },
    },
    Column {
        field: Field::Draw,
        about: msg_id!("input-about-draw"),
        headers: Headers {
            english: "draw?, draw order?, draw number?",
            slovak: "žreb?, poradie žrebu?",
            czech: "los?, pořadí losu?",
            german: "Losnummer",
            vague: "",
        },
        check: CellCheck::Mostly(|cell| number::decimal(cell).is_some()),
        in_letters: InLetters::No,
        owner: Owner::Student {
            read: Read::Value(read_draw),
            write: Write::IfFilled(|student, _| student.draw.into()),
        },
    },
    Column {
        field: Field::Rank,
        about: msg_id!("input-about-rank"),
        headers: Headers {
            english: "rank?, order?",
            slovak: "poradie?",
            czech: "pořadí?",
            german: "Rang, Reihenfolge",
            vague: "",
        },
        check: CellCheck::Any,
        in_letters: InLetters::No,
        owner: Owner::Student { read: Read::Custom, write: Write::Never },
    },
];

fn read_home(student: &mut Student, cell: &str) -> Result<(), Message> {
    if !number::is_none(cell) {
        student.home = cell.into();
    }
    Ok(())
}

fn read_max_travel(student: &mut Student, cell: &str) -> Result<(), Message> {
    let limit =
        TravelLimit::parse(cell).map_err(|why| why.followed_by(msg!("input-value-unused")))?;
    student.max_travel = limit.most;
    Ok(())
}

fn read_draw(student: &mut Student, cell: &str) -> Result<(), Message> {
    if number::is_none(cell) {
        return Ok(());
    }
    let turn = number::decimal(cell)
        .ok_or_else(|| msg!("input-draw-not-a-number", value = excerpt(cell)))?;
    // Adding zero turns -0 into 0, which would otherwise sort apart.
    student.draw = Some(turn + 0.0);
    Ok(())
}

/// The name of the student's first or second subject, for a `position` of 0 or 1.
fn subject_name(student: &Student, position: usize, cohort: &Cohort) -> CellValue {
    student.subjects.get(position).map(|&subject| text(&cohort.subjects[subject])).into()
}

fn school_list(choices: &[Choice], cohort: &Cohort) -> CellValue {
    CellValue::Text(Choice::spellings(choices, cohort).join("|"))
}

fn pinned_school(student: &Student, cohort: &Cohort) -> CellValue {
    student.pin.map(|school| text(&cohort.schools[school].id)).into()
}
