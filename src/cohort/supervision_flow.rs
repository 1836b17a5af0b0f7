//! Decides whether a school's teachers can take given supervisions in several subjects at once.
//!
//! This is a flow problem in which one unit of flow is one supervision. A unit starts at the node
//! of its subject and reaches the sink in one of two ways:
//!
//! ```text
//! subject -> sink                                 a place that only this subject can use
//! subject -> quota -> teacher capacity -> sink    a shared place
//! ```

use std::collections::HashMap;

use super::min_cost_flow::{ArcId, MinCostFlow, Node};
use super::shared_places::SharedPlaces;
use super::{MOST_PLACES, School, SubjectIx};

/// A shared place costs more than an exclusive one, so that a subject uses its exclusive ones
/// first.
const SHARED_PLACE_COST: i64 = 1;

/// An assignment of supervisions to the places of one school, which can be extended step by step.
///
/// A later supervision may move an earlier one to another teacher, but never takes its place away.
pub struct SupervisionFlow<'a> {
    shared: &'a SharedPlaces,
    flow: MinCostFlow,
    /// The node of each subject in `shared.subjects`.
    subject_nodes: Vec<Node>,
    /// The arcs from subjects to quotas, in the order that `shares` describes.
    share_arcs: Vec<ArcId>,
}

impl<'a> SupervisionFlow<'a> {
    /// The school's network with no supervisions assigned.
    pub fn new(school: &'a School) -> Self {
        let shared = &school.staff.shared_places;
        let mut flow = MinCostFlow::new();
        let subject_nodes: Vec<Node> = shared.subjects.iter().map(|_| flow.add_node()).collect();
        for (&node, &(subject, exclusive)) in subject_nodes.iter().zip(&shared.subjects) {
            flow.add_arc(node, MinCostFlow::SINK, exclusive + school.unstaffed(subject), 0);
        }
        let mut share_arcs = Vec::new();
        for capacity in &shared.capacities {
            let capacity_node = flow.add_node();
            flow.add_arc(capacity_node, MinCostFlow::SINK, capacity.total, 0);
            for quota in &capacity.quotas {
                let quota_node = flow.add_node();
                flow.add_arc(quota_node, capacity_node, quota.places, 0);
                for position in
                    quota.subjects.iter().filter_map(|&subject| shared.position(subject))
                {
                    let from = subject_nodes[position];
                    share_arcs.push(flow.add_arc(from, quota_node, MOST_PLACES, SHARED_PLACE_COST));
                }
            }
        }
        Self { shared, flow, subject_nodes, share_arcs }
    }

    /// The school's network with `used[subject]` supervisions assigned in each subject, or with as
    /// many of them as fit.
    pub(super) fn with_load(school: &'a School, used: &[u32]) -> Self {
        let mut flow = Self::new(school);
        for &(subject, _) in &school.staff.shared_places.subjects {
            flow.assign(subject, used[subject].min(school.places(subject)));
        }
        flow
    }

    /// Assigns up to `supervisions` more in the subject, and returns how many fit.
    ///
    /// This checks only the competition for teachers, so the caller must also check
    /// `School::places`. For a subject that shares no places, all supervisions fit.
    pub fn assign(&mut self, subject: SubjectIx, supervisions: u32) -> u32 {
        match self.shared.position(subject) {
            Some(position) => self.flow.push(self.subject_nodes[position], supervisions),
            None => supervisions,
        }
    }

    /// The other subjects that hold places which this one could use. These are the subjects that it
    /// can reach in the residual network.
    pub fn competing_subjects(&self, subject: SubjectIx) -> Vec<SubjectIx> {
        let Some(position) = self.shared.position(subject) else { return Vec::new() };
        let parent_arcs = self.flow.shortest_path_tree(self.subject_nodes[position]);
        let mut competing = Vec::new();
        for (&(other, _), &node) in self.shared.subjects.iter().zip(&self.subject_nodes) {
            if parent_arcs[node].is_some() {
                competing.push(other);
            }
        }
        competing
    }

    /// Returns the network, so that the caller can build on it, and the node of each subject that
    /// shares places.
    pub(super) fn into_network(self) -> (MinCostFlow, HashMap<SubjectIx, Node>) {
        let subjects = self.shared.subjects.iter().map(|&(subject, _)| subject);
        (self.flow, subjects.zip(self.subject_nodes).collect())
    }

    /// The *shares*, which say how many places of a quota each of its subjects uses. They are
    /// ordered by teacher capacity, then by quota, and then by subject.
    pub fn shares(&self) -> impl Iterator<Item = u32> {
        self.share_arcs.iter().map(|&arc| self.flow.flow_on(arc))
    }
}
