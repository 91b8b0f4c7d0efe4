use std::sync::{Arc, LazyLock};

use lf_core::country::{Assessor, Precision};
use lf_country::{Choices, Country, National, RecordFile};
use lf_import::{Sheet, Table};
use lf_wording::Catalogue;

pub const ESPEN_UNITS: &str = include_str!("../../../import/tests/files/espen-units.csv");
pub const ESPEN_SITES: &str = include_str!("../../../import/tests/files/espen-sites.csv");

pub const SURVEYS: &str = "district,site,year,survey,test,examined,positive,blood_ul,Latitude,Longitude
Dimba,Abala,2014,sentinel,mf,500,90,60,10.1,-1.5
Dimba,Abala,2021,sentinel,mf,400,14,60,10.1,-1.5
Lokwé,Morabe,2014,sentinel,mf,500,20,60,10.6,-1.1
Lokwé,,2021,TAS1,antigen,1600,0,,,
=Savu <b>,Ando,2014,sentinel,mf,500,60,60,10.9,-1.9
=Savu <b>,Belu,2021,spot-check,mf,400,3,60,0,0
Wendu,Kara,2014,sentinel,mf,50,60,60,,
";

/// Oreka has no survey, and Wendu an impossible one.
pub fn history() -> String {
    let districts = [
        ("Dimba", "IA", 300_000),
        ("LOKWE", "IA", 150_000),
        ("=Savu <b>", "DA", 90_000),
        ("Oreka", "ALB", 60_000),
        ("Wendu", "IA", 70_000),
    ];
    let rows = districts.iter().flat_map(|(name, drug, people)| {
        (2014..2022).map(move |year| format!("{name},{year},{drug},75,{}\n", people + year - 2021))
    });
    rows.fold("district,year,drug,coverage_percent,Population\n".into(), |csv, row| csv + &row)
}

pub fn read(texts: &[&str]) -> Result<Country, String> {
    let file = |(text, number): (&&str, u32)| RecordFile {
        name: format!("{number}.csv"),
        tables: Table::all_in(vec![Sheet::from_text(text.as_bytes()).unwrap()]).unwrap(),
    };
    Country::read(
        &texts.iter().zip(1..).map(file).collect::<Vec<_>>(),
        &Default::default(),
        &Catalogue::english(),
    )
    .map_err(|refusal| refusal.text)
}

pub fn national(texts: &[&str]) -> National {
    National::new(Arc::new(read(texts).unwrap()), Choices::new(2022))
}

pub fn assessed() -> National {
    static ASSESSED: LazyLock<National> = LazyLock::new(|| {
        let mut national = national(&[SURVEYS, &history()]);
        let assessor = Assessor::new(national.options());
        for index in national.stages().concat() {
            national
                .set_outcome(index, Ok(national.job(index, Precision::Full).run(&assessor).unwrap().into()));
        }
        national
    });
    ASSESSED.clone()
}

pub fn key(national: &National, name: &str) -> String {
    national.country.districts.iter().find(|entry| entry.place.name == name).unwrap().place.key.clone()
}

pub const YEAR: i32 = 2027;

/// The history and the surveys of the invented country that the page offers.
pub fn example_files(year: i32) -> [String; 2] {
    let files = lf_country::invented_country(year);
    [0, 1].map(|place| String::from_utf8(files[place].bytes.clone()).unwrap())
}

pub fn in_year(texts: &[&str], year: i32) -> National {
    National::new(Arc::new(read(texts).unwrap()), Choices::new(year))
}

pub fn example() -> National {
    let [history, surveys] = example_files(YEAR);
    in_year(&[&history, &surveys], YEAR)
}

pub fn place(national: &National, name: &str) -> usize {
    national.country.place_of(&key(national, name)).unwrap()
}

pub fn with_choices(national: &National, change: impl FnOnce(&mut Choices)) -> National {
    let mut choices = national.choices.clone();
    change(&mut choices);
    National::new(national.country.clone(), choices)
}

/// A district's rows of the work plan. One that is contingent ends with a question mark.
pub fn steps(national: &National, name: &str) -> String {
    use lf_core::scenario::Named;
    let own =
        national.carrying_on().work.into_iter().filter(|row| row.districts.contains(&place(national, name)));
    let steps = own.map(|row| {
        format!(
            "{} {}{}",
            row.step.year % 100,
            row.step.action.name(),
            if row.step.is_firm() { "" } else { "?" }
        )
    });
    steps.collect::<Vec<_>>().join(", ")
}

pub fn every_language() -> [Catalogue; 3] {
    ["en", "fr", "pt"].map(|language| {
        let folder =
            std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../../www/locales").join(language);
        Catalogue::new(
            language,
            folder
                .read_dir()
                .unwrap()
                .map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap())
                .collect(),
        )
    })
}
