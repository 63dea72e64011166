//! What may make a pass misleading, though the input could be read.

use serde::Serialize;

/// Something to tell the author and the reviewer. It changes no status.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
pub struct Warning {
    #[serde(rename = "id")]
    pub kind: WarningKind,
    /// Its place, cause and fix.
    pub text: String,
}

/// The `id` of a warning in the JSON, so a name here is public.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum WarningKind {
    /// The workbook does not settle which storey of a pier holds its critical section.
    CriticalStoreyAssumed,
    /// A `given` is far from what its step would compute.
    StaleGiven,
    /// No load reaches the step of a `given`.
    UnusedGiven,
    /// A wall relies on a waiver in place of the checks of a topic.
    TopicWaived,
    /// No wall relies on a waiver.
    UnusedWaiver,
    /// YAML took the end of some text for a comment.
    TextCutAtHash,
    /// Mathematics in a note prints as it was typed.
    MathNotTypeset,
    /// Two editions that `diff` compares have other inputs and one revision letter.
    SameRevision,
    /// A table's axial loads may have the other sign.
    AxialSign,
    /// A pier's thickness looks like the area of a core over its length.
    CorePier,
    /// A core is unlike the export's section of the pier whose forces it takes.
    CoreMismatch,
    /// Nothing says whether an export's major axis is a core's x or its y.
    PierAxes,
    /// A table does not say clearly what kind some of its loads are.
    KindAssumed,
    /// A name in a table is nearly that of a wall.
    SimilarName,
    /// A spreadsheet was saved without calculating its formulas.
    StaleFormulas,
    /// Load cases with no factor are checked for strength.
    UnfactoredCases,
    /// A load case is in no combination.
    UnusedCase,
    /// Nothing says whether a core takes earthquakes in two directions at once.
    OrthogonalEffects,
    /// A column of numbers is not read.
    UnknownColumn,
    /// A column that is headed like a key is only a tag, and may differ from what is calculated.
    TagNotRead,
    /// No pier of an export is of a material that the workbook maps.
    UnusedMaterial,
    /// Rows of a load table name no wall.
    UnmatchedRows,
    /// An attached spreadsheet has sheets that were not read.
    UnreadSheets,
    /// A sheet has a further table that was not read.
    UnreadTable,
}
