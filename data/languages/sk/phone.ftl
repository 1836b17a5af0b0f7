### The Phone tab, and the refusals that are also noted on the Unplaced tab.

## Refusals

phone-said-no = Zaznamenať, že škola odmietla, alebo záznam zrušiť
    .hint = odmietli
    .words = odmietnutie nie nesúhlas
phone-refusal-title = Čo škola odpovedala? Program to už znova nenavrhne
phone-refused-anything = { $school } už nemá žiadne ďalšie miesta.
phone-refused-total = { $school } nezvýši celkový počet praktikantov.
phone-refused-subject = { $school } už nemá ďalšie miesta z predmetu { $subject }.
phone-refusal-noted = Odmietnutie je zaznamenané.
