//! Names the supervisors of a plan: the fewest changes first, and then even loads.

use std::collections::{BTreeMap, HashMap};

use super::min_cost_flow::{ArcId, MinCostFlow, Node};
use super::{
    Cohort, MOST_PLACES, Plan, School, SchoolIx, StudentIx, SubjectIx, Supervision, Teacher,
};

// Each cost outweighs any sum of those below it at a school of a sane size.
const NO_PLACE: i64 = 1 << 54;
/// For another supervisor than in the first plan that is to be followed, and than in the second.
const CHANGES: [i64; 2] = [1 << 44, 1 << 34];
const NO_NAME: i64 = 1 << 24;
/// Beyond this load, each further supervision costs the same.
const LOAD_STEPS: u32 = 64;

impl Cohort {
    pub fn has_teachers(&self) -> bool {
        self.schools.iter().any(|school| school.has_teachers())
    }

    /// The plan with its supervisors named, as nearly as in the plans to be followed as can be.
    pub fn with_supervisors(&self, mut plan: Plan, follow: [Option<&Plan>; 2]) -> Plan {
        plan.forget_supervisors();
        let mut by_school: BTreeMap<SchoolIx, Vec<(StudentIx, SubjectIx)>> = BTreeMap::new();
        for (student, seat) in
            plan.seats().filter(|(_, seat)| self.schools[seat.school].has_teachers())
        {
            by_school
                .entry(seat.school)
                .or_default()
                .extend(seat.taught.iter().map(|&subject| (student, subject)));
        }
        for (index, mut supervisions) in by_school {
            let school = &self.schools[index];
            supervisions.sort_by_key(|&(student, subject)| {
                (&self.subjects[subject], &self.students[student].id)
            });
            let had = |(student, subject): (StudentIx, SubjectIx)| {
                follow.map(|plan| {
                    plan.filter(|plan| plan.school(student) == Some(index))?
                        .supervisor(student, subject)
                })
            };
            for ((student, subject), name) in name_at(school, supervisions, had) {
                plan.set_supervisor(student, subject, &name);
            }
        }
        plan
    }

    /// Students of the earlier plan who could not keep their supervisor even if nobody came or went.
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
                Some(had) => now.supervisor(student, subject) != Some(in_office(school, had)),
                None => school.has_teachers() && school.unstaffed(subject) == 0,
            })
        };
        self.active().filter(is_handed_over).collect()
    }
}

/// The teacher, or whoever has replaced them.
fn in_office<'a>(school: &'a School, name: &'a str) -> &'a str {
    let successor = |name: &&str| {
        school.staff.teacher(name).filter(|teacher| teacher.absent)?.successor.as_deref()
    };
    std::iter::successors(Some(name), successor)
        .take(school.staff.teachers.len())
        .last()
        .unwrap_or(name)
}

fn name_at<'a>(
    school: &'a School,
    mut supervisions: Vec<Supervision>,
    had: impl Fn(Supervision) -> [Option<&'a str>; 2],
) -> Vec<(Supervision, String)> {
    let (mut teachers, appointments) = school.staff.after_appointments();
    teachers.sort_by(|a, b| a.name.cmp(&b.name));
    let mut named = Vec::new();
    for appointment in appointments {
        if let Some(at) =
            supervisions.iter().position(|&own| own == (appointment.student, appointment.subject))
        {
            named.push((supervisions.remove(at), appointment.teacher.clone()));
        }
    }
    let mut network =
        Network::new(&teachers, |name| named.iter().filter(|(_, own)| own == name).count() as u32);
    // Supervisions that are alike share a node.
    let (mut kinds, mut kind_of): (Vec<Kind>, HashMap<_, usize>) = Default::default();
    for supervision in supervisions {
        let wishes = had(supervision).map(|name| name.map(|name| in_office(school, name)));
        let index = *kind_of.entry((supervision.1, wishes)).or_insert_with(|| {
            kinds.push(network.add_kind(school, supervision.1, wishes));
            kinds.len() - 1
        });
        kinds[index].members.push(supervision);
    }
    // Those who can stay cost nothing, and need no search.
    let kept: Vec<u32> = kinds.iter().map(|kind| network.keep(kind)).collect();
    for (kind, kept) in kinds.iter().zip(kept) {
        network.flow.push(kind.node, kind.members.len() as u32 - kept);
    }
    for kind in kinds {
        let names = kind.pipes.iter().flat_map(|&(pipe, post)| {
            std::iter::repeat_n(
                &network.posts[post].teacher.name,
                network.flow.flow_on(pipe) as usize,
            )
        });
        named.extend(kind.members.into_iter().zip(names.filter(|name| !name.is_empty()).cloned()));
    }
    named
}

struct Kind {
    node: Node,
    members: Vec<Supervision>,
    /// To each post that teaches the subject.
    pipes: Vec<(ArcId, usize)>,
    /// The places among `pipes` that change nothing.
    unchanged: Vec<usize>,
}

struct PostNode<'a> {
    teacher: &'a Teacher,
    subjects: &'a [SubjectIx],
    node: Node,
    to_teacher: ArcId,
    /// The teacher's pipes to the sink, cheapest first.
    loads: Vec<ArcId>,
}

struct Network<'a> {
    flow: MinCostFlow,
    posts: Vec<PostNode<'a>>,
    /// By subject, the places that have no teacher yet.
    unstaffed: HashMap<SubjectIx, Node>,
}

impl<'a> Network<'a> {
    fn new(teachers: &'a [Teacher], appointed: impl Fn(&str) -> u32) -> Self {
        let (mut flow, mut posts) = (MinCostFlow::new(), Vec::new());
        for teacher in teachers.iter().filter(|teacher| teacher.places() > 0) {
            let (own, places, first) =
                (flow.add_node(), teacher.places(), appointed(&teacher.name));
            let steps = (0..places.min(LOAD_STEPS))
                .map(|load| (load, 1))
                .chain([(LOAD_STEPS, places.saturating_sub(LOAD_STEPS))]);
            // The sum of these costs is that of the squares of the loads.
            let loads: Vec<ArcId> = steps
                .map(|(load, room)| {
                    flow.add_arc(own, MinCostFlow::SINK, room, i64::from(2 * (first + load) + 1))
                })
                .collect();
            for post in &teacher.quotas {
                let node = flow.add_node();
                let to_teacher = flow.add_arc(
                    node,
                    own,
                    post.places,
                    if teacher.name.is_empty() { NO_NAME } else { 0 },
                );
                posts.push(PostNode {
                    teacher,
                    subjects: &post.subjects,
                    node,
                    to_teacher,
                    loads: loads.clone(),
                });
            }
        }
        Self { flow, posts, unstaffed: HashMap::new() }
    }

    fn add_kind(&mut self, school: &School, subject: SubjectIx, wishes: [Option<&str>; 2]) -> Kind {
        let cost = |name: &str| -> i64 {
            wishes
                .iter()
                .zip(CHANGES)
                .filter(|(wish, _)| wish.is_some_and(|wish| wish != name))
                .map(|(_, cost)| cost)
                .sum()
        };
        let flow = &mut self.flow;
        let mut kind = Kind {
            node: flow.add_node(),
            members: Vec::new(),
            pipes: Vec::new(),
            unchanged: Vec::new(),
        };
        for (index, post) in
            self.posts.iter().enumerate().filter(|(_, post)| post.subjects.contains(&subject))
        {
            let cost = cost(&post.teacher.name);
            kind.unchanged.extend((cost == 0 && wishes != [None; 2]).then_some(kind.pipes.len()));
            kind.pipes.push((flow.add_arc(kind.node, post.node, MOST_PLACES, cost), index));
        }
        let unstaffed = *self.unstaffed.entry(subject).or_insert_with(|| {
            let node = flow.add_node();
            flow.add_arc(node, MinCostFlow::SINK, school.unstaffed(subject), NO_NAME);
            node
        });
        flow.add_arc(kind.node, unstaffed, MOST_PLACES, cost(""));
        flow.add_arc(kind.node, MinCostFlow::SINK, MOST_PLACES, NO_PLACE + cost(""));
        kind
    }

    /// Gives as many as there is room for the supervisor that they had, and says how many.
    fn keep(&mut self, kind: &Kind) -> u32 {
        let mut kept = 0;
        for (pipe, post) in
            kind.unchanged.iter().map(|&at| (kind.pipes[at].0, &self.posts[kind.pipes[at].1]))
        {
            for &load in &post.loads {
                kept += self
                    .flow
                    .augment(&[pipe, post.to_teacher, load], kind.members.len() as u32 - kept);
            }
        }
        kept
    }
}
