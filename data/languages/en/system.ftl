### Errors of the operating system. Each is a phrase that follows a colon in another message.

system-not-found = there is no such file or folder
system-permission-denied = you do not have permission
system-already-exists = a file of that name already exists
system-not-a-folder = part of the path is a file, not a folder
system-is-a-folder = it is a folder, not a file
system-folder-not-empty = the folder is not empty
system-read-only = the drive is read-only
system-disk-full = the disk is full
system-invalid-name = the name is too long or not allowed
