//! Reads the Fluent files of a language into what the tests compare.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};

const FOLDER: &str = "data/languages";

pub struct Catalogue {
    pub language: String,
    pub messages: BTreeMap<String, Message>,
    /// Syntax errors, and messages that the program could not find or format.
    pub faults: Vec<String>,
}

#[derive(Default)]
pub struct Message {
    pub arguments: BTreeSet<String>,
    pub attributes: BTreeSet<String>,
    /// The names of the variants of each select expression.
    pub selections: Vec<BTreeSet<String>>,
    /// Whether it uses a term, a function or another message. One message must stand by itself.
    has_reference: bool,
}

pub fn topic(id: &str) -> &str {
    id.split('-').next().unwrap()
}

impl Catalogue {
    pub fn all() -> Vec<Self> {
        let folders = fs::read_dir(FOLDER).unwrap().map(|entry| entry.unwrap().file_name());
        folders.map(|name| Self::read(name.to_str().unwrap())).collect()
    }

    pub fn read(language: &str) -> Self {
        let mut catalogue =
            Self { language: language.to_owned(), messages: BTreeMap::new(), faults: Vec::new() };
        for entry in fs::read_dir(Path::new(FOLDER).join(language)).unwrap() {
            catalogue.add_file(&entry.unwrap().path());
        }
        catalogue
    }

    fn add_file(&mut self, path: &Path) {
        let source = fs::read_to_string(path).unwrap();
        let resource = fluent_syntax::parser::parse(source.as_str()).unwrap_or_else(|(all, _)| all);
        let mut fault = |text: String| self.faults.push(format!("{}: {text}", path.display()));
        for entry in resource.body {
            let parsed = match entry {
                Entry::Message(parsed) => parsed,
                Entry::Junk { content } => {
                    fault(format!("a syntax error in {content}"));
                    continue;
                }
                _ => continue,
            };
            let id = parsed.id.name;
            let mut message = Message::default();
            match &parsed.value {
                Some(pattern) => message.add_pattern(pattern),
                None => fault(format!("{id} has no text")),
            }
            for attribute in &parsed.attributes {
                message.attributes.insert(attribute.id.name.to_owned());
                message.add_pattern(&attribute.value);
            }
            if path.file_stem().unwrap() != topic(id) {
                fault(format!("{id} belongs in {}.ftl", topic(id)));
            }
            if message.has_reference {
                fault(format!("{id} refers to something other than an argument"));
            }
            if self.messages.insert(id.to_owned(), message).is_some() {
                fault(format!("{id} is there twice"));
            }
        }
    }
}

impl Message {
    fn add_pattern(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.add_expression(expression);
            }
        }
    }

    fn add_expression(&mut self, expression: &Expression<&str>) {
        match expression {
            Expression::Inline(inline) => self.add_inline(inline),
            Expression::Select { selector, variants } => {
                self.add_inline(selector);
                let mut keys = BTreeSet::new();
                for variant in variants {
                    self.add_pattern(&variant.value);
                    if let VariantKey::Identifier { name } = variant.key {
                        keys.insert(name.to_owned());
                    }
                }
                self.selections.push(keys);
            }
        }
    }

    fn add_inline(&mut self, inline: &InlineExpression<&str>) {
        match inline {
            InlineExpression::VariableReference { id } => {
                self.arguments.insert(id.name.to_owned());
            }
            InlineExpression::Placeable { expression } => self.add_expression(expression),
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
            _ => self.has_reference = true,
        }
    }
}
