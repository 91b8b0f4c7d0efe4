//! A country's districts, against the simulations of Compare and against theory. All places and figures are invented.

use std::sync::LazyLock;

use lf_core::country::{
    Assessment, Assessor, District, DistrictStrategy, Medicine, Precision, Prices, REPLICATES, Status,
    Totals, borrow, donors,
};
use lf_core::fit::Options;
use lf_core::records::{PastYear, SurveyKind, Test};
use lf_core::scenario::{CoEndemic, Drug, Named, Regimen, WarningKind};
use lf_core::{Cause, Scenario, simulate};

use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::district::{failing, records, spot_check, survey};
use crate::support::{Kernel, MAX_Z};

static ASSESSOR: LazyLock<Assessor> = LazyLock::new(|| Assessor::new(Options::default()));

fn treating() -> District {
    District::new(records([spot_check("Dimba", 2021, 5), spot_check("Lokwe", 2021, 6)]), Status::Treating)
}

fn stopped() -> District {
    let later = [
        spot_check("Dimba", 2019, 0),
        spot_check("Lokwe", 2019, 0),
        survey("", SurveyKind::Tas1, 2021, Test::Antigen, 0, 1600),
    ];
    District::new(records(later), Status::Stopped)
}

fn first_look(district: &District) -> Assessment {
    ASSESSOR.assess(district, None, Precision::FirstLook).unwrap()
}

#[test]
fn a_district_with_a_failed_site_has_compares_own_chances_years_and_costs() {
    let district = District::new(failing(), Status::Treating);
    let found = ASSESSOR.assess(&district, None, Precision::Full).unwrap();
    let compared =
        simulate(&Scenario::from_bytes(found.scenario.as_bytes()).unwrap(), 12, &Kernel::Fast).unwrap();
    let first = &compared.strategies[0];
    let (risk, passing) = (1.0 - first.under_by_year[0].chance.estimate, first.passing[0].pre_tas);
    let standard_error = |deviation: f64| deviation / (REPLICATES as f64).sqrt();
    assert!(
        (found.risk - risk).abs() <= MAX_Z * standard_error((risk * (1.0 - risk)).sqrt()),
        "{}, {risk}",
        found.risk
    );
    let gap = found.pre_tas.chance_of_passing - passing.mean;
    assert!(
        gap.abs() <= MAX_Z * standard_error((passing.upper - passing.lower) / 3.29),
        "{gap}, {passing:?}"
    );
    assert_eq!(found.projections.len(), 4);
    for (projection, summary) in found.projections.iter().zip(&compared.strategies) {
        assert_eq!(projection.success, summary.success.estimate);
        assert_eq!(
            projection.stop_years[1],
            summary.stopping.as_ref().and_then(|stopping| Some(stopping.median_year? as i32))
        );
        let cost = Totals::of(&district, &found, projection.strategy, Prices::default()).unwrap().cost().mean;
        assert!((cost - summary.bill.total_cost()).abs() < 0.01, "{cost}, {:?}", summary.bill);
    }
}

#[test]
fn a_failed_district_ranks_first_and_a_survey_changes_no_risk_on_average() {
    let found = [District::new(failing(), Status::Treating), treating(), stopped()]
        .map(|district| first_look(&district));
    assert!(
        found[0].risk > found[1].risk && found[1].risk > found[2].risk,
        "{:?}",
        found.each_ref().map(|found| found.risk)
    );
    for Assessment { risk, pre_tas, .. } in found {
        assert!(pre_tas.risk_if_passed < risk && risk < pre_tas.risk_if_failed);
        let passing = pre_tas.chance_of_passing;
        assert!(
            (passing * pre_tas.risk_if_passed + (1.0 - passing) * pre_tas.risk_if_failed - risk).abs() < 1e-9
        );
    }
}

#[test]
fn a_district_without_surveys_borrows_from_its_own_kind_and_says_so() {
    let (failed, stopped) = (District::new(failing(), Status::Treating), stopped());
    let (high, low) = (first_look(&failed), first_look(&stopped));
    let lenders = [[(&failed, &high); 3], [(&stopped, &low); 3]].concat();
    let risks = [Status::Treating, Status::Stopped].map(|status| {
        let mut unsurveyed = District::new(records([]), status);
        unsurveyed.records.surveys.clear();
        assert_eq!(
            ASSESSOR.assess(&unsurveyed, None, Precision::FirstLook).unwrap_err().cause,
            Cause::NoSurveys
        );
        let found =
            ASSESSOR.assess(&unsurveyed, borrow(&unsurveyed, &lenders), Precision::FirstLook).unwrap();
        assert_eq!(found.warnings, [WarningKind::Borrowed.about(0, 3)]);
        assert_eq!(Scenario::from_bytes(found.scenario.as_bytes()).unwrap().warnings, found.warnings);
        found.risk
    });
    assert!(risks[0] > risks[1], "{risks:?}");
    assert!(borrow(&failed, &lenders).is_none());
    let many: Vec<&District> = (0..1000).map(|place| if place < 5 { &failed } else { &stopped }).collect();
    let chosen = donors(many.into_iter().enumerate());
    assert_eq!((&chosen[..6], chosen.len()), (&[0, 1, 2, 3, 4, 5][..], 53));
}

#[test]
fn only_a_passed_tas_counts_as_stopping() {
    let mut paused = treating().records;
    paused.history.truncate(5);
    assert_eq!(
        [stopped().records, paused, failing()].each_ref().map(Status::of),
        [Status::Stopped, Status::Treating, Status::Treating]
    );
}

#[test]
fn any_records_give_sound_figures() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for case in 0..16 {
        let mut records = records([]);
        let round = |year| PastYear {
            year,
            drug: Regimen::ALL.choose(&mut random).copied(),
            coverage: Some(random.random_range(0.0..1.5)),
            net_use: None,
        };
        records.history = (2010..2010 + case % 4 * 2).map(round).collect();
        let any_survey = |number: i32| {
            let (kind, examined) = (
                *SurveyKind::ALL.choose(&mut random).unwrap(),
                *[1, 300, 20_000].choose(&mut random).unwrap(),
            );
            let (test, positive) = (
                if kind.is_tas() || number % 2 == 0 { Test::Antigen } else { Test::Mf },
                [0, examined / 30, examined][random.random_range(0..3_usize)],
            );
            survey(
                ["Dimba", ""][number as usize % 2],
                kind,
                random.random_range(2008..2020),
                test,
                positive,
                examined,
            )
        };
        records.surveys = (0..=case % 5).map(any_survey).collect();
        let district = District::new(
            records,
            [Status::Treating, Status::Stopped, Status::NotStarted][case as usize % 3],
        );
        let found = ASSESSOR
            .assess(&district, None, if case < 2 { Precision::Full } else { Precision::FirstLook })
            .unwrap();
        let years = found.projections.iter().flat_map(|projection| &projection.years);
        let shares = [
            found.risk,
            found.pre_tas.chance_of_passing,
            found.pre_tas.risk_if_failed,
            found.chance_of_passing_tas,
            found.mf_prevalence.upper,
        ];
        let mut shares = shares
            .into_iter()
            .chain(years.flat_map(|year| [year.stopped, year.in_need, year.under_threshold]));
        assert!(shares.all(|share| (0.0..=1.0).contains(&share)), "case {case}: {district:?}");
    }
}

#[test]
fn no_strategy_ever_has_an_unsafe_drug() {
    for present in Regimen::ALL.iter().copied().map(Some).chain([None]) {
        let mut records = records([]);
        records.history.iter_mut().for_each(|past| past.drug = present);
        let mut district = District::new(records, Status::Treating);
        let is_outdated = matches!(present, Some(Regimen::Dec | Regimen::DecIvermectin));
        let usual = if is_outdated { Some(Regimen::Da) } else { present.or(Some(Regimen::Albendazole)) };
        assert_eq!(district.regimen(DistrictStrategy::Yearly), usual);
        for &disease in CoEndemic::ALL {
            district.co_endemic = disease;
            assert_eq!(
                district.strategies().any(|strategy| strategy == DistrictStrategy::Ida),
                disease == CoEndemic::Neither
            );
            for &strategy in DistrictStrategy::ALL {
                assert!(
                    district.regimen(strategy).is_none_or(|regimen| disease.allows(Drug::Named(regimen)))
                );
                let order = district.tablet_order(strategy);
                assert!(
                    matches!(disease, CoEndemic::Neither | CoEndemic::OnchocerciasisElsewhere)
                        || order.of(Medicine::Dec) == 0.0
                );
                assert!(
                    disease != CoEndemic::Loiasis
                        || order.of(Medicine::Ivermectin) + order.of(Medicine::Moxidectin) == 0.0
                );
            }
        }
    }
}

#[test]
fn tablets_follow_whos_request_form() {
    let mut district = treating();
    (district.records.population, district.co_endemic) = (Some(100_000), CoEndemic::Neither);
    // 89.0% of the model's people are five or older, and 95.5% are two or older. Under IDA, those between take DA.
    let [targeted, under_ida] =
        [DistrictStrategy::Yearly, DistrictStrategy::Ida].map(|strategy| district.people_targeted(strategy));
    assert!(
        (targeted - 88_980.0).abs() < 10.0 && (under_ida - 95_460.0).abs() < 10.0,
        "{targeted} and {under_ida}"
    );
    assert_eq!(
        district.tablet_order(DistrictStrategy::Ida).0,
        [under_ida, 2.8 * targeted, 2.5 * under_ida, 0.0].map(f64::round)
    );
    assert_eq!(
        district.tablet_order(DistrictStrategy::TwiceYearly).0,
        [2.0 * targeted, 2.0 * (2.8 * targeted).round(), 0.0, 0.0]
    );
    assert_eq!(district.tablet_order(DistrictStrategy::NoRounds).0, [0.0; 4]);
}
