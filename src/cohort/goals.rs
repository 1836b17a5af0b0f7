//! The goals by which one plan is better than another, and the order that the office gives them.
//!
//! Goals are optimised lexicographically: a later goal only chooses among the plans that are best
//! by all earlier goals.

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use crate::language::{Message, MessageId, all_of, msg, msg_id};
use crate::text::{self, excerpt, fold};

/// One criterion for comparing plans. The variants are declared in their usual order.
///
/// Their names are stored in files, so see docs/storage.md before changing one.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, VariantArray,
)]
#[serde(rename_all = "lowercase")]
pub enum Goal {
    /// Place as many students as possible. This goal always comes first.
    Placed,
    /// Place as many priority students as possible.
    Priority,
    /// Have as few students of the earlier plan as possible change or lose their school.
    Moves,
    /// Where a school must lose a student, prefer one who would have to change supervisor anyway.
    /// This goal always comes directly after `Moves`.
    Handovers,
    /// Decide by lot who gets a place. See `lottery.rs` for the order of the students.
    Draw,
    /// Have as few substitute subjects taught as possible.
    Substitutions,
    /// Have as many pairs of friends as possible at the same school.
    Together,
    /// Minimise the sum of the ranks that the schools have on their students' lists.
    Ranks,
    /// Minimise the sum of all journeys.
    Travel,
    /// Spread the students evenly, by minimising the sum of the squares of the schools' loads.
    Load,
}

/// The value of the setting `goals` that stands for an empty list.
const NO_GOALS: &str = "none";

impl Goal {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::VARIANTS.iter().copied()
    }

    /// The names that the setting `goals` accepts. The first is the one that is stored. The others
    /// are those in JSON, Slovak, Czech and German. A goal that is always implied has none.
    fn names(self) -> &'static [&'static str] {
        match self {
            Self::Placed | Self::Handovers => &[],
            Self::Priority => &["priority", "priorita", "prednosť", "Priorität"],
            Self::Moves => &["moves", "moved", "presuny", "přesuny", "Wechsel"],
            Self::Draw => &["draw", "žreb", "losovanie", "los", "losování", "Losverfahren"],
            Self::Substitutions => &["substitutions", "náhrady", "Ersatzfächer"],
            Self::Together => &["together", "spolu", "společně", "zusammen"],
            Self::Ranks => &["ranks", "rank_cost", "poradie", "pořadí", "Wünsche"],
            Self::Travel => &["travel", "dochádzka", "dojíždění", "Anfahrt"],
            Self::Load => &["load", "záťaž", "zátěž", "Auslastung"],
        }
    }

    /// The English and Slovak labels, which are accepted as names too. They are repeated here so
    /// that correcting a label in a catalogue cannot make a user's table unreadable.
    fn label_names(self) -> &'static [&'static str] {
        match self {
            Self::Placed => &["most students placed", "najviac zaradených"],
            Self::Priority => &["priority students", "prednostné zaradenie"],
            Self::Moves => &["fewest moves", "najmenej presunov"],
            Self::Handovers => &["fewest changes of supervisor", "najmenej zmien učiteľa"],
            Self::Substitutions => &["fewest substitute subjects", "najmenej náhradných predmetov"],
            Self::Together => &["friends together", "kamaráti spolu"],
            Self::Ranks => &["students' choices", "poradie vybraných škôl"],
            Self::Draw => &["the draw", "žrebovanie"],
            Self::Travel => &["short journeys", "krátka dochádzka"],
            Self::Load => &["even load on schools", "rovnomerné zaťaženie škôl"],
        }
    }

    /// The goals that the office can choose and put in order, in their usual order.
    pub fn configurable() -> impl Iterator<Item = Self> {
        Self::all().filter(|goal| goal.is_configurable())
    }

    /// What the screen and the documents call the goal, in lower case.
    pub fn label(self) -> MessageId {
        match self {
            Self::Placed => msg_id!("cohort-goal-placed"),
            Self::Priority => msg_id!("cohort-goal-priority"),
            Self::Moves => msg_id!("cohort-goal-moves"),
            Self::Handovers => msg_id!("cohort-goal-handovers"),
            Self::Substitutions => msg_id!("cohort-goal-substitutions"),
            Self::Together => msg_id!("cohort-goal-together"),
            Self::Ranks => msg_id!("cohort-goal-ranks"),
            Self::Draw => msg_id!("cohort-goal-draw"),
            Self::Travel => msg_id!("cohort-goal-travel"),
            Self::Load => msg_id!("cohort-goal-load"),
        }
    }

    /// The goal's name in the setting `goals`. It is empty for a goal that is not configurable.
    pub fn name(self) -> &'static str {
        self.names().first().copied().unwrap_or_default()
    }

    /// Finds a goal by any of its names or labels, ignoring case and accents.
    fn from_name(typed: &str) -> Option<Self> {
        let folded = fold(typed);
        if folded == "placed" {
            return Some(Self::Placed);
        }
        let by_name = Self::all().find(|goal| goal.names().iter().any(|name| fold(name) == folded));
        by_name.or_else(|| {
            let key = text::key(typed);
            Self::all().find(|goal| goal.label_names().iter().any(|label| text::key(label) == key))
        })
    }

    fn is_configurable(self) -> bool {
        !self.names().is_empty()
    }
}

/// The configurable goals that are in use, most important first. `Placed` and `Handovers` are
/// implied.
#[derive(Clone, Debug, PartialEq)]
pub struct Goals(pub Vec<Goal>);

impl Default for Goals {
    fn default() -> Self {
        Self(Goal::configurable().filter(|&goal| goal != Goal::Draw).collect())
    }
}

impl Goals {
    /// Reads the value of the setting `goals`. An empty text gives the default.
    pub fn parse(typed: &str) -> Result<Self, Message> {
        let mut goals = Vec::new();
        for name in split_into_names(typed).into_iter().filter(|name| fold(name) != NO_GOALS) {
            let Some(goal) = Goal::from_name(name) else {
                let known = all_of(Goal::configurable().map(Goal::name), usize::MAX);
                return Err(msg!("cohort-unknown-goal", value = excerpt(name), known));
            };
            if goals.contains(&goal) {
                return Err(msg!("cohort-repeated-goal", value = excerpt(name)));
            }
            // An implied goal is allowed but not recorded, because its position is fixed.
            if goal.is_configurable() {
                goals.push(goal);
            }
        }
        if !goals.is_empty() && text::words(typed).any(|word| fold(word) == NO_GOALS) {
            return Err(msg!("cohort-goals-beside-none", value = excerpt(typed), none = NO_GOALS));
        }
        Ok(if typed.is_empty() { Self::default() } else { Self(goals) })
    }

    /// The goals as they are written in the setting `goals`.
    pub fn spelling(&self) -> String {
        if self.0.is_empty() {
            NO_GOALS.to_owned()
        } else {
            self.0.iter().map(|goal| goal.name()).collect::<Vec<_>>().join(", ")
        }
    }

    /// The goals as the user reads them.
    pub(super) fn describe(&self) -> Message {
        if self.0.is_empty() {
            msg!("cohort-no-goals")
        } else {
            Message::joined(self.0.iter().map(|goal| goal.label()), ", ")
        }
    }

    pub fn has(&self, goal: Goal) -> bool {
        self.0.contains(&goal)
    }

    /// These goals with `goal` added, if it is missing, before the first goal that usually follows
    /// it.
    pub fn with(&self, goal: Goal) -> Self {
        let mut goals = self.0.clone();
        if !self.has(goal) {
            let position = goals.iter().position(|&other| other > goal).unwrap_or(goals.len());
            goals.insert(position, goal);
        }
        Self(goals)
    }

    /// Whether `Moves` is among the goals and no draw comes before it.
    pub fn puts_moves_before_draw(&self) -> bool {
        self.0.iter().take_while(|&&goal| goal != Goal::Draw).any(|&goal| goal == Goal::Moves)
    }

    /// These goals with `Moves` moved or added to the front.
    pub fn with_moves_first(&self) -> Self {
        let others = self.0.iter().copied().filter(|&goal| goal != Goal::Moves);
        Self([Goal::Moves].into_iter().chain(others).collect())
    }

    /// These goals with `Moves` directly after `Draw`, if it came before it.
    pub fn with_draw_before_moves(&self) -> Self {
        let mut goals = self.0.clone();
        let position = |goal| self.0.iter().position(|&other| other == goal);
        if let (Some(moves), Some(draw)) = (position(Goal::Moves), position(Goal::Draw))
            && moves < draw
        {
            goals[moves..=draw].rotate_left(1);
        }
        Self(goals)
    }

    /// Every goal that a search works on, in order. This adds `Placed` and `Handovers`.
    pub fn with_implicit_goals(&self) -> Vec<Goal> {
        let mut goals = vec![Goal::Placed];
        for &goal in &self.0 {
            goals.push(goal);
            if goal == Goal::Moves {
                goals.push(Goal::Handovers);
            }
        }
        goals
    }
}

/// Splits the value of the setting `goals`. A space separates two names, except within a label.
fn split_into_names(typed: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for part in typed.split([',', ';', '|', '\n']) {
        if Goal::from_name(part).is_some() {
            names.push(part.trim());
        } else {
            names.extend(part.split(' ').filter(|word| !word.is_empty()));
        }
    }
    names
}
