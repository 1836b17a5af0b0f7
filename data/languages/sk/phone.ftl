### The Phone tab, and the refusals that are also noted on the Unplaced tab.

## Refusals

phone-said-no = Zaznamenať, že škola odmietla, alebo záznam zrušiť
    .hint = odmietli
    .words = odmietnutie nie nesúhlas
phone-refusal-title = Čo škola odpovedala? Program to už znova nenavrhne
phone-refused-anything = { $school } už nemá žiadne ďalšie miesta.
phone-refused-total = { $school } nezvýši celkový počet praktikantov.
phone-refused-minimum = { $school } svoje minimum nezníži.
phone-refused-subject = { $school } už nemá ďalšie miesta z predmetu { $subject }.
phone-refusal-noted = Odmietnutie je zaznamenané.

phone-refusal-taken-back = Záznam o odmietnutí je zrušený ({ $school }).
phone-refusal-heading = Škola odmietla
phone-refusal-explained = Žiadne riešenie o to už nepožiada. Záznam zrušíte klávesom { $key }.
phone-row-refused-anything = odmietnuté: všetko
phone-row-refused-total = odmietnuté: vyšší počet
phone-row-refused-minimum = odmietnuté: nižšie minimum
phone-row-refused-subject = odmietnuté: { $subject }

## Commands

phone-said-yes = Vyskúšať, čo sa stane, ak škola súhlasí
    .hint = súhlasia
    .words = áno súhlas miesto navyše
phone-try-all = Vyskúšať najmenší počet miest navyše pre všetkých
    .hint = skúsiť všetky
    .words = všetky telefonáty školy naraz
phone-choose-call = Najprv vyberte telefonát, ktorý chcete vyskúšať.
phone-choose-student = Kto má miesto dostať?
phone-all-pending = Miesta navyše pre všetkých sa ešte počítajú.
phone-all-none = Miesta navyše by už nikomu nepomohli.

## The headline, which has one line of 78 columns

phone-no-students = Nie je koho zaradiť, preto netreba nikomu volať.
phone-everyone-placed = Všetci majú miesto, preto netreba nikomu volať.
phone-after-planning = Telefonáty sa zobrazia, keď bude plán hotový…
phone-after-conflicts = Telefonáty sa zobrazia, keď vyriešite konflikty.
phone-progress = Posúdení nezaradení študenti: { $explained }/{ $unplaced }…
phone-working-on-all = Zoznam je hotový. Počíta sa, koľko miest navyše treba pre všetkých…
phone-all = { $places ->
    [one] { $places } miesto navyše stačí pre { $students } z { $unplaced } nezaradených. Skúste to
        klávesom „{ $key }“.
    [few] { $places } miesta navyše stačia pre { $students } z { $unplaced } nezaradených. Skúste to
        klávesom „{ $key }“.
   *[other] { $places } miest navyše stačí pre { $students } z { $unplaced } nezaradených. Skúste to
        klávesom „{ $key }“.
    }

## The list

phone-list-title = Komu zavolať
phone-column-contact = Kontakt
phone-column-request = O čo požiadať
phone-column-students = Pre koho
phone-mark-students = Telefonát zabezpečí miesto pre jedného z týchto študentov. Po súhlase školy sa
    zoznam zostaví znova.
phone-first-request = (škola 1/{ $count }) { $request }
phone-one-of-count = 1 z { $count }: { $names }
phone-empty-not-needed = Netreba nikam volať. Keď niekto zostane bez miesta, zobrazia sa tu školy,
    ktoré môžete osloviť.
phone-empty-pending = Zoznam telefonátov sa ešte pripravuje.
phone-empty-conflicts = Kým má plán konflikty, telefonáty sa nezobrazujú. Na ďalší konflikt prejdete
    klávesom { $key }.
phone-empty-none-found = Nenašiel sa telefonát, ktorý by niekomu zabezpečil miesto. Dôvody a
    prípadné iné riešenia zobrazíte klávesom { $key }.

## The details of a call

phone-call-heading = Telefonát
phone-label-request = Žiadosť
phone-label-students = Pre koho
phone-one-of = Niekto z týchto študentov: { $names }
phone-moves-heading = Čo by nasledovalo
