# EPIFIL's experiments, and its fit to a survey.

experiment-epifil-control = Drugs or vector control?
    .help = Ten years of vector control, against five yearly rounds of DEC, ivermectin or both.
experiment-epifil-age-map = Which ages gain, and when?
    .help = Microfilariae (mf) at every age, through ten years of control.
experiment-epifil-equilibrium = Infection by age, before control
    .help = How biting and immunity set the level of infection, and the age at which it peaks.
experiment-epifil-pondicherry = Vector control in Pondicherry
    .help = The biting recorded in this Indian city in the 1980s, run through the model and set against a survey.
experiment-epifil-age-fit = Fit a survey by age
    .help = The model, fitted to a village's survey from before treatment.

dial-epifil-immunity = Strength of immunity
    .help = The paper's figure can be read in two units, and neither gives its results. We infer a third value that does.
    .inferred = Inferred from the paper's results
    .per-worm-year = As printed, per worm-year
    .per-worm-month = As printed, per worm-month
dial-epifil-biting-rate = Bites a month
    .help = Mosquito bites on one adult. It starts at Pondicherry's rate before control.
dial-epifil-coverage = Drug coverage
    .help = The share of people treated in each round, at every age. Vector control does not depend on it.
dial-epifil-simulation = Method of control
    .help = Vector control cuts biting by 94% for five years, then by 70%. Drugs are given in five yearly rounds.
    .vector-control = Vector control
    .dec = DEC
    .ivermectin = Ivermectin
    .both-drugs = DEC + ivermectin
dial-epifil-site = Village
    .help = Both were surveyed before any treatment.
    .kirare = Kirare, Tanzania
    .dokan-tofa = Dokan Tofa, Nigeria

epifil-model = EPIFIL
epifil-observed = Observed
epifil-details = Figures and details
epifil-by-age = Mf prevalence by age
epifil-axis = Axes
    .age = Age in years
    .year = Year
    .years = Years since control began
    .prevalence = Mf prevalence
    .density = Mean mf per 20 µl
    .left = Share of the starting level
    .biting = Bites a month
epifil-immunity-inferred = The strength of immunity is inferred. The paper prints { FIGURE($printed) }, which does not give its own result of { FIGURE($published) } larvae per mosquito. We use { FIGURE($inferred) }, which does.
epifil-immunity-printed = This reading of immunity does not reproduce the paper. It gives { FIGURE($larvae) } larvae per mosquito in Pondicherry, where the paper has { FIGURE($published) }.

## Before control

epifil-equilibrium-finding = At { EXACT($rate) } bites a month, { PERCENT($prevalence) } of people carry mf, and infection peaks at age { $peak }. It would die out below about { FIGURE($threshold) } bites a month.
epifil-equilibrium-none = At { EXACT($rate) } bites a month, infection dies out. It needs about { FIGURE($threshold) } bites a month to persist.
epifil-by-biting = Mf prevalence by biting, for each reading of immunity
epifil-surveyed = Pondicherry, 1981
epifil-readings = Pondicherry before control
    .reading = Reading of immunity
    .immunity = Strength per worm-year
    .larvae = Larvae per mosquito
    .prevalence = Mf prevalence
    .peak = Peak age
    .published = The paper, and the 1981 survey

## Pondicherry

epifil-pondicherry-finding = Biting fell by { PERCENT($early) } in 1981–85 and by { PERCENT($late) } in 1986–89. In the model, mf prevalence goes from { PERCENT($before) } to { PERCENT($after) } by 1989. Its mf density is then below the survey's in { $below } of { $classes } age classes.
epifil-pondicherry-biting = Biting in Pondicherry
epifil-pondicherry-prevalence = Mf prevalence as each year begins
epifil-pondicherry-paper = The paper's own model also lay below the 1989 survey. The observed figures are from Norman et al. (2000) and Rajagopalan et al. (1989).
epifil-intensities = Mf density by age in 1989
    .ages = Ages
    .model = EPIFIL
    .observed = Observed mean
    .upper = Upper 95% limit

## The four simulations

epifil-control-finding = After ten years, mf density is at { PERCENT($both) } of its starting level with both drugs, { PERCENT($dec) } with DEC and { PERCENT($ivermectin) } with ivermectin. With vector control it is at { PERCENT($vector) }.
epifil-control-chart = Mf density under five yearly rounds, or vector control
epifil-ivermectin-returns = The paper says that ivermectin keeps mf very low while rounds go on. That does not reproduce: a year after a round at { PERCENT($coverage) } coverage, mf are back to { PERCENT($left) } of their starting level.
epifil-control-paper = Norman et al. (2000) give charts but no numbers. They found vector control slow, DEC longer lasting than ivermectin, and little gain from adding ivermectin to DEC. Vector control cuts biting by 94% for five years, then by 70%.
epifil-left = Mf density, as a share of the starting level
    .simulation = Method of control
    .one = Year 1
    .two = Year 2
    .five = Year 5
    .ten = Year 10
epifil-drugs = What a dose does, in the paper
    .drug = Drug
    .worms = Worms killed
    .mf = Mf killed
    .months = Months without new mf
epifil-map-finding = After ten years, mf density is at { PERCENT($children) } of its starting level in children under 10, and { PERCENT($adults) } in adults from 20. It peaks at age { $before } at the start, and at age { $after } at the end.
epifil-map = { $simulation }: mf density by age and time

## The fit

epifil-fit-good = EPIFIL follows this survey to within sampling error, with infection peaking at age { $peak }.
epifil-fit-poor = EPIFIL does not follow this survey: the gaps are larger than sampling would explain.
epifil-fit-one-band = EPIFIL matches the surveyed prevalence at { FIGURE($rate) } bites a month.
epifil-fit-deviance = The deviance is { FIGURE($deviance) } on { $freedom ->
        [one] { $freedom } degree
       *[other] { $freedom } degrees
    } of freedom.
epifil-fit-explains = The model explains { PERCENT($share) } of the differences between ages (R²).
epifil-fit-explains-nothing = The model does no better than one prevalence for all ages.
epifil-fit-few-bands = There are too few age bands to fit immunity. Only biting is fitted. Immunity keeps the value that we inferred for Pondicherry.
epifil-fit-at-limit = A fitted value is at the top of its range. Do not rely on it.
epifil-fit-too-old = EPIFIL has nobody older than { $oldest }. People in older age bands, who are left out: { EXACT($people) }.
epifil-fit-method = Deviance measures the gaps between model and survey. A good fit has a deviance near its degrees of freedom, or below. A survey cannot tell more bites from more larvae becoming worms, so only one of the two is fitted. The mosquito is always Culex, as in Pondicherry.
epifil-fit-line = EPIFIL, in { EXACT($volume) } µl of blood
epifil-fit-observed = Observed, with 95% interval
epifil-fit-expected = EPIFIL, for the whole band
epifil-fit-parameters = Parameters
    .parameter = Parameter
    .here = This fit
    .default = Pondicherry
    .biting = Bites a month
    .establishment = Share of larvae that become worms
    .immunity = Immunity per worm-year
epifil-fit-bands = Mf prevalence in each age band
    .ages = Ages
    .volume = Blood (µl)
    .examined = Examined
    .observed = Observed
    .model = EPIFIL
epifil-fit-credit = Anopheles spreads the infection in this village, while EPIFIL was built for Culex. The counts are from published field studies, as tabulated by Smith et al. for “Predicting lymphatic filariasis elimination in data-limited settings” (github.com/EdwinMichaelLab/EPIFIL_hindcast, MIT licence).
