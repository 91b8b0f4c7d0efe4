# The view Country, and the command of the same name.

## Files

country-invitation = Planifiez l’an prochain pour chaque district : qui traite, quelles enquêtes sont dues, quoi commander, et quand le pays peut être validé. Apportez ces fichiers :
    .history = L’historique des traitements de chaque district, comme le fichier des unités de mise en œuvre d’ESPEN.
    .surveys = Leurs enquêtes, comme le fichier par site d’ESPEN.
    .boundaries = Pour une carte, leurs limites en GeoJSON, TopoJSON ou shapefile zippé, si vous les avez.
    .private = Vous pouvez aussi déposer les fichiers sur cette page. Ils restent sur cet appareil.
    .example = Essayer un pays fictif
    .invented = Tous les noms et chiffres sont fictifs. Vos propres fichiers prendront sa place.
    .preview = Un pays fictif, en exemple
country-files = Fichiers et options
    .choose = Choisir des fichiers
    .remove = Retirer { $name }
    .year = Première année des plans
    .co-endemic = Autres maladies, dans tous les districts
    .inferred = Selon le médicament de chaque district
    .unchanged = Ce fichier a été laissé de côté.
    .not-kept = Le stockage de cet appareil est plein ou bloqué : vos derniers fichiers ou changements disparaîtront à la fermeture de la page. Enregistrez le pays dans un fichier.
    .unreadable = Une partie de ce que cet appareil gardait du pays n’a pas pu être lue. Vérifiez ses fichiers et vos corrections.
    .replaced = Ces fichiers ne sont plus utilisés : { $names }.
    .undo = Les rétablir
    .add = Ajouter des fichiers
    .given = Utiliser { $names }
    .corrected = Ces districts gardent la maladie que vous avez indiquée pour chacun : { $names }.
country-needs = Manquant
    .history = Il faut l’historique des traitements de chaque district, comme le fichier des unités de mise en œuvre d’ESPEN.
    .surveys = Ce fichier ne contient pas d’enquêtes. Omettez-le pour ne présenter que l’historique.
    .one = Ce fichier n’a aucun district en commun avec un fichier suivant : ils ne peuvent pas être du même pays.
    .history-option = Donnez l’historique des traitements avec --history, ou un pays enregistré depuis la page.
    .vector-option = Indiquez avec --vector le moustique qui transmet l’infection.
    .plan = Il n’y a pas de plan « { $name } » pour ces districts et options : le plan de travail continue comme maintenant.
country-unnamed = Ce tableau ne nomme aucun district. Ajoutez une colonne de districts.
country-no-table = Ce fichier ne contient ni enquêtes ni historique de traitement.
country-too-many = Le tableau compte plus de { EXACT($most) } districts.
    .page = La page accepte jusqu’à { EXACT($most) } districts. Au-delà, utilisez la commande « lf-explorer country ».
country-several = Ces fichiers couvrent plusieurs pays, qui sont classés et planifiés comme un seul.
country-unmatched-surveys = Les enquêtes de { $names } ne correspondent à aucun district de l’historique et ne sont pas encore utilisées. Si { $count ->
            [1] cette unité
            *[other] l’une de ces unités
        } couvrait un de vos districts, ouvrez-le et choisissez-la comme unité d’évaluation.
country-others = { $count } autres
country-bad-year = Ses données contiennent l’année { $year }, qui n’est pas une année civile passée.
country-unsafe-exception = L’IDA n’est pas sans danger à { $name }. S’il n’y a ni onchocercose ni loase, indiquez-le avec --co-endemic.
country-no-folder = Ce dossier n’existe pas.
country-boundaries = Limites
    .unknown = Ce n’est ni du GeoJSON, ni du TopoJSON, ni un shapefile zippé. Les parties d’un shapefile doivent être réunies dans un seul fichier zip.
    .cut-short = Ce fichier GeoJSON ou TopoJSON est tronqué. Téléchargez-le à nouveau.
    .no-areas = Ce fichier ne contient pas de surfaces. Des points ou des lignes ne peuvent pas servir de limites.
    .damaged = Ce fichier zip ou son shapefile est endommagé.
    .too-large = Un fichier de limites peut faire au plus 200 Mo. Téléchargez une version simplifiée, ou simplifiez-le dans QGIS ou sur mapshaper.org.
    .no-table = Il manque au shapefile son fichier .dbf, qui nomme les surfaces.
    .no-shapefile = Ce fichier zip ne contient ni shapefile, ni GeoJSON, ni TopoJSON.
    .kml = Ce fichier est au format KML, illisible ici. Ouvrez-le dans QGIS et choisissez Exporter, Sauvegarder les entités sous, GeoJSON. Sa source propose peut-être aussi du GeoJSON ou un shapefile.
    .gml = Ce fichier est au format GML, illisible ici. Ouvrez-le dans QGIS et choisissez Exporter, Sauvegarder les entités sous, GeoJSON. Sa source propose peut-être aussi du GeoJSON ou un shapefile.
    .geopackage = Ce fichier est au format GeoPackage, illisible ici. Ouvrez-le dans QGIS et choisissez Exporter, Sauvegarder les entités sous, GeoJSON. Sa source propose peut-être aussi du GeoJSON ou un shapefile.
    .geodatabase = Ce fichier est au format Esri File Geodatabase, illisible ici. Ouvrez-le dans QGIS et choisissez Exporter, Sauvegarder les entités sous, GeoJSON. Sa source propose peut-être aussi du GeoJSON ou un shapefile.
    .esri = Ce fichier est au format Esri JSON, illisible ici. Ouvrez-le dans QGIS et choisissez Exporter, Sauvegarder les entités sous, GeoJSON. Sa source propose peut-être aussi du GeoJSON ou un shapefile.
    .flatgeobuf = Ce fichier est au format FlatGeobuf, illisible ici. Ouvrez-le dans QGIS et choisissez Exporter, Sauvegarder les entités sous, GeoJSON. Sa source propose peut-être aussi du GeoJSON ou un shapefile.
    .loose-shapefile = Ceci est une partie d’un shapefile. Réunissez ses fichiers .shp, .shx et .dbf dans un seul fichier zip.
    .other-archive = Cette archive n’est pas un fichier zip. Décompressez-la, et donnez le GeoJSON qu’elle contient ou un zip du shapefile.
    .nested = Ce fichier zip contient d’autres fichiers zip. Décompressez-le, et donnez celui des districts.
    .faulty-json = Ce fichier GeoJSON ou TopoJSON a un défaut à la ligne { $line }. Téléchargez-le à nouveau, ou réenregistrez-le depuis QGIS.
    .other-json = Ce fichier JSON n’a pas de collection d’entités, et ne contient donc pas de limites.
    .missing-arc = Ce fichier TopoJSON est endommagé : une zone utilise une ligne absente du fichier.
    .unequal = Ce shapefile est endommagé : ses fichiers .shp et .dbf n’ont pas le même nombre d’enregistrements. Joignez son fichier .shx, ou réenregistrez-le depuis QGIS.
    .unpacks-too-large = Ce fichier zip dépasse, une fois décompressé, 200 Mo dans un fichier ou 600 Mo en tout. Zippez la seule couche des districts, ou simplifiez-la sur mapshaper.org.
    .too-many = Ce fichier a plus de 100 000 zones dans une couche, ou trop de points. Donnez les seuls districts, ou simplifiez-les sur mapshaper.org.

## Progress

country-progress = Avancement
    .first = Le plan de travail est prêt. Premier aperçu des probabilités : { $done } districts sur { $all }.
    .full = Affinage des chiffres et calcul des plans : { $done } districts sur { $all }.
    .stopped = Arrêté, avec { $done } districts terminés sur { $all }. Le classement n’est pas définitif.
    .resume = Continuer
    .wait = Ceci apparaît quand tous les districts sont terminés.
    .unfinished = Le modèle n’avait pas fini lors de l’enregistrement : certaines probabilités manquent ou sont approximatives. Les lignes fermes n’en dépendent pas.
country-tab = Sections
    .budget = Budget
    .work = Plan de travail
    .districts = Districts
    .validation = Validation
    .surveillance = Surveillance
country-export = Emporter
    .workbook = Classeur Excel
    .csv = CSV
    .brief = Note à imprimer
    .save = Enregistrer le pays

## Warnings

country-gap = L’historique s’arrête en { $last }, et les plans commencent en { $year }. Aucun traitement n’est supposé entre les deux. Ajoutez les derniers fichiers, ou indiquez que le traitement a continué.
country-left-out = Le modèle n’a pas pu utiliser les données de { $names }, qui { $count ->
            [1] n’a
            *[other] n’ont
        } donc ni rang ni probabilités. Le plan de travail dit quoi corriger.
country-no-population = Les fichiers ne donnent pas la population de { $names }. { $count ->
            [1] Il est supposé
            *[other] Chacun des { $count } est supposé
        } compter { EXACT($people) } habitants : ne commandez pas de comprimés et ne fixez pas de budget avec ces chiffres. Ajoutez une colonne Population.
    .one = Les fichiers ne donnent pas de population ; on suppose { EXACT($people) } habitants.
country-no-drug = Aucun médicament n’est enregistré pour { $names }. Tant que vous n’indiquez pas les autres maladies présentes, { $count ->
            [1] il reçoit
            *[other] les { $count } reçoivent
        } l’albendazole seul, sûr partout.
country-over-full = { $names } { $count ->
            [1] a
            *[other] ont
        } déclaré en dernier une couverture de plus de 100 %. La population est peut-être plus nombreuse que ne le disent les fichiers, et il faudrait alors plus de comprimés.
country-untreated = « { $name } » ne traite pas des districts qui n’ont pas réussi leurs enquêtes, ce que les règles de l’OMS ne permettent pas : { $names }.
country-restarted = « { $name } » reprend le traitement là où il était arrêté : { $names }. Enquêtez d’abord, car le modèle seul ne justifie pas une reprise.
country-flag = Avertissement
    .problem = Données inutilisables
    .site-failed = Dernière enquête échouée
    .first-tas-failed = TAS échouée
    .later-tas-failed = TAS échouée après l’arrêt
    .higher-than-model = Enquêtes au-dessus du modèle
    .lower-than-model = Enquêtes sous le modèle
    .borrowed = Emprunté à d’autres districts
    .surveys-left-out = Enquêtes inutilisables
    .no-history = Pas d’historique
    .history-ends-early = Historique incomplet
    .nets-assumed = Moustiquaires supposées
    .no-survey-since-treatment = Pas d’enquête depuis le traitement
    .old-surveys = Enquêtes anciennes
    .no-baseline = Pas de niveau initial
    .antigen-only = Antigène seulement
    .sample-size-assumed = Effectif supposé
    .few-culex-records = Moins sûr pour Culex
    .decision-disagrees = Décision contraire au résultat
    .antigen-without-mf = Antigène, mais peu de mf
    .adult-survey-failed = Dernière enquête échouée
    .later-impact-survey-failed = IIS échouée après l’arrêt
    .antigen-for-brugia = Enquêtes par antigène écartées
    .antibody-for-bancrofti = Enquêtes par anticorps écartées
    .antibody-not-fitted = Anticorps non ajustés
    .impact-survey-lacks-mf = IIS sans résultat de mf
    .blood-by-day = Sang de jour écarté

## Risk

country-finding = Constat
    .status = { $all ->
            [1] Les fichiers contiennent un district, qui { $treating ->
                [0] n’a pas
                [1] a encore
                *[other] a encore
            } besoin de traitement.
            *[other] Sur { $all } districts, { $treating ->
                [0] aucun n’a
                [1] un a encore
                *[other] { $treating } ont encore
            } besoin de traitement et { $stopped ->
                [0] aucun n’a
                [1] un a
                *[other] { $stopped } ont
            } arrêté.
        }
    .highest = Parmi ceux qui ont besoin de traitement, le risque est le plus élevé à { $names }.
    .district = { $name } ({ $risk })
    .no-surveys = Il n’y a pas d’enquête utilisable ; on ne peut donc rien dire de l’infection qui reste.
    .failed = La dernière enquête a échoué à { $names }. Les chiffres sont leurs risques.
    .rules-only = Le modèle n’a pas été lancé : tout ici découle des données et des règles.
country-missing = L’historique dit qui a été traité, mais pas si cela a marché. Le classement, les années d’arrêt, les coûts et le budget demandent des enquêtes : cartographie, sites sentinelles et de contrôle, ou TAS. Même celles de quelques districts permettraient aux autres de leur emprunter. Parmi les districts qui traitent encore, { $due ->
            [0] aucun n’a
            [1] un a
            *[other] { $due } ont
        } eu les { $rounds } tournées efficaces qu’exige une pré-TAS.
country-risk-meaning = Le risque est la probabilité qu’au début de { $year }, au moins un de quatre villages qu’un programme contrôlerait ait encore 1 % ou plus de porteurs de mf (jeunes vers dans le sang).
    .stopped = Là où le traitement a cessé, ce chiffre n’a pas été confronté à des enquêtes. Ne l’utilisez que pour orienter la surveillance.
    .borrowed = { $count ->
            [1] Un district n’a pas d’enquête et emprunte aux autres. Ses
            *[other] { $count } districts n’ont pas d’enquête et empruntent aux autres. Leurs
        } chiffres sont bien moins sûrs.
country-ranking = Tous les districts
    .first = Les { $count } premiers des { $all } districts. Le classeur les contient tous.
    .search = Chercher un district ou une région
    .show-all = Afficher les { $count } districts
    .none = Aucun district ne correspond.
    .help = Choisissez un district pour voir ses avertissements et ses stratégies, ou l’ouvrir dans Comparer. Les intervalles contiennent neuf chances sur dix. « Arrêt possible » suppose que le district continue comme aujourd’hui. « Résurgence » est la probabilité qu’un village soit à 1 % ou plus à la fin de { $last } si le traitement reste arrêté.
country-filter = Afficher
    .all = Tous les districts
    .in-need = Encore à traiter
    .stopped = Arrêtés
    .failed = Dernière enquête échouée
    .no-survey = Sans enquête
country-sort = Trier par
    .risk = Risque
    .name = Nom
    .population = Population
    .passing = Plus faible chance de réussir
    .stop = Arrêt le plus tardif
    .resurgence = Résurgence
    .survey = Utilité d’une enquête
country-survey-advice = Où une pré-TAS changerait le plus ce que vous savez
country-status = Statut
    .treating = En traitement
    .not-started = Pas encore traité
    .stopped = Arrêté
    .not-endemic = Non endémique
    .unknown = Inconnu
country-column = Colonne
    .district = District
    .risk = Risque
    .status = Étape
    .survey = Dernière enquête
    .prevalence = Mf en { $year }
    .passing = Réussirait maintenant sa prochaine enquête
    .stop = Arrêt possible
    .resurgence = Résurgence
    .warnings = Avertissements
    .effective = Tournées connues à 65 %
    .drug = Médicament
    .coverage = Dernière couverture
    .population = Population
    .remarks = Remarques
    .if-passed = Si elle réussit
    .if-failed = Si elle échoue
    .plan = Plan
    .strategy = Stratégie
    .under = Districts sous 1 % d’ici { $last }
    .chance-under = Sous 1 % dès { $year }
    .cost = Coût
    .cases = Cas évités
    .per-case = Coût par cas
    .dalys = AVCI évitées
    .per-daly = Coût par AVCI
    .year = Année
    .stopped = Districts arrêtés
    .in-need = Personnes à traiter
    .millions-in-need = Personnes à traiter (millions)
    .yearly-millions = Coût annuel (millions de $ US)
    .budget = Budget
    .each-more-districts = Coût de chaque district en plus
    .each-more-dalys = Coût de chaque AVCI en plus
country-cell = Valeur
    .no-survey = Aucune
    .result = { $kind }, { PERCENT($share) } { $test }
    .mf = mf
    .antigen = antigène
    .rounds = { $rounds ->
            [1] une tournée, en
            *[other] { $rounds } tournées, jusqu’en
        } { $year }
    .after = après { $year }
    .rough = aperçu
    .due = Pré-TAS possible
    .changed = { $count ->
            [0] ne change aucun district
            [1] change un district
            *[other] change { $count } districts
        }
    .restarted = change { $count ->
            [1] un district
            *[other] { $count } districts
        }, et en relance { $stopped }
    .exception = votre exception
    .total = Total
    .yes = Oui
    .no = Non
    .antibody = anticorps
    .antigen-then-mf = antigène puis mf
    .antigen-and-antibody = antigène et anticorps
    .mf-by-day = mf de jour
country-district = District
    .risk = Son risque est de { $risk }, et il est au rang { $rank } sur les { $all } à traiter.
    .compare = Ouvrir dans Comparer
    .exception = Dans tous les plans, ce district reçoit
    .no-exception = Ce que dit la règle du plan
    .notes = Ce qui a été supposé
    .stopped = Pour la surveillance, il est au rang { $rank } sur les { $all } arrêtés.
    .borrowed = Il n’a pas d’enquête : son risque de { $risk } est emprunté à d’autres districts et n’a pas de rang.
    .back = Retour au pays
    .work = Dans le plan de travail du pays
    .no-work = Rien n’est dû dans les trois prochaines années.
    .own-unit = Enquêté seul
    .shared-unit = Avec { $name }
    .more = Son rang et ses stratégies dans le pays
    .uncorrect = Revenir à ce que disent les fichiers
country-map = Carte
    .risk = Risque au début de { $year }. Les numéros classent les districts à traiter.
    .status = L’étape de chaque district
    .plan = Stratégie de chaque district
    .in-need = À traiter : { $range }
    .blank = Pas de chiffre
    .borrowed = Sans enquête : emprunté
    .sites = Chaque point est un site enquêté, à la couleur de son district. { $count ->
            [0] Chaque district en a un
            [1] Un district n’a aucun site à montrer
            *[other] { $count } districts n’ont aucun site à montrer
        }. Ajoutez un fichier de limites pour voir les zones.
    .far = { $count ->
            [1] Un site est écarté, car ses
            *[other] { $count } sites sont écartés, car leurs
        } coordonnées sont loin des autres.
    .no-area = Aucune limite ne correspond à { $names } : { $count ->
            [1] il n’est pas
            *[other] ces { $count } districts ne sont pas
        } sur la carte.
    .no-district = { $count ->
            [1] Une limite ne correspond
            *[other] { $count } limites ne correspondent
        } à aucun district : { $names }.
    .none = Une carte exige un fichier de limites, ou des enquêtes avec latitudes et longitudes.
    .action = Ce que fait chaque district en { $year }
    .stopped = Arrêté : { $range }

## Plans

country-plan = Le plan de travail suit
    .carry-on = Continuer
    .twice-where-high = Deux fois par an où le risque est élevé
    .outreach-where-failed = Atteindre les jamais traités des districts en échec
    .ida-where-safe = IDA là où elle est sans danger
    .budget = Le mieux pour le budget
    .funded = Ce que votre budget finance
country-strategy = Stratégie
    .no-rounds = Aucune tournée
    .yearly = Une fois par an
    .twice-yearly = Deux fois par an
    .outreach = Atteindre les jamais traités
    .ida = IDA une fois par an
country-strategies = Chaque stratégie continue jusqu’à ce que les enquêtes disent d’arrêter ; une stratégie plus forte peut donc s’arrêter plus tôt sans mieux finir.
country-plans-finding = Continuer coûterait environ { $cost }, et environ { $under } districts sur { $all } seraient sous 1 % dans chaque village à la fin de { $last }.
    .best = « { $name } » fait le plus. Il ajoute environ { $gain } districts et coûte { $cost } au total.
    .alike = Aucun autre plan ne fait nettement plus.
    .no-surveys = Sans enquêtes, les plans ne peuvent pas être comparés. Le plan de travail traite chaque district qui, selon l’historique, en a encore besoin.
country-plans-table = Les plans, de { $year } à { $last }. Les cas et AVCI évités sont comptés par rapport à l’arrêt de toutes les tournées.
country-order = Comprimés à commander pour { $year } (plan « { $name } »)
country-years = À quoi s’attendre chaque année : { $name }
country-medicine = Médicament
    .albendazole = Comprimés d’albendazole
    .ivermectin = Comprimés d’ivermectine
    .dec = Comprimés de DEC
    .moxidectin = Doses de moxidectine
country-settings = Objectif, risque élevé et exceptions
    .budget = Budget de { $year } à { $last } ($ US)
    .range = Indiquez un nombre de { $least } à { $most }.
    .exceptions = Pour faire une exception pour un district, ouvrez-le depuis un tableau ou la carte.
country-aim = Le consacrer à
    .districts = Le plus de districts sous 1 %
    .dalys = Le plus d’AVCI évitées
country-budget = Avec { $budget }, le meilleur plan dépense environ { $cost } et { $bought }.
    .short = C’est trop peu pour traiter tous les districts qui en ont besoin, ce qui demande au moins { $least }.
    .none = Traiter tous les districts qui en ont besoin demande au moins { $least } et { $bought }. Indiquez un budget pour voir où dépenser plus.
    .no-surveys = Sans enquêtes, le modèle ne peut pas dire ce qu’un budget permettrait.
    .exceptions = Vos exceptions coûtent à elles seules plus que ce budget.
country-bought = Résultat
    .districts = laisse environ { $amount } districts sous 1 % à la fin de { $last }
    .dalys = évite environ { $amount } AVCI dues aux cas qui surviendraient d’ici { $last }
country-curve = Ce que plus d’argent permettrait
    .across = Coût (millions de $ US)
    .best = Le mieux pour chaque somme
    .below = En laissant des districts sans traitement
    .more-districts = Districts sous 1 % en plus que sans campagne
    .more-dalys = DALY évitées en plus que sans campagne
country-more-money = Le mieux que permettent des budgets plus élevés
country-assumed = Ce que supposent les plans
    .tablets = Une campagne cible les personnes à traiter qui ont l’âge requis pour son médicament, selon les âges du district si les fichiers les donnent. Comme sur le formulaire de l’OMS, il faut à chacune un comprimé d’albendazole, { EXACT($ivermectin) } d’ivermectine et { EXACT($dec) } de DEC. La croissance, la marge et le stock ne comptent que si vous les indiquez.
    .safety = La DEC et l’IDA sont dangereuses là où il y a l’onchocercose, et l’OMS ne les fournit alors à aucune partie du pays. Avec la loase seule, seul l’albendazole est sans danger. Avec les deux, l’IA est donnée avec précautions. Sauf correction, un district sous IA est supposé avoir l’onchocercose, et un district sous albendazole seul la loase.
    .vector = Moustique : { $vector }. Parasite : { $parasite }. La couverture de l’historique est une part de : { $coverage }.
    .plans = Chaque district garde sa couverture récente jusqu’à ce que ses enquêtes disent d’arrêter. Un risque d’au moins { PERCENT($risk) } est jugé élevé. La recherche des jamais traités en trouve la moitié, dès la deuxième année. Un district arrêté qui reprend fait au moins deux tournées avant sa pré-TAS.
    .costs = Un traitement coûte { EXACT($treatment) } $ US, et jusqu’à cinq fois plus pour les plus difficiles à atteindre. Une pré-TAS coûte { EXACT($pre) } $ US et une TAS { EXACT($tas) } $ US, dont { EXACT($test) } $ US par test rapide. Les coûts sur quinze ans comptent les personnes censées prendre les comprimés, omettent les districts qui restent arrêtés, et ne sont pas actualisés.
    .ranges = Chaque chiffre est une moyenne de { $replicates } simulations par district : un plan réel peut donc dépasser son budget. Les fourchettes couvrent neuf chances sur dix, et tiennent compte d’une erreur commune aux districts. Le plan d’un budget retient ce qui a le mieux réussi dans ces simulations, si bien que son gain est un peu surestimé.
    .work = Le plan de travail suppose que chaque campagne à venir est efficace. La TAS2 vient { $tas2 } ans après la TAS1, et la TAS3 { $tas3 } ans plus tard. L’échantillon et le seuil d’une TAS viennent du tableau de l’OMS, pour le nombre d’enfants que la population implique : vérifiez-les avec les listes scolaires. Les tests comprennent { $spare } % de réserve.
    .went-on = Vous avez indiqué que le traitement a continué comme avant jusqu’en { $year } : ces campagnes ont été ajoutées à chaque district qui traitait.
    .adults = Après l’IDA, les adultes sont testés dans une EMS, puis dans des enquêtes d’impact (IIS). Leurs tailles viennent de formulaires et de rapports de programmes, et ne sont pas le texte de l’OMS. Une IIS est tenue pour réussie sous 1 % de mf, mais son seuil officiel peut être plus strict : vérifiez-le. Son prix est celui d’une TAS, au prorata des personnes testées. Les enfants de 2 à 4 ans prennent la DA. L’effet de l’IDA vient d’essais et n’a pas été vérifié dans des programmes.

## The workbook

country-sheet = Feuille
    .notes = À lire d’abord
    .districts = Districts
    .plans = Plans
    .years = Par année
    .orders = Commandes par district
    .budget = Budget
    .work = Plan de travail
    .totals = Totaux du plan de travail
    .request = Comprimés à commander
    .upgrades = Avec plus de moyens
    .surveillance = Surveillance
    .choices = Choix et corrections
country-field = Colonne
    .district = District
    .id = ID
    .region = Région
    .rank = Rang
    .risk = Risque
    .borrowed = Emprunté à d’autres districts
    .status = Statut
    .population = Population
    .rounds = Tournées à ce jour
    .effective_rounds = Tournées connues à 65 %
    .last_round = Dernière tournée
    .drug = Médicament
    .co_endemic = Autre maladie
    .survey_year = Dernière enquête : année
    .survey_type = Dernière enquête : type
    .survey_test = Dernière enquête : test
    .survey_examined = Dernière enquête : examinés
    .survey_positive = Dernière enquête : positifs
    .survey_passed = Dernière enquête : sous le seuil
    .year = Année
    .mf_prevalence = Prévalence de mf
    .mf_lower = Prévalence de mf : borne basse
    .mf_upper = Prévalence de mf : borne haute
    .next_survey = Prochaine enquête
    .chance_of_passing = Chance de la réussir
    .stop_year = Arrêt possible en
    .stop_year_earliest = Arrêt : au plus tôt
    .stop_year_latest = Arrêt : au plus tard
    .resurgence = Risque de résurgence
    .survey_priority = Priorité d’enquête
    .risk_if_passed = Risque si une pré-TAS réussit
    .risk_if_failed = Risque si une pré-TAS échoue
    .hydrocele_prevalence = Hydrocèle chez les hommes (modèle)
    .lymphoedema_prevalence = Lymphœdème (modèle)
    .warnings = Avertissements
    .notes = Notes
    .plan = Plan
    .strategy = Stratégie
    .rounds_per_year = Tournées par an
    .people_targeted = Personnes ciblées
    .albendazole = Comprimés d’albendazole
    .ivermectin = Comprimés d’ivermectine
    .dec = Comprimés de DEC
    .moxidectin = Doses de moxidectine
    .order_albendazole = À commander : albendazole
    .order_ivermectin = À commander : ivermectine
    .order_dec = À commander : DEC
    .order_moxidectin = À commander : moxidectine
    .districts_stopped = Districts arrêtés
    .districts_under_threshold = Districts sous 1 % à la fin
    .people_in_need = Personnes à traiter
    .cost = Coût ($ US)
    .cost_lower = Coût : borne basse
    .cost_upper = Coût : borne haute
    .discounted_cost = Coût actualisé
    .new_hydrocele = Nouvelles hydrocèles
    .new_lymphoedema = Nouveaux lymphœdèmes
    .cases_averted = Cas évités
    .dalys_averted = AVCI évitées
    .treats_all_in_need = Traite tous les districts à traiter
    .stage = Étape
    .rounds_owed = Tournées dues après un échec
    .contingent_people = Conditionnel : personnes
    .contingent_albendazole = Conditionnel : albendazole
    .contingent_ivermectin = Conditionnel : ivermectine
    .contingent_dec = Conditionnel : DEC
    .contingent_moxidectin = Conditionnel : moxidectine
    .next_action = Prochaine action
    .rank_in_group = Rang parmi ceux qui traitent, ou qui ont arrêté
    .requiring = Personnes nécessitant un traitement
    .evaluation_unit = Unité d’évaluation
    .validation_year = Année probable de validation
    .validation_year_earliest = Validation : au plus tôt selon les règles
    .validation_year_lower = Validation : limite inférieure
    .validation_year_latest = Validation : limite supérieure
    .validation_goal = Année visée pour la validation
    .validation_chance = Probabilité d’ici à cette année
    .action = Action
    .is_firm = Ferme
    .condition = Nécessaire si
    .people = Personnes
    .cut_off = Nombre maximal de positifs pour réussir
    .tests = Tests
    .chance_needed = Probabilité que ce soit nécessaire
    .growth = Population, en part de celle enregistrée
    .share_old_enough = Part ayant l’âge requis
    .last_target = Dernière cible déclarée
    .price = Coût d’un traitement ($ US)
    .design = Plan de sondage
    .samples = Sites ou unités d’évaluation
    .people_in_each = Personnes dans chacun
    .treatment_cost = Traitement ($ US)
    .survey_cost = Enquêtes ($ US)
    .test_cost = Tests ($ US)
    .question = Question
    .local_cost = Coût dans votre monnaie
    .currency = Monnaie
    .medicine = Médicament
    .needed = Besoin
    .buffer = Marge
    .stock = En stock
    .to_order = À commander
    .budget_needed = Budget nécessaire ($ US)
    .is_funded = Dans le budget
    .years_gained = Années gagnées, en moyenne
    .villages = Villages
    .chance_of_finding = Probabilité de trouver un village à 1 % ou plus
    .chance_of_false_alarm = Probabilité d’une fausse alerte
    .choice = Choix
    .about = Pour
    .value = Valeur
    .vector = Moustique
    .parasite = Parasite
    .test = Test
    .share_for_ivermectin = Part en âge de prendre l’ivermectine
country-ended = Ces unités sont écartées, car leurs lignes s’arrêtent avant les autres et elles ont sans doute été scindées ou fusionnées : { $names }.
    .unit = { $name } (jusqu’en { $year })
country-saved = Pays enregistré
    .damaged = Ce pays enregistré est endommagé et ne peut pas être ouvert.
country-question = Question
    .unreadable = { $problem } Corrigez la donnée ou indiquez l’étape. D’ici là, il reste dans la commande s’il semble traiter.
    .drug = Aucun médicament n’est enregistré. Y a-t-il de l’onchocercose ou de la loase ? D’ici votre réponse, il reçoit l’albendazole seul.
    .no-tas = { $count ->
            [1] Un district a arrêté, mais sa
            *[other] { $count } districts ont arrêté, mais leur
        } TAS n’est pas enregistrée, et le plan n’y prévoit donc aucune enquête : { $names }. Ajoutez la TAS, ou indiquez l’étape.
    .coverage = { $count ->
            [0] Aucune de ses tournées n’a
            [1] Une seule de ses tournées a
            *[other] Seules { $count } de ses tournées ont
        } atteint 65 % à coup sûr. Sa pré-TAS n’est due que si celles de couverture inconnue y sont parvenues. Est-ce le cas ?
    .dec = Son plan exige de la DEC, que l’OMS ne fournit pas à un pays dont un district a l’onchocercose. Son médicament est-il exact, et les maladies des autres districts aussi ?
country-group = Groupe
    .in-need = Districts à traiter, en commençant par ceux qui ont échoué
    .stopped = Districts arrêtés, classés seulement pour orienter la surveillance
    .not-endemic = Districts non endémiques
country-layer = La carte montre
    .stage = Étape
    .action = Prochaine action
    .risk = Risque
country-ivermectin-with-loiasis = { $names } { $count ->
            [1] a
            *[other] ont
        } à la fois l’onchocercose et la loase. L’OMS n’y autorise l’IA qu’avec des précautions particulières.
country-match = Rapprocher les noms
    .asked = Rapprocher les noms ({ $count } à trancher)
    .how = Répondez sous « Rapprocher les noms », ou en ligne de commande avec --match-surveys ou --match-history.
    .how-for-areas = Vous pouvez les apparier sous « Rapprocher les noms », ou en ligne de commande avec --match-area.
    .help = Si deux fichiers nomment différemment un même district, ou si un district a été renommé, indiquez-le ici. Vos réponses sont conservées et valent aussi pour des fichiers plus récents.
    .name = Nom dans un fichier
    .district = Appartient à
    .none = Aucun autre district
    .choose = Choisir…
    .yes = Oui : { $name }
    .no = Non
    .answer = { $name } → { $district }
    .undo = Annuler le rapprochement de { $name }
    .unused = « { $name }={ $district } » ne correspond à rien. Vérifiez les deux noms dans les fichiers, et ajoutez la région si un nom est partagé.
country-match-source = Nom
    .surveys = Enquêtes de { $name }
    .history = Historique de { $name }
    .area = Limite de { $name }
country-match-question = Question
    .surveys = Les enquêtes de { $name } ne correspondent à aucun historique et ne sont pas utilisées. Sont-elles celles de { $districts } ?
    .history = { $name } est planifié comme un district à part. Est-ce le même que { $districts } ?
    .area = La limite nommée { $name } est-elle celle de { $districts } ?
country-output = Sortie
    .is-input = C’est l’un des fichiers à lire : il ne sera pas écrasé. Choisissez un autre nom.
    .twice = Deux sorties ne peuvent pas partager un fichier.
country-brief = Filariose lymphatique : le plan national
    .needs = Les besoins de { $year }
    .questions = { $count ->
            [1] Une question reste ouverte
            *[other] { $count } questions restent ouvertes
        }. Voyez la suite avant de signer.
country-terms = Le traitement s’arrête après une pré-TAS dans quelques villages et une première enquête d’évaluation de la transmission (TAS1) chez les enfants. La TAS2 et la TAS3 vérifient ensuite que l’infection n’est pas revenue.
country-lesson = Cliquez sur un district, ou choisissez-le ici
    .risk = { $stage }, avec un risque de { $risk }
