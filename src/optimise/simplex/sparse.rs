//! Sparse matrices for the simplex method.

/// Entries this small are rounding noise.
pub const TINY: f64 = 1e-11;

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
            (0..self.len()).flat_map(|list| {
                self.get(list).iter().map(move |&(index, value)| (index, list as u32, value))
            }),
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

/// A list of entries that is filled without a branch for each, as which are zero cannot be foreseen.
#[derive(Clone, Default)]
pub struct Sieve {
    room: Vec<(u32, f64)>,
    length: usize,
}

impl Sieve {
    /// Keeps those of at most `most` entries that are not zero.
    pub fn fill(&mut self, most: usize, entries: impl Iterator<Item = (usize, f64)>) {
        self.room.resize(self.room.len().max(most + 1), (0, 0.0));
        let (room, mut length) = (&mut self.room[..], 0);
        entries.for_each(|(at, entry)| {
            room[length] = (at as u32, entry);
            length += usize::from(entry.abs() > TINY);
        });
        self.length = length;
    }

    pub fn entries(&self) -> &[(u32, f64)] {
        &self.room[..self.length]
    }
}
