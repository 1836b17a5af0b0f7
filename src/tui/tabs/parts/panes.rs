//! The layout that most tabs share: a list, with details below it or, in a wide window, beside it.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect};
use ratatui::text::Line;
use ratatui::widgets::{Block, Padding, Paragraph, Widget};
use unicode_width::UnicodeWidthStr;

use super::views::Views;
use crate::language::{MessageId, tr};
use crate::tui::commands::Action;
use crate::tui::tab::Section;
use crate::tui::theme::{ACCENT, BOLD, DIM};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane::{self, FRAME_HEIGHT, FRAME_WIDTH};
use crate::tui::widgets::prose::{self, Para};
use crate::tui::widgets::table::{self, Column, Selection};

/// From this width on, the details are drawn beside the list.
pub const WIDE: u16 = 120;
/// In a lower area, the details are hidden to leave room for the list.
const MIN_HEIGHT_FOR_DETAILS: u16 = 10;

/// The areas of a tab's list and of the details about its selected row.
pub struct Panes {
    pub list: Rect,
    pub details: Rect,
}

pub fn split(area: Rect) -> Panes {
    let layout = if area.width >= WIDE {
        let width = (area.width * 2 / 7).clamp(40, 70);
        Layout::horizontal([Constraint::Fill(1), Constraint::Length(width)])
    } else {
        let height =
            if area.height < MIN_HEIGHT_FOR_DETAILS { 0 } else { (area.height / 3).clamp(5, 10) };
        Layout::vertical([Constraint::Fill(1), Constraint::Length(height)])
    };
    let [list, details] = area.layout(&layout);
    Panes { list, details }
}

/// Takes the top line of the area for a headline, and splits the rest as usual.
pub fn split_with_headline(area: Rect) -> (Rect, Panes) {
    let [headline, rest] =
        area.layout(&Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]));
    (headline, split(rest))
}

/// The number of rows that fit in a list pane, under its header row.
pub fn page_height(area: Rect) -> usize {
    area.height.saturating_sub(FRAME_HEIGHT + 1).into()
}

/// The `limit` to pass to `Tab::details` for details that are drawn in this area.
pub fn item_limit(area: Rect) -> usize {
    if area.height > 20 { 12 } else { 6 }
}

/// The width of the id column for these pairs of an id and a name. It is 0, which hides the column,
/// if every id only repeats the name.
pub fn id_width<'a>(rows: impl Iterator<Item = (&'a String, &'a String)>) -> usize {
    rows.filter(|(id, name)| id != name).map(|(id, _)| id.width().clamp(2, 12)).max().unwrap_or(0)
}

/// The width of a column that must show any of these messages whole.
pub fn widest(messages: impl IntoIterator<Item = MessageId>) -> usize {
    messages.into_iter().map(|message| message.to_string().width()).max().unwrap_or(0)
}

/// A bordered table that shows the current page of a [`Listing`].
pub struct ListPane<'a> {
    pub title: &'a str,
    pub listing: &'a Listing,
    pub views: &'a Views,
    /// The text to show if there are no rows even without a search or a filter.
    pub when_empty: &'a str,
}

impl ListPane<'_> {
    /// The border, with the title and the cursor's position. It has no padding, because the first
    /// column holds the rows' marks.
    pub fn block(&self, area: Rect) -> Block<'static> {
        let listing = self.listing;
        let view = self.views.describe(&listing.view);
        let title =
            if view.is_empty() { self.title.to_owned() } else { format!("{}: {view}", self.title) };
        let count = listing.rows().len();
        let position =
            tr!("students-list-position", row = (listing.cursor() + 1).min(count), count);
        pane::focused(&title, area)
            .padding(Padding::ZERO)
            .title_bottom(pane::caption(&position, area).right_aligned())
    }

    /// Draws the list with the selected row highlighted. `row` builds the cells of a visible row.
    pub fn draw(
        &self,
        columns: &[Column],
        row: impl Fn(usize) -> Vec<Line<'static>>,
        area: Rect,
        buffer: &mut Buffer,
    ) {
        let selection = Selection::Row(self.listing.cursor() - self.listing.page().start);
        self.draw_in(self.block(area), columns, selection, row, area, buffer);
    }

    /// Like `draw`, but with a border and a highlight of the caller's choice.
    pub fn draw_in(
        &self,
        block: Block,
        columns: &[Column],
        selection: Selection,
        row: impl Fn(usize) -> Vec<Line<'static>>,
        area: Rect,
        buffer: &mut Buffer,
    ) {
        let listing = self.listing;
        let inside = block.inner(area);
        block.render(area, buffer);
        if listing.rows().is_empty() {
            let is_hidden = !listing.view.search.is_empty() || listing.view.filter > 0;
            let text = if is_hidden {
                tr!("students-list-no-match", key = Action::Clear.key())
            } else {
                self.when_empty.to_owned()
            };
            let inside = inside.inner(Margin::new(1, 0));
            let lines = prose::lines(&[Para::new(text).styled(DIM)], inside.width);
            Paragraph::new(lines).render(inside, buffer);
            return;
        }
        let rows = listing.shown().iter().copied().map(row).collect();
        table::draw(columns, rows, selection, inside, buffer);
        pane::scrollbar(area, buffer, listing.page(), listing.rows().len());
    }
}

/// Stacks one pane for each section while there is room. The last pane takes the rest of the area
/// and all the remaining sections.
pub fn draw_details(sections: &[Section], mut area: Rect, buffer: &mut Buffer) {
    if sections.is_empty() {
        pane::unfocused("", area).render(area, buffer);
    }
    for (index, section) in sections.iter().enumerate() {
        let lines = prose::lines(&section.paras, area.width.saturating_sub(FRAME_WIDTH));
        let needed = (lines.len() + usize::from(FRAME_HEIGHT)).min(area.height.into()) as u16;
        let remaining = &sections[index + 1..];
        if remaining.is_empty() || area.height - needed < FRAME_HEIGHT + 2 {
            draw_section(&section.title, lines, remaining, area, buffer);
            return;
        }
        let [top, rest] =
            area.layout(&Layout::vertical([Constraint::Length(needed), Constraint::Fill(1)]));
        draw_section(&section.title, lines, &[], top, buffer);
        area = rest;
    }
}

/// Draws one pane of details. The `appended` sections have no room for borders of their own, so
/// they follow under headings. If anything is cut off, the border names the key that shows it.
fn draw_section(
    title: &str,
    mut lines: Vec<Line<'static>>,
    appended: &[Section],
    area: Rect,
    buffer: &mut Buffer,
) {
    let room = usize::from(area.height.saturating_sub(FRAME_HEIGHT));
    let mut is_cut = false;
    for section in appended {
        if lines.len() + 2 <= room {
            let paras = [&[Para::new(&section.title).styled(BOLD)], &section.paras[..]].concat();
            lines.extend(prose::lines(&paras, area.width.saturating_sub(FRAME_WIDTH)));
        } else {
            is_cut = true;
        }
    }
    let mut block = pane::unfocused(title, area);
    if is_cut || lines.len() > room {
        let more = pane::caption(&tr!("students-details-more", key = Action::Details.key()), area);
        let undimmed = ACCENT.remove_modifier(DIM.add_modifier);
        block = block.title_bottom(more.style(undimmed).right_aligned());
    }
    Paragraph::new(lines).block(block).render(area, buffer);
}
