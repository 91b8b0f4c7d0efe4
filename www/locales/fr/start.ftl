# Machine translation of ../en/start.ftl.

page-title = LF Explorer : comparer les stratégies de traitement de la filariose lymphatique
page-description = Déplacez un curseur et voyez si le traitement de masse fait passer la filariose lymphatique sous 1 %, et si elle y reste.
loading = Chargement de LF Explorer…
welcome-compare = « Comparer » montre ce que chaque stratégie de traitement peut obtenir, quand elle peut s’arrêter et ce qu’elle coûte.
welcome-district = « District » lit les enquêtes d’un district, et dit où il en est et si sa prochaine enquête a des chances de réussir.
welcome-country = « Pays » établit le plan de travail et la commande de comprimés de l’an prochain, à partir des fichiers d’ESPEN ou des vôtres.
welcome-privacy = Tout est calculé sur cet appareil, et vos données ne sont envoyées nulle part.
no-script = LF Explorer a besoin de JavaScript. Activez-le ou utilisez un autre navigateur.
no-webassembly = Le modèle a besoin de WebAssembly, absent ou désactivé dans ce navigateur. Utilisez une version récente de Chrome, Edge, Firefox ou Safari. Votre lien y fonctionnera tel quel.
no-simd = Ce navigateur est trop ancien pour le modèle, qui exige WebAssembly SIMD. Utilisez Chrome ou Edge 106, Firefox 115, Safari 16.4 ou plus récent. Votre lien y fonctionnera tel quel.
webassembly-forbidden = WebAssembly n’a pas pu démarrer. La politique de sécurité du contenu de ce site l’interdit peut-être, ou le téléchargement est endommagé.
download-failed = Une partie de LF Explorer n’a pas pu être téléchargée. Vérifiez votre connexion et rechargez la page.
opened-from-disk = LF Explorer doit être ouvert depuis un serveur web, et non directement depuis un dossier.
page-crashed = LF Explorer a rencontré une erreur et s’est arrêté. Les districts gardés sur cet appareil sont intacts.
old-browser = Ce navigateur est trop ancien. Utilisez Chrome ou Edge 106, Firefox 115, Safari 16.4 ou plus récent. Votre lien y fonctionnera tel quel.
script-missing = Le script ou les styles de LF Explorer n’ont pas pu être téléchargés, ou la politique de sécurité du site les interdit. Rechargez la page, et prévenez le responsable du site si cela ne suffit pas. Votre lien est intact.
stalled = Si ce message reste, le script de la page manque, la politique de sécurité du site l’interdit, ou ce navigateur est trop ancien. Rechargez la page, ou enregistrez le fichier et ouvrez-le depuis votre disque.
crash-save = Enregistrer votre scénario, ou le copier ci-dessous
crash-afresh = Repartir de zéro
crash-again = Réessayer le même lien
