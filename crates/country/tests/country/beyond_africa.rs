use lf_core::country::{DistrictStrategy, Medicine, Rule, SurveyTest};
use lf_core::scenario::{CoEndemic, Parasite, Vector};
use lf_country::{Choices, National, questions, risk_report, work_report};
use lf_wording::Catalogue;

use crate::support::*;

const SURVEYS: &str = "district,site,year,survey,test,age_from,age_to,examined,positive
Tasi,,2025,TAS-1,mf,20,,3150,6
Lua,,2025,TAS1,Brugia Rapid,6,7,1550,3
Tolu,Apai,2016,mapping,mf,5,,500,30
Fa,Sale,2016,mapping,mf,5,,500,30
";

fn history(more: &str) -> String {
    let districts = [
        ("Tasi", "IDA", 2022..2025),
        ("Lua", "DA", 2018..2025),
        ("Tolu", "IDA", 2025..2027),
        ("Fa", "DA", 2024..2027),
    ];
    let rows = districts
        .into_iter()
        .flat_map(|(name, drug, years)| years.map(move |year| format!("{name},{year},{drug},80,1200000\n")));
    rows.fold("district,year,drug,coverage_percent,Population\n".to_owned(), |csv, row| csv + &row) + more
}

fn islands(more: &str) -> National {
    let national = in_year(&[SURVEYS, &history(more)], YEAR);
    with_choices(&national, |choices| {
        choices.options.vector = Vector::Aedes;
        choices.vectors.insert(key(&national, "Lua"), Vector::Anopheles);
        choices.parasites.insert(key(&national, "Lua"), Parasite::Brugia);
    })
}

#[test]
fn each_district_is_planned_under_its_own_rules() {
    let national = islands("");
    assert_eq!(
        [steps(&national, "Tasi"), steps(&national, "Lua")],
        ["27 iis2, 29 iis3?", "27 tas2, 29 tas3?"]
    );
    assert!(steps(&national, "Tolu").starts_with("27 treat, 27 ems"), "{}", steps(&national, "Tolu"));
    let work = national.carrying_on().work;
    let sample = |name: &str| {
        let sample = work
            .iter()
            .filter(|row| row.districts == [place(&national, name)])
            .find_map(|row| row.sample)
            .unwrap();
        (sample.test, sample.samples, sample.people_in_each, sample.cut_off)
    };
    // An impact survey's unit has at most 500,000 people, so 1.2 million make three.
    assert_eq!(sample("Tasi"), (SurveyTest::AntigenThenMf, 3, 3150, 31));
    assert_eq!(sample("Tolu"), (SurveyTest::AntigenThenMf, 9, 300, 2));
    assert_eq!(sample("Lua").0, SurveyTest::Antibody);
    assert_eq!(sample("Fa").1, 4);
    assert_eq!(Choices::from_stored(&national.choices.to_stored(), YEAR).unwrap(), national.choices);
    for words in every_language() {
        let text =
            format!("{:?}", work_report::listings(&national, &national.carrying_on(), YEAR, 99, &words));
        assert!(text.contains("IIS2") && !text.contains("\"{") && !text.contains("{$"), "{text}");
    }
    assert!(
        risk_report::warnings(&national, &Catalogue::english())[0]
            .contains("no testing on Brugia, Aedes and IDA")
    );
}

#[test]
fn under_ida_small_children_are_ordered_no_ivermectin() {
    let national = islands("");
    let work = national.carrying_on().work;
    let row =
        work.iter().find(|row| row.districts == [place(&national, "Tolu")] && row.round.is_some()).unwrap();
    let takers = |medicine: Medicine| (row.tablets.of(medicine) / medicine.tablets_per_person()).round();
    assert_eq!([Medicine::Albendazole, Medicine::Dec].map(takers), [row.people; 2]);
    assert!((0.85..0.97).contains(&(takers(Medicine::Ivermectin) / row.people)));
}

#[test]
fn onchocerciasis_in_one_district_rules_out_ida_in_all_and_the_editor_agrees() {
    let offers_ida = |national: &National| {
        Rule::IdaWhereSafe.strategy(national.row(place(national, "Fa")).district, false)
            == DistrictStrategy::Ida
    };
    let (free, national) = (islands(""), islands("Lima,2026,IA,80,50000\n"));
    assert!(offers_ida(&free) && !offers_ida(&national));
    let index = place(&national, "Fa");
    assert!(
        questions::of_district(&national, national.row(index), &Catalogue::english())
            .concat()
            .contains("needs DEC")
    );
    let (records, options) = national.inputs(index);
    assert_eq!(records.co_endemic, Some(CoEndemic::OnchocerciasisElsewhere));
    assert_eq!(national.choices_after_edit(index, &records, options), national.choices);
    let corrected = with_choices(&national, |choices| {
        _ = choices.co_endemic.insert(key(&national, "Lima"), CoEndemic::Neither)
    });
    assert!(offers_ida(&corrected));
}
