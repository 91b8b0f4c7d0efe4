# Machine translation of ../en/programme.ftl.

surveyed-range = inquéritos
rounds-attended = Com { PERCENT($coverage) } de cobertura, { PERCENT($never) } dos elegíveis faltam a todas as { $rounds } rondas
rounds-taken = Rondas recebidas
section-missed = Quem falta, em detalhe
whose-adherence = Quem lhe falta
    .help = Quem falta depende do lugar, e define-se em «Mais sobre o contexto». Só dê a uma estratégia a sua própria participação se ela mudar quem aparece.
    .shared = Como no contexto
    .own = A sua própria participação
own-past = Neste ficheiro, no passado faltam outras pessoas que não as definidas acima.
    .share = Usar também no passado

section-answers = Estimar com um inquérito
rounds-asked = Rondas em causa
    .help = Perguntou-se às pessoas em quantas destas rondas tomaram os medicamentos. Escreva abaixo quantas deram cada resposta.
took-rounds =
    { $rounds ->
        [0] Nenhuma ronda
        [1] 1 ronda
       *[other] { $rounds } rondas
    }
answers-title = Proporção de cada resposta
answers-observed = O seu inquérito
answers-fitted = Ajuste
apply-estimate = Usar: a cobertura nesta estratégia, e quem falta em todas

section-toys = Porque importa: exemplos simples
toy-introduction = Estas infeções simples não são FL. Com a mesma cobertura, resta mais infeção quando são as mesmas pessoas a ficar por tratar todos os anos.
toy = Infeção
    .help = De Dyson e outros (2017). Na última, metade das pessoas infeta-se três vezes mais depressa, e uma das metades é tratada com o triplo da frequência.
    .sis = Curável (SIS), muito contágio
    .weak-sis = Curável (SIS), pouco contágio
    .helminth = Vermes
    .helminth-rounded-down = Vermes, arredond. para baixo
    .linked-to-risk = Tratamento ligado ao risco
toy-title = Pessoas infetadas
toy-years = Anos de tratamento
toy-series = Participação
    .strategy = Como definido aqui
    .random = Ao acaso
    .systematic = Sempre os mesmos
    .most-exposed-treated = Mais expostos, mais tratados
    .most-exposed-missed = Mais expostos, menos tratados

section-history = Tratamento e redes no passado
past-drug-changed = Os anos passados que foram pré-preenchidos usam agora { $drug }, que é seguro aqui.
section-calendar = Ronda a ronda e campanhas de redes
section-migration = Visitantes de distrito não tratado
section-larval = Controlo larvar
calendar = Calendário
    .year = Ano
    .rounds = Rondas
    .coverage = Cobertura
    .drug = Fármaco
calendar-open-ended = A última série de rondas iguais, abaixo, continua até os inquéritos mandarem parar.
round-count = Rondas em { $year }
    .n0 = 0
    .n1 = 1
    .n2 = 2
    .n3 = 3
    .n4 = 4
    .n5 = 5
    .n6 = 6
    .n7 = 7
    .n8 = 8
    .n9 = 9
    .n10 = 10
    .n11 = 11
    .n12 = 12
round-coverage = Proporção tratada na ronda { $round } de { $year }
round-drug = Regime na ronda { $round } de { $year }
change-from = Desde
net-changes = Uso de redes
    .add = Iniciar/terminar campanha de redes
    .year = Ano da mudança { $number } nas redes
    .level = Uso de redes após a mudança { $number }
    .remove = Remover a mudança { $number } nas redes
larval-changes = Controlo larvar
    .add = Iniciar/terminar controlo larvar
    .year = Ano da mudança { $number } no controlo larvar
    .level = Mosquitos eliminados após a mudança { $number }
    .remove = Remover a mudança { $number } no controlo larvar

section-stopping = Quando parar
stop-mda = Parar a AMM
    .help = Com inquéritos, as rondas continuam até haver aprovação num pré-TAS e num primeiro inquérito de avaliação da transmissão (TAS). Seguem-se mais dois TAS, e qualquer reprovação traz mais rondas.
    .fixed = Após os anos fixados
    .surveys = Segundo os inquéritos
section-rules = Regras dos inquéritos
tas-design = Tamanho do TAS
    .help = A tabela da OMS fixa a amostra, o limite e o efeito do desenho a partir do número de crianças.
    .given = Como indicado abaixo
    .by_population = Da tabela da OMS
section-outreach = Alcançar os nunca tratados
outreach-year = A partir do ano
    .help = Antes deste ano, as rondas falham as mesmas pessoas que antes.
rules-caveat = A OMS publicou em 2025 uma segunda edição do seu manual, que não pudemos consultar. Se o seu programa a segue, introduza aqui essas regras.
rules-edition = Nome e data das suas regras
rules-reset = Repor as regras de 2011

section-by-age = Prevalência por idade
moment = Quando
    .baseline = No início
    .stop = Ao parar a AMM
    .end = No fim
by-age = Prevalência por idade
    .baseline = Antes de qualquer tratamento
    .tas = «{ $name }», na primeira aprovação num TAS
    .last-round = «{ $name }», um ano após a última ronda
    .end = «{ $name }», no fim
    .never = «{ $name }» não tem última ronda nos anos mostrados
    .help = Um TAS só testa crianças pequenas, por isso pode ser aprovado enquanto os adultos ainda têm mf. O modelo deu menos antigénio do que os inquéritos encontraram no Quénia.
ages-from = { $youngest }+

section-costs = População e custos unitários
costs-caveat = Os valores predefinidos são de anos diferentes e não estão ajustados à inflação. Use os seus sempre que puder.
section-cost-chance = Custo e probabilidade de êxito
cost-chart = Probabilidade de ficar abaixo de 1% a partir de { $year }
cost-axis = Custo em USD
bills-caption = Quantidades médias para o distrito daqui em diante, cada uma com o seu custo.

your-goal = A sua meta
lever-across = Colunas
    .help = O que muda de coluna para coluna.
lever-up = Linhas
    .help = O que muda de linha para linha.
base-strategy = A partir de
    .help = Tudo o resto é como em «{ $name }».
search-mapping = A testar todos os planos do mapa…
search-confirming = A verificar os planos mais baratos com novas simulações…
map = Probabilidade de atingir a meta
    .help = Cada número é a probabilidade de um plano, em percentagem. A linha laranja delimita os planos que atingem a sua meta, e ★ marca o mais barato que se confirmou num novo teste.
    .click = Clique num plano para o juntar à comparação.
tile = { $plan }: probabilidade de { $chance }, por { $cost }. Juntar à comparação.
tile-waiting = { $plan }: ainda por testar
tile-impossible = { $plan }: impossível com a participação desta estratégia
recommended = Os planos mais baratos que atingem a meta
recommended-plan-certain = { $plan }, por { $cost }.
recommended-plan = { $plan }, por { $cost }. Teve sucesso em { $chance } ({ $interval }) de { $replicates } novas simulações.
nearest-plan = O plano que mais se aproxima
    .advice = Para fazer melhor, experimente um ano mais tardio, ou mude o que as linhas e as colunas do mapa mostram.
    .never-treated = Mais rondas não ajudam os { PERCENT($share) } de pessoas que nunca são tratadas. Para fazer melhor, parta de uma estratégia que tenha redes ou que chegue a essas pessoas.
add-plan = Juntar à comparação
plan-added = Juntou-se «{ $name }» à comparação.
endemic-chart = Prevalência de mf sem tratamento
    .k = k = { FIGURE($k) }
    .own-k = k = { FIGURE($k) } (o seu)
    .help = À esquerda do início de uma curva, a infeção extingue-se, a menos que venha de fora. Quanto mais perto desse limiar estiver o seu contexto, mais efeito pode ter o controlo vetorial.
section-adult-surveys = Inquéritos a adultos
antigen-first = Testar primeiro o antigénio, e colher sangue noturno só aos positivos
