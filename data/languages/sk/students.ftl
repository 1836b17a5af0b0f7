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
students-list-position = { $row }/{ $count }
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

## A student's details

students-subjects-with-priority = { $subjects }; má prednosť
students-subjects-with-tier = { $subjects }; prednosť { $tier }. stupňa
students-label-place = Miesto
students-label-supervisors = Vedie
students-label-groups = Skupiny
students-label-friends = Kamaráti
students-label-why = Dôvod
students-label-decision = Plány
students-label-details = Ďalej
students-label-before = Predtým
students-label-excluded = Vylúčené
students-label-previous = Minulá prax
students-label-rule = Pravidlo
students-label-exempt = Výnimka
students-label-home = Bydlisko
students-has-withdrawn = { $name } má zaznamenané odhlásenie, miesto nepotrebuje a do počtov sa
    nezahŕňa.
students-reason-after-conflicts = Dôvod sa zobrazí, keď vyriešite konflikty.
students-reason-pending = Zisťuje sa dôvod…
students-earlier-school = { $accepted ->
    [yes] V schválenom pláne: { $school }.
   *[no] V prvom pláne: { $school }.
    }
students-no-remedy = Už nie je škola, ktorú by ste mohli osloviť.
students-choose-remedy = Vyberte šípkou vľavo či vpravo; { $key } vyskúša.
students-choices-title = Vybrané školy od prvej voľby
students-no-choices = Nie sú vybrané žiadne školy, preto vyhovuje ktorákoľvek.
students-more-choices = a ešte { $count }
students-open-end = Potom ktorákoľvek iná škola: výber sa berie len ako želanie.
students-travel-limit = dochádzka najviac { $limit }
students-obstacles-title = Stav v možných školách
students-more-schools = { $count ->
    [one] Zostáva ešte { $count } škola.
    [few] Zostávajú ešte { $count } školy.
   *[other] Zostáva ešte { $count } škôl.
    }
students-held-by = { $count ->
    [one] Miesto tam má { $names }.
    [few] Miesta tam majú { $names }.
   *[other] Miesta tam majú { $names }.
    }

## The form that adds or edits a student

students-add-title = Pridať študenta
students-edit-title = Úprava údajov: { $name }
students-field-id = ID
students-field-name = Meno
students-field-first-subject = Predmet 1
students-field-second-subject = Predmet 2
students-field-schools = Vybrané školy
students-field-exclude = Vylúčené školy
students-field-previous = Predchádzajúca prax
students-field-home = Bydlisko
students-field-max-travel = Najdlhšia dochádzka
students-field-priority = Stupeň prednosti
students-field-with = Spolu s
students-field-email = E-mail
students-add-note = Ak ID nevyplníte, pridelí sa automaticky.
students-form-note = Školy píšte od prvej voľby a oddeľte ich znakom |. Použite ID, názov,
    mesto:NÁZOV, typ:NÁZOV alebo ľubovoľná. Ak nevyberiete žiadnu, vyhovuje každá.
students-needs-id-or-name = Zadajte ID alebo meno študenta.
students-bad-priority = Stupeň prednosti napíšte číslom (1 je prvý) alebo nechajte pole prázdne.
students-home-has-coordinates = Bydlisko je v zoznamoch zadané súradnicami, preto ho zmeňte priamo v
    nich.

## Choosing a supervisor

students-supervisor-title = Výber cvičného učiteľa: { $name }
students-supervisor-current = vedie prax teraz
students-supervisor-load = obsadené miesta: { $used } z { $places }
students-supervisor-anybody = { $subject }: ktokoľvek
students-supervisor-anybody-note = zruší váš výber
students-supervisor-needs-place = Učiteľa môžete vybrať, až keď bude mať študent školu.
students-supervisor-none = V zoznamoch nie je pre tieto predmety v danej škole dostupný učiteľ.

## A subject that is typed into any form

students-subject-unknown = Predmet „{ $value }“ zatiaľ neexistuje.
students-subject-several = Vyzerá to ako viac predmetov naraz.
students-subject-reserved = Predmet sa nemôže volať „{ $value }“, pretože toto slovo označuje
    celkový počet miest v škole.
students-subject-insist = Ak ho chcete pridať ako nový predmet, napíšte za jeho názov znak
    { $sign }.

## Commands on a student

students-move = Presunúť študenta a pevne mu určiť školu
    .hint = presunúť
    .words = preradiť zaradiť prideliť umiestniť presun
students-edit = Upraviť meno, aprobáciu, vybrané školy a bydlisko študenta
    .hint = upraviť
    .words = zmeniť opraviť premenovať predmet adresa e-mail
students-withdraw = Odhlásiť študenta alebo odhlásenie zrušiť
    .hint = odhlásiť
    .words = odstrániť vymazať vyradiť prerušenie
students-priority = Dať študentovi prednosť alebo ju zrušiť
    .words = priorita uprednostniť prednostne
students-tier-title = Prednosť: { $name }
students-tier = { $tier }. stupeň
students-no-priority = bez prednosti

## Moving and swapping

students-move-title = { $name }: ktorú školu chcete pevne určiť?
students-move-withdrawn = Najprv zrušte odhlásenie klávesom { $key }.
students-move-no-schools = Zatiaľ tu nie sú žiadne školy. Pridajte ich na karte Školy.
students-move-here = terajšia škola
students-move-lacks-places = Táto škola teraz nemôže študenta prijať. Ak ju vyberiete, vznikne
    konflikt, ktorý potrvá, kým nebude mať potrebné miesta.
students-full-leaves-note = { $count ->
    [one] plno, odíde { $names }
    [few] plno, odídu { $names }
   *[other] plno, odídu { $names }
    }
students-full-holders-note = plno: { $names }
students-full-pinned-note = plno, pevne: { $names }
students-full-subjects = Obsadené: { $subjects }.
students-full-leaves = { $count ->
    [one] { $names } bude musieť zo školy odísť a môže zostať bez miesta.
    [few] { $names } budú musieť zo školy odísť a môžu zostať bez miesta.
   *[other] { $names } budú musieť zo školy odísť a môžu zostať bez miesta.
    }
students-full-holders = { $count ->
    [one] Miesto tam má { $names } a možno bude musieť odísť.
    [few] Miesta majú { $names }. Kto miesto uvoľní, určí nový plán.
   *[other] Miesta majú { $names }. Kto miesto uvoľní, určí nový plán.
    }
students-full-pinned = { $count ->
    [one] { $names } má túto školu pevne určenú a neodíde, kým to nezrušíte.
    [few] { $names } majú túto školu pevne určenú a neodídu, kým to nezrušíte.
   *[other] { $names } majú túto školu pevne určenú a neodídu, kým to nezrušíte.
    }
students-swap-title = S kým si má { $name } vymeniť školu?
students-swap-fits = vyhovuje obom
students-swap-off-list = { $name } ju nemá vo výbere
students-swap-no-place = Študent bez miesta si nemôže vymeniť školu.
students-swap-nobody = V inej škole nemá nikto miesto, preto výmena nie je možná.

## The Students tab

students-empty = Zatiaľ tu nie sú žiadni študenti. Pridajte ich klávesom „{ $add }“, alebo ich
    zapíšte do zoznamov a tie znova načítajte klávesom { $reload }.
students-add = Pridať študenta
    .words = nový vytvoriť zapísať praktikant
students-pin = Pevne určiť študentovi školu alebo to zrušiť
    .hint = určiť
    .words = pripnúť zamknúť ponechať uvoľniť
students-choose-supervisor = Vybrať študentovi cvičného učiteľa a pevne určiť školu
    .words = učiteľ vedenie mentor prideliť
students-swap = Vymeniť školy dvoch študentov a obom ich pevne určiť
    .hint = vymeniť
    .words = výmena zameniť prehodiť

## Its table, where every word takes room from the names

students-column-subjects = Aprobácia
students-column-school = Škola
students-column-town = Obec
students-column-choice = Voľba
students-column-travel = Dochádzka
students-column-groups = Skupiny
students-column-notes = Poznámky
students-school-withdrawn = (odhlásenie)
students-school-none = bez miesta
students-choice-any = ľubov.
students-choice-off = mimo
students-note-pinned = pevne
students-note-priority = prednosť
students-note-substitute = náhrada
students-mark-choice = 1 je prvá voľba študenta. „ľubov.“ znamená, že škola sa počíta ako ľubovoľná
    iná, a „mimo“, že ju výber študenta nepripúšťa.
students-mark-groups = Obdobie a písmeno náčuvovej skupiny v každom predmete.
students-mark-substitute = Študent učí namiesto jedného zo svojich predmetov náhradný predmet.
students-mark-travel = Cesta z bydliska: minúty podľa vašej tabuľky alebo kilometre vzdušnou čiarou.

## Its filters and orders, which also appear in the table's title

students-filter-all = všetci
students-filter-unplaced = nezaradení
students-filter-placed = zaradení
students-filter-changed = so zmenou
students-filter-in-conflict = s konfliktom
students-filter-pinned = s pevne určenou školou
students-filter-priority = s prednosťou
students-filter-apart = bez svojho kamaráta
students-filter-withdrawn = odhlásení
students-sort-as-listed = ako v zozname
students-sort-by-name = podľa mena
students-sort-by-surname = podľa priezviska
students-sort-by-subjects = podľa aprobácie
students-sort-by-school = podľa školy
students-sort-worst-choice-first = od najhoršej voľby
students-sort-longest-journey-first = od najdlhšej dochádzky
