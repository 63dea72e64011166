//! `build --format docx`. `tests/word/compare.py` also opens the examples in LibreOffice.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

use quick_xml::events::Event;

use crate::support::{Folder, project};

/// The files in a Word file, by their paths.
struct WordFile(BTreeMap<String, Vec<u8>>);

impl WordFile {
    /// Every file that is opened is also checked for what would make Word refuse it.
    fn open(bytes: &[u8]) -> Self {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
        let mut parts = BTreeMap::new();
        for index in 0..archive.len() {
            let mut file = archive.by_index(index).unwrap();
            let mut bytes = Vec::new();
            file.read_to_end(&mut bytes).unwrap();
            parts.insert(file.name().unwrap().to_string(), bytes);
        }
        let file = Self(parts);
        file.assert_whole();
        file
    }

    fn part(&self, path: &str) -> &str {
        std::str::from_utf8(&self.0[path]).unwrap()
    }

    fn body(&self) -> &str {
        self.part("word/document.xml")
    }

    fn text(&self) -> String {
        text_of(self.body())
    }

    fn assert_whole(&self) {
        let styles = values(self.part("word/styles.xml"), "w:styleId=\"");
        for path in self.0.keys().filter(|path| path.ends_with(".xml")) {
            let xml = self.part(path);
            assert!(
                !xml.contains(|c: char| c.is_control() && c != '\n'),
                "{path}"
            );
            let mut reader = quick_xml::Reader::from_str(xml);
            while reader.read_event().unwrap() != Event::Eof {}
            for kind in ["pStyle", "rStyle", "tblStyle", "basedOn"] {
                for style in values(xml, &format!("<w:{kind} w:val=\"")) {
                    assert!(styles.contains(&style), "{path} has no style {style}");
                }
            }
            let [begun, ended] = ["\"begin\"", "\"end\""].map(|mark| xml.matches(mark).count());
            assert_eq!(begun, ended, "{path}");
            assert!(!xml.contains("</w:tbl></w:tc>"), "{path}");
            self.assert_references_lead_somewhere(path);
        }
        let drawings = values(self.body(), "<wp:docPr id=\"");
        assert_eq!(drawings.len(), BTreeSet::from_iter(&drawings).len());
    }

    fn assert_references_lead_somewhere(&self, path: &str) {
        let xml = self.part(path);
        let ids = [values(xml, "r:id=\""), values(xml, "r:embed=\"")].concat();
        if ids.is_empty() {
            return;
        }
        let listing = self.part(&format!("{}.rels", path.replace("word/", "word/_rels/")));
        for id in ids {
            assert!(values(listing, " Id=\"").contains(&id), "{path}: {id}");
        }
        for target in values(listing, "Target=\"") {
            assert!(self.0.contains_key(&format!("word/{target}")), "{target}");
        }
    }
}

/// The value of each attribute that starts with `opening`.
fn values<'x>(xml: &'x str, opening: &str) -> Vec<&'x str> {
    let after_each = xml.split(opening).skip(1);
    after_each
        .map(|rest| rest.split('"').next().unwrap())
        .collect()
}

/// The content of each element of a kind that is not nested in itself.
fn elements<'x>(xml: &'x str, name: &str) -> Vec<&'x str> {
    let end = format!("</{name}>");
    let mut found = Vec::new();
    for (at, start) in xml.match_indices(&format!("<{name}")) {
        let rest = &xml[at + start.len()..];
        if rest.starts_with([' ', '>']) {
            let content = rest.split_once('>').unwrap().1;
            found.push(content.split(&end).next().unwrap());
        }
    }
    found
}

/// What a reader sees, a line to a paragraph, with every kind of space as a plain one.
fn text_of(xml: &str) -> String {
    let xml = xml.replace("m:t ", "w:t ").replace("m:t>", "w:t>");
    let mut text = String::new();
    for paragraph in elements(&xml, "w:p") {
        let line = elements(paragraph, "w:t").concat();
        text += &quick_xml::escape::unescape(&line)
            .unwrap()
            .replace(char::is_whitespace, " ");
        text.push('\n');
    }
    text.replace('\u{200b}', "")
}

fn one_wall() -> String {
    std::fs::read_to_string(project("workbooks/one-wall.yaml")).unwrap()
}

fn build(folder: &Folder, flags: &[&str]) -> WordFile {
    folder
        .run(&[&["build", "a.yaml", "--format", "docx"], flags].concat())
        .exits(0);
    WordFile::open(&folder.read("output/a.docx"))
}

#[track_caller]
fn assert_has(text: &str, wanted: &[&str]) {
    for piece in wanted {
        assert!(text.contains(piece), "no `{piece}` in:\n{text}");
    }
}

#[test]
fn a_word_file_is_the_same_each_time_and_comes_with_the_json() {
    let folder = Folder::with("a.yaml", one_wall());
    build(&folder, &[]);
    let first = folder.read("output/a.docx");
    let other = Folder::with("deeper/a.yaml", one_wall());
    other.run(&["build", "deeper", "--format", "docx"]).exits(0);
    assert!(first == other.read("output/a.docx"));
    assert!(!folder.path("output/a.pdf").exists());
    assert_has(&folder.text("output/a.json"), &["\"W1\""]);
}

#[test]
fn equations_are_office_math() {
    let file = build(&Folder::with("a.yaml", one_wall()), &[]);
    let equations = elements(file.body(), "m:oMath");
    let shear = equations
        .iter()
        .find(|one| one.contains(">0.17<") && one.contains("<m:rad>"));
    let shear = shear.expect("the concrete's share of the shear has a root");
    // 0.17 × √40 × 4000 × 300 N
    assert_has(
        shear,
        &[
            "<m:sty m:val=\"b\"/></m:rPr><m:t xml:space=\"preserve\">1290<",
            "<m:sSubSup>",
        ],
    );
    let unit = elements(shear, "m:r")
        .into_iter()
        .find(|run| run.contains("kN"));
    assert_has(unit.unwrap(), &["<m:nor/>"]);
    assert_has(&equations.concat(), &["<m:f>", "<m:bar>", "<m:d>"]);

    let broken = equations.iter().find(|one| one.contains("<m:mr>"));
    let lines = elements(broken.expect("some equation is long"), "m:mr");
    assert!(lines.len() > 1);
    for line in lines {
        let after_head = line.split("</m:e><m:e>").nth(1).unwrap();
        assert_eq!(elements(after_head, "m:t")[1], "=");
    }
}

#[test]
fn headings_captions_tables_and_figures_are_words_own() {
    // A report with no notes would be too short to have contents.
    let file = build(
        &Folder::with("a.yaml", one_wall() + "notes: A note.\n"),
        &[],
    );
    let body = file.body();
    let headings = elements(body, "w:p")
        .into_iter()
        .filter(|one| one.contains("\"Heading1\""));
    let titles: Vec<_> = headings.map(|one| elements(one, "w:t").concat()).collect();
    assert_eq!(
        titles,
        [
            "1\u{2002}Summary",
            "2\u{2002}Basis and sources",
            "3\u{2002}Wall W1"
        ]
    );
    assert_has(
        file.part("word/styles.xml"),
        &["\"heading 1\"", "<w:outlineLvl w:val=\"0\"/>"],
    );
    assert_has(body, &[" SEQ Table \\* ARABIC \\r 1 ", " TOC \\o "]);
    assert_has(
        &file.text(),
        &["Figure 3.1 Section", "Figure 3.2 Interaction"],
    );
    assert_eq!(
        file.text().matches("3 Wall W1\n").count(),
        2,
        "in the contents too"
    );
    let bookmarks = values(body, "w:name=\"");
    assert!(
        values(body, "w:anchor=\"")
            .iter()
            .all(|name| bookmarks.contains(name))
    );

    assert_eq!(
        body.matches("<w:tr>").count(),
        body.matches("<w:cantSplit/>").count()
    );
    for table in body.split("<w:tblStyle w:val=\"ReportTable\"/>").skip(1) {
        assert_has(elements(table, "w:trPr")[0], &["<w:tblHeader/>"]);
    }
    let descriptions = values(body, "descr=\"");
    assert!(
        descriptions
            .iter()
            .any(|text| text.starts_with("Interaction diagram"))
    );
    assert_eq!(body.matches("svgBlip").count(), descriptions.len());
    assert!(file.0["word/media/image1.png"].starts_with(b"\x89PNG"));
    let svg = file.part("word/media/image1.svg");
    assert!(svg.contains("<path") && !svg.contains("<text"));
}

#[test]
fn a_sheet_opens_its_wall_and_the_steps_start_a_page() {
    let file = build(&Folder::with("a.yaml", one_wall()), &[]);
    let (sheet, steps) = file.body().split_once("<w:pageBreakBefore/>").unwrap();
    assert_has(sheet, &["\"Tiles\"", "\"DenseTable\"", "\"SideBySide\""]);
    assert!(!sheet.contains("\"Steps\"") && steps.contains("\"Steps\""));

    let sheets = build(
        &Folder::with("a.yaml", one_wall() + "detail: sheets\n"),
        &[],
    );
    assert_has(&sheets.text(), &["Shear strength"]);
    assert!(!sheets.body().contains("\"Steps\"") && !sheets.body().contains("pageBreakBefore"));
}

#[test]
fn each_page_has_the_title_block_and_says_that_it_is_a_copy() {
    let file = build(&Folder::with("a.yaml", one_wall() + "paper: letter\n"), &[]);
    assert_has(file.body(), &["<w:pgSz w:w=\"12240\" w:h=\"15840\"/>"]);
    let last = values(file.body(), "<w:headerReference w:type=\"default\" r:id=\"").pop();
    let header = file.part(&format!("word/{}.xml", last.unwrap()));
    assert_has(header, &[" PAGE ", " NUMPAGES "]);
    assert_has(
        &text_of(header),
        &["Harbour Road", "Stair core wall: W1", "2417-CAL-001"],
    );
    assert_has(
        file.part("word/footer.xml"),
        &["Editable copy, not covered by verify"],
    );
    assert_has(
        &file.text(),
        &[
            "editable copy, which wallbook verify does not cover",
            "First issue",
        ],
    );
}

#[test]
fn commands_that_read_a_pdf_say_why_a_word_file_will_not_do() {
    let folder = Folder::with("a.yaml", one_wall());
    build(&folder, &[]);
    for command in [
        &["verify", "output/a.docx"][..],
        &["extract", "output/a.docx", "--out", "back"],
        &["diff", "a.yaml", "output/a.docx"],
    ] {
        assert_has(
            &folder.run(command).exits(2).stderr,
            &["is a Word file", "ask for the PDF"],
        );
    }
    let both = folder.run(&["build", "a.yaml", "--format", "docx", "--typst"]);
    assert_has(&both.exits(2).stderr, &["a Word file has none"]);
}

#[test]
fn each_template_gives_its_own_content() {
    let folder = Folder::with("a.yaml", one_wall());
    let [submission, audit, appendix] = ["submission", "audit", "appendix"]
        .map(|name| build(&folder, &["--template", name]).text());
    assert_has(&submission, &["Structural calculations", "Sign-off"]);
    assert_has(
        &audit,
        &[
            "Calculations for review",
            "Uses ",
            "Register",
            "Manifest",
            "a.yaml",
        ],
    );
    assert_has(
        &appendix,
        &[
            "Appendix A",
            "A.1. Wall W1",
            "(A.1)\n",
            "Table A.1. ",
            "Figure A.1. ",
        ],
    );
    assert!(!submission.contains("Manifest") && !submission.contains("Uses "));
    assert!(!appendix.contains("Sign-off") && !appendix.contains("See 3."));
}

#[test]
fn an_own_template_gives_way_to_the_one_that_it_extends() {
    let folder = Folder::with("a.yaml", one_wall() + "template: office.typ\n");
    folder.write("office.typ", "{%- extends 'audit' %}");
    let said = "does not apply to Word, so this copy follows ";
    let ran = folder
        .run(&["build", "a.yaml", "--format", "docx"])
        .exits(0);
    assert_has(&ran.stderr, &["`office.typ`", said, "`audit`"]);
    let text = WordFile::open(&folder.read("output/a.docx")).text();
    assert_has(&text, &[said, "Manifest"]);
}

#[test]
fn users_text_stays_text() {
    let typed = r#"</w:t><w:fldChar/> & { DDEAUTO x } &amp; ]]>"#;
    let quoted = format!("\"{typed}\\x01\\x13\\x15\\uFFFF.\"");
    let mut workbook = one_wall();
    for field in [
        "Stair core wall",
        "Harbour Road",
        "First issue",
        "W1",
        "EQ1",
    ] {
        workbook = workbook.replace(field, &quoted);
    }
    let file = build(&Folder::with("a.yaml", workbook), &["--template", "audit"]);
    assert_has(&file.text(), &[&format!("\n{typed}    .\n")]);
    for path in file.0.keys().filter(|path| path.ends_with(".xml")) {
        for code in elements(file.part(path), "w:instrText") {
            let name = code.split_whitespace().next().unwrap();
            assert!(["PAGE", "NUMPAGES", "SEQ", "TOC"].contains(&name) && !code.contains("DDE"));
        }
    }
}

#[test]
fn notes_keep_their_lists_tables_and_pictures() {
    let notes = "notes: |\n  **Bold** and [a link](https://example.com/a)\n\n  3. third\n     - inner\n  4. fourth\n\n  \
        | Bar | Area |\n  |---|---|\n  | T16 | 201 |\n\n  ![A sketch](sketch.svg)\n";
    let folder = Folder::with("a.yaml", one_wall() + notes);
    let sketch = "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20'><script>run()</script><rect width='9' height='9'/></svg>";
    folder.write("sketch.svg", sketch);
    let file = build(&folder, &[]);
    assert_has(
        &file.text(),
        &["Bold and a link (https://example.com/a)\nthird\ninner\nfourth\nBar\nArea\nT16\n201\n"],
    );
    assert_has(
        file.body(),
        &[
            "<w:ilvl w:val=\"1\"/><w:numId w:val=\"2\"/>",
            "descr=\"A sketch\"",
        ],
    );
    assert_has(file.part("word/numbering.xml"), &["<w:start w:val=\"3\"/>"]);
    for path in file.0.keys().filter(|path| path.ends_with(".svg")) {
        assert!(!file.part(path).contains("script"));
    }

    folder.write("sketch.svg", "<svg");
    let ran = folder
        .run(&["build", "a.yaml", "--format", "docx"])
        .exits(2);
    assert_has(&ran.stderr, &["sketch.svg"]);
}

#[test]
fn the_logo_is_on_the_cover_and_in_each_title_block() {
    let folder = Folder::with(
        "a.yaml",
        one_wall() + "logo: logo.svg\nnotes: '![A sketch](logo.svg)'\n",
    );
    folder.write("logo.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20'><rect width='9' height='9'/></svg>");
    let file = build(&folder, &[]);
    for part in ["document", "header1", "header3"] {
        assert_has(file.part(&format!("word/{part}.xml")), &["descr=\"Logo\""]);
    }
    assert_has(&file.text(), &["Figure 1.1 A sketch"]);
    assert_has(file.body(), &[" SEQ Figure \\* ARABIC "]);
    assert_has(
        &build(&folder, &["--template", "appendix"]).text(),
        &["Figure A.1. A sketch"],
    );
}

#[test]
fn split_writes_a_word_file_for_each_wall_beside_its_pdf() {
    let folder = Folder::with("a.yaml", one_wall());
    let split = ["build", "a.yaml", "--split", "--format"];
    folder.run(&[&split[..], &["pdf"]].concat()).exits(0);
    folder.run(&[&split[..], &["docx"]].concat()).exits(0);
    assert_has(
        &WordFile::open(&folder.read("output/a/W1.docx")).text(),
        &["3 Wall W1"],
    );
    WordFile::open(&folder.read("output/a/summary.docx"));

    folder.write("a.yaml", one_wall().replace("W1", "W2"));
    folder.run(&[&split[..], &["docx"]].concat()).exits(0);
    let is_there = |name: &str| folder.path(&format!("output/a/{name}")).exists();
    assert_eq!(
        ["W1.docx", "W2.docx", "W1.pdf"].map(is_there),
        [false, true, true]
    );
    folder.run(&[&split[..], &["pdf"]].concat()).exits(0);
    assert_eq!(["W1.pdf", "W2.docx"].map(is_there), [false, true]);
}
