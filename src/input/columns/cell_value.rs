//! The value that a column writes into a cell of the exported lists.

/// Text and numbers are kept apart, because the CSV writer formats and escapes them differently.
#[derive(Clone, Debug, PartialEq)]
pub enum CellValue {
    Text(String),
    Count(u32),
    Decimal(f64),
}

impl CellValue {
    const EMPTY: Self = Self::Text(String::new());

    pub fn is_empty(&self) -> bool {
        *self == Self::EMPTY
    }
}

pub fn text(text: &str) -> CellValue {
    CellValue::Text(text.to_owned())
}

impl From<u32> for CellValue {
    fn from(count: u32) -> Self {
        Self::Count(count)
    }
}

impl From<f64> for CellValue {
    fn from(number: f64) -> Self {
        Self::Decimal(number)
    }
}

/// A flag is written as "yes" or left empty.
impl From<bool> for CellValue {
    fn from(is_set: bool) -> Self {
        if is_set { text("yes") } else { Self::EMPTY }
    }
}

impl<T: Into<CellValue>> From<Option<T>> for CellValue {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::EMPTY, Into::into)
    }
}
