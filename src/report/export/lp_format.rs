//! MAX-TAP as an integer program in the CPLEX LP format, for other solvers.
//!
//! It is the published program, with a 0/1 variable `x` for each student and possible seat. It does
//! not use our model, whose classes would be harder to read.

use std::collections::BTreeMap;

use crate::cohort::{Cell, Cohort, SchoolIx, Seat, Slot, SubjectIx};
use crate::text::printable;

/// Readers of this format limit the length of a line.
const VARIABLES_PER_LINE: usize = 12;

/// The variables of the seats that take a place in each cell.
type VariablesByCell = BTreeMap<Cell, Vec<String>>;

pub fn integer_program(cohort: &Cohort) -> String {
    let mut legend = String::new();
    let mut rows = String::new();
    let mut variables = Vec::new();
    let mut by_cell = VariablesByCell::new();
    for (index, student_number) in cohort.active().zip(1..) {
        let student = &cohort.students[index];
        let mut own_variables = Vec::new();
        for (seat, seat_number) in cohort.possible_seats(student).into_iter().zip(1..) {
            let variable = format!("x{student_number}_{seat_number}");
            let id = printable(&student.id);
            legend += &format!("\\ {variable}: {id} {}\n", describe(cohort, seat));
            for cell in seat.cells() {
                by_cell.entry(cell).or_default().push(variable.clone());
            }
            own_variables.push(variable);
        }
        let relation = if student.pin.is_some() { "=" } else { "<=" };
        rows += &format!(" student{student_number}: {} {relation} 1\n", sum(&own_variables));
        variables.extend(own_variables);
    }
    for school in 0..cohort.schools.len() {
        if cohort.schools[school].shares_places() {
            rows += &shared_teacher_rows(cohort, school, &by_cell);
        }
    }
    for ((&cell, seats), number) in by_cell.iter().zip(1..) {
        if let Some(places) = cohort.capacity(cell) {
            rows += &format!(" places{number}: {} <= {places}\n", sum(seats));
        }
    }
    let (minimum_rows, school_variables) = minimum_rows(cohort, &by_cell);
    rows += &minimum_rows;
    let mut text = format!("\\ MAX-TAP: place the most students\n{legend}");
    text += &format!("Maximize\n placed: {}\n", sum(&variables));
    text += &format!("Subject To\n{rows} zero: none = 0\nBinary\n");
    variables.extend(school_variables);
    for line in variables.chunks(VARIABLES_PER_LINE) {
        text += &format!(" {}\n", line.join(" "));
    }
    text + "End\n"
}

/// The rows for the minimums that no pin lifts, and their variables. A variable `u` is 1 if the
/// school takes anybody.
fn minimum_rows(cohort: &Cohort, by_cell: &VariablesByCell) -> (String, Vec<String>) {
    let pinned = cohort.pinned_schools();
    let mut rows = String::new();
    let mut variables = Vec::new();
    for (&Cell { school, slot }, seats) in by_cell {
        let minimum = cohort.minimum(school);
        if slot != Slot::Total || minimum == 1 || pinned.contains(&school) {
            continue;
        }
        let number = school + 1;
        let minus_seats = sum(seats).replace('+', "-");
        rows += &format!(" minimum{number}: {minimum} u{number} - {minus_seats} <= 0\n");
        rows += &format!(" used{number}: {} - {} u{number} <= 0\n", sum(seats), seats.len());
        variables.push(format!("u{number}"));
    }
    (rows, variables)
}

/// The rows for a school whose teachers' places span subjects. A variable `y` counts the
/// supervisions of one quota in one subject. It may be fractional, since integers then exist too.
fn shared_teacher_rows(cohort: &Cohort, index: SchoolIx, by_cell: &VariablesByCell) -> String {
    let school = &cohort.schools[index];
    let school_number = index + 1;
    let mut rows = String::new();
    // For each subject, the terms that subtract its `y` variables.
    let mut minus_shares: BTreeMap<SubjectIx, String> = BTreeMap::new();
    for (teacher, teacher_number) in school.staff.shared_places.capacities.iter().zip(1..) {
        let teacher_name = format!("{school_number}_{teacher_number}");
        let mut teacher_variables = Vec::new();
        for (quota, quota_number) in teacher.quotas.iter().zip(1..) {
            let name = format!("{teacher_name}_{quota_number}");
            let mut variables = Vec::new();
            for &subject in &quota.subjects {
                *minus_shares.entry(subject).or_default() += &format!("\n   - y{name}_{subject}");
                variables.push(format!("y{name}_{subject}"));
            }
            rows += &format!(" post{name}: {} <= {}\n", sum(&variables), quota.places);
            teacher_variables.extend(variables);
        }
        let total = teacher.total;
        rows += &format!(" teachers{teacher_name}: {} <= {total}\n", sum(&teacher_variables));
    }
    for &(subject, own_places) in &school.staff.shared_places.subjects {
        if let Some(seats) = by_cell.get(&Cell { school: index, slot: Slot::Subject(subject) }) {
            let terms = sum(seats) + &minus_shares[&subject];
            let places = own_places + school.unstaffed(subject);
            rows += &format!(" supervised{school_number}_{subject}: {terms} <= {places}\n");
        }
    }
    rows
}

/// The format has no empty sum, so one is written as `none`, a variable that is fixed at 0.
fn sum(variables: &[String]) -> String {
    let lines: Vec<String> =
        variables.chunks(VARIABLES_PER_LINE).map(|line| line.join(" + ")).collect();
    if lines.is_empty() { "none".to_owned() } else { lines.join("\n   + ") }
}

/// A seat in words, for a comment in a file.
pub fn describe(cohort: &Cohort, seat: Seat) -> String {
    let subjects = cohort.subject_names(seat.taught).join(" and ");
    printable(&format!("at {} teaching {subjects}", cohort.schools[seat.school].id))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use fastrand::Rng;

    use super::*;
    use crate::testing::random;

    /// A row of the file. Each term is a variable with its coefficient.
    struct ParsedRow {
        terms: Vec<(String, i32)>,
        is_equation: bool,
        limit: i32,
    }

    fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
        text.split_once(start).unwrap().1.split_once(end).unwrap().0
    }

    fn parse_rows(text: &str) -> Vec<ParsedRow> {
        let mut words = between(text, "Subject To\n", "Binary\n").split_whitespace();
        let mut rows = Vec::new();
        let mut terms = Vec::new();
        let mut sign = 1;
        while let Some(word) = words.next() {
            match word {
                "-" => sign = -1,
                "=" | "<=" => {
                    let limit = words.next().unwrap().parse().unwrap();
                    let terms = std::mem::take(&mut terms);
                    rows.push(ParsedRow { terms, is_equation: word == "=", limit });
                }
                _ if word == "+" || word.ends_with(':') => sign = 1,
                _ => match word.parse::<i32>() {
                    Ok(factor) => sign *= factor,
                    Err(_) => terms.push((word.to_owned(), sign)),
                },
            }
        }
        rows
    }

    /// Whether the chosen `x` variables satisfy the rows, for some values of the others.
    ///
    /// While a row is over its limit, this tries each of those that the row subtracts.
    fn is_feasible(rows: &[ParsedRow], values: &mut BTreeMap<String, i32>) -> bool {
        let activity = |row: &ParsedRow| -> i32 {
            row.terms.iter().map(|(name, sign)| sign * values.get(name).unwrap_or(&0)).sum()
        };
        let can_rise = |(name, sign): &&(String, i32)| *sign < 0 && !name.starts_with('x');
        let can_fall = |row: &ParsedRow| row.terms.iter().any(|term| can_rise(&term));
        let exceeded = rows.iter().filter(|row| activity(row) > row.limit);
        let Some(row) = exceeded.min_by_key(|row| can_fall(row)) else {
            return rows.iter().all(|row| !row.is_equation || activity(row) == row.limit);
        };
        row.terms.iter().filter(can_rise).any(|(name, _)| {
            *values.entry(name.clone()).or_default() += 1;
            let works = is_feasible(rows, values);
            *values.entry(name.clone()).or_default() -= 1;
            works
        })
    }

    /// The feasible solutions, each as the legend's texts of its variables.
    fn solutions(text: &str) -> BTreeSet<BTreeSet<String>> {
        let rows = parse_rows(text);
        let mut choices: Vec<Vec<&str>> = vec![Vec::new()];
        let student_rows = rows.iter().take(text.matches("\n student").count());
        for row in student_rows {
            for chosen in choices.clone() {
                for (name, _) in row.terms.iter().filter(|(name, _)| name != "none") {
                    choices.push([chosen.as_slice(), &[name.as_str()]].concat());
                }
            }
        }
        choices.retain(|chosen| {
            is_feasible(&rows, &mut chosen.iter().map(|&name| (name.to_owned(), 1)).collect())
        });
        let meaning = |name: &&str| between(text, &format!("\\ {name}: "), "\n").to_owned();
        choices.iter().map(|chosen| chosen.iter().map(meaning).collect()).collect()
    }

    #[test]
    fn the_solutions_of_the_file_are_exactly_the_valid_plans() {
        let mut with_shared_teachers = 0;
        for seed in 0..300 {
            let rng = &mut Rng::with_seed(seed);
            let mut cohort = random::small(rng);
            cohort.students.truncate(4);
            if seed % 3 == 0 {
                random::add_pins(&mut cohort, rng);
            }
            if seed % 2 == 0 {
                random::add_minimums(&mut cohort, rng);
            }
            let mut plans = BTreeSet::new();
            random::every_plan(&cohort, &mut |plan| {
                let in_words = |(student, seat): (usize, Seat)| {
                    format!("{} {}", cohort.students[student].id, describe(&cohort, seat))
                };
                plans.insert(plan.seats().map(in_words).collect());
            });
            let text = integer_program(&cohort);
            assert_eq!(solutions(&text), plans, "seed {seed}");
            with_shared_teachers += usize::from(text.contains("supervised"));

            let seat_variables = |section: &str| -> Vec<String> {
                let words = section.split_whitespace().filter(|word| word.starts_with('x'));
                words.map(str::to_owned).collect()
            };
            let in_legend = between(&text, "students\n", "Maximize").replace(':', "");
            let in_legend = seat_variables(&in_legend);
            assert_eq!(seat_variables(between(&text, "Maximize", "Subject To")), in_legend);
            assert_eq!(seat_variables(between(&text, "Binary", "End")), in_legend);
        }
        assert!(with_shared_teachers > 30);
    }
}
