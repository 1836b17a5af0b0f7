### Faults and warnings about the files and sheets that hold the lists.

## Names of files and formats

file-sheet = { $file }, sheet { $sheet }
# JSON has the English text of these two as "form", so keep it as it is.
file-form-delimited = { $separator ->
    [semicolon] { $encoding }, separated by semicolons
    [tab] { $encoding }, separated by tabs
    [bar] { $encoding }, separated by bars
   *[comma] { $encoding }, separated by commas
    }
file-form-geonames = GeoNames postal codes

## Files and sheets that are not read

# This follows a fault of the file and the advice on it.
file-unread-until-corrected = Until then, the file is not read.
file-unread = This file is not read.
file-unread-sheet = This sheet is not read.
file-unread-hidden = This sheet is hidden, and is not read.
file-unread-format = This file is not read, because it is not a CSV, XLSX, XLS or ODS file.
file-unread-advice = If it belongs to the lists, say on the Lists tab which table it is, or copy its
    rows into that table.

## Files that cannot be read

file-not-found = There is no such file or folder. Check the name.
file-unreadable = It cannot be read: { $error }.
file-too-large = The file is larger than the limit of { $megabytes } MB. Check that it is the right
    file.
# The numbers are fixed limits, all in the thousands or more, apart from the megabytes.
file-table-too-large = The table is over the limit. One table may have { $rows } rows and
    { $columns } columns, and all tables together { $cells } cells and { $megabytes } MB. Remove
    what is not part of the list.
file-not-text = This line has characters that cannot be read as text. Save the table again as CSV
    UTF-8 or XLSX.
# $stated says whether the user has given --encoding.
file-encoding-guessed = { $stated ->
    [yes] The file was read as { $encoding }, which is a guess. If "{ $word }" is misspelt, save the
        file as CSV UTF-8.
   *[no] The file was read as { $encoding }, which is a guess. If "{ $word }" is misspelt, save the
        file as CSV UTF-8, or name its encoding with --encoding.
    }
file-unknown-encoding = This encoding is not known. Try utf-8, utf-16, windows-1250 or windows-1252.
file-web-page = The file is really a web page or XML, whatever its name says. Open it in a
    spreadsheet and save it as XLSX or CSV.
file-open-quote = A quotation mark opens here and is not closed, so the rows below it would be lost.
    Close it or remove it.
file-workbook-too-large = Once unpacked, the workbook holds a table that is over the limit of
    { $megabytes } MB. Copy the lists into a new workbook.
file-workbook-unreadable = The file cannot be read as XLSX, XLS or ODS ({ $cause }). Open it in a
    spreadsheet and save it again, as XLSX with no password.

## Why a workbook cannot be read. Each stands in the brackets of the message above.

file-cause-damaged = it is damaged
file-cause-password = it has a password
file-cause-no-sheets = it has no sheets
file-cause-missing-sheet = a sheet is missing
file-cause-missing-part = its part { $part } is missing
file-cause-too-many-cells = its sheets span more than the limit of { $cells } cells

## The file of answers

file-answers-damaged = The file is damaged ({ $detail }).
file-answers-too-new = The file has format { $format }, which needs a newer version of praktika.
file-answers-advice = It holds your answers to questions about the lists. To answer them afresh,
    move it to another folder.

## Which file or sheet is which table. $table is the name of a table, such as Students.

file-missing-table = The table { $table } is missing. Add the file { $table }.csv to the folder or a
    sheet named { $table } to the workbook, or name the file with --{ $flag } FILE.
file-missing-sheet = The workbook has no sheet named { $table }. Its sheets are { $sheets }. Rename
    the right one.
file-no-sheet-left = The workbook has no sheet left that could be the table { $table }. Add a sheet
    with that name.
file-rival-sheets = The sheets { $names } could each be the table { $table }. Rename all but one.
file-rival-files = The files { $names } could each be the table { $table }. Keep one, or choose one
    with --{ $flag } FILE.
file-hidden-sheet-read = This sheet is hidden, but it is read as the table { $table }.
file-answered-but-gone = You said that this file or sheet holds rows of the table { $table }, but it
    is not there.
