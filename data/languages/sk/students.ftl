### The Students tab, and what several tabs share: lists, a student's details, forms and the map.

## Any list

students-filter = Filtrovať riadky
    .hint = filter
    .words = zobraziť iba skryť vybrať
students-sort = Zoradiť riadky
    .hint = zoradiť
    .words = poradie abeceda triediť usporiadať
students-filter-title = Ktoré riadky chcete vidieť?
students-sort-title = V akom poradí?
students-view-search = hľadá sa „{ $search }“
students-view-clear = { $key } zruší
students-list-position = { $row } z { $count }
students-list-no-match = Nič sa nenašlo. Všetky riadky zobrazíte klávesom { $key }.
students-details-more = { $key }: viac
students-mark-conflict = Súčasť konfliktu. Počet konfliktov je v hornom riadku.
students-mark-just-changed = Zmenené vašou poslednou úpravou.
students-mark-differs = Líši sa od schváleného plánu.

## The map

students-map-title = Mapa, šírka { $kilometres } km
students-map-no-coordinates = Bez mapy: polohy nie sú známe
students-map-symbols = Na mape v tomto poradí: bydlisko študenta, pridelená škola, vybrané školy,
    ďalšie vhodné školy, školy bez potrebných predmetov, ostatné školy a bydliská iných študentov.
    Kružnica ukazuje najdlhšiu možnú dochádzku.
students-map-home = domov
students-map-school = škola
students-map-choice = voľba
students-map-open = vhodná
students-map-lacking = bez predmetu
