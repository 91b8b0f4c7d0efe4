# Machine translation of ../en/import.ftl.

import-kind = Type de tableau
    .Surveys = Enquêtes
    .History = Historique des traitements
    .Counts = Numérations individuelles de mf
    .EspenUnits = Traitements par district (ESPEN)
    .EspenSites = Enquêtes par site (ESPEN)

import-column = Colonne
    .Year = Année
    .Test = Test
    .AgeFrom = Âge minimum
    .AgeTo = Âge maximum
    .AgeBand = Tranche d’âge
    .Examined = Examinés
    .Positive = Positifs
    .Prevalence = Prévalence (%)
    .BloodVolume = Sang examiné (µl)
    .Drug = Médicament
    .Coverage = Couverture (%)
    .NetUse = Usage des moustiquaires (%)
    .MfCount = Numération de mf
    .Age = Âge
    .District = District
    .DistrictId = Numéro du district (IU ID)
    .Region = Région
    .Country = Pays
    .Endemicity = Endémicité
    .RoundsSoFar = Tournées cumulées
    .StartYear = Année de début
    .Method = Type d’examen
    .EvaluationUnit = Unité d’évaluation
    .SurveyKind = Type d’enquête
    .Population = Population
    .Site = Site
    .Disease = Maladie
    .Tally = Positifs/examinés
    .Result = Résultat individuel
    .Treated = Personnes traitées
    .Targeted = Population cible
    .Requiring = Population à traiter
    .CoverageOf = Dénominateur
    .Rounds = Tournées par an
    .Round = Tournée
    .HasRound = Tournée réalisée (1 ou 0)
    .FirstRoundYear = Année de la première tournée
    .EndYear = Année de fin
    .Decision = Décision
    .TargetSample = Échantillon visé
    .SamplingTime = Sang prélevé de jour ou de nuit

import-mf = mf
import-antigen = antigène
import-all-ages = Tous âges
import-unknown = Inconnue
import-no-round = Pas de tournée
import-mean-count = Numération moyenne
import-highest-count = Numération maximale

import-in-row = Ligne { $row } : { $message }
import-in-cell = La ligne { $row }, colonne « { $heading } », contient « { $found } ». { $message }
import-in-empty-cell = La ligne { $row }, colonne « { $heading } », est vide. { $message }
import-in-sheet = Feuille « { $sheet } » : { $message }
import-read-as = Lue comme « { $table } ».
import-sheet-not-read = La feuille « { $sheet } » n’a pas été lue : il lui manque les colonnes nécessaires ici.
    .subject = La feuille « { $sheet } » n’a pas été lue : son nom ou son titre indique qu’elle ne porte pas sur l’infection par la FL.
    .district = La feuille « { $sheet } » n’a pas été lue : elle concerne un autre district.
import-second-history = C’est un second historique de traitement pour les mêmes années. N’en gardez qu’un.
    .joined = Cet historique porte sur d’autres années que le précédent, et lui a été joint.
import-other-kind = Les en-têtes sont ceux de « { $found } », mais il faut ici « { $wanted } ».
import-district-option = Indiquez-le avec --district :

import-problem-too-large = Le fichier dépasse la limite de { $megabytes } Mo.
import-problem-too-many-cells = Le fichier compte plus de { EXACT($most) } cellules. Ne gardez que les lignes et colonnes utiles.
import-problem-too-many-rows = Ce type de tableau peut compter au plus { EXACT($most) } lignes par district.
import-problem-empty = Le fichier est vide.
import-problem-not-text = Ce n’est pas un tableau lisible. Enregistrez-le en CSV ou en classeur Excel (.xlsx).
import-problem-workbook-damaged = Le classeur est endommagé, ou n’est pas un fichier xlsx, xlsm, xls ou ods. Ouvrez-le et réenregistrez-le en .xlsx ou en CSV.
import-problem-workbook-protected = Le classeur a un mot de passe. Enregistrez-en une copie sans mot de passe.
import-problem-workbook-too-large = Le classeur est trop volumineux. Copiez le tableau utile dans un nouveau classeur.
import-problem-unclosed-quote = Un guillemet (") n’est jamais fermé : les lignes suivantes se confondent. Supprimez-le.
import-problem-extra-cell = Un nombre figure après le dernier en-tête. Une virgule dans un nombre, comme 69,6, l’a peut-être coupé en deux. Écrivez 69.6, ou donnez un en-tête à la colonne en trop.
import-problem-repeated-column = Les colonnes « { $first } » et « { $second } » semblent toutes deux contenir « { $label } ». Gardez-en une, et donnez à chaque résultat sa propre ligne.
import-problem-no-rows = Il n’y a aucun chiffre utilisable sous les en-têtes.
import-problem-needed = Cette ligne a besoin d’une valeur ici. Complétez-la, ou supprimez la ligne.
import-problem-formula-error = C’est une formule en erreur. Corrigez-la, ou saisissez la valeur.
import-problem-not-number = Il faut un nombre, seul dans la cellule.
import-problem-not-whole = Il faut un nombre entier.
import-problem-out-of-range = Il faut une valeur de { EXACT($least) } à { EXACT($most) }.
import-problem-thousands-or-decimals = Le signe peut séparer des milliers ou des décimales. Écrivez le nombre sans lui.
import-problem-fraction-or-percentage = Cela peut vouloir dire { EXACT($hundredfold) } % ou { EXACT($number) } %. Écrivez la bonne valeur, avec son signe %.
import-problem-not-year = Il faut une seule année, comme 2015, ou un nombre d’années depuis le début, comme 0, 1 ou 2.
import-problem-mixed-years = Certaines lignes ont des années civiles et d’autres comptent les années depuis le début. Écrivez-les toutes de la même façon.
import-problem-repeated-year = Le district a déjà une ligne pour cette année. Gardez-en une.
import-problem-not-ages = Les âges doivent être en années ou en mois entiers, comme 5, 5-9, 60+, <5 ou 24-59 mois.
import-problem-ages-became-date = Le tableur semble avoir changé une tranche d’âge comme 5-9 en date. Ressaisissez-la sous la forme « 5 à 9 ».
import-problem-ages-reversed = L’âge le plus jeune doit venir en premier.
import-problem-unknown-test = Le test doit être mf (sang nocturne), antigène (ICT ou FTS) ou le test d’anticorps de Brugia. Les autres tests d’anticorps ne sont pas utilisables.
import-problem-other-test-in-heading = L’en-tête désigne un autre test que le reste de cette ligne. N’associez que les colonnes d’un seul test, ou donnez à chaque test ses propres lignes et une colonne Test.
import-problem-other-test-in-note = Cette ligne nomme un test, mais on ne sait pas si les lignes suivantes le concernent. Supprimez-la, ou indiquez le test dans une colonne Test.
import-problem-more-positive-than-examined = Cela ne peut pas dépasser le nombre d’examinés, soit { EXACT($examined) }.
import-problem-unknown-drug = Le médicament doit être IA (ivermectine + albendazole), DA (DEC + albendazole), IDA (les trois), ALB (albendazole seul) ou ALBx2 (deux fois par an). L’ivermectine seule traite l’onchocercose. Laissez vide pour une année sans tournée.
import-problem-coverage-without-drug = La ligne a une couverture : il lui faut un médicament (IA, DA, IDA ou ALB).
import-problem-too-many-rounds = Une année peut compter au plus { $most } tournées. Si les lignes concernent plusieurs lieux, gardez celles d’un seul.
import-problem-district-needed = Le fichier contient { EXACT($districts) } districts. Choisissez-en un.
import-problem-unknown-district = Le fichier n’a aucun district nommé « { $name } ». Les plus proches : { $nearest }.
import-problem-several-districts = Plusieurs districts s’appellent « { $name } ». Indiquez l’un d’eux en entier : { $labels }.
import-problem-non-endemic = { $district } est classé non endémique et n’a eu aucune tournée : il n’a pas d’historique des traitements.
import-problem-never-treated = Aucune tournée n’est enregistrée pour { $district } : il n’a pas d’historique des traitements. Ses enquêtes peuvent servir seules.
import-problem-nothing-reported = Toutes les années de { $district } sont marquées comme non rapportées : son historique est inconnu.
import-problem-no-surveys = { $district } n’a aucune enquête de mf ou d’antigène utilisable. Lignes sur le lymphœdème ou l’hydrocèle : { $morbidity }. Lignes avec un autre test, ou des chiffres manquants ou impossibles : { $others }.
import-problem-earlier-rounds = Le nombre de tournées antérieures doit aller de 0 à { $most }.
import-problem-earlier-coverage = La couverture des tournées antérieures doit aller de 0 % à 100 %.
import-problem-earlier-until = La dernière des tournées antérieures doit dater d’une année de { $earliest } à { $latest }.

import-remark-no-figures = Lignes écartées faute de chiffres utilisables : { $rows }.
import-remark-totals = Lignes écartées parce qu’elles totalisent d’autres lignes : { $rows }.
import-remark-no-year-column = Il n’y a pas de colonne d’année : tous les résultats sont datés d’un même moment, appelé année 0.
import-remark-no-test-column = Il n’y a pas de colonne de test : les résultats sont pris pour des mf, et non pour l’antigène.
import-remark-nobody-examined = Lignes écartées parce que personne n’a été examiné : { $rows }.
import-remark-continued = Lignes dont l’année ou le test, vide, a été repris de la ligne du dessus : { $rows }.
import-remark-from-prevalence = Lignes dont le nombre de positifs a été déduit de la prévalence : { $rows }.
import-remark-overlapping = Lignes qui ont l’année, le test et les âges d’une ligne précédente : { $rows }. Elles sont prises pour d’autres personnes : supprimez celles qui recomptent les mêmes.
import-remark-fractions = Les proportions sont écrites en fractions : 0,65 est lu comme 65 %.
import-remark-several-rounds = Années lues comme ayant plusieurs tournées : { $years }.
import-remark-unknown-coverage = Années avec une tournée de couverture inconnue, ce qui ne veut pas dire nulle : { $years }.
import-remark-over-full-coverage = Années où la couverture dépasse 100 % : { $years }. Elle est gardée telle quelle, mais la population était sans doute sous-estimée.
import-remark-espen-coverage = La couverture est l’EpiCov d’ESPEN : les personnes traitées, sur toutes celles qui ont besoin du traitement. Le fichier ne dit rien des moustiquaires.
import-remark-unreported-with-round = Années non rapportées : { $years }. Les rapports d’avant et d’après suggèrent une tournée : elle est supposée, avec une couverture inconnue. Corrigez s’il n’y en a pas eu.
import-remark-unreported-without-round = Années non rapportées, sans signe de tournée : { $years }. Aucune n’est supposée. Ajoutez-la si elle a eu lieu.
import-remark-earlier-rounds = Tournées antérieures au premier rapport du fichier : { $rounds }. Le fichier ne donne ni leurs années ni leur médicament : elles sont placées une par an de { $first } à { $last }, avec { $drug }. Vérifiez dans vos registres : certains districts ont arrêté plus tôt, ou traité deux fois par an.
import-remark-earlier-rounds-unknown = Le fichier ne dit pas combien de tournées ont précédé son premier rapport. Aucune n’est supposée.
import-remark-earlier-coverage = Ces tournées antérieures ont la couverture que vous avez donnée, { PERCENT($coverage) }.
import-remark-earlier-coverage-unknown = La couverture de ces tournées antérieures est inconnue. Indiquez-la si possible.
import-remark-morbidity = Lignes écartées parce qu’elles comptent les lymphœdèmes ou les hydrocèles, et non l’infection : { $rows }.
import-remark-other-tests = Lignes écartées parce que leur test n’est ni mf ni antigène : { $rows }.
import-remark-incomplete = Lignes écartées faute d’année, de nombre d’examinés ou de résultat : { $rows }.
import-remark-impossible = Lignes écartées pour un chiffre impossible, comme plus de positifs que d’examinés : { $rows }.
import-remark-repeated = Lignes écartées parce qu’elles répètent le lieu, l’année et le résultat d’une autre : { $rows }.
import-remark-shared-survey = Lignes dont l’enquête couvrait aussi d’autres districts : { $rows }. Chacune sert une fois, avec le résultat de toute la zone.
import-remark-size-assumed = Lignes avec une prévalence mais sans nombre d’examinés : { $rows }. Chacune compte comme un petit échantillon, d’environ 100 personnes, ou 300 enfants pour une TAS.
import-remark-unknown-survey-kind = Lignes dont le type d’enquête n’est ni cartographie, ni sentinelle, ni contrôle ponctuel, ni TAS : { $rows }. Elles sont lues comme des enquêtes ordinaires.
import-several-tables = Ce fichier a plusieurs feuilles. Donnez-en un qui ne contient que le tableau « { $table } ».
import-coverage-of-eligible = Couverture (% des éligibles)
import-quoted = « { $text } »
import-unused-columns = Colonnes non utilisées : { $headings }.
import-option = Options
    .drug = Indiquez le médicament avec --drug, par exemple --drug IA.
    .test = Indiquez le test avec --test mf ou --test antigen.
    .year = Si toutes les lignes sont d’une même année, indiquez-la avec --every-row year=ANNÉE.
    .disease = S’il porte bien sur la FL, ajoutez --every-row disease=LF.
    .column = Indiquez le contenu d’une colonne avec --column 'TITRE=COLONNE', où COLONNE vaut ignore ou l’un de : { $columns }.
    .unknown = Aucun fichier n’a de colonne ou de feuille nommée « { $name } ».
import-problem-missing-column = Aucune colonne ne correspond à « { $heading } », nécessaire pour « { $table } ».
import-problem-missing-columns = Aucune colonne n’a été trouvée pour { $headings }, dont « { $table } » a besoin.
    .Drug = Si toutes les tournées ont utilisé le même médicament, indiquez lequel.
    .Test = Indiquez si les résultats portent sur les mf ou sur l’antigène.
    .Coverage = Le nombre de personnes traitées et la population peuvent remplacer la couverture.
    .unused = Ces colonnes n’ont pas été reconnues : { $headings }.
import-problem-doubtful-column = La colonne « { $heading } » semble contenir « { $label } », mais son titre laisse un doute : elle peut ne concerner qu’une partie des gens, ou une autre unité. Indiquez ce qu’elle contient.
    .disease = La colonne « { $heading } » évoque une autre maladie que la FL, comme un prélèvement de peau évoque l’onchocercose. Indiquez si elle donne le sujet de chaque ligne, ou s’il faut l’écarter.
import-problem-number-or-percentage = La colonne « { $heading } » peut contenir le nombre ou le pourcentage de positifs. Indiquez lequel.
import-problem-geographic-coverage = La colonne « { $heading } » donne la couverture géographique, soit la part des lieux ayant eu une tournée. Il faut la part des personnes traitées.
import-problem-rows-differ = Les lignes de { $year } diffèrent dans la colonne « { $heading } ». Indiquez si elle désigne des districts ou des tournées.
import-problem-other-subject = Ce tableau est inutilisable. Il indique « { $found } » : il { $subject ->
        [onchocerciasis] porte sur l’onchocercose, non sur la FL
        [loiasis] porte sur la loase, non sur la FL
        [schistosomiasis] porte sur la schistosomiase, non sur la FL
        [intestinal-worms] porte sur les vers intestinaux, non sur la FL
        [trachoma] porte sur le trachome, non sur la FL
        [malaria] porte sur le paludisme, non sur la FL
        [mosquitoes] porte sur des moustiques, non sur des personnes
        [morbidity] porte sur le lymphœdème ou l’hydrocèle, non sur l’infection
        [antibodies] porte sur des anticorps, qui ne montrent pas une infection en cours
       *[other-disease] porte sur une autre maladie que la FL
    }.
import-problem-other-file-type = C’est { $found ->
        [web-page] une page web (HTML), quel que soit son nom
        [xml] un fichier XML, quel que soit son nom
        [json] un fichier JSON
        [pdf] un document PDF
        [picture] une image
        [document] un document texte ou une présentation
        [binary-workbook] un classeur Excel binaire (xlsb)
        [archive] une archive compressée, à décompresser d’abord
       *[statistics] un fichier Stata ou SPSS
    }. Ouvrez-le, et enregistrez son tableau en classeur Excel (.xlsx) ou en CSV.
import-problem-unusable-form = C’est { $form ->
        [work-plan] un plan de travail
       *[medicine-request] une demande de médicaments, comme la demande commune de l’OMS
    }. On y lit ce qui est prévu, non ce qui a été fait. Utilisez le formulaire de rapport commun (JRF) pour les traitements, et le formulaire épidémiologique (EPIRF) pour les enquêtes.
import-problem-empty-form = C’est le { $form ->
        [joint-reporting] formulaire de rapport commun (JRF)
       *[epidemiological] formulaire de rapport des données épidémiologiques (EPIRF)
    } de l’OMS, mais rien n’y est rempli pour la FL. Ses feuilles sur d’autres maladies sont inutilisables.
import-problem-uncalculated = C’est une formule jamais calculée : le fichier n’en contient pas la valeur. Ouvrez le classeur dans un tableur, recalculez-le et enregistrez-le, ou saisissez la valeur.
import-problem-figures-disagree = Cela ne concorde pas avec les autres chiffres de la ligne.
import-problem-not-tally = Il faut le nombre de positifs et le nombre d’examinés, comme dans 9/310.
import-problem-unknown-result = Le résultat d’une personne doit être positif, négatif ou invalide. Remplacez tout code par ces mots.
import-problem-unknown-denominator = La couverture doit être une part de la population totale ou des éligibles. La couverture géographique est inutilisable.
import-remark-from-title = « { $label } » vaut { $value } pour toutes les lignes, d’après « { $source } ».
import-remark-hidden-rows-used = Lignes masquées dans la feuille, par un filtre ou à la main : { $rows }. Elles ont été lues comme les autres. Écartez-les si elles n’ont pas leur place.
import-remark-hidden-rows-left-out = Lignes écartées car masquées dans la feuille : { $rows }.
import-remark-hidden-column = La colonne « { $heading } » a été lue, bien qu’elle soit masquée dans la feuille.
import-remark-hidden-sheets = Feuilles non lues car masquées : { $sheets }.
import-remark-other-subject = Lignes écartées car elles ne portent pas sur l’infection par la FL, comme le montre « { $found } » : { $rows }.
import-remark-uncalculated = Lignes écartées car elles ne contiennent que des formules jamais calculées : { $rows }.
import-remark-year-inferred = Lignes dont l’année n’est pas écrite clairement : { $rows }. Par exemple, « { $found } » est lu comme { $year }.
import-remark-ages-in-months = Les âges sous « { $heading } » sont en mois, et ont été convertis en années révolues.
import-remark-out-of = Les chiffres sous « { $heading } » sont lus sur { EXACT($per) }.
import-remark-multiplied = Les chiffres sous « { $heading } » ont été multipliés par { EXACT($by) }.
import-remark-prevalence-disagrees = Lignes dont la prévalence n’est pas le rapport des positifs aux examinés : { $rows }. Ces deux nombres ont été utilisés. Vérifiez leurs colonnes.
import-remark-antigen-assumed = Les résultats d’une TAS ou d’une sérologie sans test indiqué sont lus comme antigène. S’il s’agit d’anticorps contre Brugia, indiquez-le dans une colonne Test.
import-remark-test-from-method = Lignes sans test nommé, lues comme mf si parasitologiques et comme antigène si sérologiques : { $rows }.
import-remark-mf-after-antigen = Années où les mf semblent n’avoir été cherchées que chez les positifs à l’antigène : { $years }. Les négatifs à l’antigène sont comptés comme négatifs aux mf.
import-remark-people = Chaque ligne est une personne. Résultats lus : { EXACT($results) }. Enquêtes obtenues en les additionnant : { EXACT($surveys) }.
import-remark-no-result = Lignes écartées car leur résultat est invalide ou absent : { $rows }.
import-remark-may-be-tas = Tous sont de jeunes enfants, comme dans une TAS. Si c’en est une, indiquez ce type d’enquête, afin que ses écoles forment un seul échantillon.
import-remark-coverage-of-eligible = La couverture est une part des personnes éligibles ou ciblées, non de tous, et sert comme telle. Les 65 % de l’OMS portent sur toute la population.
import-remark-mixed-denominators = Certaines couvertures sont des parts des éligibles. Elles ont été converties en parts de tous, avec les âges du modèle.
import-remark-coverage-from-counts = La couverture a été calculée en divisant « { $treated } » par « { $people } ».
import-remark-coverage-disagrees = La couverture a été utilisée telle quelle, mais elle ne vaut pas « { $treated } » divisé par « { $people } ». Vérifiez son dénominateur.
import-remark-unlisted-years = Années sans ligne : { $years }. Aucune tournée n’y est supposée. Ajoutez celles qui ont eu lieu.
import-remark-running-count = La colonne « { $heading } » est lue comme un cumul de tournées, non comme leur nombre par année.
import-remark-began = Le fichier indique que le traitement a commencé en { $year }.
import-remark-national-figures = Ce sont des chiffres nationaux, pour tous les districts traités chaque année. Un district donné peut avoir eu moins de tournées, et une autre couverture.
import-remark-no-district-column = Le tableau ne nomme aucun district : tout est attribué à « { $name } ».
import-remark-rearranged = Le tableau présente côte à côte des années, des tests, des tournées ou des sexes. Il a été réorganisé pour donner une ligne à chacun.
import-remark-from-form = C’est le { $form ->
        [joint-reporting] formulaire de rapport commun (JRF)
       *[epidemiological] formulaire de rapport des données épidémiologiques (EPIRF)
    } de l’OMS.
import-remark-form-replaced = Deux des formulaires portent sur { $year }. Seul le dernier fourni est utilisé.
import-remark-unused-sheets = Feuilles non utilisées : { $sheets }.
import-problem-future-year = Cette année est encore à venir. Les données peuvent dater de { $latest } au plus tard.
import-antibody = anticorps
import-mf-by-day = mf de jour
import-remark-moved = { $district } est dans { $from } sur ses premières lignes et dans { $to } sur les suivantes. Il est lu comme un seul district qui a changé de région. S’il y en a deux, renommez-en un.
import-remark-joined = Chaque ligne a été reliée à sa saisie sur la feuille « { $sheet } », qui donne son lieu et sa date.
import-remark-absent-is-negative = « Absent » est lu comme un résultat négatif, car aucun résultat n’a d’autre mot pour cela.
import-problem-repeat-group-alone = Ces personnes viennent d’un groupe répété d’un formulaire, et leurs districts et dates sont sur la feuille ou dans le fichier principal. Placez-le en premier dans le même classeur, avec toutes ses lignes.
import-namesakes = Les fichiers donnent { $names }, qui peuvent être deux districts du même nom.
import-remark-periods-added = Années dont les mois ou les trimestres ont été additionnés en tournées : { $years }. Une pause de trois mois ou plus sépare deux tournées.
