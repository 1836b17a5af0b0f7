//! Chooses the subjects that the pinned students teach, so that they fit their schools whenever that is possible.
//!
//! At one school this is a maximum flow, so the answer is exact. Each of a student's subjects sends one unit through
//! a subject that they may teach for it, and on through the school's places and teachers.

use std::collections::{BTreeMap, HashMap};

use super::min_cost_flow::{ArcId, MinCostFlow, Node};
use super::{
    Cohort, Plan, School, SchoolIx, Seat, StudentIx, SubjectIx, Subjects, SupervisionFlow,
};

/// This cost outweighs those in the teachers' network, so a student's own subject is always tried first.
const SUBSTITUTION_COST: i64 = 1 << 20;

impl Cohort {
    /// A seat for every pinned student. It overfills a school only if no choice of subjects fits.
    pub fn seat_pins(&self) -> Plan {
        let mut pinned: BTreeMap<SchoolIx, Vec<StudentIx>> = BTreeMap::new();
        for student in self.active() {
            if let Some(school) = self.students[student].pin {
                pinned.entry(school).or_default().push(student);
            }
        }
        let mut plan = Plan::default();
        for (school, students) in pinned {
            let classes = self.classes_by_subjects(students);
            let mut network = Network::new(&self.schools[school]);
            let demands: Vec<Vec<Demand>> =
                classes.iter().map(|class| network.add_class(self, class)).collect();
            // Those with no choice go first, so that a clash is shown in a subject that has one.
            let mut in_turn: Vec<&Demand> = demands.iter().flatten().collect();
            in_turn.sort_by_key(|demand| demand.options.len());
            for demand in in_turn {
                network.flow.push(demand.node, demand.students);
            }
            for (class, demands) in classes.iter().zip(&demands) {
                let chosen: Vec<Vec<SubjectIx>> =
                    demands.iter().map(|demand| demand.chosen(&network.flow)).collect();
                for (&student, taught) in class.members.iter().zip(pair_up(chosen)) {
                    let taught =
                        self.as_taught(&self.students[student], taught).unwrap_or(class.subjects);
                    plan.set(student, Some(Seat { school, taught }));
                }
            }
        }
        plan
    }

    /// In the order of the students' ids, so that the order of the rows changes nothing.
    fn classes_by_subjects(&self, mut students: Vec<StudentIx>) -> Vec<Class> {
        students.sort_by_key(|&student| &self.students[student].id);
        let mut classes: Vec<Class> = Vec::new();
        let mut class_of = HashMap::new();
        for student in students {
            let subjects = self.students[student].subjects;
            let index = *class_of.entry(subjects).or_insert(classes.len());
            if index == classes.len() {
                classes.push(Class { subjects, members: Vec::new() });
            }
            classes[index].members.push(student);
        }
        classes
    }
}

/// The students pinned to one school who study the same subjects.
struct Class {
    subjects: Subjects,
    members: Vec<StudentIx>,
}

/// One of a class's subjects, which each member must teach or replace with a substitute.
struct Demand {
    node: Node,
    students: u32,
    /// The subject itself and then its substitutes, each with the edge that counts those who teach it.
    options: Vec<(SubjectIx, ArcId)>,
}

impl Demand {
    /// A subject for each member. Those for whom nothing had room keep their own.
    fn chosen(&self, flow: &MinCostFlow) -> Vec<SubjectIx> {
        let mut substitutes = Vec::new();
        for &(subject, pipe) in &self.options[1..] {
            substitutes.extend(std::iter::repeat_n(subject, flow.flow_on(pipe) as usize));
        }
        let mut chosen = vec![self.options[0].0; self.students as usize - substitutes.len()];
        chosen.extend(substitutes);
        chosen
    }
}

struct Network<'a> {
    school: &'a School,
    flow: MinCostFlow,
    /// Where each subject that shares teachers enters their network.
    shared_subjects: HashMap<SubjectIx, Node>,
    /// For each subject, the node whose one outgoing edge has the subject's places.
    subjects: HashMap<SubjectIx, Node>,
}

impl<'a> Network<'a> {
    fn new(school: &'a School) -> Self {
        let (flow, shared_subjects) = SupervisionFlow::new(school).into_network();
        Self { school, flow, shared_subjects, subjects: HashMap::new() }
    }

    fn subject_node(&mut self, subject: SubjectIx) -> Node {
        *self.subjects.entry(subject).or_insert_with(|| {
            let node = self.flow.add_node();
            let next = self.shared_subjects.get(&subject).copied().unwrap_or(MinCostFlow::SINK);
            self.flow.add_arc(node, next, self.school.places(subject), 0);
            node
        })
    }

    fn add_class(&mut self, cohort: &Cohort, class: &Class) -> Vec<Demand> {
        let students = class.members.len() as u32;
        // Nobody teaches one subject twice, so both demands reach a subject through one node of this capacity.
        let mut limiters: HashMap<SubjectIx, Node> = HashMap::new();
        let mut demands = Vec::new();
        for &own in class.subjects.iter() {
            let mut demand = Demand { node: self.flow.add_node(), students, options: Vec::new() };
            let choices = if cohort.substitution_off {
                vec![own]
            } else {
                cohort.subject_and_substitutes(own, class.subjects)
            };
            for subject in choices {
                let limiter = *limiters.entry(subject).or_insert_with(|| {
                    let (limiter, next) = (self.flow.add_node(), self.subject_node(subject));
                    self.flow.add_arc(limiter, next, students, 0);
                    limiter
                });
                let cost = if subject == own { 0 } else { SUBSTITUTION_COST };
                demand
                    .options
                    .push((subject, self.flow.add_arc(demand.node, limiter, students, cost)));
            }
            demands.push(demand);
        }
        demands
    }
}

/// Combines the members' first and second subjects so that nobody has one subject twice.
///
/// No subject is chosen more often than there are members. So for each member who has it twice there is another who
/// does not have it at all, and the two can exchange their second subjects.
fn pair_up(mut chosen: Vec<Vec<SubjectIx>>) -> Vec<Subjects> {
    let [firsts, seconds] = chosen.as_mut_slice() else {
        return chosen.concat().into_iter().map(Subjects::one).collect();
    };
    for member in 0..firsts.len() {
        let subject = firsts[member];
        if seconds[member] == subject
            && let Some(other) = (0..firsts.len())
                .find(|&other| firsts[other] != subject && seconds[other] != subject)
        {
            seconds.swap(member, other);
        }
    }
    firsts
        .iter()
        .zip(seconds.iter())
        .map(|(&first, &second)| Subjects::two(first, second))
        .collect()
}
