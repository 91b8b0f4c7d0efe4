# Shared by the parts of the page that are downloaded on demand, and not needed for the first chart
assumptions = Hypothèses du modèle
    .model = Le modèle est TRANSFIL (Irvine et al., 2015, Parasites & Vectors 8: 547). Il suit les vers de chaque personne mois par mois.
    .field = Sa biologie de terrain a été calibrée sur les enquêtes de programmes africains et sur des essais cliniques. Certains sont bien plus piqués que d’autres, les enfants le sont moins, et certains porteurs de vers n’ont jamais de mf.
    .field-drugs = Une dose tue des vers et en stérilise d’autres, qui continuent de produire de l’antigène. Elle agit bien mieux chez certains que chez d’autres.
    .field-nets = Les moustiquaires protègent moins que leur usage déclaré ne le suggère, et restent utilisées après la dernière tournée.
    .villages = Les villages diffèrent par leurs moustiques et par leur part de jamais traités. Une partie de l’infection vient de l’extérieur.
    .fitted = Les bandes et les probabilités tiennent compte du hasard et de l’incertitude de l’ajustement, mais pas d’une erreur du modèle.
    .community = Chaque communauté a une taille stable et connaît la FL depuis un siècle. Personne n’arrive ni ne part, sauf si vous ajoutez des infections importées ou des visiteurs.
    .bites = Certaines personnes sont bien plus piquées que d’autres, toute leur vie. Les enfants sont moins piqués jusqu’à 9 ans. Personne ne devient immunisé.
    .drugs = Les médicaments agissent aussi bien à chaque fois, et seul le hasard décide qui n’est pas traité, sauf indication de votre part. Dans le modèle publié, un ver isolé ne survit jamais à une dose, ce qui avantage les médicaments ; vous pouvez changer cela dans « Modèle et simulation ».
    .nets = Les moustiquaires gardent tout leur effet et restent utilisées après la dernière tournée.
    .uncertainty = Les bandes et les probabilités montrent le hasard d’une communauté à l’autre. Elles ne montrent pas l’incertitude sur le modèle ou sur vos données, qui peut compter davantage.
    .epifil = Le modèle est EPIFIL (Norman et al., 2000, Epidemiology and Infection 124: 529). Il suit le nombre moyen de vers par âge, avec une immunité. Il est sans hasard, et l’infection ne s’éteint jamais tout à fait.
    .lymfasim = Le modèle est LYMFASIM (comme dans Rajaonarifara et al., 2024, Infection, Genetics and Evolution 120: 105589). Il suit chaque ver de chaque personne, avec des naissances et des décès, et sans immunité.
    .malaria-lf = Le modèle est celui de Stone et al. (2014, PLoS Neglected Tropical Diseases 8: e3393). Le paludisme et la FL partagent une même population de moustiques. Il n’a ni médicaments, ni âges, ni hasard.
    .privacy = Tout est calculé sur votre appareil, et rien n’est envoyé ailleurs.
records-apart = Ces données sont fournies avec la page : vos modifications disparaissent à sa fermeture. Enregistrer en fait un fichier.
passing-pre-tas = Probabilité de réussir la pré-TAS
    .help = La probabilité qu’une pré-TAS réussisse au début de chaque année : { $sites } villages, { $people } personnes dans chacun, tous sous { PERCENT($threshold) } { $test ->
            [mf] de mf
           *[antigen] d’antigène
        }.
    .either = Probabilité de réussir la pré-TAS ou l’EMS
passing-tas = Probabilité de réussir la TAS
    .help = La probabilité qu’une TAS réussisse au début de chaque année : au plus { $most } positifs sur { EXACT($children) } enfants.
    .either = Probabilité de réussir la TAS ou l’enquête d’impact
lever-at = Ce qui varie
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
verdict-found = Pour { PERCENT($wanted) } de chances de garder l’infection sous 1 % dès { $year }, le plan le moins cher ici prévoit { $plan }, pour { $cost }.
verdict-none = Aucun plan de cette carte ne donne { PERCENT($wanted) } de chances de garder l’infection sous 1 % dès { $year }. Le plus proche prévoit { $plan }, avec { $chance }.
verdict-impossible = La participation de cette stratégie ne permet aucun de ces plans. Choisissez d’autres lignes ou colonnes, ou une autre stratégie.
passing-ems = Probabilité de réussir l’EMS
    .help = La probabilité qu’une enquête de suivi épidémiologique (EMS) réussisse au début de chaque année : { $sites } villages, { $people } adultes dans chacun, et tous sous { PERCENT($threshold) } de mf.
passing-iis = Probabilité de réussir l’enquête d’impact de l’IDA
    .help = La probabilité qu’une enquête d’impact de l’IDA (IIS) réussisse au début de chaque année : au plus { $most } porteurs de mf sur { EXACT($children) } adultes.
passing-survey = Enquête
    .pre-tas = pré-TAS
    .tas = TAS
    .ems = EMS
    .iis = IIS
background = Contexte
    .mf = des mf
    .antigen = l’antigène
    .place = Le lieu a des moustiques { $vector }, et { PERCENT($share) } de ses habitants ont des mf avant tout traitement.
    .before = En { $year }, avant le traitement, { $sites ->
            [1] une enquête a trouvé { $test } chez
            *[other] des enquêtes ont trouvé { $test } chez jusqu’à
        } { PERCENT($share) } des personnes.
    .rounds = Il y a eu { $rounds ->
            [1] une tournée de traitement, en { $first }
            *[other] { $rounds } tournées de traitement, de { $first } à { $last }
        }.
    .untreated = Aucun traitement n’est enregistré.
    .latest = En { $year }, { $sites ->
            [1] une enquête a trouvé { $test } chez { PERCENT($share) }
            *[other] le pire des { $sites } sites avait { $test } chez { PERCENT($share) }
        } des personnes, pour un seuil de { PERCENT($limit) }.
    .tas = En { $year }, l’enquête sur tout le district a trouvé { EXACT($positive) } cas sur { EXACT($examined) }.
district-heading = Titre
    .why = Pourquoi il en est là
    .proposal = Ce qui est proposé
    .outlook = À quoi s’attendre
handout-source = Source : LF Explorer, avec { $model }. Ce sont des projections, qui ne remplacent pas les enquêtes.
    .records = Source : données du programme, règles de l’OMS et modèle de LF Explorer (TRANSFIL). Les projections ne remplacent pas les enquêtes.
