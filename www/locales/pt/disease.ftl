# Hydrocele and lymphoedema, in Compare and in the view Country.

disease-table = Novos casos entre { EXACT($people) } pessoas, de { $first } a { $last }. Os casos evitados são contados em relação a não dar mais rondas, e cada intervalo contém nove simulações em dez.
disease-column = Coluna
    .strategy = Estratégia
    .hydrocele = Novos hidrocelos
    .lymphoedema = Novos linfedemas
    .cases = Casos evitados
    .per-case = Custo por caso
    .dalys = DALY evitados
    .per-daly = Custo por DALY
disease-now = No início de { $year }, o modelo tem hidrocelo em { PERCENT($hydrocele) } dos homens e linfedema em { PERCENT($lymphoedema) } de todas as pessoas.
disease-running = A contar os novos casos…
disease-assumed = Pressupostos
    .onset = A probabilidade de doença cresce com todos os vermes adquiridos ao longo da vida. A doença começa de imediato e não tem cura, pelo que o tratamento evita casos novos e deixa os antigos como estão.
    .dalys = Um DALY é um ano de vida saudável perdido. Um ano com hidrocelo conta como { EXACT($hydrocele) } e um ano com linfedema como { EXACT($lymphoedema) }, pelo resto da vida. São os pesos da Carga Global de Doença. Os DALY e os custos que lhes correspondem são descontados a { PERCENT($discount) } por ano.
    .field = O modelo está ajustado a comunidades onde a doença foi procurada, pelo que tem mais do que os programas registam. Use estes números para comparar estratégias, e não para contar doentes.
    .brugia = A Brugia não causa hidrocelo. O seu linfedema é fixado em 0,26 casos por portador antes do tratamento.
problem-no-disease = O hidrocelo e o linfedema só são contados no TRANSFIL, e este cenário usa { $model }.
