# Machine translation of ../en/epifil.ftl.

experiment-epifil-control = Medicamentos ou controlo vetorial?
    .help = Dez anos de controlo vetorial, contra cinco rondas anuais de DEC, ivermectina ou ambas.
experiment-epifil-age-map = Que idades beneficiam, e quando?
    .help = As microfilárias (mf) em cada idade, ao longo de dez anos de controlo.
experiment-epifil-equilibrium = A infeção por idade, antes do controlo
    .help = Como as picadas e a imunidade fixam o nível da infeção, e a idade em que atinge o pico.
experiment-epifil-pondicherry = Controlo vetorial em Pondicherry
    .help = As picadas registadas nesta cidade indiana nos anos 1980, passadas pelo modelo e comparadas com um inquérito.
experiment-epifil-age-fit = Ajustar um inquérito por idade
    .help = O modelo, ajustado ao inquérito de uma aldeia antes do tratamento.

dial-epifil-immunity = Força da imunidade
    .help = O valor do artigo pode ler-se em duas unidades, e nenhuma dá os seus resultados. Deduzimos um terceiro valor que os dá.
    .inferred = Deduzida dos resultados do artigo
    .per-worm-year = Valor publicado, por verme-ano
    .per-worm-month = Valor publicado, por verme-mês
dial-epifil-biting-rate = Picadas por mês
    .help = As picadas de mosquito num adulto. O valor inicial é o de Pondicherry antes do controlo.
dial-epifil-coverage = Cobertura do tratamento
    .help = A proporção de pessoas tratadas em cada ronda, em todas as idades. O controlo vetorial não depende dela.
dial-epifil-simulation = Método de controlo
    .help = O controlo vetorial reduz as picadas em 94% durante cinco anos, e depois em 70%. Os medicamentos são dados em cinco rondas anuais.
    .vector-control = Controlo vetorial
    .dec = DEC
    .ivermectin = Ivermectina
    .both-drugs = DEC + ivermectina
dial-epifil-site = Aldeia
    .help = Ambas tiveram um inquérito antes de qualquer tratamento.
    .kirare = Kirare, Tanzânia
    .dokan-tofa = Dokan Tofa, Nigéria

epifil-model = EPIFIL
epifil-observed = Observado
epifil-details = Números e detalhes
epifil-by-age = Prevalência de mf por idade
epifil-axis = Eixos
    .age = Idade em anos
    .year = Ano
    .years = Anos desde o início do controlo
    .prevalence = Prevalência de mf
    .density = Média de mf por 20 µl
    .left = Proporção do nível inicial
    .biting = Picadas por mês
epifil-immunity-inferred = A força da imunidade é deduzida. O artigo indica { FIGURE($printed) }, o que não dá o seu próprio resultado de { FIGURE($published) } larvas por mosquito. Usamos { FIGURE($inferred) }, que o dá.
epifil-immunity-printed = Esta leitura da imunidade não reproduz o artigo. Dá { FIGURE($larvae) } larvas por mosquito em Pondicherry, contra { FIGURE($published) } no artigo.

## Before control

epifil-equilibrium-finding = Com { EXACT($rate) } picadas por mês, { PERCENT($prevalence) } das pessoas têm mf, e a infeção atinge o pico aos { $peak } anos. Extinguir-se-ia abaixo de cerca de { FIGURE($threshold) } picadas por mês.
epifil-equilibrium-none = Com { EXACT($rate) } picadas por mês, a infeção extingue-se. Precisa de cerca de { FIGURE($threshold) } picadas por mês para persistir.
epifil-by-biting = Prevalência de mf segundo as picadas, para cada leitura da imunidade
epifil-surveyed = Pondicherry, 1981
epifil-readings = Pondicherry antes do controlo
    .reading = Leitura da imunidade
    .immunity = Força por verme-ano
    .larvae = Larvas por mosquito
    .prevalence = Prevalência de mf
    .peak = Idade do pico
    .published = O artigo e o inquérito de 1981

## Pondicherry

epifil-pondicherry-finding = As picadas desceram { PERCENT($early) } em 1981–85 e { PERCENT($late) } em 1986–89. No modelo, a prevalência de mf passa de { PERCENT($before) } para { PERCENT($after) } em 1989. A sua densidade de mf fica então abaixo da do inquérito em { $below } das { $classes } faixas etárias.
epifil-pondicherry-biting = Picadas em Pondicherry
epifil-pondicherry-prevalence = Prevalência de mf no início de cada ano
epifil-pondicherry-paper = O modelo do artigo também ficou abaixo do inquérito de 1989. Os valores observados são de Norman et al. (2000) e de Rajagopalan et al. (1989).
epifil-intensities = Densidade de mf por idade em 1989
    .ages = Idades
    .model = EPIFIL
    .observed = Média observada
    .upper = Limite superior (95%)

## The four simulations

epifil-control-finding = Ao fim de dez anos, a densidade de mf está em { PERCENT($both) } do nível inicial com os dois medicamentos, { PERCENT($dec) } com DEC e { PERCENT($ivermectin) } com ivermectina. Com controlo vetorial, está em { PERCENT($vector) }.
epifil-control-chart = Densidade de mf com cinco rondas anuais, ou controlo vetorial
epifil-ivermectin-returns = O artigo diz que a ivermectina mantém as mf muito baixas enquanto há rondas. Isso não se reproduz: um ano após uma ronda com { PERCENT($coverage) } de cobertura, as mf voltam a { PERCENT($left) } do nível inicial.
epifil-control-paper = Norman et al. (2000) dão gráficos, mas não números. Concluíram que o controlo vetorial é lento, que a DEC dura mais do que a ivermectina e que pouco se ganha ao juntar ivermectina à DEC. O controlo vetorial reduz as picadas em 94% durante cinco anos, e depois em 70%.
epifil-left = Densidade de mf, em proporção do nível inicial
    .simulation = Método de controlo
    .one = Ano 1
    .two = Ano 2
    .five = Ano 5
    .ten = Ano 10
epifil-drugs = O efeito de uma dose, no artigo
    .drug = Fármaco
    .worms = Vermes mortos
    .mf = Mf mortas
    .months = Meses sem novas mf
epifil-map-finding = Ao fim de dez anos, a densidade de mf está em { PERCENT($children) } do nível inicial nas crianças com menos de 10 anos, e em { PERCENT($adults) } nos adultos a partir dos 20. O pico é aos { $before } anos no início, e aos { $after } no fim.
epifil-map = { $simulation }: densidade de mf por idade e ao longo do tempo

## The fit

epifil-fit-good = O EPIFIL segue este inquérito dentro do erro de amostragem, com o pico da infeção aos { $peak } anos.
epifil-fit-poor = O EPIFIL não segue este inquérito: as diferenças são maiores do que a amostragem explicaria.
epifil-fit-one-band = O EPIFIL iguala a prevalência do inquérito com { FIGURE($rate) } picadas por mês.
epifil-fit-deviance = A desviância é { FIGURE($deviance) } com { $freedom ->
        [one] { $freedom } grau
       *[other] { $freedom } graus
    } de liberdade.
epifil-fit-explains = O modelo explica { PERCENT($share) } das diferenças entre idades (R²).
epifil-fit-explains-nothing = O modelo não faz melhor do que uma só prevalência para todas as idades.
epifil-fit-few-bands = Há poucas faixas etárias para ajustar a imunidade. Só as picadas são ajustadas. A imunidade mantém o valor que deduzimos para Pondicherry.
epifil-fit-at-limit = Um valor ajustado está no máximo do seu intervalo. Não confie nele.
epifil-fit-too-old = No EPIFIL, ninguém tem mais de { $oldest } anos. Pessoas de faixas mais velhas, que ficam de fora: { EXACT($people) }.
epifil-fit-method = A desviância mede as diferenças entre o modelo e o inquérito. Um bom ajuste tem uma desviância próxima dos seus graus de liberdade, ou inferior. Um inquérito não distingue mais picadas de mais larvas a tornarem-se vermes, pelo que só um dos dois é ajustado. O mosquito é sempre Culex, como em Pondicherry.
epifil-fit-line = EPIFIL, em { EXACT($volume) } µl de sangue
epifil-fit-observed = Observado, com intervalo de 95%
epifil-fit-expected = EPIFIL, para toda a faixa
epifil-fit-parameters = Parâmetros
    .parameter = Parâmetro
    .here = Este ajuste
    .default = Pondicherry
    .biting = Picadas por mês
    .establishment = Proporção de larvas que se tornam vermes
    .immunity = Imunidade por verme-ano
epifil-fit-bands = Prevalência de mf em cada faixa etária
    .ages = Idades
    .volume = Sangue (µl)
    .examined = Examinados
    .observed = Observado
    .model = EPIFIL
epifil-fit-credit = O Anopheles transmite a infeção nesta aldeia, mas o EPIFIL foi feito para o Culex. As contagens vêm de estudos de campo publicados, compilados por Smith et al. para «Predicting lymphatic filariasis elimination in data-limited settings» (github.com/EdwinMichaelLab/EPIFIL_hindcast, licença MIT).
