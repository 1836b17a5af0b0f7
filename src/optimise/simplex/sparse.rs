//! Sparse vectors and matrices for the simplex method.

/// An entry smaller than this is a rounding error, and is dropped.
pub const TINY: f64 = 1e-11;

/// One non-zero entry of a sparse vector.
#[derive(Clone, Copy, Default)]
pub struct Nonzero {
    index: u32,
    pub value: f64,
}

impl Nonzero {
    pub fn new(index: usize, value: f64) -> Self {
        Self { index: index as u32, value }
    }

    pub fn index(self) -> usize {
        self.index as usize
    }
}

/// A matrix in compressed form. Its *lines* are its rows or its columns, as its user decides.
#[derive(Clone)]
pub struct SparseMatrix {
    /// Line i is `entries[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    entries: Vec<Nonzero>,
}

impl Default for SparseMatrix {
    fn default() -> Self {
        Self { starts: vec![0], entries: Vec::new() }
    }
}

impl SparseMatrix {
    pub fn line(&self, line: usize) -> &[Nonzero] {
        &self.entries[self.starts[line] as usize..self.starts[line + 1] as usize]
    }

    pub fn line_count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn entry_count(&self) -> usize {
        self.entries.len()
    }

    /// Adds an entry to the line that `end_line` will complete.
    pub fn push(&mut self, index: usize, value: f64) {
        self.entries.push(Nonzero::new(index, value));
    }

    pub fn end_line(&mut self) {
        self.starts.push(self.entries.len() as u32);
    }

    /// Replaces each entry's index i by `new_indices[i]`.
    pub fn renumber(&mut self, new_indices: &[u32]) {
        for entry in &mut self.entries {
            entry.index = new_indices[entry.index()];
        }
    }

    /// The transpose, which has `line_count` lines. It is built by a counting sort.
    pub fn transposed(&self, line_count: usize) -> Self {
        let mut starts = vec![0u32; line_count + 1];
        for entry in &self.entries {
            starts[entry.index() + 1] += 1;
        }
        for line in 0..line_count {
            starts[line + 1] += starts[line];
        }
        let mut next_free = starts.clone();
        let mut entries = vec![Nonzero::default(); self.entries.len()];
        for line in 0..self.line_count() {
            for entry in self.line(line) {
                entries[next_free[entry.index()] as usize] = Nonzero::new(line, entry.value);
                next_free[entry.index()] += 1;
            }
        }
        Self { starts, entries }
    }
}

/// A sparse vector that keeps its memory when it is filled again.
#[derive(Clone, Default)]
pub struct SparseVector {
    buffer: Vec<Nonzero>,
    length: usize,
}

impl SparseVector {
    /// Keeps the non-zero ones among at most `most` pairs of an index and a value.
    pub fn fill(&mut self, most: usize, entries: impl Iterator<Item = (usize, f64)>) {
        self.buffer.resize(self.buffer.len().max(most + 1), Nonzero::default());
        let buffer = &mut self.buffer[..];
        // The processor cannot predict which entries are zero. So there is no branch: each entry is
        // written, and a zero is overwritten by the next one.
        self.length = entries.fold(0, |length, (index, value)| {
            buffer[length] = Nonzero::new(index, value);
            length + usize::from(value.abs() > TINY)
        });
    }

    pub fn entries(&self) -> &[Nonzero] {
        &self.buffer[..self.length]
    }
}
