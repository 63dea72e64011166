//! The compiled methods of one workbook: its own, and the built-in ones that it runs.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use indexmap::IndexSet;

use super::base::base;
use super::compile::{compile_method, compile_suite};
use super::definitions::{Author, Definition, Definitions, is_part, is_suite};
use super::method::Method;
use super::suite::{Runnable, Suite, link};
use crate::import::MethodSource;
use crate::model::Call;
use crate::quantity::System;
use crate::source::yaml::Node;
use crate::source::{Error, Located, Problem, Problems, TextFile, listed};

/// Of suites that use suites, so that compiling them cannot run out of stack.
const MAX_SUITE_DEPTH: usize = 20;

pub fn built_in(id: &str) -> Result<Arc<Method>, Error> {
    let catalogue = Catalogue::default();
    Ok(catalogue.find_method(&from_command(id), Author::Library)?)
}

/// In the order of their ids.
pub fn built_in_suites() -> Result<Vec<Arc<Suite>>, Error> {
    let catalogue = Catalogue::default();
    let mut suites = Vec::new();
    for id in super::library::suite_ids() {
        if let Runnable::Suite(suite) = catalogue.find(&from_command(id), Author::Library, &[])? {
            suites.push(suite);
        }
    }
    Ok(suites)
}

fn from_command(id: &str) -> Located {
    Located {
        text: id.into(),
        origin: TextFile::new("the command", id.into()).origin(0..id.len()),
    }
}

/// Each method or suite by its id, or the faults that kept it from compiling.
type Compiled = HashMap<String, Result<Runnable, Problems>>;

/// The library's methods and suites that have been compiled. No workbook changes them, so catalogues may share them.
#[derive(Clone, Default)]
pub struct BuiltIns(Arc<Mutex<Compiled>>);

/// Compiles each method and suite once, when it is first asked for.
#[derive(Default)]
pub struct Catalogue {
    /// The workbook's units, which the default of an option can follow.
    pub system: System,
    definitions: Definitions,
    own: Mutex<Compiled>,
    built_in: BuiltIns,
}

impl Catalogue {
    /// Compiles every one of `sources`, used or not.
    pub fn new(
        sources: &[MethodSource],
        system: System,
        built_ins: &BuiltIns,
        problems: &mut Problems,
    ) -> Self {
        let mut catalogue = Self {
            system,
            ..Self::default()
        };
        // Under an own suite, a built-in one may lie past the limit of depth.
        if !sources.iter().any(|source| is_suite(&source.node)) {
            catalogue.built_in = built_ins.clone();
        }
        let mut ids = Vec::new();
        for MethodSource { node, .. } in sources {
            let Some(id) = problems.keep(read_id(node)) else {
                continue;
            };
            let earlier = catalogue
                .definitions
                .own
                .insert(id.text.clone(), Arc::new(node.clone()));
            if earlier.is_some() {
                let message = format!("the method id `{}` is repeated", id.text);
                problems.add(&id.origin, message, "give each method its own");
            }
            ids.push(id);
        }
        for id in &ids {
            if !is_part(&catalogue.definitions.own[&id.text])
                && let Err(faults) = catalogue.find(id, Author::User, &[])
            {
                problems.append(faults);
            }
        }
        catalogue
    }

    /// With another text for one file of the library, and so for the parts written in place in it.
    #[cfg(any(test, feature = "library-tools"))]
    pub fn with_built_in_replaced(id: &str, definition: Arc<Node>) -> Self {
        let mut catalogue = Self::default();
        let replaced = &mut catalogue.definitions.replaced;
        for part in super::library::parts_in_place(&definition) {
            replaced.insert(part.id.into(), Arc::new(part.node.clone()));
        }
        replaced.insert(id.into(), definition);
        catalogue
    }

    /// The method of a call. A suite is refused.
    pub fn method(&self, call: &Call, problems: &mut Problems) -> Option<Arc<Method>> {
        let asked_by = match &call.suite {
            Some(suite) if suite.means_built_in => Author::Library,
            _ => Author::User,
        };
        match self.find_method(&call.method, asked_by) {
            Ok(method) => Some(method),
            Err(faults) => {
                problems.append(faults);
                None
            }
        }
    }

    /// What a workbook means by an id, for a caller that leaves any faults to be told where it is run.
    pub fn compiled(&self, id: &Located) -> Option<Runnable> {
        self.find(id, Author::User, &[]).ok()
    }

    fn find_method(&self, id: &Located, asked_by: Author) -> Result<Arc<Method>, Problems> {
        match self.find(id, asked_by, &[])? {
            Runnable::Method(method) => Ok(method),
            Runnable::Suite(suite) => {
                let message = format!("`{}` is a suite, and one method is needed here", id.text);
                let ids: IndexSet<&str> = suite.methods().iter().map(|one| &*one.id).collect();
                let hint = format!("name one of its methods: {}", listed(ids));
                Err(only(Problem::at(&id.origin, message, hint)))
            }
        }
    }

    /// `users` are the suites that are being compiled, each of which uses the next.
    fn find(
        &self,
        id: &Located,
        asked_by: Author,
        users: &[(&str, Author)],
    ) -> Result<Runnable, Problems> {
        let author = self.definitions.author_of(&id.text, asked_by);
        let mut compiled = self.compiled_by(author);
        if let Some(known) = compiled.get(&id.text) {
            return known.clone();
        }
        let definition = self.definitions.find(id, asked_by).map_err(only)?;
        if definition.is_part() {
            let message = format!("`{}` is only a part of other methods", id.text);
            let hint = "run a method that uses it";
            return Err(only(Problem::at(&id.origin, message, hint)));
        }
        let found = if definition.is_suite() {
            refuse_circle(id, author, users).map_err(only)?;
            // What the suite uses is looked up here in turn.
            drop(compiled);
            let suite = self.compile_and_link(&id.text, &definition, users);
            compiled = self.compiled_by(author);
            suite.map(|suite| Runnable::Suite(Arc::new(suite)))
        } else {
            let method = compile_method(&id.text, &definition, &self.definitions, base());
            method.map(|method| Runnable::Method(Arc::new(method)))
        };
        compiled.entry(id.text.clone()).or_insert(found).clone()
    }

    fn compile_and_link(
        &self,
        id: &str,
        definition: &Definition,
        users: &[(&str, Author)],
    ) -> Result<Suite, Problems> {
        let form = compile_suite(id, definition, &self.definitions, base())?;
        let users = [users, &[(id, definition.author)]].concat();
        link(form, |used| self.find(used, definition.author, &users))
    }

    fn compiled_by(&self, author: Author) -> MutexGuard<'_, Compiled> {
        let compiled = match author {
            Author::User => &self.own,
            Author::Library => &*self.built_in.0,
        };
        compiled.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn refuse_circle(id: &Located, author: Author, users: &[(&str, Author)]) -> Result<(), Problem> {
    if let Some(start) = users
        .iter()
        .position(|user| *user == (id.text.as_str(), author))
    {
        let mut circle: Vec<&str> = users[start..].iter().map(|(id, _)| *id).collect();
        circle.push(&id.text);
        let message = format!("suites use each other in a circle: {}", circle.join(" → "));
        let hint = "move what they share into a suite of its own, and give none the id of one that it uses";
        return Err(Problem::at(&id.origin, message, hint));
    }
    if users.len() >= MAX_SUITE_DEPTH {
        let message = format!("suites use suites more than {MAX_SUITE_DEPTH} deep");
        return Err(Problem::at(
            &id.origin,
            message,
            "list their methods in fewer suites",
        ));
    }
    Ok(())
}

fn only(problem: Problem) -> Problems {
    let mut problems = Problems::default();
    problems.push(problem);
    problems
}

fn read_id(definition: &Node) -> Result<Located, Problem> {
    match definition.peek("id") {
        Some(id) => id.located(),
        None => Err(Problem::at(
            &definition.origin,
            "this method has no `id`",
            "write it as `{id: …, steps: […]}` or `{file: …}`",
        )),
    }
}
