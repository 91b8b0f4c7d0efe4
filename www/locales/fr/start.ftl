# Machine translation of ../en/start.ftl.

page-title = LF Explorer : comparer les stratégies de traitement de la filariose lymphatique
page-description = Déplacez un curseur et voyez si le traitement de masse fait passer la filariose lymphatique sous 1 %, et si elle y reste.
loading = Chargement de LF Explorer…
no-script = LF Explorer a besoin de JavaScript. Activez-le ou utilisez un autre navigateur.
no-webassembly = Le modèle a besoin de WebAssembly, absent ou désactivé dans ce navigateur. Utilisez une version récente de Chrome, Edge, Firefox ou Safari. Votre lien y fonctionnera tel quel.
no-simd = Ce navigateur est trop ancien pour le modèle, qui a besoin de WebAssembly SIMD. Utilisez Chrome ou Edge 91, Firefox 89, Safari 16.4 ou une version plus récente. Votre lien y fonctionnera tel quel.
webassembly-forbidden = WebAssembly n’a pas pu démarrer. La politique de sécurité du contenu de ce site l’interdit peut-être, ou le téléchargement est endommagé.
download-failed = Une partie de LF Explorer n’a pas pu être téléchargée. Vérifiez votre connexion et rechargez la page.
opened-from-disk = LF Explorer doit être ouvert depuis un serveur web, et non directement depuis un dossier.
page-crashed = LF Explorer s’est arrêté à cause d’une erreur. Rechargez la page : l’adresse contient votre scénario.
