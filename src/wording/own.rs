//! How the author's own methods are marked wherever their results show.

use crate::methods::binding::BoundMethod;
use crate::methods::{Method, OwnMethod};

/// What a reviewer is told of own methods.
pub struct Caution {
    pub text: String,
    pub is_of_built_in_id: bool,
}

/// A caution for each suite and each method under a built-in id, then one for all the rest.
pub fn own_method_cautions(methods: &[OwnMethod]) -> Vec<Caution> {
    cautions(methods, |method| format!("`{}`", method.id))
}

/// The same for a page. A built-in id is still named, as it is what could mislead.
pub fn own_method_cautions_by_title(methods: &[OwnMethod]) -> Vec<Caution> {
    cautions(methods, |method| format!("“{}”", method.title))
}

fn cautions(methods: &[OwnMethod], name_of: fn(&OwnMethod) -> String) -> Vec<Caution> {
    let mut cautions = Vec::new();
    let mut others = Vec::new();
    for method in methods {
        let id = &method.id;
        let noun = method.noun();
        let review = if method.is_suite {
            "Review what it runs and what it leaves out."
        } else {
            "Review its steps."
        };
        if method.has_built_in_id {
            cautions.push(Caution {
                text: format!(
                    "`{id}` is the author’s own {noun}, NOT wallbook’s built-in {noun} of that id. {review}"
                ),
                is_of_built_in_id: true,
            });
        } else if method.is_suite {
            cautions.push(Caution {
                text: format!("{} is the author’s own suite. {review}", name_of(method)),
                is_of_built_in_id: false,
            });
        } else {
            others.push(name_of(method));
        }
    }
    let text = match &others[..] {
        [] => return cautions,
        [only] => format!("{only} is the author’s own method. Review its steps."),
        _ => format!(
            "{} are the author’s own methods. Review their steps.",
            others.join(", ")
        ),
    };
    cautions.push(Caution {
        text,
        is_of_built_in_id: false,
    });
    cautions
}

/// A method's short name with its leg, marked if the method is the author's own.
pub fn marked_name(bound: &BoundMethod) -> String {
    marked(bound.name(), &bound.method) + &leg_aside(bound)
}

/// The same for a page, which has titles in place of ids.
pub fn marked_short_title(bound: &BoundMethod) -> String {
    marked(&bound.short_title(), &bound.method) + &leg_aside(bound)
}

/// ", leg web", to follow the name of a wall or a method. Empty unless the method runs on a leg.
pub fn leg_aside(bound: &BoundMethod) -> String {
    match &bound.leg {
        Some(leg) => format!(", leg {leg}"),
        None => String::new(),
    }
}

/// A method's title and label, marked if the method is the author's own.
pub fn marked_title(bound: &BoundMethod) -> String {
    let method = &bound.method;
    match &bound.label {
        Some(label) => marked(&format!("{}: {label}", method.title), method),
        None => marked(&method.title, method),
    }
}

fn marked(name: &str, method: &Method) -> String {
    match OwnMethod::of(method) {
        Some(own) if own.has_built_in_id => {
            format!("{name} (own {}, not the built-in one)", own.noun())
        }
        Some(own) => format!("{name} (own {})", own.noun()),
        None => name.into(),
    }
}
