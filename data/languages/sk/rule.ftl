### Selectors, and the office's own rules about who may go to which schools.

## The standard columns, as they are called within a sentence

rule-column-id = ID
rule-column-school-name = názov
rule-column-type = typ
rule-column-town = obec
rule-column-teacher = učiteľ
rule-column-subject = predmet
rule-column-student-name = meno
rule-column-first-subject = prvý predmet
rule-column-second-subject = druhý predmet
rule-column-home = bydlisko
rule-column-priority = prednosť

## A rule in words. These phrases stand after a colon, or in quotation marks.

rule-equals = { $column } = { $value }
rule-is-blank = údaj { $column } chýba
rule-same-as = { $column } = { $other } študenta
rule-only = iba školy, kde { $only }
rule-never = žiadne školy, kde { $never }
rule-only-and-never = iba školy, kde { $only }, a nie tie, kde { $never }
rule-for = ak { $who }, { $schools }
rule-sentence = Pravidlo: { $rule }.
rule-exceptions = Výnimka platí pre týchto študentov: { $students }.

## Warnings about a rule

rule-no-student = Podmienku „{ $condition }“ nespĺňa žiadny študent.
rule-no-school = V stĺpci „{ $column }“ nemá žiadna škola tento údaj: { $values }.
rule-map-values = Ak zoznamy používajú rôzne slová, určte význam hodnôt stĺpca na karte Zoznamy.
rule-unclear-answers =
    V stĺpci „{ $column }“ sa toto nepočíta ani ako áno, ani ako nie: { $values }. Význam môžete
    určiť na karte Zoznamy.
rule-teachers-differ =
    Učitelia jednej školy sa líšia v stĺpci „{ $column }“: { $schools }. Škola vyhovuje, ak vyhovuje
    ktorýkoľvek z nich, nech študenta vedie ktokoľvek.
rule-blank-schools = { $count ->
    [one] Stĺpec „{ $column }“ je pri 1 škole prázdny, takže nespĺňa žiadnu podmienku: { $schools }.
    [few] Stĺpec „{ $column }“ je pri { $count } školách prázdny, takže nespĺňajú žiadnu podmienku: { $schools }.
   *[other] Stĺpec „{ $column }“ je pri { $count } školách prázdny, takže nespĺňajú žiadnu podmienku: { $schools }.
    }
rule-blank-students = { $count ->
    [one] Stĺpec „{ $column }“ je pri 1 študentovi prázdny, takže pravidlo sa neuplatní: { $students }.
    [few] Stĺpec „{ $column }“ je pri { $count } študentoch prázdny, takže pravidlo sa na nich nevzťahuje: { $students }.
   *[other] Stĺpec „{ $column }“ je pri { $count } študentoch prázdny, takže pravidlo sa na nich nevzťahuje: { $students }.
    }

## Building a rule on the screen

rule-ask-who = Nové pravidlo: pre koho platí?
rule-ask-who-note =
    Ak chcete školu porovnať s údajom každého študenta, napríklad s jeho typom školy, vyberte
    všetkých študentov.
rule-everyone = Všetci študenti
rule-by-column = Niektorí, podľa údaja { $column }
rule-ask-student-value = Ktorí študenti, podľa údaja { $column }?
rule-blank-cell = (prázdne)
rule-students = { $count ->
    [one] { $count } študent
    [few] { $count } študenti
   *[other] { $count } študentov
    }
rule-schools = { $count ->
    [one] { $count } škola
    [few] { $count } školy
   *[other] { $count } škôl
    }
rule-ask-kind = Čo pravidlo určuje?
rule-kind-only = Smú ísť iba do určitých škôl
rule-kind-never = Nesmú ísť do určitých škôl
rule-ask-school-column = Podľa ktorého stĺpca sa tieto školy určia?
rule-no-schools = Zatiaľ nie sú žiadne školy.
rule-ask-school-value = Ktoré školy, podľa údaja { $column }?
rule-option-same-as = rovnaké ako { $column } študenta
rule-option-also = alebo: { $option }
rule-add = Pridať toto pravidlo
