//! Lengths in plan, as a core's drawing and tables print them.

use crate::quantity::{Number, System, Unit, same};

/// Writes lengths in the report's unit for sizes.
pub struct PlanLengths {
    pub unit: Unit,
}

impl PlanLengths {
    pub fn new(system: System) -> Self {
        Self {
            unit: Unit::known("mm").in_system(system),
        }
    }

    /// The unit as a caption names it after "in".
    pub fn unit_name(&self) -> String {
        if self.unit.is("in") {
            "inches".into()
        } else {
            self.unit.to_string()
        }
    }

    /// Bars go by millimetres or inches, whatever the unit of sizes.
    pub fn bar_unit(&self) -> Unit {
        let is_us = self.unit.is("in") || self.unit.is("ft");
        Unit::known(if is_us { "in" } else { "mm" })
    }

    /// As "Ø16", in `bar_unit`. Among inches a metric bar keeps the size that it is sold by: "Ø16 mm".
    pub fn bar_size(&self, diameter: f64) -> String {
        let unit = self.bar_unit();
        if unit.is("in") && is_metric_bar(diameter) {
            return format!("Ø{}\u{a0}mm", diameter.round());
        }
        format!("Ø{}", Number::trimmed(diameter / unit.factor(), 4))
    }

    /// For a caption, after the unit of sizes. Empty if bars share that unit.
    pub fn bar_unit_aside(&self) -> String {
        let unit = self.bar_unit().to_string();
        if self.unit.is(&unit) {
            String::new()
        } else {
            format!(" (Ø:\u{a0}{unit})")
        }
    }

    /// With no unit, to 0.1 mm or 0.01 in.
    pub fn bare(&self, length: f64) -> String {
        let steps_per_unit = libm::exp10(libm::log10(10.0 * self.unit.factor()).round());
        let steps = (length / self.unit.factor() * steps_per_unit).round();
        Number::exact(steps / steps_per_unit).to_string()
    }
}

/// No bar that is sized in inches is a whole number of millimetres.
pub fn is_metric_bar(diameter: f64) -> bool {
    same(diameter, diameter.round())
}
