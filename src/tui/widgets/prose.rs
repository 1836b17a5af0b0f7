//! Paragraphs that hang from short labels.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::text::printable;
use crate::tui::theme::{ACCENT, HEADING, PLAIN};

#[derive(Clone, Default)]
pub struct Para {
    /// Without one, the text starts at the margin.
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

    /// Several paragraphs under one label.
    pub fn under(
        label: &str,
        texts: impl IntoIterator<Item = String>,
    ) -> impl Iterator<Item = Self> {
        texts
            .into_iter()
            .enumerate()
            .map(move |(index, text)| Self::labelled(if index == 0 { label } else { "" }, text))
    }

    pub fn bullets(texts: impl IntoIterator<Item = String>) -> impl Iterator<Item = Self> {
        texts.into_iter().map(|text| Self::labelled("-", text))
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }
}

/// Wraps the paragraphs, with all the labels in one column.
pub fn lines(paras: &[Para], width: u16) -> Vec<Line<'static>> {
    let width = usize::from(width).max(1);
    let widest_label = paras.iter().filter_map(|para| para.label.as_deref()).map(str::width).max();
    let column = widest_label.map_or(0, |widest| widest + 1).min(width / 2);
    let mut lines = Vec::new();
    for para in paras {
        let indent = if para.label.is_some() { column } else { 0 };
        let options = textwrap::Options::new(width - indent)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        for (index, part) in textwrap::wrap(&printable(&para.text), options).into_iter().enumerate()
        {
            let label =
                para.label.as_deref().filter(|_| index == 0).map_or(String::new(), printable);
            let label = label.clone() + &" ".repeat(indent.saturating_sub(label.width()));
            let label_style = if para.style.fg.is_some() { para.style } else { ACCENT };
            lines.push(Line::from(vec![
                Span::styled(label, label_style),
                Span::styled(part.into_owned(), para.style),
            ]));
        }
    }
    lines
}
