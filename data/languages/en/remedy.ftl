### What would give a student a place. These are read aloud to students and head teachers.

## What the officer has to do

remedy-accept-school = Ask { $name } to accept { $school }, which has room now.
remedy-accept-excluded-school =
    Ask { $name } to accept { $school }, which has room now, although they have ruled it out.
remedy-repeat-school =
    Send { $name } to { $school }, which has room now, although it repeats an earlier placement.
remedy-leave-home-town = Ask { $name } to travel outside their home town.
# Both arguments are distances or times with their unit, such as "12 km".
remedy-travel-further = Ask { $name } to travel { $further } further, { $total } in all.
remedy-allow-substitution = Allow substitute subjects.
remedy-exception = Exempt { $name } from the rule "{ $rule }".
remedy-unpin = { $count ->
    [one] Remove the pin of { $students }.
   *[other] Remove the pins of { $students }.
    }
remedy-no-extra-place = No extra place is needed.
# $requests is a list of the phrases in the next section.
remedy-ask-school = Ask { $school } for { $requests }.
remedy-lower-minimum = Ask { $school } to take { $count }, although its minimum is { $minimum }.

## What a school is asked for, within the sentence above

remedy-ask-total = { $count ->
    [one] { $count } more trainee in total
   *[other] { $count } more trainees in total
    }
remedy-ask-places = { $count ->
    [one] { $count } more { $subject } place
   *[other] { $count } more { $subject } places
    }
# $teacher is the name, followed by a contact if there is one.
remedy-ask-teacher = { $count ->
    [one] { $count } more { $subject } place (with { $teacher })
   *[other] { $count } more { $subject } places (with { $teacher })
    }
remedy-ask-new-supervisor = { $count ->
    [one] a new { $subject } supervisor for { $count } student
   *[other] a new { $subject } supervisor for { $count } students
    }

## The same requests by themselves, in a narrow column. The subject must come early.

remedy-call-total = { $count ->
    [one] { $count } more trainee in total
   *[other] { $count } more trainees in total
    }
remedy-call-minimum = minimum { $count } instead of { $minimum }
remedy-call-places = { $count ->
    [one] { $count } more { $subject } place
   *[other] { $count } more { $subject } places
    }
remedy-call-teacher = { $count ->
    [one] { $count } more { $subject } place (with { $teacher })
   *[other] { $count } more { $subject } places (with { $teacher })
    }
remedy-call-new-supervisor = { $count ->
    [one] a new { $subject } supervisor for { $count } student
   *[other] a new { $subject } supervisor for { $count } students
    }

## What follows, step by step

remedy-other-moves = { $student } then moves to { $school }.
remedy-other-is-placed = { $student } then gets a place too, at { $school }.
remedy-other-changes-subjects = { $student } then stays at the same school, but teaches { $taught }.
# This follows a move, and links it to the next one. $count counts the $subjects.
remedy-frees-subject =
    This frees { $count ->
        [one] a place in { $subjects }
       *[other] places in { $subjects }
    } at { $school } for { $name }.
remedy-frees-room = This makes room at { $school } for { $name }.
# The extra place is in another subject than the one that the student lacks, at the same school.
remedy-frees-teacher =
    Teachers at { $school } share their places between subjects, so this also makes room in
    { $subjects } for { $name }.
remedy-already-free = { $count ->
    [one] A place in { $subjects } is already free there.
   *[other] Places in { $subjects } are already free there.
    }
remedy-goes-to = Then { $name } goes to { $school }.
remedy-goes-there = Then { $name } goes there.
# This follows a sentence about the student and the school, if a subject is a substitute.
remedy-teaches = The practice there would be in { $taught }.
remedy-reaches-minimum = { $school } then reaches its minimum of { $minimum }.
remedy-more-moves = { $count ->
    [one] { $count } more student has to change school or subjects.
   *[other] { $count } more students have to change school or subjects.
    }
remedy-handovers = { $count ->
    [one] { $students } gets another supervisor.
   *[other] { $students } get another supervisor.
    }
remedy-nobody-moves = Nobody else moves.

## The search for remedies

remedy-search-incomplete = The search was not finished, so there may be other and simpler remedies.
