//! The mosquitoes that carry the infection. All that differs between them is in their descriptions.

use super::Rates;
use crate::named::named;
use crate::parameter::{UPTAKE_CEILING, UPTAKE_SLOPE};

named! {
    pub enum Vector { Anopheles = "anopheles", Culex = "culex", Aedes = "aedes" }
}

#[non_exhaustive]
pub struct VectorDescription {
    /// Few larvae develop unless it takes up many mf at once. Otherwise light infections pass on best.
    pub has_facilitation: bool,
    /// The district model was calibrated mostly on places where it is the vector.
    pub is_calibrated: bool,
    /// Otherwise it bites by day, and bed nets do nothing.
    pub bites_at_night: bool,
    /// The slope and the ceiling of its uptake, where they are not TRANSFIL's published ones.
    own_uptake: Option<(f64, f64)>,
}

static ANOPHELES: VectorDescription =
    VectorDescription { has_facilitation: true, is_calibrated: true, bites_at_night: true, own_uptake: None };

static CULEX: VectorDescription = VectorDescription {
    has_facilitation: false,
    is_calibrated: false,
    bites_at_night: true,
    own_uptake: None,
};

/// The curve passes through both ends of what Snow et al. (2006) report for Aedes polynesiensis: 0.05 larvae
/// at 0.4 mf in 20 µl, and 21.7 at 555.
static AEDES: VectorDescription = VectorDescription {
    has_facilitation: false,
    is_calibrated: false,
    bites_at_night: false,
    own_uptake: Some((0.125, 22.8)),
};

impl Vector {
    pub fn description(self) -> &'static VectorDescription {
        match self {
            Self::Anopheles => &ANOPHELES,
            Self::Culex => &CULEX,
            Self::Aedes => &AEDES,
        }
    }
}

impl Rates {
    /// As they hold for one mosquito. A changed uptake changes that of Aedes in proportion.
    pub fn with_vector(mut self, vector: Vector) -> Self {
        let description = vector.description();
        if let Some((slope, ceiling)) = description.own_uptake {
            self.uptake_slope *= slope / UPTAKE_SLOPE.default;
            self.uptake_ceiling *= ceiling / UPTAKE_CEILING.default;
        }
        if !description.bites_at_night {
            (self.feeds_despite_net, self.dies_at_net) = (1.0, 0.0);
        }
        self
    }
}
