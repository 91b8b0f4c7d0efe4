# Machine translation of ../en/form.ftl.

form-title = Descreva o seu distrito num minuto
form-group = Grupo
    .first = Primeiro inquérito
    .treatment = Tratamento anual
    .latest = Último inquérito
    .district = O distrito
    .place = O que se transmite aqui
    .other = Outro inquérito
form-label = Campo
    .FirstYear = Ano
    .FirstTest = Tipo
    .FirstResult = Positivos
    .TreatedYears = Anos tratados
    .Drug = Medicamento
    .Coverage = Cobertura (% de todos)
    .LatestYear = Ano
    .LatestTest = Tipo
    .LatestResult = Positivos
    .NeverTreated = Adultos nunca tratados
    .Population = População
    .Vector = Mosquito
    .Parasite = Parasita
    .CoEndemic = Outra doença aqui
form-example = Exemplo
    .FirstYear = ex. 2001
    .FirstResult = ex. 25%
    .TreatedYears = ex. 2004-2018 DA, 2019-2025 IDA
    .Coverage = ex. 75%
    .LatestYear = ex. 2024
    .LatestResult = ex. 4 de 300
    .NeverTreated = ex. 1 em 10
    .Population = se souber
form-drug = Medicamento
    .IA = IA
    .DA = DA
    .IDA = IDA
    .ALB = Albendazol
form-rounds =
    { $rounds ->
        [1] Lido como uma ronda, em { $first }.
       *[other] Lido como { $rounds } rondas, de { $first } a { $last }.
    }
    .with-gaps = Lido como { $rounds } rondas, de { $first } a { $last }, sem ronda em { $gaps }.
    .period = { $rounds } de { $drug } ({ $years })
    .drugs = Ou seja, { $periods }.
form-problem = Problema
    .no-survey = Indique pelo menos um inquérito.
    .out-of-order = O último inquérito não pode ser anterior ao primeiro.
    .year = Indique o ano do inquérito, de { $first } a { $last }.
    .result = Escreva o resultado com o sinal %, como 3%, ou em números, como 9 de 310.
    .years = Escreva os anos assim: 2005-2024 exceto 2012, 2020. Têm de ser de { $first } a { $last }, e cada exceção tem de ser um deles.
    .coverage = Escreva a cobertura como uma só percentagem, até 100, como 70%.
    .never-treated = Escreva a fração de nunca tratados assim: 15%, ou 1 em 6. Não pode passar de 99%.
    .population = Escreva a população como um número inteiro, de 100 a 2000 milhões.
    .periods = Dê a cada período o seu medicamento, com vírgulas entre eles: 2004-2018 DA, 2019-2025 IDA 80% exceto 2020. Os medicamentos são IA, DA, IDA, ALB, DEC, DEC+IVM e sal DEC. Os anos vão de { $first } a { $last }, e nenhum pode estar em dois períodos.
    .test = Este teste não serve para o parasita. O antigénio é para W. bancrofti, e os anticorpos para Brugia.
form-makes-new = Isto cria um novo distrito. O que está aberto fica como está.
form-submit = Comparar planos
form-assumes = Escreva os anos falhados como «exceto 2012, 2020». Dê uma linha a cada local. «Agregado» é um inquérito de várias aldeias. O EMS e o IIS (inquérito de impacto da IDA) testam adultos: conte os que têm mf, entre todos os testados. Supõe-se que as mf são contadas em 60 µl de sangue. Caso contrário, use uma tabela abaixo.

kept-list = Distritos neste dispositivo
kept-unnamed = Distrito { $number }
kept-new = Um novo distrito
kept-add = Novo
kept-from-files = Outro dos seus ficheiros
kept-help = Fica só neste dispositivo. Guardar cria um ficheiro.
kept-forget = Esquecer…
    .title = Esquecer registos
    .help = Isto remove registos deste dispositivo e não pode ser desfeito. Os ficheiros que escolheu ou guardou não mudam. Um ficheiro de vários distritos fica aqui até esquecer tudo.
    .one = Esquecer este distrito
    .all = Esquecer tudo
storage = Armazenamento
    .blocked = Este navegador não deixa a página guardar nada, por isso os seus registos perdem-se ao fechar ou recarregar. Use Guardar para os ter num ficheiro.
    .full = O armazenamento deste navegador está cheio, por isso as últimas alterações perdem-se ao fechar ou recarregar. Use Guardar para as ter num ficheiro, ou esqueça um distrito.
    .file = Não há espaço para guardar os seus ficheiros. Para juntar outro distrito depois de recarregar, escolha-os de novo.
    .unreadable = Não é possível ler { $count ->
            [1] um distrito
            *[other] { $count } distritos
        } deste dispositivo, talvez por causa de uma versão mais recente. Nada foi removido.
records-damaged = Os seus registos estão danificados ({ $reason }).
records-newer = Os seus registos foram guardados por uma versão mais recente do LF Explorer.
records-too-many = Há demasiados registos para um só ficheiro. Em Distrito, guarde cada tabela como CSV.
kept-from-country = Um distrito do seu país
form-add-survey = Acrescentar um inquérito
form-site = Local { $number }
form-survey = Inquérito
    .mf = Local: mf
    .antigen = Local: antigénio
    .pooled-mf = Agregado: mf
    .pooled-antigen = Agregado: antigénio
    .ems = Local EMS: mf
    .tas1 = TAS1: antigénio
    .antibody-tas1 = TAS1: anticorpos
    .iis1 = IIS1: mf
    .tas2 = TAS2: antigénio
    .antibody-tas2 = TAS2: anticorpos
    .iis2 = IIS2: mf
    .tas3 = TAS3: antigénio
    .antibody-tas3 = TAS3: anticorpos
    .iis3 = IIS3: mf
