//! Decides what goes into each letter.
//!
//! For privacy, a letter holds only what concerns its recipient. A student learns of their own
//! school, supervisors and groups. A school or teacher learns of their own trainees, and a school
//! learns only the size of a group that visits it.

use super::letter::{Letter, Section};
use super::phrases::*;
use crate::cohort::{
    Cohort, Contact, Contacts, Notice, Party, Plan, Schedule, SchoolIx, Seat, StudentIx, SubjectIx,
    Unit,
};
use crate::groups::{self, Visits};
use crate::text::join_filled;

/// A letter for each student who has not withdrawn, then for each school that gets trainees or
/// visits, and then for each teacher who supervises anybody.
pub fn compose(cohort: &Cohort, plan: &Plan, schedule: &Schedule) -> Vec<Letter> {
    let composer = Composer {
        cohort,
        plan,
        schedule,
        visits: groups::visits(cohort, schedule),
        contacts: Contacts::new(cohort),
    };
    let mut groups_of_student = vec![Vec::new(); cohort.students.len()];
    let mut groups_at_school = vec![Vec::new(); cohort.schools.len()];
    for (index, group) in schedule.groups.iter().enumerate() {
        for &member in &group.members {
            groups_of_student[member].push(index);
        }
        for &school in &composer.visits[index].schools {
            groups_at_school[school].push(index);
        }
    }

    let mut letters = Vec::new();
    for student in cohort.active() {
        letters.push(composer.student_letter(student, &groups_of_student[student]));
    }
    for (school, trainees) in plan.by_school(cohort).iter().enumerate() {
        let groups = &groups_at_school[school];
        if !trainees.is_empty() || !groups.is_empty() {
            letters.push(composer.school_letter(school, trainees, groups));
        }
    }
    for ((school, teacher), supervisions) in plan.by_teacher() {
        letters.push(composer.teacher_letter(school, teacher, &supervisions));
    }
    letters
}

/// The data that all letters draw on. Its methods take groups by their index in the schedule.
struct Composer<'a> {
    cohort: &'a Cohort,
    plan: &'a Plan,
    schedule: &'a Schedule,
    /// The visits of each group.
    visits: Vec<Visits>,
    contacts: Contacts<'a>,
}

impl Composer<'_> {
    fn student_letter(&self, student: StudentIx, groups: &[usize]) -> Letter {
        let person = &self.cohort.students[student];
        let seat = self.plan.seat(student);
        let mut sections = vec![
            self.school_section(seat),
            self.teaching_section(student, seat),
            self.groups_section(groups),
            self.visits_section(groups),
        ];
        if let Some(seat) = seat {
            sections.extend(self.journey_section(student, seat.school));
        }
        Letter {
            to: Party::Student,
            id: person.id.clone(),
            name: person.name_or_id().to_owned(),
            subtitle: person.id.clone(),
            email: self.contacts.student(student).email.to_owned(),
            opening: if seat.is_some() { PLACED } else { UNPLACED },
            is_unplaced: seat.is_none(),
            sections,
        }
    }

    /// Tells a student their school and how to reach it.
    fn school_section(&self, seat: Option<Seat>) -> Section {
        let mut rows = Vec::new();
        if let Some(Seat { school, .. }) = seat {
            let name = self.school_name(school);
            let town = &self.cohort.schools[school].town.text;
            let contact = self.contacts.school(school);
            rows.push(row([name, contact.address, town, contact.phone, contact.email]));
        }
        let columns = &[SCHOOLS_NAME, ADDRESS, TOWN, PHONE, EMAIL];
        Section { heading: SCHOOL, key: "school", columns, identifying: 0, rows }
    }

    /// Tells a student the subjects that they teach, each with its supervisor.
    fn teaching_section(&self, student: StudentIx, seat: Option<Seat>) -> Section {
        let mut rows = Vec::new();
        if let Some(seat) = seat {
            for &subject in seat.taught.iter() {
                let name = self.supervisor(student, seat.school, subject);
                let contact = self.teacher_contact(seat.school, name);
                rows.push(row([
                    &self.cohort.subjects[subject],
                    name,
                    contact.phone,
                    contact.email,
                ]));
            }
        }
        let columns = &[SUBJECT, SUPERVISOR, PHONE, EMAIL];
        Section { heading: TEACHING, key: "teaching", columns, identifying: 1, rows }
    }

    /// Tells a student their observation groups.
    fn groups_section(&self, groups: &[usize]) -> Section {
        let mut rows = Vec::new();
        for &index in groups {
            let group = &self.schedule.groups[index];
            rows.push(vec![group.name(self.cohort), group.period.number().to_string()]);
        }
        Section { heading: GROUPS, key: "group", columns: &[GROUP, PERIOD], identifying: 0, rows }
    }

    /// Tells a student the schools that their groups visit.
    fn visits_section(&self, groups: &[usize]) -> Section {
        let mut rows = Vec::new();
        for &index in groups {
            let group_name = self.schedule.groups[index].name(self.cohort);
            for &school in &self.visits[index].schools {
                let address = self.contacts.school(school).address;
                let town = &self.cohort.schools[school].town.text;
                rows.push(row([&group_name, self.school_name(school), address, town]));
            }
        }
        let columns = &[GROUP, SCHOOL, ADDRESS, TOWN];
        Section { heading: VISITS, key: "visit", columns, identifying: 1, rows }
    }

    /// Tells a student how far their school is, if that is known in minutes or kilometres.
    fn journey_section(&self, student: StudentIx, school: SchoolIx) -> Option<Section> {
        let unit = self.cohort.geography.unit;
        let heading = match unit {
            Unit::Towns => return None,
            Unit::Kilometres => IN_A_STRAIGHT_LINE,
            Unit::Minutes => FROM_HOME,
        };
        let travel = self.cohort.travel(&self.cohort.students[student], school)?;
        let rows = vec![vec![unit.describe(travel).to_string()]];
        Some(Section { heading, key: "travel", columns: &[JOURNEY], identifying: 0, rows })
    }

    fn school_letter(
        &self,
        school: SchoolIx,
        trainees: &[(StudentIx, Seat)],
        groups: &[usize],
    ) -> Letter {
        let id = &self.cohort.schools[school].id;
        let contact = self.contacts.school(school);
        let address = join_filled(&[contact.address, &self.cohort.schools[school].town.text], ", ");
        Letter {
            to: Party::School,
            id: id.clone(),
            name: self.school_name(school).to_owned(),
            subtitle: if address.is_empty() { id.clone() } else { address },
            email: contact.email.to_owned(),
            opening: TO_SCHOOL,
            is_unplaced: false,
            sections: vec![self.trainees_section(school, trainees), self.visitors_section(groups)],
        }
    }

    /// Tells a school its trainees, with a row for each subject that they teach.
    fn trainees_section(&self, school: SchoolIx, trainees: &[(StudentIx, Seat)]) -> Section {
        let mut rows = Vec::new();
        for &(student, seat) in trainees {
            let contact = self.contacts.student(student);
            for &subject in seat.taught.iter() {
                rows.push(row([
                    self.cohort.students[student].name_or_id(),
                    &self.cohort.subjects[subject],
                    self.supervisor(student, school, subject),
                    contact.phone,
                    contact.email,
                ]));
            }
        }
        rows.sort();
        let columns = &[NAME, SUBJECT, SUPERVISOR, PHONE, EMAIL];
        Section { heading: TRAINEES, key: "trainee", columns, identifying: 2, rows }
    }

    /// Tells a school the groups that visit it.
    fn visitors_section(&self, groups: &[usize]) -> Section {
        let mut rows = Vec::new();
        for &index in groups {
            let group = &self.schedule.groups[index];
            rows.push(vec![
                group.name(self.cohort),
                group.period.number().to_string(),
                group.members.len().to_string(),
            ]);
        }
        let columns = &[GROUP, PERIOD, SIZE];
        Section { heading: VISITS, key: "visit", columns, identifying: 1, rows }
    }

    fn teacher_letter(
        &self,
        school: SchoolIx,
        name: &str,
        supervisions: &[(StudentIx, SubjectIx)],
    ) -> Letter {
        let cohort = self.cohort;
        let mut rows = Vec::new();
        for &(student, subject) in supervisions {
            let trainee = cohort.students[student].name_or_id();
            let contact = self.contacts.student(student);
            rows.push(row([trainee, &cohort.subjects[subject], contact.phone, contact.email]));
        }
        rows.sort();
        let columns = &[NAME, SUBJECT, PHONE, EMAIL];
        let trainees = Section { heading: TRAINEES, key: "trainee", columns, identifying: 1, rows };
        Letter {
            to: Party::Teacher,
            id: Notice::teacher_id(&cohort.schools[school].id, name),
            name: name.to_owned(),
            subtitle: cohort.school_label(school),
            email: self.teacher_contact(school, name).email.to_owned(),
            opening: TO_TEACHER,
            is_unplaced: false,
            sections: vec![trainees],
        }
    }

    /// The school's name, or its id if it has none.
    fn school_name(&self, school: SchoolIx) -> &str {
        let school = &self.cohort.schools[school];
        if school.name.is_empty() { &school.id } else { &school.name }
    }

    /// The supervisor's name, or an empty string at a school with no list of teachers.
    ///
    /// If there is none yet, it is the English `TO_BE_NAMED`. That keeps the stored facts
    /// independent of the language, and the export translates it when it lays out the letter.
    fn supervisor(&self, student: StudentIx, school: SchoolIx, subject: SubjectIx) -> &str {
        match self.plan.supervisor(student, subject) {
            Some(name) => name,
            None if self.cohort.schools[school].has_teachers() => TO_BE_NAMED.english(),
            None => "",
        }
    }

    /// The contact details of the teacher with this name. They are empty if there is no such one.
    fn teacher_contact(&self, school: SchoolIx, name: &str) -> Contact<'_> {
        match self.cohort.schools[school].staff.teacher(name) {
            Some(teacher) if !name.is_empty() => self.contacts.teacher(teacher),
            _ => Contact::default(),
        }
    }
}

fn row<const N: usize>(values: [&str; N]) -> Vec<String> {
    values.map(String::from).into()
}
