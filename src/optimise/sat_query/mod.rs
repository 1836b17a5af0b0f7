//! Which questions varisat is asked, and with how much work.

mod encoding;
mod query;
mod restriction;

use super::{LpRelaxation, Round, Search, Strategy};
use crate::cohort::SplitMix64;
use crate::sat::Method;
pub use encoding::Encoding;
use query::{Question, Reply};
use restriction::Shortlist;

/// The first question's bytes of proof, and more for each column. Most need under a third of it.
const FIRST_BUDGET: usize = 100_000;
const BUDGET_PER_COLUMN: usize = 30;
/// Budgets and sizes double about every second round.
const GROWTH: f64 = 1.4;
/// A region's shortlist is a third of this. On a nation's, the local search is done before varisat has loaded it.
const FIRST_SHORTLIST_CLAUSES: usize = 150_000;
/// Without a shortlist varisat wins only on small formulas, and is worth a wait only for a proof that is near.
const FIRST_PROOF_CLAUSES: usize = 20_000;
const FIRST_DISTANT_PROOF_CLAUSES: usize = 3_000;
const NEAR_GAP: i64 = 3;
/// About a gigabyte, with the checker's copy.
const MOST_CLAUSES: usize = 5_000_000;
/// The work that varisat has to itself: some ten questions on a year's count, and three on a region's.
const TURN_ON_FIRST_GOAL: u64 = 2_000_000;
const TURN_ON_LATER_GOAL: u64 = 300_000;
/// What a round counts for at least, so that quick noes cannot keep the helpers waiting for long.
const LEAST_WORK: u64 = 150_000;

pub enum QueryResult {
    Reached(Vec<i32>),
    Impossible { target: i64, by: Method },
    Open,
}

pub struct SatQueries {
    finders: Strategy,
    /// Bytes of proof and their like in clauses loaded, on the current objective.
    work: u64,
    /// Whether a formula for the current objective was too large to try.
    outgrown: bool,
    rng: SplitMix64,
}

impl SatQueries {
    pub fn new(finders: Strategy, seed: u64) -> Self {
        Self { finders, work: 0, outgrown: false, rng: SplitMix64::new(seed) }
    }

    pub fn strategy(&self) -> Strategy {
        self.finders
    }

    pub fn run(
        &mut self,
        search: &Search,
        pricer: &LpRelaxation,
        round: Round,
        is_branching: bool,
    ) -> QueryResult {
        if search.is_finished() || !self.is_worth_asking(search, round) {
            return QueryResult::Open;
        }
        // Once the tree is at work, a longer question would only keep it waiting.
        let round =
            if is_branching && !self.outgrown { round.min(Round::FIRST.next()) } else { round };
        let least_work = self.work + LEAST_WORK;
        let mut decisions =
            self.targets(search, round).map(|target| self.ask_about(target, search, pricer, round));
        let decision = decisions.find(|decision| !matches!(decision, QueryResult::Open));
        self.work = self.work.max(least_work);
        decision.unwrap_or(QueryResult::Open)
    }

    pub fn leaves_room_for_heuristics(&self, search: &Search) -> bool {
        let turn = if search.stage() == 0 { TURN_ON_FIRST_GOAL } else { TURN_ON_LATER_GOAL };
        match self.finders {
            Strategy::SatOnly => false,
            Strategy::SatFirst => self.outgrown || self.work >= turn,
            Strategy::DiveFirst => true,
        }
    }

    pub fn next_stage(&mut self) {
        (self.work, self.outgrown) = (0, false);
    }

    /// Where a later objective's bound is far out of reach, the time is better spent on the helpers.
    fn is_worth_asking(&self, search: &Search, round: Round) -> bool {
        let waits_for_dive = self.finders == Strategy::DiveFirst && round == Round::FIRST;
        // A larger allowance would let the formula in, and one question would then take many seconds.
        let has_given_way =
            self.finders == Strategy::SatFirst && self.outgrown && search.is_very_large();
        !waits_for_dive
            && !has_given_way
            && (is_near_proof(search) || !self.leaves_room_for_heuristics(search))
    }

    /// The bound. With no helpers to close in from above, ever easier targets follow it.
    fn targets(&self, search: &Search, round: Round) -> impl Iterator<Item = i64> + use<> {
        let (bound, easiest) = (search.bound(), search.cutoff());
        let eases = self.finders == Strategy::SatOnly && round > Round::FIRST;
        let easier = move |&target: &i64| {
            (eases && target < easiest).then(|| easiest.min(2 * target + 1 - bound))
        };
        std::iter::successors(Some(bound), easier)
    }

    /// First on a shortlist, where a plan is quickest found; then on all columns, where a no is a proof.
    fn ask_about(
        &mut self,
        target: i64,
        search: &Search,
        pricer: &LpRelaxation,
        round: Round,
    ) -> QueryResult {
        let Some(prices) = pricer.dual_bound() else { return QueryResult::Open };
        let budget =
            round.scale(FIRST_BUDGET + BUDGET_PER_COLUMN * search.incumbent().len(), GROWTH) as u64;
        let clauses = |first: usize| round.scale(first, GROWTH).min(MOST_CLAUSES) as u64;
        // A fractional plan that is whole is an answer already, and varisat is to find its own.
        let amounts =
            pricer.integer_solution(search).is_none().then_some(&pricer.solution().values[..]);
        let question = Question { search, prices, target, amounts, budget };
        let shortlist = amounts.map(|amounts| Shortlist::new(amounts, round, self.rng.next_u64()));
        let mut reply =
            question.put(shortlist.as_ref(), clauses(FIRST_SHORTLIST_CLAUSES), &mut self.work);
        self.outgrown |= matches!(reply, Reply::TooLarge);
        if shortlist.is_some() && round > Round::FIRST && !matches!(reply, Reply::Found(_)) {
            let first = if is_near_proof(search) {
                FIRST_PROOF_CLAUSES
            } else {
                FIRST_DISTANT_PROOF_CLAUSES
            };
            reply = question.put(None, clauses(first), &mut self.work);
        }
        match reply {
            Reply::Found(values) => QueryResult::Reached(values),
            Reply::Refuted(by) => QueryResult::Impossible { target, by },
            Reply::NotFound | Reply::TooLarge => QueryResult::Open,
        }
    }
}

/// The first objective is always to be proven, however far off that is.
fn is_near_proof(search: &Search) -> bool {
    search.stage() == 0 || search.value() - search.bound() <= NEAR_GAP
}
