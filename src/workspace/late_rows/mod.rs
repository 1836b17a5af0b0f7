//! Merges rows that the user added on the screen with the same rows in the lists.
//!
//! A student, school or teacher who arrives late is often added on the screen first, as an edit,
//! and typed into the spreadsheet afterwards. The listed row must then take over the stored work of
//! the added one, so that nobody counts twice. `matching` finds such pairs, and `merging` rewrites
//! the stored work to use the listed rows.

mod matching;
mod merging;

use std::collections::{BTreeSet, HashMap};

use crate::language::Message;

/// The added rows that are now in the lists.
#[derive(Default)]
pub struct LateRows {
    /// The new id of each added student, by the id that was given on the screen.
    students: HashMap<String, String>,
    /// The keys of `students` whose id the lists have given to a different person. These students
    /// are not merged with a listed row, but only get a new id.
    displaced: BTreeSet<String>,
    /// The listed id of each added school, by the id that was given on the screen.
    schools: HashMap<String, String>,
    /// The school id and the name of each added teacher who is now listed, as the edits spell them.
    teachers: BTreeSet<(String, String)>,
    /// Sentences that tell the user what was merged, and which rows may be duplicates.
    pub notes: Vec<Message>,
}

impl LateRows {
    /// Adds the note unless it is there already. Several states may have added the same row.
    fn note(&mut self, note: Message) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}
