//! Finds every use of a message in the source code.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, ExprLit, Lit, Token};

const MACROS: [&str; 3] = ["msg", "msg_id", "tr"];
/// The macros are defined here, in terms of each other.
const DEFINITIONS: &str = "src/language/macros.rs";

pub struct Use {
    pub file: String,
    pub id: String,
    pub arguments: BTreeSet<String>,
}

pub fn in_source() -> Vec<Use> {
    let mut uses = Vec::new();
    search_folder(Path::new("src"), &mut uses);
    uses
}

fn search_folder(folder: &Path, uses: &mut Vec<Use>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            search_folder(&path, uses);
        } else if path.extension().is_some_and(|ending| ending == "rs") && path != *DEFINITIONS {
            let tokens = fs::read_to_string(&path).unwrap().parse().unwrap();
            search_tokens(tokens, path.to_str().unwrap(), uses);
        }
    }
}

/// Tokens are searched, and not a syntax tree, so that uses inside other macros are found too.
fn search_tokens(tokens: TokenStream, file: &str, uses: &mut Vec<Use>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if let [.., TokenTree::Ident(name), TokenTree::Punct(mark)] = &tokens[..index]
            && mark.as_char() == '!'
            && MACROS.iter().any(|known| name == known)
        {
            uses.push(parse_use(group.stream(), file));
        }
        search_tokens(group.stream(), file, uses);
    }
}

fn parse_use(tokens: TokenStream, file: &str) -> Use {
    let parts = Punctuated::<Expr, Token![,]>::parse_terminated.parse2(tokens).unwrap();
    let Expr::Lit(ExprLit { lit: Lit::Str(id), .. }) = &parts[0] else {
        panic!("{file}: the id of a message must be a string literal");
    };
    let arguments = parts.iter().skip(1).map(argument_name).collect();
    Use { file: file.to_owned(), id: id.value(), arguments }
}

/// An argument is written as `name` or as `name = value`.
fn argument_name(argument: &Expr) -> String {
    match argument {
        Expr::Assign(assignment) => argument_name(&assignment.left),
        Expr::Path(name) => name.path.get_ident().unwrap().to_string(),
        _ => panic!("an argument has no name"),
    }
}
