# Hydrocele and lymphoedema, in Compare and in the view Country.

disease-table = Nouveaux cas parmi { EXACT($people) } personnes, de { $first } à { $last }. Les cas évités sont comptés par rapport à l’arrêt des tournées, et chaque intervalle contient neuf simulations sur dix.
disease-column = Colonne
    .strategy = Stratégie
    .hydrocele = Nouvelles hydrocèles
    .lymphoedema = Nouveaux lymphœdèmes
    .cases = Cas évités
    .per-case = Coût par cas
    .dalys = AVCI évitées
    .per-daly = Coût par AVCI
disease-now = Au début de { $year }, le modèle compte une hydrocèle chez { PERCENT($hydrocele) } des hommes et un lymphœdème chez { PERCENT($lymphoedema) } de la population.
disease-running = Décompte des nouveaux cas…
disease-assumed = Hypothèses
    .onset = Le risque de maladie augmente avec tous les vers acquis au cours de la vie. La maladie commence aussitôt et ne guérit pas : le traitement évite de nouveaux cas, sans rien changer aux anciens.
    .dalys = Une AVCI est une année de vie en bonne santé perdue. Une année avec une hydrocèle en compte { EXACT($hydrocele) } et une année avec un lymphœdème { EXACT($lymphoedema) }, jusqu’à la fin de la vie. Ce sont les pondérations de la charge mondiale de morbidité. Les AVCI et les coûts qui leur sont rapportés sont actualisés de { PERCENT($discount) } par an.
    .field = Le modèle est réglé sur des communautés où la maladie a été recherchée : il en compte donc plus que les programmes n’en déclarent. Utilisez ces chiffres pour comparer des stratégies, et non pour compter des patients.
    .brugia = Brugia ne cause pas d’hydrocèle. Son lymphœdème est fixé à 0,26 cas par porteur avant traitement.
problem-no-disease = L’hydrocèle et le lymphœdème ne sont comptés que dans TRANSFIL, et ce scénario utilise { $model }.
