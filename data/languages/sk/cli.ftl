### The text of the commands. Flags and the names of commands are never translated.

## Headers of the tables of schools to phone

cli-column-contact = Kontakt
cli-column-ask-for = O čo požiadať
cli-column-one-more-place = Miesto navyše (predmet)

## The word before a line on standard error

cli-prefix-error = chyba
cli-prefix-warning = upozornenie
cli-prefix-note = poznámka
cli-prefix-conflict = konflikt
cli-prefix-question = otázka
cli-prefix-step = krok

## The text beside the progress bar, which has about 55 columns

cli-progress = { $status } ({ $key } zastaví)
cli-progress-placed = zaradení: { $placed }, { $activity }

## Reading the lists and the stored work

cli-name-a-cohort = Zadajte priečinok alebo zošit so svojimi zoznamami. Ukážku na vyskúšanie
    vytvoríte príkazom `praktika init PRIEČINOK`.
cli-store-left-alone = Súbor zostáva bez zmeny. Ak chcete pracovať len so zoznamami, pridajte
    --fresh.
cli-store-not-used = Keďže ste zadali --students, práca uložená pre celý ročník sa nepoužije.
cli-draft-not-used = Uložený návrh nie je schválený, preto sa nepoužije.
cli-using-accepted-plan = { $edits ->
    [0] Použije sa schválený plán.
    [one] Použije sa schválený plán a { $edits } úprava.
    [few] Použije sa schválený plán a { $edits } úpravy.
   *[other] Použije sa schválený plán a { $edits } úprav.
    } Ak chcete pracovať len so zoznamami, pridajte --fresh.
cli-cannot-print = Výsledok sa nepodarilo vypísať: { $error }.

## Planning

cli-pins-clash = { $problem }. Zrušte niektorému študentovi pevne určenú školu alebo pridajte
    miesto v škole { $school }.
cli-keep-needs-plan = Prepínač --keep potrebuje plán, ktorý má zachovať. Zadajte ho cez --from
    PLAN.csv alebo otvorte ročník a plán schváľte.
cli-accepted-plan-outdated = Schválený plán už nezodpovedá zoznamom. Toto je nový plán a presuny
    v ňom sa počítajú oproti schválenému.
cli-seed-not-used = Zachovanie schváleného plánu má prednosť pred žrebovaním, preto pre číslo
    žrebovania { $seed } nikto nepríde o miesto.
cli-how-to-draw-again = Ak chcete žrebovať znova, uveďte v --goals „draw“ pred „moves“ alebo otvorte
    ročník a stlačte { $key }.
cli-how-to-plan-afresh = Ak chcete plánovať len podľa zoznamov, pridajte --fresh.
cli-accepted-groups-stay = Schválené skupiny zostávajú bez zmeny pri každom čísle žrebovania.
