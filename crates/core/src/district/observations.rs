//! Surveys as observations: where each was made, and what it asks of a simulated village.

use core::ops::Range;

use super::grid::Selection;
use crate::field::SurveyConstants;
use crate::parameter::TAS_MAX_AGE;
use crate::records::{Assumption, Timeline};
use crate::records::{
    FIRST_CALENDAR_YEAR, MfCount, OLDEST_AGE, SiteSurvey, SurveyKind, SurveyResult, Test, bands_by_survey,
    is_same_round, pooled,
};
use crate::spelling::{is_respelling, squash};
use crate::statistics::normal_cdf;
use crate::transfil::{FastKernel, Transfil};
use crate::villages::observation_model::{LEVELS, ObservationModel, prevalence_at};
use crate::villages::village::USUAL_BLOOD_VOLUME;
use crate::{Ages, Community, Month};

/// Programmes then changed from the card test (ICT) to the test strip (FTS). Few records say which they used.
const CARD_TEST_YEARS: Range<i32> = FIRST_CALENDAR_YEAR..2016;
/// A larger mapping survey with no site, or one made after treatment began, is pooled over many villages.
const MOST_AT_MAPPING_SITE: u32 = 500;
/// Fewer counts than this say nothing of how heavy infections are.
const FEWEST_COUNTS: usize = 5;
/// The card test all but surely finds this many worms.
const MOST_WORMS_COUNTED: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    /// In this many microlitres.
    Mf(f64),
    Antigen,
    /// As the older card test finds it.
    AntigenByCard,
    AntigenInChildren,
    /// Of the people with mf in this many microlitres, the share with at least this many.
    HeavyInfections(f64, u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct SummaryStatistic {
    pub month: Month,
    pub quantity: Quantity,
    /// Each age band, with its share of the sample.
    pub bands: Vec<(Ages, f64)>,
}

impl SummaryStatistic {
    pub fn answer(&self, village: &Transfil<FastKernel>) -> f64 {
        let in_band = |ages: Ages| match self.quantity {
            Quantity::Mf(volume) => village.tally_in_volume(ages, volume).mf_prevalence(),
            Quantity::AntigenInChildren if ages.oldest <= TAS_MAX_AGE.max as u32 => {
                village.expected_antigen_in_children(ages)
            }
            Quantity::Antigen | Quantity::AntigenInChildren => {
                let tally = village.tally(ages);
                tally.per_person(tally.antigen_positive)
            }
            Quantity::AntigenByCard => share_positive_by_card(village, ages),
            Quantity::HeavyInfections(volume, least) => share_heavy(village, volume, least),
        };
        self.bands.iter().map(|&(ages, share)| share * in_band(ages)).sum()
    }
}

#[inline(never)]
fn share_positive_by_card(village: &Transfil<FastKernel>, ages: Ages) -> f64 {
    let missed = village.parameters.field.map_or(0.0, |field| 1.0 - field.card_test_per_worm);
    let (mut found, mut all_missed) = ([0.0; MOST_WORMS_COUNTED + 1], 1.0);
    for chance in &mut found {
        (*chance, all_missed) = (1.0 - all_missed, all_missed * missed);
    }
    let (mut people, mut positive) = (1e-9, 0.0);
    for worms in village.worm_burdens(ages) {
        people += 1.0;
        positive += found[(worms as usize).min(MOST_WORMS_COUNTED)];
    }
    positive / people
}

/// The square root of a Poisson count is near to normal, with a standard deviation of a half.
fn share_heavy(village: &Transfil<FastKernel>, volume: f64, least: u32) -> f64 {
    let (mut heavy, mut carriers) = (0.0, 1e-9);
    for resident in village.residents().iter().filter(|resident| resident.mf_density > 0.0) {
        let mean = f64::from(resident.mf_density) * village.parameters.standard_volumes(volume);
        let found = -libm::expm1(-mean);
        heavy += normal_cdf(2.0 * (mean.sqrt() - (f64::from(least) - 0.25).sqrt())).min(found);
        carriers += found;
    }
    heavy / carriers
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SurveyLocation {
    /// People from all over the district.
    District,
    /// With a number that the village's other surveys share.
    Village(usize, Selection),
}

#[derive(Clone, Debug)]
pub struct Observation {
    /// With its age bands pooled.
    pub survey: SiteSurvey,
    pub place: SurveyLocation,
    pub model: ObservationModel,
    /// Its number among the district's statistics.
    pub statistic: usize,
    /// It is about individual mf counts, and is no survey of prevalence.
    pub is_of_counts: bool,
}

impl Observation {
    /// Whether two surveys of one year share a test, and so share some of their errors.
    pub fn errs_with(&self, other: &Self) -> bool {
        let key = |seen: &Self| (seen.model.test, seen.model.is_tas, seen.is_of_counts);
        key(self) == key(other)
    }

    /// The same survey, at a known site if there is one.
    pub fn returning_to(&self, site: Option<SurveyLocation>) -> Self {
        let model = ObservationModel { is_revisit: site.is_some(), ..self.model };
        Self { place: site.unwrap_or(self.place), model, ..self.clone() }
    }

    /// Its chance of passing at each level of prevalence.
    pub fn passing_by_level(&self, constants: &SurveyConstants) -> Vec<f64> {
        let (cut_off, examined) = (self.survey.cut_off(), self.survey.result.examined);
        (0..LEVELS)
            .map(|level| self.model.chance_of_at_most(constants, prevalence_at(level), cut_off, examined))
            .collect()
    }
}

struct KnownSite {
    name: Option<String>,
    plain: String,
    selection: Selection,
    surveyed: Vec<(i32, Test)>,
}

/// Gathers observations, and the statistics that they ask.
pub struct Collector<'a> {
    timeline: &'a Timeline,
    first_round: Option<i32>,
    sites: Vec<KnownSite>,
    pub statistics: Vec<SummaryStatistic>,
    pub assumptions: Vec<Assumption>,
}

impl<'a> Collector<'a> {
    pub fn new(timeline: &'a Timeline, first_round: Option<i32>) -> Self {
        Self { timeline, first_round, sites: Vec::new(), statistics: Vec::new(), assumptions: Vec::new() }
    }

    pub fn statistic(&mut self, year: i32, quantity: Quantity, bands: Vec<(Ages, f64)>) -> usize {
        let statistic = SummaryStatistic { month: self.timeline.month_of(year), quantity, bands };
        self.statistics.iter().position(|asked| *asked == statistic).unwrap_or_else(|| {
            self.statistics.push(statistic);
            self.statistics.len() - 1
        })
    }

    /// `rows` are in order of year.
    pub fn observe(&mut self, rows: &[SiteSurvey]) -> Vec<Observation> {
        let surveys = bands_by_survey(rows);
        let observation = |bands: &Vec<&SiteSurvey>| {
            // Several unnamed samples of one year are of several villages.
            let is_alone = surveys.iter().filter(|other| is_same_round(other[0], bands[0])).count() == 1;
            let place = self.place_of(bands[0], is_alone);
            self.remember(place, bands[0]);
            self.observation(bands, place)
        };
        surveys.iter().map(observation).collect()
    }

    /// It changes nothing for any other planned survey.
    pub fn plan(&mut self, survey: &SiteSurvey) -> Observation {
        let place = self.place_of(survey, true);
        self.observation(&[survey], place)
    }

    /// For each year and blood volume, how many carriers have at least their median count.
    pub fn observe_counts(&mut self, counts: &[MfCount]) -> Vec<Observation> {
        let key = |count: &MfCount| {
            (count.year.unwrap_or(0), count.blood_volume.unwrap_or(USUAL_BLOOD_VOLUME).to_bits())
        };
        let mut carriers: Vec<&MfCount> = counts.iter().filter(|count| count.count > 0).collect();
        carriers.sort_by_key(|count| (key(count), count.count));
        let groups = carriers.chunk_by(|first, second| key(first) == key(second));
        let observation = |group: &[&MfCount]| {
            let (year, volume) = (key(group[0]).0, f64::from_bits(key(group[0]).1));
            let least = group[group.len() / 2].count.max(2);
            let result = SurveyResult {
                year,
                test: Test::Mf,
                age_from: 0,
                age_to: OLDEST_AGE,
                examined: group.len() as u32,
                positive: group.iter().filter(|count| count.count >= least).count() as u32,
                blood_volume: Some(volume),
            };
            Observation {
                survey: result.into(),
                place: SurveyLocation::District,
                model: ObservationModel::of_site(Test::Mf),
                statistic: self.statistic(
                    year,
                    Quantity::HeavyInfections(volume, least),
                    vec![(Ages::ALL, 1.0)],
                ),
                is_of_counts: true,
            }
        };
        let observations: Vec<_> =
            groups.filter(|group| group.len() >= FEWEST_COUNTS).map(observation).collect();
        let carriers = carriers.len()
            - observations.iter().map(|used| used.survey.result.examined as usize).sum::<usize>();
        self.assumptions
            .extend((carriers > 0).then_some(Assumption::TooFewCounts { carriers, fewest: FEWEST_COUNTS }));
        observations
    }

    fn is_treated(&self, survey: &SiteSurvey) -> bool {
        self.first_round.is_some_and(|first| survey.result.year > first)
    }

    fn place_of(&self, survey: &SiteSurvey, is_alone: bool) -> SurveyLocation {
        let name = survey.site.as_deref().map(squash).unwrap_or_default();
        let is_whole_district = match survey.kind {
            SurveyKind::Unspecified => true,
            SurveyKind::Mapping => self.is_treated(survey) || survey.result.examined > MOST_AT_MAPPING_SITE,
            _ => false,
        };
        let is_pooled = survey.kind.decides_stopping() || survey.kind == SurveyKind::Pooled;
        if is_pooled || (name.is_empty() && is_whole_district && is_alone) {
            return SurveyLocation::District;
        }
        // Two names in one year's results by one test are two villages, however alike they are.
        let is_respelt = |site: &KnownSite| {
            is_respelling(&site.plain, &name)
                && !site.surveyed.contains(&(survey.result.year, survey.result.test))
        };
        let known = self.sites.iter().position(|site| !name.is_empty() && site.plain == name);
        match known.or_else(|| self.sites.iter().position(is_respelt)) {
            Some(number) => SurveyLocation::Village(number, self.sites[number].selection),
            None if survey.kind == SurveyKind::Mapping => {
                SurveyLocation::Village(self.sites.len(), Selection::Mapping)
            }
            None if survey.kind == SurveyKind::Sentinel || survey.result.year <= self.timeline.start_year => {
                SurveyLocation::Village(self.sites.len(), Selection::Sentinel)
            }
            None => SurveyLocation::Village(self.sites.len(), Selection::FollowUp),
        }
    }

    fn was_surveyed_before(&self, place: SurveyLocation, year: i32) -> bool {
        let SurveyLocation::Village(number, _) = place else { return false };
        self.sites.get(number).is_some_and(|site| site.surveyed.iter().any(|&(earlier, _)| earlier < year))
    }

    fn remember(&mut self, place: SurveyLocation, survey: &SiteSurvey) {
        let SurveyLocation::Village(number, selection) = place else { return };
        let name = survey.site.as_deref().map(squash).unwrap_or_default();
        if number == self.sites.len() {
            self.sites.push(KnownSite {
                name: survey.site.clone(),
                plain: name.clone(),
                selection,
                surveyed: Vec::new(),
            });
        }
        let site = &mut self.sites[number];
        site.surveyed.push((survey.result.year, survey.result.test));
        if let (Some(first), Some(second)) =
            (site.name.clone().filter(|_| site.plain != name), survey.site.clone())
        {
            let assumption = Assumption::SameSite { first, second };
            if !self.assumptions.contains(&assumption) {
                self.assumptions.push(assumption);
            }
        }
    }

    fn observation(&mut self, bands: &[&SiteSurvey], place: SurveyLocation) -> Observation {
        let survey = pooled(bands);
        let quantity = match survey.result.test {
            Test::Mf => Quantity::Mf(survey.result.blood_volume.unwrap_or(USUAL_BLOOD_VOLUME)),
            Test::Antigen if survey.kind.is_tas() => Quantity::AntigenInChildren,
            Test::Antigen if CARD_TEST_YEARS.contains(&survey.result.year) => Quantity::AntigenByCard,
            Test::Antigen => Quantity::Antigen,
        };
        let is_tas = quantity == Quantity::AntigenInChildren;
        let model = ObservationModel {
            test: survey.result.test,
            is_tas,
            // A survey with no site and no kind is often that of one village.
            is_pooled: place == SurveyLocation::District && !is_tas && survey.kind != SurveyKind::Unspecified,
            is_revisit: self.is_treated(&survey) && self.was_surveyed_before(place, survey.result.year),
        };
        let band = |SiteSurvey { result, .. }: &&SiteSurvey| {
            (
                Ages::between(result.age_from, result.age_to),
                f64::from(result.examined) / f64::from(survey.result.examined),
            )
        };
        let statistic = self.statistic(survey.result.year, quantity, bands.iter().map(band).collect());
        Observation { survey, place, model, statistic, is_of_counts: false }
    }
}
