# Shared by the parts of the page that are downloaded on demand, and not needed for the first chart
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
records-apart = These records came with the page, so your changes last only until you close it. Save makes a file of them.
passing-pre-tas = Chance of passing the pre-TAS
    .help = The chance that a pre-TAS at the start of each year passes: { $sites } villages, { $people } people in each, and all under { PERCENT($threshold) } { $test ->
            [mf] mf
           *[antigen] antigen
        }.
    .either = Chance of passing the pre-TAS or the EMS
passing-tas = Chance of passing the TAS
    .help = The chance that a TAS at the start of each year passes: at most { $most } positive of { EXACT($children) } children.
    .either = Chance of passing the TAS or the impact survey
lever-at = What changes
    .coverage = { PERCENT($level) } coverage
    .rounds =
        { $level ->
            [1] 1 round
           *[other] { $level } rounds
        }
    .frequency =
        { $level ->
            [0.5] a round every other year
            [1] one round a year
           *[other] { $level } rounds a year
        }
    .nets = { PERCENT($level) } net use
verdict-found = For a chance of at least { PERCENT($wanted) } of keeping infection under 1% from { $year }, the cheapest plan on this map is { $plan }, at { $cost }.
verdict-none = No plan on this map gives a chance of { PERCENT($wanted) } of keeping infection under 1% from { $year }. The nearest is { $plan }, with { $chance }.
verdict-impossible = None of these plans can be carried out with this strategy's attendance. Choose other rows or columns, or another strategy.
passing-ems = Chance of passing the EMS
    .help = The chance that an epidemiological monitoring survey (EMS) at the start of each year passes: { $sites } villages, { $people } adults in each, and all under { PERCENT($threshold) } mf.
passing-iis = Chance of passing the IDA impact survey
    .help = The chance that an IDA impact survey (IIS) at the start of each year passes: at most { $most } with mf of { EXACT($children) } adults.
passing-survey = Survey
    .pre-tas = pre-TAS
    .tas = TAS
    .ems = EMS
    .iis = IIS
background = Background
    .mf = mf
    .antigen = antigen
    .place = The place has { $vector } mosquitoes, and { PERCENT($share) } of its people have mf before any treatment.
    .before = In { $year }, before treatment, { $sites ->
            [1] a survey found { $test } in
            *[other] surveys found { $test } in up to
        } { PERCENT($share) } of people.
    .rounds = It has had { $rounds ->
            [1] one round of treatment, in { $first }
            *[other] { $rounds } rounds of treatment, from { $first } to { $last }
        }.
    .untreated = No treatment is on record.
    .latest = In { $year }, { $sites ->
            [1] a survey found { $test } in { PERCENT($share) }
            *[other] the worst of { $sites } sites had { $test } in { PERCENT($share) }
        } of people, against a limit of { PERCENT($limit) }.
    .tas = In { $year }, the survey of the whole district found { EXACT($positive) } positive of { EXACT($examined) }.
district-heading = Heading
    .why = Why it stands where it does
    .proposal = What is proposed
    .outlook = What to expect
handout-source = Source: LF Explorer, with { $model }. These are projections, and cannot replace surveys.
    .records = Source: the programme's records, WHO's rules and LF Explorer's model (TRANSFIL). Projections cannot replace surveys.
