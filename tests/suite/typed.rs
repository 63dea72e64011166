//! What engineers type: each form gives the results of its plain equivalent, and a doubtful one is refused.

use serde_json::Value;

use crate::pdf;
use crate::support::{Folder, Ran};

/// A method whose results are the inputs as they were understood.
const HEAD: &str = "wallbook: 1
methods:
  - id: echo
    title: Inputs as read
    source: The tests
    steps:
      - {let: l, is: l_w, about: Length}
      - {let: f, is: f_c, about: Cylinder}
      - {let: cube, is: f_cu, about: Cube}
      - {let: fy, is: f_yv, about: Yield}
      - {let: edge, is: d_edge, about: Edge}
      - {let: web, is: rho_v, about: Web}
      - {let: steel, is: A_s, about: Steel}
defaults:
  length: 4 m
  thickness: 300 mm
  height: 12 m
  clear_height: 3 m
  concrete: {fc: 25 MPa}
  vertical: {ratio: 0.4 %, fy: 500 MPa}
  horizontal: {diameter: 10 mm, spacing: 200 mm, layers: 2, fy: 500 MPa}
  loads: [{kind: seismic, axial: 2000 kN, shear: 500 kN, moment: 3000 kN*m}]
  run: [echo, aci318-19-flexure]
";
const SQUARE_INCH: f64 = 645.16;
const CHECK: [&str; 3] = ["check", "a.yaml", "--json"];

/// `keys` has one line for each key of the wall.
fn folder(keys: &str) -> Folder {
    let keys = keys.replace('\n', "\n    ");
    Folder::with("a.yaml", format!("{HEAD}walls:\n  - id: W\n    {keys}\n"))
}

fn methods(ran: Ran) -> Value {
    assert_ne!(ran.code, 2, "{}", ran.stderr);
    ran.json()["walls"][0]["results"].clone()
}

fn results(keys: &str) -> Value {
    methods(folder(keys).run(&CHECK))
}

fn echoed(methods: &Value, name: &str) -> f64 {
    let value = &methods[0]["values"][name]["value"];
    value.as_f64().unwrap_or_else(|| panic!("{methods:#}"))
}

#[track_caller]
fn assert_close(found: f64, wanted: f64) {
    assert!(
        (found - wanted).abs() <= 1e-9 * wanted.abs(),
        "{found} is not {wanted}"
    );
}

#[track_caller]
fn assert_alike(typed: &Value, plain: &Value) {
    match (typed, plain) {
        (Value::Number(a), Value::Number(b)) => {
            assert_close(a.as_f64().unwrap(), b.as_f64().unwrap());
        }
        (Value::Array(a), Value::Array(b)) if a.len() == b.len() => {
            for (a, b) in a.iter().zip(b) {
                assert_alike(a, b);
            }
        }
        (Value::Object(a), Value::Object(b)) if a.len() == b.len() => {
            for (name, a) in a {
                assert_alike(a, &b[name]);
            }
        }
        _ => assert_eq!(typed, plain),
    }
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words(text).contains(&words(part)), "no `{part}` in {text}");
}

#[test]
fn each_form_gives_the_results_of_its_plain_equivalent() {
    let web = "vertical: {diameter: 16 mm, spacing: 200 mm, layers: 2}";
    let ends = "boundary: {length: 600 mm, count: 6, diameter: 25 mm, fy: 500 MPa}";
    for (typed, plain) in [
        ("length: 12'-6\"", "length: 150 in"),
        ("length: 12’ 6 1/2”", "length: 150.5 in"),
        (
            "loads: [{moment: 2000 k-ft}]",
            "loads: [{moment: 2000 kip*ft}]",
        ),
        ("concrete: C30/37", "concrete: {fc: 30 MPa, fcu: 37 MPa}"),
        (
            "concrete: {fcu: c 30/37}",
            "concrete: {fc: 30 MPa, fcu: 37 MPa}",
        ),
        ("vertical: {grade: B450C}", "vertical: {fy: 450 MPa}"),
        ("vertical: {fy: A706 Gr. 60}", "vertical: {fy: 60 ksi}"),
        ("vertical: {fy: Grade 420}", "vertical: {fy: 420 MPa}"),
        ("vertical: T16-200 EF", web),
        ("vertical: H16@200 c/c (E.F.)", web),
        ("vertical: {bars: Ø16/200, layers: 2}", web),
        ("vertical: φ16 @ 20 cm, 2 layers", web),
        ("vertical: {diameter: ø16, spacing: 200 mm, layers: 2}", web),
        ("boundary: {length: 600 mm, bars: 6T25, grade: B500B}", ends),
        ("boundary: {length: 600 mm, bars: (6) Ø25, fy: B500}", ends),
        (
            "bars: [{at: 3\", bars: 2-#8}, {at: 12', count: 2, diameter: No. 8}]",
            "bars: [{at: 3 in, count: 2, diameter: 1 in, area: 0.79 in2}, {at: 12 ft, count: 2, diameter: 1 in, area: 0.79 in2}]",
        ),
        (
            "cover: 30 mm\nvertical: T16-200 EF",
            "edge_distance: 48 mm\nvertical: T16-200 EF",
        ),
    ] {
        println!("{typed}");
        assert_alike(&results(typed), &results(plain));
    }
}

#[test]
fn a_us_bar_has_its_nominal_area_in_a_web_an_end_and_a_core() {
    let wall = results(
        "length: 20'\nthickness: 10\"\nvertical: '#5 @ 12\" o.c. EF'\nboundary: {length: 2', bars: 8-#8, fy: Grade 60}",
    );
    assert_close(echoed(&wall, "web"), 2.0 * 0.31 / 120.0);
    assert_close(
        echoed(&wall, "steel"),
        (32.0 * 0.31 + 16.0 * 0.79) * SQUARE_INCH,
    );

    let core = |size: &str| {
        let keys = format!(
            "shape: {{type: L, width: 3 m, depth: 3 m}}\nrun: [echo]\nvertical: {{diameter: {size}, spacing: 12 in, layers: 2}}"
        );
        echoed(&results(&keys), "A_s")
    };
    let circle = std::f64::consts::FRAC_PI_4 * 0.625 * 0.625;
    assert_close(core("'#5'") / core("0.625 in"), 0.31 / circle);
}

#[test]
fn a_value_laid_over_a_form_takes_nothing_from_it() {
    let folder = Folder::with(
        "a.yaml",
        HEAD.replace("{fc: 25 MPa}", "C30/37\n  cover: 30 mm")
            .replace("ratio: 0.4 %", "bars: '#5 @ 200 mm EF'")
            + "walls: [{id: W, concrete: {fc: 40 MPa}, edge_distance: 70 mm, vertical: {diameter: 12 mm}}]",
    );
    let wall = methods(folder.run(&CHECK));
    assert_close(echoed(&wall, "cube"), 50.0);
    assert_close(echoed(&wall, "edge"), 70.0);
    assert_close(
        echoed(&wall, "web"),
        2.0 * std::f64::consts::PI * 36.0 / 60_000.0,
    );
}

#[test]
fn the_edge_distance_is_that_of_the_deepest_bars() {
    let keys = "cover: 30 mm\nvertical: T16-200 EF\nboundary: {length: 600 mm, bars: 6T32, fy: B500B, hoops: T12-100}";
    assert_close(echoed(&results(keys), "edge"), 30.0 + 12.0 + 16.0);
    let both = format!("{keys}\nedge_distance: 60 mm");
    assert_close(echoed(&results(&both), "edge"), 60.0);

    let core =
        "shape: {type: L, width: 3 m, depth: 3 m}\nvertical: T16-200 EF\nrun: [aci318-19-biaxial]";
    let with_cover = results(&format!("{core}\ncover: 50 mm"));
    assert_alike(
        &with_cover,
        &results(&format!("{core}\nedge_distance: 68 mm")),
    );
    assert_ne!(with_cover, results(core));
}

#[test]
fn a_doubtful_form_is_refused() {
    for (typed, message) in [
        (
            "concrete: C30",
            "could be a cylinder strength or a cube strength",
        ),
        ("concrete: {fc: C30/35}", "write `C28/35`, or `C30/37`"),
        ("concrete: 30", "is a number with no unit"),
        (
            "concrete: {grade: C30/37, fc: 35 MPa}",
            "but 35 MPa is stated too",
        ),
        ("vertical: {fy: Grade 65}", "not a known grade"),
        ("vertical: {fy: B500D}", "not a known grade"),
        ("length: 12'-14\"", "less than 12 inches"),
        ("vertical: #5 @ 12 in", "put quotes round the value"),
        (
            "vertical: {diameter: #5, spacing: 12 in}",
            "put quotes round",
        ),
        ("vertical: T16-200", "does not say how many layers"),
        (
            "vertical: Ø16/20 EF",
            "could be in centimetres or millimetres",
        ),
        ("vertical: '#5 @ 12 EF'", "could be in inches"),
        ("vertical: '#16 @ 200 mm EF'", "write `#5`"),
        ("vertical: '#10 @ 200 mm EF'", "write `US #10`"),
        ("vertical: 2T16-200", "gives `count`"),
        ("vertical: T16-200 EW", "cannot be read as bars"),
        (
            "vertical: {bars: T16-200 EF, layers: 1}",
            "but 1 is stated too",
        ),
        ("vertical: {diameter: T16-200}", "says more than a diameter"),
        ("vertical: {bar_area: 200 mm2}", "unknown key"),
        (
            "boundary: {length: 600 mm, bars: 6T25 EF}",
            "gives `layers`",
        ),
        ("cover: 30 mm", "has no `vertical.diameter`"),
        (
            "cover: 30 mm\nedge_distance: 40 mm\nvertical: T16-200 EF",
            "disagrees with its `cover`, which gives 48 mm",
        ),
        (
            "cover: 30 mm\nbars: [{at: 35 mm, bars: 2T25}]",
            "within the `cover`",
        ),
        (
            "design: {vertical: {fy: [B500B, B500C]}}",
            "differ in ductility class",
        ),
        (
            "vertical: {fy: B500B}\nrun: [{use: ec8-confinement, options: {steel_class: C}}]",
            "is of class B",
        ),
    ] {
        assert_has(&folder(typed).run(&CHECK).exits(2).stderr, message);
    }
}

#[test]
fn a_table_takes_the_same_forms() {
    let folder = Folder::with("a.yaml", format!("{HEAD}wall_tables: [a.csv]\n"));
    let listed = results(
        "length: 150 in\ncover: 1.5 in\nconcrete: C30/37\nvertical: {bars: '#5 @ 12 in EF', fy: Grade 60}\nloads: [{id: '1', moment: 900 kip*ft}]",
    );
    for table in [
        "id,length,cover,concrete.grade,vertical.bars,vertical.grade,moment [k-ft]\nW,\"12'-6\"\"\",\"1 1/2\"\"\",C30/37,#5 @ 12 in EF,Grade 60,900\n",
        "id;length [mm];cover [in];fc;d_bv;s_v;n_v;f_yv [MPa];moment (K-FT)\nW;12'-6\";1.5;C30/37;#5;12\";2;Gr 60;900\n",
    ] {
        folder.write("a.csv", table);
        assert_alike(&methods(folder.run(&CHECK)), &listed);
    }
    folder.write("a.csv", "id,length [m],concrete.grade\nW,4,C30\n");
    let mapped = "wall_tables: [{file: a.csv, columns: {concrete.grade: concrete.grade}}]";
    folder.write("a.yaml", format!("{HEAD}{mapped}\n"));
    assert_has(&folder.run(&CHECK).exits(2).stderr, "cell C2");
}

#[test]
fn a_column_that_was_a_label_beside_its_input_stays_one() {
    let folder = Folder::with("a.yaml", format!("{HEAD}wall_tables: [a.csv]\n"));
    folder.write(
        "a.csv",
        "id,length [m],fc [MPa],Concrete grade,Grade,Cover\nW,4,41.3,C30,60,25\n",
    );
    let wall = methods(folder.run(&CHECK));
    assert_close(echoed(&wall, "f"), 41.3);
    assert_close(echoed(&wall, "edge"), 40.0);
}

#[test]
fn an_exports_materials_are_mapped_to_strengths() {
    let check = |materials: &str| {
        let tables = format!("wall_tables: [{{file: a.csv, materials: {materials}}}]\n");
        let folder = Folder::with("a.yaml", format!("{HEAD}{tables}"));
        folder.write(
            "a.csv",
            "Story,Pier,Width Bottom,Thickness Bottom,Material\n,,mm,mm,\n2,P1,4000,300,CONC30\n1,P1,4000,300,6000Psi\n",
        );
        folder.run(&CHECK)
    };
    let json = check("{conc30: C30/37, 6000Psi: {fc: 41 MPa}, C50: 50 MPa}").json();
    assert_close(echoed(&json["walls"][0]["results"], "cube"), 37.0);
    assert_close(echoed(&json["walls"][1]["results"], "f"), 41.0);
    assert_has(&json["warnings"].to_string(), "is of the material `C50`");
    let unmapped = check("{CONC30: 30 MPa}").exits(2).stderr;
    assert_has(&unmapped, "the material `6000Psi` has no strength");
}

#[test]
fn chosen_bar_numbers_read_back_the_same() {
    let folder = folder(
        "cover: 1.5 in\nloads: [{kind: strength, axial: 0 kN, moment: 4000 kN*m}]\ndesign: {vertical: {diameter: ['#4', '#5', '#6'], spacing: 1'-0\", layers: 2}}",
    );
    folder
        .run(&["design", "a.yaml", "--out", "steel.csv"])
        .exits(0);
    assert_has(&folder.text("steel.csv"), "#5");
    folder.write(
        "a.yaml",
        folder.text("a.yaml") + "wall_tables: [steel.csv]\n",
    );
    let wall = methods(folder.run(&CHECK).exits(0));
    assert_close(
        echoed(&wall, "web"),
        2.0 * 0.31 * SQUARE_INCH / (304.8 * 300.0),
    );
    assert_close(echoed(&wall, "edge"), 38.1 + 10.0 + 15.875 / 2.0);
}

#[test]
fn the_report_and_explain_show_each_form_with_its_meaning() {
    let folder =
        folder("concrete: C30/37\ncover: 30 mm\nvertical: {bars: T16-200 EF, grade: B500B}");
    folder.run(&["build", "a.yaml"]);
    let text = pdf::text(&folder.path("output/a.pdf"));
    for part in [
        "30 MPa (C30/37)",
        "500 MPa (B500B)",
        "200 mm (T16-200 EF)",
        "48 mm (cover 30",
    ] {
        assert_has(&text, part);
    }
    let explained = folder.run(&["explain", "a.yaml", "W", "f_c"]).stdout;
    assert_has(&explained, "from C30/37");
    assert_has(&explained, "a.yaml:26");
}

#[test]
fn diff_tells_a_numbered_bar_from_its_diameter() {
    let folder = folder("vertical: '#5 @ 12 in EF'\ninserts: [{at: 3 in, bars: 2-#8}]");
    let plain = folder.text("a.yaml").replace(
        "'#5 @ 12 in EF'",
        "{diameter: 0.625 in, spacing: 12 in, layers: 2}",
    );
    folder.write(
        "b.yaml",
        plain.replace("bars: 2-#8", "count: 2, diameter: 1 in"),
    );
    let changes = folder.run(&["diff", "a.yaml", "b.yaml"]).stdout;
    assert_has(&changes, "0.31 in² (#5)");
    assert_has(&changes, "0.79 in²");
}

#[test]
fn a_sweep_gives_each_bar_its_own_area() {
    let wall = "vertical: '#5 @ 200 mm EF'\nrun: [{sweep: vertical.diameter, methods: [echo], plot: [web], ";
    let json = folder(&format!("{wall}values: ['#4', T16]}}]"))
        .run(&CHECK)
        .json();
    let points = &json["walls"][0]["studies"][0]["curves"][0]["points"];
    let areas = [0.20 * SQUARE_INCH, std::f64::consts::PI * 64.0];
    for (index, area) in areas.into_iter().enumerate() {
        assert_close(points[index]["y"].as_f64().unwrap(), area / 30_000.0);
    }
    let range = folder(&format!("{wall}from: '#4', to: '#8'}}]"));
    assert_has(&range.run(&CHECK).exits(2).stderr, "list each one");
}
