//! Safari 16.4 to 17.0 compiled some vector arithmetic wrongly once it had run for a while (WebKit bug 258302).
//! A worker therefore repeats one small simulation from time to time.

use crate::Scenario;
use crate::job::{Job, Task, transfil_engine};
use crate::scenario::Transmission;

const SCENARIO: &[u8] = br#"{"version": 1, "replicates": 1, "years": 4,
    "setting": {"biology": "field", "population": 100, "k": 0.5, "vector_host_ratio": 40},
    "strategies": [{"mda": [{"rounds": 2, "drug": "IA"}], "nets": [{"coverage": 0.3}]}]}"#;
/// It changes whenever the model's results do, and the test below then gives the new one.
const KNOWN_ANSWER: u32 = 2_256_222_347;

/// The bits of every measure in the last year, mixed.
fn answer() -> Option<u32> {
    let transmission = Transmission { vector_host_ratio: 40.0, importation_rate: 0.0 };
    let job = Job::for_all_replicates(
        Scenario::from_bytes(SCENARIO).ok()?,
        transmission,
        Task::Runs { every_months: 12 },
    );
    let run = transfil_engine(0).answer(&job).ok()?.pop()?.runs.pop()?;
    let measures = job.scenario.model.measures().iter();
    Some(measures.fold(0, |mixed: u32, &measure| mixed.rotate_left(7) ^ run.value(4, measure).to_bits()))
}

/// It takes about a millisecond.
pub fn is_computed_rightly() -> bool {
    answer() == Some(KNOWN_ANSWER)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_known_answer_is_the_models() {
        assert_eq!(super::answer(), Some(super::KNOWN_ANSWER));
    }
}
