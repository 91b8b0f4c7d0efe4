//! Three field sites, each surveyed before and during treatment.
//!
//! The counts come from published studies, as tabulated by Smith, Griswold, Singh, Miri, Eigege, Adelamo,
//! Umaru, Nwodu, Sambo, Kadimbo, Danyobi, Richards and Michael for "Predicting lymphatic filariasis
//! elimination in data-limited settings" (github.com/EdwinMichaelLab/EPIFIL_hindcast, MIT licence).

use super::{OLDEST_AGE, PastYear, Records, SurveyResult, Test};
use crate::named::named;
use crate::scenario::{Regimen, Vector};

named! {
    pub enum Site { Kirare = "kirare", DokanTofa = "dokan-tofa", Giza = "giza" }
}

/// Year, youngest and oldest age, examined, positive.
type Row = (i32, u32, u32, u32, u32);

struct Study {
    blood_volume: f64,
    mf: &'static [Row],
    antigen: &'static [Row],
    drug: Regimen,
    first_year: i32,
    /// Coverage and net use in each year, in percent.
    history: &'static [(f64, f64)],
}

const ALL: u32 = OLDEST_AGE;

#[rustfmt::skip]
const KIRARE: Study = Study {
    blood_volume: 100.0,
    mf: &[
        (2004, 0, 9, 281, 23), (2004, 10, 19, 206, 58), (2004, 20, 29, 111, 42), (2004, 30, 39, 115, 37),
        (2004, 40, 49, 74, 21), (2004, 50, 69, 132, 44), (2005, 0, ALL, 461, 96), (2006, 0, ALL, 438, 69),
        (2007, 0, ALL, 351, 35), (2008, 0, ALL, 302, 39), (2009, 0, ALL, 259, 13), (2010, 0, ALL, 400, 17),
        (2011, 0, ALL, 393, 11), (2013, 0, ALL, 60, 3),
    ],
    antigen: &[
        (2004, 0, ALL, 90, 48), (2005, 0, ALL, 66, 35), (2006, 0, ALL, 72, 37), (2007, 0, ALL, 61, 32),
        (2008, 0, ALL, 49, 22), (2010, 0, ALL, 400, 101), (2011, 0, ALL, 393, 77), (2013, 0, ALL, 422, 69),
    ],
    drug: Regimen::Ia,
    first_year: 2004,
    history: &[
        (64.0, 25.0), (76.0, 25.0), (69.6, 25.0), (0.0, 25.0), (77.3, 25.0), (78.9, 25.0),
        (60.0, 25.0), (40.8, 25.0), (36.8, 25.0), (0.0, 25.0),
    ],
};

#[rustfmt::skip]
const DOKAN_TOFA: Study = Study {
    blood_volume: 60.0,
    mf: &[
        (2002, 0, 9, 49, 1), (2002, 10, 19, 137, 4), (2002, 20, 29, 101, 8), (2002, 30, 39, 61, 4),
        (2002, 40, 49, 33, 2), (2002, 50, 59, 24, 1), (2002, 60, 69, 10, 1), (2002, 70, 79, 4, 0),
        (2005, 0, ALL, 236, 7), (2006, 0, ALL, 132, 0), (2007, 0, ALL, 151, 2), (2008, 0, ALL, 158, 0),
        (2009, 0, ALL, 223, 1), (2010, 0, ALL, 119, 0), (2011, 0, ALL, 206, 1),
    ],
    antigen: &[
        (2002, 0, 9, 49, 2), (2002, 10, 19, 137, 14), (2002, 20, 29, 101, 27), (2002, 30, 39, 61, 32),
        (2002, 40, 49, 33, 6), (2002, 50, 59, 24, 11), (2002, 60, 69, 10, 4), (2002, 70, 79, 4, 1),
        (2007, 0, ALL, 277, 40), (2008, 0, ALL, 158, 14), (2009, 0, ALL, 223, 7), (2010, 0, ALL, 119, 3),
        (2011, 0, ALL, 206, 7),
    ],
    drug: Regimen::Ia,
    first_year: 2002,
    history: &[
        (0.0, 0.0), (74.9, 0.0), (76.7, 50.0), (67.4, 50.0), (77.6, 50.0), (77.1, 50.0),
        (78.3, 50.0), (78.2, 50.0), (0.0, 50.0), (0.0, 50.0),
    ],
};

#[rustfmt::skip]
const GIZA: Study = Study {
    blood_volume: 1000.0,
    mf: &[
        (0, 0, ALL, 1067, 123), (1, 0, ALL, 1012, 46), (2, 0, ALL, 1026, 28), (3, 0, ALL, 1010, 13),
        (4, 0, ALL, 1116, 4), (5, 0, ALL, 1064, 13),
    ],
    antigen: &[
        (0, 0, ALL, 1067, 203), (1, 0, ALL, 1012, 162), (2, 0, ALL, 1026, 108), (3, 0, ALL, 1010, 53),
        (4, 0, ALL, 1116, 31), (5, 0, ALL, 1064, 51),
    ],
    drug: Regimen::Da,
    first_year: 0,
    history: &[
        (86.7, 0.0), (95.5, 0.0), (90.1, 0.0), (88.8, 0.0), (90.3, 0.0), (0.0, 0.0),
    ],
};

impl Site {
    pub fn vector(self) -> Vector {
        if self == Self::Giza { Vector::Culex } else { Vector::Anopheles }
    }

    /// Giza's years count from its baseline.
    pub fn records(self) -> Records {
        let study = match self {
            Self::Kirare => KIRARE,
            Self::DokanTofa => DOKAN_TOFA,
            Self::Giza => GIZA,
        };
        let results = |test: Test, rows: &'static [Row]| {
            let blood_volume = test.finds_mf().then_some(study.blood_volume);
            rows.iter().map(move |&(year, age_from, age_to, examined, positive)| SurveyResult {
                year,
                test,
                age_from,
                age_to,
                examined,
                positive,
                blood_volume,
            })
        };
        let past = |(year, &(coverage, net_use)): (i32, &(f64, f64))| PastYear {
            year,
            drug: (coverage > 0.0).then_some(study.drug),
            coverage: Some(coverage / 100.0),
            net_use: Some(net_use / 100.0),
        };
        Records {
            surveys: results(Test::Mf, study.mf).chain(results(Test::Antigen, study.antigen)).collect(),
            counts: Vec::new(),
            history: (study.first_year..).zip(study.history).map(past).collect(),
        }
    }
}
