# Machine translation of ../en/start.ftl.

page-title = LF Explorer: compare estratégias de tratamento da filariose linfática
page-description = Mova um cursor e veja se a administração massiva de medicamentos põe a filariose linfática abaixo de 1%, e se ela aí fica.
loading = A carregar o LF Explorer…
no-script = O LF Explorer precisa de JavaScript. Ative-o ou use outro navegador.
no-webassembly = Este navegador não tem WebAssembly, ou tem-no desativado, e o modelo precisa dele. Use uma versão recente do Chrome, Edge, Firefox ou Safari. O mesmo link funcionará lá.
no-simd = Este navegador é demasiado antigo para o modelo, que precisa de WebAssembly SIMD. Use o Chrome ou Edge 91, o Firefox 89, o Safari 16.4 ou versões posteriores. O mesmo link funcionará lá.
webassembly-forbidden = Não foi possível iniciar o WebAssembly. A política de segurança de conteúdos deste site pode proibi-lo, ou a transferência pode estar danificada.
download-failed = Não foi possível transferir parte do LF Explorer. Verifique a ligação à Internet e recarregue a página.
opened-from-disk = O LF Explorer tem de ser aberto a partir de um servidor web, e não diretamente de uma pasta.
page-crashed = O LF Explorer teve uma falha e parou. Recarregue a página: o endereço guarda o seu cenário.
