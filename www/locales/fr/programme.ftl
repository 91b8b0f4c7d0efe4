# Machine translation of ../en/programme.ftl.

surveyed-range = enquêtes
rounds-attended = Avec { PERCENT($coverage) } de couverture, { PERCENT($never) } des éligibles manquent les { $rounds } tournées
rounds-taken = Tournées suivies
section-missed = Les non-traités, en détail
whose-adherence = Qui elle manque
    .help = Les non-traités dépendent du lieu, et se règlent sous « Plus sur le contexte ». Ne donnez à une stratégie sa propre participation que si elle change qui vient.
    .shared = Comme dans le contexte
    .own = Sa propre participation
own-past = Dans ce fichier, le passé manque d’autres personnes que celles réglées ci-dessus.
    .share = Appliquer aussi au passé

section-answers = Estimer d’après une enquête
rounds-asked = Tournées étudiées
    .help = On a demandé aux gens à combien de ces tournées ils avaient pris le traitement. Saisissez ci-dessous l’effectif de chaque réponse.
took-rounds =
    { $rounds ->
        [0] Aucune tournée
        [one] 1 tournée
       *[other] { $rounds } tournées
    }
answers-title = Part de chaque réponse
answers-observed = Votre enquête
answers-fitted = Ajustement
apply-estimate = Appliquer : la couverture à cette stratégie, les non-traités à toutes

section-toys = Pourquoi cela compte : exemples simples
toy-introduction = Ces infections simples ne sont pas la FL. À couverture égale, il en reste davantage quand les mêmes personnes échappent au traitement chaque année.
toy = Infection
    .help = D’après Dyson et al. (2017). Dans la dernière, la moitié des personnes s’infecte trois fois plus vite, et une moitié est traitée trois fois plus souvent.
    .sis = Curable (SIS), très contagieuse
    .weak-sis = Curable (SIS), peu contagieuse
    .helminth = Vers
    .helminth-rounded-down = Vers, arrondi inférieur
    .linked-to-risk = Traitement lié au risque
toy-title = Personnes infectées
toy-years = Années de traitement
toy-series = Participation
    .strategy = Comme réglé ici
    .random = Au hasard
    .systematic = Toujours les mêmes
    .most-exposed-treated = Plus exposés, plus traités
    .most-exposed-missed = Plus exposés, moins traités

section-history = TDM et MILDA passés
past-drug-changed = Les années passées préremplies utilisent maintenant { $drug }, sans danger ici.
section-calendar = Tournées et campagnes MILDA
section-migration = Visiteurs d’un district non traité
section-larval = Lutte antilarvaire
calendar = Calendrier
    .year = Année
    .rounds = Tournées
    .coverage = Couverture
    .drug = Médic.
calendar-open-ended = La dernière série de tournées identiques ci-dessous continue jusqu’à ce que les enquêtes permettent l’arrêt.
round-count = Tournées en { $year }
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
round-coverage = Part traitée à la tournée { $round } de { $year }
round-drug = Médicaments de la tournée { $round } de { $year }
change-from = Dès
net-changes = Usage des MILDA
    .add = Début ou fin de campagne MILDA
    .year = Année du changement de MILDA { $number }
    .level = Usage des MILDA après le changement { $number }
    .remove = Retirer le changement de MILDA { $number }
larval-changes = Lutte antilarvaire
    .add = Début ou fin de lutte antilarvaire
    .year = Année du changement de lutte antilarvaire { $number }
    .level = Moustiques éliminés après le changement { $number }
    .remove = Retirer le changement de lutte antilarvaire { $number }

section-stopping = Quand arrêter
stop-mda = Arrêt du TDM
    .help = Avec les enquêtes, les tournées continuent jusqu’à la réussite d’une pré-TAS et d’une première enquête d’évaluation de la transmission (TAS). Deux autres TAS suivent, et tout échec entraîne de nouvelles tournées.
    .fixed = Après la durée fixée
    .surveys = Selon les enquêtes
section-rules = Règles d’enquête
tas-design = Taille de la TAS
    .help = La table de l’OMS fixe l’échantillon, le seuil et l’effet de grappe d’après le nombre d’enfants.
    .given = Saisie ci-dessous
    .by_population = D’après la table de l’OMS
section-outreach = Atteindre les jamais traités
outreach-year = À partir de l’année
    .help = Avant cette année, les tournées manquent les mêmes personnes qu’auparavant.
rules-caveat = L’OMS a publié en 2025 une deuxième édition de son manuel, que nous n’avons pas pu vérifier. Si votre programme la suit, saisissez ses règles ici.
rules-edition = Nom et date de vos règles
rules-reset = Revenir aux règles de 2011

section-by-age = Prévalence par âge
moment = Quand
    .baseline = Au départ
    .stop = Arrêt du TDM
    .end = À la fin
by-age = Prévalence par âge
    .baseline = Avant tout traitement
    .tas = « { $name } », à sa première TAS réussie
    .last-round = « { $name } », un an après sa dernière tournée
    .end = « { $name } », à la fin
    .never = « { $name } » n’a pas de dernière tournée dans les années affichées
    .help = Une TAS ne teste que les jeunes enfants : elle peut donc réussir alors que des adultes portent encore des mf. Le modèle donnait moins d’antigène que les enquêtes au Kenya.
ages-from = { $youngest }+

section-costs = Taille du district et coûts unitaires
costs-caveat = Les valeurs par défaut datent d’années différentes et ne sont pas corrigées de l’inflation. Utilisez les vôtres si possible.
section-cost-chance = Coût et chances de succès
cost-chart = Chances d’être sous 1 % à partir de { $year }
cost-axis = Coût en $ US
bills-caption = Quantités moyennes pour le district à partir de maintenant, chacune avec son coût.

your-goal = Votre objectif
lever-across = Colonnes
    .help = Ce qui change d’une colonne à l’autre.
lever-up = Lignes
    .help = Ce qui change d’une ligne à l’autre.
base-strategy = À partir de
    .help = Tout le reste est comme dans « { $name } ».
search-mapping = Essai de tous les plans de la grille…
search-confirming = Vérification des plans les moins chers par de nouvelles simulations…
map = Chances d’atteindre l’objectif
    .help = Chaque nombre donne les chances d’un plan, en pourcentage. La ligne orange délimite les plans qui atteignent votre objectif, et ★ marque le moins cher confirmé par un nouvel essai.
    .click = Cliquez sur un plan pour l’ajouter à la comparaison.
tile = { $plan } : { $chance } de chances, pour { $cost }. Ajouter à la comparaison.
tile-waiting = { $plan } : pas encore essayé
tile-impossible = { $plan } : impossible avec la participation de cette stratégie
recommended = Les plans les moins chers qui atteignent l’objectif
recommended-plan-certain = { $plan }, pour { $cost }.
recommended-plan = { $plan }, pour { $cost }. Il a réussi dans { $chance } ({ $interval }) de { $replicates } nouvelles simulations.
nearest-plan = Le plan qui s’en approche le plus
    .advice = Pour faire mieux, essayez une année plus tardive, ou changez ce que montrent les lignes et les colonnes de la carte.
    .never-treated = Des tournées en plus n’aident pas les { PERCENT($share) } de personnes jamais traitées. Pour faire mieux, partez d’une stratégie qui comprend des moustiquaires ou qui atteint ces personnes.
add-plan = Comparer ce plan
plan-added = Plan « { $name } » ajouté à la comparaison.
endemic-chart = Prévalence des mf sans traitement
    .k = k = { FIGURE($k) }
    .own-k = k = { FIGURE($k) } (le vôtre)
    .help = À gauche du début d’une courbe, l’infection s’éteint si elle n’est pas importée. Plus votre contexte est proche de ce seuil, plus la lutte antivectorielle peut agir.
section-adult-surveys = Enquêtes chez les adultes
antigen-first = Tester d’abord l’antigène, et ne prélever le sang nocturne que chez les positifs
