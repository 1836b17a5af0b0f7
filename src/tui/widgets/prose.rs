//! Word-wrapped paragraphs, each with an optional label in a column to its left.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::text::printable;
use crate::tui::theme::{ACCENT, HEADING, PLAIN};

/// A paragraph. The default one is a blank line.
#[derive(Clone, Default)]
pub struct Para {
    /// With a label, even an empty one, the text is indented. Without one, it starts at the margin.
    label: Option<String>,
    text: String,
    style: Style,
}

impl Para {
    pub fn new(text: impl Into<String>) -> Self {
        Self { label: None, text: text.into(), style: PLAIN }
    }

    pub fn heading(text: impl Into<String>) -> Self {
        Self::new(text).styled(HEADING)
    }

    pub fn labelled(label: impl Into<String>, text: impl Into<String>) -> Self {
        Self { label: Some(label.into()), ..Self::new(text) }
    }

    /// One indented paragraph for each text, of which only the first shows the label.
    pub fn under(
        label: &str,
        texts: impl IntoIterator<Item: ToString>,
    ) -> impl Iterator<Item = Self> {
        texts.into_iter().enumerate().map(move |(index, text)| {
            Self::labelled(if index == 0 { label } else { "" }, text.to_string())
        })
    }

    pub fn bullets(texts: impl IntoIterator<Item: ToString>) -> impl Iterator<Item = Self> {
        texts.into_iter().map(|text| Self::labelled("-", text.to_string()))
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }
}

/// Wraps the paragraphs to `width`. All labels share one column, of at most half the width.
pub fn lines(paras: &[Para], width: u16) -> Vec<Line<'static>> {
    let width = usize::from(width).max(1);
    let widest_label = paras.iter().filter_map(|para| para.label.as_deref()).map(str::width).max();
    let column = widest_label.map_or(0, |widest| widest + 1).min(width / 2);
    let mut lines = Vec::new();
    for para in paras {
        let indent = if para.label.is_some() { column } else { 0 };
        let options = textwrap::Options::new(width - indent)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        let label_style = if para.style.fg.is_some() { para.style } else { ACCENT };
        let text = printable(&para.text);
        for (index, part) in textwrap::wrap(&text, options).into_iter().enumerate() {
            let label = match &para.label {
                Some(label) if index == 0 => printable(label),
                _ => String::new(),
            };
            let padding = " ".repeat(indent.saturating_sub(label.width()));
            lines.push(Line::from(vec![
                Span::styled(label + &padding, label_style),
                Span::styled(part.into_owned(), para.style),
            ]));
        }
    }
    lines
}
