/*
 * The reader of each format. Those of text take it decoded, each line ended by a newline alone.
 * Those that can fail say why.
 */
#ifndef EXEUNT_IMPORT_READERS_H
#define EXEUNT_IMPORT_READERS_H

#include "import/package.h"
#include "import/typist.h"
#include "xml/node.h"

void plain_read(struct typist *typist, const char *text);

/* Whether the text has the marks of the format. */
bool markdown_fits(const char *text);
bool fountain_fits(const char *text);
bool ezdrama_fits(const char *text);
void markdown_read(struct typist *typist, const char *text);
void fountain_read(struct typist *typist, const char *text);
void ezdrama_read(struct typist *typist, const char *text);

/* These take the root element. */
void final_draft_read(struct typist *typist, const struct node *root);
void bosak_read(struct typist *typist, const struct node *root);
void odt_read_flat(struct typist *typist, const struct node *root);

bool docx_read(struct typist *typist, struct package *package);
bool odt_read(struct typist *typist, struct package *package);
bool epub_read(struct typist *typist, struct package *package);

#endif
