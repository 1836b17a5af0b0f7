//! Infers the columns of a student table whose headers are the questions of a form.
//!
//! No list of headers can cover such questions, so they are recognised by keywords in the header
//! together with what the cells hold.

use std::collections::{BTreeMap, BTreeSet};

use super::cell_checks::{Known, check_tentative_columns};
use super::warning::{advice_on_column, warn_of_carried};
use crate::cohort::BestRank;
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::directory::Directory;
use crate::input::files::sheet::Row;
use crate::input::ranking::parse_mark;
use crate::input::subjects::SubjectRegistry;
use crate::input::table::{Basis, Table};
use crate::input::travel::KnownTowns;
use crate::input::value_kind::ValueKind;
use crate::input::vocabulary::keywords;
use crate::language::msg;

/// `directory` is `None` if there is no school table. Columns of schools cannot be recognised then.
pub fn infer_columns(
    table: &mut Table,
    directory: Option<&Directory>,
    best_rank: BestRank,
    registry: &SubjectRegistry,
    towns: &KnownTowns,
    diagnostics: &mut Diagnostics,
) {
    drop_unrelated_rank(table);
    check_tentative_columns(table, Known { schools: directory, towns: Some(towns) }, diagnostics);
    take_name_question(table);
    take_subject_questions(table, registry);
    let Some(directory) = directory else { return };
    directory.set_hints(false);
    take_rank_grid(table, directory, best_rank, diagnostics);
    let mut school_columns = table.undecided_columns();
    school_columns.retain(|&column| holds_schools(table, column, directory));
    take_choice_questions(table, &school_columns);
    for column in table.undecided_columns() {
        warn_if_relevant(table, column, school_columns.contains(&column), registry, diagnostics);
    }
}

/// Warns of a carried column that seems to hold schools, subjects or choices.
fn warn_if_relevant(
    table: &mut Table,
    column: usize,
    has_schools: bool,
    registry: &SubjectRegistry,
    diagnostics: &mut Diagnostics,
) {
    let header = &table.headers[column];
    let list_field =
        if keywords::NOT_A_CHOICE.is_in(header) { Field::Exclude } else { Field::Schools };
    let asks_for_a_school = keywords::SCHOOL.is_in(header)
        || keywords::rank_in(header).is_some()
        || !question_of(header).is_empty();
    // "M" and "F" are common codes for subjects, so a column for the sex must be told apart.
    let may_be_subjects = !keywords::SEX.is_in(header);
    if has_schools && !keywords::CHOICE.is_in(header) {
        // The cells cannot tell whether the student wants these schools or must avoid them.
        let flag = format!("{header}=FIELD");
        let message = msg!("input-seems-schools").followed_by(msg!("input-role-of-schools", flag));
        diagnostics.warn(table.ask_about_column(column, message));
        table.decide(column, None);
    } else if has_schools {
        warn_of_carried(table, column, msg!("input-seems-schools"), list_field, diagnostics);
    } else if may_be_subjects && table.mostly(column, |cell| registry.is_named_in(cell)) {
        let field = if table.subject_column().is_some() { Field::Subject2 } else { Field::Subject };
        warn_of_carried(table, column, msg!("input-seems-subjects"), field, diagnostics);
    } else if keywords::CHOICE.is_in(header) && asks_for_a_school && table.is_filled(column) {
        let field = if holds_ranks(table, column) { Field::SchoolRank } else { list_field };
        warn_of_carried(table, column, msg!("input-seems-choices"), field, diagnostics);
    }
}

/// A column "rank" orders the rows of a student who has a row per choice. If every student has one
/// row, it must mean something else, and is carried along.
fn drop_unrelated_rank(table: &mut Table) {
    let Some(column) = table.column(Field::Rank) else { return };
    let students_repeat = table.id_or_name_column().is_some_and(|id| table.has_repeats(id));
    if !students_repeat && table.bases[column] != Basis::Answer {
        table.decide(column, None);
    }
}

/// The undecided columns that are not empty and have one of the keywords in their header.
fn filled_columns_with(table: &Table, keywords: keywords::Keywords) -> Vec<usize> {
    let mut columns = table.undecided_columns();
    columns.retain(|&column| keywords.is_in(&table.headers[column]) && table.is_filled(column));
    columns
}

/// Takes "What is your name?" for the name if nothing else tells the students apart, as when an
/// anonymous form leaves its own name column empty. Without such a question, the numbers of the
/// responses serve as ids.
fn take_name_question(table: &mut Table) {
    let is_filled = |field| table.column(field).is_some_and(|column| table.is_filled(column));
    if [Field::Id, Field::Name, Field::Surname].into_iter().any(is_filled) {
        return;
    }
    let mut questions = filled_columns_with(table, keywords::PERSONS_NAME);
    questions.retain(|&column| {
        let header = &table.headers[column];
        !keywords::SCHOOL.is_in(header) && !keywords::SUBJECT.is_in(header)
    });
    if let [column] = *questions {
        if let Some(empty) = table.column(Field::Name) {
            table.decide(empty, None);
        }
        table.decide(column, Some(Field::Name));
    } else if let Some(column) = table.response_numbers() {
        table.decide(column, Some(Field::Id));
    }
}

/// Recognises "Which subjects do you study?", or one question for the first subject and one for the
/// second.
fn take_subject_questions(table: &mut Table, registry: &SubjectRegistry) {
    let has_first = |table: &Table| table.subject_column().is_some();
    let mut questions = filled_columns_with(table, keywords::SUBJECT);
    // Without a subject column the table cannot be read at all, so then a fitting header is enough.
    // Otherwise the cells must hold known subjects too.
    if has_first(table) || questions.len() > 2 {
        questions.retain(|&column| table.mostly(column, |cell| registry.is_named_in(cell)));
    }
    for &column in &questions {
        let field = match keywords::rank_in(&table.headers[column]) {
            _ if questions.len() == 1 && !has_first(table) => Field::Subject,
            Some(1) if !has_first(table) => Field::Subject1,
            Some(2) if table.column(Field::Subject2).is_none() => Field::Subject2,
            _ => continue,
        };
        table.decide(column, Some(field));
    }
}

fn holds_schools(table: &Table, column: usize, directory: &Directory) -> bool {
    if !table.mostly(column, |cell| directory.is_named_in(cell)) {
        return false;
    }
    // If the schools' ids are small numbers, many unrelated columns seem to name schools. Such a
    // column counts only if its header agrees.
    let is_small_number =
        |cell: &str| cell.len() <= 2 && cell.bytes().all(|byte| byte.is_ascii_digit());
    let may_be_coincidence = table.cells(column).all(is_small_number) || table.counts_rows(column);
    let header = &table.headers[column];
    !may_be_coincidence || keywords::SCHOOL.is_in(header) || keywords::CHOICE.is_in(header)
}

fn holds_ranks(table: &Table, column: usize) -> bool {
    table.cells(column).all(|cell| table.holds(column, cell, ValueKind::Rank))
}

/// Recognises a grid question, which has a column for each school with that school's rank,
/// rating or tick in the cells.
fn take_rank_grid(
    table: &mut Table,
    directory: &Directory,
    best_rank: BestRank,
    diagnostics: &mut Diagnostics,
) {
    let mut grid = table.undecided_columns();
    grid.retain(|&column| directory.in_header(&table.headers[column]).is_ok());
    let Some(&first) = grid.iter().find(|&&column| table.is_filled(column)) else { return };
    let count = grid.len();
    let header = &table.headers[first];
    let question = question_of(header);
    // The other columns of the same question join the grid, so that a school which is missing from
    // the school table is a fault and is not silently ignored.
    for column in table.undecided_columns() {
        if !question.is_empty()
            && question_of(&table.headers[column]) == question
            && !grid.contains(&column)
        {
            grid.push(column);
        }
    }

    // An answer about one column of the grid holds for the others too.
    let is_answered = (0..table.headers.len()).any(|column| {
        table.fields[column] == Some(Field::SchoolRank)
            && question_of(&table.headers[column]) == question
    });
    let holds_ticks = |&column: &usize| {
        table.cells(column).all(|cell| table.holds(column, cell, ValueKind::YesOrNo))
    };
    let is_ticks = grid.iter().all(holds_ticks);
    let is_set_aside = (0..table.headers.len()).any(|column| {
        let header = &table.headers[column];
        table.bases[column] == Basis::Answer
            && question_of(header) == question
            && directory.in_header(header).is_ok()
    });
    if is_ticks && is_set_aside && !is_answered {
        return grid.into_iter().for_each(|column| table.decide(column, None));
    }
    let is_taken = is_answered
        || (is_ticks || is_ranking(table, &grid, best_rank))
            && !has_choices(table)
            && !keywords::asks_for_other_schools(question);
    if !is_taken {
        let advice = advice_on_column(table, first, Field::SchoolRank);
        let mut message = msg!("input-school-headers-unused", count).followed_by(advice);
        if best_rank == BestRank::One
            && !is_ticks
            && grid.iter().all(|&column| holds_ranks(table, column))
        {
            message = message.followed_by(msg!("input-set-highest"));
        }
        diagnostics.warn(table.ask_about_column(first, message));
    } else if !is_answered && !keywords::CHOICE.is_in(header) && best_rank == BestRank::One {
        let message = if is_ticks {
            msg!("input-school-headers-as-ticks", count)
        } else {
            msg!("input-school-headers-as-ranks", count)
        };
        diagnostics.warn(table.ask_about_column(first, message));
    }
    for column in grid {
        table.decide(column, is_taken.then_some(Field::SchoolRank));
    }
}

/// Whether the columns hold numbers that can be read as `best_rank` says. Ranks from 1 must be
/// proper rankings in at least three quarters of the rows: marks out of five and kilometres are
/// numbers too, but they have ties and often no 1. Any other scale is one that the user has set.
fn is_ranking(table: &Table, grid: &[usize], best_rank: BestRank) -> bool {
    let mark = |column: usize, cell: &str| {
        parse_mark(table.meant(column, cell, ValueKind::Rank), best_rank)
    };
    let is_proper = |row: &&Row| {
        let marks = grid.iter().filter_map(|&column| mark(column, row.at(column)).ok().flatten());
        let ranks: Vec<u32> = marks.map(|rank| rank as u32).filter(|&rank| rank > 0).collect();
        let has_ties = BTreeSet::from_iter(&ranks).len() < ranks.len();
        ranks.is_empty() || ranks.contains(&1) && !has_ties
    };
    grid.iter().all(|&column| table.cells(column).all(|cell| mark(column, cell).is_ok()))
        && (best_rank != BestRank::One
            || 4 * table.rows.iter().filter(is_proper).count() >= 3 * table.rows.len())
}

/// The question in a header such as "Rank the schools [ZŠ Pažitná]". It is empty if the header does
/// not have that form.
fn question_of(header: &str) -> &str {
    ["[", "->", " - ", ": ", "/"]
        .iter()
        .find_map(|mark| header.split_once(mark))
        .map_or("", |(question, _)| question)
}

/// Whether some column already gives the students' choices.
fn has_choices(table: &Table) -> bool {
    table
        .fields
        .iter()
        .any(|field| matches!(field, Some(Field::Schools | Field::Choice(_) | Field::SchoolRank)))
}

/// Among the columns that hold schools, finds either a question for each rank, such as "Which
/// school would you prefer? [2nd choice]", or one question for the whole list.
fn take_choice_questions(table: &mut Table, school_columns: &[usize]) {
    let mut candidates = school_columns.to_vec();
    candidates.retain(|&column| !keywords::NOT_A_CHOICE.is_in(&table.headers[column]));
    if let Some(columns_by_rank) = numbered_questions(table, &candidates) {
        for (rank, column) in columns_by_rank {
            table.decide(column, Some(Field::Choice(rank)));
        }
        return;
    }
    let has_row_per_choice = table.column(Field::Rank).is_some();
    candidates
        .retain(|&column| has_row_per_choice || keywords::CHOICE.is_in(&table.headers[column]));
    if let [only] = *candidates
        && !has_choices(table)
    {
        table.decide(only, Some(Field::Schools));
    }
}

/// The column for each rank, if the headers of the candidates give ranks that no other column has.
fn numbered_questions(table: &Table, candidates: &[usize]) -> Option<BTreeMap<u32, usize>> {
    let mut columns_by_rank = BTreeMap::new();
    let mut has_keyword = false;
    for &column in candidates {
        let header = &table.headers[column];
        let says_choice = keywords::CHOICE.is_in(header);
        // "School in year 1" has a number too. A number is a rank only beside a word for a choice,
        // in a form's brackets, or in a code such as "Q4_1".
        let may_have_rank = says_choice || header.ends_with([']', ')']) || !header.contains(' ');
        if may_have_rank && let Some(rank) = keywords::rank_in(header) {
            let is_repeated = columns_by_rank.insert(rank, column).is_some();
            if is_repeated || table.column(Field::Choice(rank)).is_some() {
                return None;
            }
            has_keyword |= says_choice;
        }
    }
    let is_convincing = columns_by_rank.len() > 1 || has_keyword;
    (is_convincing && table.column(Field::Schools).is_none()).then_some(columns_by_rank)
}

/// Looks for the rank in a table of choices that has no header for it. A column of small numbers is
/// taken if its header has a word for a choice, and otherwise gets a warning.
pub fn infer_rank_column(table: &mut Table, diagnostics: &mut Diagnostics) {
    for column in table.undecided_columns() {
        if table.column(Field::Rank).is_none()
            && table.mostly(column, |cell| cell.len() < 4 && keywords::rank_in_cell(cell).is_ok())
        {
            if keywords::CHOICE.is_in(&table.headers[column]) {
                table.decide(column, Some(Field::Rank));
            } else {
                warn_of_carried(table, column, msg!("input-seems-ranks"), Field::Rank, diagnostics);
            }
        }
    }
}
