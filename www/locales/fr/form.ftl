# Machine translation of ../en/form.ftl.

form-title = Décrivez votre district en une minute
form-group = Groupe
    .first = Première enquête
    .treatment = Traitement annuel
    .latest = Dernière enquête
    .district = Le district
form-label = Champ
    .FirstYear = Année
    .FirstTest = Test
    .FirstResult = Positifs
    .TreatedYears = Années traitées
    .Drug = Médicament
    .Coverage = Couverture (% de tous)
    .LatestYear = Année
    .LatestTest = Test
    .LatestResult = Positifs
    .NeverTreated = Adultes jamais traités
    .Population = Population
    .Vector = Moustique
form-example = Exemple
    .FirstYear = ex. 2001
    .FirstResult = ex. 25 %
    .TreatedYears = ex. 2005-2024 sauf 2012, 2020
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
form-problem = Problème
    .no-survey = Donnez au moins une enquête.
    .out-of-order = La dernière enquête ne peut pas précéder la première.
    .year = Donnez l’année de l’enquête, de { $first } à { $last }.
    .result = Écrivez le résultat avec le signe %, comme 3 %, ou en nombres, comme 9 sur 310.
    .years = Écrivez les années ainsi : 2005-2024 sauf 2012, 2020. Elles doivent aller de { $first } à { $last }, et chaque exception doit en faire partie.
    .coverage = Écrivez la couverture en un seul pourcentage, jusqu’à 100, comme 70 %.
    .never-treated = Écrivez la part des jamais traités ainsi : 15 %, ou 1 sur 6. Elle ne doit pas dépasser 99 %.
    .population = Écrivez la population en nombre entier, de 100 à 2 milliards.
form-makes-new = Ceci crée un nouveau district. Celui qui est ouvert reste tel quel.
form-submit = Comparer les plans
form-assumes = Chaque enquête vaut pour un site, avec les mf comptées dans 60 µl de sang. Sinon, utilisez un tableau ci-dessous.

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
    .unreadable = Districts illisibles sur cet appareil : { $count }. Ils viennent peut-être d’une version plus récente, et sont laissés tels quels.
records-damaged = Ses données sont endommagées ({ $reason }).
records-newer = Ses données ont été enregistrées par une version plus récente de LF Explorer.
records-too-many = Il y a trop de données pour un seul fichier. Dans Données, enregistrez chaque tableau en CSV.
kept-from-country = Un district de votre pays
