//! The usual shape of a tab: a list, with the details under it or, in a wide window, beside it.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::{Block, Padding, Paragraph, Widget};
use unicode_width::UnicodeWidthStr;

use super::views::Views;
use crate::tui::commands::Action;
use crate::tui::tab::Section;
use crate::tui::theme::{ACCENT, BOLD, DIM};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane::{self, FRAME_HEIGHT, FRAME_WIDTH};
use crate::tui::widgets::prose::{self, Para};
use crate::tui::widgets::table::{self, Column, Selection};

pub const WIDE: u16 = 120;
/// Below this, the list gets all of a tab.
const MIN_HEIGHT_FOR_DETAILS: u16 = 10;

/// The list's area, and the details'.
pub fn split(area: Rect) -> [Rect; 2] {
    if area.width >= WIDE {
        let details = (area.width * 2 / 7).clamp(40, 70);
        return area
            .layout(&Layout::horizontal([Constraint::Fill(1), Constraint::Length(details)]));
    }
    let details =
        if area.height < MIN_HEIGHT_FOR_DETAILS { 0 } else { (area.height / 3).clamp(5, 10) };
    area.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(details)]))
}

/// The rows that a list has room for, under its headings.
pub fn page_height(area: Rect) -> usize {
    area.height.saturating_sub(FRAME_HEIGHT + 1).into()
}

/// How many of anything to name in details that have this area.
pub fn item_limit(area: Rect) -> usize {
    if area.height > 20 { 12 } else { 6 }
}

/// The width for the ids of these (id, name) rows: none where the names are the ids.
pub fn id_width<'a>(rows: impl Iterator<Item = (&'a String, &'a String)>) -> usize {
    rows.filter(|(id, name)| id != name).map(|(id, _)| id.width().clamp(2, 12)).max().unwrap_or(0)
}

pub struct ListPane<'a> {
    pub title: &'a str,
    pub listing: &'a Listing,
    pub views: &'a Views,
    /// What to say while there are no rows, and no search or filter is to blame.
    pub when_empty: &'a str,
}

impl ListPane<'_> {
    /// With no padding on the left, where the rows' marks stand.
    pub fn block(&self, area: Rect) -> Block<'static> {
        let (listing, view) = (self.listing, self.views.describe(&self.listing.view));
        let title =
            if view.is_empty() { self.title.to_owned() } else { format!("{}: {view}", self.title) };
        let place = format!(
            "{} of {}",
            (listing.cursor() + 1).min(listing.rows().len()),
            listing.rows().len()
        );
        pane::focused(&title, area)
            .padding(Padding::ZERO)
            .title_bottom(pane::caption(&place, area).right_aligned())
    }

    /// `row` makes the cells of each row that shows.
    pub fn draw(
        &self,
        columns: &[Column],
        row: impl Fn(usize) -> Vec<Line<'static>>,
        area: Rect,
        buffer: &mut Buffer,
    ) {
        let selection = Selection::Row(self.listing.cursor() - self.listing.page().start);
        self.draw_in(self.block(area), (columns, selection), row, area, buffer);
    }

    pub fn draw_in(
        &self,
        block: Block,
        (columns, selection): (&[Column], Selection),
        row: impl Fn(usize) -> Vec<Line<'static>>,
        area: Rect,
        buffer: &mut Buffer,
    ) {
        let (listing, inside) = (self.listing, block.inner(area));
        block.render(area, buffer);
        if listing.rows().is_empty() {
            let is_hidden = !listing.view.search.is_empty() || listing.view.filter > 0;
            let text = if is_hidden { "Nothing matches." } else { self.when_empty };
            return Line::styled(format!(" {text}"), DIM).render(inside, buffer);
        }
        table::draw(
            columns,
            listing.shown().iter().map(|&shown| row(shown)).collect(),
            selection,
            inside,
            buffer,
        );
        pane::scrollbar(area, buffer, listing.page(), listing.rows().len());
    }
}

/// A pane for each section while there is room. The last one that shows takes what is left.
pub fn draw_details(sections: &[Section], mut area: Rect, buffer: &mut Buffer) {
    if sections.is_empty() {
        pane::unfocused("", area).render(area, buffer);
    }
    for (index, section) in sections.iter().enumerate() {
        let mut lines = prose::lines(&section.paras, area.width.saturating_sub(FRAME_WIDTH));
        let needed = (lines.len() + usize::from(FRAME_HEIGHT)).min(area.height.into()) as u16;
        let is_last = index + 1 == sections.len() || area.height - needed < FRAME_HEIGHT + 2;
        let heights =
            [Constraint::Length(if is_last { area.height } else { needed }), Constraint::Fill(1)];
        let [own, rest] = area.layout(&Layout::vertical(heights));
        let room = usize::from(own.height.saturating_sub(FRAME_HEIGHT));
        let mut block = pane::unfocused(&section.title, own);
        // Where there is no room for another frame, a heading has to do.
        let mut is_cut = false;
        for next in sections[index + 1..].iter().filter(|_| is_last) {
            if lines.len() + 2 <= room {
                let paras = [&[Para::new(&next.title).styled(BOLD)], &next.paras[..]].concat();
                lines.extend(prose::lines(&paras, area.width.saturating_sub(FRAME_WIDTH)));
            } else {
                is_cut = true;
            }
        }
        if is_cut || lines.len() > room {
            let more = pane::caption(&format!("{}: more", Action::Details.key()), own);
            block = block
                .title_bottom(more.style(ACCENT.remove_modifier(DIM.add_modifier)).right_aligned());
        }
        Paragraph::new(lines).block(block).render(own, buffer);
        if is_last {
            return;
        }
        area = rest;
    }
}
