//! The row of tab titles, which is shortened step by step until it fits the window.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Tabs, Widget};

use crate::tui::commands::Label;
use crate::tui::theme::{ACCENT, BOLD, CURSOR};
use crate::tui::widgets::pane::fit;

pub struct TabTitle {
    pub label: Label,
    /// A number to show after the name, unless it is 0.
    pub badge: usize,
}

/// How to shorten the titles. The title of the visible tab is never shortened.
struct Format {
    max_name_width: u16,
    /// Whether to show the tabs whose key is not a digit.
    all_tabs: bool,
    /// The text after each title.
    gap: &'static str,
}

/// The formats to try, from the widest to the narrowest.
const FORMATS: [Format; 6] = [
    Format { max_name_width: u16::MAX, all_tabs: true, gap: " " },
    Format { max_name_width: u16::MAX, all_tabs: false, gap: " " },
    Format { max_name_width: u16::MAX, all_tabs: false, gap: "" },
    Format { max_name_width: 6, all_tabs: false, gap: "" },
    Format { max_name_width: 5, all_tabs: false, gap: "" },
    Format { max_name_width: 4, all_tabs: false, gap: "" },
];
/// The format to use if none of `FORMATS` fits.
const KEYS_ONLY: Format = Format { max_name_width: 0, all_tabs: false, gap: " " };

impl Format {
    fn titles(&self, tabs: &[TabTitle], current: usize) -> Vec<Line<'static>> {
        tabs.iter().enumerate().map(|(index, tab)| self.title(tab, index == current)).collect()
    }

    /// The title of one tab, which is empty if the format hides the tab.
    fn title(&self, tab: &TabTitle, is_current: bool) -> Line<'static> {
        let key = tab.label.key();
        if !self.all_tabs && !is_current && key.parse::<u8>().is_err() {
            return Line::default();
        }
        let name =
            if is_current { tab.label.name() } else { fit(&tab.label.name(), self.max_name_width) };
        // With no gap, a colon ties the badge to its name, so it is not read as the next tab's key.
        let separator = if self.gap.is_empty() { ':' } else { ' ' };
        let badge = if tab.badge > 0 && !name.is_empty() {
            format!("{separator}{}", tab.badge)
        } else {
            String::new()
        };
        let gap = if is_current { " " } else { self.gap };
        Line::from(vec![
            Span::styled(format!(" {key}"), ACCENT),
            Span::raw(format!(" {name}").trim_end().to_owned()),
            Span::styled(badge + gap, BOLD),
        ])
    }
}

pub fn draw_tabs(tabs: &[TabTitle], current: usize, area: Rect, buffer: &mut Buffer) {
    let titles = FORMATS
        .iter()
        .map(|format| format.titles(tabs, current))
        .find(|titles| titles.iter().map(Line::width).sum::<usize>() <= area.width.into())
        .unwrap_or_else(|| KEYS_ONLY.titles(tabs, current));
    Tabs::new(titles)
        .select(current)
        .highlight_style(CURSOR.patch(BOLD))
        .padding("", "")
        .divider("")
        .render(area, buffer);
}
