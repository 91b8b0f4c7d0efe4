# Machine translation of ../en/start.ftl.

page-title = LF Explorer: compare estratégias de tratamento da filariose linfática
page-description = Mova um cursor e veja se a administração massiva de medicamentos põe a filariose linfática abaixo de 1%, e se ela aí fica.
loading = A carregar o LF Explorer…
welcome-compare = «Comparar» mostra o que cada estratégia de tratamento pode alcançar, quando pode parar e quanto custa.
welcome-district = «Distrito» lê os inquéritos de um distrito, e diz em que ponto está e se é provável que passe no próximo inquérito.
welcome-country = «País» prepara o plano de trabalho e a encomenda de comprimidos do próximo ano, a partir dos ficheiros da ESPEN ou dos seus.
welcome-privacy = Tudo é calculado neste dispositivo, e os seus registos não são enviados para lado nenhum.
no-script = O LF Explorer precisa de JavaScript. Ative-o ou use outro navegador.
no-webassembly = Este navegador não tem WebAssembly, ou tem-no desativado, e o modelo precisa dele. Use uma versão recente do Chrome, Edge, Firefox ou Safari. O mesmo link funcionará lá.
no-simd = Este navegador é demasiado antigo para o modelo, que precisa de WebAssembly SIMD. Use Chrome ou Edge 106, Firefox 115, Safari 16.4 ou posterior. A sua ligação funcionará lá tal como está.
webassembly-forbidden = Não foi possível iniciar o WebAssembly. A política de segurança de conteúdos deste site pode proibi-lo, ou a transferência pode estar danificada.
download-failed = Não foi possível transferir parte do LF Explorer. Verifique a ligação à Internet e recarregue a página.
opened-from-disk = O LF Explorer tem de ser aberto a partir de um servidor web, e não diretamente de uma pasta.
page-crashed = O LF Explorer encontrou uma falha e parou. Os distritos guardados neste dispositivo estão intactos.
old-browser = Este navegador é demasiado antigo. Use Chrome ou Edge 106, Firefox 115, Safari 16.4 ou posterior. A sua ligação funcionará lá tal como está.
script-missing = Não foi possível descarregar o script ou os estilos do LF Explorer, ou a política de segurança do sítio proíbe-os. Recarregue a página e, se não resultar, avise o responsável pelo sítio. A sua ligação está intacta.
stalled = Se esta mensagem ficar, falta o script da página, a política de segurança do sítio proíbe-o, ou este navegador é demasiado antigo. Recarregue a página, ou guarde o ficheiro e abra-o a partir do disco.
crash-save = Guardar o seu cenário, ou copiá-lo abaixo
crash-afresh = Começar de novo
crash-again = Tentar de novo a mesma ligação
