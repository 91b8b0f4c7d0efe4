//! An invented country, with districts at every stage. Its files are laid out as ESPEN's are, and its years count
//! back from the year of the plans, so that it never goes out of date.

use std::fmt::Write;

use serde_json::json;

use crate::GivenFile;

const COUNTRY: &str = "Exampleland (invented)";
const FILES: [&str; 3] = ["invented-history.csv", "invented-surveys.csv", "invented-boundaries.geojson"];
const REGIONS: [&str; 5] = ["North", "Uplands", "Centre", "Lakes", "Coast"];
const YEARS_ON_RECORD: i32 = 16;
const PER_REGION: usize = 5;

/// What happened to a district. Every number of years counts back from the year of the plans.
#[derive(Clone, Copy)]
enum Past {
    NotEndemic,
    NotStarted,
    Treating {
        rounds: i32,
    },
    Failed {
        years_ago: i32,
    },
    PassedPreTas,
    /// It passed so many of the three, the first of them so many years ago.
    PassedTas {
        count: i32,
        years_ago: i32,
    },
    StoppedWithoutRecord,
    TreatedAfterTas,
}

/// A name, thousands of people, the percentage with antigen at mapping, the usual coverage, and its past.
const DISTRICTS: [(&str, u32, u32, u32, Past); 25] = {
    use Past::*;
    [
        ("Sabara", 96, 0, 0, NotEndemic),
        ("Tindale", 132, 0, 0, NotEndemic),
        ("Korumi", 188, 6, 80, PassedTas { count: 3, years_ago: 7 }),
        ("Adessa", 143, 5, 78, PassedTas { count: 3, years_ago: 6 }),
        ("Belewa", 77, 8, 0, NotStarted),
        ("Dombari", 214, 9, 82, PassedTas { count: 3, years_ago: 5 }),
        ("Efala", 165, 7, 76, PassedTas { count: 2, years_ago: 4 }),
        ("Gansoro", 251, 12, 81, PassedTas { count: 2, years_ago: 3 }),
        ("Hambela", 119, 6, 79, StoppedWithoutRecord),
        ("Ikoro", 202, 11, 74, Treating { rounds: 3 }),
        ("Jalemba", 176, 10, 83, PassedTas { count: 3, years_ago: 6 }),
        ("Lusamo", 309, 14, 77, PassedTas { count: 1, years_ago: 2 }),
        ("Maribo", 468, 4, 72, PassedTas { count: 2, years_ago: 4 }),
        ("Nandewe", 231, 13, 80, PassedPreTas),
        ("Okamba", 157, 16, 78, Treating { rounds: 6 }),
        ("Pelundi", 138, 9, 84, PassedTas { count: 1, years_ago: 1 }),
        ("Rusaki", 194, 11, 75, TreatedAfterTas),
        ("Selabe", 246, 15, 79, PassedPreTas),
        ("Tamuri", 283, 24, 71, Failed { years_ago: 1 }),
        ("Ubaleko", 171, 18, 76, Treating { rounds: 4 }),
        ("Vandira", 88, 8, 81, PassedTas { count: 1, years_ago: 5 }),
        ("Wemboro", 205, 12, 80, PassedTas { count: 2, years_ago: 3 }),
        ("Yalasi", 262, 19, 77, Treating { rounds: 7 }),
        ("Zembula", 324, 29, 68, Failed { years_ago: 2 }),
        ("Kisende", 149, 14, 82, Treating { rounds: 2 }),
    ]
};

impl Past {
    /// How many years ago its first round was, and its last.
    fn rounds(self) -> Option<(i32, i32)> {
        match self {
            Self::NotEndemic | Self::NotStarted => None,
            Self::Treating { rounds } => Some((rounds, 1)),
            Self::Failed { years_ago } => Some((years_ago + 7, 1)),
            Self::PassedPreTas => Some((9, 2)),
            Self::PassedTas { years_ago, .. } => Some((years_ago + 7, years_ago + 1)),
            Self::StoppedWithoutRecord => Some((10, 4)),
            Self::TreatedAfterTas => Some((11, 1)),
        }
    }
}

fn history(year: i32) -> String {
    let mut text = "ADMIN0,ADMIN1,IUs_NAME,IU_ID,Year,PopTot,PopPreSAC,PopSAC,PopAdult,Endemicity,PopReq,PopTrg,EpiCov,Cum_MDA,MDA,MDA_scheme\n".to_owned();
    for (place, (name, thousands, _, coverage, past)) in DISTRICTS.into_iter().enumerate() {
        let mut rounds = 0;
        for ago in (1..=YEARS_ON_RECORD).rev() {
            let people = (f64::from(thousands) * 1000.0 / 1.02_f64.powi(ago - 1)).round();
            let is_treated = past.rounds().is_some_and(|(first, last)| (last..=first).contains(&ago));
            let status = match (past, past.rounds()) {
                (Past::NotEndemic, _) => "Non-endemic",
                _ if is_treated => "Endemic (under MDA)",
                (Past::PassedPreTas, Some((_, last))) if ago < last => "Endemic (pending IA)",
                (_, Some((_, last))) if ago < last => "Endemic (under post-intervention surveillance)",
                _ => "Endemic (MDA not delivered)",
            };
            let requiring = if status.contains("MDA") { people } else { 0.0 };
            let (target, coverage, drug) = match is_treated {
                true => {
                    ((0.82 * people).round(), coverage as i32 + (ago * 3 + place as i32) % 7 - 3, "ALB+IVM")
                }
                false => (0.0, 0, "Not delivered"),
            };
            rounds += i32::from(is_treated);
            let [young, school, adults] = [0.13, 0.28, 0.55].map(|share| (share * people).round());
            let (region, id, given) = (REGIONS[place / PER_REGION], 90_001 + place, u8::from(is_treated));
            _ = writeln!(
                text,
                "{COUNTRY},{region},{name},{id},{},{people},{young},{school},{adults},{status},{requiring},{target},{coverage},{rounds},{given},{drug}",
                year - ago
            );
        }
    }
    text
}

fn surveys(year: i32) -> String {
    let mut text = "Country,ADMIN1_NAME,IU_NAME,IU_ID,LocationName,SurveyYear,Method_0,Method_1,Method_2,Age_start,Age_end,Examined,Positive\n".to_owned();
    for (place, (name, _, antigen, _, past)) in DISTRICTS.into_iter().enumerate() {
        let mut add = |site: &str,
                       ago: i32,
                       kind: &str,
                       (youngest, oldest): (u32, u32),
                       examined: u32,
                       positive: u32| {
            let (region, id) = (REGIONS[place / PER_REGION], 90_001 + place);
            let site = if site.is_empty() { String::new() } else { format!("{name} {site}") };
            _ = writeln!(
                text,
                "{COUNTRY},{region},{name},{id},{site},{},{kind},Serological,FTS (Ag),{youngest},{oldest},{examined},{positive}",
                year - ago
            );
        };
        let mapped = past.rounds().map_or(2, |(first, _)| first + 1);
        add("East", mapped, "Mapping survey", (15, 99), 100, antigen);
        add("West", mapped, "Mapping survey", (15, 99), 100, antigen / 2);
        let (pre_tas, passed) = match past {
            Past::Failed { years_ago } => (Some((years_ago, antigen / 2)), 0),
            Past::PassedPreTas => (Some((1, 2)), 0),
            Past::PassedTas { count, years_ago } => (Some((years_ago, antigen / 6)), count),
            Past::TreatedAfterTas => (Some((4, 2)), 1),
            _ => (None, 0),
        };
        let Some((ago, positive)) = pre_tas else { continue };
        add("East", ago, "Sentinel site", (5, 99), 320, positive);
        add("South", ago, "Spot check", (5, 99), 310, positive / 2);
        for tas in 0..passed {
            add("", ago - 2 * tas, &format!("TAS{}", tas + 1), (6, 7), 1556, antigen / (4 << tas));
        }
    }
    text
}

/// A bent grid, far out at sea.
fn boundaries() -> String {
    let point = |across: f64, down: f64| {
        let (x, y) = (
            across + 0.22 * (1.7 * down + 0.9 * across).sin() + 0.15 * down,
            down + 0.2 * (2.1 * across + 0.6 * down).cos(),
        );
        [x * 0.6 - 20.0, -y * 0.4 - 10.0].map(|degrees| (degrees * 1000.0).round() / 1000.0)
    };
    let area = |(place, (name, ..)): (usize, (&str, u32, u32, u32, Past))| {
        let (left, top) = ((place % PER_REGION) as f64, (place / PER_REGION) as f64);
        let around = (0..=16).map(|step| {
            let along = f64::from(step % 4) / 4.0;
            let (across, down) =
                [(0.0, along), (along, 1.0), (1.0, 1.0 - along), (1.0 - along, 0.0)][step as usize / 4 % 4];
            point(left + across, top + down)
        });
        let geometry = json!({ "type": "Polygon", "coordinates": [around.collect::<Vec<_>>()] });
        json!({ "type": "Feature", "properties": { "IUs_NAME": name, "IU_ID": 90_001 + place }, "geometry": geometry })
    };
    json!({ "type": "FeatureCollection", "features": DISTRICTS.into_iter().enumerate().map(area).collect::<Vec<_>>() }).to_string()
}

/// Its history, surveys and boundaries, for plans that begin in `year`.
pub fn invented_country(year: i32) -> Vec<GivenFile> {
    let file = |(name, text): (&str, String)| GivenFile {
        name: name.into(),
        bytes: text.into_bytes(),
        layouts: Vec::new(),
    };
    FILES.into_iter().zip([history(year), surveys(year), boundaries()]).map(file).collect()
}

pub fn is_invented(file: &GivenFile) -> bool {
    FILES.contains(&&*file.name)
}
