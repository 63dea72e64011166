//! The manual, the catalogue of methods, and a workbook's own methods.

use std::sync::LazyLock;

use crate::pdf::{self, Page, single_spaced};
use crate::support::{Folder, project};

const SECTIONS: [&str; 7] = [
    ".1 Inputs and options",
    ".2 Equations",
    ".3 Symbols",
    ".4 Range",
    ".5 Departures from the source",
    ".6 Worked example",
    ".7 Validation",
];

static MANUAL: LazyLock<Vec<Page>> = LazyLock::new(|| {
    let folder = Folder::new();
    let ran = folder.run(&["manual", "--out", "books"]).exits(0);
    assert_eq!(ran.stdout.trim().replace('\\', "/"), "books/manual.pdf");
    pdf::read(&folder.path("books/manual.pdf"))
});

fn text_of<'p>(pages: impl IntoIterator<Item = &'p Page>) -> String {
    let text: String = pages.into_iter().map(|page| page.text.as_str()).collect();
    single_spaced(&text)
}

fn method_ids() -> Vec<String> {
    let listed = Folder::new().run(&["methods"]).exits(0).stdout;
    listed
        .lines()
        .filter(|line| line.split_whitespace().nth(1) != Some("Suite"))
        .filter_map(|line| line.split_whitespace().next())
        .map(String::from)
        .collect()
}

/// The pages that share the running head of the one that opens a method's chapter.
fn chapter(id: &str) -> String {
    let head = |page: &Page| single_spaced(page.text.lines().next().unwrap_or_default());
    let opens = |page: &&Page| {
        page.text
            .lines()
            .any(|line| single_spaced(line) == format!("Method {id}"))
    };
    let first = MANUAL
        .iter()
        .find(opens)
        .unwrap_or_else(|| panic!("{id} has no chapter"));
    text_of(MANUAL.iter().filter(|page| head(page) == head(first)))
}

#[test]
fn every_method_has_every_section() {
    let ids = method_ids();
    assert!(ids.len() >= 40, "{ids:?}");
    for id in ids {
        let chapter = chapter(&id);
        for part in ["Source ", "Basis ", "Not covered "]
            .iter()
            .chain(&SECTIONS)
        {
            assert!(chapter.contains(part), "{id} lacks `{part}`");
        }
        let has_outside = ["Published values", "Values from other programs"]
            .iter()
            .any(|table| chapter.contains(table));
        assert_ne!(has_outside, chapter.contains("No outside value"), "{id}");
    }
}

#[test]
fn a_suite_has_a_chapter_with_its_methods_and_topics() {
    let chapter = chapter("aci318-19");
    for words in [
        "aci318-19-flexure",
        "Run if",
        "torsion",
        "Outside the scope",
    ] {
        assert!(chapter.contains(words), "{words}");
    }
}

#[test]
fn values_are_credited_to_where_they_come_from() {
    let flexure = chapter("flexure");
    assert!(flexure.contains("Values from other programs. Source: concreteproperties"));
    assert!(
        !flexure.contains("continued"),
        "a value is parted from its verdict"
    );
    let kim = chapter("kim-shear");
    assert!(kim.contains("Published values") && kim.contains("1078 kN"));
    assert!(!kim.contains("Values from other programs"));
    assert!(chapter("looi-su-axial-collapse").contains("known discrepancy"));
}

#[test]
fn fitted_values_and_the_accuracy_of_a_model_are_printed() {
    assert!(chapter("cfp-short-wall").contains("Fitted, and not counted as agreeing: 2."));
    assert!(chapter("kim-degradation").contains("It overpredicts 21 of them"));
    let whole = text_of(MANUAL.iter());
    for words in [
        "The scorecards of the papers’ workbooks",
        "The accuracy of the research models",
    ] {
        assert!(whole.contains(words), "{words}");
    }
}

#[test]
fn every_case_is_printed_and_shared_steps_only_once() {
    // The worked example reaches only the SI edition's limit.
    let whole = text_of(MANUAL.iter());
    assert!(whole.contains("100 ksi") && whole.contains("690 MPa"));
    let uses_shear = [
        "aci318-19-torsion",
        "aci318-19-detailing",
        "aci318-19-shear",
        "hidalgo-backbone",
    ]
    .map(chapter);
    assert_eq!(
        uses_shear
            .iter()
            .filter(|chapter| chapter.contains("500 psi"))
            .count(),
        1
    );
    assert!(
        uses_shear
            .iter()
            .filter(|chapter| chapter.contains("with their conditions"))
            .count()
            >= 2
    );
}

#[test]
fn a_limit_of_range_names_the_option_that_brings_it_in() {
    let flexure = chapter("flexure");
    assert!(
        flexure.contains("if stress block of GB 50010")
            && flexure.contains("If stress block of Kotsovos")
    );
}

#[test]
fn no_page_ends_with_a_heading() {
    for (index, page) in MANUAL.iter().enumerate() {
        // The last line is the page's number.
        let Some(last) = page
            .text
            .lines()
            .map(single_spaced)
            .filter(|line| !line.is_empty())
            .rev()
            .nth(1)
        else {
            continue;
        };
        let is_section = SECTIONS.iter().any(|section| last.ends_with(section));
        assert!(
            !is_section && last != "Otherwise",
            "page {}: {last}",
            index + 1
        );
    }
}

#[test]
fn it_closes_with_the_errata_and_the_models_left_out() {
    let closing = text_of(&MANUAL[MANUAL.len() - 6..]);
    for words in [
        "Errata of the papers",
        "Eq. 2-37",
        "Models left out",
        "Deger",
    ] {
        assert!(closing.contains(words), "{words}");
    }
}

#[test]
fn no_markup_is_left_raw() {
    for (index, page) in MANUAL.iter().enumerate() {
        let raw = page.text.lines().find(|line| {
            ["`", "$", "\\u{", "**", "#raw", "…"]
                .iter()
                .any(|mark| line.contains(mark))
        });
        assert_eq!(raw, None, "page {}", index + 1);
    }
}

#[test]
fn nothing_runs_past_the_right_margin() {
    // A4 less 20 mm, in points, with room for a full stop that hangs.
    const MARGIN: f64 = 541.0;
    let mut words = 0;
    for (number, page) in (1..).zip(MANUAL.iter()) {
        for word in &page.words {
            assert!(word.right <= MARGIN, "page {number}: {}", word.text);
            words += 1;
        }
    }
    assert!(words > 10_000);
}

#[test]
fn the_catalogue_describes_a_method_and_suggests_the_nearest_id() {
    let folder = Folder::new();
    let described = folder.run(&["methods", "aci318-19-shear"]).exits(0).stdout;
    for words in [
        "storeys_above",
        "phi_V_n",
        "shear-strength",
        "Not covered",
        "Departures from the source",
    ] {
        assert!(described.contains(words), "{words}");
    }
    assert!(
        folder
            .run(&["methods", "aci318-19-sheer"])
            .exits(2)
            .stderr
            .contains("did you mean `aci318-19-shear`")
    );
    assert!(
        folder
            .run(&["methods", "--symbols"])
            .exits(0)
            .stdout
            .contains("concrete.fc")
    );
    assert!(
        folder
            .run(&["methods", "--kernels"])
            .exits(0)
            .stdout
            .contains("section_strength")
    );
}

#[test]
fn the_example_of_own_methods_gives_the_values_of_its_formulas() {
    let path = project("workbooks/own-method.yaml");
    let json = Folder::new()
        .run(&["check", "--json", path.to_str().unwrap()])
        .exits(0)
        .json();
    let value = |method: &str, load: &str, symbol: &str| {
        let mut results = json["walls"][0]["results"].as_array().unwrap().iter();
        let result = results
            .find(|result| result["method"] == method && result["load"] == load)
            .unwrap();
        result["values"][symbol]["value"].as_f64().unwrap()
    };
    // 28 bars of 16 mm and 20 of 25 mm are 15447.2 mm².
    assert!(
        (value("base-sliding", "EQ2", "V_sl") / (0.6 * (15447.2 * 420.0 - 600e3)) - 1.0).abs()
            < 1e-5
    );
    // 0.3 × 40^(2/3) is 3.50882 MPa, and the section modulus is 8e8 mm³.
    assert!((value("cracking-moment", "EQ1", "M_cr") / ((3.50882 + 2.0) * 8e8) - 1.0).abs() < 1e-5);
}

fn with_methods(methods: &str) -> Folder {
    let wall = "{id: W1, length: 4 m, thickness: 300 mm, run: [m0]}";
    Folder::with(
        "w.yaml",
        format!("wallbook: 1\nwalls: [{wall}]\nmethods:\n{methods}"),
    )
}

#[test]
fn a_formula_nested_fifty_thousand_deep_is_refused() {
    for (open, close) in [("(", ")"), ("abs(", ")"), ("-", ""), ("2^", ""), ("1+", "")] {
        let formula = format!("{}1{}", open.repeat(50_000), close.repeat(50_000));
        let method = format!(
            "  - id: m0\n    steps:\n      - {{let: x, is: \"{formula}\"}}\n      - {{let: y, is: lw}}\n"
        );
        let message = with_methods(&method)
            .run(&["check", "w.yaml"])
            .exits(2)
            .stderr;
        for words in [
            "w.yaml:6: this formula is too long or nested too deeply",
            "w.yaml:7: unknown symbol",
            "2 errors",
        ] {
            assert!(message.contains(words), "{open}: {message}");
        }
        assert!(message.len() < 3000, "{open}");
    }
}

#[test]
fn a_long_chain_of_uses_runs_and_an_endless_one_is_refused() {
    let chain = |length: usize| {
        let link = |at: usize| {
            format!(
                "  - {{id: m{at}, kind: part, steps: [{{use: m{}}}]}}\n",
                at + 1
            )
        };
        let links: String = (1..length).map(link).collect();
        let last = format!("  - {{id: m{length}, kind: part, steps: [{{let: x, is: 2 * l_w}}]}}\n");
        with_methods(&format!(
            "  - {{id: m0, steps: [{{use: m1}}]}}\n{links}{last}"
        ))
        .run(&["check", "--json", "w.yaml"])
    };
    assert_eq!(
        chain(59).exits(0).json()["walls"][0]["results"][0]["values"]["x"]["value"],
        8000.0
    );
    let message = chain(5000).exits(2).stderr;
    assert!(
        message
            .contains("w.yaml:4: with all that it uses, `m0` has steps nested more than 60 deep"),
        "{message}"
    );
}

#[test]
fn an_input_or_option_named_under_results_is_reported() {
    let method =
        "  - {id: m0, options: {k: 3}, results: [k, l_w], steps: [{let: x, is: k * l_w}]}\n";
    let json = with_methods(method)
        .run(&["check", "--json", "w.yaml"])
        .exits(0)
        .json();
    let values = &json["walls"][0]["results"][0]["values"];
    assert_eq!(
        (
            values["k"]["value"].as_f64(),
            values["l_w"]["value"].as_f64()
        ),
        (Some(3.0), Some(4000.0))
    );
}

#[test]
fn a_symbol_that_spells_its_own_product_keeps_its_formula() {
    let text = chapter("aci318-14-shear").replace(' ', "");
    assert!(text.contains("𝜙𝑉𝑛=𝜙×𝑉𝑛"), "{text}");
}
