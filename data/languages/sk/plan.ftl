### A plan as a whole: its headline, its results on the goals, its conflicts and its search.

## The headline. The verdicts have at most 24 columns.

plan-headline = Zaradení { $placed }/{ $students }, { $verdict }
plan-best-possible = najviac, ako sa dá
plan-best-without-moves = najviac bez presunov
plan-upper-bound = viac ako { $bound } sa nedá

## What a running search is working on, in at most 24 columns

plan-working-on-priority = zohľadňovanie prednosti
plan-working-on-moves = obmedzovanie presunov
plan-working-on-substitutions = obmedzovanie náhrad
plan-working-on-together = spájanie kamarátov
plan-working-on-ranks = zohľadňovanie výberu
plan-working-on-draw = žrebovanie
plan-working-on-travel = skracovanie dochádzky
plan-working-on-load = vyrovnávanie zaťaženia

## The effect of a change. These start the status line, so they are short.

plan-effect-placed = { $count ->
    [one] { $count } študent získava miesto.
    [few] { $count } študenti získavajú miesto.
   *[other] { $count } študentov získava miesto.
    }
plan-effect-unplaced = { $count ->
    [one] { $count } študent stráca miesto.
    [few] { $count } študenti strácajú miesto.
   *[other] { $count } študentov stráca miesto.
    }
plan-effect-moved = { $count ->
    [one] { $count } študent mení školu.
    [few] { $count } študenti menia školu.
   *[other] { $count } študentov mení školu.
    }
plan-effect-handed-over = { $count ->
    [one] { $count } študent mení učiteľa.
    [few] { $count } študenti menia učiteľa.
   *[other] { $count } študentov mení učiteľa.
    }
plan-effect-none = Nikoho sa to nedotkne.

## The next term

plan-next-term =
    Zoznamy na ďalší semester sú zapísané a ako predchádzajúcu prax uvádzajú { $count ->
        [one] { $count } zaradenie.
        [few] { $count } zaradenia.
       *[other] { $count } zaradení.
    } Otvoríte ich príkazom: praktika { $folder } --language sk
plan-next-term-edits =
    Nové zoznamy obsahujú { $count ->
        [one] { $count } úpravu
        [few] { $count } úpravy
       *[other] { $count } úprav
    } z tohto semestra, takže sa prenášajú aj prípadné neprítomnosti.
plan-next-term-draw =
    Stĺpec „draw“ (vyžrebované poradie) zostal bez zmeny. Zadajte nové čísla, inak budú poslední
    opäť tí istí študenti.

## Conflicts. They have no full stop, and $students is a list of names.

plan-overfull-subject =
    Škola { $school } má z predmetu { $subject } { $places ->
        [one] { $places } miesto,
        [few] { $places } miesta,
       *[other] { $places } miest,
    } ale { $is_pinned ->
        [yes] je pevne určená pre
       *[no] plán do nej zaraďuje
    } { $count ->
        [1] { $count } študenta: { $students }
       *[other] { $count } študentov: { $students }
    }
plan-overfull-total =
    Škola { $school } má spolu { $places ->
        [one] { $places } miesto,
        [few] { $places } miesta,
       *[other] { $places } miest,
    } ale { $is_pinned ->
        [yes] je pevne určená pre
       *[no] plán do nej zaraďuje
    } { $count ->
        [1] { $count } študenta: { $students }
       *[other] { $count } študentov: { $students }
    }
plan-overfull-closed =
    Škola { $school } je zatvorená, ale { $is_pinned ->
        [yes] je pevne určená pre
       *[no] plán do nej zaraďuje
    } { $count ->
        [1] { $count } študenta: { $students }
       *[other] { $count } študentov: { $students }
    }
plan-overfull-shared =
    Škola { $school } potrebuje učiteľov predmetu { $subject } aj na iný predmet, preto nemá dosť
    miest pre { $count ->
        [1] { $count } študenta
       *[other] { $count } študentov
    } { $is_pinned ->
        [yes] s pevným určením: { $students }
       *[no] podľa plánu: { $students }
    }
plan-below-minimum = Škola { $school } má minimum { $minimum }, ale ide do nej len { $count ->
    [one] { $count } študent: { $students }
    [few] { $count } študenti: { $students }
   *[other] { $count } študentov: { $students }
    }
plan-not-accepted = { $student } má miesto v škole { $school }, ale s touto školou nesúhlasí
plan-not-allowed = { $student } nesmie ísť do školy { $school } ({ $why })
plan-away-from-pin = { $student } má pevne určenú školu { $school }, ale nemá v nej miesto
plan-may-not-teach = { $student } má aprobáciu { $studied }, preto nesmie učiť: { $taught }
plan-withdrawn = { $student } má miesto napriek odhláseniu
plan-supervisor-unknown =
    { $teacher } má viesť prax v škole { $school }, ale nepatrí medzi jej učiteľov; týka sa to:
    { $students }
plan-supervisor-absent =
    { $teacher } má viesť prax v škole { $school }, ale chýba; týka sa to:
    { $students }
plan-supervisor-full =
    { $teacher } má viesť prax v škole { $school }, ale nemá z daného predmetu dosť miest; týka sa
    to: { $students }

## Warnings about pins and minimums

plan-pin-not-listed =
    { $student } má pevne určenú školu { $school }, ktorú nemá medzi vybranými. Určenie napriek tomu
    platí.
plan-pin-not-allowed =
    { $student } má pevne určenú školu { $school }, ktorá by inak neprichádzala do úvahy ({ $why }).
    Určenie napriek tomu platí.
plan-unreachable-minimums = { $count ->
    [1] Táto škola má primálo miest na svoje minimum: { $schools }. Znížte minimum alebo pridajte miesta.
   *[other] Tieto školy (spolu { $count }) majú primálo miest na svoje minimum: { $schools }. Znížte minimum alebo pridajte miesta.
    }
plan-unreachable-minimum = { $school } (minimum { $minimum }, zmestí sa najviac { $most })
plan-minimum-lifted = Škola { $school } dostane menej praktikantov ({ $count }), ako je jej minimum ({ $minimum }), pretože { $is_pinned ->
    [yes] { $student } ju má pevne určenú.
   *[no] { $student } si v nej ponecháva miesto.
    } Overte, či s tým škola súhlasí.

## The steps of a search: a target, and then what became of it. They may use solver terms.

plan-target-placed = Cieľový počet zaradených: { $target }.
plan-target-priority = Cieľový počet zaradených s prednosťou: { $target }.
plan-target-tier = Cieľový počet zaradených s prednosťou { $tier }. stupňa: { $target }.
plan-target-moves = Cieľový počet presunov: { $target }.
plan-target-handovers = Cieľový počet zmien učiteľa: { $target }.
plan-target-substitutions = Cieľový počet náhradných predmetov: { $target }.
plan-target-together = Cieľový počet dvojíc kamarátov v tej istej škole: { $target }.
plan-target-ranks = Cieľový súčet odstupov od prvej voľby: { $target }.
plan-target-draw = Cieľ: miesto pre vyžrebované poradie { $target }.
plan-target-travel = Cieľový súčet dochádzky: { $target }.
plan-target-load = Cieľový súčet druhých mocnín zaťaženia: { $target }.
plan-target-groups = Cieľový počet skupín: { $target }.
plan-target-shortfall = Cieľový počet chýbajúcich študentov v malých skupinách: { $target }.
plan-target-sets = Cieľový počet blokov: { $target }.
plan-reached-by-sat = SAT solver ho dosiahol.
plan-reached-by-search = Dosiahla ho iná metóda hľadania.
plan-ruled-out-by-sat = SAT solver ho vylúčil a jeho dôkaz bol overený.
plan-ruled-out-by-bound = Vylučuje ho vypočítaná hranica.

## How the number placed was found, and why it is the most. One of each should fit in a line.

plan-count-by-sat =
    SAT solver zaradil { $count ->
        [1] { $count } študenta.
       *[other] { $count } študentov.
    }
plan-count-by-search =
    Priame hľadanie zaradilo { $count ->
        [1] { $count } študenta.
       *[other] { $count } študentov.
    }
plan-count-in-plan =
    Tento plán zaraďuje { $count ->
        [1] { $count } študenta.
       *[other] { $count } študentov.
    }
plan-limit-by-sat = SAT solver dokázal, že { $count } sa zaradiť nedá.
plan-limit-by-places = Pre { $count } nie je dosť miest.

## The result on each goal

plan-priority =
    Miesto { $placed ->
        [one] má { $placed } študent
        [few] majú { $placed } študenti
       *[other] má { $placed } študentov
    } s prednosťou z celkového počtu { $all }.
plan-priority-all = Všetci študenti s prednosťou majú miesto (spolu { $all }).
plan-tiers = Zaradení študenti s prednosťou: { $tiers }.
plan-tier = { $placed } z { $all } v { $tier }. stupni
plan-moves =
    Oproti { $is_first_draft ->
        [yes] prvému návrhu
       *[no] predchádzajúcemu plánu
    } { $count ->
        [0] nikto nemení školu ani nestráca miesto.
        [one] { $count } študent mení školu alebo stráca miesto.
        [few] { $count } študenti menia školu alebo strácajú miesto.
       *[other] { $count } študentov mení školu alebo stráca miesto.
    }
plan-substitutions = { $count ->
    [1] Náhradný predmet je použitý raz.
   *[other] Náhradné predmety sú použité { $count }-krát.
    }
plan-together = Dvojice kamarátov v tej istej škole: { $count } z { $all }.
plan-friends-unused = Stĺpec „spolu s“ sa nepoužíva, lebo medzi cieľmi nie je „kamaráti spolu“.
plan-tiers-like-points =
    Čísla v stĺpci „prednosť“ sa čítajú ako stupne, takže { $first } ide najskôr a { $last }
    naposledy. Ak sú to body, kde viac je lepšie, nahraďte ich poradím.
plan-choices =
    Prvú voľbu { $first ->
        [one] má { $first } študent,
        [few] majú { $first } študenti,
       *[other] má { $first } študentov,
    } druhú { $second } a niektorú z ďalších { $later }.
plan-choices-unnamed =
    Mimo vybraných škôl { $count ->
        [one] je { $count } študent.
        [few] sú { $count } študenti.
       *[other] je { $count } študentov.
    }
plan-travel = { $is_straight ->
    [yes] Dochádzka spolu: { $total } vzdušnou čiarou.
   *[no] Dochádzka spolu: { $total }.
    }
plan-travel-unknown = { $count ->
    [one] Je v tom { $count } cesta neznámej dĺžky, ktorá sa počíta ako { $cost }.
    [few] Sú v tom { $count } cesty neznámej dĺžky a každá sa počíta ako { $cost }.
   *[other] Je v tom { $count } ciest neznámej dĺžky a každá sa počíta ako { $cost }.
    }
plan-load =
    Žiadna škola nemá viac ako { $most ->
        [1] { $most } praktikanta.
       *[other] { $most } praktikantov.
    }

## The draw. $seed is the setting from which the same draw can be made again.

plan-draw = Medzi uchádzačmi o to isté miesto rozhoduje žrebovanie (číslo žrebovania: { $seed }).
plan-draw-by-office =
    Medzi uchádzačmi o to isté miesto rozhoduje poradie určené referátom praxe a pri zhode
    žrebovanie (číslo žrebovania: { $seed }).
plan-draw-after-earlier-plan = Zachovanie predchádzajúceho plánu bolo dôležitejšie ako žrebovanie.
plan-draw-then-amended = Plán bol odvtedy upravený ručne.
plan-draw-then-kept = Zoznamy sa odvtedy zmenili a plán zostal zachovaný.
plan-draw-column-unused =
    Stĺpec „poradie žrebu“ sa nepoužíva, lebo žrebovanie nie je medzi cieľmi.
plan-draw-unused = Žrebovanie sa neuplatňuje, lebo tento plán vznikol bez neho.

## What is proven about a result. A proof holds only among plans as good on the goals before.

plan-proven-most = Dôležitejšie ciele nedovoľujú viac.
plan-proven-tiers = Dôležitejšie ciele a skoršie stupne nedovoľujú viac.
plan-proven-fewest = Dôležitejšie ciele nedovoľujú menej.
plan-proven-least = Dôležitejšie ciele nedovoľujú kratšiu dochádzku.
plan-proven-choices = Dôležitejšie ciele nedovoľujú celkovo lepšie vyhovieť voľbám.
plan-proven-load = Dôležitejšie ciele nedovoľujú rovnomernejšie rozdelenie.
plan-proven-draw = Je dokázané, že poradie bolo dodržané.
plan-unproven = Nie je dokázané, že je to najlepší výsledok.
plan-unproven-at-most =
    Nie je dokázané, že je to najlepší výsledok, ale dôležitejšie ciele nedovoľujú viac ako
    { $bound }.
plan-unproven-at-least =
    Nie je dokázané, že je to najlepší výsledok, ale dôležitejšie ciele nedovoľujú menej ako
    { $bound }.
plan-unproven-draw = Nie je dokázané, že poradie bolo dodržané.
plan-unsettled-turns =
    Pri { $count ->
        [1] { $count } študentovi
       *[other] { $count } študentoch
    } sa nepodarilo zistiť, či podľa poradia ešte zostávalo miesto.

## How a better plan improves on the present one

plan-gain-placed = Počet zaradených bude { $after } namiesto { $before }.
plan-gain-priority = Počet zaradených s prednosťou bude { $after } namiesto { $before }.
plan-gain-tiers = Miesto dostane študent so skorším stupňom prednosti.
plan-gain-moves = Počet presunov bude { $after } namiesto { $before }.
plan-gain-handovers = Počet zmien učiteľa bude { $after } namiesto { $before }.
plan-gain-substitutions = Počet náhradných predmetov bude { $after } namiesto { $before }.
plan-gain-together = Počet dvojíc kamarátov v tej istej škole bude { $after } namiesto { $before }.
plan-gain-ranks = Plán celkovo lepšie vyhovie voľbám študentov.
plan-gain-draw = Miesto dostane niekto vyžrebovaný skôr.
plan-gain-travel = Dochádzka spolu bude { $after } namiesto { $before }.
plan-gain-load = Školy budú zaťažené rovnomernejšie.
