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
rule-never = nie školy, kde { $never }
rule-only-and-never = iba školy, kde { $only }, a nie tie, kde { $never }
rule-for = ak { $who }, { $schools }
