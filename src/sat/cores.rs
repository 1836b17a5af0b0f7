//! Tightens a lower bound with unsatisfiable cores until a model meets it (the OLL algorithm).

use std::collections::{HashMap, HashSet};

use varisat::{ExtendFormula, Lit};

use super::{Answer, Sat, Ties, Unary, sum};

/// Minimises how many `penalties` hold, and returns a lower bound with whether it is the minimum.
///
/// `seen` gets every model met on the way and returns the cost of the best that the caller has, so
/// the search can end as soon as the bound reaches that. The minimum is then made binding.
pub fn minimise(
    sat: &mut Sat,
    penalties: &[Lit],
    mut best: usize,
    mut seen: impl FnMut(&Sat) -> usize,
) -> (usize, bool) {
    let mut wishes: Vec<Lit> = penalties.iter().map(|&penalty| !penalty).collect();
    // For a wish "at most k of a core", the rest of that core's counter.
    let mut looser: HashMap<Lit, Unary> = HashMap::new();
    // Counters wait until the other wishes can be met, so that cores stay small and disjoint.
    let mut waiting: Vec<Vec<Lit>> = Vec::new();
    let mut bound = 0;
    loop {
        let met = bound >= best
            || match sat.solve(&wishes) {
                Answer::Undecided => return (bound, false),
                Answer::Yes => {
                    best = seen(sat);
                    true
                }
                Answer::No => false,
            };
        if !met {
            let core = shrunk_core(sat);
            if core.is_empty() {
                return (bound, false);
            }
            let members: HashSet<Lit> = core.iter().copied().collect();
            wishes.retain(|wish| !members.contains(wish));
            waiting.push(core);
            bound += 1;
            continue;
        }
        let done = bound >= best || waiting.is_empty();
        for core in waiting.drain(..) {
            let broken = core.iter().map(|&wish| vec![!wish]).collect();
            let counter = sum(sat, broken, core.len().min(best.saturating_sub(bound) + 2), Ties::Upward);
            let mut counters: Vec<Unary> = core.iter().filter_map(|wish| looser.remove(wish)).collect();
            counters.push(counter[1..].to_vec());
            for (&next, rest) in counters.iter().filter_map(|counter| counter.split_first()) {
                wishes.push(!next);
                looser.insert(!next, rest.to_vec());
            }
        }
        if done {
            wishes.iter().for_each(|&wish| sat.add_clause(&[wish]));
            return (bound, true);
        }
    }
}

/// Drops each member that the core can do without.
fn shrunk_core(sat: &mut Sat) -> Vec<Lit> {
    let (mut needed, mut open) = (Vec::new(), sat.core().to_vec());
    open.sort();
    open.dedup();
    while let Some(member) = open.pop() {
        if sat.solve(&[needed.as_slice(), &open].concat()) == Answer::No {
            let smaller = sat.core();
            open.retain(|member| smaller.contains(member));
        } else {
            needed.push(member);
        }
    }
    needed
}
