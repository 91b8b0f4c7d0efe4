use lf_core::country::{Medicine, WorkTotals};
use lf_core::district::WorkAction;
use lf_core::scenario::{CoEndemic, DistrictStage, Named};
use lf_country::data_tables::{DataTable, Value};
use lf_country::{National, plan_report, questions, work_tables, workbook};
use lf_wording::Catalogue;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::support::*;

const HEADINGS: &str = "ADMIN0,ADMIN1,IUs_NAME,IU_ID,Year,PopTot,PopPreSAC,PopSAC,PopAdult,Endemicity,PopReq,PopTrg,EpiCov,Cum_MDA,MDA,MDA_scheme\n";

fn ordered(national: &National, is_firm: bool) -> [f64; 3] {
    let tablets = WorkTotals::of(&national.carrying_on().work, national.year(), is_firm).tablets;
    [Medicine::Albendazole, Medicine::Ivermectin, Medicine::Dec].map(|medicine| tablets.of(medicine))
}

#[test]
fn the_invented_country_has_every_stage_and_each_gets_what_the_rules_require() {
    let national = example();
    assert!(
        DistrictStage::ALL
            .iter()
            .all(|&stage| national.rows().iter().any(|row| row.district.stage() == stage))
    );
    let expected = [
        ("Sabara", ""),
        ("Belewa", "27 treat, 28 treat, 29 treat"),
        ("Ikoro", "27 treat, 28 treat, 29 pre-tas, 29 treat?, 29 tas1?"),
        ("Tamuri", "27 treat, 28 pre-tas, 28 treat?, 28 tas1?, 29 treat?"),
        ("Nandewe", "27 tas1, 27 treat?, 28 treat?, 29 treat?, 29 pre-tas?, 29 tas2?"),
        ("Pelundi", "28 tas2"),
        ("Vandira", "27 tas2, 29 tas3?"),
        ("Gansoro", "28 tas3"),
        ("Korumi", "27 surveillance"),
        ("Hambela", ""),
        ("Rusaki", "27 treat, 28 treat?, 29 treat?"),
    ];
    assert_eq!(
        expected.map(|(name, _)| (name, steps(&national, name))),
        expected.map(|(name, steps)| (name, steps.to_owned()))
    );
}

#[test]
fn a_round_targets_those_who_require_it_and_are_old_enough_by_the_districts_own_ages() {
    let file = format!(
        "{HEADINGS}Examplia,Centre,Bogo,1,2026,1000000,100000,250000,600000,Endemic (under MDA),300000,240000,80,3,1,ALB+IVM"
    );
    let national = in_year(&[&file], YEAR);
    assert_eq!(ordered(&national, true), [255_000.0, 714_000.0, 0.0]);
    let grown = with_choices(&national, |choices| {
        (choices.work.growth, choices.work.buffer) = (0.02, 0.1);
        choices.work.stock.0[Medicine::Albendazole as usize] = 50_000.0;
    });
    let order = grown.choices.work.order(grown.carrying_on().order, Medicine::Albendazole);
    assert_eq!([order.needed, order.buffer, order.to_order], [260_100.0, 26_010.0, 236_110.0]);
}

#[test]
fn a_district_that_awaits_its_survey_is_contingent_and_out_of_the_order() {
    let file = format!(
        "{HEADINGS}Examplia,Centre,Ango,1,2025,100000,10000,30000,50000,Endemic (under MDA),100000,80000,80,6,1,ALB+IVM
Examplia,Centre,Ango,1,2026,100000,10000,30000,50000,Endemic (pending IA),0,0,0,6,0,Not delivered"
    );
    let national = in_year(&[&file], YEAR);
    assert_eq!([ordered(&national, true), ordered(&national, false)], [[0.0; 3], [80_000.0, 224_000.0, 0.0]]);
    assert!(steps(&national, "Ango").starts_with("27 pre-tas, 27 treat?"));
}

#[test]
fn a_pre_tas_that_is_due_only_on_rounds_of_unknown_coverage_comes_with_a_question() {
    let file = format!(
        "{HEADINGS}Examplia,Centre,Bogo,1,2026,100000,10000,25000,60000,Endemic (under MDA),100000,80000,80,6,1,ALB+IVM"
    );
    assert!(questions::all(&in_year(&[&file], YEAR), &Catalogue::english())[0].contains("unknown coverage"));
}

#[test]
fn a_disease_chosen_for_the_country_holds_for_later_districts_but_not_over_a_correction() {
    let first = national(&[&history()]);
    let mut choices = first.choices.clone();
    choices.co_endemic_everywhere = Some(CoEndemic::Loiasis);
    let later = read(&[&history(), &(history() + "Nuru,2021,DA,70,50000\n")]).unwrap();
    let later = National::new(later.into(), choices);
    assert!(later.rows().len() == 6 && ordered(&later, true)[1..] == [0.0; 2]);
    let corrected = with_choices(&later, |choices| {
        _ = choices.co_endemic.insert(key(&later, "Dimba"), CoEndemic::Onchocerciasis)
    });
    assert!(ordered(&corrected, true)[1] > 0.0 && ordered(&corrected, true)[2] == 0.0);
}

#[test]
fn a_blank_drug_and_a_failed_tas2_are_listed_with_their_questions() {
    let history = history().replace("Dimba,2018,IA", "Dimba,2018,");
    let surveys = SURVEYS.to_owned() + "Lokwé,,2023,TAS2,antigen,1600,40,,,\n";
    let national = in_year(&[&surveys, &history], 2023);
    let asked = questions::all(&national, &Catalogue::english()).join("\n");
    assert!(asked.contains("Dimba: ") && asked.contains("LOKWE: TAS2 failed in 2023"), "{asked}");
    assert!(
        steps(&national, "Dimba").starts_with("23 treat,")
            && steps(&national, "LOKWE").starts_with("23 treat?")
    );
}

#[test]
fn districts_of_one_evaluation_unit_share_a_tas_sized_for_them_all() {
    let apart = example();
    let together = with_choices(&apart, |choices| {
        choices.evaluation_units.extend(["Efala", "Maribo"].map(|name| (key(&apart, name), "Two".into())))
    });
    let rows = |national: &National| {
        let due = national
            .carrying_on()
            .work
            .into_iter()
            .filter(|row| (row.step.year, row.step.action) == (YEAR, WorkAction::Tas3));
        due.map(|row| (row.districts.len(), row.sample.unwrap().samples)).collect::<Vec<_>>()
    };
    assert_eq!(rows(&apart).len(), 2);
    assert_eq!(rows(&together).iter().map(|(districts, _)| *districts).collect::<Vec<_>>(), [2]);
}

fn column<'a>(table: &'a DataTable, name: &str) -> impl Iterator<Item = &'a Value> {
    let place = table.columns.iter().position(|column| *column == name).unwrap();
    table.rows.iter().map(move |row| &row[place])
}

#[test]
fn every_total_is_the_sum_of_its_rows_whatever_is_chosen() {
    let (usual, words, mut random) = (example(), Catalogue::english(), Xoshiro256PlusPlus::seed_from_u64(1));
    for _ in 0..20 {
        let national = with_choices(&usual, |choices| {
            choices.work.growth = random.random_range(0.0..0.04);
            choices.work.gaps.before_tas3 = random.random_range(2..=4);
            choices.prices.per_treatment = random.random_range(0.1..2.0);
            choices.options.present_year = Some(YEAR + random.random_range(0..3));
            for entry in &usual.country.districts {
                choices
                    .co_endemic
                    .insert(entry.place.key.clone(), CoEndemic::ALL[random.random_range(0..3_usize)]);
            }
        });
        let tables = work_tables::all(&national, &national.plans(None), None, &words);
        let table = |name: &str| tables.iter().find(|table| table.name == name).unwrap();
        let periods =
            |name: &str| column(table(name), "year").zip(column(table(name), "is_firm")).collect::<Vec<_>>();
        for name in ["order_albendazole", "order_ivermectin", "order_dec", "tests", "cost"] {
            for (period, total) in periods("totals").into_iter().zip(column(table("totals"), name)) {
                let own = periods("work")
                    .into_iter()
                    .zip(column(table("work"), name))
                    .filter(|(other, _)| *other == period);
                let sum: f64 = own.filter_map(|(_, value)| value.number()).sum();
                assert!((sum - total.number().unwrap()).abs() < 1e-6, "{name} in {period:?}");
            }
        }
        let first = |name: &str| column(table(name), "order_albendazole").next().unwrap().number();
        let by_district = column(table("orders"), "order_albendazole").filter_map(Value::number).sum::<f64>();
        assert_eq!([first("plans"), Some(by_district)], [first("totals"); 2]);
    }
}

#[test]
fn the_workbook_has_formulas_the_budget_the_exceptions_and_years_beyond_the_plans() {
    let (mut national, words) = (assessed(), Catalogue::english());
    national.choices.short_budget = Some(1_234_567.0);
    national.choices.exceptions.insert(key(&national, "Dimba"), lf_core::country::DistrictStrategy::Outreach);
    let plans = national.plans(None);
    let bytes = workbook(
        &plan_report::notes(&national, &plans, &words),
        &work_tables::all(&national, &plans, None, &words),
        &words,
    )
    .unwrap();
    let sheets = lf_workbook::read(&bytes).unwrap();
    let text = |name: &str| {
        sheets
            .iter()
            .find(|(title, _)| title == name)
            .unwrap()
            .1
            .iter()
            .map(|row| row.join("|") + "\n")
            .collect::<String>()
    };
    assert!(
        text("Choices and corrections").contains("1234567")
            && text("Choices and corrections").contains("Exception|Dimba|Reach the never-treated")
    );
    assert!(text("Districts").contains("after 2036"));
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    let totals = sheets.iter().position(|(title, _)| title == "Work plan totals").unwrap() + 1;
    let xml = std::io::read_to_string(archive.by_name(&format!("xl/worksheets/sheet{totals}.xml")).unwrap())
        .unwrap();
    assert!(xml.contains("<f>SUMIFS('Work plan'!$I:$I,'Work plan'!$D:$D,A2,'Work plan'!$F:$F,B2)</f>"));
    assert!(
        text("Work plan")
            .starts_with("District|ID|Region|Year|Action|Firm|Needed if|People|To order: albendazole")
    );
}
