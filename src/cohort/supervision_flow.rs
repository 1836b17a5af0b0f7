//! Whether the teachers of a school can take given supervisions in several subjects at once.

use std::collections::HashMap;

use super::min_cost_flow::{ArcId, MinCostFlow, Node};
use super::shared_places::SharedPlaces;
use super::{MOST_PLACES, School, SubjectIx};

/// Supervisions dealt out to a school's pools. Taking on more never turns an earlier one out.
pub struct SupervisionFlow<'a> {
    sharing: &'a SharedPlaces,
    flow: MinCostFlow,
    /// For each of `sharing.subjects`.
    nodes: Vec<Node>,
    /// For each subject of each post of each pool.
    shares: Vec<ArcId>,
}

impl<'a> SupervisionFlow<'a> {
    pub fn new(school: &'a School) -> Self {
        let (sharing, mut flow) = (&school.staff.shared_places, MinCostFlow::new());
        let nodes: Vec<Node> = sharing.subjects.iter().map(|_| flow.add_node()).collect();
        for (&node, &(subject, own)) in nodes.iter().zip(&sharing.subjects) {
            flow.add_arc(node, MinCostFlow::SINK, own + school.unstaffed(subject), 0);
        }
        let mut shares = Vec::new();
        for pool in &sharing.capacities {
            let cap = flow.add_node();
            flow.add_arc(cap, MinCostFlow::SINK, pool.total, 0);
            for post in &pool.quotas {
                let node = flow.add_node();
                flow.add_arc(node, cap, post.places, 0);
                let subjects =
                    post.subjects.iter().filter_map(|&subject| sharing.position(subject));
                // A share costs, so that a subject uses its own places first.
                shares.extend(
                    subjects.map(|subject| flow.add_arc(nodes[subject], node, MOST_PLACES, 1)),
                );
            }
        }
        Self { sharing, flow, nodes, shares }
    }

    /// With as much as can be met of the places in use, which are given by subject.
    pub fn of(school: &'a School, used: &[u32]) -> Self {
        let mut deal = Self::new(school);
        for &(subject, _) in &school.staff.shared_places.subjects {
            deal.assign(subject, used[subject].min(school.places(subject)));
        }
        deal
    }

    /// How many of these supervisions there is room for. A subject that draws on no pool has room for all.
    pub fn assign(&mut self, subject: SubjectIx, supervisions: u32) -> u32 {
        self.sharing
            .position(subject)
            .map_or(supervisions, |at| self.flow.push(self.nodes[at], supervisions))
    }

    /// The other subjects that hold places which this one could use.
    pub fn competing_subjects(&self, subject: SubjectIx) -> Vec<SubjectIx> {
        let Some(at) = self.sharing.position(subject) else { return Vec::new() };
        let ways = self.flow.shortest_path_tree(self.nodes[at]);
        let reached = self
            .sharing
            .subjects
            .iter()
            .zip(&self.nodes)
            .filter(|&(_, &node)| ways[node].is_some());
        reached.map(|(&(subject, _), _)| subject).collect()
    }

    /// The network, to be extended, and the node of each subject that draws on a pool.
    pub(super) fn into_network(self) -> (MinCostFlow, HashMap<SubjectIx, Node>) {
        let subjects = self.sharing.subjects.iter().map(|&(subject, _)| subject);
        (self.flow, subjects.zip(self.nodes).collect())
    }

    /// What each subject of each post of each pool takes.
    pub fn shares(&self) -> impl Iterator<Item = u32> {
        self.shares.iter().map(|&pipe| self.flow.flow_on(pipe))
    }
}
