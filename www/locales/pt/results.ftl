# Machine translation of ../en/results.ftl.

list-and = { $first } e { $last }
quoted = «{ $text }»
interval = { $lower }–{ $upper }
year-range = { $lower } a { $upper }
year-counted = { $year } (anos desde o início)
year-or-later = { $year } ou depois
money = { FIGURE($amount) } USD
    .exact = { EXACT($amount) } USD
too-soon = cedo para saber
certainly = Sim
certainly-not = Não
not-within-run = Depois de { $year }

aim-eliminated = ficam abaixo de 1% de vez
aim-under-at-end = estão abaixo de 1% em { $year }
simulated = Simulados
    .communities = das comunidades simuladas
    .districts = dos distritos simulados
finding-alone = Com { $name }, há { $chance } de probabilidade de manter a infeção abaixo de 1% a partir de { $year }.
finding-best = { $name } lidera: { $chance } de probabilidade de manter a infeção abaixo de 1% desde { $year }, contra { $next-chance } de { $next }.
finding-tie = { $names } empatam: { $about } de probabilidade de manter a infeção abaixo de 1% desde { $year }.
about-figure = cerca de { $figure }
finding-close = { $names } lideram, sem vencedora clara: { $range } de probabilidade de manter a infeção abaixo de 1% desde { $year }.
finding-certain = No modelo { $model }, { $names } { $count ->
            [1] mantém
            *[other] mantêm
        } a infeção abaixo de 1% desde { $year }.
finding-cheapest = { $name } custa menos.
finding-unlikely = É improvável que alguma estratégia mantenha a infeção abaixo de 1% desde { $year }.
    .at-best = É improvável que alguma estratégia mantenha a infeção abaixo de 1% desde { $year }: no máximo { $chance }, com { $name }.
    .certain = No modelo { $model }, nenhuma estratégia mantém a infeção abaixo de 1% desde { $year }.
finding-first = { $name } chega lá primeiro, em { $year }.
    .alone = Deve chegar lá em { $year }.
finding-none-safe = Nenhuma estratégia pode ser recomendada, porque todas usam um medicamento perigoso aqui.
finding-none-allowed = Nenhuma estratégia pode ser recomendada: as que são seguras dão menos rondas do que o inquérito falhado exige.
finding-among-safe = { $finding } As estratégias com medicamentos perigosos ficam de fora.
finding-among-allowed = { $finding } As estratégias com poucas rondas ficam de fora.
finding-least = { $name } é a que deixa menos infeção em { $year }: { $prevalence } em média.
    .alike = Em { $year }, { $prevalence } das pessoas ainda têm mf.
finding-soonest = { $name } pode parar mais cedo, em { $year }, e custa { $cost }.
    .alone = Com { $name }, os inquéritos devem pôr fim ao tratamento em { $year }, com um custo de { $cost }.
    .none = É improvável que os inquéritos parem o tratamento até { $year }.
    .antibody = Isso supõe que o TAS de anticorpos passa.

column-strategy = Estratégia
success = A probabilidade de sucesso é a fração { $places } que estão abaixo de 1% no início de cada ano, de { $year } a { $end }.
    .certain = Sucesso é estar abaixo de 1% no início de cada ano, de { $year } a { $end }.
decision-caption = { $success } A margem de erro está ao lado. Os custos são para { EXACT($people) } pessoas.
    .certain = { $success } Este modelo dá um só resultado, sem probabilidades. Os custos são para { EXACT($people) } pessoas.
    .district = { $success } Todas as aldeias têm de estar abaixo de 1%. A margem de erro está ao lado. Os custos são para { EXACT($people) } pessoas.
who-is-missed = Aqui, algumas pessoas faltam ronda após ronda.
    .never = Aqui, { PERCENT($share) } das pessoas nunca são tratadas.
cost-assumption = Custo
    .rising = Pressupomos que, acima de 65% de cobertura, cada pessoa custa mais a alcançar, até { FIGURE($times) } vezes mais.
    .flat = Pressupomos que as últimas pessoas não custam mais a alcançar do que as primeiras, o que favorece uma cobertura alta.
column-success = Prob. de sucesso
    .help = { $success }
column-can-stop = Pode parar em
    .help = O ano da última ronda prevista. Se os inquéritos decidem, é o ano mediano, com o intervalo de nove resultados em dez.
column-infection-left = Pessoas com mf em { $year }
    .help = A prevalência média de mf no fim.
can-stop = Paragem
    .no-rounds = Sem rondas
    .planned = como previsto
    .rounds-owed = Ainda não permitido
    .antibody = quando o TAS de anticorpos passar
    .range = ({ $lower } a { $upper })
    .at-best = ({ $year } no melhor caso)
excluded = Não recomendada
    .unsafe-drug = medicamento perigoso
    .rounds-owed = poucas rondas
difference = Diferença
    .same = igual a { $letter }
    .points = { $points } { $size ->
            [1] ponto
            *[other] pontos
        }
    .unsure = demasiado perto de { $letter } para distinguir
    .sooner = { $years ->
            [1] um ano
            *[other] { $years } anos
        } antes de { $letter }
    .later = { $years ->
            [1] um ano
            *[other] { $years } anos
        } depois de { $letter }
ranking-check = Outros modelos
    .running = A verificar com outros modelos…
    .agrees = Nenhum outro modelo inverte esta ordem.
    .partly = Nenhum dos modelos utilizáveis inverte esta ordem.
    .failed = Não foi possível verificar com outros modelos.
    .differs =
        { $count ->
            [1] Outro modelo ({ $models }) poria outro plano em primeiro.
           *[other] Outros modelos ({ $models }) poriam outro plano em primeiro.
        }
    .prefers = Prefere { $better } a { $worse }.
    .cannot-run = Não consegue simular este contexto. { $reason }
    .help = Cada um parte da mesma linha de base, numa só comunidade. Nenhum é ajustado aos inquéritos de um distrito, e cada um omite algumas coisas.
    .differs-below =
        { $count ->
            [1] Outro modelo ({ $models }) reordena os restantes.
           *[other] Outros modelos ({ $models }) reordenam os restantes.
        }
    .untested = Os outros modelos não podem confirmar esta ordem.
    .same = Quando distingue dois planos, concorda.
    .no-order = Não confirma nem inverte a ordem.
    .on-request = Verificar com outros modelos
    .not-made = Não verificado com outros modelos.
    .side-by-side = Ver os modelos lado a lado
models-biology = TRANSFIL com a { $biology ->
        [field] biologia de campo
       *[published] biologia publicada
    }
column-under-after = < 1% após a última ronda
    .help = A probabilidade de a prevalência de mf estar abaixo de 1% um ano após a última ronda. Um distrito ajustado sem mais rondas é avaliado agora. Onde nunca houve uma ronda, a avaliação é feita no fim.
column-under-at-end = < 1% em { $year }
    .help = A probabilidade de a prevalência de mf estar abaixo de 1% no fim da simulação.
column-resurgence = Ressurge
    .help = A probabilidade de ficar abaixo de 1% após a última ronda e depois voltar a estar em 1% ou mais em três ou mais anos.
column-rounds = Rondas
    .help = O número médio de rondas ainda por fazer.
column-treatments = Doses
    .help = Doses engolidas no distrito ao longo dessas rondas.
column-cost = Custo
    .help = Tratamentos, inquéritos e redes para o distrito. Os anos futuros são descontados, a menos que os custos sejam mostrados sem desconto, como num distrito ajustado.
column-stop-year = Fim da AMM
    .help = O ano mediano de todas as comunidades, e o intervalo que contém nove em cada dez.
column-stopped-by = Parada até ao fim de { $year }
    .help = A probabilidade de ter passado no TAS1 até essa data, sem recomeçar depois.
column-rebound = Para e ressurge
    .help = A probabilidade de a AMM parar e a prevalência de mf subir depois para 1% ou mais.
column-restarted = Recomeça
    .help = A probabilidade de reprovar no TAS2 ou no TAS3.

comparison-caption = As probabilidades são frações de { $replicates } comunidades simuladas de { $population } pessoas, com margens de erro de 95%. As doses e o custo são para um distrito de { $district } pessoas.
comparison-caption-district = As probabilidades são frações de { $replicates } distritos simulados de { $villages } aldeias, com intervalos de 95%. Um distrito só conta como abaixo de 1% se todas as suas aldeias o estiverem. Tratamentos e custo são para { $district } pessoas.
biology-in-use = Biologia
    .published = O modelo usa a sua biologia publicada.
    .field = O modelo usa a sua biologia de campo.
comparison-caption-certain = Este modelo não tem acaso, por isso dá um só resultado, sem probabilidades. As doses e o custo são para um distrito de { $district } pessoas.
setting-solved = Prevalência inicial de mf de { PERCENT($baseline) }, com { FIGURE($ratio) } mosquitos por pessoa.

note-warning =
    { $warning ->
        [site-failed] O último inquérito, em { $year }, falhou: um local estava no limiar ou acima. Após falhar um pré-TAS, a OMS exige pelo menos mais duas rondas e depois um novo pré-TAS. { $count ->
            [0] Faltam ainda as duas.
            [1] Falta ainda uma.
           *[other] As duas já foram dadas.
        }
        [first-tas-failed] O último TAS, em { $year }, falhou. A OMS exige mais duas rondas e depois novos inquéritos. { $count ->
            [0] Faltam ainda as duas.
            [1] Falta ainda uma.
           *[other] As duas já foram dadas.
        }
        [later-tas-failed] O último TAS, em { $year }, falhou depois de o tratamento ter parado. A OMS pede o parecer de peritos, que pode ser voltar a tratar.
        [drug-unknown] Não há nenhum medicamento registado, pelo que os planos usam só albendazol, que é seguro em todo o lado. Há aqui oncocercose ou loíase? Indique-o em «Outra doença aqui», para planear com o medicamento certo.
        [decision-disagrees] A decisão do programa sobre o TAS de { $year } não é a que resulta do valor crítico da OMS. Aqui segue-se a decisão, por isso verifique esse registo.
        [earlier-calibration] Este distrito foi ajustado com uma calibração anterior do modelo, e os locais inquiridos não estão entre as suas aldeias. Ajuste de novo os registos antes de confiar nestes resultados.
        [antigen-without-mf] Em { $year }, { $count ->
            [1] um local estava
            *[other] { $count } locais estavam
        } no limiar de antigénio ou acima. Conta como aprovado, porque o sangue noturno encontrou mf em menos de 1% das pessoas.
        [higher-than-model] { $count ->
            [1] Um inquérito de { $year } encontrou
            *[other] { $count } inquéritos, o último em { $year }, encontraram
        } muito mais infeção do que o modelo esperava. A situação pode ser pior do que mostra, por isso planeie com margem.
        [lower-than-model] { $count ->
            [1] Um inquérito de { $year } encontrou
            *[other] { $count } inquéritos, o último em { $year }, encontraram
        } muito menos infeção do que o modelo esperava. Verifique esses registos e use estes resultados com cuidado.
        [bad-fit] O modelo não conseguiu seguir os inquéritos, por isso use estes resultados com muito cuidado.
        [borrowed] Este distrito não tem inquéritos próprios, pelo que se supõe que é como { $count ->
            [1] um outro
            *[other] { $count } outros
        } do país. Junte um inquérito antes de confiar nestes resultados.
        [surveys-held-back] Estes resultados ignoram { $count ->
            [1] um inquérito de { $year }, que ficou
            *[other] { $count } inquéritos até { $year }, que ficaram
        } fora do ajuste.
        [surveys-left-out] Estes resultados ignoram { $count ->
            [1] um inquérito inutilizável
            *[other] { $count } inquéritos inutilizáveis
        } do ficheiro. Corrija o ficheiro se isso importar.
        [different-places] Os registos indicam distritos diferentes, mas foram ajustados como um só.
        [setting-changed] O contexto foi alterado, por isso estes resultados já não seguem os inquéritos do distrito.
        [new-sites-only] Estes resultados são de aldeias nunca inquiridas. Deixam de fora o local que falhou em { $year }.
        [no-history] Não foi dado um histórico, por isso o modelo supõe que não houve tratamento.
        [history-ends-early] O histórico nada tem a partir de { $year }, por isso o modelo supõe que não houve rondas desde então. Junte as que tenham sido feitas.
        [nets-assumed] O histórico nada diz sobre redes, por isso o modelo supõe { $count }% de uso desde { $year }. Com menos redes, o risco é maior.
        [no-survey-since-treatment] Não houve inquéritos desde o início do tratamento, por isso o nível atual é muito incerto.
        [old-surveys] O último inquérito é de { $year }. Muito pode ter mudado, por isso junte qualquer um mais recente.
        [no-baseline] Não há inquéritos de antes do tratamento, por isso o nível inicial é incerto.
        [antigen-only] Não há resultados de mf. São estimadas a partir do antigénio, um indício muito mais fraco.
        [sample-size-assumed] { $count ->
            [1] Um inquérito dá só uma prevalência e conta como amostra pequena
            *[other] { $count } inquéritos dão só uma prevalência e contam como amostras pequenas
        }. Junte o número de examinados, se o tiver.
        [few-culex-records] O modelo foi calibrado sobretudo onde o vetor é Anopheles, por isso é menos seguro para Culex.
        [adult-survey-failed] O último inquérito, em { $year }, falhou. Como após um pré-TAS falhado, os planos preveem mais duas rondas antes do seguinte. { $count ->
            [0] Faltam ainda as duas
            [1] Falta ainda uma
            *[other] As duas já foram dadas
        }.
        [later-impact-survey-failed] O último inquérito de impacto, em { $year }, falhou depois de o tratamento ter parado. Peça o parecer de peritos, que pode ser tratar de novo.
        [antigen-for-brugia] { $count ->
            [1] Foi excluído um inquérito
            *[other] Foram excluídos { $count } inquéritos
        } de antigénio, porque esse teste não deteta Brugia. Se o teste era de anticorpos, ou se também há W. bancrofti, indique-o.
        [antibody-for-bancrofti] { $count ->
            [1] Foi excluído um inquérito
            *[other] Foram excluídos { $count } inquéritos
        } de anticorpos, porque esse teste só conta para Brugia. Se há Brugia, escolha-o como parasita.
        [ivermectin-with-loiasis] A ivermectina pode causar danos graves a pessoas com loíase intensa. Onde também há oncocercose, a OMS só permite a IA com precauções especiais.
        [dec-not-supplied] A OMS não fornece DEC nem IDA a um país com oncocercose em qualquer distrito.
        [antibody-not-fitted] O modelo não tem anticorpos, pelo que não é ajustado { $count ->
            [1] ao inquérito que os procura
            *[other] aos { $count } inquéritos que os procuram
        }. Um TAS de anticorpos decide na mesma a fase.
        [impact-survey-lacks-mf] O inquérito de impacto de { $year } só tem o resultado de antigénio, pelo que nada decide. Acrescente o número de adultos com mf.
        [blood-by-day] { $count ->
            [1] Foi excluído um inquérito
            *[other] Foram excluídos { $count } inquéritos
        } com sangue colhido de dia, porque as mf se escondem até à noite, exceto onde o Aedes as transmite.
       *[one-village] Este ajuste toma o distrito por uma só aldeia, com a biologia publicada. Prevê mal os inquéritos reais.
    }
note-unsafe-drug = Não use «{ $strategy }». { $disease ->
        [loiasis] Supõe-se que este distrito tem loíase, onde só o albendazol é seguro.
        [both] Este distrito tem oncocercose e loíase, onde só se pode dar IA com precauções ou albendazol.
       *[onchocerciasis] Supõe-se que este distrito tem oncocercose, onde a DEC e a IDA são perigosas.
    } Se não for assim, corrija-o nos detalhes do contexto.
unsafe-drugs = Não use { $strategies }: { $disease ->
        [loiasis] com loíase, só o albendazol é seguro.
        [both] com oncocercose e loíase, só se pode dar IA com precauções ou albendazol.
       *[onchocerciasis] com oncocercose, a DEC e a IDA são perigosas.
    } Se essa doença não existe aqui, indique-o em «Mais sobre o contexto».
    .all = Não use estas estratégias: { $disease ->
            [loiasis] com loíase, só o albendazol é seguro.
            [both] com oncocercose e loíase, só se pode dar IA com precauções ou albendazol.
           *[onchocerciasis] com oncocercose, a DEC e a IDA são perigosas.
        }
use-safe-drug = Usar antes { $drug }
note-importation-added = Uma prevalência tão baixa não se mantém sozinha com este k. V:H fica em { FIGURE($ratio) }, e são as infeções trazidas de zonas vizinhas ({ FIGURE($rate) } por pessoa por mês) que a sustentam.
note-dies-out = Aqui a infeção extingue-se sozinha, por haver poucos mosquitos. Se os seus inquéritos a encontram, defina antes a prevalência inicial.
note-seldom-persists = A infeção mal se mantém aqui. Estes resultados são dos { PERCENT($share) } de comunidades em que ela dura.
note-k-raised = Com k em { FIGURE($asked) }, são picadas poucas pessoas para uma prevalência tão alta, por isso estes resultados usam k = { FIGURE($k) }.
note-goal-moved = O ano da meta, { $asked }, não está entre os próximos anos simulados, por isso usa-se { $year }.
note-fewer-alternate = Com a cobertura de «{ $strategy }», no máximo { PERCENT($most) } podem vir em rondas alternadas, e é essa a fração usada.
note-searched-with-safe-drug = O medicamento da estratégia de partida é perigoso aqui, por isso todos os planos do mapa usam { $drug } em seu lugar.
note-communities-replaced =
    { $replaced ->
        [1] A infeção extinguiu-se sem tratamento numa comunidade simulada, que foi substituída.
       *[other] A infeção extinguiu-se sem tratamento em { $replaced } comunidades simuladas, que foram substituídas.
    }
note-coverage-exceeds-eligible = Só { PERCENT($eligible) } das pessoas têm idade para o medicamento. Se uma ronda pedir mais do que isso, são todas tratadas, e mais ninguém.
note-coverage-beyond-reach = Em «{ $strategy }», há demasiadas pessoas muito novas ou nunca tratadas para essa cobertura. Neste modelo, uma ronda chega apenas a { PERCENT($treated) } da população.
note-ends-too-soon = Até { PERCENT($share) } das simulações acabam cedo demais para saber se a infeção volta. Para ver mais longe, aumente os «Anos mostrados».
note-never-assessed = «{ $strategy }» trata { PERCENT($coverage) } da população, o que não basta para as rondas contarem, por isso nunca há inquéritos.
note-antigen-after-ida = Após IDA, o antigénio é um mau indicador: os vermes esterilizados ainda o produzem, pelo que um TAS pode falhar com a transmissão já interrompida. Considere inquéritos a adultos, nas regras dos inquéritos.
note-correlation-has-no-effect = Em «{ $strategy }», todos têm a mesma probabilidade de ficar por tratar, por isso as relações com picadas e redes não têm efeito.
note-larval-control-not-costed = O custo do controlo larvar não é contado, pois não há custo unitário definido.
note-ida-range = Os ensaios da IDA divergem. Em cada simulação, uma dose impede entre { PERCENT($least) } e { PERCENT($most) } dos vermes de se reproduzirem, pelo que as faixas e as probabilidades cobrem esse intervalo.
note-moxidectin-assumed = Os efeitos da moxidectina são aqui um pressuposto, e não o resultado de ensaios.
note-outreach-has-no-effect = Em «{ $strategy }», a fração de nunca tratados é 0, por isso não há mais ninguém a alcançar.
note-fitted-villages = As simulações são tiradas de muitos distritos compatíveis com os seus inquéritos, por isso as faixas e as probabilidades incluem essa incerteza. A cobertura é a declarada; menos pessoas tomam de facto os medicamentos.
note-rates-changed = Algumas taxas biológicas do TRANSFIL foram alteradas, pelo que estes resultados não são os da biologia publicada ou calibrada.
note-fitted-pairs = As comunidades tiram V:H e k de { $pairs } contextos compatíveis com os seus inquéritos, por isso as faixas e as probabilidades incluem essa dúvida.
note-earlier-years = { $years ->
            [1] Um ano de tratamento é simulado
            *[other] { $years } anos de tratamento são simulados
        } antes do início do gráfico, e o estado inicial é anterior a isso.
note-epifil-inputs = O EPIFIL usa { FIGURE($bites) } picadas por pessoa por mês, e uma imunidade de { FIGURE($immunity) } por verme-ano. O k do contexto não tem efeito.
note-lymfasim-inputs = O LYMFASIM usa { FIGURE($bites) } picadas por adulto por mês, e k = { FIGURE($k) }.
note-malaria-inputs = O modelo da malária usa { FIGURE($mosquitoes) } mosquitos por pessoa. O k do contexto não tem efeito.
affected =
    { $others ->
        [0] todas as estratégias
       *[other] «{ $strategies }»
    }
note-not-expressed =
    { $part ->
        [rounds] { $model } não tem medicamentos, por isso as rondas ficam todas de fora em { affected }.
        [who-is-missed] { $model } sorteia de novo as pessoas tratadas em cada ronda, por isso ignora quem fica por tratar em { affected }.
        [nets-with-treatment] { $model } ignora a relação entre redes e tratamento em { affected }.
        [stopping-surveys] { $model } não pode parar segundo os inquéritos, por isso faz o número de rondas indicado em { affected }.
        [nets-killing] No modelo { $model }, as redes só reduzem as picadas de todos, sem matar mosquitos, em { affected }.
        [anopheles] { $model } só tem mosquitos Culex, que transmitem melhor as infeções leves do que os seus Anopheles.
        [culex] { $model } só tem mosquitos Anopheles, e não os seus Culex.
        [importation] { $model } ignora as infeções importadas.
        [visitors] { $model } ignora os visitantes.
        [rounding-down] { $model } dá a cada verme a sua própria probabilidade de sobreviver a uma dose, e nunca arredonda os sobreviventes para baixo.
        [fitted-pairs] { $model } parte da prevalência inicial média do ajuste, e ignora a dúvida deste.
        [villages] { $model } tem uma só comunidade, com o nível inicial médio do distrito, e omite o resto do ajuste.
        [field-biology] { $model } mantém a sua própria biologia e os efeitos publicados dos medicamentos.
        [survey-ages] { $model } não tem idades, por isso mede as mf em todas as pessoas.
        [rates] { $model } mantém as suas próprias taxas biológicas, e não as que definiu para o TRANSFIL.
       *[mf-output] { $model } mantém a sua própria taxa de produção de mf, e não a que definiu.
    }

progress-calibrating = A ajustar a linha de base
progress-simulating = A simular

name-rounds =
    { $months ->
        [12] Anual
        [6] Semestral
        [4] 3 vezes/ano
        [3] Trimestral
        [1] Mensal
       *[other] Cada { $months } meses,
    } { PERCENT($coverage) }
name-no-treatment = Sem tratamento
name-with-drug = { $name } com { $drug ->
        [custom] medicamento próprio
       *[other] { $drug }
    }
name-with-outreach = { $name } + { PERCENT($share) } dos nunca tratados
name-with-nets = { $name } + redes
    .level = { $name } + { PERCENT($level) } redes
name-with-larval-control = { $name } + contr. larvar
    .level = { $name } + { PERCENT($level) } contr. larvar
name-for-years =
    { $years ->
        [1] { $name }, { FIGURE($years) } ano
       *[other] { $name }, { FIGURE($years) } anos
    }
name-until-surveys = { $name } até ao TAS
    .impact-survey = { $name } até ao IIS
name-varying = Varia, depois { $name }
    .rounds = Varia, depois { $name }, { $rounds } rondas
name-own-adherence = { $name }, participação própria

column-surveys = Inquéritos
column-nets = Redes
column-larval-control = Controlo larvar
column-plan = Plano
column-confirmed = Prob. em novas comunidades

estimate = Estas respostas dão uma cobertura de { PERCENT($coverage) } e uma correlação de { FIGURE($correlation) }.
estimate-negative = Estas respostas dão uma cobertura de { PERCENT($coverage) } e uma correlação de { FIGURE($correlation) }. São mais parecidas do que seriam por acaso, por isso usa-se 0 na simulação.

lever = Fator
    .coverage = Cobertura
    .rounds = Rondas
    .frequency = Rondas/ano
    .nets = Uso de redes
standing-survey = Inquérito
    .pre-tas = pré-TAS
    .tas1 = TAS1
    .tas2 = TAS2
    .tas3 = TAS3
    .adults-pre-tas = EMS
    .pooled-pre-tas = inquérito de várias aldeias
    .adults-tas1 = primeiro inquérito de impacto (IIS1)
    .adults-tas2 = IIS2
    .adults-tas3 = IIS3
standing = Fase
    .not-endemic = Este distrito não é endémico: todos os locais mapeados estavam abaixo de 1%, pelo que não é preciso tratar.
    .not-endemic-reported = O programa declara este distrito não endémico, pelo que não é preciso tratar.
    .not-started = Este distrito precisa de tratamento e não tem nenhuma ronda registada.
    .treating = O tratamento deve continuar até os inquéritos permitirem parar.
    .failed = O { $survey } de { $year } falhou, { $owed ->
            [0] e as duas rondas devidas já foram dadas, pelo que é altura de um novo { $sites }.
            [1] e falta uma ronda antes de um novo { $sites }.
           *[other] e faltam { $owed } rondas, com um ano de intervalo, antes de um novo { $sites }.
        }
    .failed-after-stopping = O { $survey } falhou em { $year }, depois de o tratamento ter parado. A OMS pede o parecer de peritos, que pode ser voltar a tratar.
    .awaiting-survey = O { $survey } de { $year } passou, pelo que se segue o { $next }, que decide se o tratamento pode parar.
    .awaiting-survey-reported = Em { $year }, o programa declarou que este distrito aguardava o seu inquérito, pelo que se segue um { $sites }.
    .tas-due = O { $survey } passou em { $year }, pelo que não são precisas mais rondas. O { $next } é devido a partir de { $due }.
    .tas-overdue = O { $survey } passou em { $year }, pelo que não são precisas mais rondas. O { $next } era devido em { $due } e está atrasado, a menos que falte o seu registo.
    .passed-tas3 = O { $survey } passou em { $year }, pelo que não são precisas mais rondas. Segue-se a vigilância.
    .stopped = O programa declara que o tratamento parou, mas o TAS que o permitiu não consta destes registos. Procure-o, para saber qual é o próximo inquérito.
    .treated-after-tas = Um TAS passou em { $year }, mas o histórico tem rondas posteriores. O tratamento parou? Enquanto os registos não concordarem, supõe-se que é necessário.
    .infected-after-tas = Este distrito tinha passado um TAS, mas em { $year } um local tinha 1% de mf ou mais. A infeção voltou? Peça o parecer de peritos.
    .stopped-after-failure = O programa declara que não é preciso tratar, mas o inquérito de { $year } falhou. Falta um inquérito mais recente? Enquanto os registos não concordarem, supõe-se que é preciso tratar.
    .too-few-records = Estes registos não mostram se é preciso tratar. Este distrito foi mapeado ou tratado? Junte o seu mapeamento ou o seu histórico.
    .unreadable = Alguns dos seus registos não puderam ser lidos, pelo que a sua fase é desconhecida.
    .unclear = Os registos não esclarecem se é preciso tratar.
    .failed-impact-survey = O { $survey } falhou em { $year }, depois de o tratamento ter parado. Peça o parecer de peritos, que pode ser tratar de novo.
note-too-seldom-to-count = «{ $strategy }» dá só albendazol uma vez por ano. Só conta se for dado duas vezes, por isso nunca há inquéritos.
stage-stated = { $sentence } Esta fase foi indicada por si.
note-outside-calibration = O modelo foi pouco ou nada testado com { $parts }, pelo que estes resultados são uma extrapolação. Confirme-os com inquéritos.
    .brugia = Brugia
    .aedes = Aedes
    .ida = a IDA
    .assumed-drug = os medicamentos de efeitos supostos
note-nets-have-no-effect = Em «{ $strategy }», as redes não têm efeito, porque o Aedes pica de dia.
gloss-validation = validação
    .meaning = A validação é o reconhecimento pela OMS de que a doença já não é um problema de saúde pública.
gloss-pre-tas = pré-TAS
    .meaning = O pré-TAS é o inquérito em algumas aldeias que tem de passar antes de se pensar em parar.
gloss-tas = TAS
    .meaning = O TAS (inquérito de avaliação da transmissão) testa crianças pequenas, e é preciso passar três.
gloss-ems = EMS
    .meaning = O EMS (inquérito de monitorização epidemiológica) testa adultos em algumas aldeias.
gloss-iis = IIS
    .meaning = O IIS (inquérito de impacto da IDA) testa adultos em todo o distrito.
gloss-mda = AMM
    .meaning = A AMM é a administração em massa de medicamentos.
gloss-ida = IDA
    .meaning = IDA é o tratamento com três medicamentos.
gloss-mf = mf
    .meaning = As mf são as larvas do verme no sangue.
gloss-antigen = antigénio
    .meaning = O antigénio é o sinal dos vermes adultos.
