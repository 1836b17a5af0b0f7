### Faults and warnings about what the lists hold, and the names of their tables and columns.

## The tables

input-table-students = Študenti
input-table-schools = Školy
input-table-substitutions = Náhrady
input-table-teachers = Učitelia
input-table-choices = Voľby
input-table-aliases = Skratky
input-table-settings = Nastavenia
input-table-locations = Polohy
input-table-travel = Dochádzka
input-table-plan = Plán

## Where a fault or a warning is

input-whole-lists = zoznamy
input-line = riadok { $line }
input-column = stĺpec { $column }

## Sentences that follow a fault or a warning

input-likewise = { $count ->
    [one] To isté platí aj pre riadok { $lines }.
    [few] To isté platí aj pre riadky { $lines }.
   *[other] To isté platí aj pre riadky { $lines }.
    }
input-likewise-many = To isté platí aj pre ďalšie riadky (spolu { $count }), napríklad { $lines }.
input-more-problems = { $count ->
    [one] Jeden ďalší problém sa nezobrazuje. Najprv opravte tie, ktoré vidíte.
    [few] Ďalšie { $count } problémy sa nezobrazujú. Najprv opravte tie, ktoré vidíte.
   *[other] Ďalších { $count } problémov sa nezobrazuje. Najprv opravte tie, ktoré vidíte.
    }
input-row-skipped = Riadok sa preskočí.

## Journeys

input-journey-under-limit = Bez toho sa nedá overiť najdlhšia povolená dochádzka.
input-journey-counts-as-longest = Kým sa to neopraví, považuje sa táto dochádzka za dlhšiu než
    všetky známe.
input-home-of = Býva tam { $name }.

## The headers of the columns

input-header-student = študent
input-header-id = ID
input-header-student-name = meno
input-header-name = názov
input-header-first-name = krstné meno
input-header-surname = priezvisko
input-header-subjects = aprobácia
input-header-subject = predmet
input-header-first-subject = predmet 1
input-header-second-subject = predmet 2
input-header-schools = školy
input-header-choice = voľba { $rank }
input-header-school-rank = poradie školy
input-header-rank = poradie
input-header-exclude = vylúčené školy
input-header-previous = predchádzajúca prax
input-header-pin = pevná škola
input-header-priority = prednosť
input-header-withdrawn = odhlásený
input-header-type = typ
input-header-town = mesto
input-header-total = najviac spolu
input-header-teacher = učiteľ
input-header-places = počet miest
input-header-substitute = náhradný predmet
input-header-school = škola
input-header-teacher-total = spolu na učiteľa
input-header-first-supervisor = učiteľ 1
input-header-second-supervisor = učiteľ 2
input-header-setting = nastavenie
input-header-text = skratka
input-header-value = hodnota
input-header-means = význam
input-header-home = bydlisko
input-header-lat = zemepisná šírka
input-header-lon = zemepisná dĺžka
input-header-max-travel = max. dochádzka
input-header-draw = poradie žrebu
input-header-district = okres
input-header-postcode = PSČ
input-header-from = odkiaľ
input-header-to = kam
input-header-minutes = minúty
input-header-closed = zatvorená
input-header-no-visits = bez náčuvov

## How a table was read

input-no-header = bez hlavičky
input-header-on-line = hlavička v riadku { $line }
input-read-as-carried = len sa kopíruje
input-read-as-places = miesta z predmetu
input-read-as-contact = { $detail ->
    [phone] telefón
    [email] e-mail
   *[address] adresa
    }
input-read-as-schools-contact = { $detail ->
    [phone] telefón školy
    [email] e-mail školy
   *[address] adresa školy
    }
