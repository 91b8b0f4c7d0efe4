# Machine translation of ../en/import.ftl.

import-kind = Tipo de tabela
    .Surveys = Inquéritos
    .History = Histórico de tratamento
    .Counts = Contagens individuais de mf
    .EspenUnits = Tratamento por distrito (ESPEN)
    .EspenSites = Inquéritos por local (ESPEN)

import-column = Coluna
    .Year = Ano
    .Test = Teste
    .AgeFrom = Idade mínima
    .AgeTo = Idade máxima
    .AgeBand = Faixa etária
    .Examined = Examinados
    .Positive = Positivos
    .Prevalence = Prevalência (%)
    .BloodVolume = Sangue examinado (µl)
    .Drug = Fármaco
    .Coverage = Cobertura (%)
    .NetUse = Uso de redes (%)
    .MfCount = Contagem de mf
    .Age = Idade
    .District = Distrito
    .DistrictId = Número do distrito (IU ID)
    .Region = Região
    .Country = País
    .Endemicity = Endemicidade
    .RoundsSoFar = Rondas acumuladas
    .StartYear = Ano de início
    .Method = Tipo de exame
    .EvaluationUnit = Unidade de avaliação
    .SurveyKind = Tipo de inquérito
    .Population = População
    .Site = Local
    .Disease = Doença
    .Tally = Positivos/examinados
    .Result = Resultado individual
    .Treated = Pessoas tratadas
    .Targeted = População-alvo
    .Requiring = População a tratar
    .CoverageOf = Denominador
    .Rounds = Rondas por ano
    .Round = Ronda
    .HasRound = Ronda realizada (1 ou 0)
    .FirstRoundYear = Ano da primeira ronda
    .EndYear = Ano de fim
    .Decision = Decisão
    .TargetSample = Amostra prevista
    .SamplingTime = Sangue colhido de dia ou de noite

import-mf = mf
import-antigen = antigénio
import-all-ages = Todas as idades
import-unknown = Sem dados
import-no-round = Sem ronda
import-mean-count = Contagem média
import-highest-count = Contagem máxima

import-in-row = Linha { $row }: { $message }
import-in-cell = A linha { $row }, coluna «{ $heading }», contém «{ $found }». { $message }
import-in-empty-cell = A linha { $row }, coluna «{ $heading }», está vazia. { $message }
import-in-sheet = Folha «{ $sheet }»: { $message }
import-read-as = Lida como «{ $table }».
import-sheet-not-read = A folha «{ $sheet }» não foi lida: faltam-lhe as colunas necessárias aqui.
    .subject = A folha «{ $sheet }» não foi lida: o nome ou o título indica que não é sobre a infeção pela FL.
    .district = A folha «{ $sheet }» não foi lida: é de outro distrito.
import-second-history = Este é um segundo histórico de tratamento para os mesmos anos. Fique só com um.
    .joined = Este histórico é de anos diferentes do anterior, e foi juntado a ele.
import-other-kind = Os cabeçalhos são os de «{ $found }», mas aqui é preciso «{ $wanted }».
import-district-option = Indique-o com --district:

import-problem-too-large = O ficheiro excede o limite de { $megabytes } MB.
import-problem-too-many-cells = O ficheiro tem mais de { EXACT($most) } células. Mantenha só as linhas e colunas necessárias.
import-problem-too-many-rows = Este tipo de tabela pode ter no máximo { EXACT($most) } linhas por distrito.
import-problem-empty = O ficheiro está vazio.
import-problem-not-text = Isto não é uma tabela legível. Guarde-a como CSV ou como livro do Excel (.xlsx).
import-problem-workbook-damaged = O livro está danificado, ou não é um ficheiro xlsx, xlsm, xls ou ods. Abra-o e volte a guardá-lo como .xlsx ou CSV.
import-problem-workbook-protected = O livro tem palavra-passe. Guarde uma cópia sem ela.
import-problem-workbook-too-large = O livro é demasiado grande para abrir. Copie a tabela necessária para um livro novo.
import-problem-unclosed-quote = Umas aspas (") nunca são fechadas, e as linhas seguintes confundem-se. Retire-as.
import-problem-extra-cell = Há um número depois do último cabeçalho. Uma vírgula num número, como 69,6, pode tê-lo partido em dois. Escreva 69.6, ou dê um cabeçalho à coluna a mais.
import-problem-repeated-column = As colunas «{ $first }» e «{ $second }» parecem ambas conter «{ $label }». Mantenha uma, e dê a cada resultado a sua própria linha.
import-problem-no-rows = Não há números utilizáveis por baixo dos cabeçalhos.
import-problem-needed = Esta linha precisa de um valor aqui. Preencha-o, ou apague a linha.
import-problem-formula-error = É uma fórmula com erro. Corrija-a, ou escreva o valor.
import-problem-not-number = Tem de ser um número, sem mais nada na célula.
import-problem-not-whole = Tem de ser um número inteiro.
import-problem-out-of-range = Tem de estar entre { EXACT($least) } e { EXACT($most) }.
import-problem-thousands-or-decimals = O sinal pode separar milhares ou casas decimais. Escreva o número sem ele.
import-problem-fraction-or-percentage = Isto pode significar { EXACT($hundredfold) }% ou { EXACT($number) }%. Escreva o valor certo, com o sinal %.
import-problem-not-year = Tem de ser um só ano, como 2015, ou um número de anos desde o início, como 0, 1 ou 2.
import-problem-mixed-years = Umas linhas têm anos civis e outras contam os anos desde o início. Escreva-os todos da mesma forma.
import-problem-repeated-year = O distrito já tem uma linha para este ano. Mantenha só uma.
import-problem-not-ages = As idades têm de ser anos ou meses inteiros, como 5, 5-9, 60+, <5 ou 24-59 meses.
import-problem-ages-became-date = A folha de cálculo parece ter convertido uma faixa etária como 5-9 numa data. Volte a escrevê-la como «5 a 9».
import-problem-ages-reversed = A idade mais baixa tem de vir primeiro.
import-problem-unknown-test = O teste tem de ser mf (sangue noturno), antigénio (ICT ou FTS) ou o teste de anticorpos de Brugia. Outros testes de anticorpos não podem ser usados.
import-problem-other-test-in-heading = O cabeçalho indica um teste diferente do resto desta linha. Associe apenas as colunas de um teste, ou dê a cada teste as suas próprias linhas e uma coluna Teste.
import-problem-other-test-in-note = Esta linha menciona um teste, mas não é claro se as linhas seguintes são desse teste. Apague-a, ou indique o teste numa coluna Teste.
import-problem-more-positive-than-examined = Não pode exceder o número de examinados, que é { EXACT($examined) }.
import-problem-unknown-drug = O fármaco tem de ser IA (ivermectina + albendazol), DA (DEC + albendazol), IDA (os três), ALB (só albendazol) ou ALBx2 (duas vezes por ano). A ivermectina sozinha trata a oncocercose. Deixe vazio num ano sem ronda.
import-problem-coverage-without-drug = A linha tem uma cobertura, por isso precisa de um fármaco: IA, DA, IDA ou ALB.
import-problem-too-many-rounds = Um ano pode ter no máximo { $most } rondas. Se as linhas são de locais diferentes, mantenha as de um só.
import-problem-district-needed = O ficheiro tem { EXACT($districts) } distritos. Escolha um.
import-problem-unknown-district = O ficheiro não tem nenhum distrito chamado «{ $name }». Os mais próximos: { $nearest }.
import-problem-several-districts = Há mais de um distrito chamado «{ $name }». Indique um destes por extenso: { $labels }.
import-problem-non-endemic = { $district } consta como não endémico e não teve rondas, pelo que não tem histórico de tratamento.
import-problem-never-treated = Não há rondas registadas para { $district }, pelo que não tem histórico de tratamento. Os seus inquéritos podem ser usados sozinhos.
import-problem-nothing-reported = Todos os anos de { $district } constam como não comunicados, pelo que o seu histórico é desconhecido.
import-problem-no-surveys = { $district } não tem nenhum inquérito de mf ou de antigénio utilizável. Linhas sobre linfedema ou hidrocele: { $morbidity }. Linhas com outro teste, ou com números em falta ou impossíveis: { $others }.
import-problem-earlier-rounds = O número de rondas anteriores tem de estar entre 0 e { $most }.
import-problem-earlier-coverage = A cobertura das rondas anteriores tem de estar entre 0% e 100%.
import-problem-earlier-until = A última das rondas anteriores tem de ser de um ano entre { $earliest } e { $latest }.

import-remark-no-figures = Linhas excluídas por não terem números utilizáveis: { $rows }.
import-remark-totals = Linhas excluídas por serem totais de outras linhas: { $rows }.
import-remark-no-year-column = Não há coluna do ano, por isso todos os resultados são atribuídos a um só momento, chamado ano 0.
import-remark-no-test-column = Não há coluna do teste, por isso os resultados são tomados como de mf, e não de antigénio.
import-remark-nobody-examined = Linhas excluídas porque ninguém foi examinado: { $rows }.
import-remark-continued = Linhas cujo ano ou teste, vazio, foi tirado da linha de cima: { $rows }.
import-remark-from-prevalence = Linhas cujo número de positivos foi calculado a partir da prevalência: { $rows }.
import-remark-overlapping = Linhas com o ano, o teste e as idades de uma linha anterior: { $rows }. São tomadas como pessoas diferentes, por isso apague as que voltem a contar as mesmas.
import-remark-fractions = As proporções estão escritas como frações, por isso 0,65 é lido como 65%.
import-remark-several-rounds = Anos lidos como tendo mais de uma ronda: { $years }.
import-remark-unknown-coverage = Anos com uma ronda de cobertura desconhecida, o que não é o mesmo que zero: { $years }.
import-remark-over-full-coverage = Anos com cobertura acima de 100%: { $years }. Fica como foi comunicada, mas a população foi provavelmente subestimada.
import-remark-espen-coverage = A cobertura é a EpiCov do ESPEN: as pessoas tratadas, entre todas as que precisam de tratamento. O ficheiro nada diz sobre redes.
import-remark-unreported-with-round = Anos não comunicados: { $years }. Os relatórios de antes e de depois apontam para uma ronda, por isso supõe-se uma, com cobertura desconhecida. Corrija se não houve.
import-remark-unreported-without-round = Anos não comunicados, sem sinal de ronda: { $years }. Não se supõe nenhuma. Acrescente-a se houve.
import-remark-earlier-rounds = Rondas anteriores ao primeiro relatório do ficheiro: { $rounds }. O ficheiro não dá os anos nem o fármaco, por isso ficam uma por ano de { $first } a { $last }, com { $drug }. Confirme nos seus registos: alguns distritos pararam mais cedo, ou trataram duas vezes por ano.
import-remark-earlier-rounds-unknown = O ficheiro não diz quantas rondas houve antes do primeiro relatório. Não se supõe nenhuma.
import-remark-earlier-coverage = Essas rondas anteriores têm a cobertura que indicou, { PERCENT($coverage) }.
import-remark-earlier-coverage-unknown = A cobertura dessas rondas anteriores é desconhecida. Indique-a, se puder.
import-remark-morbidity = Linhas excluídas por contarem linfedema ou hidrocele, e não a infeção: { $rows }.
import-remark-other-tests = Linhas excluídas porque o teste não é de mf nem de antigénio: { $rows }.
import-remark-incomplete = Linhas excluídas por lhes faltar o ano, o número de examinados ou o resultado: { $rows }.
import-remark-impossible = Linhas excluídas por terem um número impossível, como mais positivos do que examinados: { $rows }.
import-remark-repeated = Linhas excluídas por repetirem o local, o ano e o resultado de outra: { $rows }.
import-remark-shared-survey = Linhas cujo inquérito abrangeu também outros distritos: { $rows }. Cada uma é usada uma vez, com o resultado de toda a área.
import-remark-size-assumed = Linhas com uma prevalência mas sem número de examinados: { $rows }. Cada uma conta como uma amostra pequena, de cerca de 100 pessoas, ou 300 crianças num TAS.
import-remark-unknown-survey-kind = Linhas cujo tipo de inquérito não é mapeamento, sentinela, verificação nem TAS: { $rows }. São lidas como inquéritos comuns.
import-several-tables = Este ficheiro tem várias folhas. Dê um que contenha só a tabela «{ $table }».
import-coverage-of-eligible = Cobertura (% dos elegíveis)
import-quoted = «{ $text }»
import-unused-columns = Colunas não utilizadas: { $headings }.
import-option = Opções
    .drug = Indique o fármaco com --drug, por exemplo --drug IA.
    .test = Indique o teste com --test mf ou --test antigen.
    .year = Se todas as linhas forem do mesmo ano, indique-o com --every-row year=ANO.
    .disease = Se afinal for sobre a FL, acrescente --every-row disease=LF.
    .column = Indique o conteúdo de uma coluna com --column 'TÍTULO=COLUNA', em que COLUNA é ignore ou um de: { $columns }.
    .unknown = Nenhum ficheiro tem uma coluna ou folha chamada «{ $name }».
import-problem-missing-column = Nenhuma coluna corresponde a «{ $heading }», necessária para «{ $table }».
import-problem-missing-columns = Não foi encontrada coluna para { $headings }, de que «{ $table }» precisa.
    .Drug = Se todas as rondas usaram o mesmo fármaco, indique qual.
    .Test = Indique se os resultados são de mf ou de antigénio.
    .Coverage = O número de tratados e a população podem substituir a cobertura.
    .unused = Estas colunas não foram reconhecidas: { $headings }.
import-problem-doubtful-column = A coluna «{ $heading }» parece conter «{ $label }», mas o título deixa dúvidas: pode ser só de parte das pessoas, ou estar noutra unidade. Indique o que contém.
    .disease = A coluna «{ $heading }» sugere outra doença que não a FL, como uma amostra de pele sugere a oncocercose. Indique se diz o assunto de cada linha, ou se deve ser excluída.
import-problem-number-or-percentage = A coluna «{ $heading }» pode conter o número ou a percentagem de positivos. Indique qual.
import-problem-geographic-coverage = A coluna «{ $heading }» dá a cobertura geográfica, a parte dos locais que tiveram uma ronda. É precisa a parte das pessoas tratadas.
import-problem-rows-differ = As linhas de { $year } diferem na coluna «{ $heading }». Indique se designa distritos ou rondas.
import-problem-other-subject = Esta tabela não pode ser usada. Diz «{ $found }», pelo que { $subject ->
        [onchocerciasis] é sobre a oncocercose, não sobre a FL
        [loiasis] é sobre a loíase, não sobre a FL
        [schistosomiasis] é sobre a esquistossomose, não sobre a FL
        [intestinal-worms] é sobre vermes intestinais, não sobre a FL
        [trachoma] é sobre o tracoma, não sobre a FL
        [malaria] é sobre a malária, não sobre a FL
        [mosquitoes] é sobre mosquitos, não sobre pessoas
        [morbidity] é sobre linfedema ou hidrocelo, não sobre a infeção
        [antibodies] é sobre anticorpos, que não mostram uma infeção atual
       *[other-disease] é sobre outra doença que não a FL
    }.
import-problem-other-file-type = Isto é { $found ->
        [web-page] uma página web (HTML), seja qual for o seu nome
        [xml] um ficheiro XML, seja qual for o seu nome
        [json] um ficheiro JSON
        [pdf] um documento PDF
        [picture] uma imagem
        [document] um documento de texto ou uma apresentação
        [binary-workbook] um livro Excel binário (xlsb)
        [archive] um arquivo comprimido, que tem de ser extraído primeiro
       *[statistics] um ficheiro Stata ou SPSS
    }. Abra-o e guarde a tabela como livro Excel (.xlsx) ou CSV.
import-problem-unusable-form = Isto é { $form ->
        [work-plan] um plano de trabalho
       *[medicine-request] um pedido de medicamentos, como o pedido conjunto da OMS
    }. Diz o que está planeado, e não o que foi feito. Use o formulário de relatório conjunto (JRF) para os tratamentos, e o formulário epidemiológico (EPIRF) para os inquéritos.
import-problem-empty-form = Isto é o { $form ->
        [joint-reporting] formulário de relatório conjunto (JRF)
       *[epidemiological] formulário de dados epidemiológicos (EPIRF)
    } da OMS, mas nada está preenchido para a FL. As folhas de outras doenças não podem ser usadas.
import-problem-uncalculated = É uma fórmula que nunca foi calculada, pelo que o ficheiro não tem o seu valor. Abra o livro numa folha de cálculo, recalcule e guarde, ou escreva o valor.
import-problem-figures-disagree = Isto não condiz com os outros valores da linha.
import-problem-not-tally = Tem de dar o número de positivos e o de examinados, como em 9/310.
import-problem-unknown-result = O resultado de uma pessoa tem de ser positivo, negativo ou inválido. Substitua os códigos por essas palavras.
import-problem-unknown-denominator = A cobertura tem de ser uma parte da população total ou dos elegíveis. A cobertura geográfica não pode ser usada.
import-remark-from-title = «{ $label }» é { $value } em todas as linhas, segundo «{ $source }».
import-remark-hidden-rows-used = Linhas ocultas na folha, por um filtro ou à mão: { $rows }. Foram lidas como as outras. Exclua-as se não devem entrar.
import-remark-hidden-rows-left-out = Linhas excluídas por estarem ocultas na folha: { $rows }.
import-remark-hidden-column = A coluna «{ $heading }» foi lida, embora esteja oculta na folha.
import-remark-hidden-sheets = Folhas não lidas por estarem ocultas: { $sheets }.
import-remark-other-subject = Linhas excluídas por não serem sobre a infeção pela FL, como mostra «{ $found }»: { $rows }.
import-remark-uncalculated = Linhas excluídas por só terem fórmulas nunca calculadas: { $rows }.
import-remark-year-inferred = Linhas cujo ano não está escrito claramente: { $rows }. Por exemplo, «{ $found }» é lido como { $year }.
import-remark-ages-in-months = As idades em «{ $heading }» estão em meses, e foram convertidas em anos completos.
import-remark-out-of = Os valores em «{ $heading }» são lidos em { EXACT($per) }.
import-remark-multiplied = Os valores em «{ $heading }» foram multiplicados por { EXACT($by) }.
import-remark-prevalence-disagrees = Linhas cuja prevalência não é a razão entre positivos e examinados: { $rows }. Foram usados esses dois números. Verifique as suas colunas.
import-remark-antigen-assumed = Os resultados de um TAS ou de serologia sem teste indicado são lidos como antigénio. Se forem de anticorpos contra Brugia, indique-o numa coluna Teste.
import-remark-test-from-method = Linhas sem teste indicado, lidas como mf se parasitológicas e como antigénio se serológicas: { $rows }.
import-remark-mf-after-antigen = Anos em que as mf parecem ter sido procuradas só nos positivos ao antigénio: { $years }. Os negativos ao antigénio contam como negativos para mf.
import-remark-people = Cada linha é uma pessoa. Resultados lidos: { EXACT($results) }. Inquéritos obtidos ao somá-los: { EXACT($surveys) }.
import-remark-no-result = Linhas excluídas por o resultado ser inválido ou faltar: { $rows }.
import-remark-may-be-tas = São todos crianças pequenas, como numa TAS. Se for uma, indique esse tipo de inquérito, para que as escolas contem como uma só amostra.
import-remark-coverage-of-eligible = A cobertura é uma parte das pessoas elegíveis ou visadas, não de todos, e é usada como tal. Os 65% da OMS são de toda a população.
import-remark-mixed-denominators = Algumas coberturas são partes dos elegíveis. Foram convertidas em partes de todos, com as idades do modelo.
import-remark-coverage-from-counts = A cobertura foi calculada dividindo «{ $treated }» por «{ $people }».
import-remark-coverage-disagrees = A cobertura foi usada tal como está, mas não é «{ $treated }» a dividir por «{ $people }». Verifique o denominador.
import-remark-unlisted-years = Anos sem linha: { $years }. Não se supõe nenhuma ronda neles. Acrescente as que houve.
import-remark-running-count = A coluna «{ $heading }» é lida como uma contagem acumulada de rondas, não como o número em cada ano.
import-remark-began = O ficheiro diz que o tratamento começou em { $year }.
import-remark-national-figures = São valores nacionais, de todos os distritos tratados em cada ano. Um dado distrito pode ter tido menos rondas, e outra cobertura.
import-remark-no-district-column = A tabela não indica nenhum distrito, pelo que tudo é atribuído a «{ $name }».
import-remark-rearranged = A tabela tem anos, testes, rondas ou sexos lado a lado. Foi reorganizada para dar uma linha a cada um.
import-remark-from-form = Isto é o { $form ->
        [joint-reporting] formulário de relatório conjunto (JRF)
       *[epidemiological] formulário de dados epidemiológicos (EPIRF)
    } da OMS.
import-remark-form-replaced = Dois dos formulários são de { $year }. Só é usado o último fornecido.
import-remark-unused-sheets = Folhas não utilizadas: { $sheets }.
import-problem-future-year = Este ano ainda não chegou. Os registos podem ser, no máximo, de { $latest }.
import-antibody = anticorpos
import-mf-by-day = mf de dia
import-remark-moved = { $district } está em { $from } nas primeiras linhas e em { $to } nas seguintes. É lido como um só distrito que mudou de região. Se forem dois, mude o nome de um.
import-remark-joined = Cada linha foi ligada ao seu registo na folha «{ $sheet }», que dá o local e a data.
import-remark-absent-is-negative = «Ausente» é lido como resultado negativo, porque nenhum resultado tem outra palavra para isso.
import-problem-repeat-group-alone = Estas pessoas vêm de um grupo de repetição de um formulário, e os seus distritos e datas estão na folha ou no ficheiro principal. Coloque-o em primeiro lugar no mesmo livro, com todas as linhas.
import-namesakes = Os ficheiros dão { $names }, que podem ser dois distritos com o mesmo nome.
import-remark-periods-added = Anos cujos meses ou trimestres foram somados em rondas: { $years }. Uma pausa de três meses ou mais separa duas rondas.
