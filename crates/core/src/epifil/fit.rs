//! Fits the equilibrium to mf prevalence by age, by the least binomial deviance.
//!
//! The age profile depends only on the force of infection and on immunity. The search is over those, and
//! the establishment or biting rate that sustains the best force follows from it, so no trial needs solving.

use std::sync::Arc;

use super::biology::{OLDEST_YEARS, Parameters, prevalence_at_density};
use super::curve::Curve;
use super::equilibrium::Tables;
use super::population::Population;
use crate::Ages;
use crate::parameter::{BLOOD_VOLUME, EPIFIL_BITING_RATE, EPIFIL_ESTABLISHMENT, EPIFIL_IMMUNITY};
use crate::records::SurveyResult;

/// Two parameters need a third age band, to leave anything to judge them by.
const BANDS_FOR_IMMUNITY: usize = 3;
/// Too weak to infect one person in a million.
const WEAKEST_FORCE: f64 = 1e-9;
/// Immunity is searched in even steps below about this, and in ratios above it.
const SLIGHT_IMMUNITY: f64 = 0.01;

/// Parameters that are not fitted keep their defaults.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fitted {
    EstablishmentAndImmunity,
    BitingRate,
}

/// All the results for one range of ages and one blood volume.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Band {
    pub ages: Ages,
    pub blood_volume: f64,
    pub examined: u32,
    pub positive: u32,
    /// The fitted model's prevalence.
    pub expected: f64,
}

#[derive(Clone)]
#[non_exhaustive]
pub struct AgeFit {
    pub fitted: Fitted,
    pub parameters: Parameters,
    pub equilibrium: Population,
    /// From youngest to oldest.
    pub bands: Vec<Band>,
    /// How many people were examined in bands that begin above the model's oldest age.
    pub too_old: u32,
    pub deviance: f64,
    pub degrees_of_freedom: u32,
    /// R²: the share explained of the deviance about one prevalence for all ages. It is negative
    /// if the model does worse than that, and `None` if the bands do not differ.
    pub r_squared: Option<f64>,
    /// Whether a fitted parameter is at the top of its range, so that a better fit may lie beyond.
    pub is_at_limit: bool,
}

impl AgeFit {
    /// Whether sampling alone would give so large a deviance less than one time in twenty.
    pub fn is_poor(&self) -> bool {
        // Wilson and Hilferty's approximation to the 95th percentile of χ².
        let freedom = f64::from(self.degrees_of_freedom.max(1));
        let variance = 2.0 / (9.0 * freedom);
        let root = 1.0 - variance + 1.645 * variance.sqrt();
        self.deviance > freedom * root * root * root
    }
}

impl Band {
    pub fn observed(&self) -> f64 {
        f64::from(self.positive) / f64::from(self.examined)
    }

    fn deviance(&self, prevalence: f64) -> f64 {
        let term = |observed: f64, expected: f64| {
            if observed == 0.0 { 0.0 } else { observed * libm::log(observed / expected.max(1e-12)) }
        };
        let per_person = term(self.observed(), prevalence) + term(1.0 - self.observed(), 1.0 - prevalence);
        (2.0 * f64::from(self.examined) * per_person).max(0.0)
    }
}

/// Uses the earliest year's mf results, which should be from before any treatment. A blood volume that
/// was not recorded takes its default. `None` if nobody of the model's ages was found with mf.
pub fn fit_by_age(surveys: &[SurveyResult]) -> Option<AgeFit> {
    let (mut bands, too_old): (Vec<Band>, Vec<Band>) =
        pooled(surveys).into_iter().partition(|band| band.ages.youngest <= OLDEST_YEARS);
    if bands.iter().all(|band| band.positive == 0) {
        return None;
    }
    let different_ages = bands.chunk_by(|one, next| one.ages == next.ages).count();
    let search = Search::new(&bands);
    let (fitted, unknowns, parameters) = if different_ages >= BANDS_FOR_IMMUNITY {
        (Fitted::EstablishmentAndImmunity, 2, search.establishment_and_immunity()?)
    } else {
        (Fitted::BitingRate, 1, search.biting_rate()?)
    };
    let equilibrium = Population::at_equilibrium(parameters)?;
    for band in &mut bands {
        band.expected = equilibrium.mf_prevalence(band.ages, band.blood_volume);
    }
    let total = |of: &dyn Fn(&Band) -> f64| bands.iter().map(of).sum::<f64>();
    let deviance = total(&|band| band.deviance(band.expected));
    let overall = total(&|band| band.positive.into()) / total(&|band| band.examined.into());
    let null_deviance = total(&|band| band.deviance(overall));
    let tops = [
        (parameters.monthly_biting_rate, EPIFIL_BITING_RATE.max),
        (parameters.immunity, EPIFIL_IMMUNITY.max),
        (parameters.establishment, EPIFIL_ESTABLISHMENT.max),
    ];
    Some(AgeFit {
        fitted,
        parameters,
        equilibrium,
        too_old: too_old.iter().fold(0, |people, band| people.saturating_add(band.examined)),
        deviance,
        degrees_of_freedom: bands.len() as u32 - unknowns,
        r_squared: (null_deviance > 1e-6).then(|| 1.0 - deviance / null_deviance),
        is_at_limit: tops.iter().any(|(value, top)| *value > 0.99 * top),
        bands,
    })
}

fn pooled(surveys: &[SurveyResult]) -> Vec<Band> {
    let usable = surveys.iter().filter(|result| {
        result.test.finds_mf()
            && result.age_from <= result.age_to
            && result.examined >= result.positive.max(1)
            && result.blood_volume.is_none_or(|volume| volume.is_finite() && volume > 0.0)
    });
    let first_year = usable.clone().map(|result| result.year).min();
    let mut bands: Vec<Band> = Vec::new();
    for &SurveyResult { age_from, age_to, examined, positive, blood_volume, .. } in
        usable.filter(|result| Some(result.year) == first_year)
    {
        let ages = Ages::between(age_from, age_to);
        let blood_volume = blood_volume.unwrap_or(BLOOD_VOLUME.default);
        match bands.iter_mut().find(|band| band.ages == ages && band.blood_volume == blood_volume) {
            Some(band) => {
                band.examined = band.examined.saturating_add(examined);
                band.positive = band.positive.saturating_add(positive);
            }
            None => bands.push(Band { ages, blood_volume, examined, positive, expected: 0.0 }),
        }
    }
    bands.sort_by_key(|band| (band.ages.youngest, band.ages.oldest));
    bands
}

struct Search {
    tables: Arc<Tables>,
    /// Each with the prevalence that its blood volume finds.
    bands: Vec<(Band, Curve)>,
}

impl Search {
    fn new(bands: &[Band]) -> Self {
        let with_curve = |&band: &Band| (band, Curve::of(|mf| prevalence_at_density(mf, band.blood_volume)));
        Self { tables: Arc::new(Tables::new()), bands: bands.iter().map(with_curve).collect() }
    }

    fn deviance(&self, population: &Population) -> f64 {
        let of_band = |(band, prevalence): &(Band, Curve)| {
            band.deviance(population.mean(band.ages, |cohort| prevalence.at(cohort.mf)))
        };
        self.bands.iter().map(of_band).sum()
    }

    /// The share of `strongest`'s transmission that fits best, and its deviance.
    fn best_share(&self, strongest: Parameters) -> Option<(f64, f64)> {
        let under = |log_force| Population::under_force(&self.tables, strongest, libm::exp(log_force));
        let highest = libm::log(self.tables.steady_force(strongest)?);
        let log_force = minimum(libm::log(WEAKEST_FORCE), highest, |trial| self.deviance(&under(trial)));
        let population = under(log_force);
        let share = libm::exp(log_force) / strongest.force_of_infection(population.larvae());
        Some((share.min(1.0), self.deviance(&population)))
    }

    fn biting_rate(&self) -> Option<Parameters> {
        let strongest = Parameters { monthly_biting_rate: EPIFIL_BITING_RATE.max, ..Parameters::default() };
        let (share, _) = self.best_share(strongest)?;
        Some(Parameters { monthly_biting_rate: share * strongest.monthly_biting_rate, ..strongest })
    }

    fn establishment_and_immunity(&self) -> Option<Parameters> {
        let strongest_at = |step: f64| Parameters {
            immunity: (SLIGHT_IMMUNITY * libm::expm1(step)).min(EPIFIL_IMMUNITY.max),
            establishment: EPIFIL_ESTABLISHMENT.max,
            ..Parameters::default()
        };
        let deviance = |step| self.best_share(strongest_at(step)).map_or(f64::INFINITY, |(_, least)| least);
        let strongest =
            strongest_at(minimum(0.0, libm::log1p(EPIFIL_IMMUNITY.max / SLIGHT_IMMUNITY), deviance));
        let (share, _) = self.best_share(strongest)?;
        Some(Parameters { establishment: share * strongest.establishment, ..strongest })
    }
}

/// Where a function is least between two ends: a coarse scan, in case it has several dips, then ever closer looks.
fn minimum(low: f64, high: f64, function: impl Fn(f64) -> f64) -> f64 {
    const INTERVALS: u32 = 16;
    const HALVINGS: u32 = 14;
    let mut step = (high - low) / f64::from(INTERVALS);
    let better = |best: (f64, f64), place: f64| {
        let place = place.min(high).max(low);
        let value = function(place);
        if value < best.1 { (place, value) } else { best }
    };
    let mut best =
        (0..=INTERVALS).map(|point| low + step * f64::from(point)).fold((low, f64::INFINITY), better);
    for _ in 0..HALVINGS {
        step /= 2.0;
        best = [best.0 - step, best.0 + step].into_iter().fold(best, better);
    }
    best.0
}
