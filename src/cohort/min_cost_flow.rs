//! Min-cost flow by successive shortest augmenting paths.
//!
//! The networks are small, as each holds the subjects and teachers of one school. Shortest paths
//! are found by the Bellman-Ford algorithm with a queue, because reverse arcs have negative costs.

use std::collections::VecDeque;

pub type Node = usize;
pub type ArcId = usize;

/// A flow network with one sink, stored as its residual network. Flow can start at any other node.
pub struct MinCostFlow {
    /// Each arc has an even id, and is followed by its reverse arc. The residual capacity of the
    /// reverse arc is the flow on the arc.
    arcs: Vec<ResidualArc>,
    /// For each node, the head of a linked list of the arcs that leave it, newest first.
    first_outgoing: Vec<Option<ArcId>>,
}

struct ResidualArc {
    to: Node,
    residual_capacity: u32,
    /// The cost of one unit of flow.
    cost: i64,
    /// The next arc in the list of those that leave the same node.
    next_outgoing: Option<ArcId>,
}

fn reverse(arc: ArcId) -> ArcId {
    arc ^ 1
}

impl MinCostFlow {
    pub const SINK: Node = 0;

    /// A network that has only the sink.
    pub fn new() -> Self {
        Self { arcs: Vec::new(), first_outgoing: vec![None] }
    }

    pub fn add_node(&mut self) -> Node {
        self.first_outgoing.push(None);
        self.first_outgoing.len() - 1
    }

    pub fn add_arc(&mut self, from: Node, to: Node, capacity: u32, cost: i64) -> ArcId {
        let arc = self.arcs.len();
        self.add_residual_arc(from, to, capacity, cost);
        self.add_residual_arc(to, from, 0, -cost);
        arc
    }

    fn add_residual_arc(&mut self, from: Node, to: Node, residual_capacity: u32, cost: i64) {
        let next_outgoing = self.first_outgoing[from].replace(self.arcs.len());
        self.arcs.push(ResidualArc { to, residual_capacity, cost, next_outgoing });
    }

    pub fn flow_on(&self, arc: ArcId) -> u32 {
        self.arcs[reverse(arc)].residual_capacity
    }

    /// Sends up to `amount` units from `source` to the sink along the cheapest augmenting paths,
    /// and returns how many were sent.
    pub fn push(&mut self, source: Node, amount: u32) -> u32 {
        let mut sent = 0;
        while sent < amount {
            let Some(path) = self.shortest_augmenting_path(source) else { break };
            sent += self.augment(&path, amount - sent);
        }
        sent
    }

    /// The arcs of a cheapest path from `source` to the sink, listed backwards from the sink.
    fn shortest_augmenting_path(&self, source: Node) -> Option<Vec<ArcId>> {
        let parent_arcs = self.shortest_path_tree(source);
        let mut path = Vec::new();
        let mut node = Self::SINK;
        while let Some(arc) = parent_arcs[node] {
            path.push(arc);
            node = self.arcs[reverse(arc)].to;
        }
        if path.is_empty() { None } else { Some(path) }
    }

    /// Sends as much of `amount` along the path as its residual capacities allow, and returns how
    /// much that is.
    pub fn augment(&mut self, path: &[ArcId], amount: u32) -> u32 {
        let sent = path.iter().map(|&arc| self.arcs[arc].residual_capacity).fold(amount, u32::min);
        for &arc in path {
            self.arcs[arc].residual_capacity -= sent;
            self.arcs[reverse(arc)].residual_capacity += sent;
        }
        sent
    }

    /// For each node, the last arc of a cheapest path to it from `source` in the residual network.
    /// The entry is `None` for the source and for nodes that cannot be reached. No path continues
    /// through the sink.
    pub fn shortest_path_tree(&self, source: Node) -> Vec<Option<ArcId>> {
        let node_count = self.first_outgoing.len();
        let mut parent_arcs = vec![None; node_count];
        let mut distances = vec![i64::MAX; node_count];
        distances[source] = 0;
        let mut queue = VecDeque::from([source]);
        while let Some(node) = queue.pop_front() {
            for arc in self.outgoing(node) {
                let ResidualArc { to, residual_capacity, cost, .. } = self.arcs[arc];
                if residual_capacity > 0 && to != source && distances[node] + cost < distances[to] {
                    distances[to] = distances[node] + cost;
                    parent_arcs[to] = Some(arc);
                    if to != Self::SINK {
                        queue.push_back(to);
                    }
                }
            }
        }
        parent_arcs
    }

    fn outgoing(&self, node: Node) -> impl Iterator<Item = ArcId> {
        std::iter::successors(self.first_outgoing[node], |&arc| self.arcs[arc].next_outgoing)
    }
}
