//! Everyone's mf density, and what mosquitoes take up from it.

use core::hint::{black_box, select_unpredictable};

use bytemuck::cast;
use wide::{f32x4, i32x4};

use super::lanes::{AgeFilter, LANES, Saturation, floats, integers, sum, vectors};
use super::worms::{Sex, WormCounts};
use crate::Month;
use crate::scenario::DrugEffect;
use crate::transfil::biology::Parameters;

/// A density this low counts as none: one sample in a million would show it.
const NEGLIGIBLE: f32 = 1e-6;

#[derive(Clone)]
pub struct Microfilariae {
    densities: Vec<f32>,
    /// The last month in which each person's worms make no mf.
    suppressed_until: Vec<Month>,
    /// Beyond this many vectors, nobody has mf or a mated worm.
    active_vectors: usize,
}

impl Microfilariae {
    pub fn new(padded_people: usize) -> Self {
        Self {
            densities: vec![0.0; padded_people],
            suppressed_until: vec![Month::MIN; padded_people],
            active_vectors: 0,
        }
    }

    pub fn density(&self, person: usize) -> f32 {
        self.densities[person]
    }

    pub fn clear(&mut self, person: usize) {
        self.densities[person] = 0.0;
    }

    /// For a newborn.
    pub fn reset(&mut self, person: usize) {
        self.clear(person);
        self.suppressed_until[person] = Month::MIN;
    }

    pub fn suppress(&mut self, person: usize, until: Month) {
        self.suppressed_until[person] = self.suppressed_until[person].max(until);
    }

    pub fn treat(&mut self, attendees: &[bool], effect: &DrugEffect, now: Month) {
        let (surviving, until) = ((1.0 - effect.mf_killed) as f32, now + effect.suppression_months);
        for ((density, suppressed_until), &attends) in
            self.densities.iter_mut().zip(&mut self.suppressed_until).zip(attendees)
        {
            *density *= select_unpredictable(attends, surviving, 1.0);
            *suppressed_until = select_unpredictable(attends, until, Month::MIN).max(*suppressed_until);
        }
    }

    /// Nobody from here on has mf or a mated worm.
    pub fn reach(&self) -> usize {
        LANES * self.active_vectors
    }

    /// Returns the sum of bite risk times uptake.
    #[inline(never)]
    pub fn step(
        &mut self,
        now: Month,
        parameters: &Parameters,
        worms: &mut WormCounts,
        bite_risks: &[f32],
    ) -> f64 {
        let mut active = self.active_vectors.max(worms.take_newly_mated_reach().div_ceil(LANES));
        let (males, females) = (&worms.fertile(Sex::Male)[..active], &worms.fertile(Sex::Female)[..active]);
        let densities = &mut self.densities.as_chunks_mut::<LANES>().0[..active];
        let (suppressed_until, risks) =
            (&vectors(&self.suppressed_until)[..active], &vectors(bite_risks)[..active]);
        let mated = |vector: usize| {
            i32x4::from_array(females[vector]) & i32x4::from_array(males[vector]).simd_gt(i32x4::ZERO)
        };

        let (output, now) = (floats(parameters.mf_per_female_worm as f32), integers(now));
        let (survival, negligible) =
            black_box((floats(1.0 - parameters.rates.mf_death_rate as f32), floats(NEGLIGIBLE)));
        let saturation = Saturation::new(parameters.rates.uptake_slope / parameters.rates.uptake_ceiling);
        let needs_company = parameters.vector.description().has_facilitation;
        let weighted = sum(active, |vector| {
            let breeding = mated(vector) & now.simd_gt(i32x4::from_array(suppressed_until[vector]));
            let mut density =
                f32x4::from_array(densities[vector]) * survival + breeding.round_float() * output;
            let has_mf = density.simd_gt(negligible);
            density &= has_mf;
            densities[vector] = density.to_array();
            if !has_mf.any() {
                return f32x4::ZERO;
            }
            let uptake = saturation.of(density);
            f32x4::from_array(risks[vector]) * if needs_company { uptake * uptake } else { uptake }
        });

        while active > 0 && densities[active - 1] == [0.0; LANES] && mated(active - 1) == i32x4::ZERO {
            active -= 1;
        }
        self.active_vectors = active;
        parameters.rates.uptake_ceiling * weighted
    }

    /// The expected number of people whose blood sample holds mf.
    pub fn positives(&self, filter: &AgeFilter, sampled_volumes: f64) -> f64 {
        let densities = vectors(&self.densities);
        let detection = Saturation::new(sampled_volumes);
        sum(self.active_vectors, |vector| {
            detection.of(f32x4::from_array(densities[vector])) & cast::<_, f32x4>(filter.mask(vector))
        })
    }

    pub fn is_barren(&self) -> bool {
        self.active_vectors == 0
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.densities) + size_of_val(&*self.suppressed_until)
    }
}
