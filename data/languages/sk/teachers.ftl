### The Teachers tab: the supervising teachers, their places and their students.

## Commands

teachers-toggle-absent = Zapísať neprítomnosť učiteľa alebo návrat
    .hint = chýba
    .words = choroba PN dovolenka materská odchod
teachers-replace = Nahradiť učiteľa iným
    .hint = nahradiť
    .words = zastupovanie zástup náhrada zmena
teachers-set-places = Nastaviť miesta a predmety učiteľa
    .hint = miesta
    .words = kapacita limit počet
teachers-one-more = Pridať učiteľovi jedno miesto
    .words = zvýšiť viac kapacita
teachers-one-fewer = Ubrať učiteľovi jedno miesto
    .words = znížiť menej odobrať kapacita
teachers-take-student = Prideliť učiteľovi praktikanta
    .hint = študent
    .words = priradiť študent vedenie praxe
teachers-add = Pridať učiteľa
    .hint = pridať
    .words = nový nová cvičný učiteľka

## The list and the details

teachers-column-teacher = Učiteľ
teachers-column-school = Škola
teachers-subjects = Predmety
teachers-places = Miesta
teachers-students = Študenti
teachers-contact = Kontakt
teachers-absent = chýba
teachers-mark-places = Z dvoch miest učiteľa je jedno obsadené. Praktikant vedený v dvoch predmetoch
    obsadí dve miesta.
teachers-absent-now = Má zapísanú neprítomnosť.
teachers-absent-and-replaced = Má zapísanú neprítomnosť. Zastupuje { $name }.
teachers-at-most = spolu najviac { $total }
teachers-from-lists = Údaje zo zoznamov
teachers-none = Zatiaľ tu nie sú učitelia. Pridajte ich do tabuľky alebo klávesom „{ $key }“.

## Places

teachers-is-absent = { $name } teraz chýba. Návrat zapíšete klávesom { $key }.
teachers-no-places = Tento učiteľ nemá žiadne miesta. Nastavíte ich klávesom { $key }.
teachers-which-subject = Z ktorého predmetu?
teachers-places-title = Počet miest: { $name }
teachers-field-total = Spolu najviac
teachers-field-another-subject = Ďalší predmet
teachers-places-note = Ak celkový počet nie je obmedzený, nechajte pole „Spolu najviac“ prázdne.
    Ďalší predmet dostane na začiatok jedno miesto.

## Adding and replacing a teacher

teachers-add-where = Do ktorej školy chcete pridať učiteľa?
teachers-add-title = Nový učiteľ v škole { $school }
teachers-field-name = Meno
teachers-field-phone = Telefón
teachers-field-email = E-mail
teachers-add-note = Predmety oddeľte čiarkami. Počet miest platí pre všetky predmety spolu.
teachers-needs-name = Zadajte meno učiteľa.
teachers-already-replaced = { $name } už má náhradu: { $successor }.
teachers-replace-title = { $name }: kto prevezme vedenie praxe?
teachers-somebody-new = Niekto nový
teachers-takes-over = prevezme tieto miesta k svojim
teachers-replace-note = Nový učiteľ prevezme tie isté predmety, miesta aj praktikantov.

## Choosing a student

teachers-supervise-whom = Koho má viesť { $name }?
teachers-supervised-by = { $subject }, teraz vedie { $name }
teachers-not-supervised = { $subject }, zatiaľ bez učiteľa
teachers-nobody-to-supervise = V tejto škole nie je žiadny praktikant na predmety tohto učiteľa.

## Starting from nothing

teachers-no-schools = Najprv pridajte školu, až potom učiteľov. Na školy prejdete klávesom { $key }.
teachers-needs-subject = Zadajte aspoň jeden predmet učiteľa.
teachers-places-on-top = Tieto miesta sa pripočítajú k tým, ktoré škola už má.
