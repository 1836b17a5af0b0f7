//! The objective `groups`: a unary count per pair, a totalizer per subject for its size in period 1,
//! and a penalty for each group or missing seat beyond the least that the subject could have.

use varisat::{ExtendFormula, Lit};

use super::problem::{Problem, Split};
use super::{Figure, Solved};
use crate::cohort::Sizes;
use crate::sat::{self, BoundTracker, Method, SatSolver, Stop, SumEncoding, Unary};

/// Bytes of proof that varisat has to itself. A year takes a few percent of it.
const TURN: u64 = 2_000_000;

/// The groups, and then the missing seats.
type Cost = [usize; 2];

pub fn solve(problem: &Problem, stop: &Stop) -> Solved {
    let choices = Choices::new(problem);
    let mut record = Record::new(problem, choices.floors);
    if !record.tighten(&choices, SatSolver::new(stop, TURN), stop) {
        record.search_locally();
        record.tighten(&choices, SatSolver::new(stop, u64::MAX), stop);
    }
    let Record { best, tightenings: [groups, shortfall], .. } = record;
    Solved {
        split: best.map_or_else(|| problem.halves(), |(split, _)| split),
        bound: groups.bound(),
        optimal: groups.is_closed() && shortfall.is_closed(),
        steps: [groups.into_steps(), shortfall.into_steps()].concat(),
    }
}

/// The best split so far with who found it, and what is known of both goals.
struct Record<'a> {
    problem: &'a Problem,
    best: Option<(Split, Method)>,
    tightenings: [BoundTracker<Figure>; 2],
}

impl<'a> Record<'a> {
    fn new(problem: &'a Problem, floors: Cost) -> Self {
        let mut tightenings = [Figure::Groups, Figure::Shortfall].map(BoundTracker::new);
        tightenings[0].raise_bound(floors[0], Method::Prices);
        Self { problem, best: None, tightenings }
    }

    /// Whether both goals are settled before the solver gives up.
    fn tighten(&mut self, choices: &Choices, mut sat: SatSolver, stop: &Stop) -> bool {
        let Some(encoding) = choices.encode(self.problem, &mut sat, stop) else { return false };
        let (problem, best) = (self.problem, &mut self.best);
        for (goal, tightening) in self.tightenings.iter_mut().enumerate() {
            tightening.raise_bound(choices.floors[goal], Method::Prices);
            best.iter().for_each(|(split, by)| {
                tightening.record_solution(problem.total_cost(split)[goal], *by)
            });
            let cost_of_model = |sat: &SatSolver| {
                keep_better(problem, best, choices.split(&encoding, sat), Method::Varisat)[goal]
            };
            if !sat::minimise(
                &mut sat,
                &encoding.penalties[goal],
                choices.floors[goal],
                tightening,
                cost_of_model,
            ) {
                return false;
            }
        }
        true
    }

    fn search_locally(&mut self) {
        let mut split =
            self.best.as_ref().map_or_else(|| self.problem.halves(), |(split, _)| split.clone());
        self.problem.improve(&mut split, &(0..self.problem.pairs.len()).collect::<Vec<_>>());
        let [groups, _] = keep_better(self.problem, &mut self.best, split, Method::Search);
        self.tightenings[0].record_solution(groups, Method::Search);
    }
}

/// Returns the cost of the one that is kept.
fn keep_better(
    problem: &Problem,
    best: &mut Option<(Split, Method)>,
    split: Split,
    by: Method,
) -> Cost {
    let cost = problem.total_cost(&split);
    match best.as_ref().map(|(best, _)| problem.total_cost(best)) {
        Some(known) if known <= cost => known,
        _ => {
            *best = Some((split, by));
            cost
        }
    }
}

/// The counts that are worth trying, and what they cost.
struct Choices {
    /// For each pair, its least count and how many more it may have.
    windows: Vec<(usize, usize)>,
    /// For each of the problem's subjects, the cost of each size that the windows allow it in period 1.
    costs: Vec<Vec<Cost>>,
    /// The cost if every subject could have its own least.
    floors: Cost,
}

struct Encoding {
    counts: Vec<Unary>,
    penalties: [Vec<Lit>; 2],
}

impl Choices {
    fn new(problem: &Problem) -> Self {
        let windows: Vec<(usize, usize)> =
            problem.pairs.iter().map(|pair| window(pair.students.len(), problem.sizes)).collect();
        let mut lowest =
            problem.set_sizes(&windows.iter().map(|window| window.0).collect::<Vec<_>>());
        let mut widths = vec![0; lowest.len()];
        for (pair, &(_, width)) in problem.pairs.iter().zip(&windows) {
            widths[pair.first] += width;
            if let Some(second) = pair.second {
                widths[second] += width;
                lowest[second] = [lowest[second][0] - width, lowest[second][1] + width];
            }
        }
        let costs_of = |&subject: &usize| {
            let [early, late] = lowest[subject];
            (0..=widths[subject]).map(|more| problem.cost([early + more, late - more])).collect()
        };
        let costs: Vec<Vec<Cost>> = problem.subjects.iter().map(costs_of).collect();
        let floor = |goal| {
            problem.locked_cost()[goal]
                + costs.iter().map(|costs| least(costs, goal)).sum::<usize>()
        };
        Self { floors: [floor(0), floor(1)], windows, costs }
    }

    /// `None` if told to stop.
    fn encode(&self, problem: &Problem, sat: &mut SatSolver, stop: &Stop) -> Option<Encoding> {
        let counts: Vec<Unary> =
            self.windows.iter().map(|&(_, width)| sat::unary_variable(sat, width)).collect();
        let mut parts: Vec<Vec<Unary>> = vec![Vec::new(); problem.subjects.len()];
        for (pair, count) in problem.pairs.iter().zip(&counts) {
            parts[pair.first].push(count.clone());
            pair.second.into_iter().for_each(|second| parts[second].push(sat::complement(count)));
        }
        let mut penalties: [Vec<Lit>; 2] = Default::default();
        for (&subject, costs) in problem.subjects.iter().zip(&self.costs) {
            if stop.is_due() {
                return None;
            }
            let size =
                sat::sum(sat, std::mem::take(&mut parts[subject]), usize::MAX, SumEncoding::Exact);
            for (goal, penalties) in penalties.iter_mut().enumerate() {
                penalties.extend(excess(sat, &size, costs, goal));
            }
        }
        Some(Encoding { counts, penalties })
    }

    fn split(&self, encoding: &Encoding, sat: &SatSolver) -> Split {
        encoding
            .counts
            .iter()
            .zip(&self.windows)
            .map(|(count, window)| window.0 + sat.count(count))
            .collect()
    }
}

fn least(costs: &[Cost], goal: usize) -> usize {
    costs.iter().map(|cost| cost[goal]).min().unwrap_or(0)
}

/// A number that is at least what the subject's size costs above its least.
fn excess(sat: &mut SatSolver, size: &[Lit], costs: &[Cost], goal: usize) -> Unary {
    let floor = least(costs, goal);
    let excess =
        sat::unary_variable(sat, costs.iter().map(|cost| cost[goal] - floor).max().unwrap_or(0));
    for (more, cost) in costs.iter().enumerate().filter(|(_, cost)| cost[goal] > floor) {
        let other_size =
            size[..more].last().map(|&reached| !reached).into_iter().chain(size.get(more).copied());
        sat.add_clause(&other_size.chain([excess[cost[goal] - floor - 1]]).collect::<Vec<_>>());
    }
    excess
}

/// The least count worth trying for a pair, and how many more.
///
/// Shifting a full group's worth of students between the periods changes neither subject's groups. Once
/// both of its parts are too large to leave seats missing, one such span holds a best count.
fn window(students: usize, sizes: Sizes) -> (usize, usize) {
    let ample = match sizes.most - sizes.least {
        0 => 0,
        spread => (sizes.least - 1).div_ceil(spread) * sizes.least,
    };
    let width = sizes.most - 1;
    if students >= 2 * ample + width { ((students - width) / 2, width) } else { (0, students) }
}
