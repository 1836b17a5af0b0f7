//! Detects a stray quotation mark that makes a CSV reader take several rows for one cell.
//!
//! The reader accepts such a file without an error, and the rows would be lost unnoticed.

/// Whether a record that was read as `width` cells spans lines that should be rows of their own.
pub fn swallows_rows(record: &str, separator: u8, width: usize) -> bool {
    if !record.contains('\n') {
        return false;
    }
    let Some(cells) = quoted_cells(record, separator) else { return true };
    if width <= 1 {
        return false;
    }
    // The quoting is valid, but two stray marks can pair up by chance. What stands between them
    // then has the shape of the table.
    let separators = |text: &str| text.bytes().filter(|&byte| byte == separator).count();
    let looks_like_row = |line: &str| separators(line) + 1 >= width;
    let all_lines_are_rows = record.lines().all(looks_like_row);
    let separator_and_space = format!("{} ", char::from(separator));
    cells.iter().filter(|cell| cell.contains('\n')).any(|cell| {
        // In prose, such as an address on several lines, a space follows every comma.
        let is_prose = cell.matches(&separator_and_space).count() == separators(cell);
        !is_prose && (all_lines_are_rows || cell.lines().skip(1).any(looks_like_row))
    })
}

/// The contents of the record's quoted cells. The result is `None` if one is never closed, or if
/// one spans lines and has more text after its closing mark.
fn quoted_cells(record: &str, separator: u8) -> Option<Vec<&str>> {
    let mut cells = Vec::new();
    let mut rest = record;
    loop {
        if let Some(inside) = rest.strip_prefix('"') {
            let end = closing_mark(inside)?;
            cells.push(&inside[..end]);
            rest = inside[end + 1..].trim_start_matches(' ');
            if rest.bytes().next().is_some_and(|next| next != separator)
                && inside[..end].contains('\n')
            {
                return None;
            }
        }
        match rest.split_once(char::from(separator)) {
            Some((_, next)) => rest = next,
            None => return Some(cells),
        }
    }
}

/// The position of the first quotation mark that is not escaped by doubling.
fn closing_mark(text: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        at += text[at..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        at += 2;
    }
}
