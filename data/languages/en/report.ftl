### The tables that are printed and exported, and the office's report.
###
### Programs read the English CSV files, so the English titles, headers and fixed values stay as is.

## Titles of tables. Each also names a sheet: at most 31 characters, and none of : \ / ? * [ ]

report-table-summary = Summary
report-table-students = Students
report-table-schools = Schools
report-table-groups = Groups
report-table-unplaced = Unplaced
report-table-free-places = Free places
report-table-subjects = Subjects
report-table-changes = Changes
# The sheet is read back by this name, so it must be one that the import recognises.
report-table-plan = Plan
report-table-draw = Draw
report-table-statement = Statement
report-table-to-tell = To tell

## Headers: students and schools

report-column-id = Id
report-column-name = Name
# The subjects that a student studies.
report-column-studied = Subjects
report-column-status = Status
report-column-school-id = School id
report-column-school = School
report-column-school-type = Type
report-column-town = Town
# The school's position among the student's choices.
report-column-choice = Choice
report-column-teaches = Teaches
report-column-supervisors = Supervisors
report-column-home = Home
report-column-travel-minutes = Travel, minutes
report-column-travel-kilometres = Travel, straight km
report-column-travel-towns = Travel out of town
report-column-previous = Previous
report-column-student-id = Student id
report-column-student = Student

## Headers: observation groups

report-column-group = Group
report-column-subject = Subject
report-column-period = Period
report-column-size = Size
report-column-students = Students
report-column-visits = Visits
report-column-note = Note

## Headers: the unplaced and the draw

report-column-reason = Reason
report-column-why = Why
report-column-what-to-do = What to do
report-column-decided-by = Decided by
report-column-draw-number = Number
# The number that the office gave the student in its own list.
report-column-own-number = Own number
report-column-priority = Priority
report-column-result = Result
report-column-seed = Seed
report-column-had-place = Had a place, which comes first
report-column-why-not-in-turn = Why not placed in turn

## Headers: places

report-column-places = Places
report-column-used = Used
report-column-free = Free
report-column-free-in-total = Free in total
report-column-minimum = Minimum
report-column-unplaced = Unplaced
report-column-places-used = Places used

## Headers: changes, and whom to tell of them

report-column-change = Change
report-column-before = Before
report-column-now = Now
report-column-who = Who
# The name of a student, a school or a teacher.
report-column-recipient = Name
report-column-email = E-mail
report-column-what-has-changed = What has changed

## Headers: the pay statement

report-column-teacher = Teacher
# The subjects in which a teacher supervises.
report-column-supervised = Subjects
report-column-supervisions = Supervisions
report-column-hours = Hours
report-column-rate = Rate
report-column-amount = Amount

## Headers: the summary, and the warning on a draft

report-column-summary = Summary
report-column-caution = Caution

## Fixed values: whether a student has a place

report-status-placed = placed
report-status-pinned = pinned
report-status-unplaced = unplaced
report-status-withdrawn = withdrawn
report-yes = yes

## Fixed values: what has changed for a student. The screen shows these in a narrow column.

report-change-now-placed = now placed
report-change-lost-place = lost place
report-change-moved = moved
report-change-subjects = subjects
report-change-supervisor = supervisor
# This stands where the name of a school would.
report-no-place = no place

## Fixed values: why a student has no place. English shows the codes that the JSON has.

# The codes are no-school, pins and competition.
report-reason = { $code }
report-decided-by-count = count
report-decided-by-priority = priority
report-decided-by-moves = moves
report-decided-by-draw = draw
report-decided-by-substitutions = substitutions
report-decided-by-together = together
report-decided-by-ranks = ranks
report-decided-by-travel = travel
report-decided-by-load = load
report-decided-by-lottery = lottery

## Fixed values: the warning on every document. The English one is also in plan.csv.

report-caution-draft = DRAFT, not accepted
report-caution-conflicts = { $count ->
    [one] HAS { $count } CONFLICT
   *[other] HAS { $count } CONFLICTS
    }

## Text in the cells of a table

# A further remedy for the same student.
report-or-remedy = Or: { $remedy }
report-group-small = This group is small: { $why }

## The summary

# This replaces the usual headline if the plan breaks a rule.
report-placed = Placed { $placed }/{ $students }
report-no-substitution = Substitute subjects are switched off, so students teach only their own.
report-conflict = Conflict: { $conflict }
report-letters-sent = Letters were last sent on { $date }. { $count ->
    [0] None of them has changed since.
    [one] { $count } letter would now be different.
   *[other] { $count } letters would now be different.
    }
report-written-on = Written on { $date }.
# The month and the day have two digits.
report-date = { $year }-{ $month }-{ $day }

## The printable report

report-title = Placement: { $name }
report-contents = Contents
report-demand = Students and places in each subject
report-school-pages = A page for each school
report-legend-placed = placed
report-legend-unplaced = unplaced
report-legend-places = places
report-chart-students = { $count ->
    [one] { $count } student
   *[other] { $count } students
    }
report-chart-unplaced = { $count } unplaced
report-chart-places = { $count ->
    [one] { $count } place
   *[other] { $count } places
    }
report-school-trainees = Trainees teaching at your school
report-school-visitors = Groups coming to observe
