//! Follows `docs/tutorial.md` as a reader would. The line that opens a block of code says what it is:
//!
//! | Block | Is |
//! |---|---|
//! | `sh` | Commands to run |
//! | `text` | What the last command printed |
//! | `yaml file=NAME`, `csv file=NAME` | What a file holds |
//! | `yaml edit=NAME` | One key of a workbook, to put in place of the old one or to add |
//!
//! In what is shown, a line of `…` stands for any lines, and a `…` that ends a line for the rest of it.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

use crate::support::{project, wallbook};

/// Names an empty folder in which to leave the tutorial's files, for `docs/pictures/make.py`.
const KEEP_IN: &str = "WALLBOOK_TUTORIAL_FOLDER";

struct Block {
    label: String,
    text: String,
}

struct Reader {
    folder: PathBuf,
    /// What the last command printed, until the tutorial has shown it.
    printed: Option<String>,
}

#[test]
fn its_commands_print_what_it_shows() {
    let temporary = tempfile::tempdir().unwrap();
    let folder = std::env::var_os(KEEP_IN).map_or(temporary.path().into(), PathBuf::from);
    let mut reader = Reader {
        folder,
        printed: None,
    };
    let tutorial = fs::read_to_string(project("docs/tutorial.md")).unwrap();
    for block in blocks(&tutorial) {
        reader.follow(&block);
    }
    for report in ["rev-A/walls.pdf", "rev-B/changes.pdf", "review/walls.pdf"] {
        assert!(reader.folder.join(report).is_file(), "{report}");
    }
}

#[test]
fn only_what_is_marked_may_be_left_out_of_what_is_shown() {
    let real = "12 walls\n  P1  0.97\n  P2  0.50\nDone\n";
    for shown in [real, "12 walls\n  …\nDone", "…\n  P2 …\n…"] {
        assert!(shows(shown, real), "{shown}");
    }
    for shown in ["12 walls", "…\n  P1  0.98\n…", "…\nDone\n12 walls", "12 …"] {
        assert!(!shows(shown, real), "{shown}");
    }
}

impl Reader {
    fn follow(&mut self, Block { label, text }: &Block) {
        if label == "sh" {
            for command in text.lines() {
                self.printed = Some(run(&self.folder, command));
            }
        } else if label == "text" {
            let printed = self.printed.take().expect("a command comes first");
            assert!(shows(text, &printed), "shown:\n{text}\nprinted:\n{printed}");
        } else if let Some((_, name)) = label.split_once(" file=") {
            let held = fs::read_to_string(self.folder.join(name)).unwrap();
            assert!(shows(text, &held), "shown:\n{text}\nin {name}:\n{held}");
        } else if let Some(name) = label.strip_prefix("yaml edit=") {
            let path = self.folder.join(name);
            let workbook = fs::read_to_string(&path).unwrap();
            fs::write(path, with_key(&workbook, text)).unwrap();
        } else {
            panic!("a block marked `{label}` would go untested");
        }
    }
}

fn blocks(markdown: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut open = None;
    for event in Parser::new(markdown) {
        match (event, &mut open) {
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(label))), _) => {
                open = Some(Block {
                    label: label.to_string(),
                    text: String::new(),
                });
            }
            (Event::Text(text), Some(block)) => block.text += &text,
            (Event::End(TagEnd::CodeBlock), _) => blocks.extend(open.take()),
            _ => {}
        }
    }
    blocks
}

/// Runs a command, and gives both its streams in the order that a terminal shows them.
fn run(folder: &Path, command: &str) -> String {
    let words: Vec<_> = command.split_whitespace().collect();
    assert_eq!(words[0], "wallbook", "{command}");
    let screen = tempfile::NamedTempFile::new().unwrap();
    let status = wallbook(folder, &words[1..])
        .stdout(screen.as_file().try_clone().unwrap())
        .stderr(screen.as_file().try_clone().unwrap())
        .status()
        .unwrap();
    let printed = fs::read_to_string(screen.path()).unwrap();
    // These two exit 1 when they find a failure or a change, which the tutorial then shows.
    let has_found = matches!(words[1], "check" | "diff") && status.code() == Some(1);
    assert!(status.success() || has_found, "{command}\n{printed}");
    printed.replace(std::path::MAIN_SEPARATOR, "/")
}

/// The workbook with `entry` in place of the key that it starts with, or else at the end.
fn with_key(workbook: &str, entry: &str) -> String {
    let key = entry.split_inclusive(':').next().unwrap();
    let mut lines: Vec<_> = workbook.lines().collect();
    let start = lines.iter().position(|line| line.starts_with(key));
    let old = match start {
        Some(start) => {
            let indented = lines[start + 1..]
                .iter()
                .take_while(|line| line.starts_with(' '));
            start..start + 1 + indented.count()
        }
        None => lines.len()..lines.len(),
    };
    lines.splice(old, entry.lines());
    lines.join("\n") + "\n"
}

fn shows(shown: &str, real: &str) -> bool {
    lines_match(
        &Vec::from_iter(shown.lines()),
        &Vec::from_iter(real.lines()),
    )
}

fn lines_match(shown: &[&str], real: &[&str]) -> bool {
    let Some((line, later)) = shown.split_first() else {
        return real.is_empty();
    };
    if line.trim() == "…" {
        return (0..=real.len()).any(|skipped| lines_match(later, &real[skipped..]));
    }
    let Some((real_line, real_later)) = real.split_first() else {
        return false;
    };
    let is_same = match line.strip_suffix('…') {
        Some(start) => real_line.starts_with(start),
        None => line == real_line,
    };
    is_same && lines_match(later, real_later)
}
