### What an edit does, and why one cannot be made. These share the status line, so keep them short.

## Schools

edit-places = { $places ->
    [one] { $school } has { $places } place in { $subject }.
   *[other] { $school } has { $places } places in { $subject }.
    }
edit-places-changed = { $places ->
    [one] { $school } has { $places } place in { $subject } (was { $was }).
   *[other] { $school } has { $places } places in { $subject } (was { $was }).
    }
edit-total = { $school } takes at most { $total } in all.
# $was is a number, or the message edit-no-limit.
edit-total-changed = { $school } takes at most { $total } in all (was { $was }).
edit-no-total = { $school } has no overall limit.
edit-no-total-changed = { $school } has no overall limit (was { $was }).
edit-no-limit = no limit
edit-minimum = { $school } takes nobody, or at least { $minimum }.
edit-no-minimum = { $school } has no minimum.
edit-default-minimum = { $school } has no minimum of its own.
edit-close = { $closed ->
    [yes] { $school } is closed.
   *[no] { $school } is open again.
    }
edit-add-school = School { $school } is added.
edit-school-visits = { $allowed ->
    [yes] { $school } gets visits again.
   *[no] { $school } gets no visits.
    }
edit-town-visits = { $allowed ->
    [yes] Schools in { $town } get visits again.
   *[no] Schools in { $town } get no visits.
    }

## Students

edit-add-student = { $student } is added, with { $subjects }.
edit-student = Student { $id } is now { $name }, with { $subjects }.
edit-add-student-without-subjects = { $student } is added.
edit-student-name = Student { $id } is now { $name }.
edit-any-school = { $student } accepts any school.
edit-any-school-except = { $student } accepts any school except { $excluded }.
edit-choices = { $student } accepts { $schools }.
edit-choices-except = { $student } accepts { $schools }, except { $excluded }.
# These three are items in a list of schools.
edit-choice-town = schools in { $town }
edit-choice-type = schools of type { $kind }
edit-choice-column = schools where { $column } = { $value }
edit-choice-any = any school
edit-no-previous = { $student } has had no earlier placement.
edit-previous = { $student } has already been at { $schools }.
edit-no-home = { $student } has no home town.
edit-home = { $student } lives in { $home }.
edit-no-travel-limit = { $student } has no travel limit of their own.
edit-travel-limit = { $student } travels up to { $limit }.
edit-withdraw = { $withdrawn ->
    [yes] { $student } is withdrawn.
   *[no] { $student } is back.
    }
edit-priority = { $priority ->
    [yes] { $student } has priority.
   *[no] { $student } has no priority.
    }
edit-tier = { $student } has priority in tier { $tier }.
edit-friends = { $student } asks to be placed with { $friends }.
edit-no-friends = { $student } does not ask to be placed with anybody.
edit-pin = { $student } is pinned to { $school }.
edit-unpin = { $student } is no longer pinned.
edit-supervisor = { $teacher } supervises { $student } in { $subject }.
edit-any-supervisor = { $student } may have any supervisor in { $subject }.
# $column is the header of one of the user's own columns.
edit-own-value = { $student } now has "{ $value }" under { $column }.
edit-no-own-value = { $student } now has nothing under { $column }.

## Teachers

# This stands for $teacher, at the start of a sentence, where the lists give no name.
edit-unnamed-teacher = An unnamed teacher
edit-add-teacher = { $teacher } ({ $school }) is added.
edit-teacher-absent = { $absent ->
    [yes] { $teacher } ({ $school }) is absent.
   *[no] { $teacher } ({ $school }) is back.
    }
edit-teacher-replaced = { $teacher } ({ $school }) is replaced by { $successor }.
edit-teacher-places = { $places ->
    [one] { $teacher } ({ $school }) has { $places } place in { $subjects }.
   *[other] { $teacher } ({ $school }) has { $places } places in { $subjects }.
    }
edit-teacher-places-changed = { $places ->
    [one] { $teacher } has { $places } place in { $subjects } (was { $was }) at { $school }.
   *[other] { $teacher } has { $places } places in { $subjects } (was { $was }) at { $school }.
    }
edit-teacher-total = { $teacher } ({ $school }) takes at most { $total } in all.
edit-teacher-no-total = { $teacher } ({ $school }) has no overall limit.

## Settings

edit-substitution = { $on ->
    [yes] Substitute subjects are allowed.
   *[no] Substitute subjects are not allowed.
    }
edit-setting = "{ $setting }" is set to "{ $value }".
edit-rule = { $on ->
    [yes] New rule: { $rule }.
   *[no] Rule removed: { $rule }.
    }
edit-exception = { $exempt ->
    [yes] { $student } is exempt from the rule "{ $rule }".
   *[no] { $student } is no longer exempt from the rule "{ $rule }".
    }
edit-setting-cleared = The setting "{ $setting }" is cleared.

## Why an edit cannot be made

edit-unknown-school = School { $id } is not in the lists.
edit-unknown-column = The lists have no own column "{ $column }".
edit-unknown-student = Student { $id } is not in the lists.
edit-unknown-teacher = Teacher { $name } is not in the lists.
edit-school-exists = There is already a school { $id }.
edit-student-exists = There is already a student { $id }.
edit-teacher-exists = The school already has a teacher called { $name }.
edit-teacher-needs-subject = A teacher needs at least one subject.
edit-student-needs-subjects = A student needs one subject, or two different ones.
edit-without-subjects =
    These students have no subjects, so only each school's total counts. To plan by subjects and
    teachers, add the subjects to your lists.
# A sentence follows that says what the lists lack.
edit-limit-needs-journey = The limit on travel cannot be checked.
