//! The interface that the readers of XLSX, XLS and ODS have in common.

use anyhow::Result;
use calamine::{SheetType, SheetVisible};

use super::grid::Grid;

/// An opened workbook in one of the file formats.
pub trait Format {
    /// The name of the format, such as "XLSX".
    fn name(&self) -> &'static str;
    fn tabs(&self) -> Vec<Tab>;
    /// Puts the cells, merged ranges and hidden rows of the named sheet into `grid`.
    fn read(&mut self, sheet: &str, grid: &mut Grid) -> Result<()>;
}

/// A worksheet as the workbook lists it, before its cells are read.
#[derive(Clone)]
pub struct Tab {
    pub name: String,
    pub is_hidden: bool,
}

impl Tab {
    /// The worksheets among calamine's sheets, which also include charts and macros.
    pub fn all_of(sheets: &[calamine::Sheet]) -> Vec<Self> {
        let tab = |sheet: &calamine::Sheet| Self {
            name: sheet.name.clone(),
            is_hidden: sheet.visible != SheetVisible::Visible,
        };
        sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet).map(tab).collect()
    }
}
