use lf_core::country::{Aim, DistrictStrategy};
use lf_core::scenario::{CoEndemic, Vector};
use lf_country::{Choices, GivenFile};

#[test]
fn version_1_of_the_kept_choices_and_files_opens_whole() {
    let stored = r#"{"version":1,"options":{"vector":"culex","coverage_of":"total","seed":1,"present_year":2027},
        "prices":{"per_treatment":0.35,"per_pre_tas":7000,"per_tas":20000.0},"high_risk":0.4,"aim":"dalys","budget":1500000,
        "co_endemic":{"901":"loiasis"},"exceptions":{"902":"twice-yearly"}}"#;
    let choices = Choices::from_stored(stored, 2026).unwrap();
    assert_eq!(
        (choices.options.vector, choices.options.present_year, choices.aim),
        (Vector::Culex, Some(2027), Aim::Dalys)
    );
    assert_eq!((choices.prices.per_treatment, choices.high_risk, choices.budget), (0.35, 0.4, Some(1.5e6)));
    assert_eq!(
        (choices.co_endemic["901"], choices.exceptions["902"]),
        (CoEndemic::Loiasis, DistrictStrategy::TwiceYearly)
    );
    assert_eq!(Choices::from_stored(&choices.to_stored(), 2026), Some(choices));
    assert_eq!(Choices::from_stored(&stored.replace("\"version\":1", "\"version\":2"), 2026), None);

    let files = GivenFile::from_stored(
        r#"{"version":1,"files":[{"name":"a.csv","content":"eJxL1EkCAAHgAPA=","layouts":[]}]}"#,
    )
    .unwrap();
    assert_eq!(files, [GivenFile { name: "a.csv".into(), bytes: b"a,b".into(), layouts: Vec::new() }]);
    assert_eq!(GivenFile::from_stored(&GivenFile::to_stored(&files).unwrap()), Some(files));
}
