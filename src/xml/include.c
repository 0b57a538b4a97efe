#include "xml/include.h"

#include <libxml/parser.h>
#include <libxml/uri.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/text.h"

/* With links followed; NULL when there is no such file. */
static const char *real_path(struct arena *arena, const char *path)
{
    char *real = realpath(path, NULL);
    const char *copy = arena_string(arena, real);

    free(real);
    return copy;
}

static bool is_in_folder(struct arena *arena, const char *real, const char *play_path)
{
    const char *folder = real_path(arena, file_directory(arena, play_path));
    struct stat status;

    return folder && text_starts_with(real, folder) &&
           (real[strlen(folder)] == '/' || !folder[1]) && stat(real, &status) == 0 &&
           S_ISREG(status.st_mode);
}

static const char *path_of(struct arena *arena, const char *href, const char *includer)
{
    char *unescaped = xmlURIUnescapeString(href, 0, NULL);
    const char *name = unescaped ? unescaped : href;
    const char *path = *name == '/'
                           ? arena_string(arena, name)
                           : arena_printf(arena, "%s/%s", file_directory(arena, includer), name);

    xmlFree(unescaped);
    return path;
}

static struct node *with_id(struct node *node, const char *id)
{
    struct node *found = text_equal(element_id(&node->element), id) ? node : NULL;

    for (struct node *child = node->children; child && !found; child = child->next)
        found = with_id(child, id);
    return found;
}

static bool refuse(struct parse_job *job, const struct node *include, const char *why)
{
    const struct span *span = &include->element.span;
    const char *href = node_attribute(include, "href");

    return error_set(job->error, job->play->sources.items[span->source].path, span->line,
                     "cannot include \"%s\": %s", href ? href : "", why);
}

static bool graft(struct parse_job *job, struct node *include, int source)
{
    const char *pointer = node_attribute(include, "xpointer");

    include->text = NULL;
    include->children = NULL;
    if (text_equal(node_attribute(include, "parse"), "text")) {
        include->text = job->play->sources.items[source].text;
        return true;
    }
    struct node *top = parse_source(job, source);
    if (!top)
        return false;
    include->children = pointer ? with_id(top, pointer) : top->children;
    if (pointer && !include->children)
        return refuse(job, include,
                      "its xpointer is not the id of an element there; use a bare id");
    if (pointer) {
        include->children->next = NULL;
        include->children->tail = NULL;
    }
    return true;
}

/* Leaves `real` NULL when the fallback is to stand in. */
static bool locate(struct parse_job *job, const struct node *include, const char **path,
                   const char **real)
{
    const struct play *play = job->play;
    const char *href = node_attribute(include, "href");
    const char *includer = play->sources.items[include->element.span.source].path;
    const bool is_local = href && !strstr(href, "://");

    *path = is_local ? path_of(job->arena, href, includer) : NULL;
    *real = is_local ? real_path(job->arena, *path) : NULL;
    if (!*real && node_child(include, "fallback"))
        return true;
    if (is_local && !*real)
        return refuse(job, include, "there is no such file; correct the href");
    if (!*real || !is_in_folder(job->arena, *real, play->sources.items[0].path))
        return refuse(job, include,
                      "only files in or below the play's own folder are read; copy it there");
    if (text_equal(*real, real_path(job->arena, includer)))
        return refuse(job, include, "a file cannot include itself");
    return ++job->includes <= PARSE_INCLUDE_LIMIT ||
           refuse(job, include, "the included files pass the limit of number; look for a loop");
}

/*
 * The <xi:include> stays, as an element of no meaning around what it brought. A play of a corpus
 * is only glanced at, and keeps its tag until it is chosen.
 */
static bool load(struct parse_job *job, struct node *include, bool is_in_corpus)
{
    const char *path;
    const char *real;
    struct buffer bytes = {0};

    if (!locate(job, include, &path, &real))
        return false;
    struct node *glimpse = real && is_in_corpus && !node_attribute(include, "xpointer")
                               ? parse_glance(job, real)
                               : NULL;
    if (glimpse) {
        include->children = glimpse->children;
        return true;
    }
    include->tag = TAG_OTHER;
    if (!real)
        return true;
    if (!file_read(real, &bytes, job->error))
        return false;
    if (job->size + bytes.length > (size_t)FILE_LIMIT_MIB << 20) {
        buffer_free(&bytes);
        return refuse(job, include, "the included files pass the limit of size; look for a loop");
    }
    const int source = parse_add_source(job, path, &bytes);
    return source != NONE && graft(job, include, source);
}

static bool resolve_children(struct parse_job *job, struct node *node, int depth)
{
    for (struct node *child = node->children; child; child = child->next) {
        if (child->tag == TAG_INCLUDE && depth > PARSE_NESTING_LIMIT)
            return refuse(job, child, "the files nest deeper than the limit; look for a loop");
        if (child->tag == TAG_INCLUDE && !load(job, child, node->tag == TAG_CORPUS))
            return false;
        if (child->tag != TAG_INCLUDE && child->children &&
            !resolve_children(job, child, depth + 1))
            return false;
    }
    return true;
}

static struct node *include_around(struct node *node, const struct node *tei)
{
    struct node *found = node->tag == TAG_INCLUDE && node->children == tei ? node : NULL;

    for (struct node *child = node->children; child && !found; child = child->next)
        if (child->tag != TAG_TEI)
            found = include_around(child, tei);
    return found;
}

const struct node *include_complete(struct parse_job *job, struct node *top, const struct node *tei)
{
    struct node *include = job->includes ? include_around(top, tei) : NULL;

    if (!include)
        return tei;
    return load(job, include, false) && include_resolve(job, include) ? include->children : NULL;
}

bool include_resolve(struct parse_job *job, struct node *node)
{
    return resolve_children(job, node, 0);
}
