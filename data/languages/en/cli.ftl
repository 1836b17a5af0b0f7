### The text of the commands. Flags and the names of commands are never translated.

## Headers of the tables of schools to phone

cli-column-contact = Contact
cli-column-ask-for = Ask for
cli-column-one-more-place = One more place in

## The word before a line on standard error

cli-prefix-error = error
cli-prefix-warning = warning
cli-prefix-note = note
cli-prefix-conflict = conflict
cli-prefix-question = question
cli-prefix-step = step

## The text beside the progress bar, which has about 55 columns

cli-progress = { $status } ({ $key } stops)
cli-progress-placed = { $placed } placed, { $activity }

## Reading the lists and the stored work

cli-name-a-cohort = Name the folder or the workbook that holds your lists. To try the program on an
    example, write one with `praktika init DIR`.
cli-store-left-alone = The file has not been changed. Add --fresh to work from the lists alone.
cli-store-not-used = Because you gave --students, the work stored for the whole cohort is not used.
cli-draft-not-used = The stored draft has not been accepted, so it is not used.
cli-using-accepted-plan = { $edits ->
    [0] The accepted plan is used. Add --fresh to ignore it.
    [one] The accepted plan and { $edits } edit are used. Add --fresh to ignore them.
   *[other] The accepted plan and { $edits } edits are used. Add --fresh to ignore them.
    }
cli-cannot-print = The answer could not be written: { $error }.

## Planning

# $problem describes the conflict, without a full stop. $school is the school's id.
cli-pins-clash = { $problem }. Remove a pin, or add a place at { $school }.
cli-keep-needs-plan = --keep needs a plan to keep. Give one with --from PLAN.csv, or open the cohort
    and accept a plan.
cli-accepted-plan-outdated = The accepted plan no longer suits the lists. This is a new plan, and
    its moves are counted from the accepted one.
cli-seed-not-used = Keeping the accepted plan comes before the draw, so nobody loses a place because
    of draw number { $seed }.
cli-how-to-draw-again = To draw again, give --goals with "draw" before "moves", or open the cohort
    and press { $key }.
cli-how-to-plan-afresh = Add --fresh to plan from the lists alone.
cli-accepted-groups-stay = The accepted groups stay as they are, whatever seed you give.

## solve

# The heading of the table of students who have a place.
cli-placed = Placed
cli-see-explain = Run `praktika explain` to see why they have no place, and what would help.
# $ties and $gain are statements without a full stop.
cli-hint-draw = { $ties }. To draw lots instead, add: --goals { $goals }
cli-hint-wishes = { $gain }. To try that, add: --setting lists=wishes

## feasible

cli-feasible-all = { $students ->
    [one] Yes: the only student can be placed.
   *[other] Yes: all { $students } students can be placed.
    }
cli-feasible-some = { $students ->
    [one] Yes: { $wanted } of { $students } student can be placed.
   *[other] Yes: { $wanted } of the { $students } students can be placed.
    }
cli-feasible-no = No.
cli-feasible-at-most = { $students ->
    [one] At most { $bound } of { $students } student can be placed.
   *[other] At most { $bound } of the { $students } students can be placed.
    }
cli-feasible-undecided = Undecided: the search ended before it found the answer. The best plan so
    far places { $placed }, and no plan can place more than { $bound }. Allow more time with
    --time-limit.

## explain

cli-unknown-student = There is no student "{ $value }" in the list.
cli-ambiguous-student = "{ $value }" matches several students: { $names }. Give the student's id.
cli-withdrawn = { $name } has withdrawn, and so needs no place and is not counted.

## advise

cli-nobody-to-phone = Everyone is placed, so there is nobody to phone.
cli-places-for-everyone = { $places ->
    [one] Everyone can be placed with { $places } extra place.
   *[other] Everyone can be placed with { $places } extra places.
    }
cli-places-for-the-others = { $places ->
    [one] Everyone but those named below can be placed with { $places } extra place.
   *[other] Everyone but those named below can be placed with { $places } extra places.
    }
# One of the next two follows one of the two above.
cli-places-are-fewest = That is the fewest possible.
cli-places-at-least = Fewer might do, but not fewer than { $least }.
cli-places-moves = { $moves ->
    [0] Nobody who has a place would have to move.
    [one] { $moves } student who has a place would have to move.
   *[other] { $moves } students who have a place would have to move.
    }
cli-no-school-to-ask = No extra place that is left to ask for would help { $names }.
cli-no-school-found = No school to ask was found for { $names }, but the search was not finished.
cli-single-places-present =
    Any one of these extra places would let at least one more student be placed, and needs no new
    supervisor:
cli-single-places-new =
    Any one of these extra places would let at least one more student be placed, but needs a new
    supervisor:
cli-no-single-place = No single extra place would let one more student be placed.
cli-single-places-incomplete = The search for single extra places was not finished, so there may be
    others that would help.
cli-advice-failed-check = The advice is not shown, because a second check found a mistake in it.
    This is a fault in the program. Please report it.

## check

# $table is a name such as "Students". $form is the file's format, and $header where its header is.
cli-check-table = { $file }: the table { $table }, { $rows ->
    [one] { $rows } row
   *[other] { $rows } rows
    } ({ $form }; { $header })
cli-check-column = Column
cli-check-read-as = Read as
cli-check-in-letters-to = In letters to
cli-check-example = For example
cli-check-not-read = Not read: { $file }
cli-check-counts = { $students ->
    [one] { $students } student
   *[other] { $students } students
    }, { $schools ->
    [one] { $schools } school
   *[other] { $schools } schools
    }, { $subjects ->
    [one] { $subjects } subject
   *[other] { $subjects } subjects
    }, { $conflicts ->
    [one] { $conflicts } conflict
   *[other] { $conflicts } conflicts
    }.
cli-check-placed = { $placed ->
    [one] The plan places { $placed } student.
   *[other] The plan places { $placed } students.
    }

## Mistakes in a flag. Each follows the flag as it was typed.

cli-set-usage = Write it as SCHOOL:SUBJECT=N, such as K07:Geography=2.
cli-setting-usage = Write it as NAME=VALUE, such as language=sk.

## export and next

cli-changed-needs-letters = --changed applies only to letters, so add --format letters.
cli-marked-as-draft = The documents are marked as a draft, because this plan has not been accepted.
    To accept a plan, open the cohort and press { $key }.
cli-wrote-files = { $count ->
    [one] Wrote { $count } file:
   *[other] Wrote { $count } files:
    }
cli-file-exists = { $path } exists, so nothing was written. Choose another folder, or add --force to
    replace the files.
cli-replace-files = { $count ->
    [one] Replace or remove { $path }?
   *[other] Replace or remove { $count } files, such as { $path }?
    }
cli-next-needs-plan = No plan has been accepted. Open the cohort and press { $key } to accept one,
    or give the plan with --from PLAN.csv.
cli-plan-differs = { $path } differs from the accepted plan for { $names }.
