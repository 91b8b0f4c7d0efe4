# Machine translation of ../en/form.ftl.

form-title = Décrivez votre district en une minute
form-group = Groupe
    .first = Première enquête
    .treatment = Traitement annuel
    .latest = Dernière enquête
    .district = Le district
    .place = Ce qui se transmet ici
    .other = Autre enquête
form-label = Champ
    .FirstYear = Année
    .FirstTest = Type
    .FirstResult = Positifs
    .TreatedYears = Années traitées
    .Drug = Médicament
    .Coverage = Couverture (% de tous)
    .LatestYear = Année
    .LatestTest = Type
    .LatestResult = Positifs
    .NeverTreated = Adultes jamais traités
    .Population = Population
    .Vector = Moustique
    .Parasite = Parasite
    .CoEndemic = Autre maladie ici
form-example = Exemple
    .FirstYear = ex. 2001
    .FirstResult = ex. 25 %
    .TreatedYears = ex. 2004-2018 DA, 2019-2025 IDA
    .Coverage = ex. 75 %
    .LatestYear = ex. 2024
    .LatestResult = ex. 4 sur 300
    .NeverTreated = ex. 1 sur 10
    .Population = si connue
form-drug = Médicament
    .IA = IA
    .DA = DA
    .IDA = IDA
    .ALB = Albendazole
form-rounds =
    { $rounds ->
        [1] Compris comme une tournée, en { $first }.
       *[other] Compris comme { $rounds } tournées, de { $first } à { $last }.
    }
    .with-gaps = Compris comme { $rounds } tournées, de { $first } à { $last }, sans tournée en { $gaps }.
    .period = { $rounds } de { $drug } ({ $years })
    .drugs = Soit { $periods }.
form-problem = Problème
    .no-survey = Donnez au moins une enquête.
    .out-of-order = La dernière enquête ne peut pas précéder la première.
    .year = Donnez l’année de l’enquête, de { $first } à { $last }.
    .result = Écrivez le résultat avec le signe %, comme 3 %, ou en nombres, comme 9 sur 310.
    .years = Écrivez les années ainsi : 2005-2024 sauf 2012, 2020. Elles doivent aller de { $first } à { $last }, et chaque exception doit en faire partie.
    .coverage = Écrivez la couverture en un seul pourcentage, jusqu’à 100, comme 70 %.
    .never-treated = Écrivez la part des jamais traités ainsi : 15 %, ou 1 sur 6. Elle ne doit pas dépasser 99 %.
    .population = Écrivez la population en nombre entier, de 100 à 2 milliards.
    .periods = Donnez à chaque période son médicament, avec des virgules entre elles : 2004-2018 DA, 2019-2025 IDA 80% sauf 2020. Les médicaments sont IA, DA, IDA, ALB, DEC, DEC+IVM et sel DEC. Les années vont de { $first } à { $last }, et aucune ne peut figurer dans deux périodes.
    .test = Ce test ne convient pas au parasite. L’antigène vaut pour W. bancrofti, et les anticorps pour Brugia.
form-makes-new = Ceci crée un nouveau district. Celui qui est ouvert reste tel quel.
form-submit = Comparer les plans
form-assumes = Notez les années manquées ainsi : « sauf 2012, 2020 ». Donnez une ligne à chaque site. « Cumul » désigne une enquête dans plusieurs villages. L’EMS et l’IIS (enquête d’impact de l’IDA) testent des adultes : comptez les porteurs de mf, sur tous les testés. Les mf sont supposées comptées dans 60 µl de sang. Sinon, utilisez un tableau ci-dessous.

kept-list = Districts sur cet appareil
kept-unnamed = District { $number }
kept-new = Un nouveau district
kept-add = Nouveau
kept-from-files = Un autre de vos fichiers
kept-help = Conservé sur cet appareil seulement. Enregistrer en fait un fichier.
kept-forget = Oublier…
    .title = Oublier des données
    .help = Ceci retire des données de cet appareil, sans retour possible. Les fichiers que vous avez choisis ou enregistrés ne changent pas. Un fichier de plusieurs districts reste ici jusqu’à ce que vous oubliiez tout.
    .one = Oublier ce district
    .all = Tout oublier
storage = Stockage
    .blocked = Ce navigateur ne laisse pas la page conserver des données : elles seront perdues à la fermeture ou au rechargement. Utilisez Enregistrer pour les garder dans un fichier.
    .full = Le stockage de ce navigateur est plein : vos derniers changements seront perdus à la fermeture ou au rechargement. Utilisez Enregistrer pour les garder dans un fichier, ou oubliez un district.
    .file = Il n’y a pas la place de conserver vos fichiers. Pour ajouter un district après un rechargement, choisissez-les de nouveau.
    .unreadable = { $count ->
            [1] Un district de cet appareil est illisible
            *[other] { $count } districts de cet appareil sont illisibles
        }, peut-être à cause d’une version plus récente. Rien n’a été supprimé.
records-damaged = Ses données sont endommagées ({ $reason }).
records-newer = Ses données ont été enregistrées par une version plus récente de LF Explorer.
records-too-many = Il y a trop de données pour un seul fichier. Sous District, enregistrez chaque tableau en CSV.
kept-from-country = Un district de votre pays
form-add-survey = Ajouter une enquête
form-site = Site { $number }
form-survey = Enquête
    .mf = Site : mf
    .antigen = Site : antigène
    .pooled-mf = Cumul : mf
    .pooled-antigen = Cumul : antigène
    .ems = Site EMS : mf
    .tas1 = TAS1 : antigène
    .antibody-tas1 = TAS1 : anticorps
    .iis1 = IIS1 : mf
    .tas2 = TAS2 : antigène
    .antibody-tas2 = TAS2 : anticorps
    .iis2 = IIS2 : mf
    .tas3 = TAS3 : antigène
    .antibody-tas3 = TAS3 : anticorps
    .iis3 = IIS3 : mf
