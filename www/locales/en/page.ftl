# The page's frame and the Compare view. A choice's options are its attributes.

product = LF Explorer
view = View
    .compare = Compare
    .goal = What would it take?
    .data = Your data
    .models = Models
    .lessons = Lessons

## Opening, saving and sharing

examples = Examples
    .field = Field biology (the opening view)
    .opening = Published biology, 13% baseline
    .anopheles-5 = Irvine 2015: Anopheles, 5% baseline
    .anopheles-10 = Irvine 2015: Anopheles, 10% baseline
    .anopheles-15 = Irvine 2015: Anopheles, 15% baseline
    .culex-5 = Irvine 2015: Culex, 5% baseline
    .culex-10 = Irvine 2015: Culex, 10% baseline
    .culex-15 = Irvine 2015: Culex, 15% baseline
open = Open
save = Save
share = Share
opened = Opened { $source }.
source-link = this link
cannot-open = Could not open { $source }. { $reason } Your scenario is unchanged.
cannot-save = The file could not be saved: { $reason }
link-damaged = It is damaged or cut short, as can happen in an email or a chat. Ask for it again.
other-site = Scenarios can only be loaded from this site.
not-served = This site has no such file, or would not give it (status { $status }).
link-copied = Link copied. It opens exactly this view.
link-not-copied = Copy this link, which opens exactly this view: { $link }
bad-worker-count = “workers” in the address must be a whole number from 1 to 32, so it was ignored.

## Messages

dismiss = Close
undo = Undo
go-back = Go back
try-again = Try again
raise-k = Set k to { $k }
stop = Stop
continue = Continue
stopped = Stopped early. The results rest on fewer communities than you asked for.
too-big-results = The results would need about { FIGURE($megabytes) } MB, too much for a browser. Ask for fewer communities, years or strategies, or use the command line: lf-explorer run.
too-big-community = So many people with so many worms will not fit in a browser's memory. Use a smaller community, or the command line: lf-explorer run.
worker-replaced = A background worker stopped ({ $reason }). It was replaced, and nothing was lost.
workers-failed = The background workers that run the model keep stopping ({ $reason }). Your scenario is kept.
worker-not-loaded = its script could not be loaded
worker-silent = it stopped answering, perhaps for lack of memory
no-randomness = This browser cannot supply a random seed. Type one instead.

## Controls

explain = Explain
nothing-typed = empty
unit-percent = %
unit-of-total = % of all
unit-of-eligible = % eligible
unit-a-year = a year
unit-people = people
unit-months = months
unit-years = years
unit-per-month = a month
unit-per-person = to 1
unit-microlitres = µl
unit-dollars = US$

your-setting = Your setting
vector = Mosquito
    .help = Anopheles spreads LF in most of rural Africa, and Culex in many towns and in Asia. Culex is better at passing on light infections.
    .anopheles = Anopheles
    .culex = Culex
more-setting = More about the setting
section-place = Years and measurement
section-rates = Biological rates
section-model = Model and simulation
model = Model
    .help = Each is set to the same baseline prevalence. The Models view runs them side by side.
    .transfil = TRANSFIL
    .epifil = EPIFIL
    .lymfasim = LYMFASIM
    .malaria-lf = Malaria with LF (no drugs)
fit-dropped = The setting is no longer the one fitted to your surveys, so the fit's uncertainty is left out.
biology = Biology
    .help = The field biology follows programmes' surveys and drug trials. The published one reproduces the papers. Choose between them at the top of this panel.
    .published = Published biology
    .field = Field biology
worm-killing = Worms that survive a dose
    .help = The published model rounds the survivors down, so a lone worm always dies, which flatters the drugs. Chances can be far lower when each worm dies independently.
    .round_down = Rounded down, as published
    .independent = Each dies independently
new-seed = New seed

strategies = Strategies
strategy-tab = Strategy { $letter }: { $name }
strategy-name = Strategy name
add-strategy = Add a strategy
    .short = + Add
    .mda = New MDA strategy
copy = Copy
remove = Remove
removed = Removed “{ $name }”.
too-many-strategies = At most { $most } strategies can be compared. Remove one first.
sliders-change-last = This strategy changes over time. The sliders change its last run of rounds.
frequency = Frequency
    .help = How many rounds of mass drug administration (MDA) are given each year. Rounds fall on whole months.
years-of-mda = Years of MDA
    .help = How long the rounds go on.
drug = Drug
    .help = DA is DEC with albendazole, and IA is ivermectin with albendazole. IDA is all three; its cautious form does little better than two drugs, as in some trials.
    .DA = DA: DEC + albendazole
    .IA = IA: ivermectin + albendazole
    .IDA = IDA: all three
    .IDA-cautious = IDA, cautious assumptions
    .ALB = Albendazole alone
    .MoxA = Moxidectin + albendazole (assumed)
    .DA-2015 = DA, as in the 2015 paper
    .custom = Custom effects
more-strategy = More about this strategy
section-drug = Who is eligible, and what the drug does
coverage-of = Coverage is a share of
    .help = WHO's 65% is of the whole population, including children too young for the drug.
    .total = Everyone
    .eligible = Those old enough

## Results

results = Results
no-results-yet = The comparison will appear here.
chart = Chart
chart-keys = Infection over time. Use the left and right arrow keys to read the values year by year.
measure = Measure
    .mf_prevalence = mf
    .antigen_prevalence = Antigen
    .worm_burden = Worms
    .infective_larvae = Mosquitoes
    .mf_density = Mf density
    .malaria_prevalence = Malaria
measure-title = Measure
    .mf_prevalence = People with filariasis larvae (mf) in their blood
    .antigen_prevalence = People with antigen, the sign of adult worms
    .worm_burden = Adult worms per person
    .infective_larvae = Infective larvae per mosquito
    .mf_density = Average mf in 20 µl of blood
    .malaria_prevalence = People with malaria
chart-threshold = 1% target
chart-history = History
chart-key = Line: typical community. Band: 9 in 10. ▲ MDA round.
chart-key-district = Line: the district's likely average. Band: 9 in 10. ▲ MDA round.
chart-key-certain = Chance plays no part in this model, so there is no band.
chart-key-antigen = Line: typical. Band: 9 in 10. The model gave less antigen than surveys found in Kenya.
start-of-year = Start of { $year }
middle-of-year = Middle of { $year }

caveat = These are projections from a model. They can inform surveys, but cannot replace them.
assumptions = What the model assumes
    .model = The model is TRANSFIL (Irvine and others, 2015, Parasites & Vectors 8: 547). It follows each person's worms month by month.
    .field = Its field biology was calibrated to African programmes' surveys and to drug trials. Some people are bitten far more than others, children are bitten less, and some people with worms never show mf.
    .field-drugs = A dose kills some worms and sterilises others, which go on making antigen. It works much better in some people than in others.
    .field-nets = Nets protect less than their reported use suggests, and stay in use after the last round.
    .villages = Villages differ in their mosquitoes and in how many people are never treated. Some infection comes from outside.
    .fitted = Bands and chances allow for chance and for uncertainty in the fit. They do not allow for the model being wrong.
    .community = Each community has a steady size and has had LF for a century. Nobody comes or goes, unless you add imported infections or visitors.
    .bites = Some people are bitten far more than others, for life. Children are bitten less until the age of 9. Nobody becomes immune.
    .drugs = Drugs work equally well every time, and who is missed is pure chance unless you say otherwise. As published, a lone worm never survives a dose, which flatters the drugs; you can change this under “Model and simulation”.
    .nets = Nets keep their full effect and stay in use after the last round.
    .uncertainty = The bands and percentages allow for chance differences between communities. They do not allow for the model or your inputs being wrong, which may matter more.
    .epifil = The model is EPIFIL (Norman and others, 2000, Epidemiology and Infection 124: 529). It follows average worm burdens by age, with immunity. Chance plays no part in it, and infection never quite dies out.
    .lymfasim = The model is LYMFASIM (as in Rajaonarifara and others, 2024, Infection, Genetics and Evolution 120: 105589). It follows each worm in each person, with births and deaths, and no immunity.
    .malaria-lf = The model is that of Stone and others (2014, PLoS Neglected Tropical Diseases 8: e3393). Malaria and LF share one population of mosquitoes. It has no drugs and no ages, and chance plays no part in it.
    .privacy = Everything is computed on your own device, and nothing is sent anywhere.

## Export, languages and embedding

export = Export
language = Language
machine-translated = This page has been translated by machine, and may hold mistakes. The English is the original.
open-in-full = Open in LF Explorer
as-table = These values as a table
figure-series = Series
chart-as-table = The chart as a table
    .help = The typical community at the start of each year, and the range that holds nine in ten.
source-host = the scenario from the surrounding page
source-preset = the scenario in this file
source-lesson = the lesson
unknown-part = “{ $name }” in the address is not a part of the page, so it was ignored.
