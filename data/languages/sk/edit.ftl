### What an edit does, and why one cannot be made. These share the status line, so keep them short.

## Schools

edit-places = { $places ->
    [one] { $school } má { $places } miesto z predmetu { $subject }.
    [few] { $school } má { $places } miesta z predmetu { $subject }.
   *[other] { $school } má { $places } miest z predmetu { $subject }.
    }
edit-places-changed = { $places ->
    [one] { $school } má { $places } miesto z predmetu { $subject } (predtým { $was }).
    [few] { $school } má { $places } miesta z predmetu { $subject } (predtým { $was }).
   *[other] { $school } má { $places } miest z predmetu { $subject } (predtým { $was }).
    }
edit-total = { $school } prijme spolu najviac { $total }.
edit-total-changed = { $school } prijme spolu najviac { $total } (predtým { $was }).
edit-no-total = { $school } nemá celkový limit.
edit-no-total-changed = { $school } nemá celkový limit (predtým { $was }).
edit-no-limit = bez limitu
edit-minimum = { $school } buď neprijme nikoho, alebo prijme aspoň { $minimum }.
edit-no-minimum = { $school } nemá minimum.
edit-default-minimum = { $school } nemá vlastné minimum.
edit-close = { $closed ->
    [yes] Škola { $school } je zatvorená.
   *[no] Škola { $school } je opäť otvorená.
    }
edit-add-school = Pribúda škola { $school }.
edit-school-visits = { $allowed ->
    [yes] { $school } opäť prijíma náčuvy.
   *[no] { $school } neprijíma náčuvy.
    }
edit-town-visits = { $allowed ->
    [yes] V obci { $town } opäť môžu byť náčuvy.
   *[no] V obci { $town } nebudú náčuvy.
    }

## Students

edit-add-student = Pribúda { $student } s aprobáciou { $subjects }.
edit-student = Pod ID { $id } je teraz { $name } s aprobáciou { $subjects }.
edit-add-student-without-subjects = { $student } pribúda medzi študentov.
edit-student-name = Študent { $id } sa teraz volá { $name }.
edit-any-school = { $student } súhlasí s každou školou.
edit-any-school-except = { $student } súhlasí s každou školou (výnimky: { $excluded }).
edit-choices = { $student } si vyberá: { $schools }.
edit-choices-except = { $student } si vyberá: { $schools } (výnimky: { $excluded }).
edit-choice-town = školy v obci { $town }
edit-choice-type = školy typu { $kind }
edit-choice-column = školy, kde { $column } = { $value }
edit-choice-any = ktorákoľvek škola
edit-no-previous = { $student } nemá za sebou žiadnu prax.
edit-previous = { $student } má za sebou prax: { $schools }.
edit-no-home = { $student } nemá uvedené bydlisko.
edit-home = { $student } býva v obci { $home }.
edit-no-travel-limit = { $student } nemá vlastný limit dochádzky.
edit-travel-limit = { $student } má limit dochádzky: { $limit }.
edit-withdraw = { $withdrawn ->
    [yes] { $student } sa odhlasuje z praxe.
   *[no] { $student } sa vracia na prax.
    }
edit-priority = { $priority ->
    [yes] { $student } má prednosť.
   *[no] { $student } nemá prednosť.
    }
edit-tier = { $student } má prednosť { $tier }. stupňa.
edit-friends = { $student } chce byť v tej istej škole ako { $friends }.
edit-no-friends = { $student } si neželá byť s nikým konkrétnym.
edit-pin = { $student } má pevne určenú školu { $school }.
edit-unpin = { $student } už nemá pevne určenú školu.
edit-supervisor = { $student }: prax z predmetu { $subject } vedie { $teacher }.
edit-any-supervisor = { $student } nemá z predmetu { $subject } pevne určeného učiteľa.
edit-own-value = { $student } má v stĺpci { $column } „{ $value }“.
edit-no-own-value = { $student } nemá v stĺpci { $column } nič.

## Teachers

edit-unnamed-teacher = Učiteľ bez mena
edit-add-teacher = { $teacher } ({ $school }) pribúda medzi učiteľov.
edit-teacher-absent = { $absent ->
    [yes] { $teacher } ({ $school }) chýba.
   *[no] { $teacher } ({ $school }) je späť.
    }
edit-teacher-replaced = { $teacher } ({ $school }) chýba, zastupuje { $successor }.
edit-teacher-places = { $places ->
    [one] { $teacher } ({ $school }) má { $places } miesto z predmetu { $subjects }.
    [few] { $teacher } ({ $school }) má { $places } miesta z predmetu { $subjects }.
   *[other] { $teacher } ({ $school }) má { $places } miest z predmetu { $subjects }.
    }
edit-teacher-places-changed = { $places ->
    [one] { $teacher } má { $places } miesto z predmetu { $subjects } (predtým { $was }) v škole
        { $school }.
    [few] { $teacher } má { $places } miesta z predmetu { $subjects } (predtým { $was }) v škole
        { $school }.
   *[other] { $teacher } má { $places } miest z predmetu { $subjects } (predtým { $was }) v škole
        { $school }.
    }
edit-teacher-total = { $teacher } ({ $school }) prijme spolu najviac { $total }.
edit-teacher-no-total = { $teacher } ({ $school }) nemá celkový limit.

## Settings

edit-substitution = { $on ->
    [yes] Náhradné predmety sú povolené.
   *[no] Náhradné predmety nie sú povolené.
    }
edit-setting = Nastavenie „{ $setting }“ je teraz „{ $value }“.
edit-rule = { $on ->
    [yes] Nové pravidlo: { $rule }.
   *[no] Zrušené pravidlo: { $rule }.
    }
edit-exception = { $exempt ->
    [yes] { $student } má výnimku z pravidla „{ $rule }“.
   *[no] { $student } už nemá výnimku z pravidla „{ $rule }“.
    }
edit-setting-cleared = Nastavenie „{ $setting }“ je vymazané.

## Why an edit cannot be made

edit-unknown-school = Škola { $id } nie je v zoznamoch.
edit-unknown-column = Zoznamy nemajú vlastný stĺpec „{ $column }“.
edit-unknown-student = V zoznamoch nie je študent s ID { $id }.
edit-unknown-teacher = { $name } nie je v zozname učiteľov.
edit-school-exists = Škola s ID { $id } už existuje.
edit-student-exists = Študent s ID { $id } už existuje.
edit-teacher-exists = { $name } už v tejto škole učí.
edit-teacher-needs-subject = Učiteľ musí mať aspoň jeden predmet.
edit-student-needs-subjects = Študent musí mať jeden predmet alebo dva rôzne.
edit-without-subjects =
    Títo študenti nemajú predmety, preto platí iba celkový počet miest školy. Ak chcete plánovať
    podľa predmetov a učiteľov, doplňte predmety do zoznamov.
edit-limit-needs-journey = Limit dochádzky sa nedá overiť.
