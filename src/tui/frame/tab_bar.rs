//! The titles of all the tabs, on one row or two, followed by the key that switches the language.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

use crate::tui::commands::{Action, Label, next_language};
use crate::tui::theme::{ACCENT, BOLD, CURSOR, DIM};
use crate::tui::widgets::pane::fit;

/// On a lower screen, the titles are shortened to fit one row.
const MIN_HEIGHT_FOR_TWO_ROWS: u16 = 14;
/// The columns that are kept free for badges when the number of rows is chosen.
const ROOM_FOR_BADGES: usize = 10;

pub struct TabTitle {
    pub label: Label,
    /// A number to show after the name, unless it is 0.
    pub badge: usize,
}

/// How to shorten the titles. The title of the visible tab is never shortened.
struct Format {
    max_name_width: u16,
    /// The text after each title.
    gap: &'static str,
}

const WIDEST: Format = Format { max_name_width: u16::MAX, gap: " " };
/// The formats to try, from the widest to the narrowest.
const FORMATS: [Format; 4] = [
    WIDEST,
    Format { max_name_width: u16::MAX, gap: "" },
    Format { max_name_width: 6, gap: "" },
    Format { max_name_width: 4, gap: "" },
];
/// The format to use if none of `FORMATS` fits.
const KEYS_ONLY: Format = Format { max_name_width: 0, gap: "" };

impl Format {
    /// Divides the tabs evenly between the rows, so that a tab's row does not depend on the badges.
    fn rows(&self, tabs: &[TabTitle], current: usize, rows: usize) -> Vec<Line<'static>> {
        let mut lines = vec![Line::default(); rows];
        let tabs_per_row = tabs.len().div_ceil(rows);
        for (index, tab) in tabs.iter().enumerate() {
            lines[index / tabs_per_row].spans.extend(self.title(tab, index == current));
        }
        lines
    }

    fn title(&self, tab: &TabTitle, is_current: bool) -> [Span<'static>; 3] {
        let name =
            if is_current { tab.label.name() } else { fit(&tab.label.name(), self.max_name_width) };
        // A colon ties the badge to its name, so that it is not read as the next tab's key.
        let badge = if tab.badge > 0 && !name.is_empty() {
            format!(":{}", tab.badge)
        } else {
            String::new()
        };
        let spans = [
            Span::styled(format!(" {}", tab.label.key()), ACCENT),
            Span::raw(format!(" {name}").trim_end().to_owned()),
            Span::styled(badge + self.gap, BOLD),
        ];
        if is_current { spans.map(|span| span.style(CURSOR.patch(BOLD))) } else { spans }
    }
}

/// The key that switches the language, with that language's own name. It is meant for someone who
/// cannot read the rest of the screen.
fn language_offer() -> Line<'static> {
    Line::from(vec![
        Span::styled(format!(" {}", Action::SwitchLanguage.key()), ACCENT),
        Span::styled(format!(" {} ", next_language().own_name()), DIM),
    ])
}

/// The number of rows that the tab bar takes. It does not depend on the badges, so the rest of the
/// screen stays in place when they change.
pub fn tab_bar_height(labels: impl Iterator<Item = Label>, screen: Rect) -> u16 {
    let spans = labels.flat_map(|label| WIDEST.title(&TabTitle { label, badge: 0 }, false));
    let titles: usize = spans.map(|span| span.width()).sum();
    let fits = titles + ROOM_FOR_BADGES + language_offer().width() <= screen.width.into();
    if fits || screen.height < MIN_HEIGHT_FOR_TWO_ROWS { 1 } else { 2 }
}

pub fn draw_tabs(tabs: &[TabTitle], current: usize, area: Rect, buffer: &mut Buffer) {
    let width = usize::from(area.width);
    let row_count = usize::from(area.height).max(1);
    let lines = FORMATS
        .iter()
        .map(|format| format.rows(tabs, current, row_count))
        .find(|lines| lines.iter().all(|line| line.width() <= width))
        .unwrap_or_else(|| KEYS_ONLY.rows(tabs, current, row_count));
    let mut offer = Some(language_offer().right_aligned());
    // The offer goes on the lowest row that has room for it.
    for (index, line) in lines.iter().enumerate().rev() {
        let Some(row) = area.rows().nth(index) else { continue };
        line.render(row, buffer);
        if let Some(offer) = offer.take_if(|offer| line.width() + offer.width() <= width) {
            offer.render(row, buffer);
        }
    }
}
