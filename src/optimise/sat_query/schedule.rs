//! The SAT part of a round: which queries varisat gets, and with what budget.
//!
//! The target is the search's bound. If the LP solution is fractional, a query restricted to its
//! neighbourhood comes first, because that finds a solution soonest. From the second round on, the
//! full query follows, whose UNSAT raises the bound by one. Work is counted in bytes of proof,
//! which does not depend on the machine.

use super::query::{QueryAnswer, SatQuery};
use super::restriction::Restriction;
use crate::cohort::SplitMix64;
use crate::optimise::lp::LpRelaxation;
use crate::optimise::round::Round;
use crate::optimise::search::Search;
use crate::optimise::strategy::Strategy;
use crate::sat::Method;

/// A query's budget in the first round is this, plus `BUDGET_PER_COLUMN` for each column. Most
/// queries need under a third of it.
const FIRST_BUDGET: usize = 100_000;
const BUDGET_PER_COLUMN: usize = 30;
/// Budgets and limits on clauses double about every second round.
const GROWTH: f64 = 1.4;

/// The first round's limit on the clauses of a target's first query, which is usually restricted.
/// 1,500 students need a third of it. With 10,000 students, the local search would be finished
/// before varisat had loaded the formula.
const FIRST_RESTRICTED_CLAUSES: usize = 150_000;
/// The first limit on a full query's clauses. varisat solves only small ones in good time.
const FIRST_FULL_CLAUSES: usize = 20_000;
/// The same, when many more refutations would be needed to finish the stage.
const FIRST_FULL_CLAUSES_IF_GAP_IS_LARGE: usize = 3_000;
const SMALL_GAP: i64 = 3;
/// This many clauses take about a gigabyte, including the proof checker's copy.
const MOST_CLAUSES: usize = 5_000_000;

/// The work that varisat has to itself before the heuristics start. That is about ten queries for
/// 100 students, or three for 1,500.
const EXCLUSIVE_WORK_IN_FIRST_STAGE: u64 = 2_000_000;
const EXCLUSIVE_WORK_IN_LATER_STAGE: u64 = 300_000;
/// A round counts as at least this, so that quick failures do not delay the heuristics for long.
const LEAST_WORK_PER_ROUND: u64 = 150_000;

pub enum QueryResult {
    /// A solution that is better than the incumbent.
    Reached(Vec<i32>),
    /// No solution reaches the target.
    Impossible {
        target: i64,
        method: Method,
    },
    Open,
}

pub struct SatQueries {
    strategy: Strategy,
    /// The work spent on the current stage.
    work: u64,
    /// Whether a target's first query has been too large to try in the current stage.
    was_too_large: bool,
    rng: SplitMix64,
}

impl SatQueries {
    pub fn new(strategy: Strategy, seed: u64) -> Self {
        Self { strategy, work: 0, was_too_large: false, rng: SplitMix64::new(seed) }
    }

    /// Makes this round's queries, until one of them has a result.
    pub fn run(
        &mut self,
        search: &Search,
        lp: &LpRelaxation,
        mut round: Round,
        is_branching: bool,
    ) -> QueryResult {
        if search.is_finished() || !self.is_worth_running(search, round) {
            return QueryResult::Open;
        }
        if is_branching && !self.was_too_large {
            // Larger budgets would only delay branch and bound, so they stay at the second round's.
            // A formula that was too large still needs the growing limit, to be tried at all.
            round = round.min(Round::FIRST.next());
        }
        let least_work = self.work + LEAST_WORK_PER_ROUND;
        let mut result = QueryResult::Open;
        for target in self.targets(search, round) {
            result = self.query(target, search, lp, round);
            if !matches!(result, QueryResult::Open) {
                break;
            }
        }
        self.work = self.work.max(least_work);
        result
    }

    /// Whether the other methods may run yet.
    pub fn leaves_room_for_heuristics(&self, search: &Search) -> bool {
        let exclusive_work = match search.stage() {
            0 => EXCLUSIVE_WORK_IN_FIRST_STAGE,
            _ => EXCLUSIVE_WORK_IN_LATER_STAGE,
        };
        match self.strategy {
            Strategy::SatOnly => false,
            Strategy::SatFirst => self.was_too_large || self.work >= exclusive_work,
            Strategy::DiveFirst => true,
        }
    }

    pub fn next_stage(&mut self) {
        self.work = 0;
        self.was_too_large = false;
    }

    fn is_worth_running(&self, search: &Search, round: Round) -> bool {
        match self.strategy {
            Strategy::DiveFirst if round == Round::FIRST => false,
            // Give up for this stage. Otherwise a later round's higher limit would let the formula
            // in, and one query would then take many seconds.
            Strategy::SatFirst if self.was_too_large && search.is_very_large() => false,
            // If the bound is far out of reach, the time is better spent on the other methods.
            _ => aims_for_proof(search) || !self.leaves_room_for_heuristics(search),
        }
    }

    /// The bound comes first. If no heuristic will improve the incumbent, easier targets follow at
    /// doubling distances.
    fn targets(&self, search: &Search, round: Round) -> Vec<i64> {
        let mut target = search.bound();
        let mut targets = vec![target];
        if self.strategy == Strategy::SatOnly && round > Round::FIRST {
            while target < search.cutoff() {
                target = search.cutoff().min(2 * target + 1 - search.bound());
                targets.push(target);
            }
        }
        targets
    }

    fn query(
        &mut self,
        target: i64,
        search: &Search,
        lp: &LpRelaxation,
        round: Round,
    ) -> QueryResult {
        let Some(dual_bound) = lp.dual_bound() else { return QueryResult::Open };
        let first_budget = FIRST_BUDGET + BUDGET_PER_COLUMN * search.incumbent().len();
        let budget = round.scale(first_budget, GROWTH) as u64;
        let clause_limit = |first: usize| round.scale(first, GROWTH).min(MOST_CLAUSES) as u64;
        // An integer LP solution is already a plan. By design, varisat is never shown a plan that
        // another method has found, so the query then gets no LP values.
        let is_fractional = lp.integer_solution(search).is_none();
        let lp_values = is_fractional.then_some(lp.solution().values.as_slice());
        let query = SatQuery { search, dual_bound, target, lp_values, budget };
        let restriction =
            lp_values.map(|values| Restriction::new(values, round, self.rng.next_u64()));

        let limit = clause_limit(FIRST_RESTRICTED_CLAUSES);
        let mut answer = query.solve(restriction.as_ref(), limit, &mut self.work);
        self.was_too_large |= matches!(answer, QueryAnswer::TooLarge);
        let has_failed = !matches!(answer, QueryAnswer::Found(_));
        if has_failed && restriction.is_some() && round > Round::FIRST {
            let first_limit = if aims_for_proof(search) {
                FIRST_FULL_CLAUSES
            } else {
                FIRST_FULL_CLAUSES_IF_GAP_IS_LARGE
            };
            answer = query.solve(None, clause_limit(first_limit), &mut self.work);
        }
        match answer {
            QueryAnswer::Found(values) => QueryResult::Reached(values),
            QueryAnswer::Refuted(method) => QueryResult::Impossible { target, method },
            QueryAnswer::NotFound | QueryAnswer::TooLarge => QueryResult::Open,
        }
    }
}

/// The first stage is always to be proven. A later one is worth the effort only if its gap is
/// small.
fn aims_for_proof(search: &Search) -> bool {
    search.stage() == 0 || search.value() - search.bound() <= SMALL_GAP
}
