//! Edits on the Schools tab.

use super::Purpose;
use crate::cohort::{Cell, Edit, Slot};
use crate::text::{self, number};
use crate::tui::app::App;
use crate::tui::commands::{Action, SchoolAction, Tab, key_of};
use crate::tui::dialog::Dialog;

impl App {
    pub(super) fn on_school(&mut self, action: SchoolAction) {
        let Some(cell) = self.selected_cell() else { return };
        let (cohort, school) = (self.cohort(), &self.cohort().schools[cell.school]);
        let places = match (action, cohort.capacity(cell)) {
            (SchoolAction::Close, _) => {
                return self.apply(Edit::Close { school: school.id.clone(), closed: !school.closed });
            }
            _ if school.closed => {
                return self
                    .say(format!("The school is closed; {} reopens it.", key_of(Action::School(SchoolAction::Close))));
            }
            (SchoolAction::Set, places) => {
                let (label, note) = if cell.slot == Slot::Total {
                    ("Most trainees", "Leave it empty for no cap.")
                } else {
                    ("Places", "")
                };
                let title = format!("{}: {}", cohort.school_label(cell.school), cohort.slot_name(cell.slot));
                self.dialog = Some(Dialog::form(
                    title,
                    vec![(label, places.map(|places| places.to_string()).unwrap_or_default())],
                    note,
                    Purpose::Places(cell),
                ));
                return;
            }
            (SchoolAction::More, None) => return self.say("The school has no cap on its total; Enter sets one."),
            (SchoolAction::More, Some(places)) => places.saturating_add(1),
            (SchoolAction::Fewer, Some(0)) => return self.say("There are no places here to take away."),
            (SchoolAction::Fewer, places) => places.unwrap_or(self.derived.loads.used(cell)).saturating_sub(1),
        };
        self.apply(Edit::capacity(cohort, cell, Some(places)));
    }

    pub(super) fn set_places(&mut self, cell: Cell, typed: &str) -> Result<(), String> {
        let places = number::places(typed).map_err(|why| format!("\"{typed}\" {why}"))?;
        let edit = Edit::capacity(self.cohort(), cell, places);
        if edit.value_in(self.cohort()).as_ref() == Some(&edit) { Ok(()) } else { self.edit(&[edit], &[], true) }
    }

    pub(super) fn school_form(&mut self) {
        let fields = ["Id", "Name", "Type", "Town"].map(|label| (label, String::new()));
        self.dialog = Some(Dialog::form(
            "Add a school",
            fields.into(),
            "Give it places in the grid afterwards.",
            Purpose::AddSchool,
        ));
    }

    pub(super) fn add_school(&mut self, values: &[&str]) -> Result<(), String> {
        let id = if values[0].is_empty() { values[1] } else { values[0] };
        if id.is_empty() {
            return Err("Give the school an id or a name.".to_owned());
        }
        if self.cohort().schools.iter().any(|school| text::fold(&school.id) == text::fold(id)) {
            return Err(format!("There is already a school {id}."));
        }
        let edit = Edit::AddSchool {
            school: id.to_owned(),
            name: values[1].to_owned(),
            kind: values[2].to_owned(),
            town: values[3].to_owned(),
        };
        self.edit(&[edit], &[], true)?;
        self.reveal(Tab::Schools, self.cohort().schools.len() - 1, 1);
        Ok(())
    }
}
