//! What the user has said that the lists mean: the aliases, the answers and the `--column` flags.
//!
//! Exported lists take this along, so that they read back as the same cohort, and so that rows
//! which the user adds to them later can use the same words.

use std::collections::HashSet;

use super::aliases::Alias;
use super::answers::{Answers, TWO_PEOPLE, UNUSED};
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
    /// Whether the school table was a teacher list. The answers about the teachers' columns are
    /// then stored under the school table.
    pub(super) teachers_are_in_school_table: bool,
}

/// A table that is about to be written.
pub struct WrittenTable<'a> {
    pub kind: TableKind,
    /// Whether it has a row for each teacher, which a table of either kind, schools or teachers,
    /// can have.
    pub lists_teachers: bool,
    pub headers: &'a mut [String],
    /// The positions of the columns that are carried along.
    pub carried_columns: std::ops::Range<usize>,
}

impl Interpretation {
    /// The aliases to write beside the lists. The written lists use the translated names, so an
    /// alias is left out if its text is one of those names: it would translate the name a second
    /// time.
    pub fn aliases_for(&self, cohort: &Cohort) -> Vec<&Alias> {
        let names = names_in_use(cohort);
        let own_columns =
            [&cohort.student_columns, &cohort.school_columns, &cohort.teacher_columns];
        let carried: HashSet<String> =
            own_columns.into_iter().flatten().map(|header| fold(header)).collect();
        let is_kept = |alias: &&Alias| {
            if alias.column.is_empty() {
                return !names.contains(&fold(&alias.text));
            }
            // Any other column is written in the program's own words, under its standard header.
            let header = fold(&alias.column);
            let same_column = self.aliases.iter().filter(|other| fold(&other.column) == header);
            carried.contains(&header) && !is_a_meaning(&alias.text, same_column.map(Alias::as_pair))
        };
        self.aliases.iter().filter(is_kept).collect()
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
                // The earlier of the two rows is not exported, so `LATER_ROW` could only drop some
                // new row without a warning.
                Question::Person { .. } => means == TWO_PEOPLE,
                Question::File { .. }
                | Question::Column { .. }
                | Question::Value { .. }
                | Question::Setting { .. }
                | Question::Struck { .. }
                | Question::Missing { .. } => false,
            };
            if is_kept {
                answers.set(question.clone(), Some(means.to_owned()));
            }
        }
        answers
    }

    /// Makes sure that the carried columns of a table read back with the meaning that they have
    /// now. A column whose header clashes with an exported one is renamed, and the answers that the
    /// columns need are added to `answers`.
    pub fn protect_carried_columns(&self, table: WrittenTable, answers: &mut Answers) {
        let answered_under = if !table.lists_teachers {
            table.kind
        } else if self.teachers_are_in_school_table {
            TableKind::Schools
        } else {
            TableKind::Teachers
        };
        let options = ImportOptions::new(&self.answers, &[]);
        let exported_keys: HashSet<String> = (0..table.headers.len())
            .filter(|column| !table.carried_columns.contains(column))
            .map(|column| key(&table.headers[column]))
            .collect();
        for header in &mut table.headers[table.carried_columns] {
            let clashes = exported_keys.contains(&key(header));
            let means = match options.column(answered_under, header).map(|answer| answer.meaning) {
                Some(Meaning::Contact(detail)) => Some(detail.name()),
                Some(Meaning::Field(_) | Meaning::Carried) => Some(OWN),
                // A known header that was only carried along might count when the lists are read
                // back, because it then stands among other columns.
                None if clashes || table.kind.match_header(header).is_some() => Some(OWN),
                None if self.answers.accepts_unused(answered_under, header) => Some(UNUSED),
                None => None,
            };
            let values: Vec<_> = self.answers.values_in(answered_under, Some(header)).collect();
            if clashes {
                header.push_str(" (own)");
            }
            if let Some(means) = means {
                answers.insert(Question::column(table.kind, header), means.to_owned());
            }
            for &(text, means) in &values {
                if !is_a_meaning(text, values.iter().copied()) {
                    answers
                        .insert(Question::value(table.kind, Some(header), text), means.to_owned());
                }
            }
        }
    }
}

/// Whether one of these aliases has the text as its meaning.
fn is_a_meaning<'a>(text: &str, mut aliases: impl Iterator<Item = (&'a str, &'a str)>) -> bool {
    aliases.any(|(_, means)| fold(means) == fold(text))
}

/// The folded names of the subjects, towns and types of school.
fn names_in_use(cohort: &Cohort) -> HashSet<String> {
    let homes = cohort.students.iter().map(|student| student.home.key.clone());
    let towns = cohort
        .schools
        .iter()
        .flat_map(|school| [&school.town, &school.school_type])
        .map(|label| label.key.clone());
    cohort.subjects.iter().map(|subject| fold(subject)).chain(homes).chain(towns).collect()
}
