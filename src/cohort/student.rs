//! A student, their subjects and the schools they accept.

use std::ops::Deref;

use super::{Label, Point, School, SchoolIx, SubjectIx};

#[derive(Clone, Debug, PartialEq)]
pub struct Student {
    pub id: String,
    pub name: String,
    pub subjects: Subjects,
    /// Acceptable schools, best first. Empty means any.
    pub choices: Vec<Choice>,
    pub exclude: Vec<Choice>,
    /// The schools of earlier placements.
    pub previous: Vec<Choice>,
    pub home: Label,
    /// It wins over the home town's.
    pub point: Option<Point>,
    pub max_travel: Option<u32>,
    pub pin: Option<SchoolIx>,
    pub priority: bool,
    /// The office's own order for the draw, lowest first.
    pub draw: Option<f64>,
    pub withdrawn: bool,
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
            home: Label::default(),
            point: None,
            max_travel: None,
            pin: None,
            priority: false,
            draw: None,
            withdrawn: false,
            extra: Vec::new(),
        }
    }

    /// All that tells one student's options from another's.
    pub fn class_key(&self) -> impl std::hash::Hash + Eq + '_ {
        let whereabouts = (&self.home.key, self.point, self.max_travel);
        (
            self.subjects.sorted(),
            &self.choices,
            &self.exclude,
            &self.previous,
            self.pin,
            whereabouts,
        )
    }

    /// Whether their list names the school by itself.
    pub fn names(&self, school: SchoolIx) -> bool {
        self.choices.contains(&Choice::School(school))
    }

    pub fn name_or_id(&self) -> &str {
        if self.name.is_empty() { &self.id } else { &self.name }
    }

    /// Name and id, as names repeat.
    pub fn label(&self) -> String {
        if self.name_or_id() == self.id {
            self.id.clone()
        } else {
            format!("{} ({})", self.name, self.id)
        }
    }
}

/// One subject or two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Subjects([SubjectIx; 2]);

impl Subjects {
    pub fn one(subject: SubjectIx) -> Self {
        Self([subject; 2])
    }

    pub fn two(first: SubjectIx, second: SubjectIx) -> Self {
        Self([first, second])
    }

    /// `None` unless there is one subject or two different ones.
    pub fn from_slice(subjects: &[SubjectIx]) -> Option<Self> {
        match *subjects {
            [only] => Some(Self::one(only)),
            [first, second] if first != second => Some(Self::two(first, second)),
            _ => None,
        }
    }

    pub fn sorted(self) -> Self {
        Self([self.0[0].min(self.0[1]), self.0[0].max(self.0[1])])
    }

    /// How many of these subjects are not among a student's `own`.
    pub fn substitutions(self, own: Subjects) -> usize {
        self.iter().filter(|subject| !own.contains(subject)).count()
    }
}

impl Deref for Subjects {
    type Target = [SubjectIx];

    fn deref(&self) -> &[SubjectIx] {
        &self.0[..if self.0[0] == self.0[1] { 1 } else { 2 }]
    }
}

/// One rank of a student's list.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Choice {
    School(SchoolIx),
    Town(Box<Label>),
    SchoolType(Box<Label>),
    /// Every school that the rest of the list leaves out.
    Any,
}

impl Choice {
    /// If it names just one.
    pub fn school(&self) -> Option<SchoolIx> {
        if let Self::School(school) = *self { Some(school) } else { None }
    }

    pub fn covers(&self, index: SchoolIx, school: &School) -> bool {
        match self {
            Self::School(chosen) => *chosen == index,
            Self::Town(town) => town.key == school.town.key,
            Self::SchoolType(kind) => kind.key == school.school_type.key,
            Self::Any => true,
        }
    }
}
