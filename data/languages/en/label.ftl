### Short phrases about students, schools and journeys, for table cells, brackets and lists.

## Subjects, supervisors and schools

label-to-be-named = (to be named)
# A substitute subject, and the student's own subject that it replaces.
label-substitute = { $subject } (for { $replaced })
label-school-in-town = { $school } in { $town }

## The entries of a student's list

label-any-in-town = any school in { $town }
label-any-of-type = any school of the type { $kind }
label-any-with-value = any school where { $column } = { $value }
label-any-other = any other school

## Where a school stands for a student

label-choice = choice { $rank }
label-not-chosen = not chosen, but allowed
label-no-choices = no schools chosen
label-not-listed = not among their choices
label-outside-home-town = outside their home town
label-too-far = { $travel } from home, over their limit of { $limit }
label-excluded = ruled out by the student
label-unreachable = cannot be reached
label-against-rule = against the rule: { $rule }
label-repeats-school = earlier placement at this school
label-repeats-kind = earlier placement at such a school

## Whether a school has room for a student

label-closed = closed
label-takes-no-trainees = takes no trainees
label-not-offered = no places in { $subjects }
label-full-in = full in { $subjects }
# The school has reached its limit on trainees in all subjects together.
label-full = school is full
label-has-room = has room
label-minimum = empty, takes at least { $minimum }

## Journeys

label-home-town = home town
label-other-town = other town
