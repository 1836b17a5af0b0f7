//! Groups the students into classes. Two students are in one class if no rule and no goal can tell
//! them apart.

use std::collections::{HashMap, HashSet};

use super::merged_classes::MergedClasses;
use super::options::{ModelOptions, Requirement};
use crate::cohort::{Cohort, Plan, SchoolIx, Student, StudentIx, Tier};

/// The most columns that splitting the classes by their earlier schools may add.
const MOST_ADDED_COLUMNS: usize = 150_000;

/// What tells students apart in one model, beyond `Student::class_key`.
#[derive(PartialEq, Eq, Hash)]
struct Situation {
    priority: Option<Tier>,
    requirement: Requirement,
    /// This matters only under a draw, where a class's seats cannot simply go to those who had
    /// them.
    earlier_school: Option<SchoolIx>,
    is_handed_over: bool,
    held_school: Option<SchoolIx>,
    /// The student themselves, if they are one of a pair.
    paired: Option<StudentIx>,
}

/// Both the classes and their members are in the order of the lottery.
pub fn classes(options: &ModelOptions) -> Vec<Vec<StudentIx>> {
    let mut classes: Vec<Vec<StudentIx>> = Vec::new();
    let mut class_of_key = HashMap::new();
    let paired: HashSet<StudentIx> = options.pairs.iter().flat_map(|pair| pair.0).collect();
    for index in options.cohort.lottery_order(options.seed) {
        let requirement = (options.requirement)(index);
        if requirement == Requirement::LeftOut || options.fixed.seat(index).is_some() {
            continue;
        }
        let student = options.merged.student(options.cohort, index);
        let situation = Situation {
            priority: student.priority,
            requirement,
            earlier_school: if options.by_draw { options.earlier_school(index) } else { None },
            is_handed_over: options.is_handed_over(index),
            held_school: options.held.get(&index).copied(),
            paired: paired.get(&index).copied(),
        };
        let class = *class_of_key.entry((student.class_key(), situation)).or_insert(classes.len());
        if class == classes.len() {
            classes.push(Vec::new());
        }
        classes[class].push(index);
    }
    classes
}

/// Whether the model stays small enough if each class is split by its members' earlier schools. An
/// exact draw needs that when moves are counted too.
pub fn can_split_by_earlier_school(
    cohort: &Cohort,
    merged: &MergedClasses,
    earlier: &Plan,
) -> bool {
    struct Parts<'a> {
        student: &'a Student,
        earlier_schools: HashSet<Option<SchoolIx>>,
    }
    let mut classes = HashMap::new();
    for index in cohort.active() {
        let student = merged.student(cohort, index);
        let new_class = || Parts { student, earlier_schools: HashSet::new() };
        let class = classes.entry(student.class_key()).or_insert_with(new_class);
        class.earlier_schools.insert(earlier.school(index));
    }
    let mut added_columns = 0;
    for class in classes.values().filter(|class| class.earlier_schools.len() > 1) {
        let added_classes = class.earlier_schools.len() - 1;
        added_columns += added_classes * cohort.acceptable_schools(class.student).len();
    }
    added_columns <= MOST_ADDED_COLUMNS
}
