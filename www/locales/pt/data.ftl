# Machine translation of ../en/data.ftl.

problem-no-surveys = Não há nenhum inquérito para ajustar o modelo. Indique pelo menos um resultado, com o número de examinados e de positivos. As contagens individuais servem, se incluírem as pessoas sem mf.
problem-no-positives = Ninguém foi positivo nos inquéritos usados no ajuste, por isso eles não mostram a força da transmissão. Acrescente um inquérito anterior ao tratamento.
problem-impossible-survey = Um inquérito de { $year } é impossível: tem mais positivos do que examinados, as idades trocadas, ou um volume de sangue fora do intervalo de 1 a 1000 µl.
problem-impossible-count = As contagens de mf de { $year } não podem ser usadas: são posteriores a todos os inquéritos e rondas, ou o seu volume de sangue está fora do intervalo de 1 a 1000 µl.
problem-records-too-long = Os registos vão de { $first } a { $last }, o que excede o limite de { $most } anos. Verifique se os anos estão escritos da mesma forma nos inquéritos e no histórico.
problem-too-many-rounds-in-year = O histórico tem mais de { $most } rondas em { $year }.
problem-nothing-fits = O modelo não encontrou nenhum contexto em que a infeção persista e estes resultados sejam possíveis. Verifique as idades e os volumes de sangue.

fit-finding-treated = O modelo consegue seguir estes inquéritos. Estima a prevalência de { $test } em { PERCENT($baseline) } antes do tratamento, e em { $about } no início de { $year }.
fit-finding-untreated = O modelo consegue reproduzir estes inquéritos, com uma prevalência de { $test } estável em { PERCENT($baseline) } antes do tratamento.
fit-finding-predicted =
    { $side ->
        [high] Ajustado só ao primeiro inquérito, o modelo afasta-se dos seguintes em { EXACT($points) } pontos percentuais, em média. No geral, prevê infeção a mais.
       *[low] Ajustado só ao primeiro inquérito, o modelo afasta-se dos seguintes em { EXACT($points) } pontos percentuais, em média. No geral, prevê infeção a menos.
    }
fit-finding-far-fetched = Para explicar estes inquéritos, o modelo exige antes do tratamento uma prevalência ({ $test }) de { PERCENT($baseline) }, o que é pouco credível. É mais provável que as mesmas pessoas fiquem por tratar em cada ronda, ou que a cobertura esteja sobrestimada. As suas projeções são por isso demasiado otimistas.
fit-finding-bad = O modelo ajusta-se mal a estes inquéritos, por isso use as suas projeções com muito cuidado.
fit-bad = Com quaisquer valores, o modelo afasta-se dos inquéritos mais do que o acaso explicaria. Verifique os volumes de sangue e o histórico. A causa também pode estar em aldeias muito diferentes, ou em medicamentos mais ou menos eficazes do que se supõe.
fit-antigen-only = Não há resultados de mf, por isso o ajuste usa o antigénio, um indício muito mais fraco. O modelo produz antigénio a menos para as suas mf, pelo que deverá sobrestimar as mf. Nos três locais de exemplo, os ajustes só ao antigénio deram 1,2 a 3,2 vezes a prevalência de mf realmente observada. Um só inquérito com sangue noturno ajudaria muito.
fit-k-loose = Estes dados não mostram se as picadas se repartem por igual (k): qualquer valor de { FIGURE($lower) } a { FIGURE($upper) } serve. As projeções incluem esta incerteza, por isso as suas faixas são largas. { $advice }
fit-k-advice = Conselho
    .without-counts = A contagem de mf de cada pessoa é o que mais reduziria a dúvida.
    .with-counts = Contagens de mais pessoas reduziriam a dúvida.
fit-counts-differ = As contagens individuais de mf não se distribuem como as do modelo, por isso k é menos seguro do que o seu intervalo sugere.
fit-no-baseline = O primeiro inquérito foi feito depois do início do tratamento ou das redes. O nível anterior é calculado a partir do histórico, por isso só é tão fiável como os valores de cobertura.
fit-estimate = Melhor estimativa: { FIGURE($ratio) } mosquitos por pessoa (V:H; intervalo de 95%: { FIGURE($least) } a { FIGURE($most) }), e k = { FIGURE($k) } ({ FIGURE($lower) } a { FIGURE($upper) }).
fit-goodness = A distância entre o modelo e os inquéritos tem uma pontuação de { FIGURE($deviance) }, quando só o acaso daria cerca de { $freedom }. Se o modelo estivesse certo, a distância seria pelo menos esta em { $chance } das vezes.
fit-untested = Não há resultados suficientes para testar o ajuste do modelo. Resultados por idade, ou de anos posteriores, permitiriam fazê-lo.
fit-widened = Os resultados variam mais do que a amostragem explica, por isso a região ficou cerca de { $factor } vezes mais larga.
fit-counts-test = Em { EXACT($carriers) } pessoas com mf, as contagens diferem das do modelo por uma distância de Kolmogorov-Smirnov de { FIGURE($distance) }. Um modelo certo teria uma diferença assim em { $chance } dos casos.
fit-prediction = Inquéritos seguintes cujo intervalo toca a faixa do modelo: { $met } de { $surveys }. Ajuste a todos os inquéritos antes de comparar estratégias.
fit-near-threshold = No modelo, este contexto tem apenas os mosquitos suficientes para manter a infeção, por isso basta pouco tratamento para acabar com ela. Se, na realidade, a infeção é mantida por zonas vizinhas, isso é demasiado otimista.
fit-over-time = Ao longo do tempo
fit-by-age = Por idade, em { $year }
fit-by-age-pooled = Por idade, em { $year } (o inquérito não deu faixas etárias)
fit-region = Contextos compatíveis com os dados
fit-counts = Contagens nas pessoas com mf
fit-counts-up = Proporção com esta contagem ou menos
fit-prevalence = Pessoas com { $test }
fit-model = Modelo
fit-model-band = Modelo (faixa: 9 em 10 comunidades)
fit-observed = Inquéritos, com intervalos de 95%
fit-held-back = Inquéritos seguintes, fora do ajuste
fit-counted = Observado
fit-region-band = Contextos compatíveis com os inquéritos (95%)
fit-best = Melhor estimativa
fit-surveys = Cada inquérito ao lado do modelo
    .help = Os valores do modelo são para as mesmas idades e o mesmo volume de sangue de cada inquérito.
fit-column = Coluna
    .year = Ano
    .test = Teste
    .examined = Examinados
    .observed = Observado
    .model = Modelo
    .error = Modelo menos observado (pontos)
    .fitted = No ajuste
fit-assumptions = O que o ajuste supõe
fit-statistics = As estimativas, e a qualidade do ajuste

assumed-blood-volume = Quando o volume de sangue não é indicado, supõe-se que é de { $volume } µl.
assumed-no-history = Não foi indicado nenhum histórico, por isso supõe-se que não houve tratamento nem redes.
assumed-undated-surveys = Os inquéritos não têm ano, por isso supõe-se que são de { $year }, antes do início do histórico.
assumed-unknown-coverage = A cobertura de { $rounds ->
            [1] uma ronda
            *[other] { $rounds } rondas
        } é desconhecida. Supõe-se { PERCENT($coverage) }: a média das rondas conhecidas ou, na falta delas, o mínimo da OMS.
assumed-coverage-capped = { $rounds ->
            [1] Uma ronda tem
            *[other] { $rounds } rondas têm
        } cobertura acima de 100%, o que se lê como todas as pessoas com idade para tratar.
assumed-missing-years = O histórico omite { $years ->
            [1] um ano, que conta
            *[other] { $years } anos, que contam
        } como sem ronda.
assumed-coverage-of-total = A cobertura é tomada como proporção de toda a população.
assumed-coverage-of-eligible = A cobertura é tomada como proporção das pessoas com idade para o medicamento.
assumed-earlier-rounds = { $rounds ->
            [1] Uma ronda é anterior ao primeiro inquérito, e foi simulada
            *[other] { $rounds } rondas são anteriores ao primeiro inquérito, e foram simuladas
        } primeiro.
assumed-prevalence-from-counts = Não há inquérito de mf, por isso a prevalência é tirada das contagens individuais.
assumed-always = A infeção era estável antes do início do histórico. O inquérito de cada ano foi feito antes da ronda desse ano. Quem ficou por tratar foi puro acaso, e as pessoas examinadas são representativas do distrito.

data-invitation = Em que ponto está o seu distrito, o próximo inquérito vai passar, e o que ajudaria?
    .own = Pode fornecer os ficheiros de inquéritos e de tratamento, ou tirar um minuto para
    .form = o descrever no formulário.
    .situations = Ou parta de uma situação como a sua
data-privacy = Os seus ficheiros são lidos neste aparelho, e nunca são enviados para fora dele.
data-records = Os seus registos
data-drop = Largue aqui um ficheiro CSV ou Excel, ou
data-choose = Escolher ficheiros
data-espen = Os ficheiros ESPEN e os formulários da OMS servem tal como vêm.
data-paste = Colar ou escrever uma tabela
    .help = Inclua a linha de cabeçalhos.
    .read = Ler esta tabela
data-example = Inquéritos publicados
    .kirare = Kirare, Tanzânia
    .dokan-tofa = Dokan Tofa, Nigéria
    .giza = Gizé, Egito
data-credit = Inquéritos de campo publicados, compilados por Smith, Michael e colegas para «Predicting lymphatic filariasis elimination in data-limited settings».
data-rows =
    { $rows ->
        [0] ainda nada
        [1] 1 linha
       *[other] { EXACT($rows) } linhas
    }
data-type = Digitar
data-edit = Editar
data-clear = Limpar
data-template = Molde
data-action = { $action }: { $table }
data-first-only = Ajustar só ao primeiro inquérito, e testar com os seguintes
data-in-use = Os registos em uso
data-fitting = A ajustar o modelo
data-compare = Comparar estratégias para este distrito
data-source = o modelo ajustado ao seu distrito
data-epifil = Uma segunda opinião sobre as idades: EPIFIL
data-unchanged = Não foi possível ler { $source }. { $reason } Nada foi alterado.
data-pasted = a tabela colada
data-different-places = Estes registos indicam locais diferentes: { $places }. São ajustados como um só distrito, por isso limpe qualquer tabela que não lhe pertença.
data-undo = Desfazer a última alteração

data-check = Verifique o que foi lido: { $source }
data-sheet = Folha
data-heading-row = Linha de cabeçalhos
data-no-heading-row = Nenhuma
data-choose-district = Escolher…
data-ignore = (não usada)
data-column-holds = A coluna { $column } contém
data-cell = Linha { $row }, coluna { $column }
data-grid = A tabela: corrija qualquer célula, ou o que uma coluna contém
data-more-rows = Mais linhas
data-earlier = Rondas que o ficheiro conta antes do primeiro relatório: { $rounds }. O que sabe sobre elas?
    .rounds = Quantas foram feitas
    .coverage = A sua cobertura, em %
    .until = Ano da última
data-earlier-uncounted = O ficheiro não diz quantas rondas houve antes do seu primeiro relatório. O que sabe sobre elas?
data-read-as = O que vai ser usado
data-use = Usar isto
data-replace = Substituir o que tenho
data-add = Juntar ao que tenho
data-as-new = Guardar como novo distrito
data-cancel = Cancelar
data-reading = A ler o ficheiro
data-every-row = { $column }, para todas as linhas
data-not-given = Não indicado
data-is-lf = É sobre a FL: ler
data-read-column-as = Ler como «{ $column }»
data-hidden-rows = Linhas ocultas
    .use = Ler
    .leave-out = Excluir
data-sheet-as-written = tal como está
data-sheet-rearranged = reorganizada
data-leave-column-out = Excluir
assumed-no-nets = O histórico nada diz sobre redes, por isso supõe-se que não há. Com redes, o risco é menor.
problem-no-forecast-of-test = O inquérito previsto para { $year } não pode ser previsto. O modelo não tem anticorpos, e um teste de antigénio não deteta Brugia.
