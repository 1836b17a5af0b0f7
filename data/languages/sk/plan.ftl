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
plan-working-on-ranks = zlepšovanie volieb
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
    } Otvoríte ich príkazom: praktika { $folder }
plan-next-term-edits =
    Nové zoznamy obsahujú { $count ->
        [one] { $count } úpravu
        [few] { $count } úpravy
       *[other] { $count } úprav
    } z tohto semestra, takže sa prenášajú aj prípadné neprítomnosti.
plan-next-term-draw =
    Stĺpec „draw“ (vyžrebované poradie) zostal bez zmeny. Zadajte nové čísla, inak budú poslední
    opäť tí istí študenti.

## The steps of a search: a target, and then what became of it. They may use solver terms.

plan-target-placed = Cieľový počet zaradených: { $target }.
plan-target-priority = Cieľový počet zaradených s prednosťou: { $target }.
plan-target-moves = Cieľový počet presunov: { $target }.
plan-target-handovers = Cieľový počet zmien učiteľa: { $target }.
plan-target-substitutions = Cieľový počet náhradných predmetov: { $target }.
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
