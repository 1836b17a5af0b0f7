//! The meanings that the headers and the answers give the columns, before their cells are judged.

use super::{Basis, Table};
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::import_options::{ColumnAnswer, ImportOptions};
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::keywords;
use crate::text::key;

impl Table {
    pub(super) fn name_blank_headers(
        &mut self,
        options: &ImportOptions,
        diagnostics: &mut Diagnostics,
    ) {
        for column in 0..self.headers.len() {
            if self.headers[column].is_empty() && self.cells(column).next().is_some() {
                let (diagnostic, name) = (
                    self.in_column(
                        column,
                        "has values but no header, so it is only carried along.",
                    ),
                    format!("column {}", column + 1),
                );
                let is_answered = options.column(self.kind, &name).is_some();
                self.headers[column] = name;
                if !is_answered {
                    diagnostics.warn(diagnostic.asking(self.question(column)));
                }
            }
        }
    }

    pub(super) fn claim_fields(&mut self, options: &ImportOptions, diagnostics: &mut Diagnostics) {
        let claim = |header: &String| match (
            options.column(self.kind, header),
            self.kind.match_header(header),
        ) {
            (Some(ColumnAnswer { meaning, precedence: order }), _) => {
                (meaning.field(), Basis::Answer, order)
            }
            (_, Some(claim)) if claim.is_tentative => {
                (Some(claim.field), Basis::Tentative, claim.precedence)
            }
            (_, claim) => (
                claim.map(|claim| claim.field),
                Basis::Header,
                claim.map_or(0, |claim| claim.precedence),
            ),
        };
        let mut claims: Vec<(Option<Field>, Basis, usize)> =
            self.headers.iter().map(claim).collect();
        if let Some(column) =
            self.response_numbers().filter(|&column| claims[column].1 != Basis::Answer)
        {
            claims[column] = (None, Basis::Decided, 0);
        }
        (self.fields, self.bases) = claims.iter().map(|claim| (claim.0, claim.1)).unzip();
        for column in (0..claims.len())
            .filter(|&column| claims[column].0.is_some_and(|field| field != Field::SchoolRank))
        {
            let rivals = (0..claims.len()).filter(|&other| claims[other].0 == claims[column].0);
            let Some(winner) =
                rivals.min_by_key(|&other| claims[other]).filter(|&winner| winner != column)
            else {
                continue;
            };
            self.decide(column, None);
            let basis = claims[winner].1;
            if claims[winner] == claims[column] && basis == Basis::Header {
                diagnostics.fault(self.ask_about_column(
                    column,
                    "stands twice in the header. Rename or remove one of them.",
                ));
            } else if basis != Basis::Answer {
                let winner = &self.headers[winner];
                diagnostics.warn(self.ask_about_column(
                    column,
                    format!(
                        "is only carried along, as column {winner} says the same kind of thing."
                    ),
                ));
            }
        }
    }

    /// Whether the rows are responses to a form, by a header that only forms have or by a column of
    /// timestamps.
    pub fn is_form(&self) -> bool {
        self.headers
            .iter()
            .any(|header| keywords::marks_a_form(header) || keywords::identifies_a_response(header))
            || self
                .carried_columns()
                .into_iter()
                .any(|column| self.mostly(column, keywords::is_timestamp))
    }

    /// The column in which a form counts its responses. They are no ids: one student may answer
    /// twice.
    pub fn response_numbers(&self) -> Option<usize> {
        if self.kind != TableKind::Students
            || !self.headers.iter().any(|header| keywords::marks_a_form(header))
        {
            return None;
        }
        let has_others = self.headers.iter().any(|header| {
            let claim = self.kind.match_header(header).filter(|_| key(header) != "id");
            claim.is_some_and(|claim| {
                matches!(claim.field, Field::Id | Field::Name | Field::FirstName | Field::Surname)
            }) || keywords::PERSONS_NAME.is_in(header)
        });
        let most = 10 * self.rows.len() + 500;
        let counts = |column: usize| {
            self.cells(column).all(|cell| {
                !cell.starts_with('0') && cell.parse().is_ok_and(|number: usize| number < most)
            })
        };
        (0..self.headers.len())
            .find(|&column| has_others && key(&self.headers[column]) == "id" && counts(column))
    }
}
