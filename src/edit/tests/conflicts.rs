//! Edits while the files change, and saving them.

use std::fs;
use std::path::Path;

use super::{WORKBOOK, edits_of, name, text_of, workbook};
use crate::edit::{Keep, SaveError, write};
use crate::results::{Evaluation, read_and_evaluate};
use crate::source::{Contents, Files};

const TEXT: &str = "wallbook: 1\nwalls:\n  - {id: A, length: 4 m, thickness: 250 mm}\n  - {id: B, length: 3 m, thickness: 200 mm}\n";
const TABLE: &str = "id,height [m]\nA,9\n";

#[test]
fn an_edit_follows_its_wall_through_other_changes() {
    let mut edits = edits_of(
        &workbook(TEXT),
        &[("B", "thickness", "300"), ("A", "length", "5")],
    );
    let theirs = format!(
        "# new\n{}",
        TEXT.replace("200 mm", "0.2 m").replace("4 m", "5000 mm")
    );
    let saved = workbook(&theirs);
    edits.rebase(&saved);
    assert!(!edits.has_conflicts());
    assert_eq!(edits.iter().count(), 1);
    assert_eq!(
        text_of(&edits.apply(&saved).unwrap(), WORKBOOK),
        theirs.replace("0.2 m", "300 mm")
    );
}

#[test]
fn a_conflict_keeps_both_values_until_one_is_chosen() {
    let mut edits = edits_of(&workbook(TEXT), &[("A", "thickness", "300")]);
    let saved = workbook(&TEXT.replace("250", "275"));
    edits.rebase(&saved);
    edits.set(&saved, "A", "thickness", "310").unwrap();
    let edit = edits.iter().next().unwrap();
    assert_eq!(
        [&edit.was, &edit.text, edit.theirs.as_ref().unwrap()],
        ["250 mm", "310 mm", "275 mm"]
    );
    assert!(refusal(edits.save(&saved, Path::new("none"))).contains("has changed on disk too"));

    let mut reverted = edits.clone();
    reverted.rebase(&workbook(TEXT));
    assert!(!reverted.has_conflicts());
    let mut given_up = edits.clone();
    given_up.resolve("A", "thickness", Keep::Theirs);
    assert!(given_up.is_empty());
    edits.resolve("A", "thickness", Keep::Mine);
    edits.rebase(&saved);
    assert!(!edits.has_conflicts());
    assert_eq!(
        text_of(&edits.apply(&saved).unwrap(), WORKBOOK),
        TEXT.replace("250", "310")
    );
}

#[test]
fn the_edit_of_a_wall_that_has_gone_stays_until_it_is_given_up() {
    let mut edits = edits_of(&workbook(TEXT), &[("B", "thickness", "300")]);
    let saved = workbook(&TEXT.replace("id: B", "id: C"));
    edits.rebase(&saved);
    edits.resolve("B", "thickness", Keep::Mine);
    assert!(edits.has_conflicts());
    assert_eq!(
        edits.iter().next().unwrap().saved_in,
        "nowhere, since the workbook has no wall `B`"
    );
    assert!(edits.apply(&saved).unwrap().is_empty());
    edits.rebase(&workbook(TEXT));
    assert!(!edits.has_conflicts() && !edits.is_empty());
}

fn refusal(outcome: Result<Contents, SaveError>) -> String {
    match outcome {
        Err(SaveError::Refused(faults)) => faults[0].problem.message.clone(),
        other => panic!("{other:?}"),
    }
}

/// A folder with a workbook and its table.
struct Project(tempfile::TempDir);

impl Project {
    fn new() -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        fs::write(
            project.path(WORKBOOK),
            format!("{TEXT}wall_tables: [t.csv]\n"),
        )
        .unwrap();
        fs::write(project.path("t.csv"), TABLE).unwrap();
        project
    }

    fn path(&self, file: &str) -> std::path::PathBuf {
        self.0.path().join(file)
    }

    fn text(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    fn read(&self) -> Evaluation {
        let (files, name) = Files::beside(&self.path(WORKBOOK)).unwrap();
        read_and_evaluate(&files, &name, &|_| ()).unwrap()
    }

    /// Saves a change to each file.
    fn save(&self, saved: &Evaluation) -> Result<Contents, SaveError> {
        let mut edits = edits_of(saved, &[("A", "height", "12"), ("B", "length", "5")]);
        let outcome = edits.save(saved, self.0.path());
        assert_eq!(edits.is_empty(), outcome.is_ok());
        outcome
    }

    fn file_count(&self) -> usize {
        fs::read_dir(self.0.path()).unwrap().count()
    }
}

#[test]
fn nothing_is_written_over_a_file_that_has_changed() {
    let project = Project::new();
    let saved = project.read();
    fs::write(project.path("t.csv"), TABLE.replace('9', "8")).unwrap();
    let outcome = project.save(&saved);
    assert!(matches!(outcome, Err(SaveError::ChangedOnDisk(names)) if names == [name("t.csv")]));
    assert!(project.text(WORKBOOK).starts_with(TEXT));
}

#[test]
fn one_read_only_file_keeps_all_from_being_written() {
    let project = Project::new();
    let mut permissions = fs::metadata(project.path(WORKBOOK)).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(project.path(WORKBOOK), permissions).unwrap();
    let message = refusal(project.save(&project.read()));
    assert_eq!(message, "`w.yaml` is read-only, so nothing was saved");
    assert_eq!(
        (project.text("t.csv").as_str(), project.file_count()),
        (TABLE, 2)
    );
}

#[test]
fn edits_that_make_a_faulty_workbook_are_not_saved() {
    let project = Project::new();
    let saved = project.read();
    let mut edits = edits_of(&saved, &[("A", "boundary.length", "3000")]);
    assert!(refusal(edits.save(&saved, project.0.path())).contains("wall `A`"));
    assert!(project.text(WORKBOOK).starts_with(TEXT));
}

#[test]
fn a_new_file_takes_the_place_of_none() {
    let project = Project::new();
    let new = |file| Contents::from([(name(file), b"new"[..].into())]);
    assert!(write(project.0.path(), &Contents::new(), &new("t.csv")).is_err());
    write(project.0.path(), &Contents::new(), &new("u.csv")).unwrap();
    assert_eq!(
        [project.text("t.csv"), project.text("u.csv")],
        [TABLE, "new"]
    );
    assert_eq!(project.file_count(), 3);
}

#[cfg(unix)]
#[test]
fn saving_follows_a_link_and_keeps_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let project = Project::new();
    fs::rename(project.path("t.csv"), project.path("real.csv")).unwrap();
    symlink("real.csv", project.path("t.csv")).unwrap();
    fs::set_permissions(project.path("real.csv"), fs::Permissions::from_mode(0o640)).unwrap();
    assert_eq!(project.save(&project.read()).unwrap().len(), 2);
    assert!(project.path("t.csv").is_symlink());
    assert_eq!(project.text("real.csv"), TABLE.replace('9', "12"));
    assert!(
        project
            .text(WORKBOOK)
            .starts_with(&TEXT.replace("3 m", "5 m"))
    );
    let mode = fs::metadata(project.path("real.csv"))
        .unwrap()
        .permissions()
        .mode();
    assert_eq!((mode & 0o777, project.file_count()), (0o640, 3));
}
