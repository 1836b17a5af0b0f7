### The Changes tab, which compares the draft with the accepted plan or with a scenario.

## Commands

changes-open = Open the chosen scenario (the left and right arrows choose one)
    .hint = open
    .words = load restore version
changes-delete = Delete the chosen scenario
    .words = remove erase version
changes-note-sent = Note that the letters about the accepted plan have been sent
    .hint = sent
    .words = mail e-mail post told informed
changes-choose-scenario = Choose a scenario with Left and Right, or press { $key } to store one.
changes-delete-question = Delete the scenario "{ $name }"?
changes-delete-answer = Delete it
changes-sent-question = Has everyone been told of the accepted plan?
changes-sent-answer = Note it as sent
changes-sent-needs-accepted = Only an accepted plan can be sent out. Press { $key } to accept this
    one.

## The table of figures, whose labels and headers take room from the scenarios

changes-comparison-title = Side by side
changes-draft = draft
changes-baseline = { $accepted ->
    [yes] accepted plan
   *[no] first plan
    }
changes-figure-placed = Placed
changes-figure-moves = Moved or left out
changes-figure-substitutions = Substitutions
changes-figure-not-first-choice = Not first choice
changes-figure-edits = Edits
# One of these three stands on the table's lower border.
changes-no-scenarios = No scenarios yet. Press { $key } to store the draft as one.
changes-choose-version = Left and Right choose what to compare the draft with
changes-hidden-scenarios = Left and Right show { $count } more: { $names }
# These explain two scenarios that the program keeps by itself.
changes-mark-previous-plan = The plan that was accepted before the present one.
changes-mark-last-sent = The plan that the last letters described. Compare the draft with it to see
    who needs a new letter.

## The list of differences

changes-list-title = How the draft differs from: { $name }
changes-list-title-with-groups = How the draft differs from: { $name } (the groups differ too)
changes-list-title-with-letters = How the draft differs from: { $name } ({ $count } to tell)
changes-empty = No student or place differs. Your edits, and the students whom they move, will
    appear here.
changes-kind-edit = edit
changes-kind-tell-student = tell student
changes-kind-tell-school = tell school
changes-kind-tell-teacher = tell teacher
changes-edit-heading = An edit
changes-tell-heading = Tell { $recipient }
changes-label-now = Now
