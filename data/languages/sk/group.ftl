### The observation groups: how good their schedule is, their conflicts and their visits.

## The parts of the headline, which should fit in one line together

group-count = { $count ->
    [one] { $count } skupina
    [few] { $count } skupiny
   *[other] { $count } skupín
    }
group-sets =
    { $count ->
        [one] { $count } blok
        [few] { $count } bloky
       *[other] { $count } blokov
    } (predmet v jednom období)
group-fewest = { $has_locked ->
    [yes] so zamknutými skupinami sa menej nedá
   *[no] menej sa nedá
    }
group-lower-bound = { $has_locked ->
    [yes] so zamknutými skupinami treba aspoň { $bound }
   *[no] treba aspoň { $bound }
    }
group-by-halving = výsledok delenia aprobácií napoly
group-halving-gives = delenie aprobácií napoly dáva { $count }

## Why a group is small

group-few-students =
    predmet { $subject } { $count ->
        [one] má len { $count } študent
        [few] majú len { $count } študenti
       *[other] má len { $count } študentov
    }
group-indivisible =
    { $count } študentov predmetu { $subject } nemožno rozdeliť do skupín po { $sizes }
group-beside-locked =
    má { $size ->
        [1] { $size } študenta
       *[other] { $size } študentov
    } a zamknutú skupinu predmetu { $subject } nemožno meniť
group-cannot-grow =
    jej doplnením o ďalších študentov predmetu { $subject } by pribudli skupiny alebo by bola malá
    iná skupina
group-below-least =
    má { $size ->
        [1] { $size } študenta,
       *[other] { $size } študentov,
    } hoci má mať aspoň { $least }

## Conflicts

group-clash = { $student } je v { $period }. období v dvoch skupinách: { $one } a { $other }
group-too-large =
    Skupina { $group } je priveľká: má { $size } študentov, hoci smie mať najviac { $most }
group-too-small = Skupina { $group } je malá: { $why }
group-misplaced = { $student } nie je v správnej skupine predmetu { $subject }

## Visits

group-no-school = predmet { $subject } neponúka žiadna škola
group-missing-types =
    predmet { $subject } neponúka žiadna škola { $count ->
        [1] tohto typu: { $types }
       *[other] týchto typov: { $types }
    }
group-no-type = (bez typu)
