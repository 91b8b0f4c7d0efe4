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
