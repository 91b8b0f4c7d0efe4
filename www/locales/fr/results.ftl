# Machine translation of ../en/results.ftl.

list-and = { $first } et { $last }
quoted = « { $text } »
interval = { $lower }–{ $upper }
year-range = { $lower } à { $upper }
year-counted = l’année { $year }
year-or-later = { $year } ou après
money = { FIGURE($amount) } $ US
    .exact = { EXACT($amount) } $ US
too-soon = trop tôt pour dire
certainly = Oui
certainly-not = Non
not-within-run = Après { $year }

aim-eliminated = passent sous 1 % et y restent
aim-under-at-end = sont sous 1 % en { $year }
simulated = Simulés
    .communities = communautés simulées
    .districts = districts simulés
finding-alone = Avec { $name }, il y a { $chance } de chances de garder l’infection sous 1 % dès { $year }.
finding-best = { $name } l’emporte : { $chance } de chances de garder l’infection sous 1 % dès { $year }, contre { $next-chance } pour { $next }.
finding-tie = { $names } sont à égalité en tête : { $about } de chances de garder l’infection sous 1 % dès { $year }.
about-figure = environ { $figure }
finding-close = { $names } sont en tête, sans gagnante claire : { $range } de chances de garder l’infection sous 1 % dès { $year }.
finding-certain = Dans { $model }, { $names } { $count ->
            [1] garde
            *[other] gardent
        } l’infection sous 1 % dès { $year }.
finding-cheapest = { $name } coûte le moins.
finding-unlikely = Aucune stratégie ne devrait garder l’infection sous 1 % dès { $year }.
    .at-best = Aucune stratégie ne devrait garder l’infection sous 1 % dès { $year } : au mieux { $chance } de chances, pour { $name }.
    .certain = Dans { $model }, aucune stratégie ne garde l’infection sous 1 % dès { $year }.
finding-first = { $name } y arrive la première, en { $year }.
    .alone = Elle devrait y arriver en { $year }.
finding-none-safe = Aucune stratégie ne peut être recommandée, car chacune utilise un médicament dangereux ici.
finding-none-allowed = Aucune stratégie ne peut être recommandée : celles qui sont sans danger donnent moins de tournées que n’en impose l’enquête échouée.
finding-among-safe = { $finding } Les stratégies aux médicaments dangereux sont écartées.
finding-among-allowed = { $finding } Les stratégies qui comptent trop peu de tournées sont écartées.
finding-least = { $name } laisse le moins d’infection en { $year } : { $prevalence } en moyenne.
    .alike = En { $year }, { $prevalence } des personnes ont encore des mf.
finding-soonest = { $name } peut s’arrêter le plus tôt, en { $year }, et coûte { $cost }.
    .alone = Avec { $name }, les enquêtes devraient mettre fin au traitement en { $year }, pour un coût de { $cost }.
    .none = Les enquêtes ne devraient pas arrêter le traitement d’ici { $year }.
    .antibody = Cela suppose que la TAS par anticorps réussisse.

column-strategy = Stratégie
success = Les chances de succès sont la part des { $places } qui sont sous 1 % au début de chaque année de { $year } à { $end }.
    .certain = Le succès, c’est être sous 1 % au début de chaque année de { $year } à { $end }.
decision-caption = { $success } La marge d’erreur est indiquée à côté. Les coûts valent pour { EXACT($people) } personnes.
    .certain = { $success } Ce modèle donne une seule issue, sans chances. Les coûts valent pour { EXACT($people) } personnes.
    .district = { $success } Tous les villages doivent être sous 1 %. La marge d’erreur est indiquée à côté. Les coûts valent pour { EXACT($people) } personnes.
who-is-missed = Ici, certains manquent tournée après tournée.
    .never = Ici, { PERCENT($share) } des personnes ne sont jamais traitées.
cost-assumption = Coût
    .rising = Nous supposons qu’au-delà de 65 % de couverture, chaque personne coûte plus cher à atteindre, jusqu’à { FIGURE($times) } fois plus.
    .flat = Nous supposons que les dernières personnes ne coûtent pas plus cher à atteindre que les premières, ce qui favorise une couverture élevée.
column-success = Chances de succès
    .help = { $success }
column-can-stop = Arrêt possible
    .help = L’année de la dernière tournée prévue. Si les enquêtes décident, c’est l’année médiane, avec l’intervalle de neuf issues sur dix.
column-infection-left = Porteurs de mf en { $year }
    .help = La prévalence moyenne des mf à la fin.
can-stop = Arrêt
    .no-rounds = Aucune tournée
    .planned = comme prévu
    .rounds-owed = Pas encore permis
    .antibody = quand sa TAS par anticorps réussit
    .range = ({ $lower } à { $upper })
    .at-best = ({ $year } au mieux)
excluded = Non recommandée
    .unsafe-drug = médicament dangereux
    .rounds-owed = trop peu de tournées
difference = Écart
    .same = comme { $letter }
    .points = { $points } { $size ->
            [1] point
            *[other] points
        }
    .unsure = trop proche de { $letter } pour trancher
    .sooner = { $years ->
            [1] un an
            *[other] { $years } ans
        } avant { $letter }
    .later = { $years ->
            [1] un an
            *[other] { $years } ans
        } après { $letter }
ranking-check = Autres modèles
    .running = Vérification avec d’autres modèles…
    .agrees = Aucun autre modèle n’inverse cet ordre.
    .partly = Aucun des modèles utilisables n’inverse cet ordre.
    .failed = Vérification impossible avec d’autres modèles.
    .differs =
        { $count ->
            [1] Un autre modèle ({ $models }) mettrait un autre plan en tête.
           *[other] D’autres modèles ({ $models }) mettraient un autre plan en tête.
        }
    .prefers = Il préfère { $better } à { $worse }.
    .cannot-run = Il ne peut pas simuler ce contexte. { $reason }
    .help = Chacun part du même état initial, dans une seule communauté. Aucun n’est ajusté aux enquêtes d’un district, et chacun omet certaines choses.
    .differs-below =
        { $count ->
            [1] Un autre modèle ({ $models }) classe la suite autrement.
           *[other] D’autres modèles ({ $models }) classent la suite autrement.
        }
    .untested = Les autres modèles ne peuvent pas confirmer cet ordre.
    .same = Quand il départage deux plans, il est d’accord.
    .no-order = Il ne confirme ni n’inverse l’ordre.
    .on-request = Vérifier avec d’autres modèles
    .not-made = Non vérifié avec d’autres modèles.
    .side-by-side = Voir les modèles côte à côte
models-biology = TRANSFIL en { $biology ->
        [field] biologie de terrain
       *[published] biologie publiée
    }
column-under-after = Sous 1 % après le TDM
    .help = Les chances que la prévalence des mf soit sous 1 % un an après la dernière tournée. Un district ajusté sans autre tournée est évalué maintenant. S’il n’y a jamais eu de tournée, l’évaluation se fait à la fin.
column-under-at-end = Sous 1 % en { $year }
    .help = La probabilité que la prévalence des mf soit sous 1 % à la fin de la simulation.
column-resurgence = Résurgence
    .help = La probabilité de passer sous 1 % après la dernière tournée, puis d’être de nouveau à 1 % ou plus pendant au moins trois années.
column-rounds = Tournées
    .help = Le nombre moyen de tournées restant à mener.
column-treatments = Doses
    .help = Les doses avalées dans le district au cours de ces tournées.
column-cost = Coût
    .help = Traitements, enquêtes et moustiquaires pour le district. Les années futures sont actualisées, sauf si les coûts sont affichés sans actualisation, comme pour un district ajusté.
column-stop-year = Arrêt du TDM
    .help = L’année médiane de toutes les communautés, et la plage qui en contient neuf sur dix.
column-stopped-by = Arrêt d’ici fin { $year }
    .help = La probabilité d’avoir réussi la TAS1 à cette date, sans reprise du TDM ensuite.
column-rebound = Arrêt puis résurgence
    .help = La probabilité que le TDM s’arrête, puis que la prévalence des mf remonte à 1 % ou plus.
column-restarted = Reprise du TDM
    .help = La probabilité d’échouer à la TAS2 ou à la TAS3.

comparison-caption = Les chances sont des parts de { $replicates } communautés simulées de { $population } personnes, avec des marges d’erreur à 95 %. Les doses et le coût valent pour un district de { $district } personnes.
comparison-caption-district = Les probabilités sont des parts de { $replicates } districts simulés de { $villages } villages, avec des intervalles à 95 %. Un district n’est sous 1 % que si tous ses villages le sont. Traitements et coût valent pour { $district } personnes.
biology-in-use = Biologie
    .published = Le modèle utilise sa biologie publiée.
    .field = Le modèle utilise sa biologie de terrain.
comparison-caption-certain = Ce modèle est sans hasard : il donne un seul résultat, et pas de probabilités. Les doses et le coût valent pour un district de { $district } habitants.
setting-solved = Prévalence initiale des mf de { PERCENT($baseline) }, avec { FIGURE($ratio) } moustiques par personne.

note-warning =
    { $warning ->
        [site-failed] La dernière enquête, en { $year }, a échoué : un site atteignait ou dépassait le seuil. Après l’échec d’une pré-TAS, l’OMS exige au moins deux tournées de plus, puis une nouvelle pré-TAS. { $count ->
            [0] Les deux restent à faire.
            [1] Il en reste une à faire.
           *[other] Les deux ont été faites.
        }
        [first-tas-failed] La dernière TAS, en { $year }, a échoué. L’OMS exige deux tournées de plus, puis de nouvelles enquêtes. { $count ->
            [0] Les deux restent à faire.
            [1] Il en reste une à faire.
           *[other] Les deux ont été faites.
        }
        [later-tas-failed] La dernière TAS, en { $year }, a échoué après l’arrêt du traitement. L’OMS demande un avis d’experts, qui peut être de traiter à nouveau.
        [drug-unknown] Aucun médicament n’est enregistré : les plans utilisent l’albendazole seul, sûr partout. Y a-t-il ici de l’onchocercose ou de la loase ? Indiquez-le sous « Autre maladie ici », pour planifier avec le bon médicament.
        [decision-disagrees] La décision du programme sur la TAS de { $year } n’est pas celle que donne le seuil critique de l’OMS. C’est la décision qui est suivie ici : vérifiez ce résultat.
        [earlier-calibration] Ce district a été ajusté avec un calibrage antérieur du modèle, et les sites enquêtés ne font pas partie de ses villages. Ajustez de nouveau ses données avant de vous fier à ces résultats.
        [antigen-without-mf] En { $year }, { $count ->
            [1] un site atteignait
            *[other] { $count } sites atteignaient
        } le seuil pour l’antigène. Cela compte comme une réussite, car le sang de nuit a trouvé des mf chez moins de 1 % des personnes.
        [higher-than-model] { $count ->
            [1] Une enquête de { $year } a
            *[other] { $count } enquêtes, la dernière en { $year }, ont
        } trouvé bien plus d’infection que le modèle n’en attendait. La situation peut être pire qu’il ne le montre : prévoyez une marge.
        [lower-than-model] { $count ->
            [1] Une enquête de { $year } a
            *[other] { $count } enquêtes, la dernière en { $year }, ont
        } trouvé bien moins d’infection que le modèle n’en attendait. Vérifiez ces données, et prenez ces résultats avec prudence.
        [bad-fit] Le modèle n’a pas pu suivre les enquêtes : prenez ces résultats avec une grande prudence.
        [borrowed] Ce district n’a pas d’enquête : il est supposé semblable à { $count ->
            [1] un autre
            *[other] { $count } autres
        } de son pays. Ajoutez une enquête avant de vous fier à ces résultats.
        [surveys-held-back] Ces résultats ignorent { $count ->
            [1] une enquête de { $year }, laissée
            *[other] { $count } enquêtes jusqu’en { $year }, laissées
        } hors de l’ajustement.
        [surveys-left-out] Ces résultats ignorent { $count ->
            [1] une enquête inutilisable
            *[other] { $count } enquêtes inutilisables
        } du fichier. Corrigez le fichier si cela compte.
        [different-places] Les données nomment plusieurs districts, mais sont ajustées comme un seul.
        [setting-changed] Le contexte a été modifié : ces résultats ne suivent plus les enquêtes du district.
        [new-sites-only] Ces résultats portent sur des villages jamais enquêtés. Ils ne tiennent pas compte du site en échec en { $year }.
        [no-history] Aucun historique n’a été donné : le modèle suppose qu’il n’y a pas eu de traitement.
        [history-ends-early] L’historique est vide à partir de { $year } : le modèle ne suppose aucune tournée depuis. Ajoutez celles qui ont eu lieu.
        [nets-assumed] L’historique ne dit rien des moustiquaires : le modèle en suppose { $count } % dès { $year }. S’il y en a moins, le risque est plus élevé.
        [no-survey-since-treatment] Il n’y a pas eu d’enquête depuis le début du traitement : le niveau actuel est très incertain.
        [old-surveys] La dernière enquête date de { $year }. Bien des choses ont pu changer : ajoutez toute enquête plus récente.
        [no-baseline] Il n’y a pas d’enquête d’avant le traitement : le niveau de départ est incertain.
        [antigen-only] Il n’y a pas de résultats de mf. Elles sont estimées d’après l’antigène, un indice bien moins sûr.
        [sample-size-assumed] { $count ->
            [1] Une enquête ne donne qu’une prévalence et compte comme un petit échantillon
            *[other] { $count } enquêtes ne donnent qu’une prévalence et comptent comme de petits échantillons
        }. Ajoutez le nombre d’examinés si vous l’avez.
        [few-culex-records] Le modèle a surtout été calibré là où le vecteur est Anopheles : il est moins sûr pour Culex.
        [adult-survey-failed] La dernière enquête, en { $year }, a échoué. Comme après une pré-TAS échouée, les plans prévoient deux tournées de plus avant la suivante. { $count ->
            [0] Les deux restent à faire
            [1] Il en reste une à faire
            *[other] Les deux ont été faites
        }.
        [later-impact-survey-failed] La dernière enquête d’impact, en { $year }, a échoué après l’arrêt du traitement. Demandez l’avis d’experts, qui peut être de traiter à nouveau.
        [antigen-for-brugia] { $count ->
            [1] Une enquête par antigène a été écartée
            *[other] { $count } enquêtes par antigène ont été écartées
        }, car ce test ne détecte pas Brugia. S’il s’agissait d’anticorps, ou si W. bancrofti est aussi présent, indiquez-le.
        [antibody-for-bancrofti] { $count ->
            [1] Une enquête par anticorps a été écartée
            *[other] { $count } enquêtes par anticorps ont été écartées
        }, car ce test ne compte que pour Brugia. Si Brugia est présent, choisissez-le comme parasite.
        [ivermectin-with-loiasis] L’ivermectine peut gravement nuire aux personnes fortement atteintes de loase. Là où l’onchocercose est aussi présente, l’OMS n’autorise l’IA qu’avec des précautions particulières.
        [dec-not-supplied] L’OMS ne fournit ni DEC ni IDA à un pays dont un district a l’onchocercose.
        [antibody-not-fitted] Le modèle n’a pas d’anticorps et n’est donc pas ajusté { $count ->
            [1] à l’enquête qui les cherche
            *[other] aux { $count } enquêtes qui les cherchent
        }. Une TAS par anticorps décide tout de même de l’étape.
        [impact-survey-lacks-mf] L’enquête d’impact de { $year } n’a que son résultat d’antigène et ne décide donc rien. Ajoutez le nombre d’adultes porteurs de mf.
        [blood-by-day] { $count ->
            [1] Une enquête sur du sang prélevé de jour a été écartée
            *[other] { $count } enquêtes sur du sang prélevé de jour ont été écartées
        }, car les mf se cachent jusqu’à la nuit, sauf là où Aedes les transmet.
       *[one-village] Cet ajustement prend le district pour un seul village, avec la biologie publiée. Il prévoit mal les enquêtes réelles.
    }
note-unsafe-drug = N’utilisez pas « { $strategy } ». { $disease ->
        [loiasis] Ce district est supposé avoir la loase, où seul l’albendazole est sans danger.
        [both] Ce district a l’onchocercose et la loase, où seuls l’IA avec précautions ou l’albendazole sont possibles.
       *[onchocerciasis] Ce district est supposé avoir l’onchocercose, où la DEC et l’IDA sont dangereuses.
    } Si c’est faux, corrigez-le dans les détails du contexte.
unsafe-drugs = N’utilisez pas { $strategies } : { $disease ->
        [loiasis] avec la loase, seul l’albendazole est sans danger.
        [both] avec l’onchocercose et la loase, seuls l’IA avec précautions ou l’albendazole sont possibles.
       *[onchocerciasis] avec l’onchocercose, la DEC et l’IDA sont dangereuses.
    } Si cette maladie est absente, dites-le sous « Plus sur le contexte ».
    .all = N’utilisez pas ces stratégies : { $disease ->
            [loiasis] avec la loase, seul l’albendazole est sans danger.
            [both] avec l’onchocercose et la loase, seuls l’IA avec précautions ou l’albendazole sont possibles.
           *[onchocerciasis] avec l’onchocercose, la DEC et l’IDA sont dangereuses.
        }
use-safe-drug = Utiliser plutôt { $drug }
note-importation-added = Une prévalence aussi faible ne se maintient pas seule avec ce k. V:H est fixé à { FIGURE($ratio) }, et les infections importées des zones voisines ({ FIGURE($rate) } par personne et par mois) l’entretiennent.
note-dies-out = Ici, l’infection s’éteint d’elle-même, faute de moustiques. Si vos enquêtes en trouvent, réglez plutôt la prévalence initiale.
note-seldom-persists = L’infection se maintient à peine ici. Ces résultats valent pour les { PERCENT($share) } de communautés où elle dure.
note-k-raised = Avec k à { FIGURE($asked) }, trop peu de personnes sont piquées pour une telle prévalence : ces résultats utilisent k = { FIGURE($k) }.
note-goal-moved = L’année de l’objectif, { $asked }, n’est pas parmi les années à venir simulées : { $year } la remplace.
note-fewer-alternate = Avec la couverture de « { $strategy } », au plus { PERCENT($most) } peuvent venir une fois sur deux : cette part est donc utilisée.
note-searched-with-safe-drug = Le médicament de la stratégie de départ est dangereux ici : tous les plans de la carte utilisent { $drug } à sa place.
note-communities-replaced =
    { $replaced ->
        [one] L’infection s’est éteinte sans traitement dans une communauté simulée, qui a été remplacée.
       *[other] L’infection s’est éteinte sans traitement dans { $replaced } communautés simulées, qui ont été remplacées.
    }
note-coverage-exceeds-eligible = Seules { PERCENT($eligible) } des personnes ont l’âge de prendre le médicament. Si une tournée demande davantage, elles sont toutes traitées, et personne d’autre.
note-coverage-beyond-reach = Dans « { $strategy } », trop de personnes sont trop jeunes ou jamais traitées pour cette couverture. Dans ce modèle, une tournée n’atteint que { PERCENT($treated) } de la population.
note-ends-too-soon = Jusqu’à { PERCENT($share) } des simulations finissent trop tôt pour dire si l’infection revient. Pour voir plus loin, augmentez les « Années affichées ».
note-never-assessed = « { $strategy } » traite { PERCENT($coverage) } de la population, trop peu pour que ses tournées comptent : les enquêtes n’ont donc jamais lieu.
note-antigen-after-ida = Après l’IDA, l’antigène est un mauvais indicateur : les vers stérilisés en produisent encore, et une TAS peut échouer alors que la transmission a cessé. Envisagez des enquêtes chez les adultes, dans les règles d’enquête.
note-correlation-has-no-effect = Dans « { $strategy } », chacun a le même risque de ne pas être traité : les liens avec les piqûres et les moustiquaires sont donc sans effet.
note-larval-control-not-costed = Le coût de la lutte antilarvaire n’est pas compté, faute de coût unitaire.
note-ida-range = Les essais de l’IDA divergent. Dans chaque simulation, une dose empêche entre { PERCENT($least) } et { PERCENT($most) } des vers de se reproduire : les bandes et les probabilités couvrent donc cet intervalle.
note-moxidectin-assumed = Les effets de la moxidectine sont ici une hypothèse, et non le résultat d’essais.
note-outreach-has-no-effect = Dans « { $strategy } », la part des jamais traités est nulle : il n’y a personne de plus à atteindre.
note-fitted-villages = Les simulations sont tirées de nombreux districts compatibles avec vos enquêtes : les bandes et les probabilités incluent cette incertitude. La couverture est celle déclarée ; moins de personnes prennent vraiment les médicaments.
note-rates-changed = Certains taux biologiques de TRANSFIL ont été modifiés : ces résultats ne sont donc pas ceux de la biologie publiée ou calibrée.
note-fitted-pairs = Les communautés tirent V:H et k de { $pairs } contextes compatibles avec vos enquêtes : les bandes et les probabilités incluent donc cette incertitude.
note-earlier-years = { $years ->
            [1] Une année de traitement est simulée
            *[other] { $years } années de traitement sont simulées
        } avant le début du graphique, et l’état initial leur est antérieur.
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
        [villages] { $model } a une seule communauté, au niveau initial moyen du district, et ignore le reste de l’ajustement.
        [field-biology] { $model } garde sa propre biologie et les effets publiés des médicaments.
        [survey-ages] { $model } n’a pas d’âges : il mesure donc les mf chez tout le monde.
        [rates] { $model } garde ses propres taux biologiques, et non ceux que vous avez réglés pour TRANSFIL.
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
name-with-drug = { $name } avec { $drug ->
        [custom] un médicament sur mesure
       *[other] { $drug }
    }
name-with-outreach = { $name } + { PERCENT($share) } des jamais traités
name-with-nets = { $name } + MILDA
    .level = { $name } + { PERCENT($level) } MILDA
name-with-larval-control = { $name } + antilarvaire
    .level = { $name } + { PERCENT($level) } antilarvaire
name-for-years =
    { $years ->
        [one] { $name } sur { FIGURE($years) } an
       *[other] { $name } sur { FIGURE($years) } ans
    }
name-until-surveys = { $name } jusqu’à la TAS
    .impact-survey = { $name } jusqu’à l’IIS
name-varying = Variable, puis { $name }
    .rounds = Variable, puis { $name }, { $rounds } tournées
name-own-adherence = { $name }, participation propre

column-surveys = Enquêtes
column-nets = MILDA
column-larval-control = Lutte antilarvaire
column-plan = Plan
column-confirmed = Chances, sur d’autres communautés

estimate = Ces réponses donnent une couverture de { PERCENT($coverage) } et une corrélation de { FIGURE($correlation) }.
estimate-negative = Ces réponses donnent une couverture de { PERCENT($coverage) } et une corrélation de { FIGURE($correlation) }. Elles se ressemblent plus que ne le voudrait le hasard : la simulation utilise donc 0.

lever = Ce qui varie
    .coverage = Couverture
    .rounds = Tournées
    .frequency = Tournées/an
    .nets = MILDA
standing-survey = Enquête
    .pre-tas = pré-TAS
    .tas1 = TAS1
    .tas2 = TAS2
    .tas3 = TAS3
    .adults-pre-tas = EMS
    .pooled-pre-tas = sur plusieurs villages
    .adults-tas1 = première enquête d’impact (IIS1)
    .adults-tas2 = deuxième enquête d’impact (IIS2)
    .adults-tas3 = troisième enquête d’impact (IIS3)
standing = Étape
    .not-endemic = Ce district n’est pas endémique : tous les sites cartographiés étaient sous 1 %, et aucun traitement n’est nécessaire.
    .not-endemic-reported = Le programme déclare ce district non endémique : aucun traitement n’est nécessaire.
    .not-started = Ce district a besoin d’un traitement, et aucune tournée n’est enregistrée.
    .treating = Le traitement doit continuer jusqu’à ce que les enquêtes permettent de l’arrêter.
    .failed = L’enquête { $survey } de { $year } a échoué, { $owed ->
            [0] et les deux tournées dues ont été faites : une nouvelle { $sites } est attendue.
            [1] et il reste une tournée à faire avant une nouvelle { $sites }.
           *[other] et il reste { $owed } tournées à faire, à un an d’écart, avant une nouvelle { $sites }.
        }
    .failed-after-stopping = L’enquête { $survey } a échoué en { $year }, après l’arrêt du traitement. L’OMS demande un avis d’experts, qui peut être de reprendre le traitement.
    .awaiting-survey = L’enquête { $survey } de { $year } a réussi : l’enquête { $next } vient ensuite et décide de l’arrêt du traitement.
    .awaiting-survey-reported = En { $year }, le programme a déclaré ce district en attente de son enquête : une { $sites } vient ensuite.
    .tas-due = L’enquête { $survey } a réussi en { $year } : aucune autre tournée n’est nécessaire. L’enquête { $next } est attendue à partir de { $due }.
    .tas-overdue = L’enquête { $survey } a réussi en { $year } : aucune autre tournée n’est nécessaire. L’enquête { $next } était attendue en { $due } ; elle est en retard, sauf si son résultat manque.
    .passed-tas3 = L’enquête { $survey } a réussi en { $year } : aucune autre tournée n’est nécessaire. La surveillance vient ensuite.
    .stopped = Le programme déclare le traitement arrêté, mais la TAS qui l’a permis ne figure pas dans ces données. Retrouvez-la pour savoir quelle enquête vient ensuite.
    .treated-after-tas = Une TAS a réussi en { $year }, mais l’historique contient des tournées ultérieures. Le traitement est-il arrêté ? Tant que les données se contredisent, on suppose qu’il est nécessaire.
    .infected-after-tas = Ce district avait réussi une TAS, mais en { $year } un site avait 1 % de mf ou plus. L’infection est-elle revenue ? Demandez un avis d’experts.
    .stopped-after-failure = Le programme déclare qu’aucun traitement n’est nécessaire, mais l’enquête de { $year } a échoué. Manque-t-il une enquête plus récente ? Tant que les données se contredisent, on suppose qu’un traitement est nécessaire.
    .too-few-records = Ces données ne montrent pas si un traitement est nécessaire. Ce district a-t-il été cartographié, ou traité ? Ajoutez sa cartographie ou son historique.
    .unreadable = Certaines de ses données sont illisibles : son étape est inconnue.
    .unclear = Les données ne disent pas si un traitement est nécessaire.
    .failed-impact-survey = L’enquête { $survey } a échoué en { $year }, après l’arrêt du traitement. Demandez l’avis d’experts, qui peut être de traiter à nouveau.
note-too-seldom-to-count = « { $strategy } » ne donne l’albendazole seul qu’une fois par an. Il ne compte que donné deux fois : les enquêtes n’ont donc jamais lieu.
stage-stated = { $sentence } Vous avez vous-même indiqué cette étape.
note-outside-calibration = Le modèle a été peu ou pas testé sur { $parts } : ces résultats sont une extrapolation. Confirmez-les par des enquêtes.
    .brugia = Brugia
    .aedes = Aedes
    .ida = l’IDA
    .assumed-drug = les médicaments aux effets supposés
note-nets-have-no-effect = Dans « { $strategy } », les moustiquaires sont sans effet, car Aedes pique le jour.
gloss-validation = validation
    .meaning = La validation est la reconnaissance par l’OMS que la maladie n’est plus un problème de santé publique.
gloss-pre-tas = pré-TAS
    .meaning = La pré-TAS est l’enquête dans quelques villages qu’il faut réussir avant d’envisager l’arrêt.
gloss-tas = TAS
    .meaning = La TAS (enquête d’évaluation de la transmission) teste les jeunes enfants ; il faut en réussir trois.
gloss-ems = EMS
    .meaning = L’EMS (enquête de suivi épidémiologique) teste les adultes de quelques villages.
gloss-iis = IIS
    .meaning = L’IIS (enquête d’impact de l’IDA) teste des adultes dans tout le district.
gloss-mda = TDM
    .meaning = Le TDM est le traitement de masse.
gloss-ida = IDA
    .meaning = L’IDA est le traitement par trois médicaments.
gloss-mf = mf
    .meaning = Les mf sont les larves du ver dans le sang.
gloss-antigen = antigène
    .meaning = L’antigène est le signe des vers adultes.
