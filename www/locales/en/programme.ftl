# Real programmes: who is missed, history, stopping, cost and "What would it take?".

## Who is missed

surveyed-range = surveys
rounds-attended = At a coverage of { PERCENT($coverage) }, { PERCENT($never) } of those old enough miss all { $rounds } rounds
rounds-taken = Rounds taken
section-missed = Who is missed, in detail
whose-adherence = Who it misses
    .help = Who is missed belongs to the place, and is set under “More about the setting”. Give a strategy its own attendance only if it would change who comes.
    .shared = The same as in the setting
    .own = Its own attendance
own-past = In this file, the past misses other people than those set above.
    .share = Use these for the past too

section-answers = Estimate this from a survey
rounds-asked = Rounds asked about
    .help = People were asked how many of these rounds they took. Type below how many gave each answer.
took-rounds =
    { $rounds ->
        [0] Took no round
        [one] Took 1 round
       *[other] Took { $rounds } rounds
    }
answers-title = Share giving each answer
answers-observed = Your survey
answers-fitted = Fitted
apply-estimate = Use these: the coverage in this strategy, and who is missed in all

section-toys = Why it matters: simple examples
toy-introduction = These simple infections are not LF. With the same coverage, more is left when the same people are missed each year.
toy = Infection
    .help = From Dyson and others (2017). In the last, half the people are infected three times as fast, and one half is treated three times as often.
    .sis = Curable (SIS), spreads well
    .weak-sis = Curable (SIS), spreads poorly
    .helminth = Worms
    .helminth-rounded-down = Worms, survivors rounded down
    .linked-to-risk = Treatment linked to risk
toy-title = People infected
toy-years = Years of treatment
toy-series = Attendance
    .strategy = As set here
    .random = By pure chance
    .systematic = Always the same
    .most-exposed-treated = Most exposed treated more
    .most-exposed-missed = Most exposed treated less

## History and future

section-history = Past treatment and nets
past-drug-changed = The past years that were filled in for you now use { $drug }, which is safe here.
section-calendar = Round by round, and net campaigns
section-migration = Visitors from an untreated district
section-larval = Larval control
calendar = Calendar
    .year = Year
    .rounds = Rounds
    .coverage = Coverage
    .drug = Drug
calendar-open-ended = The last run of like rounds below goes on until the surveys say stop.
round-count = Rounds in { $year }
    .n0 = none
    .n1 = 1
    .n2 = 2
    .n3 = 3
    .n4 = 4
    .n5 = 5
    .n6 = 6
    .n7 = 7
    .n8 = 8
    .n9 = 9
    .n10 = 10
    .n11 = 11
    .n12 = 12
round-coverage = Share treated in round { $round } of { $year }
round-drug = Regimen in round { $round } of { $year }
change-from = From
net-changes = Net use
    .add = Start or end a net campaign
    .year = Year of net change { $number }
    .level = Net use after change { $number }
    .remove = Remove net change { $number }
larval-changes = Larval control
    .add = Start or end larval control
    .year = Year of larval control change { $number }
    .level = Mosquitoes removed after change { $number }
    .remove = Remove larval control change { $number }

## When to stop

section-stopping = When to stop
stop-mda = Stop MDA
    .help = With surveys, rounds go on until a pre-TAS and a first transmission assessment survey (TAS) both pass. Two more TAS follow, and any failure brings more rounds.
    .fixed = After the years set
    .surveys = When the surveys say so
section-rules = The survey rules
tas-design = Size of the TAS
    .help = WHO's table sets the sample, the cut-off and the design effect from the number of children.
    .given = As entered below
    .by_population = From WHO's table
section-outreach = Reaching the never-treated
outreach-year = From the year
    .help = Rounds before this year miss the same people as before.
rules-caveat = WHO issued a second edition of its manual in 2025, which we have not been able to check. If your programme follows it, enter its rules here.
rules-edition = Name and date of your rules
rules-reset = Go back to the 2011 rules

section-by-age = Prevalence by age
moment = When
    .baseline = Baseline
    .stop = When MDA stops
    .end = At the end
by-age = Prevalence by age
    .baseline = Before any treatment
    .tas = “{ $name }”, when it first passes a TAS
    .last-round = “{ $name }”, a year after its last round
    .end = “{ $name }”, at the end
    .never = “{ $name }” has no last round within the years shown
    .help = A TAS tests only young children, so it can pass while adults still carry mf. The model gave less antigen than surveys found in Kenya.
ages-from = { $youngest }+

## Cost

section-costs = District size and unit costs
costs-caveat = The defaults come from different years and are not adjusted for inflation. Use your own where you can.
section-cost-chance = Cost against chance of success
cost-chart = Chance of being under 1% from { $year } on
cost-axis = Cost in US$
bills-caption = Average amounts for the district from now on, each with its cost.

## What would it take?

your-goal = Your goal
lever-across = Columns
    .help = What changes from column to column.
lever-up = Rows
    .help = What changes from row to row.
base-strategy = Starting from
    .help = Everything else is as in “{ $name }”.
search-mapping = Trying every plan on the map…
search-confirming = Checking the cheapest plans with new simulations…
map = Chance of meeting the goal
    .help = Each number is a plan's chance, in percent. The orange line goes around the plans that meet your goal, and ★ marks the cheapest that also met it when tried again.
    .click = Click any plan to add it to the comparison.
tile = { $plan }: a chance of { $chance }, for { $cost }. Add to the comparison.
tile-waiting = { $plan }: not yet tried
tile-impossible = { $plan }: not possible with this strategy's attendance
recommended = The cheapest plans that meet the goal
recommended-plan-certain = { $plan }, for { $cost }.
recommended-plan = { $plan }, for { $cost }. It succeeded in { $chance } ({ $interval }) of { $replicates } new simulations.
nearest-plan = The plan that comes nearest
    .advice = To do better, try a later year, or change what the map's rows and columns show.
    .never-treated = More rounds do not help the { PERCENT($share) } of people who are never treated. To do better, start from a strategy that has nets or that reaches those people.
add-plan = Add to comparison
plan-added = Added “{ $name }” to the comparison.
endemic-chart = Mf prevalence with no treatment
    .k = k = { FIGURE($k) }
    .own-k = k = { FIGURE($k) } (yours)
    .help = Left of where a curve starts, infection dies out unless it is brought in. The nearer your setting is to that threshold, the more vector control can do.
section-adult-surveys = Surveys of adults
antigen-first = Test antigen first, and take night blood only from the positives
