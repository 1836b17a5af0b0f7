### The Students tab, and what several tabs share: lists, a student's details, forms and the map.

## Any list

students-filter = Filter the rows
    .hint = filter
    .words = show only hide select
students-sort = Sort the rows
    .hint = sort
    .words = order alphabetical arrange
students-filter-title = Which rows do you want to see?
students-sort-title = In which order?
# This and the next are parts of a list's title, with commas between them.
students-view-search = search "{ $search }"
students-view-clear = { $key } clears
students-list-position = { $row } of { $count }
students-list-no-match = Nothing matches. Press { $key } to see all rows.
students-details-more = { $key }: more
students-mark-conflict = Part of a conflict. The top line says how many conflicts there are.
students-mark-just-changed = Changed by your last edit.
students-mark-differs = Differs from the accepted plan.

## The map

students-map-title = Map, { $kilometres } km across
students-map-no-coordinates = No map: the locations are not known
students-map-symbols = On the map, in this order: the student's home, their school, their choices,
    other schools open to them, schools that lack their subjects, all other schools, and other
    students' homes. A ring shows how far they can travel.
# The five words of the legend share one line, so keep them short.
students-map-home = home
students-map-school = school
students-map-choice = choice
students-map-open = open
students-map-lacking = lacks a subject

## A student's details

students-subjects-with-priority = { $subjects }; has priority
students-subjects-with-tier = { $subjects }; priority in tier { $tier }
# These labels stand to the left of the text, and take room from it. Keep them short.
students-label-place = Place
students-label-supervisors = Teachers
students-label-groups = Groups
students-label-friends = Friends
students-label-why = Why
# Before the sentence that says what decided between this student and others.
students-label-decision = Plans
# Before the rest of the reason why a student has no place.
students-label-details = Also
students-label-before = Before
students-label-excluded = Not at
students-label-previous = Was at
students-label-rule = Rule
students-label-exempt = Exempt
students-label-home = Home
students-has-withdrawn = { $name } has withdrawn, needs no place and is not counted.
students-reason-after-conflicts = The reason will appear once you have settled the conflicts.
students-reason-pending = Working out why…
students-earlier-school = { $accepted ->
    [yes] At { $school } in the accepted plan.
   *[no] At { $school } in the first plan.
    }
students-no-remedy = There is no school left to ask.
students-choose-remedy = Choose with Left and Right; { $key } tries it.
students-choices-title = Chosen schools, best first
students-no-choices = No schools were chosen, so any school will do.
students-more-choices = and { $count } more
students-open-end = After these, any other school: choices count only as wishes.
students-travel-limit = travels up to { $limit }
students-obstacles-title = At each possible school
students-more-schools = { $count ->
    [one] There is { $count } more school.
   *[other] There are { $count } more schools.
    }
students-held-by = { $count ->
    [one] { $names } has a place there.
   *[other] { $names } have the places.
    }

## The form that adds or edits a student

students-add-title = Add a student
students-edit-title = Edit { $name }
students-field-id = Id
students-field-name = Name
students-field-first-subject = Subject 1
students-field-second-subject = Subject 2
students-field-schools = Chosen schools
students-field-exclude = Excluded schools
students-field-previous = Earlier schools
students-field-home = Home town
students-field-max-travel = Longest journey
students-field-priority = Priority tier
students-field-with = Place with
students-field-email = E-mail
students-add-note = If you leave the id empty, the student is given one.
# The user types "town:", "type:" and "any", so use only words that the import recognises.
students-form-note = List the schools best first, with | between them. Use ids, names, town:NAME,
    type:NAME or any. If you choose none, any school will do.
students-needs-id-or-name = Give the student an id or a name.
students-bad-priority =
    Type the tier of priority as a number, with 1 for the first, or leave it empty.
students-home-has-coordinates = Your lists give this student's home as coordinates, so change it in
    the lists.

## Choosing a supervisor

students-supervisor-title = Supervisor of { $name }
students-supervisor-current = their supervisor now
students-supervisor-load = places taken: { $used } of { $places }
students-supervisor-anybody = { $subject }: anybody
students-supervisor-anybody-note = takes your choice back
students-supervisor-needs-place = This student needs a school before you can choose a supervisor.
students-supervisor-none = The lists name no available teacher for these subjects at that school.

## A subject that is typed into any form

students-subject-unknown = There is no subject "{ $value }" yet.
students-subject-several = It looks like several subjects in one.
students-subject-reserved = A subject cannot be called "{ $value }", because that word stands for a
    school's total.
students-subject-insist = To add it as a new subject, type { $sign } after its name.

## Commands on a student

students-move = Move the student to a school, and pin them there
    .hint = move
    .words = transfer assign place put
students-edit = Edit the student's name, subjects, chosen schools and home
    .hint = edit
    .words = change correct rename address e-mail
students-withdraw = Withdraw the student, or bring them back
    .hint = withdraw
    .words = remove delete drop out cancel
students-priority = Give the student priority, or take it away
    .words = prefer urgent first
students-tier-title = Priority of { $name }
students-tier = tier { $tier }
students-no-priority = no priority

## Moving and swapping

students-move-title = Move and pin { $name } to which school?
students-move-withdrawn = This student has withdrawn. Press { $key } to bring them back first.
students-move-no-schools = There are no schools yet. Add one on the Schools tab.
students-move-here = here now
students-move-lacks-places = This school cannot take the student now. If you choose it, there will
    be a conflict until it has the places.
# The three notes stand beside the name of a full school, in about 30 columns.
students-full-leaves-note = { $count ->
    [one] full: { $names } has to leave
   *[other] full: { $names } have to leave
    }
students-full-holders-note = full: { $names }
students-full-pinned-note = full, pinned: { $names }
# One of the next three messages follows this one. Together they have two lines.
students-full-subjects = Full: { $subjects }.
students-full-leaves = { $count ->
    [one] { $names } would have to leave this school, and may be left without a place.
   *[other] { $names } would have to leave this school, and may be left without places.
    }
students-full-holders = { $count ->
    [one] { $names } has a place there, and may have to leave.
   *[other] { $names } have the places. The new plan decides who makes room.
    }
students-full-pinned = { $count ->
    [one] { $names } is pinned there, and cannot leave until you unpin them.
   *[other] { $names } are pinned there, and cannot leave until you unpin them.
    }
students-swap-title = With whom should { $name } swap schools?
students-swap-fits = suits both
students-swap-off-list = not among { $name }'s choices
students-swap-no-place = This student has no school to swap.
students-swap-nobody = Nobody has a place at another school, so there is nobody to swap with.

## The Students tab

students-empty = There are no students yet. Press { $add } to add one, or enter them in your lists
    and press { $reload } to read the lists again.
students-add = Add a student
    .words = new create enter late trainee
students-pin = Pin the student to their school, or unpin them
    .hint = pin
    .words = fix lock keep release
students-choose-supervisor = Choose the student's supervisor, and pin the student
    .words = teacher mentor appoint
students-swap = Swap schools with another student, and pin both
    .hint = swap
    .words = exchange trade switch

## Its table, where every word takes room from the names

students-column-subjects = Subjects
students-column-school = School
students-column-town = Town
students-column-choice = Choice
students-column-travel = Travel
students-column-groups = Groups
students-column-notes = Notes
students-school-withdrawn = (withdrawn)
students-school-none = unplaced
students-choice-any = any
students-choice-off = off
students-note-pinned = pinned
students-note-priority = priority
students-note-substitute = substitute
students-mark-choice = 1 is the student's first choice. "any" means that the school counts as any
    other school, and "off" that the student's list does not allow it.
students-mark-groups = The period and letter of the observation group in each subject.
students-mark-substitute = The student teaches a substitute for one of their subjects.
students-mark-travel = The journey from home: minutes from your own table, or kilometres in a
    straight line.

## Its filters and orders, which also appear in the table's title

students-filter-all = all
students-filter-unplaced = unplaced
students-filter-placed = placed
students-filter-changed = changed
students-filter-in-conflict = in conflict
students-filter-pinned = pinned
students-filter-priority = with priority
students-filter-apart = apart from a friend
students-filter-withdrawn = withdrawn
students-sort-as-listed = as listed
students-sort-by-name = by name
students-sort-by-surname = by surname
students-sort-by-subjects = by subjects
students-sort-by-school = by school
students-sort-worst-choice-first = worst choice first
students-sort-longest-journey-first = longest journey first
