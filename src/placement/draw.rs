//! The draw. In its order, each student gets a place if some plan seats them and all who got one before.

use super::model::Model;
use crate::cohort::StudentIx;
use crate::optimise::{Feasibility, FeasibilityOracle, LocalSearch, Range, Search};
use crate::sat::{Method, StepResult};

/// A student who may be left out. The members of a class take their turns in the order in which they stand in it.
pub struct Turn {
    pub student: StudentIx,
    /// In the whole draw, from 1.
    pub number: usize,
    /// It counts the unplaced of their class.
    pub column: usize,
    pub class_size: i64,
    /// The members of their class whose turn comes later.
    pub behind: i64,
}

pub fn turns(model: &Model, seed: u64) -> Vec<Turn> {
    let mut standing = vec![None; model.cohort.students.len()];
    for class in &model.classes {
        for (&member, behind) in class.members.iter().rev().zip(0..) {
            standing[member] = model
                .unplaced_column(class)
                .map(|column| (column, class.members.len() as i64, behind));
        }
    }
    let turn = |(student, number): (StudentIx, usize)| {
        standing[student].map(|(column, class_size, behind)| Turn {
            student,
            number,
            column,
            class_size,
            behind,
        })
    };
    model.cohort.lottery_order(seed).into_iter().zip(1..).filter_map(turn).collect()
}

pub struct Drawn {
    /// For each turn that took a question: its number, and the answer.
    pub answers: Vec<(usize, StepResult, Method)>,
    /// Turns that could not be settled. Those students go without.
    pub unsettled: usize,
}

/// Leaves the search with the drawn plan, and with the unplaced of every class fixed.
pub fn draw(
    search: &mut Search,
    turns: &[Turn],
    work: u64,
    mut helper: Option<&mut LocalSearch>,
) -> Drawn {
    let (mut drawn, mut values) =
        (Drawn { answers: Vec::new(), unsettled: 0 }, search.incumbent().to_vec());
    let is_anyone_out = turns.iter().any(|turn| values[turn.column] > 0);
    let prober = is_anyone_out
        .then(|| FeasibilityOracle::new(search.program().clone(), work, search.stop()))
        .flatten();
    if let Some(mut prober) = prober.map(|prober| prober.with_varisat(&values)) {
        helper
            .iter_mut()
            .for_each(|walk| walk.set_objectives(&search.objectives()[..search.stage()]));
        for &Turn { number, column, behind, .. } in turns {
            // The plan in hand answers for everyone in it, and a class in which one has failed is closed.
            if i64::from(values[column]) > behind && prober.program().columns[column].width() > 0 {
                match prober.query(column, behind, &mut |program| {
                    helper.as_mut()?.place_one_more(program, &values, column)
                }) {
                    Feasibility::Feasible(found, by) => {
                        drawn.answers.push((number, StepResult::Reached, by));
                        values = found;
                    }
                    Feasibility::Infeasible(by) => {
                        drawn.answers.push((number, StepResult::Impossible, by))
                    }
                    Feasibility::Unknown => drawn.unsettled += 1,
                }
            }
            let unplaced = i64::from(values[column]);
            prober.require(
                column,
                if unplaced > behind { Range::exactly(unplaced) } else { Range::up_to(behind) },
            );
        }
    }
    search.fix_columns(values, turns.iter().map(|turn| turn.column));
    drawn
}
