//! What `verify` found, in words.

use super::text::{one_line, warning_lines};
use super::verify::{OtherVersion, PdfVerdict, Recomputed, Verification, WallStanding};
use crate::wording::own_method_cautions;

/// A changed input can move thousands of results.
const MAX_DIFFERENCES: usize = 40;
const MAX_WALLS: usize = 10;

impl Verification {
    /// What `--strict` refuses in a PDF that may be consistent.
    pub fn objections(&self) -> Vec<&'static str> {
        let mut objections = Vec::new();
        if self.own_template.is_some() {
            objections.push("an own template");
        }
        if let Some(recomputed) = &self.recomputed {
            if recomputed
                .own_methods
                .iter()
                .any(|method| method.has_built_in_id)
            {
                objections.push("an own method under a built-in id");
            }
            if !recomputed.warnings.is_empty() {
                objections.push("warnings");
            }
        }
        objections
    }

    /// The status and the author's own parts come first: agreeing bytes say nothing of either.
    pub fn describe(&self) -> String {
        let mut text = match &self.recomputed {
            Some(recomputed) => describe_status(recomputed),
            None => "Not recomputed, so the status of its walls is unknown.\n".into(),
        };
        if let Some(template) = &self.own_template {
            text += &format!(
                "Its pages are set by the author’s own template `{}`, which could print anything.\n",
                one_line(template)
            );
        }
        if let Some(recomputed) = &self.recomputed {
            for caution in own_method_cautions(&recomputed.own_methods) {
                text += &format!("{}\n", one_line(&caution.text));
            }
            for warning in warning_lines(&recomputed.warnings) {
                text += &format!("{warning}\n");
            }
        }
        text += match self.verdict {
            PdfVerdict::Identical => {
                "The PDF is identical: rebuilding it from its attachments gives the same bytes.\n"
            }
            PdfVerdict::SameContent => {
                "The PDF has the same content: the inputs, results and pages agree, but the bytes differ.\n"
            }
            PdfVerdict::SameResults => {
                "The PDF has the same results: they follow from the attached inputs.\n"
            }
            PdfVerdict::Differs => "The PDF DIFFERS:\n",
            PdfVerdict::WrongHash => {
                "The PDF DIFFERS from its manifest, so nothing in it was run:\n"
            }
        };
        text += &list(&self.differences, MAX_DIFFERENCES);
        if !self.additions.is_empty() {
            text += "Added since it was built; look at each, as it could cover or contradict a number:\n";
            text += &list(&self.additions, usize::MAX);
        }
        if let Some(other) = &self.other_version {
            text += &describe_versions(other);
        }
        text + &format!("Inputs SHA-256 {}\n", one_line(&self.inputs_hash))
    }
}

fn describe_status(recomputed: &Recomputed) -> String {
    let walls: Vec<_> = recomputed.not_passing.iter().map(describe_wall).collect();
    format!(
        "Recomputed {}\n{}",
        recomputed.tally,
        list(&walls, MAX_WALLS)
    )
}

/// "W1: fail 1.66, by aci318-19-shear under EQ1"
fn describe_wall(wall: &WallStanding) -> String {
    let mut text = format!("{}: {}", wall.id, wall.status.as_str());
    if let Some(utilisation) = &wall.utilisation {
        text += &format!(" {utilisation}");
    }
    if let Some(method) = &wall.method {
        text += &format!(", by {method}");
    }
    if let Some(load) = &wall.load {
        text += &format!(" under {load}");
    }
    text
}

fn describe_versions(other: &OtherVersion) -> String {
    let mut text = String::new();
    if !other.corrections.is_empty() {
        text += "Corrected since it was built:\n";
        text += &list(&other.corrections, usize::MAX);
    }
    text += &format!(
        "It is from wallbook {} and this is {}, so the pages were not compared.\n\
         Nothing printed on them has been checked: verify it with that version, or extract and build it.\n",
        one_line(&other.theirs),
        other.ours
    );
    match other.changed_methods.as_deref() {
        None => {}
        Some([]) => text += "Methods that changed: none\n",
        Some(methods) => {
            text += &format!("Methods that changed: {}\n", one_line(&methods.join(", ")));
        }
    }
    text + "docs/upgrading.md lists every correction, and the walls to check again.\n"
}

fn list(lines: &[String], max: usize) -> String {
    let mut text = String::new();
    for line in lines.iter().take(max) {
        text += &format!("  {}\n", one_line(line));
    }
    if lines.len() > max {
        text += &format!("  and {} more\n", lines.len() - max);
    }
    text
}
