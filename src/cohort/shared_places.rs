//! The places of a school that several subjects compete for.
//!
//! Subjects compete when a quota covers more than one of them, or when a teacher's cap is lower
//! than the sum of their quotas. This file reduces the teachers to the limits that matter for that.
//! `supervision_flow.rs` then decides whether given numbers of students fit within them.

use super::{MOST_PLACES, Quota, SubjectIx, Teacher};

/// The limits that a school's teachers put on several subjects together.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SharedPlaces {
    pub capacities: Vec<TeacherCapacity>,
    /// The subjects that appear in `capacities`, sorted by index. Each comes with the number of
    /// further places that only it can use.
    pub subjects: Vec<(SubjectIx, u32)>,
}

/// Quotas with a cap on their sum. They are those of one teacher with a cap, or a single quota that
/// merges those of all other teachers for the same set of subjects.
#[derive(Clone, Debug, PartialEq)]
pub struct TeacherCapacity {
    pub quotas: Vec<Quota>,
    pub total: u32,
}

impl SharedPlaces {
    /// `exclusive` has an entry for every subject of the teachers: the places that appointments
    /// have already reserved for it.
    pub(super) fn new(teachers: &[Teacher], mut exclusive: Vec<u32>) -> Self {
        // The teachers are sorted so that the order of the rows does not change the result.
        let mut teachers: Vec<&Teacher> =
            teachers.iter().filter(|teacher| teacher.places() > 0).collect();
        teachers.sort_by_key(|teacher| &teacher.name);

        let mut capacities = Vec::new();
        // This imaginary teacher collects the quotas for several subjects that share no cap.
        let mut merged = Teacher::default();
        for teacher in teachers {
            let total = teacher.places();
            if cap_links_quotas(teacher) {
                let quotas = quotas_with_places(teacher).cloned().collect();
                capacities.push(TeacherCapacity { quotas, total });
                continue;
            }
            for quota in quotas_with_places(teacher) {
                let places = match *quota.subjects {
                    [only] => &mut exclusive[only],
                    _ => &mut merged.quota_mut(quota.subjects.clone()).places,
                };
                *places = MOST_PLACES.min(*places + quota.places.min(total));
            }
        }
        for quota in merged.quotas {
            capacities.push(TeacherCapacity { total: quota.places, quotas: vec![quota] });
        }

        let mut subjects = Vec::new();
        for (subject, places) in exclusive.into_iter().enumerate() {
            let mut quotas = capacities.iter().flat_map(|capacity| &capacity.quotas);
            if quotas.any(|quota| quota.subjects.contains(&subject)) {
                subjects.push((subject, places));
            }
        }
        Self { capacities, subjects }
    }

    /// Whether the subject can use any of the shared places.
    pub fn covers(&self, subject: SubjectIx) -> bool {
        self.position(subject).is_some()
    }

    /// The position of the subject in `subjects`.
    pub(super) fn position(&self, subject: SubjectIx) -> Option<usize> {
        self.subjects.binary_search_by_key(&subject, |&(subject, _)| subject).ok()
    }
}

fn quotas_with_places(teacher: &Teacher) -> impl Iterator<Item = &Quota> {
    teacher.quotas.iter().filter(|quota| quota.places > 0)
}

/// Whether the teacher has several quotas, and a cap that is too low to fill them all.
fn cap_links_quotas(teacher: &Teacher) -> bool {
    let sum: u64 = quotas_with_places(teacher).map(|quota| u64::from(quota.places)).sum();
    sum > u64::from(teacher.places()) && quotas_with_places(teacher).count() > 1
}
