//! Cheapest flows in a small network: one school's subjects and teachers.

use std::collections::VecDeque;

pub type Node = usize;
pub type ArcId = usize;

/// Pipes come in pairs: each is followed by its reverse, whose room is the flow.
pub struct MinCostFlow {
    pipes: Vec<Edge>,
    /// By node, the last pipe that leaves it.
    last: Vec<Option<ArcId>>,
}

struct Edge {
    to: Node,
    room: u32,
    cost: i64,
    /// The one before it that leaves the same node.
    before: Option<ArcId>,
}

impl MinCostFlow {
    pub const SINK: Node = 0;

    pub fn new() -> Self {
        Self { pipes: Vec::new(), last: vec![None] }
    }

    pub fn add_node(&mut self) -> Node {
        self.last.push(None);
        self.last.len() - 1
    }

    pub fn add_arc(&mut self, from: Node, to: Node, room: u32, cost: i64) -> ArcId {
        for (from, to, room, cost) in [(from, to, room, cost), (to, from, 0, -cost)] {
            let before = self.last[from].replace(self.pipes.len());
            self.pipes.push(Edge { to, room, cost, before });
        }
        self.pipes.len() - 2
    }

    pub fn flow_on(&self, pipe: ArcId) -> u32 {
        self.pipes[pipe ^ 1].room
    }

    /// Sends up to `amount` to the sink, by the cheapest ways first, and says how much got there.
    pub fn push(&mut self, from: Node, amount: u32) -> u32 {
        let mut sent = 0;
        while sent < amount {
            let way_in = self.shortest_path_tree(from);
            let back = |&pipe: &ArcId| way_in[self.pipes[pipe ^ 1].to];
            let path: Vec<ArcId> = std::iter::successors(way_in[Self::SINK], back).collect();
            if path.is_empty() {
                break;
            }
            sent += self.augment(&path, amount - sent);
        }
        sent
    }

    /// As much of `amount` as the pipes have room for.
    pub fn augment(&mut self, path: &[ArcId], amount: u32) -> u32 {
        let amount = path.iter().map(|&pipe| self.pipes[pipe].room).fold(amount, u32::min);
        for &pipe in path {
            self.pipes[pipe].room -= amount;
            self.pipes[pipe ^ 1].room += amount;
        }
        amount
    }

    /// For each node that more could be sent to, the pipe by which it is reached most cheaply.
    pub fn shortest_path_tree(&self, from: Node) -> Vec<Option<ArcId>> {
        let (mut way_in, mut costs) =
            (vec![None; self.last.len()], vec![i64::MAX; self.last.len()]);
        let mut waiting = VecDeque::from([from]);
        costs[from] = 0;
        while let Some(node) = waiting.pop_front() {
            for pipe in std::iter::successors(self.last[node], |&pipe| self.pipes[pipe].before) {
                let Edge { to, room, cost, .. } = self.pipes[pipe];
                if room > 0 && to != from && costs[node] + cost < costs[to] {
                    (costs[to], way_in[to]) = (costs[node] + cost, Some(pipe));
                    waiting.extend((to != Self::SINK).then_some(to));
                }
            }
        }
        way_in
    }
}
