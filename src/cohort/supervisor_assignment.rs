//! Chooses a supervisor for each student and subject, once a plan has settled who goes where.
//!
//! Each school is a separate min-cost flow problem, in which one unit of flow is one supervision:
//!
//! ```text
//! class of supervisions -> quota -> teacher -> sink
//! class of supervisions -> unstaffed places of the subject -> sink
//! class of supervisions -> sink                                       (no place at all)
//! ```
//!
//! The costs make as few supervisors as possible differ from those in earlier plans, and then
//! spread the load evenly over the teachers.

use std::collections::{BTreeMap, HashMap};

use super::min_cost_flow::{ArcId, MinCostFlow, Node};
use super::{
    Cohort, MOST_PLACES, Plan, School, SchoolIx, StudentIx, SubjectIx, Supervision, Teacher,
};

// At a school of any realistic size, each of these costs outweighs the sum of all smaller ones, and
// the smallest outweighs the costs of the teachers' loads.

/// The cost of a supervision for which the school has no place.
const NO_PLACE_COST: i64 = 1 << 54;
/// The costs of a supervisor who differs from that in the first reference plan, and in the second.
const CHANGE_COSTS: [i64; 2] = [1 << 44, 1 << 34];
/// The cost of a place that has no named teacher.
const UNNAMED_COST: i64 = 1 << 24;
/// Beyond this load, each further supervision of a teacher costs the same. This limits the number
/// of arcs.
const LOAD_STEPS: u32 = 64;

/// The supervisor that a supervision has in each of the two reference plans, if any.
type EarlierSupervisors<'a> = [Option<&'a str>; 2];

impl Cohort {
    /// Returns the plan with its supervisors chosen anew.
    ///
    /// Students keep the supervisors that they have in the `references` wherever possible. The
    /// first reference plan matters more than the second.
    pub fn with_supervisors(&self, mut plan: Plan, references: [Option<&Plan>; 2]) -> Plan {
        plan.forget_supervisors();
        for (school, supervisions) in self.supervisions_by_school(&plan) {
            let earlier_supervisors = |(student, subject): Supervision| {
                references.map(|reference| {
                    let reference =
                        reference.filter(|plan| plan.school(student) == Some(school))?;
                    let name = reference.supervisor(student, subject)?;
                    Some(teacher_or_successor(&self.schools[school], name))
                })
            };
            let assigned =
                assign_at_school(&self.schools[school], supervisions, earlier_supervisors);
            for ((student, subject), name) in assigned {
                plan.set_supervisor(student, subject, &name);
            }
        }
        plan
    }

    /// The plan's supervisions at each school that has teachers. They are sorted by subject name
    /// and student id, so that the order of the rows does not change the result.
    fn supervisions_by_school(&self, plan: &Plan) -> BTreeMap<SchoolIx, Vec<Supervision>> {
        let mut by_school: BTreeMap<SchoolIx, Vec<Supervision>> = BTreeMap::new();
        for (student, seat) in plan.seats() {
            if self.schools[seat.school].has_teachers() {
                let supervisions = seat.taught.iter().map(|&subject| (student, subject));
                by_school.entry(seat.school).or_default().extend(supervisions);
            }
        }
        for supervisions in by_school.values_mut() {
            supervisions.sort_by_key(|&(student, subject)| {
                (&self.subjects[subject], &self.students[student].id)
            });
        }
        by_school
    }

    /// The students of the earlier plan who must be handed over to another supervisor even if every
    /// student keeps their seat, for instance because their teacher is now absent. Passing to the
    /// teacher's successor does not count. The result is sorted by index.
    pub fn handed_over(&self, earlier: &Plan) -> Vec<StudentIx> {
        if earlier.supervisions().next().is_none() {
            return Vec::new();
        }
        let staying =
            earlier.seats().filter(|&(student, _)| !self.students[student].withdrawn).collect();
        let now = self.with_supervisors(staying, [Some(earlier), None]);
        let is_handed_over = |&student: &StudentIx| {
            let Some(seat) = now.seat(student) else { return false };
            let school = &self.schools[seat.school];
            seat.taught.iter().any(|&subject| match earlier.supervisor(student, subject) {
                Some(name) => {
                    now.supervisor(student, subject) != Some(teacher_or_successor(school, name))
                }
                // The student had no named supervisor, and there is no unstaffed place to keep.
                None => school.has_teachers() && school.unstaffed(subject) == 0,
            })
        };
        self.active().filter(is_handed_over).collect()
    }
}

/// The name of the teacher who now does this teacher's work, following the chain of successors.
fn teacher_or_successor<'a>(school: &'a School, mut name: &'a str) -> &'a str {
    // The number of steps is limited because the successors may form a cycle.
    for _ in 1..school.staff.teachers.len() {
        match school.staff.teacher(name) {
            Some(Teacher { absent: true, successor: Some(successor), .. }) => name = successor,
            _ => break,
        }
    }
    name
}

/// Returns the supervisions that get a named teacher, each with that teacher's name.
fn assign_at_school<'a>(
    school: &School,
    mut supervisions: Vec<Supervision>,
    earlier_supervisors: impl Fn(Supervision) -> EarlierSupervisors<'a>,
) -> Vec<(Supervision, String)> {
    let (mut teachers, appointments) = school.staff.after_appointments();
    teachers.sort_by(|a, b| a.name.cmp(&b.name));

    // The supervisors whom the user has appointed are fixed, and stay out of the network.
    let mut assigned = Vec::new();
    for appointment in appointments {
        let appointed = (appointment.student, appointment.subject);
        if let Some(position) = supervisions.iter().position(|&other| other == appointed) {
            assigned.push((supervisions.remove(position), appointment.teacher.clone()));
        }
    }

    let mut network = Network::new(school);
    for teacher in teachers.iter().filter(|teacher| teacher.places() > 0) {
        let appointed_load = assigned.iter().filter(|(_, name)| *name == teacher.name).count();
        network.add_teacher(teacher, appointed_load as u32);
    }
    let classes = network.add_supervisions(supervisions, earlier_supervisors);
    network.solve(&classes);
    for class in &classes {
        assigned.extend(class.members.iter().copied().zip(network.supervisors_of(class)));
    }
    assigned
}

/// Supervisions with the same subject and the same earlier supervisors. They are interchangeable,
/// so they share one node.
struct SupervisionClass {
    node: Node,
    members: Vec<Supervision>,
    /// An arc to each quota that covers the subject.
    quota_arcs: Vec<QuotaArc>,
}

struct QuotaArc {
    arc: ArcId,
    /// An index into `Network::quotas`.
    quota: usize,
    /// Whether the class had a supervisor, and this quota's teacher would be no change.
    keeps_supervisor: bool,
}

struct QuotaNode<'a> {
    teacher: &'a Teacher,
    subjects: &'a [SubjectIx],
    node: Node,
    arc_to_teacher: ArcId,
    /// The arcs from the teacher to the sink, cheapest first.
    load_arcs: Vec<ArcId>,
}

/// The flow network of one school.
struct Network<'a> {
    school: &'a School,
    flow: MinCostFlow,
    quotas: Vec<QuotaNode<'a>>,
    /// The node for the unstaffed places of each subject that has been needed so far.
    unstaffed_nodes: HashMap<SubjectIx, Node>,
}

impl<'a> Network<'a> {
    fn new(school: &'a School) -> Self {
        Self {
            school,
            flow: MinCostFlow::new(),
            quotas: Vec::new(),
            unstaffed_nodes: HashMap::new(),
        }
    }

    /// Adds a teacher who already has `appointed_load` supervisions outside the network.
    fn add_teacher(&mut self, teacher: &'a Teacher, appointed_load: u32) {
        let teacher_node = self.flow.add_node();
        let places = teacher.places();

        // Raising a load from n to n + 1 costs 2n + 1, so the total cost is the square of the load.
        let mut add_load_arc = |step: u32, capacity: u32| {
            let cost = i64::from(2 * (appointed_load + step) + 1);
            self.flow.add_arc(teacher_node, MinCostFlow::SINK, capacity, cost)
        };
        let mut load_arcs = Vec::new();
        for step in 0..places.min(LOAD_STEPS) {
            load_arcs.push(add_load_arc(step, 1));
        }
        load_arcs.push(add_load_arc(LOAD_STEPS, places.saturating_sub(LOAD_STEPS)));

        let cost = if teacher.name.is_empty() { UNNAMED_COST } else { 0 };
        for quota in &teacher.quotas {
            let node = self.flow.add_node();
            self.quotas.push(QuotaNode {
                teacher,
                subjects: &quota.subjects,
                node,
                arc_to_teacher: self.flow.add_arc(node, teacher_node, quota.places, cost),
                load_arcs: load_arcs.clone(),
            });
        }
    }

    /// Groups the supervisions into classes, and adds each class to the network.
    fn add_supervisions<'name>(
        &mut self,
        supervisions: Vec<Supervision>,
        earlier_supervisors: impl Fn(Supervision) -> EarlierSupervisors<'name>,
    ) -> Vec<SupervisionClass> {
        let mut classes = Vec::new();
        let mut class_indices = HashMap::new();
        for (student, subject) in supervisions {
            let earlier = earlier_supervisors((student, subject));
            let index = *class_indices.entry((subject, earlier)).or_insert(classes.len());
            if index == classes.len() {
                classes.push(self.add_class(subject, earlier));
            }
            classes[index].members.push((student, subject));
        }
        classes
    }

    /// Adds the node and the arcs of a class that has no members yet.
    fn add_class(&mut self, subject: SubjectIx, earlier: EarlierSupervisors) -> SupervisionClass {
        let node = self.flow.add_node();
        let had_supervisor = earlier.iter().any(Option::is_some);
        let mut quota_arcs = Vec::new();
        for (index, quota) in self.quotas.iter().enumerate() {
            if quota.subjects.contains(&subject) {
                let cost = change_cost(earlier, &quota.teacher.name);
                quota_arcs.push(QuotaArc {
                    arc: self.flow.add_arc(node, quota.node, MOST_PLACES, cost),
                    quota: index,
                    keeps_supervisor: had_supervisor && cost == 0,
                });
            }
        }
        let unstaffed_node = self.unstaffed_node(subject);
        let cost_of_nobody = change_cost(earlier, "");
        self.flow.add_arc(node, unstaffed_node, MOST_PLACES, cost_of_nobody);
        self.flow.add_arc(node, MinCostFlow::SINK, MOST_PLACES, NO_PLACE_COST + cost_of_nobody);
        SupervisionClass { node, members: Vec::new(), quota_arcs }
    }

    fn unstaffed_node(&mut self, subject: SubjectIx) -> Node {
        *self.unstaffed_nodes.entry(subject).or_insert_with(|| {
            let node = self.flow.add_node();
            self.flow.add_arc(
                node,
                MinCostFlow::SINK,
                self.school.unstaffed(subject),
                UNNAMED_COST,
            );
            node
        })
    }

    /// Sends one unit of flow for every member of every class.
    fn solve(&mut self, classes: &[SupervisionClass]) {
        // Most supervisions keep their teacher. Routing these first saves a path search for each.
        let mut kept_counts = Vec::new();
        for class in classes {
            kept_counts.push(self.keep_supervisors(class));
        }
        for (class, kept) in classes.iter().zip(kept_counts) {
            self.flow.push(class.node, class.members.len() as u32 - kept);
        }
    }

    /// Routes as many members as fit to their earlier supervisor, and returns how many that is.
    fn keep_supervisors(&mut self, class: &SupervisionClass) -> u32 {
        let mut kept = 0;
        for quota_arc in class.quota_arcs.iter().filter(|quota_arc| quota_arc.keeps_supervisor) {
            let quota = &self.quotas[quota_arc.quota];
            for &load_arc in &quota.load_arcs {
                let path = [quota_arc.arc, quota.arc_to_teacher, load_arc];
                kept += self.flow.augment(&path, class.members.len() as u32 - kept);
            }
        }
        kept
    }

    /// A teacher's name for each unit of flow from the class to a named teacher.
    fn supervisors_of(&self, class: &SupervisionClass) -> Vec<String> {
        let mut names = Vec::new();
        for quota_arc in &class.quota_arcs {
            let name = &self.quotas[quota_arc.quota].teacher.name;
            if !name.is_empty() {
                let count = self.flow.flow_on(quota_arc.arc) as usize;
                names.extend(std::iter::repeat_n(name, count).cloned());
            }
        }
        names
    }
}

/// The cost of giving a supervision to the teacher `name`, for differing from the reference plans.
fn change_cost(earlier: EarlierSupervisors, name: &str) -> i64 {
    let mut total = 0;
    for (supervisor, cost) in earlier.into_iter().zip(CHANGE_COSTS) {
        if supervisor.is_some_and(|supervisor| supervisor != name) {
            total += cost;
        }
    }
    total
}
