//! The rows for the schools' minimums.
//!
//! A school with a minimum m gets a 0/1 column `unused`. Then:
//!
//! - its seats, plus m times `unused`, are at least m, less any shortfall that a remedy allows;
//! - `unused` takes all places in each of the school's capacity rows.
//!
//! The second kind is the perspective formulation: in the LP relaxation, a school that is half used
//! has half of every capacity. One row with a large coefficient would be far weaker.

use std::collections::{HashMap, HashSet};

use crate::cohort::SchoolIx;
use crate::model::{Column, Model, Requirement};
use crate::optimise::{Minimum, Range, Role, Row, Term};

/// Up to this, a minimum stays as it is even in a tiny cohort, so that shortfalls compare exactly.
const USUAL_LARGEST_MINIMUM: u32 = 20;

/// The students who could come to one school.
struct Intake {
    school: SchoolIx,
    minimum: i32,
    /// The school's seats. A held place weighs as much as the whole minimum, and any other 1.
    seats: Vec<Term>,
    /// For each class that could come, its seats there.
    classes: Vec<ClassSeats>,
}

struct ClassSeats {
    class: usize,
    columns: Vec<usize>,
}

/// The capacity rows must have been added.
pub fn add_rows(model: &mut Model) {
    if !model.cohort().has_minimums() {
        return;
    }
    let mut rows_of_block: HashMap<u32, Vec<usize>> = HashMap::new();
    for (index, row) in model.program.rows.iter().enumerate() {
        if let Role::Capacity { block } = row.role {
            rows_of_block.entry(block).or_default().push(index);
        }
    }
    let most_trainees = model.cohort().most_trainees();
    for intake in intakes(model) {
        // A school's block is its first seat.
        let capacity_rows = rows_of_block.remove(&intake.seats[0].column).unwrap_or_default();
        let unused = model.add_column(Column::Auxiliary, 1);
        if !intake.can_reach_minimum(model, most_trainees[intake.school]) {
            model.program.columns[unused] = Range::exactly(1);
        }
        let suppliers = intake.empty_if_unused(model, &capacity_rows, unused);
        intake.require_minimum(model, unused);
        let Intake { seats, minimum, .. } = intake;
        model.minimums.push(Minimum { seats, least: minimum, unused_column: unused, suppliers });
    }
}

/// The schools whose minimum applies, in the order in which the columns first use them.
fn intakes(model: &Model) -> Vec<Intake> {
    let cohort = model.cohort();
    let lifted = always_lifted(model);
    // A larger minimum is just as unreachable, and would only enlarge the coefficients.
    let largest = USUAL_LARGEST_MINIMUM.max(cohort.students.len() as u32 + 1);
    let mut intakes: Vec<Intake> = Vec::new();
    let mut intake_of_school = vec![None; cohort.schools.len()];
    for (index, class) in model.classes.iter().enumerate() {
        let held_school = model.options.held.get(&class.members[0]);
        for column in class.columns.clone() {
            let Column::Seat { seat, .. } = model.columns[column] else { continue };
            let school = seat.school;
            let minimum = cohort.minimum(school).min(largest) as i32;
            if minimum == 1 || lifted.contains(&school) {
                continue;
            }
            let position = *intake_of_school[school].get_or_insert_with(|| {
                intakes.push(Intake { school, minimum, seats: Vec::new(), classes: Vec::new() });
                intakes.len() - 1
            });
            let intake = &mut intakes[position];
            let weight = if held_school == Some(&school) { minimum } else { 1 };
            intake.seats.push(Term::new(column, weight));
            match intake.classes.last_mut() {
                Some(last) if last.class == index => last.columns.push(column),
                _ => intake.classes.push(ClassSeats { class: index, columns: vec![column] }),
            }
        }
    }
    intakes
}

/// The schools to which every solution sends a student who is pinned, or who keeps their place.
fn always_lifted(model: &Model) -> HashSet<SchoolIx> {
    let options = &model.options;
    let mut schools = options.cohort.pinned_schools();
    for student in options.cohort.active() {
        schools.extend(options.fixed.school(student));
        if let Requirement::MustStayAt(school) = (options.requirement)(student) {
            schools.insert(school);
        }
    }
    schools
}

impl Intake {
    /// It is false only if the places or the students are plainly too few.
    fn can_reach_minimum(&self, model: &Model, most_trainees: u32) -> bool {
        let students: i64 = self.classes.iter().map(|class| class.most(model)).sum();
        let may_grow = model.options.extra_places.most > 0;
        let most = if may_grow { students } else { students.min(most_trainees.into()) };
        let has_held_place = self.seats.iter().any(|seat| seat.coefficient > 1);
        most >= self.minimum.into() || has_held_place || self.is_lowerable(model)
    }

    fn is_lowerable(&self, model: &Model) -> bool {
        model.options.lowerable.binary_search(&self.school).is_ok()
    }

    /// Makes every seat zero while `unused` is 1. Returns the other columns that are then zero.
    fn empty_if_unused(
        &self,
        model: &mut Model,
        capacity_rows: &[usize],
        unused: usize,
    ) -> Vec<usize> {
        let mut limited = HashSet::new();
        let mut suppliers = Vec::new();
        for &index in capacity_rows {
            let row = &mut model.program.rows[index];
            for term in &row.terms {
                if term.coefficient > 0 {
                    limited.insert(term.index());
                } else {
                    suppliers.push(term.index());
                }
            }
            if row.range.high > 0 {
                // The last term of a row is reserved for its extra places.
                row.terms.insert(0, Term::new(unused, row.range.high as i32));
            }
        }
        // Shares and extra places add to a row's places, so they must be zero too.
        suppliers.sort_unstable();
        suppliers.dedup();
        for &column in suppliers.iter().filter(|column| !limited.contains(column)) {
            let most = model.program.columns[column].high;
            add_link(model, &[column], most, unused);
        }
        for class in &self.classes {
            let most = class.most(model);
            // A remedy is about one student, whom the LP would send alone to a half-used school.
            let requirement = (model.options.requirement)(model.classes[class.class].members[0]);
            let is_waiting =
                model.options.is_for_remedy() && requirement == Requirement::MayBePlaced;
            let tightens = is_waiting && most < self.minimum.into();
            if tightens || !class.columns.iter().all(|column| limited.contains(column)) {
                add_link(model, &class.columns, most, unused);
            }
        }
        suppliers
    }

    /// The row is negated, because the cuts are made from upper limits only.
    fn require_minimum(&self, model: &mut Model, unused: usize) {
        let negated = |seat: &Term| Term { coefficient: -seat.coefficient, ..*seat };
        let mut terms: Vec<Term> = self.seats.iter().map(negated).collect();
        terms.push(Term::new(unused, -self.minimum));
        if self.is_lowerable(model) {
            let shortfall = model.add_column(Column::Shortfall, (self.minimum - 1).into());
            terms.push(Term::new(shortfall, -1));
        }
        let row = Row { terms, range: Range::exactly((-self.minimum).into()), role: Role::General };
        model.program.rows.push(row.without_lower_limit(&model.program.columns));
    }
}

impl ClassSeats {
    /// The most students of the class who could come.
    fn most(&self, model: &Model) -> i64 {
        let in_seats = self.columns.iter().map(|&column| model.program.columns[column].high).sum();
        i64::min(in_seats, model.classes[self.class].members.len() as i64)
    }
}

/// Adds a row by which the columns add up to at most `most`, and to zero while `unused` is 1.
fn add_link(model: &mut Model, columns: &[usize], most: i64, unused: usize) {
    let mut terms = vec![Term::new(unused, most as i32)];
    terms.extend(columns.iter().map(|&column| Term::new(column, 1)));
    model.program.rows.push(Row { terms, range: Range::up_to(most), role: Role::General });
}
