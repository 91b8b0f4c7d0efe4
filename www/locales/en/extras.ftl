# Export, embedding, the brief and lessons. These load only when they are needed.

## Export

export-title = Export
export-wait = This view has no complete results yet. Wait for them, or correct what you entered.
    .records = There is nothing to export yet. Give some records, or wait until the results are in.
export-failed = That could not be made: { $reason }
export-meeting = For a meeting
export-course = For a course, or with no connection
export-brief = Printable brief
    .help = One page to hand over, with its assumptions overleaf.
export-png = Chart as PNG
    .help = For a slide. It has its finding, place and source.
export-svg = Chart as SVG
    .help = For print, or to edit.
export-table = Table as CSV
    .help = The tables of this view.
export-curves = Curves as CSV
    .help = The values behind its charts.
export-embed = Embed in a web page
    .help = Choose what learners see and what they can move.
export-offline = One file, for offline use
    .help = The whole explorer, with what is open now. It runs from a double click.
export-scorm = SCORM 1.2 package
    .help = The same, for a learning management system. It reports completion, and a lesson's score.
picture-shade = { $measure }: from 0 (lightest) to { $highest } (darkest).
csv-columns = CSV columns
    .warnings = Warnings
    .strategy = Strategy
    .year = Year
    .measure = Measure
    .mean = Mean
    .median = Median
    .lower = 5th percentile
    .upper = 95th percentile
    .interval-lower = { $column }, lower limit
    .interval-upper = { $column }, upper limit
    .difference = { $column }, less that of “{ $name }”
    .figure = Figure
    .series = Series
    .across = At
    .value = Value
    .from = Range from
    .to = Range to
    .goal-year = Goal's year
    .excluded = Why it is not recommended
    .units = Units

## Embed

embed-title = Embed in a web page
embed-controls = Controls
embed-outputs = Results
embed-show = Show
embed-lock = Lock
embed-show-part = Show: { $part }
embed-lock-part = Lock: { $part }
embed-preview = Preview
embed-snippet = Paste this into your page
embed-copy = Copy the code
embed-copied = Copied.
embed-select = Select the code above and copy it.
part = Part
    .vector = Mosquito
    .baseline = Baseline prevalence
    .ratio = V:H
    .k = k
    .strategies = Choice of strategy
    .editing = Add, rename and remove
    .coverage = Coverage
    .frequency = Frequency
    .nets = Net use
    .years = Years of MDA
    .drug = Drug
    .missed = Who is missed
    .stopping = When to stop
    .more = Everything under “More”
    .finding = Finding
    .chart = Chart
    .measures = Choice of measure
    .table = Table
    .further = Further results
    .outreach = Reaching the never-treated
    .goal = The goal's year

## The brief

brief-title = Treatment strategies for lymphatic filariasis, compared
    .district = Lymphatic filariasis: a district's brief
brief-print = Print, or save as PDF
brief-setting = The setting
brief-history = What has been done already
brief-rules = Survey rules
brief-costs = Costs
brief-model = The model
brief-sources = Sources
    .text = Model: Irvine et al. (2015), Parasites & Vectors 8: 547, with drug effects from the NTD Modelling Consortium. Attendance: Dyson et al. (2017), Epidemics 18: 56. Default survey rules: WHO (2011), as given in Weekly Epidemiological Record 87: 478. Default costs: Fitzpatrick et al. (2016), Brady et al. (2017) and Stolk et al. (2013), all in PLoS Neglected Tropical Diseases, and Global Fund net prices.
brief-link = To reproduce these results
    .text = These results were made with LF Explorer, from random seed { $seed }.
    .open = Open the same scenario.
brief-outreach = From { $when }, { PERCENT($share) } of the never-treated are reached.
brief-value = { $label }: { $value }
brief-when =
    { $month ->
        [1] { $year }
       *[other] month { $month } of { $year }
    }
brief-rounds =
    { $rounds ->
        [one] One round in { $when }
       *[other] { $rounds } rounds, { $months } months apart, from { $when }
    }
brief-rounds-open = Rounds { $months } months apart, from { $when } until the surveys say stop
brief-mda = { $rounds }, reaching { PERCENT($coverage) } of { $base } ({ $drug }).
    .total = everyone
    .eligible = those old enough
    .singles = Single rounds ({ $drug }), each with its share of { $base }: { $rounds }.
brief-drug = { $drug } is given from age { $age }. It kills { PERCENT($mf) } of mf and { PERCENT($worms) } of worms, sterilises { PERCENT($sterilised) } of the survivors and stops mf production for { $months } months.
brief-no-mda = No rounds of treatment.
brief-nets = From { $when }, { PERCENT($level) } of people use nets.
brief-larval = From { $when }, larval control removes { PERCENT($level) } of mosquitoes.
brief-random = Who is missed is pure chance.

## Lessons

lessons-title = A course in two half-hour sessions
lessons-introduction = In each lesson you predict what will happen, try it, and read why. Your progress stays on this device, and your own work is left as it is.
lesson-open = Open a lesson file
lesson-back = All lessons
lesson-step = Step { $step } of { $steps }
lesson-predict = Predict
lesson-try = Try it
lesson-explain = Why
lesson-predicted = You predicted: { $choice }
lesson-right = Your prediction was right.
lesson-wrong = Your prediction was not right. The answer is: { $answer }
lesson-next = Next step
lesson-finish = Finish the lesson
lesson-finished = Lesson complete.
lesson-score = Your score: { $right } of { $marked } right ({ PERCENT($share) }).
lesson-bad-field = { $field } is missing, or is not { $expected }.
    .text = a piece of text
    .list = a list with at least one entry
    .object = an object in curly brackets
    .number = a number
    .version = 1
    .choice = the number of one of the choices, counted from 1
lesson-bad-name = { $field } has “{ $name }”, which is not one of: { $allowed }.
lesson-not-json = This is not a lesson file: { $reason }

cycle-title = The parasite's life cycle, and where each measure acts
cycle-person = In a person
cycle-mosquito = In a mosquito
cycle-stage = Stages
    .worms = Adult worms live in the lymph vessels for about eight years. It takes a male and a female to breed.
    .mf = The females release microfilariae (mf) into the blood.
    .uptake = A mosquito swallows some mf as it feeds.
    .larvae = In the mosquito, a few of them grow into infective larvae.
    .bite = At a later bite, larvae enter the skin. Very few grow into adult worms.
cycle-measure = Measures
    .drugs = Drugs kill most mf, and kill or sterilise some adult worms.
    .nets = Nets block bites in both directions, and kill some of the mosquitoes that try.
    .larval = Larval control leaves fewer mosquitoes to bite.

glossary-title = Glossary
term-antigen = Antigen
    .meaning = A substance from adult worms that a rapid blood test detects. It lasts longer after treatment than mf do.
term-baseline = Baseline
    .meaning = The situation before any treatment.
term-coverage = Coverage
    .meaning = The share of people who swallow the drugs in a round.
term-drugs = DA, IA and IDA
    .meaning = Drug combinations, made from diethylcarbamazine (D), ivermectin (I) and albendazole (A).
term-importation = Importation
    .meaning = Infection that residents catch elsewhere and bring home.
term-k = k
    .meaning = How evenly bites are shared. When it is low, a few people get most of them.
term-lf = LF
    .meaning = Lymphatic filariasis, a worm infection spread by mosquitoes. It can cause elephantiasis and hydrocele.
term-llin = LLIN
    .meaning = A long-lasting insecticidal bed net.
term-mda = MDA
    .meaning = Mass drug administration: offering the drugs to everyone who can take them, infected or not.
term-mf = Mf
    .meaning = Microfilariae, the worm's larvae in the blood. They are what infects mosquitoes.
term-prevalence = Prevalence
    .meaning = The share of people who test positive.
term-resurgence = Resurgence
    .meaning = Infection coming back after it had fallen under the target.
term-community = Simulated community
    .meaning = One run of the model. Runs differ by chance, so many are needed to give a chance.
term-tas = TAS
    .meaning = Transmission assessment survey: an antigen survey of young children that decides whether MDA can stop. A smaller pre-TAS comes first.
term-ratio = V:H
    .meaning = The vector-to-host ratio: how many biting mosquitoes there are for each person.
export-may-be-blocked = If nothing is saved, this frame forbids downloads. Use the full page instead.
export-without-workbooks = The file was saved, but it cannot read workbooks or boundaries, because that part could not be downloaded. Export it again when you are online if you need them.
handout-more = { $count ->
            [1] One more caution is
            *[other] { $count } more cautions are
        } overleaf.
    .picture = The printable brief has { $count ->
            [1] one more caution
            *[other] { $count } more cautions
        }.
brief-overleaf = What this rests on
brief-start = The starting point
brief-table = Success means under 1% mf in every year from { $year }. Costs are for { EXACT($people) } people.
brief-proposal = Strategy { $letter } has the best chance.
    .among-leaders = Strategy { $letter } is among the best, and none of those costs clearly less.
    .by-rules = Follow the rules, as the headline says. They call for no round now, and the model alone is no reason to treat.
    .none = None of these strategies can be proposed for this goal. Treatment must go on while a stronger plan or a later goal is chosen.
export-holds-records = These hold the records that are open now, so whoever gets them can read those records.
embed-too-long = These records are too many for an address. Save them to a file, put that beside the page, and link to it with ?data=, as the manual explains.
embed-home = Web address of this file, once published
    .missing = This copy is on your disk. Put it on a web site, and type its full address above.
csv-units = Chances and prevalences are shares from 0 to 1. Costs are in US$ and treatments in doses, for { EXACT($people) } people. An empty year lies beyond the run.
    .share = share, from 0 to 1
lesson-done = ✓ Done
lesson-onward = Next lesson
lesson-again = Start this lesson again
lesson-skip = I cannot get there: skip this step
lesson-minutes = { $minutes } min
lesson-status = Status
    .complete = ✓ Complete
    .begun = Begun
lesson-packaged = This copy was made for the lesson
lesson-impossible = Impossible
    .limits = { $field } can never be met, because no possible value lies within its limits. Shares are written as fractions, such as 0.8.
    .control = { $field } can never be met, because the control “{ $control }” does not change its value.
learn-further = To go further
    .manual = How each view works, and what its numbers mean. It works offline too.
    .models = Your comparison in three published models, and the experiments of their papers.
    .papers = The settings of Irvine and others (2015), with the biology that they published.
learn-papers = The papers' examples
manual-contents = Page of the manual
manual-in-english = The manual is in English only.
term-pre-tas = Pre-TAS
    .meaning = A survey of a few villages, after at least five good rounds. Each must be under 1% mf or 2% antigen before a TAS is held.
term-adult-surveys = EMS and IIS
    .meaning = The epidemiological monitoring survey and the IDA impact survey. They test adults for mf, in place of the pre-TAS and the TAS.
term-validation = Validation
    .meaning = WHO's recognition that LF is no longer a public health problem in a country. Every endemic district must have passed TAS3, and patients must have care.
term-risk = Risk
    .meaning = The model's chance that a district still has a village with mf in 1% of people or more.
term-firm = Firm and contingent
    .meaning = Firm work is settled by the records and the rules. Contingent work depends on a survey that is still to come, or on an answer.
term-surveillance = Surveillance
    .meaning = Looking for infection after treatment has stopped, so that a return is caught early.
