//! One kind of round, ready to be given.

use bytemuck::cast;
use wide::{f32x4, i32x4};

use crate::Month;
use crate::attendance::Turnout;
use crate::lanes::{floats, integers};
use crate::scenario::{ADULT_FROM_YEARS, Adherence, Drug, DrugEffect, Mda, Model, PlannedCoverage};

#[derive(Debug)]
pub struct Treatment {
    pub(crate) drug: Drug,
    /// A round that states its own youngest age gives everyone the same drug.
    pub(crate) drug_of_small_children: Option<Drug>,
    /// As published. TRANSFIL's field biology has its own effect for the drug.
    pub effect: DrugEffect,
    /// Of the people who are otherwise never treated.
    pub(crate) share_reached: f32,
    pub is_ida: bool,
    /// The share of all people treated on average.
    pub expected_share: f64,
    share_of_eligible: f64,
    youngest: Month,
    /// `None` if they attend as adults do.
    children: Option<Turnout>,
    adults: Turnout,
}

impl Treatment {
    /// With TRANSFIL's ages.
    pub fn new(mda: Mda, adherence: &Adherence) -> Self {
        Self::in_model(mda, adherence, Model::Transfil)
    }

    pub fn in_model(mda: Mda, adherence: &Adherence, model: Model) -> Self {
        Self::with_outreach(mda, adherence, model, 0.0)
    }

    /// `share_reached` of the never-treated attend as the others do, over and above the planned coverage.
    pub(crate) fn with_outreach(mda: Mda, adherence: &Adherence, model: Model, share_reached: f64) -> Self {
        let reached =
            Adherence { never_treated: adherence.never_treated * (1.0 - share_reached), ..*adherence };
        let gain = (1.0 - reached.never_treated) / (1.0 - adherence.never_treated);
        let reach = PlannedCoverage::in_model(mda, model);
        let turnout = |compliance: f64| Turnout::new(&reached, reach.of_eligible * compliance * gain);
        let adults = turnout(adherence.adult_compliance);
        let alike = adherence.child_compliance == adherence.adult_compliance;
        Self {
            drug: mda.drug,
            drug_of_small_children: mda.drug.for_small_children().filter(|_| mda.min_age.is_none()),
            effect: mda.drug.effect(),
            share_reached: share_reached as f32,
            is_ida: mda.drug.is_ida(),
            expected_share: PlannedCoverage::treated_in_model(mda, adherence, model) * gain,
            share_of_eligible: reach.of_eligible,
            youngest: 12 * mda.eligible_from_age() as Month,
            children: (!alike).then(|| turnout(adherence.child_compliance)),
            adults,
        }
    }

    /// A person's chance of being treated, by age in months and rank in willingness.
    pub fn chance(&self, age: Month, willingness: f32, rounds_before: u32) -> f32 {
        self.chances(integers(age), floats(willingness), rounds_before).to_array()[0]
    }

    /// The same, for four people.
    #[inline(always)]
    pub(crate) fn chances(&self, ages: i32x4, willingness: f32x4, rounds_before: u32) -> f32x4 {
        let is_under = |months: Month| cast::<_, f32x4>(ages.simd_lt(integers(months)));
        let mut chances = self.adults.chances(willingness, rounds_before);
        if let Some(children) = &self.children {
            let of_children = children.chances(willingness, rounds_before);
            chances = is_under(12 * ADULT_FROM_YEARS as Month).select(of_children, chances);
        }
        chances & !is_under(self.youngest)
    }

    /// The planned coverage at an age in months.
    pub(crate) fn mean_chance(&self, age: Month) -> f64 {
        if age < self.youngest { 0.0 } else { self.share_of_eligible }
    }

    pub fn depends_on_willingness(&self) -> bool {
        self.children.iter().chain([&self.adults]).any(Turnout::depends_on_willingness)
    }
}
