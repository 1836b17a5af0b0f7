//! Decides what goes into each letter.
//!
//! For privacy, a letter holds only what concerns its recipient. A student learns of their own
//! school, supervisors and groups, and which of their friends go to that school. A school or
//! teacher learns of their own trainees, and a school learns only the size of a group that visits
//! it.

use super::columns::Column::*;
use super::columns::Detail;
use super::letter::{Letter, Section};
use crate::cohort::{
    Cohort, Contact, Contacts, FactKind, Notice, Pair, Party, Plan, Schedule, SchoolIx, Seat,
    StudentIx, SubjectIx, Unit,
};
use crate::groups::{self, Visits};
use crate::language::msg_id;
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

    let mut friends_of_student = vec![Vec::new(); cohort.students.len()];
    for Pair([one, other]) in cohort.pairs().into_iter().filter(|pair| pair.is_together(plan)) {
        friends_of_student[one].push(other);
        friends_of_student[other].push(one);
    }

    let mut letters = Vec::new();
    for student in cohort.active() {
        let mut letter = composer.student_letter(student, &groups_of_student[student]);
        letter.sections.extend(composer.friends_section(&friends_of_student[student]));
        letters.push(letter);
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
            opening: if seat.is_some() {
                msg_id!("letter-placed")
            } else {
                msg_id!("letter-unplaced")
            },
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
        let columns = &[SchoolName, Address, Town, Phone, Email];
        Section {
            heading: msg_id!("letter-school"),
            kind: FactKind::School,
            columns,
            identifying: 0,
            rows,
        }
    }

    /// Tells a student the subjects that they teach, each with its supervisor.
    fn teaching_section(&self, student: StudentIx, seat: Option<Seat>) -> Section {
        let mut rows = Vec::new();
        if let Some(seat) = seat {
            for &subject in seat.taught.iter() {
                let contact = match self.plan.supervisor(student, subject) {
                    Some(name) => self.teacher_contact(seat.school, name),
                    None => Contact::default(),
                };
                rows.push(vec![
                    self.subject(subject),
                    self.supervisor(student, seat.school, subject),
                    contact.phone.into(),
                    contact.email.into(),
                ]);
            }
        }
        let columns = &[Subject, Supervisor, Phone, Email];
        Section {
            heading: msg_id!("letter-teaching"),
            kind: FactKind::Teaching,
            columns,
            identifying: 1,
            rows,
        }
    }

    /// Tells a student their observation groups.
    fn groups_section(&self, groups: &[usize]) -> Section {
        let mut rows = Vec::new();
        for &index in groups {
            let group = &self.schedule.groups[index];
            rows.push(row([&group.name(self.cohort), &group.period.number().to_string()]));
        }
        Section {
            heading: msg_id!("letter-groups"),
            kind: FactKind::Group,
            columns: &[Group, Period],
            identifying: 0,
            rows,
        }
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
        let columns = &[Group, School, Address, Town];
        Section {
            heading: msg_id!("letter-visits"),
            kind: FactKind::Visit,
            columns,
            identifying: 1,
            rows,
        }
    }

    /// Tells a student how far their school is, if that is known in minutes or kilometres.
    fn journey_section(&self, student: StudentIx, school: SchoolIx) -> Option<Section> {
        let travel = self.cohort.travel(&self.cohort.students[student], school)?;
        let (heading, journey) = match self.cohort.geography.unit {
            Unit::Towns => return None,
            Unit::Kilometres => (msg_id!("letter-straight-line"), Detail::Kilometres(travel)),
            Unit::Minutes => (msg_id!("letter-from-home"), Detail::Minutes(travel)),
        };
        let rows = vec![vec![journey]];
        Some(Section { heading, kind: FactKind::Travel, columns: &[Journey], identifying: 0, rows })
    }

    /// Tells a student the names of their friends at the same school, and nothing else about them.
    fn friends_section(&self, friends: &[StudentIx]) -> Option<Section> {
        let name = |&friend: &StudentIx| row([self.cohort.students[friend].name_or_id()]);
        (!friends.is_empty()).then(|| Section {
            heading: msg_id!("letter-friends"),
            kind: FactKind::Friend,
            columns: &[Name],
            identifying: 1,
            rows: friends.iter().map(name).collect(),
        })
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
            opening: msg_id!("letter-to-school"),
            is_unplaced: false,
            sections: vec![self.trainees_section(school, trainees), self.visitors_section(groups)],
        }
    }

    /// Tells a school its trainees, with a row for each subject that they teach.
    fn trainees_section(&self, school: SchoolIx, trainees: &[(StudentIx, Seat)]) -> Section {
        let mut rows = Vec::new();
        for &(student, seat) in trainees {
            let contact = self.contacts.student(student);
            if seat.taught.is_empty() {
                rows.push(row([
                    self.cohort.students[student].name_or_id(),
                    "",
                    "",
                    contact.phone,
                    contact.email,
                ]));
            }
            for &subject in seat.taught.iter() {
                rows.push(vec![
                    self.cohort.students[student].name_or_id().into(),
                    self.subject(subject),
                    self.supervisor(student, school, subject),
                    contact.phone.into(),
                    contact.email.into(),
                ]);
            }
        }
        sort(&mut rows);
        let columns = &[Name, Subject, Supervisor, Phone, Email];
        Section {
            heading: msg_id!("letter-trainees"),
            kind: FactKind::Trainee,
            columns,
            identifying: 2,
            rows,
        }
    }

    /// Tells a school the groups that visit it.
    fn visitors_section(&self, groups: &[usize]) -> Section {
        let mut rows = Vec::new();
        for &index in groups {
            let group = &self.schedule.groups[index];
            rows.push(row([
                &group.name(self.cohort),
                &group.period.number().to_string(),
                &group.members.len().to_string(),
            ]));
        }
        let columns = &[Group, Period, GroupSize];
        Section {
            heading: msg_id!("letter-visits"),
            kind: FactKind::Visit,
            columns,
            identifying: 1,
            rows,
        }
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
        sort(&mut rows);
        let columns = &[Name, Subject, Phone, Email];
        let trainees = Section {
            heading: msg_id!("letter-trainees"),
            kind: FactKind::Trainee,
            columns,
            identifying: 1,
            rows,
        };
        Letter {
            to: Party::Teacher,
            id: Notice::teacher_id(&cohort.schools[school].id, name),
            name: name.to_owned(),
            subtitle: cohort.school_label(school),
            email: self.teacher_contact(school, name).email.to_owned(),
            opening: msg_id!("letter-to-teacher"),
            is_unplaced: false,
            sections: vec![trainees],
        }
    }

    /// The school's name, or its id if it has none.
    fn school_name(&self, school: SchoolIx) -> &str {
        let school = &self.cohort.schools[school];
        if school.name.is_empty() { &school.id } else { &school.name }
    }

    fn subject(&self, subject: SubjectIx) -> Detail {
        self.cohort.subjects[subject].as_str().into()
    }

    /// The supervisor's name. It is empty at a school with no list of teachers.
    fn supervisor(&self, student: StudentIx, school: SchoolIx, subject: SubjectIx) -> Detail {
        match self.plan.supervisor(student, subject) {
            Some(name) => name.into(),
            None if self.cohort.schools[school].has_teachers() => Detail::ToBeNamed,
            None => "".into(),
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

fn row<const N: usize>(values: [&str; N]) -> Vec<Detail> {
    values.map(Detail::from).into()
}

/// Sorts rows by their stored text, so that the order of the facts is the same in every language.
fn sort(rows: &mut [Vec<Detail>]) {
    rows.sort_by(|one, other| one.iter().map(Detail::stored).cmp(other.iter().map(Detail::stored)));
}
