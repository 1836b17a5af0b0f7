### The Changes tab, which compares the draft with the accepted plan or with a scenario.

## Commands

changes-open = Otvoriť vybraný variant (vyberá sa šípkami vľavo a vpravo)
    .hint = otvoriť
    .words = načítať obnoviť verzia scenár
changes-delete = Odstrániť vybraný variant
    .words = vymazať zmazať verzia scenár
changes-note-sent = Označiť listy o schválenom pláne ako odoslané
    .hint = odoslané
    .words = pošta mail e-mail poslať oznámiť
changes-choose-scenario = Vyberte variant šípkou vľavo či vpravo, alebo ho uložte klávesom { $key }.
changes-delete-question = Chcete odstrániť variant „{ $name }“?
changes-delete-answer = Odstrániť
changes-sent-question = Dostali už všetci správu o schválenom pláne?
changes-sent-answer = Označiť ako odoslané
changes-sent-needs-accepted = Odoslať možno len schválený plán. Tento schválite klávesom „{ $key }“.

## The table of figures, whose labels and headers take room from the scenarios

changes-comparison-title = Porovnanie
changes-draft = návrh
changes-baseline = { $accepted ->
    [yes] schválený plán
   *[no] prvý plán
    }
changes-figure-placed = Zaradení
changes-figure-moves = Presun či vyradenie
changes-figure-substitutions = Náhradné predmety
changes-figure-not-first-choice = Mimo prvej voľby
changes-figure-edits = Úpravy
changes-no-scenarios = Zatiaľ bez variantov. Návrh uložíte ako variant klávesom { $key }.
changes-choose-version = Šípkami vľavo a vpravo vyberiete, s čím návrh porovnať
changes-hidden-scenarios = Šípky vľavo a vpravo ukážu ešte { $count }: { $names }
changes-mark-previous-plan = Plán, ktorý bol schválený pred terajším.
changes-mark-last-sent = Plán, o ktorom informovali posledné listy. Porovnanie s ním ukáže, komu
    treba poslať nový list.

## The list of differences

changes-list-title = Rozdiely: návrh a „{ $name }“
changes-list-title-with-groups = Rozdiely: návrh a „{ $name }“ (líšia sa aj skupiny)
changes-list-title-with-letters = Rozdiely: návrh a „{ $name }“ (nové listy: { $count })
changes-empty = Študenti ani miesta sa nelíšia. Zobrazia sa tu vaše úpravy a presuny, ktoré z nich
    vyplynú.
changes-kind-edit = úprava
changes-kind-tell-student = list študentovi
changes-kind-tell-school = list škole
changes-kind-tell-teacher = list učiteľovi
changes-edit-heading = Úprava
changes-tell-heading = Treba informovať: { $recipient }
changes-label-now = Teraz
