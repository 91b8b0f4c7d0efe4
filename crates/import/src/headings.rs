//! Recognises column headings, and the row that holds them.

use crate::spelling::{fold, is_among, words};
use crate::{Column, Kind, vocabulary};

pub const SEARCHED_ROWS: usize = 60;
const SEARCHED_COLUMNS: usize = 256;
const LONGEST_HEADING: usize = 120;
/// The merit of four known headings, which a title or a note does not reach by chance.
const CERTAIN: usize = 8;

const PERCENT: &str = "percent* pct pourcent* porcent*";
/// Words that do not change what a heading means.
const FILLER: &str = "of the in de du des d la le l en da do dos das em number no n o nb nbr nbre num nombre \
    numero total people persons individuals personnes sujets pessoas individuos years yrs ans anos ul ml \
    microlit* mda dmm tdm amm tmm lf fl reported rate taux taxa";

/// The names of a column, squashed. Where a sheet has two of them, the earlier is taken.
fn names(kind: Kind, column: Column) -> &'static str {
    use Column::*;
    match (kind, column) {
        (Kind::EspenUnits, Coverage) => "epicov",
        (Kind::EspenUnits, Drug) => "mdascheme",
        (Kind::EspenSites, Year) => "surveyyear year",
        (Kind::EspenSites, Test) => "method2",
        (Kind::EspenUnits | Kind::EspenSites, District) => "iusname iuname",
        (_, Year) => {
            "year annee ano surveyyear yearsurvey anneeenquete anoinquerito treatmentyear yeartreatment \
             anneetraitement anotratamento years annees an yr surveydate date data"
        }
        (_, Test) => {
            "test teste testtype typetest tipoteste diagnostictest testdiagnostique testediagnostico testused \
             testutilise diagnostic diagnostico assay method methode metodo indicator indicateur indicador"
        }
        (_, AgeFrom) => {
            "agefrom fromage agestart startage agemin minage minimumage ageminimum ageminimal agedebut lowerage \
             agelower youngestage idademinima idademin idadeinicial idadedesde from de desde"
        }
        (_, AgeTo) => {
            "ageto toage ageend endage agemax maxage maximumage agemaximum agemaximal agefin upperage ageupper \
             oldestage agea idademaxima idademax idadefinal idadeate to a ate"
        }
        (_, AgeBand) => {
            "ageband agegroup agegroups agerange ageclass agecategory trancheage tranchesage groupeage \
             groupesage classeage faixaetaria grupoetario grupoidade escalaoetario ages age idades idade"
        }
        (_, Examined) => {
            "examined examines examinees examine examinados examinadas tested testes testees testados testadas \
             sampled surveyed samplesize tailleechantillon tamanhoamostra effectif echantillon amostra sample n"
        }
        (_, Positive) => {
            "positive positives positifs positif positivos positivas positivo pos caspositifs casospositivos \
             positivecases infected infectes infectados infetados"
        }
        (_, Prevalence) => "prevalence prevalencia prev positivity positivite positividade",
        (_, BloodVolume) => {
            "blood bloodul bloodvolume volumeblood bloodexamined bloodsample sang volumesang volumesanguin sangexamine \
             sangue volumesangue sangueexaminado volume"
        }
        (_, Drug) => {
            "drug drugs regimen drugregimen drugused drugsused drugcombination medicine medicines medicament \
             medicaments molecules farmaco farmacos medicamento medicamentos scheme schema esquema regime \
             treatment traitement tratamento"
        }
        (_, Coverage) => {
            "epidemiologicalcoverage epicoverage epicov couvertureepidemiologique coberturaepidemiologica \
             coverage coveragepercent couverture cobertura treatmentcoverage drugcoverage couverturetherapeutique \
             coberturaterapeutica couverturetraitement coberturatratamento cov programmecoverage programcoverage \
             couvertureprogramme coberturaprograma"
        }
        (_, NetUse) => {
            "netuse netusepercent bednetuse llinuse itnuse netusage usagemoustiquaires utilisationmoustiquaires usagemilda \
             utilisationmilda usoredes usoredesmosquiteiras utilizacaoredes usomosquiteiros nets bednets llin \
             llins itn itns moustiquaires moustiquaire milda redes redesmosquiteiras mosquiteiros remild \
             netcoverage bednetcoverage llincoverage itncoverage couverturemoustiquaires couverturemilda \
             coberturaredes"
        }
        (_, MfCount) => {
            "mfcount mfcounts countmf microfilariaecount microfilariacount numerationmf comptagemf contagemmf \
             contagemmicrofilarias mf microfilariae microfilaria microfilaires microfilarias count numeration \
             comptage contagem"
        }
        (_, Age) => "age idade",
        (_, District) => "district distrito districtname districtsanitaire implementationunit iuname iu",
        (_, DistrictId) => "iuid",
        (_, Region) => "admin1 admin1name",
        (_, Country) => "admin0 country",
        (_, Endemicity) => "endemicity",
        (_, RoundsSoFar) => "cummda",
        (_, StartYear) => "yearstart",
        (_, Method) => "method1",
        (_, EvaluationUnit) => "euname",
        (Kind::EspenSites, Site) => "locationname",
        (Kind::EspenSites, SurveyKind) => "method0",
        (_, Site) => {
            "site sitename surveysite village villagename community locality location locationname nomsite \
             nomvillage localite communaute sitio local aldeia comunidade localidade povoado"
        }
        (_, SurveyKind) => {
            "surveytype typesurvey surveykind kindsurvey sitetype typesite typeenquete tipoinquerito survey \
             enquete inquerito"
        }
        (_, Population) => "poptot",
    }
}

/// ESPEN's own heading for a column that its file must have.
pub fn in_espen(kind: Kind, column: Column) -> Option<&'static str> {
    match (kind, column) {
        (Kind::EspenUnits, Column::District) => Some("IUs_NAME"),
        (Kind::EspenUnits, Column::Drug) => Some("MDA_scheme"),
        (Kind::EspenUnits, Column::Coverage) => Some("EpiCov"),
        (Kind::EspenSites, Column::District) => Some("IU_NAME"),
        (Kind::EspenSites, Column::Year) => Some("SurveyYear"),
        (Kind::EspenSites, Column::Test) => Some("Method_2"),
        _ => None,
    }
}

/// A heading, squashed ever more loosely: whole, without filler, without what is in
/// brackets, and without the name of a test.
struct Heading {
    forms: [String; 4],
    is_percentage: bool,
    is_per_millilitre: bool,
}

impl Heading {
    fn new(text: &str) -> Self {
        let folded = if text.len() > LONGEST_HEADING { String::new() } else { fold(text) };
        let outside = folded.split(['(', '[']).next().unwrap_or_default();
        let matters = |word: &&str| !is_among(word, FILLER) && !is_among(word, PERCENT);
        let forms = [
            words(&folded).collect(),
            words(&folded).filter(matters).collect(),
            words(outside).filter(matters).collect(),
            words(outside).filter(matters).filter(|word| vocabulary::test(word).is_none()).collect(),
        ];
        let is_percentage = folded.contains('%') || words(&folded).any(|word| is_among(word, PERCENT));
        let is_rate = words(&folded).any(|word| is_among(word, "rate taux taxa"));
        let is_per_millilitre = words(&folded).any(|word| word == "ml");
        Self { forms, is_percentage: is_percentage || is_rate, is_per_millilitre }
    }

    /// What the heading names, with a rank that is lower for a surer match.
    fn column(&self, kind: Kind) -> Option<(Column, usize)> {
        let forms = if kind.is_espen() { &self.forms[..1] } else { &self.forms[..] };
        let place = |column, form: &str| {
            let names = Some(names(kind, column)).filter(|names| names.contains(form))?;
            names.split(' ').position(|name| name == form)
        };
        let (column, rank) = forms.iter().filter(|form| !form.is_empty()).find_map(|form| {
            kind.columns().iter().find_map(|&column| Some((column, place(column, form)?)))
        })?;
        match column {
            Column::Positive if self.is_percentage => Some((Column::Prevalence, usize::MAX)),
            Column::Examined | Column::MfCount if self.is_percentage => None,
            // A density is not the number seen on the slide.
            Column::MfCount if self.is_per_millilitre => None,
            _ => Some((column, rank)),
        }
    }
}

pub struct Found {
    pub kind: Kind,
    pub row: usize,
    pub columns: Vec<Option<Column>>,
    pub merit: usize,
}

/// The row and kind with the most known headings.
pub fn find(rows: &[Vec<String>], kinds: &[Kind]) -> Option<Found> {
    let mut best: Option<Found> = None;
    let mut above: Vec<Heading> = Vec::new();
    let filled = rows.iter().enumerate().filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()));
    for (row, cells) in filled.take(SEARCHED_ROWS) {
        // Headings may take a second row, but hardly a third.
        if best.as_ref().is_some_and(|best| best.merit >= CERTAIN && row > best.row + 1) {
            break;
        }
        let cells = &cells[..cells.len().min(SEARCHED_COLUMNS)];
        if cells.iter().filter(|cell| cell.parse::<f64>().is_ok()).count() * 4 > cells.len() {
            above.clear();
            continue;
        }
        let own: Vec<_> = cells.iter().map(|cell| Heading::new(cell)).collect();
        for &kind in kinds {
            let columns = matched(&own, &above, kind);
            let merit = merit(kind, &columns, kinds.len() == 1);
            if merit > best.as_ref().map_or(0, |best| best.merit) {
                best = Some(Found { kind, row, columns, merit });
            }
        }
        above = own;
    }
    best
}

/// Equally sure matches are all kept, so that reading asks which is meant.
fn matched(own: &[Heading], above: &[Heading], kind: Kind) -> Vec<Option<Column>> {
    let column = |index: usize| match own.get(index) {
        Some(heading) if !heading.forms[0].is_empty() => heading.column(kind),
        // Headings may span two rows.
        _ => above.get(index)?.column(kind),
    };
    let ranked: Vec<_> = (0..own.len().max(above.len())).map(column).collect();
    let is_surest = |&(column, rank): &(Column, usize)| {
        !ranked.iter().flatten().any(|&(other, other_rank)| other == column && other_rank < rank)
    };
    ranked.iter().map(|found| found.filter(is_surest).map(|(column, _)| column)).collect()
}

fn merit(kind: Kind, columns: &[Option<Column>], is_chosen: bool) -> usize {
    let has = |column: &Column| columns.contains(&Some(*column));
    let marks: &[Column] = match kind {
        Kind::EspenUnits => &[Column::Drug, Column::RoundsSoFar, Column::Endemicity],
        Kind::EspenSites => &[Column::Test, Column::Method],
        _ => kind.columns(),
    };
    if !is_chosen && !marks.iter().any(has) {
        return 0;
    }
    let is_complete = kind.required().iter().all(|group| group.iter().any(has));
    2 * kind.columns().iter().filter(|column| has(column)).count() + usize::from(is_complete)
}
