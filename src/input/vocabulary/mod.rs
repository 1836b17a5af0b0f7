//! The English, Slovak and Czech words for tables, columns and values.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Students,
    Schools,
    Substitutions,
    Plan,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    Id,
    Name,
    FirstName,
    Surname,
    Subject,
    Subject1,
    Subject2,
    Schools,
    Choice(u32),
    Exclude,
    Pin,
    Priority,
    Withdrawn,
    Type,
    Town,
    Total,
    Teacher,
    Places,
    Substitute,
    School,
}

/// The field that a header names, and the strength of its claim: lower is stronger.
type Claim = (Field, usize);

/// Each field's words, folded and without spaces. The first is its name in messages.
/// Where two columns claim one field, the earlier word wins.
type Words = &'static [(Field, &'static str)];

const SUBJECT_1: &str = "subject1 1subject 1stsubject firstsubject subjecta predmet1 1predmet prvypredmet prvnipredmet predmeta predmeti subjecti aprobacia1 aprobace1 aprobacnypredmet1 1aprobacnypredmet aprobacnipredmet1";
const SUBJECT_2: &str = "subject2 2subject 2ndsubject secondsubject subjectb predmet2 2predmet druhypredmet predmetb predmetii subjectii aprobacia2 aprobace2 aprobacnypredmet2 2aprobacnypredmet aprobacnipredmet2";

const STUDENTS: Words = &[
    (
        Field::Id,
        "id studentid studentnumber studentno studentcode idstudenta cislostudenta kodstudenta osobnecislo osobnicislo oscislo uco code kod number cislo no",
    ),
    (
        Field::Name,
        "name fullname studentname meno jmeno menoapriezvisko priezviskoameno jmenoaprijmeni prijmeniajmeno celemeno celejmeno menostudenta jmenostudenta student",
    ),
    (Field::FirstName, "firstname givenname forename krstnemeno krestnijmeno"),
    (Field::Surname, "surname lastname familyname priezvisko prijmeni"),
    (Field::Subject1, SUBJECT_1),
    (Field::Subject2, SUBJECT_2),
    (
        Field::Subject,
        "subjects subject predmety predmet combination subjectcombination kombinacia kombinace kombinaciapredmetov aprobacia aprobace specialization specialisation specializacia specializace",
    ),
    (
        Field::Schools,
        "schools acceptableschools preferredschools choices preferences skoly prijatelneskoly preferovaneskoly preferencie preference volby",
    ),
    (
        Field::Exclude,
        "exclude excluded excludedschools excludeschools vylucit vylucene vyluceneskoly vyloucit vyloucene vylouceneskoly okrem krome",
    ),
    (
        Field::Pin,
        "pin pinned pinnedschool fixedschool pripnutie pripnute pripnut pripnutaskola pripnuti pripnout pevnaskola",
    ),
    (Field::Priority, "priority priorita prednost prednostne"),
    (Field::Withdrawn, "withdrawn odhlaseny odhlasena odhlasen odhlaseni odstupil odstoupil"),
];

const SCHOOLS: Words = &[
    (Field::Id, "id schoolid schoolcode schoolnumber idskoly kodskoly cisloskoly code kod eduid izo number cislo no"),
    (Field::Name, "name schoolname nazov nazev nazovskoly nazevskoly school skola meno jmeno"),
    (Field::Type, "type schooltype kind typ typskoly druh druhskoly"),
    (Field::Town, "town city mesto obec"),
    (
        Field::Total,
        "total cap totalcap max maximum maxtotal maxstudents spolunajviac najviacspolu najviac celkemnejvyse celkemnejvice nejvyse nejvice spolu celkom celkem limit celkovakapacita maxpocetstudentov maxpocetstudentu maxpocet maximalnypocet maximalnipocet",
    ),
    (
        Field::Teacher,
        "teacher supervisor supervisingteacher teachername mentor ucitel ucitelka cvicnyucitel cvicnyucitelka menoucitela jmenoucitele uvadejiciucitel provazejiciucitel",
    ),
    (Field::Subject, "subject predmet"),
    (
        Field::Places,
        "places capacity miesta miest mista mist pocetmiest pocetmist kapacita pocetstudentov pocetstudentu numberofstudents",
    ),
];

const SUBSTITUTIONS: Words = &[
    (Field::Subject, "subject predmet"),
    (Field::Substitute, "substitute substitutes replacement nahrada nahrady nahradnypredmet nahradnipredmet"),
];

const PLAN: Words = &[
    (Field::Id, "student studentid id cislo"),
    (Field::School, "school schoolid skola"),
    (Field::Subject1, SUBJECT_1),
    (Field::Subject2, SUBJECT_2),
];

fn has(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

fn key(header: &str) -> String {
    let mut key = text::fold(header);
    key.retain(char::is_alphanumeric);
    key
}

impl Kind {
    pub const COHORT: [Self; 3] = [Self::Students, Self::Schools, Self::Substitutions];

    pub fn name(self) -> &'static str {
        ["students", "schools", "substitutions", "plan"][self as usize]
    }

    fn words(self) -> Words {
        [STUDENTS, SCHOOLS, SUBSTITUTIONS, PLAN][self as usize]
    }

    /// How well a file or sheet name fits: 2 if it is the table's name, 1 if it holds it ("Študenti 2027").
    pub fn name_fit(self, name: &str) -> u8 {
        let names = match self {
            Self::Students => "students student trainees studenti studentov studentu praktikanti",
            Self::Schools => "schools school teachers supervisors skoly skol ucitelia ucitele ucitelov ucitelu",
            Self::Substitutions => "substitutions substitution substitutes nahrady nahrad substitucie substituce",
            Self::Plan => "plan",
        };
        let folded = text::fold(name);
        if has(names, &folded) {
            2
        } else {
            u8::from(folded.split(|letter: char| !letter.is_alphabetic()).any(|word| has(names, word)))
        }
    }

    pub fn field(self, header: &str) -> Option<Claim> {
        let key = key(header);
        static CLAIMS: LazyLock<HashMap<(Kind, &str), Claim>> = LazyLock::new(|| {
            let fields = [Kind::Students, Kind::Schools, Kind::Substitutions, Kind::Plan]
                .into_iter()
                .flat_map(|kind| kind.words().iter().map(move |field| (kind, field)));
            fields
                .flat_map(|(kind, &(field, words))| {
                    words.split(' ').enumerate().map(move |(strength, word)| ((kind, word), (field, strength)))
                })
                .collect()
        });
        let choice = || Some((Field::Choice(choice_number(&key).filter(|_| self == Self::Students)?), 0));
        CLAIMS.get(&(self, key.as_str())).copied().or_else(choice)
    }

    pub fn field_name(self, field: Field) -> String {
        let words = self.words().iter().find(|(known, _)| *known == field);
        match (field, words) {
            (Field::Choice(rank), _) => format!("choice{rank}"),
            (_, words) => words.and_then(|(_, words)| words.split(' ').next()).unwrap_or_default().to_owned(),
        }
    }

    /// The known header that an unknown one seems to be a slip for.
    pub fn near_header(self, header: &str, present: impl Fn(Field) -> bool) -> Option<&'static str> {
        let absent = self.words().iter().filter(|(field, _)| !present(*field));
        let words = absent.flat_map(|(_, words)| words.split(' ')).filter(|word| word.len() > 3 || *word == "pin");
        let choices = ["choice1", "choice2", "choice3"].into_iter().filter(|_| self == Self::Students);
        let key = key(header);
        text::near_miss(&key, words.chain(choices)).filter(|known| *known != key)
    }
}

/// The rank in "Choice 2", "2nd choice", "2. voľba" or "Škola 2".
fn choice_number(key: &str) -> Option<u32> {
    const NOUNS: [&str; 7] = ["choice", "school", "preference", "volba", "skola", "preferencia", "moznost"];
    const ORDINALS: [&str; 5] =
        ["first prva prvni", "second druha", "third tretia treti", "fourth stvrta ctvrta", "fifth piata pata"];
    let rest = NOUNS.iter().find_map(|noun| key.strip_prefix(noun).or_else(|| key.strip_suffix(noun)))?;
    let digits = ["st", "nd", "rd", "th"].iter().find_map(|ending| rest.strip_suffix(ending)).unwrap_or(rest);
    digits.parse().ok().or_else(|| ORDINALS.iter().zip(1..).find(|(words, _)| has(words, rest)).map(|(_, rank)| rank))
}

pub fn is_header(cell: &str) -> bool {
    [Kind::Students, Kind::Schools, Kind::Substitutions].iter().any(|kind| kind.field(cell).is_some())
}

pub fn means_total(word: &str) -> bool {
    has("total spolu celkom celkem", &key(word))
}

/// "Total", "Grand Total", "Spolu Košice".
pub fn labels_a_sum(cell: &str) -> bool {
    let is_sum = |word| has("total totals subtotal spolu celkom celkem sucet soucet medzisucet mezisoucet", word);
    cell.len() > 4 && text::fold(cell).split(|letter: char| !letter.is_alphanumeric()).any(is_sum)
}

/// Whether an id column with this header may be no more than the rows' numbers.
pub fn may_count_rows(header: &str) -> bool {
    has("no number cislo", &key(header))
}

/// Whether a row that starts with this text is a sum, or a note on how the list was printed.
pub fn starts_footer(cell: &str) -> bool {
    const OPENINGS: &str = "total totals sum count printed generated exported page note notes source end spolu celkom celkem sucet soucet pocet vytlacene vytisteno vygenerovane vygenerovano exportovane strana poznamka zdroj vypracoval vypracovala datum";
    let folded = text::fold(cell);
    cell.starts_with(['#', '*'])
        || folded.split(|letter: char| !letter.is_alphanumeric()).next().is_some_and(|word| has(OPENINGS, word))
}

pub fn yes_or_no(cell: &str) -> Option<bool> {
    if crate::text::number::is_none(cell) {
        return Some(false);
    }
    let word = text::fold(cell);
    let yes = has("yes y true 1 1.0 1,0 x ano a pravda ✓", &word);
    (yes || has("no n false 0 0.0 0,0 nie ne nepravda", &word)).then_some(yes)
}

/// The field that the prefix in `town:Košice` or `typ:gymnázium` selects by.
pub fn selector(prefix: &str) -> Option<Field> {
    Kind::Schools.field(prefix).map(|(field, _)| field).filter(|field| matches!(field, Field::Town | Field::Type))
}
