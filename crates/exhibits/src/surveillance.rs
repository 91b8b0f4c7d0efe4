//! Testing adults after treatment has stopped: what it costs, what it would find, and what a result would mean.

use lf_core::district::{Surveillance, SurveillanceDesign};
use lf_core::parameter::COST_PER_PRE_TAS;
use lf_wording::Catalogue;

use crate::fit::test_name;
use crate::{Block, say};

/// `villages_over` is a result, real or imagined: the number of villages that were over the cut-off.
pub fn surveillance_blocks(
    outlook: &Surveillance,
    design: SurveillanceDesign,
    per_pre_tas: f64,
    villages_over: u32,
    words: &Catalogue,
) -> [Block; 2] {
    let design = design.with_antigen_if(outlook.has_antigen);
    let chance = |chance: f64| words.numbers.chance(chance.clamp(0.001, 0.999));
    let plan = say!(
        words,
        "surveillance.plan",
        adults = design.adults,
        age = SurveillanceDesign::YOUNGEST_AGE,
        villages = design.villages,
        test = test_name(design.test, words),
        cost = words.money(design.cost(per_pre_tas)),
        finding = chance(outlook.chance_of_finding(design)),
        sensitivity = chance(outlook.sensitivity(design)),
        most = design.cut_off(),
        wrong = chance(outlook.chance_of_false_alarm(design)),
    );
    let after = outlook.after(design, villages_over);
    let result = say!(
        words,
        if villages_over == 0 { "surveillance.clear" } else { "surveillance.alarm" },
        count = villages_over.min(design.villages),
        before = chance(outlook.share_over()),
        after = chance(after.share_over),
        right = chance(after.chance_alarm_is_right),
    );
    [plan, result].map(Block::Text)
}

/// For a reader who cannot choose: the usual design, with no village over the cut-off and with one.
pub fn usual_surveillance(outlook: &Surveillance, words: &Catalogue) -> Vec<Block> {
    let blocks = |over: u32| {
        surveillance_blocks(outlook, SurveillanceDesign::default(), COST_PER_PRE_TAS.default, over, words)
    };
    let ([plan, clear], [_, alarm]) = (blocks(0), blocks(1));
    vec![plan, clear, alarm]
}
