//! Gives each column a field from its header or from the user's answer, before any cell is looked
//! at.

use super::{Basis, Table};
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::import_options::ImportOptions;
use crate::language::msg;

/// The field that a column would get if it had no rival. Of two candidates for one field, the
/// lesser in the derived order wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    field: Option<Field>,
    basis: Basis,
    precedence: usize,
}

impl Table {
    /// Gives a header such as "column 3" to each column that has values but no header.
    /// Stored answers and the exports use it, so it is never translated.
    pub(super) fn name_blank_headers(
        &mut self,
        options: &ImportOptions,
        diagnostics: &mut Diagnostics,
    ) {
        for column in 0..self.headers.len() {
            if !self.headers[column].is_empty() || !self.is_filled(column) {
                continue;
            }
            // The warning is made first, so that it calls the column by its bare number.
            let warning = self.in_column(column, msg!("input-column-without-header"));
            self.headers[column] = format!("column {}", column + 1);
            if options.column(self.kind, &self.headers[column]).is_none() {
                diagnostics.warn(warning.asking(self.question(column)));
            }
        }
    }

    /// Fills in `fields` and `bases`. If several columns name one field, only the best keeps it.
    pub(super) fn assign_fields(&mut self, options: &ImportOptions, diagnostics: &mut Diagnostics) {
        let mut candidates: Vec<Candidate> =
            self.headers.iter().map(|header| self.candidate(header, options)).collect();
        if let Some(column) = self.response_numbers()
            && candidates[column].basis != Basis::Answer
        {
            candidates[column] = Candidate { field: None, basis: Basis::Decided, precedence: 0 };
        }
        self.fields = candidates.iter().map(|candidate| candidate.field).collect();
        self.bases = candidates.iter().map(|candidate| candidate.basis).collect();
        for column in 0..candidates.len() {
            // `SchoolRank` is the only field of a list that several columns may have.
            if candidates[column].field.is_some_and(|field| field != Field::SchoolRank) {
                self.yield_to_better_column(column, &candidates, diagnostics);
            }
        }
    }

    /// Gives the first column of a matrix the origins, and these others their destinations.
    pub(super) fn assign_matrix_fields(
        &mut self,
        destinations: &[usize],
        options: &ImportOptions,
        diagnostics: &mut Diagnostics,
    ) {
        if self.headers[0].is_empty() {
            self.headers[0] = self.kind.field_name(Field::From);
        }
        self.name_blank_headers(options, diagnostics);
        self.fields = vec![None; self.headers.len()];
        self.bases = vec![Basis::Decided; self.headers.len()];
        self.fields[0] = Some(Field::From);
        for column in 1..self.headers.len() {
            let answer = options.column(self.kind, &self.headers[column]);
            if answer.is_some_and(|answer| answer.meaning.field().is_none()) {
                self.bases[column] = Basis::Answer;
            } else if destinations.contains(&column) {
                self.fields[column] = Some(Field::Destination);
            }
        }
    }

    fn candidate(&self, header: &str, options: &ImportOptions) -> Candidate {
        if let Some(answer) = options.column(self.kind, header) {
            let field = answer.meaning.field();
            return Candidate { field, basis: Basis::Answer, precedence: answer.precedence };
        }
        match self.kind.match_header(header) {
            Some(found) => Candidate {
                field: Some(found.field),
                basis: if found.is_tentative { Basis::Tentative } else { Basis::Header },
                precedence: found.precedence,
            },
            None => Candidate { field: None, basis: Basis::Header, precedence: 0 },
        }
    }

    /// Takes the field away from the column if another column is a better candidate for it.
    fn yield_to_better_column(
        &mut self,
        column: usize,
        candidates: &[Candidate],
        diagnostics: &mut Diagnostics,
    ) {
        let own = candidates[column];
        let rivals = (0..candidates.len()).filter(|&other| candidates[other].field == own.field);
        let winner = rivals.min_by_key(|&other| candidates[other]).unwrap_or(column);
        if winner == column {
            return;
        }
        self.decide(column, None);
        if candidates[winner] == own && own.basis == Basis::Header {
            diagnostics.fault(self.ask_about_column(column, msg!("input-header-twice")));
        } else if candidates[winner].basis != Basis::Answer {
            let message = msg!("input-column-has-rival", winner = self.headers[winner]);
            diagnostics.warn(self.ask_about_column(column, message));
        }
    }
}
