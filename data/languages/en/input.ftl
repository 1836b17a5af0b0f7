### Faults and warnings about what the lists hold, and the names of their tables and columns.

## The tables. The importer must recognise each of these as the name of a file or a sheet.

input-table-students = Students
input-table-schools = Schools
input-table-substitutions = Substitutions
input-table-teachers = Teachers
input-table-choices = Choices
input-table-aliases = Aliases
input-table-settings = Settings
input-table-locations = Locations
input-table-travel = Travel
input-table-rules = Rules
input-table-plan = Plan

## Where a fault or a warning is. These stand before the message, separated by commas.

# This stands in place of a file when no single file is at fault.
input-whole-lists = the lists
input-line = line { $line }
input-column = column { $column }

## Sentences that follow a fault or a warning

input-likewise = { $count ->
    [one] The same applies to line { $lines }.
   *[other] The same applies to lines { $lines }.
    }
# The count is at least 9.
input-likewise-many = The same applies to { $count } more rows, starting with lines { $lines }.
input-more-problems = { $count ->
    [one] One more problem is not shown. Correct those above first.
   *[other] { $count } more problems are not shown. Correct those above first.
    }
input-row-skipped = The row is skipped.

## Journeys

input-journey-under-limit = A limit on travel cannot be checked without this journey.
input-journey-counts-as-longest = Until this is put right, the journey counts as longer than any
    known one.
input-home-of = { $name } lives there.
# A sentence about what is missing follows.
input-journey-unknown = A journey cannot be worked out.
input-ambiguous-town = Several towns are called "{ $town }": { $towns }. Choose one on the Lists
    tab, or write it in the lists as it is written here.
input-limit-without-home = { $count ->
    [one] The limit on travel has no effect for 1 student who has no home town.
   *[other] The limit on travel has no effect for { $count } students who have no home town.
    }
input-limit-without-distances = A limit on travel above 0 rules out no school, because no distances
    are known. Add coordinates, or a table named Locations or Travel.
input-far-coordinates = The coordinates of { $ids } are more than { $kilometres } km from most
    schools. Are the latitude and the longitude swapped, or 0?
input-travel-without-towns = This row needs a start and a destination, so it is skipped.
input-not-minutes = "{ $value }" is not a number of minutes, so the journey is skipped.
input-minutes-rounded = "{ $value }" is rounded to { $rounded }. All journeys are rounded to whole
    minutes.
input-minutes-differ = "{ $value }" differs from an earlier row for the same journey, and the
    earlier one counts.
input-travel-matches-nothing =
    No journey in this table leads from a student or their home town to a school or its town, so it
    has no effect. Check that it spells the ids and towns as the other lists do.
input-travel-lacks-students =
    This table has no journeys for { $students }. Their travel is not counted.
input-limit-read-as-minutes = "{ $value }" is read as minutes, because the table Travel gives the
    journeys in minutes.
input-limit-read-as-kilometres = "{ $value }" is read as kilometres, because there is no table
    Travel with minutes.

## The headers of the columns. The importer must recognise each, because messages tell the user to
## write it. The English ones are the names that --column takes.

input-header-student = student
input-header-id = id
input-header-student-name = name
input-header-name = name
input-header-first-name = firstname
input-header-surname = surname
input-header-subjects = subjects
input-header-subject = subject
input-header-first-subject = subject1
input-header-second-subject = subject2
input-header-schools = schools
input-header-choice = choice{ $rank }
# This one is only shown. Such a column has a school in its header.
input-header-school-rank = school-rank
input-header-rank = rank
input-header-exclude = exclude
input-header-previous = previous
input-header-pin = pin
input-header-priority = priority
input-header-with = with
input-header-withdrawn = withdrawn
input-header-type = type
input-header-town = town
input-header-total = total
input-header-minimum = minimum
input-header-teacher = teacher
input-header-places = places
input-header-substitute = substitute
input-header-school = school
input-header-teacher-total = teacher_total
input-header-first-supervisor = supervisor1
input-header-second-supervisor = supervisor2
input-header-held = held
input-header-setting = setting
input-header-text = text
input-header-value = value
input-header-means = means
input-header-column = column
input-header-home = home
input-header-lat = lat
input-header-lon = lon
input-header-coordinates = coordinates
input-header-max-travel = max_travel
input-header-draw = draw
input-header-district = district
input-header-postcode = postcode
input-header-from = from
input-header-to = to
input-header-minutes = minutes
input-header-destination = minutes to this place
input-header-closed = closed
input-header-absent = absent
input-header-who = who
input-header-only = only
input-header-never = never
input-header-except = except
input-header-no-visits = no_visits

## How a table was read. These are short labels for the command check and the Lists tab.

input-no-header = no header
input-header-on-line = header on line { $line }
# The column has no meaning to the program, and is copied to the exports.
input-read-as-carried = only copied
input-read-as-selected = decides who may go where
input-read-as-places = places in this subject
input-read-as-contact = { $detail ->
    [phone] phone
    [email] email
   *[address] address
    }
input-read-as-schools-contact = { $detail ->
    [phone] school's phone
    [email] school's email
   *[address] school's address
    }

## What a column can hold. The Lists tab shows these beside the meanings that the user can choose
## from, so they should be short.

input-about-school-id = the school's id
input-about-school-name = the school's name
input-about-school-type = the type of school
input-about-school-town = the school's town
input-about-school-total = the most trainees that the school takes
input-about-school-minimum = the fewest trainees that it takes, if any
input-about-teacher = the supervising teacher
input-about-teacher-first-name = the teacher's first name
input-about-teacher-surname = the teacher's surname
input-about-teacher-subject = the teacher's subject
input-about-teacher-places = how many places the teacher offers
input-about-teacher-total = the teacher's limit over all subjects
input-about-closed = the school takes nobody this term: yes or no
input-about-absent = the teacher is absent this term: yes or no
input-about-no-visits = the school gets no observation visits: yes or no
input-about-first-subject = the first subject
input-about-second-subject = the second subject
input-about-latitude = the latitude, in degrees
input-about-longitude = the longitude, in degrees
input-about-coordinates = the latitude and the longitude in one cell
input-about-student-id = the student's id
input-about-student-name = the student's full name
input-about-first-name = the first name
input-about-surname = the surname
input-about-subjects = both subjects, or the programme
input-about-schools = the student's choices, first choice first
input-about-exclude = the schools that the student rules out
input-about-previous = the schools of earlier placements
input-about-pin = the school that the student must go to
input-about-priority = has priority: yes, no, or a tier from 1
input-about-with = students to be placed with
input-about-withdrawn = has withdrawn: yes or no
input-about-home = the town that the student lives in
input-about-max-travel = the student's longest allowed journey
input-about-draw = the number in the draw, lowest first
input-about-rank = which choice this row is: 1, 2 and so on
input-about-subject-studied = the subject studied
input-about-substitute = the subject that may be taught instead
input-about-student = the student's id or name
input-about-school-chosen = the school chosen
input-about-alias = the word as it is written in the lists
input-about-alias-meaning = what the word means
input-about-alias-column = the only column in which the word means this
input-about-setting = the setting's name
input-about-setting-value = the setting's value
input-about-town = the town
input-about-district = the district, for towns with the same name
input-about-postcode = the town's postal code
input-about-from = the town or the student where the journey starts
input-about-to = the town or the school where the journey ends
input-about-minutes = the length of the journey in minutes
input-about-who = the students to whom the rule applies
input-about-only = the only schools that they may go to
input-about-never = the schools that they may not go to
input-about-except = the students who are exempt from the rule
input-about-school = the school
input-about-first-supervisor = the supervisor in the first subject
input-about-second-supervisor = the supervisor in the second subject
input-about-held = the place was kept below the school's minimum
input-about-own = your own column, only copied to the exports
input-about-school-rank = which choice the school in the header is
input-about-choice = the student's choice number { $rank }
input-about-students-contact = { $detail ->
    [phone] the phone number, sent to the school and teachers
    [email] the e-mail address, sent to the school and teachers
   *[address] the student's postal address, sent to nobody
    }
input-about-contact = { $detail ->
    [phone] the phone number, sent to students
    [email] the e-mail address, sent to students
   *[address] the school's postal address, sent to students
    }

## The flag --column

input-flag-form = Write HEADER=FIELD, such as priority_list=schools.
input-flag-unknown-field = FIELD must be one of these: { $fields }.
input-flag-unknown-header = No table that can hold "{ $field }" has the header "{ $value }". The
    headers of those tables are { $headers }.

## The header and the rows of any table

input-missing-column = The header has no column "{ $header }".
input-missing-either-column = The header has no column "{ $header }" or "{ $other }".
input-missing-column-advice = The columns found are { $found }. Add or rename a column, or say what
    one means on the Lists tab or with --column HEADER=FIELD.
input-empty-table = The table { $table } is completely empty. It needs at least a header row.
input-hidden-row = This row is hidden, but it is read like any other. Delete it if it does not
    belong to the list.
input-struck-row =
    The row "{ $value }" is struck out, but it is read like any other. Delete it, or say on the
    Lists tab that it does not count.
input-struck-cell =
    "{ $value }" is struck out, but it is read like any other cell. Delete it, or say on the Lists
    tab that it does not count.
input-beyond-header = "{ $value }" stands beyond the last column that has a header. Give its column
    a header, or put quotation marks around a value that contains the separator, such as a comma.
input-formula-without-value = This cell holds a formula that was saved without its result. Open the
    file in a spreadsheet and save it again.
input-formula-error = "{ $value }" is the error of a formula. Correct the formula, or type the
    value.
input-footer-skipped = "{ $value }" looks like a total or a note under the table, so the row is
    skipped.
input-repeated-header-skipped = The row that starts with "{ $value }" repeats the header, so it is
    skipped.
input-sum-skipped = "{ $value }" looks like the label of a sum, so the row is skipped.
input-sums-read-as-school = The row "{ $value }" has the sums of the rows above it, but it is read
    as a school. If it is not a school, delete the row.
input-not-yes-or-no =
    "{ $value }" is neither yes nor no. Write yes or no, or say what it means on the Lists tab or in
    a table named Aliases.
input-not-a-tier =
    "{ $value }" is neither yes, no nor a tier such as 2. Write one of those, or say what it means
    on the Lists tab or in a table named Aliases.
input-unknown-friend = No student has the id or name "{ $value }".
input-ambiguous-friend =
    "{ $value }" is the name of several students: { $names }. Write the id instead.
input-own-friend = "{ $value }" is this same student.
input-friend-unused = As it stands, this wish is not used.
input-not-coordinates = "{ $value }" cannot be read as coordinates, so it is not used. Write
    degrees, such as 48.72 and 21.26.

## Columns that are not used, or may have been misread. Each message follows the header of the
## column.

input-column-without-header = This column has values but no header, so it is only copied to the
    exports.
input-header-twice = This column is in the header twice. Rename or remove one of the two.
input-column-has-rival = This column is only copied to the exports, because the column "{ $winner }"
    gives the same kind of information.
input-unknown-column = This column is not a known one, so it is only copied to the exports. Did you
    mean "{ $known }"?
input-cells-do-not-fit = This column is only copied to the exports, because its cells do not look
    like those of a column "{ $header }".
input-seems-schools = This column seems to hold schools, but it is only copied to the exports.
input-seems-subjects = This column seems to hold subjects, but it is only copied to the exports.
input-seems-choices = This column seems to hold the students' choices, but it is only copied to the
    exports.
input-seems-ranks = This column seems to hold the order of the choices, but it is only copied to the
    exports.
input-seems-total = This column seems to hold the most trainees that a school takes, but it is only
    copied to the exports.
input-seems-places = This column seems to hold places, but it is only copied to the exports, so each
    teacher now has 1 place.
input-seems-pupils =
    This column is read as places for trainees, but numbers as large as { $largest } look like
    numbers of pupils. If they are, mark it as your own column on the Lists tab.
# The quotation marks after --column are typed, so they stay straight.
input-rename-column = If it should count, rename it to "{ $header }", or use --column "{ $flag }".
input-role-of-schools =
    If they should count, say how on the Lists tab, or use --column "{ $flag }". FIELD is "schools"
    for choices, "exclude" for schools to avoid, "previous" for earlier placements, or "pin".
input-mark-school-ranks =
    If the cells say which choice the school in the header is, say so on the Lists tab, or use
    --column "{ $flag }".
input-school-headers-unused = This header names a school (columns of this kind: { $count }), but
    these columns are only copied to the exports.
input-school-headers-as-ranks = This header names a school (columns of this kind: { $count }). Their
    cells are read as the order of the student's choices, with 1 for the first choice.
input-school-headers-as-ticks =
    This header names a school (columns of this kind: { $count }). Their cells are read as ticks for
    the schools that the student accepts.
input-row-numbers-unused = This column only numbers the rows, so the schools are told apart by their
    names.
input-teachers-own-id = This column is taken for the teacher's own id, so the schools are told apart
    by their names.
input-id-unused-for-stored-work = This column is not used as the id, because your stored work goes
    by the names.
input-id-kept-for-stored-work = This column is used as the id, because your stored work goes by it.
    If you give it another meaning, the places are given out afresh.

## Contact details in the letters

input-contact-left-out = { $detail ->
    [phone] "{ $value }" is not a plain phone number, so the letters leave it out.
    [email] "{ $value }" is not a plain e-mail address, so the letters leave it out.
   *[address] "{ $value }" is not a plain postal address, so the letters leave it out.
    }
input-contact-withheld = This column stays out of the letters, as it may be private. To confirm
    that, mark it as your own column on the Lists tab, or use --column "{ $flag }".
# $readers is a list such as "schools and teachers".
input-contact-to-send = { $detail ->
    [phone] If the letters should give it (to { $readers }), mark it as the phone number instead, or
        use --column "{ $flag }".
    [email] If the letters should give it (to { $readers }), mark it as the e-mail address instead,
        or use --column "{ $flag }".
   *[address] If the letters should give it (to { $readers }), mark it as the postal address
        instead, or use --column "{ $flag }".
    }

## Cells that name schools

input-unknown-school = "{ $value }" is not in the school list.
input-unknown-school-advice = Use a school's id or name.
input-ambiguous-school = "{ $value }" is the name of the schools { $ids }. Use the id of the one you
    mean.
# This suggests all schools of a town or a type, as in town:Košice.
input-did-you-mean-selector = Did you mean { $prefix }:{ $label }?
input-leading-zeros = Spreadsheets drop zeros at the start of a number unless the column is
    formatted as text.
input-excludes-every-school = "{ $value }" would rule out every school. Name the schools instead.
input-selector-without-column = "{ $value }" matches no school, because the school list has no
    column "{ $header }".
input-selector-matches-nothing = "{ $value }" matches no school.
input-selector-advice = Spell it as the school list does.
input-rules-nothing-out = As it stands, it rules out no school.
input-not-a-rank = "{ $value }" does not say which choice this is. Write 1 for the first choice, 2
    for the second, and so on.
input-set-highest = If the numbers are ratings or points, set best_rank to "highest".
input-ranks-may-be-ratings =
    The numbers of the choices are read with the lowest as the best, but they do not run 1, 2, 3. If
    they are ratings or points, set best_rank to "highest". Otherwise set it to 1.
input-ranks-may-start-at-zero =
    The numbers of the choices are read with 1 as the best and 0 as not acceptable, but they run 0,
    1, 2. If 0 is the best, set best_rank to 0. Otherwise set it to 1.
input-ranks-read-from-zero =
    The numbers of the choices are read with 0 as the best. If that is right, set best_rank to 0. If
    0 means not acceptable, set it to 1 or "highest".
input-no-school-accepted =
    This student says no to schools and yes to none. The schools with a no are ruled out.
input-choices-in-both-tables = "{ $value }" also has choices in the table Students, and only those
    count.
input-choices-of-unknown-student = "{ $value }" does not match exactly one student in the student
    list, so the row is skipped.
input-choices-without-student = This row belongs to no student in the student list, so it is
    skipped.

## A plan that is read from a file

input-plan-student-twice = The student "{ $value }" is also on line { $line }. Give each student one
    row.
input-plan-unknown-student = "{ $value }" is not an id in the student list.
# This follows the message that a school is not in the school list.
input-plan-school-gone = Its students have lost their places there.
input-plan-unknown-subject = "{ $value }" is not a subject in these lists.
input-plan-subject-twice = "{ $value }" is given twice. Name two different subjects.

## Students

input-student-without-id = This cell is empty. Give the student an id or a name.
input-repeated-id = "{ $value }" is also on line { $line }.
input-repeated-id-in-file = "{ $value }" is also on line { $line } of { $file }.
input-repeated-email = "{ $value }" has the same e-mail address as the student on line { $line }.
input-repeated-email-in-file = "{ $value }" has the same e-mail address as the student on line
    { $line } of { $file }.
input-repeated-name = "{ $value }" has the same name as the student on line { $line }.
input-repeated-name-in-file = "{ $value }" has the same name as the student on line { $line } of
    { $file }.
input-both-rows-count = The two rows count as two students. If they are one person, keep one row.
input-namesakes-need-ids = If they are one person, keep one row. If they are two people with the
    same name, add a column "id".
input-row-belongs-to = The student in this row is { $name }.
input-one-row-for-each-student = Give each student one row and an id of their own.
input-row-numbers-as-ids = This column is used as the id, but it looks like row numbers. Places and
    pinned schools are stored by id, so never renumber the rows. It is safer to add a column "id".
input-subject-column-unused = This column is not read, because there is a column for the first
    subject. If it holds the second subject, rename it to "subject2".
input-draw-not-a-number = "{ $value }" is not a number, so in the draw this student comes after all
    who have a number.
input-value-unused = As it stands, the value is not used.

## Subjects

input-student-without-subject = The student has no subject. Give one or two, or remove the row.
input-may-be-without-subjects =
    The students have no subjects, but the cells of this column look like places in a subject. If
    only the capacity counts, say on the Lists tab that it is your own column.
input-subject-twice = "{ $value }" is given twice. Name two different subjects, or just one.
input-too-many-subjects = With "{ $value }", the student has more than two subjects. Give one or
    two.
input-cell-with-many-subjects = "{ $value }" seems to hold more than two subjects. Give one or two,
    as in M-F, or use the columns "subject1" and "subject2".
input-ambiguous-subjects = "{ $value }" could be { $first } or { $second }. Put a dash between the
    two subjects.
input-unknown-programme = "{ $value }" names no subject that a school offers.
input-unknown-programme-advice = Say what it means on the Lists tab, or in a table named Aliases.
input-subject-not-studied = "{ $value }" is studied by nobody. Did you mean "{ $meant }"?

## Schools

input-school-twice = The school "{ $value }" is also on line { $line }. Give each school one row and
    an id of its own.
input-school-without-id = This cell is empty. Give the school an id or a name.
input-school-needs-town =
    Several schools are called "{ $value }". Give the town or the type of the one in this row.
input-similar-school =
    "{ $value }" differs from "{ $other }" on line { $line }, so the two rows are read as different
    schools. If they are one school, make the rows agree. If not, you can give each an id.
input-school-rows-differ = "{ $value }" differs from what line { $line } says about the same school.
    Make the rows agree, or give each school an id of its own.
input-minimums-differ =
    "{ $value }" is not used, because an earlier row gives this school a minimum of { $first }.
input-may-be-teachers-total = If the number is the teacher's own limit, rename the column to
    "teacher_total".

## Teachers

input-teacher-table-unused = This table is not read, because another one lists the teachers
    ({ $file }). Keep them all in one table.
input-column-for-schools-only = This column is not used here. Move it to the table Schools.
input-teacher-without-school = This row names no school. Give the id or the name of the teacher's
    school.
input-type-and-town-unclear =
    "{ $value }" is not the type and the town of exactly one school in the school list.
input-teacher-without-subject = { $name } has no subject in this row. Fill it in, or remove the row.
input-teachers-subject-twice = { $name } has the same subject in an earlier row, and the places of
    both rows count. If this is a repeat, remove one row.
input-not-a-tick =
    "{ $value }" is not a tick. Write x or nothing, or say what it means on the Lists tab or in a
    table named Aliases.
input-places-without-teacher = This cell is empty, so the row's places have no teacher yet. If they
    belong to the teacher above, repeat the name.
input-places-merged = This cell is merged over several rows, and each of them gets that many places.
    If the subjects share the places, put them in one row.
input-total-without-teacher = The limit "{ $value }" is not used, because the row names no teacher.
input-teachers-totals-differ = The limit "{ $value }" differs from the one that { $name } has in an
    earlier row. Make them agree.
input-seems-two-subjects = "{ $value }" seems to hold two subjects. If so, put a comma between them.
input-subject-may-be-short = "{ $value }" is studied by nobody. Is it short for "{ $meant }"?

## Substitutions, aliases and settings

input-substitutions-empty = This table is empty, so nobody may teach a substitute subject.
input-substitution-incomplete = This cell names no subject. Each row needs a subject and its
    substitute.
input-substitute-for-itself = "{ $value }" cannot be a substitute for itself. Name another subject.
# The numbers are fixed limits of 20 or more.
input-too-many-substitutes = With "{ $value }" the table is over the limit of { $substitutes }
    substitutes for one subject, or of { $subjects } subjects. Remove some rows.
input-alias-incomplete = This row needs both a word and what it means, so it is skipped.
input-alias-twice = "{ $value }" has another meaning in an earlier row, and that one counts.
input-alias-unknown-column =
    No table has the column "{ $value }", so the aliases for it are not used.
input-setting-twice = "{ $value }" is already set in an earlier row, and that value counts.
input-value-split = "{ $value }" is split at its comma, so the setting "{ $setting }" would be just
    { $first }. Put quotation marks around the value, or write a decimal point.
input-value-may-be-split = "{ $value }" is read as { $first } for the setting "{ $setting }", with
    { $next } in the column "{ $column }". If it is one value, put quotation marks around it, or
    write a decimal point.

## The lists as a whole

input-too-many-students = There are { $found } students, and the limit is { $limit }.
input-too-many-schools = There are { $found } schools, and the limit is { $limit }.
input-too-many-subjects-in-all = There are { $found } subjects, and the limit is { $limit }.
input-split-the-lists = Split the lists into smaller cohorts.
input-no-places-yet =
    No places are entered yet, so nobody can be placed. Fill in the teachers, or the places of each
    school.
input-subject-not-offered = { $count ->
    [one] No school offers "{ $value }", which 1 student needs.
   *[other] No school offers "{ $value }", which { $count } students need.
    }
input-substitute-not-offered = No school offers "{ $value }".
# One of the next five messages follows, and then the advice.
input-few-placeable = It seems that almost nobody can be placed.
input-cause-no-places = No school has a place in the students' subjects. The subjects may be spelt
    differently, or their column may not have been recognised.
input-cause-few-places = { $count ->
    [one] The schools have only 1 place in all. A column of places may not have been read, or a
        school's total may have been misread.
   *[other] The schools have only { $count } places in all. A column of places may not have been
        read, or a school's total may have been misread.
    }
input-cause-wrong-choices = Few students have chosen a school that offers their subjects. The
    choices may have been read from the wrong column.
input-cause-one-subject-each = No school offers two subjects. The column that was read as the school
    may name the teacher.
input-cause-no-pairs = For most students, no school offers both their subjects. The subjects may be
    spelt differently in the two lists.
input-few-placeable-advice = The Lists tab and the command "praktika check" show how the lists were
    read.

## What is not used

input-not-used =
    Not used: { $what }. If any of it should count, say what it means on the Lists tab or with
    --column HEADER=FIELD.
input-not-used-columns = { $headers } in { $file }
input-not-used-table = all of { $file }
input-table-failed = { $count ->
    [one] { $files } could not be read, and the plan does not follow it.
   *[other] { $files } could not be read, and the plan does not follow them.
    }

## Rules

input-too-many-rules = The table has more than { $limit } rules, which is the limit.
input-rules-without-conditions =
    No cell of this table names a school or is a condition such as zone:2, so it has no effect.
input-rule-without-schools = This row names no schools under "only" or "never", so it is skipped.
input-rule-needs-column =
    "{ $value }" is not a condition. Write a column and a value, such as zone:2, with a bar between
    several conditions.
input-unknown-school-column = "{ $value }" is not a column by which schools can be selected.
input-unknown-student-column = "{ $value }" is not a column of the students that a rule can use.
input-exception-unknown = "{ $value }" does not match exactly one student in the student list.
