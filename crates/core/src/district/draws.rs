//! Draws equally likely districts from the posterior, and the villages that stand for each.

use super::DistrictModel;
use super::grid::Selection;
use super::observations::{Observation, SurveyLocation};
use super::posterior::Posterior;
use crate::field::CALIBRATION;
use crate::scenario::{DrawnVillages, TypicalVillage, VILLAGES_PER_DISTRICT};
use crate::statistics::{halton, round_to_figures};

pub const REPLICATES: usize = 200;
/// The replicates take the districts in turn.
const DISTRICTS: usize = 100;
/// Steps of this size visit every district, so that any run of them is a fair sample.
const STRIDE: usize = 37;
/// Each village of a replicate follows Halton's sequence in a base of its own.
const BASES: [usize; VILLAGES_PER_DISTRICT as usize] = [3, 7, 11, 13];
/// Only this many of a year's sites, those with most positives, are considered for the worst.
const MOST_CANDIDATES: usize = 16;
/// Stands for a village that has never been surveyed.
pub(super) const NEW_VILLAGE: SurveyLocation = SurveyLocation::Village(usize::MAX, Selection::FollowUp);

/// For each rank from 0 to 1, an index, with chances in proportion to these weights.
fn quantiles(weights: impl Iterator<Item = f64>) -> Box<dyn Fn(f64) -> usize> {
    let running = |sum: &mut f64, weight: f64| {
        *sum += weight;
        Some(*sum)
    };
    let sums: Vec<f64> = weights.scan(0.0, running).collect();
    Box::new(move |rank| sums.partition_point(|&sum| sum < rank * sums[sums.len() - 1]).min(sums.len() - 1))
}

impl DistrictModel {
    /// Of the sites that were surveyed last, the one least likely to pass, to which a programme returns.
    /// It does not matter whether it failed, as otherwise one more positive could swap it for a better village.
    pub(super) fn known_site(&self, posterior: &Posterior) -> Option<SurveyLocation> {
        let year = |seen: &Observation| seen.survey.result.year;
        let mut sites: Vec<&Observation> =
            self.observations.iter().filter(|seen| seen.place != SurveyLocation::District).collect();
        let latest = sites
            .last()
            .map(|&seen| year(seen))
            .filter(|&latest| !self.is_baseline(latest) && self.is_fitted(latest))?;
        sites.retain(|seen| year(seen) == latest);
        sites.sort_by(|first, second| {
            second.survey.share_positive().total_cmp(&first.survey.share_positive())
        });
        let planned = &self.wanted().next[self.district.rules_in_force().pre_tas_test as usize];
        let chance = |seen: &&Observation| {
            let by_point = posterior.passing_by_point(&planned.returning_to(Some(seen.place)));
            (seen.place, posterior.mean(|point| by_point[point]))
        };
        let worst = sites
            .iter()
            .take(MOST_CANDIDATES)
            .map(chance)
            .min_by(|first, second| first.1.total_cmp(&second.1));
        worst.map(|(site, _)| site)
    }

    /// Villages are drawn evenly through the order of their present mf prevalence. The replicates then differ
    /// little from the posterior, and a worse posterior gives worse villages all through.
    pub(super) fn draw(
        &self,
        posterior: &Posterior,
        known_site: Option<SurveyLocation>,
        replicates: usize,
    ) -> (Vec<TypicalVillage>, DrawnVillages) {
        let point_at = quantiles(posterior.weights.iter().copied());
        let points: Vec<usize> = (0..DISTRICTS)
            .map(|draw| point_at(((draw * STRIDE % DISTRICTS) as f64 + 0.5) / DISTRICTS as f64))
            .collect();
        let mf = &posterior.prevalences.0[self.wanted().present_mf()];
        let mut order: Vec<usize> = (0..mf.len()).collect();
        order.sort_by(|&first, &second| mf[first].total_cmp(&mf[second]));
        let places = [known_site.unwrap_or(NEW_VILLAGE), NEW_VILLAGE]
            .map(|site| posterior.place(site, self.timeline.present_year));
        let villages = |replicate: usize| {
            let mut only = vec![0.0; posterior.weights.len()];
            only[points[replicate % DISTRICTS]] = 1.0;
            let [first, others] = places.each_ref().map(|place| {
                let weights = place.villages(&only);
                quantiles(order.iter().map(|&number| f64::from(weights[number])))
            });
            BASES.map(|base| {
                order[(if base == BASES[0] { &first } else { &others })(halton(replicate + 1, base))] as u32
            })
        };
        let means = posterior.district_means(self.wanted().present_mf());
        let drawn = DrawnVillages {
            district_mf: points.iter().map(|&point| round_to_figures(means[point].into(), 2)).collect(),
            month: self.timeline.month_of(self.timeline.present_year),
            calibration: CALIBRATION.into(),
            seed: self.options.seed,
            never_treated: self.options.never_treated,
            has_known_site: known_site.is_some(),
            numbers: (0..replicates).flat_map(villages).collect(),
        };
        let typical =
            points.iter().enumerate().map(|(draw, &point)| posterior.grid.typical_village(point, draw));
        (typical.collect(), drawn)
    }
}
