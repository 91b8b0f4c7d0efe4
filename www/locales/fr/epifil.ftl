# Machine translation of ../en/epifil.ftl.

experiment-epifil-control = Médicaments ou lutte antivectorielle ?
    .help = Dix ans de lutte antivectorielle, face à cinq tournées annuelles de DEC, d’ivermectine ou des deux.
experiment-epifil-age-map = Quels âges en profitent, et quand ?
    .help = Les microfilaires (mf) à chaque âge, pendant dix ans de lutte.
experiment-epifil-equilibrium = L’infection par âge, avant la lutte
    .help = Comment les piqûres et l’immunité fixent le niveau de l’infection, et l’âge où elle culmine.
experiment-epifil-pondicherry = La lutte antivectorielle à Pondichéry
    .help = Les piqûres relevées dans cette ville indienne dans les années 1980, passées dans le modèle et comparées à une enquête.
experiment-epifil-age-fit = Ajuster une enquête par âge
    .help = Le modèle, ajusté à l’enquête d’un village avant traitement.

dial-epifil-immunity = Force de l’immunité
    .help = Le chiffre de l’article se lit dans deux unités, et aucune ne donne ses résultats. Nous déduisons une troisième valeur qui les donne.
    .inferred = Déduite des résultats de l’article
    .per-worm-year = Valeur publiée, par ver-année
    .per-worm-month = Valeur publiée, par ver-mois
dial-epifil-biting-rate = Piqûres par mois
    .help = Les piqûres de moustiques sur un adulte. La valeur de départ est celle de Pondichéry avant la lutte.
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
epifil-immunity-inferred = La force de l’immunité est déduite. L’article indique { FIGURE($printed) }, ce qui ne donne pas son propre résultat de { FIGURE($published) } larve par moustique. Nous utilisons { FIGURE($inferred) }, qui le donne.
epifil-immunity-printed = Cette lecture de l’immunité ne reproduit pas l’article. Elle donne { FIGURE($larvae) } larve par moustique à Pondichéry, contre { FIGURE($published) } dans l’article.

## Before control

epifil-equilibrium-finding = Avec { EXACT($rate) } piqûres par mois, { PERCENT($prevalence) } des personnes portent des mf, et l’infection culmine à { $peak } ans. Elle s’éteindrait en dessous d’environ { FIGURE($threshold) } piqûres par mois.
epifil-equilibrium-none = Avec { EXACT($rate) } piqûres par mois, l’infection s’éteint. Il lui faut environ { FIGURE($threshold) } piqûres par mois pour persister.
epifil-by-biting = Prévalence des mf selon les piqûres, pour chaque lecture de l’immunité
epifil-surveyed = Pondichéry, 1981
epifil-readings = Pondichéry avant la lutte
    .reading = Lecture de l’immunité
    .immunity = Force par ver-année
    .larvae = Larves par moustique
    .prevalence = Prévalence des mf
    .peak = Âge du pic
    .published = L’article et l’enquête de 1981

## Pondicherry

epifil-pondicherry-finding = Les piqûres ont baissé de { PERCENT($early) } en 1981–85 et de { PERCENT($late) } en 1986–89. Dans le modèle, la prévalence des mf passe de { PERCENT($before) } à { PERCENT($after) } en 1989. Sa densité de mf est alors inférieure à celle de l’enquête dans { $below } des { $classes } tranches d’âge.
epifil-pondicherry-biting = Piqûres à Pondichéry
epifil-pondicherry-prevalence = Prévalence des mf au début de chaque année
epifil-pondicherry-paper = Le modèle de l’article était lui aussi en dessous de l’enquête de 1989. Les chiffres observés viennent de Norman et al. (2000) et de Rajagopalan et al. (1989).
epifil-intensities = Densité de mf par âge en 1989
    .ages = Âges
    .model = EPIFIL
    .observed = Moyenne observée
    .upper = Borne supérieure (95 %)

## The four simulations

epifil-control-finding = Après dix ans, la densité de mf est à { PERCENT($both) } de son niveau de départ avec les deux médicaments, à { PERCENT($dec) } avec la DEC et à { PERCENT($ivermectin) } avec l’ivermectine. Avec la lutte antivectorielle, elle est à { PERCENT($vector) }.
epifil-control-chart = Densité de mf avec cinq tournées annuelles, ou la lutte antivectorielle
epifil-ivermectin-returns = Selon l’article, l’ivermectine maintient les mf très bas tant que les tournées continuent. Cela ne se reproduit pas : un an après une tournée à { PERCENT($coverage) } de couverture, les mf sont revenues à { PERCENT($left) } de leur niveau de départ.
epifil-control-paper = Norman et al. (2000) donnent des graphiques, mais pas de chiffres. Ils ont trouvé la lutte antivectorielle lente, la DEC plus durable que l’ivermectine, et peu de gain à ajouter l’ivermectine à la DEC. La lutte antivectorielle réduit les piqûres de 94 % pendant cinq ans, puis de 70 %.
epifil-left = Densité de mf, en part du niveau de départ
    .simulation = Méthode de lutte
    .one = Année 1
    .two = Année 2
    .five = Année 5
    .ten = Année 10
epifil-drugs = L’effet d’une dose, dans l’article
    .drug = Médicament
    .worms = Vers tués
    .mf = Mf tuées
    .months = Mois sans nouvelles mf
epifil-map-finding = Après dix ans, la densité de mf est à { PERCENT($children) } de son niveau de départ chez les moins de 10 ans, et à { PERCENT($adults) } chez les adultes de 20 ans et plus. Elle culmine à { $before } ans au début, et à { $after } ans à la fin.
epifil-map = { $simulation } : densité de mf selon l’âge et le temps

## The fit

epifil-fit-good = EPIFIL suit cette enquête à l’erreur d’échantillonnage près, avec un pic d’infection à { $peak } ans.
epifil-fit-poor = EPIFIL ne suit pas cette enquête : les écarts dépassent ce que l’échantillonnage expliquerait.
epifil-fit-one-band = EPIFIL retrouve la prévalence de l’enquête avec { FIGURE($rate) } piqûres par mois.
epifil-fit-deviance = La déviance est de { FIGURE($deviance) } pour { $freedom ->
        [one] { $freedom } degré
       *[other] { $freedom } degrés
    } de liberté.
epifil-fit-explains = Le modèle explique { PERCENT($share) } des différences entre les âges (R²).
epifil-fit-explains-nothing = Le modèle ne fait pas mieux qu’une même prévalence à tous les âges.
epifil-fit-few-bands = Il y a trop peu de tranches d’âge pour ajuster l’immunité. Seules les piqûres sont ajustées. L’immunité garde la valeur que nous avons déduite pour Pondichéry.
epifil-fit-at-limit = Une valeur ajustée atteint le haut de sa plage. Ne vous y fiez pas.
epifil-fit-too-old = Dans EPIFIL, personne n’a plus de { $oldest } ans. Personnes des tranches plus âgées, laissées de côté : { EXACT($people) }.
epifil-fit-method = La déviance mesure les écarts entre le modèle et l’enquête. Un bon ajustement a une déviance proche de ses degrés de liberté, ou inférieure. Une enquête ne distingue pas plus de piqûres de plus de larves devenant des vers : un seul des deux est donc ajusté. Le moustique est toujours Culex, comme à Pondichéry.
epifil-fit-line = EPIFIL, dans { EXACT($volume) } µl de sang
epifil-fit-observed = Observé, avec intervalle à 95 %
epifil-fit-expected = EPIFIL, pour toute la tranche
epifil-fit-parameters = Paramètres
    .parameter = Paramètre
    .here = Cet ajustement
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
epifil-fit-credit = Anopheles transmet l’infection dans ce village, alors qu’EPIFIL a été conçu pour Culex. Les effectifs viennent d’études de terrain publiées, compilées par Smith et al. pour « Predicting lymphatic filariasis elimination in data-limited settings » (github.com/EdwinMichaelLab/EPIFIL_hindcast, licence MIT).
