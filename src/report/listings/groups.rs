//! The table of the observation groups.

use crate::cohort::{Cohort, GroupSizes, Schedule};
use crate::groups::Visits;
use crate::language::tr;
use crate::report::{ReportTable, Title, column, row, words};

/// A row for each group. `visits` has an entry for each group, and `proven` says that no schedule
/// has fewer groups or less shortfall, which affects the note on a small group.
pub fn groups(
    cohort: &Cohort,
    schedule: &Schedule,
    visits: &[Visits],
    sizes: GroupSizes,
    proven: bool,
) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::Groups,
        &[
            column::GROUP,
            column::SUBJECT,
            column::PERIOD,
            column::SIZE,
            column::STUDENTS,
            column::VISITS,
            column::NOTE,
        ],
    );
    for (index, (group, visits)) in schedule.groups.iter().zip(visits).enumerate() {
        let subject = &cohort.subjects[group.subject];
        let mut notes = Vec::new();
        if group.members.len() < sizes.least {
            let why = words::groups::why_small(cohort, schedule, index, sizes, proven);
            notes.push(tr!("report-group-small", why));
        }
        notes.extend(words::groups::missing_visits(visits, subject));
        let members: Vec<String> =
            group.members.iter().map(|&member| cohort.students[member].label()).collect();
        table.push(row![
            group.name(cohort),
            subject,
            group.period.number(),
            members.len(),
            members.join(", "),
            words::groups::visits(cohort, visits),
            notes.join("; ")
        ]);
    }
    table
}
