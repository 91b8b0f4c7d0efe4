# Machine translation of ../en/epifil.ftl.

experiment-epifil-control = Medicamentos ou controlo vetorial?
    .help = Compara dez anos de controlo vetorial com cinco rondas anuais de DEC, ivermectina ou ambas.
experiment-epifil-age-map = Que idades beneficiam, e quando?
    .help = As microfilárias (mf) em cada idade, ao longo de dez anos de controlo.
experiment-epifil-equilibrium = A infeção por idade, antes do controlo
    .help = Como as picadas de mosquito e a imunidade determinam o nível da infeção, e a idade em que é mais alta.
experiment-epifil-pondicherry = Controlo vetorial em Pondicherry
    .help = O modelo usa as picadas de mosquito registadas nesta cidade indiana nos anos 1980. Comparamos os seus resultados com um inquérito.
experiment-epifil-age-fit = Ajustar um inquérito por idade
    .help = O modelo é ajustado para corresponder ao inquérito feito numa aldeia antes do tratamento.

dial-epifil-immunity = Força da imunidade
    .help = O valor do estudo de Norman e colegas (2000) pode ser por ano ou por mês. Nenhum dos dois dá os resultados do estudo, por isso calculámos um terceiro valor que os dá. Um verme-ano corresponde a ter um verme durante um ano.
    .inferred = Calculada dos resultados publicados
    .per-worm-year = Valor publicado, por verme-ano
    .per-worm-month = Valor publicado, por verme-mês
dial-epifil-biting-rate = Picadas por mês
    .help = As picadas de mosquito num adulto. O valor inicial é o de Pondicherry, na Índia, antes do controlo.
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
epifil-immunity-inferred = Fomos nós que calculámos a força da imunidade. O estudo de Norman e colegas (2000) indica { FIGURE($printed) }. Com esse valor, o modelo não obtém o resultado do estudo, que é de { FIGURE($published) } larvas por mosquito. Com o nosso valor, { FIGURE($inferred) }, obtém esse resultado.
epifil-immunity-printed = Com esta força da imunidade, o modelo não obtém os resultados do estudo de Norman e colegas (2000). O modelo dá { FIGURE($larvae) } larvas por mosquito em Pondicherry. O estudo dá { FIGURE($published) }.

## Before control

epifil-equilibrium-finding = Com { EXACT($rate) } picadas por mês, { PERCENT($prevalence) } das pessoas têm mf. A infeção é mais alta aos { $peak } anos. Desapareceria com menos de cerca de { FIGURE($threshold) } picadas por mês.
epifil-equilibrium-none = Com { EXACT($rate) } picadas por mês, a infeção desaparece. Precisa de cerca de { FIGURE($threshold) } picadas por mês para se manter.
epifil-by-biting = Prevalência de mf segundo o número de picadas, para cada força da imunidade
epifil-surveyed = Pondicherry, 1981
epifil-readings = Pondicherry antes do controlo
    .reading = Escolha da imunidade
    .immunity = Força por verme-ano
    .larvae = Larvas por mosquito
    .prevalence = Prevalência de mf
    .peak = Idade com mais infeção
    .published = O estudo publicado e o inquérito de 1981

## Pondicherry

epifil-pondicherry-finding = As picadas de mosquito desceram { PERCENT($early) } em 1981–85 e { PERCENT($late) } em 1986–89. No modelo, a prevalência de mf passa de { PERCENT($before) } para { PERCENT($after) } em 1989. Nesse ano, a densidade de mf é mais baixa no modelo do que no inquérito em { $below } das { $classes } faixas etárias.
epifil-pondicherry-biting = Picadas em Pondicherry
epifil-pondicherry-prevalence = Prevalência de mf no início de cada ano
epifil-pondicherry-paper = Também no estudo publicado, os resultados do modelo ficaram abaixo dos do inquérito de 1989. Os valores observados são de Norman e colegas (2000) e de Rajagopalan e colegas (1989).
epifil-intensities = Densidade de mf por idade em 1989
    .ages = Idades
    .model = EPIFIL
    .observed = Média observada
    .upper = Limite superior (95%)

## The four simulations

epifil-control-finding = Ao fim de dez anos, a densidade de mf está em { PERCENT($both) } do nível inicial com os dois medicamentos, { PERCENT($dec) } com DEC e { PERCENT($ivermectin) } com ivermectina. Com controlo vetorial, está em { PERCENT($vector) }.
epifil-control-chart = Densidade de mf com cinco rondas anuais, ou controlo vetorial
epifil-ivermectin-returns = Segundo o estudo de Norman e colegas (2000), a ivermectina mantém as mf muito baixas enquanto há rondas. O nosso resultado é diferente. Um ano após uma ronda com { PERCENT($coverage) } de cobertura, as mf voltam a { PERCENT($left) } do nível inicial.
epifil-control-paper = O estudo publicado dá gráficos, mas não números. Concluiu que o controlo vetorial atua devagar, e que o efeito da DEC dura mais do que o da ivermectina. Juntar ivermectina à DEC ajudou pouco. O controlo vetorial reduz as picadas em 94% durante cinco anos, e depois em 70%.
epifil-left = Densidade de mf, em proporção do nível inicial
    .simulation = Método de controlo
    .one = Ano 1
    .two = Ano 2
    .five = Ano 5
    .ten = Ano 10
epifil-drugs = O efeito de uma dose, no estudo publicado
    .drug = Fármaco
    .worms = Vermes mortos
    .mf = Mf mortas
    .months = Meses sem novas mf
epifil-map-finding = Ao fim de dez anos, a densidade de mf está em { PERCENT($children) } do nível inicial nas crianças com menos de 10 anos. Nos adultos com 20 anos ou mais, está em { PERCENT($adults) }. É mais alta aos { $before } anos no início, e aos { $after } anos no fim.
epifil-map = { $simulation }: densidade de mf por idade e ao longo do tempo

## The fit

epifil-fit-good = O EPIFIL corresponde a este inquérito: o acaso pode explicar as diferenças. A infeção é mais alta aos { $peak } anos.
epifil-fit-poor = O EPIFIL não corresponde a este inquérito: as diferenças são demasiado grandes para se deverem só ao acaso.
epifil-fit-one-band = O EPIFIL iguala a prevalência do inquérito com { FIGURE($rate) } picadas por mês.
epifil-fit-deviance = A diferença entre o modelo e o inquérito tem uma pontuação de { FIGURE($deviance) }. O acaso, por si só, daria uma pontuação de cerca de { $freedom }.
epifil-fit-explains = O modelo explica { PERCENT($share) } das diferenças entre idades (R²).
epifil-fit-explains-nothing = O modelo não é melhor do que usar a mesma prevalência para todas as idades.
epifil-fit-few-bands = Não há faixas etárias suficientes para estimar a imunidade, por isso só o número de picadas é estimado. A imunidade mantém o valor que calculámos para Pondicherry, na Índia.
epifil-fit-at-limit = Um valor estimado está no máximo que o modelo permite. Não confie nele.
epifil-fit-too-old = No EPIFIL, ninguém tem mais de { $oldest } anos. Pessoas de faixas mais velhas, que ficam de fora: { EXACT($people) }.
epifil-fit-method = A pontuação mede a diferença entre o modelo e o inquérito. Uma boa pontuação fica perto da que o acaso daria por si só, ou abaixo dela. Mais picadas, ou mais larvas a tornarem-se vermes, dariam o mesmo resultado num inquérito. Por isso, só estimamos um destes dois valores. Neste modelo, o mosquito é sempre Culex, como em Pondicherry, na Índia.
epifil-fit-line = EPIFIL, em { EXACT($volume) } µl de sangue
epifil-fit-observed = Observado, com intervalo de 95%
epifil-fit-expected = EPIFIL, para toda a faixa etária
epifil-fit-parameters = Valores usados no modelo
    .parameter = Valor
    .here = Para este inquérito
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
epifil-fit-credit = Os mosquitos Anopheles transmitem a infeção nesta aldeia, mas o EPIFIL foi feito para os mosquitos Culex. Os números do inquérito vêm de estudos de campo publicados. Smith e colegas reuniram-nos para «Predicting lymphatic filariasis elimination in data-limited settings» (github.com/EdwinMichaelLab/EPIFIL_hindcast, licença MIT).
