//! The columns of a student list, above all those of a form's export.

use std::collections::BTreeSet;

use super::cell_checks::{Known, check_tentative_columns};
use super::warning::warn_of_carried;
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::directory::Directory;
use crate::input::files::sheet::Row;
use crate::input::subjects::SubjectRegistry;
use crate::input::table::{Basis, Table};
use crate::input::travel::KnownTowns;
use crate::input::vocabulary::keywords;

pub fn infer_columns(
    table: &mut Table,
    directory: Option<&Directory>,
    registry: &SubjectRegistry,
    towns: &KnownTowns,
    diagnostics: &mut Diagnostics,
) {
    drop_idle_rank(table);
    check_tentative_columns(table, Known { schools: directory, towns: Some(towns) }, diagnostics);
    take_name_question(table);
    take_subject_questions(table, registry);
    let Some(directory) = directory else { return };
    directory.set_hints(false);
    take_rank_grid(table, directory, diagnostics);
    let holding: Vec<usize> = table
        .undecided_columns()
        .into_iter()
        .filter(|&column| holds_schools(table, column, directory))
        .collect();
    take_choice_questions(table, &holding);
    for column in table.undecided_columns() {
        let header = &table.headers[column];
        let list_field =
            if keywords::NOT_A_CHOICE.is_in(header) { Field::Exclude } else { Field::Schools };
        let asks_for_a_school = keywords::SCHOOL.is_in(header)
            || keywords::rank_in(header).is_some()
            || !stem(header).is_empty();
        if holding.contains(&column) {
            warn_of_carried(table, column, "schools", list_field, diagnostics);
        } else if !keywords::SEX.is_in(header)
            && table.mostly(column, |cell| registry.is_named_in(cell))
        {
            let has_one = table.subject_column().is_some();
            warn_of_carried(
                table,
                column,
                "subjects",
                if has_one { Field::Subject2 } else { Field::Subject },
                diagnostics,
            );
        } else if keywords::CHOICE.is_in(header)
            && asks_for_a_school
            && table.cells(column).next().is_some()
        {
            let holds_ranks = table.cells(column).all(|cell| keywords::rank_in_cell(cell).is_ok());
            warn_of_carried(
                table,
                column,
                "wishes",
                if holds_ranks { Field::SchoolRank } else { list_field },
                diagnostics,
            );
        }
    }
}

/// A rank belongs to a row per choice. Where each student has one row, it is the office's own.
fn drop_idle_rank(table: &mut Table) {
    let repeats = table
        .column(Field::Id)
        .or(table.column(Field::Name))
        .is_some_and(|column| table.has_repeats(column));
    if let Some(column) =
        table.column(Field::Rank).filter(|&column| !repeats && table.bases[column] != Basis::Answer)
    {
        table.decide(column, None);
    }
}

fn filled_under(table: &Table, hint: keywords::Keywords) -> Vec<usize> {
    let fits = |&column: &usize| {
        hint.is_in(&table.headers[column]) && table.cells(column).next().is_some()
    };
    table.undecided_columns().into_iter().filter(fits).collect()
}

/// "What is your name?", where nothing else tells the students apart. An anonymous form leaves its
/// own name column empty.
fn take_name_question(table: &mut Table) {
    let is_filled =
        |field| table.column(field).is_some_and(|column| table.cells(column).next().is_some());
    if [Field::Id, Field::Name, Field::Surname].into_iter().any(is_filled) {
        return;
    }
    let mut asking = filled_under(table, keywords::PERSONS_NAME);
    asking.retain(|&column| {
        !keywords::SCHOOL.is_in(&table.headers[column])
            && !keywords::SUBJECT.is_in(&table.headers[column])
    });
    match *asking {
        [column] => {
            table.column(Field::Name).into_iter().for_each(|empty| table.decide(empty, None));
            table.decide(column, Some(Field::Name));
        }
        _ => table
            .response_numbers()
            .into_iter()
            .for_each(|column| table.decide(column, Some(Field::Id))),
    }
}

/// "Which subjects do you study?", or a question for the first and one for the second.
fn take_subject_questions(table: &mut Table, registry: &SubjectRegistry) {
    let has_first = |table: &Table| table.subject_column().is_some();
    let mut asking = filled_under(table, keywords::SUBJECT);
    // With no subject column the lists cannot be read at all, so then the header alone will do.
    if has_first(table) || asking.len() > 2 {
        asking.retain(|&column| table.mostly(column, |cell| registry.is_named_in(cell)));
    }
    for &column in &asking {
        let field = match keywords::rank_in(&table.headers[column]) {
            _ if asking.len() == 1 && !has_first(table) => Field::Subject,
            Some(1) if !has_first(table) => Field::Subject1,
            Some(2) if table.column(Field::Subject2).is_none() => Field::Subject2,
            _ => continue,
        };
        table.decide(column, Some(field));
    }
}

fn holds_schools(table: &Table, column: usize, directory: &Directory) -> bool {
    let header = &table.headers[column];
    // Where the schools are numbered, so is many a column that has nothing to do with them.
    let is_telling = |cell: &str| cell.len() > 2 || !cell.bytes().all(|byte| byte.is_ascii_digit());
    table.mostly(column, |cell| directory.is_named_in(cell))
        && (table.cells(column).any(is_telling) && !table.counts_rows(column)
            || keywords::SCHOOL.is_in(header)
            || keywords::CHOICE.is_in(header))
}

/// A column per school, with its rank in the cells.
fn take_rank_grid(table: &mut Table, directory: &Directory, diagnostics: &mut Diagnostics) {
    let mut grid = table.undecided_columns();
    grid.retain(|&column| directory.in_header(&table.headers[column]).is_ok());
    let Some(&first) = grid.iter().find(|&&column| table.cells(column).next().is_some()) else {
        return;
    };
    // A school of the same question that is not in the school list must be a fault, not a column
    // passed over.
    let (others, question) = (grid.len() - 1, stem(&table.headers[first]));
    let is_sibling = |column: &usize| {
        !question.is_empty() && stem(&table.headers[*column]) == question && !grid.contains(column)
    };
    grid.extend(table.undecided_columns().into_iter().filter(is_sibling).collect::<Vec<_>>());
    let holds_ranks =
        |&column: &usize| table.cells(column).all(|cell| keywords::rank_in_cell(cell).is_ok());
    // Marks out of five and kilometres are numbers too, but they tie, and many a row has no 1.
    let is_ranking = |row: &&Row| {
        let ranks: Vec<u32> = grid
            .iter()
            .filter_map(|&column| keywords::rank_in_cell(row.at(column)).ok().flatten())
            .collect();
        ranks.is_empty() || ranks.contains(&1) && BTreeSet::from_iter(&ranks).len() == ranks.len()
    };
    let are_ranks = grid.iter().all(holds_ranks)
        && 4 * table.rows.iter().filter(is_ranking).count() >= 3 * table.rows.len();
    let header = &table.headers[first];
    let with_others = format!("names a school, as do {others} more of the headers");
    let is_taken = are_ranks && !has_list(table) && !keywords::NOT_A_CHOICE.is_in(stem(header));
    if !is_taken {
        diagnostics.warn(table.ask_about_column(
            first,
            format!(
                "{with_others}, but they are only carried along. If they hold ranks or ticks \
                     that should count, say that each means school-rank."
            ),
        ));
    } else if !keywords::CHOICE.is_in(header) {
        diagnostics.warn(table.ask_about_column(
            first,
            format!("{with_others}. Their cells are taken for ranks, with 1 for the best."),
        ));
    }
    grid.into_iter().for_each(|column| table.decide(column, is_taken.then_some(Field::SchoolRank)));
}

/// The question in "Rank the schools [ZŠ Pažitná]".
fn stem(header: &str) -> &str {
    ["[", "->", " - ", ": "]
        .iter()
        .find_map(|mark| header.split_once(mark))
        .map_or("", |(question, _)| question)
}

fn has_list(table: &Table) -> bool {
    table
        .fields
        .iter()
        .any(|field| matches!(field, Some(Field::Schools | Field::Choice(_) | Field::SchoolRank)))
}

/// "Which school would you prefer? [2nd choice]", or one question for the whole list.
fn take_choice_questions(table: &mut Table, holding: &[usize]) {
    let is_wish = |column: usize| keywords::CHOICE.is_in(&table.headers[column]);
    let wanted: Vec<usize> = holding
        .iter()
        .copied()
        .filter(|&column| !keywords::NOT_A_CHOICE.is_in(&table.headers[column]))
        .collect();
    // "School in year 1" has a number too, so a rank needs a word for a wish, or a form's brackets
    // or code around it.
    let may_rank = |&&column: &&usize| {
        is_wish(column)
            || table.headers[column].ends_with([']', ')'])
            || !table.headers[column].contains(' ')
    };
    let ranked: Vec<(usize, u32)> = wanted
        .iter()
        .filter(may_rank)
        .filter_map(|&column| Some((column, keywords::rank_in(&table.headers[column])?)))
        .collect();
    let ranks: BTreeSet<u32> = ranked.iter().map(|&(_, rank)| rank).collect();
    let are_free = ranks.len() == ranked.len()
        && ranks.iter().all(|&rank| table.column(Field::Choice(rank)).is_none());
    if are_free
        && table.column(Field::Schools).is_none()
        && (ranked.len() > 1 || ranked.iter().any(|&(column, _)| is_wish(column)))
    {
        return ranked
            .into_iter()
            .for_each(|(column, rank)| table.decide(column, Some(Field::Choice(rank))));
    }
    let wishes: Vec<usize> = wanted
        .into_iter()
        .filter(|&column| is_wish(column) || table.column(Field::Rank).is_some())
        .collect();
    if let ([only], false) = (wishes.as_slice(), has_list(table)) {
        table.decide(*only, Some(Field::Schools));
    }
}

/// In the table with a row per choice, a column of small numbers is the rank, or else it is named.
pub fn infer_rank_column(table: &mut Table, diagnostics: &mut Diagnostics) {
    for column in table.undecided_columns() {
        if table.column(Field::Rank).is_none()
            && table.mostly(column, |cell| cell.len() < 4 && keywords::rank_in_cell(cell).is_ok())
        {
            match keywords::CHOICE.is_in(&table.headers[column]) {
                true => table.decide(column, Some(Field::Rank)),
                false => warn_of_carried(table, column, "ranks", Field::Rank, diagnostics),
            }
        }
    }
}
