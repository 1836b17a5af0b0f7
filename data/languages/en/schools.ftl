### The Schools tab: the grid of places by school and subject, its details and its forms.

## Commands

schools-one-more = Add one place
    .hint = more
    .words = more increase capacity
schools-one-fewer = Remove one place
    .hint = fewer
    .words = fewer reduce capacity
schools-set-places = Set the number of places, or the school's limit
    .hint = set
    .words = capacity cap total maximum
schools-close = Close or reopen the school
    .hint = close
    .words = remove delete cancel drop out
schools-set-minimum = Set the school's minimum
    .words = tandem fewest alone
schools-toggle-visits = Stop or allow visits to the school or its town
    .words = observation groups exclude
schools-add = Add a school
    .words = new create

## The grid

schools-id = Id
schools-school = School
schools-town = Town
schools-total = Total
schools-closed = (closed) { $name }
schools-gone = (not in the lists) { $name }
schools-more-subjects = { $count ->
    [one] { $count } more subject
   *[other] { $count } more subjects
    }
# The four entries of the legend have 38 columns together.
schools-legend-free = free
schools-legend-full = full
schools-legend-short = one more would help
schools-legend-conflict = conflict
# This has one line of 76 columns.
schools-none = There are no schools yet. Press { $key } to add one.
schools-filter-all = all schools
schools-filter-with-students = with students
schools-filter-free = with free places
schools-filter-worth-phoning = worth phoning
schools-filter-conflict = in conflict
schools-sort-listed = as in the lists
schools-sort-name = by name
schools-sort-town = by town
schools-sort-students = most students first
schools-sort-free = most free places first

## Marks, as the help explains them

schools-mark-free = One of three places is used. The numbers are green while a place is free.
schools-mark-full = No place is free.
schools-mark-conflict = There are more students than places, or there is another conflict.
schools-mark-none = The school has no places in this subject.
schools-mark-differs = The number of places differs from that in the accepted plan.
schools-mark-total = The number of trainees at the school, and its limit if it has one.
schools-column-minimum = Min.
schools-mark-minimum = The school takes nobody, or at least this many trainees.

## Details

schools-places = Places
schools-used = { $used } of { $places } used.
schools-used-without-limit = { $used } used. The school has no overall limit.
schools-teachers-busy = The teachers are busy with another subject.
schools-places-before = { $places ->
    [one] There was { $places } place before.
   *[other] There were { $places } places before.
    }
schools-no-limit-before = There was no limit before.
schools-holders = Students
# The label of the students who are no longer at this school.
schools-leavers = Have left
schools-now-at = { $name } (now at { $school })
schools-now-unplaced = { $name } (now without a place)
schools-one-more-helps = With one more place here, one more student could be placed.
schools-refused = The school has said no to extra places.
schools-contact = Contact
schools-about = About the school
schools-type = Type
schools-visits = Visits
schools-takes-no-visits = No groups are sent here.
schools-teacher = Teacher
schools-teacher-absent = absent
schools-place-count = { $places ->
    [one] { $places } place
   *[other] { $places } places
    }
schools-trainees = Trainees at this school

## Changing places

schools-is-closed = The school is closed. Press { $key } to reopen it.
schools-has-no-limit = The school has no overall limit. Press { $key } to set one.
schools-no-places-to-remove = There are no places here to remove.
schools-which-teacher = { $more ->
    [yes] Which teacher takes one more student?
   *[no] Which teacher takes one student fewer?
    }
schools-no-student = no student
schools-field-limit = Most trainees
schools-limit-note = Leave this empty if the school has no overall limit.
schools-minimum = Minimum
schools-minimum-note =
    The school takes nobody, or at least this many. 1 means no minimum. If you leave it empty, the
    minimum in the settings applies.
schools-takes-at-least = It takes nobody, or at least { $minimum }.
schools-minimum-unreachable = Its places are enough for at most { $most }.

## Observation visits

schools-visits-title = Observation visits
schools-visits-at-school = { $allow ->
    [yes] Allow visits to { $school } again
   *[no] Send no groups to { $school }
    }
schools-visits-in-town = { $allow ->
    [yes] Allow visits to schools in { $town } again
   *[no] Send no groups to any school in { $town }
    }

## Adding a school

schools-name = Name
schools-add-note = An id or a name is enough. Afterwards, press { $key } to give the school
    its subjects and places.
schools-needs-name = Give the school an id or a name.
schools-already-exists = There is already a school "{ $value }". Give this one another id.

## Adding a subject

schools-add-subject = Add a subject to the school
    .words = new create places column
schools-no-subjects = There are no subjects yet. Press { $key } to add one, with its places.
schools-add-subject-title = Add a subject at { $school }
schools-field-subject = Subject
schools-add-subject-note = Under "Places", type how many students the school takes in this subject.
    An empty field means one place.
schools-subject-needs-name = Type the name of the subject.
schools-has-subject = This school already has places in { $subject }. Change their number in the
    subject's column.
