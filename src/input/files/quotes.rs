//! The grammar of quotation marks, which a CSV reader forgives too readily.

/// Whether a record that was read as `width` cells has run on over lines that are rows of their
/// own.
pub fn swallow_rows(record: &str, separator: u8, width: usize) -> bool {
    if !record.contains('\n') {
        return false;
    }
    let Some(cells) = quoted_cells(record, separator) else { return true };
    // Two stray marks can pair up by chance. What stands between them then has the shape of the
    // table.
    let separators = |line: &str| line.bytes().filter(|&byte| byte == separator).count();
    let holds_rows = |cell: &&str| cell.lines().skip(1).any(|line| separators(line) + 1 >= width);
    let is_prose = |cell: &&str| {
        cell.matches(&format!("{} ", char::from(separator))).count() == separators(cell)
    };
    let spans_rows = |cell: &&str| cell.contains('\n') && separators(cell) > 0 && !is_prose(cell);
    let all_lines_are_rows = record.lines().all(|line| separators(line) + 1 >= width);
    width > 1
        && cells
            .iter()
            .filter(|cell| spans_rows(cell))
            .any(|cell| all_lines_are_rows || holds_rows(cell))
}

/// The insides of the quoted cells. `None` if one is not closed, or a mark closes it before its
/// end.
fn quoted_cells(record: &str, separator: u8) -> Option<Vec<&str>> {
    let (mut cells, mut rest) = (Vec::new(), record);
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

/// The first mark that is not doubled.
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
