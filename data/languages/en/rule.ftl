### Selectors, and the office's own rules about who may go to which schools.

## The standard columns, as they are called within a sentence

rule-column-id = id
rule-column-school-name = name
rule-column-type = type
rule-column-town = town
rule-column-teacher = teacher
rule-column-subject = subject
