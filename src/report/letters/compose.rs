//! What goes into each letter.

use super::phrases::*;
use super::{Letter, Section};
use crate::cohort::{
    Cohort, Contact, Contacts, Notice, Party, Plan, Schedule, SchoolIx, Seat, StudentIx, SubjectIx,
    Unit,
};
use crate::groups::{self, Visits};
use crate::text::join_filled;

/// A letter for each student who has not withdrawn, and for each school and teacher who gets anybody.
pub fn compose(cohort: &Cohort, plan: &Plan, schedule: &Schedule) -> Vec<Letter> {
    let term = Term {
        cohort,
        plan,
        schedule,
        visits: groups::visits(cohort, schedule),
        contacts: Contacts::new(cohort),
    };
    let (mut groups_of, mut visitors_at) =
        (vec![Vec::new(); cohort.students.len()], vec![Vec::new(); cohort.schools.len()]);
    for (index, (group, visits)) in schedule.groups.iter().zip(&term.visits).enumerate() {
        group.members.iter().for_each(|&member| groups_of[member].push(index));
        visits.schools.iter().for_each(|&school| visitors_at[school].push(index));
    }
    let mut letters: Vec<Letter> =
        cohort.active().map(|student| term.for_student(student, &groups_of[student])).collect();
    for (school, (trainees, visitors)) in
        plan.by_school(cohort).iter().zip(&visitors_at).enumerate()
    {
        letters.extend(
            (trainees.len() + visitors.len() > 0)
                .then(|| term.for_school(school, trainees, visitors)),
        );
    }
    let loads = plan.by_teacher().into_iter();
    letters.extend(loads.map(|((school, teacher), load)| term.for_teacher(school, teacher, &load)));
    letters
}

struct Term<'a> {
    cohort: &'a Cohort,
    plan: &'a Plan,
    schedule: &'a Schedule,
    visits: Vec<Visits>,
    contacts: Contacts<'a>,
}

fn cells<const N: usize>(cells: [&str; N]) -> Vec<String> {
    cells.map(String::from).into()
}

impl Term<'_> {
    fn school_name(&self, school: SchoolIx) -> &str {
        let school = &self.cohort.schools[school];
        if school.name.is_empty() { &school.id } else { &school.name }
    }

    /// Empty at a school without teachers.
    fn supervisor(&self, student: StudentIx, school: SchoolIx, subject: SubjectIx) -> &str {
        let has_teachers = self.cohort.schools[school].has_teachers();
        let unnamed = if has_teachers { TO_BE_NAMED.english() } else { "" };
        self.plan.supervisor(student, subject).unwrap_or(unnamed)
    }

    fn teachers_contact(&self, school: SchoolIx, name: &str) -> Contact<'_> {
        let teacher = self.cohort.schools[school].staff.teacher(name).filter(|_| !name.is_empty());
        teacher.map(|teacher| self.contacts.teacher(teacher)).unwrap_or_default()
    }

    fn for_student(&self, student: StudentIx, groups: &[usize]) -> Letter {
        let (cohort, person, seat) =
            (self.cohort, &self.cohort.students[student], self.plan.seat(student));
        let school = seat.map(|Seat { school, .. }| {
            let contact = self.contacts.school(school);
            cells([
                self.school_name(school),
                contact.address,
                &cohort.schools[school].town.text,
                contact.phone,
                contact.email,
            ])
        });
        let mut teaching = Vec::new();
        for (school, &subject) in
            seat.iter().flat_map(|seat| seat.taught.iter().map(|subject| (seat.school, subject)))
        {
            let name = self.supervisor(student, school, subject);
            let contact = self.teachers_contact(school, name);
            teaching.push(cells([&cohort.subjects[subject], name, contact.phone, contact.email]));
        }
        let (mut own_groups, mut visits) = (Vec::new(), Vec::new());
        for (group, hosts) in
            groups.iter().map(|&index| (&self.schedule.groups[index], &self.visits[index].schools))
        {
            let name = group.name(cohort);
            own_groups.push(cells([&name, &group.period.number().to_string()]));
            let visit = |&host: &SchoolIx| {
                cells([
                    &name,
                    self.school_name(host),
                    self.contacts.school(host).address,
                    &cohort.schools[host].town.text,
                ])
            };
            visits.extend(hosts.iter().map(visit));
        }
        let mut letter = Letter {
            to: Party::Student,
            id: person.id.clone(),
            name: person.name_or_id().to_owned(),
            aside: person.id.clone(),
            email: self.contacts.student(student).email.to_owned(),
            opening: if seat.is_some() { PLACED } else { UNPLACED },
            sections: vec![
                Section {
                    heading: SCHOOL,
                    key: "school",
                    columns: &[SCHOOLS_NAME, ADDRESS, TOWN, PHONE, EMAIL],
                    identifying: 0,
                    rows: Vec::from_iter(school),
                },
                Section {
                    heading: TEACHING,
                    key: "teaching",
                    columns: &[SUBJECT, SUPERVISOR, PHONE, EMAIL],
                    identifying: 1,
                    rows: teaching,
                },
                Section {
                    heading: GROUPS,
                    key: "group",
                    columns: &[GROUP, PERIOD],
                    identifying: 0,
                    rows: own_groups,
                },
                Section {
                    heading: VISITS,
                    key: "visit",
                    columns: &[GROUP, SCHOOL, ADDRESS, TOWN],
                    identifying: 1,
                    rows: visits,
                },
            ],
        };
        letter.sections.extend(seat.and_then(|seat| self.journey(student, seat.school)));
        letter
    }

    fn journey(&self, student: StudentIx, school: SchoolIx) -> Option<Section> {
        let unit = Some(self.cohort.geography.unit).filter(|&unit| unit != Unit::Towns)?;
        let rows =
            vec![vec![unit.describe(self.cohort.travel(&self.cohort.students[student], school)?)]];
        let heading = if unit == Unit::Kilometres { IN_A_STRAIGHT_LINE } else { FROM_HOME };
        Some(Section { heading, key: "travel", columns: &[JOURNEY], identifying: 0, rows })
    }

    fn for_school(
        &self,
        school: SchoolIx,
        trainees: &[(StudentIx, Seat)],
        visitors: &[usize],
    ) -> Letter {
        let cohort = self.cohort;
        let mut rows = Vec::new();
        for (student, &subject) in trainees
            .iter()
            .flat_map(|(student, seat)| seat.taught.iter().map(|subject| (*student, subject)))
        {
            let (name, contact) =
                (cohort.students[student].name_or_id(), self.contacts.student(student));
            rows.push(cells([
                name,
                &cohort.subjects[subject],
                self.supervisor(student, school, subject),
                contact.phone,
                contact.email,
            ]));
        }
        rows.sort();
        let visit = |&index: &usize| {
            let group = &self.schedule.groups[index];
            vec![
                group.name(cohort),
                group.period.number().to_string(),
                group.members.len().to_string(),
            ]
        };
        let (contact, own) = (self.contacts.school(school), &cohort.schools[school]);
        let place = join_filled(&[contact.address, &own.town.text], ", ");
        Letter {
            to: Party::School,
            id: own.id.clone(),
            name: self.school_name(school).to_owned(),
            aside: if place.is_empty() { own.id.clone() } else { place },
            email: contact.email.to_owned(),
            opening: TO_SCHOOL,
            sections: vec![
                Section {
                    heading: TRAINEES,
                    key: "trainee",
                    columns: &[NAME, SUBJECT, SUPERVISOR, PHONE, EMAIL],
                    identifying: 2,
                    rows,
                },
                Section {
                    heading: VISITS,
                    key: "visit",
                    columns: &[GROUP, PERIOD, SIZE],
                    identifying: 1,
                    rows: visitors.iter().map(visit).collect(),
                },
            ],
        }
    }

    fn for_teacher(&self, school: SchoolIx, name: &str, load: &[(StudentIx, SubjectIx)]) -> Letter {
        let cohort = self.cohort;
        let row = |&(student, subject): &(StudentIx, SubjectIx)| {
            let contact = self.contacts.student(student);
            cells([
                cohort.students[student].name_or_id(),
                &cohort.subjects[subject],
                contact.phone,
                contact.email,
            ])
        };
        let mut rows: Vec<_> = load.iter().map(row).collect();
        rows.sort();
        Letter {
            to: Party::Teacher,
            id: Notice::teacher_id(&cohort.schools[school].id, name),
            name: name.to_owned(),
            aside: cohort.school_label(school),
            email: self.teachers_contact(school, name).email.to_owned(),
            opening: TO_TEACHER,
            sections: vec![Section {
                heading: TRAINEES,
                key: "trainee",
                columns: &[NAME, SUBJECT, PHONE, EMAIL],
                identifying: 1,
                rows,
            }],
        }
    }
}
