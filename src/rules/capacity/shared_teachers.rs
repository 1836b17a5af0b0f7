//! The capacity rows for a school whose teachers' places span subjects.
//!
//! A *share* column counts the supervisions that one quota of a teacher takes in one subject. Then:
//!
//! - a subject's seats are at most its own places plus its shares;
//! - a subject's seats are also at most its *ceiling*, which the school's grid may set;
//! - a quota's shares are at most its places, and a teacher's shares at most their total.
//!
//! Rows and columns that could never matter are left out.

use super::demand::Demand;
use crate::cohort::{
    Cell, Cohort, Loads, Quota, School, SchoolIx, Slot, SubjectIx, SupervisionFlow, TeacherCapacity,
};
use crate::model::{AuxiliaryColumns, Column, Model};
use crate::optimise::{Ceiling, Range, Role, Row, Term};

/// One school's part of the model.
struct SharedTeachers {
    school: SchoolIx,
    block: u32,
    /// The subjects that can get no extra place come first, so that they get the teachers first.
    subjects: Vec<SubjectDemand>,
    /// An item for each share of `SupervisionFlow::shares`, or `None` if no student needs it.
    shares: Vec<Option<Share>>,
}

struct SubjectDemand {
    subject: SubjectIx,
    seat_terms: Vec<Term>,
    /// Its share columns, with the coefficient -1.
    share_terms: Vec<Term>,
    /// The fixed seats, as far as the teachers have room for them.
    fixed: i64,
    /// The most students who could come, including the fixed ones.
    most: i64,
    /// The places that no other subject can use.
    own_places: i64,
}

struct Share {
    column: usize,
    most: i64,
}

/// `demands` are those of one school's subjects that have shared teachers.
pub fn add_school(model: &mut Model, fixed_loads: &Loads, demands: &[Demand]) {
    let mut teachers = SharedTeachers::new(model, fixed_loads, demands);
    let school = &*model.cohort().schools[teachers.school];
    let mut needing_shares = Vec::new();
    for capacity in &school.staff.shared_places.capacities {
        needing_shares.push(!teachers.give_to_only_subject(capacity));
    }
    for (capacity, needs_shares) in school.staff.shared_places.capacities.iter().zip(needing_shares)
    {
        teachers.add_teacher(model, capacity, needs_shares);
    }
    for subject in teachers.subjects.iter().filter(|subject| subject.most > 0) {
        teachers.add_subject_rows(model, school, subject);
    }
    model.auxiliary.push(Box::new(teachers));
}

impl SubjectDemand {
    fn needs_shares(&self) -> bool {
        self.most > self.own_places
    }
}

impl SharedTeachers {
    fn new(model: &Model, fixed_loads: &Loads, demands: &[Demand]) -> Self {
        let cohort = model.cohort();
        let index = demands[0].cell.school;
        let school = &*cohort.schools[index];
        let cell = |subject| Cell { school: index, slot: Slot::Subject(subject) };
        let mut shared_subjects = school.staff.shared_places.subjects.clone();
        shared_subjects.sort_by_key(|&(subject, _)| {
            let may_grow = model.options.extra_places.most_at(cell(subject)) > 0;
            (may_grow, &cohort.subjects[subject])
        });
        let mut flow = SupervisionFlow::new(school);
        let mut subjects = Vec::new();
        for (subject, own_places) in shared_subjects {
            let fixed_seats = fixed_loads.used(cell(subject)).min(school.places(subject));
            let fixed = i64::from(flow.assign(subject, fixed_seats));
            let demand = demands.iter().find(|demand| demand.cell == cell(subject));
            subjects.push(SubjectDemand {
                subject,
                seat_terms: demand.map(|demand| demand.terms.clone()).unwrap_or_default(),
                share_terms: Vec::new(),
                fixed,
                most: fixed + demand.map_or(0, |demand| demand.students),
                own_places: i64::from(own_places + school.unstaffed(subject)),
            });
        }
        Self { school: index, block: demands[0].block, subjects, shares: Vec::new() }
    }

    /// If only one subject needs this teacher, adds the places to that subject's own, and returns
    /// true. As a share they would have no row, and the cuts could not count them.
    fn give_to_only_subject(&mut self, teacher: &TeacherCapacity) -> bool {
        let quotas_for = |subject: SubjectIx| {
            teacher.quotas.iter().filter(move |quota| quota.subjects.contains(&subject))
        };
        let mut wanting = self
            .subjects
            .iter_mut()
            .filter(|demand| demand.needs_shares() && quotas_for(demand.subject).next().is_some());
        let (Some(only), None) = (wanting.next(), wanting.next()) else { return false };
        let places: i64 = quotas_for(only.subject).map(|quota| i64::from(quota.places)).sum();
        only.own_places += places.min(teacher.total.into());
        true
    }

    /// Adds the teacher's shares, and the rows that limit them.
    fn add_teacher(&mut self, model: &mut Model, teacher: &TeacherCapacity, needs_shares: bool) {
        let mut all_terms = Vec::new();
        for quota in &teacher.quotas {
            let mut terms = Vec::new();
            for &subject in &quota.subjects {
                let share = if needs_shares {
                    self.add_share(model, teacher, quota, subject)
                } else {
                    None
                };
                if let Some(share) = &share {
                    terms.push(Term::new(share.column, 1));
                }
                self.shares.push(share);
            }
            all_terms.extend(&terms);
            if teacher.quotas.len() > 1 {
                self.add_limit(model, terms, quota.places.into());
            }
        }
        self.add_limit(model, all_terms, teacher.total.into());
    }

    /// Returns `None` if the subject has enough places of its own.
    fn add_share(
        &mut self,
        model: &mut Model,
        teacher: &TeacherCapacity,
        quota: &Quota,
        subject: SubjectIx,
    ) -> Option<Share> {
        let demand = self
            .subjects
            .iter_mut()
            .find(|demand| demand.subject == subject && demand.needs_shares())?;
        let most = (demand.most - demand.own_places).min(quota.places.min(teacher.total).into());
        let column = model.add_column(Column::Auxiliary, most);
        demand.share_terms.push(Term::new(column, -1));
        Some(Share { column, most })
    }

    /// Limits a sum of shares, unless it could never exceed the limit.
    fn add_limit(&self, model: &mut Model, terms: Vec<Term>, limit: i64) {
        let most: i64 = terms.iter().map(|term| model.program.columns[term.index()].high).sum();
        if most > limit {
            self.add_row(model, terms, limit);
        }
    }

    fn add_subject_rows(&self, model: &mut Model, school: &School, demand: &SubjectDemand) {
        let cell = Cell { school: self.school, slot: Slot::Subject(demand.subject) };
        let most_extra = i64::from(model.options.extra_places.most_at(cell)).min(demand.most);
        let mut extra_terms = Vec::new();
        if most_extra > 0 {
            let new_supervisor = model.cohort().needs_new_supervisor(cell);
            let column = model.add_column(Column::Extra { cell, new_supervisor }, most_extra);
            extra_terms.push(Term::new(column, -1));
        }
        let ceiling = i64::from(school.ceiling(demand.subject));
        let has_shares = !demand.share_terms.is_empty();
        // Without shares, one row can hold both limits.
        let places = if has_shares { demand.own_places } else { demand.own_places.min(ceiling) };
        if demand.most > places {
            let terms = [&demand.seat_terms[..], &demand.share_terms, &extra_terms].concat();
            self.add_row(model, terms, places - demand.fixed);
        }
        if has_shares && demand.most > ceiling {
            let ceiling_row = model.program.rows.len();
            model.ceilings.push(Ceiling { subject_row: ceiling_row - 1, ceiling_row });
            let terms = [&demand.seat_terms[..], &extra_terms].concat();
            self.add_row(model, terms, ceiling - demand.fixed);
        }
    }

    fn add_row(&self, model: &mut Model, terms: Vec<Term>, limit: i64) {
        let row =
            Row { terms, range: Range::up_to(limit), role: Role::Capacity { block: self.block } };
        model.program.rows.push(row.without_lower_limit(&model.program.columns));
    }
}

impl AuxiliaryColumns for SharedTeachers {
    /// Sets the shares by a flow that gives supervisors to as many of the seats as possible.
    fn set_values(&self, cohort: &Cohort, values: &mut [i32]) {
        let school = &cohort.schools[self.school];
        let mut flow = SupervisionFlow::new(school);
        for demand in &self.subjects {
            flow.assign(demand.subject, demand.fixed as u32);
        }
        for demand in &self.subjects {
            let seats: i32 = demand.seat_terms.iter().map(|term| values[term.index()]).sum();
            let places_left = school.places(demand.subject) - demand.fixed as u32;
            flow.assign(demand.subject, (seats as u32).min(places_left));
        }
        for (share, supervisions) in self.shares.iter().zip(flow.shares()) {
            if let Some(share) = share {
                values[share.column] = share.most.min(supervisions.into()) as i32;
            }
        }
    }
}
