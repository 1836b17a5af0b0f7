//! Students who want to be placed at the same school. Two are *friends* if either names the other.

use super::{Cohort, Plan, StudentIx};

/// Two active friends. The one with the lower id comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pair(pub [StudentIx; 2]);

impl Pair {
    pub fn is_together(self, plan: &Plan) -> bool {
        let [one, other] = self.0;
        plan.school(one).is_some() && plan.school(one) == plan.school(other)
    }
}

impl Cohort {
    /// Each pair once, in the order of their ids.
    pub fn pairs(&self) -> Vec<Pair> {
        let mut pairs = Vec::new();
        if self.students.iter().all(|student| student.with.is_empty()) {
            return pairs;
        }
        let index_of = self.student_ids();
        let id = |student: StudentIx| &self.students[student].id;
        for student in self.active() {
            for named in &self.students[student].with {
                if let Some(&friend) = index_of.get(named.as_str())
                    && friend != student
                    && !self.students[friend].withdrawn
                {
                    let mut both = [student, friend];
                    both.sort_by_key(|&student| id(student));
                    pairs.push(Pair(both));
                }
            }
        }
        pairs.sort_by_key(|pair| pair.0.map(id));
        pairs.dedup();
        pairs
    }

    /// The student's active friends, in the order of the list.
    pub fn friends_of(&self, student: StudentIx) -> Vec<StudentIx> {
        let person = &self.students[student];
        let is_friend = |&index: &StudentIx| {
            let other = &self.students[index];
            index != student && (person.with.contains(&other.id) || other.with.contains(&person.id))
        };
        self.active().filter(is_friend).collect()
    }

    /// Those of them whom the plan sends to the same school as the student.
    pub fn friends_at_same_school(&self, plan: &Plan, student: StudentIx) -> Vec<StudentIx> {
        let mut friends = self.friends_of(student);
        friends.retain(|&friend| Pair([student, friend]).is_together(plan));
        friends
    }
}
