### Names for the parts of a cohort, and what is wrong with a value that the user has typed.

cohort-did-you-mean = Mysleli ste „{ $name }“?
cohort-slot-total = všetky predmety spolu

## Settings

cohort-setting-goals = Poradie cieľov
cohort-setting-seed = Číslo žrebovania
cohort-setting-lists = Výber škôl
cohort-setting-best-rank = Najlepšia voľba je
cohort-setting-repeat = Predchádzajúca prax
cohort-setting-max-travel = Najdlhšia dochádzka
cohort-setting-minimum = Minimum na školu
cohort-setting-language = Jazyk listov
cohort-setting-title = Nadpis listov
cohort-setting-dates = Termín
cohort-setting-contact = Kontakt na referát
cohort-setting-message = Správa v listoch
cohort-setting-hours = Hodiny za vedenie
cohort-setting-rate = Odmena za hodinu

## Goals

cohort-goal-placed = najviac zaradených
cohort-goal-priority = prednostné zaradenie
cohort-goal-moves = najmenej presunov
cohort-goal-handovers = najmenej zmien učiteľa
cohort-goal-substitutions = najmenej náhradných predmetov
cohort-goal-together = kamaráti spolu
cohort-goal-ranks = poradie vybraných škôl
cohort-goal-draw = žrebovanie
cohort-goal-travel = krátka dochádzka
cohort-goal-load = rovnomerné zaťaženie škôl

## Students, schools and teachers

cohort-party-student = študent
cohort-party-school = škola
cohort-party-teacher = učiteľ
cohort-parties-students = študenti
cohort-parties-schools = školy
cohort-parties-teachers = učitelia

## Contact details

cohort-detail-not-plain = { $detail ->
    [phone] „{ $value }“ nie je samotné telefónne číslo. Napíšte ho bez poznámok.
    [email] „{ $value }“ nie je samotná e-mailová adresa. Napíšte ju bez poznámok.
   *[address] „{ $value }“ nie je samotná poštová adresa. Napíšte ju bez poznámok.
    }

## Numbers and subjects

cohort-number-ambiguous = „{ $value }“ môže znamenať tisíce aj desatinné číslo. Napíšte číslo bez
    čiarky a bodky.
cohort-number-negative = „{ $value }“ je záporné číslo. Napíšte 0 alebo viac.
cohort-number-not-whole = „{ $value }“ nie je celé číslo. Napíšte 0, 1, 2 a tak ďalej.
cohort-number-unreadable = „{ $value }“ nie je číslo. Napíšte 0, 1, 2 atď. alebo nechajte pole
    prázdne.
cohort-unknown-subject = Predmet „{ $value }“ v tomto ročníku nie je.
cohort-too-large = Ročník je príliš veľký. Počet kombinácií študenta, školy a predmetov je
    { $found }, no môže byť najviac { $limit }.
cohort-too-many-tiers =
    Prednosť má priveľa stupňov ({ $tiers }) na také veľké zoznamy. Na poradie všetkých študentov
    použite stĺpec a cieľ „žreb“.

## Travel

cohort-minutes = { $travel } min
cohort-kilometres = { $travel } km
cohort-journeys-out-of-town = { $travel ->
    [one] { $travel } cesta mimo bydliska
    [few] { $travel } cesty mimo bydliska
   *[other] { $travel } ciest mimo bydliska
    }
cohort-limit-unreadable = „{ $value }“ nie je počet minút ani kilometrov. Napíšte číslo, napríklad
    30.
cohort-limit-in-kilometres = Údaj „{ $value }“ je v kilometroch, ale zoznamy uvádzajú dochádzku v
    minútach.
cohort-limit-in-minutes = Údaj „{ $value }“ je v minútach, ale zoznamy uvádzajú dochádzku v
    kilometroch.
cohort-gap-coordinates = Chýbajú súradnice obce { $town }. Doplňte ich do tabuľky „Polohy“.
cohort-gap-town = Škola { $school } nemá uvedenú obec. Doplňte ju do zoznamov.
cohort-gap-minutes = { $has_more ->
    [yes] Chýba čas cesty z obce { $home } (cieľ: { $towns } a ďalšie obce). Doplňte ho do tabuľky
        „Dochádzka“.
   *[no] Chýba čas cesty z obce { $home } (cieľ: { $towns }). Doplňte ho do tabuľky „Dochádzka“.
    }

## Values of settings

cohort-lists-only = iba vybrané školy
cohort-lists-wishes = aj iné školy
cohort-repeat-school = nie tá istá škola
cohort-repeat-type = nie ten istý typ
cohort-repeat-nothing = bez obmedzenia
cohort-best-rank-highest = najvyššie číslo
cohort-no-goals = žiadne

## Faults in settings

cohort-unknown-setting = Nastavenie „{ $value }“ neexistuje. Nastavenia sa volajú { $known }.
cohort-unknown-goal = Cieľ „{ $value }“ neexistuje. Ciele sa volajú { $known }.
cohort-repeated-goal = Cieľ „{ $value }“ je uvedený dvakrát. Každý cieľ uveďte iba raz.
cohort-goals-beside-none = Text „{ $value }“ obsahuje ciele aj slovo „{ $none }“. Napíšte iba jedno
    alebo druhé.
cohort-bad-lists = Z hodnoty „{ $value }“ nie je jasné, kam možno študentov zaradiť. Napíšte „iba
    vybrané školy“ alebo „aj iné školy“.
cohort-bad-repeat = Z hodnoty „{ $value }“ nie je jasné, čo predchádzajúca prax vylučuje. Napíšte
    „nie tá istá škola“, „nie ten istý typ“ alebo „bez obmedzenia“.
cohort-bad-best-rank =
    „{ $value }“ neurčuje, ktoré číslo je najlepšia voľba. Napíšte 1, 0 alebo najvyššie.
cohort-bad-language = Listy nemožno písať v jazyku „{ $value }“. Napíšte { $known }.
cohort-bad-hours = „{ $value }“ nie je počet hodín. Napíšte číslo, napríklad 12 alebo 1,5.
cohort-bad-rate = „{ $value }“ nie je odmena za hodinu. Napíšte sumu, napríklad 7,50.
