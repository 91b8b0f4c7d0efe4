# Results, as the page and the command line both give them.

list-and = { $first } and { $last }
quoted = “{ $text }”
interval = { $lower }–{ $upper }
year-range = { $lower } to { $upper }
year-counted = year { $year }
year-or-later = { $year } or later
money = US${ FIGURE($amount) }
    .exact = US${ EXACT($amount) }
too-soon = too soon to tell
certainly = Yes
certainly-not = No
not-within-run = After { $year }

aim-eliminated = get under 1% and stay there
aim-under-at-end = are under 1% in { $year }
simulated = Simulated
    .communities = simulated communities
    .districts = simulated districts
finding-alone = With { $name }, the chance of keeping infection under 1% from { $year } is { $chance }.
finding-best = { $name } does best: its chance of keeping infection under 1% from { $year } is { $chance }, against { $next-chance } for { $next }.
finding-tie = { $names } tie for best: their chance of keeping infection under 1% from { $year } is { $about }.
about-figure = about { $figure }
finding-close = { $names } lead, but it is not clear which is best: their chances of keeping infection under 1% from { $year } are { $range }.
finding-certain = In { $model }, { $names } { $count ->
            [1] keeps
            *[other] keep
        } infection under 1% from { $year }.
finding-cheapest = { $name } costs least.
finding-unlikely = No strategy is likely to keep infection under 1% from { $year }.
    .at-best = No strategy is likely to keep infection under 1% from { $year }: the best chance is { $chance }, for { $name }.
    .certain = In { $model }, no strategy keeps infection under 1% from { $year }.
finding-first = { $name } gets there first, in { $year }.
    .alone = It is likely to get there in { $year }.
finding-none-safe = No strategy can be recommended, because each uses a drug that is unsafe here.
finding-none-allowed = No strategy can be recommended: each safe one gives fewer rounds than the failed survey calls for.
finding-among-safe = { $finding } Strategies with unsafe drugs are left out.
finding-among-allowed = { $finding } Strategies with too few rounds are left out.
finding-least = { $name } leaves the least infection in { $year }: { $prevalence } on average.
    .alike = In { $year }, { $prevalence } of people still have mf.
finding-soonest = { $name } can stop soonest, in { $year }, and costs { $cost }.
    .alone = With { $name }, the surveys are likely to end treatment in { $year }, at a cost of { $cost }.
    .none = The surveys are unlikely to end treatment by { $year }.
    .antibody = That assumes that the antibody TAS passes.

column-strategy = Strategy
success = The chance of success is the share of { $places } that are under 1% at the start of every year from { $year } to { $end }.
    .certain = Success means being under 1% at the start of every year from { $year } to { $end }.
decision-caption = { $success } Its margin of error is beside it. Costs are for { EXACT($people) } people.
    .certain = { $success } This model gives one outcome, and no chances. Costs are for { EXACT($people) } people.
    .district = { $success } Every village must be under 1%. The margin of error is beside each chance. Costs are for { EXACT($people) } people.
who-is-missed = Some people here miss round after round.
    .never = { PERCENT($share) } of people here are never treated.
cost-assumption = Cost
    .rising = We assume that above 65% coverage each person costs more to reach, up to { FIGURE($times) } times as much.
    .flat = We assume that the last people cost no more to reach than the first, which favours high coverage.
column-success = Chance of success
    .help = { $success }
column-can-stop = Treatment can stop
    .help = The year of the last planned round. Where surveys decide, it is the middle year, with the range of nine outcomes in ten.
column-infection-left = People with mf in { $year }
    .help = The average mf prevalence at the end.
can-stop = Stop
    .no-rounds = No rounds
    .planned = as planned
    .rounds-owed = Not allowed yet
    .antibody = when its antibody TAS passes
    .range = ({ $lower } to { $upper })
    .at-best = ({ $year } at best)
excluded = Not recommended
    .unsafe-drug = unsafe drug
    .rounds-owed = too few rounds
difference = Difference
    .same = the same as { $letter }
    .points = { $points } { $size ->
            [1] point
            *[other] points
        }
    .unsure = too close to { $letter } to tell
    .sooner = { $years ->
            [1] a year
            *[other] { $years } years
        } before { $letter }
    .later = { $years ->
            [1] a year
            *[other] { $years } years
        } after { $letter }
ranking-check = Other models
    .running = Checking against other models…
    .agrees = No other model reverses this order.
    .partly = No model that could run this reverses the order.
    .failed = This could not be checked against other models.
    .differs =
        { $count ->
            [1] Another model ({ $models }) would put a different plan first.
           *[other] Other models ({ $models }) would put a different plan first.
        }
    .prefers = It prefers { $better } to { $worse }.
    .cannot-run = It cannot run this setting. { $reason }
    .help = Each of these starts from the same baseline, in one community. None is fitted to a district's surveys, and each leaves some things out.
    .differs-below =
        { $count ->
            [1] Another model ({ $models }) orders the rest differently.
           *[other] Other models ({ $models }) order the rest differently.
        }
    .untested = The other models cannot confirm this order.
    .same = Where it can tell two plans apart, it agrees.
    .no-order = It neither confirms nor reverses the order.
    .on-request = Check this against other models
    .not-made = Not checked against other models.
    .side-by-side = See the models side by side
models-biology = TRANSFIL with its { $biology ->
        [field] field biology
       *[published] published biology
    }
column-under-after = Under 1% after last round
    .help = The chance that mf prevalence is under 1% a year after the last round. A fitted district with no more rounds is checked now. Where there has never been a round, it is checked at the end.
column-under-at-end = Under 1% in { $year }
    .help = The chance that mf prevalence is under 1% at the end of the run.
column-resurgence = Resurgence
    .help = The chance of getting under 1% after the last round, then being back at 1% or more at three or more yearly checks.
column-rounds = Rounds
    .help = The average number of rounds still to be given.
column-treatments = Treatments
    .help = Doses swallowed in the district over those rounds.
column-cost = Cost
    .help = Treatments, surveys and nets for the district. Later years are discounted, unless costs are shown as cash, as they are for a fitted district.
column-stop-year = MDA stops in
    .help = The middle year over all communities, and the range that holds nine in ten.
column-stopped-by = Stopped by the end of { $year }
    .help = The chance of having passed TAS1 by then, with no restart afterwards.
column-rebound = Stops, then resurges
    .help = The chance that MDA stops and mf prevalence then climbs to 1% or more.
column-restarted = Has to restart
    .help = The chance of failing TAS2 or TAS3.

comparison-caption = Chances are shares of { $replicates } simulated communities of { $population } people, with 95% margins of error. Treatments and cost are for a district of { $district }.
comparison-caption-district = Chances are shares of { $replicates } simulated districts of { $villages } villages, with 95% margins of error. A district counts as under 1% only when all of its villages are. Treatments and cost are for { $district } people.
biology-in-use = Biology
    .published = The model uses its published biology.
    .field = The model uses its field biology.
comparison-caption-certain = Chance plays no part in this model, so it gives one outcome and no percentages. Treatments and cost are for a district of { $district }.
setting-solved = Baseline mf prevalence { PERCENT($baseline) }, with { FIGURE($ratio) } mosquitoes per person.

note-warning =
    { $warning ->
        [site-failed] The latest survey, in { $year }, failed: a site was at or over the threshold. After a failed pre-TAS, WHO's rules require at least two more rounds and then a new pre-TAS. { $count ->
            [0] Both are still owed.
            [1] One of them is still owed.
           *[other] Both have been given.
        }
        [first-tas-failed] The latest TAS, in { $year }, failed. WHO's rules require two more rounds and then new surveys. { $count ->
            [0] Both are still owed.
            [1] One of them is still owed.
           *[other] Both have been given.
        }
        [later-tas-failed] The latest TAS, in { $year }, failed after treatment had stopped. WHO's rules call for expert advice, which may be to treat again.
        [drug-unknown] No drug is on record, so the plans use albendazole alone, which is safe everywhere. Is there onchocerciasis or loiasis here? Say which under “Other disease here”, to plan with the right drug.
        [decision-disagrees] The programme's decision on the TAS of { $year } is not what WHO's cut-off gives for its count. The decision is followed here, so check that record.
        [earlier-calibration] This district was fitted with an earlier calibration of the model, and the sites that were surveyed are not among its villages. Fit its records again before you rely on these results.
        [antigen-without-mf] In { $year }, { $count ->
            [1] one site was
            *[other] { $count } sites were
        } at or over the threshold for antigen. That counts as a pass, because night blood found mf in under 1% of people.
        [higher-than-model] { $count ->
            [1] A survey in { $year }
            *[other] { $count } surveys, the latest in { $year },
        } found far more infection than the model expected. Things may be worse than it shows, so plan with a margin.
        [lower-than-model] { $count ->
            [1] A survey in { $year }
            *[other] { $count } surveys, the latest in { $year },
        } found far less infection than the model expected. Check those records, and treat these results with care.
        [bad-fit] The model could not follow the surveys, so treat these results with great care.
        [borrowed] This district has no survey of its own, so it is taken to be like { $count ->
            [1] one other
            *[other] { $count } others
        } in its country. Add a survey before you rely on these results.
        [surveys-held-back] These results ignore { $count ->
            [1] a survey of { $year }, which was
            *[other] { $count } surveys up to { $year }, which were
        } kept out of the fit.
        [surveys-left-out] These results ignore { $count ->
            [1] one survey
            *[other] { $count } surveys
        } in the file that could not be used. Correct the file if that matters.
        [different-places] The records name different districts, but were fitted as one.
        [setting-changed] The setting has been changed, so these results no longer follow the district's surveys.
        [new-sites-only] These results are for villages that have not been surveyed. They leave out the site that failed in { $year }.
        [no-history] No treatment history was given, so the model assumes that there has been no treatment.
        [history-ends-early] The history has nothing from { $year } on, so the model assumes no rounds since. Add any that were given.
        [nets-assumed] The history says nothing of bed nets, so the model assumes { $count }% use from { $year } on. With fewer nets, the risk is higher.
        [no-survey-since-treatment] There has been no survey since treatment began, so the present level is very uncertain.
        [old-surveys] The latest survey is from { $year }. Much may have changed since, so add any newer one.
        [no-baseline] There is no survey from before treatment, so the starting level is uncertain.
        [antigen-only] There are no mf results. Mf is estimated from antigen, which is much weaker evidence.
        [sample-size-assumed] { $count ->
            [1] One survey gives only a prevalence, so it counts as a small sample
            *[other] { $count } surveys give only a prevalence, so they count as small samples
        }. Add the number examined if you have it.
        [few-culex-records] The model was calibrated mostly where Anopheles is the vector, so it is less sure for Culex.
        [adult-survey-failed] The latest survey, in { $year }, failed. As after a failed pre-TAS, the plans allow for two more rounds before the next. { $count ->
            [0] Both are still owed
            [1] One of them is still owed
            *[other] Both have been given
        }.
        [later-impact-survey-failed] The latest impact survey, in { $year }, failed after treatment had stopped. Ask for expert advice, which may be to treat again.
        [antigen-for-brugia] { $count ->
            [1] One survey of antigen was
            *[other] { $count } surveys of antigen were
        } left out, because that test does not find Brugia. If the test was for antibodies, or W. bancrofti is here too, say so.
        [antibody-for-bancrofti] { $count ->
            [1] One survey of antibodies was
            *[other] { $count } surveys of antibodies were
        } left out, because that test counts only for Brugia. If Brugia is here, choose it as the parasite.
        [ivermectin-with-loiasis] Ivermectin can do grave harm to people with heavy loiasis. Where onchocerciasis is present too, WHO allows IA only with special precautions.
        [dec-not-supplied] WHO supplies no DEC or IDA to a country that has onchocerciasis in any district.
        [antibody-not-fitted] The model has no antibodies, so it is not fitted to { $count ->
            [1] the survey
            *[other] the { $count } surveys
        } of those. An antibody TAS still decides the stage.
        [impact-survey-lacks-mf] The impact survey of { $year } has only its antigen result, so it decides nothing. Add the number of adults who had mf.
        [blood-by-day] { $count ->
            [1] One survey of blood taken by day was
            *[other] { $count } surveys of blood taken by day were
        } left out, because mf hide until night, except where Aedes carries them.
       *[one-village] This fit takes the district for one village, with the published biology. It forecasts real surveys poorly.
    }
note-unsafe-drug = Do not use “{ $strategy }”. { $disease ->
        [loiasis] This district is taken to have loiasis, where only albendazole is safe.
        [both] This district has onchocerciasis and loiasis, where only IA with precautions or albendazole may be given.
       *[onchocerciasis] This district is taken to have onchocerciasis, where DEC and IDA are unsafe.
    } If that is wrong, correct it under “More about the setting”.
unsafe-drugs = Do not use { $strategies }: { $disease ->
        [loiasis] with loiasis, only albendazole is safe.
        [both] with onchocerciasis and loiasis, only IA with precautions or albendazole may be given.
       *[onchocerciasis] with onchocerciasis, DEC and IDA are unsafe.
    } If that disease is not here, say so under “More about the setting”.
    .all = Do not use these strategies: { $disease ->
            [loiasis] with loiasis, only albendazole is safe.
            [both] with onchocerciasis and loiasis, only IA with precautions or albendazole may be given.
           *[onchocerciasis] with onchocerciasis, DEC and IDA are unsafe.
        }
use-safe-drug = Use { $drug } instead
note-importation-added = So low a prevalence cannot sustain itself with this k. V:H is held at { FIGURE($ratio) }, and infections brought in from neighbours ({ FIGURE($rate) } per person per month) keep it up.
note-dies-out = Infection dies out by itself here, as there are too few mosquitoes to keep it going. If your surveys find it, set the baseline prevalence instead.
note-seldom-persists = Infection barely sustains itself here. These results are for the { PERCENT($share) } of communities in which it lasts.
note-k-raised = With k at { FIGURE($asked) }, too few people are bitten for so high a baseline, so these results use k = { FIGURE($k) }.
note-goal-moved = The goal's year, { $asked }, is not among the coming years that are simulated, so { $year } is used.
note-fewer-alternate = At the coverage of “{ $strategy }”, at most { PERCENT($most) } can come every other round, so that share is used.
note-searched-with-safe-drug = The starting strategy's drug is unsafe here, so every plan on the map uses { $drug } in its place.
note-communities-replaced =
    { $replaced ->
        [1] Infection died out untreated in one simulated community, which was replaced.
       *[other] Infection died out untreated in { $replaced } simulated communities, which were replaced.
    }
note-coverage-exceeds-eligible = Only { PERCENT($eligible) } of people are old enough for the drug. Where a round asks for more coverage than that, all of those are treated and no more.
note-coverage-beyond-reach = In “{ $strategy }”, too many people are too young or never treated for that coverage. In this model, a round reaches only { PERCENT($treated) } of the population.
note-ends-too-soon = Up to { PERCENT($share) } of the simulations end too soon to tell whether infection comes back. To see further, raise “Years shown”.
note-never-assessed = “{ $strategy }” treats { PERCENT($coverage) } of the population, too few for its rounds to count, so the surveys never come.
note-antigen-after-ida = After IDA, antigen is a poor guide: sterilised worms still make it, so a TAS can fail when transmission has stopped. Consider surveys of adults, under “The survey rules”.
note-correlation-has-no-effect = In “{ $strategy }” everyone is equally likely to be missed, so the links with bites and nets have no effect.
note-larval-control-not-costed = The cost of larval control is not counted, as no unit cost is set.
note-ida-range = IDA’s trials disagree. In each simulation, a dose stops between { PERCENT($least) } and { PERCENT($most) } of worms from breeding, so the bands and chances cover that range.
note-moxidectin-assumed = The effects of moxidectin here are an assumption, and not the result of trials.
note-outreach-has-no-effect = In “{ $strategy }”, the share never treated is 0, so there is nobody more to reach.
note-fitted-villages = The simulations are drawn from many districts that fit your surveys, so bands and chances include that uncertainty. Coverage is as reported; fewer people really take the drugs.
note-rates-changed = Some of TRANSFIL's biological rates have been changed, so these results are not those of the biology as it was published or calibrated.
note-fitted-pairs = The communities take V:H and k from { $pairs } settings that fit your surveys, so bands and chances include that uncertainty.
note-earlier-years = { $years ->
            [1] One year of treatment is
            *[other] { $years } years of treatment are
        } simulated before the chart begins, and the baseline is from before that.
note-epifil-inputs = EPIFIL runs with { FIGURE($bites) } bites per person a month, and immunity of { FIGURE($immunity) } per worm-year. The setting's k plays no part.
note-lymfasim-inputs = LYMFASIM runs with { FIGURE($bites) } bites per adult a month, and k = { FIGURE($k) }.
note-malaria-inputs = The malaria model runs with { FIGURE($mosquitoes) } mosquitoes per person. The setting's k plays no part.
affected =
    { $others ->
        [0] every strategy
       *[other] “{ $strategies }”
    }
note-not-expressed =
    { $part ->
        [rounds] { $model } has no drugs, so all rounds are left out of { affected }.
        [who-is-missed] { $model } picks people at random in each round, so it leaves out who is missed in { affected }.
        [nets-with-treatment] { $model } leaves out the link between nets and treatment in { affected }.
        [stopping-surveys] { $model } cannot stop by surveys, so it gives the number of rounds written in { affected }.
        [nets-killing] In { affected }, { $model } counts nets only as fewer bites for everyone, not as killing mosquitoes.
        [anopheles] { $model } has only Culex mosquitoes, which pass on light infections better than your Anopheles.
        [culex] { $model } has only Anopheles mosquitoes, not your Culex.
        [importation] { $model } leaves out imported infections.
        [visitors] { $model } leaves out visitors.
        [rounding-down] { $model } lets each worm survive a dose by chance, and never rounds the survivors down.
        [fitted-pairs] { $model } starts from the fit's average baseline, and leaves out its uncertainty.
        [villages] { $model } has one community at the district's average baseline, and leaves out the rest of the fit.
        [field-biology] { $model } keeps its own biology and the published effects of the drugs.
        [survey-ages] { $model } has no ages, so it measures mf in everyone.
        [rates] { $model } keeps its own biological rates, not the ones that you set for TRANSFIL.
       *[mf-output] { $model } keeps its own rate of mf production, not the one that you set.
    }

progress-calibrating = Finding the baseline
progress-simulating = Simulating

name-rounds =
    { $months ->
        [12] Yearly
        [6] Twice yearly
        [4] Three times yearly
        [3] Four times yearly
        [1] Monthly
       *[other] Every { $months } months,
    } { PERCENT($coverage) }
name-no-treatment = No treatment
name-with-drug = { $name } with { $drug ->
        [custom] a custom drug
       *[other] { $drug }
    }
name-with-outreach = { $name } + { PERCENT($share) } of never-treated
name-with-nets = { $name } + nets
    .level = { $name } + { PERCENT($level) } nets
name-with-larval-control = { $name } + larval control
    .level = { $name } + { PERCENT($level) } larval control
name-for-years =
    { $years ->
        [1] { $name } for 1 year
       *[other] { $name } for { FIGURE($years) } years
    }
name-until-surveys = { $name } until TAS
    .impact-survey = { $name } until IIS
name-varying = Varying, then { $name }
    .rounds = Varying, then { $name }, { $rounds } rounds
name-own-adherence = { $name }, own attendance

column-surveys = Surveys
column-nets = Nets
column-larval-control = Larval control
column-plan = Plan
column-confirmed = Chance, when tried again

estimate = These answers give a coverage of { PERCENT($coverage) } and a correlation of { FIGURE($correlation) }.
estimate-negative = These answers give a coverage of { PERCENT($coverage) } and a correlation of { FIGURE($correlation) }. They are more alike than chance would make them, so 0 is used for simulation.

lever = What changes
    .coverage = Coverage
    .rounds = Rounds
    .frequency = Rounds a year
    .nets = Net use
standing-survey = Survey
    .pre-tas = pre-TAS
    .tas1 = TAS1
    .tas2 = TAS2
    .tas3 = TAS3
    .adults-pre-tas = EMS
    .pooled-pre-tas = survey of many villages
    .adults-tas1 = IIS1
    .adults-tas2 = IIS2
    .adults-tas3 = IIS3
standing = Stage
    .not-endemic = This district is not endemic: every site that was mapped was under 1%, so no treatment is needed.
    .not-endemic-reported = The programme reports that this district is not endemic, so no treatment is needed.
    .not-started = This district needs treatment, and has no round on record.
    .treating = Treatment must go on until the surveys allow it to stop.
    .failed = The { $survey } of { $year } failed, { $owed ->
            [0] and the two rounds owed have been given, so a new { $sites } is due.
            [1] and one more round is owed before a new { $sites }.
           *[other] and { $owed } more rounds, a year apart, are owed before a new { $sites }.
        }
    .failed-after-stopping = { $survey } failed in { $year }, after treatment had stopped. WHO's rules call for expert advice, which may be to treat again.
    .awaiting-survey = The { $survey } of { $year } passed, so { $next } comes next and decides whether treatment can stop.
    .awaiting-survey-reported = In { $year } the programme reported that this district was waiting for its survey, so the { $sites } comes next.
    .tas-due = { $survey } passed in { $year }, so no more rounds are needed. { $next } is due from { $due }.
    .tas-overdue = { $survey } passed in { $year }, so no more rounds are needed. { $next } was due in { $due }, and is overdue unless its record is missing.
    .passed-tas3 = { $survey } passed in { $year }, so no more rounds are needed. Surveillance comes next.
    .stopped = The programme reports that treatment has stopped, but the TAS that allowed this is not in these records. Find it, to know which survey is next.
    .treated-after-tas = A TAS passed in { $year }, but the history has rounds after it. Has treatment stopped? Until the records agree, this district is taken to need it.
    .infected-after-tas = This district had passed a TAS, but in { $year } a site had 1% mf or more. Has infection come back? Ask for expert advice.
    .stopped-after-failure = The programme reports that no treatment is needed, but the survey of { $year } failed. Is a later survey missing? Until the records agree, this district is taken to need treatment.
    .too-few-records = These records do not show whether treatment is needed. Has this district been mapped, or treated? Add its mapping or its history.
    .unreadable = Some of its records could not be read, so its stage is not known.
    .unclear = The records do not settle whether treatment is needed.
    .failed-impact-survey = { $survey } failed in { $year }, after treatment had stopped. Ask for expert advice, which may be to treat again.
note-too-seldom-to-count = “{ $strategy }” gives albendazole alone only once a year. It counts only when given twice, so the surveys never come.
stage-stated = { $sentence } You gave this stage yourself.
note-outside-calibration = The model has had little or no testing on { $parts }, so these results are an extrapolation. Confirm them with surveys.
    .brugia = Brugia
    .aedes = Aedes
    .ida = IDA
    .assumed-drug = drugs whose effects are assumed
note-nets-have-no-effect = In “{ $strategy }”, bed nets have no effect, because Aedes bites by day.
gloss-validation = validation
    .meaning = Validation is WHO's recognition that the disease is no longer a public health problem.
gloss-pre-tas = pre-TAS
    .meaning = A pre-TAS is the survey of a few villages that must pass before stopping is considered.
gloss-tas = TAS
    .meaning = A TAS (transmission assessment survey) tests young children, and three must pass.
gloss-ems = EMS
    .meaning = An EMS (epidemiological monitoring survey) tests adults in a few villages.
gloss-iis = IIS
    .meaning = An IIS (IDA impact survey) tests adults across the district.
gloss-mda = MDA
    .meaning = MDA is mass drug administration.
gloss-ida = IDA
    .meaning = IDA is treatment with three drugs.
gloss-mf = mf
    .meaning = Mf are the worm's larvae in the blood.
gloss-antigen = antigen
    .meaning = Antigen is the sign of adult worms.
