//! Word-wrapped paragraphs, each with an optional label in a column to its left.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::pane::fit;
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

/// Wraps the paragraphs to `width`. All labels share one column, of at most half the width. A
/// label that is too wide for it gets a line of its own.
pub fn lines(paras: &[Para], width: u16) -> Vec<Line<'static>> {
    let width = usize::from(width).max(1);
    let labels = paras.iter().filter_map(|para| para.label.as_deref());
    let label_widths = labels.map(|label| printable(label).width() + 1);
    let column = label_widths.filter(|&needed| needed <= width / 2).max().unwrap_or(0);
    let mut lines = Vec::new();
    for para in paras {
        let indent = if para.label.is_some() { column } else { 0 };
        let label_style = if para.style.fg.is_some() { para.style } else { ACCENT };
        let text = printable(&para.text);
        let mut label = para.label.as_deref().map(printable).unwrap_or_default();
        if !label.is_empty() && label.width() >= column {
            lines.push(Line::styled(std::mem::take(&mut label), label_style));
        }
        for part in textwrap::wrap(&text, wrapping(width - indent)) {
            let label = std::mem::take(&mut label);
            let padding = " ".repeat(indent.saturating_sub(label.width()));
            lines.push(Line::from(vec![
                Span::styled(label + &padding, label_style),
                Span::styled(part.into_owned(), para.style),
            ]));
        }
    }
    lines
}

/// Wraps plain text into at least one row and at most `max_rows`. If it needs more, the last row
/// ends in an ellipsis.
pub fn wrap(text: &str, width: u16, max_rows: usize) -> Vec<String> {
    let text = printable(text);
    let rows = textwrap::wrap(&text, wrapping(usize::from(width).max(1)));
    let (whole, rest) = rows.split_at(rows.len().min(max_rows).saturating_sub(1));
    whole.iter().map(|row| row.to_string()).chain([fit(&rest.join(" "), width)]).collect()
}

fn wrapping(width: usize) -> textwrap::Options<'static> {
    textwrap::Options::new(width).word_splitter(textwrap::WordSplitter::NoHyphenation)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_never_runs_into_its_text() {
        let paras = [Para::labelled("Škola", "ZŠ Jarná"), Para::labelled("Cviční učitelia", "Eva")];
        let text = |width| lines(&paras, width).iter().map(Line::to_string).collect::<Vec<_>>();
        assert_eq!(text(40), ["Škola           ZŠ Jarná", "Cviční učitelia Eva"]);
        assert_eq!(text(20), ["Škola ZŠ Jarná", "Cviční učitelia", "      Eva"]);
    }
}
