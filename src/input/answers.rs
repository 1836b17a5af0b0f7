//! What the officer has said that her files, columns and words mean. docs/storage.md describes the
//! file.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{fs, io};

use serde::{Deserialize, Serialize};

use super::diagnostics::Diagnostic;
use super::meaning::OWN;
use super::question::Question;
use super::table_kind::{SCHOOL_RANK, TableKind};
use crate::disk;
use crate::text::fold;

const FORMAT: u64 = 2;
/// The roles of a file or a sheet, besides the names of the tables.
pub const MORE_STUDENTS: &str = "more students";
pub const UNUSED: &str = "unused";
/// The answers about one person on two rows.
pub const LATER_ROW: &str = "later row";
pub const TWO_PEOPLE: &str = "two people";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answers(BTreeMap<Question, String>);

#[derive(Serialize, Deserialize)]
struct StoredAnswers {
    format: u64,
    answers: Vec<StoredAnswer>,
}

#[derive(Serialize, Deserialize)]
struct StoredAnswer {
    #[serde(flatten)]
    question: Question,
    means: String,
}

impl Answers {
    /// With no file there are none.
    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        let fault = |why: String| {
            let file = path.file_name().unwrap_or_default().to_string_lossy();
            Diagnostic::in_file(
                &file,
                format!(
                    "{why}. It holds your answers about the lists; move it away to give them \
                     afresh."
                ),
            )
        };
        let text = match fs::read_to_string(path) {
            Err(error)
                if matches!(
                    error.kind(),
                    io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
                ) =>
            {
                return Ok(Self::default());
            }
            text => text.map_err(|error| fault(format!("cannot be read ({error})")))?,
        };
        let stored: StoredAnswers = serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map_err(|error| fault(format!("is damaged ({error})")))?;
        if stored.format > FORMAT {
            return Err(fault(format!(
                "has format {}, which needs a newer praktika",
                stored.format
            )));
        }
        Ok(Self(stored.answers.into_iter().map(|answer| (answer.question, answer.means)).collect()))
    }

    pub fn to_bytes(&self) -> io::Result<Vec<u8>> {
        let answers = self
            .0
            .clone()
            .into_iter()
            .map(|(question, means)| StoredAnswer { question, means })
            .collect();
        Ok((serde_json::to_string_pretty(&StoredAnswers { format: FORMAT, answers })? + "\n")
            .into_bytes())
    }

    pub fn write(&self, path: &Path) -> io::Result<()> {
        disk::replace_file(path, &self.to_bytes()?)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Question, &str)> {
        self.0.iter().map(|(question, answer)| (question, answer.as_str()))
    }

    pub fn get(&self, question: &Question) -> Option<&str> {
        self.0.get(question).map(String::as_str)
    }

    /// `None` takes the answer back. A column gives its meaning up to the one that is named last.
    pub fn set(&mut self, question: Question, answer: Option<String>) {
        let Some(answer) = answer else { return drop(self.0.remove(&question)) };
        let is_shared = [OWN, SCHOOL_RANK, MORE_STUDENTS, UNUSED].contains(&answer.as_str());
        self.0.retain(|other, given| {
            let is_rival = match (other, &question) {
                (Question::Column { table, .. }, Question::Column { table: own, .. }) => {
                    table == own
                }
                (Question::File { .. }, Question::File { .. }) => true,
                _ => false,
            };
            is_shared || !is_rival || *given != answer
        });
        self.0.insert(question, answer);
    }

    /// As `set`, but other columns keep the same meaning.
    pub(super) fn insert(&mut self, question: Question, answer: String) {
        self.0.insert(question, answer);
    }

    /// These answers with the `--column` flags among them, for each table that knows the flag's
    /// field.
    pub(super) fn with_flags(&self, flags: &[ColumnFlag]) -> Self {
        let mut answers = self.clone();
        for flag in flags {
            for kind in
                TableKind::COHORT.into_iter().filter(|kind| kind.meaning(&flag.field).is_some())
            {
                // A header matches in any case, so an answer about another spelling must give way
                // too.
                answers.0.retain(|question, _| {
                    question.header_in(kind).is_none_or(|header| fold(header) != fold(&flag.header))
                });
                let question = Question::column(kind, &flag.header);
                answers.insert(question, flag.field.clone());
            }
        }
        answers
    }

    pub(super) fn role(&self, file: &str) -> Option<&str> {
        self.get(&Question::File { file: file.to_owned() })
    }
}

/// `--column HEADER=FIELD`, for each table that has the header and knows the field.
#[derive(Clone, Debug)]
pub struct ColumnFlag {
    pub header: String,
    pub field: String,
}

impl ColumnFlag {
    pub fn parse(text: &str) -> Result<Self, String> {
        let (header, field) =
            text.rsplit_once('=').ok_or("write HEADER=FIELD, such as priority_list=schools")?;
        let field = field.trim().to_lowercase();
        if TableKind::COHORT.iter().all(|kind| kind.meaning(&field).is_none()) {
            let known: BTreeSet<String> = TableKind::COHORT
                .iter()
                .flat_map(|kind| kind.meanings())
                .map(|(name, _)| name)
                .collect();
            return Err(format!("FIELD is one of {}", Vec::from_iter(known).join(", ")));
        }
        Ok(Self { header: header.trim().to_owned(), field })
    }
}
