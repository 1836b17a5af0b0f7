//! Words that hint at a meaning within a longer header or a cell, in English, Slovak, Czech and
//! German.

use crate::text::{self, number, words};

/// A word matches in any case and without accents. One that ends in `-` matches whatever starts
/// with it.
#[derive(Clone, Copy)]
pub struct Keywords(pub(super) &'static str);

pub const SCHOOL: Keywords = Keywords(
    "school- skol- schul- zs gymn- realschule grundschule oberschule academy college lyce- sos \
     spojena",
);
pub const CHOICE: Keywords = Keywords(
    "choice- choose pick select- prefer- wish- rank- option- volb- vyber- moznost- porad- \
     wunsch- wahl- rang- erstwunsch zweitwunsch drittwunsch",
);
/// The schools under such a header are not wishes.
pub const NOT_A_CHOICE: Keywords = Keywords(
    "not no never avoid- exclu- except least previous- former- last past attend- home own \
     assigned allocated nie nechc- vyluc- vylouc- okrem krome predch- minul- absolv- stredn- \
     maturit- pridel- nicht kein- bisher- fruher- letzte-",
);
pub const SUBJECT: Keywords =
    Keywords("subject- predmet- aprob- fach facher unterrichtsfach- studienfach-");
pub const PERSONS_NAME: Keywords = Keywords("name meno jmeno");
pub const CAP: Keywords = Keywords(
    "max- limit- cap capacit- total places quota trainees students kapacit- kvot- strop najviac \
     nejv- studentov studentu praktikant- miest- mist- platze plaetze kapazit- hochst- \
     kontingent",
);
pub const SEX: Keywords = Keywords("sex gender pohlavi- geschlecht");
pub const EMAIL: Keywords = Keywords("mail email- emailadresse");
pub const NOTE: Keywords = Keywords(
    "note- comment- remark- description pozn- popis koment- bemerk- notiz- anmerk- kommentar-",
);
pub const SUM: Keywords = Keywords(
    "total totals subtotal spolu celkom celkem sucet soucet medzisucet mezisoucet summe gesamt \
     insgesamt",
);
const FOOTER: Keywords = Keywords(
    "total totals sum count printed generated exported page note notes source end spolu celkom \
     celkem sucet soucet pocet vytlacene vytisteno vygenerovane vygenerovano exportovane strana \
     poznamka zdroj vypracoval vypracovala datum summe gesamt seite overall celkovo celkovy \
     dohromady gesamtzahl gesamtsumme σ average priemer prumer durchschnitt mittelwert",
);
const ORDINALS: [Keywords; 5] = [
    Keywords("first prva prvy prvni erst-"),
    Keywords("second druha druhy zweit-"),
    Keywords("third tretia treti dritt-"),
    Keywords("fourth stvrta ctvrta viert-"),
    Keywords("fifth piata pata funft-"),
];
/// Larger numbers in a header are years and the like.
const MAX_RANKS: u32 = 99;

impl Keywords {
    pub(super) fn is(self, word: &str) -> bool {
        self.0.split_ascii_whitespace().any(|known| {
            known.strip_suffix('-').map_or(known == word, |stem| word.starts_with(stem))
        })
    }

    pub fn is_in(self, text: &str) -> bool {
        words(&text::fold(text)).any(|word| self.is(word))
    }
}

/// 2 for "2", "2nd" or "second".
pub fn rank_word(word: &str) -> Option<u32> {
    let digits = ["st", "nd", "rd", "th"]
        .iter()
        .find_map(|ending| word.strip_suffix(ending))
        .unwrap_or(word);
    let spelt =
        || ORDINALS.iter().zip(1..).find(|(ordinal, _)| ordinal.is(word)).map(|(_, rank)| rank);
    digits.parse().ok().or_else(spelt).filter(|rank| (1..=MAX_RANKS).contains(rank))
}

/// The rank in "Which school? [2nd choice]" or "2.". Of several numbers, the one beside a word for
/// a choice, or the last.
pub fn rank_in(text: &str) -> Option<u32> {
    let folded = text::fold(text);
    let words: Vec<&str> = words(&folded).collect();
    let is_by_a_wish = |at: usize| {
        words[at.saturating_sub(1)..words.len().min(at + 2)].iter().any(|word| CHOICE.is(word))
    };
    let ranks = words
        .iter()
        .enumerate()
        .filter_map(|(at, word)| Some((is_by_a_wish(at), at, rank_word(word)?)));
    // In "2. Your preferred school" the number is the question's.
    let numbers_a_question =
        words.len() > 3 && words[0].parse::<u32>().is_ok() && !SUBJECT.is(words[1]);
    let ranks =
        ranks.filter(|&(is_by_a_wish, at, _)| is_by_a_wish || at > 0 || !numbers_a_question);
    ranks.max().map(|(.., rank)| rank)
}

/// `Ok(None)` for a school that was not ranked; a tick is 1. The error continues a sentence about
/// the cell.
pub fn rank_in_cell(cell: &str) -> Result<Option<u32>, &'static str> {
    if cell == "0" || is_no_choice(cell) {
        return Ok(None);
    }
    let rank = match cell.replace(',', ".").parse::<f64>() {
        Ok(_) => number::places(cell).ok().flatten(),
        Err(_) if yes_or_no(cell) == Some(false) => return Ok(None),
        Err(_) => rank_in(cell).or(yes_or_no(cell).map(|_| 1)),
    };
    rank.map(Some).ok_or("is not a rank. Write 1 for the best school, 2 for the next, and so on.")
}

fn is_one_of(phrases: &str, text: &str) -> bool {
    let folded = text::fold(text);
    let wanted = folded.trim_end_matches(['.', '!']);
    // One search of the whole list rules out nearly every cell.
    phrases.contains(wanted) && phrases.split(", ").any(|phrase| phrase == wanted)
}

/// What a form gives for a choice that was not made.
pub fn is_no_choice(cell: &str) -> bool {
    const PHRASES: &str = "no preference, no preferences, none, n/a, n.a, na, no answer, not \
                           answered, not answered yet, no choice, not interested, not ranked, \
                           don't mind, bez preferencie, bez preferencii, bez preference, ziadna, \
                           zadna, nezalezi, je mi to jedno, keine, kein wunsch, keine praferenz, \
                           keine angabe, k.a, egal, -99";
    number::is_none(cell) || cell.len() < 30 && is_one_of(PHRASES, cell)
}

/// The word in a list for every other school.
pub fn is_any(cell: &str) -> bool {
    cell.len() < 20
        && is_one_of("any, *, any other, hocijaka, lubovolna, jakakoli, libovolna, beliebig", cell)
}

/// A column that only the export of a form has.
pub fn marks_a_form(header: &str) -> bool {
    const HEADERS: &str = "start time, completion time, timestamp, submitdate, date submitted, \
                           lastpage, last page, startdate, start date, submitted on, submitted \
                           on:, cas zacatia, cas zaciatku, cas spustenia, cas dokoncenia, cas \
                           zahajeni, pocatecni cas, cas dokonceni, casova peciatka, casova \
                           znacka, startzeit, fertigstellungszeit, zeitstempel";
    is_one_of(HEADERS, header)
}

/// A column in which a survey tool keeps its own key for each response.
pub fn identifies_a_response(header: &str) -> bool {
    const HEADERS: &str = "_id, _uuid, _index, instanceid, meta/instanceid, response id, \
                           responseid, submission id, entry id";
    is_one_of(HEADERS, header)
}

/// A date with a time of day, such as "2026-03-02T09:00" or "2. 3. 2026 9:00:15".
pub fn is_timestamp(cell: &str) -> bool {
    let Some((before, after)) = cell.split_once(':') else { return false };
    let numbers: Vec<&str> = before
        .split(|letter: char| !letter.is_ascii_digit())
        .filter(|part| !part.is_empty())
        .collect();
    let is_digit = |letter: char| letter.is_ascii_digit();
    numbers.len() == 4 && before.starts_with(is_digit) && after.starts_with(is_digit)
}

/// A value that a spreadsheet shows for a formula that has failed.
pub fn is_error(cell: &str) -> bool {
    const ERRORS: &str = "#n/a, #ref, #value, #div/0, #name?, #num, #null, #spill, #calc, \
                          #error, #nv, #bezug, #wert, #nedostupny, #neni_k_dispozici, #odkaz, \
                          #hodnota, #nazov?, #nazev?";
    cell.starts_with('#') && is_one_of(ERRORS, cell)
        || cell.strip_prefix("Err:5").is_some_and(|code| code.len() == 2)
}

/// Whether a row that starts with this text is a sum, or a note on how the list was printed.
pub fn starts_footer(cell: &str) -> bool {
    let folded = text::fold(cell);
    let first = folded.split(|letter: char| !letter.is_alphanumeric()).next();
    cell.starts_with(['#', '*']) && !is_error(cell) || first.is_some_and(|word| FOOTER.is(word))
}

pub fn yes_or_no(cell: &str) -> Option<bool> {
    if number::is_none(cell) {
        return Some(false);
    }
    let word = text::fold(cell);
    let yes = Keywords("yes y true 1 1.0 1,0 x ano a pravda ja j wahr ✓ ✔ ✅ ☑ ☒ × + ●").is(&word);
    (yes || Keywords("no n false 0 0.0 0,0 nie ne nepravda nein falsch ☐").is(&word)).then_some(yes)
}

/// Whether the word stands for a school's overall cap where a subject is expected.
pub fn means_total(word: &str) -> bool {
    ["total", "spolu", "celkom", "celkem", "gesamt"].contains(&text::key(word).as_str())
}
