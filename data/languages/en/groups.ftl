### The Groups tab: the observation groups, their members and their visits to schools.

## Commands

groups-move = Move a student to another group
    .hint = move
    .words = transfer change
groups-swap = Swap the periods of a student's two subjects
    .hint = swap
    .words = exchange order
groups-merge = Merge the group into another
    .hint = merge
    .words = join combine
groups-lock = Lock or unlock the group
    .hint = lock
    .words = keep fix freeze
groups-visit = Send the group to another school
    .hint = visit
    .words = observation host
groups-form-again = Form all groups again, except the locked ones
    .hint = form again
    .words = regroup reset
groups-objective = Choose how the groups are formed
    .words = objective goal method fewest
groups-sizes = Set the group size
    .words = smallest largest minimum maximum

## The list

# $sizes is a range such as 4-6.
groups-title = Groups of { $sizes } students
groups-count = { $groups ->
    [one] { $groups } group
   *[other] { $groups } groups
    }
groups-forming = Forming the groups…
groups-column-group = Group
groups-column-size = Size
groups-students = Students
groups-visits = Visits
# These four describe a group, and stand before the names of its students.
groups-small = small
groups-too-large = too large
groups-clash = clash
groups-locked = locked
groups-filter-all = all groups
groups-filter-first-period = period 1
groups-filter-second-period = period 2
groups-filter-small = small
groups-filter-conflict = in conflict
groups-filter-locked = locked

## Marks, as the help explains them

groups-mark-code = Group A of its subject in period 2. The left and right arrows go between the
    periods.
groups-mark-small = The group has fewer students than the smallest size. This is allowed where it
    cannot be avoided.
groups-mark-clash = A student has two groups in the same period, or is in the wrong group.
groups-mark-locked = The group stays as it is when the groups are formed again.

## Details

groups-note = Note
groups-members = Students in this group
groups-also-in = also in { $group }

## Changing a group by hand

groups-still-forming = The groups are still being formed. Try again in a moment.
groups-is-locked = { $group } is locked. Press { $key } to unlock it.
groups-other-is-locked = The other group of { $name } is locked. Unlock it first.
groups-lock-changed = { $locked ->
    [yes] { $group } is now locked.
   *[no] { $group } is now unlocked.
    }
groups-move-whom = Who is to leave { $group }?
groups-move-where = Which group is { $name } to join?
groups-new-group = A new group in period { $period }
# These three are notes beside a group that students could join.
groups-student-count = { $students ->
    [one] { $students } student
   *[other] { $students } students
    }
groups-would-clash = would clash with the other subject
groups-would-be-too-large = would be too large
groups-moved = { $name } is now in another group.
groups-swap-whom = Whose periods are to be swapped?
groups-swapped = { $name } has swapped periods.
groups-merge-where = Which group is { $group } to be merged into?
groups-nothing-to-merge-with = This subject has no other unlocked group.
groups-merged = { $group } was merged into { $into }.

## Visits

groups-visit-title = Which school is { $group } to visit?
# A note beside a school. $visits is how many groups visit that school in the same period.
groups-visit-instead = { $visits ->
    [one] instead of { $school }; has { $visits } visit
   *[other] instead of { $school }; has { $visits } visits
    }
groups-no-other-host = No other school of the same type can host a visit in this subject.
groups-visit-changed = { $group } now visits { $new } instead of { $old }.

## Forming the groups again

groups-formed-again = The groups were formed again. Only the locked ones were kept.
groups-objective-title = How should the groups be formed?
# Each way has a name and a note, which share a line of 74 columns.
groups-fewest-groups = Fewest groups
groups-fewest-groups-note = and then the fewest small ones
groups-fewest-sets = Fewest sets
groups-fewest-sets-note = the fewest subjects that meet in both periods
groups-halving = Halve each subject pair
groups-halving-note = one half starts with each subject; for comparison
groups-objective-changed = The groups were formed in another way: { $objective }.
groups-sizes-title = Group size
groups-sizes-field = Students in a group
groups-sizes-note = Type the smallest and the largest size, as in 4-6. All unlocked groups are then
    formed again.
groups-bad-sizes = "{ $value }" is not a group size. Type the smallest and the largest size, from 1
    to 100, as in 4-6.
groups-sizes-changed = The group size is now { $sizes }.

## A cohort without students

groups-none = There are no observation groups yet.
# This has one line of 76 columns.
groups-no-students = There are no students to put into groups. Press { $key } to add some.
groups-without-subjects = The students have no subjects, so there are no groups to form.
