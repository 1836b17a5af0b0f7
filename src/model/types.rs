//! The integer program of a cohort, with the meaning of each column.

use super::options::{ModelOptions, Requirement};
use crate::cohort::{Cell, Cohort, Seat, Student, StudentIx, Tier};
use crate::optimise::{
    Ceiling, ClassColumns, Minimum, Objective, PackingLayout, Program, Range, Threshold,
};

/// What a column of the program counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    /// The students of a class who take this seat.
    Seat {
        seat: Seat,
        /// The school's position on their list, from 0.
        rank: u32,
        /// How many of the seat's subjects are substitutes for their own.
        substitutions: u8,
        /// Whether it counts only those who were at this school in the earlier plan.
        stays: bool,
    },
    /// The students of a class who get no seat.
    Unplaced { priority: Option<Tier> },
    /// The places that are added to a cell.
    Extra { cell: Cell, new_supervisor: bool },
    /// Whether two friends are both at one school.
    Together,
    /// How far a school's minimum is lowered.
    Shortfall,
    /// A column that a rule needs for its rows. See `AuxiliaryColumns`.
    Auxiliary,
}

impl Column {
    /// Whether it counts students who stay at their earlier school.
    pub fn is_stay(self) -> bool {
        matches!(self, Self::Seat { stays: true, .. })
    }
}

/// Students who are interchangeable. The class's row has the same index as the class.
pub struct Class {
    /// They are in the order of the lottery.
    pub members: Vec<StudentIx>,
    /// Its seats, best first, followed by its unplaced column if it has one.
    pub columns: std::ops::Range<usize>,
    /// Whether some members exclude a school that the class has columns for. See `MergedClasses`.
    pub is_merged: bool,
}

/// A rule's own columns, whose values follow from those of the seats.
pub trait AuxiliaryColumns {
    /// Sets them in `values`, so that the rule's rows hold if the seats keep the rule.
    fn set_values(&self, cohort: &Cohort, values: &mut [i32]);
}

pub struct Model<'a> {
    pub options: ModelOptions<'a>,
    pub program: Program,
    pub classes: Vec<Class>,
    /// The meaning of each of the program's columns.
    pub columns: Vec<Column>,
    pub auxiliary: Vec<Box<dyn AuxiliaryColumns>>,
    /// See `PackingLayout`.
    pub share_columns: std::ops::Range<usize>,
    /// See `PackingLayout`.
    pub ceilings: Vec<Ceiling>,
    /// See `PackingLayout`.
    pub minimums: Vec<Minimum>,
    /// See `PackingLayout`.
    pub thresholds: Vec<Threshold>,
}

impl<'a> Model<'a> {
    pub fn cohort(&self) -> &'a Cohort {
        self.options.cohort
    }

    /// Adds a column that ranges from 0 to `most`, and returns its index.
    pub fn add_column(&mut self, column: Column, most: i64) -> usize {
        self.columns.push(column);
        self.program.columns.push(Range::up_to(most));
        self.columns.len() - 1
    }

    /// The column that counts the class's unplaced students, unless all of them must be placed.
    pub fn unplaced_column(&self, class: &Class) -> Option<usize> {
        let last = class.columns.clone().next_back()?;
        matches!(self.columns[last], Column::Unplaced { .. }).then_some(last)
    }

    /// The objective in which each column costs what `cost` says.
    pub fn objective(&self, cost: impl Fn(Column) -> i32) -> Objective {
        self.columns.iter().map(|&column| cost(column)).collect()
    }

    /// An objective on the classes' columns. `cost` also gets the first member of the class.
    pub fn objective_by_student(&self, cost: impl Fn(Column, &Student) -> i32) -> Objective {
        let mut objective = vec![0; self.columns.len()];
        for class in &self.classes {
            let student = &self.cohort().students[class.members[0]];
            for column in class.columns.clone() {
                objective[column] = cost(self.columns[column], student);
            }
        }
        objective
    }

    /// An objective on the columns of the classes that have this requirement.
    pub fn objective_by_requirement(
        &self,
        requirement: Requirement,
        cost: impl Fn(Column) -> i32,
    ) -> Objective {
        let mut objective = vec![0; self.columns.len()];
        for class in &self.classes {
            if (self.options.requirement)(class.members[0]) == requirement {
                for column in class.columns.clone() {
                    objective[column] = cost(self.columns[column]);
                }
            }
        }
        objective
    }

    pub fn has_merged_classes(&self) -> bool {
        self.classes.iter().any(|class| class.is_merged)
    }

    /// The layout for the local search. The model must have no extra places.
    pub fn packing_layout(&self) -> PackingLayout {
        let columns = |class: &Class| ClassColumns {
            all: class.columns.clone(),
            unplaced: self.unplaced_column(class),
        };
        PackingLayout {
            classes: self.classes.iter().map(columns).collect(),
            share_columns: self.share_columns.clone(),
            ceilings: self.ceilings.clone(),
            minimums: self.minimums.clone(),
            thresholds: self.thresholds.clone(),
        }
    }
}
