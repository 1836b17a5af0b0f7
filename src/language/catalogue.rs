//! Embeds the Fluent files, and formats their messages.
//!
//! The first word of a message's id is its topic, which names its file: `reason-no-school` is in
//! `reason.ftl`. A file is parsed when one of its messages is first needed, so a command pays only
//! for the topics that it prints.

use std::borrow::Cow;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::choice::Language;

type Bundle = FluentBundle<FluentResource>;

/// The messages of one topic in one language.
struct Catalogue {
    topic: &'static str,
    source: &'static str,
    bundle: OnceLock<Bundle>,
}

/// The catalogues of the given topics, from the folder of the language with this code.
macro_rules! embed {
    ($code:literal, $($topic:ident)*) => {{
        static CATALOGUES: [Catalogue; [$(stringify!($topic)),*].len()] = [$(Catalogue {
            topic: stringify!($topic),
            source: include_str!(concat!(
                "../../data/languages/", $code, "/", stringify!($topic), ".ftl"
            )),
            bundle: OnceLock::new(),
        }),*];
        &CATALOGUES
    }};
}

macro_rules! topics_sent_out {
    ($code:literal) => {
        embed!($code, common letter)
    };
}

macro_rules! all_topics {
    ($code:literal) => {
        embed!($code,
            blank changes cli cohort command common edit export fairness file group groups input
            label letter lists overview phone plan reason remedy report rule schools screen
            settings students system tab teachers unplaced work
        )
    };
}

fn catalogues(language: Language) -> &'static [Catalogue] {
    match language {
        Language::English => all_topics!("en"),
        Language::Slovak => all_topics!("sk"),
        Language::Czech => topics_sent_out!("cs"),
        Language::German => topics_sent_out!("de"),
    }
}

/// Formats the message, or one of its attributes. Returns `None` if the language does not have it.
pub fn format(
    language: Language,
    id: &str,
    attribute: Option<&str>,
    arguments: Option<&FluentArgs>,
) -> Option<String> {
    let topic = id.split('-').next()?;
    let catalogue = catalogues(language).iter().find(|catalogue| catalogue.topic == topic)?;
    let bundle = catalogue.bundle.get_or_init(|| parse(language, catalogue.source));
    let message = bundle.get_message(id)?;
    let pattern = match attribute {
        Some(name) => message.get_attribute(name)?.value(),
        None => message.value()?,
    };
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, arguments, &mut errors);
    debug_assert!(errors.is_empty(), "{id}: {errors:?}");
    Some(text.into_owned())
}

/// A message with a syntax error is left out, so it appears in English. The tests report it.
fn parse(language: Language, source: &str) -> Bundle {
    let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(rest, _)| rest);
    let mut bundle = Bundle::new_concurrent(vec![language.code().parse().unwrap_or_default()]);
    // Terminals show Unicode's isolation marks as boxes.
    bundle.set_use_isolating(false);
    bundle.set_transform(Some(join_lines));
    if language.has_decimal_comma() {
        bundle.set_formatter(Some(|value, _| with_decimal_comma(value)));
    }
    bundle.add_resource_overriding(resource);
    bundle
}

/// A line break in a catalogue counts as a space, so that a long message can span several lines.
fn join_lines(text: &str) -> Cow<'_, str> {
    if text.contains('\n') { text.replace('\n', " ").into() } else { text.into() }
}

fn with_decimal_comma(value: &FluentValue) -> Option<String> {
    match value {
        FluentValue::Number(number) => Some(number.as_string().replace('.', ",")),
        _ => None,
    }
}
