//! The goal `together`: as many pairs of friends as possible are at the same school.
//!
//! A pair gets a 0/1 column at each school that could take both. For each of the two, a row keeps
//! that column at or below their seats there.

use std::collections::HashMap;

use super::definition::{GoalDefinition, minimise};
use crate::cohort::{Cohort, Loads, Plan, SchoolIx, Seat, StudentIx};
use crate::model::{Column, Model};
use crate::optimise::{Range, Role, Row, Stage, Term, Threshold};

pub struct Together;

/// A student's seats at one school, with their columns.
struct SeatsAt {
    school: SchoolIx,
    seats: Vec<Seat>,
    columns: Vec<usize>,
}

impl GoalDefinition for Together {
    fn measure(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>) -> usize {
        cohort.pairs().into_iter().filter(|pair| pair.is_together(plan)).count()
    }

    fn extend_model(&self, model: &mut Model) {
        let options = model.options;
        if options.pairs.is_empty() {
            return;
        }
        let fixed_loads = Loads::new(options.cohort, options.fixed);
        let seats_of = seats_of_singles(model);
        for pair in options.pairs {
            match pair.0.map(|student| seats_of.get(&student)) {
                [Some(one), Some(other)] => add_pair(model, &fixed_loads, one, other),
                [Some(free), None] => add_fixed_friend(model, free, pair.0[1]),
                [None, Some(free)] => add_fixed_friend(model, free, pair.0[0]),
                [None, None] => {}
            }
        }
    }

    fn stage(&self, model: &Model) -> Stage {
        minimise(model.objective(|column| -i32::from(column == Column::Together)))
    }

    fn is_relevant(&self, cohort: &Cohort) -> bool {
        !cohort.pairs().is_empty()
    }

    fn figure(&self, model: &Model, value: i64) -> i64 {
        self.measure(model.cohort(), model.options.fixed, None) as i64 - value
    }

    fn score(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>, _: u64) -> Vec<i64> {
        vec![self.measure(cohort, plan, None) as i64]
    }
}

/// The seats of each student who is alone in their class, by school.
fn seats_of_singles(model: &Model) -> HashMap<StudentIx, Vec<SeatsAt>> {
    let mut seats_of = HashMap::new();
    for class in model.classes.iter().filter(|class| class.members.len() == 1) {
        let mut by_school: Vec<SeatsAt> = Vec::new();
        for column in class.columns.clone() {
            let Column::Seat { seat, .. } = model.columns[column] else { continue };
            match by_school.last_mut() {
                Some(last) if last.school == seat.school => {
                    last.seats.push(seat);
                    last.columns.push(column);
                }
                _ => by_school.push(SeatsAt {
                    school: seat.school,
                    seats: vec![seat],
                    columns: vec![column],
                }),
            }
        }
        seats_of.insert(class.members[0], by_school);
    }
    seats_of
}

fn add_pair(model: &mut Model, fixed_loads: &Loads, one: &[SeatsAt], other: &[SeatsAt]) {
    let cohort = model.cohort();
    let others: HashMap<SchoolIx, &SeatsAt> = other.iter().map(|at| (at.school, at)).collect();
    for own in one {
        let Some(&theirs) = others.get(&own.school) else { continue };
        if fixed_loads.has_room_for_both(cohort, &own.seats, &theirs.seats) {
            add_column(model, &[own, theirs]);
        }
    }
}

/// The friend's seat is fixed, so only the other student's seats at that school matter.
fn add_fixed_friend(model: &mut Model, free: &[SeatsAt], friend: StudentIx) {
    let school = model.options.fixed.school(friend);
    if let Some(there) = free.iter().find(|at| Some(at.school) == school) {
        add_column(model, &[there]);
    }
}

/// Adds a column that can be 1 only if each of these students is in one of their seats.
fn add_column(model: &mut Model, students: &[&SeatsAt]) {
    let column = model.add_column(Column::Together, 1);
    let mut seats = Vec::new();
    for student in students {
        let mut terms = vec![Term::new(column, 1)];
        for &seat in &student.columns {
            terms.push(Term::new(seat, -1));
            seats.push(seat);
        }
        let range = Range { low: -1, high: 0 };
        model.program.rows.push(Row { terms, range, role: Role::General });
    }
    model.thresholds.push(Threshold { column, seats, least: students.len() as i32 });
}
