//! Follows a page's operators to find what text it draws, and where.

use std::collections::HashMap;
use std::rc::Rc;

use hayro::hayro_interpret::hayro_cmap::{BfString, CMap};
use hayro::vello_cpu::kurbo::{Affine, Point, Vec2};
use lopdf::content::{Content, Operation};
use lopdf::{Dictionary, Document, Object, ObjectId};

/// A font's measures are in thousandths of its size.
const PER_EM: f64 = 1000.0;

/// A glyph, or several on one baseline. Places are in points from the page's top left corner.
#[derive(Clone)]
pub struct Run {
    pub text: String,
    /// The ends of its baseline.
    pub start: Point,
    pub end: Point,
    /// Points to the top of its letters, and is as long as its type is large.
    pub up: Vec2,
    /// The font's, over its size. The descent is negative.
    pub ascent: f64,
    pub descent: f64,
}

struct Font {
    code_bytes: usize,
    unicode: Option<CMap>,
    widths: HashMap<u32, f64>,
    usual_width: f64,
    ascent: f64,
    descent: f64,
}

fn number(object: &Object) -> f64 {
    object.as_float_f64().unwrap()
}

fn matrix(operands: &[Object]) -> Affine {
    Affine::new(std::array::from_fn(|index| number(&operands[index])))
}

impl Font {
    fn read(document: &Document, font: &Dictionary) -> Self {
        let descendants = font.get_deref(b"DescendantFonts", document).ok();
        let measured = descendants.map_or(font, |list| {
            let first = list.as_array().unwrap()[0].as_reference().unwrap();
            document.get_dictionary(first).unwrap()
        });
        let entry = |key: &[u8]| measured.get_deref(key, document).ok();
        let list = |key: &[u8]| entry(key).map_or(&[][..], |list| list.as_array().unwrap());
        let mut widths = HashMap::new();
        // Typst gives a first code, a last code and their width.
        for range in list(b"W").chunks(3) {
            for code in number(&range[0]) as u32..=number(&range[1]) as u32 {
                widths.insert(code, number(&range[2]));
            }
        }
        let first_code = entry(b"FirstChar").map_or(0.0, number) as u32;
        widths.extend((first_code..).zip(list(b"Widths").iter().map(number)));
        let descriptor = entry(b"FontDescriptor").map(|entry| entry.as_dict().unwrap());
        let described = |key: &[u8]| descriptor?.get(key).ok().map(number);
        let unicode = font.get_deref(b"ToUnicode", document).ok().map(|map| {
            let map = map.as_stream().unwrap().get_plain_content().unwrap();
            CMap::parse(&map, |_| None).unwrap()
        });
        Self {
            code_bytes: if descendants.is_some() { 2 } else { 1 },
            unicode,
            widths,
            // A standard font, in a page used as a picture, states none of its measures.
            usual_width: entry(b"DW").map_or(500.0, number),
            ascent: described(b"Ascent").unwrap_or(750.0) / PER_EM,
            descent: described(b"Descent").unwrap_or(-250.0) / PER_EM,
        }
    }

    fn text(&self, code: u32) -> String {
        match self.unicode.as_ref().map(|map| map.lookup_bf_string(code)) {
            Some(Some(BfString::Char(letter))) => letter.into(),
            Some(Some(BfString::String(text))) => text,
            Some(None) => String::new(),
            None => char::from_u32(code).unwrap().into(),
        }
    }
}

/// What `q` saves and `Q` restores.
#[derive(Clone)]
struct State {
    transform: Affine,
    font: Option<Rc<Font>>,
    size: f64,
}

pub struct GlyphReader<'d> {
    document: &'d Document,
    fonts: HashMap<ObjectId, Rc<Font>>,
    glyphs: Vec<Run>,
}

impl<'d> GlyphReader<'d> {
    pub fn new(document: &'d Document) -> Self {
        Self {
            document,
            fonts: HashMap::new(),
            glyphs: Vec::new(),
        }
    }

    /// The page's width and height, and its glyphs as they are drawn.
    pub fn page(&mut self, id: ObjectId) -> ([f64; 2], Vec<Run>) {
        let page = self.document.get_dictionary(id).unwrap();
        let corners = page.get(b"MediaBox").unwrap().as_array().unwrap();
        let [width, height] = [2, 3].map(|index| number(&corners[index]));
        let from_top = Affine::new([1.0, 0.0, 0.0, -1.0, 0.0, height]);
        self.follow(&self.document.get_page_content(id), page, from_top);
        ([width, height], std::mem::take(&mut self.glyphs))
    }

    /// `owner` is the page or the form that has the resources.
    fn follow(&mut self, content: &[u8], owner: &Dictionary, transform: Affine) {
        let mut state = State {
            transform,
            font: None,
            size: 0.0,
        };
        let (mut saved, mut spans) = (Vec::new(), Vec::new());
        let (mut line, mut pen) = (Affine::IDENTITY, Affine::IDENTITY);
        for Operation { operator, operands } in Content::decode(content).unwrap().operations {
            match operator.as_str() {
                "q" => saved.push(state.clone()),
                "Q" => state = saved.pop().unwrap(),
                "cm" => state.transform *= matrix(&operands),
                "BT" => (line, pen) = (Affine::IDENTITY, Affine::IDENTITY),
                "Tm" => (line, pen) = (matrix(&operands), matrix(&operands)),
                "Td" => {
                    line *= Affine::translate((number(&operands[0]), number(&operands[1])));
                    pen = line;
                }
                "Tf" => {
                    state.font = Some(self.font(self.resource(owner, b"Font", &operands[0])));
                    state.size = number(&operands[1]);
                }
                "Tj" => self.show(&operands, &state, &mut pen),
                "TJ" => self.show(operands[0].as_array().unwrap(), &state, &mut pen),
                "BMC" | "BDC" => spans.push((self.glyphs.len(), actual_text(&operands))),
                "EMC" => {
                    if let (first, Some(text)) = spans.pop().unwrap() {
                        self.reword_from(first, text);
                    }
                }
                "Do" => self.draw(self.resource(owner, b"XObject", &operands[0]), &state),
                "TD" | "T*" | "'" | "\"" | "Tc" | "Tw" | "Tz" | "Ts" => {
                    panic!("Typst has begun to use the text operator {operator}")
                }
                _ => {}
            }
        }
    }

    fn resource(&self, owner: &Dictionary, kind: &[u8], name: &Object) -> ObjectId {
        let resources = self.document.get_dict_in_dict(owner, b"Resources").unwrap();
        let named = self.document.get_dict_in_dict(resources, kind).unwrap();
        let entry = named.get(name.as_name().unwrap()).unwrap();
        entry.as_reference().unwrap()
    }

    fn font(&mut self, id: ObjectId) -> Rc<Font> {
        let document = self.document;
        let read = || Rc::new(Font::read(document, document.get_dictionary(id).unwrap()));
        self.fonts.entry(id).or_insert_with(read).clone()
    }

    /// A form may hold text; an image holds none.
    fn draw(&mut self, id: ObjectId, state: &State) {
        let object = self.document.get_object(id).unwrap().as_stream().unwrap();
        if object.dict.get(b"Subtype").unwrap().as_name().unwrap() == b"Form" {
            let own = object.dict.get(b"Matrix").and_then(Object::as_array);
            let transform = state.transform * own.map_or(Affine::IDENTITY, |own| matrix(own));
            let content = object.get_plain_content().unwrap();
            self.follow(&content, &object.dict, transform);
        }
    }

    /// `items` are strings of codes, and steps back between them.
    fn show(&mut self, items: &[Object], state: &State, pen: &mut Affine) {
        let font = state.font.as_ref().unwrap();
        let step = |width: f64| Affine::translate((width * state.size / PER_EM, 0.0));
        for item in items {
            let Object::String(codes, _) = item else {
                *pen *= step(-number(item));
                continue;
            };
            for bytes in codes.chunks(font.code_bytes) {
                let code = bytes
                    .iter()
                    .fold(0, |code, byte| code * 256 + u32::from(*byte));
                let place = state.transform * *pen;
                *pen *= step(*font.widths.get(&code).unwrap_or(&font.usual_width));
                self.glyphs.push(Run {
                    text: font.text(code),
                    start: place * Point::ZERO,
                    end: state.transform * *pen * Point::ZERO,
                    up: place * Point::new(0.0, state.size) - place * Point::ZERO,
                    ascent: font.ascent,
                    descent: font.descent,
                });
            }
        }
    }

    /// Gives the glyphs from `first` on the text that they stand for.
    fn reword_from(&mut self, first: usize, text: String) {
        let span = self.glyphs.split_off(first);
        if let (Some(first), Some(last)) = (span.first(), span.last()) {
            self.glyphs.push(Run {
                text,
                end: last.end,
                ..first.clone()
            });
        }
    }
}

fn actual_text(operands: &[Object]) -> Option<String> {
    let text = operands.get(1)?.as_dict().ok()?.get(b"ActualText").ok()?;
    Some(lopdf::decode_text_string(text).unwrap())
}
