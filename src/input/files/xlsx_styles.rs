//! Finds the cell styles of an XLSX workbook whose font is struck out.

use std::collections::HashSet;

use quick_xml::events::Event;

use super::archive::{attribute, walk};

/// The numbers by which cells refer to those styles. The styles are optional, so a workbook in
/// which they cannot be read has none.
pub fn struck_styles(bytes: &[u8]) -> HashSet<usize> {
    // Fonts and styles are both numbered by their position in a list. Elements of the same names
    // occur in other lists too.
    let mut list = String::new();
    let mut font_is_struck: Vec<bool> = Vec::new();
    let mut style_count = 0;
    let mut struck = HashSet::new();
    let result = walk(bytes, "styles.xml", |event| {
        match event {
            Event::Start(element) => match (list.as_str(), element.local_name().into_inner()) {
                (_, name @ ("fonts" | "cellXfs")) => name.clone_into(&mut list),
                ("fonts", "font") => font_is_struck.push(false),
                ("fonts", "strike") => {
                    if let Some(is_struck) = font_is_struck.last_mut() {
                        *is_struck =
                            !matches!(attribute(&element, "val").as_deref(), Some("0" | "false"));
                    }
                }
                ("cellXfs", "xf") => {
                    let font =
                        attribute(&element, "fontId").and_then(|id| id.parse::<usize>().ok());
                    if font.and_then(|font| font_is_struck.get(font)) == Some(&true) {
                        struck.insert(style_count);
                    }
                    style_count += 1;
                }
                _ => {}
            },
            Event::End(element) if element.local_name().into_inner() == list => list.clear(),
            _ => {}
        }
        Ok(())
    });
    if result.is_ok() { struck } else { HashSet::new() }
}
