# Shared by the parts of the page that are downloaded on demand, and not needed for the first chart
assumptions = O que o modelo supõe
    .model = O modelo é o TRANSFIL (Irvine e outros, 2015, Parasites & Vectors 8: 547). Segue os vermes de cada pessoa, mês a mês.
    .field = A sua biologia de campo foi calibrada com inquéritos de programas africanos e ensaios clínicos. Algumas pessoas são muito mais picadas do que outras, as crianças são menos picadas, e algumas pessoas com vermes nunca têm mf.
    .field-drugs = Uma dose mata alguns vermes e esteriliza outros, que continuam a produzir antigénio. Atua muito melhor numas pessoas do que noutras.
    .field-nets = As redes protegem menos do que o uso declarado sugere, e continuam em uso após a última ronda.
    .villages = As aldeias diferem nos mosquitos e na fração de nunca tratados. Parte da infeção vem de fora.
    .fitted = As faixas e as probabilidades incluem o acaso e a incerteza do ajuste, mas não um erro do modelo.
    .community = Cada comunidade tem um tamanho estável e tem FL há um século. Ninguém entra nem sai, a menos que acrescente infeções importadas ou visitantes.
    .bites = Algumas pessoas são muito mais picadas do que outras, toda a vida. As crianças são menos picadas até aos 9 anos. Ninguém fica imune.
    .drugs = Os medicamentos têm sempre a mesma eficácia, e quem fica por tratar é puro acaso, salvo se indicar o contrário. Tal como publicado, um verme isolado nunca sobrevive a uma dose, o que favorece os medicamentos; pode mudar isto em «Modelo e simulação».
    .nets = As redes mantêm todo o seu efeito e continuam em uso após a última ronda.
    .uncertainty = As faixas e as probabilidades mostram o acaso entre comunidades. Não mostram as dúvidas sobre o modelo ou sobre os seus dados, que podem pesar mais.
    .epifil = O modelo é o EPIFIL (Norman e outros, 2000, Epidemiology and Infection 124: 529). Segue o número médio de vermes por idade, com imunidade. Não tem acaso, e a infeção nunca se extingue de todo.
    .lymfasim = O modelo é o LYMFASIM (como em Rajaonarifara e outros, 2024, Infection, Genetics and Evolution 120: 105589). Segue cada verme de cada pessoa, com nascimentos e mortes, e sem imunidade.
    .malaria-lf = O modelo é o de Stone e outros (2014, PLoS Neglected Tropical Diseases 8: e3393). A malária e a FL partilham uma população de mosquitos. Não tem medicamentos, idades nem acaso.
    .privacy = Tudo é calculado no seu próprio aparelho, e nada é enviado para fora dele.
records-apart = Estes registos vieram com a página, por isso as suas alterações só duram até a fechar. Guardar cria um ficheiro com elas.
passing-pre-tas = Probabilidade de passar no pré-TAS
    .help = A probabilidade de um pré-TAS passar no início de cada ano: { $sites } aldeias, { $people } pessoas em cada, todas abaixo de { PERCENT($threshold) } { $test ->
            [mf] de mf
           *[antigen] de antigénio
        }.
    .either = Probabilidade de passar no pré-TAS ou no EMS
passing-tas = Probabilidade de passar no TAS
    .help = A probabilidade de um TAS passar no início de cada ano: no máximo { $most } positivos em { EXACT($children) } crianças.
    .either = Probabilidade de passar no TAS ou no inquérito de impacto
lever-at = Fator
    .coverage = { PERCENT($level) } de cobertura
    .rounds =
        { $level ->
            [1] { $level } ronda
           *[other] { $level } rondas
        }
    .frequency =
        { $level ->
            [0.5] uma ronda a cada 2 anos
            [1] uma ronda por ano
           *[other] { $level } rondas por ano
        }
    .nets = { PERCENT($level) } de uso de redes
verdict-found = Para { PERCENT($wanted) } de probabilidade de manter a infeção abaixo de 1% desde { $year }, o plano mais barato do mapa é { $plan }, por { $cost }.
verdict-none = Nenhum plano deste mapa dá { PERCENT($wanted) } de probabilidade de manter a infeção abaixo de 1% desde { $year }. O mais próximo é { $plan }, com { $chance }.
verdict-impossible = Nenhum destes planos é viável com a participação desta estratégia. Tente outros fatores ou outra estratégia.
passing-ems = Probabilidade de passar no EMS
    .help = A probabilidade de um inquérito de monitorização epidemiológica (EMS) passar no início de cada ano: { $sites } aldeias, { $people } adultos em cada uma, e todas abaixo de { PERCENT($threshold) } de mf.
passing-iis = Probabilidade de passar no inquérito de impacto da IDA
    .help = A probabilidade de um inquérito de impacto da IDA (IIS) passar no início de cada ano: no máximo { $most } com mf em { EXACT($children) } adultos.
passing-survey = Inquérito
    .pre-tas = pré-TAS
    .tas = TAS
    .ems = EMS
    .iis = IIS
background = Contexto
    .mf = mf
    .antigen = antigénio
    .place = O local tem mosquitos { $vector }, e { PERCENT($share) } dos habitantes têm mf antes de qualquer tratamento.
    .before = Em { $year }, antes do tratamento, { $sites ->
            [1] um inquérito encontrou { $test } em
            *[other] os inquéritos encontraram { $test } em até
        } { PERCENT($share) } das pessoas.
    .rounds = Houve { $rounds ->
            [1] uma ronda de tratamento, em { $first }
            *[other] { $rounds } rondas de tratamento, de { $first } a { $last }
        }.
    .untreated = Não há tratamento registado.
    .latest = Em { $year }, { $sites ->
            [1] um inquérito encontrou { $test } em { PERCENT($share) }
            *[other] o pior de { $sites } locais tinha { $test } em { PERCENT($share) }
        } das pessoas, para um limite de { PERCENT($limit) }.
    .tas = Em { $year }, o inquérito a todo o distrito encontrou { EXACT($positive) } { $positive ->
            [1] positivo
            *[other] positivos
        } em { EXACT($examined) }.
district-heading = Título
    .why = Porque está nesta situação
    .proposal = O que se propõe
    .outlook = O que esperar
handout-source = Fonte: LF Explorer, com { $model }. São projeções, e não substituem os inquéritos.
    .records = Fonte: registos do programa, regras da OMS e modelo do LF Explorer (TRANSFIL). As projeções não substituem os inquéritos.
