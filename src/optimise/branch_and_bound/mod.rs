//! Branch and bound on what the prices leave of the program. Its tree lasts from one round to the next.

mod branching;
mod parallel;
mod tree;

use super::presolve::Reduced;
use super::{Allowance, Objective, PriceBound, Role, Round, Search, value};
use crate::sat::Method;
pub use parallel::Pair;
pub use tree::{ANY, End, Tree};

/// The work of the first turn, about a tenth of a second. Each turn has twice that of the one before.
const FIRST_WORK: usize = 25_000_000;
/// On more rows than this, the simplex method would take minutes for the root alone.
const MOST_ROWS: usize = 8_000;
/// The work for a value that is already close to its bound.
const SHORT_TRY: u64 = 120_000_000;
/// Keeps the costs far from overflowing.
const DEAREST_HELD_GOAL: f64 = 1_000.0;
const CUT_PASSES: usize = 3;
/// The most that the next objective adds to a column's cost.
const TIE_BREAK: f64 = 1e-3;
/// A new tree is grown once the gap has shrunk by this factor, as the prices then leave far fewer columns.
const SHRINKAGE: f64 = 3.0;

#[derive(Default)]
pub struct Brancher {
    grove: Option<Grove>,
    turn: Option<Round>,
    /// On the current objective.
    work: u64,
}

struct Grove {
    reduced: Reduced,
    /// The tree's value of a solution, less the search's.
    offset: i64,
    /// It holds every solution that reaches this.
    target: i64,
    growth: Growth,
}

enum Growth {
    Root { tree: Box<Tree>, cut_passes: usize },
    Crown { pair: Box<Pair>, root_work: u64 },
}

impl Brancher {
    pub fn work(&self) -> u64 {
        self.work
    }

    /// Whether the tree has had so many turns that the prices will not change much any more. On the first objective, further
    /// cuts may still lower the bound.
    pub fn has_taken_over(&self, search: &Search) -> bool {
        self.grove.is_some() && self.turn > Some(Round::FIRST) && search.current() > 0
    }

    pub fn is_done(&self, search: &Search, allowance: Allowance) -> bool {
        let is_close = (search.value() - search.bound()) as f64
            <= allowance.tolerance * search.value().abs() as f64;
        self.work > 0
            && self.work
                >= if is_close { allowance.branching.min(SHORT_TRY) } else { allowance.branching }
    }

    /// One turn, within the work that the objective may have in all.
    pub fn branch(&mut self, search: &mut Search, prices: &PriceBound, allowance: Allowance) {
        let turn = *self.turn.insert(self.turn.map_or(Round::FIRST, Round::next));
        let until =
            allowance.branching.min(self.work.saturating_add(turn.grown(FIRST_WORK, 2.0) as u64));
        while !search.is_settled() && self.work < until && !self.is_done(search, allowance) {
            // The first objective's bound is nearly always within reach, and asking for no less makes the tree small.
            let target =
                if search.current() == 0 { search.enough() } else { search.worth_finding() };
            self.grove.take_if(|grove| grove.target < target || grove.is_outgrown(target, prices));
            let grove = match &mut self.grove {
                Some(grove) => grove,
                None => match Grove::new(search, prices, target) {
                    Ok(grove) => self.grove.insert(grove),
                    Err(Barren::NoSolution) => return search.rule_out(target, Method::Prices),
                    Err(Barren::TooLarge) => return,
                },
            };
            let before = grove.work();
            let end = grove.grow(search, target, until - self.work);
            self.work += (grove.work() - before).max(1);
            match end {
                End::Found(values) => search.offer(grove.reduced.expand(&values), Method::Search),
                End::Exhausted => search.rule_out(target, Method::Prices),
                End::Unfinished => {}
                End::Inconclusive => return self.grove = None,
            }
        }
    }
}

enum Barren {
    NoSolution,
    TooLarge,
}

impl Grove {
    fn new(search: &Search, prices: &PriceBound, target: i64) -> Result<Self, Barren> {
        let mut program = search.program().clone();
        prices.narrow(&mut program, target);
        let (objective, constant) = with_held_objectives(search, prices);
        let mut row_prices = prices.prices.iter();
        program.rows.retain(|row| {
            row_prices.next().is_some_and(|&price| price != 0) || row.role != Role::Cut
        });
        let reduced = program.reduced(program.columns.clone()).ok_or(Barren::NoSolution)?;
        if reduced.program.rows.len() > MOST_ROWS {
            return Err(Barren::TooLarge);
        }
        let next = search.objectives()[search.current() + 1..]
            .iter()
            .find(|objective| objective.iter().any(|&cost| cost != 0));
        let next = next.map(|objective| reduced.objective(objective)).unwrap_or_default();
        let scale =
            TIE_BREAK / f64::from(next.iter().map(|cost| cost.abs()).max().unwrap_or(0).max(1));
        let tie_break =
            |column: usize| next.get(column).map_or(0.0, |&cost| scale * f64::from(cost));
        let tree = Tree::new(reduced.program.clone(), reduced.objective(&objective), tie_break);
        let offset = constant - value(&objective, &reduced.base);
        Ok(Self {
            reduced,
            offset,
            target,
            growth: Growth::Root { tree: Box::new(tree), cut_passes: CUT_PASSES },
        })
    }

    fn work(&self) -> u64 {
        match &self.growth {
            Growth::Root { tree, .. } => tree.work(),
            Growth::Crown { pair, .. } => pair.work(),
        }
    }

    /// Only once the tree has had some use, as a new root is no cheaper than the old one was.
    fn is_outgrown(&self, target: i64, prices: &PriceBound) -> bool {
        let gap = |target: i64| target as f64 - prices.fractional();
        let has_had_use =
            matches!(self.growth, Growth::Crown { root_work, .. } if self.work() > 2 * root_work);
        has_had_use && gap(target) * SHRINKAGE < gap(self.target) && prices.fixes_most(target)
    }

    fn grow(&mut self, search: &mut Search, target: i64, work: u64) -> End {
        let pair = match &mut self.growth {
            Growth::Crown { pair, .. } => pair,
            Growth::Root { tree, cut_passes } => {
                if let Some(end) =
                    tree.cut_root(cut_passes, target + self.offset, work, search.stop())
                {
                    return end;
                }
                self.growth =
                    Growth::Crown { pair: Box::new(Pair::new(tree)), root_work: tree.work() };
                return End::Unfinished;
            }
        };
        let end = pair.go_on(target + self.offset, work, search.stop());
        if let Some(least) = pair.least() {
            search.rule_out(target.min(least.saturating_sub(self.offset + 1)), Method::Prices);
        }
        end
    }
}

/// The current objective with each held one added at its price, and what those add to every solution. With them in the
/// costs from the start, the simplex method need not find its way twice.
fn with_held_objectives(search: &Search, prices: &PriceBound) -> (Objective, i64) {
    let (mut objective, mut constant) = (search.objective().to_vec(), 0);
    for (index, row) in search.program().rows.iter().enumerate() {
        if matches!(row.role, Role::Objective { .. }) && row.range.width() == 0 {
            let times = (-prices.price(index)).round().clamp(0.0, DEAREST_HELD_GOAL) as i32;
            row.terms
                .iter()
                .for_each(|&(column, weight)| objective[column as usize] += times * weight);
            constant += i64::from(times) * row.range.low;
        }
    }
    (objective, constant)
}
