//! Who is left out and why, in words that the officer can read out to the student.

use std::collections::HashMap;

use crate::advice::WishGain;
use crate::cohort::{Cohort, Goal, StudentIx};
use crate::placement::{Decision, ExclusionCause, ExclusionCauses, PlanOrigin};

/// The causes of a plan's unplaced, with what it takes to tell them.
#[derive(Default)]
pub struct ExclusionReport {
    pub causes: ExclusionCauses,
    /// Each student's number in the draw, if there is one.
    turns: HashMap<StudentIx, usize>,
    /// Those of the office's goals on which two plans could differ.
    telling: Vec<Goal>,
    origin: PlanOrigin,
    earlier_was_unaccepted: bool,
}

impl ExclusionReport {
    pub fn new(cohort: &Cohort, causes: ExclusionCauses, decision: &Decision) -> Self {
        let order =
            if cohort.draws_lots() { cohort.lottery_order(decision.seed) } else { Vec::new() };
        let mut telling = decision.goals.0.clone();
        telling.retain(|&goal| {
            goal.is_relevant(cohort) && (goal != Goal::Moves || decision.earlier.is_some())
        });
        Self {
            causes,
            turns: order.into_iter().zip(1..).collect(),
            telling,
            origin: decision.origin,
            earlier_was_unaccepted: decision.earlier_was_unaccepted,
        }
    }

    /// `None` where that is not known.
    pub fn decided_by(&self, student: StudentIx) -> Option<Decider> {
        match *self.causes.get(&student)? {
            // Seating the student would take somebody's place in the plan that was kept, and that is a move.
            ExclusionCause::Unexplained if self.origin == PlanOrigin::Kept => {
                Some(Decider::Goal(Goal::Moves))
            }
            ExclusionCause::Unknown | ExclusionCause::HasRoom | ExclusionCause::Unexplained => None,
            ExclusionCause::NoRoom => Some(Decider::Goal(Goal::Placed)),
            ExclusionCause::LostTo(goal) => Some(Decider::Goal(named_goal(goal))),
            ExclusionCause::Tie => Some(Decider::Lottery),
        }
    }

    pub fn sentence(&self, cohort: &Cohort, student: StudentIx) -> Option<String> {
        let name = cohort.students[student].name_or_id();
        let has_room = format!("Another plan that places as many has room for {name}");
        Some(match *self.causes.get(&student)? {
            ExclusionCause::Unknown => {
                format!(
                    "Whether another plan that places as many has room for {name} was not worked out."
                )
            }
            ExclusionCause::NoRoom => {
                format!("No plan that places the most students has room for {name}.")
            }
            ExclusionCause::HasRoom => {
                format!("{has_room}. Which goal decided against it was not worked out.")
            }
            ExclusionCause::LostTo(goal) => {
                let earlier: Vec<&str> = self
                    .telling
                    .iter()
                    .take_while(|&&other| other != named_goal(goal))
                    .map(|goal| goal.name())
                    .collect();
                let or_else = if earlier.is_empty() {
                    String::new()
                } else {
                    format!(", or else do worse on an earlier goal ({})", earlier.join(", "))
                };
                format!("{has_room}. {}{or_else}.", self.loss(goal, student))
            }
            ExclusionCause::Tie => {
                format!("{has_room}, and is as good on every goal. The lottery decided.")
            }
            ExclusionCause::Unexplained => {
                format!("{has_room}, and a new search might choose it. {}", self.why_not_chosen())
            }
        })
    }

    /// For the table of the draw: why a student has no place although their turn alone would give them one.
    pub fn exception(&self, student: StudentIx) -> Option<&'static str> {
        (self.causes.get(&student) == Some(&ExclusionCause::Unexplained))
            .then(|| self.why_not_chosen())
    }

    fn why_not_chosen(&self) -> &'static str {
        match self.origin {
            PlanOrigin::Search => "The search ended before it had settled this student's case.",
            PlanOrigin::Amended => "This plan was changed by hand.",
            PlanOrigin::Kept => {
                "This plan was accepted before the lists changed, and its students keep their places."
            }
            PlanOrigin::Unrecorded => "How this plan was chosen is not recorded.",
        }
    }

    fn loss(&self, goal: Goal, student: StudentIx) -> String {
        let cost = match goal {
            Goal::Draw => {
                let (number, all) =
                    (self.turns.get(&student).copied().unwrap_or(0), self.turns.len());
                return format!(
                    "The draw decided: their turn is {number} of {all}, and any such plan would take the place of a student whose turn came before"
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
        format!("The goal \"{}\" decided: any such plan would {cost}", named_goal(goal).name())
    }
}

/// The handovers have no name of their own among the goals. They count as part of the moves.
fn named_goal(goal: Goal) -> Goal {
    if goal == Goal::Handovers { Goal::Moves } else { goal }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Decider {
    Goal(Goal),
    Lottery,
}

impl Decider {
    pub fn name(self) -> &'static str {
        match self {
            Self::Goal(Goal::Placed) => "count",
            Self::Goal(goal) => goal.name(),
            Self::Lottery => "lottery",
        }
    }
}

/// Without its full stop. There is nothing to say under a draw.
pub fn tie_breaks(
    cohort: &Cohort,
    decision: &Decision,
    causes: &ExclusionCauses,
) -> Option<String> {
    let losers = causes.values().filter(|cause| cause.has_room()).count();
    let at_least = if causes.values().any(|&cause| cause == ExclusionCause::Unknown) {
        "At least "
    } else {
        ""
    };
    let who = match (losers, causes.len()) {
        (1, 1) => "The one unplaced student loses".to_owned(),
        (1, all) => format!("{at_least}1 of the {all} unplaced loses"),
        (_, all) => format!("{at_least}{losers} of the {all} unplaced lose"),
    };
    let has_draw = cohort.draws_lots() || decision.goals.has(Goal::Draw);
    (losers > 0 && !has_draw).then(|| format!("{who} only to a tie-break"))
}

/// Without its full stop. There is nothing to say where no gain was found.
pub fn wishes(gain: WishGain) -> Option<String> {
    let at_least = if gain.is_proven { "" } else { "At least " };
    let students = gain.students;
    (students > 0).then(|| {
        format!("{at_least}{students} more would fit if every list ended in any other school")
    })
}
