# The view "Your data", and what a fit reports.

## Why there can be no fit

problem-no-surveys = There is no survey to fit. Give at least one result, with the number examined and the number positive. Individual counts will do if they include the people who had no mf.
problem-no-positives = Nobody was positive in the surveys to be fitted, so they cannot say how strong transmission was. Add a survey from before treatment.
problem-impossible-survey = A survey of { $year } is impossible: it has more positive than examined, its ages reversed, or a blood volume outside 1 to 1,000 µl.
problem-impossible-count = The mf counts dated { $year } cannot be used: they are later than every survey and round, or their blood volume is outside 1 to 1,000 µl.
problem-records-too-long = The records run from { $first } to { $last }, which is more than the limit of { $most } years. Check that the surveys and the history write their years in the same way.
problem-too-many-rounds-in-year = The history has more than { $most } rounds in { $year }.
problem-nothing-fits = The model found no setting in which infection persists and these results could arise. Check the ages and blood volumes.

## The fit

fit-finding-treated = The model can follow these surveys. It puts { $test } prevalence at { PERCENT($baseline) } before treatment, and { $about } at the start of { $year }.
fit-finding-untreated = The model can match these surveys, with a steady { $test } prevalence of { PERCENT($baseline) } before treatment.
fit-finding-predicted =
    { $side ->
        [high] Fitted to the first survey alone, the model misses the later ones by { EXACT($points) } percentage points on average. On balance it predicts too much infection.
       *[low] Fitted to the first survey alone, the model misses the later ones by { EXACT($points) } percentage points on average. On balance it predicts too little infection.
    }
fit-finding-far-fetched = To explain these surveys the model needs { $test } prevalence to have been { PERCENT($baseline) } before treatment, which is hardly believable. More likely the same people are missed each round, or coverage is overstated, so its projections are too hopeful.
fit-finding-bad = The model fits these surveys badly, so treat its projections with great care.
fit-bad = No setting of the model comes as close to the surveys as chance alone would allow. Check the blood volumes and the history. Villages that differ widely, or drugs that work better or worse than assumed, can also cause this.
fit-antigen-only = There are no mf results, so the fit uses antigen, which is much weaker evidence. The model makes too little antigen for its mf, so it will probably overstate mf. At the three example sites, fits to antigen alone gave 1.2 to 3.2 times the mf prevalence that was really found. One night-blood survey would help greatly.
fit-k-loose = These data cannot show how evenly people are bitten (k): anything from { FIGURE($lower) } to { FIGURE($upper) } fits. The projections carry this uncertainty, so their bands are wide. { $advice }
fit-k-advice = Advice
    .without-counts = Each person's own mf count would narrow it most.
    .with-counts = Counts from more people would narrow it.
fit-counts-differ = The individual mf counts are spread differently from the model's, so k is less sure than its interval suggests.
fit-no-baseline = The first survey came after treatment or nets began. The level before them is worked back from the history, so it is only as good as the coverage figures.
fit-estimate = Best estimate: { FIGURE($ratio) } mosquitoes per person (V:H; 95% interval { FIGURE($least) } to { FIGURE($most) }), and k = { FIGURE($k) } ({ FIGURE($lower) } to { FIGURE($upper) }).
fit-goodness = The gap between model and surveys has a score of { FIGURE($deviance) }, where chance alone would give about { $freedom }. If the model were right, the gap would be at least this large { $chance } of the time.
fit-untested = There are too few results to test whether the model fits. Results by age, or from later years, would allow that.
fit-widened = The results scatter more than sampling explains, so the region has been made about { $factor } times as wide.
fit-counts-test = Among { EXACT($carriers) } people with mf, the counts differ from the model's by a Kolmogorov-Smirnov distance of { FIGURE($distance) }. A right model would differ this much { $chance } of the time.
fit-prediction = Later surveys whose interval meets the model's band: { $met } of { $surveys }. Fit to all the surveys before you compare strategies.
fit-near-threshold = In the model, this setting has only just enough mosquitoes to keep infection going, so even a little treatment ends it. If infection is really kept up from neighbouring areas, that is too hopeful.
fit-over-time = Over time
fit-by-age = By age, in { $year }
fit-by-age-pooled = By age, in { $year } (the survey gave no age groups)
fit-region = Settings that fit the data
fit-counts = Counts among people with mf
fit-counts-up = Share with this count or fewer
fit-prevalence = People with { $test }
fit-model = Model
fit-model-band = Model (band: 9 in 10 communities)
fit-observed = Surveys, with 95% intervals
fit-held-back = Later surveys, not fitted
fit-counted = Counted
fit-region-band = Settings that the surveys allow (95%)
fit-best = Best estimate
fit-surveys = Each survey beside the model
    .help = The model's figures are for the same ages and blood volume as each survey.
fit-column = Column
    .year = Year
    .test = Test
    .examined = Examined
    .observed = Found
    .model = Model
    .error = Model less found (points)
    .fitted = Fitted
fit-assumptions = What the fit assumes
fit-statistics = The estimates, and how well they fit

assumed-blood-volume = Where no blood volume is given, it is taken as { $volume } µl.
assumed-no-history = No history was given, so no treatment and no nets are assumed.
assumed-undated-surveys = The surveys have no year, so they are taken to be from { $year }, before the history begins.
assumed-unknown-coverage = The coverage of { $rounds ->
            [1] one round
            *[other] { $rounds } rounds
        } is unknown. It is taken as { PERCENT($coverage) }, which is the average of the known rounds or, with none, WHO's minimum.
assumed-coverage-capped = { $rounds ->
            [1] One round
            *[other] { $rounds } rounds
        } had a coverage over 100%, which is taken to mean everyone old enough.
assumed-missing-years = The history skips { $years ->
            [1] one year, which is
            *[other] { $years } years, which are
        } taken to have had no round.
assumed-coverage-of-total = Coverage is taken as a share of the whole population.
assumed-coverage-of-eligible = Coverage is taken as a share of those old enough for the drug.
assumed-earlier-rounds = { $rounds ->
            [1] One round came before the first survey, and was
            *[other] { $rounds } rounds came before the first survey, and were
        } simulated first.
assumed-prevalence-from-counts = There is no mf survey, so prevalence is taken from the individual counts.
assumed-always = Infection was steady before the history began. A year's survey came before that year's round. Who was missed was pure chance, and the people surveyed are a fair sample of the district.

## The view

data-invitation = Where does your district stand, will its next survey pass, and what would help?
    .own = You can give its survey and treatment files, or take a minute to
    .form = describe it in the short form.
    .situations = Or start from a situation like yours
data-privacy = Your files are read on this device, and are never sent anywhere.
data-records = Your records
data-drop = Drop a CSV or Excel file here, or
data-choose = Choose files
data-espen = ESPEN downloads and WHO’s reporting forms work as they come.
data-paste = Paste or type a table
    .help = Include the row of headings.
    .read = Read this table
data-example = Try published surveys
    .kirare = Kirare, Tanzania
    .dokan-tofa = Dokan Tofa, Nigeria
    .giza = Giza, Egypt
data-credit = Published field surveys, as tabulated by Smith, Michael and colleagues for “Predicting lymphatic filariasis elimination in data-limited settings”.
data-rows =
    { $rows ->
        [0] none yet
        [1] 1 row
       *[other] { EXACT($rows) } rows
    }
data-type = Type in
data-edit = Edit
data-clear = Clear
data-template = Template
data-action = { $action }: { $table }
data-first-only = Fit to the first survey only, and test against the later ones
data-in-use = The records in use
data-fitting = Fitting the model
data-compare = Compare strategies for this district
data-source = your fitted district
data-epifil = The ages in a second model: EPIFIL
data-unchanged = Could not read { $source }. { $reason } Nothing was changed.
data-pasted = the pasted table
data-different-places = These records name different places: { $places }. They are fitted as one district, so clear any table that does not belong.
data-undo = Undo the last change

## Checking a table

data-check = Check what was read: { $source }
data-sheet = Sheet
data-heading-row = Row of headings
data-no-heading-row = None
data-choose-district = Choose…
data-ignore = (not used)
data-column-holds = Column { $column } holds
data-cell = Row { $row }, column { $column }
data-grid = The table: correct any cell, or what a column holds
data-more-rows = More rows
data-earlier = Rounds that the file counts before its first report: { $rounds }. What do you know of them?
    .rounds = How many were given
    .coverage = Their coverage, in %
    .until = Year of the last
data-earlier-uncounted = The file does not say how many rounds came before its first report. What do you know of them?
data-read-as = What will be used
data-use = Use this
data-replace = Replace what I have
data-add = Add to what I have
data-as-new = Keep as a new district
data-cancel = Cancel
data-reading = Reading the file
data-every-row = { $column }, for every row
data-not-given = Not given
data-is-lf = It is about LF: read it
data-read-column-as = Read it as “{ $column }”
data-hidden-rows = Hidden rows
    .use = Read them
    .leave-out = Leave them out
data-sheet-as-written = as written
data-sheet-rearranged = rearranged
data-leave-column-out = Leave it out
assumed-no-nets = The history says nothing of bed nets, so none are assumed. With nets, the risk is lower.
problem-no-forecast-of-test = The survey planned for { $year } cannot be forecast. The model has no antibodies, and an antigen test does not find Brugia.
