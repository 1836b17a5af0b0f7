### The work on a cohort: storing it, commands that change it, and what has changed since.

## Files

work-cannot-write = Nedá sa zapísať { $path } ({ $error }), preto sa nenahradil žiadny súbor.
work-write-unconfirmed = Súbory sú zapísané, ale disk to nepotvrdil ({ $error }).

## Why the work is not stored

work-file-unreadable = Súbor { $file } sa nedá prečítať ({ $error }).
work-file-damaged = Súbor { $file } je poškodený ({ $error }).
work-file-too-new = Súbor { $file } má formát { $format }, ktorý vyžaduje novšiu verziu programu
    praktika.
work-folder-not-writable = Do tohto priečinka sa nedá zapisovať ({ $error }).
work-open-elsewhere = Tento ročník je otvorený v inom okne.
work-no-lock = Tento disk nedovoľuje zamknúť prácu pred inými oknami ({ $error }).

## Work that no longer fits the lists

work-edit-lapsed = Táto úprava už neplatí: { $edit }
work-edit-overrides = Vaša úprava má naďalej prednosť pred zoznamami (tie teraz uvádzajú:
    { $listed }): { $edit }
work-groups-adjusted = Skupiny sa upravili, pretože sa zmenil zoznam študentov.
work-seat-without-student = Študent s ID { $id } už nie je v zoznamoch, preto zaradenie do školy
    { $school } už neplatí.
work-seat-without-school = Škola { $school } už nie je v zoznamoch, preto v nej { $student } už nemá
    miesto.

## Rows that were added on the screen and later to the lists

work-late-student-merged = { $name } je už v zoznamoch pod ID { $listed }. Váš záznam s ID { $id }
    sa s ním zlúčil a počíta sa iba raz.
work-late-student-twice = { $name } sa počíta dvakrát: pod ID { $id }, ktoré ste pridali, a pod ID
    { $listed } v zoznamoch. Ak ide o tú istú osobu, odhláste { $id }.
work-late-student-displaced = ID { $id } má v zoznamoch { $listed }, preto záznam, ktorý ste pridali
    ({ $name }), má teraz ID { $new_id }. Ak ide o tú istú osobu, odhláste { $new_id }.
work-late-school-merged = Škola, ktorú ste pridali pod ID { $id }, je už v zoznamoch pod ID
    { $listed }.
work-late-teacher-merged = { $name } je už v zoznamoch. Namiesto miest, ktoré ste zadali, platia
    miesta zo zoznamov.
work-late-teacher-twice = Miesta má { $name } (záznam, ktorý ste pridali) aj { $listed } (zo
    zoznamov). Ak ide o tú istú osobu, pri svojom zázname označte neprítomnosť.

## Rows of the lists that have changed since they were last read

work-row-new = { $row } pribúda do zoznamov.
work-row-gone = { $row } už nie je v zoznamoch.
work-row-changed = { $row } má zmenené údaje: { $differences }.
work-row-school = Škola { $name }
work-row-student = { $name }
work-row-teacher = { $name } (učí v škole { $school })
work-row-substitution = Náhrada predmetu { $subject } predmetom { $substitute }
work-row-setting = Nastavenie „{ $setting }“
work-row-rule = Pravidlo „{ $rule }“
work-difference = { $fact } teraz { $is } (predtým { $was })
work-fact-name = meno
work-fact-school-name = názov
work-fact-subjects = aprobácia
work-fact-choices = vybrané školy
work-fact-exclude = vylúčené školy
work-fact-previous = predchádzajúca prax
work-fact-draw = vyžrebované poradie
work-fact-home = bydlisko
work-fact-coordinates = súradnice
work-fact-max-travel = najdlhšia dochádzka
work-fact-pin = pevne určená škola
work-fact-priority = prednosť
work-fact-with = chce byť s
work-fact-withdrawn = odhlásenie
work-fact-places = miesta
work-fact-total = celkový limit
work-fact-minimum = minimum
work-fact-type = typ
work-fact-town = obec
work-fact-closed = zatvorená
work-fact-absent = neprítomnosť
work-fact-value = hodnota
work-yes = áno
work-no = nie
work-not-given = neuvedené

## Opening, storing and closing

work-demo = Toto je syntetická ukážka. Kópia: „praktika init PRIEČINOK“.
work-write-failed = Posledný zápis zlyhal ({ $error }).
work-lists-unchanged = Zoznamy sa nezmenili.
work-lists-read-again = Zoznamy sa znova načítali.
work-plan-checked = Plán sa overil podľa zoznamov.
work-answer-not-stored = NEULOŽENÉ: { $why }
work-answers-unreadable = Súbor s vašimi skoršími odpoveďami sa nedá prečítať.
work-answers-in-demo = Ukážka si odpovede neukladá.
work-took-over = Prácu teraz ukladá toto okno.
work-took-over-with-draft = Prácu teraz ukladá toto okno. Návrh je váš, návrh z druhého okna nájdete
    na karte Zmeny.
work-took-over-other-work = Prácu teraz ukladá toto okno a pokračuje tam, kde druhé skončilo.
work-copy-failed = Kópia sa nedá vytvoriť ({ $error }).
work-copy-exists = Nič sa nezapísalo, pretože { $path } už existuje. Vyberte nový priečinok.
work-exit-copy = Vaša práca je uložená v kópii. Otvoríte ju príkazom: praktika { $path }
work-exit-disk-silent = Disk neodpovedal, preto posledné zmeny nemusia byť uložené.
work-exit-not-stored = Vaše zmeny sa neuložili.
work-exit-answers-not-stored = Vaše odpovede na otázky o zoznamoch sa neuložili.

## Changes to the draft, which share the status line with their effect

work-seated = Zaradenie je zmenené.
work-replanned = Preplánované.
work-replanned-keeping = { $keep ->
    [yes] Preplánované bez presunov.
   *[no] Preplánované, presuny sú povolené.
    }
work-redrawn = Žrebovanie sa zopakovalo s číslom { $seed }.
work-took-better-plan = Lepší plán je teraz návrhom.
work-would-lose-place = { $count ->
    [one] O miesto by prišiel { $count } študent.
    [few] O miesto by prišli { $count } študenti.
   *[other] O miesto by prišlo { $count } študentov.
    }
work-undone = Vrátené späť: { $change }
work-redone = Zopakované: { $change }
work-discarded = Návrh je zahodený.
work-automatic = { $on ->
    [yes] Automatické preplánovanie je zapnuté.
   *[no] Automatické preplánovanie je vypnuté.
    }
work-keep-waits = Zmena sa prejaví pri najbližšom preplánovaní.
work-accept-cancelled = Návrh sa neschválil, pretože sa znova zmenil.
work-exporting = Exportuje sa…
work-noted-as-sent = Listy sú označené ako odoslané. Komu treba napísať znova, ukáže karta Zmeny.

## Why a command does nothing

work-not-done = Úprava sa nevykonala.
work-no-draw = Žrebovanie nie je medzi cieľmi.
work-no-search = Plánovanie neprebieha.
work-no-better-plan = Lepší plán sa nenašiel.
work-nothing-to-undo = Nie je čo vrátiť späť.
work-nothing-to-redo = Nie je čo zopakovať.
work-nothing-to-discard = Nie je čo zahodiť, návrh neobsahuje žiadne zmeny.
work-export-too-early = Nič sa neexportovalo, pretože sa ešte plánuje.
work-nothing-accepted = Zatiaľ nie je schválený žiadny plán.
work-plan-rejected = Nový plán neprešiel nezávislou kontrolou, preto sa nezobrazí. Ide o chybu
    programu praktika. Nahláste ju, prosím, s týmto textom: { $conflict }

## Scenarios

work-scenario-stored = Variant „{ $name }“ nájdete na karte Zmeny.
work-scenario-deleted = Variant „{ $name }“ je odstránený.
work-scenario-opened = Variant „{ $name }“ je teraz návrhom.
work-no-scenario = Taký variant neexistuje.
work-scenario-last-accepted = predošlý plán
work-scenario-last-sent = odoslaný plán
work-scenario-other-window = druhé okno
work-scenario-accepted-here = schválený tu

## How a letter would differ from the one that was sent

work-notice-changed = { $fact }: { $is } (predtým { $was }).
work-notice-added = { $fact }: { $is } (nový údaj).
work-notice-added-bare = { $fact }: nový údaj.
work-notice-removed = { $fact }: už neplatí (predtým { $was }).
work-notice-removed-bare = { $fact }: už neplatí.
work-notice-name = Meno
work-notice-school-name = Názov
work-notice-email = E-mail
work-notice-school = Škola
work-notice-teaching = Vyučovanie predmetu { $subject }
work-notice-groups = Náčuvové skupiny
work-notice-visits = Náčuvy skupiny { $group }
work-notice-journey = Cesta
work-notice-trainee = { $name } na praxi
work-notice-friend = { $name } v tej istej škole
work-notice-no-school = žiadna
