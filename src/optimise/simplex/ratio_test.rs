//! The bound-flipping ratio test, which chooses the variable that enters the basis.
//!
//! The candidates are taken in the order of their ratios. As long as moving a candidate to its
//! other end (a flip) does not remove all of the leaving variable's infeasibility, it is flipped
//! and the test goes on. The first candidate that is enough enters.

/// Usually few candidates flip. So this many are found by selection, before the rest are sorted.
const SELECTIONS_BEFORE_SORTING: usize = 6;

/// A non-basic variable that can move the leaving variable towards its range.
#[derive(Clone, Copy)]
pub struct Candidate {
    /// The dual step at which its reduced cost reaches zero.
    pub ratio: f64,
    /// The size of its entry in the pivot row.
    pub pivot_size: f64,
    pub variable: usize,
}

impl Candidate {
    /// Among equal ratios the larger pivot comes first, because it is more stable.
    fn comes_before(&self, other: &Self) -> bool {
        self.ratio <= other.ratio
            && (self.ratio < other.ratio || self.pivot_size > other.pivot_size)
    }
}

/// Returns the index of the entering candidate, and puts those that flip before it. Returns `None`
/// if all of them together are not enough, which means that the LP is infeasible.
///
/// `width` gives the width of a variable's range. An infeasibility up to `tolerance` counts as
/// none.
pub fn ratio_test(
    candidates: &mut [Candidate],
    mut infeasibility: f64,
    tolerance: f64,
    width: impl Fn(usize) -> f64,
) -> Option<usize> {
    for index in 0..candidates.len() {
        if index < SELECTIONS_BEFORE_SORTING {
            move_first_to_front(&mut candidates[index..]);
        } else if index == SELECTIONS_BEFORE_SORTING {
            candidates[index..].sort_by(|a, b| {
                a.ratio.total_cmp(&b.ratio).then(b.pivot_size.total_cmp(&a.pivot_size))
            });
        }
        infeasibility -= candidates[index].pivot_size * width(candidates[index].variable);
        if infeasibility <= tolerance {
            return Some(index);
        }
    }
    None
}

fn move_first_to_front(candidates: &mut [Candidate]) {
    let mut first_index = 0;
    let mut first = candidates[0];
    for (index, candidate) in candidates.iter().enumerate() {
        if candidate.comes_before(&first) {
            first_index = index;
            first = *candidate;
        }
    }
    candidates.swap(0, first_index);
}
