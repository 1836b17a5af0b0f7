### The Groups tab: the observation groups, their members and their visits to schools.

## Commands

groups-move = Presunúť študenta do inej skupiny
    .hint = presunúť
    .words = preradiť zmeniť
groups-swap = Vymeniť študentovi obdobia predmetov
    .hint = vymeniť
    .words = prehodiť poradie
groups-merge = Zlúčiť skupinu s inou
    .hint = zlúčiť
    .words = spojiť
groups-lock = Zamknúť alebo odomknúť skupinu
    .hint = zamknúť
    .words = ponechať uzamknúť
groups-visit = Poslať skupinu na náčuv do inej školy
    .hint = náčuv
    .words = návšteva hospitácia
groups-form-again = Vytvoriť všetky nezamknuté skupiny nanovo
    .hint = nanovo
    .words = znova preskupiť rozdeliť
groups-objective = Vybrať spôsob tvorby skupín
    .words = cieľ metóda najmenej
groups-sizes = Nastaviť veľkosť skupín
    .words = počet minimum maximum

## The list

groups-title = Skupiny (počet študentov: { $sizes })
groups-count = { $groups ->
    [one] { $groups } skupina
    [few] { $groups } skupiny
   *[other] { $groups } skupín
    }
groups-forming = Vytvárajú sa skupiny…
groups-column-group = Skupina
groups-column-size = Počet
groups-students = Študenti
groups-visits = Náčuvy
groups-small = malá
groups-too-large = priveľká
groups-clash = kolízia
groups-locked = zamknutá
groups-filter-all = všetky skupiny
groups-filter-first-period = 1. obdobie
groups-filter-second-period = 2. obdobie
groups-filter-small = malé
groups-filter-conflict = s konfliktom
groups-filter-locked = zamknuté

## Marks, as the help explains them

groups-mark-code = Skupina A daného predmetu v 2. období. Medzi obdobiami prejdete šípkami vľavo a
    vpravo.
groups-mark-small = Skupina má menej študentov než určené minimum. Ak sa tomu nedá vyhnúť, je to
    dovolené.
groups-mark-clash = Niekto má dve skupiny v tom istom období alebo je v nesprávnej skupine.
groups-mark-locked = Keď sa skupiny vytvárajú nanovo, táto zostane bez zmeny.

## Details

groups-note = Poznámka
groups-members = Študenti v tejto skupine
groups-also-in = aj v skupine { $group }

## Changing a group by hand

groups-still-forming = Skupiny sa ešte vytvárajú. Skúste to o chvíľu.
groups-is-locked = Skupina { $group } je zamknutá. Odomknete ju klávesom { $key }.
groups-other-is-locked = { $name } má druhú skupinu zamknutú. Najprv ju odomknite.
groups-lock-changed = { $locked ->
    [yes] Skupina { $group } je teraz zamknutá.
   *[no] Skupina { $group } je teraz odomknutá.
    }
groups-move-whom = Koho chcete presunúť zo skupiny { $group }?
groups-move-where = Do ktorej skupiny má prejsť { $name }?
groups-new-group = Nová skupina v { $period }. období
groups-student-count = { $students ->
    [one] { $students } študent
    [few] { $students } študenti
   *[other] { $students } študentov
    }
groups-would-clash = kolízia s druhým predmetom
groups-would-be-too-large = bola by priveľká
groups-moved = { $name } je teraz v inej skupine.
groups-swap-whom = Komu chcete vymeniť obdobia?
groups-swapped = { $name } má vymenené obdobia.
groups-merge-where = S ktorou skupinou sa má zlúčiť skupina { $group }?
groups-nothing-to-merge-with = Tento predmet nemá inú nezamknutú skupinu.
groups-merged = Skupina { $group } sa zlúčila so skupinou { $into }.

## Visits

groups-visit-title = Do ktorej školy má ísť skupina { $group }?
groups-visit-instead = { $visits ->
    [one] namiesto školy { $school }; má { $visits } náčuv
    [few] namiesto školy { $school }; má { $visits } náčuvy
   *[other] namiesto školy { $school }; má { $visits } náčuvov
    }
groups-no-other-host = Žiadna iná škola rovnakého typu nemôže prijať náčuv z tohto predmetu.
groups-visit-changed = Skupina { $group } pôjde do školy { $new } namiesto školy { $old }.

## Forming the groups again

groups-formed-again = Skupiny sa vytvorili nanovo. Bez zmeny zostali len zamknuté.
groups-objective-title = Ako sa majú skupiny vytvárať?
groups-fewest-groups = Čo najmenej skupín
groups-fewest-groups-note = a potom čo najmenej malých
groups-fewest-sets = Čo najmenej blokov
groups-fewest-sets-note = čo najmenej predmetov v oboch obdobiach
groups-halving = Aprobácie na polovice
groups-halving-note = každá začína iným predmetom; na porovnanie
groups-objective-changed = Skupiny sa vytvorili iným spôsobom: { $objective }.
groups-sizes-title = Veľkosť skupín
groups-sizes-field = Počet študentov v skupine
groups-sizes-note = Zadajte najmenší a najväčší počet, napríklad 4-6. Všetky nezamknuté skupiny sa
    potom vytvoria nanovo.
groups-bad-sizes = „{ $value }“ nie je veľkosť skupiny. Zadajte najmenší a najväčší počet od 1 do
    100, napríklad 4-6.
groups-sizes-changed = Veľkosť skupín je teraz { $sizes }.

## A cohort without students

groups-none = Zatiaľ tu nie sú žiadne náčuvové skupiny.
groups-no-students = Skupiny vzniknú, keď pribudnú študenti. Na ich kartu prejdete klávesom
    { $key }.
groups-without-subjects = Študenti nemajú predmety, preto sa skupiny netvoria.
