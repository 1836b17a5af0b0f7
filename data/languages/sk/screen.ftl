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
screen-lists-are-stale = Zoznamy sa na disku zmenili. Klávesom { $key } ich načítate znova.
screen-better-plan = Klávesom { $key } prevezmete lepší plán.
screen-faults-first = Plánovať sa dá až po oprave chýb. Opravte ich tu alebo vo svojich súboroch.
screen-reminders = Pozor: { $reminders }
screen-reminder-warnings = { $count ->
    [one] { $count } upozornenie
    [few] { $count } upozornenia
   *[other] { $count } upozornení
    } k zoznamom ({ $key })
screen-reminder-automatic = preplánovanie je vypnuté ({ $key })
screen-reminder-keep = platí „nikoho nepresúvať“ ({ $key })
screen-reminder-substitution = náhradné predmety sú vypnuté ({ $key })

## The status line

screen-go-to-conflict = { $key } ukázať
screen-no-conflicts = Nie sú žiadne konflikty.
screen-choose-row-first = Vyberte riadok a potom stlačte { $key }.
screen-nowhere-to-paste = Text sa dá vložiť len do hľadania alebo do formulára.
