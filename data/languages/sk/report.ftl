### The tables that are printed and exported, and the office's report.
###
### Programs read the English CSV files, so the English titles, headers and fixed values stay as is.

## Titles of tables. Each also names a sheet: at most 31 characters, and none of : \ / ? * [ ]

report-table-summary = Súhrn
report-table-students = Študenti
report-table-schools = Školy
report-table-groups = Náčuvové skupiny
report-table-unplaced = Nezaradení
report-table-free-places = Voľné miesta
report-table-subjects = Predmety
report-table-changes = Zmeny
report-table-plan = Plán
report-table-draw = Žrebovanie
report-table-statement = Výkaz odmien
report-table-to-tell = Koho informovať

## Headers: students and schools

report-column-id = ID
report-column-name = Meno
report-column-studied = Aprobácia
report-column-status = Stav
report-column-school-id = ID školy
report-column-school = Škola
report-column-school-type = Typ školy
report-column-town = Obec
report-column-choice = Voľba
report-column-teaches = Vyučuje
report-column-supervisors = Cviční učitelia
report-column-home = Bydlisko
report-column-travel-minutes = Dochádzka, minúty
report-column-travel-kilometres = Dochádzka, km vzdušne
report-column-travel-towns = Dochádzka do inej obce
report-column-previous = Predchádzajúca prax
report-column-student-id = ID študenta
report-column-student = Študent

## Headers: observation groups

report-column-group = Skupina
report-column-subject = Predmet
report-column-period = Obdobie
report-column-size = Počet
report-column-students = Študenti
report-column-visits = Náčuvy
report-column-note = Poznámka

## Headers: the unplaced and the draw

report-column-reason = Dôvod
report-column-why = Vysvetlenie
report-column-what-to-do = Riešenie
report-column-decided-by = Čo rozhodlo
report-column-draw-number = Vyžrebované poradie
report-column-own-number = Poradie zo zoznamu
report-column-priority = Prednosť
report-column-result = Výsledok
report-column-seed = Číslo žrebovania
report-column-had-place = Miesto z predošlého plánu (má prednosť)
report-column-why-not-in-turn = Prečo nemá miesto podľa poradia

## Headers: places

report-column-places = Miesta
report-column-used = Obsadené
report-column-free = Voľné
report-column-free-in-total = Voľné v celej škole
report-column-minimum = Minimum
report-column-unplaced = Nezaradení
report-column-places-used = Obsadené miesta

## Headers: changes, and whom to tell of them

report-column-change = Zmena
report-column-before = Predtým
report-column-now = Teraz
report-column-who = Adresát
report-column-recipient = Meno alebo názov
report-column-email = E-mail
report-column-what-has-changed = Čo sa zmenilo

## Headers: the pay statement

report-column-teacher = Cvičný učiteľ
report-column-supervised = Predmety
report-column-supervisions = Počet vedení praxe
report-column-hours = Hodiny
report-column-rate = Odmena za hodinu
report-column-amount = Suma

## Headers: the summary, and the warning on a draft

report-column-summary = Súhrn
report-column-caution = Upozornenie

## Fixed values: whether a student has a place

report-status-placed = má miesto
report-status-pinned = pevne určená škola
report-status-unplaced = bez miesta
report-status-withdrawn = odhlásenie
report-yes = áno

## Fixed values: what has changed for a student. The screen shows these in a narrow column.

report-change-now-placed = získava miesto
report-change-lost-place = stráca miesto
report-change-moved = presun
report-change-subjects = iné predmety
report-change-supervisor = iný učiteľ
report-no-place = bez miesta

## Fixed values: why a student has no place. English shows the codes that the JSON has.

report-reason = { $code ->
    [no-school] žiadna vhodná škola
    [pins] miesta sú pevne určené iným
    [minimum] škola nedosiahne svoje minimum
    [competition] miesta sú obsadené
   *[other] { $code }
    }
report-decided-by-count = počet miest
report-decided-by-priority = prednostné zaradenie
report-decided-by-moves = počet presunov
report-decided-by-draw = žrebovanie
report-decided-by-substitutions = počet náhradných predmetov
report-decided-by-together = kamaráti spolu
report-decided-by-ranks = poradie vybraných škôl
report-decided-by-travel = dochádzka
report-decided-by-load = zaťaženie škôl
report-decided-by-lottery = náhodný výber

## Fixed values: the warning on every document. The English one is also in plan.csv.

report-caution-draft = NÁVRH, zatiaľ neschválený
report-caution-conflicts = { $count ->
    [one] OBSAHUJE { $count } KONFLIKT
    [few] OBSAHUJE { $count } KONFLIKTY
   *[other] OBSAHUJE { $count } KONFLIKTOV
    }

## Text in the cells of a table

report-or-remedy = Alebo: { $remedy }
report-group-small = Skupina je malá: { $why }

## The summary

report-placed = Zaradení { $placed }/{ $students }
report-no-substitution = Náhradné predmety sú vypnuté, študenti učia len predmety svojej aprobácie.
report-conflict = Konflikt: { $conflict }
report-letters-sent = Listy boli naposledy odoslané { $date }. { $count ->
    [0] Odvtedy sa žiadny z nich nezmenil.
    [one] { $count } list by teraz znel inak.
    [few] { $count } listy by teraz zneli inak.
   *[other] { $count } listov by teraz znelo inak.
    }
report-written-on = Vyhotovené dňa { $date }.
report-date = { $day }. { $month }. { $year }

## The printable report

report-title = Zaradenie na prax: { $name }
report-contents = Obsah
report-demand = Študenti a miesta podľa predmetov
report-school-pages = Strany pre jednotlivé školy
report-legend-placed = zaradení
report-legend-unplaced = nezaradení
report-legend-places = miesta
report-chart-students = { $count ->
    [one] { $count } študent
    [few] { $count } študenti
   *[other] { $count } študentov
    }
report-chart-unplaced = { $count } bez miesta
report-chart-places = { $count ->
    [one] { $count } miesto
    [few] { $count } miesta
   *[other] { $count } miest
    }
report-school-trainees = Praktikanti, ktorí budú učiť vo vašej škole
report-school-visitors = Skupiny, ktoré prídu na náčuvy
