//! A district's stage and usual plans, from its records alone. All places and figures are invented.

use lf_core::district::{Circumstance, District, DistrictStrategy};
use lf_core::fit::Options;
use lf_core::records::{
    Decision, DistrictRecords, PastYear, Report, ReportedStatus, SiteSurvey, SurveyKind, Test,
};
use lf_core::scenario::{Basis, CoEndemic, DistrictStage, Named, Regimen, StoppingRules};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};

use crate::district::{failing, spot_check, survey};

use DistrictStage::*;
use SurveyKind::{Mapping, Tas, Tas1, Tas2, Tas3};

fn treated(
    years: impl IntoIterator<Item = i32>,
    surveys: impl IntoIterator<Item = SiteSurvey>,
) -> DistrictRecords {
    let mut records = DistrictRecords::default();
    let round = |year| PastYear { year, drug: Some(Regimen::Ia), coverage: Some(0.75), net_use: None };
    (records.history, records.surveys) =
        (years.into_iter().map(round).collect(), surveys.into_iter().collect());
    records
}

fn reported(mut records: DistrictRecords, status: ReportedStatus, year: i32) -> DistrictRecords {
    records.report = Some(Report { status, year });
    records
}

fn tas(kind: SurveyKind, year: i32, positive: u32) -> SiteSurvey {
    survey("", kind, year, Test::Antigen, positive, 1600)
}

fn sites(year: i32, positive: u32) -> [SiteSurvey; 2] {
    [spot_check("Dimba", year, positive), spot_check("Lokwe", year, 0)]
}

fn mapped(positive: u32) -> [SiteSurvey; 2] {
    [("Abala", positive), ("Bendu", 0)]
        .map(|(site, positive)| survey(site, Mapping, 2020, Test::Antigen, positive, 100))
}

fn district(records: DistrictRecords) -> District {
    District::of(records, Options::default())
}

#[track_caller]
fn assert_stage(records: DistrictRecords, stage: DistrictStage, basis: Basis, rounds_owed: u32) {
    let progress = district(records).progress;
    assert_eq!(
        (progress.standing.stage, progress.standing.basis, progress.rounds_owed),
        (stage, basis, rounds_owed)
    );
}

#[test]
fn an_untreated_district_goes_by_its_mapping() {
    assert_stage(treated([], mapped(0)), NotEndemic, Basis::Mapping, 0);
    assert_stage(treated([], mapped(1)), NotStarted, Basis::Mapping, 0);
    assert_stage(reported(treated([], []), ReportedStatus::Endemic, 2022), NotStarted, Basis::Report, 0);
    assert_stage(
        reported(treated([], mapped(5)), ReportedStatus::NotEndemic, 2022),
        NotEndemic,
        Basis::Report,
        0,
    );
    assert_stage(
        reported(treated([], mapped(5)), ReportedStatus::NotEndemic, 2019),
        NotStarted,
        Basis::Mapping,
        0,
    );
    // With no history, a clear site may have been treated for years.
    assert_stage(treated([], sites(2020, 0)), Unclear, Basis::TooFewRecords, 0);
}

#[test]
fn a_failure_is_owed_two_years_of_rounds() {
    for (last_round, owed) in [(2019, 2), (2020, 1), (2021, 0)] {
        assert_stage(treated(2010..=last_round, sites(2020, 20)), Failed, Basis::PreTas, owed);
    }
    assert_stage(treated((2010..=2020).chain([2020]), sites(2020, 20)), Failed, Basis::PreTas, 1);
    assert_stage(treated(2010..2020, [tas(Tas1, 2020, 30)]), Failed, Basis::Tas1, 2);
    assert_stage(treated(2010..2016, [tas(Tas1, 2016, 0), tas(Tas, 2018, 30)]), Failed, Basis::Tas2, 0);
    // Other sites that pass the next year do not answer for the one that failed.
    let others = [spot_check("Morabe", 2021, 0), spot_check("Oreka", 2021, 0)];
    assert_stage(treated(2010..=2020, sites(2020, 20).into_iter().chain(others)), Failed, Basis::PreTas, 1);
}

#[test]
fn sites_decide_only_after_five_years_of_rounds() {
    for positive in [0, 20] {
        assert_stage(treated(2017..2020, sites(2020, positive)), Treating, Basis::Rounds, 0);
    }
    assert_stage(treated(2015..2020, sites(2020, 0)), AwaitingSurvey, Basis::PreTas, 0);
    assert_stage(treated((2017..2020).chain(2017..2020), sites(2020, 0)), Treating, Basis::Rounds, 0);
    assert_stage(treated(2015..2020, [spot_check("Dimba", 2020, 0)]), Treating, Basis::Rounds, 0);
    assert_stage(treated(2015..2025, sites(2020, 0)), Treating, Basis::Rounds, 0);
    let with = |years: Vec<i32>, change: fn(&mut PastYear)| {
        let mut records = treated(years, sites(2020, 0));
        records.history.iter_mut().for_each(change);
        district(records).stage()
    };
    assert_eq!(with((2015..2020).collect(), |round| round.coverage = Some(0.6)), Treating);
    assert_eq!(with(vec![2018, 2019], |round| round.drug = Some(Regimen::Ida)), AwaitingSurvey);
    let albendazole = |round: &mut PastYear| round.drug = Some(Regimen::Albendazole);
    assert_eq!(with((2010..2020).collect(), albendazole), Treating);
    assert_eq!(with((2015..2020).chain(2015..2020).collect(), albendazole), AwaitingSurvey);

    let mut relaxed = StoppingRules::default();
    relaxed.counts_every_round = true;
    assert!(treated((2017..2020).chain(2017..2020), []).progress(&relaxed).has_enough_rounds);
}

#[test]
fn each_passed_tas_moves_a_district_on_whatever_an_older_report_says() {
    let passed = |kinds: &[SurveyKind]| {
        treated(2010..2016, (2016..).step_by(2).zip(kinds).map(|(year, &kind)| tas(kind, year, 2)))
    };
    assert_stage(passed(&[Tas, Tas]), PassedTas2, Basis::Tas2, 0);
    assert_stage(passed(&[Tas1, Tas2, Tas3]), PassedTas3, Basis::Tas3, 0);
    assert_stage(reported(passed(&[Tas1]), ReportedStatus::Endemic, 2015), PassedTas1, Basis::Tas1, 0);
    let same_year = sites(2016, 20).into_iter().chain([tas(Tas1, 2016, 0)]);
    assert_stage(treated(2010..2016, same_year), PassedTas1, Basis::Tas1, 0);
    assert_stage(reported(passed(&[]), ReportedStatus::Stopped, 2022), Stopped, Basis::Report, 0);
    assert_stage(
        reported(passed(&[]), ReportedStatus::AwaitingSurvey, 2022),
        AwaitingSurvey,
        Basis::Report,
        0,
    );
}

#[test]
fn the_programmes_decision_and_target_outrank_a_guessed_cut_off() {
    let stage = |positive, change: fn(&mut SiteSurvey)| {
        let mut survey = survey("", Tas1, 2016, Test::Antigen, positive, 1750);
        change(&mut survey);
        district(treated(2010..2016, [survey])).stage()
    };
    assert_eq!(stage(19, |_| {}), PassedTas1);
    assert_eq!(stage(19, |tas| tas.target_sample = Some(1556)), Failed);
    assert_eq!(stage(25, |tas| tas.decision = Some(Decision::Passed)), PassedTas1);
    assert_eq!(stage(0, |tas| tas.decision = Some(Decision::Failed)), Failed);
}

#[test]
fn records_that_conflict_are_unclear_and_keep_their_treatment() {
    let resurgent = [tas(Tas3, 2020, 0), survey("Dimba", SurveyKind::Site, 2023, Test::Mf, 9, 300)];
    for (records, basis) in [
        (treated(2010..2022, [tas(Tas1, 2016, 0)]), Basis::TreatedAfterTas),
        (treated(2010..2016, resurgent), Basis::InfectedAfterTas),
        (
            reported(treated(2010..2016, sites(2016, 20)), ReportedStatus::Stopped, 2022),
            Basis::StoppedAfterFailure,
        ),
    ] {
        let district = district(records);
        assert_eq!((district.stage(), district.progress.standing.basis), (Unclear, basis));
        assert_eq!(district.carrying_on(), DistrictStrategy::Yearly);
    }
}

#[test]
fn the_stage_chooses_the_plans_and_a_district_keeps_its_frequency() {
    use DistrictStrategy::*;
    let plans = |records| district(records).usual_strategies();
    assert_eq!(plans(failing()), [Yearly, TwiceYearly, Outreach, NoRounds]);
    assert_eq!(plans(treated(2010..2016, [tas(Tas1, 2016, 0)])), [NoRounds]);
    assert_eq!(plans(treated([], mapped(0))), [NoRounds]);
    let twice = district(treated([2018, 2019, 2019], []));
    assert_eq!(
        (twice.usual_strategies(), twice.rounds_per_year(Outreach)),
        (vec![TwiceYearly, Outreach, NoRounds], 2)
    );

    let mut untreated = treated([], mapped(9));
    let asked = district(untreated.clone());
    assert!(
        asked.question_about_drugs().is_some()
            && asked.regimen(asked.carrying_on()) == Some(Regimen::Albendazole)
    );
    untreated.co_endemic = Some(CoEndemic::Neither);
    assert_eq!(district(untreated.clone()).question_about_drugs(), None);
    assert_eq!(plans(untreated), [Yearly, TwiceYearly, Outreach, Ida, NoRounds]);
}

#[test]
fn a_failure_is_set_beside_what_the_records_show() {
    let mut records = failing();
    records.history.retain(|round| round.year != 2011);
    records.history[2].coverage = Some(0.5);
    let baseline = records.surveys[0].clone();
    assert_eq!(
        district(records).circumstances(),
        [
            Circumstance::HighBaseline(baseline),
            Circumstance::MissedYears(vec![2011]),
            Circumstance::LowCoverage(vec![2007]),
            Circumstance::FailedAgain(vec!["Dimba".into()]),
        ]
    );
}

#[test]
fn neither_the_order_of_rows_nor_a_worse_survey_ever_ends_treatment() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for case in 0..3000 {
        let first = random.random_range(2005..2020);
        let mut records = treated(first..random.random_range(first..2024), []);
        for number in 0..random.random_range(1..6) {
            let (kind, test) =
                (*SurveyKind::ALL.choose(&mut random).unwrap(), *Test::ALL.choose(&mut random).unwrap());
            let (year, positive) =
                (random.random_range(2004..2025), *[0, 2, 40].choose(&mut random).unwrap());
            records.surveys.push(survey(&format!("Site {number}"), kind, year, test, positive, 400));
        }
        let status = ReportedStatus::ALL.choose(&mut random).copied().filter(|_| case % 2 == 0);
        records.report = status.map(|status| Report { status, year: 2024 });
        let before = district(records.clone());
        records.surveys.shuffle(&mut random);
        records.history.shuffle(&mut random);
        assert_eq!(district(records.clone()).progress, before.progress, "case {case}");
        let latest = records.surveys.iter_mut().max_by_key(|survey| survey.result.year).unwrap();
        // Much antigen in an impact survey is no failure. Without its mf, that survey decides nothing.
        if latest.kind.is_impact_survey() && !latest.result.test.finds_mf() {
            continue;
        }
        latest.result.positive = 160;
        let is_settled = before.progress.standing.basis != Basis::TooFewRecords;
        let after = district(records);
        assert!(
            !(is_settled && before.stage().needs_treatment()) || after.stage().needs_treatment(),
            "case {case}: {before:?}"
        );
    }
}
