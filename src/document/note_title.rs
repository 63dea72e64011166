//! The kinds of note and warning.

/// What a note or a warning is about, which is printed before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NoteTitle {
    /// A note on what stands above it, printed with no title.
    Footnote,
    Accuracy,
    Assumed,
    Basis,
    SharedBasis,
    Coverage,
    Departure,
    Draws,
    Given,
    Limits,
    NoLoads,
    NoOutsideValue,
    NotChecked,
    NotCovered,
    Note,
    NotNeeded,
    NotRead,
    NotRun,
    OutsideScope,
    OwnMethod,
    Protocol,
    ReadFrom,
    Record,
    Run,
    ServiceLoadsOnly,
    Source,
    Table,
    Unexplained,
    Validation,
    Warning,
}

impl NoteTitle {
    pub fn text(self) -> &'static str {
        match self {
            Self::Footnote => "",
            Self::Accuracy => "Accuracy",
            Self::Assumed => "† Assumed",
            Self::Basis => "Basis",
            Self::SharedBasis => "Basis, unless a method below states another",
            Self::Coverage => "Coverage",
            Self::Departure => "Departure",
            Self::Draws => "Draws",
            Self::Given => "Given",
            Self::Limits => "Outside this method",
            Self::NoLoads => "No loads",
            Self::NoOutsideValue => "No outside value",
            Self::NotChecked => "Not checked",
            Self::NotCovered => "Not covered",
            Self::Note => "Note",
            Self::NotNeeded => "Not needed",
            Self::OutsideScope => "Outside the scope",
            Self::NotRun => "Not run",
            Self::NotRead => "Not read",
            Self::OwnMethod => "Own method",
            Self::Protocol => "Protocol",
            Self::ReadFrom => "Read from",
            Self::Record => "Record",
            Self::Run => "Run",
            Self::ServiceLoadsOnly => "Service loads only",
            Self::Source => "Source",
            Self::Table => "Table",
            Self::Unexplained => "Unexplained",
            Self::Validation => "Validation",
            Self::Warning => "Warning",
        }
    }
}
