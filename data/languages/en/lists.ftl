### The Lists tab, which shows how the input was read, and its questions about what the input means.

## Commands

lists-answer = Say what a file, a column or a word means
    .hint = say what it means
    .words = answer correct fix header import
lists-accept = Accept that the remaining columns are not used
    .hint = accept the rest
    .words = review import ignore skip
lists-values = Say what a column's values mean
    .hint = values
    .words = map translate alias ticks status
lists-take-back = Take your answer back
    .hint = take back
    .words = forget remove reset
lists-answer-noted = Your answer about "{ $text }" is noted: { $answer }.
lists-answer-taken-back = Your answer about "{ $text }" is taken back.

## Questions. A note stands to the right of its answer.

lists-file-question = What does { $file } hold?
lists-file-unused = Not used
lists-file-unused-note = it does not belong to the lists
lists-file-more-students = More students
lists-file-more-students-note = in addition to the student table
lists-file-table-note = in place of any other such table
lists-which-file = Which of these is the table { $table }?
lists-no-files = No file with a table was found. Add one, and press { $key }.
lists-column-question = What does the column mean?
lists-for-a-rule = it decides who may go where: make a rule
lists-rule-after-faults = Settle the faults first. Then you can make a rule from this column.
lists-which-column = Which column holds this: { $about }?
lists-which-column-note = If none does, close this, and say what the other columns in the list mean.
lists-in-every-row = Your answer applies to every row that says "{ $text }".
lists-subject-question = Which subject is this?
lists-subject-programme = If it is a study programme, choose its first subject.
lists-second-subject-question = Choose the second subject, if there is one
lists-subject-alone = { $subject } alone
lists-no-subjects = No subject is known yet. First say what the schools' columns mean.
lists-school-question = Which school is this?
lists-no-school = no school
lists-no-school-note = if no choice is left, any school will do
lists-town-question = Which town is this?
lists-struck-question = Does what is struck out count?
lists-struck-situation = Your answer applies to all struck-out rows and cells in { $file }.
lists-struck-read = Read what is struck out
lists-struck-leave-out = Leave out what is struck out
lists-duplicate-question = { $person } is on two rows
lists-keep-later-row = Keep the later row
lists-keep-later-row-note = it is one person, and the lower row counts
lists-keep-both-rows = Keep both rows
lists-keep-both-rows-note = they are two people
lists-keep-all-later-rows = Keep the later row of all
lists-keep-all-later-rows-note = the { $count } that are listed
lists-later-rows-kept = { $count ->
    [one] The later row is kept for { $count } student.
   *[other] The later row is kept for { $count } students.
    }

## The table

lists-title = How the lists were read
lists-title-with-faults = { $count ->
    [one] How the lists were read: { $count } fault
   *[other] How the lists were read: { $count } faults
    }
lists-empty = No tables have been read. Fill in your lists, and press { $key } to read them again.
lists-column-source = In the lists
lists-read-as = Read as
lists-column-examples = For example
lists-line = line { $line }, { $file }
# Stands in place of a file's name, beside a warning about the stored work.
lists-your-work = your work
lists-rows = { $count ->
    [one] { $count } row
   *[other] { $count } rows
    }
# The readers are those whose letters show the column, such as "schools and teachers".
lists-meaning-with-readers = { $meaning } (sent to { $readers })
lists-not-read = not read
lists-mark-fault = A fault. Nothing is planned from these lists until you have settled it.
lists-mark-warning = A warning. The lists may have been read differently from how you meant them.
lists-mark-answered = You have said what this means.
lists-nothing-to-answer = Choose a column below, or correct this in your spreadsheet and press
    { $key }.
lists-no-answer = You have given no answer about this.

## The details of a row

lists-fault = Fault
lists-fault-with-question = Fault: press { $key } to settle it here
lists-warning = Warning
lists-warning-with-question = Warning: press { $key } to settle it here
lists-label-header = Header
lists-label-holds = Holds
lists-label-format = Format
lists-label-sent-to = Sent to
lists-sent-to-nobody = nobody
lists-not-read-explained = Nothing in this file is used. Press { $key } to say which table it is.
lists-answer-explained = This is your own answer. Press { $key } to take it back.

## The values of a column

lists-choose-column = Choose a column first.
lists-values-question = Choose a value, and say what it means
lists-values-none = This column is empty, or has too many different values to list.
lists-values-of-column = The column "{ $header }" is read as: { $meaning }.
lists-values-under-subjects =
    These values stand under the subjects, and say whether there is a place. Your answer applies
    under every subject.
lists-values-under-schools =
    These values stand under the schools, and say which choice each is. Your answer applies under
    every school.
lists-value-not-understood = not understood
lists-value-empty = an empty cell
lists-value-question = What does "{ $text }" mean?
lists-value-places = several places
lists-value-tier = a tier of priority
lists-value-type-places = Type a number of places.
lists-value-type-tier = Type the number of the tier. Tier 1 comes first.
lists-value-type-rank =
    Type which choice it is, such as 1, or leave the field empty if the school is not acceptable.
lists-value-type-text =
    Type the text to read instead, or nothing for an empty cell. Your file is not changed.
lists-value-other-text = Read it as another text
lists-value-other-meaning = The whole column means something else
lists-in-every-cell = Your answer applies wherever the column "{ $header }" says "{ $text }".

## The import review

lists-title-review = { $count ->
    [one] Import review: { $count } column is not used
   *[other] Import review: { $count } columns are not used
    }
lists-review-not-used = not used ({ $table })
lists-review-details = { $header } has no effect on the plan
lists-review-advice =
    If it should, press { $answer } and say what it means. Press { $accept } to accept all that are
    left.
lists-nothing-to-review = No column is left to review.
lists-accepted = { $count ->
    [one] { $count } column is accepted as not used.
   *[other] { $count } columns are accepted as not used.
    }
