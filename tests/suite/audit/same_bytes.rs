use super::*;
use crate::support::{project, wallbook};

#[test]
fn folder_zone_locale_threads_and_fonts_change_no_byte() {
    let workbook = std::fs::read_to_string(project("workbooks/codes/aci318-19.yaml")).unwrap();
    let build = |place: &str, settings: &[(&str, &str)]| {
        let folder = Folder::with(&format!("{place}/walls.yaml"), &workbook);
        let path = folder.path(&format!("{place}/walls.yaml"));
        let arguments = ["build", path.to_str().unwrap(), "--template", "audit"];
        Ran::of(wallbook(&folder.path(""), &arguments).envs(settings.iter().copied())).exits(0);
        (
            folder.read("output/walls.pdf"),
            folder.read("output/walls.json"),
        )
    };
    let first = build(
        ".",
        &[("TZ", "UTC"), ("LC_ALL", "C"), ("RAYON_NUM_THREADS", "1")],
    );
    let settings = [
        ("TZ", "Pacific/Kiritimati"),
        ("LC_ALL", "tr_TR.UTF-8"),
        ("RAYON_NUM_THREADS", "7"),
        ("SOURCE_DATE_EPOCH", "86400"),
        ("HOME", "nowhere"),
        ("XDG_DATA_DIRS", "nowhere"),
        ("FONTCONFIG_FILE", "nowhere"),
        ("USER", "another"),
    ];
    assert!(first == build("a/Straße 2", &settings));
}

#[test]
fn no_path_or_user_name_gets_in() {
    let folder = folder_of(WORKBOOK);
    folder.write("private-folder/mine.typ", "{% extends \"audit\" %}");
    let [workbook, template] =
        ["walls.yaml", "private-folder/mine.typ"].map(|name| folder.path(name));
    let arguments = [
        "build",
        workbook.to_str().unwrap(),
        "--template",
        template.to_str().unwrap(),
    ];
    Ran::of(wallbook(&folder.path(""), &arguments).env("USER", "private-user")).exits(0);
    let mut copy = PdfCopy::of(&folder.path("output/walls.pdf"));
    copy.0.decompress();
    copy.save(&folder.path("plain.pdf"));
    let all = String::from_utf8_lossy(&folder.read("plain.pdf")).into_owned()
        + &text_of(&folder, "output/walls.pdf");
    says(&all, "mine.typ");
    let own_folder = workbook
        .parent()
        .unwrap()
        .file_name()
        .unwrap()
        .to_str()
        .unwrap();
    assert!(!all.contains("private-") && !all.contains(own_folder));
}

#[test]
fn the_pdf_carries_its_sources_and_every_sheet_their_hash() {
    let folder = built(WORKBOOK);
    assert_eq!(attachment(&folder, "walls.yaml"), WORKBOOK);
    assert_eq!(attachment(&folder, "sliding.yaml"), METHOD);
    assert_eq!(attachment(&folder, RESULTS), folder.text("walls.json"));
    let manifest: Value = serde_json::from_str(&attachment(&folder, MANIFEST)).unwrap();
    let hash = sha256(&format!(
        "{}  sliding.yaml\n{}  walls.yaml\n",
        sha256(METHOD),
        sha256(WORKBOOK)
    ));
    assert_eq!(manifest["inputs_sha256"], hash);
    assert_eq!(manifest["version"], env!("CARGO_PKG_VERSION"));
    assert_eq!(manifest["methods"][0]["id"], "sliding");
    let printed = [0, 4, 8, 12].map(|at| &hash[at..at + 4]).join(" ");
    let sheets = copy_of(&folder).pages().len();
    assert_eq!(
        text_of(&folder, "walls.pdf").matches(&printed).count(),
        sheets
    );
    let metadata = copy_of(&folder).metadata();
    for claim in ["<pdfaid:part>3<", "<pdfaid:conformance>B<"] {
        says(&metadata, claim);
    }
}

#[test]
fn a_workbook_can_keep_its_inputs_out_and_the_report_says_so() {
    let folder = built(&format!("attachments: false\n{WORKBOOK}"));
    assert_eq!(copy_of(&folder).attachment_names(), [MANIFEST]);
    says(&text_of(&folder, "walls.pdf"), "not attached");
    for command in [
        "verify walls.pdf",
        "extract walls.pdf --out x",
        "diff walls.pdf walls.yaml",
    ] {
        says(
            &folder
                .run(&command.split(' ').collect::<Vec<_>>())
                .exits(2)
                .stderr,
            "`attachments: false`",
        );
    }
}

#[test]
fn each_split_pdf_verifies_whatever_the_others_read() {
    let walls = edited(WORKBOOK, "    run:", "    notes: '![](one.svg)'\n    run:") + SECOND_WALL;
    let folder = folder_of(&format!("template: own/mine.typ\n{walls}"));
    folder.write(
        "own/mine.typ",
        "{% for wall in walls %}#read(\"{{ wall.id }}.txt\"){% endfor %}",
    );
    for (name, text) in ["one.svg", "own/W1.txt", "own/W2.txt"]
        .into_iter()
        .zip([PICTURE, "first", "second"])
    {
        folder.write(name, text);
    }
    folder.run(&["build", "walls.yaml", "--split"]).exits(0);
    for name in ["summary", "W1", "W2"] {
        verified(&folder, &format!("output/walls/{name}.pdf")).exits(0);
    }
    let listed = PdfCopy::of(&folder.path("output/walls/W2.pdf"))
        .attachment_names()
        .join(" ");
    assert!(
        listed.contains("one.svg") && listed.contains("W2.txt") && !listed.contains("W1.txt"),
        "{listed}"
    );
}
