# EPIFIL's experiments, and its fit to a survey.

experiment-epifil-control = Drugs or vector control?
    .help = Compares ten years of vector control with five yearly rounds of DEC, ivermectin or both.
experiment-epifil-age-map = Which ages gain, and when?
    .help = Microfilariae (mf) at every age, through ten years of control.
experiment-epifil-equilibrium = Infection by age, before control
    .help = How mosquito bites and immunity decide the level of infection, and the age at which it is highest.
experiment-epifil-pondicherry = Vector control in Pondicherry
    .help = The model uses the mosquito bites recorded in this Indian city in the 1980s. We compare its results with a survey.
experiment-epifil-age-fit = Fit a survey by age
    .help = The model is adjusted (fitted) to match a village's survey from before treatment.

dial-epifil-immunity = Strength of immunity
    .help = The value in the 2000 study by Norman and others could be per year or per month. Neither gives the study's results, so we calculated a third value that does. A worm-year is one worm carried for one year.
    .inferred = Calculated from published results
    .per-worm-year = As published, per worm-year
    .per-worm-month = As published, per worm-month
dial-epifil-biting-rate = Bites a month
    .help = Mosquito bites on one adult. The starting value is the one in Pondicherry, India, before control.
dial-epifil-coverage = Drug coverage
    .help = The share of people treated in each round, at every age. Vector control does not depend on it.
dial-epifil-simulation = Method of control
    .help = Vector control reduces bites by 94% for five years, then by 70%. Drugs are given in five yearly rounds.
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
epifil-immunity-inferred = We calculated the strength of immunity ourselves. The 2000 study by Norman and others gives { FIGURE($printed) }. With that value, the model does not get the study's result of { FIGURE($published) } larvae per mosquito. With our value, { FIGURE($inferred) }, it does.
epifil-immunity-printed = With this strength of immunity, the model does not match the 2000 study by Norman and others. The model gives { FIGURE($larvae) } larvae per mosquito in Pondicherry. The study gives { FIGURE($published) }.

## Before control

epifil-equilibrium-finding = At { EXACT($rate) } bites a month, { PERCENT($prevalence) } of people carry mf. Infection is highest at age { $peak }. It would disappear with fewer than about { FIGURE($threshold) } bites a month.
epifil-equilibrium-none = At { EXACT($rate) } bites a month, infection disappears. It needs about { FIGURE($threshold) } bites a month to continue.
epifil-by-biting = Mf prevalence by number of bites, for each strength of immunity
epifil-surveyed = Pondicherry, 1981
epifil-readings = Pondicherry before control
    .reading = Choice of immunity
    .immunity = Strength per worm-year
    .larvae = Larvae per mosquito
    .prevalence = Mf prevalence
    .peak = Age of highest infection
    .published = The published study, and the 1981 survey

## Pondicherry

epifil-pondicherry-finding = Mosquito bites fell by { PERCENT($early) } in 1981–85 and by { PERCENT($late) } in 1986–89. In the model, mf prevalence goes from { PERCENT($before) } to { PERCENT($after) } by 1989. In that year, mf density is lower in the model than in the survey in { $below } of { $classes } age groups.
epifil-pondicherry-biting = Biting in Pondicherry
epifil-pondicherry-prevalence = Mf prevalence as each year begins
epifil-pondicherry-paper = In the published study too, the model's results were lower than the 1989 survey. The observed figures are from Norman and others (2000) and Rajagopalan and others (1989).
epifil-intensities = Mf density by age in 1989
    .ages = Ages
    .model = EPIFIL
    .observed = Observed mean
    .upper = Upper 95% limit

## The four simulations

epifil-control-finding = After ten years, mf density is at { PERCENT($both) } of its starting level with both drugs, { PERCENT($dec) } with DEC and { PERCENT($ivermectin) } with ivermectin. With vector control it is at { PERCENT($vector) }.
epifil-control-chart = Mf density under five yearly rounds, or vector control
epifil-ivermectin-returns = The 2000 study by Norman and others says that ivermectin keeps mf very low while rounds continue. Our result does not match this. One year after a round at { PERCENT($coverage) } coverage, mf are back to { PERCENT($left) } of their starting level.
epifil-control-paper = The published study gives charts but no numbers. It found that vector control works slowly, and that the effect of DEC lasts longer than that of ivermectin. Adding ivermectin to DEC helped little. Vector control reduces bites by 94% for five years, then by 70%.
epifil-left = Mf density, as a share of the starting level
    .simulation = Method of control
    .one = Year 1
    .two = Year 2
    .five = Year 5
    .ten = Year 10
epifil-drugs = What one dose does, in the published study
    .drug = Drug
    .worms = Worms killed
    .mf = Mf killed
    .months = Months without new mf
epifil-map-finding = After ten years, mf density is at { PERCENT($children) } of its starting level in children under 10. In adults aged 20 or over, it is at { PERCENT($adults) }. It is highest at age { $before } at the start, and at age { $after } at the end.
epifil-map = { $simulation }: mf density by age and time

## The fit

epifil-fit-good = EPIFIL follows this survey: chance can explain the differences. Infection is highest at age { $peak }.
epifil-fit-poor = EPIFIL does not follow this survey: the differences are too large to come from chance alone.
epifil-fit-one-band = EPIFIL matches the surveyed prevalence at { FIGURE($rate) } bites a month.
epifil-fit-deviance = The gap between model and survey has a score of { FIGURE($deviance) }. Chance alone would give a score of about { $freedom }.
epifil-fit-explains = The model explains { PERCENT($share) } of the differences between ages (R²).
epifil-fit-explains-nothing = The model is no better than using the same prevalence for all ages.
epifil-fit-few-bands = There are too few age bands to estimate immunity, so only the number of bites is estimated. Immunity keeps the value that we calculated for Pondicherry, India.
epifil-fit-at-limit = One estimated value is at the top of its range: the model allows nothing higher. Do not rely on it.
epifil-fit-too-old = EPIFIL has nobody older than { $oldest }. People in older age bands, who are left out: { EXACT($people) }.
epifil-fit-method = The score measures the gap between model and survey. A good score is near the one that chance alone would give, or lower. More bites, or more larvae becoming worms, would look the same in a survey. So we estimate only one of the two. The mosquito in this model is always Culex, as in Pondicherry, India.
epifil-fit-line = EPIFIL, in { EXACT($volume) } µl of blood
epifil-fit-observed = Observed, with 95% interval
epifil-fit-expected = EPIFIL, for the whole age band
epifil-fit-parameters = Values used in the model
    .parameter = Value
    .here = For this survey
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
epifil-fit-credit = Anopheles mosquitoes spread the infection in this village, but EPIFIL was built for Culex mosquitoes. The survey figures are from published field studies. Smith and others collected them for “Predicting lymphatic filariasis elimination in data-limited settings” (github.com/EdwinMichaelLab/EPIFIL_hindcast, MIT licence).
