//! A table of text and numbers that is independent of any file format.
//!
//! It can print itself as aligned text. `export` writes the same table as CSV, XLSX or HTML.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use super::heading::{Header, Title};
use crate::language::{Message, MessageId};
use crate::text;

/// Text output pads a column to at most this width. A longer value is still printed in full.
const MAX_PADDED_WIDTH: usize = 100;

/// One value in a table. A missing value is an empty `Text`.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// This is always written as text, even if it looks like a number or a formula.
    Text(String),
    Number(i64),
    /// This is displayed with up to seven decimal places and no trailing zeros.
    Decimal(f64),
}

impl Value {
    fn is_empty(&self) -> bool {
        matches!(self, Self::Text(text) if text.is_empty())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => out.write_str(text),
            Self::Number(number) => write!(out, "{number}"),
            Self::Decimal(number) => {
                out.write_str(format!("{number:.7}").trim_end_matches('0').trim_end_matches('.'))
            }
        }
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<Message> for Value {
    fn from(message: Message) -> Self {
        Self::Text(message.to_string())
    }
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        Self::Number(number as i64)
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Decimal(number)
    }
}

impl From<u32> for Value {
    fn from(number: u32) -> Self {
        Self::Number(number.into())
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Text(String::new()), Into::into)
    }
}

/// Makes a `Vec<Value>` from values of different types, as in `row!["Biology", 3_usize]`.
macro_rules! row {
    ($($value:expr),* $(,)?) => { vec![$($crate::report::Value::from($value)),*] };
}
pub(crate) use row;

/// By default the title and the headers are fixed text, as in the files that are read back.
#[derive(Clone, Debug)]
pub struct Table<T = &'static str, H = String> {
    /// The title also names the table's file or sheet, so it must never come from the user.
    pub title: T,
    pub headers: Vec<H>,
    /// Every row has one value for each header.
    pub rows: Vec<Vec<Value>>,
}

/// A table whose title and headers are shown in the current language.
pub type ReportTable = Table<Title, Header>;

impl Table {
    pub fn new(title: &'static str, headers: &[&str]) -> Self {
        Self {
            title,
            headers: headers.iter().map(|&header| header.to_owned()).collect(),
            rows: Vec::new(),
        }
    }
}

impl ReportTable {
    pub fn with_columns(title: Title, columns: &[MessageId]) -> Self {
        Self { title, headers: columns.iter().map(|&id| id.into()).collect(), rows: Vec::new() }
    }

    /// Appends headers that are never translated. Call it before adding any row.
    pub fn add_verbatim_headers(&mut self, headers: &[impl ToString]) {
        self.headers.extend(headers.iter().map(|header| Header::Verbatim(header.to_string())));
    }

    /// The position of one of our columns. A user's column with the same header is never found.
    pub fn position(&self, column: MessageId) -> Option<usize> {
        self.headers.iter().position(|header| *header == Header::Translated(column))
    }

    /// A copy with only these columns, in the given order. It leaves out a column that does not
    /// exist, is empty, or has the same text as the one before it.
    pub fn select(&self, columns: &[MessageId]) -> Self {
        let mut columns: Vec<usize> = columns
            .iter()
            .filter_map(|&column| self.position(column))
            .filter(|&column| !self.is_empty_column(column))
            .collect();
        // This matters where names serve as ids, which makes those two columns the same.
        columns.dedup_by(|one, other| self.have_same_text(*one, *other));
        let mut rows = Vec::new();
        for row in &self.rows {
            rows.push(columns.iter().map(|&column| row[column].clone()).collect());
        }
        let headers = columns.iter().map(|&column| self.headers[column].clone()).collect();
        Self { title: self.title, headers, rows }
    }

    fn is_empty_column(&self, column: usize) -> bool {
        self.rows.iter().all(|row| row[column].is_empty())
    }

    fn have_same_text(&self, one: usize, other: usize) -> bool {
        self.rows.iter().all(|row| row[one] == row[other] && matches!(row[one], Value::Text(_)))
    }
}

impl<T, H: fmt::Display> Table<T, H> {
    /// Adds a row, which is padded with empty values or cut to the number of columns.
    pub fn push(&mut self, mut row: Vec<Value>) {
        row.resize(self.headers.len(), "".into());
        self.rows.push(row);
    }

    /// Adds a column at the end. There must be a value for each row.
    pub fn add(&mut self, header: impl Into<H>, values: impl Iterator<Item = impl Into<Value>>) {
        self.headers.push(header.into());
        for (row, value) in self.rows.iter_mut().zip(values) {
            row.push(value.into());
        }
    }

    /// Adds a column at the end, unless all its values are empty.
    pub fn add_if_filled(
        &mut self,
        header: impl Into<H>,
        values: impl Iterator<Item = impl Into<Value>>,
    ) {
        let values: Vec<Value> = values.map(Into::into).collect();
        if !values.iter().all(Value::is_empty) {
            self.add(header, values.into_iter());
        }
    }

    /// Whether the column has any whole number in it, and should be aligned to the right.
    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| matches!(row[column], Value::Number(_)))
    }

    /// The display width of each column's widest value or header.
    pub fn widths(&self) -> Vec<usize> {
        let mut widths: Vec<usize> =
            self.headers.iter().map(|header| header.to_string().width()).collect();
        for row in &self.rows {
            for (width, value) in widths.iter_mut().zip(row) {
                *width = value.to_string().width().max(*width);
            }
        }
        widths
    }

    /// The table as lines of text for a terminal, with the columns aligned.
    pub fn to_text(&self) -> String {
        let mut layout = Vec::new();
        for (column, width) in self.widths().into_iter().enumerate() {
            let width = width.min(MAX_PADDED_WIDTH);
            layout.push(ColumnLayout { width, is_right_aligned: self.is_numeric(column) });
        }
        let mut text = text_line(&self.headers, &layout);
        for row in &self.rows {
            text += &text_line(row, &layout);
        }
        text
    }
}

struct ColumnLayout {
    width: usize,
    is_right_aligned: bool,
}

/// One line of `Table::to_text`, including its line break.
fn text_line(values: &[impl ToString], layout: &[ColumnLayout]) -> String {
    let mut padded = Vec::new();
    for (value, column) in values.iter().zip(layout) {
        let value = text::printable(&value.to_string());
        let padding = " ".repeat(column.width.saturating_sub(value.width()));
        padded.push(if column.is_right_aligned { padding + &value } else { value + &padding });
    }
    format!("{}\n", padded.join("  ").trim_end())
}
