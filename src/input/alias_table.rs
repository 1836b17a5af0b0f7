//! Reads the table of aliases, and combines it with the stored answers.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::aliases::{Alias, Aliases, AliasesByKind};
use super::answers::Answers;
use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::question::Question;
use super::reading::TableReport;
use super::table::Table;
use super::table_kind::TableKind;
use crate::language::msg;
use crate::text::{excerpt, fold, suggestion};

impl AliasesByKind {
    pub fn read(table: Option<&Table>, answers: &Answers, diagnostics: &mut Diagnostics) -> Self {
        let rows = table.map(|table| read_rows(table, diagnostics)).unwrap_or_default();
        let for_all_columns = rows.iter().filter(|alias| alias.column.is_empty());
        let listed: Aliases = for_all_columns.map(Alias::as_pair).collect();
        let mut all = Self {
            subjects: listed.clone(),
            schools: listed.clone(),
            towns: listed.clone(),
            listed,
            rows,
        };
        for (question, means) in answers.iter() {
            let aliases = match question {
                Question::Subject { .. } => &mut all.subjects,
                Question::School { .. } => &mut all.schools,
                Question::Town { .. } => &mut all.towns,
                _ => continue,
            };
            aliases.insert(question.text(), means);
        }
        all
    }
}

/// Reads the table of aliases. If a text is listed twice for one column, its first row counts.
fn read_rows(table: &Table, diagnostics: &mut Diagnostics) -> Vec<Alias> {
    let mut aliases = Vec::new();
    let mut meanings: HashMap<[String; 2], String> = HashMap::new();
    let column = table.column(Field::Text).unwrap_or(0);
    for row in &table.rows {
        let text = table.get(row, Field::Text);
        let means = table.get(row, Field::Means);
        if text.is_empty() || means.is_empty() {
            diagnostics.warn(table.on_line(row.line, msg!("input-alias-incomplete")));
            continue;
        }
        let header = table.get(row, Field::Column);
        let key = [fold(header), fold(text)];
        match meanings.get(&key) {
            Some(earlier) if *earlier == fold(means) => {}
            Some(_) => {
                let message = msg!("input-alias-twice", value = row.excerpt(column));
                diagnostics.warn(table.in_cell(row, column, message));
            }
            None => {
                meanings.insert(key, fold(means));
                aliases.push(Alias {
                    text: text.to_owned(),
                    means: means.to_owned(),
                    column: header.to_owned(),
                });
            }
        }
    }
    aliases
}

/// Warns of each column that the aliases are limited to, and that no table has.
pub fn check_columns(aliases: &[Alias], readings: &[TableReport], diagnostics: &mut Diagnostics) {
    let Some(table) = readings.iter().find(|reading| reading.kind == TableKind::Aliases) else {
        return;
    };
    let headers =
        || readings.iter().flat_map(|reading| &reading.columns).map(|column| &*column.header);
    let known: HashSet<String> = headers().map(fold).collect();
    let named: BTreeSet<&str> = aliases.iter().map(|alias| &*alias.column).collect();
    for header in named {
        if !header.is_empty() && !known.contains(&fold(header)) {
            let message = msg!("input-alias-unknown-column", value = excerpt(header))
                .followed_by(suggestion(header, headers()));
            let value = Some(header.to_owned());
            diagnostics.warn(Diagnostic { value, ..Diagnostic::in_file(&table.file, message) });
        }
    }
}
