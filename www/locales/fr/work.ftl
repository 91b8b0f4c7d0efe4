# A country’s work plan, its year of validation, its budget for the next few years, and its surveillance.

work-money = { EXACT($amount) } $ US
    .local = { EXACT($amount) } { $name }
work-period = { $first } à { $last }
work-summary = En { $year }, { $districts ->
            [0] aucun district n’a besoin de traitement à coup sûr
            [1] un district traite { EXACT($people) } personnes
           *[other] { EXACT($districts) } districts traitent { EXACT($people) } personnes
        } et { $surveys ->
            [0] aucune enquête n’est due
            [1] une enquête est due
           *[other] { EXACT($surveys) } enquêtes sont dues
        }. Cela coûte environ { $cost }.
    .contingent = { EXACT($people) } autres personnes, dans { $districts ->
            [1] un district
           *[other] { EXACT($districts) } districts
        }, pourraient aussi en avoir besoin. Cela dépend d’une enquête ou d’une réponse : elles sont donc comptées à part.
work-costs = Coût par année
work-column = Colonne
    .medicine = Médicament
    .needed = Besoin
    .buffer = Marge
    .stock = En stock
    .to-order = À commander
    .contingent = En plus, si toutes les tournées conditionnelles ont lieu
    .year = Année
    .treatment-cost = Traitement
    .survey-cost = Enquêtes
    .test-cost = Tests
    .firm-cost = Total certain
    .contingent-cost = Peut s’ajouter, au plus
    .district = District
    .condition = Nécessaire si
    .chance = Probabilité que ce soit nécessaire
    .drug = Médicament
    .targeted = Personnes ciblées
    .last-target = Dernière cible déclarée
    .cost = Coût
    .survey = Enquête
    .sample = Personnes à tester
    .cut-off = Réussit avec au plus
    .tests = Tests à commander
    .passing = Probabilité de réussite
work-cell = Valeur
    .question = question en suspens
    .borrowed = sans enquête : emprunté
    .rounds = { $rounds } tournées
    .in-each = dans chacun
    .rows = { $count ->
            [1] une ligne
            *[other] { EXACT($count) } lignes
        }
    .targeted = { PERCENT($share) } de { EXACT($people) }
    .last-tas = dernière réussite en { $year }
work-condition = Condition
    .advice = les experts le conseillent
    .answer = la réponse à sa question l’exige
    .passes = { $survey } réussit en { $year }
    .fails = { $survey } échoue en { $year }
    .either-fails = { $first } ou { $survey } échoue en { $year }
work-survey = Enquête
    .pre-tas = la pré-TAS
    .tas1 = la TAS1
    .tas2 = la TAS2
    .tas3 = la TAS3
    .ems = l’EMS
    .iis1 = l’IIS1
    .iis2 = l’IIS2
    .iis3 = l’IIS3
work-action = Action
    .treat = Traiter
    .pre-tas = Pré-TAS
    .tas1 = TAS1
    .tas2 = TAS2
    .tas3 = TAS3
    .surveillance = Surveillance
    .ems = EMS
    .iis1 = IIS1
    .iis2 = IIS2
    .iis3 = IIS3
work-design = Plan de sondage
    .sites = { $samples } sites de { EXACT($people) }, { $test }
    .clusters = enfants, par grappes
    .systematic = enfants, sondage systématique
    .census = tous les enfants de 6 ou 7 ans
    .units = { $design } : { EXACT($people) } dans chacune de { $samples } unités
    .adult-clusters = adultes, en grappes
work-design-name = Plan de sondage
    .sites = Sites
    .clusters = Grappes
    .systematic = Sondage systématique
    .census = Recensement
    .adult-clusters = Grappes d’adultes
work-treatment = Ferme : traitement en { $year }
    .contingent = Conditionnel : traitement en { $year }
work-surveys = Ferme : enquêtes en { $year }
    .contingent = Conditionnel : enquêtes en { $year }
work-surveillance = { $count ->
            [1] Un district a réussi la TAS3 et n’a
            *[other] { EXACT($count) } districts ont réussi la TAS3 et n’ont
        } plus besoin que de surveillance. Elle n’a pas de coût ici tant que vous ne dites pas combien d’adultes tester.
work-line = { $year } : { $action }
    .treat = { $year } : traiter { EXACT($people) } personnes
    .survey = { $year } : { $action } sur { EXACT($people) } personnes
    .contingent = { $line }, si { $condition }
work-year = Année
    .help = Une ligne ferme découle des données et des règles de l’OMS. Une ligne conditionnelle dépend d’une enquête ou d’une réponse. Choisissez un district pour voir ou corriger ses données.
    .none = Rien n’est dû cette année-là.
    .show-all = Afficher toutes les lignes
work-questions = Questions à régler avant de signer ({ $count })
    .question = Question
work-options = Stock, croissance, prix et monnaie
    .stock = En stock : { $medicine }
    .currency = Nom de votre monnaie
    .rate = Combien pour un dollar US
    .local = monnaie locale
next-action = Prochaine action
    .treat = Traiter
    .treat-and-survey = Traiter et enquêter
    .survey = Enquêter
    .later-survey = Enquête plus tard
    .surveillance = Surveillance
    .question = Régler une question
    .nothing = Rien
validation = Selon les règles, la validation est possible au plus tôt en { $earliest }.
    .not-endemic = Aucun district n’est endémique : il n’y a rien à valider.
    .now = Tous les districts endémiques ont réussi la TAS3 : le pays peut demander la validation dès que les soins aux malades sont en place.
    .never = Ce plan ne mène jamais à la validation, car il laisse un district sans le traitement nécessaire.
    .on-time = La validation est probable en { $earliest }, la première année que les règles permettent.
    .likely = La validation pourrait venir en { $earliest } si toutes les enquêtes réussissent. L’année probable est { $likely }.
    .beyond = La validation pourrait venir en { $earliest } si toutes les enquêtes réussissent, mais avec ce plan elle est peu probable avant la fin de { $last }.
    .range = Il y a neuf chances sur dix qu’elle vienne entre { $first } et { $last }.
    .open-range = Elle ne devrait pas venir avant { $first }, et pourrait venir après { $last }.
validation-goal = La probabilité d’une validation d’ici à { $goal } est de { $chance }.
    .impossible = Les règles ne permettent pas la validation d’ici à { $goal }.
validation-deciding = Les districts qui décident de l’année, et quand chacun aura réussi la TAS3
    .names = L’année dépend surtout de { $names }.
    .borrowed = Elle dépend aussi { $count ->
            [1] d’un district
            *[other] de { $count } districts
        } sans enquête, dont les chiffres sont empruntés.
validation-column = Colonne
    .never = Jamais
    .plan = Plan
    .district = District
    .earliest = Au plus tôt selon les règles
    .likely = Année probable
    .chance = Probabilité d’ici à { $goal }
    .cost = Coût sur 15 ans
    .hydrocele = Cas d’hydrocèle
    .lymphoedema = Cas de lymphœdème
    .under-care = Pris en charge
    .facilities = Structures de soins
validation-plans = L’année de validation selon chaque plan
    .best = « { $name } » fait le plus. En moyenne, il avance la validation d’environ { $years ->
            [1] un an
           *[other] { $years } ans
        }.
    .alike = Aucun autre plan n’avance nettement la validation.
    .chart = Probabilité que tous les districts aient réussi la TAS3
    .up = Probabilité à la fin de l’année
    .long = Coûts et résultats sur quinze ans
validation-assumed = Un pays peut être validé quand chaque district endémique a réussi la TAS3, au moins quatre ans après sa TAS1, et que les soins aux malades sont en place. Les années indiquées sont celles de la dernière TAS3. Le dossier et son examen prennent plus de temps.
    .chances = L’année probable a une chance sur deux, et sa fourchette neuf chances sur dix. Chaque enquête a lieu dès qu’elle est due, et un district qui échoue traite de nouveau. Les probabilités tiennent compte d’une erreur commune à tous les districts, mais des prévisions aussi lointaines n’ont pas été confrontées à de vrais programmes.
    .no-surveys = Sans les probabilités du modèle, seule l’année au plus tôt peut être donnée. Elle suppose que chaque tournée est efficace et que chaque enquête réussit.
    .unmodelled = Le modèle ne donne pas de probabilité pour { $names }, { $count ->
            [1] supposé
            *[other] supposés
        } finir aussi tôt que les règles le permettent.
validation-care = La validation exige aussi des soins aux malades. Les fichiers déclarent des cas pour { $count } des { $all } districts endémiques : { EXACT($hydrocele) } d’hydrocèle et { EXACT($lymphoedema) } de lymphœdème.
    .none = La validation exige aussi des soins aux malades. Ces fichiers ne déclarent aucun cas d’hydrocèle ou de lymphœdème.
    .table = Cas et soins, tels que déclarés
short-budget = Pour { $years }, les règles exigent { $firm } d’activités fermes. Prévoyez environ { $contingent } de plus pour les activités conditionnelles.
    .short = Il manque { $lacking } à votre budget pour les seules activités fermes.
    .tight = Votre budget paie les activités fermes, mais il manque { $lacking } pour le total attendu.
    .enough = Votre budget couvre cela, et il reste { $left }.
    .more = Votre budget paie aussi une stratégie renforcée dans { $count ->
            [1] un district
            *[other] { $count } districts
        }. Si elle est maintenue, l’année probable de validation passe de { $before } à { $after }.
    .more-unchanged = Votre budget paie aussi une stratégie renforcée dans { $count ->
            [1] un district
            *[other] { $count } districts
        }, mais l’année probable de validation reste { $after }.
    .amount = Budget pour { $years } ($ US)
    .long = Un budget sur quinze ans
short-budget-more = Ce que plus d’argent avancerait
    .help = Chaque ligne s’ajoute aux précédentes, en commençant par ce qui rapporte le plus pour son coût. Les coûts portent sur les années du budget, mais le gain suppose que chaque changement dure jusqu’à ce que le district puisse s’arrêter.
    .none = Aucune stratégie renforcée n’avancerait nettement la validation : mieux vaut consacrer le surplus à la surveillance et aux soins.
short-budget-column = Colonne
    .required = Ce que les règles exigent
    .bought = dans votre budget
    .district = District
    .change = Changement
    .budget = Budget nécessaire
    .extra = Surcoût
    .likely = Année probable de validation
    .gain = Années gagnées, en moyenne
country-surveillance = Testez { EXACT($people) } adultes dans { $villages ->
            [1] un village
            *[other] { EXACT($villages) } villages
        } { $districts ->
            [1] d’un district
            *[other] de { EXACT($districts) } districts
        }, pour environ { $cost }. Selon le modèle, on trouverait ainsi un village encore à 1 % ou plus dans environ { $found } de ces districts.
    .none = Il n’y a rien à répartir. Il faut un district arrêté ayant ses propres enquêtes, et assez de tests pour un village.
    .table = Où tester
    .help = Les tests vont là où ils ont le plus de chances de trouver quelque chose. Donnez un nombre pour les inscrire au plan de travail, et choisissez un district pour voir ce que signifierait un résultat. L’OMS demande au moins deux méthodes de surveillance, et une telle enquête ciblée n’en est qu’une.
surveillance-column = Colonne
    .district = District
    .villages = Villages
    .people = Adultes
    .cost = Coût
    .finding = Probabilité de trouver un village à 1 % ou plus
    .false-alarm = Probabilité d’une fausse alerte
    .alarm-is-right = Probabilité qu’une alerte soit fondée
country-choice = Choix
    .year = Première année des plans
    .plan = Plan
    .vector = Moustique
    .treated-until = Traitement poursuivi comme avant jusqu’en
    .co-endemic = Autre maladie
    .short-budget = Budget des prochaines années ($ US)
    .budget-years = Années couvertes par le budget
    .budget = Budget sur quinze ans ($ US)
    .aim = Ce que ce budget doit obtenir
    .goal = Année visée pour la validation
    .high-risk = Un risque est élevé à partir de
    .per-treatment = Coût d’un traitement ($ US)
    .per-pre-tas = Coût d’une pré-TAS ($ US)
    .per-tas = Coût d’une TAS ($ US)
    .per-test = Dont chaque test rapide ($ US)
    .growth = Croissance annuelle de la population
    .buffer = Marge sur la commande
    .before-tas2 = Années entre TAS1 et TAS2
    .before-tas3 = Années entre TAS2 et TAS3
    .surveillance = Adultes à tester dans tout le pays
    .stock = En stock
    .exception = Exception
    .never-treated = Jamais traités
    .unit = Unité d’évaluation
    .stage = Étape corrigée
    .population = Population corrigée
    .requiring = Nombre corrigé de personnes à traiter
    .removed = Enquêtes retirées
    .added = Enquêtes ajoutées
    .rounds = Années dont les tournées ont été corrigées
    .survey = { $year } : { EXACT($positive) } sur { EXACT($examined) }
    .parasite = Parasite
    .survey-set = Règles d’enquête
    .match = Rapproché à la main de
