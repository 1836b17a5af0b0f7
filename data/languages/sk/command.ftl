### The commands that work on every tab, the hint line, the command palette and the help.

## The hint line

command-hint-stop-search = zastaviť
command-hint-reload = načítať znova
command-hint-quit = koniec

## Commands

command-switch-language = Prepnúť jazyk obrazovky (English, Slovenčina)
    .words = jazyk reč slovenčina slovensky angličtina anglicky preklad
command-undo = Vrátiť poslednú zmenu späť
    .hint = späť
    .words = späť naspäť vrátiť
command-redo = Zopakovať vrátenú zmenu
    .words = zopakovať dopredu
command-accept = Schváliť (uložiť) návrh
    .hint = schváliť
    .words = schváliť uložiť potvrdiť prijať
command-discard = Zahodiť návrh
    .words = zahodiť
command-search = Hľadať bez ohľadu na veľké písmená a diakritiku
    .hint = hľadať
    .words = hľadať nájsť vyhľadať
command-export = Exportovať dokumenty alebo listy
    .hint = export
    .words = export exportovať
command-next-term = Začať ďalší semester zo schváleného plánu
    .words = semester rok
command-store-scenario = Uložiť návrh ako pomenovaný variant
    .hint = variant
    .words = variant scenár verzia
command-clear = Zrušiť hľadanie a filter
command-details = Zobraziť všetky podrobnosti
command-next-conflict = Prejsť na ďalší konflikt
    .words = konflikt problém
command-replan = Preplánovať teraz
    .words = preplánovať prepočítať vypočítať
command-stop-search = Zastaviť plánovanie a ponechať doteraz najlepší plán
    .words = zastaviť prerušiť
command-take-better-plan = Prevziať lepší plán, ktorý sa medzitým našiel
command-automatic = Vypnúť alebo zapnúť automatické preplánovanie
command-keep = Zapnúť alebo vypnúť „nikoho nepresúvať“
    .words = zmraziť
command-substitution = Vypnúť alebo zapnúť náhradné predmety
    .words = náhrada
command-reload = Znova načítať zoznamy zo súborov
    .words = načítať obnoviť aktualizovať
command-palette = Nájsť príkaz podľa názvu
    .hint = príkazy
command-help = Pomocník
    .hint = pomoc
    .words = pomoc pomocník klávesy návod
command-quit = Ukončiť program
    .hint = koniec
    .words = koniec skončiť ukončiť odísť
command-repaint = Prekresliť obrazovku
command-next-tab = Ďalšia karta
command-previous-tab = Predchádzajúca karta
command-up = Nahor
command-down = Nadol
command-left = Doľava
command-right = Doprava
command-page-up = O stranu vyššie
command-page-down = O stranu nižšie
command-first-row = Prvý riadok
command-last-row = Posledný riadok
command-draw-lots = Vyžrebovať, kto ostane bez miesta, alebo žrebovať znova
    .words = žreb žrebovanie losovanie
command-go-to-tab = Prejsť na kartu { $tab }

## Names of keys

command-key-space = Medzerník
command-key-up = Hore
command-key-down = Dole
command-key-left = Vľavo
command-key-right = Vpravo

## The help

command-help-title = Pomocník
command-help-marks = Značky
command-help-tab-keys = Klávesy na karte { $tab }
command-help-global-keys = Klávesy na všetkých kartách
command-help-navigation = Pohyb po obrazovke
command-help-note = Vaše úpravy sa zapisujú do návrhu, ktorý sa hneď ukladá. Súbory s vašimi
    zoznamami sa nikdy nemenia.

## The palette

command-palette-title = Príkazy
command-key-on-tab = { $key } ({ $tab })

## The hint line in dialogs

command-hint-confirm = potvrdiť
command-hint-cancel = zrušiť
command-hint-keep-rows = ponechať tieto riadky
command-hint-clear = zrušiť hľadanie
command-hint-next-field = ďalšie pole
command-hint-save = uložiť
command-hint-choose = vybrať
command-hint-scroll = posúvať
command-hint-close = zavrieť
command-key-typing = Písanie
command-hint-narrow = zúži výber

## Shortcuts that only the palette has

command-export-documents = Exportovať správu, zošit a výkaz odmien na tlač
    .words = tlač tlačiť vytlačiť odmena odmeny výplata výkaz zošit dokumenty
command-export-letters = Exportovať listy na odoslanie
    .words = pošta e-mail listy poslať odoslať tlač tlačiť vytlačiť
command-change-setting = Nastavenie: { $setting }
