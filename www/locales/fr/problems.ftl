# Machine translation of ../en/problems.ftl.

in-place = { $place } : { $message }

problem-too-large = Le fichier dépasse la limite de { $megabytes } Mo.
problem-empty = Le fichier est vide.
problem-not-text = Ce n’est pas un fichier texte en UTF-8 ou UTF-16. Si vous l’avez modifié, réenregistrez-le en UTF-8.
problem-not-json = Ce n’est pas un scénario : le JSON n’est plus valide à la ligne { $line }, colonne { $column }.
problem-cut-short = Le scénario est tronqué : il en manque la fin.
problem-newer-version = Ce scénario est en version { $found } du format, issue d’un LF Explorer plus récent. Celui-ci lit la version 1.
problem-missing = Ce champ obligatoire est absent.
problem-repeated-key = « { $key } » figure deux fois dans un même objet, la seconde à la ligne { $line }.
problem-unknown-key = Ce champ n’existe pas. Le plus proche est « { $nearest } ».
problem-expected-object = Il faut un objet entre accolades, et non { $found }.
problem-expected-list = Il faut une liste entre crochets, et non { $found }.
problem-expected-text = Il faut un texte entre guillemets, et non { $found }.
problem-expected-yes-or-no = Il faut true ou false, et non { $found }.
problem-unknown-name = La valeur { $found } n’est pas permise. Choisissez parmi : { $allowed }.
problem-out-of-range = { $label } : la valeur doit être { $allowed }, et non { $found }.
problem-too-many-entries = Il y a trop d’éléments : la limite est de { $most }.
problem-no-strategies = Il faut au moins une stratégie.
problem-bad-name = Un nom doit tenir sur une ligne de 1 à { $longest } caractères.
problem-repeated-name = Deux stratégies s’appellent « { $name } ». Chacune doit avoir son propre nom.
problem-ratio-and-baseline = Indiquez vector_host_ratio ou baseline_mf_prevalence, mais pas les deux : chacun détermine l’autre.
problem-two-rounds-at-once = « { $strategy } » a deux tournées au mois { $month } après l’enquête initiale. Une seule tournée est possible par mois.
problem-round-inside-open-end = « { $strategy } » répète sa dernière série de tournées jusqu’à ce que les enquêtes permettent l’arrêt, et ne peut donc pas avoir aussi une tournée au mois { $month } après l’enquête initiale.
problem-two-changes-at-once = Deux changements tombent au mois { $month } après l’enquête initiale. Un seul niveau peut s’appliquer à la fois.
problem-starts-inside-history = « { $strategy } » commence avant la fin de l’historique. Son début est possible au plus tôt au mois { $month } après l’enquête initiale.
problem-correlation-needs-scheme = Une corrélation exige le schéma beta ou probit.
problem-alternating-needs-scheme = Une part venant une fois sur deux exige le schéma four_groups.
problem-too-many-never-treated = « { $strategy } » ne peut pas traiter { PERCENT($coverage) } des personnes en âge de l’être si { PERCENT($never_treated) } ne sont jamais traitées. Baissez l’une des deux valeurs.
problem-groups-do-not-fit = Avec la couverture de « { $strategy } », au plus { PERCENT($most) } des personnes peuvent venir une fois sur deux.
problem-nothing-to-stop = « { $strategy } » n’a aucune tournée : les enquêtes n’ont donc rien à arrêter.
problem-tas-ages-reversed = L’âge minimal d’une TAS ne peut pas dépasser l’âge maximal.
problem-cut-off-too-high = Le seuil critique de la TAS doit être inférieur au nombre d’enfants testés.
problem-same-lever-twice = Choisissez deux leviers différents.
problem-goal-outside-run = L’année de l’objectif doit faire partie des années simulées : de { $first } à { $last }.
problem-history-fills-run = L’historique occupe toutes les années affichées et n’en laisse aucune aux stratégies. Affichez plus d’années.
problem-no-such-strategy = Aucune stratégie ne s’appelle « { $name } ». Le scénario contient : { $names }.
problem-does-not-persist = L’infection ne persiste pas dans ce contexte : avec { FIGURE($ratio) } moustiques par personne, elle s’éteint sans traitement dans presque toutes les communautés. Augmentez V:H, baissez k ou indiquez plutôt une prévalence initiale.
problem-above-ceiling = Avec ce k, trop peu de personnes sont piquées pour que la prévalence dépasse environ { PERCENT($ceiling) }, quel que soit le nombre de moustiques. Portez k à { FIGURE($k) } ou plus.
problem-above-every-ceiling = Aucun k ne donne une prévalence initiale aussi élevée dans ce contexte. Baissez-la, ou examinez des personnes plus âgées ou plus de sang.
problem-baseline-unreachable = Aucun V:H ne donne ici des communautés endémiques à { PERCENT($wanted) } de mf en moyenne ; la recherche s’est arrêtée à { PERCENT($nearest) }. Essayez une prévalence initiale plus élevée, une communauté plus grande ou moins d’infections importées.
problem-rounds-asked = L’enquête doit porter sur 2 à { $most } tournées, avec un effectif pour chaque réponse à partir de « aucune ».
problem-no-answers = Indiquez combien de personnes ont donné chaque réponse. Aucun effectif ne peut être négatif.
problem-all-answered-alike = Tout le monde a pris tous les traitements, ou personne n’en a pris : il n’y a rien à estimer.

cannot-read = Impossible de lire le fichier : { $reason }
