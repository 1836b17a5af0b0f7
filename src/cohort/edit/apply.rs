//! Applies an edit to a cohort. Edits to teachers and supervisors are in `apply_staff.rs`.

use std::collections::HashSet;
use std::sync::Arc;

use super::own_columns::set_own_value;
use super::{Edit, StaffEdit};
use crate::cohort::{
    Cohort, Journeys, MOST_PLACES, OfficeRule, Party, School, SchoolColumn, Setting, Student,
    StudentColumn, Tier, TravelLimit,
};
use crate::language::{Message, msg};

impl Cohort {
    /// Applies the edit, or says why it cannot be applied. Existing rows keep their indices.
    pub fn apply(&mut self, edit: &Edit) -> Result<(), Message> {
        // These edits may open more schools to a student, or put a journey under a limit. They are
        // tried on a copy, because the result must be checked before it is accepted.
        let needs_checks = matches!(
            edit,
            Edit::AddSchool { .. }
                | Edit::Home { .. }
                | Edit::List { .. }
                | Edit::MaxTravel { .. }
                | Edit::Setting { .. }
                | Edit::Rule { .. }
                | Edit::Exception { .. }
        );
        if !needs_checks {
            return self.change(edit);
        }
        let mut changed = self.clone();
        changed.change(edit)?;
        if matches!(edit, Edit::Setting { .. } | Edit::Rule { .. }) {
            changed.check_size()?;
        }
        if matches!(edit, Edit::AddSchool { .. } | Edit::Home { .. }) {
            changed.update_journey_bound();
        }
        changed.check_no_new_gaps(self)?;
        *self = changed;
        Ok(())
    }

    /// Fails if a limit on travel needs data that is missing, unless it was already so in `before`.
    fn check_no_new_gaps(&self, before: &Self) -> Result<(), Message> {
        let gaps = self.travel_gaps(Journeys::UnderLimits);
        if gaps.is_empty() {
            return Ok(());
        }
        let old_gaps = before.travel_gaps(Journeys::UnderLimits);
        match gaps.iter().find(|gap| !old_gaps.contains(gap)) {
            Some(gap) => Err(msg!("edit-limit-needs-journey").followed_by(gap.describe())),
            None => Ok(()),
        }
    }

    /// Makes the change itself, without the checks on the cohort as a whole.
    fn change(&mut self, edit: &Edit) -> Result<(), Message> {
        // Lists in which only some students have subjects could not be read back.
        if self.is_without_subjects() && self.adds_subjects(edit) {
            return Err(msg!("edit-without-subjects"));
        }
        match edit {
            Edit::Places { school, subject, places, added } => {
                // The school is checked first, so that a failed edit adds no subject.
                self.school_with_id(school)?;
                let subject = self.find_or_add_subject(subject);
                let school = self.school_mut(school)?;
                let places = (*places).min(MOST_PLACES);
                school.set_listed_places(subject, places);
                school.set_added_places(subject, (*added).min(MOST_PLACES - places));
            }
            Edit::Total { school, total } => {
                self.school_mut(school)?.total = total.map(|total| total.min(MOST_PLACES))
            }
            Edit::Minimum { school, minimum } => self.school_mut(school)?.minimum = *minimum,
            Edit::Close { school, closed } => self.school_mut(school)?.closed = *closed,
            Edit::AddSchool { school, name, kind, town } => {
                if self.school_with_id(school).is_ok() {
                    return Err(msg!("edit-school-exists", id = school));
                }
                self.schools.push(Arc::new(School {
                    id: school.clone(),
                    name: name.clone(),
                    school_type: self.geography.town(kind),
                    town: self.geography.town(town),
                    ..School::default()
                }));
                self.mark_repeated_school_names();
            }
            Edit::AddStudent { student, name, subjects } => {
                if self.students.iter().any(|known| known.id == *student) {
                    return Err(msg!("edit-student-exists", id = student));
                }
                let subjects = self.find_or_add_subjects(subjects)?;
                self.students.push(Arc::new(Student::new(student, name, subjects)));
            }
            Edit::Student { student, name, subjects } => {
                // The student is checked first, so that a failed edit adds no subject.
                self.student_mut(student)?;
                let subjects = self.find_or_add_subjects(subjects)?;
                let student = self.student_mut(student)?;
                student.name = name.clone();
                student.subjects = subjects;
            }
            Edit::List { student, schools, exclude } => {
                let choices = self.parse_choices(schools)?;
                let exclude = self.parse_choices(exclude)?;
                let student = self.student_mut(student)?;
                student.choices = choices;
                student.exclude = exclude;
            }
            Edit::Previous { student, schools } => {
                self.student_mut(student)?.previous = self.parse_choices(schools)?
            }
            Edit::Home { student, home } => {
                self.student_mut(student)?.home = self.geography.town(home)
            }
            Edit::MaxTravel { student, most } => self.student_mut(student)?.max_travel = *most,
            Edit::Withdraw { student, withdrawn } => {
                self.student_mut(student)?.withdrawn = *withdrawn
            }
            Edit::Priority { student, priority, tier } => {
                self.student_mut(student)?.priority = priority.then(|| tier.unwrap_or(Tier::FIRST))
            }
            Edit::With { student, with } => {
                for friend in with {
                    self.student_with_id(friend)?;
                }
                self.student_mut(student)?.with.clone_from(with);
            }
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
                    .ok_or_else(|| msg!("cohort-unknown-subject", value = subject))?;
                let school = self.school_with_id(school)?;
                let student = self.student_with_id(student)?;
                self.appoint(school, student, subject, teacher.as_deref());
            }
            Edit::Own { student, column, value } => {
                let student = self.student_with_id(student)?;
                let column = self.find_or_add_own_column(Party::Student, column);
                set_own_value(&mut Arc::make_mut(&mut self.students[student]).extra, column, value);
            }
            Edit::Visits { at, allowed } => {
                let choice = self.parse_choice(at)?;
                self.no_visits.retain(|other| *other != choice);
                if !allowed {
                    self.no_visits.push(choice);
                }
            }
            Edit::Setting { setting, value } => self.change_setting(setting, value)?,
            Edit::Rule { rule, on } => {
                if *on {
                    self.check_columns_of(rule)?;
                }
                set_membership(&mut self.office_rules, rule, *on);
            }
            Edit::Exception { student, rule, exempt } => {
                set_membership(&mut self.student_mut(student)?.exceptions, rule, *exempt);
            }
        }
        if matches!(edit, Edit::Student { .. } | Edit::Withdraw { .. } | Edit::Pin { .. }) {
            self.refresh_appointments();
        }
        if !matches!(edit, Edit::Places { .. } | Edit::Total { .. } | Edit::Teacher { .. }) {
            self.column_cache.0 = None;
        }
        let changes_selections = self.changes_selections(edit);
        if changes_selections {
            self.update_selectors();
        }
        let changes_rules = matches!(edit, Edit::Rule { .. } | Edit::Exception { .. });
        if changes_rules
            || (changes_selections || changes_cells_of_student(edit))
                && !self.office_rules.is_empty()
        {
            self.update_restrictions();
        }
        Ok(())
    }

    /// Whether the edit brings subjects or teachers into a cohort that does without them.
    fn adds_subjects(&self, edit: &Edit) -> bool {
        match edit {
            Edit::Places { subject, .. } => self.find_subject(subject).is_none(),
            Edit::Teacher { change, .. } => matches!(change, StaffEdit::Add { .. }),
            Edit::AddStudent { subjects, .. } | Edit::Student { subjects, .. } => {
                !subjects.is_empty()
            }
            _ => false,
        }
    }

    /// Whether the edit can change which schools a selector matches.
    fn changes_selections(&mut self, edit: &Edit) -> bool {
        match edit {
            Edit::AddSchool { .. } | Edit::Teacher { change: StaffEdit::Add { .. }, .. } => true,
            Edit::Teacher { .. } => self
                .cached_selecting_columns()
                .iter()
                .any(|column| matches!(column, SchoolColumn::Own(_) | SchoolColumn::Subject)),
            // An edit to a student can turn a column of the schools into a subject.
            Edit::Places { .. } | Edit::AddStudent { .. } | Edit::Student { .. } => {
                self.cached_selecting_columns().iter().any(|column| self.depends_on_places(column))
            }
            _ => false,
        }
    }

    fn cached_selecting_columns(&mut self) -> Arc<HashSet<SchoolColumn>> {
        let cached = self.column_cache.0.take();
        let columns =
            cached.unwrap_or_else(|| Arc::new(self.selecting_columns().cloned().collect()));
        self.column_cache.0.insert(columns).clone()
    }

    /// Fails if the rule refers to an own column that the lists no longer have.
    fn check_columns_of(&self, rule: &OfficeRule) -> Result<(), Message> {
        let mut school_columns = rule.school_conditions().map(|condition| &condition.column);
        let missing = school_columns
            .find(|&column| self.school_column(column.name()).as_ref() != Some(column))
            .map(SchoolColumn::name);
        let missing = missing.or_else(|| {
            let mut columns = rule.student_columns();
            columns
                .find(|&column| self.student_column(column.name()).as_ref() != Some(column))
                .map(StudentColumn::name)
        });
        missing.map_or(Ok(()), |column| Err(msg!("edit-unknown-column", column)))
    }

    fn change_setting(&mut self, name: &str, value: &str) -> Result<(), Message> {
        let setting = Setting::parse(name)?;
        // The settings do not know the cohort's unit of travel, so it is checked here.
        if setting == Setting::MaxTravel {
            TravelLimit::parse_in(self.geography.unit, value)?;
        }
        self.settings.set(setting, value)
    }
}

/// Puts the rule into the list, or takes it out.
fn set_membership(rules: &mut Vec<OfficeRule>, rule: &OfficeRule, is_member: bool) {
    if !is_member {
        rules.retain(|known| known != rule);
    } else if !rules.contains(rule) {
        rules.push(rule.clone());
    }
}

/// Whether the edit sets a value of a student that a rule can read.
fn changes_cells_of_student(edit: &Edit) -> bool {
    matches!(
        edit,
        Edit::AddStudent { .. }
            | Edit::Student { .. }
            | Edit::Home { .. }
            | Edit::Priority { .. }
            | Edit::Own { .. }
    )
}

impl Edit {
    /// Whether the edit can make a plan invalid or no longer the best.
    pub fn affects_plan(&self, cohort: &Cohort) -> bool {
        match self {
            Self::Setting { setting, .. } => {
                Setting::parse(setting).is_ok_and(Setting::affects_plan)
            }
            Self::Own { column, .. } => cohort.rules_read(column),
            Self::Visits { .. } => false,
            _ => true,
        }
    }
}
