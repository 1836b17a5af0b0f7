//! The columns of the school table and of the teacher table.
//!
//! The two tables share one list, because a teacher list can serve as the school table. Each
//! column's `owner` says whether it describes the school or the teacher.

use super::cell_value::text;
use super::declaration::{CellCheck, Column, Headers, InLetters, Owner, Read, Write};
use super::field::Field;
use super::shared;
use crate::cohort::School;
use crate::language::{Message, msg, msg_id};
use crate::text::{excerpt, number, quantity};

pub const SCHOOLS: &[Column] = &[
    Column {
        field: Field::Id,
        about: msg_id!("input-about-school-id"),
        headers: Headers {
            english: "id, school ID, school code, school number",
            slovak: "ID školy, kód školy, číslo školy",
            czech: "",
            german: "Schulnummer, Schulnr., Schul-ID",
            vague: "code, kód, EDUID, IZO, number, číslo, no.",
        },
        check: CellCheck::Any,
        in_letters: InLetters::WithoutName,
        owner: Owner::School {
            read: Read::Custom,
            write: Write::Always(|school, _| text(&school.id)),
            school_table_only: false,
        },
    },
    Column {
        field: Field::Name,
        about: msg_id!("input-about-school-name"),
        headers: Headers {
            english: "name, school name",
            slovak: "názov, názov školy",
            czech: "název, název školy",
            german: "",
            vague: "school, škola, meno, jméno, Schulname?, Name der Schule?, Schule?, \
                    Praktikumsschule?",
        },
        check: CellCheck::Mostly(shared::may_be_name),
        in_letters: InLetters::Yes,
        owner: Owner::School {
            read: Read::Custom,
            write: Write::Always(|school, _| text(&school.name)),
            school_table_only: false,
        },
    },
    Column {
        field: Field::Type,
        about: msg_id!("input-about-school-type"),
        headers: Headers {
            english: "type, school type, kind",
            slovak: "typ, typ školy, druh, druh školy",
            czech: "",
            german: "Schulart, Schulform, Schultyp",
            vague: "",
        },
        check: CellCheck::Any,
        in_letters: InLetters::No,
        owner: Owner::School {
            read: Read::Custom,
            write: Write::Always(|school, _| text(&school.school_type.text)),
            school_table_only: false,
        },
    },
    Column {
        field: Field::Town,
        about: msg_id!("input-about-school-town"),
        headers: Headers {
            english: "town, city",
            slovak: "mesto, obec",
            czech: "",
            german: "Ort, Schulort, Stadt, Gemeinde",
            vague: "",
        },
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::School {
            read: Read::Custom,
            write: Write::Always(|school, _| text(&school.town.text)),
            school_table_only: false,
        },
    },
    Column {
        field: Field::Total,
        about: msg_id!("input-about-school-total"),
        headers: Headers {
            english: "total, cap, total cap, max, maximum, max. total, max. students",
            slovak: "spolu najviac, najviac spolu, najviac, spolu, celkom, celková kapacita, \
                     max. počet študentov, max. počet, maximálny počet",
            czech: "celkem nejvýše, celkem nejvíce, nejvýše, nejvíce, celkem, max. počet \
                    studentů, maximální počet",
            german: "gesamt, insgesamt, Höchstzahl, Obergrenze, maximal",
            vague: "limit",
        },
        check: CellCheck::Places,
        in_letters: InLetters::No,
        owner: Owner::School {
            read: Read::Custom,
            write: Write::Always(|school, _| school.total.into()),
            school_table_only: false,
        },
    },
    Column {
        field: Field::Minimum,
        about: msg_id!("input-about-school-minimum"),
        headers: Headers {
            english: "minimum?, min. students?, min. trainees?, minimum students?, at least?",
            slovak: "najmenej?, min. počet?, min. počet študentov?, minimálny počet?",
            czech: "nejméně?, min. počet studentů?, minimální počet?",
            german: "Mindestzahl, Mindestanzahl, mindestens, Untergrenze",
            vague: "",
        },
        check: CellCheck::Places,
        in_letters: InLetters::No,
        owner: Owner::School {
            read: Read::Value(read_minimum),
            write: Write::IfFilled(|school, _| school.minimum.into()),
            school_table_only: true,
        },
    },
    Column {
        field: Field::Teacher,
        about: msg_id!("input-about-teacher"),
        headers: Headers {
            english: "teacher, supervisor, supervising teacher, teacher name, mentor",
            slovak: "učiteľ, učiteľka, cvičný učiteľ, cvičný učiteľ/ka, meno učiteľa",
            czech: "jméno učitele, uvádějící učitel, provázející učitel",
            german: "Lehrkraft, Praktikumslehrkraft, Betreuungslehrkraft, Lehrer, Lehrer/in, \
                     Mentor/in, Betreuer, Betreuer/in",
            vague: "",
        },
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Teacher { read: Read::Custom, write: Write::Custom },
    },
    Column {
        field: Field::FirstName,
        about: msg_id!("input-about-teacher-first-name"),
        headers: Headers {
            english: "firstname?, given name?",
            slovak: "krstné meno?",
            czech: "křestní jméno?",
            german: "Vorname",
            vague: "",
        },
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Teacher { read: Read::Custom, write: Write::Never },
    },
    Column {
        field: Field::Surname,
        about: msg_id!("input-about-teacher-surname"),
        headers: Headers {
            english: "surname?, last name?",
            slovak: "priezvisko?",
            czech: "příjmení?",
            german: "Nachname",
            vague: "",
        },
        check: CellCheck::Any,
        in_letters: InLetters::Yes,
        owner: Owner::Teacher { read: Read::Custom, write: Write::Never },
    },
    Column {
        field: Field::Subject,
        about: msg_id!("input-about-teacher-subject"),
        headers: Headers {
            english: "subject, subjects?",
            slovak: "predmet, predmety?, aprobácia?",
            czech: "aprobace?",
            german: "Fach, Fächer, Unterrichtsfach",
            vague: "",
        },
        check: CellCheck::TeacherSubjects,
        in_letters: InLetters::No,
        owner: Owner::Teacher { read: Read::Custom, write: Write::Custom },
    },
    Column {
        field: Field::Places,
        about: msg_id!("input-about-teacher-places"),
        headers: Headers {
            english: "places, capacity",
            slovak: "miesta, miest, počet miest, kapacita, počet študentov",
            czech: "místa, míst, počet míst, počet studentů",
            german: "Plätze, Plaetze, Anzahl Plätze, Kapazität",
            vague: "number of students",
        },
        check: CellCheck::Places,
        in_letters: InLetters::No,
        owner: Owner::Teacher { read: Read::Custom, write: Write::Custom },
    },
    Column {
        field: Field::TeacherTotal,
        about: msg_id!("input-about-teacher-total"),
        headers: Headers {
            english: "teacher_total?, teacher max.?, teacher cap?",
            slovak: "učiteľ spolu?, spolu na učiteľa?",
            czech: "učitel celkem?, celkem na učitele?",
            german: "Lehrkraft gesamt",
            vague: "",
        },
        check: CellCheck::Places,
        in_letters: InLetters::No,
        owner: Owner::Teacher {
            read: Read::Custom,
            write: Write::IfFilled(|teacher, _| teacher.total.into()),
        },
    },
    Column {
        field: Field::Absent,
        about: msg_id!("input-about-absent"),
        headers: Headers {
            english: "absent?",
            slovak: "neprítomný?, neprítomná?, neprítomnosť?",
            czech: "nepřítomen?, nepřítomný?, nepřítomnost?",
            german: "abwesend",
            vague: "",
        },
        check: CellCheck::YesOrNo,
        in_letters: InLetters::No,
        owner: Owner::Teacher {
            read: Read::Flag(|teacher, is_set| teacher.absent |= is_set),
            write: Write::IfFilled(|teacher, _| teacher.absent.into()),
        },
    },
    Column {
        field: Field::Closed,
        about: msg_id!("input-about-closed"),
        headers: Headers {
            english: "closed?",
            slovak: "zatvorená?",
            czech: "zavřená?, uzavřená?",
            german: "geschlossen",
            vague: "",
        },
        check: CellCheck::YesOrNo,
        in_letters: InLetters::No,
        owner: Owner::School {
            read: Read::Flag(|school, is_set| school.closed |= is_set),
            write: Write::IfFilled(|school, _| school.closed.into()),
            school_table_only: true,
        },
    },
    Column {
        field: Field::NoVisits,
        about: msg_id!("input-about-no-visits"),
        headers: Headers {
            english: "no_visits?",
            slovak: "bez náčuvov?",
            czech: "bez náslechů?",
            german: "keine Hospitation",
            vague: "",
        },
        check: CellCheck::YesOrNo,
        in_letters: InLetters::No,
        owner: Owner::School { read: Read::Custom, write: Write::Custom, school_table_only: true },
    },
    Column {
        field: Field::Subject1,
        about: msg_id!("input-about-first-subject"),
        headers: shared::SUBJECT_1,
        check: CellCheck::Any,
        in_letters: InLetters::No,
        owner: Owner::Teacher { read: Read::Custom, write: Write::Never },
    },
    Column {
        field: Field::Subject2,
        about: msg_id!("input-about-second-subject"),
        headers: shared::SUBJECT_2,
        check: CellCheck::Any,
        in_letters: InLetters::No,
        owner: Owner::Teacher { read: Read::Custom, write: Write::Never },
    },
    Column {
        field: Field::Lat,
        about: msg_id!("input-about-latitude"),
        headers: shared::LAT,
        check: CellCheck::Mostly(quantity::is_degrees),
        in_letters: InLetters::No,
        owner: Owner::School { read: Read::Custom, write: Write::Custom, school_table_only: false },
    },
    Column {
        field: Field::Lon,
        about: msg_id!("input-about-longitude"),
        headers: shared::LON,
        check: CellCheck::Mostly(quantity::is_degrees),
        in_letters: InLetters::No,
        owner: Owner::School { read: Read::Custom, write: Write::Custom, school_table_only: false },
    },
    Column {
        field: Field::Coordinates,
        about: msg_id!("input-about-coordinates"),
        headers: shared::COORDINATES,
        check: CellCheck::Mostly(|cell| quantity::coordinate_pair(cell).is_some()),
        in_letters: InLetters::No,
        owner: Owner::School { read: Read::Custom, write: Write::Never, school_table_only: false },
    },
];

/// In a teacher list, any of a school's rows may give its minimum.
fn read_minimum(school: &mut School, cell: &str) -> Result<(), Message> {
    let parsed = number::places(cell).map_err(|why| why.followed_by(msg!("input-value-unused")))?;
    let Some(minimum) = parsed else { return Ok(()) };
    let first = *school.minimum.get_or_insert(minimum);
    if first != minimum {
        return Err(msg!("input-minimums-differ", value = excerpt(cell), first));
    }
    Ok(())
}
