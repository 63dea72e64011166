//! The strengths that several models give one wall, side by side.

use super::calls::{judge, unsuitable};
use super::load::{StudiedLoad, choose_load};
use crate::engine::{MissingCause, Note, Outcome, Run, WallStates};
use crate::formula::{Slot, Type};
use crate::methods::binding::BoundMethod;
use crate::model::Comparison;
use crate::quantity::{Dimension, System};
use crate::source::{Problem, Problems};

/// The result by which a model of shear says whether the wall yields first.
const WEAKER_ACTION: &str = "controlled_by";

/// The strengths of one wall under one load, by each of several models.
pub struct ComparisonResults {
    pub title: Option<String>,
    pub methods: Vec<BoundMethod>,
    pub load: StudiedLoad,
    pub effect: LoadEffect,
    /// The load's own shear or moment.
    pub demand: Option<f64>,
    /// The peak shear of the wall's test.
    pub measured: Option<f64>,
    /// The models in range come first.
    pub models: Vec<ComparedModel>,
}

/// The kind of strength that is compared.
#[derive(Clone, Copy, PartialEq)]
pub enum LoadEffect {
    Shear,
    Moment,
}

/// What one model of a comparison gives.
pub struct ComparedModel {
    /// Its place among the study's methods.
    pub method: usize,
    pub outcome: Outcome,
    pub nominal: Option<f64>,
    pub design: Option<f64>,
    /// The method's own demand, where it may amplify the load's.
    pub own_demand: Option<f64>,
    /// Whether the wall reaches its flexural strength before this shear strength.
    pub flexure_governs: bool,
}

impl ComparisonResults {
    pub(super) fn new(
        request: &Comparison,
        methods: Vec<BoundMethod>,
        states: &WallStates,
        system: System,
        problems: &mut Problems,
    ) -> Option<Self> {
        let wall = states.wall;
        let effect = problems.keep(shared_effect(&methods))?;
        let load = choose_load(wall, request.load.as_ref(), effect.key(), problems)?;
        let mut models = Vec::new();
        for (method, bound) in methods.iter().enumerate() {
            let strength = bound.method.strength?;
            let run = Run::new(bound, states.under(load), load);
            models.push(ComparedModel {
                method,
                outcome: judge(&run, system, problems),
                nominal: number_at(&run, strength.nominal),
                design: number_at(&run, strength.design),
                own_demand: number_at(&run, strength.demand).map(f64::abs),
                flexure_governs: effect == LoadEffect::Shear && flexure_governs(&run),
            });
        }
        models.sort_by_key(ComparedModel::is_out_of_range);
        let measured = match effect {
            LoadEffect::Shear => wall.inputs.number("test.peak_shear").map(f64::abs),
            LoadEffect::Moment => None,
        };
        // One component of a core's load is not the demand on it.
        let demand = match wall.core {
            Some(_) => None,
            None => load.inputs.number(effect.key()).map(f64::abs),
        };
        Some(Self {
            title: request.title.clone(),
            methods,
            load: StudiedLoad::new(wall, load),
            effect,
            demand,
            measured,
            models,
        })
    }

    /// The demand that a model is held against.
    pub fn demand_on(&self, model: &ComparedModel) -> Option<f64> {
        model.own_demand.or(self.demand)
    }

    /// Whether a model is incomplete because the load has no shear or moment to check, as for a tested wall.
    pub fn lacks_demand(&self, model: &ComparedModel) -> bool {
        let Some(Note::NotDone { cause, .. }) = model.outcome.cause() else {
            return false;
        };
        let is_of_demand = matches!(&**cause, MissingCause::LoadInput(input) if input.key.path == self.effect.key());
        is_of_demand && model.nominal.or(model.design).is_some()
    }

    pub(super) fn leaves_range(&self, method: usize) -> bool {
        let mut models = self.models.iter();
        models.any(|model| model.method == method && model.is_out_of_range())
    }
}

impl LoadEffect {
    pub fn dimension(self) -> Dimension {
        match self {
            Self::Shear => Dimension::FORCE,
            Self::Moment => Dimension::MOMENT,
        }
    }

    /// The input of a load that holds the demand.
    fn key(self) -> &'static str {
        match self {
            Self::Shear => "shear",
            Self::Moment => "moment",
        }
    }

    fn of_type(ty: Type) -> Option<Self> {
        let mut effects = [Self::Shear, Self::Moment].into_iter();
        effects.find(|effect| Type::Quantity(effect.dimension()) == ty)
    }
}

impl ComparedModel {
    pub fn is_out_of_range(&self) -> bool {
        self.outcome.broken_limit().is_some()
    }
}

/// Every method must give a strength, and all of one kind.
fn shared_effect(methods: &[BoundMethod]) -> Result<LoadEffect, Problem> {
    let mut shared = None;
    for bound in methods {
        let strength = bound.method.strength;
        let Some(slot) = strength.and_then(|strength| strength.nominal.or(strength.design)) else {
            let hint = "remove it, or give your own method a `strength`";
            return Err(unsuitable(bound, "gives no strength to compare", hint));
        };
        let ty = bound.method.symbol(slot).ty;
        let effect = LoadEffect::of_type(ty);
        if shared.is_none() {
            shared = effect;
        }
        if effect.is_none() || effect != shared {
            let cause = format!("gives {ty}, which cannot join this comparison");
            let hint = "compare shears with shears, and moments with moments";
            return Err(unsuitable(bound, &cause, hint));
        }
    }
    Ok(shared.unwrap_or(LoadEffect::Shear))
}

fn number_at(run: &Run, slot: Option<Slot>) -> Option<f64> {
    run.cells[slot?.0].ok()?.number()
}

fn flexure_governs(run: &Run) -> bool {
    let Some(slot) = run.method().names.get(WEAKER_ACTION) else {
        return false;
    };
    run.cells[slot.0].is_ok_and(|action| action.words() == "flexure")
}
