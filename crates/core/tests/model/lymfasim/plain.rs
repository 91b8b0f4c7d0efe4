//! The equations of `docs/lymfasim.md`, person by person and worm by worm, to check the kernel against.

use lf_core::Month;
use lf_core::scenario::Model;
use rand::rngs::Xoshiro256PlusPlus as Stream;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_distr::{Gamma, Poisson, Weibull};
use rayon::prelude::*;
use serde_json::json;

use crate::support::{Estimate, MAX_Z, replicates};

const CAP: usize = 400;
const RUNS: u64 = 300;
const SHAPE: f64 = 0.5;
const BITING_RATE: f64 = 1000.0;
const YEARS: usize = 12;

const BAND_ENDS: [f64; 14] = [0., 5., 15., 20., 25., 30., 35., 40., 45., 50., 60., 70., 80., 99.];
const SURVIVAL: [f64; 14] =
    [1.0, 0.8, 0.79, 0.755, 0.737, 0.723, 0.654, 0.605, 0.56, 0.506, 0.487, 0.305, 0.155, 0.0];
const FERTILITY: [f64; 14] = [0., 0., 0., 0.116, 0.23, 0.245, 0.207, 0.147, 0.077, 0.031, 0., 0., 0., 0.];

struct Worm {
    is_female: bool,
    is_sterile: bool,
    matures: Month,
    dies: Month,
}

struct Person {
    is_female: bool,
    born: Month,
    lifespan: f64,
    exposure_index: f64,
    mf: f64,
    pause_ends: Month,
    worms: Vec<Worm>,
}

impl Person {
    fn new(born: Month, stream: &mut Stream) -> Self {
        let draw: f64 = stream.random();
        let band = SURVIVAL.iter().position(|&survival| survival <= draw).unwrap();
        let along = (SURVIVAL[band - 1] - draw) / (SURVIVAL[band - 1] - SURVIVAL[band]);
        Self {
            is_female: stream.random(),
            born,
            lifespan: BAND_ENDS[band - 1] + along * (BAND_ENDS[band] - BAND_ENDS[band - 1]),
            exposure_index: stream.sample(Gamma::new(SHAPE, 1.0 / SHAPE).unwrap()),
            mf: 0.0,
            pause_ends: born,
            worms: Vec::new(),
        }
    }

    fn age(&self, now: Month) -> f64 {
        f64::from(now - self.born) / 12.0
    }

    fn exposure(&self, now: Month) -> f64 {
        self.exposure_index * (0.3 + 0.7 * self.age(now) / 20.0).min(1.0)
    }

    fn mature_worms(&self, now: Month) -> impl Iterator<Item = &Worm> {
        self.worms.iter().filter(move |worm| worm.matures <= now)
    }
}

fn poisson(mean: f64, stream: &mut Stream) -> u32 {
    Poisson::new(mean).map_or(0, |law| stream.sample::<f64, _>(law) as u32)
}

fn begin_year(people: &mut Vec<Person>, now: Month, stream: &mut Stream) {
    let band = |woman: &Person| BAND_ENDS.iter().position(|&end| woman.age(now) < end).unwrap_or(0);
    let births = people.iter().filter(|person| person.is_female).map(|woman| FERTILITY[band(woman)]).sum();
    for _ in 0..poisson(births, stream) {
        people.push(Person::new(now, stream));
    }
    if people.len() > CAP {
        people.shuffle(stream);
        people.truncate((0.95 * people.len() as f64).round() as usize);
    }
}

/// Returns the mean larvae.
fn step(people: &mut Vec<Person>, now: Month, stream: &mut Stream) -> f64 {
    people.retain(|person| person.age(now) < person.lifespan);
    let visitors = if now >= 60 { 0.1 * people.len() as f64 } else { 0.0 };
    let (mut uptake, mut exposure) = (visitors * 0.7 * 0.3 * 4.0, visitors * 0.7);
    for person in people.iter_mut() {
        person.worms.retain(|worm| worm.dies > now);
        let fertile = |is_female| {
            person.mature_worms(now).filter(|worm| !worm.is_sterile && worm.is_female == is_female).count()
        };
        let females = if fertile(false) > 0 && now >= person.pause_ends { fertile(true) } else { 0 };
        person.mf = Some(0.9 * person.mf + 0.58 * females as f64).filter(|&mf| mf >= 1e-4).unwrap_or(0.0);
        uptake += person.exposure(now) * 1.666 * (1.0 - (-(0.027 * person.mf).powf(1.514)).exp());
        exposure += person.exposure(now);
    }
    let larvae = 0.1 * uptake / exposure;
    let nets = if now >= 12 { 1.0 - 0.2 * 0.97 } else { 1.0 };
    let larval_control = if now >= 96 { 0.5 } else { 1.0 };
    let force = if now < -1680 { 0.5 / 12.0 } else { BITING_RATE * nets * larval_control * larvae * 0.00088 };
    for person in people {
        for _ in 0..poisson(force * person.exposure(now), stream) {
            let lifespan: f64 = stream.sample(Weibull::new(135.4, 2.0).unwrap());
            let (matures, dies) = (now + 8, now + lifespan.ceil() as Month);
            person.worms.push(Worm { is_female: stream.random(), is_sterile: false, matures, dies });
        }
    }
    larvae
}

fn give_round(people: &mut [Person], now: Month, stream: &mut Stream) {
    for person in people {
        let compliance = if person.age(now) < 15.0 { 1.0 } else { 0.7 };
        if person.age(now) >= 5.0 && stream.random_bool(0.8 * compliance) {
            (person.mf, person.pause_ends) = (0.1 * person.mf, now + 4);
            person.worms.retain(|_| !stream.random_bool(0.3));
            person.worms.iter_mut().for_each(|worm| worm.is_sterile |= stream.random_bool(0.25));
        }
    }
}

fn measure(people: &[Person], now: Month, larvae: f64) -> [f64; 4] {
    let mean = |value: &dyn Fn(&Person) -> f64| people.iter().map(value).sum::<f64>() / people.len() as f64;
    [
        mean(&|person| 1.0 - (1.0 + person.mf / 0.33).powf(-2.0 * 0.33)),
        mean(&|person| f64::from(u8::from(person.mature_worms(now - 1).any(|worm| worm.is_female)))),
        mean(&|person| person.mature_worms(now - 1).count() as f64),
        larvae,
    ]
}

/// The measures in each year. The founders' ages are long forgotten by the baseline.
fn plain_run(seed: u64) -> Vec<[f64; 4]> {
    let mut stream = Stream::seed_from_u64(seed);
    let mut people: Vec<_> =
        (0..CAP as Month).map(|order| Person::new(-1800 - order * 600 / CAP as Month, &mut stream)).collect();
    let (mut yearly, mut larvae) = (Vec::new(), 0.0);
    for now in -1800..=12 * YEARS as Month {
        if now % 12 == 0 {
            begin_year(&mut people, now, &mut stream);
            yearly.extend((now >= 0).then(|| measure(&people, now, larvae)));
        }
        if [10, 19, 28, 37, 46].contains(&now) {
            give_round(&mut people, now, &mut stream);
        }
        larvae = step(&mut people, now, &mut stream);
    }
    yearly
}

#[test]
#[ignore = "slow: cargo xtask validate runs it"]
fn the_kernel_agrees_with_the_plain_equations_in_mean_and_spread() {
    let drug = json!({ "mf_killed": 0.9, "worms_killed": 0.3, "survivors_sterilised": 0.25, "suppression_months": 4 });
    let fast = replicates(json!({
        "model": "lymfasim", "replicates": RUNS, "years": YEARS,
        "setting": {
            "population": CAP, "k": SHAPE, "blood_volume": 40,
            "migration": { "start_month": 60, "visitors": 0.1, "mf_prevalence": 0.3 },
        },
        "lymfasim": { "monthly_biting_rate": BITING_RATE, "exposure_at_birth": 0.3, "larvae_per_visitor": 4 },
        "strategies": [{
            "mda": [{ "start_month": 10, "every_months": 9, "rounds": 5, "coverage": 0.8, "min_age": 5, "drug": drug }],
            "nets": [{ "start_month": 12, "coverage": 0.2 }],
            "vector_reduction": [{ "start_month": 96, "reduction": 0.5 }],
            "adherence": { "adult_compliance": 0.7 },
        }],
    }));
    let plain: Vec<_> = (0..RUNS).into_par_iter().map(plain_run).collect();
    for year in 0..=YEARS {
        for (slot, &measure) in Model::Lymfasim.measures().iter().enumerate() {
            let fast: Vec<f64> = fast.iter().map(|found| found.runs[0].value(year, measure).into()).collect();
            let plain: Vec<f64> = plain.iter().map(|run| run[year][slot]).collect();
            let [fast, plain] = [fast, plain].map(|values| {
                let level = Estimate::of(values.iter().copied());
                [level, Estimate::of(values.iter().map(|value| (value - level.mean).abs()))]
            });
            for (fast, plain) in fast.into_iter().zip(plain) {
                assert!(fast.z_above(plain).abs() < MAX_Z, "{measure:?}, year {year}: {fast:?}, {plain:?}");
            }
        }
    }
}
