use lopdf::{ObjectId, SaveOptions};

use super::*;

fn replaced(bytes: &[u8], old: &[u8], new: &[u8]) -> Vec<u8> {
    let at = bytes.windows(old.len()).position(|window| window == old);
    let at = at.unwrap_or_else(|| panic!("no {}", String::from_utf8_lossy(old)));
    [&bytes[..at], new, &bytes[at + old.len()..]].concat()
}

fn rectangle(corners: [i32; 4]) -> Vec<Object> {
    corners.map(Object::from).into()
}

#[test]
fn an_untouched_pdf_is_identical_and_needs_no_other_file() {
    let alone = Folder::with("renamed.pdf", built(WORKBOOK).read("walls.pdf"));
    alone.write("walls.yaml", "not: this one");
    let ran = verified(&alone, "renamed.pdf").exits(0);
    says(&ran.stdout, "identical");
    says(&ran.stdout, "1 wall: 1 pass");
}

#[test]
fn a_copy_saved_again_has_the_same_content() {
    let folder = folder_of(&format!("notes: '![](a.svg)'\n{WORKBOOK}"));
    folder.write("a.svg", PICTURE);
    folder
        .run(&["build", "walls.yaml", "--out", ".", "--template", "audit"])
        .exits(0);
    let plain = SaveOptions::builder;
    type Change = fn(&mut PdfCopy);
    let ways: [(_, Change); 5] = [
        (plain(), |_| {}),
        (
            plain().use_object_streams(true).use_xref_streams(true),
            |copy| {
                copy.0.decompress();
                copy.0.compress();
            },
        ),
        (plain().pretty(true), |copy| copy.0.decompress()),
        (plain(), |copy| {
            for page in copy.pages() {
                let content = copy.0.get_and_decode_page_content(page).unwrap();
                copy.0
                    .change_page_content(page, content.encode().unwrap())
                    .unwrap();
            }
        }),
        (plain(), |copy| {
            copy.set_pages(&copy.pages());
            copy.0.prune_objects();
            copy.0.renumber_objects_with(1000);
        }),
    ];
    for (way, (options, change)) in ways.into_iter().enumerate() {
        let mut copy = copy_of(&folder);
        change(&mut copy);
        copy.save_with(&folder.path("copy.pdf"), options.build());
        let ran = verified(&folder, "copy.pdf").exits(3);
        says(&ran.stdout, "same content");
        assert!(!ran.stdout.contains("Added"), "{way}: {}", ran.stdout);
    }
}

#[test]
fn a_changed_input_is_caught() {
    let folder = built(WORKBOOK);
    let changed = edited(WORKBOOK, "500 kN", "600 kN");
    attach(&folder, "walls.yaml", &changed);
    let ran = verified(&folder, "walls.pdf").exits(1);
    says(&ran.stdout, "the input `walls.yaml` does not have the hash");

    edit_manifest(&folder, |manifest| {
        manifest["files"][1]["sha256"] = sha256(&changed).into();
    });
    says(
        &verified(&folder, "walls.pdf").exits(1).stdout,
        "the hash of the inputs is not",
    );

    forge_input(&folder, "walls.yaml", &changed);
    let ran = verified(&folder, "walls.pdf").exits(1);
    says(
        &ran.stdout,
        "W1, sliding, EQ2, V_sl is 1812000 in the PDF and 1872000 when recomputed",
    );
}

#[test]
fn a_missing_input_is_not_taken_from_the_disk() {
    let folder = built(WORKBOOK);
    save_changed(&folder, "walls.pdf", |copy| copy.detach("sliding.yaml"));
    let ran = verified(&folder, "walls.pdf").exits(1);
    says(&ran.stdout, "`sliding.yaml` is no longer attached");
    says(&ran.stdout, "Not recomputed");
}

#[test]
fn a_changed_result_is_caught_even_with_its_hash_changed() {
    let folder = built(WORKBOOK);
    let results = attachment(&folder, RESULTS);
    attach(
        &folder,
        RESULTS,
        &edited(&results, "2952000.0", "3952000.0"),
    );
    says(
        &verified(&folder, "walls.pdf").exits(1).stdout,
        "`wallbook-results.json` does not have the hash",
    );

    forge_results(&folder, "3952000.0", "2952000.001");
    says(
        &verified(&folder, "walls.pdf").exits(1).stdout,
        "W1, sliding, EQ1, V_sl is 2952000.001 in the PDF",
    );
}

#[test]
fn the_attachments_of_another_report_do_not_vouch_for_these_pages() {
    let (folder, other) = (
        built(WORKBOOK),
        built(&edited(WORKBOOK, "900 kN", "1900 kN")),
    );
    for name in ["walls.yaml", RESULTS, MANIFEST] {
        attach(&folder, name, &attachment(&other, name));
    }
    says(
        &verified(&folder, "walls.pdf").exits(1).stdout,
        "the content of page 1 differs",
    );
}

#[test]
fn a_changed_number_on_a_page_is_caught() {
    let folder = folder_of(&format!("template: mine.typ\n{WORKBOOK}"));
    folder.write("mine.typ", "1290 #pagebreak() 9");
    folder.run(&["build", "walls.yaml", "--out", "."]).exits(0);
    save_changed(&folder, "plain.pdf", |copy| copy.0.decompress());
    verified(&folder, "plain.pdf").exits(3);
    // The glyphs of a subset are numbered in order of first use.
    folder.write(
        "changed.pdf",
        replaced(
            &folder.read("plain.pdf"),
            br"\000\001\000\002",
            br"\000\003\000\002",
        ),
    );
    assert_eq!(text_of(&folder, "changed.pdf"), "9290 9");
    let ran = verified(&folder, "changed.pdf").exits(1);
    says(&ran.stdout, "the content of page 1 differs");
    assert!(!ran.stdout.contains("page 2"));
}

#[test]
fn whatever_else_changes_how_a_page_looks_is_caught() {
    let folder = built(WORKBOOK);
    let first_page_differs = || {
        says(
            &verified(&folder, "changed.pdf").exits(1).stdout,
            "the content of page 1 differs",
        );
    };
    for (key, value) in [
        ("CropBox", Object::from(rectangle([0, 400, 595, 841]))),
        ("Rotate", 180.into()),
        ("Resources", Dictionary::new().into()),
    ] {
        edit_first_page(&folder, |page| page.set(key, value));
        first_page_differs();
    }
    // White over the page, with operators that a lenient reader would drop, after a hole in the list.
    save_changed(&folder, "changed.pdf", |copy| {
        let cover = Stream::new(Dictionary::new(), b"1g 0 0 600 600re 0f".into());
        let cover = copy.0.add_object(cover);
        let page = copy.0.get_dictionary_mut(copy.pages()[0]).unwrap();
        let own = page.get(b"Contents").unwrap().clone();
        page.set("Contents", vec![own, Object::Null, cover.into()]);
    });
    first_page_differs();
    save_changed(&folder, "changed.pdf", |copy| {
        let pages = copy.pages();
        copy.overlay(pages[0], pages[1]);
    });
    says(
        &verified(&folder, "changed.pdf").exits(1).stdout,
        "the content of page 2 differs",
    );

    save_changed(&folder, "plain.pdf", |copy| copy.0.decompress());
    let mut bytes = folder.read("plain.pdf");
    let font = bytes
        .windows(10)
        .position(|window| window == b"stream\n\x01\x00\x04");
    bytes[font.expect("a CFF font starts so") + 300] ^= 1;
    folder.write("changed.pdf", bytes);
    says(
        &verified(&folder, "changed.pdf").exits(1).stdout,
        "the content of page",
    );
}

#[test]
fn missing_and_shuffled_pages_differ_and_added_ones_are_listed() {
    let folder = built(WORKBOOK);
    let other = built(&edited(WORKBOOK, "Base", "Cover"));
    // `arrange` is given the report's own pages, and the other's.
    let with_pages = |arrange: fn(&mut Vec<ObjectId>, &[ObjectId])| {
        save_changed(&folder, "changed.pdf", |copy| {
            let mut pages = copy.pages();
            arrange(&mut pages, &copy.adopt_pages(copy_of(&other)));
            copy.set_pages(&pages);
        });
        verified(&folder, "changed.pdf")
    };
    let without_second = with_pages(|pages, _| {
        pages.remove(1);
    });
    says(&without_second.exits(1).stdout, "sheet 2 is missing");
    let shuffled = with_pages(|pages, _| pages.swap(0, 1));
    says(&shuffled.exits(1).stdout, "out of order");
    let with_cover = with_pages(|pages, other| pages.insert(0, other[0]));
    says(&with_cover.exits(3).stdout, "page 1 is an added page");
    let with_cover_and_other_sheet = with_pages(|pages, other| {
        pages[1] = other[1];
        pages.insert(0, other[0]);
    });
    says(
        &with_cover_and_other_sheet.exits(1).stdout,
        "page 3 (sheet 2) differs",
    );
}

#[test]
fn stamps_signatures_and_attachments_are_listed() {
    let folder = built(WORKBOOK);
    attach(&folder, "letter.txt", "Dear checker");
    let stamp = dictionary! {
        "Subtype" => "Stamp",
        "Rect" => rectangle([72, 144, 216, 216]),
        "Contents" => lopdf::text_string("Approved\u{1b}[2J"),
    };
    let signature = dictionary! {"Subtype" => "Widget", "FT" => "Sig", "Rect" => rectangle([0; 4])};
    edit_first_page(&folder, |page| {
        page.set("Annots", vec![stamp.into(), Object::Null, signature.into()]);
    });
    let ran = verified(&folder, "changed.pdf").exits(3);
    says(
        &ran.stdout,
        "page 1 has an added annotation: Stamp, 51 × 25 mm, 25 mm from the left and 51 mm from the foot, “Approved",
    );
    says(&ran.stdout, "page 1 has an added annotation: Signature");
    says(&ran.stdout, "the attachment `letter.txt`");
    assert!(!ran.stdout.contains('\u{1b}'));
}

#[test]
fn from_another_version_only_the_results_are_compared() {
    for field in ["version", "build"] {
        let folder = built(WORKBOOK);
        edit_manifest(&folder, |manifest| manifest[field] = "0.0.1".into());
        let ran = verified(&folder, "walls.pdf").exits(3);
        says(&ran.stdout, "the pages were not compared");
        says(&ran.stdout, "Methods that changed: none");

        edit_manifest(&folder, |manifest| {
            manifest["methods"][0]["sha256"] = "0".into();
        });
        forge_results(&folder, "2952000.0", "2952000.001");
        forge_results(
            &folder,
            "\"notes\": []",
            "\"notes\": [\"Worded otherwise.\"]",
        );
        says(
            &verified(&folder, "walls.pdf").exits(3).stdout,
            "Methods that changed: sliding",
        );

        forge_results(&folder, "1812000.0", "1812100.0");
        says(
            &verified(&folder, "walls.pdf").exits(1).stdout,
            "W1, sliding, EQ2, V_sl is 1812100 in the PDF",
        );
    }
}

#[test]
fn a_manifest_that_does_not_describe_the_report_is_caught() {
    let original = built(WORKBOOK).read("walls.pdf");
    for (field, value, exit, words) in [
        (
            "methods",
            json!([]),
            1,
            "manifest entry methods, sliding is absent",
        ),
        ("scope", json!({"wall": 7}), 1, "cannot be recomputed"),
        ("template", json!("audit"), 1, "the content of page 1"),
        ("template", json!("unheard-of"), 1, "cannot be rebuilt"),
        ("manifest", json!(2), 2, "use a later wallbook"),
        ("files", json!(3), 2, "is damaged"),
    ] {
        let folder = Folder::with("walls.pdf", &original);
        edit_manifest(&folder, |manifest| manifest[field] = value);
        let ran = verified(&folder, "walls.pdf").exits(exit);
        says(&(ran.stdout + &ran.stderr), words);
    }
}

#[test]
fn what_is_not_ours_or_is_encrypted_or_cut_short_is_refused() {
    let folder = built(WORKBOOK);
    let refused = |name: &str, words: &str| says(&verified(&folder, name).exits(2).stderr, words);
    refused("walls.yaml", "is not a PDF");
    refused("absent.pdf", "there is no such file");
    save_changed(&folder, "bare.pdf", |copy| {
        let catalogue = copy.0.catalog_mut().unwrap();
        catalogue.remove(b"Names");
        catalogue.remove(b"AF");
        copy.0.prune_objects();
    });
    refused("bare.pdf", "has no wallbook manifest");
    // With an empty password, any viewer opens the file.
    for user in ["secret", ""] {
        save_changed(&folder, "locked.pdf", |copy| copy.encrypt(user));
        refused("locked.pdf", "is encrypted");
    }
    save_changed(&folder, "copy.pdf", |_| {});
    for whole in [folder.read("walls.pdf"), folder.read("copy.pdf")] {
        for length in (0..16)
            .map(|part| whole.len() * part / 16)
            .chain([9, whole.len() - 3])
        {
            folder.write("cut.pdf", &whole[..length]);
            refused(
                "cut.pdf",
                if length == 0 {
                    "is not a PDF"
                } else {
                    "is damaged"
                },
            );
        }
    }
}
