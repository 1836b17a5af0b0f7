//! The user's answers about what the files, columns and words of the lists mean.
//!
//! The answers are stored as JSON beside the lists. docs/storage.md describes the file.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{fs, io};

use serde::{Deserialize, Serialize};

use super::diagnostics::Diagnostic;
use super::meaning::OWN;
use super::question::Question;
use super::table_kind::{SCHOOL_RANK, TableKind};
use crate::disk;
use crate::language::{Message, msg};
use crate::text::fold;

/// The version of the file format.
const FORMAT: u64 = 3;
/// The answer that a file or a sheet holds students in addition to the student table.
pub const MORE_STUDENTS: &str = "more students";
/// The answer that a file or a sheet does not belong to the lists, or that a column need not be
/// used. Unlike `own`, it does not change how a column is read: a subject that nobody studies today
/// gets its places as soon as somebody does.
pub const UNUSED: &str = "unused";
/// The answer that two rows are one person, and that the later row counts.
pub const LATER_ROW: &str = "later row";
/// The answer that two similar rows are different people.
pub const TWO_PEOPLE: &str = "two people";
/// The answer that struck-out rows and cells do not count.
pub const LEAVE_OUT: &str = "leave out";
/// The answer that they count like any others.
pub const READ: &str = "read";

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
    /// Reads the stored answers. A missing file counts as no answers.
    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        let fault = |why: Message| {
            let file = path.file_name().unwrap_or_default().to_string_lossy();
            Diagnostic::in_file(&file, why.followed_by(msg!("file-answers-advice")))
        };
        let text = match fs::read_to_string(path) {
            Ok(text) => text,
            Err(error) => {
                return match error.kind() {
                    io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => Ok(Self::default()),
                    _ => Err(fault(msg!("file-unreadable", error))),
                };
            }
        };
        // Some editors add a byte-order mark, which JSON does not allow.
        let stored: StoredAnswers = serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map_err(|error| fault(msg!("file-answers-damaged", detail = error.to_string())))?;
        if stored.format > FORMAT {
            return Err(fault(msg!("file-answers-too-new", format = stored.format)));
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
        let json = serde_json::to_string_pretty(&StoredAnswers { format: FORMAT, answers })?;
        Ok((json + "\n").into_bytes())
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

    /// Stores an answer, or removes it if `answer` is `None`.
    ///
    /// Most meanings can belong to only one column of a table, and a table can be only one file. An
    /// earlier answer that conflicts with this one in that way is removed.
    pub fn set(&mut self, question: Question, answer: Option<String>) {
        let Some(answer) = answer else {
            self.0.remove(&question);
            return;
        };
        let may_repeat = [OWN, SCHOOL_RANK, MORE_STUDENTS, UNUSED].contains(&answer.as_str());
        if !may_repeat {
            self.0.retain(|other, given| *given != answer || !are_rivals(other, &question));
        }
        self.0.insert(question, answer);
    }

    /// Stores an answer. Unlike `set`, it lets other columns keep the same meaning.
    pub(super) fn insert(&mut self, question: Question, answer: String) {
        self.0.insert(question, answer);
    }

    /// Returns a copy in which each `--column` flag is an answer for every table that knows the
    /// flag's field.
    pub(super) fn with_flags(&self, flags: &[ColumnFlag]) -> Self {
        let mut answers = self.clone();
        for flag in flags {
            for kind in TableKind::COHORT {
                if kind.meaning(&flag.field).is_none() {
                    continue;
                }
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

    /// Each text of a table's column that the user has explained, with its meaning. `Question::Value`
    /// describes `header`.
    pub(super) fn values_in<'a>(
        &'a self,
        kind: TableKind,
        header: Option<&str>,
    ) -> impl Iterator<Item = (&'a str, &'a str)> + use<'a> {
        let header = header.map(fold);
        self.iter().filter_map(move |(question, means)| {
            let Question::Value { table, header: asked, text } = question else { return None };
            let is_wanted = table == kind.name() && asked.as_deref().map(fold) == header;
            is_wanted.then_some((text.as_str(), means))
        })
    }

    /// Whether the user has seen that the column is not used, and has accepted that.
    pub(super) fn accepts_unused(&self, kind: TableKind, header: &str) -> bool {
        self.iter().any(|(question, answer)| {
            answer == UNUSED
                && question.header_in(kind).is_some_and(|named| fold(named) == fold(header))
        })
    }

    /// The answer about a file or a sheet, if there is one.
    pub(super) fn role(&self, file: &str) -> Option<&str> {
        self.get(&Question::File { file: file.to_owned() })
    }
}

/// Whether both questions are about files, or both about columns of one table.
fn are_rivals(one: &Question, other: &Question) -> bool {
    match (one, other) {
        (Question::Column { table, .. }, Question::Column { table: other, .. }) => table == other,
        (Question::File { .. }, Question::File { .. }) => true,
        _ => false,
    }
}

/// The flag `--column HEADER=FIELD`. It applies to each table that has the header and knows the
/// field.
#[derive(Clone, Debug)]
pub struct ColumnFlag {
    pub header: String,
    pub field: String,
}

impl ColumnFlag {
    pub fn parse(text: &str) -> Result<Self, Message> {
        let (header, field) = text.rsplit_once('=').ok_or_else(|| msg!("input-flag-form"))?;
        let mut field = field.trim().to_lowercase();
        if field == UNUSED {
            OWN.clone_into(&mut field);
        }
        if TableKind::COHORT.iter().all(|kind| kind.meaning(&field).is_none()) {
            let known: BTreeSet<String> = TableKind::COHORT
                .iter()
                .flat_map(|kind| kind.meanings())
                .map(|(name, _)| name)
                .collect();
            return Err(msg!("input-flag-unknown-field", fields = Message::joined(known, ", ")));
        }
        Ok(Self { header: header.trim().to_owned(), field })
    }
}
