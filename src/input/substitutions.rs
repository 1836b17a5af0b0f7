//! Reads the table of substitutions, whose rows say which subject may be taught instead of which.

use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::limits;
use super::subjects::SubjectRegistry;
use super::table::Table;
use crate::cohort::{Cohort, SubjectIx};
use crate::language::msg;
use crate::text::{excerpt, number};

/// Adds the rules to the cohort. Their subjects are entries of the registry, which are renumbered
/// later.
pub fn read_substitutions(
    table: &Table,
    cohort: &mut Cohort,
    registry: &mut SubjectRegistry,
    diagnostics: &mut Diagnostics,
) {
    let [from, to] =
        [Field::Subject, Field::Substitute].map(|field| table.column(field).unwrap_or(0));
    let carried_columns = table.carried_columns();
    cohort.substitution_columns = table.headers_of(&carried_columns);
    for row in &table.rows {
        if let Some(&empty) = [from, to].iter().find(|&&column| number::is_none(row.at(column))) {
            let message = msg!("input-substitution-incomplete");
            diagnostics.fault(table.in_cell(row, empty, message));
            continue;
        }
        let subject = registry.add_subject(row.at(from));
        for name in substitute_names(row.at(to), registry) {
            let substitute = registry.add_subject(name);
            if substitute == subject {
                let message = msg!("input-substitute-for-itself", value = excerpt(name));
                diagnostics.fault(table.in_cell_part(row, to, name, message));
            } else if is_at_limit(cohort, subject, registry) {
                let message = msg!(
                    "input-too-many-substitutes",
                    value = excerpt(name),
                    substitutes = limits::SUBSTITUTES_PER_SUBJECT,
                    subjects = limits::SUBJECTS
                );
                diagnostics.fault(table.in_cell_part(row, to, name, message));
                return;
            } else if !cohort.substitutions.contains(&(subject, substitute)) {
                cohort.substitutions.push((subject, substitute));
                cohort.substitution_extra.push(row.values(&carried_columns));
            }
        }
    }
}

/// Splits a cell with several substitutes, unless the whole cell is the name of a known subject.
fn substitute_names<'a>(cell: &'a str, registry: &SubjectRegistry) -> Vec<&'a str> {
    let is_one_subject = registry.find(cell).is_some();
    let names = cell.split(|letter| !is_one_subject && ",;|/".contains(letter));
    names.map(str::trim).filter(|name| !name.is_empty()).collect()
}

fn is_at_limit(cohort: &Cohort, subject: SubjectIx, registry: &SubjectRegistry) -> bool {
    let substitutes = cohort.substitutions.iter().filter(|&&(from, _)| from == subject).count();
    // The registry also holds the grid's headers that are not subjects.
    substitutes == limits::SUBSTITUTES_PER_SUBJECT
        || registry.entries.len() > limits::COLUMNS + limits::SUBJECTS
}
