//! The headers that name a phone number, an e-mail address or a postal address.
//!
//! A header counts only if every word of it is known here. One more word can make it somebody
//! else's number ("Telefón rodiča") or a private one ("Home phone").

use super::keywords::Keywords;
use crate::cohort::{ContactDetail, Party};
use crate::text::{fold, words};

const PHONE: Keywords = Keywords(
    "phone phones telephone tel telefon telefony telefonu telefonne telefonni telefonicky \
     telefonnummer telnr rufnummer phonenumber mobile mobil mobilu mobilne mobilny mobilni \
     mobilnummer mobiltelefon handy handynummer diensttelefon schultelefon",
);
const EMAIL: Keywords = Keywords(
    "email emails mail emailova emailovy mailova mailovy emailadresse mailadresse emailaddress \
     dienstmail schulmail",
);
const ADDRESS: Keywords =
    Keywords("address adresa adresse anschrift street ulica ulice straße strasse schuladresse");
const CONTACT: Keywords = Keywords("contact kontakt kontaktny kontaktna kontaktne kontaktni");
/// Words that may occur in a known header, but say neither which detail it is nor whose.
const FILLER: Keywords = Keywords(
    "e number no nr cislo c nummer hausnummer postal mailing postova postovni your vas vasa vase \
     ihre of der des a and und do v at",
);
/// Words that mark a detail as one at work, which is safe to pass on.
const WORK: Keywords = Keywords(
    "work office business university faculty prace praca pracov- sluzob- sluzeb- skolsk- skolni \
     univerzit- fakult- zamestnan- dienst- geschaftl- beruf- arbeit schulisch-",
);
const OF_SCHOOL: Keywords = Keywords(
    "school schools skola skoly schule schultelefon schulmail schuladresse sekretariat \
     sekretariatu",
);
const OF_TEACHER: Keywords =
    Keywords("teacher teachers supervisor mentor ucitel ucitela ucitele cvicneho lehrkraft");
const OF_STUDENT: Keywords = Keywords("student students studenta studentsky studierende");
/// Words that mark a detail as private.
const PERSONAL: Keywords =
    Keywords("home privat- personal sukrom- soukrom- osobn- bydl- trval- domov- doma- wohn-");
const MOBILE: Keywords = Keywords("mobil- handy-");
const OTHER_PERSON: Keywords = Keywords(
    "emergency parent- guardian- mother- father- kin rodic- matk- otec otca otce zakonn- nudz- \
     nouz- notfall- eltern- erziehungs- angehorig-",
);
/// A header with one of these words gets a warning if its cells look like contact details too.
const SIMILAR: Keywords = Keywords(
    "phone- tel- mobil- handy- cell mail- email- address- adres- street ulic- anschrift contact- \
     kontakt-",
);

/// What a known name for a contact detail says about its column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ContactHeader {
    /// This is `None` if the column may hold phone numbers or e-mail addresses, because the header
    /// is a bare "Contact" or names both.
    pub detail: Option<ContactDetail>,
    pub is_for_work: bool,
}

/// Parses a header that consists only of known words and names a contact detail.
pub fn known_name(header: &str) -> Option<ContactHeader> {
    let folded = fold(header).replace("'s", "");
    let known = [PHONE, EMAIL, ADDRESS, CONTACT, FILLER, WORK, OF_SCHOOL, OF_TEACHER, OF_STUDENT];
    if !words(&folded).all(|word| known.iter().any(|keywords| keywords.is(word))) {
        return None;
    }
    // "Email address" names an e-mail address, so the word for an address counts last.
    let detail = match (PHONE.is_in(header), EMAIL.is_in(header)) {
        (true, false) => Some(ContactDetail::Phone),
        (false, true) => Some(ContactDetail::Email),
        (false, false) if ADDRESS.is_in(header) => Some(ContactDetail::Address),
        (false, false) if !CONTACT.is_in(header) => return None,
        _ => None,
    };
    Some(ContactHeader { detail, is_for_work: WORK.is_in(header) })
}

/// The owners that a header mentions, as "School phone" mentions the school.
pub fn named_owners(header: &str) -> Vec<Party> {
    let lists =
        [(OF_STUDENT, Party::Student), (OF_SCHOOL, Party::School), (OF_TEACHER, Party::Teacher)];
    lists
        .into_iter()
        .filter(|(keywords, _)| keywords.is_in(header))
        .map(|(_, owner)| owner)
        .collect()
}

pub fn is_personal(header: &str) -> bool {
    PERSONAL.is_in(header)
}

pub fn is_mobile(header: &str) -> bool {
    MOBILE.is_in(header)
}

/// Whether the text is about a parent or somebody to call in an emergency.
pub fn names_another_person(text: &str) -> bool {
    OTHER_PERSON.is_in(text)
}

/// Whether any word of the header suggests a contact detail, whatever its other words are.
pub fn resembles_contact(header: &str) -> bool {
    [SIMILAR, PHONE, EMAIL, ADDRESS].iter().any(|keywords| keywords.is_in(header))
}

/// Whether the header is about a postal address, and not an e-mail address.
pub fn mentions_address(header: &str) -> bool {
    ADDRESS.is_in(header) && !EMAIL.is_in(header)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_whole_known_name_counts() {
        let detail = |header| known_name(header).and_then(|known| known.detail);
        for header in
            ["Tel. číslo", "Work phone", "Telefónne číslo", "Mobil", "Tel.-Nr.", "Teacher's phone"]
        {
            assert_eq!(detail(header), Some(ContactDetail::Phone), "{header}");
        }
        for header in
            ["Email Address", "E-mail", "E-Mail-Adresse", "Školský e-mail", "e-mail školy"]
        {
            assert_eq!(detail(header), Some(ContactDetail::Email), "{header}");
        }
        for header in ["Adresa školy", "Straße", "Ulica a číslo"] {
            assert_eq!(detail(header), Some(ContactDetail::Address), "{header}");
        }
        for header in
            ["Školní e-mail", "Tel. do práce", "Dienst-E-Mail", "Tel. dienstl.", "Phone (work)"]
        {
            assert!(known_name(header).is_some_and(|known| known.is_for_work), "{header}");
        }
        let others = "Telesné postihnutie, Mobilita, Telefón rodiča, Private phone, Emergency \
                      contact, Home address, Mailing list, Phone 2, Number, School";
        for header in others.split(", ") {
            assert_eq!(known_name(header), None, "{header}");
        }
    }
}
