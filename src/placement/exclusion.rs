//! What decided that a student has no place: the count, a later objective, or chance.
//!
//! The goals are held one after another at what the plan has. The first that no plan with the student can match decided.

use std::collections::{BTreeMap, BTreeSet};

use super::draw::{Turn, turns};
use super::merged_classes::MergedClasses;
use super::model::{Model, ModelOptions};
use super::setup::Setup;
use super::{Decision, PlanOrigin, can_part_by_school};
use crate::cohort::{Cohort, Goal, Plan, StudentIx};
use crate::optimise::{
    Engine, Feasibility, FeasibilityOracle, LocalSearch, Objective, Program, Range, Row, Search,
    Strategy, objective_value,
};
use crate::sat::Stop;

/// For the simplex method, on each objective: about half a second.
const WORK_PER_GOAL: u64 = 120_000_000;
/// The count's prices and cuts rule most students out at once.
const PRICING_ROUNDS: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExclusionCause {
    /// It could not be settled whether a largest plan has room.
    Unknown,
    NoRoom,
    /// A largest plan has room. Which objective decided was not asked, or could not be settled.
    HasRoom,
    LostTo(Goal),
    /// A plan that is as good on every objective has room, so the lottery decided.
    Tie,
    /// No objective speaks against seating them. The search was cut short, or the plan is not as the search left it.
    Unexplained,
}

impl ExclusionCause {
    pub fn has_room(self) -> bool {
        !matches!(self, Self::Unknown | Self::NoRoom)
    }
}

pub type ExclusionCauses = BTreeMap<StudentIx, ExclusionCause>;

#[derive(Clone, Copy, PartialEq)]
pub enum CauseDetail {
    /// Only whether a largest plan has room.
    Room,
    Goal,
}

/// For each unplaced student. The plan must be a largest one, and break no rule other than by clashing pins.
pub fn exclusion_causes(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    depth: CauseDetail,
    stop: &Stop,
) -> ExclusionCauses {
    causes_under(
        &MergedClasses::where_it_pays(cohort, decision.earlier.as_deref()),
        cohort,
        plan,
        decision,
        depth,
        stop,
    )
}

pub(super) fn causes_under(
    blur: &MergedClasses,
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    depth: CauseDetail,
    stop: &Stop,
) -> ExclusionCauses {
    let unsettled: ExclusionCauses =
        plan.unplaced(cohort).map(|student| (student, ExclusionCause::Unknown)).collect();
    if unsettled.is_empty() || stop.is_due() {
        return unsettled;
    }
    // To hold the moves, like students who had different schools must be told apart.
    let earlier = decision
        .earlier
        .as_deref()
        .filter(|earlier| depth == CauseDetail::Goal && can_part_by_school(cohort, blur, earlier));
    let handed_over = earlier.map(|earlier| cohort.handed_over(earlier)).unwrap_or_default();
    let (fixed, duty) =
        (Setup::fixed_pins(cohort, plan), |student| Setup::duty_by_pin(cohort, student));
    let model = Model::new(&ModelOptions {
        blur,
        earlier,
        handed_over: &handed_over,
        by_draw: earlier.is_some(),
        ..ModelOptions::new(cohort, decision.seed, &fixed, &duty)
    });
    let goals = GoalsToHold::new(cohort, decision, depth, earlier.is_some());
    let mut causes = inquire(&model, plan, unsettled, &goals, decision.seed, stop);
    mark_unproven_ties_unexplained(&model, plan, decision, &mut causes);
    if model.is_blurred() {
        keep_to_what_holds(&model, plan, &mut causes);
    }
    causes
}

/// The goals after the count that can be held, in order.
struct GoalsToHold {
    goal_order: Vec<Goal>,
    /// False if a objective that helped to choose the plan cannot be held, so that the list stops before it.
    is_complete: bool,
}

impl GoalsToHold {
    fn new(cohort: &Cohort, decision: &Decision, depth: CauseDetail, can_hold_moves: bool) -> Self {
        let mut goal_order = Vec::new();
        if depth == CauseDetail::Room {
            return Self { goal_order, is_complete: false };
        }
        for goal in decision.goals.with_implicit_goals() {
            match goal {
                Goal::Placed => {}
                Goal::Moves | Goal::Handovers if decision.earlier.is_none() => {}
                Goal::Moves if !can_hold_moves => return Self { goal_order, is_complete: false },
                Goal::Draw if !cohort.draws_lots() => {
                    return Self { goal_order, is_complete: false };
                }
                _ => goal_order.push(goal),
            }
        }
        Self { goal_order, is_complete: true }
    }
}

/// The search for causes only shows that a plan with the student is no worse, and it might be better. The lottery is
/// known to have decided only if every objective is proven, or if an identical student got a place instead.
fn mark_unproven_ties_unexplained(
    model: &Model,
    plan: &Plan,
    decision: &Decision,
    causes: &mut ExclusionCauses,
) {
    for class in &model.classes {
        let has_placed_member = class.members.iter().any(|&member| plan.seat(member).is_some());
        if decision.origin == PlanOrigin::Search && (has_placed_member || decision.is_all_proven())
        {
            continue;
        }
        for member in &class.members {
            if let Some(cause @ ExclusionCause::Tie) = causes.get_mut(member) {
                *cause = ExclusionCause::Unexplained;
            }
        }
    }
}

/// A blurred model's no is a proof, but its yes is one only if the student could take a classmate's seat.
fn keep_to_what_holds(model: &Model, plan: &Plan, causes: &mut ExclusionCauses) {
    for class in &model.classes {
        let seats: Vec<_> = class.members.iter().filter_map(|&member| plan.seat(member)).collect();
        for &member in &class.members {
            let can_stand_in = || {
                seats
                    .iter()
                    .any(|&seat| model.cohort.may_take(&model.cohort.students[member], seat))
            };
            match causes.get_mut(&member) {
                Some(cause) if cause.has_room() && !can_stand_in() => {
                    *cause = ExclusionCause::Unknown
                }
                Some(cause @ ExclusionCause::Unexplained) => *cause = ExclusionCause::HasRoom,
                _ => {}
            }
        }
    }
}

fn inquire(
    model: &Model,
    plan: &Plan,
    unsettled: ExclusionCauses,
    goals: &GoalsToHold,
    seed: u64,
    stop: &Stop,
) -> ExclusionCauses {
    let values = model.values(plan);
    if !model.program.is_feasible(&values) {
        return unsettled;
    }
    let layout = model.packing_layout();
    let ladders = goals
        .goal_order
        .contains(&Goal::Load)
        .then(|| super::sum_of_squares::load(model))
        .flatten();
    let turns = turns(model, seed);
    let mut inquest = Inquest {
        program: largest_plans(model, &values, stop),
        goals: vec![model.unplaced_goal()],
        walk: LocalSearch::new(&model.program, &layout, ladders.as_ref(), seed),
        open: turns.iter().filter(|turn| unsettled.contains_key(&turn.student)).collect(),
        causes: unsettled,
        values,
        stop,
    };
    inquest.ask(ExclusionCause::NoRoom);
    for &goal in &goals.goal_order {
        match (goal, &ladders) {
            _ if inquest.open.is_empty() => break,
            _ if stop.is_due() => return inquest.causes,
            (Goal::Draw, _) => return inquest.follow_draw(&turns, plan),
            (Goal::Load, None) => return inquest.causes,
            (Goal::Load, Some(ladders)) => {
                inquest.values = ladders.extended_values(&inquest.values);
                let objective = inquest.program.extend(ladders.extension());
                inquest.hold(objective, goal);
            }
            _ => inquest.hold(goal.goal(model), goal),
        }
    }
    let ties = inquest
        .open
        .iter()
        .filter(|_| goals.is_complete)
        .map(|turn| (turn.student, ExclusionCause::Tie));
    inquest.causes.extend(ties);
    inquest.causes
}

fn largest_plans(model: &Model, values: &[i32], stop: &Stop) -> Program {
    let goals = vec![model.unplaced_goal(), vec![0; values.len()]];
    let mut search = Search::new(model.program.clone(), goals, values.to_vec(), stop);
    let mut engine = Engine::new(&search, Strategy::SatFirst, None, 0);
    engine.compute_dual_bound(&mut search, PRICING_ROUNDS);
    engine.next_stage(&mut search);
    search.program().clone()
}

struct Inquest<'a> {
    /// The plans that match ours on the goals so far.
    program: Program,
    goals: Vec<Objective>,
    values: Vec<i32>,
    walk: LocalSearch<'a>,
    /// The unplaced whom one of those plans seats.
    open: Vec<&'a Turn>,
    causes: ExclusionCauses,
    stop: &'a Stop,
}

impl Inquest<'_> {
    fn hold(&mut self, objective: Objective, goal: Goal) {
        if objective.iter().all(|&cost| cost == 0) {
            return;
        }
        // The moves have negative costs, so the range cannot simply start at 0.
        let mut row = Row::of_objective(
            self.goals.len(),
            &objective,
            Range::up_to(objective_value(&objective, &self.values)),
        );
        row.range.low = row.activity_range(&self.program.columns).low;
        self.program.rows.push(row);
        self.goals.push(objective);
        self.goals.iter_mut().for_each(|objective| objective.resize(self.values.len(), 0));
        self.ask(ExclusionCause::LostTo(goal));
    }

    /// Gives this cause to those whom none of the plans seats. The members of a class can stand in for each other.
    fn ask(&mut self, cause: ExclusionCause) {
        self.walk.set_objectives(&self.goals);
        let Some(mut prober) =
            FeasibilityOracle::new(self.program.clone(), WORK_PER_GOAL, self.stop)
        else {
            return self.open.clear();
        };
        let mut is_seated: BTreeMap<usize, Option<bool>> = BTreeMap::new();
        let mut fewest_unplaced = self.values.clone();
        for &Turn { column, class_size, .. } in self.open.iter().copied() {
            is_seated.entry(column).or_insert_with(|| {
                if i64::from(fewest_unplaced[column]) < class_size {
                    return Some(true);
                }
                match prober.query(column, class_size - 1, &mut |program| {
                    self.walk.place_one_more(program, &self.values, column)
                }) {
                    Feasibility::Feasible(found, _) => {
                        fewest_unplaced
                            .iter_mut()
                            .zip(found)
                            .for_each(|(fewest, found)| *fewest = found.min(*fewest));
                        Some(true)
                    }
                    Feasibility::Infeasible(_) => Some(false),
                    Feasibility::Unknown => None,
                }
            });
        }
        for turn in &self.open {
            self.causes.extend(is_seated[&turn.column].map(|is_seated| {
                (turn.student, if is_seated { ExclusionCause::HasRoom } else { cause })
            }));
        }
        self.open.retain(|turn| is_seated[&turn.column] == Some(true));
    }

    /// Asks for each, in the order of the draw, whether they fit beside all who have a place and came before them.
    fn follow_draw(mut self, turns: &[Turn], plan: &Plan) -> ExclusionCauses {
        let Some(mut prober) =
            FeasibilityOracle::new(self.program.clone(), WORK_PER_GOAL, self.stop)
        else {
            return self.causes;
        };
        let open: BTreeSet<StudentIx> = self.open.iter().map(|turn| turn.student).collect();
        let (mut may_be_out, mut closed) = (BTreeMap::new(), BTreeSet::new());
        for &Turn { student, column, class_size, .. } in turns {
            let most = may_be_out.entry(column).or_insert(class_size);
            if plan.seat(student).is_some() {
                *most -= 1;
                prober.require(column, Range::up_to(*most));
            } else if open.contains(&student) {
                let mut helper =
                    |program: &Program| self.walk.place_one_more(program, &self.values, column);
                let cause = match () {
                    // A like student has a place, though their turn comes later.
                    _ if i64::from(self.values[column]) < *most => ExclusionCause::Unexplained,
                    _ if closed.contains(&column) => ExclusionCause::LostTo(Goal::Draw),
                    _ => match prober.query(column, *most - 1, &mut helper) {
                        Feasibility::Feasible(..) => ExclusionCause::Unexplained,
                        Feasibility::Infeasible(_) => ExclusionCause::LostTo(Goal::Draw),
                        Feasibility::Unknown => ExclusionCause::HasRoom,
                    },
                };
                closed.extend((cause == ExclusionCause::LostTo(Goal::Draw)).then_some(column));
                self.causes.insert(student, cause);
            }
        }
        self.causes
    }
}
