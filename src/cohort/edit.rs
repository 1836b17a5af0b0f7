//! What-if changes to a cohort. They name things by id, so that they outlive a change to the lists.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::staff_edit::set_own;
use super::{
    Cell, Choice, Cohort, MOST_PLACES, School, SchoolIx, Settings, Slot, StaffEdit, Student, StudentIx, SubjectIx,
    Subjects,
};
use crate::text;

/// Stored as it is: see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "edit", rename_all = "kebab-case")]
pub enum Edit {
    Places {
        school: String,
        subject: String,
        places: u32,
    },
    Total {
        school: String,
        total: Option<u32>,
    },
    Close {
        school: String,
        closed: bool,
    },
    AddSchool {
        school: String,
        name: String,
        #[serde(rename = "type")]
        kind: String,
        town: String,
    },
    AddStudent {
        student: String,
        name: String,
        subjects: Vec<String>,
    },
    Student {
        student: String,
        name: String,
        subjects: Vec<String>,
    },
    List {
        student: String,
        schools: Vec<String>,
        exclude: Vec<String>,
    },
    Previous {
        student: String,
        schools: Vec<String>,
    },
    Home {
        student: String,
        home: String,
    },
    MaxTravel {
        student: String,
        most: Option<u32>,
    },
    Withdraw {
        student: String,
        withdrawn: bool,
    },
    Priority {
        student: String,
        priority: bool,
    },
    Pin {
        student: String,
        school: Option<String>,
    },
    Substitution {
        on: bool,
    },
    Teacher {
        school: String,
        teacher: String,
        #[serde(flatten)]
        change: StaffEdit,
    },
    /// It counts while the student is pinned to the school.
    Supervisor {
        student: String,
        school: String,
        subject: String,
        teacher: Option<String>,
    },
    /// A value in one of the user's own columns.
    Own {
        student: String,
        column: String,
        value: String,
    },
    /// `at` is a school or a town, as a list spells it.
    Visits {
        at: String,
        allowed: bool,
    },
    Setting {
        setting: String,
        value: String,
    },
}

impl Edit {
    /// Sets a cell's capacity. `None` lifts a cap, or empties a subject.
    pub fn capacity(cohort: &Cohort, cell: Cell, places: Option<u32>) -> Self {
        let school = cohort.schools[cell.school].id.clone();
        match cell.slot {
            Slot::Total => Self::Total { school, total: places },
            Slot::Subject(subject) => {
                let places = cohort.schools[cell.school].listing_for(subject, places.unwrap_or(0));
                Self::Places { school, subject: cohort.subjects[subject].clone(), places }
            }
        }
    }

    /// `None` unpins.
    pub fn pin(cohort: &Cohort, student: StudentIx, school: Option<SchoolIx>) -> Self {
        Self::Pin {
            student: cohort.students[student].id.clone(),
            school: school.map(|school| cohort.schools[school].id.clone()),
        }
    }

    pub fn setting(name: &str, value: impl ToString) -> Self {
        Self::Setting { setting: name.to_owned(), value: value.to_string() }
    }

    /// What `--seed` comes to under a draw, unless it changes nothing.
    pub fn of_seed(cohort: &Cohort, seed: u64) -> Option<Self> {
        (cohort.seed(Some(seed)) != seed).then(|| Self::setting("seed", seed))
    }

    /// Whether the two edits set the same thing, so that the later one replaces the earlier.
    pub fn same_target(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other) && self.target() == other.target()
    }

    /// Whose it is, and what of theirs it sets.
    fn target(&self) -> (&str, String) {
        match self {
            Self::Places { school, subject, .. } => (school, subject.clone()),
            Self::Teacher { school, teacher, change } => (school, format!("{teacher}/{}", change.target())),
            Self::Supervisor { student, school, subject, .. } => (student, format!("{school}/{subject}")),
            Self::Own { student, column, .. } => (student, column.clone()),
            Self::Total { school: id, .. }
            | Self::Close { school: id, .. }
            | Self::AddSchool { school: id, .. }
            | Self::AddStudent { student: id, .. }
            | Self::Student { student: id, .. }
            | Self::List { student: id, .. }
            | Self::Previous { student: id, .. }
            | Self::Home { student: id, .. }
            | Self::MaxTravel { student: id, .. }
            | Self::Withdraw { student: id, .. }
            | Self::Priority { student: id, .. }
            | Self::Pin { student: id, .. }
            | Self::Visits { at: id, .. }
            | Self::Setting { setting: id, .. } => (id, String::new()),
            Self::Substitution { .. } => ("", String::new()),
        }
    }

    /// Whether a plan may have to be made again after it.
    pub fn bears_on_plan(&self) -> bool {
        match self {
            Self::Setting { setting, .. } => Settings::bears_on_plan(setting),
            _ => !matches!(self, Self::Own { .. } | Self::Visits { .. }),
        }
    }

    /// The edit that would set the same thing to the value that it has in `cohort`.
    pub fn value_in(&self, cohort: &Cohort) -> Option<Self> {
        let id = self.target().0.to_owned();
        let school = || cohort.schools.iter().find(|school| school.id == id);
        let student = || cohort.students.iter().find(|student| student.id == id);
        Some(match self {
            Self::Places { subject, .. } => {
                let places = school()?.listed_places(cohort.find_subject(subject)?);
                Self::Places { places, school: id, subject: subject.clone() }
            }
            Self::Total { .. } => Self::Total { total: school()?.total, school: id },
            Self::Close { .. } => Self::Close { closed: school()?.closed, school: id },
            Self::AddSchool { .. } | Self::AddStudent { .. } => return None,
            Self::Student { .. } => {
                let subjects = cohort.subject_names(student()?.subjects).into_iter().map(String::from).collect();
                Self::Student { name: student()?.name.clone(), subjects, student: id }
            }
            Self::List { .. } => Self::List {
                schools: Choice::spellings(&student()?.choices, cohort),
                exclude: Choice::spellings(&student()?.exclude, cohort),
                student: id,
            },
            Self::Previous { .. } => {
                Self::Previous { schools: Choice::spellings(&student()?.previous, cohort), student: id }
            }
            Self::Home { .. } => Self::Home { home: student()?.home.text.clone(), student: id },
            Self::MaxTravel { .. } => Self::MaxTravel { most: student()?.max_travel, student: id },
            Self::Withdraw { .. } => Self::Withdraw { withdrawn: student()?.withdrawn, student: id },
            Self::Priority { .. } => Self::Priority { priority: student()?.priority, student: id },
            Self::Pin { .. } => {
                Self::Pin { school: student()?.pin.map(|pin| cohort.schools[pin].id.clone()), student: id }
            }
            Self::Substitution { .. } => Self::Substitution { on: !cohort.substitution_off },
            Self::Teacher { teacher, change, .. } => {
                let change = change.value_in(cohort, school()?.staff.teacher(teacher)?)?;
                Self::Teacher { teacher: teacher.clone(), change, school: id }
            }
            Self::Supervisor { school, subject, .. } => {
                let wanted = (cohort.student_with_id(&id).ok()?, cohort.find_subject(subject)?);
                let appointments = &cohort.schools[cohort.school_with_id(school).ok()?].staff.appointments;
                let teacher =
                    appointments.iter().find(|own| (own.student, own.subject) == wanted).map(|own| own.teacher.clone());
                Self::Supervisor { student: id, school: school.clone(), subject: subject.clone(), teacher }
            }
            Self::Own { column, .. } => {
                let value = cohort.student_columns.iter().zip(&student()?.extra).find(|(header, _)| *header == column);
                Self::Own {
                    value: value.map(|(_, value)| value.clone()).unwrap_or_default(),
                    student: id,
                    column: column.clone(),
                }
            }
            Self::Visits { .. } => {
                Self::Visits { allowed: !Choice::spellings(&cohort.no_visits, cohort).contains(&id), at: id }
            }
            Self::Setting { .. } => Self::Setting { value: cohort.settings.get(&id).to_owned(), setting: id },
        })
    }
}

impl Cohort {
    /// Applies the edit, or says why it does not apply. Existing rows keep their indices.
    pub fn apply(&mut self, edit: &Edit) -> Result<(), String> {
        use Edit::{AddSchool, Home, List, MaxTravel, Setting};
        if !matches!(edit, AddSchool { .. } | Home { .. } | List { .. } | MaxTravel { .. } | Setting { .. }) {
            return self.change(edit);
        }
        // These may open more schools to a student, or put a journey under a limit.
        let mut changed = self.clone();
        changed.change(edit)?;
        if matches!(edit, Setting { .. }) {
            changed.check_size()?;
        }
        let mut gaps = changed.gaps(true);
        if !gaps.is_empty() {
            let known = self.gaps(true);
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
            Edit::Places { school, subject, places } => {
                self.school_with_id(school)?;
                let subject = self.subject_or_new(subject);
                self.school_mut(school)?.set_places(subject, (*places).min(MOST_PLACES));
            }
            Edit::Total { school, total } => self.school_mut(school)?.total = total.map(|total| total.min(MOST_PLACES)),
            Edit::Close { school, closed } => self.school_mut(school)?.closed = *closed,
            Edit::AddSchool { school, name, kind, town } => {
                if self.school_with_id(school).is_ok() {
                    return Err(format!("there is already a school {school}"));
                }
                let (kind, town) = (kind.as_str().into(), town.as_str().into());
                self.schools.push(Arc::new(School {
                    id: school.clone(),
                    name: name.clone(),
                    kind,
                    town,
                    ..School::default()
                }));
                self.mark_repeated_school_names();
            }
            Edit::AddStudent { student, name, subjects } => {
                if self.students.iter().any(|known| known.id == *student) {
                    return Err(format!("there is already a student {student}"));
                }
                let subjects = self.subjects_or_new(subjects)?;
                self.students.push(Arc::new(Student::new(student, name, subjects)));
            }
            Edit::Student { student, name, subjects } => {
                self.student_mut(student)?;
                let subjects = self.subjects_or_new(subjects)?;
                let student = self.student_mut(student)?;
                (student.name, student.subjects) = (name.clone(), subjects);
            }
            Edit::List { student, schools, exclude } => {
                let lists = (self.choices(schools)?, self.choices(exclude)?);
                let student = self.student_mut(student)?;
                (student.choices, student.exclude) = lists;
            }
            Edit::Previous { student, schools } => self.student_mut(student)?.previous = self.choices(schools)?,
            Edit::Home { student, home } => self.student_mut(student)?.home = home.as_str().into(),
            Edit::MaxTravel { student, most } => self.student_mut(student)?.max_travel = *most,
            Edit::Withdraw { student, withdrawn } => self.student_mut(student)?.withdrawn = *withdrawn,
            Edit::Priority { student, priority } => self.student_mut(student)?.priority = *priority,
            Edit::Pin { student, school } => {
                let pin = school.as_ref().map(|school| self.school_with_id(school)).transpose()?;
                self.student_mut(student)?.pin = pin;
            }
            Edit::Substitution { on } => self.substitution_off = !on,
            Edit::Teacher { school, teacher, change } => {
                self.change_teacher(self.school_with_id(school)?, teacher, change)?
            }
            Edit::Supervisor { student, school, subject, teacher } => {
                let subject = self.find_subject(subject).ok_or_else(|| format!("there is no subject {subject}"))?;
                self.appoint(self.school_with_id(school)?, self.student_with_id(student)?, subject, teacher.as_ref());
            }
            Edit::Own { student, column, value } => {
                let student = self.student_with_id(student)?;
                set_own(
                    &mut self.student_columns,
                    &mut Arc::make_mut(&mut self.students[student]).extra,
                    column,
                    value,
                );
            }
            Edit::Visits { at, allowed } => {
                let places = self.choices(std::slice::from_ref(at))?;
                self.no_visits.retain(|place| !places.contains(place));
                self.no_visits.extend(places.into_iter().filter(|_| !allowed));
            }
            Edit::Setting { setting, value } => self.change_setting(setting, value)?,
        }
        if matches!(edit, Edit::Student { .. } | Edit::Withdraw { .. } | Edit::Pin { .. }) {
            self.review_appointments();
        }
        Ok(())
    }

    fn change_setting(&mut self, setting: &str, value: &str) -> Result<(), String> {
        let name = Settings::name_for(setting).map_err(|why| format!("\"{setting}\" {why}"))?;
        self.settings.set(name, value).map_err(|why| format!("\"{value}\" {}", why.trim_end_matches('.')))
    }

    fn school_with_id(&self, id: &str) -> Result<SchoolIx, String> {
        let found = self.schools.iter().position(|school| school.id == id && !school.gone);
        found.ok_or_else(|| format!("school {id} is not in the lists"))
    }

    fn school_mut(&mut self, id: &str) -> Result<&mut School, String> {
        let school = self.school_with_id(id)?;
        Ok(Arc::make_mut(&mut self.schools[school]))
    }

    fn student_with_id(&self, id: &str) -> Result<StudentIx, String> {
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
                (Err(_), Some(("town", town))) => Choice::Town(Box::new(town.into())),
                (Err(_), Some(("type", kind))) => Choice::Kind(Box::new(kind.into())),
                (Err(_), _) if spelling == "any" || spelling == "*" => Choice::Any,
                (school, _) => Choice::School(school?),
            };
            if !choices.contains(&choice) {
                choices.push(choice);
            }
        }
        Ok(choices)
    }

    fn subjects_or_new(&mut self, names: &[String]) -> Result<Subjects, String> {
        let subjects: Vec<SubjectIx> = names.iter().map(|name| self.subject_or_new(name)).collect();
        Subjects::from_slice(&subjects).ok_or_else(|| "a student has one subject or two different ones".to_owned())
    }

    /// A school column that no student named was carried along unread; naming it makes it a subject.
    pub(super) fn subject_or_new(&mut self, name: &str) -> SubjectIx {
        if let Some(subject) = self.find_subject(name) {
            return subject;
        }
        let (subject, key) = (self.subjects.len(), text::fold(name));
        let Some(column) = self.school_columns.iter().position(|header| text::fold(header) == key) else {
            self.subjects.push(name.to_owned());
            return subject;
        };
        self.subjects.push(self.school_columns.remove(column));
        for school in self.schools.iter_mut().filter(|school| column < school.extra.len()) {
            let school = Arc::make_mut(school);
            let places = crate::text::number::places(&school.extra.remove(column));
            // Beside teachers, a number in the grid gives no place by itself.
            school.set_places(subject, places.ok().flatten().filter(|_| school.staff.teachers.is_empty()).unwrap_or(0));
        }
        subject
    }
}
