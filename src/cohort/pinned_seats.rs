//! Chooses the subjects that pinned students teach, so that they fit their schools if possible.
//!
//! A pin fixes the school, but a student may still teach a substitute instead of their own subject.
//! At one school this is a maximum flow problem, so the answer is exact. Each of a student's
//! subjects sends one unit of flow through a subject that they may teach for it, and on through the
//! school's places and teachers to the sink.

use std::collections::{BTreeMap, HashMap};

use super::min_cost_flow::{ArcId, MinCostFlow, Node};
use super::{
    Cohort, Plan, School, SchoolIx, Seat, StudentIx, SubjectIx, Subjects, SupervisionFlow,
};

/// This outweighs the costs in the teachers' network, so a student's own subject is tried first.
const SUBSTITUTION_COST: i64 = 1 << 20;

impl Cohort {
    /// A plan that seats every pinned student and nobody else. It overfills a school only if no
    /// choice of subjects fits.
    pub fn seat_pins(&self) -> Plan {
        let mut pinned: BTreeMap<SchoolIx, Vec<StudentIx>> = BTreeMap::new();
        for student in self.active() {
            if let Some(school) = self.students[student].pin {
                pinned.entry(school).or_default().push(student);
            }
        }
        let mut plan = Plan::default();
        for (school, students) in pinned {
            self.seat_at_school(school, students, &mut plan);
        }
        plan
    }

    /// Adds seats at `school` to the plan for the students who are pinned to it.
    fn seat_at_school(&self, school: SchoolIx, students: Vec<StudentIx>, plan: &mut Plan) {
        let classes = self.classes_by_subjects(students);
        let mut network = Network::new(&self.schools[school]);
        let demands_by_class: Vec<Vec<Demand>> =
            classes.iter().map(|class| network.add_class(self, class)).collect();

        // Demands with fewer substitutes go first, so that if the pins do not fit, the excess shows
        // in a subject that has substitutes.
        let mut all_demands: Vec<&Demand> = demands_by_class.iter().flatten().collect();
        all_demands.sort_by_key(|demand| demand.substitutes.len());
        for demand in all_demands {
            network.flow.push(demand.node, demand.students);
        }

        for (class, demands) in classes.iter().zip(&demands_by_class) {
            if class.subjects.is_empty() {
                plan.extend(
                    class
                        .members
                        .iter()
                        .map(|&student| (student, Seat { school, taught: class.subjects })),
                );
                continue;
            }
            let chosen: Vec<Vec<SubjectIx>> =
                demands.iter().map(|demand| demand.chosen(&network.flow)).collect();
            for (&student, taught) in class.members.iter().zip(pair_up(chosen)) {
                let taught =
                    self.as_taught(&self.students[student], taught).unwrap_or(class.subjects);
                plan.set(student, Some(Seat { school, taught }));
            }
        }
    }

    /// Groups the students by their subjects. They are sorted by id first, so that the order of the
    /// rows does not change the result.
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

/// The students who are pinned to the same school and study the same subjects.
struct Class {
    subjects: Subjects,
    members: Vec<StudentIx>,
}

/// One of the subjects of a class, which each member must teach or replace with a substitute. It is
/// a source of one unit of flow for each member.
struct Demand {
    node: Node,
    students: u32,
    subject: SubjectIx,
    substitutes: Vec<SubstituteArc>,
}

/// The arc whose flow is the number of students who teach this substitute.
struct SubstituteArc {
    subject: SubjectIx,
    arc: ArcId,
}

impl Demand {
    /// The subject that each member teaches for this demand. A member for whom nothing had room
    /// keeps their own subject.
    fn chosen(&self, flow: &MinCostFlow) -> Vec<SubjectIx> {
        let mut substitutes = Vec::new();
        for substitute in &self.substitutes {
            let count = flow.flow_on(substitute.arc) as usize;
            substitutes.extend(std::iter::repeat_n(substitute.subject, count));
        }
        let mut chosen = vec![self.subject; self.students as usize - substitutes.len()];
        chosen.extend(substitutes);
        chosen
    }
}

/// The flow network of one school, which extends that of its `SupervisionFlow`.
struct Network<'a> {
    school: &'a School,
    flow: MinCostFlow,
    /// For each subject that shares places, the node at which it enters the teachers' network.
    shared_subjects: HashMap<SubjectIx, Node>,
    /// For each subject, a node whose only outgoing arc has the subject's places as its capacity.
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

    /// Adds a demand for each subject of the class, and returns the demands in the same order.
    fn add_class(&mut self, cohort: &Cohort, class: &Class) -> Vec<Demand> {
        let students = class.members.len() as u32;
        // Nobody may teach one subject twice. Both demands therefore reach a subject through the
        // same limiter node, which lets through one unit for each member.
        let mut limiters: HashMap<SubjectIx, Node> = HashMap::new();
        let mut demands = Vec::new();
        for &own in class.subjects.iter() {
            let node = self.flow.add_node();
            let candidates = if cohort.substitution_off {
                vec![own]
            } else {
                cohort.subject_and_substitutes(own, class.subjects)
            };
            let mut substitutes = Vec::new();
            for subject in candidates {
                let limiter =
                    *limiters.entry(subject).or_insert_with(|| self.add_limiter(subject, students));
                if subject == own {
                    self.flow.add_arc(node, limiter, students, 0);
                } else {
                    let arc = self.flow.add_arc(node, limiter, students, SUBSTITUTION_COST);
                    substitutes.push(SubstituteArc { subject, arc });
                }
            }
            demands.push(Demand { node, students, subject: own, substitutes });
        }
        demands
    }

    /// Adds a node that passes at most `capacity` units on to the subject.
    fn add_limiter(&mut self, subject: SubjectIx, capacity: u32) -> Node {
        let limiter = self.flow.add_node();
        let subject_node = self.subject_node(subject);
        self.flow.add_arc(limiter, subject_node, capacity, 0);
        limiter
    }
}

/// Combines the members' first and second subjects so that nobody teaches one subject twice.
/// `chosen` has a list for each demand of the class, with one subject for each member.
///
/// No subject is chosen more often than there are members. So for each member who has it twice
/// there is another who does not have it at all, and the two can swap their second subjects.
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
