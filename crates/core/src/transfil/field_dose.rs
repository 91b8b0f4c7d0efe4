//! What a dose does to one person's worms in the field biology.

use rand::RngExt;

use super::biology::Worms;
use crate::field::FieldBiology;
use crate::random::{Stream, binomial};
use crate::scenario::DrugEffect;

impl FieldBiology {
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
        let mut after = |Worms { fertile, sterile }| {
            let newly_stopped = successes(fertile, stopped, stream);
            let dead =
                successes(newly_stopped, killed, stream) + successes(sterile, stopped * killed, stream);
            Worms { fertile: fertile - newly_stopped, sterile: sterile + newly_stopped - dead }
        };
        [after(worms[0]), after(worms[1])]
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
    use crate::field::CALIBRATED;
    use crate::random::{Origin, Process};
    use crate::scenario::{Drug, Regimen};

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
