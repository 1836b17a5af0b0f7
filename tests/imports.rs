//! Checks that no source files, and no folders of `src`, import each other in a circle.
//!
//! A name is followed through re-exports to the file that defines it. Test modules are left out.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use syn::visit::{self, Visit};
use syn::{ItemMod, ItemUse, UseTree, Visibility};

/// The segments of a path. For a module, they start below the crate root.
type Path = Vec<String>;

/// For each module, the modules that it uses.
type Graph = BTreeMap<Path, BTreeSet<Path>>;

/// What one source file declares and refers to.
#[derive(Default)]
struct Module {
    children: Vec<String>,
    /// The path behind each name that a `use` declaration introduces.
    imports: BTreeMap<String, Path>,
    /// The paths in its code and in its private `use` declarations.
    references: Vec<Path>,
}

impl Module {
    fn add_imports(&mut self, mut path: Path, tree: &UseTree, is_private: bool) {
        let name = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.add_imports(path, &step.tree, is_private);
            }
            UseTree::Group(group) => {
                for item in &group.items {
                    self.add_imports(path.clone(), item, is_private);
                }
                return;
            }
            UseTree::Glob(_) => "*".to_owned(),
            UseTree::Name(leaf) if leaf.ident == "self" => path.last().unwrap().clone(),
            UseTree::Name(leaf) => {
                path.push(leaf.ident.to_string());
                leaf.ident.to_string()
            }
            UseTree::Rename(leaf) => {
                path.push(leaf.ident.to_string());
                leaf.rename.to_string()
            }
        };
        if is_private {
            self.references.push(path.clone());
        }
        self.imports.insert(name, path);
    }
}

impl Visit<'_> for Module {
    fn visit_item_mod(&mut self, item: &ItemMod) {
        let is_for_tests = item.attrs.iter().any(|attribute| attribute.path().is_ident("cfg"));
        if !is_for_tests {
            self.children.push(item.ident.to_string());
        }
    }

    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_imports(Path::new(), &item.tree, matches!(item.vis, Visibility::Inherited));
    }

    fn visit_visibility(&mut self, _: &Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        let segments: Path = path.segments.iter().map(|part| part.ident.to_string()).collect();
        // A single word in lower case is nearly always a local variable.
        if segments.len() > 1 || segments[0].starts_with(char::is_uppercase) {
            self.references.push(segments);
        }
        visit::visit_path(self, path);
    }
}

/// Parses a module and all modules below it.
fn read_modules(path: Path, modules: &mut BTreeMap<Path, Module>) {
    let stem = PathBuf::from("src").join(path.join("/"));
    let candidates = [stem.join("lib.rs"), stem.join("mod.rs"), stem.with_extension("rs")];
    let file = candidates.iter().find(|file| file.is_file()).unwrap();
    let mut module = Module::default();
    module.visit_file(&syn::parse_file(&std::fs::read_to_string(file).unwrap()).unwrap());
    for child in &module.children {
        read_modules([path.as_slice(), std::slice::from_ref(child)].concat(), modules);
    }
    modules.insert(path, module);
}

/// The module that defines what `path` names in module `from`. For a name from another crate, that
/// is the module which imports it.
fn resolve(modules: &BTreeMap<Path, Module>, from: &Path, path: &[String]) -> Path {
    let Some((first, rest)) = path.split_first() else { return from.clone() };
    let module = &modules[from];
    let import = module.imports.get(first).filter(|import| import[0] != *first);
    let is_child = module.children.contains(first);
    match (first.as_str(), import) {
        ("crate", _) => resolve(modules, &Path::new(), rest),
        ("self", _) => resolve(modules, from, rest),
        ("super", _) => resolve(modules, &from[..from.len() - 1].to_vec(), rest),
        _ if is_child => resolve(modules, &[from.as_slice(), &path[..1]].concat(), rest),
        (_, Some(import)) => resolve(modules, from, &[import.as_slice(), rest].concat()),
        (_, None) => from.clone(),
    }
}

fn import_graph() -> Graph {
    let mut modules = BTreeMap::new();
    read_modules(Path::new(), &mut modules);
    let mut graph = Graph::new();
    for (path, module) in &modules {
        let used = module.references.iter().map(|reference| resolve(&modules, path, reference));
        graph.insert(path.clone(), used.filter(|used| used != path).collect());
    }
    graph
}

fn can_reach(graph: &Graph, from: &Path, to: &Path) -> bool {
    let mut seen = BTreeSet::from([from]);
    let mut waiting = vec![from];
    while let Some(module) = waiting.pop() {
        waiting.extend(graph[module].iter().filter(|&used| seen.insert(used)));
    }
    seen.contains(to)
}

/// Every import that is part of a circle.
fn circular_imports(graph: &Graph) -> Vec<String> {
    let mut found = Vec::new();
    for (module, used) in graph {
        for other in used.iter().filter(|other| can_reach(graph, other, module)) {
            found.push(format!("{} uses {}", module.join("::"), other.join("::")));
        }
    }
    found
}

fn path(text: &str) -> Path {
    text.split("::").map(str::to_owned).collect()
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let circular = circular_imports(&import_graph());
    assert!(circular.is_empty(), "\n{}\n", circular.join("\n"));
}

#[test]
fn no_folders_import_each_other_in_a_circle() {
    let folder = |module: &Path| module.iter().take(1).cloned().collect::<Path>();
    let mut folders = Graph::new();
    for (module, used) in &import_graph() {
        let others = used.iter().map(folder).filter(|other| *other != folder(module));
        folders.entry(folder(module)).or_default().extend(others);
    }
    assert_eq!(circular_imports(&folders), Vec::<String>::new());
}

#[test]
fn a_circle_through_a_re_export_is_found() {
    let mut graph = import_graph();
    // The solver takes `Stop` from `sat`, which only re-exports it.
    graph.get_mut(&path("sat::stop")).unwrap().insert(path("sat::solver"));
    assert!(circular_imports(&graph).contains(&"sat::solver uses sat::stop".to_owned()));
}
