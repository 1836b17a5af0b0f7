### The command `init`, and the blank workbook that it writes.

## The command

blank-demo-written =
    Wrote the synthetic demo cohort to { $folder }. Open it with: praktika { $folder }
blank-for-own-lists =
    For your own lists, start from an empty workbook:
    praktika init NAME.xlsx --blank --language { $language }
blank-written = Wrote the blank workbook { $path }. Its first sheet says how to fill it in.
blank-open-it = Then open it with: praktika { $path } --language { $language }
blank-needs-xlsx = The name of a blank workbook must end in .xlsx, and "{ $path }" does not.
blank-exists = { $path } exists, so nothing was written. Choose a new name.

## The page of instructions

# The import must know this name, so that it skips the sheet.
blank-instructions = Instructions
blank-heading = Teaching practice: how to fill in this workbook
blank-step-schools =
    1. On the sheet { $sheet }, write one row for each school. Only the name is required.
blank-step-teachers =
    2. On the sheet { $sheet }, write one row for each supervising teacher: the school, the name,
    the subjects and the number of places. One place is for one student in one subject, so a student
    of two subjects needs two places at the same school.
blank-step-students =
    3. On the sheet { $sheet }, write one row for each student: the id, the name and the subjects.
    If students have chosen schools, add their choices. A student with no choices can go to any
    school.
blank-step-optional =
    4. The other sheets are optional. { $settings } has the dates and other text for the letters,
    and the pay. { $substitutions } says which subject may be taught in place of another.
blank-step-open =
    5. Save the workbook and run: praktika { $file } --language { $language }
blank-tip-notes =
    Point at a header to read what belongs in its column. Do not rename the headers or the sheets.
blank-tip-subjects = Write each subject the same way everywhere. Capitals and accents do not matter.
blank-tip-own-columns =
    You may add columns of your own. They are copied to the office's documents, and not to the
    letters.
blank-tip-never-written =
    praktika only reads this workbook. It keeps your work in a second file beside it, so keep the
    two together. Both hold personal data.

## Checks on the cells, at most 255 characters each

blank-yes = yes
blank-no = no
blank-check-list = Choose a value from the list, or leave the cell empty.
blank-check-number = Write a whole number: 0, 1, 2 and so on.
blank-check-school =
    This school is not on the sheet { $sheet }. Add it there, or choose one from the list.

## The headers. The import must recognise each one: see src/input/columns.

blank-school-name = School name
    .note =
        Required. Each school needs a name of its own, so add the street or the town if two share
        one.
blank-school-town = Town
    .note = Optional. Where there is a choice, students get a school in their home town.
blank-school-type = School type
    .note = Optional. For example: primary, secondary.
blank-school-address = School address
    .note = Optional. It is printed in the letters to the school's trainees.
blank-school-phone = School phone
    .note =
        Optional. It is shown when you need to ask for a place, and printed in the letters to the
        school's trainees.
blank-school-email = School e-mail
    .note = Optional. It is printed in the letters to the school's trainees.
blank-school-total = Max. students
    .note =
        Optional. The most trainees that the school takes in all subjects together. Empty means no
        limit.
blank-school-closed = Closed
    .note = Choose "yes" if the school takes nobody this term.

blank-teacher-school = School
    .note =
        Required. Choose the teacher's school from the list. An empty cell means the school in the
        row above.
blank-teacher-name = Teacher
    .note = Required. The teacher's whole name.
blank-teacher-subjects = Subjects
    .note = Required. One subject, or several with commas: Mathematics, Physics.
blank-teacher-places = Places
    .note =
        How many students the teacher supervises, over all the subjects in this row. A student who
        has both subjects with this teacher counts twice. Empty means 1.
blank-teacher-phone = Teacher phone
    .note = Optional. It is printed in the letters to the teacher's trainees.
blank-teacher-email = Teacher e-mail
    .note = Optional. It is printed in the letters to the teacher's trainees.

blank-student-id = Student ID
    .note =
        Required. The university's number, or simply 1, 2, 3. Do not change it later: your work
        refers to it.
blank-student-name = Full name
    .note = The name as it should appear in the letters.
blank-student-subject-1 = Subject 1
    .note = Required. Write it as it is written for the teachers.
blank-student-subject-2 = Subject 2
    .note = The second subject. Leave it empty for a student of one subject.
blank-student-choice-1 = Choice 1
    .note =
        Optional. The school that the student wants most. A student who has choices goes only to one
        of them, unless you change that in the settings.
blank-student-choice-2 = Choice 2
    .note = Optional. The school that the student wants next.
blank-student-choice-3 = Choice 3
    .note = Optional. For more choices, add the columns Choice 4, Choice 5 and so on.
blank-student-email = Student e-mail
    .note = Optional. It is printed in the letters to the student's school and supervisors.
blank-student-phone = Student phone
    .note = Optional. It is printed in the letters to the student's school and supervisors.
blank-student-home = Home town
    .note = Optional. It is used to keep journeys short.
blank-student-priority = Priority
    .note = Choose "yes" if the student should be placed before others when places are short.
blank-student-withdrawn = Withdrawn
    .note = Choose "yes" if the student is not taking part after all.

blank-substitution-subject = Subject
    .note = A subject that has few teachers, such as Psychology.
blank-substitution-substitute = Substitute
    .note =
        A subject that its students may teach instead, such as Ethics. Use one row for each
        substitute.

blank-setting-name = Setting
    .note = Point at a setting to read what it means.
blank-setting-value = Value
    .note = Any value may stay empty. You can also change the settings in the program.

## The settings

blank-note-language = The language in which the letters are written.
blank-note-title = The heading of every letter, such as: Teaching practice, spring term.
blank-note-dates = When the practice takes place, in your own words. It is printed in every letter.
blank-note-contact = Your name, phone number or e-mail address. It signs every letter.
blank-note-message = Any further text to print in every letter.
blank-note-hours = The hours that a teacher is paid for one student in one subject, such as 10.
blank-note-rate = The pay for one hour, such as 7.50.
blank-note-lists =
    Whether a student who has chosen schools may be sent to another school when those are full.
    Empty means that they may not.
