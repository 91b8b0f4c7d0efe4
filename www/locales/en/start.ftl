# Written into index.html, so that they can be read before, or without, WebAssembly.

page-title = LF Explorer: compare treatment strategies for lymphatic filariasis
page-description = Move a slider and see whether mass drug administration gets lymphatic filariasis under 1%, and whether it stays there.
loading = Loading LF Explorer…
welcome-compare = Compare shows what each strategy of treatment could achieve, when it could stop and what it would cost.
welcome-district = District reads one district's surveys, and says where it stands and whether its next survey is likely to pass.
welcome-country = Country makes next year's work plan and order of tablets from ESPEN's files or your own.
welcome-privacy = Everything is worked out on this device, and your records are sent nowhere.
no-script = LF Explorer needs JavaScript. Please turn it on, or use another browser.
no-webassembly = This browser has no WebAssembly, or has it turned off, and the model needs it. Please use a recent Chrome, Edge, Firefox or Safari. Your link will work there unchanged.
no-simd = This browser is too old for the model, which needs WebAssembly SIMD. Please use Chrome or Edge 106, Firefox 115, Safari 16.4 or later. Your link will work there unchanged.
webassembly-forbidden = WebAssembly could not start. This site's content security policy may forbid it, or the download may be damaged.
download-failed = Part of LF Explorer could not be downloaded. Check your connection and reload the page.
opened-from-disk = LF Explorer must be opened from a web server, not straight from a folder.
page-crashed = LF Explorer hit a fault and stopped. Any districts on this device are safe.
old-browser = This browser is too old. Please use Chrome or Edge 106, Firefox 115, Safari 16.4 or later. Your link will work there unchanged.
script-missing = LF Explorer's script or styles could not be downloaded, or this site's security policy forbids them. Reload the page, and tell the site's owner if that does not help. Your link is unchanged.
stalled = If this message stays, the page's script is missing, this site's security policy forbids it, or this browser is too old. Reload the page, or save the file and open it from your disk.
crash-save = Save your scenario, or copy it from below
crash-afresh = Start afresh
crash-again = Try the same link again
