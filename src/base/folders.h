/* The user's own folders, where the XDG Base Directory Specification puts them. */
#ifndef EXEUNT_BASE_FOLDERS_H
#define EXEUNT_BASE_FOLDERS_H

#include "base/arena.h"

/* "exeunt" in the folder that a variable names, else in `usual` below the home; or NULL. */
char *folder_of_user(struct arena *arena, const char *variable, const char *usual);
/* Makes the folders that lead to a file, for the user alone. Writing the file tells if it worked.
 */
void folders_make_for(char *path);

#endif
