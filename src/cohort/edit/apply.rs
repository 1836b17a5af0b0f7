//! Carries out an edit.

use std::sync::Arc;

use super::Edit;
use super::own_columns::set_own_value;
use crate::cohort::{
    Choice, Cohort, Journeys, MOST_PLACES, Party, School, SchoolIx, Setting, Student, StudentIx,
    SubjectIx, Subjects, TravelLimit,
};
use crate::text;

impl Cohort {
    /// Applies the edit, or says why it does not apply. Existing rows keep their indices.
    pub fn apply(&mut self, edit: &Edit) -> Result<(), String> {
        use Edit::{AddSchool, Home, List, MaxTravel, Setting};
        if !matches!(
            edit,
            AddSchool { .. } | Home { .. } | List { .. } | MaxTravel { .. } | Setting { .. }
        ) {
            return self.change(edit);
        }
        // These may open more schools to a student, or put a journey under a limit.
        let mut changed = self.clone();
        changed.change(edit)?;
        if matches!(edit, Setting { .. }) {
            changed.check_size()?;
        }
        if matches!(edit, AddSchool { .. } | Home { .. }) {
            changed.update_journey_bound();
        }
        let mut gaps = changed.gaps(Journeys::UnderLimits);
        if !gaps.is_empty() {
            let known = self.gaps(Journeys::UnderLimits);
            gaps.retain(|gap| !known.contains(gap));
        }
        if let Some(gap) = gaps.first() {
            return Err(format!("a limit on travel applies, but {}", gap.describe()));
        }
        *self = changed;
        Ok(())
    }

    fn change(&mut self, edit: &Edit) -> Result<(), String> {
        match edit {
            Edit::Places { school, subject, places, added } => {
                self.school_with_id(school)?;
                let subject = self.find_or_add_subject(subject);
                let (school, places) = (self.school_mut(school)?, (*places).min(MOST_PLACES));
                school.set_places(subject, places);
                school.set_added_places(subject, (*added).min(MOST_PLACES - places));
            }
            Edit::Total { school, total } => {
                self.school_mut(school)?.total = total.map(|total| total.min(MOST_PLACES))
            }
            Edit::Close { school, closed } => self.school_mut(school)?.closed = *closed,
            Edit::AddSchool { school, name, kind, town } => {
                if self.school_with_id(school).is_ok() {
                    return Err(format!("there is already a school {school}"));
                }
                let (kind, town) = (kind.as_str().into(), self.geography.town(town));
                self.schools.push(Arc::new(School {
                    id: school.clone(),
                    name: name.clone(),
                    school_type: kind,
                    town,
                    ..School::default()
                }));
                self.mark_repeated_school_names();
            }
            Edit::AddStudent { student, name, subjects } => {
                if self.students.iter().any(|known| known.id == *student) {
                    return Err(format!("there is already a student {student}"));
                }
                let subjects = self.find_or_add_subjects(subjects)?;
                self.students.push(Arc::new(Student::new(student, name, subjects)));
            }
            Edit::Student { student, name, subjects } => {
                self.student_mut(student)?;
                let subjects = self.find_or_add_subjects(subjects)?;
                let student = self.student_mut(student)?;
                (student.name, student.subjects) = (name.clone(), subjects);
            }
            Edit::List { student, schools, exclude } => {
                let lists = (self.choices(schools)?, self.choices(exclude)?);
                let student = self.student_mut(student)?;
                (student.choices, student.exclude) = lists;
            }
            Edit::Previous { student, schools } => {
                self.student_mut(student)?.previous = self.choices(schools)?
            }
            Edit::Home { student, home } => {
                self.student_mut(student)?.home = self.geography.town(home)
            }
            Edit::MaxTravel { student, most } => self.student_mut(student)?.max_travel = *most,
            Edit::Withdraw { student, withdrawn } => {
                self.student_mut(student)?.withdrawn = *withdrawn
            }
            Edit::Priority { student, priority } => self.student_mut(student)?.priority = *priority,
            Edit::Pin { student, school } => {
                let pin = school.as_ref().map(|school| self.school_with_id(school)).transpose()?;
                self.student_mut(student)?.pin = pin;
            }
            Edit::Substitution { on } => self.substitution_off = !on,
            Edit::Teacher { school, teacher, change } => {
                self.apply_staff_edit(self.school_with_id(school)?, teacher, change)?
            }
            Edit::Supervisor { student, school, subject, teacher } => {
                let subject = self
                    .find_subject(subject)
                    .ok_or_else(|| format!("there is no subject {subject}"))?;
                self.appoint(
                    self.school_with_id(school)?,
                    self.student_with_id(student)?,
                    subject,
                    teacher.as_ref(),
                );
            }
            Edit::Own { student, column, value } => {
                let student = self.student_with_id(student)?;
                let column = self.find_or_add_own_column(Party::Student, column);
                set_own_value(&mut Arc::make_mut(&mut self.students[student]).extra, column, value);
            }
            Edit::Visits { at, allowed } => {
                let places = self.choices(std::slice::from_ref(at))?;
                self.no_visits.retain(|place| !places.contains(place));
                self.no_visits.extend(places.into_iter().filter(|_| !allowed));
            }
            Edit::Setting { setting, value } => self.change_setting(setting, value)?,
        }
        if matches!(edit, Edit::Student { .. } | Edit::Withdraw { .. } | Edit::Pin { .. }) {
            self.refresh_appointments();
        }
        Ok(())
    }

    fn change_setting(&mut self, name: &str, value: &str) -> Result<(), String> {
        let setting = Setting::parse(name).map_err(|why| format!("\"{name}\" {why}"))?;
        let refusal = |why: &str| format!("\"{value}\" {}", why.trim_end_matches('.'));
        if setting == Setting::MaxTravel {
            TravelLimit::parse_in(self.geography.unit, value).map_err(refusal)?;
        }
        self.settings.set(setting, value).map_err(|why| refusal(&why))
    }

    pub(super) fn school_with_id(&self, id: &str) -> Result<SchoolIx, String> {
        let found = self.schools.iter().position(|school| school.id == id && !school.gone);
        found.ok_or_else(|| format!("school {id} is not in the lists"))
    }

    fn school_mut(&mut self, id: &str) -> Result<&mut School, String> {
        let school = self.school_with_id(id)?;
        Ok(Arc::make_mut(&mut self.schools[school]))
    }

    pub(super) fn student_with_id(&self, id: &str) -> Result<StudentIx, String> {
        self.students
            .iter()
            .position(|student| student.id == id)
            .ok_or_else(|| format!("student {id} is not in the lists"))
    }

    fn student_mut(&mut self, id: &str) -> Result<&mut Student, String> {
        let student = self.student_with_id(id)?;
        Ok(Arc::make_mut(&mut self.students[student]))
    }

    fn choices(&self, spellings: &[String]) -> Result<Vec<Choice>, String> {
        let mut choices = Vec::new();
        for spelling in spellings {
            let choice = match (self.school_with_id(spelling), spelling.split_once(':')) {
                (Err(_), Some(("town", town))) => Choice::Town(Box::new(self.geography.town(town))),
                (Err(_), Some(("type", kind))) => Choice::SchoolType(Box::new(kind.into())),
                (Err(_), _) if spelling == "any" || spelling == "*" => Choice::Any,
                (school, _) => Choice::School(school?),
            };
            if !choices.contains(&choice) {
                choices.push(choice);
            }
        }
        Ok(choices)
    }

    fn find_or_add_subjects(&mut self, names: &[String]) -> Result<Subjects, String> {
        let subjects: Vec<SubjectIx> =
            names.iter().map(|name| self.find_or_add_subject(name)).collect();
        Subjects::from_slice(&subjects)
            .ok_or_else(|| "a student has one subject or two different ones".to_owned())
    }

    /// A school column that no student named was carried along unread; naming it makes it a subject.
    pub(super) fn find_or_add_subject(&mut self, name: &str) -> SubjectIx {
        if let Some(subject) = self.find_subject(name) {
            return subject;
        }
        let (subject, key) = (self.subjects.len(), text::fold(name));
        let Some(column) = self.school_columns.iter().position(|header| text::fold(header) == key)
        else {
            self.subjects.push(name.to_owned());
            return subject;
        };
        self.subjects.push(self.school_columns.remove(column));
        for school in self.schools.iter_mut().filter(|school| column < school.extra.len()) {
            let school = Arc::make_mut(school);
            let places = crate::text::number::places(&school.extra.remove(column));
            // Beside teachers, a number in the grid gives no place by itself.
            school.set_places(
                subject,
                places.ok().flatten().filter(|_| school.staff.teachers.is_empty()).unwrap_or(0),
            );
        }
        subject
    }
}
