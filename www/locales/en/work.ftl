# A country’s work plan, its year of validation, its budget for the next few years, and its surveillance.

work-money = US${ EXACT($amount) }
    .local = { EXACT($amount) } { $name }
work-period = { $first } to { $last }
work-summary = In { $year }, { $districts ->
            [0] no district is sure to need treatment
            [1] one district treats { EXACT($people) } people
           *[other] { EXACT($districts) } districts treat { EXACT($people) } people
        } and { $surveys ->
            [0] no survey is due
            [1] one survey is due
           *[other] { EXACT($surveys) } surveys are due
        }. That costs about { $cost }.
    .contingent = Another { EXACT($people) } people, in { $districts ->
            [1] one district
           *[other] { EXACT($districts) } districts
        }, may need treatment too. That depends on a survey or an answer, so they are counted apart.
work-costs = Cost by year
work-column = Column
    .medicine = Medicine
    .needed = Needed
    .buffer = Buffer
    .stock = In stock
    .to-order = To order
    .contingent = More, if all contingent rounds are needed
    .year = Year
    .treatment-cost = Treatment
    .survey-cost = Surveys
    .test-cost = Tests
    .firm-cost = Total that is certain
    .contingent-cost = May be added, at most
    .district = District
    .condition = Needed if
    .chance = Chance that it is needed
    .drug = Drug
    .targeted = People targeted
    .last-target = Last reported target
    .cost = Cost
    .survey = Survey
    .sample = People to test
    .cut-off = Passes with at most
    .tests = Tests to order
    .passing = Chance of passing
work-cell = Value
    .question = has a question
    .borrowed = no survey: borrowed
    .rounds = { $rounds } rounds
    .in-each = in each
    .rows = { $count ->
            [1] one row
            *[other] { EXACT($count) } rows
        }
    .targeted = { PERCENT($share) } of { EXACT($people) }
    .last-tas = last passed in { $year }
work-condition = Condition
    .advice = experts advise it
    .answer = the answer to its question calls for it
    .passes = { $survey } passes in { $year }
    .fails = { $survey } fails in { $year }
    .either-fails = { $first } or { $survey } fails in { $year }
work-survey = Survey
    .pre-tas = the pre-TAS
    .tas1 = TAS1
    .tas2 = TAS2
    .tas3 = TAS3
    .ems = the EMS
    .iis1 = IIS1
    .iis2 = IIS2
    .iis3 = IIS3
work-action = Action
    .treat = Treat
    .pre-tas = Pre-TAS
    .tas1 = TAS1
    .tas2 = TAS2
    .tas3 = TAS3
    .surveillance = Surveillance
    .ems = EMS
    .iis1 = IIS1
    .iis2 = IIS2
    .iis3 = IIS3
work-design = Design
    .sites = { $samples } sites of { EXACT($people) }, { $test }
    .clusters = children, in clusters
    .systematic = children, systematic sample
    .census = every child aged 6 or 7
    .units = { $design }: { EXACT($people) } in each of { $samples } units
    .adult-clusters = adults, in clusters
work-design-name = Design
    .sites = Sites
    .clusters = Clusters
    .systematic = Systematic sample
    .census = Census
    .adult-clusters = Clusters of adults
work-treatment = Firm: treatment in { $year }
    .contingent = Contingent: treatment in { $year }
work-surveys = Firm: surveys in { $year }
    .contingent = Contingent: surveys in { $year }
work-surveillance = { $count ->
            [1] One district has passed TAS3 and needs
            *[other] { EXACT($count) } districts have passed TAS3 and need
        } only surveillance. That has no cost here until you say how many adults to test.
work-line = { $year }: { $action }
    .treat = { $year }: treat { EXACT($people) } people
    .survey = { $year }: { $action } of { EXACT($people) } people
    .contingent = { $line }, if { $condition }
work-year = Year
    .help = A firm row is settled by the records and WHO’s rules. A contingent row depends on a survey or an answer. Choose a district to see its records, or to correct them.
    .none = Nothing is due in this year.
    .show-all = Show every row
work-questions = Questions to answer before you sign ({ $count })
    .question = Question
work-options = Stock, growth, prices and currency
    .stock = In stock: { $medicine }
    .currency = Name of your currency
    .rate = How many to the US dollar
    .local = local currency
next-action = Next action
    .treat = Treat
    .treat-and-survey = Treat and survey
    .survey = Survey
    .later-survey = Survey in a later year
    .surveillance = Surveillance
    .question = Answer a question
    .nothing = Nothing
validation = The earliest year of validation that the rules allow is { $earliest }.
    .not-endemic = No district is endemic, so there is nothing to validate.
    .now = Every endemic district has passed TAS3, so the country can apply for validation once care for patients is in place.
    .never = This plan never leads to validation, because it leaves a district without the treatment that it needs.
    .on-time = Validation is likely in { $earliest }, the earliest year that the rules allow.
    .likely = Validation could come in { $earliest } if every survey passes. The likely year is { $likely }.
    .beyond = Validation could come in { $earliest } if every survey passes, but under this plan it is unlikely before the end of { $last }.
    .range = There are nine chances in ten that it comes between { $first } and { $last }.
    .open-range = It is unlikely to come before { $first }, and may come after { $last }.
validation-goal = The chance of validation by { $goal } is { $chance }.
    .impossible = The rules do not allow validation by { $goal }.
validation-deciding = The districts that decide the year, and when each will have passed TAS3
    .names = The year depends most on { $names }.
    .borrowed = It also depends on { $count ->
            [1] one district
            *[other] { $count } districts
        } with no survey, whose figures are borrowed.
validation-column = Column
    .never = Never
    .plan = Plan
    .district = District
    .earliest = Earliest by the rules
    .likely = Likely year
    .chance = Chance by { $goal }
    .cost = Cost over 15 years
    .hydrocele = Hydrocele cases
    .lymphoedema = Lymphoedema cases
    .under-care = Under care
    .facilities = Facilities
validation-plans = The year of validation under each plan
    .best = “{ $name }” does most. On average it brings validation forward by about { $years ->
            [1] a year
           *[other] { $years } years
        }.
    .alike = No other plan clearly brings validation sooner than carrying on.
    .chart = The chance that every district has passed TAS3
    .up = Chance by the end of the year
    .long = Costs and outcomes over fifteen years
validation-assumed = A country can be validated once every endemic district has passed TAS3, at least four years after its TAS1, and care for patients is in place. The years here are those of the last TAS3. The dossier and its review take longer.
    .chances = The likely year has an even chance, and its range holds nine chances in ten. Each survey is held as soon as it is due, and a district that fails one treats again. The chances allow for the model erring in all districts together, but forecasts this far ahead have not been tested against real programmes.
    .no-surveys = Without the model’s chances, only the earliest year can be given. It assumes that every round is effective and every survey passes.
    .unmodelled = The model gives no chance for { $names }, so { $count ->
            [1] it is
            *[other] they are
        } taken to finish as early as the rules allow.
validation-care = Validation also needs care for patients. The files report cases for { $count } of { $all } endemic districts: { EXACT($hydrocele) } of hydrocele and { EXACT($lymphoedema) } of lymphoedema.
    .none = Validation also needs care for patients. These files report no cases of hydrocele or lymphoedema.
    .table = Cases and care, as reported
short-budget = For { $years }, the rules require { $firm } of firm work. Expect about { $contingent } more for contingent work.
    .short = Your budget is { $lacking } short of the firm work alone.
    .tight = Your budget pays for the firm work, but is { $lacking } short of what to expect in all.
    .enough = Your budget pays for that, with { $left } left over.
    .more = Your budget also pays for a stronger strategy in { $count ->
            [1] one district
            *[other] { $count } districts
        }. If that is kept up, the likely year of validation moves from { $before } to { $after }.
    .more-unchanged = Your budget also pays for a stronger strategy in { $count ->
            [1] one district
            *[other] { $count } districts
        }, but the likely year of validation is still { $after }.
    .amount = Budget for { $years } (US$)
    .long = A budget for fifteen years
short-budget-more = What more money would bring forward
    .help = Each row adds to those above it, starting with what gains most for its cost. The costs are for the budget’s years, but the gain assumes that each change is kept up until the district can stop.
    .none = No stronger strategy would clearly bring validation forward, so more money is better spent on surveillance and on care for patients.
short-budget-column = Column
    .required = What the rules require
    .bought = within your budget
    .district = District
    .change = Change
    .budget = Budget needed
    .extra = Extra cost
    .likely = Likely year of validation
    .gain = Years gained, on average
country-surveillance = Test { EXACT($people) } adults in { $villages ->
            [1] one village
            *[other] { EXACT($villages) } villages
        } of { $districts ->
            [1] one district
            *[other] { EXACT($districts) } districts
        }, for about { $cost }. By the model, this finds a village still at 1% or more in about { $found } of those districts.
    .none = There is nothing to share out. That takes a stopped district with surveys of its own, and enough tests for one village.
    .table = Where to test
    .help = The tests go where they are most likely to find something. Give a number to put them in the work plan, and choose a district to see what a result would mean. WHO asks for at least two methods of surveillance, and a targeted survey like this is only one.
surveillance-column = Column
    .district = District
    .villages = Villages
    .people = Adults
    .cost = Cost
    .finding = Chance of finding a village at 1% or more
    .false-alarm = Chance of a false alarm
    .alarm-is-right = Chance that one alarm is right
country-choice = Choice
    .year = First year of the plans
    .plan = Plan
    .vector = Mosquito
    .treated-until = Treatment went on as before until
    .co-endemic = Other disease
    .short-budget = Budget for the next years (US$)
    .budget-years = Years that the budget covers
    .budget = Budget for fifteen years (US$)
    .aim = What that budget should buy
    .goal = Year by which to be validated
    .high-risk = A risk is high from
    .per-treatment = Cost of a treatment (US$)
    .per-pre-tas = Cost of a pre-TAS (US$)
    .per-tas = Cost of a TAS (US$)
    .per-test = Of which each rapid test (US$)
    .growth = Population growth each year
    .buffer = Buffer on the order
    .before-tas2 = Years from TAS1 to TAS2
    .before-tas3 = Years from TAS2 to TAS3
    .surveillance = Adults to test in the whole country
    .stock = In stock
    .exception = Exception
    .never-treated = Never treated
    .unit = Evaluation unit
    .stage = Corrected stage
    .population = Corrected population
    .requiring = Corrected number who require treatment
    .removed = Surveys removed
    .added = Surveys added
    .rounds = Years whose rounds were corrected
    .survey = { $year }: { EXACT($positive) } of { EXACT($examined) }
    .parasite = Parasite
    .survey-set = Survey rules
    .match = Matched by hand to
