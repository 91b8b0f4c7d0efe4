# The view "Models", and charts that load on demand.

models-choose = What to run
models-own = Your setting in three models
    .help = The setting and strategies of the Compare view, run through three published models.
models-experiments = { $model }: the published experiments
models-name = Model
    .epifil = EPIFIL
    .lymfasim = LYMFASIM
    .malaria-lf = Malaria with LF
models-running = Running the models
models-cancelled = Cancelled. Nothing was lost.
models-run-again = Run again
models-stopped = The calculation stopped ({ $reason }). Nothing was lost.
models-bad-dial =
    { $count ->
        [0] “{ $typed }” cannot be set: this experiment has no parameters.
       *[other] “{ $typed }” is not a setting of this experiment. Its parameters are:
    }

models-waiting = Waiting for the other models…
models-failed = { $model } cannot run this setting. { $reason }
models-too-few = Too few models can run this setting for a comparison.
models-no-order = There is no order for the other models to check, so compare their levels below.
models-prevalence = People with mf
models-success = Chance of being under 1% from { $year } on
models-table = Average mf prevalence in { $year }
models-baseline = Each model starts from the same mf prevalence, about { PERCENT($baseline) }. Trust the order on which they agree more than any one model's level. Why they differ:
models-why = Why the models differ
    .transfil = TRANSFIL needs a male and a female worm in one person, so light infection dies out by itself. As published, a lone worm never survives a dose, which makes it hopeful about drugs.
    .epifil = EPIFIL follows averages by age, with no chance events and no need for worms to meet. Infection never quite ends, and creeps back once control stops. Infection also brings immunity, so children born under treatment have less of it.
    .lymfasim = LYMFASIM follows every worm through its life. Light infection dies out here too, but each worm has its own chance of surviving a dose, and young worms make no mf for eight months. It also misses more light infections in a blood sample, so the same prevalence means more worms to clear.
models-notes = How each model was set up
