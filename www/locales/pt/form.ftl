# Machine translation of ../en/form.ftl.

form-title = Descreva o seu distrito num minuto
form-group = Grupo
    .first = Primeiro inquérito
    .treatment = Tratamento anual
    .latest = Último inquérito
    .district = O distrito
form-label = Campo
    .FirstYear = Ano
    .FirstTest = Teste
    .FirstResult = Positivos
    .TreatedYears = Anos tratados
    .Drug = Medicamento
    .Coverage = Cobertura (% de todos)
    .LatestYear = Ano
    .LatestTest = Teste
    .LatestResult = Positivos
    .NeverTreated = Adultos nunca tratados
    .Population = População
    .Vector = Mosquito
form-example = Exemplo
    .FirstYear = ex. 2001
    .FirstResult = ex. 25%
    .TreatedYears = ex. 2005-2024 exceto 2012, 2020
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
form-problem = Problema
    .no-survey = Indique pelo menos um inquérito.
    .out-of-order = O último inquérito não pode ser anterior ao primeiro.
    .year = Indique o ano do inquérito, de { $first } a { $last }.
    .result = Escreva o resultado com o sinal %, como 3%, ou em números, como 9 de 310.
    .years = Escreva os anos assim: 2005-2024 exceto 2012, 2020. Têm de ser de { $first } a { $last }, e cada exceção tem de ser um deles.
    .coverage = Escreva a cobertura como uma só percentagem, até 100, como 70%.
    .never-treated = Escreva a fração de nunca tratados assim: 15%, ou 1 em 6. Não pode passar de 99%.
    .population = Escreva a população como um número inteiro, de 100 a 2000 milhões.
form-makes-new = Isto cria um novo distrito. O que está aberto fica como está.
form-submit = Comparar planos
form-assumes = Cada inquérito vale por um local, com as mf contadas em 60 µl de sangue. Caso contrário, use uma tabela abaixo.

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
    .unreadable = Distritos ilegíveis neste dispositivo: { $count }. Podem ser de uma versão mais recente, e ficaram como estão.
records-damaged = Os seus registos estão danificados ({ $reason }).
records-newer = Os seus registos foram guardados por uma versão mais recente do LF Explorer.
records-too-many = Há demasiados registos para um só ficheiro. Em Dados, guarde cada tabela em CSV.
kept-from-country = Um distrito do seu país
