//! What messages call a column, which is a header that the importer accepts in that language.

use super::columns::Field;
use super::table_kind::{Request, TableKind};
use crate::language::{Message, msg};

impl TableKind {
    /// A sentence for each required column that is missing, given a test for the fields present.
    pub fn describe_missing(self, has: impl Fn(Field) -> bool) -> Vec<Message> {
        let describe = |request| match request {
            Request::Column(field) => {
                msg!("input-missing-column", header = self.header_label(field))
            }
            Request::IdOrName => msg!(
                "input-missing-either-column",
                header = self.header_label(Field::Id),
                other = self.header_label(Field::Name)
            ),
        };
        self.missing_columns(has).map(describe).collect()
    }

    /// The header that the user should write for a field in this table. `SchoolRank` and
    /// `Destination` have no such header, and get a description instead.
    pub fn header_label(self, field: Field) -> Message {
        match field {
            Field::Id if matches!(self, Self::Choices | Self::Plan) => msg!("input-header-student"),
            Field::Id => msg!("input-header-id"),
            Field::Name if self == Self::Students => msg!("input-header-student-name"),
            Field::Name => msg!("input-header-name"),
            Field::FirstName => msg!("input-header-first-name"),
            Field::Surname => msg!("input-header-surname"),
            Field::Subject if self == Self::Students => msg!("input-header-subjects"),
            Field::Subject => msg!("input-header-subject"),
            Field::Subject1 => msg!("input-header-first-subject"),
            Field::Subject2 => msg!("input-header-second-subject"),
            Field::Schools => msg!("input-header-schools"),
            Field::Choice(rank) => msg!("input-header-choice", rank),
            Field::SchoolRank => msg!("input-header-school-rank"),
            Field::Rank => msg!("input-header-rank"),
            Field::Exclude => msg!("input-header-exclude"),
            Field::Previous => msg!("input-header-previous"),
            Field::Pin => msg!("input-header-pin"),
            Field::Priority => msg!("input-header-priority"),
            Field::With => msg!("input-header-with"),
            Field::Withdrawn => msg!("input-header-withdrawn"),
            Field::Type => msg!("input-header-type"),
            Field::Town if self == Self::Locations => msg!("input-header-name"),
            Field::Town => msg!("input-header-town"),
            Field::Total => msg!("input-header-total"),
            Field::Minimum => msg!("input-header-minimum"),
            Field::Teacher => msg!("input-header-teacher"),
            Field::Places => msg!("input-header-places"),
            Field::Substitute => msg!("input-header-substitute"),
            Field::School => msg!("input-header-school"),
            Field::TeacherTotal => msg!("input-header-teacher-total"),
            Field::Supervisor1 => msg!("input-header-first-supervisor"),
            Field::Supervisor2 => msg!("input-header-second-supervisor"),
            Field::Held => msg!("input-header-held"),
            Field::Text if self == Self::Settings => msg!("input-header-setting"),
            Field::Text => msg!("input-header-text"),
            Field::Means if self == Self::Settings => msg!("input-header-value"),
            Field::Means => msg!("input-header-means"),
            Field::Column => msg!("input-header-column"),
            Field::Home => msg!("input-header-home"),
            Field::Lat => msg!("input-header-lat"),
            Field::Lon => msg!("input-header-lon"),
            Field::Coordinates => msg!("input-header-coordinates"),
            Field::MaxTravel => msg!("input-header-max-travel"),
            Field::Draw => msg!("input-header-draw"),
            Field::District => msg!("input-header-district"),
            Field::Postcode => msg!("input-header-postcode"),
            Field::From => msg!("input-header-from"),
            Field::To => msg!("input-header-to"),
            Field::Minutes => msg!("input-header-minutes"),
            Field::Destination => msg!("input-header-destination"),
            Field::Closed => msg!("input-header-closed"),
            Field::Absent => msg!("input-header-absent"),
            Field::Who => msg!("input-header-who"),
            Field::Only => msg!("input-header-only"),
            Field::Never => msg!("input-header-never"),
            Field::Except => msg!("input-header-except"),
            Field::NoVisits => msg!("input-header-no-visits"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn the_importer_accepts_every_name_that_a_message_gives_to_a_table_or_a_column() {
        for language in Language::COMPLETE {
            for kind in TableKind::COHORT.into_iter().chain([TableKind::Plan]) {
                assert!(kind.is_named_in(&language.scope(|| kind.label().to_string())), "{kind:?}");
                let mut fields: Vec<Field> =
                    kind.columns().iter().map(|column| column.field).collect();
                if kind == TableKind::Students {
                    fields.push(Field::Choice(2));
                }
                for field in fields {
                    let header = language.scope(|| kind.header_label(field).to_string());
                    let found = kind.match_header(&header).map(|found| found.field);
                    assert_eq!(found, Some(field), "{header} in {kind:?}");
                }
            }
        }
    }
}
