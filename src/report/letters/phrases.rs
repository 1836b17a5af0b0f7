//! The fixed words of the letters in English, Slovak and Czech.
//!
//! The lists do not give anybody's gender, so every phrase is worded to suit any reader.

use crate::language::Language;

/// One text in English, Slovak and Czech, which is the order of the variants of `Language`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Phrase([&'static str; 3]);

impl Phrase {
    pub fn in_language(self, language: Language) -> &'static str {
        let Self(translations) = self;
        translations.get(language as usize).unwrap_or(&translations[0])
    }

    pub fn english(self) -> &'static str {
        let Self([english, ..]) = self;
        english
    }
}

// These phrases frame every letter.
pub const TITLE: Phrase = Phrase(["Teaching practice", "Pedagogická prax", "Pedagogická praxe"]);
pub const GREETING: Phrase = Phrase(["Hello,", "Dobrý deň,", "Dobrý den,"]);
pub const CLOSING: Phrase = Phrase(["Kind regards", "S pozdravom", "S pozdravem"]);
pub const DATES: Phrase = Phrase(["Dates", "Termín", "Termín"]);
pub const DRAFT: Phrase =
    Phrase(["DRAFT: not to be sent", "NÁVRH: neodosielať", "NÁVRH: neodesílat"]);
pub const REPLACES: Phrase = Phrase([
    "The arrangements have changed. This letter replaces any earlier one.",
    "Rozpis praxe sa zmenil. Tento list nahrádza všetky predchádzajúce.",
    "Rozpis praxe se změnil. Tento dopis nahrazuje všechny předchozí.",
]);

// These are the opening sentences. In Slovak and Czech they continue the greeting after its comma,
// so they start in lower case.
pub const PLACED: Phrase = Phrase([
    "Here are the details of your teaching practice.",
    "posielame Vám údaje o Vašej pedagogickej praxi.",
    "posíláme Vám údaje o Vaší pedagogické praxi.",
]);
pub const UNPLACED: Phrase = Phrase([
    "We are sorry that we have no school for your teaching practice at present. \
     Please get in touch with us.",
    "žiaľ, momentálne pre Vás nemáme školu na pedagogickú prax. Prosíme, ozvite sa nám.",
    "bohužel pro Vás nyní nemáme školu pro pedagogickou praxi. Prosíme, ozvěte se nám.",
]);
pub const TO_SCHOOL: Phrase = Phrase([
    "Thank you for having our students. These are the ones who will come to your school.",
    "ďakujeme, že prijímate našich študentov. \
     Posielame Vám prehľad tých, ktorí prídu na Vašu školu.",
    "děkujeme, že přijímáte naše studenty. Posíláme Vám přehled těch, kteří přijdou na Vaši školu.",
]);
pub const TO_TEACHER: Phrase = Phrase([
    "Thank you for supervising our students. These are the ones who will teach with you.",
    "ďakujeme, že vediete prax našich študentov. \
     Posielame Vám prehľad tých, ktorí budú učiť pod Vaším vedením.",
    "děkujeme, že vedete praxi našich studentů. \
     Posíláme Vám přehled těch, kteří budou učit pod Vaším vedením.",
]);
pub const STUDENT_CANCELLED: Phrase = Phrase([
    "You are no longer listed for this teaching practice or its observation groups.",
    "na tejto pedagogickej praxi ani v náčuvových skupinách s Vami už nepočítame.",
    "na této pedagogické praxi ani v náslechových skupinách s Vámi již nepočítáme.",
]);
pub const SCHOOL_CANCELLED: Phrase = Phrase([
    "No students will come to your school after all. Thank you for your offer.",
    "na Vašu školu napokon nepríde nikto z našich študentov. Ďakujeme za Vašu ochotu.",
    "na Vaši školu nakonec nepřijde nikdo z našich studentů. Děkujeme za Vaši ochotu.",
]);
pub const TEACHER_CANCELLED: Phrase = Phrase([
    "No student will teach with you after all. Thank you for your offer.",
    "pod Vaším vedením napokon nebude učiť nikto z našich študentov. Ďakujeme za Vašu ochotu.",
    "pod Vaším vedením nakonec nebude učit nikdo z našich studentů. Děkujeme za Vaši ochotu.",
]);

// These are the headings of the sections.
pub const SCHOOL: Phrase = Phrase(["School", "Škola", "Škola"]);
pub const TEACHING: Phrase = Phrase(["Teaching", "Vyučovanie", "Výuka"]);
pub const GROUPS: Phrase = Phrase(["Observation groups", "Náčuvové skupiny", "Náslechové skupiny"]);
pub const VISITS: Phrase = Phrase(["Observation visits", "Náčuvy", "Náslechy"]);
pub const TRAINEES: Phrase = Phrase(["Trainees", "Praktikanti", "Praktikanti"]);

pub const IN_A_STRAIGHT_LINE: Phrase = Phrase([
    "From your home, in a straight line",
    "Z Vášho bydliska vzdušnou čiarou",
    "Z Vašeho bydliště vzdušnou čarou",
]);
pub const FROM_HOME: Phrase = Phrase(["From your home", "Z Vášho bydliska", "Z Vašeho bydliště"]);

// These are the headings of the columns.
pub const JOURNEY: Phrase = Phrase(["Journey", "Cesta", "Cesta"]);
pub const SCHOOLS_NAME: Phrase = Phrase(["Name", "Názov", "Název"]);
pub const NAME: Phrase = Phrase(["Name", "Meno", "Jméno"]);
pub const ADDRESS: Phrase = Phrase(["Address", "Adresa", "Adresa"]);
pub const TOWN: Phrase = Phrase(["Town", "Mesto", "Město"]);
pub const PHONE: Phrase = Phrase(["Phone", "Telefón", "Telefon"]);
pub const EMAIL: Phrase = Phrase(["E-mail", "E-mail", "E-mail"]);
pub const SUBJECT: Phrase = Phrase(["Subject", "Predmet", "Předmět"]);
pub const SUPERVISOR: Phrase = Phrase(["Supervisor", "Cvičný učiteľ", "Provázející učitel"]);
pub const GROUP: Phrase = Phrase(["Group", "Skupina", "Skupina"]);
pub const PERIOD: Phrase = Phrase(["Period", "Obdobie", "Období"]);
pub const SIZE: Phrase = Phrase(["Students", "Počet študentov", "Počet studentů"]);

/// This stands in for a supervisor who has not been chosen yet.
pub const TO_BE_NAMED: Phrase = Phrase(["to be named", "oznámime neskôr", "oznámíme později"]);
