//! The table of substitutions.

use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::limits;
use super::subjects::SubjectRegistry;
use super::table::Table;
use crate::cohort::Cohort;
use crate::text::number;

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
            diagnostics.fault(table.in_cell(
                row,
                empty,
                "names no subject. A rule needs a subject and its substitute.",
            ));
            continue;
        }
        let (subject, whole) =
            (registry.add_subject(row.at(from)), registry.find(row.at(to)).is_some());
        for name in row
            .at(to)
            .split(|letter| !whole && ",;|/".contains(letter))
            .map(str::trim)
            .filter(|name| !name.is_empty())
        {
            let rule = (subject, registry.add_subject(name));
            if rule.0 == rule.1 {
                diagnostics.fault(table.in_cell_part(
                    row,
                    to,
                    name,
                    "cannot stand in for itself. Name another subject.",
                ));
            } else if cohort.substitutions.iter().filter(|known| known.0 == subject).count()
                == limits::SUBSTITUTES_PER_SUBJECT
                || registry.entries.len() > limits::COLUMNS + limits::SUBJECTS
            {
                let message = format!(
                    "is over the limit of {} substitutes a subject or {} subjects. Remove some \
                     rules.",
                    limits::SUBSTITUTES_PER_SUBJECT,
                    limits::SUBJECTS
                );
                return diagnostics.fault(table.in_cell_part(row, to, name, message));
            } else if !cohort.substitutions.contains(&rule) {
                cohort.substitutions.push(rule);
                cohort.substitution_extra.push(row.values(&carried_columns));
            }
        }
    }
}
