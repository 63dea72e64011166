//! Checks a PDF against itself: hashes, then results, then pages.

use indexmap::IndexSet;
use serde_json::Value;

use super::agreement::{Rigour, disagreements};
use super::corrections::Corrections;
use super::manifest::{BUILD, MANIFEST, Manifest, MethodEntry, RESULTS, VERSION};
use super::pdf::{PdfFile, compare_pages};
use super::publish::{SealedReport, publish};
use super::sealed::SealedPdf;
use crate::document::ReportScope;
use crate::engine::Status;
use crate::methods::OwnMethod;
use crate::quantity::{Number, RESULT_DIGITS};
use crate::render::json::results_json;
use crate::render::typst::Template;
use crate::results::Evaluation;
use crate::source::{Error, Problem, Warning};
use crate::wording::marked_name;
use crate::wording::wall_tally;

/// So many tell any two numbers apart.
const MAX_FIGURES: usize = 17;

/// How far a PDF agrees with what its attachments give.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum PdfVerdict {
    /// Rebuilding it gives the same bytes.
    Identical,
    SameContent,
    /// Another version made it, so its pages were not compared.
    SameResults,
    #[default]
    Differs,
    /// An attachment is not what the manifest says, so none was run.
    WrongHash,
}

/// All that `verify` found.
#[derive(Default)]
pub struct Verification {
    pub verdict: PdfVerdict,
    pub recomputed: Option<Recomputed>,
    /// All the results of the attached inputs, if they were run.
    pub evaluation: Option<Evaluation>,
    /// The author's own template, which can print anything.
    pub own_template: Option<String>,
    pub differences: Vec<String>,
    /// Why the inputs could not be recomputed or the pages rebuilt.
    pub failure: Option<Error>,
    /// What was put into the PDF after it was built.
    pub additions: Vec<String>,
    pub other_version: Option<OtherVersion>,
    /// The hash of the inputs, as each sheet should print it.
    pub inputs_hash: String,
}

/// What the attached inputs give, whatever the pages say.
pub struct Recomputed {
    /// "3 walls: 1 fail, 2 pass"
    pub tally: String,
    /// The walls that need attention, the worst first.
    pub not_passing: Vec<WallStanding>,
    pub own_methods: Vec<OwnMethod>,
    pub warnings: Vec<Warning>,
}

/// A wall's status, with the result that gave it if a method did.
pub struct WallStanding {
    pub id: String,
    pub status: Status,
    /// The utilisation, rounded as the report prints it.
    pub utilisation: Option<String>,
    pub method: Option<String>,
    pub load: Option<String>,
}

/// What has changed since the version that made a PDF.
pub struct OtherVersion {
    pub theirs: String,
    pub ours: String,
    /// The methods whose definitions differ; `None` if the inputs were not recomputed.
    pub changed_methods: Option<Vec<String>>,
    /// The corrections that bear on the differences, in sentences.
    pub corrections: Vec<String>,
}

/// Where the differences between two sets of results lie.
#[derive(Default)]
struct DifferingParts {
    methods: IndexSet<String>,
    has_study: bool,
}

pub fn verify(
    sealed: &SealedPdf,
    on_wall: &(dyn Fn(usize) + Sync),
) -> Result<Verification, Problem> {
    let manifest = &sealed.manifest;
    let mut found = Verification {
        verdict: PdfVerdict::WrongHash,
        differences: sealed.faults(),
        additions: sealed
            .unlisted_attachments()
            .map(|name| format!("the attachment `{name}`"))
            .collect(),
        inputs_hash: sealed.printed_hash(),
        ..Verification::default()
    };
    if matches!(sealed.template(), Ok(Template::Own(_))) {
        found.own_template = Some(manifest.template.clone());
    }
    if found.differences.is_empty() {
        let best = found.recompute(sealed, on_wall)?;
        found.verdict = if found.differences.is_empty() {
            best
        } else {
            PdfVerdict::Differs
        };
    }
    Ok(found)
}

impl Recomputed {
    fn of(evaluation: &Evaluation, scope: ReportScope) -> Self {
        let mut walls = scope.walls(evaluation);
        walls.sort_by_key(|index| evaluation.walls[*index].status);
        let not_passing = walls
            .iter()
            .filter(|index| evaluation.walls[**index].status.needs_attention());
        Self {
            tally: wall_tally(&evaluation.statuses(&walls)),
            not_passing: not_passing
                .map(|index| wall_standing(evaluation, *index))
                .collect(),
            own_methods: evaluation.own_methods(&walls),
            warnings: evaluation.warnings.clone(),
        }
    }
}

/// The standing of the wall at `index`.
fn wall_standing(evaluation: &Evaluation, index: usize) -> WallStanding {
    let wall = &evaluation.workbook.walls[index];
    let results = &evaluation.walls[index];
    let mut standing = WallStanding {
        id: wall.id.text.clone(),
        status: results.status,
        utilisation: None,
        method: None,
        load: None,
    };
    if let Some(method) = results.governing()
        && method.worst().status == results.status
    {
        if method.worst().utilisation.is_some() {
            standing.utilisation = Some(method.worst().utilisation_text());
        }
        standing.method = Some(marked_name(&method.bound));
        standing.load = wall.loads[method.governing].name().map(String::from);
    }
    standing
}

impl OtherVersion {
    fn of(sealed: &SealedPdf) -> Self {
        let Manifest { version, build, .. } = &sealed.manifest;
        Self {
            theirs: format!("{version} (build {build})"),
            ours: format!("{VERSION} (build {BUILD})"),
            changed_methods: None,
            corrections: Vec::new(),
        }
    }
}

impl Verification {
    /// Returns the verdict that holds if no difference was found.
    fn recompute(
        &mut self,
        sealed: &SealedPdf,
        on_wall: &(dyn Fn(usize) + Sync),
    ) -> Result<PdfVerdict, Problem> {
        let manifest = &sealed.manifest;
        let evaluation = match sealed.recompute(on_wall) {
            Ok(evaluation) => evaluation,
            Err(error) => {
                if !manifest.is_of_this_program() {
                    let corrections = Corrections::since(&manifest.version).of_reading();
                    self.other_version = Some(OtherVersion {
                        corrections,
                        ..OtherVersion::of(sealed)
                    });
                }
                return Ok(self.fail("the attached inputs cannot be recomputed", error));
            }
        };
        self.recomputed = Some(Recomputed::of(&evaluation, manifest.scope));
        let verdict = if manifest.is_of_this_program() {
            self.rebuild(sealed, &evaluation)?
        } else {
            self.compare_across_versions(sealed, &evaluation);
            PdfVerdict::SameResults
        };
        self.evaluation = Some(evaluation);
        Ok(verdict)
    }

    fn fail(&mut self, what: &str, error: Error) -> PdfVerdict {
        self.differences.push(what.into());
        self.failure = Some(error);
        PdfVerdict::Differs
    }

    fn rebuild(
        &mut self,
        sealed: &SealedPdf,
        evaluation: &Evaluation,
    ) -> Result<PdfVerdict, Problem> {
        let template = sealed.template().map_err(Error::from);
        let SealedReport { pdf, results, .. } = match template
            .and_then(|template| publish(evaluation, &template, sealed.manifest.scope))
        {
            Ok(published) => published,
            Err(error) => {
                return Ok(self.fail(
                    "the pages cannot be rebuilt from the attached inputs",
                    error,
                ));
            }
        };
        if pdf == sealed.pdf.bytes() {
            // Its own template may have attached more files.
            self.additions.clear();
            return Ok(PdfVerdict::Identical);
        }
        self.compare_json("result", attached(sealed, RESULTS), &results, Rigour::Exact);
        let rebuilt = PdfFile::open(pdf, u64::MAX).map_err(|cause| sealed.unreadable(cause))?;
        if self.differences.is_empty() {
            self.compare_manifests(sealed, &rebuilt);
        }
        let pages =
            compare_pages(&sealed.pdf, &rebuilt).map_err(|cause| sealed.unreadable(cause))?;
        self.differences.extend(pages.differences);
        self.additions.extend(pages.additions);
        Ok(PdfVerdict::SameContent)
    }

    fn compare_across_versions(&mut self, sealed: &SealedPdf, evaluation: &Evaluation) {
        let manifest = &sealed.manifest;
        let walls = manifest.scope.walls(evaluation);
        let now = MethodEntry::list(evaluation, manifest.scope);
        let changed = manifest
            .methods
            .iter()
            .filter(|method| !now.contains(method));
        let changed: Vec<_> = changed.map(|method| method.id.clone()).collect();
        let differing = self.compare_json(
            "result",
            attached(sealed, RESULTS),
            &results_json(evaluation, &walls),
            Rigour::Substance,
        );

        let known = Corrections::since(&manifest.version);
        let methods = evaluation.methods(&walls);
        let methods = methods
            .into_iter()
            .filter(|method| differing.methods.contains(&method.id));
        let mut corrections = known.of_methods(&Vec::from_iter(methods.map(|method| &**method)));
        if differing.has_study {
            corrections.extend(known.of_studies());
        }
        if !self.differences.is_empty() && !evaluation.workbook.import_summaries.is_empty() {
            corrections.extend(known.of_reading());
        }
        self.other_version = Some(OtherVersion {
            changed_methods: Some(changed),
            corrections,
            ..OtherVersion::of(sealed)
        });
    }

    fn compare_manifests(&mut self, sealed: &SealedPdf, rebuilt: &PdfFile) {
        let ours = rebuilt
            .attachments()
            .unwrap_or_default()
            .into_iter()
            .find(|file| file.key == MANIFEST);
        let ours = ours.and_then(|file| file.bytes).unwrap_or_default();
        self.compare_json(
            "manifest entry",
            attached(sealed, MANIFEST),
            &ours,
            Rigour::Exact,
        );
    }

    /// Adds the differences, those of status first.
    fn compare_json(
        &mut self,
        what: &str,
        attached: &[u8],
        recomputed: &[u8],
        rigour: Rigour,
    ) -> DifferingParts {
        let mut differing = DifferingParts::default();
        if attached == recomputed {
            return differing;
        }
        let [attached, recomputed] =
            [attached, recomputed].map(|json| serde_json::from_slice(json).unwrap_or(Value::Null));
        if !attached.is_object() {
            self.differences.push(format!(
                "no {what} can be read, as the attachment is not a JSON object"
            ));
            return differing;
        }
        let mut found = disagreements(&attached, &recomputed, rigour);
        found.sort_by_key(|disagreement| !disagreement.is_status);
        for disagreement in found {
            let [attached, recomputed] = told_apart([disagreement.first, disagreement.second]);
            self.differences.push(format!(
                "the {what} {} is {attached} in the PDF and {recomputed} when recomputed",
                disagreement.place
            ));
            differing
                .methods
                .extend(disagreement.method.map(String::from));
            differing.has_study |= disagreement.is_in_study;
        }
        differing
    }
}

fn attached<'s>(sealed: &'s SealedPdf, name: &str) -> &'s [u8] {
    sealed.attachment(name).map_or(&[], |bytes| bytes)
}

/// Two values, to the figures of a result, or to as many more as show that they differ.
fn told_apart(values: [Option<&Value>; 2]) -> [String; 2] {
    (RESULT_DIGITS..=MAX_FIGURES)
        .map(|figures| values.map(|value| brief(value, figures)))
        .find(|[first, second]| first != second)
        .unwrap_or_else(|| values.map(|value| brief(value, MAX_FIGURES)))
}

fn brief(value: Option<&Value>, figures: usize) -> String {
    match value {
        Some(Value::Number(number)) if number.is_f64() => {
            let rounded = Number::rounded(number.as_f64().unwrap_or_default(), figures);
            let text = Value::from(rounded.value()).to_string();
            text.trim_end_matches(".0").into()
        }
        None => "absent".into(),
        Some(Value::Array(_) | Value::Object(_)) => "present".into(),
        Some(scalar) => scalar.to_string().chars().take(200).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::{Value, told_apart};

    #[test]
    fn numbers_have_only_the_figures_that_show_their_difference() {
        for (first, second, shown) in [
            (0.8128004705189514, 0.9312345678, ["0.8128", "0.9312"]),
            (0.8128004705189514, 0.8128114, ["0.8128", "0.81281"]),
            (1812345.6, -1872000.0, ["1812000", "-1872000"]),
            (0.3, 0.1 + 0.2, ["0.3", "0.30000000000000004"]),
        ] {
            let values = [first, second].map(Value::from);
            assert_eq!(told_apart(values.each_ref().map(Some)), shown);
        }
        let [ratio, count] = [Value::from(2.0 / 3.0), Value::from(123_456)];
        assert_eq!(told_apart([Some(&ratio), None]), ["0.6667", "absent"]);
        assert_eq!(told_apart([None, Some(&count)]), ["absent", "123456"]);
    }
}
