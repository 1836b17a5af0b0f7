//! What an export and the next term write, and what they leave alone.

use crate::support::{ask, copy_of, text};

#[test]
fn new_words_in_the_letters_concern_everybody() {
    let stored = copy_of("tests/fixtures/stored-format-2");
    let letters = |flags: &str| {
        let answer = ask(stored.path(), &format!("export . --out out --force --format csv,letters {flags}"), 0);
        answer["files"].as_array().unwrap().len()
    };
    let (all, changed) = (letters(""), letters("--changed"));
    assert!(changed < all);
    for setting in ["dates", "title", "contact", "message"] {
        assert!(letters(&format!("--changed --setting {setting}=Other")) >= all, "{setting}");
        assert!(text(stored.path(), "out/to-tell.csv").contains(&format!("{setting}: Other")));
    }
}
