//! Finds the first goal that rules out each unplaced student.
//!
//! Classmates are interchangeable. So "some plan places this student" is asked as "some solution
//! leaves fewer than the whole class unplaced", once for each class. If a classmate has a place,
//! that is true at once, since the two could exchange.
//!
//! A student is passed around as their `Turn` in the draw, which also has the column that counts
//! their class's unplaced students.

use std::collections::{BTreeMap, BTreeSet};

use super::cause::{ExclusionCause, ExclusionCauses};
use crate::cohort::{Goal, Plan, StudentIx};
use crate::model::Model;
use crate::optimise::{
    Feasibility, FeasibilityOracle, LocalSearch, Objective, Program, Range, Row, Task, has_costs,
    objective_value, optimal_face,
};
use crate::placement::goals::{Criterion, Turn, turns, unplaced_objective};
use crate::sat::Stop;

/// The simplex work for each goal, which is about half a second.
const WORK_PER_GOAL: u64 = 120_000_000;

/// The goals after the count, in order.
pub struct GoalsToTest {
    pub goals: Vec<Goal>,
    /// Whether these are all the goals that chose the plan.
    pub is_complete: bool,
}

/// `causes` starts with `Unknown` for each unplaced student. Each entry is overwritten as more is
/// found out, so it is true whenever the search has to stop.
pub fn find_causes(
    model: &Model,
    plan: &Plan,
    to_test: &GoalsToTest,
    causes: &mut ExclusionCauses,
    stop: &Stop,
) {
    let values = model.encode(plan);
    if !model.program.is_feasible(&values) {
        return;
    }
    let criteria: Vec<Criterion> =
        to_test.goals.iter().flat_map(|goal| goal.criteria(model.cohort())).collect();
    let tasks: Vec<Task> = criteria.iter().map(|criterion| criterion.stage(model).task).collect();
    let squares = tasks.iter().find_map(Task::sum_of_squares);
    let layout = model.packing_layout();
    let turns = turns(model);
    let unplaced = unplaced_objective(model);
    let mut inquiry = Inquiry {
        program: optimal_face(&model.program, unplaced.clone(), &values, stop),
        objectives: vec![unplaced],
        values,
        local_search: LocalSearch::new(&model.program, &layout, squares, model.options.seed),
        still_placeable: turns.iter().filter(|turn| causes.contains_key(&turn.student)).collect(),
        causes,
        stop,
    };
    inquiry.test_students(ExclusionCause::NoRoom);
    for (&Criterion { goal, .. }, task) in criteria.iter().zip(&tasks) {
        if inquiry.still_placeable.is_empty() || stop.is_due() {
            return;
        }
        match task {
            Task::Minimise(objective) => inquiry.test_goal(goal, objective.clone()),
            Task::MinimiseSquares(squares) => {
                inquiry.values = squares.extended_values(&inquiry.values);
                let objective = inquiry.program.extend(squares.extension());
                inquiry.test_goal(goal, objective);
            }
            // The draw decides everyone who is left.
            Task::SatisfyInOrder(_) => return inquiry.test_draw(&turns, plan),
            // This goal cannot be tested, so no goal after it could be named as the first cause.
            Task::Skip => return,
        }
    }
    if to_test.is_complete {
        for turn in inquiry.still_placeable {
            inquiry.causes.insert(turn.student, ExclusionCause::Tie);
        }
    }
}

struct Inquiry<'a> {
    /// Its solutions are the plans that are as good as the given one on the goals so far.
    program: Program,
    objectives: Vec<Objective>,
    /// The given plan as a solution.
    values: Vec<i32>,
    local_search: LocalSearch<'a>,
    /// The unplaced students whom one of those plans places.
    still_placeable: Vec<&'a Turn>,
    causes: &'a mut ExclusionCauses,
    stop: &'a Stop,
}

/// Whether some solution places a student of a class.
#[derive(Clone, Copy, PartialEq)]
enum Placeable {
    Yes,
    No,
    Unknown,
}

impl<'a> Inquiry<'a> {
    /// Demands that plans be as good as the given one on this goal, and sees whom that rules out.
    fn test_goal(&mut self, goal: Goal, mut objective: Objective) {
        if !has_costs(&objective) {
            return;
        }
        let value = objective_value(&objective, &self.values);
        let row = Row::of_objective(self.objectives.len(), &objective, Range::up_to(value));
        self.program.rows.push(row.without_lower_limit(&self.program.columns));
        objective.resize(self.values.len(), 0);
        for earlier in &mut self.objectives {
            earlier.resize(self.values.len(), 0);
        }
        self.objectives.push(objective);
        self.test_students(ExclusionCause::LostTo(goal));
    }

    /// Gives `cause` to each still_placeable student whom no solution places.
    fn test_students(&mut self, cause: ExclusionCause) {
        self.local_search.set_objectives(&self.objectives);
        let still_placeable = std::mem::take(&mut self.still_placeable);
        let Some(mut oracle) = self.oracle() else { return };
        // Each column's lowest value in the solutions found so far. One solution often answers for
        // many classes.
        let mut lowest_values = self.values.clone();
        let mut by_column: BTreeMap<usize, Placeable> = BTreeMap::new();
        for turn in still_placeable {
            let placeable = *by_column
                .entry(turn.column)
                .or_insert_with(|| self.is_placeable(&mut oracle, turn, &mut lowest_values));
            match placeable {
                Placeable::Yes => {
                    self.causes.insert(turn.student, ExclusionCause::HasRoom);
                    self.still_placeable.push(turn);
                }
                Placeable::No => {
                    self.causes.insert(turn.student, cause);
                }
                // The student keeps what was found out for the goals before.
                Placeable::Unknown => {}
            }
        }
    }

    fn is_placeable(
        &mut self,
        oracle: &mut FeasibilityOracle,
        turn: &Turn,
        lowest_values: &mut [i32],
    ) -> Placeable {
        if i64::from(lowest_values[turn.column]) < turn.class_size {
            return Placeable::Yes;
        }
        match self.query(oracle, turn.column, turn.class_size - 1) {
            Feasibility::Feasible(solution, _) => {
                for (lowest, value) in lowest_values.iter_mut().zip(solution) {
                    *lowest = value.min(*lowest);
                }
                Placeable::Yes
            }
            Feasibility::Infeasible(_) => Placeable::No,
            Feasibility::Unknown => Placeable::Unknown,
        }
    }

    /// Goes through the draw. An unplaced student lost to it if they do not fit beside all placed
    /// students who came before them.
    fn test_draw(&mut self, turns: &[Turn], plan: &Plan) {
        let Some(mut oracle) = self.oracle() else { return };
        let still_placeable: BTreeSet<StudentIx> =
            self.still_placeable.iter().map(|turn| turn.student).collect();
        // For each class's unplaced column, the most that it may be, given the turns so far.
        let mut most_unplaced: BTreeMap<usize, i64> = BTreeMap::new();
        let mut columns_that_lost = BTreeSet::new();
        for &Turn { student, column, class_size, .. } in turns {
            let most = most_unplaced.entry(column).or_insert(class_size);
            if plan.seat(student).is_some() {
                *most -= 1;
                oracle.require(column, Range::up_to(*most));
                continue;
            }
            if !still_placeable.contains(&student) {
                continue;
            }
            let lost_draw = ExclusionCause::LostTo(Goal::Draw);
            let cause = if i64::from(self.values[column]) < *most {
                // A classmate has a place, although their turn comes later.
                ExclusionCause::Unexplained
            } else if columns_that_lost.contains(&column) {
                lost_draw
            } else {
                match self.query(&mut oracle, column, *most - 1) {
                    Feasibility::Feasible(..) => ExclusionCause::Unexplained,
                    Feasibility::Infeasible(_) => lost_draw,
                    // All that is known is what was found before the draw.
                    Feasibility::Unknown => ExclusionCause::HasRoom,
                }
            };
            if cause == lost_draw {
                columns_that_lost.insert(column);
            }
            self.causes.insert(student, cause);
        }
    }

    fn oracle(&self) -> Option<FeasibilityOracle<'a>> {
        FeasibilityOracle::new(self.program.clone(), WORK_PER_GOAL, self.stop)
    }

    fn query(&mut self, oracle: &mut FeasibilityOracle, column: usize, most: i64) -> Feasibility {
        let mut heuristic =
            |program: &Program| self.local_search.place_one_more(program, &self.values, column);
        oracle.query(column, most, &mut heuristic)
    }
}
