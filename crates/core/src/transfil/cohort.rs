//! Children for a transmission assessment survey.
//!
//! A community of 1,000 holds about 40 children aged 6 or 7, and a survey tests
//! many hundreds from a whole district. So fresh children are simulated, who have
//! lived through this community's recorded bites, nets and rounds. They do not
//! act back on it.

use std::sync::Arc;

use rand::RngExt;

use super::biology::*;
use super::kernel::Exposure;
use crate::attendance::Copula;
use crate::parameter::TAS_MAX_AGE;
use crate::programme::{Treatment, bite_rank, uses_net};
use crate::random::{Stream, binomial, poisson};
use crate::scenario::DrugEffect;
use crate::{Ages, Month};

/// Imported infections are placed mid-way through a period, so periods stay short.
const LONGEST_PERIOD: Month = 12;

/// What the community has been through since the oldest surveyable child was born.
#[derive(Clone, Default)]
pub struct ExposureHistory {
    /// The last is that of the step into the present month.
    exposures: Vec<Exposure>,
    rounds: Vec<(Month, Arc<Treatment>, Doses)>,
    net_use: Vec<(Month, f64)>,
}

/// A stretch of childhood with constant net use, and any round at its end.
struct Period<'a> {
    /// The chance that a worm present at the start lives to the end.
    survival: f64,
    /// Worms of one sex that arrive and live to the end, at average bite risk without a net.
    arriving: f64,
    net_use: f64,
    importation_risk: f64,
    /// Worms of each sex in an imported infection.
    imported: u32,
    age_at_end: Month,
    /// With the number of rounds given before it.
    round: Option<(u32, &'a Treatment, &'a DrugEffect)>,
}

pub struct Cohort<'a> {
    /// One for each month of age.
    childhoods: Vec<Vec<Period<'a>>>,
    bite_risks: &'a [f32],
    copula: Copula,
    parameters: &'a Parameters,
}

impl ExposureHistory {
    pub fn record_month(&mut self, now: Month, exposure: Exposure) {
        if now > -12 * (TAS_MAX_AGE.max as Month + 1) {
            self.exposures.push(exposure);
        }
    }

    pub fn record_round(&mut self, now: Month, treatment: &Arc<Treatment>, doses: Doses) {
        self.rounds.push((now, treatment.clone(), doses));
    }

    pub fn record_net_use(&mut self, now: Month, coverage: f64) {
        self.net_use.push((now, coverage));
    }

    pub fn cohort<'a>(
        &'a self,
        ages: Ages,
        now: Month,
        bite_risks: &'a [f32],
        copula: Copula,
        parameters: &'a Parameters,
    ) -> Cohort<'a> {
        Cohort {
            childhoods: ages.months().map(|age| self.childhood(age, now, parameters)).collect(),
            bite_risks,
            copula,
            parameters,
        }
    }

    /// The share of such children who carry a worm, with no sampling error. It gives every child the
    /// average net use and attendance, which is exact when few are infected. `attending` scales each round's coverage.
    pub fn expected_antigen(
        &self,
        ages: Ages,
        now: Month,
        parameters: &Parameters,
        k: f64,
        attending: f64,
    ) -> f64 {
        let at_age = |age_now: Month| {
            let (worms, imports) = self.expected_infection(age_now, now, parameters, attending);
            // Poisson worms with a gamma bite risk are negative binomial.
            -libm::expm1(-k * libm::log1p(worms / k) - imports)
        };
        let years = ages.youngest..=ages.oldest;
        years.clone().map(|years| at_age(12 * years as Month + 6)).sum::<f64>() / years.count() as f64
    }

    /// The mean worms of a child with the average bite risk, and the child's hazard of an imported infection.
    #[inline(never)]
    fn expected_infection(
        &self,
        age_now: Month,
        now: Month,
        parameters: &Parameters,
        attending: f64,
    ) -> (f64, f64) {
        let (monthly_survival, born) = (libm::exp(-parameters.worm_death_rate), now - age_now);
        let mut rounds = &self.rounds[self.rounds.partition_point(|(month, ..)| *month <= born)..];
        let (mut nets, mut biting) = (&self.net_use[..], 1.0);
        let (mut worms, mut imports, mut age) = (0.0, 0.0, 0);
        for exposure in &self.exposures[self.exposures.len() - age_now as usize..] {
            age += 1;
            while let [(month, coverage), later @ ..] = nets
                && *month < born + age
            {
                (nets, biting) = (later, parameters.rates.feeding_despite_nets(*coverage));
            }
            worms =
                worms * monthly_survival + 2.0 * exposure.force * biting * parameters.exposure_at_age(age);
            imports += exposure.importation_rate;
            if let [(month, treatment, doses), later @ ..] = rounds
                && *month == born + age
            {
                worms *= 1.0 - attending * treatment.mean_chance(age) * doses.at_age(age).worms_killed;
                rounds = later;
            }
        }
        (worms, imports)
    }

    fn childhood(&self, age_now: Month, now: Month, parameters: &Parameters) -> Vec<Period<'_>> {
        // Most infected children have one worm of a sex, and a lone worm survives a month with this chance.
        let monthly_survival = libm::exp(-parameters.worm_death_rate);
        let exposures = &self.exposures[self.exposures.len() - age_now as usize..];
        let born = now - age_now;
        let mut periods = Vec::new();
        let mut start = born;
        while start < now {
            let next_round = (0..).zip(&self.rounds).find(|(_, (month, ..))| *month > start);
            let next_nets = self.net_use.iter().find(|(month, _)| *month > start);
            let ends = [next_round.map(|(_, (month, ..))| *month), next_nets.map(|(month, _)| *month)];
            let end = ends.into_iter().flatten().fold(now.min(start + LONGEST_PERIOD), Month::min);
            let mut period = Period {
                survival: 1.0,
                arriving: 0.0,
                net_use: self
                    .net_use
                    .iter()
                    .rfind(|(month, _)| *month <= start)
                    .map_or(0.0, |(_, coverage)| *coverage),
                importation_risk: 0.0,
                imported: parameters.imported_worms(
                    exposures[(start - born) as usize].vector_host_ratio,
                    (start + end) / 2 - born,
                ),
                age_at_end: end - born,
                round: next_round
                    .filter(|(_, (month, ..))| *month == end)
                    .map(|(before, (_, treatment, doses))| (before, &**treatment, doses.at_age(end - born))),
            };
            for age in start - born + 1..=end - born {
                let exposure = exposures[age as usize - 1];
                period.survival *= monthly_survival;
                period.arriving =
                    period.arriving * monthly_survival + exposure.force * parameters.exposure_at_age(age);
                period.importation_risk += (1.0 - period.importation_risk) * exposure.importation_rate;
            }
            periods.push(period);
            start = end;
        }
        periods
    }
}

impl Cohort<'_> {
    pub fn with_antigen(&self, sample: u32, stream: &mut Stream) -> u32 {
        (0..sample).map(|_| u32::from(self.child_has_worms(stream))).sum()
    }

    fn child_has_worms(&self, stream: &mut Stream) -> bool {
        let childhood = &self.childhoods[stream.random_range(0..self.childhoods.len() as u32) as usize];
        let model = stream.random_range(0..self.bite_risks.len() as u32) as usize;
        let (bite_risk, bite_rank) =
            (f64::from(self.bite_risks[model]), bite_rank(model, self.bite_risks.len()));
        let net_rank = self.copula.net_rank(bite_rank, stream);
        let willingness = self.copula.willingness(bite_rank, net_rank, stream);

        // Sterile worms make antigen too, so the two kinds are not told apart.
        let mut by_sex = [0; 2];
        for period in childhood {
            let net = if uses_net(net_rank, period.net_use) {
                self.parameters.rates.feeds_despite_net
            } else {
                1.0
            };
            let imports = period.importation_risk > 0.0 && stream.random::<f64>() < period.importation_risk;
            for worms in &mut by_sex {
                let (before, survival) = if imports {
                    (period.imported, period.survival.sqrt())
                } else {
                    (*worms, period.survival)
                };
                *worms =
                    binomial(before, survival, stream) + poisson(bite_risk * net * period.arriving, stream);
            }
            if let Some((rounds_before, treatment, effect)) = period.round
                && by_sex != [0, 0]
                && stream.random::<f32>() < treatment.chance(period.age_at_end, willingness, rounds_before)
            {
                let worms = by_sex.map(|fertile| Worms { fertile, sterile: 0 });
                by_sex = self.parameters.after_dose(worms, effect, stream).map(Worms::total);
            }
        }
        by_sex != [0, 0]
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::programme::{Plan, ProgrammeRun};
    use crate::random::Process;
    use crate::transfil::burn_in::endemic_community;
    use crate::transfil::{FastKernel, Transmission};
    use crate::{Ages, Community, Scenario};

    #[test]
    fn childrens_expected_antigen_is_that_of_a_large_communitys_own() {
        let scenario = Scenario::from_value(&json!({
            "version": 1, "setting": { "biology": "field", "population": 200_000, "k": 0.3 },
            "strategies": [{ "mda": [{ "rounds": 12, "drug": "IA" }], "nets": [{ "start_month": 48, "coverage": 0.3 }] }],
        }))
        .unwrap();
        let plan = Plan::new(&scenario, &scenario.strategies[0]);
        let transmission = Transmission { vector_host_ratio: 30.0, importation_rate: 0.0 };
        let community = endemic_community::<FastKernel>(&scenario.setting, transmission, 1, 0).unwrap();
        let origin = community.origin;
        let mut programme_run = ProgrammeRun::new(community, &plan, origin);
        for month in [0, 48, 120] {
            programme_run.advance_to(month);
            let own = programme_run.community.tally(Ages::between(6, 7));
            let found = own.antigen_positive / own.people;
            let expected = programme_run.community.expected_antigen_in_children(Ages::between(6, 7));
            let standard_error = (expected * (1.0 - expected) / own.people).sqrt();
            assert!(
                (found - expected).abs() < 4.0 * standard_error,
                "month {month}: {expected}, not {found}"
            );
        }
    }

    #[test]
    fn surveyed_children_carry_antigen_as_often_as_a_large_communitys_own() {
        const SAMPLE: u32 = 40_000;
        let scenario = Scenario::from_value(&json!({
            "version": 1, "setting": { "population": 200_000, "k": 0.1 },
            "strategies": [{
                "mda": [{ "start_month": 12, "rounds": 4, "coverage": 0.5, "drug": "IA" }],
                "nets": [{ "start_month": 30, "coverage": 0.4 }],
                "adherence": { "scheme": "beta", "correlation": 0.5, "bite_risk_correlation": 0.5, "net_use_correlation": 0.5 },
            }],
        }))
        .unwrap();
        let plan = Plan::new(&scenario, &scenario.strategies[0]);
        let transmission = Transmission { vector_host_ratio: 20.0, importation_rate: 0.0003 };
        let community = endemic_community::<FastKernel>(&scenario.setting, transmission, 1, 0).unwrap();
        let origin = community.origin;
        let (mut programme_run, mut stream) =
            (ProgrammeRun::new(community, &plan, origin), origin.stream(Process::Surveys));
        for (month, ages) in [
            (0, Ages::between(6, 7)),
            (54, Ages::between(6, 7)),
            (54, Ages::between(10, 14)),
            (100, Ages::between(6, 7)),
        ] {
            programme_run.advance_to(month);
            let own = programme_run.community.tally(ages);
            let expected = own.antigen_positive / own.people;
            let surveyed =
                f64::from(programme_run.community.children_with_antigen(ages, SAMPLE, &mut stream))
                    / f64::from(SAMPLE);
            let standard_error =
                (expected * (1.0 - expected) * (1.0 / own.people + 1.0 / f64::from(SAMPLE))).sqrt();
            assert!(
                (surveyed - expected).abs() < 4.0 * standard_error,
                "month {month}: {surveyed}, not {expected}"
            );
        }
    }
}
