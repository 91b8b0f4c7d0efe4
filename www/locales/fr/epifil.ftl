# Machine translation of ../en/epifil.ftl.

experiment-epifil-control = Médicaments ou lutte antivectorielle ?
    .help = Compare dix ans de lutte antivectorielle à cinq tournées annuelles de DEC, d’ivermectine ou des deux.
experiment-epifil-age-map = Quels âges en profitent, et quand ?
    .help = Les microfilaires (mf) à chaque âge, pendant dix ans de lutte.
experiment-epifil-equilibrium = L’infection par âge, avant la lutte
    .help = Comment les piqûres de moustiques et l’immunité déterminent le niveau de l’infection, et l’âge où elle est la plus forte.
experiment-epifil-pondicherry = La lutte antivectorielle à Pondichéry
    .help = Le modèle utilise les piqûres de moustiques relevées dans cette ville indienne dans les années 1980. Nous comparons ses résultats à une enquête.
experiment-epifil-age-fit = Ajuster une enquête par âge
    .help = Le modèle est ajusté pour correspondre à l’enquête faite dans un village avant le traitement.

dial-epifil-immunity = Force de l’immunité
    .help = La valeur de l’étude de Norman et ses collègues (2000) peut être par an ou par mois. Aucune des deux ne donne les résultats de l’étude. Nous avons donc calculé une troisième valeur qui les donne. Un ver-année correspond à un ver porté pendant un an.
    .inferred = Calculée d’après les résultats publiés
    .per-worm-year = Valeur publiée, par ver-année
    .per-worm-month = Valeur publiée, par ver-mois
dial-epifil-biting-rate = Piqûres par mois
    .help = Les piqûres de moustiques sur un adulte. La valeur de départ est celle de Pondichéry, en Inde, avant la lutte.
dial-epifil-coverage = Couverture du traitement
    .help = La part des personnes traitées à chaque tournée, à tout âge. La lutte antivectorielle n’en dépend pas.
dial-epifil-simulation = Méthode de lutte
    .help = La lutte antivectorielle réduit les piqûres de 94 % pendant cinq ans, puis de 70 %. Les médicaments sont donnés en cinq tournées annuelles.
    .vector-control = Lutte antivectorielle
    .dec = DEC
    .ivermectin = Ivermectine
    .both-drugs = DEC + ivermectine
dial-epifil-site = Village
    .help = Tous deux ont fait l’objet d’une enquête avant tout traitement.
    .kirare = Kirare, Tanzanie
    .dokan-tofa = Dokan Tofa, Nigéria

epifil-model = EPIFIL
epifil-observed = Observé
epifil-details = Chiffres et détails
epifil-by-age = Prévalence des mf par âge
epifil-axis = Axes
    .age = Âge en années
    .year = Année
    .years = Années depuis le début de la lutte
    .prevalence = Prévalence des mf
    .density = Moyenne de mf pour 20 µl
    .left = Part du niveau de départ
    .biting = Piqûres par mois
epifil-immunity-inferred = Nous avons calculé nous-mêmes la force de l’immunité. L’étude de Norman et ses collègues (2000) indique { FIGURE($printed) }. Avec cette valeur, le modèle ne retrouve pas le résultat de l’étude, soit { FIGURE($published) } larve par moustique. Avec notre valeur, { FIGURE($inferred) }, il le retrouve.
epifil-immunity-printed = Avec cette force de l’immunité, le modèle ne retrouve pas les résultats de l’étude de Norman et ses collègues (2000). Le modèle donne { FIGURE($larvae) } larve par moustique à Pondichéry. L’étude donne { FIGURE($published) }.

## Before control

epifil-equilibrium-finding = Avec { EXACT($rate) } piqûres par mois, { PERCENT($prevalence) } des personnes portent des mf. L’infection est la plus forte à { $peak } ans. Elle disparaîtrait en dessous d’environ { FIGURE($threshold) } piqûres par mois.
epifil-equilibrium-none = Avec { EXACT($rate) } piqûres par mois, l’infection disparaît. Il lui faut environ { FIGURE($threshold) } piqûres par mois pour se maintenir.
epifil-by-biting = Prévalence des mf selon le nombre de piqûres, pour chaque force de l’immunité
epifil-surveyed = Pondichéry, 1981
epifil-readings = Pondichéry avant la lutte
    .reading = Choix de l’immunité
    .immunity = Force par ver-année
    .larvae = Larves par moustique
    .prevalence = Prévalence des mf
    .peak = Âge où l’infection est la plus forte
    .published = L’étude publiée et l’enquête de 1981

## Pondicherry

epifil-pondicherry-finding = Les piqûres de moustiques ont baissé de { PERCENT($early) } en 1981–85 et de { PERCENT($late) } en 1986–89. Dans le modèle, la prévalence des mf passe de { PERCENT($before) } à { PERCENT($after) } en 1989. Cette année-là, la densité de mf est plus faible dans le modèle que dans l’enquête pour { $below } des { $classes } tranches d’âge.
epifil-pondicherry-biting = Piqûres à Pondichéry
epifil-pondicherry-prevalence = Prévalence des mf au début de chaque année
epifil-pondicherry-paper = Dans l’étude publiée aussi, les résultats du modèle étaient inférieurs à ceux de l’enquête de 1989. Les chiffres observés viennent de Norman et ses collègues (2000) et de Rajagopalan et ses collègues (1989).
epifil-intensities = Densité de mf par âge en 1989
    .ages = Âges
    .model = EPIFIL
    .observed = Moyenne observée
    .upper = Borne supérieure (95 %)

## The four simulations

epifil-control-finding = Après dix ans, la densité de mf est à { PERCENT($both) } de son niveau de départ avec les deux médicaments, à { PERCENT($dec) } avec la DEC et à { PERCENT($ivermectin) } avec l’ivermectine. Avec la lutte antivectorielle, elle est à { PERCENT($vector) }.
epifil-control-chart = Densité de mf avec cinq tournées annuelles, ou la lutte antivectorielle
epifil-ivermectin-returns = Selon l’étude de Norman et ses collègues (2000), l’ivermectine maintient les mf à un niveau très bas tant que les tournées continuent. Notre résultat est différent. Un an après une tournée à { PERCENT($coverage) } de couverture, les mf sont revenues à { PERCENT($left) } de leur niveau de départ.
epifil-control-paper = L’étude publiée donne des graphiques, mais pas de chiffres. Elle conclut que la lutte antivectorielle agit lentement, et que l’effet de la DEC dure plus longtemps que celui de l’ivermectine. Ajouter l’ivermectine à la DEC apporte peu. La lutte antivectorielle réduit les piqûres de 94 % pendant cinq ans, puis de 70 %.
epifil-left = Densité de mf, en part du niveau de départ
    .simulation = Méthode de lutte
    .one = Année 1
    .two = Année 2
    .five = Année 5
    .ten = Année 10
epifil-drugs = L’effet d’une dose, dans l’étude publiée
    .drug = Médicament
    .worms = Vers tués
    .mf = Mf tuées
    .months = Mois sans nouvelles mf
epifil-map-finding = Après dix ans, la densité de mf est à { PERCENT($children) } de son niveau de départ chez les moins de 10 ans. Chez les adultes de 20 ans et plus, elle est à { PERCENT($adults) }. Elle est la plus forte à { $before } ans au début, et à { $after } ans à la fin.
epifil-map = { $simulation } : densité de mf selon l’âge et le temps

## The fit

epifil-fit-good = EPIFIL correspond à cette enquête : le hasard peut expliquer les différences. L’infection est la plus forte à { $peak } ans.
epifil-fit-poor = EPIFIL ne correspond pas à cette enquête : les différences sont trop grandes pour venir du seul hasard.
epifil-fit-one-band = EPIFIL retrouve la prévalence de l’enquête avec { FIGURE($rate) } piqûres par mois.
epifil-fit-deviance = L’écart entre le modèle et l’enquête a un score de { FIGURE($deviance) }. Le hasard seul donnerait un score d’environ { $freedom }.
epifil-fit-explains = Le modèle explique { PERCENT($share) } des différences entre les âges (R²).
epifil-fit-explains-nothing = Le modèle ne fait pas mieux qu’une même prévalence à tous les âges.
epifil-fit-few-bands = Il y a trop peu de tranches d’âge pour estimer l’immunité. Seul le nombre de piqûres est donc estimé. L’immunité garde la valeur que nous avons calculée pour Pondichéry, en Inde.
epifil-fit-at-limit = Une valeur estimée atteint le maximum que le modèle permet. Ne vous y fiez pas.
epifil-fit-too-old = Dans EPIFIL, personne n’a plus de { $oldest } ans. Personnes des tranches plus âgées, laissées de côté : { EXACT($people) }.
epifil-fit-method = Le score mesure l’écart entre le modèle et l’enquête. Un bon score est proche de celui que donnerait le hasard seul, ou plus bas. Davantage de piqûres, ou davantage de larves qui deviennent des vers, donneraient le même résultat dans une enquête. Nous n’estimons donc qu’une de ces deux valeurs. Dans ce modèle, le moustique est toujours Culex, comme à Pondichéry, en Inde.
epifil-fit-line = EPIFIL, dans { EXACT($volume) } µl de sang
epifil-fit-observed = Observé, avec intervalle à 95 %
epifil-fit-expected = EPIFIL, pour toute la tranche d’âge
epifil-fit-parameters = Valeurs utilisées dans le modèle
    .parameter = Valeur
    .here = Pour cette enquête
    .default = Pondichéry
    .biting = Piqûres par mois
    .establishment = Part des larves qui deviennent des vers
    .immunity = Immunité par ver-année
epifil-fit-bands = Prévalence des mf dans chaque tranche d’âge
    .ages = Âges
    .volume = Sang (µl)
    .examined = Examinés
    .observed = Observé
    .model = EPIFIL
epifil-fit-credit = Les moustiques Anopheles transmettent l’infection dans ce village, mais EPIFIL a été conçu pour les moustiques Culex. Les chiffres de l’enquête viennent d’études de terrain publiées. Smith et ses collègues les ont rassemblés pour « Predicting lymphatic filariasis elimination in data-limited settings » (github.com/EdwinMichaelLab/EPIFIL_hindcast, licence MIT).
