//! Words that suggest a meaning within a longer header or a cell, in English, Slovak, Czech and
//! German.
//!
//! All lists are written in folded form: in lower case and without accents.

use crate::text::{self, number, words, yes_or_no};

/// A list of words, separated by spaces. One that ends in `-` matches any word that starts with it.
#[derive(Clone, Copy)]
pub struct Keywords(pub(super) &'static str);

/// Words for a school and for the types of school.
pub const SCHOOL: Keywords = Keywords(
    "school- skol- schul- zs gymn- realschule grundschule oberschule academy college lyce- sos \
     spojena",
);
/// Words for choosing, preferring and ranking.
pub const CHOICE: Keywords = Keywords(
    "choice- choose pick select- prefer- wish- rank- option- volb- vyber- moznost- porad- \
     wunsch- wahl- rang- erstwunsch zweitwunsch drittwunsch",
);
/// A header with one of these words is about schools that the student has not chosen, such as
/// excluded, earlier or assigned ones.
pub const NOT_A_CHOICE: Keywords = Keywords(
    "not no never avoid- exclu- except least previous- former- last past attend- home own \
     assigned allocated nie nechc- vyluc- vylouc- okrem krome predch- minul- absolv- stredn- \
     maturit- pridel- nicht kein- bisher- fruher- letzte-",
);
pub const SUBJECT: Keywords =
    Keywords("subject- predmet- aprob- fach facher unterrichtsfach- studienfach-");
pub const PERSONS_NAME: Keywords = Keywords("name meno jmeno");
/// Words for a limit or a number of places.
pub const CAP: Keywords = Keywords(
    "max- limit- cap capacit- total places quota trainees students kapacit- kvot- strop najviac \
     nejv- studentov studentu praktikant- miest- mist- platze plaetze kapazit- hochst- \
     kontingent",
);
/// Words for a lower limit.
pub const MINIMUM: Keywords =
    Keywords("min minim- least fewest najmenej nejmene aspon alespon mindest- wenigstens");
/// Units in which route planners give a journey, other than minutes.
pub const OTHER_UNIT: Keywords = Keywords(
    "km kilomet- metres meters metrov metru miles sec seconds sekund- hours hodin- stunden",
);
pub const SEX: Keywords = Keywords("sex gender pohlavi- geschlecht");
pub const EMAIL: Keywords = Keywords("mail email- emailadresse");
pub const NOTE: Keywords = Keywords(
    "note- comment- remark- description pozn- popis koment- bemerk- notiz- anmerk- kommentar-",
);
/// Words that label a row of sums.
pub const SUM: Keywords = Keywords(
    "total totals subtotal spolu celkom celkem sucet soucet medzisucet mezisoucet summe gesamt \
     insgesamt",
);
/// Words with which a row under the table can start.
const FOOTER: Keywords = Keywords(
    "total totals sum count printed generated exported page note notes source end spolu celkom \
     celkem sucet soucet pocet vytlacene vytisteno vygenerovane vygenerovano exportovane strana \
     poznamka zdroj vypracoval vypracovala datum summe gesamt seite overall celkovo celkovy \
     dohromady gesamtzahl gesamtsumme σ average priemer prumer durchschnitt mittelwert",
);
/// The words for "first" to "fifth".
const ORDINALS: [Keywords; 5] = [
    Keywords("first prva prvy prvni erst-"),
    Keywords("second druha druhy zweit-"),
    Keywords("third tretia treti dritt-"),
    Keywords("fourth stvrta ctvrta viert-"),
    Keywords("fifth piata pata funft-"),
];
/// A larger number in a header is no rank, but something like a year.
const MAX_RANK: u32 = 99;
/// A cell with this many bytes or more is not compared with the phrases for "no choice".
const NO_CHOICE_LENGTH_LIMIT: usize = 30;
/// A cell with this many bytes or more is not compared with the phrases for "any".
const ANY_LENGTH_LIMIT: usize = 20;

impl Keywords {
    /// Whether a single folded word is one of the keywords.
    pub(super) fn is(self, word: &str) -> bool {
        self.0.split_ascii_whitespace().any(|known| {
            known.strip_suffix('-').map_or(known == word, |stem| word.starts_with(stem))
        })
    }

    /// Whether any word of the text is one of the keywords, whatever its case and accents.
    pub fn is_in(self, text: &str) -> bool {
        words(&text::fold(text)).any(|word| self.is(word))
    }
}

/// Whether a form's question is about schools that the student does not choose, or cannot go to.
pub fn asks_for_other_schools(question: &str) -> bool {
    const MORE: Keywords = Keywords(
        "cannot unable been visited worked taught conflict- nemoz- nemuz- nemoh- nevyhov- \
         navstevoval- navstivil- pracoval- besucht gearbeitet",
    );
    NOT_A_CHOICE.is_in(question)
        || MORE.is_in(question)
        || question.contains("n't")
        || question.contains("n’t")
}

/// Whether the header is the noun "school" with one word before it, as in "Fakultní škola" and
/// "Ausbildungsschule". The word must not name a type of school, or some other school.
pub fn is_qualified_school(header: &str) -> bool {
    const TYPES: Keywords = Keywords(
        "primary elementary secondary middle high grammar special private zakladn- matersk- \
         spojena sukromn- soukrom- grund mittel haupt real ober gesamt forder berufs hoch",
    );
    let folded = text::fold(header);
    let Some(before) =
        ["school", "skola", "schule"].iter().find_map(|noun| folded.strip_suffix(noun))
    else {
        return false;
    };
    let word = before.trim_end();
    word.len() > 3
        && word.chars().all(char::is_alphabetic)
        && !TYPES.is(word)
        && !NOT_A_CHOICE.is(word)
}

/// Whether a header is about the most that a school or a teacher takes.
pub fn names_a_cap(header: &str) -> bool {
    CAP.is_in(&header.replace(char::is_numeric, " ")) && !MINIMUM.is_in(header)
}

/// The rank that a folded word stands for: 2 for "2", "2nd" or "second".
pub fn rank_word(word: &str) -> Option<u32> {
    let digits = ["st", "nd", "rd", "th"]
        .iter()
        .find_map(|ending| word.strip_suffix(ending))
        .unwrap_or(word);
    let rank = match digits.parse() {
        Ok(rank) => rank,
        Err(_) => ORDINALS.iter().position(|ordinal| ordinal.is(word))? as u32 + 1,
    };
    (1..=MAX_RANK).contains(&rank).then_some(rank)
}

/// The rank in a text such as "Which school? [2nd choice]" or "2.". If there are several numbers,
/// it is the last one beside a word for a choice, or else the last of all.
pub fn rank_in(text: &str) -> Option<u32> {
    let folded = text::fold(text);
    let words: Vec<&str> = words(&folded).collect();
    // In "2. Your preferred school" the number is that of the question.
    let starts_with_question_number =
        words.len() > 3 && words[0].parse::<u32>().is_ok() && !SUBJECT.is(words[1]);
    let mut beside_choice = None;
    let mut elsewhere = None;
    for (at, word) in words.iter().enumerate() {
        let Some(rank) = rank_word(word) else { continue };
        let neighbours = &words[at.saturating_sub(1)..words.len().min(at + 2)];
        if neighbours.iter().any(|word| CHOICE.is(word)) {
            beside_choice = Some(rank);
        } else if at > 0 || !starts_with_question_number {
            elsewhere = Some(rank);
        }
    }
    beside_choice.or(elsewhere)
}

/// The cell is neither a rank, a tick nor empty.
pub struct NotARank;

/// Parses the rank that a cell gives to a school, or `None` if it leaves the school unranked. A
/// tick counts as rank 1.
pub fn rank_in_cell(cell: &str) -> Result<Option<u32>, NotARank> {
    if cell == "0" || is_no_choice(cell) {
        return Ok(None);
    }
    let is_number = cell.replace(',', ".").parse::<f64>().is_ok();
    let rank = if is_number {
        number::places(cell).ok().flatten()
    } else {
        match yes_or_no(cell) {
            Some(false) => return Ok(None),
            Some(true) => rank_in(cell).or(Some(1)),
            None => rank_in(cell),
        }
    };
    rank.map(Some).ok_or(NotARank)
}

/// Whether the whole text is one of the comma-separated phrases. A full stop or an exclamation mark
/// at its end is ignored.
fn is_one_of(phrases: &str, text: &str) -> bool {
    let folded = text::fold(text);
    let wanted = folded.trim_end_matches(['.', '!']);
    // One search of the whole list rules out nearly every cell.
    phrases.contains(wanted) && phrases.split(", ").any(|phrase| phrase == wanted)
}

/// Whether the cell is empty, or is what a form gives for a choice that was not made.
pub fn is_no_choice(cell: &str) -> bool {
    const PHRASES: &str = "no preference, no preferences, none, n/a, n.a, na, no answer, not \
                           answered, not answered yet, no choice, not interested, not ranked, \
                           don't mind, bez preferencie, bez preferencii, bez preference, ziadna, \
                           zadna, nezalezi, je mi to jedno, keine, kein wunsch, keine praferenz, \
                           keine angabe, k.a, egal, -99";
    number::is_none(cell) || cell.len() < NO_CHOICE_LENGTH_LIMIT && is_one_of(PHRASES, cell)
}

/// Whether a cell of the travel times says that there is no way to get there.
pub fn is_unreachable(cell: &str) -> bool {
    const PHRASES: &str = "nan, inf, infinity, ∞, unreachable, no route, nedostupne, nedosiahnutelne, \
                           nedosazitelne, nicht erreichbar, unerreichbar";
    !cell.is_empty()
        && (number::is_none(cell)
            || !cell.starts_with(char::is_numeric) && is_one_of(PHRASES, cell))
}

/// Whether the text is the word that stands for every other school in a list.
pub fn is_any(cell: &str) -> bool {
    cell.len() < ANY_LENGTH_LIMIT
        && is_one_of("any, *, any other, hocijaka, lubovolna, jakakoli, libovolna, beliebig", cell)
}

/// Whether a file or a sheet has the name of a page of instructions.
pub fn names_instructions(name: &str) -> bool {
    is_one_of("instructions, navod, pokyny", name)
}

/// Whether the header is one that only the export of a form has.
pub fn marks_a_form(header: &str) -> bool {
    const HEADERS: &str = "start time, completion time, timestamp, submitdate, date submitted, \
                           lastpage, last page, startdate, start date, submitted on, submitted \
                           on:, cas zacatia, cas zaciatku, cas spustenia, cas dokoncenia, cas \
                           zahajeni, pocatecni cas, cas dokonceni, casova peciatka, casova \
                           znacka, startzeit, fertigstellungszeit, zeitstempel";
    is_one_of(HEADERS, header)
}

/// Whether the header is that of a survey tool's own key for each response.
pub fn identifies_a_response(header: &str) -> bool {
    const HEADERS: &str = "_id, _uuid, _index, instanceid, meta/instanceid, response id, \
                           responseid, submission id, entry id";
    is_one_of(HEADERS, header)
}

/// Whether the cell is a date with a time of day, such as "2026-03-02T09:00" or "2. 3. 2026
/// 9:00:15".
pub fn is_timestamp(cell: &str) -> bool {
    let Some((before, after)) = cell.split_once(':') else { return false };
    let numbers: Vec<&str> = before
        .split(|letter: char| !letter.is_ascii_digit())
        .filter(|part| !part.is_empty())
        .collect();
    let is_digit = |letter: char| letter.is_ascii_digit();
    // The four numbers before the colon are the day, the month, the year and the hour.
    numbers.len() == 4 && before.starts_with(is_digit) && after.starts_with(is_digit)
}

/// Whether the cell is what a spreadsheet shows for a formula that has failed.
pub fn is_error(cell: &str) -> bool {
    const ERRORS: &str = "#n/a, #ref, #value, #div/0, #name?, #num, #null, #spill, #calc, \
                          #error, #nv, #bezug, #wert, #nedostupny, #neni_k_dispozici, #odkaz, \
                          #hodnota, #nazov?, #nazev?";
    // LibreOffice also has numbered errors, such as "Err:502".
    cell.starts_with('#') && is_one_of(ERRORS, cell)
        || cell.strip_prefix("Err:5").is_some_and(|code| code.len() == 2)
}

/// Whether a row that starts with this text is a sum, or a note on how the list was printed.
pub fn starts_footer(cell: &str) -> bool {
    let folded = text::fold(cell);
    let first = folded.split(|letter: char| !letter.is_alphanumeric()).next();
    cell.starts_with(['#', '*']) && !is_error(cell) || first.is_some_and(|word| FOOTER.is(word))
}

/// Whether the word stands for a school's overall cap where a subject is expected.
pub fn means_total(word: &str) -> bool {
    ["total", "spolu", "celkom", "celkem", "gesamt"].contains(&text::key(word).as_str())
}
