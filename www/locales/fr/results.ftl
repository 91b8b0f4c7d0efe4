# Machine translation of ../en/results.ftl.

list-and = { $first } et { $last }
quoted = « { $text } »
interval = { $lower }–{ $upper }
year-range = { $lower } à { $upper }
money = { FIGURE($amount) } $ US
too-soon = trop tôt pour dire
certainly = Oui
certainly-not = Non
not-within-run = hors période

aim-eliminated = passent sous 1 % et y restent
aim-under-at-end = sont sous 1 % en { $year }
finding-alone = Avec { $name }, { $chance } des communautés simulées { $aim }.
finding-best = { $name } l’emporte : { $chance } des communautés simulées { $aim }, contre { $next-chance } avec { $next }.
finding-tie = { $names } sont en tête : environ { $chance } des communautés simulées { $aim }.
finding-none = Aucune stratégie ne devrait être sous 1 % en { $year } ; au mieux, { $name } donne { PERCENT($prevalence) } en moyenne.
finding-least = Dans { $model }, { $name } laisse le moins d’infection en { $year } : { $prevalence } des personnes ont des mf.
finding-all-alike = { $model } ne départage pas ces stratégies : avec chacune, { $prevalence } des personnes ont des mf en { $year }.

column-strategy = Stratégie
column-under-after = Sous 1 % après le TDM
    .help = La probabilité que la prévalence des mf soit sous 1 % un an après la dernière tournée. Sans tournée, elle est vérifiée à la fin.
column-under-at-end = Sous 1 % en { $year }
    .help = La probabilité que la prévalence des mf soit sous 1 % à la fin de la simulation.
column-resurgence = Résurgence
    .help = La probabilité de passer sous 1 % après la dernière tournée, puis d’être de nouveau à 1 % ou plus pendant au moins trois années.
column-rounds = Tournées
    .help = Le nombre moyen de tournées restant à mener.
column-treatments = Doses
    .help = Les doses avalées dans le district au cours de ces tournées.
column-cost = Coût
    .help = Traitements, enquêtes et moustiquaires pour le district, avec actualisation des années futures.
column-stop-year = Arrêt du TDM
    .help = L’année médiane de toutes les communautés, et la plage qui en contient neuf sur dix.
column-stopped-by = Arrêt d’ici fin { $year }
    .help = La probabilité d’avoir réussi la TAS1 à cette date, sans reprise du TDM ensuite.
column-rebound = Arrêt puis résurgence
    .help = La probabilité que le TDM s’arrête, puis que la prévalence des mf remonte à 1 % ou plus.
column-restarted = Reprise du TDM
    .help = La probabilité d’échouer à la TAS2 ou à la TAS3.

comparison-caption = Les probabilités sont des proportions de { $replicates } communautés simulées de { $population } habitants, avec des intervalles d’échantillonnage à 95 %. Les doses et le coût valent pour un district de { $district } habitants. Passer sous 1 % et y rester, c’est la première probabilité moins la résurgence.
comparison-caption-certain = Ce modèle est sans hasard : il donne un seul résultat, et pas de probabilités. Les doses et le coût valent pour un district de { $district } habitants.
setting-solved = Prévalence initiale des mf de { PERCENT($baseline) }, avec { FIGURE($ratio) } moustiques par personne.

note-importation-added = Une prévalence aussi faible ne se maintient pas seule avec ce k. V:H est fixé à { FIGURE($ratio) }, et les infections importées des zones voisines ({ FIGURE($rate) } par personne et par mois) l’entretiennent.
note-communities-replaced =
    { $replaced ->
        [one] L’infection s’est éteinte sans traitement dans une communauté simulée, qui a été remplacée.
       *[other] L’infection s’est éteinte sans traitement dans { $replaced } communautés simulées, qui ont été remplacées.
    }
note-coverage-exceeds-eligible = « { $strategy } » demande une couverture supérieure aux { PERCENT($eligible) } de personnes en âge de prendre le médicament : toutes sont traitées, et personne d’autre.
note-coverage-beyond-reach = Dans « { $strategy } », trop de personnes sont trop jeunes ou jamais traitées pour cette couverture. Dans ce modèle, un tour n’atteint que { PERCENT($treated) } de la population.
note-ends-too-soon = Pour « { $strategy } », la simulation finit trop tôt pour connaître l’issue dans { PERCENT($share) } des communautés. Affichez plus d’années.
note-never-assessed = « { $strategy } » traite { PERCENT($coverage) } de la population, trop peu pour que ses tournées comptent : les enquêtes n’ont donc jamais lieu.
note-antigen-after-ida = « { $strategy } » utilise l’IDA, après quoi l’antigène est un mauvais indicateur : les vers stérilisés en produisent encore, et une TAS peut échouer alors que la transmission a cessé.
note-correlation-has-no-effect = Dans « { $strategy } », chacun a le même risque de ne pas être traité : les liens avec les piqûres et les moustiquaires sont donc sans effet.
note-larval-control-not-costed = Le coût de la lutte antilarvaire n’est pas compté, faute de coût unitaire.
note-fitted-pairs = Les communautés tirent V:H et k de { $pairs } contextes compatibles avec vos enquêtes : les bandes et les probabilités incluent donc cette incertitude.
note-earlier-years = Années de traitement simulées avant le début du graphique : { $years }. L’état initial leur est antérieur.
note-epifil-inputs = EPIFIL utilise { FIGURE($bites) } piqûres par personne et par mois, et une immunité de { FIGURE($immunity) } par ver-année. Le k du contexte ne joue aucun rôle.
note-lymfasim-inputs = LYMFASIM utilise { FIGURE($bites) } piqûres par adulte et par mois, et k = { FIGURE($k) }.
note-malaria-inputs = Le modèle du paludisme utilise { FIGURE($mosquitoes) } moustiques par personne. Le k du contexte ne joue aucun rôle.
affected =
    { $others ->
        [0] toutes les stratégies
       *[other] « { $strategies } »
    }
note-not-expressed =
    { $part ->
        [rounds] { $model } n’a pas de médicaments : aucune tournée n’est donc simulée dans { affected }.
        [who-is-missed] { $model } tire au hasard les personnes traitées à chaque tournée : il ne tient donc pas compte de qui n’est pas traité dans { affected }.
        [nets-with-treatment] { $model } ne tient pas compte du lien entre moustiquaires et traitement dans { affected }.
        [stopping-surveys] { $model } ne peut pas arrêter le TDM selon les enquêtes : il applique donc le nombre de tournées indiqué dans { affected }.
        [nets-killing] Pour { $model }, les moustiquaires réduisent seulement les piqûres de tous, sans tuer de moustiques, dans { affected }.
        [anopheles] { $model } n’a que des moustiques Culex, qui transmettent mieux les infections légères que vos Anopheles.
        [culex] { $model } n’a que des moustiques Anopheles, et non vos Culex.
        [importation] { $model } ne tient pas compte des infections importées.
        [visitors] { $model } ne tient pas compte des visiteurs.
        [rounding-down] { $model } laisse à chaque ver sa propre chance de survivre à une dose, et n’arrondit jamais le nombre de survivants vers le bas.
        [fitted-pairs] { $model } part de la prévalence initiale moyenne de l’ajustement, sans tenir compte de son incertitude.
        [survey-ages] { $model } n’a pas d’âges : il mesure donc les mf chez tout le monde.
       *[mf-output] { $model } garde son propre taux de production de mf, et non celui que vous avez réglé.
    }

progress-calibrating = Calcul de l’état initial
progress-simulating = Simulation

name-rounds =
    { $months ->
        [12] Annuel
        [6] Semestriel
        [4] 3 fois/an
        [3] Trimestriel
        [1] Mensuel
       *[other] Tous les { $months } mois,
    } { PERCENT($coverage) }
name-no-treatment = Sans TDM
name-with-nets = { $name } + MILDA
name-with-larval-control = { $name } + antilarvaire
name-for-years =
    { $years ->
        [one] { $name } sur { FIGURE($years) } an
       *[other] { $name } sur { FIGURE($years) } ans
    }
name-until-surveys = { $name } jusqu’à la TAS
name-varying = Variable, puis { $name }

column-surveys = Enquêtes
column-nets = MILDA
column-larval-control = Lutte antilarvaire
column-plan = Plan
column-confirmed = Chances, sur d’autres communautés

estimate = Ces réponses donnent une couverture de { PERCENT($coverage) } et une corrélation de { FIGURE($correlation) }.
estimate-negative = Ces réponses donnent une couverture de { PERCENT($coverage) } et une corrélation de { FIGURE($correlation) }. Elles se ressemblent plus que ne le voudrait le hasard : la simulation utilise donc 0.

lever = Levier
    .coverage = Couverture
    .rounds = Tournées
    .frequency = Tournées/an
    .nets = MILDA
lever-at = Levier
    .coverage = { PERCENT($level) } de couverture
    .rounds =
        { $level ->
            [one] { $level } tournée
           *[other] { $level } tournées
        }
    .frequency =
        { $level ->
            [0.5] une tournée tous les 2 ans
            [1] une tournée par an
           *[other] { $level } tournées par an
        }
    .nets = { PERCENT($level) } d’usage des MILDA
verdict-found = Pour { PERCENT($wanted) } de chances d’être sous 1 % d’ici { $year } et d’y rester, le plan le moins cher ici prévoit { $plan }, pour { $cost }.
verdict-none = Aucun plan ici n’a { PERCENT($wanted) } de chances d’être sous 1 % d’ici { $year } et d’y rester. Au mieux : { $chance }, avec { $plan }.
verdict-impossible = La participation de cette stratégie ne permet aucun de ces plans. Changez de leviers ou de stratégie.
