//! The symbols that every method starts with: the inputs, and what `library/wall/` derives.

use std::sync::Arc;

use indexmap::IndexMap;

use super::leg_symbols::leg_symbols;
use super::phrases::Phrases;
use super::step::Step;
use super::symbol::{Fact, Role, Side, Symbol};
use crate::formula::typeset::{Notation, Prose};
use crate::formula::{Slot, Type};
use crate::model::{End, Group, Key};

/// The symbols of the wall and the load, and the steps that derive them.
pub struct Base {
    pub symbols: Vec<Arc<Symbol>>,
    pub names: IndexMap<String, Slot>,
    /// Run once for a wall. A step gives way to a stated value.
    pub wall_steps: Vec<Step>,
    /// Run for each load on a leg of a core, before `load_steps`.
    pub leg_steps: Vec<Step>,
    /// Run for each load.
    pub load_steps: Vec<Step>,
}

impl Base {
    /// The inputs and the facts, with nothing derived from them yet.
    pub(super) fn of_inputs() -> Self {
        let mut symbols: Vec<Symbol> = Key::all().iter().filter_map(input_symbol).collect();
        symbols.extend(leg_symbols());
        symbols.extend(fact_symbols());
        let mut names = IndexMap::new();
        for (index, symbol) in symbols.iter().enumerate() {
            names.insert(symbol.name.clone(), Slot(index));
        }
        Self {
            symbols: symbols.into_iter().map(Arc::new).collect(),
            names,
            wall_steps: Vec::new(),
            leg_steps: Vec::new(),
            load_steps: Vec::new(),
        }
    }

    /// For a name written in this program's own source.
    pub fn slot(&self, name: &str) -> Slot {
        self.names[name]
    }

    /// Facts come last among the inputs, so this looks from the end.
    pub fn fact(&self, fact: Fact) -> Slot {
        let position = self
            .symbols
            .iter()
            .rposition(|symbol| symbol.role == Role::Fact(fact));
        Slot(position.expect("every fact has a symbol"))
    }

    /// Every step that derives a value of the wall, a leg or the load.
    #[cfg(any(test, feature = "library-tools"))]
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        let lists = [&self.wall_steps, &self.leg_steps, &self.load_steps];
        lists.into_iter().flatten()
    }

    /// Whether a symbol has a value only on a leg of a core.
    pub fn is_only_of_legs(&self, slot: Slot) -> bool {
        match self.symbols[slot.0].role {
            Role::Geometry | Role::CoreLoad(_) => true,
            Role::Derived => self
                .leg_steps
                .iter()
                .any(|step| step.defines().contains(&slot)),
            _ => false,
        }
    }

    pub fn contains(&self, slot: Slot) -> bool {
        slot.0 < self.symbols.len()
    }

    /// The same symbol at the other end; any other symbol is its own twin.
    pub fn twin(&self, slot: Slot) -> Slot {
        let symbol = &self.symbols[slot.0];
        match symbol.side {
            Some(Side::Compressed) => self.slot(&format!("{}_t", symbol.name)),
            Some(Side::Tension) => self.slot(&symbol.name[..symbol.name.len() - 2]),
            None => slot,
        }
    }
}

/// `None` for a key that is of no one end, or of one bar.
fn input_symbol(key: &'static Key) -> Option<Symbol> {
    let ty = Type::Quantity(key.measure.dimension());
    let mut symbol = Symbol::new(&key.symbol, ty, Role::Input(key));
    match key.group {
        Group::Boundary(None) | Group::Junction | Group::Bar => return None,
        Group::Boundary(Some(End::Start)) => symbol.side = Some(Side::Compressed),
        Group::Boundary(Some(End::End)) => {
            symbol.side = Some(Side::Tension);
            symbol.name.push_str("_t");
        }
        _ => {}
    }
    symbol.notation = Notation::of_name(&key.show);
    symbol.unit = Some(key.measure.unit());
    symbol.about = Prose::text(&key.about);
    Some(symbol)
}

fn fact_symbols() -> [Symbol; 16] {
    let has_junction = "This end of a leg joins another leg";
    let has_boundary = "This end has a boundary element";
    [
        fact_symbol("symmetric", Fact::Symmetric, "Both ends are alike"),
        fact_symbol(
            "has_bars",
            Fact::HasBars,
            "The vertical bars are listed one by one",
        ),
        fact_symbol("has_inserts", Fact::HasInserts, "The wall has inserts"),
        Symbol {
            side: Some(Side::Compressed),
            ..fact_symbol("has_boundary", Fact::HasBoundary, has_boundary)
        },
        Symbol {
            side: Some(Side::Tension),
            ..fact_symbol("has_boundary_t", Fact::HasBoundary, has_boundary)
        },
        Symbol {
            side: Some(Side::Compressed),
            ..fact_symbol("has_junction", Fact::HasJunction, has_junction)
        },
        Symbol {
            side: Some(Side::Tension),
            ..fact_symbol("has_junction_t", Fact::HasJunction, has_junction)
        },
        fact_symbol("is_core", Fact::IsCore, "The wall is a whole core"),
        fact_symbol("is_leg", Fact::IsLeg, "The wall is one leg of a core"),
        fact_symbol(
            "has_shear_signs",
            Fact::HasShearSigns,
            "The shears and the torsion act together with their stated signs",
        ),
        fact_symbol(
            "is_seismic",
            Fact::IsSeismic,
            "The load is seismic, or states no kind",
        ),
        fact_symbol("is_service", Fact::IsService, "It is a service load"),
        fact_symbol("has_kind", Fact::HasKind, "The load states its kind"),
        fact_symbol(
            "in_critical_storey",
            Fact::InCriticalStorey,
            "The load acts in its pier’s critical storey, or the wall has no storeys",
        ),
        fact_symbol(
            "has_pier_forces",
            Fact::HasPierForces,
            "The forces over the height of the wall’s pier are known",
        ),
        fact_symbol(
            "peaks_elsewhere",
            Fact::PeaksElsewhere,
            "The pier’s greatest moment lies outside its critical storey",
        ),
    ]
}

fn fact_symbol(name: &str, fact: Fact, about: &str) -> Symbol {
    let (if_true, if_false) = match fact {
        Fact::Symmetric => ("the ends are alike", "the ends differ"),
        Fact::HasBars => ("the bars are listed", "the bars are not listed"),
        Fact::HasInserts => ("there are inserts", "there are no inserts"),
        Fact::HasBoundary => ("there is a boundary element", "no boundary element"),
        Fact::HasJunction => ("there is a junction", "no junction"),
        Fact::IsCore => ("it is a whole core", "it is not a whole core"),
        Fact::IsLeg => ("it is a leg of a core", "it is not a leg of a core"),
        Fact::HasShearSigns => ("the signs are known", "the signs are not known"),
        Fact::IsSeismic => ("the load is seismic", "the load is not seismic"),
        Fact::IsService => ("it is a service load", "the load is factored"),
        Fact::HasKind => ("the load states its kind", "the load states no kind"),
        Fact::InCriticalStorey => ("in the critical storey", "outside the critical storey"),
        Fact::HasPierForces => (
            "the pier’s forces are known",
            "the pier’s forces are not known",
        ),
        Fact::PeaksElsewhere => (
            "the moment peaks in another storey",
            "the moment peaks in the critical storey",
        ),
    };
    Symbol {
        notation: Notation::word(name),
        phrases: Phrases::of_flag(if_true, if_false),
        about: Prose::text(about),
        ..Symbol::new(name, Type::Flag, Role::Fact(fact))
    }
}
