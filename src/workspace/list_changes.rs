//! Tells the user which rows of the lists are new, removed or different.
//!
//! It compares the records from `seen`. Their kinds, the names of their facts and a few of their
//! values are stored in English, and are translated here.

use std::collections::{BTreeSet, HashMap};

use super::seen::{AT, FOR, SeenRow};
use crate::cohort::{Cohort, Setting};
use crate::language::{Message, MessageId, any_of, msg, msg_id};

/// Returns a sentence for each row that is new, removed or different. `now` describes `cohort`.
pub fn describe(before: &[SeenRow], now: &[SeenRow], cohort: &Cohort) -> Vec<Message> {
    let mut unmatched: HashMap<(&str, &str), &SeenRow> =
        before.iter().map(|row| ((&*row.kind, &*row.id), row)).collect();
    let mut changes = Vec::new();
    for row in now {
        match unmatched.remove(&(&row.kind, &row.id)) {
            None => changes.push(msg!("work-row-new", row = row_label(row, cohort))),
            Some(old) if old != row => {
                let differences = Message::joined(differences(old, row, cohort), "; ");
                changes.push(msg!("work-row-changed", row = row_label(row, cohort), differences));
            }
            Some(_) => {}
        }
    }
    let gone = before.iter().filter(|row| unmatched.contains_key(&(&row.kind, &row.id)));
    changes.extend(gone.map(|row| msg!("work-row-gone", row = row_label(row, cohort))));
    changes
}

fn row_label(row: &SeenRow, cohort: &Cohort) -> Message {
    let SeenRow { id, name, .. } = row;
    let id_and_name =
        || if name.is_empty() || name == id { id.clone() } else { format!("{id} {name}") };
    match row.kind.as_str() {
        "School" => msg!("work-row-school", name = id_and_name()),
        "Student" => msg!("work-row-student", name = id_and_name()),
        "Teacher" => {
            let is_school = |id: &str| cohort.schools.iter().any(|school| school.id == id);
            let (name, school) = split_id(id, AT, is_school);
            msg!("work-row-teacher", name, school)
        }
        "Substitution" => {
            let is_subject = |name: &str| cohort.find_subject(name).is_some();
            let (substitute, subject) = split_id(id, FOR, is_subject);
            msg!("work-row-substitution", substitute, subject)
        }
        "Rule" => msg!("work-row-rule", rule = id),
        "Setting" => match Setting::parse(id) {
            Ok(setting) => msg!("work-row-setting", setting = setting.label()),
            Err(_) => msg!("work-row-setting", setting = id),
        },
        _ => Message::verbatim(id_and_name()),
    }
}

/// Splits an id that is made of two names. A name may contain the separator, as "English for
/// Business" does, so a split whose second part `is_known` is preferred.
fn split_id<'a>(
    id: &'a str,
    separator: &str,
    is_known: impl Fn(&str) -> bool,
) -> (&'a str, &'a str) {
    let splits: Vec<(&str, &str)> = id
        .match_indices(separator)
        .map(|(at, _)| (&id[..at], &id[at + separator.len()..]))
        .collect();
    match splits.as_slice() {
        [] => (id, ""),
        [only] => *only,
        [first, ..] => *splits.iter().find(|(_, second)| is_known(second)).unwrap_or(first),
    }
}

fn differences(old: &SeenRow, new: &SeenRow, cohort: &Cohort) -> Vec<Message> {
    let mut differences = Vec::new();
    if old.name != new.name {
        let fact = if new.kind == "School" {
            msg_id!("work-fact-school-name")
        } else {
            msg_id!("work-fact-name")
        };
        let [was, is] =
            [old, new].map(|row| or_not_given(Some(&row.name).filter(|name| !name.is_empty())));
        differences.push(msg!("work-difference", fact, is, was));
    }
    let facts: BTreeSet<&String> = old.facts.keys().chain(new.facts.keys()).collect();
    for name in facts {
        if old.facts.get(name) != new.facts.get(name) {
            let label = fact_label(&new.kind, name);
            let [was, is] = [old, new].map(|row| match label {
                Some(_) => value_in_words(row, name, cohort),
                None => Message::verbatim(row.facts.get(name).map_or("0", String::as_str)),
            });
            let fact = label.map_or_else(|| Message::verbatim(name), Into::into);
            differences.push(msg!("work-difference", fact, is, was));
        }
    }
    differences
}

/// The label of a stored fact, or `None` for a school's places, which are named by their subject.
fn fact_label(kind: &str, fact: &str) -> Option<MessageId> {
    Some(match (kind, fact) {
        (_, "coordinates") => msg_id!("work-fact-coordinates"),
        (_, "total") => msg_id!("work-fact-total"),
        ("School", "minimum") => msg_id!("work-fact-minimum"),
        ("School", "type") => msg_id!("work-fact-type"),
        ("School", "town") => msg_id!("work-fact-town"),
        ("School", "closed") => msg_id!("work-fact-closed"),
        ("Student", "subjects") => msg_id!("work-fact-subjects"),
        ("Student", "schools") => msg_id!("work-fact-choices"),
        ("Student", "exclude") => msg_id!("work-fact-exclude"),
        ("Student", "previous") => msg_id!("work-fact-previous"),
        ("Student", "draw") => msg_id!("work-fact-draw"),
        ("Student", "home") => msg_id!("work-fact-home"),
        ("Student", "max_travel") => msg_id!("work-fact-max-travel"),
        ("Student", "pin") => msg_id!("work-fact-pin"),
        ("Student", "priority") => msg_id!("work-fact-priority"),
        ("Student", "with") => msg_id!("work-fact-with"),
        ("Student", "withdrawn") => msg_id!("work-fact-withdrawn"),
        ("Teacher", "places") => msg_id!("work-fact-places"),
        ("Teacher", "absent") => msg_id!("work-fact-absent"),
        ("Setting", "value") => msg_id!("work-fact-value"),
        _ => return None,
    })
}

fn value_in_words(row: &SeenRow, fact: &str, cohort: &Cohort) -> Message {
    match (fact, row.facts.get(fact)) {
        ("priority", Some(tier)) if tier != "yes" => Message::verbatim(tier),
        ("absent" | "closed" | "priority" | "withdrawn", Some(_)) => msg!("work-yes"),
        ("absent" | "closed" | "priority" | "withdrawn", None) => msg!("work-no"),
        ("total", None) => msg!("edit-no-limit"),
        ("schools" | "exclude" | "previous", Some(choices)) => {
            cohort.describe_choices(choices.split(", "))
        }
        // These are quotas as `Cohort::quota_label` writes them.
        ("places", Some(quotas)) => {
            Message::joined(quotas.split(", ").map(|quota| any_of(quota.split(" or "))), ", ")
        }
        ("value", Some(value)) => match Setting::parse(&row.id) {
            Ok(setting) => setting.describe_value(value),
            Err(_) => Message::verbatim(value),
        },
        (_, value) => or_not_given(value),
    }
}

fn or_not_given(value: Option<&String>) -> Message {
    value.map_or_else(|| msg!("work-not-given"), Message::verbatim)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    fn row(kind: &str, id: &str, facts: &[(&str, &str)]) -> SeenRow {
        let facts =
            facts.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        SeenRow { kind: kind.to_owned(), id: id.to_owned(), name: String::new(), facts }
    }

    #[test]
    fn the_english_of_a_stored_row_is_translated() {
        let cohort = Cohort { subjects: vec!["M".to_owned()], ..Cohort::default() };
        let before = [
            row("School", "K1", &[("M", "2")]),
            row("Teacher", "Eva at K1", &[("places", "M: 1")]),
            row("Substitution", "Art for All for M", &[]),
        ];
        let now = [
            row("School", "K1", &[("closed", "yes")]),
            row("Teacher", "Eva at K1", &[("places", "F or M: 2")]),
        ];
        let changes = describe(&before, &now, &cohort);
        let texts: Vec<String> =
            Language::Slovak.scope(|| changes.iter().map(Message::to_string).collect());
        assert_eq!(
            texts,
            [
                "Škola K1 má zmenené údaje: M teraz 0 (predtým 2); \
                 zatvorená teraz áno (predtým nie).",
                "Eva (učí v škole K1) má zmenené údaje: miesta teraz F alebo M: 2 (predtým M: 1).",
                "Náhrada predmetu M predmetom Art for All už nie je v zoznamoch.",
            ]
        );
    }
}
