### The letters to students, schools and teachers. The lists do not give anybody's gender, so every
### phrase is worded to suit any reader.

## The frame of every letter

letter-title = Pedagogická prax
letter-greeting = Dobrý deň,
letter-closing = S pozdravom
letter-dates = Termín
letter-draft = NÁVRH: neodosielať
letter-replaces = Rozpis praxe sa zmenil. Tento list nahrádza všetky predchádzajúce.
letter-id = ID
letter-date = { $day }. { $month }. { $year }

## Opening sentences

letter-placed = posielame Vám údaje o Vašej pedagogickej praxi.
letter-unplaced = žiaľ, momentálne pre Vás nemáme školu na pedagogickú prax. Prosíme, ozvite sa nám.
letter-to-school = ďakujeme, že prijímate našich študentov. Posielame Vám prehľad tých, ktorí prídu
    na Vašu školu.
letter-to-teacher = ďakujeme, že vediete prax našich študentov. Posielame Vám prehľad tých, ktorí
    budú učiť pod Vaším vedením.
letter-student-cancelled = na tejto pedagogickej praxi ani v náčuvových skupinách s Vami už
    nepočítame.
letter-school-cancelled = na Vašu školu napokon nepríde nikto z našich študentov. Ďakujeme za Vašu
    ochotu.
letter-teacher-cancelled = pod Vaším vedením napokon nebude učiť nikto z našich študentov. Ďakujeme
    za Vašu ochotu.

## Headings of the tables

letter-school = Škola
letter-teaching = Vyučovanie
letter-friends = Spolu s Vami tam ide
letter-groups = Náčuvové skupiny
letter-visits = Náčuvy
letter-trainees = Praktikanti
letter-straight-line = Z Vášho bydliska vzdušnou čiarou
letter-from-home = Z Vášho bydliska

## Headings of the columns

letter-journey = Cesta
letter-school-name = Názov
letter-name = Meno
letter-address = Adresa
letter-town = Mesto
letter-phone = Telefón
letter-email = E-mail
letter-subject = Predmet
letter-supervisor = Cvičný učiteľ
letter-group = Skupina
letter-period = Obdobie
letter-group-size = Počet študentov

## Values in the tables

letter-to-be-named = oznámime neskôr
letter-minutes = { $travel } min
letter-kilometres = { $travel } km
