//! Solves a `Problem` stage by stage. After each stage its value is fixed, so no later stage can
//! make it worse.

use super::budget::{self, Budget, Effort};
use super::engine::Engine;
use super::in_order::satisfy_in_order;
use super::local_search::LocalSearch;
use super::problem::{ColumnLimit, Observer, Problem, Solution, Stage, StageResult, Task};
use super::program::{Objective, Program};
use super::search::Search;
use super::strategy::Strategy;
use crate::sat::{Method, Stop};

/// This many rounds of the LP relaxation find the duals and cuts that matter most.
const ROUNDS_FOR_OPTIMAL_FACE: u32 = 2;

#[derive(Clone, Copy)]
pub struct SolveOptions {
    pub strategy: Strategy,
    pub effort: Effort,
    pub seed: u64,
}

/// Returns the best solution that is found before `stop`.
pub fn solve(
    problem: &Problem,
    options: SolveOptions,
    stop: &Stop,
    observer: &mut dyn Observer,
) -> Solution {
    let early_stop = budget::early_stop(stop);
    let mut solver =
        Solver::new(problem, options, Budget::new(options.effort, stop, &early_stop), stop);
    for stage in &problem.stages {
        let is_proven = solver.solve_stage(stage, observer);
        let is_out_of_time = !is_proven && stop.is_due();
        if is_out_of_time || !observer.should_continue(&solver.record.solution(&solver.search)) {
            break;
        }
        solver.engine.next_stage(&mut solver.search);
    }
    solver.record.solution(&solver.search)
}

/// The program restricted to the solutions that are as good as `optimum`, which must be optimal.
/// Cuts and reduced-cost fixing make the result easier to search than one more row alone would.
pub fn optimal_face(
    program: &Program,
    objective: Objective,
    optimum: &[i32],
    stop: &Stop,
) -> Program {
    // The search fixes an objective only if another one follows it.
    let objectives = vec![objective, vec![0; optimum.len()]];
    let mut search = Search::new(program.clone(), objectives, optimum.to_vec(), stop);
    let mut engine = Engine::new(&search, Strategy::SatFirst, None, 0);
    engine.compute_dual_bound(&mut search, ROUNDS_FOR_OPTIMAL_FACE);
    engine.next_stage(&mut search);
    search.program().clone()
}

struct Solver<'a> {
    problem: &'a Problem<'a>,
    options: SolveOptions,
    budget: Budget<'a>,
    search: Search<'a>,
    engine: Engine<'a>,
    record: Record<'a>,
}

impl<'a> Solver<'a> {
    fn new(
        problem: &'a Problem,
        options: SolveOptions,
        budget: Budget<'a>,
        stop: &'a Stop,
    ) -> Self {
        let objective = |stage: &Stage| match &stage.task {
            Task::Minimise(objective) => objective.clone(),
            _ => vec![0; problem.start.len()],
        };
        let objectives = problem.stages.iter().map(objective).collect();
        let search = Search::new(problem.program.clone(), objectives, problem.start.clone(), stop);
        let mut local_search = new_local_search(problem, options);
        let fallback = local_search.as_mut().map(|local| local.fill_greedily(&problem.start));
        Self {
            problem,
            options,
            budget,
            engine: Engine::new(&search, options.strategy, local_search, options.seed),
            search,
            record: Record { problem, fallback, results: Vec::new() },
        }
    }

    /// Returns whether the stage is proven.
    fn solve_stage(&mut self, stage: &Stage, observer: &mut dyn Observer) -> bool {
        let can_be_proven = self.record.results.iter().all(|result| result.is_proven);
        self.search.set_stop(self.budget.stop(stage.importance));
        let mut result = match &stage.task {
            Task::Minimise(_) => self.minimise(stage, can_be_proven, observer),
            Task::MinimiseSquares(squares) => {
                let incumbent = squares.extended_values(self.search.incumbent());
                self.engine.extend(&mut self.search, squares.extension(), incumbent);
                self.minimise(stage, can_be_proven, observer)
            }
            Task::SatisfyInOrder(limits) => self.satisfy_in_order(limits, observer),
            Task::Skip => StageResult::default(),
        };
        result.has_ended = true;
        result.is_proven &= can_be_proven && stage.is_exact;
        if !stage.is_exact {
            result.bound = None;
        }
        let is_proven = result.is_proven;
        self.record.results.push(result);
        is_proven
    }

    fn minimise(
        &mut self,
        stage: &Stage,
        can_be_proven: bool,
        observer: &mut dyn Observer,
    ) -> StageResult {
        let search = &mut self.search;
        if let Some(bound) = stage.known_bound {
            search.rule_out(bound - 1, Method::DualBound);
        }
        if let Some(target) = stage.target {
            search.set_target(target);
        }
        let mut report = |search: &Search| observer.on_progress(&self.record.progress(search));
        if search.stage() > 0 && !search.is_finished() {
            report(search);
        }
        let limit = self.budget.limit(stage.importance, can_be_proven);
        self.engine.tighten(search, limit, &mut report);
        self.budget.charge(stage.importance, self.engine.branching_work());
        StageResult { is_proven: search.is_optimal(), ..current_stage(search) }
    }

    fn satisfy_in_order(
        &mut self,
        limits: &[ColumnLimit],
        observer: &mut dyn Observer,
    ) -> StageResult {
        observer.on_progress(&self.record.progress(&self.search));
        let local_search = new_local_search(self.problem, self.options);
        let work = self.budget.work_in_order();
        let result = satisfy_in_order(&mut self.search, limits, work, local_search);
        StageResult {
            // This stage has no objective, so `bound` holds the number of undecided queries.
            bound: Some(result.undecided as i64),
            is_proven: result.undecided == 0,
            steps: result.steps,
            ..StageResult::default()
        }
    }
}

fn new_local_search<'a>(problem: &'a Problem, options: SolveOptions) -> Option<LocalSearch<'a>> {
    if options.strategy == Strategy::SatOnly {
        return None;
    }
    let squares = problem.stages.iter().find_map(|stage| stage.task.sum_of_squares());
    Some(LocalSearch::new(problem.program, problem.layout.as_ref()?, squares, options.seed))
}

/// The bound and the steps of the search's current stage so far.
fn current_stage(search: &Search) -> StageResult {
    let steps = search.steps().iter().filter(|step| step.goal == search.stage());
    StageResult {
        bound: Some(search.bound()),
        steps: steps.copied().collect(),
        ..StageResult::default()
    }
}

/// What is needed beside the search to report a solution.
struct Record<'a> {
    problem: &'a Problem<'a>,
    /// A greedy solution, in case time runs out. The search never sees it, so that varisat finds
    /// its own.
    fallback: Option<Vec<i32>>,
    /// The results of the stages that have ended.
    results: Vec<StageResult>,
}

impl Record<'_> {
    fn solution(&self, search: &Search) -> Solution {
        let values = self.better_fallback(search).unwrap_or(search.incumbent());
        Solution { values: values.to_vec(), stages: self.results.clone() }
    }

    /// The solution in the middle of a stage.
    fn progress(&self, search: &Search) -> Solution {
        let mut solution = self.solution(search);
        solution.stages.push(current_stage(search));
        solution
    }

    /// The fallback, if it places more students than the incumbent and is the better solution.
    fn better_fallback(&self, search: &Search) -> Option<&[i32]> {
        let fallback = self.fallback.as_deref()?;
        let layout = self.problem.layout.as_ref()?;
        let is_better = layout.unplaced(fallback) < layout.unplaced(search.incumbent())
            && fallback.len() == search.incumbent().len()
            && search.is_improved_by(fallback);
        is_better.then_some(fallback)
    }
}
