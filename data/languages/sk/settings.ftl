### The Settings tab: the goals, the settings and their values.

## The tab and its commands

settings-change = Zmeniť nastavenie, zapnúť alebo vypnúť cieľ
    .hint = zmeniť
settings-goal-earlier = Zvýšiť dôležitosť cieľa
    .hint = vyššie
settings-goal-later = Znížiť dôležitosť cieľa
    .hint = nižšie
settings-choose-goal = Posúvať sa dajú len ciele. Najprv vyberte cieľ.
settings-goal-is-off = Tento cieľ je vypnutý. Zapnete ho klávesom { $key }.
settings-goal-is-first = Vyššie to nejde: prvým cieľom je vždy zaradiť čo najviac študentov.
settings-goal-is-last = Tento cieľ už je posledný.
settings-form = Nastavenie

## The table

settings-column-name = Cieľ alebo nastavenie
settings-column-value = Teraz
settings-column-was = Predtým
settings-column-proof = Najlepšie?
settings-screen-language = Jazyk obrazovky (Language)
settings-off = vyp.
settings-proven = dokázané
settings-unproven = nedokázané
settings-not-used = nepoužité
settings-figure-students = { $count ->
    [one] { $count } študent
    [few] { $count } študenti
   *[other] { $count } študentov
    }
settings-figure-subjects = { $count ->
    [one] { $count } predmet
    [few] { $count } predmety
   *[other] { $count } predmetov
    }
settings-figure-pairs = { $count ->
    [one] { $count } dvojica
    [few] { $count } dvojice
   *[other] { $count } dvojíc
    }
settings-figure-points = { $count ->
    [one] { $count } trestný bod
    [few] { $count } trestné body
   *[other] { $count } trestných bodov
    }
settings-not-set = nezadané
settings-no-limit = bez limitu

## Fixed values

settings-lists-only-meaning = študent ide len do školy zo svojho výberu
settings-lists-wishes-meaning = ostatné školy sa berú ako posledná voľba
settings-repeat-school-meaning = nikto nejde znova do tej istej školy
settings-repeat-type-meaning = nikto nejde znova do školy rovnakého typu
settings-repeat-nothing-meaning = predchádzajúca prax nevylučuje žiadnu školu
settings-rank-one-meaning = 1 je prvá voľba, 0 nie je voľba
settings-rank-zero-meaning = 0 je prvá voľba
settings-rank-highest-meaning = čísla sú hodnotenia alebo body

## The help

settings-mark-order = Poradie cieľov. Neskorší cieľ rozhoduje len medzi plánmi, ktoré sú najlepšie
    podľa všetkých cieľov pred ním.
settings-mark-off = Cieľ je vypnutý a pri plánovaní sa naň neprihliada.
settings-mark-was = Hodnota v schválenom pláne, a kým žiadny nie je, v prvom pláne.
settings-mark-proven = Žiadny plán nesplní tento cieľ lepšie bez toho, aby zhoršil niektorý cieľ
    pred ním.
settings-mark-unproven = Môže existovať plán, ktorý tento cieľ splní lepšie.
settings-mark-not-used = O tomto pláne žrebovanie nerozhodovalo.

## The details

settings-goal = Cieľ: { $goal }
settings-draft-effect = Čo návrh mení
settings-gain-place = Získava miesto
settings-lose-place = Stráca miesto
settings-undo-note = Zmena nastavenia je úprava ako každá iná. Späť ju vrátite klávesom { $key }.

## What each goal does

settings-about-placed = Miesto dostane čo najviac študentov. Tento cieľ je vždy prvý, takže žiadny
    iný cieľ ich počet nezníži.
settings-about-priority =
    Miesto dostane čo najviac študentov, ktorí majú prednosť. Ak má prednosť stupne, najprv sa
    zohľadní 1. stupeň, potom 2. a tak ďalej.
settings-about-moves = Čo najmenej študentov zmení alebo stratí školu, ktorú má v schválenom pláne.
    Kým plán nie je schválený, žrebovanie má pred týmto cieľom prednosť.
settings-about-draw = O tom, kto ostane bez miesta, rozhodne žreb. Študenti dostávajú miesta vo
    vyžrebovanom poradí, ak tým o miesto nepríde nikto pred nimi. Ďalšie ciele už určujú len to, kto
    kam pôjde.
settings-about-substitutions = Študenti učia náhradný predmet namiesto vlastného čo
    najzriedkavejšie.
settings-about-together = Čo najviac študentov ide do tej istej školy ako tí, s ktorými chcú byť.
settings-about-ranks = Študenti dostanú školy, ktoré majú vo výbere čo najvyššie. Prvá voľba je bez
    trestných bodov, druhá za 1, tretia za 2 a tak ďalej. Ak pred týmto cieľom nie je žrebovanie,
    študent s vybranými školami môže prísť o miesto v prospech študenta bez výberu.
settings-about-travel = Dochádzka všetkých študentov z bydliska do školy je v súčte čo najkratšia.
    Kilometre sa merajú vzdušnou čiarou.
settings-about-load = Praktikanti sa rozdelia medzi školy čo najrovnomernejšie. Škola s 2
    praktikantmi má 2 × 2 trestné body, škola s 3 má 3 × 3 a tak ďalej.

## What each setting does

settings-about-screen-language = Toto je jazyk obrazovky. Na ktorejkoľvek karte ho zmeníte klávesom
    { $key } a platí do ukončenia programu. Jazyk listov sa nastavuje osobitne.
settings-about-goals = Tieto ciele nasledujú v uvedenom poradí po počte zaradených študentov.
settings-about-seed = Zadajte ľubovoľné celé číslo. Rovnaké číslo dá vždy rovnaký výsledok
    žrebovania, preto ho zverejnite skôr, než si výsledok pozriete.
    .words = číslo
settings-about-lists = Určuje, či možno študenta poslať aj do školy, ktorú nemá medzi vybranými.
    .words = želania
settings-about-best-rank =
    Ak sú voľby študentov zapísané číslami, určuje, ktoré číslo je najlepšie. Po zmene sa zoznamy
    načítajú znova.
    .words = poradie hodnotenie body hviezdičky
settings-about-repeat = Určuje, do ktorých škôl študent nesmie ísť, ak už má za sebou prax.
    .words = opakovanie
settings-about-max-travel = Tento limit, napríklad 30 km, platí pre študentov, ktorí nemajú vlastný.
    Nevzťahuje sa na školu, ktorú má študent výslovne medzi vybranými.
    .words = vzdialenosť cestovanie kilometre
settings-about-minimum =
    Škola buď neprijme nikoho, alebo prijme aspoň toľko praktikantov. Hodnota 2 znamená tandemy. Platí pre
    školy, ktoré nemajú vlastné minimum. Pevne určená škola má výnimku.
    .words = tandem dvojice najmenej sám
settings-about-language = V tomto jazyku sa píšu listy, bez ohľadu na jazyk obrazovky.
    .words = jazyk čeština nemčina
settings-about-title = Tento nadpis bude na každom liste.
    .words = nadpis hlavička
settings-about-dates = Termín praxe sa v listoch uvedie tak, ako ho napíšete.
    .words = dátum dátumy termín termíny kedy kalendár
settings-about-contact = Toto meno a kontakt budú v podpise každého listu.
    .words = podpis odosielateľ
settings-about-message = Tento váš text sa pridá do každého listu.
    .words = text odkaz
settings-about-hours = Toľko hodín sa učiteľovi platí za vedenie praxe jedného študenta v jednom
    predmete.
    .words = hodiny odmena
settings-about-rate = Takúto odmenu dostane učiteľ za jednu hodinu vedenia praxe.
    .words = sadzba odmena mzda peniaze

## The office's own rules

settings-add-rule = Pridať pravidlo, kto smie do ktorých škôl
    .hint = nové pravidlo
    .words = obmedziť iba nikdy typ zóna auto podmienka
settings-remove-rule = Zrušiť pravidlo
    .words = odstrániť vymazať
settings-rule = Pravidlo
settings-new-rule = Nové pravidlo
settings-new-rule-note = kto smie do ktorých škôl
settings-about-rules =
    Pravidlo obmedzí študentov na niektoré školy podľa stĺpcov vo vašich zoznamoch, napríklad na typ
    školy, ktorý študujú. Prednosť pred ním má iba pevne určená škola.
settings-rule-applies = { $count ->
    [one] Platí pre { $count } študenta.
    [few] Platí pre { $count } študentov.
   *[other] Platí pre { $count } študentov.
    }
settings-choose-rule = Najprv vyberte pravidlo.
settings-end-exception = Zrušiť výnimku: { $student }
