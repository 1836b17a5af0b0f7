//! The goals that choose a plan, and the order that the office gives them.

use serde::{Deserialize, Serialize};

use crate::text::{self, fold};

/// Stored as it is: see docs/storage.md before changing a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Goal {
    Placed,
    Priority,
    Moves,
    /// Where a school must lose a student, it is the one whose supervisor has gone. It goes with the moves.
    Handovers,
    Draw,
    Substitutions,
    Ranks,
    Travel,
    Load,
}

/// The goals that the office orders, each with its name and its names in JSON, Slovak, Czech and German.
const NAMES: [(Goal, &str); 7] = [
    (Goal::Priority, "priority priorita prednosť Priorität"),
    (Goal::Moves, "moves moved presuny přesuny Wechsel"),
    (Goal::Draw, "draw žreb losovanie los losování Losverfahren"),
    (Goal::Substitutions, "substitutions náhrady Ersatzfächer"),
    (Goal::Ranks, "ranks rank_cost poradie pořadí Wünsche"),
    (Goal::Travel, "travel dochádzka dojíždění Anfahrt"),
    (Goal::Load, "load záťaž zátěž Auslastung"),
];
const NO_GOALS: &str = "none";

impl Goal {
    pub const ALL: [Self; 9] = [
        Self::Placed,
        Self::Priority,
        Self::Moves,
        Self::Handovers,
        Self::Draw,
        Self::Substitutions,
        Self::Ranks,
        Self::Travel,
        Self::Load,
    ];

    /// In their usual order.
    pub fn configurable() -> impl Iterator<Item = Self> {
        NAMES.into_iter().map(|(goal, _)| goal)
    }

    /// In the setting `goals`. It is empty for a goal that is not on offer.
    pub fn name(self) -> &'static str {
        NAMES
            .iter()
            .find(|(goal, _)| *goal == self)
            .and_then(|(_, names)| names.split(' ').next())
            .unwrap_or_default()
    }
}

/// Those after the count, in order.
#[derive(Clone, Debug, PartialEq)]
pub struct Goals(pub Vec<Goal>);

impl Default for Goals {
    fn default() -> Self {
        Self(Goal::configurable().filter(|&goal| goal != Goal::Draw).collect())
    }
}

impl Goals {
    /// The error continues a sentence about the text.
    pub fn parse(typed: &str) -> Result<Self, String> {
        let words = typed.split([',', ';', '|', ' ', '\n']).filter(|word| !word.is_empty());
        let mut goals = Vec::new();
        for word in words.filter(|word| ![NO_GOALS, "placed"].contains(&fold(word).as_str())) {
            match NAMES
                .iter()
                .find(|(_, names)| names.split(' ').any(|name| fold(name) == fold(word)))
            {
                Some((goal, _)) if goals.contains(goal) => {
                    return Err(format!("names {} twice. Name each goal once.", goal.name()));
                }
                Some(&(goal, _)) => goals.push(goal),
                None => {
                    let known = text::listing(Goal::configurable().map(Goal::name), usize::MAX);
                    return Err(format!("has \"{word}\", which is no goal. There are {known}."));
                }
            }
        }
        if !goals.is_empty() && text::words(typed).any(|word| fold(word) == NO_GOALS) {
            return Err(format!("names goals beside {NO_GOALS}. Write one or the other."));
        }
        Ok(if typed.is_empty() { Self::default() } else { Self(goals) })
    }

    pub fn spelling(&self) -> String {
        if self.0.is_empty() {
            NO_GOALS.to_owned()
        } else {
            self.0.iter().map(|goal| goal.name()).collect::<Vec<_>>().join(", ")
        }
    }

    pub fn has(&self, goal: Goal) -> bool {
        self.0.contains(&goal)
    }

    /// With this goal, before the first of those that usually come after it.
    pub fn with(&self, goal: Goal) -> Self {
        let mut goals = self.0.clone();
        if !self.has(goal) {
            goals.insert(goals.iter().position(|&other| other > goal).unwrap_or(goals.len()), goal);
        }
        Self(goals)
    }

    /// It holds too where there is no draw.
    pub fn puts_moves_before_draw(&self) -> bool {
        self.0.iter().take_while(|&&goal| goal != Goal::Draw).any(|&goal| goal == Goal::Moves)
    }

    pub fn with_moves_first(&self) -> Self {
        let others = self.0.iter().copied().filter(|&goal| goal != Goal::Moves);
        Self([Goal::Moves].into_iter().chain(others).collect())
    }

    /// The same goals, but with the moves right after the draw if they came before it.
    pub fn with_draw_before_moves(&self) -> Self {
        let mut goals = self.0.clone();
        let position = |goal| self.0.iter().position(|&own| own == goal);
        if let (Some(moves), Some(draw)) = (position(Goal::Moves), position(Goal::Draw))
            && moves < draw
        {
            goals[moves..=draw].rotate_left(1);
        }
        Self(goals)
    }

    /// All that a search works on, the count first.
    pub fn with_implicit_goals(&self) -> Vec<Goal> {
        let with_companion = |&goal: &Goal| {
            [goal].into_iter().chain((goal == Goal::Moves).then_some(Goal::Handovers))
        };
        [Goal::Placed].into_iter().chain(self.0.iter().flat_map(with_companion)).collect()
    }
}
