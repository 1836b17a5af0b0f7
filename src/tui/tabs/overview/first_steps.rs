//! The steps that the Overview shows in place of a summary while there is nothing to plan.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Paragraph, Widget};

use super::summary;
use crate::controller::Controller;
use crate::language::tr;
use crate::tui::commands::Action;
use crate::tui::tab::{Section, TabDefinition};
use crate::tui::tabs::schools::{ADD_SCHOOL, ADD_SUBJECT, Schools};
use crate::tui::tabs::students::{self, Students};
use crate::tui::tabs::teachers::{ADD_TEACHER, Teachers};
use crate::tui::theme::{BOLD, PLAIN};
use crate::tui::widgets::pane::{self, FRAME_HEIGHT, FRAME_WIDTH};
use crate::tui::widgets::prose::{self, Para};

/// What a cohort lacks before anybody can be placed.
#[derive(Clone, Copy, PartialEq)]
enum Missing {
    Everything,
    Schools,
    Places,
    Students,
    /// There are students, but all of them have withdrawn.
    ActiveStudents,
}

/// The first thing that the cohort lacks. A conflict is more urgent, and the summary shows that.
fn missing(controller: &Controller) -> Option<Missing> {
    let cohort = controller.cohort();
    let mut schools = cohort.schools.iter();
    let subjects = 0..cohort.subjects.len();
    if controller.derived().conflict_count() > 0 {
        None
    } else if cohort.schools.iter().all(|school| school.gone) {
        Some(if cohort.students.is_empty() { Missing::Everything } else { Missing::Schools })
    } else if cohort.students.is_empty() && !cohort.school_columns.is_empty() {
        // A column of places counts as a subject only once a student has that subject, so the
        // schools may have places that are not known yet.
        Some(Missing::Students)
    } else if !cohort.is_without_subjects()
        && !schools.any(|school| subjects.clone().any(|subject| school.places_if_open(subject) > 0))
    {
        Some(Missing::Places)
    } else if cohort.students.is_empty() {
        Some(Missing::Students)
    } else if controller.derived().students == 0 {
        Some(Missing::ActiveStudents)
    } else {
        None
    }
}

/// What is missing and how to add it, or `None` if there is something to plan.
pub fn section(controller: &Controller) -> Option<Section> {
    let missing = missing(controller)?;
    let situation = match missing {
        Missing::Everything => tr!("overview-missing-everything"),
        Missing::Schools => tr!("overview-missing-schools"),
        Missing::Places => tr!("overview-missing-places"),
        Missing::Students => tr!("overview-missing-students"),
        Missing::ActiveStudents => tr!("overview-all-withdrawn"),
    };
    let lists = match controller.source().main_path().and_then(|path| path.file_name()) {
        Some(name) => name.to_string_lossy(),
        None => controller.name().into(),
    };
    let mut paras = vec![
        Para::new(situation).styled(BOLD),
        Para::default(),
        Para::new(tr!("overview-fill-in", lists, key = Action::Reload.key())),
    ];
    paras.extend(steps(missing));
    let next = tr!(
        "overview-next-when-ready",
        accept = Action::Accept.key(),
        export = Action::Export.key()
    );
    paras.extend([Para::default(), Para::labelled(tr!("overview-next"), next)]);
    Some(Section::new(tr!("overview-first-steps"), paras))
}

/// The keys that add each kind of row. The step that supplies what is missing stands out.
fn steps(missing: Missing) -> [Para; 4] {
    let step = |label: String, text: String, is_due: bool| {
        Para::labelled(label, text).styled(if is_due { BOLD } else { PLAIN })
    };
    let schools = Schools::LABEL.key();
    [
        step(
            tr!("overview-schools"),
            tr!("overview-add-school", tab = schools, key = ADD_SCHOOL.key()),
            matches!(missing, Missing::Everything | Missing::Schools),
        ),
        step(
            tr!("overview-subjects"),
            tr!("overview-add-subject", tab = schools, key = ADD_SUBJECT.key()),
            missing == Missing::Places,
        ),
        step(
            tr!("overview-teachers"),
            tr!("overview-add-teacher", tab = Teachers::LABEL.key(), key = ADD_TEACHER.key()),
            false,
        ),
        step(
            tr!("overview-students"),
            tr!("overview-add-student", tab = Students::LABEL.key(), key = students::ADD.key()),
            matches!(missing, Missing::Students | Missing::ActiveStudents),
        ),
    ]
}

/// The height of the steps in a pane of this width, including the border.
pub fn height(steps: &Section, width: u16) -> u16 {
    prose::lines(&steps.paras, width.saturating_sub(FRAME_WIDTH)).len() as u16 + FRAME_HEIGHT
}

pub fn draw(steps: &Section, area: Rect, buffer: &mut Buffer) {
    let mut block = pane::unfocused(&steps.title, area);
    if area.height < height(steps, area.width) {
        block = block.title_bottom(summary::more_caption(area));
    }
    let lines = prose::lines(&steps.paras, area.width.saturating_sub(FRAME_WIDTH));
    Paragraph::new(lines).block(block).render(area, buffer);
}
