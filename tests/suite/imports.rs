//! Imports run one way: down the list of parts, and never in a circle of files.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};

/// A part imports only those before it, as `docs/architecture.md` says.
const PARTS: [&str; 22] = [
    "source",
    "quantity",
    "formula",
    "mechanics",
    "model",
    "import",
    "methods",
    "engine",
    "wording",
    "studies",
    "results",
    "design",
    "edit",
    "document",
    "render",
    "audit",
    "serve",
    "schema",
    "library_checks",
    "calculation",
    "internals",
    "cli",
];

/// The segments of a path, from the crate's root unless said otherwise.
type Segments = Vec<String>;
/// For each file, the files whose items it names.
type Imports = BTreeMap<Segments, BTreeSet<Segments>>;

/// The paths in one source file, as they are written. Its tests do not count.
#[derive(Default)]
struct FilePaths {
    /// By the name that each `use` brings in.
    aliases: BTreeMap<String, Segments>,
    /// Every path but those of `pub use`, which only pass a name on.
    mentioned: Vec<Segments>,
}

impl FilePaths {
    fn add_tree(&mut self, tree: &syn::UseTree, before: &[String], found: &mut Vec<Segments>) {
        let mut path = before.to_vec();
        match tree {
            syn::UseTree::Path(step) => {
                path.push(step.ident.to_string());
                self.add_tree(&step.tree, &path, found);
            }
            syn::UseTree::Group(group) => {
                for item in &group.items {
                    self.add_tree(item, before, found);
                }
            }
            syn::UseTree::Glob(_) => found.push(path),
            syn::UseTree::Name(name) => {
                if name.ident != "self" {
                    path.push(name.ident.to_string());
                }
                self.aliases
                    .insert(path[path.len() - 1].clone(), path.clone());
                found.push(path);
            }
            syn::UseTree::Rename(rename) => {
                path.push(rename.ident.to_string());
                self.aliases.insert(rename.rename.to_string(), path.clone());
                found.push(path);
            }
        }
    }
}

impl Visit<'_> for FilePaths {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let mut found = Vec::new();
        self.add_tree(&item.tree, &[], &mut found);
        if matches!(item.vis, syn::Visibility::Inherited) {
            self.mentioned.extend(found);
        }
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if item.ident != "tests" {
            visit::visit_item_mod(self, item);
        }
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        let segments: Segments = path
            .segments
            .iter()
            .map(|segment| segment.ident.to_string())
            .collect();
        let is_type = segments[0].starts_with(char::is_uppercase);
        if segments.len() > 1 || is_type {
            self.mentioned.push(segments);
        }
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let arguments =
            call.parse_body_with(Punctuated::<syn::Expr, syn::Token![,]>::parse_terminated);
        for argument in arguments.iter().flatten() {
            self.visit_expr(argument);
        }
    }
}

/// The source files, by the paths of their modules.
#[derive(Default)]
struct Modules(BTreeMap<Segments, FilePaths>);

impl Modules {
    fn add(&mut self, module: Segments, text: &str) {
        let mut paths = FilePaths::default();
        paths.visit_file(&syn::parse_file(text).unwrap());
        self.0.insert(module, paths);
    }

    fn add_folder(&mut self, folder: &Path, parent: &[String]) {
        for entry in std::fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            let name = path.file_stem().unwrap().to_string_lossy().to_string();
            if name == "tests" || name == "main" {
                continue;
            }
            let mut module = parent.to_vec();
            if name != "mod" && name != "lib" {
                module.push(name);
            }
            if path.is_dir() {
                self.add_folder(&path, &module);
            } else if path.extension().is_some_and(|ending| ending == "rs") {
                self.add(module, &std::fs::read_to_string(&path).unwrap());
            }
        }
    }

    /// The file that defines what `path` names when it is written in `module`.
    /// A name from another crate counts as the module's own.
    fn definer(&self, module: &[String], path: &[String]) -> Segments {
        let Some((first, rest)) = path.split_first() else {
            return module.to_vec();
        };
        let child = [module, std::slice::from_ref(first)].concat();
        let alias = self.0[module].aliases.get(first);
        if first == "crate" {
            self.definer(&[], rest)
        } else if first == "super" {
            self.definer(&module[..module.len() - 1], rest)
        } else if first == "self" {
            self.definer(module, rest)
        } else if self.0.contains_key(&child) {
            self.definer(&child, rest)
        } else if let Some(alias) = alias.filter(|alias| alias[0] != *first) {
            self.definer(module, &[alias, rest].concat())
        } else {
            module.to_vec()
        }
    }

    fn imports(&self) -> Imports {
        let mut imports = Imports::new();
        for (module, paths) in &self.0 {
            let mut named: BTreeSet<_> = paths
                .mentioned
                .iter()
                .map(|path| self.definer(module, path))
                .collect();
            named.remove(module);
            imports.insert(module.clone(), named);
        }
        imports
    }
}

fn project_imports() -> Imports {
    let mut modules = Modules::default();
    modules.add_folder(Path::new("src"), &[]);
    let mut imports = modules.imports();
    // The root only lists the parts.
    imports.remove(&Segments::new());
    imports
}

fn wrong_directions(imports: &Imports) -> Vec<String> {
    let rank = |module: &[String]| {
        let position = PARTS.iter().position(|part| *part == module[0]);
        position.unwrap_or_else(|| panic!("add `{}` to the list of parts", module[0]))
    };
    let mut faults = Vec::new();
    for (module, named) in imports {
        for other in named {
            if rank(other) > rank(module) {
                faults.push(format!(
                    "{} imports {}",
                    module.join("::"),
                    other.join("::")
                ));
            }
        }
    }
    faults
}

/// The shortest chain of imports that leads from a file back to itself.
fn circle_through(imports: &Imports, start: &Segments) -> Option<Vec<Segments>> {
    let mut chains = std::collections::VecDeque::from([vec![start.clone()]]);
    let mut seen = BTreeSet::new();
    while let Some(chain) = chains.pop_front() {
        for next in &imports[&chain[chain.len() - 1]] {
            if next == start {
                return Some(chain);
            }
            if seen.insert(next) {
                chains.push_back([&chain[..], std::slice::from_ref(next)].concat());
            }
        }
    }
    None
}

fn circles(imports: &Imports) -> BTreeSet<String> {
    let mut circles = BTreeSet::new();
    for start in imports.keys() {
        let Some(mut chain) = circle_through(imports, start) else {
            continue;
        };
        let first = (0..chain.len()).min_by_key(|index| &chain[*index]).unwrap();
        chain.rotate_left(first);
        let names: Vec<_> = chain.iter().map(|module| module.join("::")).collect();
        circles.insert(names.join(" → "));
    }
    circles
}

#[test]
fn a_part_imports_only_those_before_it() {
    let faults = wrong_directions(&project_imports());
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let circles = Vec::from_iter(circles(&project_imports()));
    assert!(circles.is_empty(), "\n{}", circles.join("\n"));
}

#[test]
fn faults_are_found_behind_a_re_export_and_inside_a_macro() {
    let mut modules = Modules::default();
    for (module, text) in [
        ("", ""),
        ("model", "pub use wall::Wall;"),
        ("model wall", "use crate::engine::run; pub struct Wall;"),
        ("engine", "pub fn run() { drop(vec![crate::model::Wall]) }"),
    ] {
        modules.add(module.split_whitespace().map(String::from).collect(), text);
    }
    let imports = modules.imports();
    assert_eq!(wrong_directions(&imports), ["model::wall imports engine"]);
    assert_eq!(Vec::from_iter(circles(&imports)), ["engine → model::wall"]);
}
