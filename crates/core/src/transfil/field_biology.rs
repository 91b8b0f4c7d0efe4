//! TRANSFIL's second biology, whose constants follow programmes' surveys and drug trials.
//! `docs/transfil.md` explains each constant.

use rand::RngExt;

use super::biology::Worms;
use crate::random::{Stream, binomial};
use crate::scenario::{Drug, DrugEffect, Regimen};

/// By a dose of IA, DA or IDA. It is assumed: the records only say that it is nearly all.
const MF_KILLED: f64 = 0.996;

/// A dose *stops* a worm when it kills it or sterilises it for good.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FieldBiology {
    /// The mean, for breeding and sterilised worms alike.
    pub worm_lifespan_years: f64,
    /// The age from which people are bitten as much as adults.
    pub full_exposure_years: f64,
    /// The share of people with breeding worms whose blood never holds mf.
    pub amicrofilaraemic: f64,
    /// The mf that one breeding female keeps up in a millilitre of night blood. What mosquitoes take
    /// up for each worm stays as published, so people with too few mf to be found still infect them.
    pub mf_per_female_per_ml: f64,
    /// The share of reported net use that protects as the published model's nets do.
    pub effective_net_use: f64,
    /// The chance that one worm is enough for the older card test (ICT). The test strip (FTS) finds any.
    pub card_test_per_worm: f64,
    pub worms_stopped_by_ia: f64,
    pub worms_stopped_by_da: f64,
    /// Where IDA did best. Where it did worst, it was no better than IA.
    pub worms_stopped_by_ida: f64,
    /// Of the worms that IA stops, the share that die. The others go on making antigen.
    pub killed_by_ia: f64,
    /// The same for the regimens with DEC.
    pub killed_by_dec: f64,
    /// The share of doses that stop either all of a person's worms or none.
    pub all_or_none_doses: f64,
}

impl FieldBiology {
    /// The least and the most that IDA's trials support.
    pub fn worms_stopped_by_ida_range(&self) -> (f64, f64) {
        let least = self.worms_stopped_by_da.min(self.worms_stopped_by_ia);
        (least, self.worms_stopped_by_ida.max(least))
    }

    /// `ida_rank` runs from 0, for IDA's worst trials, to 1 for its best. Drugs that have not
    /// been calibrated keep their published effects.
    pub fn effect(&self, drug: Drug, ida_rank: f64) -> DrugEffect {
        let (least, most) = self.worms_stopped_by_ida_range();
        let (stopped, killed, suppression_months) = match drug {
            Drug::Named(Regimen::Ia) => (self.worms_stopped_by_ia, self.killed_by_ia, 9),
            Drug::Named(Regimen::Da) => (self.worms_stopped_by_da, self.killed_by_dec, 6),
            Drug::Named(Regimen::Ida) => (least + ida_rank * (most - least), self.killed_by_dec, 9),
            Drug::Named(Regimen::IdaCautious) => (self.worms_stopped_by_da, self.killed_by_dec, 9),
            _ => return drug.effect(),
        };
        let worms_killed = stopped * killed;
        DrugEffect {
            mf_killed: MF_KILLED,
            worms_killed,
            survivors_sterilised: (stopped - worms_killed) / (1.0 - worms_killed),
            suppression_months,
        }
    }

    /// One person's males and females after a dose.
    pub(super) fn after_dose(
        &self,
        worms: [Worms; 2],
        effect: &DrugEffect,
        stream: &mut Stream,
    ) -> [Worms; 2] {
        let mean_stopped = 1.0 - (1.0 - effect.worms_killed) * (1.0 - effect.survivors_sterilised);
        let is_all_or_none = stream.random::<f64>() < self.all_or_none_doses;
        let stopped =
            if is_all_or_none { f64::from(stream.random::<f64>() < mean_stopped) } else { mean_stopped };
        if stopped == 0.0 {
            return worms;
        }
        let killed = effect.worms_killed / mean_stopped;
        worms.map(|Worms { fertile, sterile }| {
            let newly_stopped = successes(fertile, stopped, stream);
            let dead =
                successes(newly_stopped, killed, stream) + successes(sterile, stopped * killed, stream);
            Worms { fertile: fertile - newly_stopped, sterile: sterile + newly_stopped - dead }
        })
    }
}

/// A binomial draw. For the few worms that most people have, one draw each is the quicker way.
fn successes(trials: u32, chance: f64, stream: &mut Stream) -> u32 {
    if trials > 40 {
        return binomial(trials, chance, stream);
    }
    (0..trials).map(|_| u32::from(stream.random::<f64>() < chance)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::district::CALIBRATED;
    use crate::random::{Origin, Process};

    #[test]
    fn a_dose_stops_and_kills_the_stated_shares_however_its_effect_varies() {
        const DOSES: u32 = 20_000;
        let mut stream = Origin { seed: 1, replicate: 0, attempt: 0 }.stream(Process::Drug);
        for (all_or_none_doses, fertile) in [(0.0, 3), (0.5, 3), (1.0, 3), (0.5, 60)] {
            let biology = FieldBiology {
                all_or_none_doses,
                worms_stopped_by_ia: 0.6,
                killed_by_ia: 0.25,
                ..CALIBRATED.biology
            };
            let effect = biology.effect(Drug::Named(Regimen::Ia), 0.0);
            let (mut breeding, mut alive) = (0, 0);
            for _ in 0..DOSES {
                let [males, _] = biology.after_dose([Worms { fertile, sterile: 0 }; 2], &effect, &mut stream);
                (breeding, alive) = (breeding + males.fertile, alive + males.total());
            }
            for (left, expected) in [(breeding, 0.4), (alive, 0.85)] {
                // No share of a person's worms varies more than one worm's fate does.
                let standard_error = (expected * (1.0 - expected) / f64::from(DOSES)).sqrt();
                let share = f64::from(left) / f64::from(DOSES * fertile);
                assert!((share - expected).abs() < 4.0 * standard_error, "{share}, not {expected}");
            }
        }
    }
}
