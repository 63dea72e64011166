//! A PDF that someone sent cannot hang or exhaust the commands that read it.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;

use super::*;

/// Each takes `walls.pdf`.
const COMMANDS: [&[&str]; 4] = [
    &["verify", "walls.pdf"],
    &["diff", "walls.pdf", "walls.yaml"],
    &["explain", "walls.pdf", "W1", "V_sl"],
    &["extract", "walls.pdf", "--out", "files"],
];

#[track_caller]
fn refused(folder: &Folder, command: &[&str], flags: &[&str], words: &str) {
    let ran = folder.run(&[command, flags].concat()).exits(2);
    says(&ran.stderr, words);
    assert!(
        ran.stdout.is_empty() && !folder.path("files").exists(),
        "{ran:?}"
    );
}

fn deflated(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// A PDF with one attachment, whose stream has these filters.
fn pdf_with_stream(filters: &str, stream: &[u8]) -> Vec<u8> {
    let head = format!(
        "%PDF-1.7\n\
         1 0 obj <</Type /Catalog /Pages 2 0 R /Names <</EmbeddedFiles <</Names [(a) <</EF <</F 4 0 R>>>>]>>>>>> endobj\n\
         2 0 obj <</Type /Pages /Count 1 /Kids [3 0 R]>> endobj\n\
         3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 9 9]>> endobj\n\
         4 0 obj <</Length {} /Filter [{filters}]>> stream\n",
        stream.len()
    );
    [
        head.as_bytes(),
        stream,
        b"\nendstream endobj\ntrailer <</Root 1 0 R>>\n%%EOF\n",
    ]
    .concat()
}

/// A report whose own template was replaced after it was built, with every hash made to agree.
fn with_template(template: &str) -> Folder {
    let folder = folder_of(&format!("template: mine.typ\n{WORKBOOK}"));
    folder.write("mine.typ", "Harmless");
    folder.run(&["build", "walls.yaml", "--out", "."]).exits(0);
    forge_input(&folder, "mine.typ", template);
    folder
}

/// Typst stops a plain `while`, but not loops within loops.
const ENDLESS: &str = "#for a in range(9999) { for b in range(9999) { for c in range(9999) { } } }";

#[test]
fn attachments_are_not_unpacked_past_the_limit() {
    let folder = folder_of(WORKBOOK);
    let once = deflated(&vec![0; 150_000_000]);
    let streams = [
        ("/FlateDecode /FlateDecode", deflated(&once)),
        ("/FlateDecode", once),
    ];
    for (filters, stream) in streams {
        folder.write("walls.pdf", pdf_with_stream(filters, &stream));
        for command in COMMANDS {
            // Unpacking it whole would pass the limit on memory first.
            let flags = ["--max-unpacked", "2", "--max-memory", "120"];
            refused(
                &folder,
                command,
                &flags,
                "unpacks to more than the limit of 2 MB",
            );
        }
    }
    // Each pair of bytes stands for 128, and a last byte ends the stream.
    let stream = [[129, 0].repeat(20_000), vec![128]].concat();
    folder.write("walls.pdf", pdf_with_stream("/RunLengthDecode", &stream));
    refused(
        &folder,
        COMMANDS[0],
        &["--max-unpacked", "2"],
        "--max-unpacked MB",
    );
    refused(
        &folder,
        COMMANDS[0],
        &["--max-unpacked", "3"],
        "has no wallbook manifest",
    );
}

#[test]
fn the_limit_covers_all_attachments_together_and_the_pages() {
    let folder = built(WORKBOOK);
    attach(&folder, "a.txt", &"a".repeat(1_200_000));
    folder
        .run(&["verify", "walls.pdf", "--max-unpacked", "2"])
        .exits(3);
    attach(&folder, "b.txt", &"b".repeat(1_200_000));
    refused(
        &folder,
        COMMANDS[0],
        &["--max-unpacked", "2"],
        "limit of 2 MB",
    );

    let folder = built(WORKBOOK);
    save_changed(&folder, "changed.pdf", |copy| {
        let spaces = vec![b' '; 3_000_000];
        copy.0.change_page_content(copy.pages()[0], spaces).unwrap();
    });
    refused(
        &folder,
        &["verify", "changed.pdf"],
        &["--max-unpacked", "2"],
        "limit of 2 MB",
    );
}

#[test]
fn one_attachment_cannot_stand_for_many_files() {
    let folder = built(WORKBOOK);
    edit_manifest(&folder, |manifest| {
        manifest["files"][0]["attachment"] = "walls.yaml".into();
    });
    refused(&folder, COMMANDS[3], &[], "lists `walls.yaml` twice");
}

#[test]
fn a_template_that_never_ends_is_stopped() {
    refused(
        &with_template(ENDLESS),
        COMMANDS[0],
        &["--max-time", "1"],
        "stopped at the limit of 1 s",
    );
}

#[test]
fn a_wrong_hash_stops_it_before_anything_is_run() {
    let folder = with_template("Harmless");
    attach(&folder, "mine.typ", ENDLESS);
    let ran = folder
        .run(&["verify", "walls.pdf", "--max-time", "20"])
        .exits(1);
    says(
        &ran.stdout,
        "nothing in it was run:\n  the input `mine.typ` does not have the hash",
    );
    assert!(!ran.stdout.contains("1 pass"), "{ran:?}");
}

/// Doubles a text until it is 8 GB long.
const GREEDY: &str = "#let text = \"12345678\"\n#for step in range(30) { text = text + text }";

#[test]
fn a_template_that_fills_the_memory_is_stopped() {
    refused(
        &with_template(GREEDY),
        COMMANDS[0],
        &["--max-memory", "300"],
        "limit of 300 MB of memory",
    );
}

#[test]
fn every_command_that_reads_a_pdf_has_the_limit_on_memory() {
    let folder = folder_of(WORKBOOK);
    // Each pair of bytes stands for 128, which shows only once it is decoded.
    let stream = deflated(&[129, 0].repeat(4_000_000));
    folder.write(
        "walls.pdf",
        pdf_with_stream("/FlateDecode /RunLengthDecode", &stream),
    );
    for command in COMMANDS {
        refused(
            &folder,
            command,
            &["--max-memory", "100"],
            "limit of 100 MB of memory",
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn an_allocation_that_the_system_refuses_is_bad_input() {
    let folder = with_template("#(\"12345678\" * 1000000000)");
    let capped = "ulimit -c 0; ulimit -v 4000000; exec \"$0\" verify walls.pdf";
    let mut shell = std::process::Command::new("sh");
    shell
        .current_dir(folder.path(""))
        .args(["-c", capped, env!("CARGO_BIN_EXE_wallbook")]);
    says(
        &Ran::of(&mut shell).exits(2).stderr,
        "the work on `walls.pdf` broke off",
    );
}

#[test]
fn brackets_hidden_among_quotes_are_refused_before_they_are_parsed() {
    let folder = built(WORKBOOK);
    forge_input(
        &folder,
        "walls.yaml",
        &format!("wallbook: 1\nnotes: {}", "[\"]\",".repeat(96_000)),
    );
    says(
        &verified(&folder, "walls.pdf").exits(1).stderr,
        "nested more than 128 deep",
    );
    refused(&folder, COMMANDS[1], &[], "nested more than 128 deep");
}
