//! Where the risk is, in words: the country's warnings and headline, its ranking, and each district's own account.

use lf_core::country::{District, DistrictStrategy, Precision, Rule, Status};
use lf_core::parameter::{DISTRICT_POPULATION, EFFECTIVE_ROUNDS};
use lf_core::records::YEARS_AHEAD;
use lf_core::scenario::{Extrapolation, Named, Warning, WarningKind};
use lf_exhibits::Block;
use lf_wording::{Catalogue, Cell, Table, say};

use crate::cells::{Listing, listed, named, nothing, year_range};
use crate::{Group, National, PlanKind, Row};

const NAMED_IN_HEADLINE: usize = 3;
const SURVEYS_SUGGESTED: usize = 5;
/// These arise from the files as a whole, so they are said once and not in every row.
const NATIONAL_KINDS: [WarningKind; 3] =
    [WarningKind::HistoryEndsEarly, WarningKind::NetsAssumed, WarningKind::FewCulexRecords];

/// Of the plans.
pub fn last_year(national: &National) -> String {
    (national.year() + YEARS_AHEAD as i32 - 1).to_string()
}

/// Those that most districts share.
fn common_warnings(rows: &[Row]) -> Vec<Warning> {
    let assessed = || rows.iter().filter_map(|row| row.assessment);
    let mut counts: Vec<(Warning, usize)> = Vec::new();
    for &warning in
        assessed().flat_map(|found| &found.warnings).filter(|warning| NATIONAL_KINDS.contains(&warning.kind))
    {
        match counts.iter_mut().find(|(known, _)| *known == warning) {
            Some((_, count)) => *count += 1,
            None => counts.push((warning, 1)),
        }
    }
    counts
        .into_iter()
        .filter(|&(_, count)| 2 * count > assessed().count())
        .map(|(warning, _)| warning)
        .collect()
}

/// Says that the history ends before the plans begin, in districts that were treating.
pub fn gap_warning(national: &National, words: &Catalogue) -> Option<String> {
    let last = national.first_unrecorded_year()? - 1;
    Some(say!(words, "country-gap", last = last.to_string(), year = national.year().to_string()))
}

/// For the districts whose results come from the model.
fn outside_calibration(national: &National, rows: &[Row], words: &Catalogue) -> Option<String> {
    let follows_ida = national.choices.plan == Some(PlanKind::Rule(Rule::IdaWhereSafe));
    let mut parts = Vec::new();
    for &row in rows.iter().filter(|row| national.has_surveys() && row.district.status != Status::NotEndemic)
    {
        let changes_to_ida = follows_ida || national.exception(row) == Some(DistrictStrategy::Ida);
        parts.extend(
            row.district.extrapolations().into_iter().chain(changes_to_ida.then_some(Extrapolation::Ida)),
        );
    }
    let parts = Extrapolation::ALL.iter().copied().filter(|part| parts.contains(part)).collect();
    Extrapolation::note(parts).map(|note| words.note(&note))
}

/// What must be read before any of the country's results.
pub fn warnings(national: &National, words: &Catalogue) -> Vec<String> {
    let rows = national.rows();
    let names = |is_meant: &dyn Fn(Row) -> bool| {
        rows.iter().filter(|&&row| is_meant(row)).map(|row| row.name()).collect::<Vec<_>>()
    };
    let about = |id: &str, names: Vec<String>| {
        (!names.is_empty()).then(|| {
            say!(
                words,
                id,
                count = names.len(),
                people = DISTRICT_POPULATION.default,
                names = listed(names, words)
            )
        })
    };
    let mut warnings = Vec::from_iter(outside_calibration(national, &rows, words));
    warnings.extend(gap_warning(national, words));
    warnings.extend(about("country-left-out", names(&|row| national.problem(row, words).is_some())));
    let is_planned_for = |row: Row| row.assessment.is_some() || row.district.status.needs_treatment();
    warnings.extend(about(
        "country-no-population",
        names(&|row| is_planned_for(row) && row.district.known_population().is_none()),
    ));
    let is_drug_unknown = |row: Row| row.district.question_about_drugs().is_some();
    warnings.extend(about("country-no-drug", names(&|row| is_planned_for(row) && is_drug_unknown(row))));
    let needs_care = |row: Row| {
        row.district
            .caution_about_drugs()
            .is_some_and(|caution| caution.kind == WarningKind::IvermectinWithLoiasis)
    };
    warnings.extend(about("country-ivermectin-with-loiasis", names(&needs_care)));
    warnings
}

/// How many districts need treatment, and how many have stopped.
pub(crate) fn overview(national: &National, words: &Catalogue) -> String {
    let rows = national.rows();
    let treating = rows.iter().filter(|row| row.district.status.needs_treatment()).count();
    let stopped = rows.iter().filter(|row| row.district.status == Status::Stopped).count();
    say!(words, "country-finding.status", all = rows.len(), treating = treating, stopped = stopped)
}

/// What should be read with the results.
pub fn cautions(national: &National, words: &Catalogue) -> Vec<String> {
    let common = common_warnings(&national.rows())
        .into_iter()
        .filter(|warning| warning.kind != WarningKind::HistoryEndsEarly);
    let is_undercounted = |row: &Row| {
        row.district.status.needs_treatment()
            && row.district.last_round().is_some_and(|round| round.coverage > Some(1.0))
    };
    let names: Vec<String> = national.rows().into_iter().filter(is_undercounted).map(Row::name).collect();
    let undercounted = (!names.is_empty())
        .then(|| say!(words, "country-over-full", count = names.len(), names = listed(names, words)));
    common.map(|warning| words.warning(warning)).chain(undercounted).collect()
}

pub fn finding(national: &National, words: &Catalogue) -> String {
    let rows = national.ranked_rows();
    let mut sentences = vec![overview(national, words)];
    let [wanted, looked_at, _] = national.progress();
    if !national.has_surveys() {
        sentences.extend((!national.is_rules_only).then(|| say!(words, "country-finding.no-surveys")));
    } else if looked_at == wanted {
        let with_risk = |row: &Row| {
            let risk = words.numbers.chance(row.rank.and(row.assessment)?.risk);
            Some(say!(words, "country-finding.district", name = row.name(), risk = risk))
        };
        let in_need = rows.iter().filter(|row| row.group() == Group::InNeed);
        let (failed, others): (Vec<&Row>, Vec<&Row>) = in_need.partition(|row| row.district.has_failed());
        let failed: Vec<String> = failed.into_iter().filter_map(with_risk).collect();
        let highest: Vec<String> = others.into_iter().filter_map(with_risk).take(NAMED_IN_HEADLINE).collect();
        match (failed.is_empty(), highest.is_empty()) {
            (false, _) => {
                sentences.push(say!(words, "country-finding.failed", names = listed(failed, words)))
            }
            (true, false) => {
                sentences.push(say!(words, "country-finding.highest", names = words.list(highest)))
            }
            (true, true) => {}
        }
    }
    match national.country.name.as_str() {
        "" => sentences.join(" "),
        name => say!(words, "in-place", place = name, message = sentences.join(" ")),
    }
}

/// Says what the risk is, or else what is missing.
pub fn explanation(national: &National, words: &Catalogue) -> String {
    let rows = national.rows();
    if national.is_rules_only {
        return say!(words, "country-finding.rules-only");
    } else if !national.has_surveys() {
        let due = rows.iter().filter(|row| is_due_for_survey(row.district)).count();
        return say!(words, "country-missing", due = due, rounds = EFFECTIVE_ROUNDS.default);
    }
    let borrowed = rows.iter().filter(|row| row.is_borrowed()).count();
    let mut sentences = vec![say!(words, "country-risk-meaning", year = national.year().to_string())];
    sentences.extend(
        rows.iter()
            .any(|row| row.district.status == Status::Stopped)
            .then(|| say!(words, "country-risk-meaning.stopped")),
    );
    sentences.extend((borrowed > 0).then(|| say!(words, "country-risk-meaning.borrowed", count = borrowed)));
    sentences.join(" ")
}

fn is_due_for_survey(district: &District) -> bool {
    district.status == Status::Treating
        && district.progress.has_enough_rounds
        && district.progress.rounds_owed == 0
}

fn latest_survey(district: &District, words: &Catalogue) -> Cell {
    let Some(survey) = district.latest_survey() else { return say!(words, "country-cell.no-survey").into() };
    let verdict = match district.rounds().any(|round| round.year < survey.result.year) {
        true if survey.passed() => "passed",
        true => "failed",
        false => "baseline",
    };
    let result = say!(
        words,
        "country-cell.result",
        kind = words.text(&format!("survey-kind.{:?}", survey.kind)),
        share = survey.share_positive(),
        test = words.text(&format!("country-cell.{}", survey.test_name())),
    );
    Cell {
        text: format!("{}, {}", survey.result.year, words.text(&format!("district-verdict.{verdict}"))),
        detail: result,
    }
}

fn status(district: &District, words: &Catalogue) -> Cell {
    let detail = district.last_round().map(|last| {
        say!(words, "country-cell.rounds", rounds = district.rounds().count(), year = last.year.to_string())
    });
    Cell { text: words.stage_name(district.progress.standing), detail: detail.unwrap_or_default() }
}

/// A few words for each of its own warnings.
fn flags(national: &National, row: Row, common: &[Warning], words: &Catalogue) -> Cell {
    let is_said_once =
        |warning: &Warning| common.contains(warning) || warning.kind == WarningKind::HistoryEndsEarly;
    let own =
        row.assessment.iter().flat_map(|found| &found.warnings).filter(|warning| !is_said_once(warning));
    let problem = national.problem(row, words).map(|_| say!(words, "country-flag.problem"));
    let mut flags = problem.into_iter().chain(own.map(|warning| named("country-flag", warning.kind, words)));
    Cell { text: flags.next().unwrap_or_default(), detail: flags.collect::<Vec<_>>().join("; ") }
}

pub(crate) fn stop_cell(national: &National, years: [Option<i32>; 3], words: &Catalogue) -> Cell {
    year_range(years, national.year() + YEARS_AHEAD as i32 - 1, words)
}

fn estimates(national: &National, row: Row, words: &Catalogue) -> [Cell; 5] {
    let Some(found) = row.assessment else { return [(); 5].map(|()| nothing()) };
    let (numbers, is_rough) = (words.numbers, found.precision == Precision::FirstLook);
    let is_stopped = row.district.status == Status::Stopped;
    let awaited = |applies: bool| if applies && is_rough { "…".to_owned().into() } else { nothing() };
    let prevalence = found.mf_prevalence;
    let [mean, lower, upper] =
        [prevalence.mean, prevalence.lower, prevalence.upper].map(|share| match share {
            ..0.0005 => format!("<{}", numbers.percent(0.001)),
            _ => numbers.percent(share),
        });
    [
        Cell {
            text: numbers.chance(found.risk),
            detail: match (row.is_borrowed(), is_rough) {
                (true, _) => say!(words, "work-cell.borrowed"),
                (false, true) => say!(words, "country-cell.rough"),
                (false, false) => String::new(),
            },
        },
        Cell { text: mean, detail: say!(words, "year-range", lower = lower, upper = upper) },
        row.chance_of_passing().map_or_else(nothing, |chance| Cell {
            text: numbers.chance(chance),
            detail: words.text(&format!("passing-survey.{}", row.next_survey())),
        }),
        row.stop_years().map_or_else(
            || awaited(!is_stopped),
            |years| match years[1] {
                Some(year) if row.district.rules_in_force().surveys.needs_antibodies() => {
                    words.antibody_stop_cell(year)
                }
                _ => stop_cell(national, years, words),
            },
        ),
        row.resurgence().map_or_else(|| awaited(is_stopped), |chance| numbers.chance(chance).into()),
    ]
}

fn headings(names: &[&str], national: &National, words: &Catalogue) -> Vec<Cell> {
    let heading = |name: &&str| Cell {
        text: say!(
            words,
            format!("country-column.{name}"),
            year = national.year().to_string(),
            last = last_year(national)
        ),
        detail: String::new(),
    };
    names.iter().map(heading).collect()
}

fn name_cell(row: Row) -> Cell {
    Cell {
        text: row.rank_in_group.map_or_else(|| row.name(), |rank| format!("{rank}. {}", row.name())),
        detail: row.entry.region.clone(),
    }
}

/// With no surveys in the country, it gives each district's history instead.
pub fn ranking(national: &National, rows: &[Row], words: &Catalogue) -> Table {
    let common = common_warnings(&national.rows());
    let estimated = |&row: &Row| {
        let [risk, prevalence, passing, stop, resurgence] = estimates(national, row, words);
        let (status, survey, flags) = (
            status(row.district, words),
            latest_survey(row.district, words),
            flags(national, row, &common, words),
        );
        vec![name_cell(row), risk, status, survey, prevalence, passing, stop, resurgence, flags]
    };
    let recorded = |&row: &Row| {
        let district = row.district;
        let last = district.last_round();
        vec![
            name_cell(row),
            status(district, words),
            last.map_or_else(nothing, |_| district.effective_rounds().to_string().into()),
            district.present_regimen().map_or_else(nothing, |regimen| regimen.name().to_owned().into()),
            last.and_then(|round| round.coverage)
                .map_or_else(nothing, |coverage| words.numbers.percent(coverage).into()),
            district
                .known_population()
                .map_or_else(nothing, |people| words.numbers.grouped(people.into()).into()),
            if is_due_for_survey(district) {
                say!(words, "country-cell.due").into()
            } else {
                flags(national, row, &common, words)
            },
        ]
    };
    if national.has_surveys() {
        let names = [
            "district",
            "risk",
            "status",
            "survey",
            "prevalence",
            "passing",
            "stop",
            "resurgence",
            "warnings",
        ];
        Table { headings: headings(&names, national, words), rows: rows.iter().map(estimated).collect() }
    } else {
        let names = ["district", "status", "effective", "drug", "coverage", "population", "remarks"];
        Table { headings: headings(&names, national, words), rows: rows.iter().map(recorded).collect() }
    }
}

/// Those of `rows` that need treatment, those that have stopped and those that are not endemic, each in a table.
pub fn rankings(national: &National, rows: &[Row], words: &Catalogue) -> Vec<Listing> {
    let listing = |(group, name): (Group, &str)| {
        let own: Vec<Row> = rows.iter().copied().filter(|row| row.group() == group).collect();
        let table = ranking(national, &own, words);
        let headings = table.headings.into_iter().map(|heading| heading.text).collect();
        let rows = own.iter().map(|row| Some(row.index)).zip(table.rows);
        Listing::new(words.text(&format!("country-group.{name}")), headings, rows)
    };
    let groups =
        [(Group::InNeed, "in-need"), (Group::Stopped, "stopped"), (Group::NotEndemic, "not-endemic")];
    groups.into_iter().map(listing).filter(|listing| !listing.districts.is_empty()).collect()
}

/// The assessed districts, from the one whose risk a pre-TAS would move most.
pub fn by_worth_of_survey(national: &National) -> Vec<Row<'_>> {
    let change = |row: &Row| row.assessment.map_or(0.0, |found| found.pre_tas.expected_change());
    let mut rows = national.rows();
    rows.retain(|row| row.assessment.is_some());
    rows.sort_by(|first, second| change(second).total_cmp(&change(first)));
    rows
}

/// Where a survey would most change the decision. `None` until every district has had a first look.
pub fn survey_advice(national: &National, words: &Catalogue) -> Option<Block> {
    let row = |row: &Row| {
        let (found, chance) = (row.assessment?, |chance| Cell::from(words.numbers.chance(chance)));
        let name = Cell { text: row.name(), detail: words.stage_name(row.district.progress.standing) };
        Some(vec![
            name,
            Cell {
                detail: if row.is_borrowed() { say!(words, "work-cell.borrowed") } else { String::new() },
                ..chance(found.risk)
            },
            chance(found.pre_tas.risk_if_passed),
            chance(found.pre_tas.risk_if_failed),
        ])
    };
    let rows: Vec<_> = by_worth_of_survey(national)
        .iter()
        .filter(|row| row.group() == Group::InNeed)
        .take(SURVEYS_SUGGESTED)
        .filter_map(row)
        .collect();
    let [wanted, looked_at, _] = national.progress();
    let headings = ["district", "risk", "if-passed", "if-failed"];
    (looked_at == wanted && !rows.is_empty())
        .then(|| Block::table(words, say!(words, "country-survey-advice"), "country-column", &headings, rows))
}

/// A district's stage and risk, in a sentence or two.
pub fn district_finding(national: &National, row: Row, words: &Catalogue) -> String {
    let status = words.stage_of(row.district, national.year());
    let Some(found) = row.assessment else { return status };
    let id = match row.group() {
        _ if row.rank_in_group.is_none() => "country-district.borrowed",
        Group::InNeed => "country-district.risk",
        _ => "country-district.stopped",
    };
    let all =
        national.rows().iter().filter(|other| other.rank.is_some() && other.group() == row.group()).count();
    let (risk, rank) = (words.numbers.chance(found.risk), row.rank_in_group.unwrap_or(0));
    status + " " + &say!(words, id, risk = risk, rank = rank, all = all)
}

/// All of a district's warnings, in full. The most serious come first.
pub fn district_warnings(national: &National, row: Row, words: &Catalogue) -> Vec<String> {
    let mut warnings = Vec::from_iter(outside_calibration(national, &[row], words));
    warnings.extend(national.problem(row, words));
    warnings.extend(row.district.caution_about_drugs().map(|caution| words.warning(caution)));
    warnings.extend(
        row.assessment.iter().flat_map(|found| &found.warnings).map(|&warning| words.warning(warning)),
    );
    let is_endemic = !matches!(row.district.status, Status::NotEndemic);
    warnings.extend(
        (is_endemic && !national.has_surveys() && !national.is_rules_only)
            .then(|| say!(words, "country-finding.no-surveys")),
    );
    let lacks_population = is_endemic && row.district.known_population().is_none();
    warnings.extend(
        lacks_population
            .then(|| say!(words, "country-no-population.one", people = DISTRICT_POPULATION.default)),
    );
    warnings
}

/// What was assumed in reading a district's records, and in fitting them.
pub fn district_notes(national: &National, row: Row, words: &Catalogue) -> Vec<String> {
    let assumed = row
        .assessment
        .and_then(|_| row.district.assumptions(national.options_of(row.index)).ok())
        .unwrap_or_default();
    row.entry
        .remarks
        .iter()
        .cloned()
        .chain(assumed.iter().map(|assumption| words.variant("assumed", assumption)))
        .collect()
}

/// The whole report on risk, with any blocks of a map. Only the first `most` districts are listed.
pub fn blocks(national: &National, map: Vec<Block>, most: usize, words: &Catalogue) -> Vec<Block> {
    let mut blocks: Vec<Block> = warnings(national, words).into_iter().map(Block::Warning).collect();
    blocks.extend([Block::Finding(finding(national, words)), Block::Text(explanation(national, words))]);
    blocks.extend(map);
    let rows = national.ranked_rows();
    blocks.extend(
        (rows.len() > most)
            .then(|| Block::Text(say!(words, "country-ranking.first", count = most, all = rows.len()))),
    );
    blocks.extend(
        rankings(national, &rows[..rows.len().min(most)], words).into_iter().filter_map(Listing::into_block),
    );
    blocks.extend(survey_advice(national, words));
    blocks.extend(cautions(national, words).into_iter().map(Block::Warning));
    blocks
}
