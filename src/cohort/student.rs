//! A student, with their subjects and the schools that they accept.

use std::hash::Hash;
use std::sync::Arc;

use super::{
    Choice, Destinations, Label, OfficeRule, Point, Restriction, SchoolIx, Subjects, Tier,
};

/// A trainee teacher who needs a school to practise at.
#[derive(Clone, Debug, PartialEq)]
pub struct Student {
    /// The id is unique within the cohort. Edits and stored plans refer to the student by it.
    pub id: String,
    pub name: String,
    /// The subjects that the student studies, also called their own subjects.
    pub subjects: Subjects,
    /// The schools that the student accepts, best first. An empty list accepts every school.
    pub choices: Vec<Choice>,
    /// The schools that the student does not accept, even if `choices` covers them.
    pub exclude: Vec<Choice>,
    /// The schools of earlier placements. The setting `repeat` says what they rule out.
    pub previous: Vec<Choice>,
    /// The office's rules from which the student is exempt.
    pub exceptions: Vec<OfficeRule>,
    /// What the office's rules mean for the student. `Cohort::update_restrictions` derives it.
    pub restrictions: Vec<Arc<Restriction>>,
    /// The town that the student travels from.
    pub home: Label,
    /// The coordinates of the home. If given, they are used instead of those of the town.
    pub point: Option<Point>,
    /// The journeys that the table of travel times lists for this very student.
    pub journeys: Option<Arc<Destinations>>,
    /// The longest journey that the student accepts, in the cohort's unit of travel.
    pub max_travel: Option<u32>,
    /// A *pin* is the office's decision that the student must go to this school. It overrides the
    /// student's lists, their limit on travel and the office's rules.
    pub pin: Option<SchoolIx>,
    /// The student's tier, if the goal `priority` prefers them when not everybody can be placed.
    pub priority: Option<Tier>,
    /// The ids of the students whom this one has asked to be placed with.
    pub with: Vec<String>,
    /// The student's turn in the draw, if the office has drawn its own numbers. The lowest goes
    /// first.
    pub draw: Option<f64>,
    /// A withdrawn student stays in the list, but is neither placed nor counted.
    pub withdrawn: bool,
    /// The values in the user's own columns, in the order of `Cohort::student_columns`.
    pub extra: Vec<String>,
}

impl Student {
    pub fn new(id: &str, name: &str, subjects: Subjects) -> Self {
        Self {
            id: id.to_owned(),
            name: name.to_owned(),
            subjects,
            choices: Vec::new(),
            exclude: Vec::new(),
            previous: Vec::new(),
            exceptions: Vec::new(),
            restrictions: Vec::new(),
            home: Label::default(),
            point: None,
            journeys: None,
            max_travel: None,
            pin: None,
            priority: None,
            with: Vec::new(),
            draw: None,
            withdrawn: false,
            extra: Vec::new(),
        }
    }

    /// A key that is equal for students who can take the same seats, with the same ranks and
    /// journeys.
    ///
    /// Such students form a *class*. Work on their seats needs to be done only once for each class.
    pub fn class_key(&self) -> impl Hash + Eq + '_ {
        ClassKey {
            subjects: self.subjects.sorted(),
            choices: &self.choices,
            exclude: &self.exclude,
            previous: &self.previous,
            restrictions: &self.restrictions,
            pin: self.pin,
            home: &self.home.key,
            point: self.point,
            journeys: self.journeys.as_deref(),
            max_travel: self.max_travel,
        }
    }

    /// Whether the student's choices name this very school, rather than its town or its type.
    pub fn chooses_by_name(&self, school: SchoolIx) -> bool {
        self.choices.iter().any(|choice| {
            matches!(choice, Choice::School(_) | Choice::Equal(_)) && choice.covers(school)
        })
    }

    pub fn name_or_id(&self) -> &str {
        if self.name.is_empty() { &self.id } else { &self.name }
    }

    /// The name followed by the id, because two students may have the same name.
    pub fn label(&self) -> String {
        if self.name_or_id() == self.id {
            self.id.clone()
        } else {
            format!("{} ({})", self.name, self.id)
        }
    }
}

/// The fields of a student that decide which seats they can take, and what each seat costs.
#[derive(PartialEq, Eq, Hash)]
struct ClassKey<'a> {
    subjects: Subjects,
    choices: &'a [Choice],
    exclude: &'a [Choice],
    previous: &'a [Choice],
    restrictions: &'a [Arc<Restriction>],
    pin: Option<SchoolIx>,
    home: &'a str,
    point: Option<Point>,
    journeys: Option<&'a Destinations>,
    max_travel: Option<u32>,
}
