//! Real histories in the short form.

use lf_analysis::{Entry, FormField, ShortForm, Today};
use lf_core::district::District;
use lf_core::records::SurveyKind;
use lf_core::scenario::{DistrictStage, Regimen};
use lf_wording::Catalogue;

const TODAY: Today = Today { year: 2026, month: 12 };

fn form(years: &str, surveys: &[[&str; 3]]) -> ShortForm {
    let mut form = ShortForm::default();
    form.set(Entry::TreatedYears, years.into());
    form.set(Entry::Coverage, "70%".into());
    for (number, typed) in surveys.iter().enumerate() {
        FormField::of_survey(number)
            .into_iter()
            .zip(typed)
            .for_each(|(field, &text)| form.set(field, text.into()));
    }
    form
}

fn district(form: &ShortForm) -> District {
    let reading = form.read_fields(TODAY, &Catalogue::english());
    let inputs = reading.inputs.unwrap_or_else(|| panic!("{:?}", reading.problems));
    District::of(inputs.records, inputs.options)
}

#[test]
fn a_history_of_two_drugs_and_many_surveys_is_read_and_kept() {
    let surveys = [
        ["2003", "mf", "9%"],
        ["2026", "iis1", "5 of 3150"],
        ["2018", "tas1", "45 of 1600"],
        ["2025", "ems", "1 of 300"],
    ];
    let form = form("2004-2018 DA, 2019-2025 IDA 80% except 2020", &surveys);
    let district = district(&form);
    let kinds: Vec<_> = district.records.surveys.iter().map(|survey| survey.kind).collect();
    assert_eq!(kinds, [SurveyKind::Mapping, SurveyKind::Tas1, SurveyKind::Ems, SurveyKind::Iis1]);
    assert_eq!(district.stage(), DistrictStage::PassedTas1);
    let rounds: Vec<_> =
        district.rounds().map(|round| (round.drug.unwrap(), round.coverage.unwrap())).collect();
    assert_eq!(rounds, [vec![(Regimen::Da, 0.7); 15], vec![(Regimen::Ida, 0.8); 6]].concat());
    let remarks = form.read(TODAY, &Catalogue::english()).remarks;
    assert!(
        remarks[&Entry::TreatedYears].ends_with("That is 15 of DA (2004–2018) and 6 of IDA (2019–2025).")
    );
    let kept: ShortForm = serde_json::from_str(&serde_json::to_string(&form).unwrap()).unwrap();
    assert_eq!((kept.survey_rows(), kept), (4, form));
}

#[test]
fn a_site_that_failed_is_not_hidden_by_others_of_its_year() {
    let sites = [["2025", "ems", "0 of 300"], ["2025", "ems", "0 of 300"], ["2025", "ems", "5 of 300"]];
    assert_eq!(district(&form("2022-2024 IDA", &sites)).stage(), DistrictStage::Failed);
    assert_eq!(district(&form("2022-2024 IDA", &sites[..2])).stage(), DistrictStage::AwaitingSurvey);
}

#[test]
fn a_test_that_cannot_find_the_parasite_is_refused() {
    let mut form = form("2015-2020 DA", &[["2014", "antigen", "9%"]]);
    form.set(FormField::Parasite, "brugia".into());
    let reading = form.read(TODAY, &Catalogue::english());
    assert!(
        reading.inputs.is_none()
            && reading.problems[&Entry::FirstTest].contains("does not suit the parasite")
    );
}
