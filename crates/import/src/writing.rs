//! Writes records and templates as CSV.

use lf_core::records::{
    DistrictRecords, MfCount, PastYear, Records, Report, ReportedStatus, SiteSurvey, SurveyKind, SurveyResult,
};
use lf_core::scenario::{CoverageOf, Named};
use lf_wording::{Catalogue, Numbers};

use crate::reading::ages;
use crate::reading::history::lacks_african_nets;
use crate::reading::percentages::HIGHEST_FRACTION;
use crate::{Column, Kind, Problem, Sheet};

const NUMBERS: Numbers = Numbers::of("en");

pub fn history_csv(history: &[PastYear]) -> String {
    let percent = |share: Option<f64>| match share.map(|share| 100.0 * share) {
        // Without its sign, so small a percentage would be read back as a fraction.
        Some(percent) if percent > 0.0 && percent <= HIGHEST_FRACTION => NUMBERS.plain(percent) + "%",
        Some(percent) => NUMBERS.plain(percent),
        None => String::new(),
    };
    let line = |past: &PastYear| {
        let drug = past.drug.map_or("", Named::name);
        format!("{},{drug},{},{}\n", past.year, percent(past.coverage), percent(past.net_use))
    };
    history
        .iter()
        .map(line)
        .fold("year,drug,coverage_percent,net_use_percent\n".into(), |csv, line| csv + &line)
}

pub fn surveys_csv(surveys: &[SurveyResult]) -> String {
    let line = |&SurveyResult { year, test, age_from, age_to, examined, positive, blood_volume }| {
        let test = test.name();
        let ages =
            if (age_from, age_to) == ages::EVERYONE { ",".into() } else { format!("{age_from},{age_to}") };
        let blood = blood_volume.map(|volume| NUMBERS.plain(volume)).unwrap_or_default();
        format!("{year},{test},{ages},{examined},{positive},{blood}\n")
    };
    surveys
        .iter()
        .map(line)
        .fold("year,test,age_from,age_to,examined,positive,blood_ul\n".into(), |csv, line| csv + &line)
}

/// The columns that [`site_surveys_csv`] adds, where any survey needs them.
fn further_columns(surveys: &[SiteSurvey]) -> Vec<(Column, &'static str)> {
    let is_placed =
        surveys.iter().any(|survey| survey.site.is_some() || survey.kind != SurveyKind::Unspecified);
    let has_prevalence = surveys.iter().any(|survey| survey.is_size_assumed);
    let placed = [(Column::Site, "site"), (Column::SurveyKind, "survey")]
        .into_iter()
        .filter(|_| is_placed || has_prevalence);
    let others = [
        (has_prevalence, Column::Prevalence, "prevalence"),
        (surveys.iter().any(|survey| survey.decision.is_some()), Column::Decision, "decision"),
        (surveys.iter().any(|survey| survey.target_sample.is_some()), Column::TargetSample, "target_sample"),
    ];
    placed
        .chain(
            others.into_iter().filter(|&(is_needed, ..)| is_needed).map(|(_, column, name)| (column, name)),
        )
        .collect()
}

/// A name in quotes, with an apostrophe before it if a spreadsheet would run it as a formula.
fn quoted(name: &str) -> String {
    let guard = if name.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{}\"", name.replace('"', "\"\""))
}

/// As [`surveys_csv`], followed by each survey's site and kind, and by any prevalence that has no counts.
pub fn site_surveys_csv(surveys: &[SiteSurvey]) -> String {
    let plain = surveys_csv(&surveys.iter().map(|survey| survey.result).collect::<Vec<_>>());
    let (further, mut lines) = (further_columns(surveys), plain.lines());
    let headings: Vec<&str> = lines.next().into_iter().chain(further.iter().map(|(_, name)| *name)).collect();
    let line = |(line, survey): (&str, &SiteSurvey)| {
        let mut cells: Vec<String> = line.split(',').map(Into::into).collect();
        cells[1] = survey.test_name().into();
        if survey.is_size_assumed {
            cells[4..6].fill(String::new());
        }
        cells.extend(further.iter().map(|(column, _)| match column {
            Column::Site => survey.site.as_deref().map(quoted).unwrap_or_default(),
            Column::SurveyKind => survey.kind.name().into(),
            Column::Decision => survey.decision.map_or("", Named::name).into(),
            Column::TargetSample => {
                survey.target_sample.map(|children| children.to_string()).unwrap_or_default()
            }
            _ if survey.is_size_assumed => {
                format!("{}%", NUMBERS.plain((1e4 * survey.share_positive()).round() / 1e2))
            }
            _ => String::new(),
        }));
        cells.join(",") + "\n"
    };
    lines.zip(surveys).map(line).fold(headings.join(",") + "\n", |csv, line| csv + &line)
}

/// With all else that a fit takes from a history, so that it gives the same numbers when it is read back.
fn district_history_csv(records: &DistrictRecords) -> String {
    let mut history = records.clone();
    // A reader would take a blank column of nets for something else.
    if records.omits_nets != lacks_african_nets(&records.history)
        && records.history.iter().all(|past| past.net_use.is_none())
    {
        history.assume_usual_nets();
        history.history.iter_mut().take(1).for_each(|first| _ = first.net_use.get_or_insert(0.0));
    }
    let is_of_eligible = records.coverage_of == Some(CoverageOf::Eligible);
    // Its rounds already say that a district is endemic.
    let is_treated = records.history.iter().any(PastYear::is_round);
    let stated = records.report.filter(|report| !(is_treated && report.status == ReportedStatus::Endemic));
    let added = |year: Option<i32>| {
        let report = |report: Report| if Some(report.year) == year { report.status.name() } else { "" };
        let cells = [
            is_of_eligible.then(|| ("coverage_of", CoverageOf::Eligible.name().to_owned())),
            records.population.map(|people| ("population", people.to_string())),
            records.population_details.requiring.map(|people| ("population_requiring", people.to_string())),
            stated.map(|own| ("endemicity", report(own).to_owned())),
        ];
        let cell =
            |(heading, value): (&str, String)| format!(",{}", if year.is_none() { heading } else { &value });
        cells.into_iter().flatten().map(cell).collect::<String>()
    };
    let years = [None].into_iter().chain(history.history.iter().map(|past| Some(past.year)));
    history_csv(&history.history)
        .lines()
        .zip(years)
        .map(|(line, year)| format!("{line}{}\n", added(year)))
        .collect()
}

fn counts_csv(counts: &[MfCount]) -> String {
    let cell = |value: Option<f64>| value.map(|value| NUMBERS.plain(value)).unwrap_or_default();
    let line = |&MfCount { year, age, count, blood_volume }| {
        format!("{},{},{count},{}\n", cell(year.map(f64::from)), cell(age.map(f64::from)), cell(blood_volume))
    };
    counts.iter().map(line).fold("year,age,mf_count,blood_ul\n".into(), |csv, line| csv + &line)
}

/// Without what a history's file says of the district as a whole.
fn only_rows(records: &DistrictRecords) -> DistrictRecords {
    let mut rows = records.clone();
    rows.population_details = Default::default();
    (rows.population, rows.report, rows.omits_nets) = (None, None, lacks_african_nets(&records.history));
    rows
}

impl Kind {
    /// The records of this kind as a file that reads back the same.
    pub fn csv_of(self, records: &Records) -> String {
        self.csv_of_district(&only_rows(&records.clone().into()))
    }

    /// The same, with each survey's site and kind.
    pub fn csv_of_district(self, records: &DistrictRecords) -> String {
        match self {
            Self::Surveys | Self::EspenSites => site_surveys_csv(&records.surveys),
            Self::History | Self::EspenUnits => district_history_csv(records),
            Self::Counts => counts_csv(&records.counts),
        }
    }

    /// The records of this kind as a table to edit, under the template's headings.
    pub fn sheet_of(self, records: &Records, words: &Catalogue) -> Result<Sheet, Problem> {
        self.sheet_of_district(&records.clone().into(), words)
    }

    /// The same, with each survey's site and kind.
    pub fn sheet_of_district(self, records: &DistrictRecords, words: &Catalogue) -> Result<Sheet, Problem> {
        let mut sheet = Sheet::from_text(self.csv_of_district(&only_rows(records)).as_bytes())?;
        if let Some(template) = self.template(words) {
            sheet.rows[0] = Sheet::from_text(template.as_bytes())?.rows.swap_remove(0);
        }
        if self == Self::History && records.coverage_of == Some(CoverageOf::Eligible) {
            sheet.rows[0].push(Column::CoverageOf.label(words));
        }
        // The template of surveys has the site and the kind, whether or not the records do.
        if self == Self::Surveys {
            let further = further_columns(&records.surveys).into_iter().skip(2);
            sheet.rows[0].extend(further.map(|(column, _)| column.label(words)));
        }
        // What is typed in follows the user's own way with numbers.
        Ok(Sheet::new(String::new(), sheet.rows))
    }

    /// A file to fill in, as a spreadsheet in the catalogue's language opens it. ESPEN's kinds have none.
    pub fn template(self, words: &Catalogue) -> Option<String> {
        use Column::*;
        let (columns, examples): (&[Column], _) = match self {
            Self::Surveys => (
                &[Year, Test, AgeFrom, AgeTo, Examined, Positive, BloodVolume, Site, SurveyKind],
                format!(
                    "2015,mf,5,14,240,12,60,A,sentinel\n2015,mf,15,,310,47,60,A,sentinel\n2015,{},,,550,121,,B,spot-check\n",
                    words.text("import-antigen")
                ),
            ),
            Self::History => {
                (&[Year, Drug, Coverage, NetUse], "2015,IA,68,20\n2016,,0,20\n2017,IA,74,45\n".into())
            }
            Self::Counts => {
                (&[Year, Age, MfCount, BloodVolume], "2015,34,0,60\n2015,12,3,60\n2015,51,128,60\n".into())
            }
            Self::EspenUnits | Self::EspenSites => return None,
        };
        let separator = if words.numbers.plain(0.5).contains(',') { ";" } else { "," };
        let headings: Vec<_> = columns.iter().map(|column| column.label(words)).collect();
        // Excel needs the byte-order mark to show accents.
        Some(format!("\u{feff}{}\n{}", headings.join(separator), examples.replace(',', separator)))
    }
}

impl Sheet {
    /// As a file that reads back the same.
    pub fn to_csv(&self) -> Vec<u8> {
        let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
        self.rows.iter().for_each(|row| _ = writer.write_record(row));
        writer.into_inner().unwrap_or_default()
    }
}
