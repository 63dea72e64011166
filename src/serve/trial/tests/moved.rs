//! What the page is told of a wall's checks, and of what an edit moved.

use super::Example;
use crate::serve::trial::{Trials, checks, moved};

/// A line for each thing that the edits move.
fn moved_by(path: &str, id: &str, edits: &[(&str, &str)]) -> String {
    moved_from(Example::open(path), id, edits)
}

fn moved_from(mut example: Example, id: &str, edits: &[(&str, &str)]) -> String {
    let trials = Trials::default();
    let before = trials.wall(&example.files(), &example.name, id).unwrap();
    for (old, new) in edits {
        example.edit(old, new);
    }
    let after = trials.wall(&example.files(), &example.name, id).unwrap();
    let mut lines = String::new();
    for one in moved(
        (&before.evaluation, before.index),
        (&after.evaluation, after.index),
    ) {
        let direction = one.direction.map(|direction| format!(" | {direction:?}"));
        lines += &format!(
            "{:?} | {} | {} | {}{}\n",
            one.kind,
            one.about,
            one.before,
            one.after,
            direction.unwrap_or_default()
        );
    }
    lines
}

#[test]
fn the_checks_are_those_of_the_sheet() {
    let example = Example::open("building/building.yaml");
    let trial = Trials::default().wall(&example.files(), &example.name, "P1/L1");
    let mut lines = String::new();
    for check in checks(&trial.unwrap().evaluation, 0) {
        assert!(check.target.is_some());
        let (about, rating) = (check.about, check.rating.text);
        lines += &format!(
            "{about} | {} | {} | {rating}\n",
            check.reference, check.load
        );
    }
    insta::assert_snapshot!(lines);
}

#[test]
fn a_change_that_the_report_would_not_show_moves_nothing() {
    let edits = [("700 kN", "700.0001 kN"), ("300 mm", "0.3 m")];
    assert_eq!(moved_by("one-wall.yaml", "W1", &edits), "");
}

#[test]
fn a_failure_comes_before_other_checks_and_values() {
    let edits = [
        ("ratio: 0.38 %", "ratio: 0.2 %"),
        ("4200 kN*m", "3800 kN*m"),
    ];
    insta::assert_snapshot!(moved_by("one-wall.yaml", "W1", &edits));
}

#[test]
fn a_failing_check_is_better_when_it_passes_and_not_when_it_goes() {
    let failing = || {
        let mut example = Example::open("one-wall.yaml");
        example.edit("700 kN", "2000 kN");
        example
    };
    let mended = moved_from(failing(), "W1", &[("2000 kN", "700 kN")]);
    assert!(
        mended.starts_with("Status | Result | fail | pass | Better\n"),
        "{mended}"
    );
    assert!(mended.contains(", fails | 0.87 | Better\n"), "{mended}");

    let dropped = moved_from(
        failing(),
        "W1",
        &[("- aci318-19-shear", ""), (", storeys_above: 4", "")],
    );
    assert!(dropped.contains(", fails | no check\n"), "{dropped}");
}

#[test]
fn a_wall_that_fails_and_then_cannot_be_checked_is_no_better() {
    let mut example = Example::open("one-wall.yaml");
    example.edit("700 kN", "2000 kN");
    let lines = moved_from(example, "W1", &[("kind: seismic", "kind: service")]);
    assert!(
        lines.starts_with("Status | Result | fail | incomplete\n"),
        "{lines}"
    );
    assert!(!lines.contains("Better"), "{lines}");
}

#[test]
fn a_topic_that_falls_open_is_told() {
    let edits = [(
        "run: [aci318-19]",
        "options: {special: true}\n  run: [aci318-19]",
    )];
    insta::assert_snapshot!(moved_by("building/building.yaml", "P1/L1", &edits));
}

#[test]
fn values_are_in_the_units_of_the_report() {
    let lines = moved_by("us-units.yaml", "SW-2", &[("5000 psi", "6000 psi")]);
    assert!(lines.contains("kip") && !lines.contains("kN"), "{lines}");
}

#[test]
fn a_check_that_loses_its_row_to_a_like_one_has_not_gone() {
    let entry = "walls: [{id: P3/L1, vertical: {diameter: 16 mm}}]\nload_tables:";
    let lines = moved_by(
        "tutorial/tutorial.yaml",
        "P3/L1",
        &[("load_tables:", entry)],
    );
    let flexure = lines.lines().find(|line| line.contains("Flexure in plane"));
    assert!(flexure.unwrap().ends_with("Better"), "{lines}");
}
