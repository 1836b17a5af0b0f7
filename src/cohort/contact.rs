//! Phone numbers and addresses, from the user's own columns.

use super::{Cohort, SchoolIx, StudentIx, Teacher};
use crate::text::fold;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    Phone,
    Email,
    Address,
    /// A column that says only "contact".
    Other,
}

impl Detail {
    pub fn of_header(header: &str) -> Option<Self> {
        let header = fold(header);
        let has = |stems: &[&str]| {
            header
                .split(|letter: char| !letter.is_alphabetic())
                .any(|word| stems.iter().any(|stem| word.starts_with(stem)))
        };
        let stems: [(Self, &[&str]); 4] = [
            (Self::Email, &["mail", "email"]),
            (Self::Phone, &["phone", "tel", "mobil", "handy"]),
            (Self::Address, &["address", "adres", "street", "ulic", "anschrift", "stra\u{df}e"]),
            (Self::Other, &["contact", "kontakt"]),
        ];
        stems.into_iter().find(|(_, stems)| has(stems)).map(|(detail, _)| detail)
    }
}

/// Each is empty where it is not known.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Contact<'a> {
    pub phone: &'a str,
    pub email: &'a str,
    pub address: &'a str,
}

impl<'a> Contact<'a> {
    fn from(columns: impl Iterator<Item = (Option<Detail>, &'a String)>) -> Self {
        let (mut contact, mut other) = (Self::default(), "");
        for (detail, value) in columns {
            let slot = match detail {
                Some(Detail::Phone) => &mut contact.phone,
                Some(Detail::Email) => &mut contact.email,
                Some(Detail::Address) => &mut contact.address,
                Some(Detail::Other) => &mut other,
                None => continue,
            };
            *slot = if slot.is_empty() { value } else { *slot };
        }
        let slot = if other.contains('@') { &mut contact.email } else { &mut contact.phone };
        *slot = if slot.is_empty() { other } else { *slot };
        contact
    }

    /// The phone number or, failing that, the e-mail address.
    pub fn quickest(self) -> Option<&'a str> {
        [self.phone, self.email].into_iter().find(|way| !way.is_empty())
    }
}

/// Which of a cohort's own columns hold what.
pub struct Contacts<'a> {
    cohort: &'a Cohort,
    of_students: Vec<Option<Detail>>,
    of_schools: Vec<Option<Detail>>,
    /// In a teacher list: the teacher's own, and the school's.
    of_teachers: [Vec<Option<Detail>>; 2],
}

impl<'a> Contacts<'a> {
    pub fn new(cohort: &'a Cohort) -> Self {
        let details = |headers: &[String]| headers.iter().map(|header| Detail::of_header(header)).collect();
        let is_the_schools = |header: &str, detail| {
            let mentions = |words: &[&str]| words.iter().any(|word| fold(header).contains(word));
            let is_private = mentions(&["home", "teacher", "ucitel", "bydl", "trval", "privat"]);
            mentions(&["school", "skol", "schul"]) || detail == Detail::Address && !is_private && !cohort.teachers_apart
        };
        let of_teachers = [false, true].map(|for_school| {
            let detail = |header: &String| {
                Detail::of_header(header).filter(|&detail| is_the_schools(header, detail) == for_school)
            };
            cohort.teacher_columns.iter().map(detail).collect()
        });
        Self {
            cohort,
            of_students: details(&cohort.student_columns),
            of_schools: details(&cohort.school_columns),
            of_teachers,
        }
    }

    pub fn student(&self, student: StudentIx) -> Contact<'a> {
        Contact::from(self.of_students.iter().copied().zip(&self.cohort.students[student].extra))
    }

    pub fn teacher(&self, teacher: &'a Teacher) -> Contact<'a> {
        Contact::from(self.of_teachers[0].iter().copied().zip(&teacher.extra))
    }

    /// The column of the teacher list that holds this of a teacher's own.
    pub fn teachers_header(&self, detail: Detail) -> Option<&'a str> {
        Some(&self.cohort.teacher_columns[self.of_teachers[0].iter().position(|&own| own == Some(detail))?])
    }

    /// Never a teacher's own, unless the list names no teacher for it.
    pub fn school(&self, school: SchoolIx) -> Contact<'a> {
        let school = &self.cohort.schools[school];
        let on_rows = school.staff.teachers.iter().flat_map(|teacher| {
            let is_nobody = teacher.name.is_empty();
            let details = self.of_teachers[1].iter().zip(&self.of_teachers[0]);
            details.map(move |(school, own)| school.or(own.filter(|_| is_nobody))).zip(&teacher.extra)
        });
        Contact::from(self.of_schools.iter().copied().zip(&school.extra).chain(on_rows))
    }
}
