# Machine translation of ../en/problems.ftl.

in-place = { $place }: { $message }

problem-too-large = O ficheiro excede o limite de { $megabytes } MB.
problem-empty = O ficheiro está vazio.
problem-not-text = Isto não é um ficheiro de texto em UTF-8 ou UTF-16. Se o editou, volte a guardá-lo como UTF-8.
problem-not-json = Isto não é um cenário: deixa de ser JSON válido na linha { $line }, coluna { $column }.
problem-cut-short = O cenário está cortado: falta-lhe o fim.
problem-newer-version = Este cenário está na versão { $found } do formato, de um LF Explorer mais recente. Este lê a versão 1.
problem-missing = Este campo é obrigatório, mas está em falta.
problem-repeated-key = «{ $key }» aparece duas vezes no mesmo objeto, a segunda na linha { $line }.
problem-unknown-key = Este campo não existe. O mais parecido é «{ $nearest }».
problem-expected-object = Esperava-se um objeto entre chavetas, mas encontrou-se { $found }.
problem-expected-list = Esperava-se uma lista entre parênteses retos, mas encontrou-se { $found }.
problem-expected-text = Esperava-se texto entre aspas, mas encontrou-se { $found }.
problem-expected-yes-or-no = Esperava-se true ou false, mas encontrou-se { $found }.
problem-unknown-name = { $found } não é permitido. Use um destes: { $allowed }.
problem-out-of-range = O valor de «{ $label }» tem de ser { $allowed }, e não { $found }.
problem-too-many-entries = Há demasiadas entradas: o limite é { $most }.
problem-no-strategies = É precisa pelo menos uma estratégia.
problem-bad-name = Um nome tem de ter uma só linha, com 1 a { $longest } caracteres.
problem-repeated-name = Duas estratégias chamam-se «{ $name }». Cada uma precisa de um nome diferente.
problem-ratio-and-baseline = Indique vector_host_ratio ou baseline_mf_prevalence, mas não ambos: um determina o outro.
problem-two-rounds-at-once = «{ $strategy }» tem duas rondas no mês { $month } após a linha de base. Só pode haver uma ronda por mês.
problem-round-inside-open-end = «{ $strategy }» repete a última série de rondas até os inquéritos mandarem parar, por isso não pode ter também uma ronda no mês { $month } após a linha de base.
problem-two-changes-at-once = Há duas mudanças no mês { $month } após a linha de base. Só pode vigorar um nível de cada vez.
problem-starts-inside-history = «{ $strategy }» começa antes do fim do histórico. Só pode começar a partir do mês { $month } após a linha de base.
problem-correlation-needs-scheme = Uma correlação exige o esquema beta ou probit.
problem-alternating-needs-scheme = Uma proporção que vem em rondas alternadas exige o esquema four_groups.
problem-too-many-never-treated = «{ $strategy }» não pode tratar { PERCENT($coverage) } das pessoas com idade suficiente se { PERCENT($never_treated) } nunca são tratadas. Reduza um dos dois valores.
problem-groups-do-not-fit = Com a cobertura de «{ $strategy }», no máximo { PERCENT($most) } podem vir ronda sim, ronda não.
problem-nothing-to-stop = «{ $strategy }» não tem rondas, por isso os inquéritos nada têm para parar.
problem-tas-ages-reversed = A idade mínima no TAS não pode ser superior à máxima.
problem-cut-off-too-high = O valor crítico do TAS tem de ser inferior ao número de crianças testadas.
problem-same-lever-twice = Escolha dois fatores diferentes.
problem-goal-outside-run = O ano da meta tem de ser um dos anos simulados: de { $first } a { $last }.
problem-history-fills-run = O histórico ocupa todos os anos mostrados, sem deixar nenhum para as estratégias. Mostre mais anos.
problem-no-such-strategy = Não há nenhuma estratégia chamada «{ $name }». O cenário tem: { $names }.
problem-does-not-persist = A infeção não persiste neste contexto: com { FIGURE($ratio) } mosquitos por pessoa, extingue-se sem tratamento em quase todas as comunidades. Aumente V:H, reduza k ou indique antes uma prevalência inicial.
problem-above-ceiling = Com este k, são picadas tão poucas pessoas que a prevalência não passa de cerca de { PERCENT($ceiling) }, por mais mosquitos que haja. Aumente k para { FIGURE($k) } ou mais.
problem-above-every-ceiling = Nenhum k dá uma prevalência inicial tão alta neste contexto. Reduza-a, ou examine pessoas mais velhas ou mais sangue.
problem-baseline-unreachable = Aqui, nenhum V:H dá comunidades endémicas com uma prevalência média de mf de { PERCENT($wanted) }; a procura terminou em { PERCENT($nearest) }. Tente uma prevalência inicial mais alta, uma comunidade maior ou menos infeções importadas.
problem-rounds-asked = O inquérito tem de abranger 2 a { $most } rondas, com uma contagem para cada resposta, de «nenhuma» em diante.
problem-no-answers = Indique quantas pessoas deram cada resposta. Nenhuma contagem pode ser negativa.
problem-all-answered-alike = Todos participaram em todas as rondas, ou ninguém participou em nenhuma, por isso não há nada a estimar.

cannot-read = Não é possível ler o ficheiro: { $reason }
