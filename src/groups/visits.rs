//! The schools that each group visits: one of every type that teaches its subject.

use std::collections::BTreeMap;

use crate::cohort::{Cohort, Group, Period, Schedule, SchoolIx, SubjectIx};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visits {
    pub schools: Vec<SchoolIx>,
    /// Types of school of which none teaches the subject.
    pub missing: Vec<String>,
}

/// The schedule with every visit settled, unless it has them all already.
pub fn with_visits(cohort: &Cohort, schedule: &Schedule) -> Option<Schedule> {
    let visits = visits(cohort, schedule);
    let is_settled =
        schedule.groups.iter().zip(&visits).all(|(group, visits)| group.visits == visits.schools);
    let settle =
        |(group, visits): (&Group, Visits)| Group { visits: visits.schools, ..group.clone() };
    (!is_settled)
        .then(|| Schedule { groups: schedule.groups.iter().zip(visits).map(settle).collect() })
}

/// The visits of each group. Those that are not settled are spread as evenly as they can be within a period.
pub fn visits(cohort: &Cohort, schedule: &Schedule) -> Vec<Visits> {
    let mut kinds: BTreeMap<&str, Vec<SchoolIx>> = BTreeMap::new();
    for (index, school) in cohort
        .schools
        .iter()
        .enumerate()
        .filter(|&(index, school)| !school.gone && cohort.takes_visits(index))
    {
        kinds.entry(&school.school_type.key).or_default().push(index);
    }
    let mut visits = vec![Visits::default(); schedule.groups.len()];
    for mut schools in kinds.into_values() {
        schools.sort_by_key(|&school| &cohort.schools[school].id);
        let teaching = |subject| {
            schools
                .iter()
                .copied()
                .filter(|&school| cohort.schools[school].places(subject) > 0)
                .collect()
        };
        let hosts: Vec<Vec<SchoolIx>> = (0..cohort.subjects.len()).map(teaching).collect();
        for period in Period::BOTH {
            let mut spread = Spread {
                schedule,
                hosts: &hosts,
                guests: vec![Vec::new(); cohort.schools.len()],
                settled: vec![0; cohort.schools.len()],
                quietest: vec![(0, 0); hosts.len()],
                floors: vec![0; hosts.len()],
            };
            let mut open = Vec::new();
            for (index, group) in
                schedule.groups.iter().enumerate().filter(|(_, group)| group.period == period)
            {
                let kind = &cohort.schools[schools[0]].school_type;
                let can_host = |&&school: &&SchoolIx| {
                    cohort.can_host(school, group.subject)
                        && cohort.schools[school].school_type.key == kind.key
                };
                match group.visits.iter().find(can_host) {
                    Some(&school) => {
                        spread.settled[school] += 1;
                        visits[index].schools.push(school);
                    }
                    None if hosts[group.subject].is_empty() => {
                        visits[index].missing.push(kind.text.clone())
                    }
                    None => open.push(index),
                }
            }
            open.into_iter().for_each(|group| spread.add(group));
            for &school in &schools {
                spread.guests[school].iter().for_each(|&group| visits[group].schools.push(school));
            }
        }
    }
    visits
}

struct Spread<'a> {
    schedule: &'a Schedule,
    /// By subject.
    hosts: &'a [Vec<SchoolIx>],
    /// By school.
    guests: Vec<Vec<usize>>,
    /// By school, the visits that cannot be passed on.
    settled: Vec<usize>,
    /// By subject, the least that any of its hosts has, and a place in `hosts` before which all have more.
    quietest: Vec<(usize, usize)>,
    /// By subject, the fewest visits at any school that it could last reach. That number never falls.
    floors: Vec<usize>,
}

impl Spread<'_> {
    /// The subject's host with the fewest visits, and their number. No school ever loses one, so the search goes on
    /// from where it was.
    fn quietest_host(&mut self, subject: SubjectIx) -> (usize, SchoolIx) {
        let (hosts, (visits, at)) = (&self.hosts[subject], &mut self.quietest[subject]);
        while self.guests[hosts[*at]].len() + self.settled[hosts[*at]] > *visits {
            (*visits, *at) =
                if *at + 1 < hosts.len() { (*visits, *at + 1) } else { (*visits + 1, 0) };
        }
        (*visits, hosts[*at])
    }

    /// Adds a visit to the least busy school that can be reached by passing other groups on.
    fn add(&mut self, group: usize) {
        let (hosts, groups) = (self.hosts, &self.schedule.groups);
        let own = groups[group].subject;
        // Each step is a group that could go elsewhere, with its school and the step that wants its place.
        let mut steps: Vec<(usize, Option<(SchoolIx, usize)>)> = vec![(group, None)];
        let mut subject_seen = vec![false; hosts.len()];
        subject_seen[own] = true;
        let (visits, school) = self.quietest_host(own);
        let (mut best, mut next) = ((visits, 0, school), 0);
        while next < steps.len() {
            for &school in &hosts[groups[steps[next].0].subject] {
                if best.0 <= self.floors[own] {
                    break;
                }
                for at in 0..self.guests[school].len() {
                    let guest = self.guests[school][at];
                    if !std::mem::replace(&mut subject_seen[groups[guest].subject], true) {
                        let (visits, host) = self.quietest_host(groups[guest].subject);
                        best = best.min((visits, steps.len(), host));
                        steps.push((guest, Some((school, next))));
                    }
                }
            }
            next += 1;
        }
        self.floors[own] = best.0;
        let mut to = Some((best.2, best.1));
        while let Some((school, step)) = to {
            let (mover, from) = steps[step];
            self.guests[school].push(mover);
            from.into_iter()
                .for_each(|(left, _)| self.guests[left].retain(|&guest| guest != mover));
            to = from;
        }
    }
}
