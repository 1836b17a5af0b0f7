//! Tightens a lower bound with unsatisfiable cores until a model meets it (the OLL algorithm).

use std::collections::{HashMap, HashSet};

use varisat::{ExtendFormula, Lit};

use super::{BoundTracker, Method, SatResult, SatSolver, SumEncoding, Unary, sum};

/// Minimises `floor` plus the number of `penalties` that hold, and makes that minimum binding.
/// False if the solver gave up first. `cost_of_model` gets every model met on the way.
pub fn minimise<G: Copy>(
    sat: &mut SatSolver,
    penalties: &[Lit],
    floor: usize,
    bounds: &mut BoundTracker<G>,
    mut cost_of_model: impl FnMut(&SatSolver) -> usize,
) -> bool {
    let mut wishes =
        Wishes { wanted: penalties.iter().map(|&penalty| !penalty).collect(), ..Wishes::default() };
    let mut bound = floor;
    while bound < bounds.best() {
        match sat.solve(&wishes.wanted) {
            SatResult::Unknown => return false,
            SatResult::Unsat if sat.core().is_empty() => return false,
            SatResult::Unsat => {
                wishes.give_up(shrunk_core(sat));
                bound += 1;
                bounds.raise_bound(bound, Method::Varisat);
            }
            SatResult::Sat => {
                bounds.record_solution(cost_of_model(sat), Method::Varisat);
                // A model of every wish costs the bound. One that does not must prove nothing.
                if wishes.cores.is_empty() && bounds.best() > bound {
                    return false;
                }
                wishes.loosen(sat, bounds.best().saturating_sub(bound));
            }
        }
    }
    wishes.loosen(sat, 0);
    wishes.wanted.iter().for_each(|&wish| sat.add_clause(&[wish]));
    true
}

/// What must hold for a model to cost no more than the bound.
#[derive(Default)]
struct Wishes {
    wanted: Vec<Lit>,
    /// For a wish "at most k of a core", the rest of that core's counter.
    looser: HashMap<Lit, Unary>,
    /// Their counters wait until the other wishes can be met, so that cores stay small and disjoint.
    cores: Vec<Vec<Lit>>,
}

impl Wishes {
    fn give_up(&mut self, core: Vec<Lit>) {
        let members: HashSet<Lit> = core.iter().copied().collect();
        self.wanted.retain(|wish| !members.contains(wish));
        self.cores.push(core);
    }

    /// Wishes that just one member of each waiting core fails. `gap` is how far the bound can still rise.
    fn loosen(&mut self, sat: &mut SatSolver, gap: usize) {
        for core in self.cores.drain(..) {
            let failures = core.iter().map(|&wish| vec![!wish]).collect();
            let counter = sum(sat, failures, core.len().min(gap + 2), SumEncoding::AtLeastParts);
            let mut counters: Vec<Unary> =
                core.iter().filter_map(|wish| self.looser.remove(wish)).collect();
            counters.push(counter[1..].to_vec());
            for (&next, rest) in counters.iter().filter_map(|counter| counter.split_first()) {
                self.wanted.push(!next);
                self.looser.insert(!next, rest.to_vec());
            }
        }
    }
}

/// Drops each member that the last core can do without. One always stays.
fn shrunk_core(sat: &mut SatSolver) -> Vec<Lit> {
    let (mut needed, mut open) = (Vec::new(), sat.core().to_vec());
    open.sort();
    open.dedup();
    while let Some(member) = open.pop() {
        let others = [needed.as_slice(), &open].concat();
        if !others.is_empty() && sat.solve(&others) == SatResult::Unsat && !sat.core().is_empty() {
            open.retain(|member| sat.core().contains(member));
        } else {
            needed.push(member);
        }
    }
    needed
}
