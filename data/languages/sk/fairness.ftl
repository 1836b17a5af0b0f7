### Why one student was left out rather than another. These are read aloud to students.

## Whether another plan has room

fairness-unknown =
    Nepodarilo sa zistiť, či { $name } má miesto v niektorom inom pláne s rovnakým počtom
    zaradených.
fairness-no-room = { $name } nemá miesto v žiadnom pláne s najvyšším možným počtom zaradených.
fairness-has-room = Existuje iný plán s rovnakým počtom zaradených, v ktorom { $name } má miesto.

## What decided against that plan. Each of these follows the sentence above.

fairness-goal-unknown = Nepodarilo sa zistiť, ktorý cieľ rozhodol proti nemu.
fairness-tie = Vo všetkých cieľoch je rovnako dobrý, preto medzi nimi rozhodol náhodný výber.
fairness-lost-to-goal =
    Ale každý taký { $has_earlier ->
        [yes] plán, ktorý rovnako dobre spĺňa dôležitejšie ciele ({ $earlier }),
       *[no] plán
    } { $drawback ->
        [priority] zaraďuje menej študentov s prednosťou.
        [tiers] zaraďuje menej študentov v prvom stupni prednosti, v ktorom sa líši.
        [moves] presúva viac študentov oproti predchádzajúcemu plánu.
        [moves-from-draft] presúva viac študentov oproti prvému návrhu.
        [handovers] mení cvičného učiteľa väčšiemu počtu študentov.
        [substitutions] potrebuje viac náhradných predmetov.
        [together] má menej dvojíc kamarátov v tej istej škole.
        [ranks] celkovo horšie vyhovuje voľbám študentov.
        [travel] znamená v súčte dlhšiu dochádzku.
        [load] zaťažuje školy menej rovnomerne.
       *[placed] zaraďuje menej študentov.
    } Rozhodol teda cieľ „{ $goal }“.
fairness-lost-draw = Každý taký plán však berie miesto niekomu, kto je vo vyžrebovanom poradí skôr.
fairness-lost-draw-or-priority =
    Každý taký plán však berie miesto niekomu, kto má prednosť alebo je vo vyžrebovanom poradí skôr.
fairness-lost-draw-or-goals =
    Každý taký plán však buď berie miesto niekomu, kto je vo vyžrebovanom poradí skôr, alebo horšie
    spĺňa niektorý dôležitejší cieľ ({ $earlier }).
fairness-turn = { $name } má poradie { $turn } z celkového počtu { $all }.
fairness-might-be-chosen = Preplánovanie by ho mohlo vybrať.

## Why the plan stands although a new search might prefer another

fairness-search-ended = Plánovanie sa skončilo skôr, než sa tento prípad vyriešil.
fairness-changed-by-hand = Súčasný plán bol upravený ručne.
fairness-kept =
    Súčasný plán bol schválený pred zmenou zoznamov a zaradeným študentom miesta zostávajú.
fairness-unrecorded = O tom, ako bol súčasný plán vybraný, nie je záznam.

## Hints about the settings. They have no full stop.

fairness-room-for-the-one =
    Iný plán s rovnakým počtom zaradených má miesto pre jediného nezaradeného študenta
fairness-room-for-some =
    Iné plány s rovnakým počtom zaradených majú miesto { $is_exact ->
        [yes] pre
       *[no] aspoň pre
    } { $count ->
        [1] { $count } nezaradeného študenta
       *[other] { $count } nezaradených študentov
    } z celkového počtu { $all }
fairness-gain-from-wishes =
    Ak by študenti mohli ísť aj do iných škôl, zaradených by bolo { $is_exact ->
        [yes] o { $count } viac
       *[no] aspoň o { $count } viac
    }
