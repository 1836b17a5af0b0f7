//! One self-contained printable page. The templates escape every value.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::contents::Contents;
use super::data::ExportData;
use crate::cohort::{Cohort, Contacts};
use crate::groups;
use crate::report::{Table, listings, row, words};
use crate::text::{count, join_filled, without_controls};

/// The tables that the report shows, and which of their columns.
const SECTIONS: [(&str, &[&str]); 7] = [
    ("Unplaced", &["Id", "Name", "Why", "What to do"]),
    ("Changes", &["Id", "Name", "Change", "Before", "Now"]),
    ("To tell", &["Who", "Name", "What has changed"]),
    ("Students", &["Id", "Name", "Status", "School id", "School", "Teaches", "Supervisors"]),
    ("Groups", &["Group", "Period", "Students", "Visits", "Note"]),
    (
        "Draw",
        &[
            "Number",
            "Id",
            "Name",
            "Own number",
            "Priority",
            "Result",
            "Had a place, which comes first",
            "Why not placed in turn",
        ],
    ),
    ("Statement", &["Teacher", "School", "Subjects", "Students", "Hours", "Amount"]),
];

pub fn report(data: &ExportData, contents: &Contents) -> String {
    let caution = html! { @if let Some(caution) = &contents.caution { p.caution { (caution) } } };
    let sections = SECTIONS.map(|(title, columns)| {
        let columns = [columns, &[words::travel_heading(data.cohort)]].concat();
        let found =
            contents.tables.iter().find(|table| table.title == title && !table.rows.is_empty());
        found.map(|found| with_addresses(data.cohort, found.select(&columns)))
    });
    let anchor = |title: &str| title.to_lowercase().replace(' ', "-");
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { "Placement: " (data.name) }
                style { (PreEscaped(include_str!("report.css"))) }
            }
            body {
                h1 { "Placement: " (data.name) }
                (caution)
                ul.summary { @for line in &contents.summary { li { (line) } } }
                nav {
                    "Contents: " a href="#demand" { "Demand and supply" }
                    @for section in sections.iter().flatten() { " · " a href={ "#" (anchor(section.title)) } { (section.title) } }
                    " · " a href="#schools" { "A page per school" }
                }
                (chart(data))
                @for found in sections.iter().flatten() { section id=(anchor(found.title)) { h2 { (found.title) } (table(found)) } }
                div #schools {}
                (school_pages(data, &caution))
            }
        }
    };
    without_controls(&page.into_string())
}

/// Where schools share a name, a reader knows them by their addresses rather than their ids.
fn with_addresses(cohort: &Cohort, mut table: Table) -> Table {
    let position = |header| table.headers.iter().position(|own| own == header);
    let Some((id, name)) = position("School id").zip(position("School")) else { return table };
    let (schools, contacts) = (cohort.school_ids(), Contacts::new(cohort));
    for row in &mut table.rows {
        if let Some(&school) = schools
            .get(&*row[id].to_string())
            .filter(|&&school| cohort.schools[school].name_repeats)
        {
            let parts = [
                &*cohort.schools[school].name,
                contacts.school(school).address,
                &cohort.schools[school].town.text,
            ];
            row[name] = join_filled(&parts, ", ").into();
        }
    }
    table
}

fn table(table: &Table) -> Markup {
    html! {
        table {
            thead { tr { @for header in &table.headers { th { (header) } } } }
            tbody { @for row in &table.rows { tr { @for value in row { td { (value) } } } } }
        }
    }
}

fn chart(data: &ExportData) -> Markup {
    let mut demand = listings::demand(data.cohort, &data.outcome.plan);
    demand.retain(|demand| demand.students > 0);
    // A subject with places to spare must not flatten the others.
    let most = demand.first().map_or(1, |demand| demand.students * 2);
    let bar = |class: &str, length: usize| html! { span class={ "bar " (class) } style={ "width:" (format!("{:.1}", 70.0 * length.min(most) as f64 / most as f64)) "%" } {} };
    html! {
        h2 #demand { "Demand and supply" }
        p.legend { span.bar.placed {} " placed " span.bar.unplaced {} " unplaced " span.bar.places {} " places" }
        table.chart {
            @for demand in &demand {
                tr {
                    th { (data.cohort.subjects[demand.subject]) }
                    td {
                        div { (bar("placed", demand.students - demand.unplaced)) (bar("unplaced", demand.unplaced)) " " (count(demand.students, "student")) @if demand.unplaced > 0 { ", " (demand.unplaced) " unplaced" } }
                        div { (bar("places", demand.places)) " " (count(demand.places, "place")) }
                    }
                }
            }
        }
    }
}

/// A page for each school that gets a trainee or a visit, with nothing about other schools.
fn school_pages(data: &ExportData, caution: &Markup) -> Markup {
    let (cohort, plan, schedule) = (data.cohort, &data.outcome.plan, &data.groups.schedule);
    let contacts = Contacts::new(cohort);
    let mut visitors =
        vec![Table::new("Visits", &["Group", "Period", "Students"]); cohort.schools.len()];
    for (group, visits) in schedule.groups.iter().zip(groups::visits(cohort, schedule)) {
        let members: Vec<&str> =
            group.members.iter().map(|&member| cohort.students[member].name_or_id()).collect();
        visits.schools.iter().for_each(|&school| {
            visitors[school].push(row![
                group.name(cohort),
                group.period.number(),
                members.join(", ")
            ])
        });
    }
    let trainees = plan.by_school(cohort).into_iter().map(|here| {
        let mut table = Table::new("Trainees", &["Id", "Name", "Teaches", "Supervisors"]);
        for (student, seat) in here {
            table.push(row![
                &cohort.students[student].id,
                &cohort.students[student].name,
                words::taught(cohort, student, seat),
                words::supervisors(cohort, plan, student).join(", ")
            ]);
        }
        table.select(&["Id", "Name", "Teaches", "Supervisors"])
    });
    html! {
        @for (index, (trainees, visitors)) in trainees.zip(&visitors).enumerate().filter(|(_, (trainees, visitors))| trainees.rows.len() + visitors.rows.len() > 0) {
            @let school = &cohort.schools[index];
            @let contact = contacts.school(index);
            @let details = [school.id.as_str(), &school.school_type.text, contact.address, &school.town.text, contact.quickest().unwrap_or_default()];
            section.school {
                p.term { "Placement: " (data.name) }
                h2 { (cohort.school_label(index)) }
                p { (join_filled(&details, " · ")) }
                (caution)
                @if !trainees.rows.is_empty() { h3 { "Trainees teaching at your school" } (table(&trainees)) }
                @if !visitors.rows.is_empty() { h3 { "Groups coming to observe" } (table(visitors)) }
            }
        }
    }
}
