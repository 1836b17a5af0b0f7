### The text of the commands. Flags and the names of commands are never translated.

## Headers of the tables of schools to phone

cli-column-contact = Kontakt
cli-column-ask-for = O čo požiadať
cli-column-one-more-place = Miesto navyše (predmet)

## The word before a line on standard error

cli-prefix-error = chyba
cli-prefix-warning = upozornenie
cli-prefix-note = poznámka
cli-prefix-conflict = konflikt
cli-prefix-question = otázka
cli-prefix-step = krok

## The text beside the progress bar, which has about 55 columns

cli-progress = { $status } ({ $key } zastaví)
cli-progress-placed = zaradení: { $placed }, { $activity }

## Reading the lists and the stored work

cli-name-a-cohort = Zadajte priečinok alebo zošit so svojimi zoznamami. Ukážku na vyskúšanie
    vytvoríte príkazom `praktika init PRIEČINOK`.
cli-store-left-alone = Súbor zostáva bez zmeny. Ak chcete pracovať len so zoznamami, pridajte
    --fresh.
cli-store-not-used = Keďže ste zadali --students, práca uložená pre celý ročník sa nepoužije.
cli-draft-not-used = Uložený návrh nie je schválený, preto sa nepoužije.
cli-using-accepted-plan = { $edits ->
    [0] Použije sa schválený plán.
    [one] Použije sa schválený plán a { $edits } úprava.
    [few] Použije sa schválený plán a { $edits } úpravy.
   *[other] Použije sa schválený plán a { $edits } úprav.
    } Ak chcete pracovať len so zoznamami, pridajte --fresh.
cli-cannot-print = Výsledok sa nepodarilo vypísať: { $error }.

## Planning

cli-pins-clash = { $problem }. Zrušte niektorému študentovi pevne určenú školu alebo pridajte
    miesto v škole { $school }.
cli-keep-needs-plan = Prepínač --keep potrebuje plán, ktorý má zachovať. Zadajte ho cez --from
    PLAN.csv alebo otvorte ročník a plán schváľte.
cli-accepted-plan-outdated = Schválený plán už nezodpovedá zoznamom. Toto je nový plán a presuny
    v ňom sa počítajú oproti schválenému.
cli-seed-not-used = Zachovanie schváleného plánu má prednosť pred žrebovaním, preto pre číslo
    žrebovania { $seed } nikto nepríde o miesto.
cli-how-to-draw-again = Ak chcete žrebovať znova, uveďte v --goals „draw“ pred „moves“ alebo otvorte
    ročník a stlačte { $key }.
cli-how-to-plan-afresh = Ak chcete plánovať len podľa zoznamov, pridajte --fresh.
cli-accepted-groups-stay = Schválené skupiny zostávajú bez zmeny pri každom čísle žrebovania.

## solve

cli-placed = Zaradení
cli-see-explain = Prečo nemajú miesto a čo by pomohlo, zistíte príkazom `praktika explain`.
cli-hint-draw = { $ties }. Ak má rozhodnúť žrebovanie, pridajte: --goals { $goals }
cli-hint-wishes = { $gain }. Ak to chcete vyskúšať, pridajte: --setting lists=wishes

## feasible

cli-feasible-all = Áno, zaradiť sa dajú všetci študenti (spolu { $students }).
cli-feasible-some = { $wanted ->
    [one] Áno, zaradiť sa dá { $wanted } študent z celkového počtu { $students }.
    [few] Áno, zaradiť sa dajú { $wanted } študenti z celkového počtu { $students }.
   *[other] Áno, zaradiť sa dá { $wanted } študentov z celkového počtu { $students }.
    }
cli-feasible-no = Nie.
cli-feasible-at-most = { $bound ->
    [one] Zaradiť sa dá najviac { $bound } študent z celkového počtu { $students }.
    [few] Zaradiť sa dajú najviac { $bound } študenti z celkového počtu { $students }.
   *[other] Zaradiť sa dá najviac { $bound } študentov z celkového počtu { $students }.
    }
cli-feasible-undecided = Nerozhodnuté: hľadanie sa skončilo skôr, než našlo odpoveď. Počet
    zaradených v doteraz najlepšom pláne je { $placed } a v žiadnom pláne nemôže byť vyšší ako
    { $bound }. Viac času povolíte prepínačom --time-limit.

## explain

cli-unknown-student = V zozname študentov sa „{ $value }“ nenachádza.
cli-ambiguous-student = Zadaniu „{ $value }“ zodpovedajú viacerí študenti: { $names }. Zadajte
    ID študenta.
cli-withdrawn = { $name } má zaznamenané odhlásenie, preto miesto nepotrebuje a nezapočítava sa.

## advise

cli-nobody-to-phone = Všetci študenti majú miesto, preto netreba nikomu telefonovať.
cli-places-for-everyone = { $places ->
    [one] Na zaradenie všetkých stačí { $places } miesto navyše.
    [few] Na zaradenie všetkých stačia { $places } miesta navyše.
   *[other] Na zaradenie všetkých stačí { $places } miest navyše.
    }
cli-places-for-the-others = { $places ->
    [one] Na zaradenie všetkých okrem nižšie uvedených stačí { $places } miesto navyše.
    [few] Na zaradenie všetkých okrem nižšie uvedených stačia { $places } miesta navyše.
   *[other] Na zaradenie všetkých okrem nižšie uvedených stačí { $places } miest navyše.
    }
cli-places-are-fewest = S menším počtom to nejde.
cli-places-at-least = Možno by stačilo aj menej, nie však menej ako { $least }.
cli-places-moves = { $moves ->
    [0] Nikoho zo zaradených by nebolo treba presunúť.
    [one] Bolo by treba presunúť { $moves } zaradeného študenta.
    [few] Bolo by treba presunúť { $moves } zaradených študentov.
   *[other] Bolo by treba presunúť { $moves } zaradených študentov.
    }
cli-no-school-to-ask =
    Týmto študentom už nepomôže žiadne miesto navyše, o ktoré možno požiadať: { $names }.
cli-no-school-found = Pre týchto študentov sa nenašla škola, ktorú by bolo možné požiadať, no
    hľadanie sa nedokončilo: { $names }.
cli-single-places-present = Ktorékoľvek z týchto miest navyše umožní zaradiť ďalšieho študenta
    a nevyžaduje nového cvičného učiteľa:
cli-single-places-new = Ktorékoľvek z týchto miest navyše umožní zaradiť ďalšieho študenta, ale
    vyžaduje nového cvičného učiteľa:
cli-no-single-place = Jedno miesto navyše nikde nestačí na zaradenie ďalšieho študenta.
cli-single-places-incomplete = Hľadanie jednotlivých miest navyše sa nedokončilo, preto môžu
    existovať aj ďalšie, ktoré by pomohli.
cli-advice-failed-check = Odporúčanie sa nezobrazí, pretože kontrola v ňom našla chybu. Ide o chybu
    programu. Nahláste ju, prosím.

## check

cli-check-table = { $file }: tabuľka { $table }, { $rows ->
    [one] { $rows } riadok
    [few] { $rows } riadky
   *[other] { $rows } riadkov
    } ({ $form }; { $header })
cli-check-column = Stĺpec
cli-check-read-as = Načítané ako
cli-check-in-letters-to = Adresáti listov
cli-check-example = Príklad
cli-check-not-read = Nenačítané: { $file }
cli-check-counts = { $students ->
    [one] { $students } študent
    [few] { $students } študenti
   *[other] { $students } študentov
    }, { $schools ->
    [one] { $schools } škola
    [few] { $schools } školy
   *[other] { $schools } škôl
    }, { $subjects ->
    [one] { $subjects } predmet
    [few] { $subjects } predmety
   *[other] { $subjects } predmetov
    }, { $conflicts ->
    [one] { $conflicts } konflikt
    [few] { $conflicts } konflikty
   *[other] { $conflicts } konfliktov
    }.
cli-check-placed = { $placed ->
    [one] V pláne má miesto { $placed } študent.
    [few] V pláne majú miesto { $placed } študenti.
   *[other] V pláne má miesto { $placed } študentov.
    }

## Mistakes in a flag. Each follows the flag as it was typed.

cli-set-usage = Zadajte to v tvare ŠKOLA:PREDMET=POČET, napríklad K07:Geografia=2.
cli-setting-usage = Zadajte to v tvare NÁZOV=HODNOTA, napríklad language=sk.

## export and next

cli-changed-needs-letters = Prepínač --changed sa týka len listov, preto pridajte --format letters.
cli-marked-as-draft = Dokumenty sú označené ako návrh, pretože tento plán nie je schválený.
    Ak chcete plán schváliť, otvorte ročník a stlačte { $key }.
cli-wrote-files = { $count ->
    [one] Zapísal sa { $count } súbor:
    [few] Zapísali sa { $count } súbory:
   *[other] Zapísalo sa { $count } súborov:
    }
cli-file-exists = Súbor { $path } už existuje, preto sa nič nezapísalo. Vyberte iný priečinok alebo
    pridajte --force, ak sa majú súbory nahradiť.
cli-replace-files = { $count ->
    [one] Chcete nahradiť alebo odstrániť súbor { $path }?
    [few] Chcete nahradiť alebo odstrániť { $count } súbory, napríklad { $path }?
   *[other] Chcete nahradiť alebo odstrániť { $count } súborov, napríklad { $path }?
    }
cli-next-needs-plan = Zatiaľ nie je schválený žiadny plán. Otvorte ročník a schváľte ho klávesom
    { $key } alebo zadajte plán cez --from PLAN.csv.
cli-plan-differs = Súbor { $path } sa od schváleného plánu líši pri týchto študentoch: { $names }.
