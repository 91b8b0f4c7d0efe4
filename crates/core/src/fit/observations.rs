//! A district's records as binomial observations.

use super::summary_statistic::{Sample, Share, SummaryStatistic, share_reaching};
use super::{District, Options};
use crate::parameter::BLOOD_VOLUME;
use crate::records::{MfCount, Records, SurveyResult, Test};
use crate::transfil::STANDARD_BLOOD_VOLUME;
use crate::{Ages, Cause, Problem};

/// Children carry fewer mf, so their counts are compared with children's.
const AGE_CLASSES: [Ages; 2] = [Ages::between(0, 14), Ages::at_least(15)];
/// The edges between classes of mf count, per 20 µl. One female worm keeps up about 10.
const COUNT_EDGES: [f64; 8] = [6.0, 16.0, 35.0, 80.0, 180.0, 400.0, 1000.0, 3000.0];
const MOST_STATISTICS: usize = 2000;

pub struct Observations {
    pub test: Test,
    /// Surveys after this year are left out.
    pub last_year: i32,
    pub statistics: Vec<SummaryStatistic>,
    /// Each with the number of its statistic. Sites surveyed alike share one.
    pub observations: Vec<(usize, Share)>,
    /// The counts above zero. Zeros would repeat what the surveys say.
    pub count_groups: Vec<(Sample, Vec<u32>)>,
}

fn age_class(count: &MfCount) -> Ages {
    count.age.map_or(Ages::ALL, |age| AGE_CLASSES[usize::from(age > AGE_CLASSES[0].oldest)])
}

/// The first item that `is_it`, which is `new` if there was none. `None` once the list is too long.
fn entry<T>(items: &mut Vec<T>, is_it: impl Fn(&T) -> bool, new: T) -> Option<&mut T> {
    let place = items.iter().position(is_it).unwrap_or(items.len());
    if place == items.len() && place <= MOST_STATISTICS {
        items.push(new);
    }
    items.get_mut(place)
}

pub fn sample_of(survey: &SurveyResult, district: &District) -> Sample {
    Sample {
        month: district.month_of(survey.year),
        ages: Ages::between(survey.age_from, survey.age_to),
        blood_volume: survey.blood_volume,
    }
}

impl Observations {
    /// `records` have been completed.
    pub fn new(records: &Records, district: &District, options: Options) -> Result<Self, Problem> {
        let test = if records.surveys.iter().any(|survey| survey.test.finds_mf()) {
            Test::Mf
        } else {
            Test::Antigen
        };
        let surveys = || records.surveys.iter().filter(|survey| survey.test == test);
        let first_year = surveys().map(|survey| survey.year).min().unwrap_or(0);
        let last_year = if options.first_survey_only { first_year } else { district.present_year };
        let mut data = Self {
            test,
            last_year,
            statistics: Vec::new(),
            observations: Vec::new(),
            count_groups: Vec::new(),
        };

        for survey in surveys().filter(|survey| survey.year <= last_year) {
            let share = Share { successes: survey.positive.into(), trials: survey.examined.into() };
            data.observe(SummaryStatistic::Positive(sample_of(survey, district)), share)?;
        }
        if data.observations.iter().all(|(_, share)| share.successes == 0.0) {
            return Err(Cause::NoPositives.into());
        }

        let mut groups = Vec::new();
        for count in records.counts.iter().filter(|count| count.count > 0) {
            let year = count.year.unwrap_or(first_year);
            if year > district.present_year
                || count.blood_volume.is_none_or(|volume| !BLOOD_VOLUME.allows(volume))
            {
                return Err(Cause::ImpossibleCount { year }.into());
            }
            if year <= last_year {
                let sample = Sample {
                    month: district.month_of(year),
                    ages: age_class(count),
                    blood_volume: count.blood_volume,
                };
                let group = entry(&mut groups, |(other, _)| *other == sample, (sample, Vec::new()));
                group.ok_or(Cause::TooManyEntries { most: MOST_STATISTICS })?.1.push(count.count);
            }
        }
        for (sample, counts) in &groups {
            data.observe_counts(*sample, counts)?;
        }
        Ok(Self { count_groups: groups, ..data })
    }

    /// A multinomial over classes of count is a chain of binomials: of those who reach a class, how many pass it.
    fn observe_counts(&mut self, sample: Sample, counts: &[u32]) -> Result<(), Problem> {
        let scale = sample.blood_volume.unwrap_or(STANDARD_BLOOD_VOLUME) / STANDARD_BLOOD_VOLUME;
        let mut from = 1;
        for to in COUNT_EDGES.map(|edge| (edge * scale).ceil() as u32) {
            let share = share_reaching(counts, from, to);
            if to > from && share.trials > 0.0 {
                self.observe(SummaryStatistic::CountReaches(sample, from, to), share)?;
                from = to;
            }
        }
        Ok(())
    }

    fn observe(&mut self, statistic: SummaryStatistic, share: Share) -> Result<(), Problem> {
        let number =
            self.statistics.iter().position(|&asked| asked == statistic).unwrap_or(self.statistics.len());
        if number == MOST_STATISTICS {
            return Err(Cause::TooManyEntries { most: MOST_STATISTICS }.into());
        }
        if number == self.statistics.len() {
            self.statistics.push(statistic);
        }
        self.observations.push((number, share));
        Ok(())
    }
}
