### The Teachers tab: the supervising teachers, their places and their students.

## Commands

teachers-toggle-absent = Mark the teacher as absent, or as back
    .hint = absent
    .words = ill sick leave away return
teachers-replace = Replace the teacher with another
    .hint = replace
    .words = cover successor supervisor
teachers-set-places = Set the teacher's places and subjects
    .hint = places
    .words = capacity limit quota
teachers-one-more = Give the teacher one more place
    .words = add increase capacity
teachers-one-fewer = Take one place from the teacher
    .words = remove reduce fewer capacity
teachers-take-student = Choose a student for the teacher to supervise
    .hint = student
    .words = assign appoint supervisor
teachers-add = Add a teacher
    .hint = add
    .words = new create supervisor mentor

## The list and the details

teachers-column-teacher = Teacher
teachers-column-school = School
teachers-subjects = Subjects
teachers-places = Places
teachers-students = Students
teachers-contact = Contact
# This stands in the column of places, so keep it short.
teachers-absent = absent
teachers-mark-places = One of the teacher's two places is used. A student who is supervised in two
    subjects uses two.
teachers-absent-now = This teacher is absent.
teachers-absent-and-replaced = This teacher is absent, and { $name } has taken over.
teachers-at-most = at most { $total } in all
teachers-from-lists = From the lists
# This has one line of 76 columns.
teachers-none = No teachers are listed. Press { $key } to add one, or fill in a table of teachers.

## Places

teachers-is-absent = { $name } is absent. Press { $key } if the teacher is back.
teachers-no-places = This teacher has no places. Press { $key } to set some.
teachers-which-subject = In which subject?
teachers-places-title = Places with { $name }
teachers-field-total = At most in all
teachers-field-another-subject = Another subject
teachers-places-note = Leave "At most in all" empty for no limit. Another subject starts with one
    place.

## Adding and replacing a teacher

teachers-add-where = At which school is the new teacher?
teachers-add-title = Add a teacher at { $school }
teachers-field-name = Name
teachers-field-phone = Phone
teachers-field-email = E-mail
teachers-add-note = Put commas between the subjects. The places are for all of them together.
teachers-needs-name = Give the teacher a name.
teachers-already-replaced = { $name } has already been replaced by { $successor }.
teachers-replace-title = Who replaces { $name }?
teachers-somebody-new = Somebody new
teachers-takes-over = takes these places as well as their own
teachers-replace-note = The new teacher gets the same subjects, places and students.

## Choosing a student

teachers-supervise-whom = Whom is { $name } to supervise?
teachers-supervised-by = { $subject }, now with { $name }
teachers-not-supervised = { $subject }, no supervisor yet
teachers-nobody-to-supervise = No student at this school teaches any of this teacher's subjects.

## Starting from nothing

# This has one line of 76 columns.
teachers-no-schools = A teacher needs a school, and there is none yet. Press { $key } to add one.
teachers-needs-subject = Give the teacher at least one subject.
teachers-places-on-top = These places are added to those that the school already has.
