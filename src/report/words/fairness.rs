//! Explains why one student was left out rather than another, in words that can be read to them.
//!
//! `placement` works out an `ExclusionCause` for each unplaced student: whether any plan that
//! places the most students has room for them and, if so, which goal decided against that plan.

use std::collections::HashMap;

use crate::advice::WishGain;
use crate::cohort::{Cohort, Goal, StudentIx};
use crate::language::{Message, msg, tr};
use crate::placement::{Decision, ExclusionCause, ExclusionCauses, PlanOrigin};

/// The cause for each unplaced student of a plan, with the context needed to put it into words.
#[derive(Default)]
pub struct ExclusionReport {
    pub causes: ExclusionCauses,
    /// Each student's turn in the draw, counted from 1. It is empty if there is no draw.
    turns: HashMap<StudentIx, usize>,
    /// See `Decision::relevant_goals`.
    relevant_goals: Vec<Goal>,
    has_tiers: bool,
    /// This and the next field are copied from the plan's `Decision`.
    origin: PlanOrigin,
    earlier_was_unaccepted: bool,
}

impl ExclusionReport {
    pub fn new(cohort: &Cohort, causes: ExclusionCauses, decision: &Decision) -> Self {
        let draw_order =
            if cohort.draws_lots() { cohort.lottery_order(decision.seed) } else { Vec::new() };
        Self {
            causes,
            turns: draw_order.into_iter().zip(1..).collect(),
            relevant_goals: decision.relevant_goals(cohort),
            has_tiers: cohort.has_tiers(),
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

    /// The student's cause in a few whole sentences, or `None` if none is recorded for them.
    pub fn sentence(&self, cohort: &Cohort, student: StudentIx) -> Option<String> {
        let name = cohort.students[student].name_or_id();
        let has_room = || msg!("fairness-has-room", name);
        let text = match *self.causes.get(&student)? {
            ExclusionCause::Unknown => msg!("fairness-unknown", name),
            ExclusionCause::NoRoom => msg!("fairness-no-room", name),
            ExclusionCause::HasRoom => has_room().followed_by(msg!("fairness-goal-unknown")),
            ExclusionCause::LostTo(goal) => {
                has_room().followed_by(self.drawback(goal, student, name))
            }
            ExclusionCause::Tie => has_room().followed_by(msg!("fairness-tie")),
            ExclusionCause::Unexplained => Message::sentences([
                has_room(),
                msg!("fairness-might-be-chosen"),
                self.why_not_chosen(),
            ]),
        };
        Some(text.to_string())
    }

    /// For the table of the draw, why the student has no place although no goal is against it. It
    /// is `None` for all other students.
    pub fn why_not_placed_in_turn(&self, student: StudentIx) -> Option<Message> {
        match self.causes.get(&student) {
            Some(ExclusionCause::Unexplained) => Some(self.why_not_chosen()),
            _ => None,
        }
    }

    /// Why this plan stands although a new search might prefer another.
    fn why_not_chosen(&self) -> Message {
        match self.origin {
            PlanOrigin::Search => msg!("fairness-search-ended"),
            PlanOrigin::Amended => msg!("fairness-changed-by-hand"),
            PlanOrigin::Kept => msg!("fairness-kept"),
            PlanOrigin::Unrecorded => msg!("fairness-unrecorded"),
        }
    }

    /// Says how any plan that places the student would do worse on the deciding goal. That is
    /// proven only for plans that are as good on all earlier goals, so those are named too.
    fn drawback(&self, goal: Goal, student: StudentIx, name: &str) -> Message {
        let earlier = self.goals_before(goal);
        let drawback = match goal {
            Goal::Draw => return self.lost_draw(student, name),
            Goal::Placed => "placed",
            Goal::Priority if self.has_tiers => "tiers",
            Goal::Priority => "priority",
            Goal::Moves if self.earlier_was_unaccepted => "moves-from-draft",
            Goal::Moves => "moves",
            Goal::Handovers => "handovers",
            Goal::Substitutions => "substitutions",
            Goal::Together => "together",
            Goal::Ranks => "ranks",
            Goal::Travel => "travel",
            Goal::Load => "load",
        };
        msg!(
            "fairness-lost-to-goal",
            drawback,
            goal = goal.label(),
            has_earlier = !earlier.is_empty(),
            earlier = labels(earlier),
        )
    }

    fn lost_draw(&self, student: StudentIx, name: &str) -> Message {
        let turn = self.turns.get(&student).copied().unwrap_or(0);
        let cost = match self.goals_before(Goal::Draw) {
            [] => msg!("fairness-lost-draw"),
            [Goal::Priority] => msg!("fairness-lost-draw-or-priority"),
            earlier => msg!("fairness-lost-draw-or-goals", earlier = labels(earlier)),
        };
        cost.followed_by(msg!("fairness-turn", name, turn, all = self.turns.len()))
    }

    fn goals_before(&self, deciding: Goal) -> &[Goal] {
        self.relevant_goals.split(|&goal| goal == deciding).next().unwrap_or_default()
    }
}

fn labels(goals: &[Goal]) -> Message {
    Message::joined(goals.iter().map(|goal| goal.label()), ", ")
}

/// The goal as the user knows it. The user cannot list handovers as a goal, and they count as part
/// of the moves.
fn user_goal(goal: Goal) -> Goal {
    if goal == Goal::Handovers { Goal::Moves } else { goal }
}

/// What decided that a student has no place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Decider {
    Goal(Goal),
    /// A plan with the student is as good on every goal, so the seeded tie-break decided.
    Lottery,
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
    if causes.len() == 1 {
        return Some(tr!("fairness-room-for-the-one"));
    }
    let is_exact = causes.values().all(|&cause| cause != ExclusionCause::Unknown);
    Some(tr!("fairness-room-for-some", count = with_room, all = causes.len(), is_exact))
}

/// Says how many more students would fit if their lists were only wishes, so that they could also
/// go to any other school. It is `None` if no gain was found. There is no full stop.
pub fn wishes(gain: WishGain) -> Option<String> {
    if gain.students == 0 {
        return None;
    }
    Some(tr!("fairness-gain-from-wishes", count = gain.students, is_exact = gain.is_proven))
}
