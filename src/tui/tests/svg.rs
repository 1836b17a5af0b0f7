//! Renders a frame as the SVG image that the README shows.

use std::fmt::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

const CELL_WIDTH: usize = 9;
const CELL_HEIGHT: usize = 19;
const BASELINE: usize = 14;
const MARGIN: usize = 12;
const PAPER: &str = "#1b1e24";
const INK: &str = "#d7dae0";

/// The CSS colour for a terminal colour.
fn paint(colour: Color, default: &'static str) -> &'static str {
    match colour {
        Color::Black => PAPER,
        Color::Red => "#ef6b73",
        Color::Green => "#8fc973",
        Color::Yellow => "#e5c07b",
        Color::Magenta => "#c78be0",
        Color::Cyan => "#5cc0d0",
        Color::White => "#ffffff",
        _ => default,
    }
}

pub fn draw(screen: &Buffer) -> String {
    let columns = usize::from(screen.area.width);
    let width = columns * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(screen.area.height) * CELL_HEIGHT + 2 * MARGIN;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" \
         font-size=\"15\" font-family=\"DejaVu Sans Mono, Menlo, Consolas, monospace\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{PAPER}\"/>\n"
    );
    let is_blank = |cell: &Cell| cell.symbol() == " ";
    for (row, cells) in screen.content.chunks(columns).enumerate() {
        let mut column = 0;
        // Each word is stretched to the width of its cells, which aligns the columns in any font.
        for run in cells.chunk_by(|a, b| a.style() == b.style() && is_blank(a) == is_blank(b)) {
            draw_run(run, MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT, &mut svg);
            column += run.len();
        }
        svg.push('\n');
    }
    svg + "</svg>\n"
}

/// Draws neighbouring cells that have the same style.
fn draw_run(run: &[Cell], x: usize, y: usize, svg: &mut String) {
    let first = &run[0];
    let width = run.len() * CELL_WIDTH;
    let mut ink = paint(first.fg, INK);
    let mut paper = paint(first.bg, PAPER);
    if first.modifier.contains(Modifier::REVERSED) {
        std::mem::swap(&mut ink, &mut paper);
    }
    if paper != PAPER {
        let bounds = format!(r#"x="{x}" y="{y}" width="{width}" height="{CELL_HEIGHT}""#);
        write!(svg, r#"<rect {bounds} fill="{paper}" stroke="{paper}"/>"#).unwrap();
    }
    let text: String = run.iter().map(Cell::symbol).collect();
    if !text.trim().is_empty() {
        let weight =
            if first.modifier.contains(Modifier::BOLD) { r#" font-weight="bold""# } else { "" };
        let dimmed = if first.modifier.contains(Modifier::DIM) { r#" opacity=".55""# } else { "" };
        let text = text.replace('&', "&amp;").replace('<', "&lt;");
        let position = format!(r#"x="{x}" y="{}" textLength="{width}""#, y + BASELINE);
        write!(svg, r#"<text {position} fill="{ink}"{weight}{dimmed}>{text}</text>"#).unwrap();
    }
}
