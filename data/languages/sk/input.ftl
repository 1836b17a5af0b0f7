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
input-table-rules = Pravidlá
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

input-journey-under-limit = Bez toho sa nedá overiť limit dochádzky.
input-journey-counts-as-longest = Kým sa to neopraví, považuje sa táto dochádzka za dlhšiu než
    všetky známe.
input-home-of = Býva tam { $name }.
input-journey-unknown = Dochádzka sa nedá vypočítať.
input-ambiguous-town = Viac obcí má názov „{ $town }“: { $towns }. Vyberte správnu na karte Zoznamy
    alebo ju v zoznamoch napíšte tak, ako je uvedená tu.
input-limit-without-home = { $count ->
    [one] Limit dochádzky sa neuplatní pri 1 študentovi bez uvedeného bydliska.
    [few] Limit dochádzky sa neuplatní pri { $count } študentoch bez uvedeného bydliska.
   *[other] Limit dochádzky sa neuplatní pri { $count } študentoch bez uvedeného bydliska.
    }
input-limit-without-distances = Limit dochádzky väčší ako 0 nevylúči žiadnu školu,
    pretože vzdialenosti nie sú známe. Doplňte súradnice alebo tabuľku s názvom Polohy či Dochádzka.
input-far-coordinates = Súradnice niektorých škôl alebo študentov ({ $ids }) sú viac ako
    { $kilometres } km od väčšiny škôl. Nie sú zemepisná šírka a dĺžka vymenené alebo nulové?
input-travel-without-towns = V tomto riadku chýba začiatok alebo cieľ cesty, preto sa preskočí.
input-not-minutes = „{ $value }“ nie je počet minút, preto sa táto cesta preskočí.
input-minutes-rounded = Hodnota „{ $value }“ sa zaokrúhli na { $rounded }. Všetky časy sa
    zaokrúhľujú na celé minúty.
input-minutes-differ = Hodnota „{ $value }“ sa líši od skoršieho riadka pre tú istú cestu. Platí
    skorší riadok.
input-travel-matches-nothing =
    Žiadna cesta v tejto tabuľke nevedie od študenta alebo z jeho bydliska do školy alebo jej obce,
    preto tabuľka nemá účinok. Skontrolujte, či sú ID a obce zapísané ako v ostatných zoznamoch.
input-travel-lacks-students =
    Táto tabuľka nemá žiadne cesty pre týchto študentov: { $students }. Ich dochádzka sa nezapočíta.
input-limit-read-as-minutes = Hodnota „{ $value }“ sa berie ako minúty, pretože tabuľka Dochádzka
    udáva cesty v minútach.
input-limit-read-as-kilometres = Hodnota „{ $value }“ sa berie ako kilometre, pretože chýba tabuľka
    Dochádzka s minútami.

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
input-header-with = spolu s
input-header-withdrawn = odhlásený
input-header-type = typ
input-header-town = mesto
input-header-total = najviac spolu
input-header-minimum = minimum
input-header-teacher = učiteľ
input-header-places = počet miest
input-header-substitute = náhradný predmet
input-header-school = škola
input-header-teacher-total = spolu na učiteľa
input-header-first-supervisor = učiteľ 1
input-header-second-supervisor = učiteľ 2
input-header-held = ponechané miesto
input-header-setting = nastavenie
input-header-text = skratka
input-header-value = hodnota
input-header-means = význam
input-header-column = stĺpec
input-header-home = bydlisko
input-header-lat = zemepisná šírka
input-header-lon = zemepisná dĺžka
input-header-coordinates = súradnice
input-header-max-travel = max. dochádzka
input-header-draw = poradie žrebu
input-header-district = okres
input-header-postcode = PSČ
input-header-from = odkiaľ
input-header-to = kam
input-header-minutes = minúty
input-header-destination = minúty na toto miesto
input-header-closed = zatvorená
input-header-absent = neprítomnosť
input-header-who = kto
input-header-only = iba
input-header-never = nikdy
input-header-except = výnimky
input-header-no-visits = bez náčuvov

## How a table was read

input-no-header = bez hlavičky
input-header-on-line = hlavička v riadku { $line }
input-read-as-carried = len sa kopíruje
input-read-as-selected = určuje, kto kam smie ísť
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

## What a column can hold

input-about-school-id = ID školy
input-about-school-name = názov školy
input-about-school-type = typ školy
input-about-school-town = obec, v ktorej škola sídli
input-about-school-total = najviac praktikantov v celej škole
input-about-school-minimum = najmenej praktikantov, ak nejakých prijme
input-about-teacher = cvičný učiteľ
input-about-teacher-first-name = krstné meno učiteľa
input-about-teacher-surname = priezvisko učiteľa
input-about-teacher-subject = predmet, ktorý učiteľ vyučuje
input-about-teacher-places = počet miest u učiteľa
input-about-teacher-total = najviac miest u učiteľa spolu
input-about-closed = škola tento semester neprijíma: áno/nie
input-about-absent = učiteľ tento semester chýba: áno/nie
input-about-no-visits = škola neprijíma náčuvy: áno/nie
input-about-first-subject = prvý predmet
input-about-second-subject = druhý predmet
input-about-latitude = zemepisná šírka v stupňoch
input-about-longitude = zemepisná dĺžka v stupňoch
input-about-coordinates = zemepisná šírka a dĺžka v jednej bunke
input-about-student-id = ID študenta
input-about-student-name = celé meno študenta
input-about-first-name = krstné meno
input-about-surname = priezvisko
input-about-subjects = oba predmety alebo študijný program
input-about-schools = vybrané školy, počnúc prvou voľbou
input-about-exclude = školy, ktoré študent vylučuje
input-about-previous = školy z predchádzajúcej praxe
input-about-pin = pevne určená škola
input-about-priority = má prednosť: áno, nie alebo stupeň od 1
input-about-with = študenti, s ktorými chce byť
input-about-withdrawn = odhlásenie z praxe: áno/nie
input-about-home = obec, v ktorej študent býva
input-about-max-travel = najdlhšia povolená dochádzka študenta
input-about-draw = vyžrebované poradie, nižšie ide skôr
input-about-rank = poradie voľby v tomto riadku: 1, 2 atď.
input-about-subject-studied = študovaný predmet
input-about-substitute = predmet, ktorý ho môže nahradiť
input-about-student = ID alebo meno študenta
input-about-school-chosen = vybraná škola
input-about-alias = výraz tak, ako je v zoznamoch
input-about-alias-meaning = význam výrazu
input-about-alias-column = jediný stĺpec, v ktorom má slovo tento význam
input-about-setting = názov nastavenia
input-about-setting-value = hodnota nastavenia
input-about-town = názov obce
input-about-district = okres na rozlíšenie obcí s rovnakým názvom
input-about-postcode = PSČ obce
input-about-from = obec alebo študent, odkiaľ cesta vedie
input-about-to = obec alebo škola, kam cesta vedie
input-about-minutes = čas cesty v minútach
input-about-who = študenti, pre ktorých pravidlo platí
input-about-only = jediné školy, do ktorých smú ísť
input-about-never = školy, do ktorých nesmú ísť
input-about-except = študenti s výnimkou z pravidla
input-about-school = škola
input-about-first-supervisor = cvičný učiteľ prvého predmetu
input-about-second-supervisor = cvičný učiteľ druhého predmetu
input-about-held = miesto bolo ponechané napriek minimu školy
input-about-own = vlastný stĺpec, len sa kopíruje do exportov
input-about-school-rank = poradie voľby pre školu v hlavičke
input-about-choice = { $rank }. voľba študenta
input-about-students-contact = { $detail ->
    [phone] telefón, dostane ho škola a učitelia
    [email] e-mail, dostane ho škola a učitelia
   *[address] adresa študenta, nikomu sa neposiela
    }
input-about-contact = { $detail ->
    [phone] telefón, dostanú ho študenti
    [email] e-mail, dostanú ho študenti
   *[address] adresa školy, dostanú ju študenti
    }

## The flag --column

input-flag-form = Napíšte HLAVIČKA=VÝZNAM, napríklad priority_list=schools.
input-flag-unknown-field = VÝZNAM musí byť jeden z týchto: { $fields }.
input-flag-unknown-header = Hlavička „{ $value }“ nie je v žiadnej tabuľke, v ktorej môže byť údaj
    „{ $field }“. Tieto tabuľky majú hlavičky { $headers }.

## The header and the rows of any table

input-missing-column = V hlavičke chýba stĺpec „{ $header }“.
input-missing-either-column = V hlavičke chýba stĺpec „{ $header }“ alebo „{ $other }“.
input-missing-column-advice = Našli sa stĺpce { $found }. Stĺpec pridajte alebo premenujte, prípadne
    určte jeho význam na karte Zoznamy alebo prepínačom --column HLAVIČKA=VÝZNAM.
input-empty-table = Tabuľka { $table } je úplne prázdna. Musí mať aspoň riadok s hlavičkou.
input-hidden-row = Tento riadok je skrytý, no načíta sa ako každý iný. Ak do zoznamu nepatrí,
    odstráňte ho.
input-struck-row =
    Riadok „{ $value }“ je prečiarknutý, no číta sa ako každý iný. Odstráňte ho alebo na karte
    Zoznamy určte, že neplatí.
input-struck-cell =
    Údaj „{ $value }“ je prečiarknutý, no číta sa ako každý iný. Odstráňte ho alebo na karte Zoznamy
    určte, že neplatí.
input-beyond-header = Hodnota „{ $value }“ je až za posledným stĺpcom s hlavičkou. Doplňte jej
    stĺpcu hlavičku alebo dajte do úvodzoviek hodnotu, ktorá obsahuje oddeľovač, napríklad čiarku.
input-formula-without-value = V tejto bunke je vzorec uložený bez výsledku. Otvorte súbor v
    tabuľkovom programe a znova ho uložte.
input-formula-error = „{ $value }“ je chyba vzorca. Opravte vzorec alebo hodnotu napíšte ručne.
input-footer-skipped = „{ $value }“ vyzerá ako súčet alebo poznámka pod tabuľkou, preto sa riadok
    preskočí.
input-repeated-header-skipped = Riadok, ktorý sa začína textom „{ $value }“, opakuje hlavičku, preto
    sa preskočí.
input-sum-skipped = „{ $value }“ vyzerá ako označenie súčtu, preto sa riadok preskočí.
input-sums-read-as-school = Riadok „{ $value }“ obsahuje súčty riadkov nad ním, no načíta sa ako
    škola. Ak to nie je škola, riadok odstráňte.
input-not-yes-or-no =
    „{ $value }“ nie je áno ani nie. Napíšte áno alebo nie, prípadne určte význam na karte Zoznamy
    alebo v tabuľke Skratky.
input-not-a-tier =
    „{ $value }“ nie je áno, nie ani stupeň, napríklad 2. Opravte to, prípadne určte význam na karte
    Zoznamy alebo v tabuľke Skratky.
input-unknown-friend = Žiadny študent nemá ID ani meno „{ $value }“.
input-ambiguous-friend =
    Meno „{ $value }“ majú viacerí študenti: { $names }. Napíšte namiesto neho ID.
input-own-friend = „{ $value }“ je ten istý študent.
input-friend-unused = Toto želanie sa zatiaľ nepoužije.
input-not-coordinates = Údaj „{ $value }“ sa nedá prečítať ako súradnice, preto sa nepoužije.
    Zadajte stupne, napríklad 48.72 a 21.26.

## Columns that are not used, or may have been misread

input-column-without-header = Tento stĺpec má hodnoty, ale nemá hlavičku, preto sa len kopíruje do
    exportov.
input-header-twice = Tento stĺpec je v hlavičke dvakrát. Jeden z nich premenujte alebo odstráňte.
input-column-has-rival = Tento stĺpec sa len kopíruje do exportov, pretože rovnaký údaj sa berie zo
    stĺpca „{ $winner }“.
input-unknown-column = Tento stĺpec program nepozná, preto sa len kopíruje do exportov. Mysleli ste
    „{ $known }“?
input-cells-do-not-fit = Tento stĺpec sa len kopíruje do exportov, pretože jeho obsah nezodpovedá
    stĺpcu „{ $header }“.
input-seems-schools = Tento stĺpec zrejme obsahuje školy, no len sa kopíruje do exportov.
input-seems-subjects = Tento stĺpec zrejme obsahuje predmety, no len sa kopíruje do exportov.
input-seems-choices = Tento stĺpec zrejme obsahuje školy, ktoré si študenti vybrali, no len sa
    kopíruje do exportov.
input-seems-ranks = Tento stĺpec zrejme obsahuje poradie volieb, no len sa kopíruje do exportov.
input-seems-total = Tento stĺpec zrejme obsahuje najvyšší počet praktikantov v škole, no len sa
    kopíruje do exportov.
input-seems-places = Tento stĺpec zrejme obsahuje počty miest, no len sa kopíruje do exportov, takže
    každý učiteľ má teraz 1 miesto.
input-seems-pupils =
    Tento stĺpec sa číta ako miesta pre praktikantov, no čísla ako { $largest } vyzerajú ako počty
    žiakov. Ak je to tak, označte ho na karte Zoznamy ako vlastný stĺpec.
input-rename-column = Ak sa má použiť, premenujte ho na „{ $header }“ alebo zadajte --column
    "{ $flag }".
input-role-of-schools =
    Ak majú platiť, určte ich význam na karte Zoznamy alebo použite --column "{ $flag }". FIELD je
    „schools“ pre vybrané školy, „exclude“ pre vylúčené, „previous“ pre predchádzajúcu prax alebo
    „pin“.
input-mark-school-ranks =
    Ak bunky určujú poradie voľby pre školu v hlavičke, určte to na karte Zoznamy alebo použite
    --column "{ $flag }".
input-school-headers-unused = Táto hlavička označuje školu (počet takých stĺpcov: { $count }), no
    tieto stĺpce sa len kopírujú do exportov.
input-school-headers-as-ranks = Táto hlavička označuje školu (počet takých stĺpcov: { $count }). Ich
    bunky sa čítajú ako poradie volieb študenta, pričom 1 je prvá voľba.
input-school-headers-as-ticks =
    Táto hlavička je názov školy (počet takých stĺpcov: { $count }). Ich bunky sa čítajú ako
    označenie škôl, ktoré študentovi vyhovujú.
input-row-numbers-unused = Tento stĺpec len čísluje riadky, preto sa školy rozlišujú podľa názvov.
input-teachers-own-id = Tento stĺpec sa považuje za ID učiteľa, preto sa školy rozlišujú podľa
    názvov.
input-id-unused-for-stored-work = Tento stĺpec sa nepoužije ako ID, pretože vaša uložená práca sa
    riadi menami a názvami.
input-id-kept-for-stored-work = Tento stĺpec sa použije ako ID, pretože sa ním riadi vaša uložená
    práca. Ak mu určíte iný význam, miesta sa rozdelia nanovo.

## Contact details in the letters

input-contact-left-out = { $detail ->
    [phone] „{ $value }“ nie je samotné telefónne číslo, preto sa v listoch neuvedie.
    [email] „{ $value }“ nie je samotná e-mailová adresa, preto sa v listoch neuvedie.
   *[address] „{ $value }“ nie je samotná poštová adresa, preto sa v listoch neuvedie.
    }
input-contact-withheld = Tento stĺpec sa v listoch neuvádza, pretože môže obsahovať súkromné údaje.
    Ak to tak má zostať, označte ho na karte Zoznamy ako vlastný stĺpec alebo zadajte --column
    "{ $flag }".
input-contact-to-send = { $detail ->
    [phone] Ak sa má v listoch uvádzať (adresáti: { $readers }), označte ho ako telefón alebo
        zadajte --column "{ $flag }".
    [email] Ak sa má v listoch uvádzať (adresáti: { $readers }), označte ho ako e-mail alebo zadajte
        --column "{ $flag }".
   *[address] Ak sa má v listoch uvádzať (adresáti: { $readers }), označte ho ako adresu alebo
        zadajte --column "{ $flag }".
    }

## Cells that name schools

input-unknown-school = Škola „{ $value }“ nie je v zozname škôl.
input-unknown-school-advice = Použite ID alebo názov školy.
input-ambiguous-school = Názov „{ $value }“ majú školy { $ids }. Použite ID tej, ktorú myslíte.
input-did-you-mean-selector = Mysleli ste { $prefix }:{ $label }?
input-leading-zeros = Tabuľkové programy vynechávajú nuly na začiatku čísla, ak stĺpec nemá formát
    textu.
input-excludes-every-school = Výraz „{ $value }“ by vylúčil všetky školy. Uveďte konkrétne školy.
input-selector-without-column = Výrazu „{ $value }“ nezodpovedá žiadna škola, pretože v zozname škôl
    chýba stĺpec „{ $header }“.
input-selector-matches-nothing = Výrazu „{ $value }“ nezodpovedá žiadna škola.
input-selector-advice = Napíšte ho tak, ako je v zozname škôl.
input-rules-nothing-out = Tento údaj zatiaľ žiadnu školu nevylučuje.
input-not-a-rank = „{ $value }“ nie je poradie voľby. Pre prvú voľbu napíšte 1, pre druhú 2 a tak
    ďalej.
input-set-highest = Ak sú čísla hodnotenia alebo body, nastavte best_rank na „najvyššie“.
input-ranks-may-be-ratings =
    Čísla volieb sa čítajú tak, že najnižšie je najlepšie, no nejdú v poradí 1, 2, 3. Ak sú to
    hodnotenia alebo body, nastavte best_rank na „najvyššie“, inak na 1.
input-ranks-may-start-at-zero =
    Čísla volieb sa čítajú tak, že 1 je najlepšia a 0 nevyhovuje, no idú v poradí 0, 1, 2. Ak je
    najlepšia 0, nastavte best_rank na 0, inak na 1.
input-ranks-read-from-zero =
    Čísla volieb sa čítajú tak, že 0 je najlepšia. Ak je to správne, nastavte best_rank na 0. Ak 0
    znamená, že škola nevyhovuje, nastavte 1 alebo „najvyššie“.
input-no-school-accepted =
    V tomto riadku sú školy iba odmietnuté a žiadna nie je vybraná. Odmietnuté školy sú vylúčené.
input-choices-in-both-tables = „{ $value }“ má vybrané školy aj v tabuľke Študenti a platia len tie.
input-choices-of-unknown-student = Údaj „{ $value }“ neoznačuje práve jedného študenta zo zoznamu,
    preto sa riadok preskočí.
input-choices-without-student = Tento riadok nepatrí žiadnemu študentovi zo zoznamu, preto sa
    preskočí.

## A plan that is read from a file

input-plan-student-twice = ID „{ $value }“ je aj v riadku { $line }. Každý študent má mať jeden
    riadok.
input-plan-unknown-student = ID „{ $value }“ nie je v zozname študentov.
input-plan-school-gone = Jej študenti tam strácajú miesto.
input-plan-unknown-subject = Predmet „{ $value }“ v týchto zoznamoch nie je.
input-plan-subject-twice = Predmet „{ $value }“ je uvedený dvakrát. Uveďte dva rôzne predmety.

## Students

input-student-without-id = Táto bunka je prázdna. Doplňte ID alebo meno študenta.
input-repeated-id = Údaj „{ $value }“ je aj v riadku { $line }.
input-repeated-id-in-file = Údaj „{ $value }“ je aj v riadku { $line } inej tabuľky ({ $file }).
input-repeated-email = „{ $value }“ má rovnakú e-mailovú adresu ako študent v riadku { $line }.
input-repeated-email-in-file = „{ $value }“ má rovnakú e-mailovú adresu ako študent v riadku
    { $line } inej tabuľky ({ $file }).
input-repeated-name = „{ $value }“ má rovnaké meno ako študent v riadku { $line }.
input-repeated-name-in-file = „{ $value }“ má rovnaké meno ako študent v riadku { $line } inej
    tabuľky ({ $file }).
input-both-rows-count = Tieto riadky sa počítajú ako dvaja študenti. Ak ide o jednu osobu,
    ponechajte len jeden riadok.
input-namesakes-need-ids = Ak ide o jednu osobu, ponechajte len jeden riadok. Ak ide o dve osoby s
    rovnakým menom, pridajte stĺpec „ID“.
input-row-belongs-to = V tomto riadku je { $name }.
input-one-row-for-each-student = Každý študent má mať jeden riadok a vlastné ID.
input-row-numbers-as-ids = Tento stĺpec sa používa ako ID, no vyzerá ako čísla riadkov. Miesta a
    pevne určené školy sa ukladajú podľa ID, preto riadky nikdy neprečíslujte. Bezpečnejšie je
    pridať stĺpec „ID“.
input-subject-column-unused = Tento stĺpec sa nenačíta, pretože prvý predmet má vlastný stĺpec. Ak
    obsahuje druhý predmet, premenujte ho na „predmet 2“.
input-draw-not-a-number = „{ $value }“ nie je číslo, preto bude tento študent v poradí až za
    všetkými, ktorí číslo majú.
input-value-unused = Táto hodnota sa zatiaľ nepoužije.

## Subjects

input-student-without-subject = Študent nemá žiadny predmet. Uveďte jeden alebo dva, prípadne riadok
    odstráňte.
input-may-be-without-subjects =
    Študenti nemajú predmety, no bunky tohto stĺpca vyzerajú ako miesta z predmetu. Ak platí iba
    kapacita, označte ho na karte Zoznamy ako vlastný stĺpec.
input-subject-twice = Predmet „{ $value }“ je uvedený dvakrát. Uveďte dva rôzne predmety alebo len
    jeden.
input-too-many-subjects = S údajom „{ $value }“ má študent viac ako dva predmety. Uveďte jeden alebo
    dva.
input-cell-with-many-subjects = Údaj „{ $value }“ zrejme obsahuje viac ako dva predmety. Uveďte
    jeden alebo dva, napríklad M-F, alebo použite stĺpce „predmet 1“ a „predmet 2“.
input-ambiguous-subjects = Údaj „{ $value }“ môže znamenať { $first } alebo { $second }. Oddeľte
    predmety pomlčkou.
input-unknown-programme = Údaj „{ $value }“ neobsahuje žiadny predmet, ktorý školy ponúkajú.
input-unknown-programme-advice = Určte jeho význam na karte Zoznamy alebo v tabuľke s názvom
    Skratky.
input-subject-not-studied = Predmet „{ $value }“ nikto neštuduje. Mysleli ste „{ $meant }“?

## Schools

input-school-twice = Škola „{ $value }“ je aj v riadku { $line }. Každá škola má mať jeden riadok a
    vlastné ID.
input-school-without-id = Táto bunka je prázdna. Doplňte ID alebo názov školy.
input-school-needs-town =
    Názov „{ $value }“ má viac škôl. V tomto riadku uveďte obec alebo typ školy.
input-similar-school =
    Údaj „{ $value }“ sa líši od „{ $other }“ v riadku { $line }, preto sa tieto dva riadky čítajú
    ako rôzne školy. Ak ide o jednu školu, zjednoťte ich. Ak nie, môžete každej dať ID.
input-school-rows-differ = Údaj „{ $value }“ sa líši od toho, čo je o tej istej škole v riadku
    { $line }. Údaje zjednoťte alebo dajte každej škole vlastné ID.
input-minimums-differ =
    Údaj „{ $value }“ sa nepoužije, pretože skorší riadok určuje tejto škole minimum { $first }.
input-may-be-teachers-total = Ak ide o limit daného učiteľa, premenujte stĺpec na „spolu na
    učiteľa“.

## Teachers

input-teacher-table-unused = Táto tabuľka sa nenačíta, pretože učitelia sú uvedení v inej
    ({ $file }). Majte všetkých v jednej tabuľke.
input-column-for-schools-only = Tento stĺpec sa tu nepoužíva. Presuňte ho do tabuľky Školy.
input-teacher-without-school = V tomto riadku chýba škola. Doplňte ID alebo názov školy, v ktorej
    učiteľ pôsobí.
input-type-and-town-unclear = „{ $value }“ nie je typ a obec práve jednej školy zo zoznamu škôl.
input-teacher-without-subject = { $name } nemá v tomto riadku žiadny predmet. Doplňte ho alebo
    riadok odstráňte.
input-teachers-subject-twice = { $name } má ten istý predmet aj v jednom z predchádzajúcich riadkov
    a miesta z oboch sa sčítajú. Ak sa riadok len opakuje, jeden odstráňte.
input-not-a-tick =
    „{ $value }“ nie je označenie predmetu. Napíšte x alebo nič, prípadne určte význam na karte
    Zoznamy alebo v tabuľke Skratky.
input-places-without-teacher = Táto bunka je prázdna, takže miesta v tomto riadku zatiaľ nemajú
    učiteľa. Ak patria učiteľovi z riadka nad ním, zopakujte jeho meno.
input-places-merged = Táto bunka je zlúčená cez viac riadkov a uvedený počet miest dostane každý z
    nich. Ak sú miesta pre predmety spoločné, uveďte predmety v jednom riadku.
input-total-without-teacher = Limit „{ $value }“ sa nepoužije, pretože v riadku chýba učiteľ.
input-teachers-totals-differ = Limit „{ $value }“ sa líši od limitu, ktorý má { $name } v jednom z
    predchádzajúcich riadkov. Zjednoťte ich.
input-seems-two-subjects = Údaj „{ $value }“ zrejme obsahuje dva predmety. Ak je to tak, oddeľte ich
    čiarkou.
input-subject-may-be-short = Predmet „{ $value }“ nikto neštuduje. Je to skratka predmetu
    „{ $meant }“?

## Substitutions, aliases and settings

input-substitutions-empty = Táto tabuľka je prázdna, preto nikto nemôže učiť náhradný predmet.
input-substitution-incomplete = V tejto bunke chýba predmet. V každom riadku musí byť predmet aj
    jeho náhrada.
input-substitute-for-itself = Predmet „{ $value }“ nemôže nahrádzať sám seba. Uveďte iný predmet.
input-too-many-substitutes = S predmetom „{ $value }“ tabuľka prekračuje limit { $substitutes }
    náhrad za jeden predmet alebo limit { $subjects } predmetov. Niektoré riadky odstráňte.
input-alias-incomplete = V tomto riadku chýba skratka alebo jej význam, preto sa preskočí.
input-alias-twice = Skratka „{ $value }“ má v jednom z predchádzajúcich riadkov iný význam a platí
    ten.
input-alias-unknown-column =
    Žiadna tabuľka nemá stĺpec „{ $value }“, preto sa skratky preň nepoužijú.
input-setting-twice = Nastavenie „{ $value }“ je už v jednom z predchádzajúcich riadkov a platí
    hodnota odtiaľ.
input-value-split = Hodnota „{ $value }“ sa pri čiarke rozdelila, takže nastavenie „{ $setting }“ by
    bolo len { $first }. Dajte hodnotu do úvodzoviek alebo použite desatinnú bodku.
input-value-may-be-split = Z údaja „{ $value }“ patrí { $first } nastaveniu „{ $setting }“ a
    { $next } stĺpcu „{ $column }“. Ak ide o jednu hodnotu, dajte ju do úvodzoviek alebo použite
    desatinnú bodku.

## The lists as a whole

input-too-many-students = Počet študentov je { $found }, no limit je { $limit }.
input-too-many-schools = Počet škôl je { $found }, no limit je { $limit }.
input-too-many-subjects-in-all = Počet predmetov je { $found }, no limit je { $limit }.
input-split-the-lists = Rozdeľte zoznamy na menšie časti.
input-no-places-yet =
    Zatiaľ nie sú zadané žiadne miesta, preto nemožno nikoho zaradiť. Doplňte učiteľov alebo miesta
    v školách.
input-subject-not-offered = { $count ->
    [one] Predmet „{ $value }“ neponúka žiadna škola, hoci ho potrebuje 1 študent.
    [few] Predmet „{ $value }“ neponúka žiadna škola, hoci ho potrebujú { $count } študenti.
   *[other] Predmet „{ $value }“ neponúka žiadna škola, hoci ho potrebuje { $count } študentov.
    }
input-substitute-not-offered = Predmet „{ $value }“ neponúka žiadna škola.
input-few-placeable = Zdá sa, že takmer nikoho nemožno zaradiť.
input-cause-no-places = Žiadna škola nemá miesto z predmetov, ktoré študenti študujú. Predmety sú
    možno napísané inak alebo sa ich stĺpec nerozpoznal.
input-cause-few-places = { $count ->
    [one] Školy majú spolu len 1 miesto. Možno sa nenačítal stĺpec s miestami alebo sa zle prečítal
        celkový limit školy.
    [few] Školy majú spolu len { $count } miesta. Možno sa nenačítal stĺpec s miestami alebo sa zle
        prečítal celkový limit školy.
   *[other] Školy majú spolu len { $count } miest. Možno sa nenačítal stĺpec s miestami alebo sa zle
        prečítal celkový limit školy.
    }
input-cause-wrong-choices = Len málo študentov má vybranú školu, ktorá ponúka ich predmety. Vybrané
    školy sa možno načítali z nesprávneho stĺpca.
input-cause-one-subject-each = Žiadna škola neponúka dva predmety. V stĺpci, ktorý sa načítal ako
    škola, sú možno mená učiteľov.
input-cause-no-pairs = Väčšine študentov žiadna škola neponúka oba ich predmety. Predmety sú možno v
    každom zozname napísané inak.
input-few-placeable-advice = Ako sa zoznamy načítali, ukáže karta Zoznamy alebo príkaz „praktika
    check“.

## What is not used

input-not-used =
    Nepoužíva sa: { $what }. Ak má niečo z toho platiť, určte význam na karte Zoznamy alebo cez
    --column HEADER=FIELD.
input-not-used-columns = { $headers } ({ $file })
input-not-used-table = celá tabuľka { $file }
input-table-failed = { $count ->
    [one] Tabuľku { $files } sa nepodarilo načítať, plán sa ňou neriadi.
    [few] Tabuľky { $files } sa nepodarilo načítať, plán sa nimi neriadi.
   *[other] Tabuľky { $files } sa nepodarilo načítať, plán sa nimi neriadi.
    }

## Rules

input-too-many-rules = Tabuľka má viac ako { $limit } pravidiel, čo je najvyšší povolený počet.
input-rules-without-conditions =
    Žiadna bunka tejto tabuľky neuvádza školu ani podmienku, ako je zóna:2, preto tabuľka nič
    neovplyvní.
input-rule-without-schools =
    Tento riadok neuvádza školy v stĺpci „iba“ ani „nikdy“, preto sa preskočí.
input-rule-needs-column =
    „{ $value }“ nie je podmienka. Napíšte stĺpec a hodnotu, napríklad zóna:2. Viac podmienok
    oddeľte zvislou čiarou.
input-unknown-school-column = „{ $value }“ nie je stĺpec, podľa ktorého sa dajú vyberať školy.
input-unknown-student-column = „{ $value }“ nie je stĺpec študentov, ktorý sa dá použiť v pravidle.
input-exception-unknown = „{ $value }“ nezodpovedá práve jednému študentovi zo zoznamu.
