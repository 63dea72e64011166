//! A workbook's own methods.

use schemars::Schema;

use super::shape::{Object, any_of, either, flag, list, map_of, named, object, text, words};
use crate::methods::{Basis, CheckKind, CoreUse, LoadSet, MethodKind, kernels, library};
use crate::model::{Group, Key};

const WORDS: &str = "How each of its values is printed; or `known` and `unknown`";

pub fn own() -> Schema {
    let file = object().required("file", "A file of one method or a list of them", text());
    any_of([method(), suite(), file].map(Schema::from))
}

fn options() -> Schema {
    let option = with_display(object())
        .key("default", "Its value when none is stated", text())
        .key("choices", "The only texts that it can hold", list(text()))
        .key("words", WORDS, map_of(text()))
        .key("required", "Whether it must be stated", flag())
        .key(
            "describes_wall",
            "Whether the wall's other methods and its levels can supply it",
            flag(),
        )
        .key("about", "What it means", text());
    map_of(either(option, text()))
}

fn notation() -> Schema {
    let ids = library::notation_files().map(|file| file.name.as_str());
    let entry = any_of([words(ids), map_of(text())]);
    any_of([entry.clone(), list(entry)])
}

/// The keys that a method and a suite share.
fn head() -> Object {
    object()
        .required("id", "The name by which walls run it", text())
        .key("title", "Its heading in the report", text())
        .key("short_title", "Its name in a legend or a column", text())
        .key("notation", "The symbols of its code", notation())
        .key("source", "The standard or paper that it follows", text())
        .key("about", "What it is for", text())
        .key("not_covered", "What it leaves out", text())
        .key(
            "basis",
            "What it was written from",
            words(Basis::WORDS.map(|(word, _)| word)),
        )
        .key("options", "Each a default or a definition", options())
}

fn suite() -> Object {
    let entry = object()
        .required("use", "The id of a method or a suite", text())
        .key("label", "Tells apart two uses of one method", text())
        .key(
            "when",
            "It runs unless this is false under every factored load",
            text(),
        )
        .key(
            "options",
            "Options that the workbook cannot change",
            map_of(text()),
        );
    let exemption = object()
        .required(
            "when",
            "A condition that must hold under every factored load",
            text(),
        )
        .required("why", "The reason that the report gives", text());
    let forces = Key::all().iter().filter(|key| key.group == Group::Load);
    let topic = object()
        .required("topic", "Its name in the JSON and in `waive`", text())
        .key("about", "Its name in the report", text())
        .key("ref", "Its clause", text())
        .key(
            "checks",
            "Each a method's id, or METHOD/CHECK",
            list(text()),
        )
        .key(
            "demand",
            "The forces that its checks must read",
            list(words(forces.map(|key| key.path.as_str()))),
        )
        .key("not_needed", "When it needs no check", list(exemption))
        .key(
            "not_checked",
            "What to tell the engineer if it is left unchecked",
            text(),
        )
        .key("outside_scope", "Why a workbook cannot describe it", text());
    head()
        .required(
            "kind",
            "A suite picks the methods that suit a wall",
            words(["suite"]),
        )
        .key("steps", "The values that its conditions read", steps())
        .key(
            "run",
            "Its methods and suites; needed unless it amends another",
            list(either(entry, text())),
        )
        .key(
            "amends",
            "A suite whose options, steps, methods and topics it takes",
            text(),
        )
        .key(
            "replace",
            "For methods of that suite, the method to run instead",
            map_of(text()),
        )
        .key(
            "clauses",
            "For clauses of its topics, the clause to print instead",
            map_of(text()),
        )
        .key("topics", "What the code asks of a wall", list(topic))
}

fn check_kinds() -> Schema {
    words(CheckKind::WORDS.map(|(word, _)| word))
}

fn method() -> Object {
    let mut kinds = Vec::from(MethodKind::WORDS);
    kinds.retain(|(_, kind)| *kind != MethodKind::Suite);
    let strength = object()
        .key("nominal", "The symbol of the nominal strength", text())
        .key("design", "The symbol of the design strength", text())
        .key("demand", "The symbol of an amplified demand", text());
    head()
        .key(
            "kind",
            "Only `design` and `code` can pass",
            words(kinds.into_iter().map(|(word, _)| word)),
        )
        .key(
            "for",
            "What its checks are for, unless they say",
            check_kinds(),
        )
        .key("loads", "The loads that it runs on", load_set())
        .key(
            "cores",
            "Whether it takes a core whole, or each leg as a straight wall",
            words(CoreUse::WORDS.map(|(word, _)| word)),
        )
        .key(
            "for_cores",
            "The method to run on a core, if this one cannot take it",
            text(),
        )
        .key(
            "inputs",
            "Of a part: the symbols of its caller that it reads, each with its unit",
            map_of(text()),
        )
        .key(
            "outputs",
            "Of a part: the symbols that it gives its caller",
            list(text()),
        )
        .key(
            "optional",
            "Inputs whose absence leaves a check incomplete",
            list(text()),
        )
        .key(
            "results",
            "The symbols that tables of loads show",
            list(text()),
        )
        .key("strength", "What a comparison of models shows", strength)
        .required("steps", "The calculation", steps())
}

pub fn step() -> Schema {
    let kernel = words(kernels::all().map(|kernel| kernel.name));
    let kinds = [
        definition(),
        extreme(),
        described("check", "A condition; if false, the wall fails")
            .key("rated", "Whether it has a utilisation", flag())
            .key(
                "for",
                "The utilisation that it counts towards",
                check_kinds(),
            )
            .key("id", "Its name in the JSON and in `expect`", text()),
        described("applies", "A condition; if false, the wall is out of range"),
        described("require", "A condition; if false, the input is bad"),
        prose("text", "Markdown prose"),
        prose("heading", "A subheading"),
        prose("note", "A remark that the JSON holds too"),
        prose("departure", "A difference from the source"),
        with_arguments(with_about().required(
            "use",
            "The id of a method whose steps are laid in",
            either(method(), text()),
        ))
        .key("suffix", "Added to each of its names", text())
        .key(
            "replace",
            "For parts that it uses, the part to lay in instead",
            map_of(text()),
        )
        .key(
            "clauses",
            "For clauses that it cites, the clause to print instead",
            map_of(text()),
        ),
        with_arguments(with_about().required("kernel", "An iterative analysis", kernel))
            .key("tables", "Whether its tables are printed", flag())
            .key(
                "show",
                "For names that it takes, their printed forms",
                map_of(text()),
            ),
        solve(),
        figure(),
        prose("table", "The caption of a table")
            .required("columns", "Its headers", list(text()))
            .required("rows", "Each a label, then formulas", list(list(text()))),
        backbone(),
        with_about()
            .required("steps", "Taken if `when` holds", steps())
            .key("otherwise", "Taken if it does not", steps()),
    ];
    any_of(kinds.map(Schema::from))
}

fn steps() -> Schema {
    list(named("step"))
}

fn conditional() -> Object {
    object().key("when", "A condition for this to apply", text())
}

fn any_step() -> Object {
    conditional()
        .key("quiet", "Leave the condition out of the report", flag())
        .key(
            "comparison",
            "Only for comparison with tests, so left out of a submission",
            flag(),
        )
        .key("ref", "The clause or equation of the source", text())
}

fn with_about() -> Object {
    any_step().key("about", "Its description in the report", text())
}

fn described(kind: &'static str, about: &str) -> Object {
    with_about().required(kind, about, text())
}

fn prose(kind: &'static str, about: &str) -> Object {
    any_step().required(kind, about, text())
}

fn with_display(symbol: Object) -> Object {
    symbol
        .key(
            "unit",
            "The unit to show it in, or its counterpart in the report's system",
            text(),
        )
        .key(
            "keep_unit",
            "Show it in `unit` whatever the report's system",
            flag(),
        )
        .key("show", "Its printed form, such as f'_c", text())
}

fn with_arguments(step: Object) -> Object {
    step.key(
        "with",
        "A formula for each option, symbol or input",
        map_of(text()),
    )
    .key(
        "take",
        "The results to keep, or our name for each",
        either(map_of(text()), list(text())),
    )
}

fn with_formula(map: Object) -> Object {
    map.key("is", "The formula", text()).key(
        "empirical",
        "The unit of each symbol taken bare",
        map_of(text()),
    )
}

fn definition() -> Object {
    let case = with_formula(conditional())
        .key("about", "Its description", text())
        .key("ref", "Its clause", text());
    with_formula(with_display(described("let", "The symbol defined")))
        .key("words", WORDS, map_of(text()))
        .key("cases", "The first that holds is taken", list(case))
}

fn load_set() -> Schema {
    words(LoadSet::WORDS.map(|(word, _)| word))
}

fn extreme() -> Object {
    with_display(described("let", "The symbol defined"))
        .key(
            "greatest",
            "A formula whose greatest value over the loads is taken",
            text(),
        )
        .key(
            "least",
            "A formula whose least value over the loads is taken",
            text(),
        )
        .key(
            "over",
            "The loads to look at; `factored` by default",
            load_set(),
        )
        .key(
            "where",
            "A condition that a load must meet to count",
            text(),
        )
        .key(
            "bending",
            "Whether only loads that compress the same end count",
            words(["same", "either"]),
        )
        .key(
            "at",
            "The section whose loads are taken",
            words(["critical-section", "this-section"]),
        )
}

fn solve() -> Object {
    with_display(described("solve", "The symbol whose least value is found"))
        .required("from", "The start of the search", text())
        .required("to", "The end of the search", text())
        .required("steps", "Worked at each trial", steps())
        .required("until", "The condition sought", text())
}

fn figure() -> Object {
    let axis = || {
        object()
            .required("label", "The axis's label", text())
            .key("unit", "Its unit", text())
            .key(
                "keep_unit",
                "Show it in `unit` whatever the report's system",
                flag(),
            )
    };
    let series = conditional()
        .key("label", "Its name in the legend", text())
        .key(
            "style",
            "How it is drawn",
            words(["line", "thin", "faint", "marks", "both"]),
        )
        .key("points", "Pairs of formulas", list(list(text())))
        .key(
            "vary",
            "A step, option or load to run the method across",
            text(),
        )
        .key("from", "The first value of `vary`", text())
        .key("to", "The last value of `vary`", text())
        .key("x", "The formula across; `vary` by default", text())
        .key("y", "The formula up", text())
        .key("curve", "A curve taken from a kernel", text())
        .key(
            "circle",
            "Where a circle cuts the horizontal axis",
            list(text()),
        )
        .key("horizontal", "The height of a line", text())
        .key("vertical", "The position of a line", text())
        .key(
            "loads",
            "A pair of formulas, drawn for each load",
            list(text()),
        );
    prose("figure", "The caption of a figure")
        .required("x", "The axis across", axis())
        .required("y", "The axis up", axis())
        .key("equal_scales", "Keep circles round", flag())
        .required("series", "What is drawn", list(series))
}

fn backbone() -> Object {
    let corner = conditional()
        .required("name", "The corner's name", text())
        .required("drift", "A formula", text())
        .required("shear", "A formula", text());
    prose("backbone", "The caption of a curve of shear against drift")
        .required("corners", "In order of drift", list(corner))
        .key("drawn", "Whether it has a figure", flag())
}
