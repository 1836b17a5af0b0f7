//! Who is left out and why, in words that the officer can read out to the student.

use std::collections::HashMap;

use crate::advice::WishGain;
use crate::cohort::{Aim, Cohort, StudentIx};
use crate::placement::{Fate, Fates};

/// The fates of a plan's unplaced, with what it takes to tell them.
#[derive(Default)]
pub struct Verdicts {
    pub fates: Fates,
    /// Each student's number in the draw, if there is one.
    turns: HashMap<StudentIx, usize>,
    /// Those of the office's goals on which two plans could differ.
    telling: Vec<Aim>,
    has_earlier_plan: bool,
}

impl Verdicts {
    pub fn new(cohort: &Cohort, fates: Fates, seed: u64, has_earlier_plan: bool) -> Self {
        let order = if cohort.draws_lots() { cohort.lottery_order(seed) } else { Vec::new() };
        let telling = cohort
            .goals()
            .0
            .iter()
            .copied()
            .filter(|&aim| aim != Aim::Moves && super::goals::bears(cohort, aim))
            .collect();
        Self {
            fates,
            turns: order.into_iter().zip(1..).collect(),
            telling,
            has_earlier_plan: has_earlier_plan && cohort.goals().has(Aim::Moves),
        }
    }

    /// `None` where that is not known.
    pub fn decided_by(&self, student: StudentIx) -> Option<Decider> {
        match *self.fates.get(&student)? {
            Fate::Unsettled | Fate::HasRoom => None,
            Fate::NoRoom => Some(Decider::Goal(Aim::Placed)),
            Fate::LostTo(aim) => Some(Decider::Goal(aim)),
            Fate::Tie if !self.has_earlier_plan => Some(Decider::Lottery),
            Fate::Tie | Fate::Overruled => Some(Decider::Goal(Aim::Moves)),
        }
    }

    pub fn sentence(&self, cohort: &Cohort, student: StudentIx) -> Option<String> {
        let name = cohort.students[student].name_or_id();
        let has_room = format!("Another plan that places as many has room for {name}");
        Some(match *self.fates.get(&student)? {
            Fate::Unsettled => {
                format!("Whether another plan that places as many has room for {name} was not worked out.")
            }
            Fate::NoRoom => format!("No plan that places the most students has room for {name}."),
            Fate::HasRoom => format!("{has_room}. Which goal decided against it was not worked out."),
            Fate::LostTo(aim) => {
                let earlier: Vec<&str> =
                    self.telling.iter().take_while(|&&other| other != aim).map(|aim| aim.name()).collect();
                let or_else = if earlier.is_empty() {
                    String::new()
                } else {
                    format!(", or else do worse on an earlier goal ({})", earlier.join(", "))
                };
                format!("{has_room}. {}{or_else}.", self.loss(aim, student))
            }
            Fate::Tie if self.has_earlier_plan => {
                format!(
                    "{has_room}, and is as good otherwise. Moving the fewest from the earlier plan decided, and then the lottery."
                )
            }
            Fate::Tie => format!("{has_room}, and is as good on every goal. The lottery decided."),
            Fate::Overruled => format!(
                "{has_room}, and the draw alone would choose it. But that would move others from the plan that was made before, or undo a change made by hand."
            ),
        })
    }

    fn loss(&self, aim: Aim, student: StudentIx) -> String {
        let cost = match aim {
            Aim::Draw => {
                let (number, all) = (self.turns.get(&student).copied().unwrap_or(0), self.turns.len());
                return format!(
                    "The draw decided: their turn is {number} of {all}, and any such plan would take the place of a student whose turn came before"
                );
            }
            Aim::Priority => "place fewer priority students",
            Aim::Substitutions => "need more substitutions",
            Aim::Ranks => "take students further down their lists",
            Aim::Travel => "mean more travel in all",
            Aim::Load => "load the schools less evenly",
            Aim::Placed | Aim::Moves | Aim::Handovers => "change more",
        };
        format!("The goal \"{}\" decided: any such plan would {cost}", aim.name())
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Decider {
    Goal(Aim),
    Lottery,
}

impl Decider {
    pub fn name(self) -> &'static str {
        match self {
            Self::Goal(Aim::Placed) => "count",
            Self::Goal(aim) => aim.name(),
            Self::Lottery => "lottery",
        }
    }
}

/// Without its full stop. There is nothing to say under a draw.
pub fn tie_breaks(cohort: &Cohort, fates: &Fates) -> Option<String> {
    let losers = fates.values().filter(|fate| fate.has_room()).count();
    let at_least = if fates.values().any(|&fate| fate == Fate::Unsettled) { "At least " } else { "" };
    let who = match (losers, fates.len()) {
        (1, 1) => "The one unplaced student loses".to_owned(),
        (1, all) => format!("{at_least}1 of the {all} unplaced loses"),
        (_, all) => format!("{at_least}{losers} of the {all} unplaced lose"),
    };
    (losers > 0 && !cohort.draws_lots()).then(|| format!("{who} only to a tie-break"))
}

/// Without its full stop. There is nothing to say where no gain was found.
pub fn wishes(gain: WishGain) -> Option<String> {
    let at_least = if gain.is_proven { "" } else { "At least " };
    let students = gain.students;
    (students > 0).then(|| format!("{at_least}{students} more would fit if every list ended in any other school"))
}
