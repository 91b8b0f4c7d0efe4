//! The names that people give to each column, in English, French and Portuguese.

use crate::{Column, Kind};

/// ESPEN's own headings in all their styles, squashed.
pub fn of_espen(kind: Kind, column: Column) -> &'static str {
    use Column::*;
    match column {
        _ if !kind.is_espen() => "",
        Coverage => "epicov",
        Drug => "mdascheme",
        Year if kind == Kind::EspenSites => "surveyyear",
        Test => "method2",
        Method => "method1",
        SurveyKind => "method0",
        District => "iusname iuname",
        DistrictId => "iuid espeniuid",
        Region => "admin1 admin1name",
        Country => "admin0",
        Endemicity => "endemicity",
        RoundsSoFar => "cummda",
        FirstRoundYear => "startmda",
        HasRound => "mda",
        StartYear => "yearstart startyear",
        EndYear => "endyear yearend",
        EvaluationUnit => "euname",
        Site => "locationname",
        TargetSample => "estimated",
        SamplingTime => "timing",
        Population => "poptot",
        Treated => "poptreat",
        Requiring => "popreq",
        _ => "",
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

/// Squashed. Where a sheet has two of them, the earlier is taken.
pub fn of(column: Column) -> &'static str {
    use Column::*;
    match column {
        Year => {
            "year annee ano surveyyear yearsurvey anneeenquete anoinquerito treatmentyear yeartreatment anneetraitement \
             anotratamento reportingyear years annees an yr surveydate datesurvey testdate datetest dateenquete date data \
             periodname periodcode periodid"
        }
        Test => {
            "test teste testtype typetest tipoteste diagnostictest testdiagnostique testediagnostico testused testutilise \
             diagnostictool diagnosticmethod testmethod outildiagnostic outildiagnostique methodediagnostic metododiagnostico \
             diagnostic diagnostico assay technique tecnica method methode metodo indicator indicateur indicador"
        }
        Disease => "disease maladie doenca ntd species espece especie parasite parasita",
        AgeFrom => {
            "agefrom fromage agestart startage agemin minage minimumage ageminimum ageminimal agedebut lowerage \
             agelower youngestage idademinima idademin idadeinicial idadedesde from de desde"
        }
        AgeTo => {
            "ageto toage ageend endage agemax maxage maximumage agemaximum agemaximal agefin upperage ageupper \
             oldestage agea idademaxima idademax idadefinal idadeate to a ate"
        }
        AgeBand => {
            "ageband agegroup agegroups agerange ageclass agecategory trancheage tranchesage groupeage \
             groupesage classeage faixaetaria grupoetario grupoidade escalaoetario ages age idades idade"
        }
        Examined => {
            "examined examines examinees examine examinados examinadas tested testes testees testados testadas screened \
             depistes sampled surveyed samplesize tailleechantillon tamanhoamostra effectif echantillon amostra sample bse bsexamined n"
        }
        Positive => {
            "positive positives positifs positif positivos positivas positivo pos caspositifs casospositivos positivecases \
             testedpositive infected infectes infectados infetados"
        }
        Prevalence => "prevalence prevalencia prev positivity positivite positividade",
        Tally => "positiveexamined positivetested positifsexamines positivosexaminados nn",
        Result => {
            "finalresult resultatfinal resultadofinal personsresult resultatindividuel resultadoindividual testresult result \
             results resultat resultado"
        }
        BloodVolume => {
            "blood bloodul bloodvol bloodvolume volumeblood bloodexamined bloodsample sang volumesang volumesanguin sangexamine \
             sangue volumesangue sangueexaminado volume"
        }
        Drug => {
            "drug drugs regimen drugregimen drugused drugsused drugcombination medicine medicines medicament medicaments \
             molecules farmaco farmacos medicamento medicamentos mdascheme typeofmda mdatype pcimplemented scheme schema esquema \
             regime treatment traitement tratamento"
        }
        Coverage => {
            "epicov coverage coveragepercent couverture cobertura treatmentcoverage drugcoverage couverturetraitement \
             coberturatratamento cov covered"
        }
        CoverageOf => {
            "coverageof denominator coveragetype typecoverage denominateur basecouverture denominador basecobertura"
        }
        Treated => {
            "treated poptreat populationcovered populationcouverte populacaocoberta traites traitees traitee tratados tratadas tratada"
        }
        Population => {
            "population poptot populationtotale populacao populationius districtpopulation pop habitants habitantes inhabitants"
        }
        Requiring => {
            "populationrequiring populationrequiringfor populationrequiringtreatment popreq populationatrisk \
             populationatraiter populationarisque populacaoatratar"
        }
        Targeted => {
            "eligiblepopulation populationeligible eligible eligibles targetpopulation populationtargeted populationtargetedfor1 \
             populationtargetedfor2 targeted target poptrg populationcible cible populacaoalvo alvo"
        }
        Rounds => {
            "roundsinyear roundsperyear rounds roundsgiven roundsdelivered roundsyear frequency tournees tourneesparan tours toursparan toursdansannee \
             passages frequence rondas rondasporano rondasano frequencia"
        }
        Round => "round tournee tour passage ronda campaign campagne campanha",
        RoundsSoFar => "roundssofar cumulativerounds cummda tourneescumulees tourscumules rondasacumuladas",
        NetUse => {
            "netuse netusepercent bednetuse llinuse itnuse netusage usagemoustiquaires utilisationmoustiquaires usagemilda \
             utilisationmilda usoredes usoredesmosquiteiras utilizacaoredes usomosquiteiros nets bednets llin \
             llins itn itns moustiquaires moustiquaire milda redes redesmosquiteiras mosquiteiros remild \
             netcoverage bednetcoverage llincoverage itncoverage couverturemoustiquaires couverturemilda \
             coberturaredes"
        }
        MfCount => {
            "mfcount mfcounts countmf microfilariaecount microfilariacount numerationmf comptagemf contagemmf \
             contagemmicrofilarias mf microfilariae microfilaria microfilaires microfilarias count numeration \
             comptage contagem"
        }
        Age => "age idade",
        District => {
            "district distrito districtname districtsanitaire healthdistrict implementationunit unitemiseoeuvre \
             unidadeimplementacao iusname iuname iu woreda lga localgovernmentarea healthzone zonesante subcounty county council \
             municipality municipio commune departement department prefecture cercle chiefdom township upazila taluk regency \
             kabupaten admin2 admin2name adm2 adm2name organisationunit orgunit organisationunitname orgunitname block blockname"
        }
        Region => {
            "region regiao province provincia provincestate state etat estado admin1 admin1name adm1 adm1name stateut orgunitlevel2"
        }
        Country => "country pays pais admin0",
        Site => {
            "site sitename surveysite sentinelsite village villagename community locality location locationname nomsite \
             nomvillage localite communaute sitio local aldeia comunidade localidade povoado clustername cluster school ecole escola"
        }
        SurveyKind => {
            "surveytype typesurvey surveykind kindsurvey sitetype typesite typeenquete tipoinquerito survey enquete inquerito"
        }
        Decision => "decision decisao tasdecision programmedecision",
        TargetSample => "targetsample targetsamplesize echantillonvise amostraprevista",
        Endemicity => "endemicity endemicite endemicidade",
        DistrictId | FirstRoundYear | HasRound | StartYear | EndYear | Method => "",
        EvaluationUnit => "evaluationunit evaluationunitname euname eu uniteevaluation ue unidadeavaliacao",
        SamplingTime => {
            "samplingtime timesampling bloodtime timeblood collectiontime timecollection timebloodcollection bloodcollection bloodtaken timeday daynight bloodtakenbydayornight sangprelevedejouroudenuit \
            sanguecolhidodediaoudenoite \
            dayornight momentprelevement periodeprelevement prelevement horariocolheita colheita"
        }
    }
}
