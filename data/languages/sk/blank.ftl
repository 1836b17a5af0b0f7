### The command `init`, and the blank workbook that it writes.

## The command

blank-demo-written =
    Ukážkový ročník so syntetickými údajmi je v priečinku { $folder }. Otvoríte ho príkazom:
    praktika { $folder } --language sk
blank-for-own-lists =
    Vlastné zoznamy začnite v prázdnom zošite:
    praktika init NÁZOV.xlsx --blank --language { $language }
blank-written = Prázdny zošit { $path } je pripravený. Na prvom hárku je návod, ako ho vyplniť.
blank-open-it = Potom ho otvorte príkazom: praktika { $path } --language { $language }
blank-needs-xlsx = Názov prázdneho zošita sa musí končiť na .xlsx. Zadali ste „{ $path }“.
blank-exists = Súbor { $path } už existuje, preto sa nič nezapísalo. Zvoľte iný názov.

## The page of instructions

blank-instructions = Návod
blank-heading = Pedagogická prax: ako vyplniť tento zošit
blank-step-schools =
    1. Na hárku { $sheet } vyplňte riadok pre každú cvičnú školu. Povinný je iba názov.
blank-step-teachers =
    2. Na hárku { $sheet } vyplňte riadok pre každého cvičného učiteľa: školu, meno, predmety a
    počet miest. Jedno miesto je pre jedného študenta v jednom predmete, takže študent s dvoma
    predmetmi potrebuje dve miesta v tej istej škole.
blank-step-students =
    3. Na hárku { $sheet } vyplňte riadok pre každého študenta: číslo, meno a predmety aprobácie. Ak
    si študenti vyberali školy, doplňte aj tie. Kto nemá vybrané školy, môže ísť do ktorejkoľvek.
blank-step-optional =
    4. Ostatné hárky sú nepovinné. Na hárku { $settings } je termín, ďalší text do listov a odmeny.
    Hárok { $substitutions } určuje, ktorý predmet možno učiť namiesto iného.
blank-step-open =
    5. Zošit uložte a spustite príkaz: praktika { $file } --language { $language }
blank-tip-notes =
    Keď ukážete myšou na hlavičku stĺpca, zobrazí sa, čo doň patrí. Hlavičky ani hárky
    nepremenúvajte.
blank-tip-subjects = Každý predmet píšte všade rovnako. Na veľkých písmenách a diakritike nezáleží.
blank-tip-own-columns =
    Môžete pridať aj vlastné stĺpce. Prenesú sa do dokumentov pre referát praxe, do listov nie.
blank-tip-never-written =
    Program praktika tento zošit iba číta. Vašu prácu ukladá do druhého súboru vedľa neho, preto ich
    nechávajte spolu. Oba obsahujú osobné údaje.

## Checks on the cells, at most 255 characters each

blank-yes = áno
blank-no = nie
blank-check-list = Vyberte hodnotu zo zoznamu alebo nechajte bunku prázdnu.
blank-check-number = Napíšte celé číslo: 0, 1, 2 a tak ďalej.
blank-check-school =
    Táto škola nie je na hárku { $sheet }. Doplňte ju tam alebo vyberte školu zo zoznamu.

## The headers. The import must recognise each one: see src/input/columns.

blank-school-name = Názov školy
    .note =
        Povinné. Každá škola musí mať iný názov. Ak sa dve volajú rovnako, pripíšte ulicu alebo
        mesto.
blank-school-town = Mesto
    .note = Nepovinné. Ak je na výber, študenti dostanú školu v mieste svojho bydliska.
blank-school-type = Typ školy
    .note = Nepovinné. Napríklad: základná škola, gymnázium.
blank-school-address = Adresa školy
    .note = Nepovinné. Uvedie sa v listoch praktikantom tejto školy.
blank-school-phone = Telefón školy
    .note =
        Nepovinné. Zobrazí sa, keď bude treba požiadať o miesto, a uvedie sa v listoch praktikantom
        tejto školy.
blank-school-email = E-mail školy
    .note = Nepovinné. Uvedie sa v listoch praktikantom tejto školy.
blank-school-total = Max. počet študentov
    .note =
        Nepovinné. Koľko praktikantov škola prijme najviac vo všetkých predmetoch spolu. Prázdna
        bunka znamená bez obmedzenia.
blank-school-closed = Zatvorená
    .note = Vyberte „áno“, ak škola tento semester nikoho neprijme.

blank-teacher-school = Škola
    .note =
        Povinné. Vyberte školu zo zoznamu. Prázdna bunka znamená školu z predchádzajúceho riadka.
blank-teacher-name = Cvičný učiteľ
    .note = Povinné. Celé meno učiteľa.
blank-teacher-subjects = Predmety
    .note = Povinné. Jeden predmet alebo viac predmetov oddelených čiarkou: Matematika, Fyzika.
blank-teacher-places = Počet miest
    .note =
        Koľko študentov učiteľ povedie vo všetkých predmetoch tohto riadka spolu. Študent, ktorý má
        u neho oba predmety, sa počíta dvakrát. Prázdna bunka znamená 1.
blank-teacher-phone = Telefón učiteľa
    .note = Nepovinné. Uvedie sa v listoch praktikantom tohto učiteľa.
blank-teacher-email = E-mail učiteľa
    .note = Nepovinné. Uvedie sa v listoch praktikantom tohto učiteľa.

blank-student-id = Číslo študenta
    .note =
        Povinné. Číslo z evidencie univerzity alebo jednoducho 1, 2, 3. Neskôr ho nemeňte, viaže sa
        naň vaša práca.
blank-student-name = Meno a priezvisko
    .note = Meno tak, ako má byť uvedené v listoch.
blank-student-subject-1 = Predmet 1
    .note = Povinné. Napíšte ho rovnako ako pri učiteľoch.
blank-student-subject-2 = Predmet 2
    .note = Druhý predmet aprobácie. Pri jednopredmetovom štúdiu nechajte bunku prázdnu.
blank-student-choice-1 = Voľba 1
    .note =
        Nepovinné. Škola, o ktorú má študent najväčší záujem. Kto má vybrané školy, pôjde iba do
        niektorej z nich, ak to nezmeníte v nastaveniach.
blank-student-choice-2 = Voľba 2
    .note = Nepovinné. Druhá škola v poradí.
blank-student-choice-3 = Voľba 3
    .note = Nepovinné. Pre ďalšie voľby pridajte stĺpce Voľba 4, Voľba 5 a tak ďalej.
blank-student-email = E-mail študenta
    .note = Nepovinné. Uvedie sa v listoch škole a cvičným učiteľom tohto študenta.
blank-student-phone = Telefón študenta
    .note = Nepovinné. Uvedie sa v listoch škole a cvičným učiteľom tohto študenta.
blank-student-home = Bydlisko
    .note = Nepovinné. Mesto alebo obec. Slúži na to, aby bola dochádzka čo najkratšia.
blank-student-priority = Prednosť
    .note = Vyberte „áno“, ak má mať študent pri nedostatku miest prednosť pred ostatnými.
blank-student-withdrawn = Odhlásený
    .note = Vyberte „áno“, ak sa študent na praxi napokon nezúčastní.

blank-substitution-subject = Predmet
    .note = Predmet, pre ktorý je málo cvičných učiteľov, napríklad Psychológia.
blank-substitution-substitute = Náhrada
    .note =
        Predmet, ktorý môžu študenti učiť namiesto neho, napríklad Etická výchova. Každá náhrada má
        vlastný riadok.

blank-setting-name = Nastavenie
    .note = Keď ukážete myšou na nastavenie, zobrazí sa jeho vysvetlenie.
blank-setting-value = Hodnota
    .note = Každá hodnota môže zostať prázdna. Nastavenia sa dajú zmeniť aj v programe.

## The settings

blank-note-language = Jazyk, v ktorom budú napísané listy.
blank-note-title = Nadpis každého listu, napríklad: Súvislá pedagogická prax, letný semester.
blank-note-dates = Kedy sa prax koná, vlastnými slovami. Uvedie sa v každom liste.
blank-note-contact = Vaše meno, telefón alebo e-mail. Bude v podpise každého listu.
blank-note-message = Ďalší text, ktorý sa uvedie v každom liste.
blank-note-hours =
    Počet platených hodín za vedenie jedného študenta v jednom predmete, napríklad 10.
blank-note-rate = Odmena za jednu hodinu, napríklad 7,50.
blank-note-lists =
    Či možno študenta poslať aj do inej školy, keď sú jeho vybrané školy plné. Prázdna bunka
    znamená, že nie.
