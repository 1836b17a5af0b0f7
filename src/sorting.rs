//! One sort for all the places where its speed does not show.
//!
//! The standard sorts are compiled afresh for every call, which makes the program larger and its build longer.

use std::cmp::Ordering;

pub trait OrderBy<T> {
    /// Stable, and works out each key once.
    fn order_by<Key: Ord>(&mut self, key: impl FnMut(&T) -> Key);
}

impl<T> OrderBy<T> for [T] {
    fn order_by<Key: Ord>(&mut self, key: impl FnMut(&T) -> Key) {
        if self.len() > 1 {
            let keys: Vec<Key> = self.iter().map(key).collect();
            sort(keys.len(), &|one, other| keys[one].cmp(&keys[other]), &mut |one, other| self.swap(one, other));
        }
    }
}

/// `compare` goes by where the items stood at first, and `swap` by where they stand.
#[inline(never)]
fn sort(length: usize, compare: &dyn Fn(usize, usize) -> Ordering, swap: &mut dyn FnMut(usize, usize)) {
    let mut sources = Vec::from_iter(0..length);
    sources.sort_by(|&one, &other| compare(one, other));
    for start in 0..length {
        // Once round the cycle, marking each place as its own source.
        let mut place = start;
        while sources[place] != start && sources[place] != place {
            let source = std::mem::replace(&mut sources[place], place);
            swap(place, source);
            place = source;
        }
        sources[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(1);
        for length in 0..60 {
            let mut ours: Vec<(u8, usize)> = (0..length).map(|index| (rng.u8(..9), index)).collect();
            let mut standard = ours.clone();
            ours.order_by(|&(key, _)| key);
            standard.sort_by_key(|&(key, _)| key);
            assert_eq!(ours, standard);
        }
    }
}
