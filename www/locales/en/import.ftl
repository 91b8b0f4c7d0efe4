# Reading surveys, histories and ESPEN downloads: one message for each cause and remark in lf-import.

import-kind = Kind of table
    .Surveys = Surveys
    .History = Treatment history
    .Counts = Individual mf counts
    .EspenUnits = ESPEN treatment by district
    .EspenSites = ESPEN surveys by site

# These are the templates' headings too, so each must be one that the reader knows.
import-column = Column
    .Year = Year
    .Test = Test
    .AgeFrom = Age from
    .AgeTo = Age to
    .AgeBand = Age group
    .Examined = Examined
    .Positive = Positive
    .Prevalence = Prevalence (%)
    .BloodVolume = Blood examined (µl)
    .Drug = Drug
    .Coverage = Coverage (%)
    .NetUse = Bed net use (%)
    .MfCount = Mf count
    .Age = Age
    .District = District
    .DistrictId = District number (IU ID)
    .Region = Region
    .Country = Country
    .Endemicity = Endemicity
    .RoundsSoFar = Rounds so far
    .StartYear = Year it began
    .Method = Kind of examination
    .EvaluationUnit = Evaluation unit
    .SurveyKind = Survey type
    .Population = Population
    .Site = Site
    .Disease = Disease
    .Tally = Positive/examined
    .Result = Person’s result
    .Treated = People treated
    .Targeted = Eligible population
    .Requiring = Population requiring treatment
    .CoverageOf = Denominator
    .Rounds = Rounds per year
    .Round = Round
    .HasRound = Round given (1 or 0)
    .FirstRoundYear = Year of the first round
    .EndYear = Year it ended
    .Decision = Decision
    .TargetSample = Target sample
    .SamplingTime = Blood taken by day or night

import-mf = mf
import-antigen = antigen
import-all-ages = All ages
import-unknown = Unknown
import-no-round = No round
import-mean-count = Average count
import-highest-count = Highest count

import-in-row = Row { $row }: { $message }
import-in-cell = Row { $row }, column “{ $heading }”, has “{ $found }”. { $message }
import-in-empty-cell = Row { $row }, column “{ $heading }”, is empty. { $message }
import-in-sheet = Sheet “{ $sheet }”: { $message }
import-read-as = Read as “{ $table }”.
import-sheet-not-read = Sheet “{ $sheet }” was not read: it lacks the columns needed here.
    .subject = Sheet “{ $sheet }” was not read: its name or title says that it is not about infection with LF.
    .district = Sheet “{ $sheet }” was not read: it is of another district.
import-second-history = This is a second treatment history for the same years. Keep one of them.
    .joined = This history is of other years than the one before it, and was joined to it.
import-other-kind = The headings are those of “{ $found }”, but “{ $wanted }” is needed here.
import-district-option = Name it with --district:

import-problem-too-large = The file is larger than the limit of { $megabytes } MB.
import-problem-too-many-cells = The file has more than { EXACT($most) } cells. Keep only the rows and columns that you need.
import-problem-too-many-rows = This kind of table can have at most { EXACT($most) } rows for one district.
import-problem-empty = The file is empty.
import-problem-not-text = This is not a table that can be read. Save it as CSV or as an Excel workbook (.xlsx).
import-problem-workbook-damaged = The workbook is damaged, or is not an xlsx, xlsm, xls or ods file. Open it and save it again as .xlsx or CSV.
import-problem-workbook-protected = The workbook has a password. Save a copy without one.
import-problem-workbook-too-large = The workbook holds too much to open. Copy the table that you need into a new one.
import-problem-unclosed-quote = A quotation mark (") is never closed, so the rows after it cannot be told apart. Remove it.
import-problem-extra-cell = There is a number after the last heading. A comma inside a number, as in 69,6 or 1,067, may have split it in two. Write it as 69.6 or 1067, or give the extra column a heading.
import-problem-repeated-column = Columns “{ $first }” and “{ $second }” both seem to hold “{ $label }”. Keep one of them, and give each result a row of its own.
import-problem-no-rows = There are no figures to use under the headings.
import-problem-needed = This row needs a value here. Fill it in, or delete the row.
import-problem-formula-error = This is a spreadsheet formula that failed. Mend it, or type the value.
import-problem-not-number = It must be a number, with nothing else in the cell.
import-problem-not-whole = It must be a whole number.
import-problem-out-of-range = It must be from { EXACT($least) } to { EXACT($most) }.
import-problem-thousands-or-decimals = The mark could separate thousands or decimals. Write the number without it.
import-problem-fraction-or-percentage = This could mean { EXACT($hundredfold) }% or { EXACT($number) }%. Write the one that you mean, with its % sign.
import-problem-not-year = It must be one year, such as 2015, or a count of years from the start, such as 0, 1 or 2.
import-problem-mixed-years = Some rows have calendar years and others count years from the start. Write them all the same way.
import-problem-repeated-year = The district already has a row for this year. Keep one of them.
import-problem-not-ages = Ages must be whole years or months, written like 5, 5-9, 60+, <5 or 24-59 months.
import-problem-ages-became-date = The spreadsheet seems to have turned an age group such as 5-9 into a date. Type it again as “5 to 9”.
import-problem-ages-reversed = The younger age must come first.
import-problem-unknown-test = The test must be mf (night blood), antigen (ICT or FTS) or the antibody test for Brugia. Other antibody tests cannot be used.
import-problem-other-test-in-heading = The heading names another test than the rest of this row does. Match the columns of one test only, or give each test its own rows and a Test column.
import-problem-other-test-in-note = This row names a test, but it is unclear whether the rows under it are for that test. Delete it, or name the test in a Test column.
import-problem-more-positive-than-examined = It cannot be more than the number examined, which is { EXACT($examined) }.
import-problem-unknown-drug = The drug must be IA (ivermectin + albendazole), DA (DEC + albendazole), IDA (all three), ALB (albendazole alone) or ALBx2 (twice a year). Ivermectin alone is treatment for onchocerciasis. Leave it empty for a year with no round.
import-problem-coverage-without-drug = The row has a coverage, so it needs a drug: IA, DA, IDA or ALB.
import-problem-too-many-rounds = A year can have at most { $most } rounds. If the rows are for different places, keep those of one place.
import-problem-district-needed = The file has { EXACT($districts) } districts. Choose one.
import-problem-unknown-district = The file has no district called “{ $name }”. The nearest: { $nearest }.
import-problem-several-districts = More than one district is called “{ $name }”. Give one of these in full: { $labels }.
import-problem-non-endemic = { $district } is listed as non-endemic and has had no rounds, so it has no treatment history.
import-problem-never-treated = No round is on record for { $district }, so it has no treatment history. Its surveys can be used alone.
import-problem-nothing-reported = Every year of { $district } is marked as not reported, so its history is unknown.
import-problem-no-surveys = { $district } has no mf or antigen survey that can be used. Rows about lymphoedema or hydrocele: { $morbidity }. Rows with another test, or with missing or impossible figures: { $others }.
import-problem-earlier-rounds = The number of earlier rounds must be from 0 to { $most }.
import-problem-earlier-coverage = The coverage of the earlier rounds must be from 0% to 100%.
import-problem-earlier-until = The last of the earlier rounds must be in a year from { $earliest } to { $latest }.

import-remark-no-figures = Rows left out because they hold no figures to use: { $rows }.
import-remark-totals = Rows left out because they sum up other rows: { $rows }.
import-remark-no-year-column = There is no year column, so all the results are taken to be from one time, called year 0.
import-remark-no-test-column = There is no test column, so the results are taken to be for mf, not antigen.
import-remark-nobody-examined = Rows left out because nobody was examined: { $rows }.
import-remark-continued = Rows whose empty year or test was taken from the row above: { $rows }.
import-remark-from-prevalence = Rows whose number positive was worked out from the prevalence: { $rows }.
import-remark-overlapping = Rows that share their year, test and ages with an earlier row: { $rows }. They are taken to be different people, so delete any that count the same people again.
import-remark-fractions = The shares are written as fractions, so 0.65 is read as 65%.
import-remark-several-rounds = Years read as having more than one round: { $years }.
import-remark-unknown-coverage = Years with a round whose coverage is unknown, which is not the same as zero: { $years }.
import-remark-over-full-coverage = Years with coverage over 100%: { $years }. It is kept as reported, but the population was probably underestimated.
import-remark-espen-coverage = Coverage is ESPEN’s EpiCov: the people treated, out of all who need treatment. The file says nothing of bed nets.
import-remark-unreported-with-round = Years not reported: { $years }. The reports before and after point to a round, so one is assumed, with unknown coverage. Correct this if none was given.
import-remark-unreported-without-round = Years not reported, with no sign of a round: { $years }. None is assumed. Add one if it was given.
import-remark-earlier-rounds = Rounds before the file’s first report: { $rounds }. The file gives neither their years nor their drug, so they are placed one a year from { $first } to { $last }, with { $drug }. Check this against your records: some districts stopped sooner, or treated twice a year.
import-remark-earlier-rounds-unknown = The file does not say how many rounds came before its first report. None is assumed.
import-remark-earlier-coverage = Those earlier rounds have the coverage that you gave, { PERCENT($coverage) }.
import-remark-earlier-coverage-unknown = The coverage of those earlier rounds is unknown. Give it if you can.
import-remark-morbidity = Rows left out because they count lymphoedema or hydrocele, not infection: { $rows }.
import-remark-other-tests = Rows left out because their test is neither mf nor antigen: { $rows }.
import-remark-incomplete = Rows left out because they lack the year, the number examined or the result: { $rows }.
import-remark-impossible = Rows left out because a figure is impossible, such as more positive than examined: { $rows }.
import-remark-repeated = Rows left out because they repeat another row’s place, year and result: { $rows }.
import-remark-shared-survey = Rows whose survey covered other districts too: { $rows }. Each is used once, with the result for the whole area.
import-remark-size-assumed = Rows with a prevalence but no number examined: { $rows }. Each counts as a small sample, of about 100 people or 300 children in a TAS.
import-remark-unknown-survey-kind = Rows whose survey type is not mapping, sentinel, spot-check or TAS: { $rows }. They are read as ordinary surveys.
import-several-tables = This file has several sheets. Give one that holds only the table “{ $table }”.
import-coverage-of-eligible = Coverage (% of the eligible)
import-quoted = “{ $text }”
import-unused-columns = Columns that were not used: { $headings }.
import-option = Options
    .drug = Give the drug with --drug, such as --drug IA.
    .test = Give the test with --test mf or --test antigen.
    .year = If every row is of one year, give it with --every-row year=YEAR.
    .disease = If it is about LF after all, add --every-row disease=LF.
    .column = Say what a column holds with --column 'HEADING=COLUMN', where COLUMN is ignore or one of: { $columns }.
    .unknown = No file has a column or a sheet called “{ $name }”.
import-problem-missing-column = No column was found for “{ $heading }”, which “{ $table }” needs.
import-problem-missing-columns = No column was found for { $headings }, which “{ $table }” needs.
    .Drug = If every round used the same drug, say which it was.
    .Test = Say whether the results are for mf or for antigen.
    .Coverage = The number treated and the population can stand in for the coverage.
    .unused = These columns were not recognised: { $headings }.
import-problem-doubtful-column = The column “{ $heading }” seems to hold “{ $label }”, but its heading leaves room for doubt: it may be of only some of the people, or in another unit. Say what it holds.
    .disease = The column “{ $heading }” suggests another disease than LF, as a skin sample does onchocerciasis. Say whether it tells what each row is about, or should be left out.
import-problem-number-or-percentage = The column “{ $heading }” could hold the number positive or the percentage positive. Say which it is.
import-problem-geographic-coverage = The column “{ $heading }” is geographic coverage, the share of places that had a round. The share of people who were treated is needed.
import-problem-rows-differ = The rows for { $year } differ in the column “{ $heading }”. Say whether it names districts or rounds.
import-problem-other-subject = This table cannot be used. It says “{ $found }”, so it { $subject ->
        [onchocerciasis] is about onchocerciasis, not LF
        [loiasis] is about loiasis, not LF
        [schistosomiasis] is about schistosomiasis, not LF
        [intestinal-worms] is about intestinal worms, not LF
        [trachoma] is about trachoma, not LF
        [malaria] is about malaria, not LF
        [mosquitoes] is about mosquitoes, not people
        [morbidity] is about lymphoedema or hydrocele, not infection
        [antibodies] is about antibodies. Antibody tests do not show a present infection
       *[other-disease] is about another disease than LF
    }.
import-problem-other-file-type = This is { $found ->
        [web-page] a web page (HTML), whatever its name says
        [xml] an XML file, whatever its name says
        [json] a JSON file
        [pdf] a PDF document
        [picture] a picture
        [document] a text document or a presentation
        [binary-workbook] a binary Excel workbook (xlsb)
        [archive] a compressed archive, which must be unpacked first
       *[statistics] a Stata or SPSS file
    }. Open it, and save its table as an Excel workbook (.xlsx) or as CSV.
import-problem-unusable-form = This is { $form ->
        [work-plan] a work plan
       *[medicine-request] a request for medicines, such as WHO’s Joint Request for Selected Medicines
    }. It says what is planned, and not what was done. Use the Joint Reporting Form for treatments, and the Epidemiological Data Reporting Form for surveys.
import-problem-empty-form = This is WHO’s { $form ->
        [joint-reporting] Joint Reporting Form
       *[epidemiological] Epidemiological Data Reporting Form
    }, but nothing is filled in for LF. Its sheets for other diseases cannot be used.
import-problem-uncalculated = This is a formula that was never calculated, so the file does not hold its value. Open the workbook in a spreadsheet, recalculate and save it, or type the value.
import-problem-figures-disagree = This does not agree with the other figures in its row.
import-problem-not-tally = It must give the number positive and the number examined, as in 9/310.
import-problem-unknown-result = A person’s result must be positive, negative or invalid. Replace any codes with those words.
import-problem-unknown-denominator = The coverage must be a share of the total population or of the eligible. Geographic coverage cannot be used.
import-remark-from-title = “{ $label }” is taken to be { $value } in every row, from “{ $source }”.
import-remark-hidden-rows-used = Rows that are hidden in the sheet, by a filter or by hand: { $rows }. They were read like the others. Leave them out if they do not belong.
import-remark-hidden-rows-left-out = Rows left out because they are hidden in the sheet: { $rows }.
import-remark-hidden-column = The column “{ $heading }” was read, although it is hidden in the sheet.
import-remark-hidden-sheets = Sheets that were not read because they are hidden: { $sheets }.
import-remark-other-subject = Rows left out because they are not about infection with LF, as “{ $found }” shows: { $rows }.
import-remark-uncalculated = Rows left out because they hold only formulas that were never calculated: { $rows }.
import-remark-year-inferred = Rows whose year is not written out plainly: { $rows }. For example, “{ $found }” is read as { $year }.
import-remark-ages-in-months = The ages under “{ $heading }” are in months, and were turned into completed years.
import-remark-out-of = The figures under “{ $heading }” are read as out of { EXACT($per) }.
import-remark-multiplied = The figures under “{ $heading }” were multiplied by { EXACT($by) }.
import-remark-prevalence-disagrees = Rows whose prevalence is not their number positive out of their number examined: { $rows }. The two numbers were used. Check that their columns are the right ones.
import-remark-antigen-assumed = Results of a TAS or of serology that name no test are taken to be for antigen. If they are for antibodies to Brugia, say so in a Test column.
import-remark-test-from-method = Rows that name no test, and so are read as mf if parasitological and as antigen if serological: { $rows }.
import-remark-mf-after-antigen = Years in which mf seem to have been sought only in people who were positive for antigen: { $years }. Those who were negative for antigen are counted as negative for mf.
import-remark-people = Each row is one person. Results read: { EXACT($results) }. Surveys that they add up to: { EXACT($surveys) }.
import-remark-no-result = Rows left out because their result is invalid or missing: { $rows }.
import-remark-may-be-tas = Everyone is a young child, as in a TAS. If it is one, give that as the survey type, so that its schools count as one sample.
import-remark-coverage-of-eligible = The coverage is a share of the eligible or targeted people, not of everyone, and is used as such. WHO’s 65% is of everyone.
import-remark-mixed-denominators = Some coverages are shares of the eligible. They were turned into shares of everyone, with the model’s ages.
import-remark-coverage-from-counts = The coverage was worked out as “{ $treated }” out of “{ $people }”.
import-remark-coverage-disagrees = The coverage was used as it is written, but it is not “{ $treated }” out of “{ $people }”. Check what it is a share of.
import-remark-unlisted-years = Years that have no row: { $years }. No round is assumed in them. Add any that was given.
import-remark-running-count = The column “{ $heading }” is read as a running count of rounds, not as the number in each year.
import-remark-began = The file says that treatment began in { $year }.
import-remark-national-figures = These are national figures, over all the districts that were treated in each year. Any one district may have had fewer rounds, and another coverage.
import-remark-no-district-column = The table names no district, so all of it is taken to be of “{ $name }”.
import-remark-rearranged = The table has years, tests, rounds or sexes side by side. It was rearranged to give each of them a row.
import-remark-from-form = This is WHO’s { $form ->
        [joint-reporting] Joint Reporting Form
       *[epidemiological] Epidemiological Data Reporting Form
    }.
import-remark-form-replaced = Two of the forms are for { $year }. Only the one that was given last is used.
import-remark-unused-sheets = Sheets that were not used: { $sheets }.
import-problem-future-year = This year is still to come. Records can be of { $latest } at the latest.
import-antibody = antibody
import-mf-by-day = mf by day
import-remark-moved = { $district } is in { $from } in its earlier rows and in { $to } in its later ones. It is read as one district that changed region. If they are two, give one another name.
import-remark-joined = Each row was joined to its own entry on the sheet “{ $sheet }”, which gives its place and date.
import-remark-absent-is-negative = “Absent” is read as a negative result, since no result has another word for that.
import-problem-repeat-group-alone = These people are from a form’s repeat group, and their districts and dates are on the form’s main sheet or in its main file. Put that first in the same workbook, with all of its rows.
import-namesakes = The files give { $names }, which may be two districts of one name.
import-remark-periods-added = Years whose months or quarters were added up into rounds: { $years }. A pause of three months or more parts two rounds.
