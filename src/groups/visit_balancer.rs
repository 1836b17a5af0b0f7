//! Assigns groups to host schools so that the schools' numbers of visits are as even as possible.
//!
//! This is an optimal semi-matching, built one group at a time along augmenting paths. A new group
//! may go straight to a school that teaches its subject. It may also take the place of a group that
//! is already there, which moves on to another of its own hosts, and so on. Only the school at the
//! end of such a path gains a visit, so a breadth-first search looks for the path that ends at the
//! school with the lowest *load*, which is its number of visits.
//!
//! Groups of one subject have the same hosts, so the search visits each subject only once. Groups
//! are identified by their index in the schedule.

use crate::cohort::{Group, SchoolIx, SubjectIx};

pub struct VisitBalancer<'a> {
    groups: &'a [Group],
    /// For each subject, the schools that can host it.
    hosts: &'a [Vec<SchoolIx>],
    /// For each school, the groups assigned to it so far. They may still be moved.
    assigned: Vec<Vec<usize>>,
    /// For each school, the number of settled visits. They add to its load and cannot be moved.
    settled: Vec<usize>,
    /// For each subject, where the scan for its least loaded host has got to.
    cursors: Vec<HostCursor>,
    /// For each subject, the load at the end of its last augmenting path. No later path for that
    /// subject can end at a lower load, so a search can stop as soon as it matches this one.
    load_bounds: Vec<usize>,
}

/// A position in the list of a subject's hosts. Every host has at least `load` visits, and those
/// before `position` have more.
#[derive(Clone, Copy, Default)]
struct HostCursor {
    load: usize,
    position: usize,
}

/// A node of the breadth-first search: a group that could go to a new school.
#[derive(Clone, Copy)]
struct Node {
    group: usize,
    /// This is `None` for the root, which is the group that has no school yet.
    displaced: Option<Displacement>,
}

/// How the search reached a group that already has a school.
#[derive(Clone, Copy)]
struct Displacement {
    /// The school that the group would leave.
    school: SchoolIx,
    /// The index of the node whose group would take its place there.
    parent: usize,
}

/// The end of an augmenting path: the group of `node` goes to `school`, which has `load` visits.
#[derive(Clone, Copy)]
struct PathEnd {
    node: usize,
    school: SchoolIx,
    load: usize,
}

impl<'a> VisitBalancer<'a> {
    pub fn new(groups: &'a [Group], hosts: &'a [Vec<SchoolIx>], school_count: usize) -> Self {
        Self {
            groups,
            hosts,
            assigned: vec![Vec::new(); school_count],
            settled: vec![0; school_count],
            cursors: vec![HostCursor::default(); hosts.len()],
            load_bounds: vec![0; hosts.len()],
        }
    }

    /// Counts a visit that cannot be moved. Add all of these before the first call to `assign`.
    pub fn add_settled_visit(&mut self, school: SchoolIx) {
        self.settled[school] += 1;
    }

    /// Gives the group a school, and may move other groups. Its subject must have a host.
    pub fn assign(&mut self, group: usize) {
        let mut nodes = vec![Node { group, displaced: None }];
        let end = self.find_path(&mut nodes);
        self.load_bounds[self.groups[group].subject] = end.load;
        self.augment(&nodes, end);
    }

    /// The groups that `assign` has put at this school.
    pub fn groups_at(&self, school: SchoolIx) -> &[usize] {
        &self.assigned[school]
    }

    /// Grows the search tree from the root in `nodes`, and returns the end of the first path found
    /// to a school with the lowest load that can be reached.
    fn find_path(&mut self, nodes: &mut Vec<Node>) -> PathEnd {
        let groups = self.groups;
        let hosts = self.hosts;
        let root_subject = groups[nodes[0].group].subject;
        let mut is_reached = vec![false; hosts.len()];
        is_reached[root_subject] = true;
        let mut best = self.path_ending_at(0, root_subject);
        let mut parent = 0;
        while parent < nodes.len() {
            for &school in &hosts[groups[nodes[parent].group].subject] {
                if best.load <= self.load_bounds[root_subject] {
                    return best;
                }
                for position in 0..self.assigned[school].len() {
                    let group = self.assigned[school][position];
                    let subject = groups[group].subject;
                    if is_reached[subject] {
                        continue;
                    }
                    is_reached[subject] = true;
                    let end = self.path_ending_at(nodes.len(), subject);
                    nodes.push(Node { group, displaced: Some(Displacement { school, parent }) });
                    if end.load < best.load {
                        best = end;
                    }
                }
            }
            parent += 1;
        }
        best
    }

    /// The path on which the group of `node` goes to the least loaded host of its subject.
    ///
    /// A school's load never falls, so the scan of the hosts continues where it last stopped.
    fn path_ending_at(&mut self, node: usize, subject: SubjectIx) -> PathEnd {
        let hosts = &self.hosts[subject];
        let cursor = &mut self.cursors[subject];
        loop {
            let school = hosts[cursor.position];
            if self.assigned[school].len() + self.settled[school] <= cursor.load {
                return PathEnd { node, school, load: cursor.load };
            }
            cursor.position += 1;
            if cursor.position == hosts.len() {
                cursor.position = 0;
                cursor.load += 1;
            }
        }
    }

    /// Moves each group on the path to its new school, from the end of the path back to the root.
    fn augment(&mut self, nodes: &[Node], end: PathEnd) {
        let mut node = nodes[end.node];
        self.assigned[end.school].push(node.group);
        while let Some(Displacement { school, parent }) = node.displaced {
            self.assigned[school].retain(|&group| group != node.group);
            node = nodes[parent];
            self.assigned[school].push(node.group);
        }
    }
}
