### Warnings and errors about writing an export or the next term's lists.

## Warnings

export-loses-your-changes = Nahradením prídete o svoje zmeny v týchto súboroch:
    { $names }.
export-other-files-left = V priečinku zostali aj súbory, ktoré nepatria k tomuto exportu:
    { $names }.

## Errors

export-over-lists = Export nikdy nezapisuje tam, odkiaľ sa čítajú vaše vstupné údaje ({ $path }).
    Vyberte iný priečinok.
export-folder-not-empty = Priečinok { $folder } nie je prázdny, preto sa nič nezapísalo. Vyberte
    nový priečinok.
export-no-letters-sent = Zatiaľ nie sú žiadne listy označené ako odoslané, preto nie je s čím
    porovnávať. Označíte ich v otvorenom ročníku klávesom { $key } na karte Zmeny.
export-formula-too-large = Tento ročník je na súbor DIMACS príliš veľký. Odhadovaný počet klauzúl je
    { $size }, pričom limit je { $most }.
