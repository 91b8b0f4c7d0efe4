//! Nets (after Le Menach et al. 2007) and larval control.

use super::Parameters;
use crate::statistics::bisect;

/// r: the share of mosquitoes that a net turns away. Inferred from the paper's results.
pub const NET_REPELS: f64 = 0.6;
/// s: the share that feed in spite of a net. Inferred likewise; the rest are killed.
pub const NET_SPARES: f64 = 0.1;
/// The part of a feeding cycle spent searching for a host.
const SEARCHING: f64 = 0.68 / 3.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Control {
    pub net_use: f64,
    /// The share of emerging mosquitoes removed.
    pub larval_control: f64,
}

impl Control {
    pub const NONE: Self = Self::new(0.0, 0.0);

    pub const fn new(net_use: f64, larval_control: f64) -> Self {
        Self { net_use, larval_control }
    }

    pub const fn nets(net_use: f64) -> Self {
        Self::new(net_use, 0.0)
    }
}

/// The paper's three ways of applying one coverage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Nets,
    LarvalControl,
    Both,
}

impl Method {
    pub const ALL: [Self; 3] = [Self::Nets, Self::LarvalControl, Self::Both];

    pub fn at(self, coverage: f64) -> Control {
        match self {
            Self::Nets => Control::nets(coverage),
            Self::LarvalControl => Control::new(0.0, coverage),
            Self::Both => Control::new(coverage, coverage),
        }
    }
}

impl Parameters {
    /// With the mosquitoes' biting, death and emergence as the control leaves them.
    pub fn under(self, Control { net_use, larval_control }: Control) -> Self {
        let (searching, resting) = (SEARCHING / self.biting_rate, (1.0 - SEARCHING) / self.biting_rate);
        let survives = |days: f64| libm::exp(-self.mosquito_death_rate * days);
        let (repelled, feeds) = (net_use * NET_REPELS, 1.0 - net_use * (1.0 - NET_SPARES));
        let survives_to_feed = survives(searching) * feeds / (1.0 - repelled * survives(searching));
        let biting_rate = 1.0 / (searching / (1.0 - repelled) + resting);
        Self {
            biting_rate,
            mosquito_death_rate: -biting_rate * libm::log(survives_to_feed * survives(resting)),
            emergence: self.emergence * (1.0 - larval_control),
            seasons: self.seasons.map(|seasons| seasons.thinned(larval_control)),
            ..self
        }
    }
}

/// The coverage at which something that falls with coverage reaches `level`, if full coverage is enough.
pub(super) fn coverage_for(level: f64, falling: impl Fn(f64) -> f64) -> Option<f64> {
    if falling(0.0) <= level {
        return Some(0.0);
    }
    (falling(1.0) <= level).then(|| bisect(0.0, 1.0, 30, |coverage| level - falling(coverage)))
}
