//! Branch and bound on what the prices leave of the program. Its tree lasts from one round to the next.

mod branching;
mod parallel;
mod tree;

use super::presolve::Presolved;
use super::{DualBound, Objective, Role, Round, Search, WorkLimit, objective_value};
use crate::optimise::Term;
use crate::sat::Method;
pub use parallel::ParallelTree;
pub use tree::{NO_TARGET, Tree, TreeResult};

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
pub struct BranchAndBound {
    grove: Option<Grove>,
    turn: Option<Round>,
    /// On the current objective.
    work: u64,
}

struct Grove {
    reduced: Presolved,
    /// The tree's value of a solution, less the search's.
    offset: i64,
    /// It holds every solution that reaches this.
    target: i64,
    growth: Growth,
}

enum Growth {
    Root { tree: Box<Tree>, cut_passes: usize },
    Crown { pair: Box<ParallelTree>, root_work: u64 },
}

impl BranchAndBound {
    pub fn work(&self) -> u64 {
        self.work
    }

    /// Whether the tree has had so many turns that the prices will not change much any more. On the first objective, further
    /// cuts may still lower the bound.
    pub fn has_taken_over(&self, search: &Search) -> bool {
        self.grove.is_some() && self.turn > Some(Round::FIRST) && search.stage() > 0
    }

    pub fn is_done(&self, search: &Search, allowance: WorkLimit) -> bool {
        let is_close = (search.value() - search.bound()) as f64
            <= allowance.tolerance * search.value().abs() as f64;
        self.work > 0
            && self.work
                >= if is_close { allowance.branching.min(SHORT_TRY) } else { allowance.branching }
    }

    /// One turn, within the work that the objective may have in all.
    pub fn run(&mut self, search: &mut Search, prices: &DualBound, allowance: WorkLimit) {
        let turn = *self.turn.insert(self.turn.map_or(Round::FIRST, Round::next));
        let until =
            allowance.branching.min(self.work.saturating_add(turn.scale(FIRST_WORK, 2.0) as u64));
        while !search.is_finished() && self.work < until && !self.is_done(search, allowance) {
            // The first objective's bound is nearly always within reach, and asking for no less makes the tree small.
            let target =
                if search.stage() == 0 { search.sufficient_value() } else { search.cutoff() };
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
                TreeResult::Found(values) => {
                    search.submit(grove.reduced.postsolve(&values), Method::Search)
                }
                TreeResult::Exhausted => search.rule_out(target, Method::Prices),
                TreeResult::Unfinished => {}
                TreeResult::Inconclusive => return self.grove = None,
            }
        }
    }
}

enum Barren {
    NoSolution,
    TooLarge,
}

impl Grove {
    fn new(search: &Search, prices: &DualBound, target: i64) -> Result<Self, Barren> {
        let mut program = search.program().clone();
        prices.tighten_ranges(&mut program, target);
        let (objective, constant) = with_held_objectives(search, prices);
        let mut row_prices = prices.duals.iter();
        program.rows.retain(|row| {
            row_prices.next().is_some_and(|&price| price != 0) || row.role != Role::Cut
        });
        let reduced = program.presolve(program.columns.clone()).ok_or(Barren::NoSolution)?;
        if reduced.program.rows.len() > MOST_ROWS {
            return Err(Barren::TooLarge);
        }
        let next = search.objectives()[search.stage() + 1..]
            .iter()
            .find(|objective| objective.iter().any(|&cost| cost != 0));
        let next = next.map(|objective| reduced.objective(objective)).unwrap_or_default();
        let scale =
            TIE_BREAK / f64::from(next.iter().map(|cost| cost.abs()).max().unwrap_or(0).max(1));
        let tie_break =
            |column: usize| next.get(column).map_or(0.0, |&cost| scale * f64::from(cost));
        let tree = Tree::new(reduced.program.clone(), reduced.objective(&objective), tie_break);
        let offset = constant - objective_value(&objective, &reduced.lower_bounds);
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
    fn is_outgrown(&self, target: i64, prices: &DualBound) -> bool {
        let gap = |target: i64| target as f64 - prices.lp_bound();
        let has_had_use =
            matches!(self.growth, Growth::Crown { root_work, .. } if self.work() > 2 * root_work);
        has_had_use
            && gap(target) * SHRINKAGE < gap(self.target)
            && prices.fixes_most_columns(target)
    }

    fn grow(&mut self, search: &mut Search, target: i64, work: u64) -> TreeResult {
        let pair = match &mut self.growth {
            Growth::Crown { pair, .. } => pair,
            Growth::Root { tree, cut_passes } => {
                if let Some(end) =
                    tree.solve_root(cut_passes, target + self.offset, work, search.stop())
                {
                    return end;
                }
                self.growth = Growth::Crown {
                    pair: Box::new(ParallelTree::new(tree)),
                    root_work: tree.work(),
                };
                return TreeResult::Unfinished;
            }
        };
        let end = pair.run(target + self.offset, work, search.stop());
        if let Some(least) = pair.lower_bound() {
            search.rule_out(target.min(least.saturating_sub(self.offset + 1)), Method::Prices);
        }
        end
    }
}

/// The current objective with each held one added at its price, and what those add to every solution. With them in the
/// costs from the start, the simplex method need not find its way twice.
fn with_held_objectives(search: &Search, prices: &DualBound) -> (Objective, i64) {
    let (mut objective, mut constant) = (search.objective().to_vec(), 0);
    for (index, row) in search.program().rows.iter().enumerate() {
        if matches!(row.role, Role::Objective { .. }) && row.range.width() == 0 {
            let times = (-prices.dual(index)).round().clamp(0.0, DEAREST_HELD_GOAL) as i32;
            row.terms.iter().for_each(|&Term { column, coefficient: weight }| {
                objective[column as usize] += times * weight
            });
            constant += i64::from(times) * row.range.low;
        }
    }
    (objective, constant)
}
