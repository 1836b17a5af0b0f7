//! Checks the Fluent catalogues against each other and against the code that uses them.

mod catalogue;
mod uses;

use std::collections::BTreeSet;

use catalogue::Catalogue;

const COMPLETE_LANGUAGES: [&str; 2] = ["en", "sk"];
/// The topics that every language must have, because their text is sent out.
const TOPICS_SENT_OUT: [&str; 2] = ["common", "letter"];

fn assert_none(problems: &[String]) {
    assert!(problems.is_empty(), "\n{}", problems.join("\n"));
}

#[test]
fn every_file_is_valid_and_holds_only_its_own_topic() {
    let problems: Vec<String> = Catalogue::all().into_iter().flat_map(|one| one.faults).collect();
    assert_none(&problems);
}

#[test]
fn every_language_has_the_same_messages_with_the_same_arguments() {
    let english = Catalogue::read("en");
    let mut problems = Vec::new();
    for other in Catalogue::all() {
        let language = &other.language;
        let is_complete = COMPLETE_LANGUAGES.contains(&language.as_str());
        for (id, original) in &english.messages {
            let Some(translation) = other.messages.get(id) else {
                if is_complete || TOPICS_SENT_OUT.contains(&catalogue::topic(id)) {
                    problems.push(format!("{language}: {id} is missing"));
                }
                continue;
            };
            if translation.arguments != original.arguments {
                problems.push(format!("{language}: {id} needs {:?}", original.arguments));
            }
            if translation.attributes != original.attributes {
                problems.push(format!("{language}: {id} needs {:?}", original.attributes));
            }
        }
        for id in other.messages.keys().filter(|id| !english.messages.contains_key(*id)) {
            problems.push(format!("{language}: {id} is not in English"));
        }
    }
    assert_none(&problems);
}

#[test]
fn slovak_and_czech_plurals_have_the_form_for_two_to_four() {
    let mut problems = Vec::new();
    for language in ["sk", "cs"] {
        for (id, message) in Catalogue::read(language).messages {
            let lacks_few = |keys: &BTreeSet<String>| keys.contains("one") && !keys.contains("few");
            if message.selections.iter().any(lacks_few) {
                problems.push(format!("{language}: {id} has [one] but no [few]"));
            }
        }
    }
    assert_none(&problems);
}

#[test]
fn the_code_gives_each_message_exactly_its_arguments() {
    let english = Catalogue::read("en");
    let mut problems = Vec::new();
    for uses::Use { file, id, arguments } in uses::in_source() {
        match english.messages.get(&id) {
            None => problems.push(format!("{file}: {id} does not exist")),
            Some(message) if message.arguments != arguments => {
                problems.push(format!("{file}: {id} needs {:?}", message.arguments));
            }
            Some(_) => {}
        }
    }
    assert_none(&problems);
}

#[test]
fn every_message_is_used() {
    let uses = uses::in_source().into_iter().filter(|one| !one.file.contains("tests"));
    let used: BTreeSet<String> = uses.map(|one| one.id).collect();
    let ids = Catalogue::read("en").messages.into_keys();
    let unused: Vec<String> =
        ids.filter(|id| !used.contains(id)).map(|id| format!("{id} is unused")).collect();
    assert_none(&unused);
}
