//! The kinds of warning that a fit can give.

use crate::named::named;

named! {
    /// The catalogue explains each in `note-warning`. They are listed from the most serious.
    pub enum WarningKind {
        /// `count` is the number of rounds on record since.
        SiteFailed = "site-failed",
        /// `count` is the number of rounds on record since.
        FirstTasFailed = "first-tas-failed",
        LaterTasFailed = "later-tas-failed",
        /// Under the rules for adults. `count` is the number of rounds on record since.
        AdultSurveyFailed = "adult-survey-failed",
        LaterImpactSurveyFailed = "later-impact-survey-failed",
        /// `count` surveys were left out, as their test cannot find the parasite that was chosen.
        AntigenForBrugia = "antigen-for-brugia",
        AntibodyForBancrofti = "antibody-for-bancrofti",
BloodByDay = "blood-by-day",
        /// The impact survey of `year` found too much antigen to pass by that alone, and has no mf result.
ImpactSurveyLacksMf = "impact-survey-lacks-mf",
/// A plan gives ivermectin where there is loiasis as well as onchocerciasis.
        IvermectinWithLoiasis = "ivermectin-with-loiasis",
        /// A plan gives DEC in a country that has onchocerciasis.
        DecNotSupplied = "dec-not-supplied",
        /// No drug is on record, and the user has not said which are safe.
        DrugUnknown = "drug-unknown",
        /// The programme's decision on the TAS of `year` is not what its count calls for.
        DecisionDisagrees = "decision-disagrees",
        /// `count` surveys, the last in `year`, found more than the model can explain.
        HigherThanModel = "higher-than-model",
        LowerThanModel = "lower-than-model",
        BadFit = "bad-fit",
        /// It has no survey of its own, and is taken to be like `count` other districts.
        Borrowed = "borrowed",
        SurveysHeldBack = "surveys-held-back",
        SurveysLeftOut = "surveys-left-out",
        DifferentPlaces = "different-places",
        /// The scenario holds a fit that was made with other constants.
        EarlierCalibration = "earlier-calibration",
        SettingChanged = "setting-changed",
        /// Only a scenario from release 2 has it. Its villages are all new, though a site failed in `year`.
        NewSitesOnly = "new-sites-only",
        /// In `year`, `count` sites were over the threshold for antigen, and passed because too few of those people had mf.
        AntigenWithoutMf = "antigen-without-mf",
        /// `count` surveys of antibodies decide the stage, but have no part in the fit.
        AntibodyNotFitted = "antibody-not-fitted",
        NoHistory = "no-history",
        /// The history has no rows from `year` on.
        HistoryEndsEarly = "history-ends-early",
        /// `count` percent of people are taken to use nets from `year` on.
        NetsAssumed = "nets-assumed",
        NoSurveySinceTreatment = "no-survey-since-treatment",
        OldSurveys = "old-surveys",
        NoBaseline = "no-baseline",
        AntigenOnly = "antigen-only",
        SampleSizeAssumed = "sample-size-assumed",
        FewCulexRecords = "few-culex-records",
        OneVillage = "one-village",
    }
}

impl WarningKind {
    /// Whether it says that the latest survey failed, as a district's stage does too.
    pub fn is_of_failure(self) -> bool {
        self as u8 <= Self::LaterImpactSurveyFailed as u8
    }

    /// Whether it must be read before the result, and not only beside it.
    pub fn is_serious(self) -> bool {
        self as u8 <= Self::SettingChanged as u8
    }
}

named! {
    /// The catalogue explains each in `outside-calibration`. They are listed from the most serious.
    pub enum Extrapolation {
        Brugia = "brugia",
        Aedes = "aedes",
        /// Its effects are calibrated to trials, and to no programme's surveys.
        Ida = "ida",
        /// A drug whose effects are assumed.
        AssumedDrug = "assumed-drug",
    }
}
