//! Explains why one student was left out rather than another, in words that can be read to them.
//!
//! `placement` works out an `ExclusionCause` for each unplaced student: whether any plan that
//! places the most students has room for them and, if so, which goal decided against that plan.

use std::collections::HashMap;

use crate::advice::WishGain;
use crate::cohort::{Cohort, Goal, StudentIx};
use crate::language::Message;
use crate::placement::{Decision, ExclusionCause, ExclusionCauses, PlanOrigin};

/// The cause for each unplaced student of a plan, with the context needed to put it into words.
#[derive(Default)]
pub struct ExclusionReport {
    pub causes: ExclusionCauses,
    /// Each student's turn in the draw, counted from 1. It is empty if there is no draw.
    turns: HashMap<StudentIx, usize>,
    /// The goals in their order, without those on which all plans for this cohort are equal.
    relevant_goals: Vec<Goal>,
    /// This and the next field are copied from the plan's `Decision`.
    origin: PlanOrigin,
    earlier_was_unaccepted: bool,
}

impl ExclusionReport {
    pub fn new(cohort: &Cohort, causes: ExclusionCauses, decision: &Decision) -> Self {
        let draw_order =
            if cohort.draws_lots() { cohort.lottery_order(decision.seed) } else { Vec::new() };
        let mut relevant_goals = decision.goals.0.clone();
        relevant_goals.retain(|&goal| {
            goal.is_relevant(cohort) && (goal != Goal::Moves || decision.earlier.is_some())
        });
        Self {
            causes,
            turns: draw_order.into_iter().zip(1..).collect(),
            relevant_goals,
            origin: decision.origin,
            earlier_was_unaccepted: decision.earlier_was_unaccepted,
        }
    }

    /// What decided that the student has no place, or `None` if that is not known.
    pub fn decided_by(&self, student: StudentIx) -> Option<Decider> {
        match *self.causes.get(&student)? {
            // In a plan that was kept, the student could only take somebody else's place, which
            // counts as a move.
            ExclusionCause::Unexplained if self.origin == PlanOrigin::Kept => {
                Some(Decider::Goal(Goal::Moves))
            }
            ExclusionCause::Unknown | ExclusionCause::HasRoom | ExclusionCause::Unexplained => None,
            ExclusionCause::NoRoom => Some(Decider::Goal(Goal::Placed)),
            ExclusionCause::LostTo(goal) => Some(Decider::Goal(user_goal(goal))),
            ExclusionCause::Tie => Some(Decider::Lottery),
        }
    }

    /// The student's cause in one or two full sentences, or `None` if none is recorded for them.
    pub fn sentence(&self, cohort: &Cohort, student: StudentIx) -> Option<String> {
        let name = cohort.students[student].name_or_id();
        let has_room = format!("Another plan that places as many has room for {name}");
        let text = match *self.causes.get(&student)? {
            ExclusionCause::Unknown => format!(
                "Whether another plan that places as many has room for {name} was not worked out."
            ),
            ExclusionCause::NoRoom => {
                format!("No plan that places the most students has room for {name}.")
            }
            ExclusionCause::HasRoom => {
                format!("{has_room}. Which goal decided against it was not worked out.")
            }
            ExclusionCause::LostTo(goal) => {
                let drawback = self.drawback(goal, student);
                format!("{has_room}. {drawback}{}.", self.earlier_goals_clause(goal))
            }
            ExclusionCause::Tie => {
                format!("{has_room}, and is as good on every goal. The lottery decided.")
            }
            ExclusionCause::Unexplained => {
                format!("{has_room}, and a new search might choose it. {}", self.why_not_chosen())
            }
        };
        Some(text)
    }

    /// For the table of the draw, why the student has no place although no goal is against it. It
    /// is `None` for all other students.
    pub fn why_not_placed_in_turn(&self, student: StudentIx) -> Option<Message> {
        match self.causes.get(&student) {
            Some(ExclusionCause::Unexplained) => Some(self.why_not_chosen().into()),
            _ => None,
        }
    }

    /// Why this plan stands although a new search might prefer another.
    fn why_not_chosen(&self) -> &'static str {
        match self.origin {
            PlanOrigin::Search => "The search ended before it had settled this student's case.",
            PlanOrigin::Amended => "This plan was changed by hand.",
            PlanOrigin::Kept => {
                "This plan was accepted before the lists changed, and its students keep their \
                 places."
            }
            PlanOrigin::Unrecorded => "How this plan was chosen is not recorded.",
        }
    }

    /// Says how any plan that places the student would do worse on the deciding goal.
    fn drawback(&self, goal: Goal, student: StudentIx) -> String {
        let cost = match goal {
            Goal::Draw => {
                let turn = self.turns.get(&student).copied().unwrap_or(0);
                let all = self.turns.len();
                return format!(
                    "The draw decided: their turn is {turn} of {all}, and any such plan would take \
                     the place of a student whose turn came before"
                );
            }
            Goal::Priority => "place fewer priority students",
            Goal::Substitutions => "need more substitutions",
            Goal::Ranks => "take students further down their lists",
            Goal::Travel => "mean more travel in all",
            Goal::Load => "load the schools less evenly",
            Goal::Moves if self.earlier_was_unaccepted => "move more students from the first draft",
            Goal::Moves => "move more students from the earlier plan",
            Goal::Handovers => "move more students, or give more of them a new supervisor",
            Goal::Placed => "place fewer students",
        };
        format!("The goal \"{}\" decided: any such plan would {cost}", user_goal(goal).name())
    }

    /// The drawback is proven only for plans that are as good on all earlier goals. This clause
    /// says so, and is empty if the deciding goal is the first.
    fn earlier_goals_clause(&self, deciding: Goal) -> String {
        let earlier: Vec<&str> = self
            .relevant_goals
            .iter()
            .take_while(|&&goal| goal != user_goal(deciding))
            .map(|goal| goal.name())
            .collect();
        if earlier.is_empty() {
            return String::new();
        }
        format!(", or else do worse on an earlier goal ({})", earlier.join(", "))
    }
}

/// The goal as the user knows it. The user cannot list handovers as a goal, and they count as part
/// of the moves.
fn user_goal(goal: Goal) -> Goal {
    if goal == Goal::Handovers { Goal::Moves } else { goal }
}

/// What decided that a student has no place.
#[derive(Clone, Copy, PartialEq)]
pub enum Decider {
    Goal(Goal),
    /// A plan with the student is as good on every goal, so the seeded tie-break decided.
    Lottery,
}

impl Decider {
    /// The name in the JSON and in the column "Decided by".
    pub fn name(self) -> Message {
        match self {
            Self::Goal(Goal::Placed) => "count".into(),
            Self::Goal(goal) => goal.name().into(),
            Self::Lottery => "lottery".into(),
        }
    }
}

/// Says how many of the unplaced students would have a place in another plan that places as many.
/// It is `None` if there are none, or if a draw decides between them. There is no full stop.
pub fn tie_breaks(
    cohort: &Cohort,
    decision: &Decision,
    causes: &ExclusionCauses,
) -> Option<String> {
    let with_room = causes.values().filter(|cause| cause.has_room()).count();
    let has_draw = cohort.draws_lots() || decision.goals.has(Goal::Draw);
    if with_room == 0 || has_draw {
        return None;
    }
    let is_incomplete = causes.values().any(|&cause| cause == ExclusionCause::Unknown);
    let at_least = if is_incomplete { "At least " } else { "" };
    let who = match (with_room, causes.len()) {
        (1, 1) => "The one unplaced student loses".to_owned(),
        (1, all) => format!("{at_least}1 of the {all} unplaced loses"),
        (_, all) => format!("{at_least}{with_room} of the {all} unplaced lose"),
    };
    Some(format!("{who} only to a tie-break"))
}

/// Says how many more students would fit if their lists were only wishes, so that they could also
/// go to any other school. It is `None` if no gain was found. There is no full stop.
pub fn wishes(gain: WishGain) -> Option<String> {
    let students = gain.students;
    if students == 0 {
        return None;
    }
    let at_least = if gain.is_proven { "" } else { "At least " };
    Some(format!("{at_least}{students} more would fit if every list ended in any other school"))
}
