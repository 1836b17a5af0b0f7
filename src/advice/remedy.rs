//! A way to place one student while nobody loses their place: some edits, and the moves that they
//! make possible.

use super::ask::{Ask, LowerMinimum};
use super::extra_places::{Extra, ExtraPlacesPlan};
use crate::cohort::{Cohort, Edit, Plan, SchoolIx, Seat, StudentIx};
use crate::rules::{self, Conflict};

/// The new seat of each student who gets a place or has to move.
pub type Moves = Vec<(StudentIx, Seat)>;

#[derive(Clone, Debug, PartialEq)]
pub enum Remedy {
    /// Ask schools for more places.
    Extra(ExtraPlacesPlan),
    /// Ask schools to take fewer students than their minimums.
    LowerMinimums { lowered: Vec<LowerMinimum>, moves: Moves },
    /// Pin the student to a school that has room, although they do not accept it.
    OutsideList { moves: Moves },
    /// Raise the student's limit on travel to `limit`, which is the least that is enough.
    Further { student: StudentIx, limit: u32, moves: Moves },
    /// Switch substitution on.
    AllowSubstitution { moves: Moves },
    /// Release the pins of these students.
    Unpin { pinned: Vec<StudentIx>, moves: Moves },
    /// Exempt the student from the rules at these positions of `Cohort::office_rules`.
    Exception { student: StudentIx, rules: Vec<usize>, moves: Moves },
}

impl Remedy {
    pub fn moves(&self) -> &[(StudentIx, Seat)] {
        match self {
            Self::Extra(ExtraPlacesPlan { moves, .. })
            | Self::LowerMinimums { moves, .. }
            | Self::OutsideList { moves }
            | Self::Further { moves, .. }
            | Self::AllowSubstitution { moves }
            | Self::Exception { moves, .. }
            | Self::Unpin { moves, .. } => moves,
        }
    }

    /// The new seat that the remedy gives to this student.
    pub fn seat_of(&self, student: StudentIx) -> Option<Seat> {
        self.moves().iter().find(|&&(mover, _)| mover == student).map(|&(_, seat)| seat)
    }

    /// The extra places that the remedy asks for.
    pub fn extras(&self) -> &[Extra] {
        match self {
            Self::Extra(plan) => &plan.extra,
            _ => &[],
        }
    }

    /// Everything that the remedy asks of the schools, with that of each school together.
    pub fn asks(&self) -> Vec<Ask> {
        match self {
            Self::LowerMinimums { lowered, .. } => {
                lowered.iter().copied().map(Ask::Minimum).collect()
            }
            _ => Ask::for_places(self.extras()),
        }
    }

    fn moves_mut(&mut self) -> &mut Moves {
        match self {
            Self::Extra(ExtraPlacesPlan { moves, .. })
            | Self::LowerMinimums { moves, .. }
            | Self::OutsideList { moves }
            | Self::Further { moves, .. }
            | Self::AllowSubstitution { moves }
            | Self::Exception { moves, .. }
            | Self::Unpin { moves, .. } => moves,
        }
    }

    pub fn edits(&self, cohort: &Cohort) -> Vec<Edit> {
        match self {
            Self::Extra(plan) => Extra::edits(&plan.extra, cohort),
            Self::LowerMinimums { lowered, .. } => {
                let edit =
                    |lower: &LowerMinimum| Edit::minimum(cohort, lower.school, Some(lower.minimum));
                lowered.iter().map(edit).collect()
            }
            Self::OutsideList { moves } => {
                let pin = |&(student, seat): &(StudentIx, Seat)| {
                    Edit::pin(cohort, student, Some(seat.school))
                };
                moves.iter().map(pin).collect()
            }
            Self::Further { student, limit, .. } => {
                let student = cohort.students[*student].id.clone();
                vec![Edit::MaxTravel { student, most: Some(*limit) }]
            }
            Self::Exception { student, rules, .. } => {
                let exempt = |&rule: &usize| Edit::Exception {
                    student: cohort.students[*student].id.clone(),
                    rule: cohort.office_rules[rule].clone(),
                    exempt: true,
                };
                rules.iter().map(exempt).collect()
            }
            Self::AllowSubstitution { .. } => vec![Edit::Substitution { on: true }],
            Self::Unpin { pinned, .. } => {
                pinned.iter().map(|&student| Edit::pin(cohort, student, None)).collect()
            }
        }
    }

    /// Validates the remedy: after its edits, its moves break no rule that was not broken before.
    pub fn works(&self, cohort: &Cohort, plan: &Plan) -> bool {
        let mut edited = cohort.clone();
        if self.edits(cohort).iter().any(|edit| edited.apply(edit).is_err()) {
            return false;
        }
        let old_clashes = rules::pin_clashes(cohort);
        let is_old = |conflict: &Conflict| match conflict.cell() {
            Some(cell) => old_clashes.iter().any(|clash| clash.cell() == Some(cell)),
            None => true,
        };
        let conflicts = rules::conflicts(&edited, &self.applied_to(plan));
        conflicts.iter().all(|conflict| conflict.is_pin_clash() && is_old(conflict))
    }

    /// The students who would stay at their school, but with another supervisor. That can happen
    /// only at a school whose teachers' places span subjects.
    pub fn handovers(&self, cohort: &Cohort, plan: &Plan) -> Vec<StudentIx> {
        let mut schools: Vec<SchoolIx> = self.moves().iter().map(|(_, seat)| seat.school).collect();
        schools.retain(|&school| cohort.schools[school].shares_places());
        if schools.is_empty() {
            return Vec::new();
        }
        let mut edited = cohort.clone();
        for edit in self.edits(cohort) {
            // `works` has checked that the cohort takes every edit.
            let _ = edited.apply(&edit);
        }
        let after = self.applied_to(plan);
        let at_those_schools = after.seats().filter(|(_, seat)| schools.contains(&seat.school));
        let after = edited.with_supervisors(at_those_schools.collect(), [Some(plan), None]);
        let students = after.seats().map(|(student, _)| student);
        students.filter(|&student| after.changes_supervisor(plan, student)).collect()
    }

    fn applied_to(&self, plan: &Plan) -> Plan {
        let mut plan = plan.clone();
        plan.extend(self.moves().iter().copied());
        plan
    }

    /// The same remedy, with the student `to` in the place of their classmate `from`.
    pub(super) fn for_classmate(&self, cohort: &Cohort, from: StudentIx, to: StudentIx) -> Self {
        let mut remedy = self.clone();
        if let Self::Further { student, .. } | Self::Exception { student, .. } = &mut remedy {
            *student = to;
        }
        for (student, seat) in remedy.moves_mut() {
            // The classmate may be in the remedy already, to make up a minimum.
            if *student == from || *student == to {
                *student = if *student == from { to } else { from };
                let taught = cohort.as_taught(&cohort.students[*student], seat.taught);
                seat.taught = taught.unwrap_or(seat.taught);
            }
        }
        remedy
    }
}
