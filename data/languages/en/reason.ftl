### Why a student has no place, or is not at a higher choice. These are read aloud to students.

## No school could take the student, even if it were empty

reason-no-school-open = No school is open to { $name }.
reason-widen-list = Add more schools to their choices, or add a new school.
reason-no-school-with-places = No school that is open to { $name } takes any trainees.
# $is_barred says that the office's rules also limit the schools. $count counts the subjects.
reason-no-school-for-subjects =
    { $is_barred ->
        [yes] No school that is open to { $name }
       *[no] No school that { $name } accepts
    } can take a student of { $count ->
        [one] { $subjects }.
       *[other] both { $subjects }.
    }
# Each of the $schools is followed by the rule, in brackets.
reason-barred-schools = { $count ->
    [one] This school would be suitable, but the rules do not allow it: { $schools }.
   *[other] These schools would be suitable, but the rules do not allow them: { $schools }.
    }
reason-office-rule = { $count ->
    [one] The rule "{ $rule }" keeps { $name } from a suitable school: { $schools }.
   *[other] The rule "{ $rule }" keeps { $name } from { $count } suitable schools: { $schools }.
    }
reason-school-takes-no-trainees = { $school } offers { $offered }, but takes no trainees.
reason-school-has-no-places = { $school } takes no trainees.
reason-school-has-one-teacher =
    At { $school } one teacher takes both subjects, and has only one place.
reason-school-lacks-subject = { $school } has no places in { $lacking }.
reason-school-lacks-other-subject =
    { $school } offers { $offered }, but has no places in { $lacking }.

## Other students have the places

reason-not-worked-out = There was not enough time to work out why { $name } has no place.
reason-pins = { $count ->
    [one] There would be room for { $name } if this student were not pinned: { $pins }.
   *[other] There would be room for { $name } if these students were not pinned: { $pins }.
    }
# One entry of the list $pins above.
reason-pin = { $student } at { $school }
reason-unused-place = { $school } has room for { $name }, but this plan does not use it. Plan again.
# A shortage has at least two students. $kinds counts the $subjects: there are several if they can
# stand in for each other. $school is the school's name if $schools is 1.
reason-shortage =
    { $kinds ->
        [one] { $subjects } is
       *[other] { $subjects } together are
    } { $missing ->
        [one] { $missing } place short:
       *[other] { $missing } places short:
    } { $students } students need { $kinds ->
        [one] it,
       *[other] one of them,
    } and { $schools ->
        [one] the only school that could take them, { $school }, offers { $places }.
       *[other] the { $schools } schools that could take them offer { $places }.
    }
# The schools' limits on trainees in all subjects together are too low.
reason-shortage-in-total =
    { $schools ->
        [one] { $school } is
       *[other] The schools are
    } { $missing ->
        [one] { $missing } place short:
       *[other] { $missing } places short:
    } { $students } students can go only { $schools ->
        [one] there, and it takes { $places } in total.
       *[other] to the same { $schools } schools, which take { $places } in total.
    }
reason-needs-substitute = { $name } needs one of these places for a substitute subject.
reason-combination =
    Counted one subject at a time, there would be a place for { $name }. But a student does the
    whole practice at one school, and no suitable school has room for that.
# Each of the $schools is followed by what is full there, in brackets.
reason-full-schools = { $count ->
    [one] The only suitable school is { $schools }.
   *[other] The suitable schools are { $schools }.
    }
reason-shared-teachers =
    Some teachers there take more than one subject, so one subject can use up the places of another.
reason-held-by = { $count ->
    [one] The place that is needed is held by { $holders }.
   *[other] Those places are held by { $holders }.
    }
reason-swap =
    Without an extra place, { $name } could go to { $school } if { $displaced } { $count ->
        [one] gave up their place there.
       *[other] gave up their places there.
    }
reason-minimum-few-students = { $school } takes at least { $minimum }, and only { $count ->
    [one] { $count } student can go there.
   *[other] { $count } students can go there.
    }
reason-minimum-few-places =
    { $school } takes at least { $minimum }, but its places are enough for at most { $most }.
reason-minimum-nobody-else =
    { $school } has room for { $name }, but takes at least { $minimum }, and this plan sends nobody
    else there.
reason-more-minimums = { $count ->
    [one] { $count } more school has room, but does not reach its minimum.
   *[other] { $count } more schools have room, but do not reach their minimums.
    }
reason-other-full-schools = { $count ->
    [one] The only other suitable school is { $schools }.
   *[other] The other suitable schools are { $schools }.
    }

## Why the plan as a whole cannot place more

reason-students-without-school = { $count ->
    [one] No school that is open to { $students } has places for this student's subjects.
   *[other] No school that is open to { $students } has places for their subjects.
    }
reason-limit-not-worked-out = The search did not work out why more students cannot be placed.
reason-combinations =
    Counted one subject at a time, there are enough places. But each student does the whole practice
    at one { $has_pins ->
        [yes] school and the pins must be kept,
       *[no] school,
    } and then the places do not suffice.
reason-combinations-and-minimums =
    Counted one subject at a time, there are enough places. But each student does the whole practice
    at one school, and the schools' minimums and any pins must be kept. Then the places do not
    suffice.
reason-empty-for-minimums = { $count ->
    [one] { $schools } has room for an unplaced student, but does not reach its minimum.
   *[other] { $schools } have room for unplaced students, but do not reach their minimums.
    }

## Where a placed student is

# $details has the school's rank on the student's list, and the journey.
reason-placed-at =
    { $name } is { $is_pinned ->
        [yes] pinned to
       *[no] placed at
    } { $school } ({ $details }){ $has_subjects ->
        [yes] {" "}and teaches { $taught }.
       *[no] {"."}
    }
reason-more-higher-choices = { $count ->
    [one] { $count } more school is higher on the list.
   *[other] { $count } more schools are higher on the list.
    }

## Why not at a higher choice: the question, and the answers that can follow it

reason-why-not = Why not { $school }?
reason-choice-closed = It is closed.
reason-choice-takes-no-trainees = It takes no trainees.
reason-choice-not-offered =
    It does not offer the { $count ->
        [one] subject { $subjects }.
       *[other] subjects { $subjects }.
    }
reason-choice-full-in =
    It is full in { $count ->
        [one] { $subjects }.
       *[other] both { $subjects }.
    }
reason-choice-full = It takes no more trainees.
reason-choice-minimum =
    It has room, but takes at least { $minimum }, and this plan sends nobody else there.
reason-choice-needed-for-minimum = It has room, but { $school } would then fall below its minimum.
reason-choice-pinned-elsewhere = It has room, but the student is pinned to another school.
reason-choice-needs-substitute = It has room, but only with a substitute subject.
reason-choice-would-leave-friend =
    It has room, but going there would separate the student from a friend.
reason-choice-would-be-move = It has room, but going there would be a move from the earlier plan.
reason-choice-against-goals = It has room, but the goals prefer this plan.
reason-choice-not-proven = It has room, and this plan is not proven to be the best on every goal.

## Friends of a placed student

reason-friends-there = { $count ->
    [one] { $names } goes there too.
   *[other] { $names } go there too.
    }
reason-friend-elsewhere = Why not with { $name }, who goes to { $school }?
reason-friend-unplaced = Why not with { $name }, who has no place?
reason-friends-no-common-school = { $has_pin ->
    [yes] A pin leaves no school that suits both.
   *[no] No school that is open to both has places in the subjects of each.
    }
reason-friends-no-room-for-both =
    Even when empty, no school that suits both has places for the two at once: { $schools }.
reason-friends-possible = Suitable for both: { $schools }.
reason-friends-goal-off = The goal "{ $goal }" is switched off.
reason-friends-not-proven = It is not proven that this plan keeps the most friends together.
reason-friends-cost = No plan has them together without { $has_other_pairs ->
    [yes] separating other friends, or doing worse
   *[no] doing worse
    } on a more important goal ({ $goals }).
