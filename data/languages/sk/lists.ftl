### The Lists tab, which shows how the input was read, and its questions about what the input means.

## Commands

lists-answer = Určiť, čo znamená súbor, stĺpec alebo slovo
    .hint = určiť význam
    .words = odpovedať opraviť hlavička import
lists-accept = Potvrdiť, že zvyšné stĺpce sa nepoužijú
    .hint = potvrdiť zvyšok
    .words = kontrola import ignorovať preskočiť
lists-values = Určiť, čo znamenajú hodnoty v stĺpci
    .hint = hodnoty
    .words = priradiť preložiť skratka krížiky stav
lists-take-back = Zrušiť svoju odpoveď
    .hint = zrušiť
    .words = zabudnúť odstrániť vymazať
lists-answer-noted = Vaša odpoveď k „{ $text }“ je zaznamenaná: { $answer }.
lists-answer-taken-back = Vaša odpoveď k „{ $text }“ je zrušená.

## Questions. A note stands to the right of its answer.

lists-file-question = Čo obsahuje { $file }?
lists-file-unused = Nepoužíva sa
lists-file-unused-note = nepatrí k zoznamom
lists-file-more-students = Ďalší študenti
lists-file-more-students-note = pridajú sa k tabuľke študentov
lists-file-table-note = nahradí inú tabuľku tohto druhu
lists-which-file = Čo z toho je tabuľka { $table }?
lists-no-files = Nenašiel sa žiadny súbor s tabuľkou. Pridajte ho a stlačte { $key }.
lists-column-question = Čo tento stĺpec znamená?
lists-for-a-rule = určuje, kto smie kam: vytvoriť pravidlo
lists-rule-after-faults = Najprv vyriešte chyby. Potom môžete z tohto stĺpca vytvoriť pravidlo.
lists-which-column = V ktorom stĺpci je tento údaj: { $about }?
lists-which-column-note =
    Ak v žiadnom, zatvorte toto okno a určte význam ostatných stĺpcov v zozname.
lists-in-every-row = Odpoveď platí pre každý riadok, v ktorom je „{ $text }“.
lists-subject-question = O ktorý predmet ide?
lists-subject-programme = Ak je to študijný program, vyberte jeho prvý predmet.
lists-second-subject-question = Vyberte druhý predmet, ak k nemu patrí
lists-subject-alone = iba { $subject }
lists-no-subjects = Zatiaľ nie je známy žiadny predmet. Najprv určte význam stĺpcov pri školách.
lists-school-question = O ktorú školu ide?
lists-no-school = žiadna škola
lists-no-school-note = ak nezostane iná voľba, vyhovuje každá
lists-town-question = O ktorú obec ide?
lists-struck-question = Platí to, čo je prečiarknuté?
lists-struck-situation = Odpoveď platí pre všetky prečiarknuté riadky a bunky ({ $file }).
lists-struck-read = Čítať aj prečiarknuté
lists-struck-leave-out = Prečiarknuté vynechať
lists-duplicate-question = { $person } je v dvoch riadkoch
lists-keep-later-row = Ponechať neskorší riadok
lists-keep-later-row-note = je to jedna osoba, platí spodný riadok
lists-keep-both-rows = Ponechať oba riadky
lists-keep-both-rows-note = sú to dve osoby
lists-keep-all-later-rows = Ponechať neskorší riadok u všetkých
lists-keep-all-later-rows-note = počet študentov: { $count }
lists-later-rows-kept = { $count ->
    [one] Neskorší riadok platí pre { $count } študenta.
    [few] Neskorší riadok platí pre { $count } študentov.
   *[other] Neskorší riadok platí pre { $count } študentov.
    }

## The table

lists-title = Ako sa zoznamy načítali
lists-title-with-faults = { $count ->
    [one] Ako sa zoznamy načítali: { $count } chyba
    [few] Ako sa zoznamy načítali: { $count } chyby
   *[other] Ako sa zoznamy načítali: { $count } chýb
    }
lists-empty = Nenačítala sa žiadna tabuľka. Vyplňte zoznamy a načítajte ich znova klávesom { $key }.
lists-column-source = V zoznamoch
lists-read-as = Načítané ako
lists-column-examples = Príklad
lists-line = riadok { $line }, { $file }
lists-your-work = vaša práca
lists-rows = { $count ->
    [one] { $count } riadok
    [few] { $count } riadky
   *[other] { $count } riadkov
    }
lists-meaning-with-readers = { $meaning } (vidia: { $readers })
lists-not-read = nenačítané
lists-mark-fault = Chyba. Kým ju neodstránite, z týchto zoznamov sa neplánuje.
lists-mark-warning = Upozornenie. Zoznamy sa možno načítali inak, než ste zamýšľali.
lists-mark-answered = Význam ste určili vy.
lists-nothing-to-answer = Vyberte stĺpec nižšie, alebo to opravte v tabuľke a stlačte { $key }.
lists-no-answer = K tomuto riadku ste nezadali žiadnu odpoveď.

## The details of a row

lists-fault = Chyba
lists-fault-with-question = Chyba: vyriešite ju tu klávesom { $key }
lists-warning = Upozornenie
lists-warning-with-question = Upozornenie: vyriešite ho tu klávesom { $key }
lists-label-header = Hlavička
lists-label-holds = Obsah
lists-label-format = Formát
lists-label-sent-to = Adresáti
lists-sent-to-nobody = nikto
lists-not-read-explained = Z tohto súboru sa nič nepoužíva. Klávesom { $key } určíte, o ktorú
    tabuľku ide.
lists-answer-explained = Toto je vaša odpoveď. Zrušíte ju klávesom { $key }.

## The values of a column

lists-choose-column = Najprv vyberte stĺpec.
lists-values-question = Vyberte hodnotu a určte, čo znamená
lists-values-none = Tento stĺpec je prázdny alebo má priveľa rôznych hodnôt.
lists-values-of-column = Stĺpec „{ $header }“ sa číta ako: { $meaning }.
lists-values-under-subjects =
    Tieto hodnoty stoja pod predmetmi a určujú, či je z predmetu miesto. Odpoveď platí pod každým
    predmetom.
lists-values-under-schools =
    Tieto hodnoty stoja pod školami a určujú poradie voľby. Odpoveď platí pod každou školou.
lists-value-not-understood = nezrozumiteľná hodnota
lists-value-empty = prázdna bunka
lists-value-question = Čo znamená „{ $text }“?
lists-value-places = viac miest
lists-value-tier = stupeň prednosti
lists-value-type-places = Napíšte počet miest.
lists-value-type-tier = Napíšte číslo stupňa. Prvý stupeň ide najskôr.
lists-value-type-rank =
    Napíšte poradie voľby, napríklad 1. Ak škola nevyhovuje, nechajte pole prázdne.
lists-value-type-text =
    Napíšte text, ktorý sa má čítať namiesto neho, alebo nič pre prázdnu bunku. Váš súbor sa
    nezmení.
lists-value-other-text = Čítať ako iný text
lists-value-other-meaning = Celý stĺpec znamená niečo iné
lists-in-every-cell = Odpoveď platí všade, kde je v stĺpci „{ $header }“ uvedené „{ $text }“.

## The import review

lists-title-review = { $count ->
    [one] Kontrola importu: { $count } stĺpec sa nepoužíva
    [few] Kontrola importu: { $count } stĺpce sa nepoužívajú
   *[other] Kontrola importu: { $count } stĺpcov sa nepoužíva
    }
lists-review-not-used = nepoužíva sa ({ $table })
lists-review-details = Stĺpec { $header } nemá vplyv na plán
lists-review-advice =
    Ak ho má mať, stlačte { $answer } a určte význam. Všetky zvyšné potvrdíte klávesom { $accept }.
lists-nothing-to-review = Na kontrolu nezostal žiadny stĺpec.
lists-accepted = { $count ->
    [one] { $count } stĺpec je potvrdený ako nepoužitý.
    [few] { $count } stĺpce sú potvrdené ako nepoužité.
   *[other] { $count } stĺpcov je potvrdených ako nepoužité.
    }
