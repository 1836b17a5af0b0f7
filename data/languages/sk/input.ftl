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
