//! The two problems in the formats that other solvers read.

use std::collections::BTreeMap;

use varisat::CnfFormula;

use crate::cohort::{Cell, Cohort, Plan, Seat, Slot, SubjectIx};
use crate::model::{Column, ModelOptions, Requirement};
use crate::optimise::Encoding;
use crate::rules;
use crate::text::printable;

fn describe(cohort: &Cohort, seat: Seat) -> String {
    printable(&format!(
        "at {} teaching {}",
        cohort.schools[seat.school].id,
        cohort.subject_names(seat.taught).join(" and ")
    ))
}

/// Readers of this format limit the length of a line. `none` is a variable held at 0, for empty sums.
fn sum(variables: &[String]) -> String {
    let lines: Vec<String> = variables.chunks(12).map(|line| line.join(" + ")).collect();
    if lines.is_empty() { "none".to_owned() } else { lines.join("\n   + ") }
}

/// The chapter's program: a 0/1 variable for each student and option.
pub fn integer_program(cohort: &Cohort) -> String {
    let (mut legend, mut rows, mut all) = (String::new(), String::new(), Vec::new());
    let mut by_cell: BTreeMap<Cell, Vec<String>> = BTreeMap::new();
    for (student, number) in cohort.active().map(|student| &cohort.students[student]).zip(1..) {
        let first = all.len();
        for (seat, option) in cohort.possible_seats(student).into_iter().zip(1..) {
            let variable = format!("x{number}_{option}");
            legend +=
                &format!("\\ {variable}: {} {}\n", printable(&student.id), describe(cohort, seat));
            seat.cells().for_each(|cell| by_cell.entry(cell).or_default().push(variable.clone()));
            all.push(variable);
        }
        rows += &format!(
            " student{number}: {} {} 1\n",
            sum(&all[first..]),
            if student.pin.is_some() { "=" } else { "<=" }
        );
    }
    rows += &teachers_rows(cohort, &by_cell);
    for ((cell, variables), number) in by_cell.into_iter().zip(1..) {
        if let Some(places) = cohort.capacity(cell) {
            rows += &format!(" places{number}: {} <= {places}\n", sum(&variables));
        }
    }
    let binaries: String = all.chunks(12).map(|line| format!(" {}\n", line.join(" "))).collect();
    format!(
        "\\ MAX-TAP: place the most students\n{legend}Maximize\n placed: {}\nSubject To\n{rows} zero: none = 0\nBinary\n{binaries}End\n",
        sum(&all)
    )
}

/// Where places span subjects: a variable for the supervisions of each post in each subject. They may be fractions,
/// since whole ones then exist too.
fn teachers_rows(cohort: &Cohort, by_cell: &BTreeMap<Cell, Vec<String>>) -> String {
    let mut rows = String::new();
    for (index, school) in
        cohort.schools.iter().enumerate().filter(|(_, school)| school.shares_places())
    {
        let mut by_subject: BTreeMap<SubjectIx, String> = BTreeMap::new();
        for (pool, number) in school.staff.shared_places.capacities.iter().zip(1..) {
            let mut of_pool = Vec::new();
            for (post, place) in pool.quotas.iter().zip(1..) {
                let (name, first) = (format!("{}_{number}_{place}", index + 1), of_pool.len());
                for &subject in &post.subjects {
                    *by_subject.entry(subject).or_default() += &format!("\n   - y{name}_{subject}");
                    of_pool.push(format!("y{name}_{subject}"));
                }
                rows += &format!(" post{name}: {} <= {}\n", sum(&of_pool[first..]), post.places);
            }
            rows +=
                &format!(" teachers{}_{number}: {} <= {}\n", index + 1, sum(&of_pool), pool.total);
        }
        for &(subject, own) in &school.staff.shared_places.subjects {
            if let Some(seats) = by_cell.get(&Cell { school: index, slot: Slot::Subject(subject) })
            {
                let own = own + school.unstaffed(subject);
                rows += &format!(
                    " supervised{}_{subject}: {}{} <= {own}\n",
                    index + 1,
                    sum(seats),
                    by_subject[&subject]
                );
            }
        }
    }
    rows
}

/// Satisfiable exactly when everyone can be placed.
pub fn formula(cohort: &Cohort) -> anyhow::Result<Vec<u8>> {
    let fixed = Plan::default();
    let model =
        rules::build_model(&ModelOptions::new(cohort, 0, &fixed, &|_| Requirement::MustBePlaced));
    let size: u64 = model
        .program
        .rows
        .iter()
        .map(|row| Encoding::estimated_clauses(row, &model.program.columns))
        .sum();
    anyhow::ensure!(
        size <= 50_000_000,
        "the DIMACS formula would have some {size} clauses, and the limit is 50 million"
    );
    let mut formula = CnfFormula::new();
    let encoding = Encoding::new(&mut formula, &model.program);
    for row in &model.program.rows {
        encoding.add_row(&mut formula, row, false);
    }
    let mut text = "c FULL-TAP: can every student be placed?\nc As many students of a class take a seat as there are true variables on its line.\n".to_owned();
    for (class, number) in model.classes.iter().zip(1..) {
        let members: Vec<&str> =
            class.members.iter().map(|&member| cohort.students[member].id.as_str()).collect();
        text += &format!("c class {number}: {}\n", printable(&members.join(" ")));
        for column in class.columns.clone() {
            if let Column::Seat { seat, .. } = model.columns[column] {
                let variables: Vec<String> = encoding.columns[column]
                    .iter()
                    .map(|literal| literal.to_dimacs().to_string())
                    .collect();
                text += &format!("c   {}: {}\n", describe(cohort, seat), variables.join(" "));
            }
        }
    }
    let mut bytes = text.into_bytes();
    varisat::dimacs::write_dimacs(&mut bytes, &formula)?;
    Ok(bytes)
}
