//! The types in which a column is declared.

use super::cell_value::CellValue;
use super::field::Field;
use crate::cohort::{Cohort, School, Student, Teacher, Tier};
use crate::language::{Message, MessageId};

/// Everything that the program knows about one column of one table.
pub struct Column {
    pub field: Field,
    /// The description that the Lists tab shows when the user chooses a meaning for a column.
    pub about: MessageId,
    pub headers: Headers,
    pub check: CellCheck,
    pub in_letters: InLetters,
    pub owner: Owner,
}

/// The headers of a column, as one comma-separated list for each language.
///
/// A header matches in any case, and with or without accents, spaces and punctuation. If two
/// columns of a file match the same declaration, the one whose header is listed first wins.
///
/// A header that ends in `?` is *tentative*, and so is every German header. Such a header could
/// also stand over an unrelated column in lists that were made before the program knew it, so it
/// counts only if the cells pass the column's [`CellCheck`].
pub struct Headers {
    /// The first English header is the column's canonical name.
    pub english: &'static str,
    pub slovak: &'static str,
    pub czech: &'static str,
    pub german: &'static str,
    /// Less specific headers in any language, which lose to the English, Slovak and Czech ones.
    pub vague: &'static str,
}

/// One entry of [`Headers`], without its `?`.
pub struct Header {
    pub text: &'static str,
    pub is_tentative: bool,
}

/// What the cells must look like for a tentative header to count.
#[derive(Clone, Copy)]
pub enum CellCheck {
    /// Any cells will do.
    Any,
    /// At least one cell is filled.
    NotEmpty,
    /// The column is empty, or at least half of a sample of its cells pass this test.
    Mostly(fn(&str) -> bool),
    /// The cells say yes or no, with few exceptions.
    YesOrNo,
    /// The cells say yes or no, with few exceptions, or are a few tiers of priority.
    Tiers,
    /// The cells are numbers of places, with few exceptions.
    Places,
    /// The cells name schools of the school table.
    Schools,
    /// The cells look like names of towns.
    Towns,
    /// The table has the shape of a teacher list, and not that of a grid with a column per subject.
    TeacherSubjects,
}

/// Whether the letters print the column. `check` and the Lists tab tell this to the user.
#[derive(Clone, Copy)]
pub enum InLetters {
    No,
    Yes,
    /// It is printed in place of the name if the table has no column for names.
    WithoutName,
}

/// What a column describes, with the way from a cell into that value and back.
pub enum Owner {
    Student {
        read: Read<Student>,
        write: Write<Student>,
    },
    School {
        read: Read<School>,
        write: Write<School>,
        /// Whether the column is refused in a teacher table that stands beside the school table,
        /// where it could as well be about the teacher.
        school_table_only: bool,
    },
    /// A column of a teacher list. In a grid of schools it is only carried along.
    Teacher {
        read: Read<Teacher>,
        write: Write<Teacher>,
    },
    /// A column of a small table, which has its own code for reading and writing.
    Table,
}

/// How a cell is parsed into a `T`. A school or a teacher can have several rows, and then the
/// function is called once for each row.
pub enum Read<T> {
    /// The table's reader parses the cell itself, because it needs other columns, rows or tables.
    Custom,
    /// The cell says yes or no, and the function stores that. Any other text is a fault.
    Flag(fn(&mut T, bool)),
    /// The same for a cell that may also be the number of a tier.
    Tier(fn(&mut T, Option<Tier>)),
    /// The function parses and stores the cell, which may be empty. Its error becomes a warning,
    /// and must quote the cell's text.
    Value(fn(&mut T, &str) -> Result<(), Message>),
}

/// How the column is written in the exported lists.
pub enum Write<T> {
    /// The column is left out, because other columns hold the same information.
    Never,
    /// The export writes the column itself, because it needs more than a `T` or a special position.
    Custom,
    Always(fn(&T, &Cohort) -> CellValue),
    /// The column is written only if some cell of it is filled, after those that are always
    /// written.
    IfFilled(fn(&T, &Cohort) -> CellValue),
}

impl Column {
    /// Declares a column of a small table.
    pub(super) const fn plain(field: Field, about: MessageId, headers: Headers) -> Self {
        Self {
            field,
            about,
            headers,
            check: CellCheck::Any,
            in_letters: InLetters::No,
            owner: Owner::Table,
        }
    }

    /// The canonical name, which JSON, `--column` and the exported lists use.
    pub fn name(&self) -> &'static str {
        self.headers.iter().next().map_or("", |header| header.text)
    }

    pub fn is_school_table_only(&self) -> bool {
        matches!(self.owner, Owner::School { school_table_only: true, .. })
    }
}

impl Headers {
    /// All headers, in order of precedence.
    pub fn iter(&self) -> impl Iterator<Item = Header> {
        let lists = [self.english, self.slovak, self.czech, self.vague];
        let german = split(self.german).map(|header| Header { is_tentative: true, ..header });
        lists.into_iter().flat_map(split).chain(german)
    }
}

fn split(list: &'static str) -> impl Iterator<Item = Header> {
    let entries = list.split(',').map(str::trim_ascii_start).filter(|entry| !entry.is_empty());
    entries.map(|entry| Header {
        text: entry.trim_end_matches('?'),
        is_tentative: entry.ends_with('?'),
    })
}

/// A student, a school or a teacher: a value that columns are parsed into and written from.
pub trait Record: Sized + 'static {
    /// How the column is read and written, or `None` if it describes something else.
    fn access(column: &Column) -> Option<Access<'_, Self>>;
}

pub struct Access<'a, T> {
    pub read: &'a Read<T>,
    pub write: &'a Write<T>,
}

impl Record for Student {
    fn access(column: &Column) -> Option<Access<'_, Self>> {
        let Owner::Student { read, write } = &column.owner else { return None };
        Some(Access { read, write })
    }
}

impl Record for School {
    fn access(column: &Column) -> Option<Access<'_, Self>> {
        let Owner::School { read, write, .. } = &column.owner else { return None };
        Some(Access { read, write })
    }
}

impl Record for Teacher {
    fn access(column: &Column) -> Option<Access<'_, Self>> {
        let Owner::Teacher { read, write } = &column.owner else { return None };
        Some(Access { read, write })
    }
}
