//! Names this build, and rebuilds when a file that the binary holds is added or changed.

use std::path::Path;

/// The endings of the files that can change a page.
const ENDINGS: [&str; 4] = ["lock", "rs", "typ", "yaml"];

fn main() {
    let mut paths = vec!["Cargo.lock", "src", "templates"];
    // With `library-tools` the program reads the library as it runs, so an edit needs no build.
    if std::env::var_os("CARGO_FEATURE_LIBRARY_TOOLS").is_none() {
        paths.push("library");
    }
    for path in &paths {
        println!("cargo::rerun-if-changed={path}");
    }
    println!("cargo::rerun-if-changed=workbooks");
    if std::env::var_os("CARGO_FEATURE_LIBRARY_TOOLS").is_none() {
        println!("cargo::rerun-if-changed=web");
    }
    println!("cargo::rustc-env=WALLBOOK_BUILD={:016x}", build_id(&paths));
}

/// Tells apart programs of one version number whose pages may differ, so that `verify` knows
/// whether it can compare them. It is FNV-1a, since the standard hasher may change with Rust.
fn build_id(paths: &[&str]) -> u64 {
    let mut text = Vec::new();
    for path in paths {
        gather(Path::new(path), &mut text);
    }
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for byte in text {
        // A checkout on Windows may have other line endings.
        if byte != b'\r' {
            hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }
    hash
}

/// Appends the name and the contents of each file at or under `path`.
fn gather(path: &Path, text: &mut Vec<u8>) {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    // Validation workbooks change no report.
    if name.starts_with('.') || path.starts_with("library") && name == "validation" {
        return;
    }
    if let Ok(entries) = std::fs::read_dir(path) {
        let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        paths.sort();
        for path in paths {
            gather(&path, text);
        }
    } else if ENDINGS
        .iter()
        .any(|ending| path.extension() == Some(ending.as_ref()))
    {
        text.extend(name.bytes());
        text.extend(std::fs::read(path).unwrap_or_default());
    }
}
