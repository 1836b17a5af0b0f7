### Warnings and errors about writing an export or the next term's lists.

## Warnings

export-loses-your-changes = Replacing the files loses your own changes to { $names }.
export-other-files-left = The folder also has files that are not from this export, and they were
    left in place: { $names }.

## Errors

export-over-lists = An export never writes to { $path }, because your input is read from there.
    Choose another folder.
export-folder-not-empty = The folder { $folder } is not empty, so nothing was written. Choose a new
    folder.
export-no-letters-sent = No letters are noted as sent yet, so there is nothing to compare with. To
    note them, open the cohort and press { $key } on the Changes tab.
export-formula-too-large = This cohort is too large for a DIMACS file. The formula would have about
    { $size } clauses, and the limit is { $most }.
