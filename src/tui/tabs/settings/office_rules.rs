//! The rows of the Settings tab that show the office's own rules.

use ratatui::text::Line;

use super::rows;
use crate::cohort::{Edit, OfficeRule, SchoolIndex};
use crate::controller::Controller;
use crate::language::{msg_id, tr};
use crate::report::words;
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::tab::Section;
use crate::tui::theme::{CHANGED, PLAIN, WARNING};
use crate::tui::widgets::picker::Item;
use crate::tui::widgets::prose::Para;

pub const ADD: Label = Label::new("a", msg_id!("settings-add-rule"));
pub const REMOVE: Label = Label::new("Delete", msg_id!("settings-remove-rule"));

pub fn row(controller: &Controller, rule: &OfficeRule) -> Vec<Line<'static>> {
    let is_new = !controller.workspace().baseline.cohort.office_rules.contains(rule);
    let value = Line::styled(rule.describe().to_string(), if is_new { CHANGED } else { PLAIN });
    rows::value_row(msg_id!("settings-rule"), value)
}

/// The rule in full, the number of students that it limits, and what may be wrong with it.
pub fn details(controller: &Controller, position: usize) -> Section {
    let cohort = controller.cohort();
    let rule = &cohort.office_rules[position];
    let limits = |&student: &usize| {
        cohort.students[student].restrictions.iter().any(|restriction| restriction.rule == position)
    };
    let applies = tr!("settings-rule-applies", count = cohort.active().filter(limits).count());
    let mut paras =
        vec![Para::new(words::rule_with_exceptions(cohort, rule).to_string()), Para::new(applies)];
    for warning in cohort.rule_warnings(rule, &SchoolIndex::new(cohort)) {
        paras.push(Para::new(warning.to_string()).styled(WARNING));
    }
    Section::new(tr!("settings-rule"), paras)
}

pub fn remove(rule: &OfficeRule) -> Response {
    Response::edit(Edit::Rule { rule: rule.clone(), on: false })
}

/// Offers to remove the rule, or to end one of its exceptions.
pub fn change(controller: &Controller, rule: &OfficeRule) -> Response {
    let cohort = controller.cohort();
    let mut items = vec![
        Item::new(tr!("screen-cancel"), "", Response::Nothing),
        Item::new(REMOVE.name(), "", remove(rule)),
    ];
    for student in cohort.students.iter().filter(|student| student.exceptions.contains(rule)) {
        let edit =
            Edit::Exception { student: student.id.clone(), rule: rule.clone(), exempt: false };
        let text = tr!("settings-end-exception", student = student.label());
        items.push(Item::new(text, "", Response::edit(edit)));
    }
    Response::ask(tr!("settings-rule"), &tr!("rule-sentence", rule = rule.describe()), items)
}
