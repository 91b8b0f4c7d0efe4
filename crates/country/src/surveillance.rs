//! Where to test adults in the districts that have stopped.

use lf_core::district::{Surveillance, SurveillanceDesign, spread_villages};
use lf_wording::{Catalogue, Cell, say};

use crate::cells::{Listing, exact, headings};
use crate::work_report::{money, rounded_money};
use crate::{National, Row};

/// The number that is shown until the user gives one.
pub const USUAL_TESTS: u32 = 6000;

impl<'a> Row<'a> {
    /// A district with no survey has only a borrowed figure, which is no ground for choosing it.
    fn surveillance(self) -> Option<&'a Surveillance> {
        self.assessment.filter(|_| !self.is_borrowed())?.surveillance.as_ref()
    }
}

/// One district's share of the tests.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Allocation<'a> {
    pub row: Row<'a>,
    pub design: SurveillanceDesign,
    pub outlook: &'a Surveillance,
}

impl National {
    /// For each district. There are none until every district has been assessed.
    pub(crate) fn surveillance_villages(&self, tests: u32) -> Vec<u32> {
        let (mut villages, design) = (vec![0; self.country.districts.len()], self.choices.work.surveillance);
        if tests > 0 && self.is_complete() {
            let stopped =
                (0..villages.len()).filter_map(|index| Some((index, self.row(index).surveillance()?)));
            let (places, outlooks): (Vec<usize>, Vec<&Surveillance>) = stopped.unzip();
            let spread = spread_villages(&outlooks, design.in_villages(tests / design.adults));
            places.into_iter().zip(spread).for_each(|(index, own)| villages[index] = own);
        }
        villages
    }

    /// From the district where infection is most likely to be found.
    pub fn surveillance(&self) -> Vec<Allocation<'_>> {
        let villages = self.surveillance_villages(self.choices.surveillance_tests.unwrap_or(USUAL_TESTS));
        let allocation = |(index, villages): (usize, u32)| {
            let (row, design) = (self.row(index), self.choices.work.surveillance.in_villages(villages));
            let outlook = row.surveillance().filter(|_| villages > 0)?;
            Some(Allocation { row, design: design.with_antigen_if(outlook.has_antigen), outlook })
        };
        let mut found: Vec<Allocation> = villages.into_iter().enumerate().filter_map(allocation).collect();
        let chance = |own: &Allocation| own.outlook.chance_of_finding(own.design);
        found.sort_by(|first, second| chance(second).total_cmp(&chance(first)));
        found
    }
}

pub fn finding(national: &National, allocations: &[Allocation], words: &Catalogue) -> String {
    let sum = |of: &dyn Fn(&Allocation) -> f64| allocations.iter().map(of).sum::<f64>();
    match allocations {
        [] if national.has_surveys() && !national.is_complete() => say!(words, "country-progress.wait"),
        [] => say!(words, "country-surveillance.none"),
        _ => say!(
            words,
            "country-surveillance",
            people = sum(&|own| own.design.people().into()),
            villages = sum(&|own| own.design.villages.into()),
            districts = allocations.len(),
            cost = rounded_money(
                national,
                sum(&|own| own.design.cost(national.choices.prices.per_pre_tas)),
                words
            ),
            found = (10.0 * sum(&|own| own.outlook.chance_of_finding(own.design))).round() / 10.0,
        ),
    }
}

pub fn listing(national: &National, allocations: &[Allocation], words: &Catalogue) -> Listing {
    let row = |&Allocation { row, design, outlook }: &Allocation| {
        let chance = |chance: f64| Cell::from(words.numbers.chance(chance));
        let cells = vec![
            Cell { text: row.name(), detail: words.stage_name(row.district.progress.standing) },
            exact(design.villages.into(), words),
            exact(design.people().into(), words),
            money(national, design.cost(national.choices.prices.per_pre_tas), words),
            chance(outlook.chance_of_finding(design)),
            chance(outlook.chance_of_false_alarm(design)),
            chance(outlook.after(design, 1).chance_alarm_is_right),
        ];
        (Some(row.index), cells)
    };
    let names = ["district", "villages", "people", "cost", "finding", "false-alarm", "alarm-is-right"];
    Listing::new(
        say!(words, "country-surveillance.table"),
        headings("surveillance-column", &names, words),
        allocations.iter().map(row),
    )
}
