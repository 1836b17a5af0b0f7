### Selectors, and the office's own rules about who may go to which schools.

## The standard columns, as they are called within a sentence

rule-column-id = id
rule-column-school-name = name
rule-column-type = type
rule-column-town = town
rule-column-teacher = teacher
rule-column-subject = subject
rule-column-student-name = name
rule-column-first-subject = first subject
rule-column-second-subject = second subject
rule-column-home = home town
rule-column-priority = priority

## A rule in words. These phrases stand after a colon, or in quotation marks.

rule-equals = { $column } = { $value }
rule-is-blank = { $column } is blank
rule-same-as = { $column } = the student's { $other }
rule-only = only schools where { $only }
rule-never = no schools where { $never }
rule-only-and-never = only schools where { $only }, and none where { $never }
rule-for = if { $who }, { $schools }
rule-sentence = Rule: { $rule }.
rule-exceptions = Exempt from it: { $students }.

## Warnings about a rule

rule-no-student = No student meets the condition "{ $condition }".
rule-no-school = In the column "{ $column }", no school has this: { $values }.
rule-map-values =
    If the lists use different words, say on the Lists tab what the column's values mean.
rule-unclear-answers =
    In the column "{ $column }", this counts as neither yes nor no: { $values }. You can say on the
    Lists tab what it means.
rule-teachers-differ =
    The teachers of one school differ in the column "{ $column }": { $schools }. The school matches
    if any of them does, whoever supervises the student.
rule-blank-schools = { $count ->
    [one] The column "{ $column }" is blank for 1 school, so it matches nothing: { $schools }.
   *[other] The column "{ $column }" is blank for { $count } schools, so they match nothing: { $schools }.
    }
rule-blank-students = { $count ->
    [one] The column "{ $column }" is blank for 1 student, so the rule does not apply: { $students }.
   *[other] The column "{ $column }" is blank for { $count } students, so the rule does not apply to them: { $students }.
    }

## Building a rule on the screen

rule-ask-who = New rule: whom is it for?
rule-ask-who-note =
    To compare a school with each student's own cell, such as their type of school, choose every
    student.
rule-everyone = Every student
rule-by-column = Some, by { $column }
rule-ask-student-value = Which students, by { $column }?
rule-blank-cell = (blank)
rule-students = { $count ->
    [one] { $count } student
   *[other] { $count } students
    }
rule-schools = { $count ->
    [one] { $count } school
   *[other] { $count } schools
    }
rule-ask-kind = What does the rule say?
rule-kind-only = They may go only to certain schools
rule-kind-never = They may never go to certain schools
rule-ask-school-column = Which column tells those schools apart?
rule-no-schools = There are no schools yet.
rule-ask-school-value = Which schools, by { $column }?
rule-option-same-as = the same as the student's { $column }
rule-option-also = or: { $option }
rule-add = Add this rule
