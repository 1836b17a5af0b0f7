//! Decides which carried columns the letters print as phone numbers and addresses.
//!
//! A column is printed if the user has said what it holds, or if its whole header is a known name
//! and its cells fit. Any other column that looks like contact details stays in the office, and a
//! warning asks about it.

use std::collections::{HashMap, HashSet};

use crate::cohort::{ContactColumn, ContactDetail, Party, SchoolIx};
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::import_options::ImportOptions;
use crate::input::meaning::{Meaning, OWN};
use crate::input::table::{Basis, Table};
use crate::input::vocabulary::contacts::{self, ContactHeader};
use crate::input::vocabulary::keywords;
use crate::language::{Message, msg};
use crate::text::fold;

/// Why a column is taken for a contact detail, strongest first. Of the columns for one detail, only
/// those with the strongest evidence are printed.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    /// The user has said what the column holds.
    Answer,
    /// The header is a known name with a word for work, such as "Work phone".
    WorkHeader,
    /// The header is a known name.
    Header,
    /// A teacher's mobile is more likely to be private than any other number of theirs.
    TeachersMobile,
}

/// A column that holds a contact detail, and is printed unless another has stronger evidence.
struct Candidate {
    column: usize,
    detail: ContactDetail,
    owner: Party,
    evidence: Evidence,
}

/// What the rows of a table describe.
#[derive(Clone, Copy)]
pub enum Rows<'a> {
    Students,
    Schools,
    /// The rows are teachers, and the slice has the school of each row.
    Teachers(&'a [Option<SchoolIx>]),
}

impl Rows<'_> {
    fn party(self) -> Party {
        match self {
            Self::Students => Party::Student,
            Self::Schools => Party::School,
            Self::Teachers(_) => Party::Teacher,
        }
    }
}

/// Fills in `table.contacts` from the carried `columns`, and warns of those that are withheld.
pub fn infer_contacts(
    table: &mut Table,
    rows: Rows,
    columns: &[usize],
    options: &ImportOptions,
    diagnostics: &mut Diagnostics,
) {
    let mut candidates = Vec::new();
    for &column in columns {
        let header = &table.headers[column];
        if let Some(answer) = options.column(table.kind, header)
            && let Meaning::Contact(detail) = answer.meaning
        {
            let owner = owner_by_header(rows, header, detail);
            candidates.push(Candidate { column, detail, owner, evidence: Evidence::Answer });
        } else if table.bases[column] != Basis::Answer {
            match recognise(table, rows, column) {
                Some(candidate) => candidates.push(candidate),
                None => ask_about_withheld(table, rows, column, diagnostics),
            }
        }
    }
    for candidate in &candidates {
        let rivals = candidates
            .iter()
            .filter(|other| other.detail == candidate.detail && other.owner == candidate.owner);
        match rivals.map(|other| other.evidence).min() {
            Some(best) if best == candidate.evidence => accept(table, rows, candidate, diagnostics),
            // The user has named another column for this detail.
            Some(Evidence::Answer) | None => {}
            Some(_) => ask_about_withheld(table, rows, candidate.column, diagnostics),
        }
    }
}

/// The contact columns of several student tables. A header that is not printed in one of them is
/// printed in none.
pub fn contacts_of_all_tables(tables: &[Table]) -> Vec<ContactColumn> {
    let mut agreed = Vec::new();
    for contact in tables.iter().flat_map(|table| &table.contacts) {
        let agrees = |table: &Table| {
            !table.headers.contains(&contact.header) || table.contacts.contains(contact)
        };
        if tables.iter().all(agrees) && !agreed.contains(contact) {
            agreed.push(contact.clone());
        }
    }
    agreed
}

/// Whose detail the column holds. This is in doubt only in a teacher list, where a postal address
/// is the school's and anything else the teacher's, unless the header says otherwise.
fn owner_by_header(rows: Rows, header: &str, detail: ContactDetail) -> Party {
    let Rows::Teachers(_) = rows else { return rows.party() };
    let named = contacts::named_owners(header);
    let is_personal = named.contains(&Party::Teacher) || contacts::is_personal(header);
    let is_of_school = named.contains(&Party::School) || detail == ContactDetail::Address;
    if is_of_school && !is_personal { Party::School } else { Party::Teacher }
}

/// Makes a candidate of the column if its header is a known name, its cells fit, and nothing
/// suggests that it is somebody else's detail.
fn recognise(table: &Table, rows: Rows, column: usize) -> Option<Candidate> {
    let header = &table.headers[column];
    let ContactHeader { detail, is_for_work } = contacts::known_name(header)?;
    let detail = detail.or_else(|| detail_by_cells(table, column))?;
    let owner = owner_by_header(rows, header, detail);
    let named = contacts::named_owners(header);
    let cells_fit = table.cells(column).all(keywords::is_no_choice)
        || table.mostly(column, |cell| detail.fits(cell));
    // A form that asks for the student's number and then a parent's can have one header twice.
    let is_repeated = table.headers.iter().filter(|other| fold(other) == fold(header)).count() > 1;
    if !cells_fit || is_repeated || named.iter().any(|&other| other != owner) {
        return None;
    }
    if let Rows::Teachers(schools) = rows
        && detail == ContactDetail::Address
        && named.is_empty()
        && !is_shared_by_colleagues(table, schools, column)
    {
        return None;
    }
    if named.is_empty() && follows_another_persons_name(table, column) {
        return None;
    }
    let evidence = if is_for_work {
        Evidence::WorkHeader
    } else if owner == Party::Teacher && contacts::is_mobile(header) {
        Evidence::TeachersMobile
    } else {
        Evidence::Header
    };
    Some(Candidate { column, detail, owner, evidence })
}

/// Whether the column is among the details that follow a column such as "Parent's name", and so may
/// be that person's.
fn follows_another_persons_name(table: &Table, column: usize) -> bool {
    let is_name =
        |cell: &str| !cell.contains(|letter: char| letter.is_ascii_digit() || letter == '@');
    let before =
        (0..column).rev().find(|&other| contacts::known_name(&table.headers[other]).is_none());
    before.is_some_and(|other| {
        contacts::names_another_person(&table.headers[other]) && table.mostly(other, is_name)
    })
}

/// Tells whether a bare "Contact" holds e-mail addresses or phone numbers.
fn detail_by_cells(table: &Table, column: usize) -> Option<ContactDetail> {
    [ContactDetail::Email, ContactDetail::Phone]
        .into_iter()
        .find(|detail| table.mostly(column, |cell| detail.fits(cell)))
}

/// Whether the cells show that a bare "Address" in a teacher list is the school's rather than the
/// teacher's home. At more than half of the schools, two teachers must have the same address, and
/// no school may have two addresses.
fn is_shared_by_colleagues(table: &Table, schools: &[Option<SchoolIx>], column: usize) -> bool {
    let mut address_of: HashMap<SchoolIx, String> = HashMap::new();
    let mut teachers_at: HashMap<SchoolIx, HashSet<String>> = HashMap::new();
    for (row, school) in table.rows.iter().zip(schools) {
        let address = fold(row.at(column));
        if let Some(school) = *school
            && !address.is_empty()
        {
            if *address_of.entry(school).or_insert_with(|| address.clone()) != address {
                return false;
            }
            teachers_at.entry(school).or_default().insert(table.persons_name(row, Field::Teacher));
        }
    }
    2 * teachers_at.values().filter(|teachers| teachers.len() > 1).count() > teachers_at.len()
}

/// Marks the column for printing, and warns of each cell that the letters will leave out.
fn accept(table: &mut Table, rows: Rows, candidate: &Candidate, diagnostics: &mut Diagnostics) {
    let &Candidate { column, detail, owner, evidence } = candidate;
    let header = table.headers[column].clone();
    let contact = ContactColumn {
        table: rows.party(),
        header,
        detail,
        owner,
        is_confirmed: evidence == Evidence::Answer,
    };
    if !detail.sent_to(owner).is_empty() {
        for row in &table.rows {
            if !contact.prints(row.at(column)) && !keywords::is_no_choice(row.at(column)) {
                let message = msg!(
                    "input-contact-left-out",
                    value = row.excerpt(column),
                    detail = detail.name()
                );
                diagnostics
                    .warn(table.in_cell(row, column, message).asking(table.question(column)));
            }
        }
    }
    if !contact.is_confirmed {
        table.decide(column, None);
    }
    table.contacts.push(contact);
}

/// Warns that a column which the user might expect in the letters is left out of them.
fn ask_about_withheld(table: &mut Table, rows: Rows, column: usize, diagnostics: &mut Diagnostics) {
    let header = &table.headers[column];
    if !contacts::resembles_contact(header) || !table.is_filled(column) {
        return;
    }
    let detail = match contacts::known_name(header).and_then(|known| known.detail) {
        Some(detail) => detail,
        None if contacts::mentions_address(header) => ContactDetail::Address,
        None if table.mostly(column, |cell| cell.contains('@')) => ContactDetail::Email,
        None if table.mostly(column, holds_phone_number) => ContactDetail::Phone,
        None => return,
    };
    let readers = detail.sent_to(owner_by_header(rows, header, detail));
    if readers.is_empty() {
        return;
    }
    let detail = detail.name();
    let readers = Party::plural_names(readers);
    let message = Message::sentences([
        msg!("input-contact-withheld", flag = format!("{header}={OWN}")),
        msg!("input-contact-to-send", detail, readers, flag = format!("{header}={detail}")),
    ]);
    diagnostics.warn(table.ask_about_column(column, message));
    table.decide(column, None);
}

/// Whether a phone number stands in the cell, perhaps beside a name.
fn holds_phone_number(cell: &str) -> bool {
    cell.split(char::is_alphabetic).any(|part| ContactDetail::Phone.fits(part))
}
