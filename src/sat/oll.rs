//! Core-guided minimisation with the OLL algorithm, as used by MaxSAT solvers such as RC2.
//!
//! The cost of a model is a constant plus the number of penalty literals that are true. The
//! negation of each penalty is a *soft literal*: we would like it to be true, but may give it up.
//! The algorithm works from below, by solving with all soft literals as assumptions.
//!
//! - UNSAT gives an unsatisfiable core: soft literals of which at least one must be false. The
//!   lower bound rises by one, and the core is *relaxed*. Its literals are no longer assumed, a
//!   totalizer counts how many of them are false, and "at most one is false" becomes a new soft
//!   literal. If that turns up in a later core, "at most two" takes its place, and so on.
//! - SAT, once every core is relaxed, gives a model whose cost equals the lower bound.
//!
//! Cores are minimised first. Their relaxation is put off until the remaining soft literals are
//! satisfiable, which keeps the cores small and disjoint and gives upper bounds along the way.

use std::collections::{HashMap, HashSet};

use varisat::{ExtendFormula, Lit};

use super::bounds::{BoundTracker, Method};
use super::solver::{SatResult, SatSolver};
use super::totalizer::{SumEncoding, sum};
use super::unary::Unary;

/// Minimises `base_cost` plus the number of true `penalties`, and records the progress in `bounds`.
///
/// `on_model` is called after each SAT result and returns the cost of a solution that the caller
/// then holds. On success, clauses are added that allow only optimal models, so that a further
/// objective can be minimised among them. Returns false if the solver gave up, or if the formula
/// has no model at all.
pub fn minimise<G: Copy>(
    sat: &mut SatSolver,
    penalties: &[Lit],
    base_cost: usize,
    bounds: &mut BoundTracker<G>,
    mut on_model: impl FnMut(&SatSolver) -> usize,
) -> bool {
    let mut soft = SoftLiterals::new(penalties);
    let mut lower_bound = base_cost;
    while lower_bound < bounds.best() {
        match sat.solve(&soft.assumptions) {
            SatResult::Unknown => return false,
            SatResult::Unsat if sat.core().is_empty() => return false,
            SatResult::Unsat => {
                soft.set_aside(minimised_core(sat));
                lower_bound += 1;
                bounds.raise_bound(lower_bound, Method::Varisat);
            }
            SatResult::Sat => {
                bounds.record_solution(on_model(sat), Method::Varisat);
                // With every core relaxed, the model must cost exactly the lower bound. If it costs
                // more, the penalties do not match the caller's cost, and nothing is proven.
                if soft.pending_cores.is_empty() && bounds.best() > lower_bound {
                    return false;
                }
                let gap = bounds.best().saturating_sub(lower_bound);
                soft.relax_pending_cores(sat, gap);
            }
        }
    }
    // Making the soft literals hard rules out every model that costs more than the optimum.
    soft.relax_pending_cores(sat, 0);
    for &literal in &soft.assumptions {
        sat.add_clause(&[literal]);
    }
    true
}

/// The current soft literals. When no core is pending, a model that satisfies all of them costs no
/// more than the lower bound.
struct SoftLiterals {
    assumptions: Vec<Lit>,
    /// For each soft literal "at most k of a core are false", the higher outputs of that core's
    /// totalizer. The first of them gives the soft literal for k + 1.
    higher_outputs: HashMap<Lit, Unary>,
    /// The cores that have raised the lower bound but are not relaxed yet.
    pending_cores: Vec<Vec<Lit>>,
}

impl SoftLiterals {
    fn new(penalties: &[Lit]) -> Self {
        Self {
            assumptions: penalties.iter().map(|&penalty| !penalty).collect(),
            higher_outputs: HashMap::new(),
            pending_cores: Vec::new(),
        }
    }

    /// Stops assuming the literals of a core, and keeps the core to be relaxed later.
    fn set_aside(&mut self, core: Vec<Lit>) {
        let members: HashSet<Lit> = core.iter().copied().collect();
        self.assumptions.retain(|literal| !members.contains(literal));
        self.pending_cores.push(core);
    }

    /// Adds soft literals that allow one literal of each pending core to be false.
    ///
    /// `gap` is how far the lower bound can still rise, which limits the size of the totalizers.
    fn relax_pending_cores(&mut self, sat: &mut SatSolver, gap: usize) {
        for core in std::mem::take(&mut self.pending_cores) {
            // One false literal is paid for, `gap` more may be, and one more output forbids the
            // rest.
            let cap = core.len().min(gap + 2);
            let violations = core.iter().map(|&literal| vec![!literal]).collect();
            let violation_count = sum(sat, violations, cap, SumEncoding::AtLeastParts);
            for literal in &core {
                if let Some(outputs) = self.higher_outputs.remove(literal) {
                    self.assume_first_output_false(&outputs);
                }
            }
            // Output 0 means "at least one is false", which the core has already shown.
            self.assume_first_output_false(&violation_count[1..]);
        }
    }

    /// Makes the negation of the first of these totalizer outputs a soft literal, if there is one.
    fn assume_first_output_false(&mut self, outputs: &[Lit]) {
        if let Some((&first, higher)) = outputs.split_first() {
            self.assumptions.push(!first);
            self.higher_outputs.insert(!first, higher.to_vec());
        }
    }
}

/// Shrinks the solver's last core by deletion: a literal is dropped if the others are still UNSAT
/// without it. The result is never empty.
fn minimised_core(sat: &mut SatSolver) -> Vec<Lit> {
    let mut needed = Vec::new();
    let mut untested = sat.core().to_vec();
    untested.sort();
    untested.dedup();
    while let Some(candidate) = untested.pop() {
        let others = [needed.as_slice(), &untested].concat();
        let is_redundant =
            !others.is_empty() && sat.solve(&others) == SatResult::Unsat && !sat.core().is_empty();
        if is_redundant {
            // The new core may have dropped further literals.
            untested.retain(|literal| sat.core().contains(literal));
        } else {
            needed.push(candidate);
        }
    }
    needed
}
