//! Everyone's mf density, and what mosquitoes take up from it.

use core::hint::black_box;

use bytemuck::cast;
use wide::{f32x4, i32x4};

use super::sweeps::{AgeFilter, Saturation, sum_where};
use super::worms::{Sex, WormCounts};
use crate::Month;
use crate::lanes::{LANES, floats, integers, mask_of, vectors};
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

    /// `attendees` is padded to whole vectors.
    pub fn treat(&mut self, attendees: &[[bool; LANES]], effect: &DrugEffect, now: Month) {
        let surviving = floats((1.0 - effect.mf_killed) as f32);
        let until = integers(now + effect.suppression_months);
        let people = self.densities.as_chunks_mut().0.iter_mut().zip(self.suppressed_until.as_chunks_mut().0);
        for ((densities, suppressed_until), &attends) in people.zip(attendees) {
            let (attends, density) = (mask_of(attends), f32x4::from_array(*densities));
            *densities = cast::<_, f32x4>(attends).select(density * surviving, density).to_array();
            let before = i32x4::from_array(*suppressed_until);
            *suppressed_until = attends.select(until.max(before), before).to_array();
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
        let mut densities = &mut self.densities.as_chunks_mut::<LANES>().0[..active];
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
        let renew = |densities: &mut &mut [[f32; LANES]], vector: usize| {
            let breeding = mated(vector) & now.simd_gt(i32x4::from_array(suppressed_until[vector]));
            let density = f32x4::from_array(densities[vector]) * survival + breeding.round_float() * output;
            let has_mf = density.simd_gt(negligible);
            densities[vector] = (density & has_mf).to_array();
            has_mf.any()
        };
        let weighted = sum_where(active, &mut densities, renew, |densities, vector| {
            let uptake = saturation.of(f32x4::from_array(densities[vector]));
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
        let densities = &vectors(&self.densities)[..self.active_vectors];
        let (detection, density) = (Saturation::new(sampled_volumes), |at| f32x4::from_array(densities[at]));
        let has_mf = |_: &mut (), vector: usize| density(vector).simd_gt(f32x4::ZERO).any();
        sum_where(densities.len(), &mut (), has_mf, |_, vector| {
            detection.of(density(vector)) & cast::<_, f32x4>(filter.mask(vector))
        })
    }

    pub fn is_barren(&self) -> bool {
        self.active_vectors == 0
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.densities) + size_of_val(&*self.suppressed_until)
    }
}
