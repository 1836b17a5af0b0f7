### What surrounds the tabs: the header, the notices, the status line and the shared dialogs.

## The language

screen-language-switched = Obrazovka je teraz v slovenčine. Klávesom { $key } jazyk opäť zmeníte.
screen-close-dialog-first = Ak chcete slovenčinu, zatvorte toto okno klávesom Esc a znova stlačte
    { $key }.

## Notices

screen-not-stored = Neukladá sa.
screen-lists-have-faults = V zoznamoch { $count ->
    [one] je teraz { $count } chyba
    [few] sú teraz { $count } chyby
   *[other] je teraz { $count } chýb
    } (stlačte { $key }). Plán používa staršie zoznamy.
screen-see-lists = Dôvod zobrazí kláves { $key }.
screen-lists-are-stale = Zoznamy sa na disku zmenili. Klávesom { $key } ich načítate znova.
screen-better-plan = Klávesom { $key } prevezmete lepší plán.
screen-faults-first = Plánovať sa dá až po oprave chýb. Opravte ich tu alebo vo svojich súboroch.
screen-reminders = Pozor: { $reminders }
screen-reminder-warnings = { $count ->
    [one] { $count } upozornenie
    [few] { $count } upozornenia
   *[other] { $count } upozornení
    } k zoznamom ({ $key })
screen-reminder-unused = { $count ->
    [one] { $count } nepoužitý stĺpec ({ $key })
    [few] { $count } nepoužité stĺpce ({ $key })
   *[other] { $count } nepoužitých stĺpcov ({ $key })
    }
screen-reminder-automatic = preplánovanie je vypnuté ({ $key })
screen-reminder-keep = platí „nikoho nepresúvať“ ({ $key })
screen-reminder-substitution = náhradné predmety sú vypnuté ({ $key })

## The status line

screen-go-to-conflict = { $key } ukázať
screen-no-conflicts = Nie sú žiadne konflikty.
screen-choose-row-first = Vyberte riadok a potom stlačte { $key }.
screen-nowhere-to-paste = Text sa dá vložiť len do hľadania alebo do formulára.

## Starting

screen-no-such-path = { $path }: taký súbor, priečinok ani príkaz neexistuje. Pozrite `praktika
    --help`.
screen-needs-terminal = Celoobrazovkový režim potrebuje terminál (cez SSH použite `ssh -t`).
    Obyčajný text vypíše príkaz `praktika solve ROČNÍK`.

## The header

screen-placed = Zaradení { $placed }/{ $students }
screen-conflicts = { $count ->
    [one] { $count } konflikt
    [few] { $count } konflikty
   *[other] { $count } konfliktov
    }
screen-planning = plánuje sa…
screen-checking = overuje sa…
screen-refining = dolaďuje sa…
screen-found-so-far = zatiaľ { $placed }
screen-draft = návrh
screen-draft-with-edits = návrh: { $count ->
    [one] { $count } úprava
    [few] { $count } úpravy
   *[other] { $count } úprav
    }
screen-accepted = schválené
screen-not-yet-accepted = neschválené

## Parts of every dialog

screen-search = Hľadať
screen-more-below = pokračuje nižšie
screen-position = { $position }/{ $count }

## What has just happened

screen-not-replanned = Zatiaľ nepreplánované: stlačte { $key }.
screen-draw-is-outranked = Miesta zo schváleného plánu študentom zostávajú aj pri novom žrebovaní.
    Ak chcete znova žrebovať o všetky miesta, stlačte { $key } na karte Prehľad.
screen-accept-waits = Plán sa schváli, keď sa plánovanie skončí. Klávesom { $key } ho ukončíte hneď.
screen-accept-refused = Neschválené: najprv vyriešte konflikty. Ukáže ich kláves { $key }.
screen-accepted-not-stored = Plán je schválený len v tomto okne a NIE JE ULOŽENÝ. Kópiu uložíte
    klávesom { $key }.
screen-accepted-and-stored = Plán je schválený, zmeny sa odteraz porovnávajú s ním. Export:
    kláves { $key }.
screen-lists-changed = Zoznamy sa zmenili. Zvyšok vašej práce zostáva zachovaný
screen-lists-changed-consequences = Čo to znamená pre vašu prácu
screen-store-unreadable = Uloženú prácu nemožno otvoriť
screen-store-unreadable-advice = Súbor zostáva bez zmeny a nič, čo teraz urobíte, sa neuloží. Ak
    chcete začať odznova, ukončite program a presuňte súbor do iného priečinka.

## The result of an export

screen-export-failed = Export sa nepodaril
screen-export-folder-in-use = Nič sa neexportovalo, pretože v priečinku je starší export.
screen-overwrite-question = Nahradiť starší export?
screen-overwrite-situation = V priečinku { $folder } sa { $count ->
    [one] nahradí alebo odstráni { $count } súbor
    [few] nahradia alebo odstránia { $count } súbory
   *[other] nahradí alebo odstráni { $count } súborov
    }.
screen-overwrite-yes = Nahradiť
screen-wrote-letters = Listy sú uložené v priečinku { $folder }
screen-wrote-files = { $count ->
    [one] Uložil sa { $count } súbor
    [few] Uložili sa { $count } súbory
   *[other] Uložilo sa { $count } súborov
    } do priečinka { $folder }

## Answers to a yes/no question

screen-yes = áno
screen-no = nie
screen-cancel = Zrušiť

## Exporting

screen-folder = Priečinok
screen-folder-missing = Zadajte priečinok, do ktorého sa má zapisovať.
screen-export = Export
screen-export-draft = Tento plán nie je schválený, preto budú dokumenty označené ako návrh.
screen-export-documents = Zošit, správa a súbory CSV
screen-export-with-commas = pre anglický Excel
screen-export-with-semicolons = pre slovenský, český či nemecký Excel
screen-export-changed-letters = Listy tým, ktorých sa týkajú zmeny
screen-export-changed-letters-note = počet od { $date }: { $count }
screen-export-all-letters = Listy všetkým
screen-export-all-letters-note = študentom, školám a učiteľom
screen-export-models = Súbory LP a DIMACS
screen-export-models-note = na výskumné účely
screen-letter-language-question = V akom jazyku majú byť listy?
screen-letter-language-situation =
    Odpoveď platí pre tento export. Natrvalo: karta Nastavenia, riadok „{ $setting }“.
screen-stale-title = Zoznamy sa na disku zmenili
screen-stale-situation = Nič sa neexportovalo. Plán na obrazovke vychádza zo starších zoznamov.
screen-stale-reload = Znova načítať zoznamy
screen-stale-reload-note = potom plán skontrolujte a exportujte
screen-stale-export = Aj tak exportovať
screen-stale-export-note = zo starších zoznamov
screen-sent-question = Posielate tieto listy?
screen-sent-situation = Keď ich označíte ako odoslané, po ďalšej zmene môžete napísať len tým,
    ktorých sa týka.
screen-sent-no = Zatiaľ nie
screen-sent-no-note = označiť ich môžete neskôr na karte Zmeny
screen-sent-yes = Áno, označiť ako odoslané

## Drawing lots again

screen-redraw-question = Žrebovať znova o všetky miesta (číslo žrebovania { $seed })?
screen-redraw-situation = Miesta zo schváleného plánu študentom bežne zostávajú. Ak budete znova
    žrebovať o všetky miesta, niektorí o ne môžu prísť.
screen-redraw-after-letters = LISTY UŽ BOLI ODOSLANÉ ({ $date }), takže by bolo treba písať znova.
screen-redraw-no = Ponechať schválené miesta
screen-redraw-no-note = žrebuje sa len o ostatné
screen-redraw-yes = Žrebovať znova
screen-redraw-yes-note = ako návrh, ktorý môžete vrátiť späť

## Starting the next term

screen-next-term = Začať ďalší semester
screen-new-folder = Nový priečinok
screen-next-term-needs-plan = Ďalší semester vychádza zo schváleného plánu. Tento schválite klávesom
    { $key }.
screen-next-term-folder = { $name }-dalsi
screen-next-term-note = Do nového priečinka sa uložia zoznamy s vašimi schválenými úpravami.
    Terajšia škola sa každému študentovi zapíše ako predchádzajúca prax a pevne určené školy sa
    zrušia. Tento semester sa nezmení.
screen-next-term-without-draft = Neschválené zmeny sa neprenesú.

## Storing a scenario

screen-scenario = Uložiť návrh ako variant
screen-scenario-name = Názov
screen-scenario-note = Na karte Zmeny môžete varianty porovnať a znova otvoriť.
screen-scenario-name-missing = Zadajte názov variantu.
screen-scenario-exists = Variant „{ $name }“ už existuje. Nahradiť ho?
screen-scenario-replace = Nahradiť

## Quitting with work that is not stored

screen-quit-title = Vaša práca nie je uložená
screen-disk-does-not-answer = Disk neodpovedá.
screen-quit-stay = Zostať v programe
screen-quit-copy = Uložiť kópiu inam
screen-quit-copy-note = a potom skončiť
screen-quit-anyway = Skončiť a prísť o prácu
screen-copy = Uložiť kópiu
screen-copy-folder = ~/{ $name }-kopia
screen-copy-note = Zoznamy aj vaša práca sa uložia do nového priečinka. Otvoríte ho ako každý iný
    ročník.
