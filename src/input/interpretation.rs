//! What the user has said that her lists mean: the aliases, the stored answers and the `--column`
//! flags.
//!
//! Lists that we write from a cohort take this along, so that they read back as the same cohort and
//! so that rows added to them later can use the same words.

use std::collections::HashSet;

use super::aliases::Alias;
use super::answers::{Answers, TWO_PEOPLE};
use super::import_options::ImportOptions;
use super::meaning::{Meaning, OWN};
use super::question::Question;
use super::table_kind::TableKind;
use crate::cohort::Cohort;
use crate::text::{fold, key};

#[derive(Clone, Debug, Default)]
pub struct Interpretation {
    /// The rows of the table of aliases.
    pub(super) aliases: Vec<Alias>,
    /// The stored answers, with each `--column` flag as one more answer.
    pub(super) answers: Answers,
    pub(super) teachers_are_in_school_table: bool,
}

/// A table that is about to be written.
pub struct WrittenTable<'a> {
    pub kind: TableKind,
    /// Whether it has a row for each teacher, be it called schools or teachers.
    pub lists_teachers: bool,
    pub headers: &'a mut [String],
    /// The positions of the user's own columns.
    pub carried_columns: std::ops::Range<usize>,
}

impl Interpretation {
    /// The aliases to write beside the lists. The written lists use the translated names, so an
    /// alias is left out if its text is one of those names: it would translate the name a second
    /// time.
    pub fn aliases_for(&self, cohort: &Cohort) -> Vec<&Alias> {
        let names = names_in_use(cohort);
        self.aliases.iter().filter(|alias| !names.contains(&fold(&alias.text))).collect()
    }

    /// The answers about words and people that hold for the written lists too.
    pub fn answers_for(&self, cohort: &Cohort) -> Answers {
        let names = names_in_use(cohort);
        let mut answers = Answers::default();
        for (question, means) in self.answers.iter() {
            let is_kept = match question {
                Question::Subject { text } | Question::School { text } => {
                    !names.contains(&fold(text))
                }
                Question::Town { .. } => true,
                // "Keep the later row" was about rows that are gone now, and must not drop a new
                // one in silence.
                Question::Person { .. } => means == TWO_PEOPLE,
                Question::File { .. } | Question::Column { .. } => false,
            };
            if is_kept {
                answers.set(question.clone(), Some(means.to_owned()));
            }
        }
        answers
    }

    /// Makes sure that the table's own columns read back as what they were. One whose header is
    /// also that of a column of ours is renamed, and the answers that the columns need are added to
    /// `answers`.
    pub fn protect_carried_columns(&self, table: WrittenTable, answers: &mut Answers) {
        let kind = table.kind;
        let read_as = match (table.lists_teachers, self.teachers_are_in_school_table) {
            (true, true) => TableKind::Schools,
            (true, false) => TableKind::Teachers,
            (false, _) => kind,
        };
        let options = ImportOptions { answers: &self.answers, flags: &[], known: None };
        let ours =
            (0..table.headers.len()).filter(|column| !table.carried_columns.contains(column));
        let taken: HashSet<String> = ours.map(|column| key(&table.headers[column])).collect();
        for header in &mut table.headers[table.carried_columns] {
            let means = match options.column(read_as, header) {
                Some((Meaning::Contact(detail), _)) => Some(detail.name()),
                Some(_) => Some(OWN),
                // A known header that was only carried along must not start to count among other
                // columns.
                None => (kind.match_header(header).is_some() || taken.contains(&key(header)))
                    .then_some(OWN),
            };
            if taken.contains(&key(header)) {
                header.push_str(" (own)");
            }
            if let Some(means) = means {
                let question = Question::column(kind, header);
                answers.insert(question, means.to_owned());
            }
        }
    }
}

/// The folded names of the subjects and towns.
fn names_in_use(cohort: &Cohort) -> HashSet<String> {
    let homes = cohort.students.iter().map(|student| student.home.key.clone());
    let towns = cohort.schools.iter().map(|school| school.town.key.clone());
    cohort.subjects.iter().map(|subject| fold(subject)).chain(homes).chain(towns).collect()
}
