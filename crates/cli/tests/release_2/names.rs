//! Every public name that the libraries had in release 2. This file compiles only while they all remain.

#![allow(unused_imports)]

mod lf_core {
    use ::lf_core::{Ages, Cause, Community, Month, Note, Problem, Results, Scenario, Tally, crew, simulate};
}
mod lf_core_executor {
    use ::lf_core::executor::{Executor, Serial, WorkerGroup, finish_now, parallel_map};
}
mod lf_core_parameter {
    use ::lf_core::parameter::{
        ADULT_COMPLIANCE, ALTERNATING_SHARE, ANSWERS, BASELINE, BITE_RISK_CORRELATION,
        BITES_INFECTING_MOSQUITO, BITES_PER_MOSQUITO, BLOOD_VOLUME, CHILD_COMPLIANCE, CORRELATION,
        COST_OF_LARVAL_CONTROL, COST_PER_NET, COST_PER_PRE_TAS, COST_PER_TAS, COST_PER_TREATMENT, COVERAGE,
        DIES_AT_NET, DISCOUNT_RATE, DISTRICT_POPULATION, EARLIER_YEARS, EFFECTIVE_COVERAGE,
        EFFECTIVE_IDA_ROUNDS, EFFECTIVE_ROUNDS, EPIFIL_BITING_RATE, EPIFIL_ESTABLISHMENT, EPIFIL_IMMUNITY,
        EVERY_MONTHS, EXPOSURE_AT_BIRTH, FEEDS_DESPITE_NET, FITTED_K, FITTED_RATIO, FULL_EXPOSURE_YEARS,
        GOAL_CHANCE, GOAL_YEARS, HARDEST_TO_REACH, HIGHEST_COVERAGE, HISTORY_YEARS, IMPORTATION_RATE, K,
        LARVAE_ENTERING_HOST, LARVAE_LEAVING_PER_BITE, LARVAE_MATURING, LARVAE_PER_VISITOR,
        LYMFASIM_BITING_RATE, MDA_START, MF_DEATH_RATE, MF_KILLED, MF_PER_FEMALE_WORM, MIGRATION_START,
        MIN_AGE, MONTHS_BETWEEN_TAS, MONTHS_TO_SURVEY, MOSQUITO_DEATH_RATE, MOSQUITO_DENSITY,
        NEIGHBOUR_PREVALENCE, NET_LIFE, NET_USE, NET_USE_CORRELATION, NETS_START, NEVER_TREATED,
        OUTREACH_START, PEOPLE_PER_NET, POPULATION, PRE_TAS_ANTIGEN_THRESHOLD, PRE_TAS_MIN_AGE,
        PRE_TAS_PEOPLE, PRE_TAS_SITES, PRE_TAS_THRESHOLD, Parameter, REDUCTION_START, REPLICATES, ROUNDS,
        ROUNDS_AFTER_FAILURE, ROUNDS_BEFORE_TAS, ROUNDS_OWED, SEASONALITY, SEED, SHARE_REACHED, START_YEAR,
        STOP_YEARS, SUPPRESSION_MONTHS, SURVEY_MIN_AGE, SURVEY_PREVALENCE, SURVEY_SIZE, SURVEY_YEAR,
        SURVIVORS_STERILISED, TAS_CHILDREN, TAS_CUT_OFF, TAS_DESIGN_EFFECT, TAS_MAX_AGE, TAS_MIN_AGE,
        TEST_SENSITIVITY, TEST_SPECIFICITY, UPTAKE_CEILING, UPTAKE_SLOPE, Unit, VECTOR_HOST_RATIO,
        VECTOR_REDUCTION, VISITOR_MF_DENSITY, VISITORS, WARNING_COUNT, WARNING_YEAR, WORM_DEATH_RATE,
        WORMS_KILLED, YEARS,
    };
}
mod lf_core_sorting {
    use ::lf_core::sorting::StableSort;
}
mod lf_core_statistics {
    use ::lf_core::statistics::{Chance, Moments, PairedDifference, Spread, round_to_figures};
}
mod lf_core_scenario {
    use ::lf_core::scenario::{
        Adherence, Biology, CoEndemic, Costs, CoverageOf, Description, Drug, DrugEffect, Earlier,
        EpifilInputs, FittedPair, Goal, Intensity, Interventions, Lever, LymfasimInputs, MAX_FILE_BYTES,
        MAX_NAME_LENGTH, MAX_STRATEGIES, MEASURES_PER_MODEL, MOST_OBSERVED_SURVEYS, MOST_ROUNDS_ASKED,
        MalariaInputs, Mda, Measure, Migration, Model, ModelInputs, Named, Nets, ObservedSurvey, Outreach,
        PlannedCoverage, PreTasTest, RECORDS_KEY, Rates, Regimen, Scenario, Scheme, Setting,
        StateAfterHistory, StoppingRules, Strategy, SurveyTest, TasDesign, Transmission, TypicalVillage,
        VERSION, VILLAGES_PER_DISTRICT, Vector, VectorReduction, Warning, WarningKind, WormKilling,
        decode_text, parse_json, refuse_oversize,
    };
}
mod lf_core_attendance {
    use ::lf_core::attendance::{
        Demonstration, Estimate, MOST_ROUNDS_ASKED, SURVEYED_CORRELATIONS, Series, Toy, Turnout,
        beta_chance_after, beta_rounds_attended, infected_after, probit_correlation,
        probit_hidden_correlation,
    };
}
mod lf_core_programme {
    use ::lf_core::programme::{
        AGE_BANDS, Baseline, Community, CostBreakdown, EventLog, GoalOutcome, MEASURES_PER_MODEL, Measure,
        Moment, Outcome, Plan, PlannedCoverage, RoundGiven, Run, Stage, Survey, THRESHOLD, Tally, TasSample,
        Treatment, cost_breakdown, mean_prevalence,
    };
}
mod lf_core_records {
    use ::lf_core::records::{
        DistrictRecords, FIRST_CALENDAR_YEAR, MfCount, OLDEST_AGE, PastYear, Records, Site, SiteSurvey,
        SurveyKind, SurveyResult, Test,
    };
}
mod lf_core_epifil {
    use ::lf_core::epifil::{
        AgeFit, Band, Cohort, Fitted, OLDEST_YEARS, PRINTED_IMMUNITY, Parameters, Population, Reading,
        STANDARD_BLOOD_VOLUME, Simulation, fit_by_age, larvae_at_density, prevalence_at_density,
    };
}
mod lf_core_epifil_pondicherry {
    use ::lf_core::epifil::pondicherry::{
        BITING_RATES, FIRST_YEAR, Intensity, OBSERVED_IN_1989, PUBLISHED_LARVAE, SURVEYED_PEAK_AGE,
        SURVEYED_PREVALENCE, at_start_of, fall_in_biting,
    };
}
mod lf_core_lymfasim {
    use ::lf_core::lymfasim::{
        BASELINE_YEAR, Campaign, Count, History, LAST_YEAR, Outcomes, Parameters, Runs, Survey,
        UPTAKE_CEILING, Visitors, bytes_per_person, run_campaigns, run_campaigns_distributed,
    };
}
mod lf_core_lymfasim_published {
    use ::lf_core::lymfasim::published::{
        ANTIGEN_GAPS, AntigenGap, Compliance, MigrationClaim, OUTCOMES, POPULATION, RESERVOIRS,
    };
}
mod lf_core_malaria {
    use ::lf_core::malaria::{
        Band, CONTROL_YEARS, Control, DAYS_PER_MONTH, DAYS_PER_YEAR, Definition, Disease, Ensemble,
        HORIZON_DAYS, INPUTS, Input, MalariaLf, Method, NET_REPELS, NET_SPARES, POPULATION, Parameters,
        Seasons, Simulation, State, latin_hypercube,
    };
}
mod lf_core_transfil {
    use ::lf_core::transfil::{
        BURN_IN_MONTHS, Calibration, FieldBiology, Probe, Step, Transmission, baseline_counts,
    };
}
mod lf_core_transfil_trials {
    use ::lf_core::transfil::trials::{TRIALS, Trial, Volunteers};
}
mod lf_core_job {
    use ::lf_core::job::{
        Answer, Baseline, BurnIn, DiedOut, Engine, Job, JobRunner, Replicate, Task, engine, plain_engine,
        run_in_pieces, transfil_engine,
    };
}
mod lf_core_solver {
    use ::lf_core::solver::{Solver, solve};
}
mod lf_core_country {
    use ::lf_core::country::{
        Aim, Assessment, Assessor, District, DistrictStrategy, Frontier, Medicine, Offer, Precision, Prices,
        ProjectedYear, Projection, REPLICATES, Rule, Status, Tablets, Totals, YearTotals, borrow, donors,
    };
}
mod lf_core_disease {
    use ::lf_core::disease::{Burden, CONDITIONS, Condition, DiseaseSummary, Estimate, simulate};
}
mod lf_core_district {
    use ::lf_core::district::{
        BANK_SIZE, Bank, Borrowed, CALIBRATED, Constants, DistrictFit, DistrictModel, Forecast, Grid,
        NextSurveys, Prevalences, Scatter, SurveyCheck, SurveyConstants, SurveyEffect, USUAL_BLOOD_VOLUME,
        VILLAGES_PER_DISTRICT, Variation, VillageConstants, Year,
    };
}
mod lf_core_endemic {
    use ::lf_core::endemic::{EndemicPoint, endemic_curves, endemic_jobs};
}
mod lf_core_fit {
    use ::lf_core::fit::{
        AgeCurve, Assumption, Check, CountCheck, District, Fit, Goodness, Interval, Options, Region, STAGES,
        Slice, SurveyCheck, YEARS_AHEAD, fit,
    };
}
mod lf_core_results {
    use ::lf_core::results::{
        AgePrevalence, Finding, Passing, Point, Ranking, RankingCriterion, Results, Stopping, Summary,
        Trajectory, YearlyChance, calibrate, is_clearly_less_infection, mean_prevalence, notes, simulate,
    };
}
mod lf_core_search {
    use ::lf_core::search::{Cell, Map, Trial, search, with_fresh_replicates};
}
mod lf_wording {
    use ::lf_wording::{
        Argument, Catalogue, Cell, Numbers, OUTCOME_COLUMNS, OutcomeColumn, Table, markup_text,
        spreadsheet_text, strategy_letter,
    };
}
mod lf_exhibits {
    use ::lf_exhibits::{
        Alternative, AlternativeResult, Axis, Block, Brief, COMPARED_MODELS, Chart, ChartChoices, Curve,
        Emphasis, EventRow, Experiment, ExperimentContext, ExperimentParameter, Label, MOST_TABULATED,
        MainChart, Map, Mark, ModelResult, PlanMap, PlottedValue, Point, RankingCheck, Section, Series,
        Style, Tile, comparison_csv, cost_of_each, curves_csv, disease_assumptions, disease_blocks,
        district_blocks, district_plans, figures_csv, fit_blocks, forecast_table, lettered,
        model_comparison_blocks, tables_csv, thinned, usual_plans, values_csv,
    };
}
mod lf_import {
    use ::lf_import::{
        Cause, Choices, Column, DRUG_NAMES, District, DistrictReading, FileType, Form, Given, Kind, Layout,
        Planned, PlannedRow, Problem, Profile, Reading, Remark, Sheet, Subject, Table, district_tables,
        districts, history_csv, is_same_name, is_workbook, profiles, read, read_each, read_planned,
        site_surveys_csv, squash, surveys_csv, tables, tally_for_prevalence, unused_in_words,
    };
}
mod lf_workbook {
    use ::lf_workbook::{Error, Sheet, UNCALCULATED, Worksheet, open, read};
}
mod lf_country {
    use ::lf_country::{
        Boundaries, Budgeting, Choices, Country, DistrictEntry, GivenFile, Job, Map, National, Outcome, Plan,
        PlanKind, RecordFile, Refusal, Row, is_boundary_file, workbook,
    };
}
mod lf_country_data_tables {
    use ::lf_country::data_tables::{DataTable, Value, all, budget, districts, orders, plans, years};
}
mod lf_country_plan_report {
    use ::lf_country::plan_report::{
        assumptions, brief, budget, comparison, details, notes, plan_name, strategies_of,
    };
}
mod lf_country_risk_report {
    use ::lf_country::risk_report::{
        blocks, by_worth_of_survey, cautions, district_finding, district_notes, district_warnings,
        explanation, finding, last_year, ranking, survey_advice, warnings,
    };
}
mod lf_country_selection {
    use ::lf_country::selection::{FILTERS, ORDERS, Selection};
}
mod lf_course {
    use ::lf_course::{
        BUILT_IN_LESSONS, Condition, Lesson, LiveValue, MOST_LESSON_BYTES, Score, Snapshot, Step,
    };
}
mod lf_course_embed {
    use ::lf_course::embed::{
        HEIGHT_MESSAGE, SHOWN_AT_FIRST, comparison_address, lesson_address, snippet, view_address,
    };
}
mod lf_course_link {
    use ::lf_course::link::{decode, encode};
}
mod lf_course_parts {
    use ::lf_course::parts::{CONTROLS, OF_SETTING, OF_STRATEGY, OUTPUTS, Parts};
}
mod lf_course_scorm {
    use ::lf_course::scorm::{SCHEMAS, package, package_with_schemas};
}
mod lf_analysis {
    use ::lf_analysis::{
        Change, Delivery, DistrictInputs, Entry, FormReading, KeptFile, Merge, Method, RECORD_KINDS,
        SavedDistrict, Service, SheetCheck, ShortForm, TableDraft, Today, Worksheets, column_letters,
        record_tables, row_count, tables_in, workbooks_together,
    };
}
mod lf_analysis_calls {
    use ::lf_analysis::calls::{
        Call, Fault, Fit, Fitted, GuessLayout, Open, Preview, ReadSheet, RunAlternative, RunExperiment,
        RunModel, SheetReading, SheetSummary,
    };
}
mod lf_single_file {
    use ::lf_single_file::{FILE_LIST, HEAD_MARK, Preset, TEMPLATE, WORKBOOK_PART, fold};
}
