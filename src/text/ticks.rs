//! Reads the cells that say yes or no, in words or with a tick.

use super::compare::fold;
use super::number;

/// Parses a yes, a no or a tick. An empty cell is no, and any other text gives `None`.
pub fn yes_or_no(cell: &str) -> Option<bool> {
    const YES: &str = "yes y true 1 1.0 1,0 x ano a pravda ja j wahr ✓ ✔ ✅ ☑ ☒ × + ●";
    const NO: &str = "no n false 0 0.0 0,0 nie ne nepravda nein falsch ☐";
    if number::is_none(cell) {
        return Some(false);
    }
    let word = fold(cell);
    let is_in = |words: &str| words.split(' ').any(|known| known == word);
    if is_in(YES) {
        Some(true)
    } else if is_in(NO) {
        Some(false)
    } else {
        None
    }
}
