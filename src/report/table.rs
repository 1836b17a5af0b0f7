//! A table that any of the formats can write.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use crate::text;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Always written as text, whatever it looks like.
    Text(String),
    Number(i64),
    Decimal(f64),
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

macro_rules! row {
    ($($value:expr),* $(,)?) => { vec![$($crate::report::Value::from($value)),*] };
}
pub(crate) use row;

#[derive(Clone, Debug, Default)]
pub struct Table {
    /// Also the name of its file or sheet, so never a user's text.
    pub title: &'static str,
    pub headers: Vec<String>,
    pub rows: Vec<Vec<Value>>,
}

impl Table {
    pub fn new(title: &'static str, headers: &[&str]) -> Self {
        Self {
            title,
            headers: headers.iter().map(|&header| header.to_owned()).collect(),
            rows: Vec::new(),
        }
    }

    /// Short rows are filled up.
    pub fn push(&mut self, mut row: Vec<Value>) {
        row.resize(self.headers.len(), "".into());
        self.rows.push(row);
    }

    /// A column at the end, with a value for each row.
    pub fn add(&mut self, header: &str, values: impl Iterator<Item = impl Into<Value>>) {
        self.headers.push(header.to_owned());
        self.rows.iter_mut().zip(values).for_each(|(row, value)| row.push(value.into()));
    }

    pub fn add_if_filled(&mut self, header: &str, values: impl Iterator<Item = impl Into<Value>>) {
        let values: Vec<Value> = values.map(Into::into).collect();
        if values.iter().any(|value| *value != "".into()) {
            self.add(header, values.into_iter());
        }
    }

    /// The named columns, in this order, without those that are empty throughout.
    pub fn select(&self, headers: &[&str]) -> Self {
        let filled = |&column: &usize| self.rows.iter().any(|row| row[column] != "".into());
        let mut columns: Vec<usize> = headers
            .iter()
            .filter_map(|header| self.headers.iter().position(|own| own == header))
            .filter(filled)
            .collect();
        // Where names serve as ids, two columns would say the same.
        columns.dedup_by(|a, b| {
            self.rows.iter().all(|row| row[*a] == row[*b] && matches!(row[*a], Value::Text(_)))
        });
        let rows = self
            .rows
            .iter()
            .map(|row| columns.iter().map(|&column| row[column].clone()).collect())
            .collect();
        Self {
            title: self.title,
            headers: columns.iter().map(|&column| self.headers[column].clone()).collect(),
            rows,
        }
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.rows.iter().any(|row| matches!(row[column], Value::Number(_)))
    }

    /// The display width of each column's widest cell.
    pub fn widths(&self) -> Vec<usize> {
        let widest = |(column, header): (usize, &String)| {
            self.rows
                .iter()
                .map(|row| row[column].to_string().width())
                .fold(header.width(), usize::max)
        };
        self.headers.iter().enumerate().map(widest).collect()
    }

    /// Aligned columns, with numbers to the right.
    pub fn to_text(&self) -> String {
        let layout: Vec<(usize, bool)> = self
            .widths()
            .into_iter()
            .enumerate()
            .map(|(column, width)| (width.min(100), self.is_numeric(column)))
            .collect();
        let line = |cells: Vec<String>| {
            let pad = |(cell, &(width, numeric)): (String, &(usize, bool))| {
                let cell = text::printable(&cell);
                let gap = " ".repeat(width.saturating_sub(cell.width()));
                if numeric { gap + &cell } else { cell + &gap }
            };
            cells
                .into_iter()
                .zip(&layout)
                .map(pad)
                .collect::<Vec<_>>()
                .join("  ")
                .trim_end()
                .to_owned()
                + "\n"
        };
        let rows = self.rows.iter().map(|row| row.iter().map(Value::to_string).collect());
        [self.headers.clone()].into_iter().chain(rows).map(line).collect()
    }
}
