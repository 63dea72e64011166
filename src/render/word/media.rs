//! Figures and pictures as Word takes them: a PNG or a JPEG, and beside it an SVG if there is one.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;
use resvg::tiny_skia::{Color, IntSize, Pixmap, Transform};
use resvg::usvg;
use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, RasterImage};

use crate::document::Document;
use crate::render::fonts;
use crate::render::lettering::svg_options;
use crate::source::{Error, Files, Problem};

/// The longer side in pixels of the PNG for programs that cannot draw an SVG.
const FINE_PIXELS: f32 = 1250.0;
const COARSE_PIXELS: f32 = 625.0;
/// With more figures than this, their PNGs are coarse, or they would take longer than all else.
const MANY_FIGURES: usize = 24;

/// One figure or picture.
pub struct Picture {
    /// Counts from one, and names the picture's files.
    pub number: usize,
    pub raster: Arc<[u8]>,
    pub raster_ending: &'static str,
    pub svg: Option<String>,
    /// The height over the width.
    pub aspect: f64,
}

/// A document's pictures, by their paths among its assets.
pub struct Media(pub(super) BTreeMap<String, Picture>);

impl Media {
    pub fn of(document: &Document, files: &Files) -> Result<Self, Error> {
        let fonts = fonts::load(&document.fonts, files, &mut BTreeMap::new())?;
        fonts::refuse_missing_glyphs(&fonts, "", &document.assets, files)?;
        let converter = Converter {
            options: svg_options(&fonts),
            pixels: if document.assets.len() > MANY_FIGURES {
                COARSE_PIXELS
            } else {
                FINE_PIXELS
            },
        };
        let assets = Vec::from_iter(&document.assets);
        let converted: Vec<_> = assets
            .par_iter()
            .enumerate()
            .map(|(index, (path, bytes))| converter.picture(index + 1, path, bytes))
            .collect();
        let mut pictures = BTreeMap::new();
        for ((path, _), picture) in assets.into_iter().zip(converted) {
            let picture = picture.map_err(|cause| {
                Problem::new(
                    format!("`{path}` cannot be put in a Word file: {cause}"),
                    "save the picture again as a PNG",
                )
            })?;
            pictures.insert(path.clone(), picture);
        }
        Ok(Self(pictures))
    }
}

/// Makes the pictures of one document.
struct Converter {
    options: usvg::Options<'static>,
    pixels: f32,
}

impl Converter {
    fn picture(&self, number: usize, path: &str, bytes: &Arc<[u8]>) -> Result<Picture, String> {
        if path.ends_with(".svg") {
            self.drawing(number, bytes)
        } else {
            photograph(number, bytes)
        }
    }

    /// The lettering becomes outlines, since Word has neither the font nor a way to lower a subscript.
    fn drawing(&self, number: usize, bytes: &[u8]) -> Result<Picture, String> {
        let tree = usvg::Tree::from_data(bytes, &self.options).map_err(|e| e.to_string())?;
        let (width, height) = (tree.size().width(), tree.size().height());
        let scale = self.pixels / width.max(height);
        let [across, down] = [width, height].map(|side| (side * scale).round().max(1.0) as u32);
        let mut pixmap = Pixmap::new(across, down).ok_or("it has no size")?;
        pixmap.fill(Color::WHITE);
        resvg::render(
            &tree,
            Transform::from_scale(scale, scale),
            &mut pixmap.as_mut(),
        );
        let svg = tree.to_string(&usvg::WriteOptions {
            coordinates_precision: if width > 2000.0 { 1 } else { 5 },
            indent: usvg::Indent::None,
            ..usvg::WriteOptions::default()
        });
        Ok(Picture {
            svg: Some(svg),
            ..png(number, &pixmap)?
        })
    }
}

fn png(number: usize, pixmap: &Pixmap) -> Result<Picture, String> {
    Ok(Picture {
        number,
        raster: pixmap.encode_png().map_err(|e| e.to_string())?.into(),
        raster_ending: "png",
        svg: None,
        aspect: f64::from(pixmap.height()) / f64::from(pixmap.width()),
    })
}

fn photograph(number: usize, bytes: &Arc<[u8]>) -> Result<Picture, String> {
    let (format, raster_ending) = match ExchangeFormat::detect(bytes) {
        Some(format @ ExchangeFormat::Png) => (format, "png"),
        Some(format @ ExchangeFormat::Jpg) => (format, "jpeg"),
        _ => return Err("it is neither a PNG nor a JPEG".into()),
    };
    let image = RasterImage::plain(Bytes::new(bytes.clone()), format)?;
    // Programs differ in whether they heed a camera's note that it was held on its side.
    if image.exif_rotation().is_some_and(|rotation| rotation > 1) {
        let size = IntSize::from_wh(image.width(), image.height());
        let pixels = image.dynamic().to_rgba8().into_raw();
        let upright = size.and_then(|size| Pixmap::from_vec(pixels, size));
        return png(number, &upright.ok_or("it has no size")?);
    }
    Ok(Picture {
        number,
        raster: bytes.clone(),
        raster_ending,
        svg: None,
        aspect: f64::from(image.height()) / f64::from(image.width()),
    })
}
