//! Ways to seat one student while nobody loses their place.

use std::sync::Arc;

use super::{Adviser, Extra, ExtraPlacesPlan, GaveUp};
use crate::cohort::{
    Choice, Cohort, Edit, Ineligibility, MOST_TRAVEL, Plan, SchoolIx, Seat, Student, StudentIx,
};
use crate::optimise::{Engine, Search, Strategy, WorkLimit};
use crate::placement::model::{Column, Model, ModelOptions, Requirement};
use crate::placement::{MergedClasses, Setup};
use crate::rules::{self, Conflict};

/// A remedy that takes longer to find is not worth the wait.
const ROUNDS_PER_GOAL: u32 = 3;

type Moves = Vec<(StudentIx, Seat)>;

#[derive(Clone, Debug, PartialEq)]
pub enum Remedy {
    Extra(ExtraPlacesPlan),
    /// A school that the student does not accept has room now.
    OutsideList {
        moves: Moves,
    },
    /// The least limit on the student's travel that lets them in.
    Further {
        student: StudentIx,
        limit: u32,
        moves: Moves,
    },
    AllowSubstitution {
        moves: Moves,
    },
    Unpin {
        pinned: Vec<StudentIx>,
        moves: Moves,
    },
}

impl Remedy {
    pub fn moves(&self) -> &[(StudentIx, Seat)] {
        match self {
            Self::Extra(ExtraPlacesPlan { moves, .. })
            | Self::OutsideList { moves }
            | Self::Further { moves, .. }
            | Self::AllowSubstitution { moves }
            | Self::Unpin { moves, .. } => moves,
        }
    }

    pub fn edits(&self, cohort: &Cohort) -> Vec<Edit> {
        match self {
            Self::Extra(purchase) => Extra::edits(&purchase.extra, cohort),
            Self::OutsideList { moves } => moves
                .iter()
                .map(|&(student, seat)| Edit::pin(cohort, student, Some(seat.school)))
                .collect(),
            &Self::Further { student, limit, .. } => {
                vec![Edit::MaxTravel {
                    student: cohort.students[student].id.clone(),
                    most: Some(limit),
                }]
            }
            Self::AllowSubstitution { .. } => vec![Edit::Substitution { on: true }],
            Self::Unpin { pinned, .. } => {
                pinned.iter().map(|&student| Edit::pin(cohort, student, None)).collect()
            }
        }
    }

    /// The independent check: with the edits made, the moves break no rule that was not broken before.
    pub fn works(&self, cohort: &Cohort, plan: &Plan) -> bool {
        let (mut cohort, edits, mut plan) = (cohort.clone(), self.edits(cohort), plan.clone());
        let clashes: Vec<_> = rules::pin_clashes(&cohort).iter().map(Conflict::cell).collect();
        plan.extend(self.moves().iter().copied());
        let is_old = |conflict: &Conflict| {
            conflict.is_pin_clash()
                && (conflict.cell().is_none() || clashes.contains(&conflict.cell()))
        };
        edits.iter().all(|edit| cohort.apply(edit).is_ok())
            && rules::conflicts(&cohort, &plan).iter().all(is_old)
    }

    /// Those who stay where they are, but would have to change supervisor.
    pub fn handovers(&self, cohort: &Cohort, plan: &Plan) -> Vec<StudentIx> {
        let is_shared =
            |&(_, seat): &(StudentIx, Seat)| cohort.schools[seat.school].shares_places();
        let schools: Vec<_> = self
            .moves()
            .iter()
            .filter(|seat| is_shared(seat))
            .map(|(_, seat)| seat.school)
            .collect();
        if schools.is_empty() {
            return Vec::new();
        }
        let (mut edited, mut after) = (cohort.clone(), plan.clone());
        self.edits(cohort).iter().for_each(|edit| drop(edited.apply(edit)));
        after.extend(self.moves().iter().copied());
        let after = edited.with_supervisors(
            after.seats().filter(|(_, seat)| schools.contains(&seat.school)).collect(),
            [Some(plan), None],
        );
        after
            .seats()
            .map(|(student, _)| student)
            .filter(|&student| after.changes_supervisor(plan, student))
            .collect()
    }

    pub(super) fn for_twin(&self, cohort: &Cohort, from: StudentIx, to: StudentIx) -> Self {
        let mut remedy = self.clone();
        if let Self::Further { student, .. } = &mut remedy {
            *student = to;
        }
        let (Self::Extra(ExtraPlacesPlan { moves, .. })
        | Self::OutsideList { moves }
        | Self::Further { moves, .. }
        | Self::AllowSubstitution { moves }
        | Self::Unpin { moves, .. }) = &mut remedy;
        for (student, seat) in moves.iter_mut().filter(|(student, _)| *student == from) {
            (*student, seat.taught) =
                (to, cohort.as_taught(&cohort.students[to], seat.taught).unwrap_or(seat.taught));
        }
        remedy
    }
}

pub(super) struct Remedies {
    /// Cheapest first.
    pub found: Vec<Remedy>,
    /// Whether every kind of remedy was either found or proven impossible.
    pub is_complete: bool,
}

impl Adviser<'_> {
    pub(super) fn remedies(&self, student: StudentIx) -> Remedies {
        let extra = self.extras_for(student);
        let fits_already = matches!(&extra, Ok(Some(purchase)) if purchase.extra.is_empty());
        let mut attempts = Vec::new();
        if !fits_already {
            attempts.push(self.allow_substitution(student));
            attempts.push(self.unpin(student));
            attempts.push(self.further(student));
            attempts.push(Ok(self.outside_list(student)));
        }
        attempts.push(extra.map(|purchase| purchase.map(Remedy::Extra)));
        let mut remedies = Remedies { found: Vec::new(), is_complete: true };
        for attempt in attempts {
            match attempt {
                Ok(Some(remedy)) if remedy.works(self.cohort, self.plan) => {
                    remedies.found.push(remedy)
                }
                Ok(None) => {}
                Ok(Some(_)) | Err(GaveUp) => remedies.is_complete = false,
            }
        }
        remedies
    }

    /// Prefers a school that the student has not ruled out, near home or in a town on their list, for their own subjects.
    fn outside_list(&self, student: StudentIx) -> Option<Remedy> {
        let (cohort, person) = (self.cohort, &self.cohort.students[student]);
        let towns: std::collections::HashSet<&str> = cohort
            .acceptable_schools(person)
            .iter()
            .map(|&(school, _)| cohort.schools[school].town.key.as_str())
            .collect();
        let variants = cohort.subject_variants(person.subjects);
        let outside = (0..cohort.schools.len()).filter(|&school| {
            cohort.eligibility(person, school).is_err_and(|bar| bar != Ineligibility::TooFar)
        });
        let seats =
            outside.flat_map(|school| variants.iter().map(move |&taught| Seat { school, taught }));
        let seat = seats.filter(|&seat| self.loads.has_room(cohort, seat)).min_by_key(|seat| {
            let school = &cohort.schools[seat.school];
            let bar = cohort.eligibility(person, seat.school).err();
            (
                bar,
                cohort.travel(person, seat.school),
                !towns.contains(school.town.key.as_str()),
                seat.taught.substitutions(person.subjects),
                &school.id,
            )
        })?;
        Some(Remedy::OutsideList { moves: vec![(student, seat)] })
    }

    fn further(&self, student: StudentIx) -> Result<Option<Remedy>, GaveUp> {
        let (cohort, person) = (self.cohort, &self.cohort.students[student]);
        let Some(limit) = cohort.travel_limit(person) else { return Ok(None) };
        let is_too_far =
            |school: SchoolIx| cohort.eligibility(person, school) == Err(Ineligibility::TooFar);
        if !(0..cohort.schools.len()).any(is_too_far) {
            return Ok(None);
        }
        let mut unlimited = cohort.clone();
        Arc::make_mut(&mut unlimited.students[student]).max_travel = Some(MOST_TRAVEL);
        let excess = |school| {
            if is_too_far(school) { cohort.travel_cost(person, school) - limit } else { 0 }
        };
        let moves = self.squeeze_in(&unlimited, student, &|column, other| match column {
            Column::Seat { seat, .. } if other.id == person.id => excess(seat.school) as i32,
            _ => 0,
        })?;
        let Some(moves) = moves else { return Ok(None) };
        let further = moves
            .iter()
            .find(|&&(mover, _)| mover == student)
            .map_or(0, |(_, seat)| excess(seat.school));
        Ok((further > 0).then_some(Remedy::Further { student, limit: limit + further, moves }))
    }

    fn allow_substitution(&self, student: StudentIx) -> Result<Option<Remedy>, GaveUp> {
        if !self.cohort.substitution_off || self.cohort.substitutions.is_empty() {
            return Ok(None);
        }
        let allowed = Cohort { substitution_off: false, ..self.cohort.clone() };
        let moves = self.squeeze_in(&allowed, student, &priority_stays)?;
        Ok(moves.map(|moves| Remedy::AllowSubstitution { moves }))
    }

    fn unpin(&self, student: StudentIx) -> Result<Option<Remedy>, GaveUp> {
        if self.options(student).is_empty()
            || self.cohort.active().all(|other| self.cohort.students[other].pin.is_none())
        {
            return Ok(None);
        }
        let clashing: Vec<_> = rules::pin_clashes(self.cohort)
            .iter()
            .filter_map(Conflict::cell)
            .map(|cell| cell.school)
            .collect();
        let mut freed = self.cohort.clone();
        for person in &mut freed.students {
            let pin = person.pin.filter(|pin| !clashing.contains(pin));
            // Priority students are moved last, so here that flag marks the released.
            if pin.is_some() != person.priority {
                Arc::make_mut(person).priority = pin.is_some();
            }
            if let Some(pin) = pin {
                let others = self
                    .cohort
                    .acceptable_schools(person)
                    .into_iter()
                    .map(|(school, _)| school)
                    .filter(|&school| school != pin);
                let person = Arc::make_mut(person);
                person.choices = [pin].into_iter().chain(others).map(Choice::School).collect();
                (person.exclude, person.previous, person.pin) = (Vec::new(), Vec::new(), None);
                if self.cohort.settings.policy().lists_are_wishes {
                    let all = (0..self.cohort.schools.len()).map(Choice::School);
                    person.exclude =
                        all.filter(|school| !person.choices.contains(school)).collect();
                }
            }
        }
        let Some(moves) = self.squeeze_in(&freed, student, &priority_stays)? else {
            return Ok(None);
        };
        let leaves_pin = |&&(mover, seat): &&(StudentIx, Seat)| {
            self.cohort.students[mover].pin.is_some_and(|pin| pin != seat.school)
        };
        let pinned: Vec<StudentIx> =
            moves.iter().filter(leaves_pin).map(|&(mover, _)| mover).collect();
        Ok((!pinned.is_empty()).then_some(Remedy::Unpin { pinned, moves }))
    }

    /// Seats the student in a looser cohort with no extra place: at the least `cost`, and then moving the fewest.
    /// `None` if it is proven that this cannot be done.
    fn squeeze_in(
        &self,
        cohort: &Cohort,
        student: StudentIx,
        cost: &dyn Fn(Column, &Student) -> i32,
    ) -> Result<Option<Moves>, GaveUp> {
        if self.stop.is_due() {
            return Err(GaveUp);
        }
        let fixed = Setup::fixed_pins(cohort, self.plan);
        let duty = |other| match self.plan.seat(other) {
            Some(_) => Requirement::MustBePlaced,
            None if other == student => Requirement::MayBePlaced,
            None => Requirement::LeftOut,
        };
        MergedClasses::where_it_pays(cohort, Some(self.plan)).until_all_fit(self.stop, |blur| {
            let brief = ModelOptions {
                earlier: Some(self.plan),
                blur,
                ..ModelOptions::new(cohort, self.seed, &fixed, &duty)
            };
            let model = Model::new(&brief);
            let values = match self.seating_all(&model, cost) {
                Ok(Some(values)) => values,
                Ok(None) => return (Ok(None), Vec::new()),
                Err(GaveUp) => return (Err(GaveUp), Vec::new()),
            };
            let (plan, misfits) = model.plan_and_misfits(&values, self.plan);
            let moves = if misfits.is_empty() {
                Ok(Some(plan.new_seats(self.plan, cohort)))
            } else {
                Err(GaveUp)
            };
            (moves, misfits)
        })
    }

    fn seating_all(
        &self,
        model: &Model,
        cost: &dyn Fn(Column, &Student) -> i32,
    ) -> Result<Option<Vec<i32>>, GaveUp> {
        let costs =
            model.goal_by_class(|column, person| person.map_or(0, |person| cost(column, person)));
        let goals =
            vec![model.unplaced_goal(), costs, model.moves_goal(), model.substitutions_goal()];
        let mut search =
            Search::new(model.program.clone(), goals, model.values(self.plan), self.stop);
        let mut engine = Engine::new(&search, Strategy::DiveFirst, None, self.seed);
        for goal in 0..search.objectives().len() {
            engine.tighten(&mut search, WorkLimit::rounds(ROUNDS_PER_GOAL), &mut |_| {});
            if goal == 0 && search.value() > 0 {
                return if search.bound() > 0 { Ok(None) } else { Err(GaveUp) };
            }
            engine.next_stage(&mut search);
        }
        Ok(Some(search.incumbent().to_vec()))
    }
}

fn priority_stays(column: Column, student: &Student) -> i32 {
    -i32::from(matches!(column, Column::Seat { stays: true, .. }) && student.priority)
}
