//! Parses a selector such as `town:Košice` or `teacher:Eva Malá`.

use std::sync::Arc;

use crate::cohort::{Cohort, SchoolColumn, SchoolIndex, Selector};
use crate::input::columns::Field;
use crate::input::table::Table;
use crate::input::table_kind::TableKind;
use crate::language::{Message, msg};
use crate::text::{self, fold};

/// The columns by which schools can be selected, under every name that the user may give them.
pub struct SchoolColumns<'a> {
    cohort: &'a Cohort,
    pub index: SchoolIndex<'a>,
    /// The headers of the school and teacher tables, with the column that each one is.
    headers: Vec<(String, SchoolColumn)>,
}

impl<'a> SchoolColumns<'a> {
    pub fn new(cohort: &'a Cohort) -> Self {
        Self { cohort, index: SchoolIndex::new(cohort), headers: Vec::new() }
    }

    /// Also accepts the headers that the cohort's tables have in the user's files.
    pub(in crate::input) fn with_tables<'t>(
        mut self,
        tables: impl Iterator<Item = &'t Table>,
    ) -> Self {
        for table in tables {
            for (header, field) in table.headers.iter().zip(&table.fields) {
                let column = match field {
                    Some(field) => standard_column(*field),
                    None => {
                        Some(self.own_column(header).unwrap_or(SchoolColumn::Own(header.clone())))
                    }
                };
                self.headers.extend(column.map(|column| (header.clone(), column)));
            }
        }
        self
    }

    fn own_column(&self, header: &str) -> Option<SchoolColumn> {
        self.cohort.school_column(header).filter(|column| matches!(column, SchoolColumn::Own(_)))
    }

    /// Finds a column by its standard name, by its header, or by any header that it could have.
    pub fn find(&self, name: &str) -> Option<SchoolColumn> {
        let name = name.trim();
        let key = fold(name);
        let in_tables = || self.headers.iter().find(|(header, _)| fold(header) == key);
        match SchoolColumn::named(name) {
            _ if key.is_empty() => None,
            SchoolColumn::Own(_) => in_tables()
                .map(|(_, column)| column.clone())
                .or_else(|| self.own_column(name))
                .or_else(|| standard_column(TableKind::Schools.match_header(name)?.field)),
            standard => Some(standard),
        }
    }

    /// Splits a selector into its column and its value. A header may have a colon in it too.
    pub fn split<'t>(&self, typed: &'t str) -> Option<(SchoolColumn, &'t str)> {
        let mut colons = typed.match_indices(':').take(4);
        colons.find_map(|(at, _)| Some((self.find(&typed[..at])?, typed[at + 1..].trim())))
    }

    /// A "Did you mean" sentence for a name that is no column.
    pub fn suggest_column(&self, name: &str) -> Option<Message> {
        let own = self.cohort.school_columns.iter().chain(&self.cohort.teacher_columns);
        let headers = self.headers.iter().map(|(header, _)| header).chain(own).map(String::as_str);
        text::suggestion(name, headers.chain(SchoolColumn::STANDARD.iter().map(SchoolColumn::name)))
    }

    /// The selector, if it matches any school. The error quotes `typed`, which is the whole text.
    pub(super) fn select(
        &self,
        column: &SchoolColumn,
        value: &str,
        typed: &str,
        with_hints: bool,
    ) -> Result<Arc<Selector>, Message> {
        let selector = self.index.select(column, value);
        if !selector.schools().is_empty() {
            return Ok(selector);
        }
        let values = self.index.column(column);
        let quoted = text::excerpt(typed);
        if values.values().next().is_none() {
            return Err(msg!(
                "input-selector-without-column",
                value = quoted,
                header = column.label()
            ));
        }
        let mut message = msg!("input-selector-matches-nothing", value = quoted);
        if with_hints {
            message = message
                .followed_by(text::suggestion(value, values.values().map(|known| &*known.text)));
        }
        Err(message.followed_by(msg!("input-selector-advice")))
    }
}

fn standard_column(field: Field) -> Option<SchoolColumn> {
    Some(match field {
        Field::Id => SchoolColumn::Id,
        Field::Name => SchoolColumn::Name,
        Field::Type => SchoolColumn::Type,
        Field::Town => SchoolColumn::Town,
        Field::Teacher | Field::Surname => SchoolColumn::Teacher,
        Field::Subject | Field::Subject1 | Field::Subject2 => SchoolColumn::Subject,
        _ => return None,
    })
}
