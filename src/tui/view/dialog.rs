//! Forms, pickers and texts, in a box over the tab.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Block, Clear, Widget};
use tui_input::Input;
use unicode_width::UnicodeWidthStr;

use super::paint::{ACCENT, BAD, BOLD, CURSOR, GOOD, PLAIN, Pen, page, wrap};
use super::{body, columns_of, rows_of};
use crate::tui::app::App;
use crate::tui::dialog::{Dialog, Form, Picker, Text};

fn inner_width(app: &App) -> usize {
    usize::from(app.size.0.min(100).saturating_sub(4))
}

/// Draws a box for this many lines, and returns its inside.
fn boxed(app: &App, buffer: &mut Buffer, title: &str, lines: usize) -> Rect {
    let body = body(app);
    let (width, height) = (body.width.min(100), (lines + 2).min(body.height.into()) as u16);
    let area = columns_of(rows_of(body, (body.height - height) / 3, height), (body.width - width) / 2, width);
    Clear.render(area, buffer);
    Block::bordered().render(area, buffer);
    let inside = columns_of(area, 2, area.width.saturating_sub(4));
    Pen::new(buffer, columns_of(area, 1, area.width.saturating_sub(2)), 0).put(&format!(" {title} "), BOLD);
    rows_of(inside, 1, area.height.saturating_sub(2))
}

pub fn draw(app: &App, dialog: &Dialog, buffer: &mut Buffer) {
    match dialog {
        Dialog::Search(_) => {}
        Dialog::Form(form) => draw_form(app, form, buffer),
        Dialog::Picker(picker) => draw_picker(app, picker, buffer),
        Dialog::Text(text) => draw_text(app, text, buffer),
    }
}

/// An input, scrolled to its caret. An `offered` value shows as selected, since typing replaces it.
pub fn field(pen: &mut Pen, input: &Input, focused: bool, offered: bool) {
    if !focused {
        pen.put(input.value(), PLAIN);
        return;
    }
    let mut letters = input.value().chars();
    let mut before: String = letters.by_ref().take(input.cursor()).collect();
    while before.width() + 2 > pen.room() && !before.is_empty() {
        before.remove(0);
    }
    let caret = letters.next().unwrap_or(' ');
    pen.put(&before, if offered { CURSOR } else { PLAIN }).put(&caret.to_string(), CURSOR).put(letters.as_str(), PLAIN);
}

fn draw_form(app: &App, form: &Form, buffer: &mut Buffer) {
    let (note, style) = form.error.as_ref().map_or((&form.note, PLAIN), |error| (error, BAD));
    let note = if note.is_empty() { Vec::new() } else { [vec![String::new()], wrap(note, inner_width(app))].concat() };
    let area = boxed(app, buffer, &form.title, form.fields.len() + note.len());
    let labels = form.fields.iter().map(|(label, _)| label.len() + 1).max().unwrap_or(0);
    let shown = page(form.focus, form.fields.len(), area.height.into());
    for (row, index) in shown.enumerate() {
        let (label, input) = &form.fields[index];
        field(
            Pen::new(buffer, area, row).cell(&format!("{label}:"), labels, BOLD),
            input,
            index == form.focus,
            form.offered,
        );
    }
    for (row, line) in note.iter().enumerate() {
        Pen::new(buffer, area, form.fields.len() + row).put(line, style);
    }
}

fn draw_picker(app: &App, picker: &Picker, buffer: &mut Buffer) {
    let area = boxed(app, buffer, &picker.title, picker.items.len().min(30) + 1);
    let mut pen = Pen::new(buffer, area, 0);
    field(pen.put("> ", ACCENT), &picker.query, true, false);
    pen.right(&format!("{} of {}", (picker.cursor + 1).min(picker.shown.len()), picker.shown.len()), ACCENT);
    let shown = page(picker.cursor, picker.shown.len(), usize::from(area.height.saturating_sub(1)));
    let widest = shown.clone().map(|index| picker.items[picker.shown[index]].text.width()).max().unwrap_or(0);
    for (row, index) in shown.enumerate() {
        let item = &picker.items[picker.shown[index]];
        let width = (widest + 1).min(usize::from(area.width) * 2 / 3);
        Pen::new(buffer, area, row + 1)
            .selected(index == picker.cursor)
            .cell(&item.text, width, PLAIN)
            .put(&item.note, if item.good { GOOD } else { PLAIN });
    }
}

fn text_lines(app: &App, text: &Text) -> Vec<String> {
    text.paragraphs.iter().flat_map(|paragraph| wrap(paragraph, inner_width(app))).collect()
}

/// The furthest that the text can be scrolled, and the height of a page of it.
pub fn text_scroll(app: &App, text: &Text) -> (usize, usize) {
    let height = usize::from(body(app).height.saturating_sub(2)).max(1);
    (text_lines(app, text).len().saturating_sub(height), height)
}

fn draw_text(app: &App, text: &Text, buffer: &mut Buffer) {
    let lines = text_lines(app, text);
    let area = boxed(app, buffer, &text.title, lines.len());
    let last_top = lines.len().saturating_sub(area.height.into());
    for (row, line) in lines.iter().skip(text.top.min(last_top)).take(area.height.into()).enumerate() {
        Pen::new(buffer, area, row).put(line, PLAIN);
    }
    if text.top < last_top {
        Pen::new(buffer, Rect { height: area.height + 1, ..area }, area.height.into()).right(" more below ", ACCENT);
    }
}
