### Selectors, and the office's own rules about who may go to which schools.

## The standard columns, as they are called within a sentence

rule-column-id = ID
rule-column-school-name = názov
rule-column-type = typ
rule-column-town = obec
rule-column-teacher = učiteľ
rule-column-subject = predmet
