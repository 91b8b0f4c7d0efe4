# A country’s work plan, its year of validation, its budget for the next few years, and its surveillance.

work-money = { EXACT($amount) } USD
    .local = { EXACT($amount) } { $name }
work-period = { $first } a { $last }
work-summary = Em { $year }, { $districts ->
            [0] nenhum distrito precisa de tratamento de certeza
            [1] um distrito trata { EXACT($people) } pessoas
           *[other] { EXACT($districts) } distritos tratam { EXACT($people) } pessoas
        } e { $surveys ->
            [0] não há inquéritos a fazer
            [1] há um inquérito a fazer
           *[other] há { EXACT($surveys) } inquéritos a fazer
        }. Isso custa cerca de { $cost }.
    .contingent = Outras { EXACT($people) } pessoas, em { $districts ->
            [1] um distrito
           *[other] { EXACT($districts) } distritos
        }, também podem precisar de tratamento. Isso depende de um inquérito ou de uma resposta, por isso contam-se à parte.
work-costs = Custo por ano
work-column = Coluna
    .medicine = Medicamento
    .needed = Necessários
    .buffer = Margem
    .stock = Em stock
    .to-order = A encomendar
    .contingent = A mais, se todas as rondas condicionais forem precisas
    .year = Ano
    .treatment-cost = Tratamento
    .survey-cost = Inquéritos
    .test-cost = Testes
    .firm-cost = Total certo
    .contingent-cost = Pode acrescer, no máximo
    .district = Distrito
    .condition = Preciso se
    .chance = Probabilidade de ser preciso
    .drug = Medicamento
    .targeted = Pessoas visadas
    .last-target = Última meta declarada
    .cost = Custo
    .survey = Inquérito
    .sample = Pessoas a testar
    .cut-off = Passa com no máximo
    .tests = Testes a encomendar
    .passing = Probabilidade de passar
work-cell = Valor
    .question = tem uma pergunta
    .borrowed = sem inquérito: emprestado
    .rounds = { $rounds } rondas
    .in-each = em cada
    .rows = { $count ->
            [1] uma linha
            *[other] { EXACT($count) } linhas
        }
    .targeted = { PERCENT($share) } de { EXACT($people) }
    .last-tas = passou por último em { $year }
work-condition = Condição
    .advice = os peritos o aconselharem
    .answer = a resposta à sua pergunta o exigir
    .passes = { $survey } passar em { $year }
    .fails = { $survey } falhar em { $year }
    .either-fails = { $first } ou { $survey } falhar em { $year }
work-survey = Inquérito
    .pre-tas = o pré-TAS
    .tas1 = o TAS1
    .tas2 = o TAS2
    .tas3 = o TAS3
    .ems = o EMS
    .iis1 = o IIS1
    .iis2 = o IIS2
    .iis3 = o IIS3
work-action = Ação
    .treat = Tratar
    .pre-tas = Pré-TAS
    .tas1 = TAS1
    .tas2 = TAS2
    .tas3 = TAS3
    .surveillance = Vigilância
    .ems = EMS
    .iis1 = IIS1
    .iis2 = IIS2
    .iis3 = IIS3
work-design = Desenho
    .sites = { $samples } locais de { EXACT($people) }, { $test }
    .clusters = crianças, por conglomerados
    .systematic = crianças, amostra sistemática
    .census = todas as crianças de 6 ou 7 anos
    .units = { $design }: { EXACT($people) } em cada uma de { $samples } unidades
    .adult-clusters = adultos, em conglomerados
work-design-name = Desenho
    .sites = Locais
    .clusters = Conglomerados
    .systematic = Amostra sistemática
    .census = Censo
    .adult-clusters = Conglomerados de adultos
work-treatment = Firme: tratamento em { $year }
    .contingent = Condicional: tratamento em { $year }
work-surveys = Firme: inquéritos em { $year }
    .contingent = Condicional: inquéritos em { $year }
work-surveillance = { $count ->
            [1] Um distrito passou o TAS3 e só precisa
            *[other] { EXACT($count) } distritos passaram o TAS3 e só precisam
        } de vigilância. Isso não tem custo aqui até indicar quantos adultos testar.
work-line = { $year }: { $action }
    .treat = { $year }: tratar { EXACT($people) } pessoas
    .survey = { $year }: { $action } a { EXACT($people) } pessoas
    .contingent = { $line }, se { $condition }
work-year = Ano
    .help = Uma linha firme resulta dos registos e das regras da OMS. Uma linha condicional depende de um inquérito ou de uma resposta. Escolha um distrito para ver ou corrigir os seus registos.
    .none = Não há nada a fazer neste ano.
    .show-all = Mostrar todas as linhas
work-questions = Perguntas a responder antes de assinar ({ $count })
    .question = Pergunta
work-options = Stock, crescimento, preços e moeda
    .stock = Em stock: { $medicine }
    .currency = Nome da sua moeda
    .rate = Quanto vale um dólar dos EUA
    .local = moeda local
next-action = Próxima ação
    .treat = Tratar
    .treat-and-survey = Tratar e inquirir
    .survey = Inquirir
    .later-survey = Inquérito mais tarde
    .surveillance = Vigilância
    .question = Responder a uma pergunta
    .nothing = Nada
validation = Segundo as regras, a validação só é possível a partir de { $earliest }.
    .not-endemic = Nenhum distrito é endémico, por isso não há nada a validar.
    .now = Todos os distritos endémicos passaram o TAS3, por isso o país pode pedir a validação quando houver cuidados para os doentes.
    .never = Este plano nunca leva à validação, porque deixa um distrito sem o tratamento de que precisa.
    .on-time = A validação é provável em { $earliest }, o primeiro ano que as regras permitem.
    .likely = A validação pode chegar em { $earliest } se todos os inquéritos passarem. O ano provável é { $likely }.
    .beyond = A validação pode chegar em { $earliest } se todos os inquéritos passarem, mas com este plano é pouco provável antes do fim de { $last }.
    .range = Há nove hipóteses em dez de que chegue entre { $first } e { $last }.
    .open-range = É improvável que chegue antes de { $first }, e pode chegar depois de { $last }.
validation-goal = A probabilidade de validação até { $goal } é de { $chance }.
    .impossible = As regras não permitem a validação até { $goal }.
validation-deciding = Os distritos que decidem o ano, e quando cada um terá passado o TAS3
    .names = O ano depende sobretudo de { $names }.
    .borrowed = Depende também de { $count ->
            [1] um distrito
            *[other] { $count } distritos
        } sem inquéritos, cujos números são emprestados.
validation-column = Coluna
    .never = Nunca
    .plan = Plano
    .district = Distrito
    .earliest = Mais cedo segundo as regras
    .likely = Ano provável
    .chance = Probabilidade até { $goal }
    .cost = Custo em 15 anos
    .hydrocele = Casos de hidrocelo
    .lymphoedema = Casos de linfedema
    .under-care = Em tratamento
    .facilities = Unidades de saúde
validation-plans = O ano de validação com cada plano
    .best = «{ $name }» é o que faz mais. Em média, antecipa a validação em cerca de { $years ->
            [1] um ano
           *[other] { $years } anos
        }.
    .alike = Nenhum outro plano antecipa claramente a validação.
    .chart = Probabilidade de todos os distritos terem passado o TAS3
    .up = Probabilidade no fim do ano
    .long = Custos e resultados em quinze anos
validation-assumed = Um país pode ser validado quando todos os distritos endémicos passaram o TAS3, pelo menos quatro anos após o TAS1, e há cuidados para os doentes. Os anos indicados são os do último TAS3. O dossiê e a sua análise levam mais tempo.
    .chances = O ano provável tem uma hipótese em duas, e o seu intervalo nove em dez. Cada inquérito faz-se logo que é devido, e um distrito que falha volta a tratar. As probabilidades contam com um erro comum a todos os distritos, mas previsões tão distantes não foram testadas em programas reais.
    .no-surveys = Sem as probabilidades do modelo, só se pode dar o ano mais cedo. Este supõe que todas as rondas são eficazes e todos os inquéritos passam.
    .unmodelled = O modelo não dá probabilidade para { $names }, pelo que se supõe que { $count ->
            [1] acaba
            *[other] acabam
        } tão cedo quanto as regras permitem.
validation-care = A validação também exige cuidados para os doentes. Os ficheiros declaram casos em { $count } de { $all } distritos endémicos: { EXACT($hydrocele) } de hidrocelo e { EXACT($lymphoedema) } de linfedema.
    .none = A validação também exige cuidados para os doentes. Estes ficheiros não declaram casos de hidrocelo ou de linfedema.
    .table = Casos e cuidados, tal como declarados
short-budget = Para { $years }, as regras exigem { $firm } de atividades firmes. Conte com cerca de { $contingent } a mais para as condicionais.
    .short = Faltam { $lacking } ao seu orçamento só para as atividades firmes.
    .tight = O seu orçamento paga as atividades firmes, mas faltam { $lacking } para o total esperado.
    .enough = O seu orçamento paga isso, e sobram { $left }.
    .more = O seu orçamento paga também uma estratégia reforçada em { $count ->
            [1] um distrito
            *[other] { $count } distritos
        }. Se for mantida, o ano provável de validação passa de { $before } para { $after }.
    .more-unchanged = O seu orçamento paga também uma estratégia reforçada em { $count ->
            [1] um distrito
            *[other] { $count } distritos
        }, mas o ano provável de validação continua a ser { $after }.
    .amount = Orçamento para { $years } (USD)
    .long = Um orçamento para quinze anos
short-budget-more = O que mais dinheiro anteciparia
    .help = Cada linha soma-se às anteriores, a começar pelo que mais rende para o seu custo. Os custos são os dos anos do orçamento, mas o ganho supõe que cada mudança se mantém até o distrito poder parar.
    .none = Nenhuma estratégia reforçada anteciparia claramente a validação, por isso é melhor gastar o resto em vigilância e em cuidados aos doentes.
short-budget-column = Coluna
    .required = O que as regras exigem
    .bought = dentro do seu orçamento
    .district = Distrito
    .change = Mudança
    .budget = Orçamento necessário
    .extra = Custo adicional
    .likely = Ano provável de validação
    .gain = Anos ganhos, em média
country-surveillance = Teste { EXACT($people) } adultos em { $villages ->
            [1] uma aldeia
            *[other] { EXACT($villages) } aldeias
        } de { $districts ->
            [1] um distrito
            *[other] { EXACT($districts) } distritos
        }, por cerca de { $cost }. Segundo o modelo, encontra-se assim uma aldeia ainda com 1% ou mais em cerca de { $found } desses distritos.
    .none = Não há nada a repartir. É preciso um distrito parado com inquéritos próprios, e testes que cheguem para uma aldeia.
    .table = Onde testar
    .help = Os testes vão para onde é mais provável encontrarem algo. Indique um número para os pôr no plano de trabalho, e escolha um distrito para ver o que significaria um resultado. A OMS pede pelo menos dois métodos de vigilância, e um inquérito dirigido como este é apenas um.
surveillance-column = Coluna
    .district = Distrito
    .villages = Aldeias
    .people = Adultos
    .cost = Custo
    .finding = Probabilidade de encontrar uma aldeia com 1% ou mais
    .false-alarm = Probabilidade de falso alarme
    .alarm-is-right = Probabilidade de um alarme estar certo
country-choice = Escolha
    .year = Primeiro ano dos planos
    .plan = Plano
    .vector = Mosquito
    .treated-until = O tratamento continuou como antes até
    .co-endemic = Outra doença
    .short-budget = Orçamento dos próximos anos (USD)
    .budget-years = Anos que o orçamento cobre
    .budget = Orçamento para quinze anos (USD)
    .aim = O que esse orçamento deve obter
    .goal = Ano pretendido para a validação
    .high-risk = Um risco é alto a partir de
    .per-treatment = Custo de um tratamento (USD)
    .per-pre-tas = Custo de um pré-TAS (USD)
    .per-tas = Custo de um TAS (USD)
    .per-test = Do qual cada teste rápido (USD)
    .growth = Crescimento anual da população
    .buffer = Margem na encomenda
    .before-tas2 = Anos entre o TAS1 e o TAS2
    .before-tas3 = Anos entre o TAS2 e o TAS3
    .surveillance = Adultos a testar em todo o país
    .stock = Em stock
    .exception = Exceção
    .never-treated = Nunca tratados
    .unit = Unidade de avaliação
    .stage = Fase corrigida
    .population = População corrigida
    .requiring = Número corrigido de pessoas a tratar
    .removed = Inquéritos retirados
    .added = Inquéritos acrescentados
    .rounds = Anos cujas rondas foram corrigidas
    .survey = { $year }: { EXACT($positive) } em { EXACT($examined) }
    .parasite = Parasita
    .survey-set = Regras dos inquéritos
    .match = Associado à mão a
