//! The printable report, as one self-contained HTML file.
//!
//! It has the summary, the settings, a chart of demand and supply, the main tables, and a page for
//! each school. The `maud` templates escape every value.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::contents::Contents;
use super::data::ExportData;
use crate::cohort::{Cohort, Contacts, Plan, SchoolIx, Seat, Setting, StudentIx, Unit};
use crate::groups;
use crate::input::TableKind;
use crate::language::{Language, Message, MessageId, tr};
use crate::report::{ReportTable, Title, column, listings, row, words};
use crate::text::{join_filled, without_controls};

/// The title of each table that the report shows, and the columns to show.
const SECTIONS: [(Title, &[MessageId]); 7] = [
    (Title::Unplaced, &[column::ID, column::NAME, column::WHY, column::WHAT_TO_DO]),
    (Title::Changes, &[column::ID, column::NAME, column::CHANGE, column::BEFORE, column::NOW]),
    (Title::ToTell, &[column::WHO, column::RECIPIENT, column::WHAT_HAS_CHANGED]),
    (
        Title::Students,
        &[
            column::ID,
            column::NAME,
            column::STATUS,
            column::SCHOOL_ID,
            column::SCHOOL,
            column::TEACHES,
            column::SUPERVISORS,
        ],
    ),
    (
        Title::Groups,
        &[column::GROUP, column::PERIOD, column::STUDENTS, column::VISITS, column::NOTE],
    ),
    (
        Title::Draw,
        &[
            column::DRAW_NUMBER,
            column::ID,
            column::NAME,
            column::OWN_NUMBER,
            column::PRIORITY,
            column::RESULT,
            column::HAD_PLACE,
            column::WHY_NOT_IN_TURN,
        ],
    ),
    (
        Title::Statement,
        &[
            column::TEACHER,
            column::SCHOOL,
            column::SUPERVISED,
            column::STUDENTS,
            column::HOURS,
            column::AMOUNT,
        ],
    ),
];

/// The width of the longest bar in the chart, as a percentage of its table cell.
const MAX_BAR_WIDTH: f64 = 70.0;

pub fn report(data: &ExportData, contents: &Contents) -> String {
    let caution = html! { @if let Some(caution) = &contents.caution { p.caution { (caution) } } };
    let sections = sections(data.cohort, contents);
    let title = tr!("report-title", name = data.name);
    let page = html! {
        (DOCTYPE)
        html lang=(Language::current().code()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) }
                style { (PreEscaped(include_str!("report.css"))) }
            }
            body {
                h1 { (title) }
                (caution)
                ul.summary { @for line in &contents.summary { li { (line) } } }
                nav {
                    (tr!("report-contents")) ": " a href="#demand" { (tr!("report-demand")) }
                    @for section in &sections {
                        " · " a href={ "#" (section.title.name()) } { (section.title) }
                    }
                    " · " a href="#schools" { (tr!("report-school-pages")) }
                }
                (settings(data.cohort))
                (chart(data))
                @for section in &sections {
                    section id=(section.title.name()) { h2 { (section.title) } (table(section)) }
                }
                div #schools {}
                (school_pages(data, &title, &caution))
            }
        }
    };
    without_controls(&page.into_string())
}

/// Selects the tables and columns that `SECTIONS` names. Empty tables are left out.
fn sections(cohort: &Cohort, contents: &Contents) -> Vec<ReportTable> {
    let mut sections = Vec::new();
    for (title, columns) in SECTIONS {
        let mut tables = contents.tables.iter();
        if let Some(table) = tables.find(|table| table.title == title && !table.rows.is_empty()) {
            // The travel column is shown in any table that has it.
            let columns = [columns, &[column::travel(cohort)]].concat();
            sections.push(with_addresses(cohort, table.select(&columns)));
        }
    }
    sections
}

/// Adds the address to each school name that several schools share, because readers know the
/// addresses better than the ids.
fn with_addresses(cohort: &Cohort, mut table: ReportTable) -> ReportTable {
    let (Some(id_column), Some(name_column)) =
        (table.position(column::SCHOOL_ID), table.position(column::SCHOOL))
    else {
        return table;
    };
    let school_ids = cohort.school_ids();
    let contacts = Contacts::new(cohort);
    for row in &mut table.rows {
        let Some(&index) = school_ids.get(&*row[id_column].to_string()) else { continue };
        let school = &cohort.schools[index];
        if school.name_repeats {
            let parts = [&*school.name, contacts.school(index).address, &school.town.text];
            row[name_column] = join_filled(&parts, ", ").into();
        }
    }
    table
}

fn table(table: &ReportTable) -> Markup {
    html! {
        table {
            thead { tr { @for header in &table.headers { th { (header) } } } }
            tbody { @for row in &table.rows { tr { @for value in row { td { (value) } } } } }
        }
    }
}

/// The office's rules, and the settings that it has set and that bear on the plan, in words.
fn settings(cohort: &Cohort) -> Markup {
    let settings: Vec<_> =
        cohort.settings.iter().filter(|(setting, _)| setting.affects_plan()).collect();
    html! {
        @if !cohort.office_rules.is_empty() {
            h2 { (TableKind::Rules.label()) }
            ul { @for rule in &cohort.office_rules { li { (words::rule_with_exceptions(cohort, rule)) } } }
        }
        @if !settings.is_empty() {
            h2 { (TableKind::Settings.label()) }
            ul {
                @for (setting, value) in settings {
                    li { (setting.label()) ": " (setting_value(cohort, setting, value)) }
                }
            }
        }
    }
}

fn setting_value(cohort: &Cohort, setting: Setting, value: &str) -> Message {
    let unit = cohort.geography.unit;
    match (setting, cohort.settings.policy().max_travel) {
        (Setting::MaxTravel, Some(limit)) if unit != Unit::Towns => unit.describe(limit),
        _ => setting.describe_value(value),
    }
}

/// A bar chart that compares the students and the places in each subject.
fn chart(data: &ExportData) -> Markup {
    let mut demands = listings::demand(data.cohort, &data.outcome.plan);
    demands.retain(|demand| demand.students > 0);
    // The scale ends at twice the greatest demand. Longer bars are cut off, so that a
    // subject with many spare places does not make the other bars tiny.
    let scale = demands.first().map_or(1, |demand| demand.students * 2);
    html! {
        h2 #demand { (tr!("report-demand")) }
        p.legend {
            span.bar.placed {} " " (tr!("report-legend-placed")) " "
            span.bar.unplaced {} " " (tr!("report-legend-unplaced")) " "
            span.bar.places {} " " (tr!("report-legend-places"))
        }
        table.chart {
            @for demand in &demands {
                tr {
                    th { (data.cohort.subjects[demand.subject]) }
                    td {
                        div {
                            (bar("placed", demand.students - demand.unplaced, scale))
                            (bar("unplaced", demand.unplaced, scale))
                            " " (tr!("report-chart-students", count = demand.students))
                            @if demand.unplaced > 0 {
                                ", " (tr!("report-chart-unplaced", count = demand.unplaced))
                            }
                        }
                        div {
                            (bar("places", demand.places, scale))
                            " " (tr!("report-chart-places", count = demand.places))
                        }
                    }
                }
            }
        }
    }
}

fn bar(class: &str, value: usize, scale: usize) -> Markup {
    let width = MAX_BAR_WIDTH * value.min(scale) as f64 / scale as f64;
    html! { span class={ "bar " (class) } style=(format!("width:{width:.1}%")) {} }
}

/// A page for each school that gets a trainee or a visit. A page says nothing about other schools,
/// so that it can be handed to the school.
fn school_pages(data: &ExportData, title: &str, caution: &Markup) -> Markup {
    let cohort = data.cohort;
    let plan = &data.outcome.plan;
    let contacts = Contacts::new(cohort);
    let visitors_by_school = visitor_tables(data);
    let trainees_heading = tr!("report-school-trainees");
    let visitors_heading = tr!("report-school-visitors");
    html! {
        @for (school, seats) in plan.by_school(cohort).into_iter().enumerate() {
            @let trainees = trainee_table(cohort, plan, seats);
            @let visitors = &visitors_by_school[school];
            @if !trainees.rows.is_empty() || !visitors.rows.is_empty() {
                section.school {
                    p.term { (title) }
                    h2 { (cohort.school_label(school)) }
                    p { (school_details(cohort, &contacts, school)) }
                    (caution)
                    @if !trainees.rows.is_empty() {
                        h3 { (trainees_heading) }
                        (table(&trainees))
                    }
                    @if !visitors.rows.is_empty() {
                        h3 { (visitors_heading) }
                        (table(visitors))
                    }
                }
            }
        }
    }
}

fn school_details(cohort: &Cohort, contacts: &Contacts, index: SchoolIx) -> String {
    let school = &cohort.schools[index];
    let contact = contacts.school(index);
    let details = [
        school.id.as_str(),
        &school.school_type.text,
        contact.address,
        &school.town.text,
        contact.quickest().unwrap_or_default(),
    ];
    join_filled(&details, " · ")
}

fn trainee_table(cohort: &Cohort, plan: &Plan, seats: Vec<(StudentIx, Seat)>) -> ReportTable {
    let columns = [column::ID, column::NAME, column::TEACHES, column::SUPERVISORS];
    let mut table = ReportTable::with_columns(Title::Students, &columns);
    for (student, seat) in seats {
        table.push(row![
            &cohort.students[student].id,
            &cohort.students[student].name,
            words::taught(cohort, student, seat),
            words::supervisors(cohort, plan, student).join(", ")
        ]);
    }
    // Selecting drops the columns that are empty.
    table.select(&columns)
}

/// For each school, a table of the groups that visit it.
fn visitor_tables(data: &ExportData) -> Vec<ReportTable> {
    let cohort = data.cohort;
    let schedule = &data.groups.schedule;
    let empty = ReportTable::with_columns(
        Title::Groups,
        &[column::GROUP, column::PERIOD, column::STUDENTS],
    );
    let mut tables = vec![empty; cohort.schools.len()];
    for (group, visits) in schedule.groups.iter().zip(groups::visits(cohort, schedule)) {
        let members: Vec<&str> =
            group.members.iter().map(|&member| cohort.students[member].name_or_id()).collect();
        for &school in &visits.schools {
            let row = row![group.name(cohort), group.period.number(), members.join(", ")];
            tables[school].push(row);
        }
    }
    tables
}
