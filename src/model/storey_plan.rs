//! Each storey's walls as outlines in the building's X and Y, in mm.

use indexmap::IndexMap;

use super::core::{Core, PlanPoint, Ring};
use super::keys::End;
use super::levels::is_same_storey;
use super::wall::Wall;

/// The walls that stand in one storey.
#[derive(Debug, Default)]
pub struct StoreyPlan {
    /// `None` for the walls that name no storey.
    pub storey: Option<String>,
    pub outlines: Vec<WallOutline>,
    /// The walls that have no position, by their places in the workbook.
    pub unplaced: Vec<usize>,
}

/// One wall in one storey.
#[derive(Debug)]
pub struct WallOutline {
    /// Its place among the workbook's walls.
    pub wall: usize,
    /// A core's legs in their order, or a straight wall as its one leg.
    pub legs: Vec<LegOutline>,
    /// It is a core that an export places, and nothing says how it is turned.
    pub is_angle_assumed: bool,
}

/// A straight part of a wall.
#[derive(Debug, Clone)]
pub struct LegOutline {
    pub region: Vec<Ring>,
    /// The ends of its centre line.
    pub from: PlanPoint,
    pub to: PlanPoint,
    pub thickness: f64,
}

impl StoreyPlan {
    pub fn title(&self) -> &str {
        self.storey.as_deref().unwrap_or("Walls with no storey")
    }
}

/// A plan for each storey that has walls, in the order `listed`. Empty if no wall has a position.
pub fn storey_plans(walls: &[Wall], listed: &[String]) -> Vec<StoreyPlan> {
    let mut plans = IndexMap::new();
    for storey in listed {
        plan_of(&mut plans, Some(storey));
    }
    for (index, wall) in walls.iter().enumerate() {
        for storey in storeys_of(wall) {
            let plan = plan_of(&mut plans, storey);
            match WallOutline::of(index, wall, storey) {
                Some(outline) => plan.outlines.push(outline),
                None => plan.unplaced.push(index),
            }
        }
    }
    if plans.values().all(|plan| plan.outlines.is_empty()) {
        return Vec::new();
    }
    plans.retain(|_, plan| !plan.outlines.is_empty() || !plan.unplaced.is_empty());
    plans.into_values().collect()
}

fn plan_of<'p>(
    plans: &'p mut IndexMap<Option<String>, StoreyPlan>,
    storey: Option<&str>,
) -> &'p mut StoreyPlan {
    let key = storey.map(str::to_lowercase);
    plans.entry(key).or_insert_with(|| StoreyPlan {
        storey: storey.map(String::from),
        ..StoreyPlan::default()
    })
}

/// A wall that names no storeys stands wherever the export has its pier.
fn storeys_of(wall: &Wall) -> Vec<Option<&str>> {
    let exported = &wall.placement.exported;
    if !wall.storeys.is_empty() {
        wall.storeys.iter().map(|own| Some(&*own.text)).collect()
    } else if !exported.is_empty() {
        exported.iter().map(|pier| Some(&*pier.storey)).collect()
    } else {
        vec![None]
    }
}

impl WallOutline {
    fn of(index: usize, wall: &Wall, storey: Option<&str>) -> Option<Self> {
        let stated = wall.placement.stated;
        let mut exported = wall.placement.exported.iter();
        let pier =
            exported.find(|pier| storey.is_some_and(|own| is_same_storey(own, &pier.storey)));
        let centre = stated.centre.or(pier.map(|pier| pier.centroid))?;
        let (legs, angle_to_axis) = match &wall.core {
            Some(core) => {
                let angle = wall.pier_angle.as_ref();
                (core_legs(core), angle.map(|angle| angle.written.value))
            }
            None if wall.length() > 0.0 => (vec![straight_leg(wall)], Some(0.0)),
            None => return None,
        };
        let exported_angle = pier.and_then(|pier| Some(pier.axis_angle - angle_to_axis?));
        let angle = stated.angle.or(exported_angle);
        let (sine, cosine) = libm::sincos(angle.unwrap_or(0.0));
        let along = PlanPoint::new(cosine, sine);
        let place = |point: PlanPoint| centre + along * point.x + along.left() * point.y;
        Some(Self {
            wall: index,
            legs: legs.iter().map(|leg| leg.mapped(place)).collect(),
            is_angle_assumed: angle.is_none() && pier.is_some(),
        })
    }
}

impl LegOutline {
    /// With each point moved. Its thickness stays.
    pub fn mapped(&self, place: impl Fn(PlanPoint) -> PlanPoint) -> Self {
        let mut region = self.region.clone();
        for corner in region.iter_mut().flatten() {
            *corner = place(*corner);
        }
        Self {
            region,
            from: place(self.from),
            to: place(self.to),
            thickness: self.thickness,
        }
    }
}

/// About the core's centroid.
fn core_legs(core: &Core) -> Vec<LegOutline> {
    let centroid = core.centroid();
    let mut legs = Vec::new();
    for leg in &core.legs {
        let outline = LegOutline {
            region: leg.region.clone(),
            from: leg.from,
            to: leg.to,
            thickness: leg.thickness,
        };
        legs.push(outline.mapped(|point| point - centroid));
    }
    legs
}

/// Along x from its start, about its middle, with any wider boundary elements.
fn straight_leg(wall: &Wall) -> LegOutline {
    let half = wall.length() / 2.0;
    let web = wall.thickness() / 2.0;
    let mut upper_face = Vec::new();
    for (end, sign) in [(End::End, 1.0), (End::Start, -1.0)] {
        let width = wall.boundary_width(end) / 2.0;
        let mut corners = vec![PlanPoint::new(sign * half, width)];
        if width != web {
            let inner = sign * (half - wall.boundary_length(end));
            corners.extend([PlanPoint::new(inner, width), PlanPoint::new(inner, web)]);
        }
        if end == End::Start {
            corners.reverse();
        }
        upper_face.extend(corners);
    }
    let mut ring = upper_face.clone();
    for corner in upper_face.iter().rev() {
        ring.push(PlanPoint::new(corner.x, -corner.y));
    }
    LegOutline {
        region: vec![ring],
        from: PlanPoint::new(-half, 0.0),
        to: PlanPoint::new(half, 0.0),
        thickness: wall.thickness(),
    }
}
