//! The series of pickers in which the user builds a rule from the columns and values of her lists.
//!
//! She chooses whom it is for, whether it says "only" or "never", a column of the schools, and its
//! values.

use crate::cohort::{
    Cohort, Edit, OfficeRule, SchoolColumn, SchoolCondition, SchoolIndex, StudentColumn,
    StudentCondition, ValueIndex, Wanted,
};
use crate::controller::Controller;
use crate::language::{Message, msg, tr};
use crate::text::answers::in_words;
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

/// A column is shown with this many of its values.
const SAMPLES: usize = 4;

/// The rule as far as it has been built.
#[derive(Clone)]
struct Draft {
    who: Vec<StudentCondition>,
    /// Whether the conditions say where the students may go, or where they may not.
    is_only: bool,
    conditions: Vec<SchoolCondition>,
}

impl Draft {
    fn rule(&self) -> OfficeRule {
        let mut rule = OfficeRule { who: self.who.clone(), ..OfficeRule::default() };
        let part = if self.is_only { &mut rule.only } else { &mut rule.never };
        part.clone_from(&self.conditions);
        rule
    }

    fn with(&self, column: &SchoolColumn, wanted: Wanted) -> Self {
        let mut draft = self.clone();
        draft.conditions.push(SchoolCondition { column: column.clone(), wanted });
        draft
    }
}

/// Opens the first picker, which asks whom the rule is for.
pub fn start(controller: &Controller) -> Response {
    let cohort = controller.cohort();
    let mut items = vec![Item::new(tr!("rule-everyone"), "", ask_kind(Vec::new()))];
    for column in student_columns(cohort) {
        let samples = samples(&cohort.student_values(&column));
        if !samples.is_empty() {
            let text = tr!("rule-by-column", column = column.label());
            let next = Response::later(move |controller| ask_student_value(controller, &column));
            items.push(Item::new(text, samples, next));
        }
    }
    Response::ask(tr!("rule-ask-who"), &tr!("rule-ask-who-note"), items)
}

/// The own columns come first, as they are what most rules are about. One whose header is a standard
/// name cannot be told from that column in a stored rule, and is left out.
fn student_columns(cohort: &Cohort) -> Vec<StudentColumn> {
    let own = cohort.student_columns.iter().map(|header| StudentColumn::named(header));
    own.filter(|column| matches!(column, StudentColumn::Own(_)))
        .chain(StudentColumn::STANDARD)
        .collect()
}

fn school_columns(cohort: &Cohort) -> Vec<SchoolColumn> {
    let [first, rest @ ..] = SchoolColumn::STANDARD;
    let mut columns = vec![first];
    for header in cohort.school_columns.iter().chain(&cohort.teacher_columns) {
        let column = SchoolColumn::named(header);
        if matches!(column, SchoolColumn::Own(_)) && !columns.contains(&column) {
            columns.push(column);
        }
    }
    columns.extend(rest);
    columns
}

fn samples(index: &ValueIndex) -> String {
    index
        .values()
        .take(SAMPLES)
        .map(|value| in_words(&value.text).to_string())
        .collect::<Vec<_>>()
        .join("; ")
}

fn ask_student_value(controller: &Controller, column: &StudentColumn) -> Response {
    let cohort = controller.cohort();
    let index = cohort.student_values(column);
    let item = |value: &str, text: String, count: usize| {
        let who = vec![StudentCondition { column: column.clone(), value: value.to_owned() }];
        Item::new(
            text,
            tr!("rule-students", count),
            Response::later(move |_| ask_kind(who.clone())),
        )
    };
    let mut items: Vec<_> = index
        .values()
        .map(|value| item(&value.text, in_words(&value.text).to_string(), value.rows.len()))
        .collect();
    let blank =
        index.filled_rows(cohort.students.len()).into_iter().filter(|&filled| !filled).count();
    if blank > 0 {
        items.push(item("-", tr!("rule-blank-cell"), blank));
    }
    Response::pick(tr!("rule-ask-student-value", column = column.label()), items)
}

fn ask_kind(who: Vec<StudentCondition>) -> Response {
    let item = |text: String, is_only: bool| {
        let draft = Draft { who: who.clone(), is_only, conditions: Vec::new() };
        Item::new(
            text,
            "",
            Response::later(move |controller| ask_school_column(controller, &draft)),
        )
    };
    let items = vec![item(tr!("rule-kind-only"), true), item(tr!("rule-kind-never"), false)];
    Response::pick(tr!("rule-ask-kind"), items)
}

fn ask_school_column(controller: &Controller, draft: &Draft) -> Response {
    let cohort = controller.cohort();
    let index = SchoolIndex::new(cohort);
    let mut items = Vec::new();
    for column in school_columns(cohort) {
        let samples = samples(&index.column(&column));
        if !samples.is_empty() {
            let text = column.label().to_string();
            let draft = draft.clone();
            let next =
                Response::later(move |controller| ask_school_value(controller, &draft, &column));
            items.push(Item::new(text, samples, next));
        }
    }
    if items.is_empty() {
        return Response::say(tr!("rule-no-schools"));
    }
    Response::pick(tr!("rule-ask-school-column"), items)
}

/// Offers the column's values, and the students' columns to compare it with. Once the draft
/// has a condition, the first item adds the rule, and any other adds an alternative.
fn ask_school_value(controller: &Controller, draft: &Draft, column: &SchoolColumn) -> Response {
    let cohort = controller.cohort();
    let index = SchoolIndex::new(cohort);
    let values = index.column(column);
    let mut options: Vec<(Wanted, String)> = Vec::new();
    // A column that shares no value may only spell the values differently, so it comes last.
    let mut unrelated = Vec::new();
    for own in student_columns(cohort) {
        let of_students = cohort.student_values(&own);
        if of_students.values().any(|value| values.get(&value.text).is_some()) {
            options.push((Wanted::SameAs(own), samples(&of_students)));
        } else if matches!(own, StudentColumn::Own(_)) {
            unrelated.push((Wanted::SameAs(own), samples(&of_students)));
        }
    }
    for value in values.values() {
        options.push((
            Wanted::Value(value.text.clone()),
            tr!("rule-schools", count = value.rows.len()),
        ));
    }
    options.extend(unrelated);
    options.retain(|(wanted, _)| draft.conditions.iter().all(|known| known.wanted != *wanted));

    let is_complete = !draft.conditions.is_empty();
    let mut items = Vec::new();
    let mut situation = Message::default();
    if is_complete {
        let rule = draft.rule();
        let warnings = cohort.rule_warnings(&rule, &index).into_iter().take(1);
        let sentence = msg!("rule-sentence", rule = rule.describe());
        situation = Message::sentences([sentence].into_iter().chain(warnings));
        items.push(Item::new(tr!("rule-add"), "", Response::edit(Edit::Rule { rule, on: true })));
    }
    for (wanted, note) in options {
        let mut text = match &wanted {
            Wanted::SameAs(own) => tr!("rule-option-same-as", column = own.label()),
            Wanted::Value(value) => in_words(value).to_string(),
        };
        if is_complete {
            text = tr!("rule-option-also", option = text);
        }
        let (draft, column) = (draft.with(column, wanted), column.clone());
        let next = Response::later(move |controller| ask_school_value(controller, &draft, &column));
        items.push(Item::new(text, note, next));
    }
    Response::ask(
        tr!("rule-ask-school-value", column = column.label()),
        &situation.to_string(),
        items,
    )
}
