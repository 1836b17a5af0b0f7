//! The remedies that need no extra place. Each relaxes one rule in a copy of the cohort, and looks
//! for a plan of that copy which also places the student.

use std::collections::HashSet;
use std::sync::Arc;

use super::adviser::{Adviser, GaveUp};
use super::ask::LowerMinimum;
use super::remedy::{Moves, Remedy};
use super::replan::{IfSomeWait, Replan, companions_objective, stage, waiting_objective};
use crate::cohort::{
    Choice, Cohort, Ineligibility, MOST_TRAVEL, SchoolIx, Seat, Student, StudentIx, Tier,
};
use crate::model::{Column, Model};
use crate::optimise::Objective;
use crate::placement::{moves_objective, substitutions_objective};
use crate::rules::{self, PlanView};

/// A remedy that takes longer to find is not worth the wait.
const ROUNDS_PER_STAGE: u32 = 3;

impl Adviser<'_> {
    /// A free seat at a school that the student does not accept. It prefers, in this order, a
    /// school that they merely did not list, a short journey, a town on their list, and their own
    /// subjects.
    pub(super) fn outside_list(&self, student: StudentIx) -> Option<Remedy> {
        let cohort = self.view.cohort;
        let person = &cohort.students[student];
        let town = |school: SchoolIx| cohort.schools[school].town.key.as_str();
        let listed_towns: HashSet<&str> =
            cohort.acceptable_schools(person).into_iter().map(|(school, _)| town(school)).collect();
        let variants = cohort.subject_variants(person.subjects);
        let mut free_seats = Vec::new();
        for school in 0..cohort.schools.len() {
            // A school that is too far is left to `travel_further`. The pin that this remedy sets
            // would override everything, so the school must be allowed, reachable and willing.
            if cohort.eligibility(person, school).is_err_and(|why| why != Ineligibility::TooFar)
                && person.barring_rule(school).is_none()
                && !cohort.is_unreachable(person, school)
                && !cohort.refuses_one_alone(&self.view.loads, school)
            {
                let seats = variants.iter().map(|&taught| Seat { school, taught });
                free_seats.extend(seats.filter(|&seat| self.view.loads.has_room(cohort, seat)));
            }
        }
        let seat = free_seats.into_iter().min_by_key(|&Seat { school, taught }| {
            (
                cohort.eligibility(person, school).err(),
                cohort.travel(person, school),
                !listed_towns.contains(town(school)),
                taught.substitutions(person.subjects),
                &cohort.schools[school].id,
            )
        })?;
        Some(Remedy::OutsideList { moves: vec![(student, seat)] })
    }

    /// Lifts the student's limit on travel, and minimises how far they go beyond it.
    pub(super) fn travel_further(&self, student: StudentIx) -> Result<Option<Remedy>, GaveUp> {
        let cohort = self.view.cohort;
        let person = &cohort.students[student];
        let Some(limit) = cohort.travel_limit(person) else { return Ok(None) };
        let is_too_far = |school| cohort.eligibility(person, school) == Err(Ineligibility::TooFar);
        if !(0..cohort.schools.len()).any(is_too_far) {
            return Ok(None);
        }
        let mut relaxed = cohort.clone();
        Arc::make_mut(&mut relaxed.students[student]).max_travel = Some(MOST_TRAVEL);
        let excess = |school| {
            if is_too_far(school) { cohort.travel_cost(person, school) - limit } else { 0 }
        };
        let cost = |column: Column, other: &Student| match column {
            Column::Seat { seat, .. } if other.id == person.id => excess(seat.school) as i32,
            _ => 0,
        };
        let Some(moves) = self.place_in_relaxed(&relaxed, student, &cost)? else { return Ok(None) };
        let own_move = moves.iter().find(|&&(mover, _)| mover == student);
        let further = own_move.map_or(0, |(_, seat)| excess(seat.school));
        Ok((further > 0).then_some(Remedy::Further { student, limit: limit + further, moves }))
    }

    /// Exempts the student from the office's rules, and from as few of them as possible.
    pub(super) fn exception(&self, student: StudentIx) -> Result<Option<Remedy>, GaveUp> {
        let cohort = self.view.cohort;
        let person = &cohort.students[student];
        if cohort.barred_by_rules(person).is_empty() {
            return Ok(None);
        }
        let broken_at = |school| {
            let broken =
                person.restrictions.iter().filter(move |restriction| !restriction.allows(school));
            broken.map(|restriction| restriction.rule)
        };
        let mut relaxed = cohort.clone();
        Arc::make_mut(&mut relaxed.students[student]).restrictions.clear();
        let cost = |column: Column, other: &Student| match column {
            Column::Seat { seat, .. } if other.id == person.id => {
                broken_at(seat.school).count() as i32
            }
            _ => 0,
        };
        let Some(moves) = self.place_in_relaxed(&relaxed, student, &cost)? else { return Ok(None) };
        let own_moves = moves.iter().filter(|&&(mover, _)| mover == student);
        let rules: Vec<usize> = own_moves.flat_map(|(_, seat)| broken_at(seat.school)).collect();
        Ok((!rules.is_empty()).then_some(Remedy::Exception { student, rules, moves }))
    }

    /// Lowers the schools' minimums by as little as possible in all.
    pub(super) fn lower_minimums(&self, student: StudentIx) -> Result<Option<Remedy>, GaveUp> {
        let PlanView { cohort, plan, .. } = self.view;
        if self.lowerable.is_empty() || self.view.possible_seats(student).is_empty() {
            return Ok(None);
        }
        let shortfall =
            |model: &Model| model.objective(|column| (column == Column::Shortfall).into());
        let Some(moves) = self.place_at_least_cost(cohort, &self.lowerable, student, &shortfall)?
        else {
            return Ok(None);
        };
        let mut after = plan.clone();
        after.extend(moves.iter().copied());
        let mut lowered = Vec::new();
        for below in rules::schools_below_minimum(cohort, &after) {
            if below.lifted_by.is_none() {
                lowered.push(LowerMinimum {
                    school: below.school,
                    minimum: below.students.len() as u32,
                });
            }
        }
        lowered.sort_by_key(|lower| &cohort.schools[lower.school].id);
        Ok((!lowered.is_empty()).then_some(Remedy::LowerMinimums { lowered, moves }))
    }

    pub(super) fn allow_substitution(&self, student: StudentIx) -> Result<Option<Remedy>, GaveUp> {
        let cohort = self.view.cohort;
        if !cohort.substitution_off || cohort.substitutions.is_empty() {
            return Ok(None);
        }
        let relaxed = Cohort { substitution_off: false, ..cohort.clone() };
        let moves = self.place_in_relaxed(&relaxed, student, &reward_priority_stays)?;
        Ok(moves.map(|moves| Remedy::AllowSubstitution { moves }))
    }

    /// Releases the pins, and moves as few of the pinned students as possible.
    pub(super) fn unpin(&self, student: StudentIx) -> Result<Option<Remedy>, GaveUp> {
        let cohort = self.view.cohort;
        let has_pins = cohort.active().any(|other| cohort.students[other].pin.is_some());
        if !has_pins || self.view.possible_seats(student).is_empty() {
            return Ok(None);
        }
        let relaxed = with_pins_released(cohort);
        let Some(moves) = self.place_in_relaxed(&relaxed, student, &reward_priority_stays)? else {
            return Ok(None);
        };
        let mut pinned = Vec::new();
        for &(mover, seat) in &moves {
            if cohort.students[mover].pin.is_some_and(|pin| pin != seat.school) {
                pinned.push(mover);
            }
        }
        Ok((!pinned.is_empty()).then_some(Remedy::Unpin { pinned, moves }))
    }

    /// Places the student in the relaxed cohort at the least `cost`, and then with the fewest moves
    /// and substitutions. Returns `None` if it is proven that they cannot be placed.
    fn place_in_relaxed(
        &self,
        relaxed: &Cohort,
        student: StudentIx,
        cost: &dyn Fn(Column, &Student) -> i32,
    ) -> Result<Option<Moves>, GaveUp> {
        self.place_at_least_cost(relaxed, &[], student, &|model| model.objective_by_student(cost))
    }

    /// The same for any cost, and with some minimums that may be lowered.
    fn place_at_least_cost(
        &self,
        relaxed: &Cohort,
        lowerable: &[SchoolIx],
        student: StudentIx,
        cost: &dyn Fn(&Model) -> Objective,
    ) -> Result<Option<Moves>, GaveUp> {
        if self.view.stop.is_due() {
            return Err(GaveUp);
        }
        let start = self.view.plan;
        let waiting = &[student];
        let replan = Replan { cohort: relaxed, start, waiting, most_extra_places: 0, lowerable };
        let stages = |model: &Model| {
            let objectives = [
                waiting_objective(model),
                cost(model),
                moves_objective(model),
                companions_objective(model),
                substitutions_objective(model),
            ];
            objectives
                .into_iter()
                .map(|objective| stage(model, objective, ROUNDS_PER_STAGE))
                .collect()
        };
        let found = self.replan(&replan, IfSomeWait::Stop, stages);
        let is_impossible = found.solution.stages[0].bound > Some(0);
        match found.plan {
            Some(plan) => Ok(Some(plan.new_seats(start, relaxed))),
            None if is_impossible => Ok(None),
            None => Err(GaveUp),
        }
    }
}

/// A cost by which students with priority are the last to be moved.
fn reward_priority_stays(column: Column, student: &Student) -> i32 {
    -i32::from(column.is_stay() && student.priority.is_some())
}

/// A copy in which each pin is only a first choice, except at a school where pins clash.
///
/// In the copy, exactly the released students have priority. That keeps them in classes of their
/// own, and lets `reward_priority_stays` move as few of them as possible.
fn with_pins_released(cohort: &Cohort) -> Cohort {
    let clashing = rules::schools_with_pin_clashes(cohort);
    let mut relaxed = cohort.clone();
    for student in &mut relaxed.students {
        match student.pin {
            Some(pin) if !clashing.contains(&pin) => {
                release_pin(cohort, Arc::make_mut(student), pin)
            }
            _ if student.priority.is_some() => Arc::make_mut(student).priority = None,
            _ => {}
        }
    }
    relaxed
}

/// The student then accepts the pinned school and the schools that they accepted, and no others.
fn release_pin(cohort: &Cohort, student: &mut Student, pin: SchoolIx) {
    let mut choices = vec![Choice::School(pin)];
    for (school, _) in cohort.acceptable_schools(student) {
        if school != pin {
            choices.push(Choice::School(school));
        }
    }
    student.exclude.clear();
    if cohort.settings.policy().lists_are_wishes {
        // Every list then ends in "any", so the other schools have to be excluded.
        let all = (0..cohort.schools.len()).map(Choice::School);
        student.exclude = all.filter(|school| !choices.contains(school)).collect();
    }
    student.choices = choices;
    student.previous.clear();
    student.restrictions.clear();
    student.pin = None;
    student.priority = Some(Tier::FIRST);
}
