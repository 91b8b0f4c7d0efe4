//! Every number a user can set, with its unit, range, default and source.
//!
//! The file reader, the page's controls and the reference table all read these
//! declarations. Labels and help are in the translation catalogue, under `id`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unit {
    /// A fraction in files, and a percentage on the page.
    Share,
    Number,
    Count,
    People,
    Months,
    Years,
    CalendarYear,
    PerMonth,
    PerPerson,
    Microlitres,
    Dollars,
}

impl Unit {
    pub fn is_whole(self) -> bool {
        matches!(self, Self::Count | Self::People | Self::Months | Self::Years | Self::CalendarYear)
    }
}

#[derive(Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Parameter {
    /// Its name in the translation catalogue.
    pub id: &'static str,
    /// Its place in a scenario file.
    pub path: &'static str,
    #[serde(skip)]
    pub unit: Unit,
    pub min: f64,
    pub max: f64,
    pub default: f64,
    /// The name, in the catalogue, of where the default comes from; empty for a mere starting value.
    pub source: &'static str,
}

impl Parameter {
    /// The last part of its path.
    pub fn key(&self) -> &'static str {
        self.path.rsplit('.').next().unwrap_or(self.path)
    }

    pub fn allows(&self, value: f64) -> bool {
        (self.min..=self.max).contains(&value) && (!self.unit.is_whole() || value.fract() == 0.0)
    }

    pub fn with_id(id: &str) -> Option<&'static Self> {
        ALL.iter().copied().find(|parameter| parameter.id == id)
    }
}

macro_rules! parameters {
    ($($name:ident, $id:literal, $path:literal, $unit:ident, $min:literal..=$max:literal, $default:literal, $source:literal;)*) => {
        $(pub static $name: Parameter = Parameter {
            id: $id,
            path: $path,
            unit: Unit::$unit,
            min: $min,
            max: $max,
            default: $default,
            source: $source,
        };)*
        pub static ALL: &[&Parameter] = &[$(&$name),*];
    };
}

parameters! {
    SEED, "seed", "seed", Count, 0.0..=9007199254740991.0, 1.0, "";
    REPLICATES, "replicates", "replicates", Count, 1.0..=10000.0, 200.0, "";
    YEARS, "years", "years", Years, 1.0..=100.0, 20.0, "";
    START_YEAR, "start-year", "start_year", CalendarYear, 0.0..=2200.0, 2027.0, "";
    HISTORY_YEARS, "history-years", "history_years", Years, 0.0..=80.0, 0.0, "";

    POPULATION, "population", "setting.population", People, 100.0..=250000.0, 1000.0, "irvine";
    K, "k", "setting.k", Number, 0.01..=5.0, 0.065, "irvine-file";
    VECTOR_HOST_RATIO, "vector-host-ratio", "setting.vector_host_ratio", PerPerson, 0.0..=1000.0, 9.0, "";
    BASELINE, "baseline", "setting.baseline_mf_prevalence", Share, 0.01..=0.95, 0.13, "";
    SURVEY_MIN_AGE, "survey-min-age", "setting.survey_min_age", Years, 0.0..=60.0, 0.0, "";
    BLOOD_VOLUME, "blood-volume", "setting.blood_volume", Microlitres, 1.0..=5000.0, 20.0, "irvine";
    IMPORTATION_RATE, "importation-rate", "setting.importation_rate", PerMonth, 0.0..=0.1, 0.0, "";
    MF_PER_FEMALE_WORM, "mf-per-female-worm", "setting.mf_per_female_worm", PerMonth, 0.05..=5.0, 1.0, "irvine-program";
    MIGRATION_START, "migration-start", "setting.migration.start_month", Months, 0.0..=1200.0, 0.0, "";
    VISITORS, "visitors", "setting.migration.visitors", Share, 0.0..=0.5, 0.04, "rajaonarifara";
    NEIGHBOUR_PREVALENCE, "neighbour-prevalence", "setting.migration.mf_prevalence", Share, 0.0..=1.0, 0.15, "";
    VISITOR_MF_DENSITY, "visitor-mf-density", "setting.migration.mf_density", Number, 0.0..=1000.0, 30.0, "assumed";

    BITES_PER_MOSQUITO, "bites-per-mosquito", "setting.rates.bites_per_mosquito", PerMonth, 2.0..=30.0, 10.0, "irvine";
    LARVAE_LEAVING_PER_BITE, "larvae-leaving-per-bite", "setting.rates.larvae_leaving_per_bite", Share, 0.05..=1.0, 0.414, "irvine";
    LARVAE_ENTERING_HOST, "larvae-entering-host", "setting.rates.larvae_entering_host", Share, 0.05..=1.0, 0.32, "irvine";
    LARVAE_MATURING, "larvae-maturing", "setting.rates.larvae_maturing", Share, 0.0002..=0.03, 0.00275, "irvine";
    BITES_INFECTING_MOSQUITO, "bites-infecting-mosquito", "setting.rates.bites_infecting_mosquito", Share, 0.05..=1.0, 0.37, "irvine";
    MOSQUITO_DEATH_RATE, "mosquito-death-rate", "setting.rates.mosquito_death_rate", PerMonth, 1.0..=20.0, 5.0, "irvine";
    WORM_DEATH_RATE, "worm-death-rate", "setting.rates.worm_death_rate", PerMonth, 0.003..=0.05, 0.0104, "irvine";
    MF_DEATH_RATE, "mf-death-rate", "setting.rates.mf_death_rate", PerMonth, 0.02..=0.5, 0.1, "irvine";
    UPTAKE_CEILING, "uptake-ceiling", "setting.rates.uptake_ceiling", Number, 1.0..=15.0, 4.395, "irvine-program";
    UPTAKE_SLOPE, "uptake-slope", "setting.rates.uptake_slope", Number, 0.01..=0.3, 0.055, "irvine-program";
    FEEDS_DESPITE_NET, "feeds-despite-net", "setting.rates.feeds_despite_net", Share, 0.0..=1.0, 0.03, "irvine";
    DIES_AT_NET, "dies-at-net", "setting.rates.dies_at_net", Share, 0.0..=1.0, 0.41, "irvine";
    FULL_EXPOSURE_YEARS, "full-exposure-years", "setting.rates.full_exposure_years", Years, 1.0..=30.0, 9.0, "irvine";

    FITTED_K, "fitted-k", "setting.fitted[].k", Number, 0.01..=5.0, 0.065, "";
    FITTED_RATIO, "fitted-ratio", "setting.fitted[].vector_host_ratio", PerPerson, 0.0..=1000.0, 9.0, "";
    VILLAGE_NUMBER, "village-number", "setting.drawn_villages.numbers", Count, 0.0..=1000000.0, 0.0, "";
    DISTRICT_MF, "district-mf", "setting.drawn_villages.district_mf", Share, 0.0..=1.0, 0.0, "";
    DISTRICT_MF_MONTH, "district-mf-month", "setting.drawn_villages.month", Months, 0.0..=1200.0, 0.0, "";
    WARNING_YEAR, "warning-year", "warnings[].year", CalendarYear, 0.0..=2201.0, 0.0, "";
    WARNING_COUNT, "warning-count", "warnings[].count", Count, 0.0..=1000000.0, 0.0, "";
    SURVEY_YEAR, "survey-year", "surveys[].year", CalendarYear, 0.0..=2200.0, 0.0, "";
    SURVEY_PREVALENCE, "survey-prevalence", "surveys[].prevalence", Share, 0.0..=1.0, 0.0, "";
    SURVEY_SIZE, "survey-size", "surveys[].examined", People, 0.0..=2000000000.0, 0.0, "";
    ROUNDS_OWED, "rounds-owed", "rounds_owed", Count, 0.0..=10.0, 0.0, "";
    EARLIER_YEARS, "earlier-years", "earlier.years", Years, 0.0..=80.0, 0.0, "";

    EPIFIL_BITING_RATE, "epifil-biting-rate", "epifil.monthly_biting_rate", PerMonth, 0.0..=100000.0, 5760.0, "norman";
    EPIFIL_IMMUNITY, "epifil-immunity", "epifil.immunity", Number, 0.0..=10.0, 0.62, "norman-inferred";
    EPIFIL_ESTABLISHMENT, "epifil-establishment", "epifil.establishment", Number, 0.000001..=0.01, 0.000113, "norman";
    LYMFASIM_BITING_RATE, "lymfasim-biting-rate", "lymfasim.monthly_biting_rate", PerMonth, 0.0..=10000.0, 550.0, "rajaonarifara";
    EXPOSURE_AT_BIRTH, "exposure-at-birth", "lymfasim.exposure_at_birth", Share, 0.0..=1.0, 0.1, "rajaonarifara";
    LARVAE_PER_VISITOR, "larvae-per-visitor", "lymfasim.larvae_per_visitor", Number, 0.0..=100.0, 10.0, "rajaonarifara";
    MOSQUITO_DENSITY, "mosquito-density", "malaria.mosquitoes_per_person", PerPerson, 0.0..=10000.0, 80.0, "stone";
    SEASONALITY, "seasonality", "malaria.seasonality", Number, 0.0..=0.5, 0.0, "";

    MDA_START, "mda-start", "mda[].start_month", Months, 0.0..=1200.0, 0.0, "";
    ROUNDS, "rounds", "mda[].rounds", Count, 0.0..=1200.0, 5.0, "who-mda";
    EVERY_MONTHS, "every-months", "mda[].every_months", Months, 1.0..=120.0, 12.0, "";
    COVERAGE, "coverage", "mda[].coverage", Share, 0.0..=1.0, 0.65, "who-mda";
    MIN_AGE, "min-age", "mda[].min_age", Years, 0.0..=60.0, 0.0, "drug";
    MF_KILLED, "mf-killed", "mda[].drug.mf_killed", Share, 0.0..=1.0, 0.95, "irvine";
    WORMS_KILLED, "worms-killed", "mda[].drug.worms_killed", Share, 0.0..=1.0, 0.55, "irvine";
    SURVIVORS_STERILISED, "survivors-sterilised", "mda[].drug.survivors_sterilised", Share, 0.0..=1.0, 0.0, "";
    SUPPRESSION_MONTHS, "suppression-months", "mda[].drug.suppression_months", Months, 0.0..=120.0, 0.0, "";
    NETS_START, "nets-start", "nets[].start_month", Months, 0.0..=1200.0, 0.0, "";
    NET_USE, "net-use", "nets[].coverage", Share, 0.0..=1.0, 0.0, "";
    REDUCTION_START, "reduction-start", "vector_reduction[].start_month", Months, 0.0..=1200.0, 0.0, "";
    VECTOR_REDUCTION, "vector-reduction", "vector_reduction[].reduction", Share, 0.0..=1.0, 0.0, "";

    CORRELATION, "correlation", "adherence.correlation", Number, 0.0..=1.0, 0.0, "";
    ALTERNATING_SHARE, "alternating-share", "adherence.alternating_share", Share, 0.0..=0.5, 0.0, "";
    NEVER_TREATED, "never-treated", "adherence.never_treated", Share, 0.0..=0.99, 0.0, "";
    CHILD_COMPLIANCE, "child-compliance", "adherence.child_compliance", Share, 0.0..=1.0, 1.0, "";
    ADULT_COMPLIANCE, "adult-compliance", "adherence.adult_compliance", Share, 0.0..=1.0, 1.0, "";
    BITE_RISK_CORRELATION, "bite-risk-correlation", "adherence.bite_risk_correlation", Number, -1.0..=1.0, 0.0, "";
    NET_USE_CORRELATION, "net-use-correlation", "adherence.net_use_correlation", Number, -1.0..=1.0, 0.0, "";
    OUTREACH_START, "outreach-start", "outreach.start_month", Months, 0.0..=1200.0, 0.0, "";
    SHARE_REACHED, "share-reached", "outreach.share_reached", Share, 0.0..=1.0, 0.5, "";

    EFFECTIVE_COVERAGE, "effective-coverage", "stopping_rules.effective_coverage", Share, 0.0..=1.0, 0.65, "who-mda";
    EFFECTIVE_ROUNDS, "effective-rounds", "stopping_rules.effective_rounds", Count, 1.0..=30.0, 5.0, "who-mda";
    EFFECTIVE_IDA_ROUNDS, "effective-ida-rounds", "stopping_rules.effective_ida_rounds", Count, 1.0..=30.0, 2.0, "willis";
    MONTHS_TO_SURVEY, "months-to-survey", "stopping_rules.months_to_survey", Months, 1.0..=36.0, 6.0, "who-mda";
    PRE_TAS_SITES, "pre-tas-sites", "stopping_rules.pre_tas_sites", Count, 1.0..=20.0, 2.0, "who-mda";
    PRE_TAS_PEOPLE, "pre-tas-people", "stopping_rules.pre_tas_people", People, 10.0..=5000.0, 300.0, "who-mda";
    PRE_TAS_MIN_AGE, "pre-tas-min-age", "stopping_rules.pre_tas_min_age", Years, 0.0..=60.0, 6.0, "who-mda";
    PRE_TAS_THRESHOLD, "pre-tas-threshold", "stopping_rules.pre_tas_threshold", Share, 0.001..=0.2, 0.01, "who-mda";
    PRE_TAS_ANTIGEN_THRESHOLD, "pre-tas-antigen-threshold", "stopping_rules.pre_tas_antigen_threshold", Share, 0.001..=0.2, 0.02, "who-mda";
    ROUNDS_BEFORE_TAS, "rounds-before-tas", "stopping_rules.rounds_before_tas", Count, 0.0..=10.0, 0.0, "";
    TAS_CHILDREN, "tas-children", "stopping_rules.tas_children", People, 50.0..=10000.0, 1692.0, "who-2014";
    TAS_CUT_OFF, "tas-cut-off", "stopping_rules.tas_cut_off", Count, 0.0..=500.0, 20.0, "computed";
    TAS_DESIGN_EFFECT, "tas-design-effect", "stopping_rules.tas_design_effect", Number, 1.0..=5.0, 2.0, "inferred";
    TAS_MIN_AGE, "tas-min-age", "stopping_rules.tas_min_age", Years, 1.0..=14.0, 6.0, "who-tas";
    TAS_MAX_AGE, "tas-max-age", "stopping_rules.tas_max_age", Years, 1.0..=14.0, 7.0, "who-tas";
    TEST_SENSITIVITY, "test-sensitivity", "stopping_rules.test_sensitivity", Share, 0.0..=1.0, 0.97, "consortium";
    TEST_SPECIFICITY, "test-specificity", "stopping_rules.test_specificity", Share, 0.5..=1.0, 0.995, "consortium";
    MONTHS_BETWEEN_TAS, "months-between-tas", "stopping_rules.months_between_tas", Months, 6.0..=120.0, 24.0, "who-2014";
    ROUNDS_AFTER_FAILURE, "rounds-after-failure", "stopping_rules.rounds_after_failure", Count, 1.0..=10.0, 2.0, "who-tas";

    ADULT_MIN_AGE, "adult-min-age", "stopping_rules.adults.min_age", Years, 10.0..=60.0, 20.0, "espen-forms";
    EMS_SITES, "ems-sites", "stopping_rules.adults.ems_sites", Count, 1.0..=20.0, 3.0, "uttar-pradesh";
    EMS_PEOPLE, "ems-people", "stopping_rules.adults.ems_people", People, 10.0..=5000.0, 300.0, "uttar-pradesh";
    EMS_THRESHOLD, "ems-threshold", "stopping_rules.adults.ems_threshold", Share, 0.001..=0.2, 0.01, "uttar-pradesh";
    IIS_CLUSTERS, "iis-clusters", "stopping_rules.adults.iis_clusters", Count, 5.0..=100.0, 30.0, "uttar-pradesh";
    IIS_PEOPLE, "iis-people", "stopping_rules.adults.iis_people", People, 10.0..=200.0, 105.0, "uttar-pradesh";
    IIS_THRESHOLD, "iis-threshold", "stopping_rules.adults.iis_threshold", Share, 0.001..=0.2, 0.01, "uttar-pradesh";
    IIS_UNIT_POPULATION, "iis-unit-population", "stopping_rules.adults.iis_unit_population", People, 10000.0..=2000000.0, 500000.0, "uttar-pradesh";

    DISTRICT_POPULATION, "district-population", "costs.district_population", People, 100.0..=2000000000.0, 250000.0, "";
    COST_PER_TREATMENT, "cost-per-treatment", "costs.per_treatment", Dollars, 0.0..=1000.0, 0.5, "fitzpatrick";
    HARDEST_TO_REACH, "hardest-to-reach", "costs.hardest_to_reach", Number, 1.0..=50.0, 1.0, "";
    COST_PER_PRE_TAS, "cost-per-pre-tas", "costs.per_pre_tas", Dollars, 0.0..=1000000.0, 7500.0, "assumed";
    COST_PER_TAS, "cost-per-tas", "costs.per_tas", Dollars, 0.0..=1000000.0, 21170.0, "brady";
    COST_PER_NET, "cost-per-net", "costs.per_net", Dollars, 0.0..=1000.0, 4.02, "global-fund";
    PEOPLE_PER_NET, "people-per-net", "costs.people_per_net", Number, 1.0..=10.0, 1.8, "mint";
    NET_LIFE, "net-life", "costs.net_life_months", Months, 6.0..=120.0, 36.0, "mint";
    COST_OF_LARVAL_CONTROL, "cost-of-larval-control", "costs.larval_control_per_person_year", Dollars, 0.0..=1000.0, 0.0, "none";
    DISCOUNT_RATE, "discount-rate", "costs.discount_rate", Share, 0.0..=0.2, 0.03, "stolk";

    ANSWERS, "answers", "attendance_answers", Number, 0.0..=1000000000.0, 0.0, "";

    GOAL_CHANCE, "goal-chance", "goal.chance", Share, 0.05..=0.99, 0.9, "";
    GOAL_YEARS, "goal-years", "goal.within_years", Years, 1.0..=100.0, 8.0, "";
    HIGHEST_COVERAGE, "highest-coverage", "goal.highest_coverage", Share, 0.5..=1.0, 1.0, "";
    STOP_YEARS, "stop-years", "goal.stop_within_years", Years, 1.0..=100.0, 8.0, "";
}
