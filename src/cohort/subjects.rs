//! The subjects that a student studies or teaches.

use std::ops::Deref;

use super::SubjectIx;

/// One subject, or two different ones in a given order. In a cohort without subjects it is
/// `NONE`. It dereferences to a slice.
///
/// A single subject is stored twice, which keeps the type small and `Copy`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Subjects([SubjectIx; 2]);

impl Subjects {
    /// A student without subjects needs only a place in the school's total.
    pub const NONE: Self = Self([SubjectIx::MAX; 2]);

    pub fn one(subject: SubjectIx) -> Self {
        Self([subject; 2])
    }

    /// Two subjects in this order. If they are equal, the result is a single subject.
    pub fn two(first: SubjectIx, second: SubjectIx) -> Self {
        Self([first, second])
    }

    /// Returns `None` unless the slice has one subject or two different ones.
    pub fn from_slice(subjects: &[SubjectIx]) -> Option<Self> {
        match *subjects {
            [only] => Some(Self::one(only)),
            [first, second] if first != second => Some(Self::two(first, second)),
            _ => None,
        }
    }

    /// The same subjects ordered by index, so that two values can be compared as sets.
    pub fn sorted(self) -> Self {
        let Self([first, second]) = self;
        Self([first.min(second), first.max(second)])
    }

    /// The number of these subjects that are substitutes for a student who studies `own`.
    pub fn substitutions(self, own: Subjects) -> usize {
        self.iter().filter(|subject| !own.contains(subject)).count()
    }
}

impl Deref for Subjects {
    type Target = [SubjectIx];

    fn deref(&self) -> &[SubjectIx] {
        let Self(subjects) = self;
        let length = if subjects[0] != subjects[1] { 2 } else { usize::from(*self != Self::NONE) };
        &subjects[..length]
    }
}
