# Machine translation of ../en/models.ftl.

models-choose = Que calculer
models-own = Votre contexte dans trois modèles
    .help = Le contexte et les stratégies de la vue « Comparer », passés dans trois modèles publiés.
models-experiments = { $model } : les expériences publiées
models-name = Modèle
    .epifil = EPIFIL
    .lymfasim = LYMFASIM
    .malaria-lf = Paludisme et FL
models-running = Calcul des modèles
models-cancelled = Calcul annulé. Rien n’est perdu.
models-run-again = Relancer
models-stopped = Le calcul s’est arrêté ({ $reason }). Rien n’est perdu.
models-bad-dial =
    { $count ->
        [0] Impossible de régler « { $typed } » : cette expérience n’a aucun réglage.
       *[other] « { $typed } » n’est pas un réglage de cette expérience. Ses réglages sont :
    }

models-waiting = En attente des autres modèles…
models-failed = { $model } ne peut pas simuler ce contexte. { $reason }
models-too-few = Trop peu de modèles peuvent simuler ce contexte pour permettre une comparaison.
models-no-order = Il n’y a pas d’ordre à vérifier avec les autres modèles : comparez leurs niveaux ci-dessous.
models-prevalence = Personnes ayant des mf
models-success = Chances d’être sous 1 % à partir de { $year }
models-table = Prévalence moyenne des mf en { $year }
models-baseline = Chaque modèle part de la même prévalence des mf, environ { PERCENT($baseline) }. Fiez-vous plus au classement sur lequel ils s’accordent qu’au niveau donné par un seul. Pourquoi ils diffèrent :
models-why = Pourquoi les modèles diffèrent
    .transfil = Dans TRANSFIL, il faut un ver mâle et un ver femelle chez une même personne : une infection légère s’éteint donc seule. Dans le modèle publié, un ver isolé ne survit jamais à une dose, ce qui avantage les médicaments.
    .epifil = EPIFIL suit des moyennes par âge, sans hasard, et les vers n’ont pas besoin de se rencontrer. L’infection ne disparaît jamais tout à fait, et remonte lentement quand la lutte cesse. Les personnes acquièrent aussi une immunité, qui s’estompe dans la communauté avec le traitement.
    .lymfasim = LYMFASIM suit chaque ver toute sa vie. Une infection légère s’y éteint aussi, mais chaque ver a sa propre chance de survivre à une dose, et les jeunes vers ne produisent pas de mf pendant huit mois. Un prélèvement de sang y manque aussi plus d’infections légères, si bien qu’une même prévalence cache plus de vers à éliminer.
models-notes = Comment chaque modèle a été réglé
