//! Every public name that the libraries had in release 1. This file compiles only while they all remain.

#![allow(unused_imports)]

mod lf_core_attendance {
    use ::lf_core::attendance::{
        Demonstration, Estimate, MOST_ROUNDS_ASKED, SURVEYED_CORRELATIONS, Series, Toy, Turnout,
        beta_chance_after, beta_rounds_attended, infected_after, probit_correlation,
        probit_hidden_correlation,
    };
}
mod lf_core_crew {
    use ::lf_core::crew::{Alone, Crew, gather};
}
mod lf_core_epifil_pondicherry {
    use ::lf_core::epifil::pondicherry::{
        BITING_RATES, FIRST_YEAR, Intensity, OBSERVED_IN_1989, PUBLISHED_LARVAE, SURVEYED_PEAK_AGE,
        SURVEYED_PREVALENCE, at_start_of, fall_in_biting,
    };
}
mod lf_core_epifil {
    use ::lf_core::epifil::{
        AgeFit, Band, Cohort, Fitted, OLDEST_YEARS, PRINTED_IMMUNITY, Parameters, Population, Reading,
        STANDARD_BLOOD_VOLUME, Simulation, fit_by_age, larvae_at_density, prevalence_at_density,
    };
}
mod lf_core_fit {
    use ::lf_core::fit::{
        AgeCurve, Assumption, Check, CountCheck, District, Fit, Goodness, Interval, Options, Region, STAGES,
        Slice, SurveyCheck, fit,
    };
}
mod lf_core_job {
    use ::lf_core::job::{
        Answer, Baseline, BurnIn, DiedOut, Engine, Executor, InOrder, Job, Replicate, Task, engine,
        plain_engine, transfil_engine,
    };
}
mod lf_core_lymfasim_published {
    use ::lf_core::lymfasim::published::{
        ANTIGEN_GAPS, AntigenGap, Compliance, MigrationClaim, OUTCOMES, POPULATION, RESERVOIRS,
    };
}
mod lf_core_lymfasim {
    use ::lf_core::lymfasim::{
        BASELINE_YEAR, Campaign, Count, History, LAST_YEAR, Outcomes, Parameters, Runs, Survey,
        UPTAKE_CEILING, Visitors, bytes_per_person, run_campaigns,
    };
}
mod lf_core_malaria {
    use ::lf_core::malaria::{
        Band, CONTROL_YEARS, Control, DAYS_PER_MONTH, DAYS_PER_YEAR, Definition, Disease, Ensemble,
        HORIZON_DAYS, INPUTS, Input, MalariaLf, Method, NET_REPELS, NET_SPARES, POPULATION, Parameters,
        Seasons, Simulation, State, latin_hypercube,
    };
}
mod lf_core_parameter {
    use ::lf_core::parameter::{
        ADULT_COMPLIANCE, ALL, ALTERNATING_SHARE, ANSWERS, BASELINE, BITE_RISK_CORRELATION, BLOOD_VOLUME,
        CHILD_COMPLIANCE, CORRELATION, COST_OF_LARVAL_CONTROL, COST_PER_NET, COST_PER_PRE_TAS, COST_PER_TAS,
        COST_PER_TREATMENT, COVERAGE, DISCOUNT_RATE, DISTRICT_POPULATION, EARLIER_YEARS, EFFECTIVE_COVERAGE,
        EFFECTIVE_IDA_ROUNDS, EFFECTIVE_ROUNDS, EPIFIL_BITING_RATE, EPIFIL_ESTABLISHMENT, EPIFIL_IMMUNITY,
        EVERY_MONTHS, EXPOSURE_AT_BIRTH, FITTED_K, FITTED_RATIO, GOAL_CHANCE, GOAL_YEARS, HISTORY_YEARS,
        IMPORTATION_RATE, K, LARVAE_PER_VISITOR, LYMFASIM_BITING_RATE, MDA_START, MF_KILLED,
        MF_PER_FEMALE_WORM, MIGRATION_START, MIN_AGE, MONTHS_BETWEEN_TAS, MONTHS_TO_SURVEY, MOSQUITO_DENSITY,
        NEIGHBOUR_PREVALENCE, NET_LIFE, NET_USE, NET_USE_CORRELATION, NETS_START, NEVER_TREATED,
        PEOPLE_PER_NET, POPULATION, PRE_TAS_MIN_AGE, PRE_TAS_PEOPLE, PRE_TAS_SITES, PRE_TAS_THRESHOLD,
        Parameter, REDUCTION_START, REPLICATES, ROUNDS, ROUNDS_AFTER_FAILURE, SEASONALITY, SEED, START_YEAR,
        STOP_YEARS, SUPPRESSION_MONTHS, SURVEY_MIN_AGE, SURVIVORS_STERILISED, TAS_CHILDREN, TAS_CUT_OFF,
        TAS_DESIGN_EFFECT, TAS_MAX_AGE, TAS_MIN_AGE, TEST_SENSITIVITY, TEST_SPECIFICITY, Unit,
        VECTOR_HOST_RATIO, VECTOR_REDUCTION, VISITOR_MF_DENSITY, VISITORS, WORMS_KILLED, YEARS,
    };
}
mod lf_core_programme {
    use ::lf_core::programme::{
        AGE_BANDS, Attempt, Bill, Diary, MEASURES_PER_MODEL, Measure, Moment, Outcome, Plan, Reach,
        RoundGiven, Run, Stage, Survey, THRESHOLD, Treatment, bill,
    };
}
mod lf_core_records {
    use ::lf_core::records::{
        FIRST_CALENDAR_YEAR, MfCount, OLDEST_AGE, PastYear, Records, Site, SurveyResult, Test,
    };
}
mod lf_core_results {
    use ::lf_core::results::{
        AgePrevalence, Finding, Point, Results, Stopping, Summary, Trajectory, Yardstick, calibrate,
        mean_prevalence, notes, simulate,
    };
}
mod lf_core_scenario {
    use ::lf_core::scenario::{
        Adherence, Costs, CoverageOf, Drug, DrugEffect, Earlier, EpifilInputs, FittedPair, Goal, Intensity,
        Interventions, Lever, LymfasimInputs, MAX_FILE_BYTES, MAX_NAME_LENGTH, MAX_STRATEGIES, MalariaInputs,
        Mda, Migration, Model, Named, Nets, Outset, Regimen, Scenario, Scheme, Setting, StoppingRules,
        Strategy, VERSION, Vector, VectorReduction, WormKilling, refuse_oversize,
    };
}
mod lf_core_search {
    use ::lf_core::search::{Cell, Map, Trial, search, with_fresh_replicates};
}
mod lf_core_solver {
    use ::lf_core::solver::{Solver, solve};
}
mod lf_core_statistics {
    use ::lf_core::statistics::{Chance, Moments, Spread, round_to_figures};
}
mod lf_core_transfil {
    use ::lf_core::transfil::{
        BURN_IN_MONTHS, Calibration, EndemicPoint, Probe, Step, Transmission, baseline_counts,
        endemic_curves, endemic_jobs, most_worms_per_person,
    };
}
mod lf_core {
    use ::lf_core::{Ages, Cause, Community, Month, Note, Problem, Results, Scenario, Tally, simulate};
}
mod lf_wording {
    use ::lf_wording::{Argument, Catalogue, Cell, Numbers, Table};
}
mod lf_exhibits {
    use ::lf_exhibits::{
        Axis, Bench, Block, COMPARED_MODELS, Chart, Dial, Experiment, Map, Mark, Opinion, Point, Series,
        Style, fit_blocks, opinion_blocks, usual_plans,
    };
}
mod lf_import {
    use ::lf_import::{
        Cause, Choices, Column, District, Kind, Layout, Problem, Reading, Remark, Sheet, districts,
        history_csv, is_workbook, read, surveys_csv, tables,
    };
}
mod lf_workbook {
    use ::lf_workbook::{Error, Sheet, read};
}
