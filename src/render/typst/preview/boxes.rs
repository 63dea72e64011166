//! Finds each region on a page as the box around the glyphs that its source gave.

use std::collections::{BTreeMap, HashMap};

use typst::layout::{Abs, Frame, FrameItem, Point, Size, Transform};
use typst::syntax::{Source, Span, SyntaxNode};
use typst::text::{FontInstance, Glyph, TextItem};

use crate::document::StepTrace;
use crate::render::typst::regions::{Region, RegionColumn, SheetAnchor, Stretch};

/// In ems above and below the baseline: what any glyph counts as reaching, so that like rows have like boxes.
const LINE: [f64; 2] = [0.72, 0.22];
/// In points, beside and above a region's glyphs.
const MARGIN: [f64; 2] = [3.0, 1.5];

/// A region where it stands on a page.
pub struct PlacedRegion {
    pub trace: StepTrace,
    pub label: String,
    pub bounds: Bounds,
}

/// A rectangle, in points from the top left corner of its page.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Bounds {
    /// Around a rectangle of a frame that `to_page` puts on the page.
    fn around(corner: Point, size: Size, to_page: Transform) -> Self {
        let point = |x: Abs, y: Abs| {
            let on_page = (corner + Point::new(x, y)).transform(to_page);
            let (x, y) = (on_page.x.to_pt(), on_page.y.to_pt());
            Self {
                left: x,
                top: y,
                right: x,
                bottom: y,
            }
        };
        let zero = Abs::zero();
        let above = point(zero, zero).union(point(size.x, zero));
        above.union(point(zero, size.y).union(point(size.x, size.y)))
    }

    fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    fn shares_width_with(self, other: Self) -> bool {
        self.left < other.right && other.left < self.right
    }

    /// What is left of it on a page of this size, if anything.
    fn within(self, page: Size) -> Option<Self> {
        let inside = Self {
            left: self.left.max(0.0),
            top: self.top.max(0.0),
            right: self.right.min(page.x.to_pt()),
            bottom: self.bottom.min(page.y.to_pt()),
        };
        (inside.left < inside.right && inside.top < inside.bottom).then_some(inside)
    }
}

/// Finds the regions of one source on its pages.
pub struct BoxFinder<'s> {
    regions: &'s [Region],
    stretches: &'s [Stretch],
    source: &'s Source,
    /// The region of each node of the source that lies in one.
    owners: HashMap<Span, usize>,
    /// How far each glyph reaches above and below its baseline, in ems.
    reaches: HashMap<FontInstance, HashMap<u16, [f64; 2]>>,
}

impl<'s> BoxFinder<'s> {
    pub fn new(regions: &'s [Region], stretches: &'s [Stretch], source: &'s Source) -> Self {
        let mut finder = Self {
            regions,
            stretches,
            source,
            owners: HashMap::new(),
            reaches: HashMap::new(),
        };
        finder.add_owners(source.root(), 0);
        finder
    }

    /// `start` is the node's place in the source.
    fn add_owners(&mut self, node: &SyntaxNode, mut start: usize) {
        let after = self.stretches.partition_point(|one| one.bytes.end <= start);
        let end = start + node.len();
        let Some(next) = self
            .stretches
            .get(after)
            .filter(|one| one.bytes.start < end)
        else {
            return;
        };
        if next.bytes.start <= start && end <= next.bytes.end {
            self.owners.insert(node.span(), next.region);
        }
        for child in node.children() {
            self.add_owners(child, start);
            start += child.len();
        }
    }

    pub fn regions_on(&mut self, page: &Frame) -> Vec<PlacedRegion> {
        let mut found = BTreeMap::new();
        visit(
            page,
            Transform::identity(),
            &mut |item, to_page| match item {
                FrameItem::Text(text) => self.add_text(text, to_page, &mut found),
                FrameItem::Image(_, size, span) => {
                    if let Some(region) = self.sheet_of_picture(*span) {
                        found.insert(region, Bounds::around(Point::zero(), *size, to_page));
                    }
                }
                _ => {}
            },
        );

        let mut placed = Vec::new();
        for (region, bounds) in &found {
            match &self.regions[*region] {
                Region::Sheet(anchor) => placed.extend(rows_of_sheet(anchor, *bounds)),
                Region::Text(text) => placed.push(PlacedRegion {
                    trace: text.trace.clone(),
                    label: text.label.clone(),
                    bounds: self.across_column(text.column, *bounds, &found),
                }),
            }
        }
        placed.retain_mut(|region| match region.bounds.within(page.size()) {
            Some(bounds) => {
                region.bounds = bounds;
                true
            }
            None => false,
        });
        placed
    }

    fn add_text(
        &mut self,
        text: &TextItem,
        to_page: Transform,
        found: &mut BTreeMap<usize, Bounds>,
    ) {
        let reaches = self.reaches.entry(text.font.clone()).or_default();
        let mut pen = Point::zero();
        for glyph in &text.glyphs {
            let advance = Point::new(
                glyph.x_advance.at(text.size),
                -glyph.y_advance.at(text.size),
            );
            if let Some(region) = self.owners.get(&glyph.span.0) {
                let [above, below] = *reaches
                    .entry(glyph.id)
                    .or_insert_with(|| reach(text, glyph));
                let rise = glyph.y_offset.at(text.size) + text.size * above;
                let corner = pen + Point::new(glyph.x_offset.at(text.size), -rise);
                let size = Size::new(advance.x, text.size * (above + below));
                let bounds = Bounds::around(corner, size, to_page);
                let known = found.entry(*region).or_insert(bounds);
                *known = known.union(bounds);
            }
            pen += advance;
        }
    }

    /// The mark of a sheet is inside the call that draws its first picture.
    fn sheet_of_picture(&self, picture: Span) -> Option<usize> {
        let call = self.source.find(picture)?.range();
        let after = self
            .stretches
            .partition_point(|one| one.bytes.start < call.start);
        let inside = self
            .stretches
            .get(after)
            .filter(|one| one.bytes.end <= call.end)?;
        matches!(self.regions[inside.region], Region::Sheet(_)).then_some(inside.region)
    }

    /// Widens a box to those above and below it in its column, and gives it a margin.
    fn across_column(
        &self,
        column: RegionColumn,
        own: Bounds,
        found: &BTreeMap<usize, Bounds>,
    ) -> Bounds {
        let mut all = own;
        for (region, bounds) in found {
            if matches!(&self.regions[*region], Region::Text(text) if text.column == column)
                && bounds.shares_width_with(own)
            {
                all = all.union(*bounds);
            }
        }
        Bounds {
            left: all.left - MARGIN[0],
            top: own.top - MARGIN[1],
            right: all.right + MARGIN[0],
            bottom: own.bottom + MARGIN[1],
        }
    }
}

/// Visits all that a frame draws, each with what takes its origin to the page.
fn visit(frame: &Frame, to_page: Transform, each: &mut impl FnMut(&FrameItem, Transform)) {
    for (position, item) in frame.items() {
        let to_page = to_page.pre_concat(Transform::translate(position.x, position.y));
        match item {
            FrameItem::Group(group) => {
                visit(&group.frame, to_page.pre_concat(group.transform), each);
            }
            _ => each(item, to_page),
        }
    }
}

/// How far a glyph reaches above and below its baseline, in ems. A tall bracket goes far beyond its line.
fn reach(text: &TextItem, glyph: &Glyph) -> [f64; 2] {
    let alone = TextItem {
        glyphs: vec![Glyph {
            y_offset: Default::default(),
            span: (Span::detached(), 0),
            range: 0..0,
            ..glyph.clone()
        }],
        text: Default::default(),
        ..text.clone()
    };
    // Typst gives the two edges in either order, and no finite ones for a space.
    let ink = alone.bbox();
    if !ink.min.y.to_pt().is_finite() {
        return LINE;
    }
    let above = -ink.min.y.min(ink.max.y) / text.size;
    let below = ink.min.y.max(ink.max.y) / text.size;
    // A root sign hangs from its baseline, which is far above that of its line.
    if below > above.max(2.0 * LINE[1]) {
        return [above, below];
    }
    [above.max(LINE[0]), below.max(LINE[1])]
}

/// A sheet may have been reduced to fit its page, as its picture then has.
fn rows_of_sheet(anchor: &SheetAnchor, picture: Bounds) -> impl Iterator<Item = PlacedRegion> {
    let scale = (picture.right - picture.left) / anchor.width;
    anchor.rows.iter().map(move |row| {
        let left = picture.left + scale * (row.corner[0] - anchor.corner[0]);
        let top = picture.top + scale * (row.corner[1] - anchor.corner[1]);
        PlacedRegion {
            trace: (*row.trace).clone(),
            label: row.label.to_string(),
            bounds: Bounds {
                left,
                top,
                right: left + scale * row.size[0],
                bottom: top + scale * row.size[1],
            },
        }
    })
}

#[cfg(test)]
pub fn texts(page: &Frame) -> Vec<([f64; 2], String)> {
    let mut texts = Vec::new();
    visit(page, Transform::identity(), &mut |item, to_page| {
        if let FrameItem::Text(text) = item {
            let middle = Point::with_x(text.width() / 2.0).transform(to_page);
            texts.push(([middle.x.to_pt(), middle.y.to_pt()], text.text.to_string()));
        }
    });
    texts
}
