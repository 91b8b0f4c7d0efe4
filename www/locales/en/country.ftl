# The view Country, and the command of the same name.

## Files

country-invitation = Plan next year for every district: who treats, which surveys are due, what to order, and when the country can be validated. Bring these files:
    .history = The treatment history of every district, such as ESPEN's implementation-unit file.
    .surveys = Their surveys, such as ESPEN's site-level file.
    .boundaries = For a map, their boundaries as GeoJSON, TopoJSON or a zipped shapefile, if you have them.
    .private = You can also drop the files anywhere on this page. They stay on this device.
    .example = Try an invented country
    .invented = Every name and figure here is invented. Your own files will take its place.
    .preview = An invented country, as an example
country-files = Files and options
    .choose = Choose files
    .remove = Remove { $name }
    .year = First year of the plans
    .co-endemic = Other diseases, in every district
    .inferred = As each district's drug implies
    .unchanged = That file was left out.
    .not-kept = This device’s storage is full or blocked, so your latest files or changes will be gone when the page closes. Save the country to a file.
    .unreadable = Some of what this device had kept of the country could not be read. Check its files and your corrections.
    .replaced = These files are no longer in use: { $names }.
    .undo = Put them back
    .add = Add files
    .given = Use { $names }
    .corrected = These districts keep the disease that you gave each of them: { $names }.
country-needs = Missing
    .history = This needs the treatment history of every district, such as ESPEN's implementation-unit file.
    .surveys = This file holds no surveys. Leave it out to report the history alone.
    .one = This file shares no district with a later one, so they cannot be of the same country.
    .history-option = Give the treatment history with --history, or a country that was saved from the page.
    .vector-option = Say which mosquito spreads the infection, with --vector.
    .plan = There is no plan “{ $name }” for these districts and options, so the work plan carries on as now.
country-unnamed = This table names no districts. Add a column of districts.
country-no-table = This file holds neither surveys nor a treatment history.
country-too-many = The table has more than { EXACT($most) } districts.
    .page = The page takes up to { EXACT($most) } districts. For more, use the command “lf-explorer country”.
country-several = These files cover several countries, which are ranked and planned as one.
country-unmatched-surveys = The surveys of { $names } match no district of the history, so they are not used yet. If { $count ->
            [1] that unit
            *[other] one of those units
        } covered a district of yours, open that district and choose it as its evaluation unit.
country-others = { $count } others
country-bad-year = Its records have the year { $year }, which is not a past calendar year.
country-unsafe-exception = IDA is not safe in { $name }. If it has neither onchocerciasis nor loiasis, say so with --co-endemic.
country-no-folder = There is no such folder.
country-boundaries = Boundaries
    .unknown = This is not GeoJSON, TopoJSON or a zipped shapefile. A shapefile’s parts must come together in one zip file.
    .cut-short = This GeoJSON or TopoJSON file is cut short. Download it again.
    .no-areas = This file holds no areas. Points and lines cannot serve as boundaries.
    .damaged = This zip file or its shapefile is damaged.
    .too-large = A file of boundaries may have at most 200 MB. Download a simplified version, or simplify it in QGIS or at mapshaper.org.
    .no-table = The shapefile lacks its .dbf file, which names the areas.
    .no-shapefile = This zip file holds no shapefile, GeoJSON or TopoJSON.
    .kml = This file’s format is KML, which cannot be read here. Open it in QGIS and choose Export, Save Features As, GeoJSON. Its source may also offer GeoJSON or a shapefile.
    .gml = This file’s format is GML, which cannot be read here. Open it in QGIS and choose Export, Save Features As, GeoJSON. Its source may also offer GeoJSON or a shapefile.
    .geopackage = This file’s format is GeoPackage, which cannot be read here. Open it in QGIS and choose Export, Save Features As, GeoJSON. Its source may also offer GeoJSON or a shapefile.
    .geodatabase = This file’s format is Esri File Geodatabase, which cannot be read here. Open it in QGIS and choose Export, Save Features As, GeoJSON. Its source may also offer GeoJSON or a shapefile.
    .esri = This file’s format is Esri JSON, which cannot be read here. Open it in QGIS and choose Export, Save Features As, GeoJSON. Its source may also offer GeoJSON or a shapefile.
    .flatgeobuf = This file’s format is FlatGeobuf, which cannot be read here. Open it in QGIS and choose Export, Save Features As, GeoJSON. Its source may also offer GeoJSON or a shapefile.
    .loose-shapefile = This is one part of a shapefile. Put its .shp, .shx and .dbf files together in one zip file.
    .other-archive = This archive is not a zip file. Unpack it, and give the GeoJSON inside or a zip of the shapefile.
    .nested = This zip file holds other zip files. Unpack it, and give the one that has the districts.
    .faulty-json = This GeoJSON or TopoJSON file has a fault at line { $line }. Download it again, or save it again from QGIS.
    .other-json = This JSON file has no collection of features, so it holds no boundaries.
    .missing-arc = This TopoJSON file is damaged: an area uses a line that the file does not have.
    .unequal = This shapefile is damaged: its .shp and .dbf files have different numbers of records. Include its .shx file, or save it again from QGIS.
    .unpacks-too-large = This zip file unpacks to more than 200 MB in one file, or 600 MB in all. Zip the districts’ layer alone, or simplify it at mapshaper.org.
    .too-many = This file has more than 100,000 areas in a layer, or too many points. Give the districts alone, or simplify them at mapshaper.org.

## Progress

country-progress = Progress
    .first = The work plan is ready. Taking a first look at the chances: { $done } of { $all } districts.
    .full = Refining the figures and working out the plans: { $done } of { $all } districts.
    .stopped = Stopped, with { $done } of { $all } districts finished. The ranking is not final.
    .resume = Continue
    .wait = This appears when every district is finished.
    .unfinished = The model had not finished when this was saved, so some chances are missing or rough. The firm rows do not depend on them.
country-tab = Sections
    .budget = Budget
    .work = Work plan
    .districts = Districts
    .validation = Validation
    .surveillance = Surveillance
country-export = Take it away
    .workbook = Excel workbook
    .csv = CSV
    .brief = Printable brief
    .save = Save the country

## Warnings

country-gap = The history ends in { $last }, and the plans begin in { $year }. No treatment is assumed in between. Add the latest files, or say that treatment went on.
country-left-out = The model could not use the records of { $names }, so { $count ->
            [1] it has
            *[other] they have
        } no rank or chances. The work plan says what to correct.
country-no-population = The files give no population for { $names }. { $count ->
            [1] It is
            *[other] Each of the { $count } is
        } taken to have { EXACT($people) } people, so do not order tablets or set a budget from these figures. Add a column named Population.
    .one = The files give no population, so { EXACT($people) } is assumed.
country-no-drug = No drug is on record for { $names }. Until you say which other diseases are there, { $count ->
            [1] it is
            *[other] all { $count } are
        } given albendazole alone, which is safe everywhere.
country-over-full = { $names } last reported a coverage over 100%. { $count ->
            [1] It
            *[other] They
        } may have more people than the files say, and so need more tablets.
country-untreated = “{ $name }” gives no treatment to districts that have not passed their surveys, which WHO's rules do not allow: { $names }.
country-restarted = “{ $name }” treats again where treatment had stopped: { $names }. Survey there first, as the model alone is no reason to restart.
country-flag = Warning
    .problem = Records cannot be used
    .site-failed = Latest survey failed
    .first-tas-failed = TAS failed
    .later-tas-failed = TAS failed after stopping
    .higher-than-model = Surveys above the model
    .lower-than-model = Surveys below the model
    .borrowed = Borrowed from other districts
    .surveys-left-out = Some surveys unusable
    .no-history = No history
    .history-ends-early = History ends early
    .nets-assumed = Nets assumed
    .no-survey-since-treatment = No survey since treatment
    .old-surveys = Old surveys
    .no-baseline = No baseline
    .antigen-only = Antigen only
    .sample-size-assumed = Sample size assumed
    .few-culex-records = Less sure for Culex
    .decision-disagrees = Decision differs from the count
    .antigen-without-mf = Antigen, but few mf
    .adult-survey-failed = Latest survey failed
    .later-impact-survey-failed = IIS failed after stopping
    .antigen-for-brugia = Antigen surveys left out
    .antibody-for-bancrofti = Antibody surveys left out
    .antibody-not-fitted = Antibodies not fitted
    .impact-survey-lacks-mf = IIS lacks its mf result
    .blood-by-day = Day blood left out

## Risk

country-finding = Finding
    .status = { $all ->
            [1] The files hold one district, which { $treating ->
                [0] needs no treatment
                [1] still needs treatment
                *[other] still needs treatment
            }.
            *[other] Of { $all } districts, { $treating ->
                [0] none needs
                [1] one still needs
                *[other] { $treating } still need
            } treatment and { $stopped ->
                [0] none has
                [1] one has
                *[other] { $stopped } have
            } stopped.
        }
    .highest = Of those that need treatment, the risk is highest in { $names }.
    .district = { $name } ({ $risk })
    .no-surveys = There are no surveys to use, so nothing can be said of how much infection is left.
    .failed = The latest survey failed in { $names }. The figures are their risks.
    .rules-only = The model was not run, so everything here follows from the records and the rules.
country-missing = The history says who was treated, but not whether that worked. A ranking, years of stopping, costs and a budget plan all need surveys: mapping results, sentinel and spot-check sites, or a TAS. Even a few districts' surveys would let the others borrow from them. Of the districts still treating, { $due ->
            [0] none has
            [1] one has
            *[other] { $due } have
        } had the { $rounds } effective rounds that a pre-TAS needs.
country-risk-meaning = Risk is the chance that, at the start of { $year }, at least one of four villages that a programme would check still has 1% or more of people with mf (young worms in the blood).
    .stopped = Where treatment has stopped, that figure has not been tested against surveys. Use it only to aim surveillance.
    .borrowed = { $count ->
            [1] One district has no survey, so it borrows from the others. Its
            *[other] { $count } districts have no survey, so they borrow from the others. Their
        } figures are much less sure.
country-ranking = Every district
    .first = The first { $count } of { $all } districts. The workbook has them all.
    .search = Find a district or region
    .show-all = Show all { $count } districts
    .none = No district matches.
    .help = Choose a district for its warnings and strategies, or to open it in Compare. Ranges hold nine chances in ten. “Can stop” assumes that the district carries on as now. “Resurgence” is the chance that a village is at 1% or more at the end of { $last } if treatment stays stopped.
country-filter = Show
    .all = All districts
    .in-need = Still need treatment
    .stopped = Stopped
    .failed = Latest survey failed
    .no-survey = No survey
country-sort = Sort by
    .risk = Risk
    .name = Name
    .population = Population
    .passing = Lowest chance of passing
    .stop = Latest to stop
    .resurgence = Resurgence
    .survey = Worth of a survey
country-survey-advice = Where a pre-TAS now would most change what you know
country-status = Status
    .treating = Treating
    .not-started = Not yet treated
    .stopped = Stopped
    .not-endemic = Not endemic
    .unknown = Unknown
country-column = Column
    .district = District
    .risk = Risk
    .status = Stage
    .survey = Latest survey
    .prevalence = Mf in { $year }
    .passing = Would pass its next survey now
    .stop = Can stop
    .resurgence = Resurgence
    .warnings = Warnings
    .effective = Rounds known to reach 65%
    .drug = Drug
    .coverage = Last coverage
    .population = Population
    .remarks = Remarks
    .if-passed = If it passes
    .if-failed = If it fails
    .plan = Plan
    .strategy = Strategy
    .under = Districts under 1% by { $last }
    .chance-under = Under 1% from { $year }
    .cost = Cost
    .cases = Cases averted
    .per-case = Cost per case
    .dalys = DALYs averted
    .per-daly = Cost per DALY
    .year = Year
    .stopped = Districts that have stopped
    .in-need = People who need treatment
    .millions-in-need = People who need treatment (millions)
    .yearly-millions = Cost each year (US$ million)
    .budget = Budget
    .each-more-districts = Cost of each further district
    .each-more-dalys = Cost of each further DALY
country-cell = Value
    .no-survey = None
    .result = { $kind }, { PERCENT($share) } { $test }
    .mf = mf
    .antigen = antigen
    .rounds = { $rounds ->
            [1] one round, in
            *[other] { $rounds } rounds, to
        } { $year }
    .after = after { $year }
    .rough = first look
    .due = Could have a pre-TAS
    .changed = changes { $count ->
            [0] no district
            [1] one district
            *[other] { $count } districts
        }
    .restarted = changes { $count ->
            [1] one district
            *[other] { $count } districts
        }, and restarts { $stopped }
    .exception = your exception
    .total = Total
    .yes = Yes
    .no = No
    .antibody = antibody
    .antigen-then-mf = antigen and then mf
    .antigen-and-antibody = antigen and antibody
    .mf-by-day = mf by day
country-district = District
    .risk = Its risk is { $risk }, and it ranks { $rank } of the { $all } that need treatment.
    .compare = Open in Compare
    .exception = In every plan, this district gets
    .no-exception = What the plan's rule says
    .notes = What was assumed
    .stopped = For surveillance, it ranks { $rank } of the { $all } that have stopped.
    .borrowed = It has no survey, so its risk of { $risk } is borrowed from other districts and has no rank.
    .back = Back to the country
    .work = In the country’s work plan
    .no-work = Nothing is due in the next three years.
    .own-unit = Surveyed by itself
    .shared-unit = With { $name }
    .more = Its rank and strategies in the country
    .uncorrect = Go back to what the files say
country-map = Map
    .risk = Risk at the start of { $year }. The numbers rank the districts that need treatment.
    .status = Each district’s stage
    .plan = Each district's strategy
    .in-need = Needs treatment: { $range }
    .blank = No figure
    .borrowed = No survey: borrowed
    .sites = Each dot is a surveyed site, in the colour of its whole district. { $count ->
            [0] Every district has one
            [1] One district has no site to show
            *[other] { $count } districts have no site to show
        }. Add a file of boundaries to see areas.
    .far = { $count ->
            [1] One site is left out, because its
            *[other] { $count } sites are left out, because their
        } coordinates lie far from the others.
    .no-area = No boundary matches { $names }, so { $count ->
            [1] it is
            *[other] those { $count } are
        } not on the map.
    .no-district = { $count ->
            [1] One boundary matches
            *[other] { $count } boundaries match
        } no district: { $names }.
    .none = A map needs a file of boundaries, or surveys with latitudes and longitudes.
    .action = What each district does in { $year }
    .stopped = Stopped: { $range }

## Plans

country-plan = The work plan follows
    .carry-on = Carry on
    .twice-where-high = Twice a year where the risk is high
    .outreach-where-failed = Reach the never-treated in failed districts
    .ida-where-safe = IDA where it is safe
    .budget = Best for the budget
    .funded = What your budget pays for
country-strategy = Strategy
    .no-rounds = No rounds
    .yearly = Once a year
    .twice-yearly = Twice a year
    .outreach = Reach the never-treated
    .ida = IDA once a year
country-strategies = Each strategy goes on until the surveys say stop, so a stronger one may stop sooner and end no better.
country-plans-finding = Carrying on would cost about { $cost }, and about { $under } of { $all } districts would be under 1% in every village by the end of { $last }.
    .best = “{ $name }” does most. It adds about { $gain } districts, and costs { $cost } in all.
    .alike = No other plan clearly does more.
    .no-surveys = Without surveys, plans cannot be compared. The work plan treats every district that the history says still needs it.
country-plans-table = The plans, from { $year } to { $last }. Cases and DALYs averted are compared with giving no more rounds anywhere.
country-order = Tablets to order for { $year } (plan: “{ $name }”)
country-years = What to expect each year: { $name }
country-medicine = Medicine
    .albendazole = Albendazole tablets
    .ivermectin = Ivermectin tablets
    .dec = DEC tablets
    .moxidectin = Moxidectin doses
country-settings = Goal, high risk and exceptions
    .budget = Budget for { $year } to { $last } (US$)
    .range = Give a number from { $least } to { $most }.
    .exceptions = To make an exception for a district, open it from any table or from the map.
country-aim = Spend it on
    .districts = The most districts under 1%
    .dalys = The most DALYs averted
country-budget = With { $budget }, the best plan spends about { $cost }, and { $bought }.
    .short = That is too little to treat every district in need, which takes at least { $least }.
    .none = Treating every district in need takes at least { $least }, and { $bought }. Give a budget to see where to spend more.
    .no-surveys = Without surveys, the model cannot say what a budget would buy.
    .exceptions = Your exceptions alone cost more than this budget.
country-bought = Result
    .districts = leaves about { $amount } districts under 1% at the end of { $last }
    .dalys = averts about { $amount } DALYs from cases that would begin by { $last }
country-curve = What more money would buy
    .across = Cost (US$ million)
    .best = The best for each sum
    .below = With some districts left untreated
    .more-districts = More districts under 1% than with no rounds
    .more-dalys = More DALYs averted than with no rounds
country-more-money = The best that larger budgets buy
country-assumed = What the plans assume
    .tablets = A round targets the people who require treatment and are old enough for its drug, by the district’s own ages where the files give them. As on WHO’s request form, each needs one tablet of albendazole, { EXACT($ivermectin) } of ivermectin and { EXACT($dec) } of DEC. Growth, a buffer and stock count only if you give them.
    .safety = DEC and IDA are unsafe where there is onchocerciasis, and WHO then supplies them to no part of the country. With loiasis alone, only albendazole is safe. With both, IA is given with precautions. Unless you correct it, a district on IA is taken to have onchocerciasis, and one on albendazole alone to have loiasis.
    .vector = Mosquito: { $vector }. Parasite: { $parasite }. The history's coverage is a share of: { $coverage }.
    .plans = Each district keeps its recent coverage until its surveys say stop. A risk of { PERCENT($risk) } or more counts as high. Reaching the never-treated finds half of them, from the second year. A stopped district that treats again gives at least two rounds before its pre-TAS.
    .costs = A treatment costs US${ EXACT($treatment) }, rising to five times that for the people who are hardest to reach. A pre-TAS costs US${ EXACT($pre) } and a TAS US${ EXACT($tas) }, of which each rapid test takes US${ EXACT($test) }. The costs over fifteen years count the people expected to take the tablets, leave out districts that stay stopped, and are not discounted.
    .ranges = Each figure is a mean over { $replicates } simulations of each district, so a real plan may cost more than its budget. Ranges hold nine chances in ten, and allow for districts erring together. A budget’s plan picks whatever did best in these simulations, so its gain is a little overstated.
    .work = The work plan takes every coming round to be effective. TAS2 comes { $tas2 } years after TAS1, and TAS3 { $tas3 } years after that. A TAS’s sample and cut-off are from WHO’s table, for the number of children that the population implies, so check them against school lists. Tests include { $spare }% spare.
    .went-on = You said that treatment went on as before up to { $year }, so those rounds were added to each district that was treating.
    .adults = After IDA, adults are surveyed in an EMS and then in IDA impact surveys (IIS). Their sizes come from programmes’ forms and reports, and are not WHO’s text. An IIS is taken to pass under 1% mf, but its official cut-off may be stricter, so check it. Its price is that of a TAS, scaled to the people tested. Children aged 2 to 4 take DA. The effect of IDA is from trials, and has not been tested against programmes.

## The workbook

country-sheet = Sheet
    .notes = Read first
    .districts = Districts
    .plans = Plans
    .years = By year
    .orders = Orders by district
    .budget = Budget
    .work = Work plan
    .totals = Work plan totals
    .request = Tablets to order
    .upgrades = What more would buy
    .surveillance = Surveillance
    .choices = Choices and corrections
country-field = Column
    .district = District
    .id = ID
    .region = Region
    .rank = Rank
    .risk = Risk
    .borrowed = Borrowed from other districts
    .status = Status
    .population = Population
    .rounds = Rounds so far
    .effective_rounds = Rounds known to reach 65%
    .last_round = Last round
    .drug = Drug
    .co_endemic = Other disease
    .survey_year = Latest survey: year
    .survey_type = Latest survey: type
    .survey_test = Latest survey: test
    .survey_examined = Latest survey: examined
    .survey_positive = Latest survey: positive
    .survey_passed = Latest survey: under its threshold
    .year = Year
    .mf_prevalence = Mf prevalence
    .mf_lower = Mf prevalence: lower limit
    .mf_upper = Mf prevalence: upper limit
    .next_survey = Next survey
    .chance_of_passing = Chance of passing it
    .stop_year = Can stop in
    .stop_year_earliest = Can stop: earliest
    .stop_year_latest = Can stop: latest
    .resurgence = Risk of resurgence
    .survey_priority = Priority for a survey
    .risk_if_passed = Risk if a pre-TAS passes
    .risk_if_failed = Risk if a pre-TAS fails
    .hydrocele_prevalence = Hydrocele in males (model)
    .lymphoedema_prevalence = Lymphoedema (model)
    .warnings = Warnings
    .notes = Notes
    .plan = Plan
    .strategy = Strategy
    .rounds_per_year = Rounds a year
    .people_targeted = People targeted
    .albendazole = Albendazole tablets
    .ivermectin = Ivermectin tablets
    .dec = DEC tablets
    .moxidectin = Moxidectin doses
    .order_albendazole = To order: albendazole
    .order_ivermectin = To order: ivermectin
    .order_dec = To order: DEC
    .order_moxidectin = To order: moxidectin
    .districts_stopped = Districts that have stopped
    .districts_under_threshold = Districts under 1% at the end
    .people_in_need = People who need treatment
    .cost = Cost (US$)
    .cost_lower = Cost: lower limit
    .cost_upper = Cost: upper limit
    .discounted_cost = Discounted cost
    .new_hydrocele = New hydrocele
    .new_lymphoedema = New lymphoedema
    .cases_averted = Cases averted
    .dalys_averted = DALYs averted
    .treats_all_in_need = Treats every district in need
    .stage = Stage
    .rounds_owed = Rounds owed after a failed survey
    .contingent_people = Contingent: people
    .contingent_albendazole = Contingent: albendazole
    .contingent_ivermectin = Contingent: ivermectin
    .contingent_dec = Contingent: DEC
    .contingent_moxidectin = Contingent: moxidectin
    .next_action = Next action
    .rank_in_group = Rank among those that treat, or that have stopped
    .requiring = People who require treatment
    .evaluation_unit = Evaluation unit
    .validation_year = Likely year of validation
    .validation_year_earliest = Validation: earliest by the rules
    .validation_year_lower = Validation: lower limit
    .validation_year_latest = Validation: upper limit
    .validation_goal = Year by which to be validated
    .validation_chance = Chance by that year
    .action = Action
    .is_firm = Firm
    .condition = Needed if
    .people = People
    .cut_off = Most positives that pass
    .tests = Tests
    .chance_needed = Chance that it is needed
    .growth = Population, as a share of that on record
    .share_old_enough = Share old enough
    .last_target = Last reported target
    .price = Cost of a treatment (US$)
    .design = Design
    .samples = Sites or evaluation units
    .people_in_each = People in each
    .treatment_cost = Treatment (US$)
    .survey_cost = Surveys (US$)
    .test_cost = Tests (US$)
    .question = Question
    .local_cost = Cost in your currency
    .currency = Currency
    .medicine = Medicine
    .needed = Needed
    .buffer = Buffer
    .stock = In stock
    .to_order = To order
    .budget_needed = Budget needed (US$)
    .is_funded = Within the budget
    .years_gained = Years gained, on average
    .villages = Villages
    .chance_of_finding = Chance of finding a village at 1% or more
    .chance_of_false_alarm = Chance of a false alarm
    .choice = Choice
    .about = For
    .value = Value
    .vector = Mosquito
    .parasite = Parasite
    .test = Test
    .share_for_ivermectin = Share old enough for ivermectin
country-ended = These units are left out, because their rows end before the others’ and they were probably split or merged: { $names }.
    .unit = { $name } (until { $year })
country-saved = Saved country
    .damaged = This saved country is damaged, and cannot be opened.
country-question = Question
    .unreadable = { $problem } Correct the record or give the stage. Until then, it stays in the order if it seems to be treating.
    .drug = No drug is on record. Does it have onchocerciasis or loiasis? Until you say, it is given albendazole alone.
    .no-tas = { $count ->
            [1] One district has stopped, but its
            *[other] { $count } districts have stopped, but their
        } TAS is not on record, so the plan has no survey there: { $names }. Add the TAS, or give the stage.
    .coverage = { $count ->
            [0] None of its rounds is
            [1] Only one of its rounds is
            *[other] Only { $count } of its rounds are
        } known to have reached 65%. Its pre-TAS is due only if those of unknown coverage did. Did they?
    .dec = Its plan needs DEC, which WHO does not supply to a country that has onchocerciasis in any district. Is its drug right, and are the other districts’ diseases?
country-group = Group
    .in-need = Districts that need treatment, with those that failed first
    .stopped = Districts that have stopped, ranked only to aim surveillance
    .not-endemic = Districts that are not endemic
country-layer = The map shows
    .stage = Stage
    .action = Next action
    .risk = Risk
country-ivermectin-with-loiasis = { $names } { $count ->
            [1] has
            *[other] have
        } both onchocerciasis and loiasis. WHO allows IA there only with special precautions.
country-match = Match names
    .asked = Match names ({ $count } to answer)
    .how = Answer under “Match names”, or on the command line with --match-surveys or --match-history.
    .how-for-areas = You can pair them under “Match names”, or on the command line with --match-area.
    .help = Where two files name one district differently, or a district was renamed, say so here. Your answers are kept, and hold for newer files too.
    .name = Name in a file
    .district = Belongs to
    .none = No other district
    .choose = Choose…
    .yes = Yes: { $name }
    .no = No
    .answer = { $name } → { $district }
    .undo = Undo the match of { $name }
    .unused = “{ $name }={ $district }” matches nothing. Check both names against the files, and write a name with its region if another shares it.
country-match-source = Name
    .surveys = Surveys of { $name }
    .history = History of { $name }
    .area = Boundary of { $name }
country-match-question = Question
    .surveys = The surveys of { $name } match no history, and are not used. Are they of { $districts }?
    .history = { $name } is planned for as a district of its own. Is it the same as { $districts }?
    .area = Is the boundary named { $name } that of { $districts }?
country-output = Output
    .is-input = This is one of the files to be read, so it will not be overwritten. Choose another name.
    .twice = Two outputs cannot share one file.
country-brief = Lymphatic filariasis: the national plan
    .needs = What { $year } needs
    .questions = { $count ->
            [1] One question is
            *[other] { $count } questions are
        } still open. See overleaf before you sign.
country-terms = Treatment stops after a pre-TAS in a few villages and a first transmission assessment survey (TAS1) of children. TAS2 and TAS3 then check that infection has not come back.
country-lesson = Click a district, or choose it here
    .risk = { $stage }, with a risk of { $risk }
