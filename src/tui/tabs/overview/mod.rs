//! The Overview tab: a summary of the plan, a chart of demand and supply by subject, and
//! histograms. While there is nothing to plan, the first steps take the place of the summary.

mod demand;
mod first_steps;
mod histograms;
mod summary;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};

use super::parts::panes::{self, WIDE};
use crate::cohort::{Edit, Goal, Setting};
use crate::controller::Controller;
use crate::language::{msg_id, tr};
use crate::report::listings::{self, Demand};
use crate::tui::commands::{DRAW_LOTS, Label};
use crate::tui::prompts;
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;
use histograms::Histogram;
use summary::Detail;

const MIN_WIDTH_FOR_HISTOGRAMS: u16 = 76;
/// The charts need this height for their border, their header and one row.
const MIN_CHART_HEIGHT: u16 = 4;

#[derive(Default)]
pub struct Overview {
    /// Each row is an index into `demand`. The list shows no cursor, and moves by whole pages.
    listing: Listing,
    demand: Vec<Demand>,
    histograms: Vec<Histogram>,
}

impl TabDefinition for Overview {
    const LABEL: Label = Label::new("1", msg_id!("tab-overview"));
    const KEYS: &[Key<Self>] = &[
        Key::on_tab(DRAW_LOTS, |_, controller| draw_lots(controller)),
        Key::on_tab(summary::AS_WISHES, |_, controller| treat_lists_as_wishes(controller)),
    ];
    const MARKS: &[Mark] = &[
        Mark::word(msg_id!("overview-students"), msg_id!("overview-mark-students")),
        Mark::word(msg_id!("overview-places"), msg_id!("overview-mark-places")),
        Mark::sign("▆", msg_id!("overview-mark-placed")),
        Mark::sign("▂", msg_id!("overview-mark-substitute")),
        Mark::sign("×", msg_id!("overview-mark-unplaced")),
        Mark::sign("·", msg_id!("overview-mark-free")),
        Mark::word(msg_id!("overview-no-choices"), msg_id!("overview-mark-no-choices")),
        Mark::word(msg_id!("overview-any-other-school"), msg_id!("overview-mark-any-other-school")),
        Mark::word(msg_id!("overview-not-chosen"), msg_id!("overview-mark-not-chosen")),
    ];
}

/// Switches the draw on. If it is on already but the accepted plan overrides it, offers a new draw.
fn draw_lots(controller: &Controller) -> Response {
    let cohort = controller.cohort();
    if !cohort.draws_lots() {
        Response::edit(Edit::setting(Setting::Goals, cohort.goals().with(Goal::Draw).spelling()))
    } else if controller.workspace().outranks_draw() {
        prompts::draw_afresh(controller)
    } else {
        Response::say(tr!("overview-draw-is-on"))
    }
}

/// Changes the setting that lets students be placed at schools that are not on their lists.
fn treat_lists_as_wishes(controller: &Controller) -> Response {
    if controller.cohort().settings.policy().lists_are_wishes {
        Response::say(tr!("overview-already-wishes"))
    } else {
        Response::edit(Edit::setting(Setting::Lists, "wishes"))
    }
}

/// What the top pane shows. It decides the height of that pane.
enum Top {
    FirstSteps(Section),
    Summary(Detail),
}

struct Areas {
    top: Top,
    summary: Rect,
    demand: Rect,
    histograms: Rect,
}

fn areas(controller: &Controller, area: Rect) -> Areas {
    let (mut height, top) = match first_steps::section(controller) {
        Some(steps) if controller.cohort().subjects.is_empty() => {
            (area.height, Top::FirstSteps(steps))
        }
        Some(steps) => (first_steps::height(&steps, area.width), Top::FirstSteps(steps)),
        None => {
            let fit = summary::fit(controller, area);
            (fit.height, Top::Summary(fit.detail))
        }
    };
    if area.height < height.saturating_add(MIN_CHART_HEIGHT) {
        height = area.height;
    }
    let [summary, charts] =
        area.layout(&Layout::vertical([Constraint::Length(height), Constraint::Fill(1)]));
    let histogram_width = match area.width {
        _ if controller.derived().students == 0 => 0,
        WIDE.. => area.width / 3,
        MIN_WIDTH_FOR_HISTOGRAMS.. => 26,
        _ => 0,
    };
    let [demand, histograms] = charts
        .layout(&Layout::horizontal([Constraint::Fill(1), Constraint::Length(histogram_width)]));
    Areas { top, summary, demand, histograms }
}

impl Tab for Overview {
    fn locate(&mut self, target: Target) -> Option<usize> {
        matches!(target, Target::Summary).then_some(0)
    }

    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(areas(controller, area).demand));
        if self.listing.is_outdated(controller.version()) {
            self.demand = listings::demand(controller.cohort(), controller.plan());
            self.histograms = histograms::all(controller);
            let terms = self.listing.search_terms();
            let subjects = &controller.cohort().subjects;
            let found = (0..self.demand.len())
                .filter(|&row| terms.all_occur_in(|| subjects[self.demand[row].subject].clone()));
            self.listing.set_rows(found.collect(), controller.version());
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let areas = areas(controller, area);
        match areas.top {
            Top::FirstSteps(steps) => first_steps::draw(&steps, areas.summary, buffer),
            Top::Summary(detail) => summary::draw(controller, detail, areas.summary, buffer),
        }
        demand::draw(controller, &self.demand, &self.listing, areas.demand, buffer);
        histograms::draw(&self.histograms, areas.histograms, buffer);
    }

    fn details(&self, controller: &Controller, _: usize) -> Vec<Section> {
        let summary = first_steps::section(controller).unwrap_or_else(|| {
            Section::new(tr!("overview-plan"), summary::paras(controller, Detail::Full))
        });
        let mut sections = vec![summary];
        sections.extend(self.histograms.iter().map(Histogram::section));
        sections
    }

    fn step(&mut self, step: Step, _: &Controller) {
        self.listing.step(match step {
            Step::Up => Step::PageUp,
            Step::Down => Step::PageDown,
            other => other,
        });
    }
}
