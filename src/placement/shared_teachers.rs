//! The rows for a school whose teachers' places span subjects.
//!
//! A share counts the supervisions that one post takes in one subject. A subject's seats are at most its own places
//! and its shares; a post's shares, and a pool's, are at most their places.

use super::model::{Column, Demand, Model, ModelOptions};
use crate::cohort::{
    Cell, Cohort, Loads, School, SchoolIx, Slot, SubjectIx, SupervisionFlow, TeacherCapacity,
};
use crate::optimise::Term;
use crate::optimise::{Range, Role, Row};

type Terms = Vec<Term>;

pub struct SharedTeachers {
    school: SchoolIx,
    /// Those that get no extra place come first.
    needs: Vec<Need>,
    /// Their columns and the most that is of use, in the order of `Deal::shares`. There is none where none is of use.
    shares: Vec<Option<(u32, i64)>>,
}

struct Need {
    subject: SubjectIx,
    seats: Terms,
    /// The fixed seats that the teachers have room for.
    fixed: i64,
    /// With the fixed ones.
    most: i64,
    own_places: i64,
    shares: Terms,
}

impl SharedTeachers {
    pub fn add(
        model: &mut Model,
        brief: &ModelOptions,
        loads: &Loads,
        demands: &[Demand],
        block: u32,
    ) -> Self {
        let index = demands[0].cell.school;
        let school = &*brief.cohort.schools[index];
        let cell = |subject| Cell { school: index, slot: Slot::Subject(subject) };
        let mut subjects = school.staff.shared_places.subjects.clone();
        subjects.sort_by_key(|&(subject, _)| {
            (brief.extra_places.at(cell(subject)) > 0, &brief.cohort.subjects[subject])
        });
        let mut deal = SupervisionFlow::new(school);
        let need = |(subject, own): (SubjectIx, u32)| {
            let fixed = i64::from(
                deal.assign(subject, loads.used(cell(subject)).min(school.places(subject))),
            );
            let demand = demands.iter().find(|demand| demand.cell == cell(subject));
            let (seats, students) =
                demand.map(|demand| (demand.terms.clone(), demand.students)).unwrap_or_default();
            let own_places = i64::from(own + school.unstaffed(subject));
            Need { subject, seats, fixed, most: fixed + students, own_places, shares: Vec::new() }
        };
        let mut sharer = Self {
            school: index,
            needs: subjects.into_iter().map(need).collect(),
            shares: Vec::new(),
        };
        let mut rows = sharer.add_shares(model, school);
        for need in sharer.needs.iter().filter(|need| need.most > 0) {
            let most_extra = i64::from(brief.extra_places.at(cell(need.subject))).min(need.most);
            let column = Column::Extra {
                cell: cell(need.subject),
                new_supervisor: brief.cohort.needs_new_supervisor(cell(need.subject)),
            };
            let extra = (most_extra > 0)
                .then(|| Term { coefficient: -1, ..model.push(column, most_extra) });
            let ceiling = i64::from(school.ceiling(need.subject));
            let own_places =
                if need.shares.is_empty() { need.own_places.min(ceiling) } else { need.own_places };
            if need.most > own_places {
                let terms = need.seats.iter().chain(&need.shares).copied().chain(extra).collect();
                rows.push((terms, own_places - need.fixed));
            }
            if need.most > ceiling && !need.shares.is_empty() {
                let row = model.program.rows.len() + rows.len();
                model.ceilings.push((row - 1, row));
                rows.push((
                    need.seats.iter().copied().chain(extra).collect(),
                    ceiling - need.fixed,
                ));
            }
        }
        for (terms, high) in rows {
            let mut row = Row { terms, range: Range::up_to(high), role: Role::Capacity { block } };
            row.range.low = row.activity_range(&model.program.columns).low;
            model.program.rows.push(row);
        }
        sharer
    }

    /// Adds a pool that only one subject is after to that subject's own places. As a share it would have no row, and
    /// the cuts could not count it.
    fn fold(&mut self, pool: &TeacherCapacity) -> bool {
        let teaches =
            |subject| pool.quotas.iter().filter(move |post| post.subjects.contains(&subject));
        let mut wanting = self
            .needs
            .iter_mut()
            .filter(|need| need.most > need.own_places && teaches(need.subject).next().is_some());
        let (Some(need), None) = (wanting.next(), wanting.next()) else { return false };
        need.own_places += teaches(need.subject)
            .map(|post| i64::from(post.places))
            .sum::<i64>()
            .min(pool.total.into());
        true
    }

    /// Returns the limits of the posts and the pools.
    fn add_shares(&mut self, model: &mut Model, school: &School) -> Vec<(Terms, i64)> {
        let mut limits = Vec::new();
        let folded: Vec<bool> =
            school.staff.shared_places.capacities.iter().map(|pool| self.fold(pool)).collect();
        for (pool, is_folded) in school.staff.shared_places.capacities.iter().zip(folded) {
            let mut of_pool = Terms::new();
            for post in &pool.quotas {
                let first = of_pool.len();
                for &subject in &post.subjects {
                    let need = self
                        .needs
                        .iter_mut()
                        .find(|need| need.subject == subject && need.most > need.own_places);
                    self.shares.push(need.filter(|_| !is_folded).map(|need| {
                        let most =
                            (need.most - need.own_places).min(post.places.min(pool.total).into());
                        let term = model.push(Column::Share, most);
                        need.shares.push(Term { coefficient: -1, ..term });
                        of_pool.push(term);
                        (term.column, most)
                    }));
                }
                limits.extend(
                    (pool.quotas.len() > 1)
                        .then(|| (of_pool[first..].to_vec(), post.places.into())),
                );
            }
            limits.push((of_pool, pool.total.into()));
        }
        let reach = |terms: &Terms| {
            terms
                .iter()
                .map(|&Term { column, .. }| model.program.columns[column as usize].high)
                .sum::<i64>()
        };
        limits.retain(|(terms, high)| reach(terms) > *high);
        limits
    }

    /// Sets the shares to meet as much as can be of what the seats in `values` need.
    pub fn deal_out(&self, cohort: &Cohort, values: &mut [i32]) {
        let school = &cohort.schools[self.school];
        let mut deal = SupervisionFlow::new(school);
        for need in &self.needs {
            deal.assign(need.subject, need.fixed as u32);
        }
        for need in &self.needs {
            let seats: i32 =
                need.seats.iter().map(|&Term { column, .. }| values[column as usize]).sum();
            deal.assign(
                need.subject,
                (seats as u32).min(school.places(need.subject) - need.fixed as u32),
            );
        }
        for (column, share) in self.shares.iter().zip(deal.shares()) {
            column.iter().for_each(|&(column, most)| {
                values[column as usize] = most.min(share.into()) as i32
            });
        }
    }
}
