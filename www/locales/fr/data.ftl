# Machine translation of ../en/data.ftl.

problem-no-surveys = Il n’y a aucune enquête pour ajuster le modèle. Donnez au moins un résultat, avec le nombre d’examinés et de positifs. Des numérations individuelles suffisent si elles incluent les personnes sans mf.
problem-no-positives = Personne n’est positif dans les enquêtes servant à l’ajustement : elles ne disent donc pas la force de la transmission. Ajoutez une enquête d’avant le traitement.
problem-impossible-survey = Une enquête de { $year } est impossible : elle a plus de positifs que d’examinés, des âges inversés, ou un volume de sang hors de la plage de 1 à 1 000 µl.
problem-impossible-count = Les numérations de mf datées de { $year } sont inutilisables : elles viennent après toutes les enquêtes et tournées, ou leur volume de sang est hors de la plage de 1 à 1 000 µl.
problem-records-too-long = Les données vont de { $first } à { $last }, ce qui dépasse la limite de { $most } ans. Vérifiez que les années sont écrites de la même façon dans les enquêtes et dans l’historique.
problem-too-many-rounds-in-year = L’historique compte plus de { $most } tournées en { $year }.
problem-nothing-fits = Le modèle n’a trouvé aucun contexte où l’infection persiste et où ces résultats sont possibles. Vérifiez les âges et les volumes de sang.

fit-finding-treated = Le modèle peut suivre ces enquêtes. Il estime la prévalence ({ $test }) à { PERCENT($baseline) } avant le traitement, et à { $about } début { $year }.
fit-finding-untreated = Le modèle peut reproduire ces enquêtes, avec une prévalence ({ $test }) stable de { PERCENT($baseline) } avant le traitement.
fit-finding-predicted =
    { $side ->
        [high] Ajusté à la seule première enquête, le modèle s’écarte des suivantes. L’écart moyen, en points de pourcentage, est de { EXACT($points) }. Dans l’ensemble, il prédit trop d’infection.
       *[low] Ajusté à la seule première enquête, le modèle s’écarte des suivantes. L’écart moyen, en points de pourcentage, est de { EXACT($points) }. Dans l’ensemble, il prédit trop peu d’infection.
    }
fit-finding-far-fetched = Pour expliquer ces enquêtes, le modèle exige avant traitement une prévalence ({ $test }) de { PERCENT($baseline) }, ce qui n’est guère crédible. Il est plus probable que les mêmes personnes soient manquées à chaque tournée, ou que la couverture soit surestimée. Ses projections sont donc trop optimistes.
fit-finding-bad = Le modèle s’ajuste mal à ces enquêtes : prenez ses projections avec une grande prudence.
fit-bad = Quel que soit le réglage, le modèle s’écarte des enquêtes plus que le hasard seul ne l’expliquerait. Vérifiez les volumes de sang et l’historique. Cela peut aussi venir de villages très différents, ou de médicaments plus ou moins efficaces que prévu.
fit-antigen-only = Faute de résultats de mf, l’ajustement utilise l’antigène, un indice bien moins sûr. Le modèle produit trop peu d’antigène pour ses mf : il va donc sans doute surestimer les mf. Sur les trois sites d’exemple, l’ajustement au seul antigène a donné 1,2 à 3,2 fois la prévalence des mf réellement observée. Une seule enquête sur sang nocturne aiderait beaucoup.
fit-k-loose = Ces données ne montrent pas si les piqûres sont également réparties (k) : toute valeur de { FIGURE($lower) } à { FIGURE($upper) } convient. Les projections portent cette incertitude, et leurs bandes sont donc larges. { $advice }
fit-k-advice = Conseil
    .without-counts = La numération des mf de chaque personne la réduirait le plus.
    .with-counts = Des numérations chez plus de personnes la réduiraient.
fit-counts-differ = Les numérations individuelles de mf ne se répartissent pas comme celles du modèle : k est donc moins sûr que son intervalle ne le suggère.
fit-no-baseline = La première enquête a eu lieu après le début du traitement ou des moustiquaires. Le niveau d’avant est déduit de l’historique : il n’est donc pas plus fiable que les chiffres de couverture.
fit-estimate = Meilleure estimation : { FIGURE($ratio) } moustiques par personne (V:H ; intervalle à 95 % de { FIGURE($least) } à { FIGURE($most) }), et k = { FIGURE($k) } (de { FIGURE($lower) } à { FIGURE($upper) }).
fit-goodness = L’écart entre le modèle et les enquêtes a un score de { FIGURE($deviance) }, là où le seul hasard donnerait environ { $freedom }. Si le modèle était juste, l’écart serait au moins aussi grand dans { $chance } des cas.
fit-untested = Il y a trop peu de résultats pour tester l’ajustement du modèle. Des résultats par âge, ou d’années plus récentes, le permettraient.
fit-widened = Les résultats sont plus dispersés que l’échantillonnage ne l’explique : la zone a donc été rendue environ { $factor } fois plus large.
fit-counts-test = Chez { EXACT($carriers) } personnes ayant des mf, les numérations diffèrent de celles du modèle d’une distance de Kolmogorov-Smirnov de { FIGURE($distance) }. Un modèle juste en différerait autant dans { $chance } des cas.
fit-prediction = Enquêtes suivantes dont l’intervalle touche la bande du modèle : { $met } sur { $surveys }. Ajustez à toutes les enquêtes avant de comparer des stratégies.
fit-near-threshold = Dans le modèle, ce contexte a tout juste assez de moustiques pour entretenir l’infection : peu de traitement suffit donc à y mettre fin. Si l’infection est en fait entretenue par les zones voisines, c’est trop optimiste.
fit-over-time = Au fil du temps
fit-by-age = Par âge, en { $year }
fit-by-age-pooled = Par âge, en { $year } (l’enquête ne donne pas de tranches d’âge)
fit-region = Contextes compatibles avec les données
fit-counts = Numérations chez les personnes ayant des mf
fit-counts-up = Part ayant ce nombre ou moins
fit-prevalence = Personnes positives ({ $test })
fit-model = Modèle
fit-model-band = Modèle (bande : 9 communautés sur 10)
fit-observed = Enquêtes, avec intervalles à 95 %
fit-held-back = Enquêtes suivantes, hors ajustement
fit-counted = Observé
fit-region-band = Contextes compatibles avec les enquêtes (95 %)
fit-best = Meilleure estimation
fit-surveys = Chaque enquête face au modèle
    .help = Les chiffres du modèle valent pour les mêmes âges et le même volume de sang que chaque enquête.
fit-column = Colonne
    .year = Année
    .test = Test
    .examined = Examinés
    .observed = Observé
    .model = Modèle
    .error = Modèle moins observé (points)
    .fitted = Dans l’ajustement
fit-assumptions = Hypothèses de l’ajustement
fit-statistics = Les estimations, et la qualité de l’ajustement

assumed-blood-volume = Quand le volume de sang n’est pas donné, il est supposé de { $volume } µl.
assumed-no-history = Aucun historique n’a été donné : on suppose qu’il n’y a eu ni traitement ni moustiquaires.
assumed-undated-surveys = Les enquêtes n’ont pas d’année : elles sont supposées dater de { $year }, avant le début de l’historique.
assumed-unknown-coverage = La couverture { $rounds ->
            [1] d’une tournée
            *[other] de { $rounds } tournées
        } est inconnue. Elle est fixée à { PERCENT($coverage) } : la moyenne des tournées connues ou, à défaut, le minimum de l’OMS.
assumed-coverage-capped = { $rounds ->
            [1] Une tournée dépasse
            *[other] { $rounds } tournées dépassent
        } 100 % de couverture, ce qui est lu comme toutes les personnes en âge d’être traitées.
assumed-missing-years = L’historique omet { $years ->
            [1] une année, comptée
            *[other] { $years } années, comptées
        } sans tournée.
assumed-coverage-of-total = La couverture est prise comme une part de la population totale.
assumed-coverage-of-eligible = La couverture est prise comme une part des personnes en âge de prendre le médicament.
assumed-earlier-rounds = { $rounds ->
            [1] Une tournée précède la première enquête, et a été simulée
            *[other] { $rounds } tournées précèdent la première enquête, et ont été simulées
        } d’abord.
assumed-prevalence-from-counts = Il n’y a pas d’enquête de mf : la prévalence est tirée des numérations individuelles.
assumed-always = L’infection était stable avant le début de l’historique. L’enquête d’une année a précédé la tournée de cette année. Seul le hasard a décidé qui n’était pas traité, et les personnes enquêtées sont représentatives du district.

data-invitation = Où en est votre district, sa prochaine enquête réussira-t-elle, et que faire ?
    .own = Vous pouvez fournir ses fichiers d’enquêtes et de traitement, ou prendre une minute pour
    .form = le décrire dans le formulaire.
    .situations = Ou partez d’une situation proche de la vôtre
data-privacy = Vos fichiers sont lus sur cet appareil, et ne sont jamais envoyés ailleurs.
data-records = Vos données
data-drop = Déposez ici un fichier CSV ou Excel, ou
data-choose = Choisir des fichiers
data-espen = Les fichiers ESPEN et les formulaires de l’OMS s’utilisent tels quels.
data-paste = Coller ou saisir un tableau
    .help = Incluez la ligne d’en-têtes.
    .read = Lire ce tableau
data-example = Enquêtes publiées
    .kirare = Kirare, Tanzanie
    .dokan-tofa = Dokan Tofa, Nigéria
    .giza = Gizeh, Égypte
data-credit = Enquêtes de terrain publiées, compilées par Smith, Michael et leurs collègues pour « Predicting lymphatic filariasis elimination in data-limited settings ».
data-rows =
    { $rows ->
        [0] rien encore
        [1] 1 ligne
       *[other] { EXACT($rows) } lignes
    }
data-type = Saisir
data-edit = Éditer
data-clear = Vider
data-template = Gabarit
data-action = { $action } : { $table }
data-first-only = Ajuster à la première enquête seulement, et tester sur les suivantes
data-in-use = Les données utilisées
data-fitting = Ajustement du modèle
data-compare = Comparer des stratégies pour ce district
data-source = le modèle ajusté à votre district
data-epifil = Un second avis sur les âges : EPIFIL
data-unchanged = Impossible de lire { $source }. { $reason } Rien n’a été modifié.
data-pasted = le tableau collé
data-different-places = Ces données désignent des lieux différents : { $places }. Elles sont ajustées comme un seul district ; videz donc tout tableau qui n’en fait pas partie.
data-undo = Annuler la dernière modification

data-check = Vérifiez ce qui a été lu : { $source }
data-sheet = Feuille
data-heading-row = Ligne d’en-têtes
data-no-heading-row = Aucune
data-choose-district = Choisir…
data-ignore = (non utilisée)
data-column-holds = La colonne { $column } contient
data-cell = Ligne { $row }, colonne { $column }
data-grid = Le tableau : corrigez une cellule, ou ce que contient une colonne
data-more-rows = Plus de lignes
data-earlier = Tournées que le fichier compte avant son premier rapport : { $rounds }. Qu’en savez-vous ?
    .rounds = Nombre de tournées menées
    .coverage = Leur couverture, en %
    .until = Année de la dernière
data-earlier-uncounted = Le fichier ne dit pas combien de tournées ont précédé son premier rapport. Qu’en savez-vous ?
data-read-as = Ce qui sera utilisé
data-use = Utiliser
data-replace = Remplacer mes données
data-add = Ajouter à mes données
data-as-new = Garder comme nouveau district
data-cancel = Annuler
data-reading = Lecture du fichier
data-every-row = { $column }, pour toutes les lignes
data-not-given = Non indiqué
data-is-lf = Il porte sur la FL : le lire
data-read-column-as = La lire comme « { $column } »
data-hidden-rows = Lignes masquées
    .use = Les lire
    .leave-out = Les écarter
data-sheet-as-written = telle quelle
data-sheet-rearranged = réorganisée
data-leave-column-out = L’écarter
assumed-no-nets = L’historique ne dit rien des moustiquaires : on suppose qu’il n’y en a pas. Avec des moustiquaires, le risque est plus faible.
problem-no-forecast-of-test = L’enquête prévue en { $year } ne peut pas être prédite. Le modèle n’a pas d’anticorps, et un test antigénique ne détecte pas Brugia.
