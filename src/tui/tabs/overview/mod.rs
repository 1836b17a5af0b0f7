//! The Overview tab: where things stand, what to do next, and what is short.

mod charts;
mod summary;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};

use super::parts::panes::{self, WIDE};
use crate::cohort::{Edit, Goal, Setting};
use crate::controller::Controller;
use crate::report::listings::{self, Demand};
use crate::tui::commands::{DRAW_LOTS, Label};
use crate::tui::prompts;
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;
use charts::Histogram;

/// From this height on, the summary has room for every goal and shortage.
const TALL: u16 = 30;
const MIN_WIDTH_FOR_HISTOGRAMS: u16 = 76;

#[derive(Default)]
pub struct Overview {
    /// Places in `demand`. It turns by pages, and shows no cursor.
    listing: Listing,
    demand: Vec<Demand>,
    histograms: Vec<Histogram>,
}

impl TabDefinition for Overview {
    const LABEL: Label = Label::new("1", "", "Overview");
    const KEYS: &[Key<Self>] = &[
        Key::on_tab(DRAW_LOTS, |_, controller| match controller.cohort().draws_lots() {
            true if controller.workspace().outranks_draw() => prompts::draw_afresh(controller),
            true => Response::say("Lots are drawn already. The settings have the seed."),
            false => Response::edit(Edit::setting(
                Setting::Goals,
                controller.cohort().goals().with(Goal::Draw).spelling(),
            )),
        }),
        Key::on_tab(summary::AS_WISHES, |_, controller| {
            match controller.cohort().settings.policy().lists_are_wishes {
                true => Response::say("The lists are wishes already."),
                false => Response::edit(Edit::setting(Setting::Lists, "wishes")),
            }
        }),
    ];
    const MARKS: &[Mark] = &[
        Mark::new("Need", "The students of the subject."),
        Mark::new("Places", "Its places at all the schools."),
        Mark::new("▆", "Placed, and teaching the subject."),
        Mark::new("▂", "Placed, but teaching a substitute for it."),
        Mark::new("×", "Left out."),
        Mark::new("·", "Places that nobody uses."),
    ];
}

struct Areas {
    summary: Rect,
    demand: Rect,
    histograms: Rect,
}

fn areas(controller: &Controller, area: Rect) -> Areas {
    let height = summary::height(controller, area.width, area.height >= TALL);
    let [summary, charts] =
        area.layout(&Layout::vertical([Constraint::Length(height), Constraint::Fill(1)]));
    let side = match area.width {
        WIDE.. => area.width / 3,
        MIN_WIDTH_FOR_HISTOGRAMS.. => 26,
        _ => 0,
    };
    let [demand, histograms] =
        charts.layout(&Layout::horizontal([Constraint::Fill(1), Constraint::Length(side)]));
    Areas { summary, demand, histograms }
}

impl Tab for Overview {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(areas(controller, area).demand));
        if self.listing.is_outdated(controller.version()) {
            (self.demand, self.histograms) = (
                listings::demand(controller.cohort(), controller.plan()),
                charts::histograms(controller),
            );
            let words = self.listing.search_terms();
            let is_found = |&row: &usize| {
                words
                    .all_occur_in(|| controller.cohort().subjects[self.demand[row].subject].clone())
            };
            self.listing
                .set_rows((0..self.demand.len()).filter(is_found).collect(), controller.version());
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let areas = areas(controller, area);
        summary::draw(controller, area.height >= TALL, areas.summary, buffer);
        charts::draw_demand(controller, &self.demand, &self.listing, areas.demand, buffer);
        charts::draw_histograms(&self.histograms, areas.histograms, buffer);
    }

    fn details(&self, controller: &Controller, _: usize) -> Vec<Section> {
        vec![Section::new(summary::TITLE, summary::paras(controller, true))]
    }

    fn step(&mut self, step: Step, _: &Controller) {
        self.listing.step(match step {
            Step::Up => Step::PageUp,
            Step::Down => Step::PageDown,
            other => other,
        });
    }
}
