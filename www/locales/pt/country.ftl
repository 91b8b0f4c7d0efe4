# The view Country, and the command of the same name.

## Files

country-invitation = Planeie o próximo ano para todos os distritos: quem trata, que inquéritos são devidos, o que encomendar e quando o país pode ser validado. Traga estes ficheiros:
    .history = O histórico de tratamento de cada distrito, como o ficheiro de unidades de implementação do ESPEN.
    .surveys = Os seus inquéritos, como o ficheiro por local do ESPEN.
    .boundaries = Para um mapa, os seus limites em GeoJSON, TopoJSON ou shapefile em zip, se os tiver.
    .private = Também pode largar os ficheiros nesta página. Ficam neste dispositivo.
    .example = Experimentar um país fictício
    .invented = Todos os nomes e números são fictícios. Os seus ficheiros tomarão o seu lugar.
    .preview = Um país fictício, como exemplo
country-files = Ficheiros e opções
    .choose = Escolher ficheiros
    .remove = Remover { $name }
    .year = Primeiro ano dos planos
    .co-endemic = Outras doenças, em todos os distritos
    .inferred = Conforme o medicamento de cada distrito
    .unchanged = Esse ficheiro ficou de fora.
    .not-kept = O armazenamento deste dispositivo está cheio ou bloqueado, por isso os últimos ficheiros ou alterações perdem-se ao fechar a página. Guarde o país num ficheiro.
    .unreadable = Parte do que este dispositivo guardava do país não pôde ser lida. Verifique os ficheiros e as suas correções.
    .replaced = Estes ficheiros deixaram de ser usados: { $names }.
    .undo = Repô-los
    .add = Juntar ficheiros
    .given = Usar { $names }
    .corrected = Estes distritos mantêm a doença que indicou para cada um: { $names }.
country-needs = Em falta
    .history = É necessário o histórico de tratamento de cada distrito, como o ficheiro de unidades de implementação do ESPEN.
    .surveys = Este ficheiro não contém inquéritos. Omita-o para apresentar apenas o histórico.
    .one = Este ficheiro não tem nenhum distrito em comum com um ficheiro seguinte, por isso não podem ser do mesmo país.
    .history-option = Indique o histórico de tratamento com --history, ou um país guardado a partir da página.
    .vector-option = Indique com --vector o mosquito que transmite a infeção.
    .plan = Não há plano «{ $name }» para estes distritos e opções, por isso o plano de trabalho continua como até agora.
country-unnamed = Esta tabela não indica distritos. Acrescente uma coluna de distritos.
country-no-table = Este ficheiro não contém inquéritos nem histórico de tratamento.
country-too-many = A tabela tem mais de { EXACT($most) } distritos.
    .page = A página aceita até { EXACT($most) } distritos. Para mais, use o comando «lf-explorer country».
country-several = Estes ficheiros abrangem vários países, que são classificados e planeados como um só.
country-unmatched-surveys = Os inquéritos de { $names } não correspondem a nenhum distrito do histórico, pelo que ainda não são usados. Se { $count ->
            [1] essa unidade
            *[other] uma dessas unidades
        } abrangia um distrito seu, abra-o e escolha-a como unidade de avaliação.
country-others = { $count } outros
country-bad-year = Os seus registos têm o ano { $year }, que não é um ano civil passado.
country-unsafe-exception = A IDA não é segura em { $name }. Se não houver oncocercose nem loíase, indique-o com --co-endemic.
country-no-folder = Essa pasta não existe.
country-boundaries = Limites
    .unknown = Isto não é GeoJSON, TopoJSON nem um shapefile em zip. As partes de um shapefile têm de vir juntas num só ficheiro zip.
    .cut-short = Este ficheiro GeoJSON ou TopoJSON está incompleto. Descarregue-o de novo.
    .no-areas = Este ficheiro não contém áreas. Pontos e linhas não servem de limites.
    .damaged = Este ficheiro zip ou o seu shapefile está danificado.
    .too-large = Um ficheiro de limites pode ter no máximo 200 MB. Descarregue uma versão simplificada, ou simplifique-o no QGIS ou em mapshaper.org.
    .no-table = Falta ao shapefile o ficheiro .dbf, que dá nome às áreas.
    .no-shapefile = Este ficheiro zip não contém shapefile, GeoJSON nem TopoJSON.
    .kml = Este ficheiro está no formato KML, que não pode ser lido aqui. Abra-o no QGIS e escolha Exportar, Guardar elementos como, GeoJSON. A sua fonte pode também oferecer GeoJSON ou um shapefile.
    .gml = Este ficheiro está no formato GML, que não pode ser lido aqui. Abra-o no QGIS e escolha Exportar, Guardar elementos como, GeoJSON. A sua fonte pode também oferecer GeoJSON ou um shapefile.
    .geopackage = Este ficheiro está no formato GeoPackage, que não pode ser lido aqui. Abra-o no QGIS e escolha Exportar, Guardar elementos como, GeoJSON. A sua fonte pode também oferecer GeoJSON ou um shapefile.
    .geodatabase = Este ficheiro está no formato Esri File Geodatabase, que não pode ser lido aqui. Abra-o no QGIS e escolha Exportar, Guardar elementos como, GeoJSON. A sua fonte pode também oferecer GeoJSON ou um shapefile.
    .esri = Este ficheiro está no formato Esri JSON, que não pode ser lido aqui. Abra-o no QGIS e escolha Exportar, Guardar elementos como, GeoJSON. A sua fonte pode também oferecer GeoJSON ou um shapefile.
    .flatgeobuf = Este ficheiro está no formato FlatGeobuf, que não pode ser lido aqui. Abra-o no QGIS e escolha Exportar, Guardar elementos como, GeoJSON. A sua fonte pode também oferecer GeoJSON ou um shapefile.
    .loose-shapefile = Isto é uma parte de um shapefile. Junte os ficheiros .shp, .shx e .dbf num só ficheiro zip.
    .other-archive = Este arquivo não é um ficheiro zip. Descompacte-o, e dê o GeoJSON que contém ou um zip do shapefile.
    .nested = Este ficheiro zip contém outros ficheiros zip. Descompacte-o, e dê o que tem os distritos.
    .faulty-json = Este ficheiro GeoJSON ou TopoJSON tem um erro na linha { $line }. Descarregue-o de novo, ou volte a guardá-lo no QGIS.
    .other-json = Este ficheiro JSON não tem uma coleção de elementos, pelo que não contém limites.
    .missing-arc = Este ficheiro TopoJSON está danificado: uma área usa uma linha que o ficheiro não tem.
    .unequal = Este shapefile está danificado: os ficheiros .shp e .dbf têm números diferentes de registos. Inclua o ficheiro .shx, ou volte a guardá-lo no QGIS.
    .unpacks-too-large = Este ficheiro zip, descompactado, passa de 200 MB num ficheiro ou de 600 MB no total. Compacte só a camada dos distritos, ou simplifique-a em mapshaper.org.
    .too-many = Este ficheiro tem mais de 100 000 áreas numa camada, ou demasiados pontos. Dê só os distritos, ou simplifique-os em mapshaper.org.

## Progress

country-progress = Progresso
    .first = O plano de trabalho está pronto. Primeira vista das probabilidades: { $done } de { $all } distritos.
    .full = A afinar os números e a calcular os planos: { $done } de { $all } distritos.
    .stopped = Parado, com { $done } de { $all } distritos concluídos. A classificação não é definitiva.
    .resume = Continuar
    .wait = Isto aparece quando todos os distritos estiverem concluídos.
    .unfinished = O modelo não tinha terminado quando isto foi guardado, por isso algumas probabilidades faltam ou são aproximadas. As linhas firmes não dependem delas.
country-tab = Secções
    .budget = Orçamento
    .work = Plano de trabalho
    .districts = Distritos
    .validation = Validação
    .surveillance = Vigilância
country-export = Exportar
    .workbook = Livro Excel
    .csv = CSV
    .brief = Nota para imprimir
    .save = Guardar o país

## Warnings

country-gap = O histórico acaba em { $last } e os planos começam em { $year }. Supõe-se que não houve tratamento entretanto. Junte os ficheiros mais recentes, ou diga que o tratamento continuou.
country-left-out = O modelo não pôde usar os registos de { $names }, que por isso { $count ->
            [1] não tem
            *[other] não têm
        } posição nem probabilidades. O plano de trabalho diz o que corrigir.
country-no-population = Os ficheiros não dão a população de { $names }. Supõe-se que { $count ->
            [1] tem
            *[other] cada um dos { $count } tem
        } { EXACT($people) } pessoas, por isso não encomende comprimidos nem fixe um orçamento com estes números. Acrescente uma coluna População.
    .one = Os ficheiros não indicam a população, pelo que se supõem { EXACT($people) } pessoas.
country-no-drug = Não há medicamento registado para { $names }. Até indicar que outras doenças há, { $count ->
            [1] recebe
            *[other] os { $count } recebem
        } só albendazol, que é seguro em todo o lado.
country-over-full = { $names } { $count ->
            [1] declarou
            *[other] declararam
        } por último uma cobertura acima de 100%. Pode haver mais pessoas do que os ficheiros dizem, e então são precisos mais comprimidos.
country-untreated = «{ $name }» não trata distritos que não passaram nos inquéritos, o que as regras da OMS não permitem: { $names }.
country-restarted = «{ $name }» volta a tratar onde o tratamento tinha parado: { $names }. Faça primeiro um inquérito, pois o modelo por si só não justifica recomeçar.
country-flag = Aviso
    .problem = Registos inutilizáveis
    .site-failed = Último inquérito reprovado
    .first-tas-failed = TAS reprovado
    .later-tas-failed = TAS reprovado após parar
    .higher-than-model = Inquéritos acima do modelo
    .lower-than-model = Inquéritos abaixo do modelo
    .borrowed = Emprestado de outros distritos
    .surveys-left-out = Inquéritos inutilizáveis
    .no-history = Sem histórico
    .history-ends-early = Histórico incompleto
    .nets-assumed = Redes supostas
    .no-survey-since-treatment = Sem inquérito desde o tratamento
    .old-surveys = Inquéritos antigos
    .no-baseline = Sem nível inicial
    .antigen-only = Só antigénio
    .sample-size-assumed = Amostra suposta
    .few-culex-records = Menos seguro para Culex
    .decision-disagrees = Decisão contrária ao resultado
    .antigen-without-mf = Antigénio, mas poucas mf
    .adult-survey-failed = Último inquérito falhou
    .later-impact-survey-failed = IIS falhou após parar
    .antigen-for-brugia = Inquéritos de antigénio excluídos
    .antibody-for-bancrofti = Inquéritos de anticorpos excluídos
    .antibody-not-fitted = Anticorpos não ajustados
    .impact-survey-lacks-mf = IIS sem resultado de mf
    .blood-by-day = Sangue diurno excluído

## Risk

country-finding = Conclusão
    .status = { $all ->
            [1] Os ficheiros têm um distrito, que { $treating ->
                [0] não precisa
                [1] ainda precisa
                *[other] ainda precisa
            } de tratamento.
            *[other] Em { $all } distritos, { $treating ->
                [0] nenhum precisa
                [1] um ainda precisa
                *[other] { $treating } ainda precisam
            } de tratamento e { $stopped ->
                [0] nenhum parou
                [1] um parou
                *[other] { $stopped } pararam
            }.
        }
    .highest = Dos que precisam de tratamento, o risco é mais alto em { $names }.
    .district = { $name } ({ $risk })
    .no-surveys = Não há inquéritos utilizáveis, pelo que nada se pode dizer sobre a infeção que resta.
    .failed = O último inquérito falhou em { $names }. Os números são os seus riscos.
    .rules-only = O modelo não foi executado, por isso tudo aqui resulta dos registos e das regras.
country-missing = O histórico diz quem foi tratado, mas não se isso resultou. A classificação, os anos de paragem, os custos e o orçamento precisam de inquéritos: mapeamento, locais sentinela e de controlo, ou um TAS. Bastariam os de alguns distritos para os outros se apoiarem neles. Dos distritos que ainda tratam, { $due ->
            [0] nenhum teve
            [1] um teve
            *[other] { $due } tiveram
        } as { $rounds } rondas eficazes que um pré-TAS exige.
country-risk-meaning = O risco é a probabilidade de, no início de { $year }, pelo menos uma de quatro aldeias que um programa verificaria ainda ter 1% ou mais de pessoas com mf (vermes jovens no sangue).
    .stopped = Onde o tratamento parou, esse valor não foi testado com inquéritos. Use-o só para orientar a vigilância.
    .borrowed = { $count ->
            [1] Um distrito não tem inquéritos e apoia-se
            *[other] { $count } distritos não têm inquéritos e apoiam-se
        } nos outros. Os seus números são muito menos seguros.
country-ranking = Todos os distritos
    .first = Os primeiros { $count } de { $all } distritos. O livro Excel tem-nos todos.
    .search = Procurar distrito ou região
    .show-all = Mostrar os { $count } distritos
    .none = Nenhum distrito corresponde.
    .help = Escolha um distrito para ver os seus avisos e estratégias, ou para o abrir em Comparar. Os intervalos contêm nove hipóteses em dez. «Pode parar» supõe que o distrito continua como agora. «Ressurgência» é a probabilidade de uma aldeia estar em 1% ou mais no fim de { $last } se o tratamento continuar parado.
country-filter = Mostrar
    .all = Todos os distritos
    .in-need = Ainda a tratar
    .stopped = Parados
    .failed = Último inquérito reprovado
    .no-survey = Sem inquérito
country-sort = Ordenar por
    .risk = Risco
    .name = Nome
    .population = População
    .passing = Menor probabilidade de passar
    .stop = Último a parar
    .resurgence = Ressurgência
    .survey = Utilidade de um inquérito
country-survey-advice = Onde um pré-TAS mais mudaria o que se sabe
country-status = Situação
    .treating = Em tratamento
    .not-started = Ainda não tratado
    .stopped = Parado
    .not-endemic = Não endémico
    .unknown = Desconhecida
country-column = Coluna
    .district = Distrito
    .risk = Risco
    .status = Fase
    .survey = Último inquérito
    .prevalence = Mf em { $year }
    .passing = Passaria agora o próximo inquérito
    .stop = Pode parar
    .resurgence = Ressurgência
    .warnings = Avisos
    .effective = Rondas conhecidas com 65%
    .drug = Medicamento
    .coverage = Última cobertura
    .population = População
    .remarks = Observações
    .if-passed = Se passar
    .if-failed = Se reprovar
    .plan = Plano
    .strategy = Estratégia
    .under = Distritos abaixo de 1% até { $last }
    .chance-under = Abaixo de 1% desde { $year }
    .cost = Custo
    .cases = Casos evitados
    .per-case = Custo por caso
    .dalys = DALY evitados
    .per-daly = Custo por DALY
    .year = Ano
    .stopped = Distritos que pararam
    .in-need = Pessoas a tratar
    .millions-in-need = Pessoas a tratar (milhões)
    .yearly-millions = Custo anual (milhões de US$)
    .budget = Orçamento
    .each-more-districts = Custo de cada distrito a mais
    .each-more-dalys = Custo de cada DALY a mais
country-cell = Valor
    .no-survey = Nenhum
    .result = { $kind }, { PERCENT($share) } { $test }
    .mf = mf
    .antigen = antigénio
    .rounds = { $rounds ->
            [1] uma ronda, em
            *[other] { $rounds } rondas, até
        } { $year }
    .after = depois de { $year }
    .rough = provisório
    .due = Pode fazer um pré-TAS
    .changed = { $count ->
            [0] não muda nenhum distrito
            [1] muda um distrito
            *[other] muda { $count } distritos
        }
    .restarted = muda { $count ->
            [1] um distrito
            *[other] { $count } distritos
        }, e reinicia { $stopped }
    .exception = exceção sua
    .total = Total
    .yes = Sim
    .no = Não
    .antibody = anticorpos
    .antigen-then-mf = antigénio e depois mf
    .antigen-and-antibody = antigénio e anticorpos
    .mf-by-day = mf de dia
country-district = Distrito
    .risk = O seu risco é de { $risk }, e está na posição { $rank } dos { $all } que precisam de tratamento.
    .compare = Abrir em Comparar
    .exception = Em todos os planos, este distrito recebe
    .no-exception = O que a regra do plano disser
    .notes = O que foi suposto
    .stopped = Para a vigilância, está na posição { $rank } dos { $all } que pararam.
    .borrowed = Não tem inquérito, por isso o seu risco de { $risk } é emprestado de outros distritos e não tem posição.
    .back = Voltar ao país
    .work = No plano de trabalho do país
    .no-work = Não há nada a fazer nos próximos três anos.
    .own-unit = Inquirido sozinho
    .shared-unit = Com { $name }
    .more = A sua posição e estratégias no país
    .uncorrect = Voltar ao que dizem os ficheiros
country-map = Mapa
    .risk = Risco no início de { $year }. Os números ordenam os distritos que precisam de tratamento.
    .status = A fase de cada distrito
    .plan = Estratégia de cada distrito
    .in-need = A tratar: { $range }
    .blank = Sem valor
    .borrowed = Sem inquérito: emprestado
    .sites = Cada ponto é um local inquirido, com a cor do seu distrito. { $count ->
            [0] Todos os distritos têm um
            [1] Um distrito não tem locais a mostrar
            *[other] { $count } distritos não têm locais a mostrar
        }. Junte um ficheiro de limites para ver as áreas.
    .far = { $count ->
            [1] Um local fica
            *[other] { $count } locais ficam
        } de fora, porque as suas coordenadas estão longe das outras.
    .no-area = Nenhum limite corresponde a { $names }, pelo que { $count ->
            [1] não está
            *[other] esses { $count } não estão
        } no mapa.
    .no-district = { $count ->
            [1] Um limite não corresponde
            *[other] { $count } limites não correspondem
        } a nenhum distrito: { $names }.
    .none = Um mapa exige um ficheiro de limites, ou inquéritos com latitudes e longitudes.
    .action = O que cada distrito faz em { $year }
    .stopped = Parado: { $range }

## Plans

country-plan = O plano de trabalho segue
    .carry-on = Continuar
    .twice-where-high = Duas vezes por ano onde o risco é alto
    .outreach-where-failed = Alcançar os nunca tratados nos distritos reprovados
    .ida-where-safe = IDA onde for segura
    .budget = O melhor para o orçamento
    .funded = O que o seu orçamento paga
country-strategy = Estratégia
    .no-rounds = Sem rondas
    .yearly = Uma vez por ano
    .twice-yearly = Duas vezes por ano
    .outreach = Alcançar os nunca tratados
    .ida = IDA uma vez por ano
country-strategies = Cada estratégia continua até os inquéritos mandarem parar, pelo que uma mais forte pode parar mais cedo sem acabar melhor.
country-plans-finding = Continuar custaria cerca de { $cost }, e cerca de { $under } de { $all } distritos estariam abaixo de 1% em todas as aldeias no fim de { $last }.
    .best = «{ $name }» é o que faz mais. Acrescenta cerca de { $gain } distritos e custa { $cost } no total.
    .alike = Nenhum outro plano faz claramente mais.
    .no-surveys = Sem inquéritos, não se podem comparar planos. O plano de trabalho trata todos os distritos que, segundo o histórico, ainda precisam.
country-plans-table = Os planos, de { $year } a { $last }. Os casos e DALY evitados são contados em relação a não dar mais rondas.
country-order = Comprimidos a encomendar para { $year } (plano «{ $name }»)
country-years = O que esperar em cada ano: { $name }
country-medicine = Medicamento
    .albendazole = Comprimidos de albendazol
    .ivermectin = Comprimidos de ivermectina
    .dec = Comprimidos de DEC
    .moxidectin = Doses de moxidectina
country-settings = Meta, risco alto e exceções
    .budget = Orçamento de { $year } a { $last } (US$)
    .range = Indique um número de { $least } a { $most }.
    .exceptions = Para abrir uma exceção para um distrito, abra-o a partir de uma tabela ou do mapa.
country-aim = Gastá-lo em
    .districts = Mais distritos abaixo de 1%
    .dalys = Mais DALY evitados
country-budget = Com { $budget }, o melhor plano gasta cerca de { $cost } e { $bought }.
    .short = É pouco para tratar todos os distritos que precisam, o que exige pelo menos { $least }.
    .none = Tratar todos os distritos que precisam exige pelo menos { $least } e { $bought }. Indique um orçamento para ver onde gastar mais.
    .no-surveys = Sem inquéritos, o modelo não pode dizer o que um orçamento permitiria.
    .exceptions = Só as suas exceções custam mais do que este orçamento.
country-bought = Resultado
    .districts = deixa cerca de { $amount } distritos abaixo de 1% no fim de { $last }
    .dalys = evita cerca de { $amount } DALY de casos que começariam até { $last }
country-curve = O que mais dinheiro permitiria
    .across = Custo (milhões de US$)
    .best = O melhor para cada quantia
    .below = Deixando distritos sem tratamento
    .more-districts = Distritos abaixo de 1% a mais do que sem rondas
    .more-dalys = DALY evitados a mais do que sem rondas
country-more-money = O melhor que orçamentos maiores permitem
country-assumed = O que os planos supõem
    .tablets = Uma ronda visa as pessoas que precisam de tratamento e têm idade para o medicamento, segundo as idades do distrito quando os ficheiros as dão. Como no formulário da OMS, cada uma precisa de um comprimido de albendazol, { EXACT($ivermectin) } de ivermectina e { EXACT($dec) } de DEC. O crescimento, a margem e o stock só contam se os indicar.
    .safety = A DEC e a IDA são perigosas onde há oncocercose, e a OMS não as fornece então a nenhuma parte do país. Só com loíase, apenas o albendazol é seguro. Com ambas, dá-se IA com precauções. Salvo correção, supõe-se que um distrito com IA tem oncocercose, e um só com albendazol tem loíase.
    .vector = Mosquito: { $vector }. Parasita: { $parasite }. A cobertura do histórico é uma parte de: { $coverage }.
    .plans = Cada distrito mantém a cobertura recente até os inquéritos mandarem parar. Um risco de { PERCENT($risk) } ou mais conta como alto. A procura dos nunca tratados encontra metade, a partir do segundo ano. Um distrito parado que recomeça dá pelo menos duas rondas antes do pré-TAS.
    .costs = Um tratamento custa { EXACT($treatment) } USD, e até cinco vezes mais para os mais difíceis de alcançar. Um pré-TAS custa { EXACT($pre) } USD e um TAS { EXACT($tas) } USD, dos quais { EXACT($test) } USD por teste rápido. Os custos em quinze anos contam as pessoas que se espera tomarem os comprimidos, omitem os distritos que ficam parados e não são descontados.
    .ranges = Cada valor é a média de { $replicates } simulações por distrito, por isso um plano real pode custar mais do que o orçamento. Os intervalos cobrem nove hipóteses em dez e contam com um erro comum aos distritos. O plano de um orçamento escolhe o que melhor resultou nestas simulações, por isso o seu ganho é um pouco exagerado.
    .work = O plano de trabalho supõe que todas as próximas rondas são eficazes. O TAS2 vem { $tas2 } anos após o TAS1, e o TAS3 { $tas3 } anos depois. A amostra e o limite de um TAS vêm da tabela da OMS, para o número de crianças que a população implica, por isso confira-os com as listas escolares. Os testes incluem { $spare }% de reserva.
    .went-on = Indicou que o tratamento continuou como antes até { $year }, por isso essas rondas foram acrescentadas a cada distrito que tratava.
    .adults = Após a IDA, os adultos são testados num EMS e depois em inquéritos de impacto (IIS). Os tamanhos vêm de formulários e relatórios de programas, e não são o texto da OMS. Considera-se que um IIS passa abaixo de 1% de mf, mas o limite oficial pode ser mais rigoroso: verifique-o. O preço é o de um TAS, proporcional às pessoas testadas. As crianças dos 2 aos 4 anos tomam DA. O efeito da IDA vem de ensaios e não foi verificado em programas.

## The workbook

country-sheet = Folha
    .notes = Ler primeiro
    .districts = Distritos
    .plans = Planos
    .years = Por ano
    .orders = Encomendas por distrito
    .budget = Orçamento
    .work = Plano de trabalho
    .totals = Totais do plano de trabalho
    .request = Comprimidos a encomendar
    .upgrades = Com mais meios
    .surveillance = Vigilância
    .choices = Escolhas e correções
country-field = Coluna
    .district = Distrito
    .id = ID
    .region = Região
    .rank = Posição
    .risk = Risco
    .borrowed = Emprestado de outros distritos
    .status = Situação
    .population = População
    .rounds = Rondas até agora
    .effective_rounds = Rondas conhecidas com 65%
    .last_round = Última ronda
    .drug = Medicamento
    .co_endemic = Outra doença
    .survey_year = Último inquérito: ano
    .survey_type = Último inquérito: tipo
    .survey_test = Último inquérito: teste
    .survey_examined = Último inquérito: examinados
    .survey_positive = Último inquérito: positivos
    .survey_passed = Último inquérito: abaixo do limiar
    .year = Ano
    .mf_prevalence = Prevalência de mf
    .mf_lower = Prevalência de mf: limite inferior
    .mf_upper = Prevalência de mf: limite superior
    .next_survey = Próximo inquérito
    .chance_of_passing = Probabilidade de passar
    .stop_year = Pode parar em
    .stop_year_earliest = Paragem: mais cedo
    .stop_year_latest = Paragem: mais tarde
    .resurgence = Risco de ressurgência
    .survey_priority = Prioridade de inquérito
    .risk_if_passed = Risco se um pré-TAS passar
    .risk_if_failed = Risco se um pré-TAS reprovar
    .hydrocele_prevalence = Hidrocelo nos homens (modelo)
    .lymphoedema_prevalence = Linfedema (modelo)
    .warnings = Avisos
    .notes = Notas
    .plan = Plano
    .strategy = Estratégia
    .rounds_per_year = Rondas por ano
    .people_targeted = Pessoas visadas
    .albendazole = Comprimidos de albendazol
    .ivermectin = Comprimidos de ivermectina
    .dec = Comprimidos de DEC
    .moxidectin = Doses de moxidectina
    .order_albendazole = A encomendar: albendazol
    .order_ivermectin = A encomendar: ivermectina
    .order_dec = A encomendar: DEC
    .order_moxidectin = A encomendar: moxidectina
    .districts_stopped = Distritos que pararam
    .districts_under_threshold = Distritos abaixo de 1% no fim
    .people_in_need = Pessoas a tratar
    .cost = Custo (US$)
    .cost_lower = Custo: limite inferior
    .cost_upper = Custo: limite superior
    .discounted_cost = Custo descontado
    .new_hydrocele = Novos hidrocelos
    .new_lymphoedema = Novos linfedemas
    .cases_averted = Casos evitados
    .dalys_averted = DALY evitados
    .treats_all_in_need = Trata todos os distritos que precisam
    .stage = Fase
    .rounds_owed = Rondas devidas após uma falha
    .contingent_people = Condicional: pessoas
    .contingent_albendazole = Condicional: albendazol
    .contingent_ivermectin = Condicional: ivermectina
    .contingent_dec = Condicional: DEC
    .contingent_moxidectin = Condicional: moxidectina
    .next_action = Próxima ação
    .rank_in_group = Posição entre os que tratam, ou os que pararam
    .requiring = Pessoas que precisam de tratamento
    .evaluation_unit = Unidade de avaliação
    .validation_year = Ano provável de validação
    .validation_year_earliest = Validação: mais cedo segundo as regras
    .validation_year_lower = Validação: limite inferior
    .validation_year_latest = Validação: limite superior
    .validation_goal = Ano pretendido para a validação
    .validation_chance = Probabilidade até esse ano
    .action = Ação
    .is_firm = Firme
    .condition = Preciso se
    .people = Pessoas
    .cut_off = Máximo de positivos para passar
    .tests = Testes
    .chance_needed = Probabilidade de ser preciso
    .growth = População, em parte da registada
    .share_old_enough = Parte com idade suficiente
    .last_target = Última meta declarada
    .price = Custo de um tratamento (USD)
    .design = Desenho
    .samples = Locais ou unidades de avaliação
    .people_in_each = Pessoas em cada
    .treatment_cost = Tratamento (USD)
    .survey_cost = Inquéritos (USD)
    .test_cost = Testes (USD)
    .question = Pergunta
    .local_cost = Custo na sua moeda
    .currency = Moeda
    .medicine = Medicamento
    .needed = Necessários
    .buffer = Margem
    .stock = Em stock
    .to_order = A encomendar
    .budget_needed = Orçamento necessário (USD)
    .is_funded = Dentro do orçamento
    .years_gained = Anos ganhos, em média
    .villages = Aldeias
    .chance_of_finding = Probabilidade de encontrar uma aldeia com 1% ou mais
    .chance_of_false_alarm = Probabilidade de falso alarme
    .choice = Escolha
    .about = Para
    .value = Valor
    .vector = Mosquito
    .parasite = Parasita
    .test = Teste
    .share_for_ivermectin = Parte com idade para a ivermectina
country-ended = Estas unidades ficam de fora, porque as suas linhas acabam antes das outras e terão sido divididas ou fundidas: { $names }.
    .unit = { $name } (até { $year })
country-saved = País guardado
    .damaged = Este país guardado está danificado e não pode ser aberto.
country-question = Pergunta
    .unreadable = { $problem } Corrija o registo ou indique a fase. Até lá, fica na encomenda se parecer estar a tratar.
    .drug = Não há medicamento registado. Tem oncocercose ou loíase? Até responder, recebe só albendazol.
    .no-tas = { $count ->
            [1] Um distrito parou
            *[other] { $count } distritos pararam
        }, mas o seu TAS não está registado, pelo que o plano não prevê aí inquéritos: { $names }. Junte o TAS, ou indique a fase.
    .coverage = { $count ->
            [0] Nenhuma das suas rondas atingiu
            [1] Só uma das suas rondas atingiu
            *[other] Só { $count } das suas rondas atingiram
        } 65% de certeza. O pré-TAS só é devido se as de cobertura desconhecida lá chegaram. Chegaram?
    .dec = O seu plano precisa de DEC, que a OMS não fornece a um país com oncocercose em qualquer distrito. O seu medicamento está certo, e as doenças dos outros distritos também?
country-group = Grupo
    .in-need = Distritos que precisam de tratamento, a começar pelos que falharam
    .stopped = Distritos que pararam, ordenados só para orientar a vigilância
    .not-endemic = Distritos não endémicos
country-layer = O mapa mostra
    .stage = Fase
    .action = Próxima ação
    .risk = Risco
country-ivermectin-with-loiasis = { $names } { $count ->
            [1] tem
            *[other] têm
        } oncocercose e loíase. A OMS só permite aí a IA com precauções especiais.
country-match = Corresponder nomes
    .asked = Corresponder nomes ({ $count } por responder)
    .how = Responda em «Corresponder nomes», ou na linha de comandos com --match-surveys ou --match-history.
    .how-for-areas = Pode emparelhá-los em «Corresponder nomes», ou na linha de comandos com --match-area.
    .help = Se dois ficheiros dão nomes diferentes ao mesmo distrito, ou se um distrito mudou de nome, indique-o aqui. As suas respostas ficam guardadas e valem também para ficheiros mais recentes.
    .name = Nome num ficheiro
    .district = Pertence a
    .none = Nenhum outro distrito
    .choose = Escolher…
    .yes = Sim: { $name }
    .no = Não
    .answer = { $name } → { $district }
    .undo = Anular a correspondência de { $name }
    .unused = «{ $name }={ $district }» não corresponde a nada. Verifique os dois nomes nos ficheiros, e acrescente a região se um nome for partilhado.
country-match-source = Nome
    .surveys = Inquéritos de { $name }
    .history = Histórico de { $name }
    .area = Limite de { $name }
country-match-question = Pergunta
    .surveys = Os inquéritos de { $name } não correspondem a nenhum histórico, e não são usados. São de { $districts }?
    .history = { $name } é planeado como um distrito à parte. É o mesmo que { $districts }?
    .area = O limite chamado { $name } é o de { $districts }?
country-output = Saída
    .is-input = Este é um dos ficheiros a ler, pelo que não será substituído. Escolha outro nome.
    .twice = Duas saídas não podem partilhar um ficheiro.
country-brief = Filariose linfática: o plano nacional
    .needs = O que é preciso em { $year }
    .questions = { $count ->
            [1] Há uma pergunta
            *[other] Há { $count } perguntas
        } em aberto. Veja as páginas seguintes antes de assinar.
country-terms = O tratamento para após um pré-TAS em algumas aldeias e um primeiro inquérito de avaliação da transmissão (TAS1) em crianças. O TAS2 e o TAS3 confirmam depois que a infeção não voltou.
country-lesson = Clique num distrito, ou escolha-o aqui
    .risk = { $stage }, com um risco de { $risk }
