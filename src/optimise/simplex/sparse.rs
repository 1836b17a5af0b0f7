//! Sparse vectors and matrices for the simplex method.

/// Entries this small are rounding noise.
pub const TINY: f64 = 1e-11;

/// A set of small numbers that can be walked in order while it grows.
#[derive(Clone, Default)]
pub struct Bits(Vec<u64>);

impl Bits {
    pub fn new(size: usize) -> Self {
        Self(vec![0; size.div_ceil(64)])
    }

    pub fn insert(&mut self, at: usize) {
        self.0[at / 64] |= 1 << (at % 64);
    }

    pub fn remove(&mut self, at: usize) {
        self.0[at / 64] &= !(1 << (at % 64));
    }

    /// The least member that is `from` or more.
    pub fn next(&self, from: usize) -> Option<usize> {
        let mut word = from / 64;
        let mut bits = self.0.get(word)? & (u64::MAX << (from % 64));
        while bits == 0 {
            word += 1;
            bits = *self.0.get(word)?;
        }
        Some(word * 64 + bits.trailing_zeros() as usize)
    }

    /// The greatest member below `limit`.
    pub fn previous(&self, limit: usize) -> Option<usize> {
        let last = limit.checked_sub(1)?;
        let mut word = last / 64;
        let mut bits = self.0[word] & (u64::MAX >> (63 - last % 64));
        while bits == 0 {
            word = word.checked_sub(1)?;
            bits = self.0[word];
        }
        Some(word * 64 + bits.ilog2() as usize)
    }

    pub fn for_each(&self, mut visit: impl FnMut(usize)) {
        for (word, mut bits) in self.0.iter().copied().enumerate() {
            while bits != 0 {
                visit(word * 64 + bits.trailing_zeros() as usize);
                bits &= bits - 1;
            }
        }
    }
}

/// Dense values, with a record of where they may be other than zero.
#[derive(Clone, Default)]
pub struct Vector {
    pub values: Vec<f64>,
    pub used: Bits,
}

impl Vector {
    pub fn new(size: usize) -> Self {
        Self { values: vec![0.0; size], used: Bits::new(size) }
    }

    pub fn add(&mut self, at: usize, amount: f64) {
        self.values[at] += amount;
        self.used.insert(at);
    }

    pub fn add_multiple(&mut self, entries: &[(u32, f64)], factor: f64) {
        for &(at, entry) in entries {
            self.add(at as usize, entry * factor);
        }
    }

    pub fn for_each(&self, mut visit: impl FnMut(usize, f64)) {
        self.used.for_each(|at| {
            if self.values[at].abs() > TINY {
                visit(at, self.values[at]);
            }
        });
    }

    pub fn clear(&mut self) {
        self.used.for_each(|at| self.values[at] = 0.0);
        self.used.0.fill(0);
    }
}

/// Lists of entries, stored end to end.
#[derive(Clone)]
pub struct Lists {
    starts: Vec<u32>,
    entries: Vec<(u32, f64)>,
}

impl Default for Lists {
    fn default() -> Self {
        Self { starts: vec![0], entries: Vec::new() }
    }
}

impl Lists {
    /// From triples of a list, an index and a value.
    pub fn gather(lists: usize, triples: impl Iterator<Item = (u32, u32, f64)> + Clone) -> Self {
        let mut starts = vec![0u32; lists + 2];
        triples.clone().for_each(|(list, ..)| starts[list as usize + 2] += 1);
        for list in 1..starts.len() {
            starts[list] += starts[list - 1];
        }
        let mut entries = vec![(0, 0.0); starts[lists + 1] as usize];
        triples.for_each(|(list, index, value)| {
            entries[starts[list as usize + 1] as usize] = (index, value);
            starts[list as usize + 1] += 1;
        });
        starts.pop();
        Self { starts, entries }
    }

    pub fn transposed(&self, lists: usize) -> Self {
        Self::gather(
            lists,
            (0..self.len())
                .flat_map(|list| self.get(list).iter().map(move |&(index, value)| (index, list as u32, value))),
        )
    }

    pub fn get(&self, list: usize) -> &[(u32, f64)] {
        &self.entries[self.starts[list] as usize..self.starts[list + 1] as usize]
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn entries(&self) -> usize {
        self.entries.len()
    }

    /// Adds an entry to the list that `close` will end.
    pub fn put(&mut self, index: usize, value: f64) {
        self.entries.push((index as u32, value));
    }

    pub fn close(&mut self) {
        self.starts.push(self.entries.len() as u32);
    }

    pub fn renumber(&mut self, numbers: &[u32]) {
        self.entries.iter_mut().for_each(|entry| entry.0 = numbers[entry.0 as usize]);
    }
}
