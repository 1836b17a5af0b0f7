//! Places that span subjects: whether a school's teachers can supervise so many in each subject at once.

use super::{MOST_PLACES, Quota, SubjectIx, Teacher};

/// A school's teachers without their names, and those who are alike as one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SharedPlaces {
    pub capacities: Vec<TeacherCapacity>,
    /// The subjects that draw on a pool, in order, each with the places that it has to itself.
    pub subjects: Vec<(SubjectIx, u32)>,
}

/// Posts under one cap.
#[derive(Clone, Debug, PartialEq)]
pub struct TeacherCapacity {
    pub quotas: Vec<Quota>,
    pub total: u32,
}

impl SharedPlaces {
    /// `own` has, by subject, places that are kept for it already.
    pub(super) fn of(teachers: &[Teacher], mut own: Vec<u32>) -> Self {
        let mut by_name: Vec<&Teacher> =
            teachers.iter().filter(|teacher| teacher.places() > 0).collect();
        by_name.sort_by_key(|teacher| &teacher.name);
        let (mut pools, mut uncapped) = (Vec::new(), Teacher::default());
        for teacher in by_name {
            let (posts, total) =
                (teacher.quotas.iter().filter(|post| post.places > 0), teacher.places());
            let is_capped =
                posts.clone().map(|post| u64::from(post.places)).sum::<u64>() > total.into();
            if is_capped && posts.clone().count() > 1 {
                pools.push(TeacherCapacity { quotas: posts.cloned().collect(), total });
                continue;
            }
            for post in posts {
                let places = match *post.subjects {
                    [only] => &mut own[only],
                    _ => &mut uncapped.quota_mut(post.subjects.clone()).places,
                };
                *places = MOST_PLACES.min(*places + post.places.min(total));
            }
        }
        pools.extend(
            uncapped
                .quotas
                .into_iter()
                .map(|post| TeacherCapacity { total: post.places, quotas: vec![post] }),
        );
        let is_pooled = |subject| {
            pools.iter().flat_map(|pool| &pool.quotas).any(|post| post.subjects.contains(&subject))
        };
        let subjects =
            own.into_iter().enumerate().filter(|&(subject, _)| is_pooled(subject)).collect();
        Self { capacities: pools, subjects }
    }

    pub fn covers(&self, subject: SubjectIx) -> bool {
        self.position(subject).is_some()
    }

    pub(super) fn position(&self, subject: SubjectIx) -> Option<usize> {
        self.subjects.binary_search_by_key(&subject, |&(subject, _)| subject).ok()
    }
}
