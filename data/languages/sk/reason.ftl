### Why a student has no place, or is not at a higher choice. These are read aloud to students.

## No school could take the student, even if it were empty

reason-no-school-open = { $name } nemôže ísť do žiadnej školy.
reason-widen-list = Rozšírte výber škôl alebo pridajte novú školu.
reason-no-school-with-places = Žiadna škola, do ktorej môže { $name } ísť, neprijíma praktikantov.
reason-no-school-for-subjects =
    { $is_barred ->
        [yes] Žiadna zo škôl, do ktorých { $name } smie ísť,
       *[no] Žiadna zo škôl, s ktorými { $name } súhlasí,
    } nemôže prijať praktikanta { $count ->
        [1] na predmet { $subjects }.
       *[other] na predmety { $subjects } súčasne.
    }
reason-barred-schools = { $count ->
    [1] Táto škola by vyhovovala, ale pravidlá ju nepripúšťajú: { $schools }.
   *[other] Tieto školy by vyhovovali, ale pravidlá ich nepripúšťajú: { $schools }.
    }
reason-office-rule = { $count ->
    [one] Podľa pravidla „{ $rule }“ nemôže { $name } ísť do vhodnej školy: { $schools }.
    [few] Podľa pravidla „{ $rule }“ nemôže { $name } ísť do { $count } vhodných škôl: { $schools }.
   *[other] Podľa pravidla „{ $rule }“ nemôže { $name } ísť do { $count } vhodných škôl: { $schools }.
    }
reason-school-takes-no-trainees =
    { $school } neprijíma praktikantov, hoci ponúka potrebné predmety ({ $offered }).
reason-school-has-no-places = Škola { $school } neprijíma praktikantov.
reason-school-has-one-teacher =
    V škole { $school } vedie oba predmety ten istý učiteľ a má len jedno miesto.
reason-school-lacks-subject = { $school } nemá miesta z predmetu { $lacking }.
reason-school-lacks-other-subject =
    { $school } ponúka predmet { $offered }, ale nemá miesta z predmetu { $lacking }.

## Other students have the places

reason-not-worked-out = Nepodarilo sa včas zistiť, prečo { $name } nemá miesto.
reason-pins = { $count ->
    [1] { $name } môže dostať miesto, ak sa zruší toto pevné určenie školy: { $pins }.
   *[other] { $name } môže dostať miesto, ak sa zrušia tieto pevné určenia školy: { $pins }.
    }
reason-pin = { $student } v škole { $school }
reason-unused-place =
    V škole { $school } je voľné miesto, ktoré môže dostať { $name }, ale tento plán ho nevyužíva.
    Spustite preplánovanie.
reason-shortage =
    { $kinds ->
        [1] Z predmetu { $subjects }
       *[other] Z predmetov { $subjects } spolu
    } { $missing ->
        [one] chýba { $missing } miesto:
        [few] chýbajú { $missing } miesta:
       *[other] chýba { $missing } miest:
    } { $students ->
        [few] { $students } študenti potrebujú
       *[other] { $students } študentov potrebuje
    } { $kinds ->
        [1] tento predmet,
       *[other] jeden z nich,
    } ale { $schools ->
        [one] jediná škola, ktorá ich môže prijať ({ $school }), ponúka len
        [few] { $schools } školy, ktoré ich môžu prijať, ponúkajú len
       *[other] { $schools } škôl, ktoré ich môžu prijať, ponúka len
    } { $places ->
        [one] { $places } miesto.
        [few] { $places } miesta.
       *[other] { $places } miest.
    }
reason-shortage-in-total =
    { $missing ->
        [one] Chýba { $missing } miesto:
        [few] Chýbajú { $missing } miesta:
       *[other] Chýba { $missing } miest:
    } { $students ->
        [few] { $students } študenti môžu
       *[other] { $students } študentov môže
    } ísť len { $schools ->
        [1] do školy { $school }, ktorá prijme
       *[other] do tých istých { $schools } škôl, ktoré prijmú
    } spolu najviac { $places ->
        [1] { $places } praktikanta.
       *[other] { $places } praktikantov.
    }
reason-needs-substitute = { $name } potrebuje jedno z týchto miest na náhradný predmet.
reason-combination =
    Pri počítaní každého predmetu zvlášť by sa miesto našlo. { $name } však musí mať celú prax v
    jednej škole a na to nemá miesto žiadna z vhodných škôl.
reason-full-schools = { $count ->
    [1] Jediná vhodná škola je { $schools }.
   *[other] Vhodné školy sú { $schools }.
    }
reason-shared-teachers =
    Niektorí učitelia tam vedú viac predmetov, takže jeden predmet môže vyčerpať miesta druhého.
reason-held-by = { $count ->
    [1] Potrebné miesto má { $holders }.
   *[other] Na týchto miestach sú { $holders }.
    }
reason-swap =
    Bez miesta navyše môže { $name } ísť do školy { $school }, ak tam { $count ->
        [1] svoje miesto uvoľní { $displaced }.
       *[other] svoje miesta uvoľnia { $displaced }.
    }
reason-minimum-few-students = Škola { $school } prijme najmenej { $minimum }, no ísť do nej { $count ->
    [one] môže len { $count } študent.
    [few] môžu len { $count } študenti.
   *[other] môže len { $count } študentov.
    }
reason-minimum-few-places =
    Škola { $school } prijme najmenej { $minimum }, no jej miesta stačia najviac pre { $most }.
reason-minimum-nobody-else =
    V škole { $school } je miesto, ktoré môže dostať { $name }, no škola prijme najmenej
    { $minimum } a tento plán do nej neposiela nikoho iného.
reason-more-minimums = { $count ->
    [one] Miesto má ešte { $count } škola, no nedosiahne svoje minimum.
    [few] Miesto majú ešte { $count } školy, no nedosiahnu svoje minimum.
   *[other] Miesto má ešte { $count } škôl, no nedosiahnu svoje minimum.
    }
reason-other-full-schools = { $count ->
    [1] Jediná ďalšia vhodná škola je { $schools }.
   *[other] Ďalšie vhodné školy sú { $schools }.
    }

## Why the plan as a whole cannot place more

reason-students-without-school =
    { $count ->
        [1] { $students } nemá
       *[other] { $students } nemajú
    } na výber žiadnu školu, ktorá má miesta na potrebné predmety.
reason-limit-not-worked-out = Nepodarilo sa zistiť, prečo nemožno zaradiť viac študentov.
reason-combinations =
    Pri počítaní každého predmetu zvlášť je miest dosť. Každý študent však musí mať celú prax v
    jednej { $has_pins ->
        [yes] škole a treba dodržať pevne určené školy,
       *[no] škole,
    } a na to už miesta nestačia.
reason-combinations-and-minimums =
    Pri počítaní každého predmetu zvlášť je miest dosť. Každý študent však musí mať celú prax v
    jednej škole a treba dodržať minimá škôl aj prípadné pevne určené školy. Na to už miesta
    nestačia.
reason-empty-for-minimums = { $count ->
    [1] Škola { $schools } má miesto pre nezaradeného študenta, no nedosiahne svoje minimum.
   *[other] Školy { $schools } majú miesto pre nezaradených študentov, no nedosiahnu svoje minimum.
    }

## Where a placed student is

reason-placed-at =
    { $name } má { $is_pinned ->
        [yes] pevne určenú školu
       *[no] miesto v škole
    } { $school } ({ $details }){ $has_subjects ->
        [yes] {" "}a učí: { $taught }.
       *[no] {"."}
    }
reason-more-higher-choices = { $count ->
    [one] Vyššie vo výbere je ešte { $count } škola.
    [few] Vyššie vo výbere sú ešte { $count } školy.
   *[other] Vyššie vo výbere je ešte { $count } škôl.
    }

## Why not at a higher choice: the question, and the answers that can follow it

reason-why-not = Prečo nie { $school }?
reason-choice-closed = Škola je zatvorená.
reason-choice-takes-no-trainees = Škola neprijíma praktikantov.
reason-choice-not-offered =
    Škola neponúka { $count ->
        [1] predmet { $subjects }.
       *[other] predmety { $subjects }.
    }
reason-choice-full-in =
    Miesta { $count ->
        [1] z predmetu { $subjects }
       *[other] z predmetov { $subjects }
    } sú tam obsadené.
reason-choice-full = Škola už ďalších praktikantov neprijme.
reason-choice-minimum =
    Má voľné miesto, ale prijme najmenej { $minimum } a tento plán do nej neposiela nikoho iného.
reason-choice-needed-for-minimum =
    Má voľné miesto, ale škola { $school } by potom klesla pod svoje minimum.
reason-choice-pinned-elsewhere = Má voľné miesto, ale pevne určená je iná škola.
reason-choice-needs-substitute = Má voľné miesto, ale len s náhradným predmetom.
reason-choice-would-leave-friend = Má voľné miesto, ale znamenalo by to rozdeliť kamarátov.
reason-choice-would-be-move =
    Má voľné miesto, ale znamenalo by to presun oproti predchádzajúcemu plánu.
reason-choice-against-goals = Má voľné miesto, ale stanoveným cieľom lepšie vyhovuje tento plán.
reason-choice-not-proven =
    Má voľné miesto a nie je dokázané, že tento plán je najlepší vo všetkých cieľoch.

## Friends of a placed student

reason-friends-there = { $count ->
    [1] Ide tam aj { $names }.
   *[other] Idú tam aj { $names }.
    }
reason-friend-elsewhere = Prečo nie sú spolu? { $name } ide do školy { $school }.
reason-friend-unplaced = Prečo nie sú spolu? { $name } nemá miesto.
reason-friends-no-common-school = { $has_pin ->
    [yes] Pre pevne určenú školu neostáva žiadna, ktorá vyhovuje obom.
   *[no] Žiadna škola, do ktorej môžu ísť obaja, nemá miesta z predmetov každého z nich.
    }
reason-friends-no-room-for-both =
    Žiadna škola, ktorá vyhovuje obom, nemá miesta pre oboch naraz, ani keby bola prázdna:
    { $schools }.
reason-friends-possible = Obom vyhovuje: { $schools }.
reason-friends-goal-off = Cieľ „{ $goal }“ je vypnutý.
reason-friends-not-proven = Nie je dokázané, že tento plán necháva spolu najviac kamarátov.
reason-friends-cost = Spolu nemôžu byť bez toho, aby { $has_other_pairs ->
    [yes] sa rozdelili iní kamaráti alebo sa horšie splnil
   *[no] sa horšie splnil
    } niektorý dôležitejší cieľ ({ $goals }).
