/* A ZIP archive in memory, as Word, OpenDocument and EPUB files are. */
#ifndef EXEUNT_IMPORT_PACKAGE_H
#define EXEUNT_IMPORT_PACKAGE_H

#include "base/error.h"
#include "base/text.h"
#include "xml/node.h"

/* The caller sets the first two fields. What fails, fails with `error` set. */
struct package {
    const char *path;
    struct error *error;
    struct arena arena; /* has the parts and their nodes */
    struct zip *zip;
    size_t unpacked; /* FILE_LIMIT_MIB bounds all the parts that are read, together */
};

/* Borrows the bytes. Close the package even after a failure. */
bool package_open(struct package *package, struct slice bytes);
void package_close(struct package *package);
bool package_has(const struct package *package, const char *name);
bool package_read(struct package *package, const char *name, struct slice *bytes);
/* The root element of a part. NULL, without an error, if there is no such part. */
const struct node *package_xml(struct package *package, const char *name);
/* The name of the part that an address in another part leads to. */
const char *package_follow(struct package *package, const char *from, const char *address);
/* Says that a part is missing, unless something went wrong before. Returns false. */
bool package_lacks(struct package *package, const char *name);

#endif
