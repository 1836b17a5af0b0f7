### The Schools tab: the grid of places by school and subject, its details and its forms.

## Commands

schools-one-more = Pridať jedno miesto
    .hint = viac
    .words = viac zvýšiť kapacita
schools-one-fewer = Ubrať jedno miesto
    .hint = menej
    .words = menej znížiť odobrať kapacita
schools-set-places = Zadať počet miest alebo limit školy
    .hint = zadať
    .words = kapacita nastaviť spolu maximum
schools-close = Zatvoriť alebo znova otvoriť školu
    .hint = zatvoriť
    .words = vyradiť odstrániť vymazať zrušiť
schools-set-minimum = Nastaviť minimum školy
    .words = tandem najmenej sám
schools-toggle-visits = Zakázať alebo povoliť náčuvy v škole či v jej obci
    .words = skupiny návštevy vylúčiť mesto
schools-add = Pridať školu
    .words = nová cvičná škola vytvoriť

## The grid

schools-id = ID
schools-school = Škola
schools-town = Obec
schools-total = Spolu
schools-closed = (zatvorená) { $name }
schools-gone = (nie je v zoznamoch) { $name }
schools-more-subjects = { $count ->
    [one] ešte { $count } predmet
    [few] ešte { $count } predmety
   *[other] ešte { $count } predmetov
    }
schools-legend-free = voľné
schools-legend-full = plné
schools-legend-short = miesto navyše pomôže
schools-legend-conflict = konflikt
schools-none = Zatiaľ tu nie sú žiadne školy. Školu pridáte klávesom „{ $key }“.
schools-filter-all = všetky školy
schools-filter-with-students = s praktikantmi
schools-filter-free = s voľnými miestami
schools-filter-worth-phoning = kam sa oplatí zavolať
schools-filter-conflict = s konfliktom
schools-sort-listed = ako v zoznamoch
schools-sort-name = podľa názvu
schools-sort-town = podľa obce
schools-sort-students = od najväčšieho počtu praktikantov
schools-sort-free = od najväčšieho počtu voľných miest

## Marks, as the help explains them

schools-mark-free = Z troch miest je jedno obsadené. Kým je nejaké miesto voľné, čísla sú zelené.
schools-mark-full = Žiadne miesto nie je voľné.
schools-mark-conflict = Študentov je viac ako miest alebo je tu iný konflikt.
schools-mark-none = Škola nemá z tohto predmetu žiadne miesta.
schools-mark-differs = Počet miest je iný ako v schválenom pláne.
schools-mark-total = Počet praktikantov v škole a jej limit, ak ho má.
schools-column-minimum = Min.
schools-mark-minimum = Škola buď neprijme nikoho, alebo prijme aspoň toľko praktikantov.

## Details

schools-places = Miesta
schools-used = Obsadené: { $used } z { $places }.
schools-used-without-limit = Obsadené: { $used }. Škola nemá celkový limit.
schools-teachers-busy = Učitelia sú vyťažení iným predmetom.
schools-places-before = { $places ->
    [one] Predtým tu bolo { $places } miesto.
    [few] Predtým tu boli { $places } miesta.
   *[other] Predtým tu bolo { $places } miest.
    }
schools-no-limit-before = Predtým tu limit nebol.
schools-holders = Študenti
schools-leavers = Odchody
schools-now-at = { $name } (teraz v škole { $school })
schools-now-unplaced = { $name } (teraz bez miesta)
schools-one-more-helps = Jedno miesto navyše by tu umožnilo zaradiť ďalšieho študenta.
schools-refused = Škola miesta navyše odmietla.
schools-contact = Kontakt
schools-about = O škole
schools-type = Typ
schools-visits = Náčuvy
schools-takes-no-visits = Skupiny sa sem neposielajú.
schools-teacher = Učiteľ
schools-teacher-absent = chýba
schools-place-count = { $places ->
    [one] { $places } miesto
    [few] { $places } miesta
   *[other] { $places } miest
    }
schools-trainees = Praktikanti v tejto škole

## Changing places

schools-is-closed = Škola je zatvorená. Znova ju otvoríte klávesom { $key }.
schools-has-no-limit = Škola nemá celkový limit. Nastavíte ho klávesom { $key }.
schools-no-places-to-remove = Nie je tu žiadne miesto, ktoré by sa dalo ubrať.
schools-which-teacher = { $more ->
    [yes] Kto prijme o jedného praktikanta viac?
   *[no] Kto prijme o jedného praktikanta menej?
    }
schools-no-student = bez praktikanta
schools-field-limit = Najviac praktikantov
schools-limit-note = Ak škola nemá celkový limit, nechajte pole prázdne.
schools-minimum = Minimum
schools-minimum-note =
    Škola buď neprijme nikoho, alebo prijme aspoň toľko praktikantov. Hodnota 1 znamená bez minima. Ak pole
    necháte prázdne, platí minimum z nastavení.
schools-takes-at-least = Buď neprijme nikoho, alebo prijme aspoň { $minimum }.
schools-minimum-unreachable = Miesta stačia najviac pre { $most }.

## Observation visits

schools-visits-title = Náčuvy
schools-visits-at-school = { $allow ->
    [yes] Znova povoliť náčuvy v škole { $school }
   *[no] Neposielať skupiny do školy { $school }
    }
schools-visits-in-town = { $allow ->
    [yes] Znova povoliť náčuvy v obci { $town }
   *[no] Neposielať skupiny do žiadnej školy v obci { $town }
    }

## Adding a school

schools-name = Názov
schools-add-note = Stačí ID alebo názov. Predmety a miesta potom škole pridáte klávesom { $key }.
schools-needs-name = Zadajte ID alebo názov školy.
schools-already-exists = Škola „{ $value }“ už existuje. Zadajte iné ID.

## Adding a subject

schools-add-subject = Pridať škole predmet
    .words = nový vytvoriť aprobácia miesta stĺpec
schools-no-subjects = Zatiaľ tu nie sú žiadne predmety. Predmet a jeho miesta pridáte klávesom
    { $key }.
schools-add-subject-title = Nový predmet v škole { $school }
schools-field-subject = Predmet
schools-add-subject-note = Do poľa „Miesta“ zadajte, koľko praktikantov škola na tento predmet
    prijme. Prázdne pole znamená jedno miesto.
schools-subject-needs-name = Zadajte názov predmetu.
schools-has-subject = Táto škola už má miesta z predmetu { $subject }. Ich počet zmeníte v stĺpci
    tohto predmetu.
