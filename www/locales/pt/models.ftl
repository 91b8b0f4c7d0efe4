# Machine translation of ../en/models.ftl.

models-choose = O que simular
models-own = O seu contexto em três modelos
    .help = O contexto e as estratégias da vista «Comparar», passados por três modelos publicados.
models-experiments = { $model }: as experiências publicadas
models-name = Modelo
    .epifil = EPIFIL
    .lymfasim = LYMFASIM
    .malaria-lf = Malária com FL
models-running = A executar os modelos
models-cancelled = Cancelado. Nada se perdeu.
models-run-again = Executar de novo
models-stopped = O cálculo parou ({ $reason }). Nada se perdeu.
models-bad-dial =
    { $count ->
        [0] Não é possível definir «{ $typed }»: esta experiência não tem controlos.
       *[other] «{ $typed }» não é um controlo desta experiência. Os seus controlos são:
    }

models-waiting = À espera dos outros modelos…
models-failed = { $model } não consegue simular este contexto. { $reason }
models-too-few = Os modelos que conseguem simular este contexto não chegam para uma comparação.
models-no-order = Não há ordem para os outros modelos verificarem, por isso compare os seus níveis abaixo.
models-prevalence = Pessoas com mf
models-success = Probabilidade de ficar abaixo de 1% a partir de { $year }
models-table = Prevalência média de mf em { $year }
models-baseline = Todos os modelos partem da mesma prevalência de mf, cerca de { PERCENT($baseline) }. Confie mais na ordem em que concordam do que no nível dado por um só. Porque diferem:
models-why = Porque diferem os modelos
    .transfil = O TRANSFIL exige um verme macho e uma fêmea na mesma pessoa, por isso uma infeção leve extingue-se sozinha. Tal como publicado, um verme isolado nunca sobrevive a uma dose, o que favorece os medicamentos.
    .epifil = O EPIFIL segue médias por idade, sem acaso e sem que os vermes tenham de se encontrar. A infeção nunca acaba de todo, e volta a subir devagar quando o controlo para. As pessoas também ganham imunidade, que se vai perdendo na comunidade com o tratamento.
    .lymfasim = O LYMFASIM segue cada verme durante toda a vida. Aqui uma infeção leve também se extingue, mas cada verme tem a sua própria probabilidade de sobreviver a uma dose, e os vermes jovens não produzem mf durante oito meses. Uma amostra de sangue também falha aqui mais infeções ligeiras, pelo que a mesma prevalência esconde mais vermes a eliminar.
models-notes = Como cada modelo foi configurado
