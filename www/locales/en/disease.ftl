# Hydrocele and lymphoedema, in Compare and in the view Country.

disease-table = New disease among { EXACT($people) } people, { $first } to { $last }. “Averted” is compared with giving no more rounds, and each range holds nine simulations in ten.
disease-column = Column
    .strategy = Strategy
    .hydrocele = New hydrocele
    .lymphoedema = New lymphoedema
    .cases = Cases averted
    .per-case = Cost per case
    .dalys = DALYs averted
    .per-daly = Cost per DALY
disease-now = At the start of { $year }, the model has hydrocele in { PERCENT($hydrocele) } of males and lymphoedema in { PERCENT($lymphoedema) } of all people.
disease-running = Counting new cases…
disease-assumed = Assumptions
    .onset = The chance of disease grows with all the worms that a person has ever acquired. Disease begins at once and is never cured, so treatment prevents new cases and leaves old ones as they are.
    .dalys = A DALY is a year of healthy life lost. A year with hydrocele counts as { EXACT($hydrocele) } of one and a year with lymphoedema as { EXACT($lymphoedema) }, for the rest of a life. These are the Global Burden of Disease study's weights. DALYs and the costs set against them are discounted by { PERCENT($discount) } a year.
    .field = The model is set to match communities in which disease was searched for, so it has more than programmes report. Use these figures to compare strategies, and not to count patients.
    .brugia = Brugia causes no hydrocele. Its lymphoedema is set to 0.26 cases for each carrier before treatment.
problem-no-disease = Hydrocele and lymphoedema are counted only in TRANSFIL, and this scenario uses { $model }.
