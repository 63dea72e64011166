//! A formula as Typst prints it means what was computed.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::math::TypstLine;
use crate::formula::tests::Symbols;
use crate::formula::typeset::{Equation, Typesetter};
use crate::quantity::System;
use crate::render::layout::equation_lines::lines;

fn typst(equation: &Equation, room: f64) -> String {
    TypstLine::join(&lines(equation, room)).trim_start().into()
}

/// Reads Typst math as a person reads the page: things side by side multiply, and a fraction
/// bar or a root sign groups what it covers.
fn read_back(typst: &str) -> String {
    let mut text = typst.to_string();
    for line_break in ["\\ & wide", "\\ &", "&"] {
        text = text.replace(line_break, "");
    }
    text = Vec::from_iter(text.split_whitespace()).join(" ");
    let spellings = [
        ("\"to\" \"the\" \"power\"", "\"to the power\""),
        (" thick \"to the power\" thick ", "^"),
        ("\\/", "/"),
        ("\\(", "("),
        ("\\)", ")"),
        ("\\,", ","),
        ("times", "*"),
        ("thin", "*"),
        ("thick", "*1"),
        ("underline", ""),
        ("root(3, ", "cbrt("),
        ("π", "pi"),
        ("op(\"min\") ", "min"),
        ("op(\"max\") ", "max"),
        ("\"", ""),
    ];
    for (printed, typed) in spellings {
        text = text.replace(printed, typed);
    }
    while let Some(start) = text.rfind("frac(") {
        let (mut depth, mut comma) = (0, None);
        let inside = start + "frac(".len();
        let end = text[inside..].char_indices().find(|&(at, c)| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            comma = comma.or((c == ',' && depth == 0).then_some(inside + at));
            depth < 0
        });
        let (comma, end) = (comma.unwrap(), inside + end.unwrap().0);
        text = format!(
            "{}(({})/({})){}",
            &text[..start],
            &text[inside..comma],
            &text[comma + 1..end],
            &text[end + 1..]
        );
    }
    text
}

#[test]
fn brackets_survive_in_print() {
    let symbols = Symbols::typed(&[("n", "-3"), ("t", "300 mm")]);
    let cases = [
        (
            "1/2*(5+5)",
            "y = frac(1, 2) thin (5 + 5) = frac(1, 2) times (5 + 5)",
        ),
        ("10-(4-3)", "y = 10 - (4 - 3)"),
        ("12/(2*3)", "y = frac(12, 2 times 3)"),
        ("n^2", "y = n^(2) = (-3)^(2)"),
        ("5-n", "y = 5 - n = 5 - (-3)"),
        ("t^2", "y = t^(2) = (300 thick \"mm\")^(2)"),
        (
            "sqrt(t*t)",
            "y = sqrt(t thin t) = sqrt(300 thick \"mm\" times 300 thick \"mm\")",
        ),
    ];
    for (text, printed) in cases {
        assert_eq!(typst(&symbols.working(text), 99.0), printed);
    }
}

#[test]
fn a_cap_shows_both_values_and_marks_the_one_that_governs() {
    // A sum of whole numbers prints whole.
    for (a, sum) in [("2", "6"), ("2.5", "6.500")] {
        let symbols = Symbols::typed(&[("a", a), ("b", "4")]);
        let printed = typst(&symbols.working("min(a + b, 5)"), 99.0);
        let ending = format!("({a} + 4 \\, 5) = op(\"min\") ({sum} \\, underline(5))");
        assert!(printed.ends_with(&ending), "{printed}");
    }
}

#[test]
fn a_line_that_breaks_at_words_gains_no_times_sign() {
    let symbols = Symbols::typed(&[("b", "1.25"), ("t", "300 mm"), ("u", "-2 ft")]);
    let text = "b^((t + u + t + u + t + u) / t)";
    let [numbers, _] =
        Typesetter::new(&symbols, System::Si).substituted(&symbols.compile(text).unwrap());
    let value = symbols.number(text).unwrap();
    for room in 6..40 {
        let printed = typst(&Equation::new(numbers.clone()), room.into());
        assert!(printed.contains("power"), "{printed}");
        let again = symbols.number(&read_back(&printed)).unwrap();
        assert!((again - value).abs() < 1e-9, "{printed}");
    }
}

fn formulas() -> impl Strategy<Value = String> {
    let leaves = [
        "a",
        "b",
        "n",
        "k",
        "2",
        "0.5",
        "3e-7",
        "pi",
        "(t / u)",
        "(t^2 / (u * u))",
        "(2 m / t)",
    ];
    prop::sample::select(leaves.to_vec())
        .prop_map(String::from)
        .prop_recursive(5, 28, 2, |inner| {
            let pair =
                (inner.clone(), inner.clone(), 0..8usize).prop_map(|(a, b, shape)| match shape {
                    0 => format!("({a} + {b})"),
                    1 | 2 => format!("({a} - {b})"),
                    3 | 4 => format!("({a} * {b})"),
                    5 | 6 => format!("({a} / {b})"),
                    _ => format!("max({a}, {b})"),
                });
            let single = (inner, 0..4usize).prop_map(|(a, shape)| match shape {
                0 => format!("(-{a})"),
                1 => format!("({a}^2)"),
                2 => format!("(b^(n / {a}))"),
                _ => format!("sqrt({a})"),
            });
            prop_oneof![3 => pair, 1 => single]
        })
}

proptest! {
    #![proptest_config(Config { cases: 1500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_printed_form_read_back_has_the_computed_value(text in formulas()) {
        let symbols = Symbols::typed(&[("a", "7"), ("b", "1.25"), ("n", "-3"), ("k", "4.5e6"), ("t", "300 mm"), ("u", "-2 ft")]);
        let expr = symbols.compile(&text).unwrap();
        let Ok(value) = expr.number(&symbols) else { return Ok(()) };
        let typesetter = Typesetter::new(&symbols, System::Si);
        let [numbers, _] = typesetter.substituted(&expr);
        for math in [typesetter.symbols(&expr), numbers] {
            let typed = read_back(&typst(&Equation::new(math), 38.0));
            let again = symbols.number(&typed).unwrap();
            prop_assert!((again - value).abs() <= 1e-6 * value.abs().max(1e-3), "{text} printed as {typed}");
        }
    }
}
