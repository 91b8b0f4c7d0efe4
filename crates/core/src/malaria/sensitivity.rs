//! Sensitivity indices: d ln R0 / d ln parameter.

use super::{Disease, Input, Parameters};

/// Which R0 is differentiated. They rank the parameters differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Definition {
    /// Beside the other disease, whose equilibrium is held fixed, mosquito counts included.
    Frozen,
    /// The closed form, without the other disease.
    Alone,
    /// Beside the other disease, whose equilibrium is solved for again.
    Resettled,
}

impl Parameters {
    pub fn sensitivity(&self, disease: Disease, input: &Input, definition: Definition) -> f64 {
        const NUDGE: f64 = 1e-4;
        let resident = self.equilibrium_without(disease);
        let r0 = |nudge: f64| {
            let mut nudged = *self;
            *(input.field)(&mut nudged) *= libm::exp(nudge);
            match definition {
                Definition::Frozen => nudged.r0_invading(disease, &resident),
                Definition::Alone => nudged.r0_alone(disease),
                Definition::Resettled => nudged.r0_beside_other(disease),
            }
        };
        libm::log(r0(NUDGE) / r0(-NUDGE)) / (2.0 * NUDGE)
    }
}
