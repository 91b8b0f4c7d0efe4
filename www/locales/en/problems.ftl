# One message for each cause that lf-core reports. PERCENT and FIGURE format numbers.

in-place = { $place }: { $message }

problem-too-large = The file is larger than the limit of { $megabytes } MB.
problem-empty = The file is empty.
problem-not-text = This is not a text file in UTF-8 or UTF-16. If you edited it, save it again as UTF-8.
problem-not-json = This is not a scenario: it stops being valid JSON at line { $line }, column { $column }.
problem-cut-short = The scenario is cut short: its end is missing.
problem-newer-version = This scenario is in format version { $found }, from a newer LF Explorer. This one reads version 1.
problem-missing = This field is required, but missing.
problem-repeated-key = "{ $key }" is given twice in one object, the second time at line { $line }.
problem-unknown-key = There is no such field. The nearest is "{ $nearest }".
problem-expected-object = Expected an object in curly brackets, but found { $found }.
problem-expected-list = Expected a list in square brackets, but found { $found }.
problem-expected-text = Expected text in quotes, but found { $found }.
problem-expected-yes-or-no = Expected true or false, but found { $found }.
problem-unknown-name = { $found } is not allowed. Use one of: { $allowed }.
problem-out-of-range = { $label } must be { $allowed }, not { $found }.
problem-too-many-entries = There are too many entries: the limit is { $most }.
problem-no-strategies = At least one strategy is needed.
problem-bad-name = A name must be one line of 1 to { $longest } characters.
problem-repeated-name = Two strategies are named “{ $name }”. Each needs a name of its own.
problem-ratio-and-baseline = Give either vector_host_ratio or baseline_mf_prevalence, not both: each fixes the other.
problem-two-rounds-at-once = “{ $strategy }” has two rounds in month { $month } after the baseline. Only one round can be given in a month.
problem-round-inside-open-end = “{ $strategy }” repeats its last run of rounds until the surveys say stop, so it cannot also have a round in month { $month } after the baseline.
problem-two-changes-at-once = Two changes fall in month { $month } after the baseline. Only one level can hold at a time.
problem-starts-inside-history = “{ $strategy }” starts before the history has ended. It can start no sooner than month { $month } after the baseline.
problem-correlation-needs-scheme = A correlation needs the beta or the probit scheme.
problem-alternating-needs-scheme = An alternating share needs the four_groups scheme.
problem-too-many-never-treated = “{ $strategy }” cannot treat { PERCENT($coverage) } of those old enough when { PERCENT($never_treated) } are never treated. Lower one of the two.
problem-groups-do-not-fit = At the coverage of “{ $strategy }”, at most { PERCENT($most) } can come every other round.
problem-nothing-to-stop = “{ $strategy }” gives no rounds, so the surveys have nothing to stop.
problem-tas-ages-reversed = The youngest age in a TAS cannot be above the oldest.
problem-cut-off-too-high = The TAS cut-off must be below the number of children tested.
problem-same-lever-twice = Choose two different levers.
problem-goal-outside-run = The goal's year must lie within the years simulated: from { $first } to { $last }.
problem-history-fills-run = The history takes up all the years shown, leaving none for the strategies. Show more years.
problem-no-such-strategy = There is no strategy named “{ $name }”. The scenario has: { $names }.
problem-does-not-persist = Infection does not persist in this setting: with { FIGURE($ratio) } mosquitoes per person, it dies out untreated in almost every community. Raise V:H, lower k, or give a baseline prevalence instead.
problem-above-ceiling = With this k, too few people are bitten for prevalence to pass about { PERCENT($ceiling) }, however many mosquitoes there are. Raise k to { FIGURE($k) } or more.
problem-above-every-ceiling = No k gives so high a baseline prevalence in this setting. Lower it, or survey older people or more blood.
problem-baseline-unreachable = No V:H gives endemic communities that average { PERCENT($wanted) } mf here; the search ended at { PERCENT($nearest) }. Try a higher baseline, a larger community or fewer imported infections.
problem-rounds-asked = The survey must ask about 2 to { $most } rounds, with one count for each answer from “none” upwards.
problem-no-answers = Enter how many people gave each answer. No count can be negative.
problem-all-answered-alike = Everyone took every round, or nobody took any, so there is nothing to estimate.

cannot-read = The file cannot be read: { $reason }
