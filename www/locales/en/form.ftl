# The short form, and the districts that a device keeps.

form-title = Describe your district in a minute
form-group = Group
    .first = First survey
    .treatment = Yearly treatment
    .latest = Latest survey
    .district = The district
    .place = What spreads here
    .other = Another survey
form-label = Entry
    .FirstYear = Year
    .FirstTest = Kind
    .FirstResult = Positive
    .TreatedYears = Years treated
    .Drug = Drug
    .Coverage = Coverage (% of everyone)
    .LatestYear = Year
    .LatestTest = Kind
    .LatestResult = Positive
    .NeverTreated = Adults never treated
    .Population = Population
    .Vector = Mosquito
    .Parasite = Parasite
    .CoEndemic = Other disease here
form-example = Example
    .FirstYear = e.g. 2001
    .FirstResult = e.g. 25%
    .TreatedYears = e.g. 2004-2018 DA, 2019-2025 IDA
    .Coverage = e.g. 75%
    .LatestYear = e.g. 2024
    .LatestResult = e.g. 4 of 300
    .NeverTreated = e.g. 1 in 10
    .Population = if known
form-drug = Drug
    .IA = IA
    .DA = DA
    .IDA = IDA
    .ALB = Albendazole
form-rounds =
    { $rounds ->
        [1] Read as one round, in { $first }.
       *[other] Read as { $rounds } rounds, from { $first } to { $last }.
    }
    .with-gaps = Read as { $rounds } rounds, from { $first } to { $last }, with none in { $gaps }.
    .period = { $rounds } of { $drug } ({ $years })
    .drugs = That is { $periods }.
form-problem = Problem
    .no-survey = Give at least one survey.
    .out-of-order = The latest survey cannot come before the first.
    .year = Give the year of the survey, from { $first } to { $last }.
    .result = Write the result with a % sign, such as 3%, or as a count, such as 9 of 310.
    .years = Write the years like this: 2005-2024 except 2012, 2020. They must be from { $first } to { $last }, and each exception must be one of them.
    .coverage = Write the coverage as one percentage up to 100, such as 70%.
    .never-treated = Write the share never treated like this: 15%, or 1 in 6. It must be at most 99%.
    .population = Write the population as a whole number, from 100 to 2,000 million.
    .periods = Give each range its drug, with commas between: 2004-2018 DA, 2019-2025 IDA 80% except 2020. The drugs are IA, DA, IDA, ALB, DEC, DEC+IVM and DEC salt. Years run from { $first } to { $last }, and none may be in two ranges.
    .test = This test does not suit the parasite. Antigen is for W. bancrofti, and antibody for Brugia.
form-makes-new = This makes a new district. The one that is open is kept as it is.
form-submit = Compare plans
form-assumes = Write missed years as “except 2012, 2020”. Give each site a row of its own. “Pooled” is a survey of many villages. An EMS and an IIS (IDA impact survey) test adults: count those with mf, out of all who were tested. Mf are taken to be counted in 60 µl of blood. For anything else, use a table below.

kept-list = Districts on this device
kept-unnamed = District { $number }
kept-new = A new district
kept-add = New
kept-from-files = Another from your files
kept-help = Kept on this device only. Save makes a file of it.
kept-forget = Forget…
    .title = Forget records
    .help = This removes records from this device, and cannot be undone. Files that you chose or saved are not changed. A file of many districts is kept here until you forget everything.
    .one = Forget this district
    .all = Forget everything
storage = Storage
    .blocked = This browser does not let the page keep anything, so your records will be lost when you close or reload it. Use Save to keep them in a file.
    .full = This browser's storage is full, so your latest changes will be lost when you close or reload the page. Use Save to keep them in a file, or forget a district.
    .file = There is no room to keep your files. To add another district after a reload, choose them again.
    .unreadable = { $count ->
            [1] One district
            *[other] { $count } districts
        } on this device cannot be read, perhaps because of a newer release. Nothing has been removed.
records-damaged = Its records are damaged ({ $reason }).
records-newer = Its records were saved by a newer release of LF Explorer.
records-too-many = There are too many records for one file. Under District, save each table as CSV.
kept-from-country = A district of your country
form-add-survey = Add a survey
form-site = Site { $number }
form-survey = Survey
    .mf = Site: mf
    .antigen = Site: antigen
    .pooled-mf = Pooled: mf
    .pooled-antigen = Pooled: antigen
    .ems = EMS site: mf
    .tas1 = TAS1: antigen
    .antibody-tas1 = TAS1: antibody
    .iis1 = IIS1: mf
    .tas2 = TAS2: antigen
    .antibody-tas2 = TAS2: antibody
    .iis2 = IIS2: mf
    .tas3 = TAS3: antigen
    .antibody-tas3 = TAS3: antibody
    .iis3 = IIS3: mf
