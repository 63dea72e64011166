//! Chooses the interaction diagram that a sheet shows.

use crate::document::building::compares_only;
use crate::document::worksheet::{Plot, Series, Worksheet};
use crate::engine::{MethodResults, Rating, Run, WallState, comparison};
use crate::formula::typeset::Prose;
use crate::formula::{Value, Values};
use crate::methods::base;
use crate::methods::{Action, CheckKind, Stroke};
use crate::model::Wall;
use crate::quantity::{Dimension, System};
use crate::results::WallResults;
use crate::wording::marked_short_title;

/// Moments nearer than this ratio fall on one mark.
const NOTICEABLY_MORE: f64 = 1.01;

/// A figure of strength with every load on it.
pub struct Diagram {
    pub plot: Plot,
    /// The place of its method's results among the wall's.
    pub method: usize,
}

impl Diagram {
    /// That of the method which governs in flexure, or else of the first method of flexure that has one.
    pub fn of(
        wall: &Wall,
        methods: &[&MethodResults],
        results: &WallResults,
        system: System,
    ) -> Option<Self> {
        let worst = results.utilisations.of(CheckKind::Flexure);
        let governing = worst.map(|rating| rating.method);
        for place in governing.into_iter().chain(0..methods.len()) {
            let MethodResults { bound, leg, .. } = methods[place];
            if leg.is_some() || bound.method.main_check_kind() != CheckKind::Flexure {
                continue;
            }
            let rated = worst.filter(|rating| rating.utilisation.is_some());
            let loads = rated.map(|rating| rating.load).into_iter();
            let plot = loads
                .chain([methods[place].governing])
                .find_map(|load| Worksheet::plot_of_loads(bound, wall, &wall.loads[load], system));
            let Some(mut plot) = plot else { continue };
            if let Some(rating) = rated {
                show_demand(&mut plot, wall, methods[rating.method], rating, place);
            }
            return Some(Self {
                plot,
                method: place,
            });
        }
        None
    }
}

/// Marks the governing moment where it is more than its load's own, as under an envelope. Where it cannot be marked,
/// the caption says that the diagram of the method at `place` does not govern.
fn show_demand(plot: &mut Plot, wall: &Wall, of: &MethodResults, rating: &Rating, place: usize) {
    let is_interaction =
        plot.x.unit.dimension() == Dimension::MOMENT && plot.y.unit.dimension() == Dimension::FORCE;
    let check = is_interaction.then(|| moment_check(wall, of, rating));
    let remark = match check.flatten() {
        // A core's curve is for one direction, and an envelope may act in another.
        Some(check) if wall.core.is_some() => {
            if rating.method == place && is_marked(plot, check.demand) {
                return;
            }
            let subject =
                if check.demand > libm::hypot(check.moment, check.minor_moment) * NOTICEABLY_MORE {
                    "A design moment that is more than its load’s own"
                } else {
                    "Another check"
                };
            format!(
                "{subject} governs, at {}, and is not drawn: see {}.",
                rating.text(),
                marked_short_title(&of.bound)
            )
        }
        Some(MomentCheck {
            moment,
            axial,
            demand,
            capacity,
            ..
        }) if demand > moment.abs() * NOTICEABLY_MORE => {
            let side = side_of_capacity(&plot.series[0], axial, capacity, moment);
            plot.series.push(Series::new(
                Prose::text("Design moment"),
                Stroke::Marks,
                vec![[demand.copysign(side), axial]],
            ));
            format!(
                "The design moment, more than its load’s own, governs at {}.",
                rating.text()
            )
        }
        None if rating.method != place => format!(
            "The check that governs, at {}, is not drawn: see {}.",
            rating.text(),
            marked_short_title(&of.bound)
        ),
        _ => return,
    };
    plot.caption = plot.caption.then(" ", &Prose::text(remark));
}

/// Whether some mark of a plot stands at a moment of this size.
fn is_marked(plot: &Plot, moment: f64) -> bool {
    let marks = plot.series.iter().filter(|one| one.stroke == Stroke::Marks);
    let mut points = marks.flat_map(|series| &series.points);
    points.any(|[x, _]| (x.abs() - moment).abs() <= (NOTICEABLY_MORE - 1.0) * moment)
}

/// A load's own forces, and the two moments that a check compares under it.
struct MomentCheck {
    moment: f64,
    minor_moment: f64,
    axial: f64,
    demand: f64,
    capacity: f64,
}

/// `None` if the rating's check does not compare moments.
fn moment_check(wall: &Wall, of: &MethodResults, rating: &Rating) -> Option<MomentCheck> {
    let load = &wall.loads[rating.load];
    let state = WallState::new(wall, load.compressed_end());
    let run = Run::new(&of.bound, &state, load);
    let number = |name| match run.value(base().slot(name)) {
        Ok(Value::Number(number)) => Some(number),
        _ => None,
    };
    run.events.iter().find_map(|event| {
        let Action::Check {
            condition, label, ..
        } = &event.step.action
        else {
            return None;
        };
        if Some(*label) != rating.check || !compares_only(condition, Dimension::MOMENT) {
            return None;
        }
        let sides = comparison(event.step, &run)?;
        Some(MomentCheck {
            moment: number("M_u")?,
            minor_moment: number("M_u_minor").unwrap_or(0.0),
            axial: number("N_u")?,
            demand: sides.demand,
            capacity: sides.capacity,
        })
    })
}

/// A moment with the sign of the side that was checked. An envelope acts both ways, so that is the load's own side
/// unless the curve's other side is clearly nearer to the capacity.
fn side_of_capacity(strength: &Series, axial: f64, capacity: f64, moment: f64) -> f64 {
    let own = if moment < 0.0 { -1.0 } else { 1.0 };
    let misfit = |side: f64| {
        let crossings = strength.points.windows(2).filter_map(|pair| {
            let ([m0, n0], [m1, n1]) = (pair[0], pair[1]);
            let share = (axial - n0) / (n1 - n0);
            (0.0..=1.0)
                .contains(&share)
                .then_some(m0 + share * (m1 - m0))
        });
        let reach = crossings.map(|moment| side * moment).reduce(f64::max);
        reach.map_or(0.0, |reach| (reach - capacity).abs())
    };
    let margin = (NOTICEABLY_MORE - 1.0) * capacity.abs();
    if misfit(-own) + margin < misfit(own) {
        -own
    } else {
        own
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_design_moment_is_on_the_side_whose_capacity_was_checked() {
        let points = vec![[0.0, 0.0], [100.0, 10.0], [-60.0, 10.0], [0.0, 0.0]];
        let curve = Series::new(Prose::default(), Stroke::Line, points);
        assert_eq!(side_of_capacity(&curve, 5.0, 50.0, 20.0), 1.0);
        assert_eq!(side_of_capacity(&curve, 5.0, 30.0, 20.0), -1.0);
        assert_eq!(side_of_capacity(&curve, 5.0, 50.0, -20.0), 1.0);
        assert_eq!(side_of_capacity(&curve, 99.0, 50.0, -20.0), -1.0);
    }
}
